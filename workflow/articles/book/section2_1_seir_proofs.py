"""The proof of lemma 2.3, on the exponential of a matrix of order 2."""

import numpy as np
from sympy import exp, symbols

from epipeak.audit.evidence import Evidence, Hence, Proved, check
from epipeak.formulas.closed_forms import exponential_of_order_two
from epipeak.verify.lemmas import t
from epipeak.verify.symbolic import Given, anchor

# Lemma 2.3 for the matrix t·M, where M is an indeterminate with the eigenvalues `first`, `second`.
first, second, M = symbols("lambda_1 lambda_2 M")
FIRST_MODE = exp(first * t) * (M - second) / (first - second)
SECOND_MODE = exp(second * t) * (M - first) / (second - first)


@check
def matrix_exponential() -> Evidence:
    yield from _exponential_of_order_two()
    yield Proved("At $t = 1$ this is the lemma’s formula.")


def _exponential_of_order_two() -> Evidence:
    """The formula solves X′ = M·X with X(0) = 1."""
    formula = FIRST_MODE + SECOND_MODE
    quotient = (exp(first * t) - exp(second * t)) / (first - second)
    constant = (first * exp(second * t) - second * exp(first * t)) / (first - second)
    yield Given(
        r"any distinct complex $\lambda_1$ and $\lambda_2$, and an indeterminate $M$"
    ).equal(
        r"Let $X$ be the formula of lemma 2.3 for $e^{tM}$. Then $X(0) = 1$, and "
        r"$MX - X^\prime$ is a multiple of $(M - \lambda_1)(M - \lambda_2)$",
        [formula, formula.subs(t, 0), M * formula - formula.diff(t)],
        [constant + quotient * M, 1, quotient * (M - first) * (M - second)],
        twin={M - first: M - second},
    )
    diagonal = np.diag(exponential_of_order_two(np.diag([0.5, -2.0])))
    values = [formula.subs(M, first), formula.subs(M, second)]
    at = {first: 0.5, second: -2, t: 1}
    yield anchor("The formula for a diagonal matrix", values, diagonal, at)
    yield Hence(
        "If $M$ has order 2 and these eigenvalues, that product is 0 by the theorem of Cayley and "
        r"Hamilton. So $X^\prime = MX$, whose only solution from the identity is $X = e^{tM}$."
    )
