"""Section 3, contacts are divided by q on day T: the final size R(∞), and figure 3.

R counts the confirmed cases among N people, and R0 is the reproduction number before day T. The
text approximates R(∞) by formula (14) if q > R0, and by the root of equation (15) if q < R0. We
compare both with simulations, because our `final_size` solves the equation that they come from.
"""

from dataclasses import replace
from functools import cache

import numpy as np

from articles.france.parameters import DAY, FRANCE
from articles.france.samples import (
    ONE_EXPOSED,
    OUTBREAKS,
    at_lockdown,
    captioned_chain,
    chain,
    ever_infected,
    linear_model,
    rates,
)
from epipeak.audit.evidence import (
    Column,
    Evidence,
    Identity,
    Inequality,
    Limit,
    Number,
    Route,
    Shape,
    check,
)
from epipeak.formulas.lockdown import contained_size, uncontained_size
from epipeak.models.lockdown import Outbreak, lock_down
from epipeak.solvers.numerics import Array
from epipeak.verify import chains
from epipeak.verify.routes import simulated_end

POPULATIONS = np.geomspace(1e7, 1e10, 4)
# Values of q/R0 on either side of the threshold, as columns to pair with every population.
STRICT = np.array([[1.3], [4]])
WEAK = np.array([[0.55], [0.85]])
# The values of q at which we measure the error of each approximation in figure 3.
FRENCH_STRICT = np.array([3, 4, 10])
FRENCH_WEAK = np.array([1.1, 1.5, 2])
# Our example of a lower contact rate that ends worse: q is 1.5 or 2.5 for a year, and then 1.
YEAR_OF_MEASURES = np.array([1.5, 2.5])


@check
def zero_contact_lower_bound(rng: np.random.Generator) -> Evidence:
    """The text claims that any contacts after day T give a larger final size than none.

    This fails if a constant contact rate, or a random one that changes after 15 days, does not.
    """
    reductions = np.geomspace(1, 1e4, 60)
    for outbreak in OUTBREAKS:
        over = rates(outbreak)
        without_contacts = at_lockdown(outbreak).final_size()

        sizes = at_lockdown(outbreak, reductions).final_size()
        label = "A constant contact rate gives a larger final size than none"
        yield Inequality(label, without_contacts, sizes, over=over | {"q": reductions})

        first_q, second_q = rng.uniform(1, 20, (2, 4))
        sizes = lock_down(at_lockdown(outbreak, first_q), 15, second_q / first_q).final_size()
        label = "Four random contact rates that change after 15 days do so too"
        yield Inequality(label, without_contacts, sizes, over=over)


def percent_after_a_year(reduction: float) -> float:
    """The percentage infected in the end, if contacts are restored after a year."""
    restored = lock_down(at_lockdown(FRANCE, reduction), 365, 1 / reduction)
    return float(100 * restored.final_size() / FRANCE.population)


@check
def final_size_not_monotone() -> Evidence:
    """The text recalls that a lower contact rate can give a larger final size if it varies in time.

    We divide contacts by 1.5 or by 2.5 for a year, and then restore them. This fails if the
    stricter year does not end with more people infected.
    """
    q = YEAR_OF_MEASURES
    mild, strict = (percent_after_a_year(reduction) for reduction in q)
    yield Inequality("The stricter year leads to the larger epidemic", mild, strict, over={"q": q})

    france = chain(FRANCE)
    on_day_t = france.run(ONE_EXPOSED, DAY)
    a_year_later = france.run(on_day_t, 365, 1 / q) / FRANCE.population
    for name, percent, state in zip(("mild", "strict"), (mild, strict), a_year_later, strict=True):
        exposed, infectious, removed = state
        share = chains.final_share(exposed + infectious, removed, france.r0[0])
        second = Route(100 * share, "power series for the year, and then the final-size equation")
        method = f"the percentage infected in the end, after the {name} year"
        yield Number(percent, method, second, name=name)


@check
def second_phase_integral() -> Evidence:
    """The text claims that ln(S(∞)/S(T)) = −R0·(R(∞) − R(T))/(qN), where S is the susceptible.

    This fails if the two sides differ at the end of a simulation.
    """
    q = np.array([1.2, 2, 3])
    for outbreak in OUTBREAKS:
        after = at_lockdown(outbreak, q)
        end = simulated_end(after)
        left = np.log(end.susceptible / after.start.susceptible)
        right = -outbreak.r0 / (q * outbreak.population) * (end.removed - after.start.removed)
        label = "The two sides agree at the end of a simulation"
        yield Identity(label, left, right, over=rates(outbreak) | {"q": q})


def simulated_sizes(outbreak: Outbreak, reductions: Array) -> Array:
    """R(∞) for each q and N, if the state on day T is the eigenvector with the text's R(T)."""
    model = replace(replace(outbreak, lead=0).stable_model(), population=POPULATIONS)
    after = replace(model, contact_rate=model.contact_rate / reductions)
    return simulated_end(after).removed


@cache
def contained_sizes(outbreak: Outbreak) -> Array:
    return simulated_sizes(outbreak, outbreak.r0 * STRICT)


def french_size(reduction: Array) -> Array:
    """The simulated R(∞) of figure 3."""
    return simulated_end(at_lockdown(FRANCE, reduction)).removed


def susceptible_on_the_plateau(outbreak: Outbreak) -> Limit:
    days = np.array([10, 20, 30, 40])
    run = linear_model(outbreak).simulate(days)
    decay = np.exp(-outbreak.growth_rate * days)
    label = "(N − S(T))/R(T) tends to R0 as T grows, in a vast population"
    over = rates(outbreak) | {"T": days}
    return Limit(
        label,
        ever_infected(run) / run.removed,
        limit=outbreak.r0,
        rate=decay,
        like="e^(−λT)",
        over=over,
    )


def equations_for_the_final_share(outbreak: Outbreak) -> Evidence:
    """Both sides of each equation are near 1, so we compare their logarithms."""
    r0 = outbreak.r0
    q = r0 * STRICT
    r = outbreak.cases / POPULATIONS
    z = contained_sizes(outbreak) / POPULATIONS
    over = rates(outbreak) | {"q": q, "N": POPULATIONS}

    left = np.log1p(-z)
    right = np.log1p(-r0 * r) - r0 / q * (z - r)
    yield Identity("On the eigenvector, the equation for N − R(∞) is exact", left, right, over=over)

    expanded = np.log1p(-r0 * r + r0 * r / q) - r0 / q * z
    label = "The relative error of its expansion in r vanishes as N grows"
    yield Limit(label, expanded / left, limit=1, like="1/N", over=over)
    label = "The final share z tends to 0 as N grows"
    yield Limit(label, z, limit=0, like="1/N", over=over)


@check
def partial_lockdown_steps() -> Evidence:
    """The text's steps towards formula (14), in the shares r = R(T)/N and z = R(∞)/N.

    This fails if S(T) does not approach N − R0·R(T), if a simulated z does not solve the text's two
    equations ever better as N grows, or if z does not become small although q > R0. A wrong speed
    fails too: each error must fall as its limit says.
    """
    for outbreak in OUTBREAKS:
        yield susceptible_on_the_plateau(outbreak)
        yield from equations_for_the_final_share(outbreak)


def simulations_approach_formula_14(outbreak: Outbreak) -> Limit:
    q = outbreak.r0 * STRICT
    formula = contained_size(outbreak.cases, outbreak.r0, q)
    label = "The simulated R(∞) tends to formula (14) as N grows"
    over = rates(outbreak) | {"q": q, "N": POPULATIONS}
    return Limit(label, contained_sizes(outbreak), limit=formula, like="1/N", over=over)


def formula_14_falls_to_the_size_without_contacts() -> Evidence:
    q = np.geomspace(10, 1e4, 4)
    relative = contained_size(1, FRANCE.r0, q) / FRANCE.r0
    label = "Formula (14) tends to R0·R(T) as q grows"
    yield Limit(label, relative, limit=1, like="1/q", over={"q": q})
    yield Inequality("Formula (14) exceeds R0·R(T)", 1, relative, over={"q": q})


@check
def partial_lockdown(band: float) -> Evidence:
    """Formula (14) says that R(∞) ≈ R(T)·R0·(1 − 1/q)/(1 − R0/q) if q > R0.

    This fails if simulations do not converge to it as N grows, if it is `band` per cent or more off
    for France, or if it does not fall to R0·R(T) as q grows. A wrong speed fails too: the two
    errors must fall like 1/N and 1/q. The threshold `band` comes from claims.yaml.
    """
    for outbreak in OUTBREAKS:
        yield simulations_approach_formula_14(outbreak)

    formula = contained_size(at_lockdown().removed, FRANCE.r0, FRENCH_STRICT)
    percent_off = 100 * np.abs(formula / french_size(FRENCH_STRICT) - 1)
    label = f"For France, formula (14) is within {band:g}% of the simulated size"
    yield Inequality(label, percent_off, band, over={"q": FRENCH_STRICT})

    yield from formula_14_falls_to_the_size_without_contacts()


@check
def weak_lockdown(band: float) -> Evidence:
    """If q < R0, the text takes z = R(∞)/N as the positive root of (15), 1 − z = exp(−R0·z/q).

    This fails if simulations do not converge to that root as N grows, or if it is `band` per cent
    or more off for France. A wrong speed fails too: the error must fall like 1/N. The threshold
    `band` comes from claims.yaml.
    """
    outbreak = OUTBREAKS[1]
    q = outbreak.r0 * WEAK
    shares = simulated_sizes(outbreak, q) / POPULATIONS
    root = uncontained_size(1, outbreak.r0, q)
    label = "The simulated R(∞)/N tends to the root of equation (15) as N grows"
    over = rates(outbreak) | {"q": q, "N": POPULATIONS}
    yield Limit(label, shares, limit=root, like="1/N", over=over)

    formula = uncontained_size(FRANCE.population, FRANCE.r0, FRENCH_WEAK)
    percent_off = 100 * np.abs(formula / french_size(FRENCH_WEAK) - 1)
    label = f"For France, that root is within {band:g}% of the simulated share"
    yield Inequality(label, percent_off, band, over={"q": FRENCH_WEAK})


@check
def near_threshold_breakdown(distance: float, factor: float) -> Evidence:
    """The text notes that both approximations break down near q = R0.

    This fails if, with q at `distance` per cent from R0, either is right to within the `factor`.
    The thresholds `distance` and `factor` come from claims.yaml.
    """
    below = FRANCE.r0 * (1 - distance / 100)
    above = FRANCE.r0 * (1 + distance / 100)
    size_below, size_above = french_size(np.array([below, above]))

    formula_14 = contained_size(at_lockdown().removed, FRANCE.r0, above)
    label = f"Just above R0, formula (14) is more than {factor:g} times too high"
    yield Inequality(label, factor, formula_14 / size_above, over={"q": above})

    equation_15 = uncontained_size(FRANCE.population, FRANCE.r0, below)
    label = f"Just below R0, equation (15) is more than {factor:g} times too low"
    yield Inequality(label, factor, size_below / equation_15, over={"q": below})


@check
def threshold_sensitivity(distance: float, factor: float) -> Evidence:
    """The text claims that R(∞) spans orders of magnitude near q = R0, and varies less beyond.

    This fails if R(∞) changes by less than the `factor` within `distance` per cent of R0, or if its
    elasticity, −d ln R(∞)/d ln q, does not keep falling as q rises above R0. The thresholds
    `distance` and `factor` come from claims.yaml.
    """
    q = FRANCE.r0 * (1 + np.array([-distance, distance]) / 100)
    larger, smaller = french_size(q)
    label = f"Across the threshold, the final size changes more than {factor:g}-fold"
    yield Inequality(label, factor, larger / smaller, over={"q": q})

    q = FRANCE.r0 * np.geomspace(1.1, 10, 30)
    sizes = at_lockdown(FRANCE, q).final_size()
    elasticity = -np.diff(np.log(sizes)) / np.diff(np.log(q))
    label = "Above R0, the final size becomes ever less sensitive to q"
    yield Shape(label, elasticity, "decreasing", over={"q": q})


@check
def fig3() -> Evidence:
    """The three curves of figure 3, from the caption's numbers and no code of the models."""
    france = captioned_chain()
    r0 = france.r0[0]
    reductions = np.linspace(1, 4, 151)
    exposed, infectious, removed = france.run(ONE_EXPOSED, 40.1)[0] / france.population
    yield Column("q", reductions, "the caption")
    yield Column("r0", r0, "a linear solve")

    shares = [chains.final_share(exposed + infectious, removed, r0 / q) for q in reductions]
    yield Column("ln_share_model", np.log(shares), "the root of the exact final-size equation")

    # Those still infected on day T found generations, each R0/q times the size of the last.
    infected = (r0 - 1) * removed
    summed = removed + infected / (1 - r0 / reductions)
    contained = np.where(reductions > r0, summed, np.nan)
    yield Column("ln_share_formula_14", np.log(contained), "a geometric series of generations")

    roots = [chains.final_share(0, 0, r0 / q) if q < r0 else np.nan for q in reductions]
    yield Column("ln_share_equation_15", np.log(roots), "its root, found by bracketing")
