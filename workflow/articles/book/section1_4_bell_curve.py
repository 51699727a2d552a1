"""Section 1.4, Kermack and McKendrick's approximation just above the threshold.

S, I and R are the susceptible, infectious and removed among N people. The contact rate is a, the
removal rate is b, and R0 is a/b. The approximation is the Riccati equation R′ = α·R² + β·R + γ,
whose discriminant is Δ = β² − 4·α·γ and whose R′ peaks on day τ.
"""

import numpy as np
from numpy.random import Generator

from articles.sir_peak.parameters import REMOVAL_RATE, sir
from epipeak import SIR
from epipeak.audit.evidence import Evidence, Identity, Limit, check
from epipeak.formulas import approximations
from epipeak.formulas.riccati import Riccati
from epipeak.solvers import ode
from epipeak.solvers.numerics import Array
from epipeak.verify import routes

# R0 → 1 with I(0)/N = (R0 − 1)³, which is small beside (R0 − 1)² as the text requires.
FIRST_CASES = 3
EXCESS = np.geomspace(1e-2, 1e-4, 3)
MODELS = sir(1 + EXCESS, FIRST_CASES / EXCESS**3, infectious=FIRST_CASES)
NEAR_ONE = {"R0 − 1": EXCESS, "N": MODELS.population, "I(0)": FIRST_CASES}


@check
def riccati_equation() -> Evidence:
    """The book eliminates S and I from R′ = b·I, and cuts the result at second order in R/N.

    This fails if the full equation does not hold along a simulation, or if the error of the cut
    one, (1.12), is not of third order as we go back towards the start.
    """
    r0 = np.array([[1.05], [1.3], [3]])
    population = 1000
    first_cases = 40
    days = np.geomspace(3, 0.1, 4)
    over = {"R0": r0, "N": population, "I(0)": first_cases, "t": days}
    models = sir(r0, population, infectious=first_cases)
    run = models.simulate(days)
    removed = run.removed[:, 0]
    removals = REMOVAL_RATE * run.infectious[:, 0]

    susceptible = (population - first_cases) * np.exp(-r0 * removed / population)
    full = REMOVAL_RATE * (population - susceptible - removed)
    yield Identity("The full equation gives the simulated R′", full, removals, over=over)

    riccati = Riccati.of(models)
    cut = riccati.alpha * removed**2 + riccati.beta * removed + riccati.gamma
    label = "Equation (1.12) tends to the simulated R′"
    yield Limit(
        label, cut, limit=removals, rate=(removed / population) ** 3, like="(R/N)³", over=over
    )


@check
def riccati_solution(rng: Generator) -> Evidence:
    """Lemma 1.11 solves the Riccati equation with R(0) = 0, for α < 0, β > 0 and γ > 0.

    Twelve random equations are integrated numerically up to twice the stated τ. This fails if R
    or R′ differs from the lemma's, or if at τ R is not −β/(2α), where R′ is greatest.
    """
    minus_alpha, beta, gamma = rng.uniform(0.1, 2, (3, 12, 1))
    alpha = -minus_alpha
    root = np.sqrt(beta**2 - 4 * alpha * gamma)
    tau = 2 / root * np.arctanh(beta / root)
    fractions = np.arange(1, 21) / 10  # of τ
    over = {"α": alpha, "β": beta, "γ": gamma, "t/τ": fractions}

    def removals(removed: Array) -> Array:
        return alpha * removed**2 + beta * removed + gamma

    def derivative(_: float, removed: Array) -> Array:
        """Each equation has its own τ as the unit of time."""
        return (tau * removals(removed[:, None])).ravel()

    solved = ode.solve(derivative, np.zeros(12), fractions, noise=1e-16)
    riccati = Riccati(alpha, beta, gamma)
    times = tau * fractions
    yield Identity(
        "The lemma’s R equals the integrated R", riccati.removed(times), solved, over=over
    )
    yield Identity("So does its R′", riccati.removals(times), removals(solved), over=over)
    label = "The integrated R′ is greatest at the stated τ"
    yield Identity(label, solved[:, fractions == 1], -beta / (2 * alpha), over=over)


@check
def bell_curve() -> Evidence:
    """The book approximates I by a symmetric bell, in a full form and in the short form (1.13).

    This fails unless the worst error of each form, as a share of the simulated peak's height, tends
    to 0 with R0 − 1. A wrong speed fails too: the error must fall like R0 − 1.
    """
    full, short = np.transpose([_errors_of_the_bells(model) for model in routes.each(MODELS)])
    for name, error in {"the full form": full, "formula (1.13)": short}.items():
        label = f"The worst error of {name} tends to 0"
        yield Limit(label, error, limit=0, like="R0 − 1", over=NEAR_ONE)


def _errors_of_the_bells(model: SIR) -> list[float]:
    """Both forms as they are printed, within 4/(a − b) days of τ."""
    a = model.contact_rate
    b = model.removal_rate
    population = model.population
    first_share = FIRST_CASES / population
    beta = a * (1 - first_share) - b
    delta = beta**2 + 2 * a**2 * (1 - first_share) * first_share
    tau = 2 / np.sqrt(delta) * np.arctanh(beta / np.sqrt(delta))
    lag = np.linspace(-4, 4, 33) / (a - b)

    height = population / 2 * delta / (a**2 * (1 - first_share))
    full = height / np.cosh(np.sqrt(delta) * lag / 2) ** 2
    short = population / 2 * (a / b - 1) ** 2 / np.cosh((a - b) * lag / 2) ** 2
    simulated = model.simulate(tau + lag).infectious
    return [np.abs(form - simulated).max() / simulated.max() for form in (full, short)]


@check
def riccati_small_seed() -> Evidence:
    """The book simplifies α, β, Δ and β/√Δ for few first cases.

    This fails unless each, divided by its simple form, tends to 1 as R0 tends to 1. A wrong speed
    fails too: each error must fall as its limit says.
    """
    riccati = Riccati.of(MODELS)
    growth_rate = MODELS.growth_rate
    simple_alpha = -MODELS.contact_rate / (2 * MODELS.population)
    simple_gap = FIRST_CASES / MODELS.population / EXCESS**2
    ratios = {
        "α divided by −a/(2N)": riccati.alpha / simple_alpha,
        "Δ divided by (a − b)²": riccati.delta**2 / growth_rate**2,
        "1 − β/√Δ divided by (I(0)/N)/(R0 − 1)²": (1 - riccati.beta / riccati.delta) / simple_gap,
    }
    for name, ratio in ratios.items():
        yield Limit(f"{name} tends to 1", ratio, limit=1, like="R0 − 1", over=NEAR_ONE)
    label = "β divided by a − b tends to 1"
    yield Limit(
        label, riccati.beta / growth_rate, limit=1, rate=EXCESS**2, like="(R0 − 1)²", over=NEAR_ONE
    )


@check
def riccati_peak_day() -> Evidence:
    """The book claims that (a − b)·τ ≈ ln(2·(R0 − 1)²·N/I(0)), as Lauwerier's formula also gives.

    This fails unless the difference tends to 0 for the Riccati equation, for a simulation and for
    Lauwerier's formula. A ratio would not do, because it could not see the factor 2. A wrong speed
    fails too: each error must fall as its limit says.
    """
    growth_rate = MODELS.growth_rate
    stated = growth_rate * approximations.near_threshold_peak_time(MODELS)
    days = {
        "the Riccati equation": Riccati.of(MODELS).peak_time,
        "a simulation": routes.simulated_peaks(MODELS)[0],
    }
    for name, day in days.items():
        label = f"(a − b)·τ from {name} approaches the stated logarithm"
        yield Limit(
            label,
            growth_rate * day,
            limit=stated,
            rate=-EXCESS * np.log(EXCESS),
            like="(R0 − 1)·ln(R0 − 1)",
            over=NEAR_ONE,
        )
    label = "(a − b)·τ from Lauwerier’s formula approaches the stated logarithm"
    lauwerier = growth_rate * approximations.lauwerier_peak_time(MODELS)
    yield Limit(label, lauwerier, limit=stated, like="R0 − 1", over=NEAR_ONE)
