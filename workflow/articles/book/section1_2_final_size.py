"""Section 1.2, the final size of an SIR epidemic.

S, I and R are the susceptible, infectious and removed among N people. The contact rate is a, the
removal rate is b, and R0 is a/b. The share x = S(∞)/N is spared, and z = 1 − x is the final size.
The susceptible share at the start is x0.
"""

from dataclasses import replace

import numpy as np
from scipy.special import lambertw

from articles.book.parameters import CASES, DAYS, EXCESS, FIRST_CASES, POPULATION, POPULATIONS, R0
from articles.peak_properties.parameters import seir
from articles.sir_peak.parameters import sir
from epipeak import SEIR, SIR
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
from epipeak.formulas import approximations
from epipeak.formulas.closed_forms import final_size_function
from epipeak.models.final_size import attack_rate
from epipeak.solvers.numerics import Real, slope
from epipeak.verify import routes

MODELS = sir(R0, POPULATION, infectious=FIRST_CASES)
X0 = 1 - FIRST_CASES / POPULATION


@check
def positivity() -> Evidence:
    """Propositions 1.2 and 2.1 claim that every compartment lies strictly between 0 and N.

    This fails if a simulation touches either bound, from a quarter of an hour after its start.
    """
    models: dict[str, SIR | SEIR] = {
        "SIR": MODELS,
        "SEIR from exposed cases alone": seir(R0, POPULATION, exposed=FIRST_CASES),
        "SEIR from infectious cases alone": seir(R0, POPULATION, exposed=0, infectious=FIRST_CASES),
    }
    for name, model in models.items():
        run = np.array(model.simulate(DAYS))
        label = f"In {name}, every compartment is between 0 and N"
        yield Inequality(label, 0, [run, POPULATION - run], over=CASES | {"t": DAYS})


@check
def final_size_equation() -> Evidence:
    """Proposition 1.3 claims that x is the only root in (0, 1) of φ(x) = 1 − x + ln(x/x0)/R0.

    This fails if a simulation does not end as stated, or if φ changes sign more than once.
    """
    yield from _epidemic_dies_out()
    yield from _spared_share_is_the_root()


def _epidemic_dies_out() -> Evidence:
    run = MODELS.simulate(DAYS)
    yield Shape("S falls", run.susceptible, "decreasing", over=CASES | {"t": DAYS})
    yield Shape("R rises", run.removed, "increasing", over=CASES | {"t": DAYS})
    end = routes.simulated_end(MODELS)
    label = "S(∞) + R(∞) equals N, so I vanishes"
    yield Identity(label, end.susceptible + end.removed, POPULATION, over=CASES)


def _spared_share_is_the_root() -> Evidence:
    spared = routes.simulated_end(MODELS).susceptible / POPULATION
    phi = final_size_function(spared, R0, X0)
    # The two terms of φ cancel, and each is as large as the final size.
    yield Identity("φ is 0 at the simulated x", phi, 0, scale=1 - spared, over=CASES)

    phi = final_size_function(np.geomspace(1e-6, 1, 300), R0[:, None], X0)
    yield Shape("φ has a single root in (0, 1)", phi, "negative, then positive", over=CASES)

    above = R0 > 1
    over = CASES | {"R0": R0[above]}
    yield Inequality("x is below 1/R0", spared[above], 1 / R0[above], over=over)


@check
def final_size_lower_bound() -> Evidence:
    """Remark 1.4 claims that 1 − z = x0·e^(−R0·z), and that z > 1 − 1/R0 if R0 > 1.

    This fails if the final size of a simulation misses the equation or the bound.
    """
    r0 = np.array([[1.01], [1.5], [8]])
    populations = np.array([100, 1e6])
    over = CASES | {"R0": r0, "N": populations}
    z = routes.simulated_end(sir(r0, populations, infectious=FIRST_CASES)).removed / populations
    x0 = 1 - FIRST_CASES / populations
    yield Identity("The simulated z solves the equation", z, 1 - x0 * np.exp(-r0 * z), over=over)
    yield Inequality("The simulated z is above 1 − 1/R0", 1 - 1 / r0, z, over=over)


@check
def final_size_derivative() -> Evidence:
    """Remark 1.5 gives dx/dR0, and claims that it is negative and that only a/b matters.

    This fails if finite differences give another slope, if x rises anywhere on a grid of R0, or
    if x changes when both rates are multiplied by 28.
    """

    def spared(r0: Real) -> Real:
        return 1 - sir(r0, POPULATION, infectious=FIRST_CASES).final_size() / POPULATION

    x = spared(R0)
    stated = np.log(x / X0) / (R0 * (1 / x - R0))
    label = "The stated derivative equals that by finite differences"
    yield Identity(label, stated, slope(spared, R0, 2e-4), over=CASES)

    r0 = np.linspace(0.05, 15, 300)
    yield Shape("x falls as R0 rises", spared(r0), "decreasing", over={"R0": r0})

    faster = replace(MODELS, contact_rate=7 * R0, removal_rate=7)
    faster_x = routes.simulated_end(faster).susceptible / POPULATION
    yield Identity("A faster epidemic with the same R0 has the same x", faster_x, x, over=CASES)


@check
def subcritical_bound() -> Evidence:
    """Proposition 1.6 claims that if R0 < 1, then I only falls and R(∞) ≤ I(0)/(1 − R0).

    This fails if a simulation exceeds that bound, or if its I does not fall as stated. The bound
    must also become exact as N grows, with an error that falls like I(0)/N, so that one that is too
    generous fails too.
    """
    r0 = np.array([[0.1], [0.5], [0.9]])
    models = sir(r0, POPULATIONS, infectious=FIRST_CASES)
    size = routes.simulated_end(models).removed
    bound = approximations.subcritical_size_bound(models)
    share = size / POPULATIONS
    over = {"R0": r0, "N": POPULATIONS}
    yield Inequality("The simulated R(∞) is below the bound", size, bound, over=over)
    label = "R(∞) tends to the bound"
    yield Limit(label, size, limit=bound, rate=1 / POPULATIONS, like="I(0)/N", over=over)
    yield Limit("R(∞)/N tends to 0", share, limit=0, rate=1 / POPULATIONS, like="I(0)/N", over=over)

    small = sir(r0, POPULATION, infectious=FIRST_CASES)
    infectious = small.simulate(DAYS).infectious[:, 0]
    decay = FIRST_CASES * np.exp(small.growth_rate * DAYS)
    over = {"R0": r0, "t": DAYS}
    yield Inequality("I is below I(0)·e^((a − b)t)", infectious, decay, over=over)
    yield Shape("I falls", infectious, "decreasing", over=over)


@check
def final_size_near_one() -> Evidence:
    """Formula (1.7) claims that z ≈ 2·(R0 − 1). This fails unless their ratio tends to 1.

    A wrong speed fails too: the error must fall like R0 − 1.
    """
    ratio = attack_rate(1 + EXCESS) / approximations.near_threshold_attack_rate(1 + EXCESS)
    label = "z divided by 2·(R0 − 1) tends to 1"
    yield Limit(label, ratio, limit=1, like="R0 − 1", over={"R0 − 1": EXCESS})


@check
def final_size_rough_percent() -> Evidence:
    """Formula (1.7) at R0 = 1.05. It must agree with the tangent to the exact z at R0 = 1."""
    near_slope = attack_rate(1 + 1e-4) / 1e-4
    far_slope = attack_rate(1 + 2e-4) / 2e-4
    slope_at_one = 2 * near_slope - far_slope  # extrapolated
    tangent = Route(100 * 0.05 * slope_at_one, "the tangent to the exact final size at R0 = 1")
    yield Number(100 * approximations.near_threshold_attack_rate(1.05), "2·(R0 − 1)", tangent)


@check
def final_size_percent() -> Evidence:
    """The exact z at R0 = 1.05. It must agree with a simulation in a vast population."""
    simulated = routes.simulated_end(sir(1.05, routes.VAST)).removed / routes.VAST
    yield Number(
        100 * attack_rate(1.05),
        "the root of 1 − z = e^(−R0·z), by Newton's method",
        Route(100 * simulated, "a simulation with N = 1e15, run to its end"),
    )


@check
def fig1_3() -> Evidence:
    """The curve of figure 1.3, from Lambert's W function in place of Newton's method."""
    r0 = np.linspace(0, 5, 126)
    above = r0 > 1
    share = np.zeros_like(r0)
    share[above] = 1 + lambertw(-r0[above] * np.exp(-r0[above])).real / r0[above]
    yield Column("r0", r0, "the caption")
    yield Column("final_share", share, "Lambert's W above the threshold, and 0 below it")
