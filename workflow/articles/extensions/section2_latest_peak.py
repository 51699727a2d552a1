"""Section 2 of docs/extensions.md: the latest peak that any R0 gives an SIR epidemic.

There are i first cases among N people, and the removal rate is b. As i/N falls to 0, the latest
peak is at R0 = 1 + x·√(i/N) and on day (y/b)·√(N/i), for two constants x and y.
"""

from collections.abc import Callable

import numpy as np
from scipy.integrate import fixed_quad
from scipy.optimize import brentq

from articles.peak_properties.section2_4_latest_peak import FIRST_CASES, search_for_maximum
from articles.sir_peak.parameters import REMOVAL_RATE, sir
from articles.sir_peak.section1_model import CAPTION
from epipeak import SIR
from epipeak.audit.evidence import Column, Evidence, Inequality, Limit, Number, Route, check
from epipeak.formulas import riccati, threshold
from epipeak.solvers.numerics import Array, Real
from epipeak.verify import routes


def complex_step(function: Callable[[Array], Array], x: Real) -> Array:
    """The derivative, by a step along the imaginary axis, which subtracts nothing."""
    return function(np.asarray(x + 1e-30j)).imag / 1e-30


@check
def latest_peak() -> Evidence:
    """The constants are x = √2·sinh θ and y = √2·θ/cosh θ, where θ·tanh θ = 1.

    This fails if a search for the model's latest peak tends to other constants, or if the peak day
    leaves the two bounds of the proof at some R0, near 1 or far from it. A wrong speed fails too:
    the error must fall like i/N for x, and like √(i/N) for y.
    """
    x, y = riccati.latest_peak_constants()
    vast = search_for_maximum(SIR.peak_time, 1e16)
    search = "a search for the model's latest peak, with N = 1e16"
    yield Number(x, "√2·sinh θ", Route(vast.x[0], search), name="x")
    yield Number(y, "√2·θ/cosh θ", Route(vast.y[0], search), name="y")
    found_theta = Route(np.arcsinh(vast.x[0] / np.sqrt(2)), search)
    yield Number(np.arcsinh(x / np.sqrt(2)), "the root θ", found_theta, name="theta")

    sizes = np.geomspace(1e3, 1e9, 4)
    found = search_for_maximum(SIR.peak_time, sizes)
    share = FIRST_CASES / sizes
    over: dict[str, Real] = {"N": sizes, "i": FIRST_CASES}
    label = "The scaled R0 of the latest peak tends to x"
    yield Limit(label, found.x, limit=x, rate=share, like="i/N", over=over)
    label = "Its scaled day tends to y"
    yield Limit(label, found.y, limit=y, rate=np.sqrt(share), like="√(i/N)", over=over)
    yield from _peak_day_is_within_its_bounds()


def _peak_day_is_within_its_bounds() -> Evidence:
    """Y/ρ ≤ b·T·√δ ≤ Y, with ρ = R0·S(0)/N, δ = i/S(0), and Y the limit's curve at ln ρ/√δ."""
    rho = 1 + np.geomspace(1e-2, 100, 25)
    sizes = np.array([[10], [1e3], [1e5]])
    susceptible = sizes - FIRST_CASES
    unit = np.sqrt(FIRST_CASES / susceptible)
    day = sir(rho * sizes / susceptible, sizes, infectious=FIRST_CASES).peak_time()
    scaled_day = REMOVAL_RATE * day * unit
    curve = threshold.scaled_peak_time(np.log(rho) / unit)
    over: dict[str, Real] = {"R0·S(0)/N": rho, "N": sizes, "i": FIRST_CASES}
    yield Inequality("The peak day is above its lower bound", curve / rho, scaled_day, over=over)
    yield Inequality("The peak day is below its upper bound", scaled_day, curve, over=over)


@check
def latest_peak_from_bell_curve() -> Evidence:
    """This fails if the bell curve's peak day has another limit, or its maximum other constants."""
    x = np.array([[0.5], [2], [5]])
    sizes = np.geomspace(1e5, 1e11, 4)
    unit = np.sqrt(FIRST_CASES / sizes)
    scaled_day = REMOVAL_RATE * unit * _bell_day(sir(1 + x * unit, sizes, infectious=FIRST_CASES))
    label = "The scaled peak day of the bell curve tends to the stated function"
    limit = threshold.scaled_peak_time(x)
    yield Limit(label, scaled_day, limit, rate=unit, like="√(i/N)", over={"x": x, "N": sizes})

    best_x, best_y = riccati.latest_peak_constants()
    found = search_for_maximum(_bell_day, 1e16)
    search = "a search for the bell curve's latest peak, with N = 1e16"
    yield Number(best_x, "√2·sinh θ", Route(found.x[0], search), name="x")
    yield Number(best_y, "√2·θ/cosh θ", Route(found.y[0], search), name="y")


def _bell_day(model: SIR) -> Real:
    return riccati.Riccati.of(model).peak_time


@check
def fig2() -> Evidence:
    """The curves of figure 2 by simulation and quadrature, and their maxima by a search."""
    x = np.arange(4, 61) / 10
    yield Column("x", x, CAPTION)
    for population in (100, 1000, 10000):
        unit = population**-0.5
        models = SIR(contact_rate=1 + x * unit, removal_rate=1, population=population)
        day, _ = routes.simulated_peaks(models)
        yield Column(f"N = {population}", day * unit, "simulations")
    yield Column("riccati", _riccati_time(x), "quadrature of the scaled Riccati equation")
    yield Column("texts", _texts_time(x), "ln(2x²)/x")
    yield from _maximum_of(_riccati_time, "best_x", "best_y")
    yield from _maximum_of(_texts_time, "texts_x", "texts_y")


def _riccati_time(x: Array) -> Array:
    """The time that r' = 1 + x·r − r²/2 takes from 0 to its steepest point, r = x."""
    x = x[..., None]
    time, _ = fixed_quad(lambda s: x / (1 + x**2 * (s - s**2 / 2)), 0, 1, n=60)
    return time


def _texts_time(x: Array) -> Array:
    return (np.log(2) + 2 * np.log(x)) / x


def _maximum_of(curve: Callable[[Array], Array], x_column: str, y_column: str) -> Evidence:
    best = brentq(lambda x: complex_step(curve, x), 1, 6, xtol=1e-14)
    yield Column(x_column, best, "a search for the curve's maximum")
    yield Column(y_column, curve(np.asarray(best)), "the curve's value there")
