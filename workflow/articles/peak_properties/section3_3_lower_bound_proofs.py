"""The proof of the comparison theorem of appendix 4, which section 3.3 applies."""

import numpy as np
from sympy import Matrix, Symbol, symbols

from epipeak.audit.evidence import Evidence, Proved, check
from epipeak.verify import cooperative, lemmas
from epipeak.verify.lemmas import ALWAYS, E, I, N, S, a, seir
from epipeak.verify.symbolic import Given, anchor

M = seir.linearised


def _nonlinear_term_only_subtracts() -> Evidence:
    """(E, I)' ≤ M·(E, I)."""
    yield from lemmas.positivity(seir)
    stated = M * Matrix([E, I]) - Matrix([a * I * (1 - S / N), 0])
    label = r"$(E, I)^\prime = M(E, I) - (aI(1 - S/N), 0)$"
    yield ALWAYS.equal(label, seir.field[1:3], stated, twin={S: N})
    slopes = seir.example.derivative(0, np.array([seir.at[each] for each in seir.state]))
    yield anchor("That derivative", stated, np.array(slopes[1:3]), seir.at)


@check
def comparison_theorem() -> Evidence:
    yield from cooperative.nonnegative_solutions()
    y_slope, x_slope, f_of_y, f_of_x, product = symbols("dY dX FY FX AU", real=True)
    slack = Symbol("H", nonnegative=True)
    mean_value = {f_of_y: f_of_x + product}
    yield Given(
        r"$F(Y) - F(X) = A\,(Y - X)$, and $Y^\prime - F(Y) = X^\prime - F(X) + H$ with $H \ge 0$",
        mean_value | {y_slope: x_slope + product + slack},
    ).equal(
        r"In each row, $(Y - X)^\prime = A\,(Y - X) + H$",
        [y_slope - f_of_y, y_slope - x_slope],
        [x_slope - f_of_x + slack, product + slack],
        twin=Given(r"nothing is known of $Y^\prime$", mean_value),
    )
    # The text applies the theorem to this system, which ties the proof to the package's model.
    yield from _nonlinear_term_only_subtracts()
    yield Proved(
        "For the general theorem, let $A(t)$ be the mean of the Jacobian matrix of $F$ along the "
        "segment from $X(t)$ to $Y(t)$. By the fundamental theorem of calculus, "
        r"$F(Y) - F(X) = A\,(Y - X)$. The matrix $A$ is continuous in $t$, and cooperative because "
        r"the Jacobian is. So $U = Y - X$ has $U^\prime \ge AU$ and $U(0) \ge 0$, and stays "
        "non-negative."
    )
