"""Section 1, the SEIR model: its growth rate, R0, and its final size if nothing is done.

S, E, I and R are the susceptible, exposed, infectious and removed among N people. The contact rate
is a, the onset rate (from E to I) is b, and the removal rate is c. While S ≈ N, the pair (E, I)
follows the text's matrix (5), [[−b, a], [b, −c]], whose larger eigenvalue is the growth rate λ.
"""

from dataclasses import replace
from functools import cache

import numpy as np
from scipy.integrate import simpson
from scipy.optimize import brentq

from articles.france.parameters import BEFORE, FRANCE, counts
from articles.france.samples import OUTBREAKS, chain, rates
from epipeak import SEIR
from epipeak.audit.evidence import Evidence, Identity, Limit, Number, Route, check
from epipeak.formulas.seir_linear import linearised
from epipeak.models.final_size import attack_rate
from epipeak.models.lockdown import Outbreak
from epipeak.solvers.matrices import stability_modulus
from epipeak.verify import chains, routes

GRID = {
    "λ": np.array([0.01, 0.225, 1.5]),
    "b": np.array([0.1, 0.25, 1, 4]),
    "c": np.array([0.2, 1, 3]),
}
GROWTH_RATES, ONSET_RATES, REMOVAL_RATES = (axis.ravel() for axis in np.meshgrid(*GRID.values()))


def grid_models() -> list[SEIR]:
    """A model for each point of the grid, with the contact rate that equation (8) gives."""
    return [
        replace(FRANCE, growth_rate=rate, onset_rate=b, removal_rate=c).model()
        for rate, b, c in zip(GROWTH_RATES, ONSET_RATES, REMOVAL_RATES, strict=True)
    ]


def largest_eigenvalue(a: float, b: float, c: float) -> float:
    """The growth rate of the matrix (5), by LAPACK."""
    return np.linalg.eigvals([[-b, a], [b, -c]]).max()


@check
def growth_eigenvalue() -> Evidence:
    """The text gives λ as a root of the quadratic (6), and in two closed forms (7).

    This fails if our models' λ is not such a root, or if either form differs from the eigenvalue
    that is computed numerically.
    """
    models = grid_models()
    a = np.array([model.contact_rate for model in models])
    b = ONSET_RATES
    c = REMOVAL_RATES
    rate = np.array([model.growth_rate for model in models])
    label = "The growth rate solves equation (6)"
    yield Identity(label, rate**2 + (b + c) * rate, b * (a - c), over=GRID)

    first_form = (-(b + c) + np.sqrt((b + c) ** 2 - 4 * b * (c - a))) / 2
    second_form = (-(b + c) + np.sqrt((b - c) ** 2 + 4 * a * b)) / 2
    eigenvalue = stability_modulus(np.array([linearised(model).matrix for model in models]))
    label = "Both forms of (7) equal the largest eigenvalue"
    yield Identity(label, [first_form, second_form], eigenvalue, over=GRID)


@check
def contact_rate() -> Evidence:
    """Equation (8) gives, in two forms, the contact rate a that makes an epidemic grow at λ.

    This fails if the matrix (5) with that a has another largest eigenvalue.
    """
    rate = GROWTH_RATES
    b = ONSET_RATES
    c = REMOVAL_RATES
    first_form = ((2 * rate + b + c) ** 2 - (b - c) ** 2) / (4 * b)
    second_form = (rate + c) * (1 + rate / b)
    eigenvalues = np.vectorize(largest_eigenvalue)([first_form, second_form], b, c)
    label = "With either form of (8), the largest eigenvalue is λ"
    yield Identity(label, eigenvalues, rate, over=GRID)

    used = np.array([model.contact_rate for model in grid_models()])
    solved = chains.Chain(rate, 1 / b, 1 / c).contact_rate
    label = "Our models use the contact rate that a linear solve gives"
    yield Identity(label, used, solved, over=GRID)


def critical_contact_rate(outbreak: Outbreak) -> float:
    """The contact rate a′ at which growth stops, found from the matrix (5) alone."""
    others = outbreak.onset_rate, outbreak.removal_rate
    return brentq(largest_eigenvalue, 0, outbreak.model().contact_rate, args=others, xtol=1e-14)


@check
def threshold_condition() -> Evidence:
    """The text prints c − a′/R0 = 0, where a′ = a/R0 is the contact rate at which growth stops.

    The claim does not hold: growth stops at a′ = c, so the line divides by R0 once too often. We
    find a′ numerically, and test both the printed line and our correction of it.
    """
    for outbreak in OUTBREAKS:
        a = outbreak.model().contact_rate
        critical = critical_contact_rate(outbreak)
        over = rates(outbreak)
        label = "As printed, c equals a′/R0"
        yield Identity(label, outbreak.removal_rate, critical / outbreak.r0, over=over)
        # A "correction" is our replacement for the line. It must hold, but changes no verdict.
        label = "Growth stops at the contact rate a/R0"
        yield Identity(label, critical, a / outbreak.r0, over=over, role="correction")

    c = FRANCE.removal_rate
    left_side = c - FRANCE.model().contact_rate / FRANCE.r0**2
    from_matrix = c - critical_contact_rate(FRANCE) / chain(FRANCE).r0[0]
    second = Route(from_matrix, "the same with a′ found from the matrix (5)")
    yield Number(left_side, "c − a′/R0 for France", second, name="left_side")


@check
def r0_spectral_radius() -> Evidence:
    """R0 = a/c. This fails if the next-generation matrix has another spectral radius."""
    models = grid_models()
    radii = np.array([linearised(model).r0 for model in models])
    ratios = np.array([model.r0 for model in models])
    yield Identity("The spectral radius equals a/c", radii, ratios, over=GRID)


@cache
def french_r0() -> Number:
    """R0 by the text's formula, and as the a/c for which a simulation grows at λ."""

    def excess_growth(r0: float) -> float:
        model = replace(FRANCE.model(), contact_rate=r0 * FRANCE.removal_rate)
        return routes.simulated_growth_rate(model) - FRANCE.growth_rate

    simulated = routes.refined_root(excess_growth, float(FRANCE.r0))
    second = Route(simulated, "the ratio a/c for which a simulation grows at λ")
    return Number(FRANCE.r0, "(1 + λ/b)·(1 + λ/c)", second)


@check
def r0() -> Evidence:
    """R0 must round to the text's value, both from its rounded λ and from the regression's own."""
    yield french_r0()

    unrounded = replace(FRANCE, growth_rate=counts().line(*BEFORE).rate)
    second = Route(chain(unrounded).r0[0], "a linear solve for the state that grows at λ")
    method = "the same formula with the unrounded slope"
    yield Number(unrounded.r0, method, second, name="fitted", alternative=True)


@check
def r0_abstract() -> Evidence:
    """The same R0 must round to the two figures of the abstract."""
    yield french_r0()


def final_size_steps(outbreak: Outbreak) -> Evidence:
    """Equations (9) to (11), on a simulation from one case that lasts until the epidemic ends."""
    model = outbreak.model()
    n = model.population
    days = np.linspace(0, 500, 10001)
    run = model.simulate(days)
    spared = run.susceptible[-1]
    size = run.removed[-1]
    integral = simpson(run.infectious, x=days)

    over = rates(outbreak)
    label = "Equation (9): ln(S(∞)/S(0)) is −a/N times the integral of I"
    yield Identity(label, np.log(spared / (n - 1)), -model.contact_rate / n * integral, over=over)
    label = "Equation (10): R(∞) is c times the integral of I"
    yield Identity(label, size, model.removal_rate * integral, over=over)
    yield Identity("Equation (11): S(∞) + R(∞) = N", spared + size, n, over=over)
    label = "Together they give N − R(∞) = S(0)·exp(−R0·R(∞)/N)"
    yield Identity(label, n - size, (n - 1) * np.exp(-outbreak.r0 * size / n), over=over)


def final_share_from_few_cases(outbreak: Outbreak) -> Limit:
    """The one first case becomes an ever smaller share of the population."""
    populations = np.geomspace(1e2, 1e5, 4)
    end = routes.simulated_end(replace(outbreak.model(), population=populations))
    label = "The simulated R(∞)/N tends to the positive root of equation (12)"
    over = rates(outbreak) | {"N": populations}
    root = attack_rate(outbreak.r0)
    return Limit(label, end.removed / populations, limit=root, like="1/N", over=over)


@check
def final_size_equation() -> Evidence:
    """The text derives the equation (12), 1 − z = exp(−R0·z), for the final share z = R(∞)/N.

    This fails if a simulation breaks one of its steps, or does not approach its root as N grows. A
    wrong speed fails too: the error must fall like 1/N.
    """
    for outbreak in OUTBREAKS:
        yield from final_size_steps(outbreak)
        yield final_share_from_few_cases(outbreak)


@check
def final_size_percent() -> Evidence:
    """The root of (12) for France must round to the text's percentage, and match a simulation."""
    simulated = 100 * routes.simulated_end(FRANCE.model()).removed / FRANCE.population
    second = Route(simulated, "a simulation that runs until the epidemic ends")
    yield Number(100 * attack_rate(FRANCE.r0), "the positive root of equation (12)", second)
