"""Section 1.3, the SIR peak, where the book goes beyond the two articles on it.

I is the number of infectious among N people, and R0 is the contact rate over the removal rate.
The function f(R0) is the constant term of Lauwerier's formula (1.10) for the peak day.
"""

import numpy as np

from articles.book.parameters import CASES, DAYS, EXCESS, FIRST_CASES, POPULATION, POPULATIONS, R0
from articles.sir_peak.parameters import R0S, sir
from epipeak import lauwerier_f
from epipeak.audit.evidence import (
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
from epipeak.verify import routes
from epipeak.verify.common import f_at, r0_at_which_f_is


@check
def single_peak() -> Evidence:
    """The book claims that I has one peak. This fails if a simulated I turns more or less often."""
    r0 = R0[R0 > 1]
    run = sir(r0, POPULATION, infectious=FIRST_CASES).simulate(DAYS)
    over = CASES | {"R0": r0, "t": DAYS}
    yield Shape("I has a single peak", run.infectious, "rising, then falling", over=over)


@check
def peak_height() -> Evidence:
    """The book gives the greatest I, which is N·φ(1/R0) for the φ of (1.5), and its limit.

    This fails if a simulation peaks at another height, or if I/N at the peak does not tend to
    1 − (1 + ln R0)/R0 as N grows. A wrong speed fails too: the error must fall like 1/N.
    """
    models = sir(R0S, POPULATION, infectious=FIRST_CASES)
    simulated = [routes.simulated_peak(model)[1].infectious for model in routes.each(models)]
    stated = POPULATION * final_size_function(1 / R0S, R0S, 1 - FIRST_CASES / POPULATION)
    label = "The stated height and the package’s both equal the simulated one"
    yield Identity(label, [stated, models.peak_height()], simulated, over=CASES | {"R0": R0S})

    share = sir(R0S[:, None], POPULATIONS).peak_height() / POPULATIONS
    stated = approximations.peak_fraction(R0S[:, None])
    label = "The height divided by N tends to the stated limit"
    yield Limit(label, share, limit=stated, like="1/N", over={"R0": R0S, "N": POPULATIONS})


@check
def peak_height_near_one() -> Evidence:
    """The book claims that the greatest I/N ≈ (R0 − 1)²/2. Their ratio must tend to 1.

    A wrong speed fails too: the error must fall like R0 − 1.
    """
    share = sir(1 + EXCESS, 1e20).peak_height() / 1e20
    ratio = share / approximations.near_threshold_peak_fraction(1 + EXCESS)
    label = "The greatest I/N divided by (R0 − 1)²/2 tends to 1"
    yield Limit(label, ratio, limit=1, like="R0 − 1", over={"R0 − 1": EXCESS})


@check
def f_root() -> Evidence:
    """The R0 at which f is 0. Simulated peak days must give the same root."""
    yield r0_at_which_f_is(0)


@check
def log_population() -> Evidence:
    """ln(N/I(0)) for one case in 100,000. It must be the e-foldings that take one case to N."""
    model = sir(2, 1e5)
    foldings = routes.simulated_multiplication(model) * routes.simulated_growth_rate(model)
    simulated = Route(foldings, "the e-foldings that one simulated case takes to become N")
    yield Number(approximations.log_dilution(model), "ln(N/I(0))", simulated)


@check
def f_below_two() -> Evidence:
    """The book remarks that |f| stays below 2 for R0 from, say, 1.5 to 10.

    The claim is qualified: f passes 2 before R0 = 10, but its greatest size still rounds to 2.
    Our correction ends the range where f passes 2, and fails if |f| reaches 2 any earlier.
    """
    r0 = np.linspace(1.5, 10, 171)
    yield Inequality("|f| is below 2", np.abs(lauwerier_f(r0)), 2, over={"R0": r0})
    label = "|f| is at most 2, to the one digit that the book gives"
    yield Inequality(label, np.abs(lauwerier_f(r0)), 2.5, over={"R0": r0}, role="reading")
    yield f_at(10, name="f_at_ten")

    crossing = r0_at_which_f_is(2, name="crossing")
    yield crossing
    r0 = np.linspace(1.5, crossing.value, 170, endpoint=False)
    # A "correction" is our replacement for the statement. It must hold, but changes no verdict.
    label = "|f| is below 2 up to the corrected end of the range"
    yield Inequality(label, np.abs(lauwerier_f(r0)), 2, over={"R0": r0}, role="correction")
