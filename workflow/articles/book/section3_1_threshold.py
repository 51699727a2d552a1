"""Section 3.1, from definition 3.6: R0 as a threshold, and as growth per generation.

The vector I counts the cases of each type, and I′ = (A − D)·I. The matrix A holds the rates of
infection, and D those of removal and of transfer between types. R0 is the spectral radius of
A·D⁻¹, and σ is the greatest real part of an eigenvalue. Generation n causes H(n) infections of
each type, and g(n) in all.
"""

from dataclasses import replace

import numpy as np
from numpy.linalg import matrix_power, norm
from numpy.random import Generator
from scipy.optimize import brentq

from articles.book import parameters
from articles.book.parameters import CONNECTED, ONE_TYPE, PRIMITIVE, joined
from articles.peak_properties.parameters import seir
from articles.sir_peak.parameters import R0S, REMOVAL_RATE
from epipeak import next_generation_r0
from epipeak.audit.evidence import Evidence, Identity, Inequality, Limit, Shape, check
from epipeak.formulas.seir_linear import linearised
from epipeak.models.generations import LinearEpidemic
from epipeak.solvers.matrices import perron_vector, stability_modulus
from epipeak.solvers.numerics import Array, Real


def _modulus(divisor: Real, model: LinearEpidemic) -> Real:
    """The book's r(λ) = σ(A/λ − D), for each divisor λ."""
    return stability_modulus(np.multiply.outer(1 / divisor, model.infection) - model.outflow)


@check
def r0_as_root(rng: Generator) -> Evidence:
    """Proposition 3.7 claims that r(λ) = σ(A/λ − D) is continuous, falls, and is 0 at λ = R0.

    This fails if r rises or jumps on a grid of λ, or if a search finds its root elsewhere. A wrong
    speed fails too: the change in r must shrink in proportion to the step in λ.
    """
    models = parameters.connected_epidemics(rng)
    divisors = np.geomspace(0.01, 100, 50)
    values = np.array([_modulus(divisors, model) for model in models])
    yield Shape("r falls", values, "decreasing", over=CONNECTED)

    steps = np.geomspace(1e-2, 1e-4, 3)
    for side, factors in {"below": 1 - steps, "above": 1 + steps}.items():
        nearby = [_modulus(np.outer(divisors, factors), model) for model in models]
        label = f"r is continuous from {side}"
        yield Limit(
            label, nearby, limit=values[..., None], rate=steps, like="the step in λ", over=CONNECTED
        )

    roots = [brentq(_modulus, 0.01, 100, args=(model,), xtol=1e-14) for model in models]
    yield Identity("The root of r is R0", roots, [model.r0 for model in models], over=CONNECTED)


@check
def threshold(rng: Generator) -> Evidence:
    """Corollary 3.8 claims that σ(A − D) has the sign of R0 − 1.

    A is rescaled to give five values of R0. This fails if σ has another sign at any of them.
    """
    r0 = np.array([0.1, 0.999, 1, 1.001, 10])
    models = parameters.connected_epidemics(rng)
    moduli = np.array([_modulus(model.r0 / r0, model) for model in models])
    over = f"{CONNECTED}; scaled to R0 = 0.1, 0.999, 1, 1.001 and 10"
    yield Inequality("σ is negative where R0 < 1", moduli[:, r0 < 1], 0, over=over)
    # The scale is that of σ at the neighbouring values of R0.
    yield Identity("σ is 0 where R0 = 1", moduli[:, r0 == 1], 0, scale=1e-4, over=over)
    yield Inequality("σ is positive where R0 > 1", 0, moduli[:, r0 > 1], over=over)


@check
def generation_growth(rng: Generator) -> Evidence:
    """Remarks 3.9 and 3.11 claim that R0 is the growth per generation, if A·D⁻¹ is primitive.

    This fails if H(n) does not line up with the positive eigenvector, if g(n + 1)/g(n) or the nth
    root of g(n) does not tend to R0, or if one type does not grow by exactly R0. A wrong speed
    fails too: each error must fall as its limit says.
    """
    models = []
    for matrix in parameters.primitive(rng):
        outflow = np.diag(rng.uniform(0.5, 1, len(matrix)))
        models.append(LinearEpidemic(matrix @ outflow, outflow))
    yield from _generations_line_up(models)
    yield from _nth_root_tends_to_r0(models)

    infections = np.append(1, ONE_TYPE.incidences(np.ones(1), 4))
    label = "The simulated H(n + 1)/H(n) equals R0"
    yield Identity(label, infections[1:] / infections[:-1], ONE_TYPE.r0, over="one type of case")


def _generations_line_up(models: list[LinearEpidemic]) -> Evidence:
    errors, rates, eigenvectors = [], [], []
    for model in models:
        matrix = model.next_generation_matrix / model.r0
        exponents, rate = parameters.powers(matrix)
        eigenvector = perron_vector(matrix)
        errors.append([_error_of_generation(matrix, n, eigenvector) for n in exponents])
        rates.append(rate)
        eigenvectors.append(eigenvector)
    label = "The shares in H(n) tend to an eigenvector, and g(n + 1)/g(n) tends to R0"
    yield Limit(label, errors, limit=0, rate=rates, like="(second eigenvalue/R0)ⁿ", over=PRIMITIVE)
    yield Inequality("That eigenvector is positive", 0, joined(eigenvectors), over=PRIMITIVE)


def _error_of_generation(matrix: Array, n: int, eigenvector: Array) -> float:
    """The sum of both errors, where `matrix` is A·D⁻¹/R0.

    Each column starts from one type of case, because a single start may miss the slowest mode.
    """
    infections = matrix_power(matrix, n + 1)
    totals = infections.sum(axis=0)
    error_of_shares = norm(infections / totals - eigenvector[:, None])
    error_of_ratio = norm((matrix @ infections).sum(axis=0) / totals - 1)
    return float(error_of_shares + error_of_ratio)


def _nth_root_tends_to_r0(models: list[LinearEpidemic]) -> Evidence:
    generations = np.array([100, 1000, 10000])
    roots = []
    for model in models:
        matrix = model.next_generation_matrix / model.r0  # so that its powers do not overflow
        totals = np.array([model.r0 * matrix_power(matrix, n + 1).sum() for n in generations])
        roots.append(totals ** (1 / generations))
    label = "The nth root of g(n), divided by R0, tends to 1"
    yield Limit(label, roots, limit=1, rate=1 / generations, like="1/n", over=PRIMITIVE)


@check
def control_factor(rng: Generator) -> Evidence:
    """Remark 3.10 claims that dividing A by k divides R0 by k, and stops the epidemic if k > R0.

    This fails if the new R0 is another, or if σ does not turn negative as k passes R0.
    """
    models = parameters.connected_epidemics(rng)
    for k in (0.3, 2, 50):
        reduced = [replace(model, infection=model.infection / k).r0 for model in models]
        stated = [model.r0 / k for model in models]
        yield Identity(f"Dividing A by {k:g} divides R0 by it", reduced, stated, over=CONNECTED)
    moduli = [_modulus(model.r0 * np.array([0.999, 1.001]), model) for model in models]
    label = "σ turns negative as k passes R0"
    yield Shape(label, moduli, "positive, then negative", over=CONNECTED)


@check
def r0_examples() -> Evidence:
    """The book's examples give R0 = a/b, the contact rate over the removal rate, in both models.

    This fails if the spectral radius differs, or if SEIR's A·D⁻¹ is not the printed matrix.
    """
    over = {"a/b": R0S}
    contact_rates = R0S[:, None, None] * REMOVAL_RATE  # three matrices of order 1
    yield Identity(
        "SIR has R0 = a/b", next_generation_r0(contact_rates, REMOVAL_RATE), R0S, over=over
    )

    models = [linearised(seir(r0, 1e6)) for r0 in R0S]
    matrices = [model.next_generation_matrix for model in models]
    printed = [[[r0, r0], [0, 0]] for r0 in R0S]
    yield Identity("SEIR’s A·D⁻¹ is the printed matrix", matrices, printed, over=over)
    yield Identity("SEIR has R0 = a/b", [model.r0 for model in models], R0S, over=over)
