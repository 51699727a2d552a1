"""Section 2.4: more contacts can delay the SIR peak, so that some R0 gives the latest peak.

The contact rate is a, the removal rate is b and R0 is a/b. There are i first cases among N people,
and the infectious peak on day T. Near R0 = 1 the text approximates T by ln[2·(R0 − 1)²·N/i] over
a − b. The latest peak is at R0 = 1 + x·√(i/N) and on day (y/b)·√(N/i), for two constants x and y.
"""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np

from articles.peak_properties.parameters import SMALL_POPULATIONS, contact_sweep
from articles.sir_peak.parameters import REMOVAL_RATE, sir
from articles.sir_peak.section1_model import CAPTION
from epipeak import SIR
from epipeak.audit.evidence import Column, Evidence, Identity, Limit, Number, Route, Shape, check
from epipeak.formulas import approximations, riccati
from epipeak.formulas.peak_integrals import printed_peak_time
from epipeak.solvers.numerics import Array, Real, slope
from epipeak.verify import routes

FIRST_CASES = 3  # with one first case, a missing factor of i would not show
SIZES = np.geomspace(1e3, 1e9, 4)
LARGE: dict[str, Real] = {"N": SIZES, "i": FIRST_CASES}
VAST = 1e17  # so large that the latest peak shows eight digits of its constants


class Constants(NamedTuple):
    """x and y, as the module's docstring defines them."""

    x: Array
    y: Array


def _constants(r0: Real, day: Real, population: Real) -> Constants:
    unit = np.sqrt(FIRST_CASES / population)
    return Constants(x=np.asarray((r0 - 1) / unit), y=np.asarray(day * REMOVAL_RATE * unit))


def search_for_maximum(peak_time: Callable[[SIR], Real], populations: Real) -> Constants:
    """The constants of the R0 that makes `peak_time` greatest, in each population."""
    # R0 = 1 is a placeholder, which the search replaces.
    models = routes.each(sir(1, populations, infectious=FIRST_CASES))
    r0, day = np.transpose([riccati.latest_peak(model, peak_time) for model in models])
    return _constants(r0, day, populations)


@cache
def _maxima() -> tuple[Constants, Constants, Constants]:
    """The maxima of the text's approximation, of the model, and of the model for a vast N."""
    approximate = search_for_maximum(approximations.near_threshold_peak_time, SIZES)
    exact = search_for_maximum(SIR.peak_time, SIZES)
    return approximate, exact, search_for_maximum(SIR.peak_time, VAST)


def _stated_constants() -> Constants:
    # R0 = 1 is a placeholder: the text's maximum depends only on b, i and N.
    model = sir(1, SIZES[0], infectious=FIRST_CASES)
    r0, day = approximations.near_threshold_latest_peak(model)
    return _constants(r0, day, model.population)


@check
def peak_day_derivative() -> Evidence:
    """The text differentiates its approximation of T with respect to a.

    This fails if finite differences of the approximation give another slope.
    """
    r0 = 1 + np.geomspace(1e-3, 0.3, 12)
    population = 1e6

    def day(r0: Real) -> Real:
        return approximations.near_threshold_peak_time(sir(r0, population, infectious=FIRST_CASES))

    differences = slope(day, r0, 1e-3 * (r0 - 1)) / REMOVAL_RATE
    logarithm = np.log(2 * population / FIRST_CASES * (r0 - 1) ** 2)
    stated = (2 - logarithm) / ((r0 - 1) * REMOVAL_RATE) ** 2
    over: dict[str, Real] = {"R0": r0, "N": population, "i": FIRST_CASES}
    yield Identity("The stated ∂T/∂a equals finite differences", stated, differences, over=over)


@check
def latest_peak_r0() -> Evidence:
    """The text puts the latest peak at x = e/√2, which is the maximum of its approximation.

    The claim does not hold: the x of the model's own maximum tends to √2·sinh θ as N grows. That
    is because, with x = √2·sinh θ, the model's y tends to √2·θ/cosh θ, which is greatest where
    θ·tanh θ = 1. The text's constant differs because its approximation needs x² to be large, and
    at the maximum x² is below 4, whatever N is.

    Both constants are tried at the speed at which the model's x settles, which is 1/N. Our
    correction also fails at any other speed.
    """
    approximate, exact, vast = _maxima()
    stated = float(_stated_constants().x)
    ours, _ = riccati.latest_peak_constants()
    yield from _which_is_approached(stated, ours, exact.x, like="1/N")
    yield _approximation_has(stated, approximate.x)
    yield from _both_constants(stated, approximate.x[0], ours, vast.x[0])


@check
def latest_peak_day() -> Evidence:
    """The text puts the latest peak at y = 2·√2/e, which is the maximum of its approximation.

    The claim does not hold: the y of the model's own maximum tends to √2·θ/cosh θ as N grows,
    where θ·tanh θ = 1. The reason is given in `latest_peak_r0`.

    Both constants are tried at the speed at which the model's y settles, which is only 1/√N. Our
    correction also fails at any other speed.
    """
    approximate, exact, vast = _maxima()
    stated = float(_stated_constants().y)
    _, ours = riccati.latest_peak_constants()
    yield from _which_is_approached(stated, ours, exact.y, like="1/√N")
    yield _approximation_has(stated, approximate.y)
    yield from _both_constants(stated, approximate.y[0], ours, vast.y[0])


def _which_is_approached(stated: float, ours: float, exact: Real, like: str) -> Evidence:
    label = "The constant of the model's latest peak tends to the text's"
    yield Limit(label, exact, limit=stated, like=like, over=LARGE)
    # A "correction" is our replacement for the statement. It must hold, but changes no verdict.
    label = "The constant of the model's latest peak tends to ours"
    yield Limit(label, exact, limit=ours, like=like, over=LARGE, role="correction")


def _approximation_has(stated: float, approximate: Real) -> Identity:
    # A "reading" is a sense in which the text is right, which makes the verdict "qualified".
    label = "The maximum of the text's approximation has the text's constant"
    return Identity(label, approximate, stated, over=LARGE, role="reading")


def _both_constants(stated: float, approximate: float, ours: float, exact: float) -> Evidence:
    """Each constant beside the one that a search for the maximum finds, and their difference."""
    search = Route(exact, "a search for the model's latest peak, with N = 1e17")
    yield Number(ours, "our constant, from its closed form", search, name="true_constant")

    search = Route(approximate, "a search for the maximum of the text's approximation")
    yield Number(stated, "the text's constant", search, name="stated_constant")

    error = 100 * abs(stated / ours - 1)
    search = Route(100 * abs(approximate / exact - 1), "the same from the two searches")
    yield Number(error, "the error of the text's constant, in per cent", search, name="error")


@check
def peak_not_monotone() -> Evidence:
    """The peak day does not always fall as the contact rate rises.

    This fails unless T first rises and then falls, by formula (5), by the model's own quadrature
    and in simulations.
    """
    models = contact_sweep()
    days = np.array([printed_peak_time(models), models.peak_time()])
    over: dict[str, Real] = {"N": SMALL_POPULATIONS, "a": models.contact_rate}
    yield Shape("The exact T rises with a, then falls", days, "rising, then falling", over=over)

    r0 = np.array([1.01, 1.1, 2])
    days, _ = routes.simulated_peaks(sir(r0, 1000, infectious=FIRST_CASES))
    over = {"R0": r0, "N": 1000, "i": FIRST_CASES}
    yield Shape("The simulated T rises with a, then falls", days, "rising, then falling", over=over)


@check
def not_monotone_only_near_one() -> Evidence:
    """The text says that T is seen to rise with the contact rate only when R0 is near 1.

    This fails if the R0 of the latest peak does not tend to 1, or if T rises again beyond it. A
    wrong speed fails too: R0 − 1 must fall like 1/√N.
    """
    _, exact, _ = _maxima()
    latest = 1 + exact.x * np.sqrt(FIRST_CASES / SIZES)
    label = "The R0 of the latest peak tends to 1"
    yield Limit(label, latest, limit=1, like="1/√N", over=LARGE)

    beyond = np.geomspace(latest, 100, 200, axis=-1)
    days = sir(beyond, SIZES[:, None], infectious=FIRST_CASES).peak_time()
    yield Shape("T falls beyond that R0", days, "decreasing", over=LARGE | {"R0": beyond})


@check
def fig3() -> Evidence:
    """The curves of figure 3, from the caption's parameters and without formula (5)."""
    population, spacing = np.meshgrid([100, 1000, 10000], np.arange(1, 101) / 100, indexing="ij")
    threshold = population / (population - 1)
    a = (1 - spacing**3) * threshold + spacing**3 * 2
    exact = SIR(contact_rate=a, removal_rate=1, population=population).peak_time()
    yield Column("population", population, CAPTION)
    yield Column("contact_rate", a, CAPTION)
    yield Column("peak_time", exact, "the model's own quadrature, in another variable")
