"""Proofs for section 3, in which contacts are divided by q on day T.

The second phase has the reproduction number k = R0/q. It starts from the shares s = S(T)/N and
r = R(T)/N, and ends at z = R(∞)/N.
"""

from sympy import Symbol, exp, log

from articles.france.parameters import FRANCE
from articles.france.samples import at_lockdown
from articles.france.section1_model_proofs import (
    ONSET_RATE,
    PHI,
    POPULATION,
    R0,
    REMOVAL_RATE,
    final_share,
    k,
    r,
    s,
    z,
)
from articles.france.section2_lockdown_proofs import bounded_state
from articles.france.section2_plateau_proofs import percent_from_r0, r0
from articles.france.section3_reduction import YEAR_OF_MEASURES
from epipeak.audit.evidence import Anchor, Evidence, Hence, Proved, Step, check
from epipeak.verify import certificates, intervals
from epipeak.verify.balls import Ball, exact, precise
from epipeak.verify.lemmas import ALWAYS, N, S, a, p, q, seir, u, x
from epipeak.verify.symbolic import Given

r1 = Symbol("r_1", positive=True)
EXAMPLE = "the French example"


@precise()
def bounded_size(reduction: float | Ball) -> Ball:
    """R(∞) in figure 3, as the only root above R(T) of the exact final-size equation."""
    susceptible, _, _, removed = bounded_state()
    reproduction = R0 / exact(reduction)

    def still_infected(size: float) -> Ball:
        escaping = (-reproduction * (exact(size) - removed) / POPULATION).exp()
        return POPULATION - exact(size) - susceptible * escaping

    return certificates.root_between(still_infected, float(removed), FRANCE.population)


def french_final_size() -> Evidence:
    """`bounded_size` holds the final size of figure 3."""
    yield from final_share()
    reductions = [2, 3]
    bounded = [float(bounded_size(each)) for each in reductions]
    in_floats = [float(at_lockdown(FRANCE, each).final_size()) for each in reductions]
    label = "The bounded final sizes, compared with the package’s"
    yield Anchor(label, bounded, in_floats, over={"q": reductions})
    yield Hence(
        r"After day $T$ we have $k = \mathcal{R}_0/q$. For France, interval arithmetic bounds $s$ "
        "and $r$ on day 40.1, and then that root."
    )


@precise()
def milder_year_gains_more() -> Step:
    """(1 − 1/q)·(R − R(T)) after 30 mild days exceeds all that the strict measures can reach."""
    mild, strict = map(exact, YEAR_OF_MEASURES)
    _, *cases = bounded_state()
    rates = R0 * REMOVAL_RATE / mild, ONSET_RATE, REMOVAL_RATE
    *_, after_30_days = certificates.seir_run(rates, POPULATION, cases, exact(30)).at(exact(30))
    at_least = (1 - 1 / mild) * (after_30_days - cases[-1])
    at_most = (1 - 1 / strict) * (bounded_size(strict) - cases[-1])
    label = (
        "$(1 - 1/q)(R - R(T))$ is larger after 30 days of the milder measures than it ever "
        "becomes under the stricter ones"
    )
    return intervals.less(label, EXAMPLE, at_most, at_least)


@check
def final_size_not_monotone() -> Evidence:
    yield from french_final_size()
    spared = s * exp(-r0 / q * (r1 - r))
    yield ALWAYS.equal(
        r"If contacts are restored when $R = r_1 N$, the level of $\varphi$ for the last phase is "
        r"$\ln s + \mathcal{R}_0 r + \mathcal{R}_0 (1 - 1/q)(r_1 - r)$",
        log(spared) + r0 * r1,
        log(s) + r0 * r + r0 * (1 - 1 / q) * (r1 - r),
        twin={q: 1 / q},
    )
    yield milder_year_gains_more()
    yield Proved(
        "Since $R$ increases, the milder year ends with the higher level. In the last phase both "
        r"runs have the same $\varphi$, with $k = \mathcal{R}_0$, and end on its falling branch. "
        "So the milder year gives the smaller final size."
    )


def second_phase_invariant() -> Step:
    divided = seir.field.subs(a, a / q)
    return ALWAYS.equal(
        r"With the contact rate $a/q$, $\ln S + \mathcal{R}_0 R/(qN)$ has derivative 0",
        divided[0] / S,
        -seir.r0 / (q * N) * divided[-1],
        twin={q: 1},
    )


def sensitivity_falls_beyond_the_threshold() -> Evidence:
    """The elasticity −d ln z/d ln q = d ln z/d ln k falls to 0 as q rises from R0."""
    equation = PHI - log(s) - k * r
    slope = -equation.diff(k) / equation.diff(z)  # dz/dk, as an implicit function
    elasticity = k * (1 - z) * (1 - r / z) / (1 - k * (1 - z))
    yield ALWAYS.equal(
        r"The elasticity $d \ln z/d \ln k$ is $\frac{k(1 - z)(1 - r/z)}{1 - k(1 - z)}$",
        k * slope / z,
        elasticity,
        twin={r: 0},
    )
    shares = {z: 1 / (1 + u), r: 1 / ((1 + u) * (1 + x))}
    contained = Given("$k < 1$ and $0 < r < z < 1$", shares | {k: 1 / (1 + p)})
    any_k = Given("$k$ may exceed 1", {z: 1 / (1 + u), r: 1 / (100 * (1 + u)), k: 2})
    label = "It increases with $k$, as $z$ follows $k$"
    yield contained.positive(label, elasticity.diff(k) + elasticity.diff(z) * slope, twin=any_k)
    yield contained.positive("It is below $k/(1 - k)$", k / (1 - k) - elasticity, twin=any_k)


@check
def threshold_sensitivity(distance: float, factor: float) -> Evidence:
    """The thresholds `distance` and `factor` come from claims.yaml."""
    yield from french_final_size()
    larger = bounded_size(percent_from_r0(-distance))
    smaller = bounded_size(percent_from_r0(distance))
    label = f"Within {distance:g}% of the threshold, the size changes more than {factor:g}-fold"
    with precise():
        change = larger / smaller
    yield intervals.less(label, EXAMPLE, exact(factor), change)
    yield from sensitivity_falls_beyond_the_threshold()
    yield Proved(
        r"As $\varphi$ falls at the root, $z$ is a smooth function of $k$. Its elasticity is the "
        "percentage by which the final size falls when $q$ rises by 1%. For all rates and all "
        r"$q > \mathcal{R}_0$ it decreases with $q$, and is below "
        r"$\mathcal{R}_0/(q - \mathcal{R}_0)$."
    )
