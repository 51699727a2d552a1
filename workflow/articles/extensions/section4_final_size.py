"""Section 4 of docs/extensions.md: the final size of an SEIR epidemic after a lockdown.

On day T contacts are divided by q, so that the reproduction number becomes ρ = R0/q. Then J = E + I
people are infected, and X = R(∞) − R(T) more will be removed. With k = ρ/(2N) and σ = ρ·S(T)/N, our
lower bound L is the positive root of σ·k·L² + (1 − σ)·L = J.
"""

from collections.abc import Callable

import numpy as np
from numpy.random import Generator
from scipy.optimize import brentq
from scipy.optimize.elementwise import find_root

from articles.extensions.parameters import locked_down
from articles.france.parameters import FRANCE
from articles.sir_peak.section1_model import CAPTION
from epipeak import SEIR
from epipeak.audit.evidence import (
    Column,
    Evidence,
    Identity,
    Inequality,
    Limit,
    Number,
    Route,
    check,
)
from epipeak.formulas import threshold
from epipeak.formulas.lockdown import contained_size
from epipeak.models.lockdown import restart
from epipeak.solvers.numerics import Array, Real
from epipeak.verify import routes

RANDOM = "random rates and states, with N from 1e3 to 1e7 and up to a fifth of it infected"
ENDLESS = 1e30  # a population in which the final size at q = R0 is √(2·N·J) to thirteen digits


def _random_lockdowns(rng: Generator, rho: Array) -> SEIR:
    """For each ρ, an epidemic from day T on, with random rates and a random state."""
    onset_rate, removal_rate = rng.uniform(0.2, 2, (2, rho.size))
    population = 10 ** rng.uniform(3, 7, rho.size)
    # With fewer cases, the bounds would be closer to X than a simulation can tell.
    exposed, infectious, removed = population * 10 ** rng.uniform(-2.5, -1, (3, rho.size))
    return SEIR(
        contact_rate=rho * removal_rate,
        onset_rate=onset_rate,
        removal_rate=removal_rate,
        population=population,
        exposed=exposed,
        infectious=infectious,
        removed=removed,
    )


def _simulated_further_cases(after: SEIR) -> Real:
    return routes.simulated_end(after).removed - after.removed


@check
def final_size_bounds(rng: Generator) -> Evidence:
    """X lies between L and L/(1 − k·L), and the relative error of L has an explicit bound.

    This fails if a simulated X breaks one of the three bounds, or if they are not sharp. A wrong
    speed fails too: the error must fall like 1/√N.
    """
    rho = np.array([0.1, 0.5, 0.8, 0.95, 0.99, 1, 1, 1.01, 1.05, 1.3, 2, 5])
    after = _random_lockdowns(rng, rho)
    simulated = _simulated_further_cases(after)
    lower = threshold.further_cases(after)
    upper = threshold.most_further_cases(after)
    over = f"R0/q from 0.1 to 5, including 1; {RANDOM}"
    yield Inequality("The simulated X is above L", lower, simulated, over=over)
    yield Inequality("The simulated X is below L/(1 − kL)", simulated, upper, over=over)
    label = "The relative error of L is below its bound"
    yield Inequality(label, 1 - lower / simulated, threshold.error_bound(after), over=over)
    yield _error_bound_is_sharp()
    yield from _error_bound_for_france()


def _error_bound_is_sharp() -> Limit:
    """The inequalities alone would also pass a looser formula."""
    sizes = np.geomspace(1e8, 1e14, 4)
    after = locked_down(1, sizes)
    gap = threshold.most_further_cases(after) / threshold.further_cases(after) - 1
    label = "At q = R0, the relative gap between the two bounds approaches the bound on the error"
    ratio = gap / threshold.error_bound(after)
    return Limit(label, ratio, limit=1, like="1/√N", over={"N": sizes})


def _error_bound_for_france() -> Evidence:
    bound = 100 * threshold.error_bound(locked_down(1))
    root_of_twice_j = locked_down(1, ENDLESS).final_size() / np.sqrt(ENDLESS)
    susceptible = FRANCE.population - FRANCE.r0 * FRANCE.cases
    from_final_size = 100 * root_of_twice_j / (2 * np.sqrt(susceptible))
    second = Route(from_final_size, "the same with J read from the exact size for N = 1e30")
    yield Number(bound, "√(J/(2·S(T))), in per cent", second, name="error")
    yield Identity("The two methods give the same bound", bound, from_final_size, over="France")


@check
def contained_limit(rng: Generator) -> Evidence:
    """For q > R0, X lies between M/(1 + ε) and M = J/(1 − ρ), which gives two limits as N grows.

    This fails if a simulated X leaves those bounds, if ε is not sharp, or if simulations of both
    phases do not approach the limits. Formula (14) is that of the French article. A wrong speed
    fails too: each error must fall as its limit says.
    """
    after = _random_lockdowns(rng, np.array([0.05, 0.2, 0.5, 0.7, 0.9, 0.99]))
    simulated = _simulated_further_cases(after)
    lower, upper = threshold.contained_bounds(after)
    over = f"R0/q from 0.05 to 0.99; {RANDOM}"
    yield Inequality("The simulated X is above M/(1 + ε)", lower, simulated, over=over)
    yield Inequality("The simulated X is below M", simulated, upper, over=over)
    yield _epsilon_is_sharp()
    yield from _formula_14_is_a_limit()


def _epsilon_is_sharp() -> Limit:
    sizes = np.geomspace(1e6, 1e9, 4)
    after = locked_down(0.6, sizes)
    lower, upper = threshold.contained_bounds(after)
    place = (upper - _simulated_further_cases(after)) / (upper - lower)
    label = "X moves to the lower end of the range between its bounds"
    return Limit(label, place, limit=1, like="1/N", over={"R0/q": 0.6, "N": sizes})


def _formula_14_is_a_limit() -> Evidence:
    r0 = 3
    q = 5
    first_cases = 4

    def final_size(cases: float, population: float) -> float:
        """R(∞) in a simulation in which the lockdown comes when R reaches `cases`."""
        model = SEIR(
            contact_rate=r0 * 0.6,
            onset_rate=0.4,
            removal_rate=0.6,
            population=population,
            exposed=first_cases,
        )
        _, state = routes.run_until(model, lambda state: state.removed - cases)
        return float(routes.simulated_end(restart(model, state, q)).removed)

    sizes = np.geomspace(1e4, 1e8, 3)
    simulated = [final_size(20, size) for size in sizes]
    limit = contained_size(20, r0, q) + first_cases / (1 - r0 / q)
    label = "With R(T) fixed, R(∞) tends to formula (14) plus n/(1 − R0/q)"
    over: dict[str, Real] = {"R0": r0, "q": q, "n": first_cases, "R(T)": 20, "N": sizes}
    yield Limit(label, simulated, limit=limit, like="1/N", over=over)

    counts = np.geomspace(1e2, 1e4, 3)
    simulated = [final_size(count, 100 * count**2) for count in counts]
    ratios = np.array(simulated) / contained_size(counts, r0, q)
    label = "When R(T) grows like √N, the ratio of R(∞) to formula (14) tends to 1"
    over = {"R0": r0, "q": q, "n": first_cases, "R(T)": counts, "N": 100 * counts**2}
    yield Limit(label, ratios, limit=1, rate=1 / counts, like="1/R(T) and R(T)/N", over=over)


@check
def threshold_size() -> Evidence:
    """At q = R0, the final size is equivalent to √(2·N·(R0 − 1)·R(T)).

    This fails if the ratio of the simulated size to that square root does not tend to 1. A wrong
    speed fails too: the error must fall like 1/√N.
    """
    sizes = np.geomspace(1e7, 1e11, 3)
    simulated = routes.simulated_end(locked_down(1, sizes)).removed
    ratio = simulated / threshold.threshold_size(sizes, FRANCE.r0, FRANCE.cases)
    label = "The ratio of the simulated R(∞) to the square root tends to 1"
    yield Limit(label, ratio, limit=1, like="1/√N", over={"N": sizes})
    yield from _threshold_size_for_france()


def _threshold_size_for_france() -> Evidence:
    rough = threshold.threshold_size(FRANCE.population, FRANCE.r0, FRANCE.cases) / 1000
    scaled = locked_down(1, ENDLESS).final_size() * np.sqrt(FRANCE.population / ENDLESS) / 1000
    second = Route(scaled, "the exact size for N = 1e30, scaled down by √N")
    yield Number(rough, "the square root, in thousands", second, name="rough")

    exact = locked_down(1).final_size() / 1000
    simulated = routes.simulated_end(locked_down(1)).removed / 1000
    second = Route(simulated, "a simulation run to its end")
    yield Number(exact, "the root of the final-size equation, in thousands", second, name="exact")

    yield Identity("Both methods give the same square root", rough, scaled, over="France")
    yield Identity("Both methods give the same final size", exact, simulated, over="France")


@check
def fig4() -> Evidence:
    """The curves of figure 4, from the caption's parameters and by searches for roots."""
    population = 65e6
    r0 = 2.3275
    cases = 5427
    infected = (r0 - 1) * cases
    susceptible = population - r0 * cases
    q_over_r0 = np.arange(360, 441) / 400
    rho = 1 / q_over_r0

    def further_cases(infected_share: Callable[[Array], Array]) -> Array:
        """X, if an exposure u = ρ·X/N infects this share of the susceptible."""

        def balance(x: Array, rho: Array) -> Array:
            return infected + susceptible * infected_share(rho * x / population) - x

        return find_root(balance, (1, population), args=(rho,)).x

    exact = cases + further_cases(lambda u: -np.expm1(-u))
    yield Column("q_over_r0", q_over_r0, CAPTION)
    yield Column("exact", exact, "a search for the root of the final-size equation")

    def curve(name: str, sizes: Array, method: str) -> Evidence:
        yield Column(name, sizes, method)
        yield Column(f"{name}_ratio", sizes / exact, "that size over the exact one")

    lower = further_cases(lambda u: u - u**2 / 2)
    upper = 1 / (1 / lower - rho / (2 * population))
    yield from curve("lower", cases + lower, "a search, with the exponential cut at second order")
    yield from curve("upper", cases + upper, "1/X = 1/L − k")

    generations = np.sum(np.minimum(rho, 1)[:, None] ** np.arange(20_000), axis=1)
    contained = np.where(rho < 1, cases + infected * generations, np.nan)
    yield from curve("formula_14", contained, "the sum of the generations")

    attack_rate = find_root(lambda z, rho: -np.log1p(-z) / z - rho, (1e-6, 0.9), args=(rho,)).x
    uncontained = np.where(rho > 1, population * attack_rate, np.nan)
    yield from curve("formula_15", uncontained, "a search for the root of (15)")

    square_root = brentq(lambda x: x**2 / (2 * population) - infected, 0, population)
    yield Column("square_root", np.where(rho == 1, square_root, np.nan), "the root of k·X² = J")
