"""The appendix: an SIR epidemic whose infectious period need not be exponential.

The age of infection x is the time since a case was infected. The contact rate a(x) and the removal
rate b(x) depend on it, and a case is still infected at age x with probability exp(−∫b). The
epidemic grows at the rate λ, and its stable profile by age is exp(−λx − ∫b).

The simulations last 14 days, by when the start is forgotten. What is left is the error of their
time step, so each check fails unless the simulations tend to its formula like the step squared.
"""

from functools import cache

import numpy as np

from epipeak.audit.evidence import Evidence, Identity, Inequality, Limit, Number, Route, check
from epipeak.models.infection_age import AgeRun, InfectionAge
from epipeak.solvers.numerics import Array, Real
from epipeak.solvers.ode import integral

STEPS = np.array([0.1, 0.05, 0.025, 0.0125])
GAMMA = InfectionAge(
    contact_rate=lambda x: np.full_like(x, 4.0),
    removal_rate=lambda x: 4 * x / (1 + 2 * x),
)
VARYING = InfectionAge(
    contact_rate=lambda x: 5 * (1 + x) * np.exp(-x),
    removal_rate=lambda x: 0.3 + 0.6 * x,
)
EXAMPLES = {
    GAMMA: "a = 4 and a gamma-distributed period of shape 2 and mean 1",
    VARYING: "a = 5·(1 + x)·e^(−x) and b = 0.3 + 0.6·x",
}


@cache
def runs(model: InfectionAge) -> list[AgeRun]:
    """One simulation for each time step, from cases spread evenly over the ages 0 to 1."""
    return [model.simulate(np.ones_like, oldest=1, duration=14, step=step) for step in STEPS]


def as_step_shrinks(label: str, values: list[float], limit: float, example: str) -> Limit:
    over = f"{example}; time steps from {STEPS[0]} to {STEPS[-1]}"
    return Limit(
        label, values, limit=limit, rate=STEPS**2, like="the square of the step", over=over
    )


def stable_profile(model: InfectionAge, rate: float, age: Real) -> Real:
    return np.exp(-rate * age) * model.survival(age)


def last_growth_rate(sizes: Array, times: Array) -> float:
    """The logarithmic slope over a run's last step."""
    return np.log(sizes[-1] / sizes[-2]) / (times[-1] - times[-2])


def profile_error(model: InfectionAge, rate: float, run: AgeRun) -> float:
    """The largest relative error up to age 3, with the constant taken from the youngest cases."""
    constants = run.density / stable_profile(model, rate, run.ages)
    errors = np.abs(constants / constants[0] - 1)
    return errors[run.ages < 3].max()


@check
def stable_age_profile() -> Evidence:
    """The text claims that cases approach k·e^(λt) times the stable profile, for a constant k.

    Here λ is the root of Lotka's equation ∫a(x)·exp(−λx − ∫b) dx = 1. This fails if simulations
    settle on another growth rate or another profile.
    """
    for model, example in EXAMPLES.items():
        rate = model.growth_rate
        simulated = [last_growth_rate(run.infected[0], run.times) for run in runs(model)]
        label = "The simulated growth rate tends to the root of Lotka's equation"
        yield as_step_shrinks(label, simulated, rate, example)

        errors = [profile_error(model, rate, run) for run in runs(model)]
        label = "Up to age 3, the simulated profile tends to the stable one"
        yield as_step_shrinks(label, errors, 0, example)


def constant_over_formula(model: InfectionAge) -> list[float]:
    """For each run, k from its youngest cases over k from the formula. Both omit e^(−λT)."""
    rate = model.growth_rate
    leaving = integral(lambda x: model.removal_rate(x) * stable_profile(model, rate, x), 0, np.inf)
    ratios = []
    for run in runs(model):
        observed = run.density[0] / stable_profile(model, rate, run.ages[0])
        formula = rate * run.removed[-1] / leaving
        ratios.append(observed / formula)
    return ratios


@check
def stable_age_constant() -> Evidence:
    """The text takes R′ ≈ λR for the removed R, and so gets the constant k from R(T).

    This fails if the simulated R grows at another rate, or if the simulated k is another.
    """
    for model, example in EXAMPLES.items():
        simulated = [last_growth_rate(run.removed, run.times) for run in runs(model)]
        yield as_step_shrinks("R′/R tends to λ", simulated, model.growth_rate, example)
        label = "The simulated k, divided by the formula's, tends to 1"
        yield as_step_shrinks(label, constant_over_formula(model), 1, example)


def simulations_approach_the_ratio(model: InfectionAge, example: str) -> Limit:
    ratios = [(run.infected[0, -1] + run.removed[-1]) / run.removed[-1] for run in runs(model)]
    label = "The simulated (I + R)/R tends to the appendix's formula"
    return as_step_shrinks(label, ratios, model.final_ratio(), example)


def gamma_period_as_two_stages() -> Evidence:
    """The gamma period is two stages, each left at the rate 2. The state is (I₁, I₂, R)."""
    infection = np.array([[4, 4, 0], [0, 0, 0], [0, 0, 0]])
    outflow = np.array([[2, 0, 0], [-2, 2, 0], [0, -2, 0]])

    eigenvalues, eigenvectors = np.linalg.eig(infection - outflow)
    stable = eigenvectors[:, eigenvalues.argmax()]
    second = Route(stable.sum() / stable[-1], "the growing eigenvector of two exponential stages")
    yield Number(GAMMA.final_ratio(), "the appendix's formula", second, name="ratio")

    next_generation = infection[:2, :2] @ np.linalg.inv(outflow[:2, :2])
    radius = np.linalg.eigvals(next_generation).max()
    second = Route(radius, "the next-generation matrix of those stages")
    yield Number(GAMMA.r0, "R0, as the integral of a(x)·exp(−∫b)", second, name="r0")


@check
def general_period_ratio(apart: float) -> Evidence:
    """The appendix gives a formula for (I + R)/R, and says that it need not equal R0.

    This fails if simulations converge to another value, or if for our gamma period the formula is
    within `apart` per cent of R0. The threshold `apart` comes from claims.yaml.
    """
    for model, example in EXAMPLES.items():
        yield simulations_approach_the_ratio(model, example)

    percent_off = 100 * abs(GAMMA.final_ratio() / GAMMA.r0 - 1)
    label = f"The ratio is more than {apart:g}% from R0"
    yield Inequality(label, apart, percent_off, over=EXAMPLES[GAMMA])
    yield from gamma_period_as_two_stages()


@check
def exponential_period_ratio() -> Evidence:
    """With constant rates a and b, the text finds λ = a − b and a ratio (I + R)/R of a/b = R0.

    This fails if the appendix's general formulas, or simulations, give anything else.
    """
    a = 2.0
    b = 0.8
    model = InfectionAge(lambda x: np.full_like(x, a), lambda x: np.full_like(x, b))
    example = f"a = {a:g} and b = {b:g}"
    yield Identity("The root of Lotka's equation is a − b", model.growth_rate, a - b, over=example)
    label = "The ratio and R0 both equal a/b"
    yield Identity(label, [model.final_ratio(), model.r0], a / b, over=example)
    yield simulations_approach_the_ratio(model, example)
