"""Section 3.2, cases structured by their age of infection x, which is the time since infection.

A case of age x infects others at the rate a(x) and is removed at the rate b(x). The kernel is
K(x) = a(x)·exp(−∫ b), and I₀(x) is the density of the first cases. Generation n causes h⁽ⁿ⁾
infections per day, and H(n) in all. The equations are simulated on finer and finer grids, and each
check fails unless the simulation tends to the book's formula like the square of the step.
"""

from functools import cache

import numpy as np
from numpy.typing import ArrayLike
from scipy.integrate import simpson

from epipeak.audit.evidence import Evidence, Identity, Limit, check
from epipeak.models.infection_age import AgeRun, InfectionAge
from epipeak.solvers.numerics import Real
from epipeak.solvers.ode import integral

STEPS = np.array([0.1, 0.05, 0.025])
OLDEST = 2  # the greatest age among the first cases
DAY = 3.0
MODEL = InfectionAge(lambda x: 1 + 3 * x * np.exp(-x), lambda x: 2.5 - 2 * np.exp(-x))
RATES = "a(x) = 1 + 3x·e^(−x), b(x) = 2.5 − 2·e^(−x)"
EXAMPLE = f"{RATES}, I₀(x) = 2 − x"


def _first_cases(age: Real) -> Real:
    return OLDEST - age


@cache
def _runs(model: InfectionAge, duration: float, generations: int) -> list[AgeRun]:
    """A simulation for each of the steps."""
    return [
        model.simulate(
            _first_cases, oldest=OLDEST, duration=duration, step=step, generations=generations
        )
        for step in STEPS
    ]


def _converges(label: str, by_step: ArrayLike, limit: Real, case: str) -> Limit:
    over = f"{case}; steps from 0.1 to 0.025"
    return Limit(
        label, np.transpose(by_step), limit=limit, rate=STEPS**2, like="the step squared", over=over
    )


@check
def infection_age_sum() -> Evidence:
    """The book claims that the generations add up to the solution of (3.4) to (3.6).

    We start from the stable age distribution, so that the exact solution is e^(λt) times it, where
    λ solves Lotka's equation. This fails if 16 generations do not add up to that at t = 1.
    """
    growth_rate = MODEL.growth_rate

    def stable(age: Real) -> Real:
        integral_of_b = 2.5 * age - 2 * (1 - np.exp(-age))
        return np.exp(-growth_rate * age - integral_of_b)

    errors = []
    for step in STEPS:
        run = MODEL.simulate(stable, oldest=10, duration=1, step=step, generations=16)
        errors.append(np.abs(run.density - np.exp(growth_rate) * stable(run.ages)).max())
    label = "The worst error of the sum of 16 generations tends to 0"
    yield _converges(label, errors, 0, f"{RATES}, I₀ the stable age distribution")


@check
def infection_age_renewal() -> Evidence:
    """Proposition 3.13 gives h⁽⁰⁾ from I₀, and h⁽ⁿ⁺¹⁾ as the convolution of K with h⁽ⁿ⁾.

    This fails if the simulated incidences on day 3 do not tend to those integrals.
    """

    def from_first_cases(age: float) -> Real:
        first_age = age - DAY
        return MODEL.kernel(age) / MODEL.survival(first_age) * _first_cases(first_age)

    runs = _runs(MODEL, DAY, generations=3)
    simulated = [run.incidence[0, -1] for run in runs]
    stated = integral(from_first_cases, DAY, DAY + OLDEST)
    yield _converges("The simulated h⁽⁰⁾ tends to the formula", simulated, stated, EXAMPLE)

    errors = []
    for run in runs:
        parents_backwards = run.incidence[:-1, ::-1]
        convolution = simpson(MODEL.kernel(run.times) * parents_backwards, x=run.times)
        errors.append(convolution - run.incidence[1:, -1])
    yield _converges("The convolution minus the simulated h⁽ⁿ⁺¹⁾ tends to 0", errors, 0, EXAMPLE)


@check
def infection_age_r0() -> Evidence:
    """Proposition 3.14 claims that H(n + 1) = R0·H(n), where R0 is the integral of K.

    This fails if three generations, simulated until they have died out, have other ratios.
    """
    runs = _runs(MODEL, 20, generations=3)
    totals = np.array([simpson(run.incidence, x=run.times) for run in runs])
    ratios = totals[:, 1:] / totals[:, :-1]
    yield _converges("The simulated H(n + 1)/H(n) tends to R0", ratios, MODEL.r0, EXAMPLE)


@check
def infection_age_constant() -> Evidence:
    """Remark 3.15 claims that constant rates give R0 = a/b, and I′ = (a − b)·I for the total I.

    This fails if quadrature gives another R0, or if the simulated total grows at another rate.
    """
    a = 1.5
    b = 0.6
    case = f"a = {a:g}, b = {b:g}"
    model = InfectionAge(lambda x: np.full_like(x, a), lambda x: np.full_like(x, b))
    yield Identity("The integral of K equals a/b", model.r0, a / b, over=case)

    runs = _runs(model, DAY, generations=0)  # all generations together
    growth = [run.infected[0, -1] / run.infected[0, 0] for run in runs]
    label = "The simulated I(t)/I(0) tends to e^((a − b)t)"
    yield _converges(label, growth, np.exp((a - b) * DAY), case)
