"""Section 2, the peak day in a large population: two bounds, and the estimate ln N/(a − b).

The contact rate is a, the removal rate is b, R0 is a/b, N is the population and T is the day on
which the infectious I peak. The integrals run over the susceptible share s = S/N.
"""

from functools import partial

import numpy as np

from articles.sir_peak.parameters import EXAMPLE, GRID, MODELS, R0S, sir
from articles.sir_peak.section1_model import CAPTION, simulated_days
from epipeak import SIR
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
from epipeak.formulas import peak_integrals
from epipeak.formulas.approximations import leading_order_peak_time
from epipeak.formulas.riccati import Riccati
from epipeak.solvers.numerics import Array, Real
from epipeak.solvers.ode import integral
from epipeak.verify import routes

# An error of order 1/ln N falls tenfold only over populations as large as these.
HUGE = 10.0 ** np.array([4, 8, 16, 32, 64])

# Epidemics ever nearer the threshold, with N = (R0 − 1)^−3 so that 1/N ≪ (R0 − 1)².
EXCESS = np.geomspace(1e-1, 1e-3, 3)
NEAR_ONE = sir(1 + EXCESS, EXCESS**-3)
SHRINKING = {"R0 − 1": EXCESS, "N": NEAR_ONE.population}


def _integrand(s: Real, r0: Real, start: Real) -> Real:
    """The integrand of formula (1), where `start` is S(0)/N. The upper bound has 1 for it."""
    return 1 / (s * (1 - s + np.log(s / start) / r0))


def _shares_before_the_peak() -> Array:
    """Twenty values of s between b/a and 1 − 1/N for each model of the grid, on a first axis."""
    infected_shares = np.geomspace(1 / GRID["N"], 1 - 1 / GRID["R0"], 22)
    return 1 - infected_shares[1:-1]


@check
def upper_bound() -> Evidence:
    """The text's upper bound on T. This fails if a simulated epidemic peaks later than that."""
    bounds = peak_integrals.upper_bound(MODELS)
    yield Inequality("The simulated T is below the bound", simulated_days(), bounds, over=GRID)


@check
def upper_bound_steps() -> Evidence:
    """The text bounds the integrand of (1) from above, and finds how that bound grows at s = 1.

    This fails if any of the three steps below does. Its limit also fails at a wrong speed: the
    error must fall like 1 − s.
    """
    yield _integrand_is_below_that_of_the_bound()
    yield _upper_bound_is_the_printed_integral()
    yield _integrand_has_the_stated_pole()


def _integrand_is_below_that_of_the_bound() -> Inequality:
    s = _shares_before_the_peak()
    exact = _integrand(s, GRID["R0"], start=1 - 1 / GRID["N"])
    above = _integrand(s, GRID["R0"], start=1)
    return Inequality("The integrand of (1) is below that of the bound", exact, above, over=GRID)


def _upper_bound_is_the_printed_integral() -> Identity:
    """Our formula for the bound integrates in another variable than the text does."""
    population = 100
    models = sir(R0S, population)
    areas = []
    for r0 in R0S:
        areas.append(integral(partial(_integrand, r0=r0, start=1), 1 / r0, 1 - 1 / population))
    return Identity(
        "The bound equals the printed integral over s",
        peak_integrals.upper_bound(models),
        np.array(areas) / models.contact_rate,
        over={"R0": R0S, "N": population},
    )


def _integrand_has_the_stated_pole() -> Limit:
    # Not R0 = 3: there the error's first term is 0, and it falls faster than 1 − s.
    r0 = np.array([[1.2], [2], [10]])
    distance = np.geomspace(1e-2, 1e-5, 4)
    equivalent = 1 / (distance * (1 - 1 / r0))
    ratio = _integrand(1 - distance, r0, start=1) / equivalent
    label = "The bound's integrand, divided by 1/((1 − s)(1 − b/a)), tends to 1"
    return Limit(label, ratio, limit=1, like="1 − s", over={"R0": r0, "1 − s": distance})


@check
def lower_bound() -> Evidence:
    """The text's lower bound on T. This fails if a simulated epidemic peaks earlier than that."""
    bounds = peak_integrals.lower_bound(MODELS)
    yield Inequality("The simulated T is above the bound", bounds, simulated_days(), over=GRID)


@check
def lower_bound_steps() -> Evidence:
    """The text bounds the integrand of (1) from below by a rational function, and integrates it.

    This fails if any of the three steps below does.
    """
    yield _logarithm_is_above_its_bound()
    yield _integrand_is_above_the_rational_function()
    yield _lower_bound_is_the_rational_integral()


def _rational_function(infected_share: Real) -> Real:
    """The text's 1/(s·(u − v·s)) for each model of the grid, where s is 1 − `infected_share`."""
    s = 1 - infected_share
    v = 1 - 1 / GRID["R0"]
    u_less_v = 2 / (GRID["R0"] * GRID["N"])
    return 1 / (s * (v * infected_share + u_less_v))


def _logarithm_is_above_its_bound() -> Inequality:
    sizes = np.geomspace(2, 1e8, 30)
    scaled = -sizes * np.log1p(-1 / sizes)
    return Inequality("−N·ln(1 − 1/N) is below 2", scaled, 2, over={"N": sizes})


def _integrand_is_above_the_rational_function() -> Inequality:
    s = _shares_before_the_peak()
    exact = _integrand(s, GRID["R0"], start=1 - 1 / GRID["N"])
    label = "The integrand of (1) is above the rational function"
    return Inequality(label, _rational_function(1 - s), exact, over=GRID)


def _lower_bound_is_the_rational_integral() -> Identity:
    area = peak_integrals.up_to_peak(MODELS, _rational_function) / MODELS.contact_rate
    label = "The bound equals the numerical integral of the rational function"
    return Identity(label, peak_integrals.lower_bound(MODELS), area, over=GRID)


@check
def bounds_agree() -> Evidence:
    """The text claims that both bounds are equivalent to ln N/(a − b) as N grows.

    This fails unless each ratio tends to 1, with an error that falls like 1/ln N.
    """
    # Not R0 = 3: there the lower bound's constant is 0, and it converges faster than 1/ln N.
    r0 = np.array([1.5, 2, 5])
    models = sir(r0[:, None], HUGE)
    estimate = leading_order_peak_time(models)
    upper = peak_integrals.upper_bound(models) / estimate
    lower = peak_integrals.lower_bound(models) / estimate
    over = {"R0": r0, "N": HUGE}
    yield Limit("The upper bound over ln N/(a − b) tends to 1", upper, 1, like="1/ln N", over=over)
    yield Limit("The lower bound over ln N/(a − b) tends to 1", lower, 1, like="1/ln N", over=over)


@check
def leading_order() -> Evidence:
    """The text's main result is that T is equivalent to ln N/(a − b) as N grows.

    This fails unless the simulated T over that estimate tends to 1, with an error like 1/ln N.
    """
    models = sir(R0S[:, None], HUGE)
    days, _ = routes.simulated_peaks(models)
    ratio = days / leading_order_peak_time(models)
    label = "The simulated T over ln N/(a − b) tends to 1"
    yield Limit(label, ratio, limit=1, like="1/ln N", over={"R0": R0S, "N": HUGE})


@check
def peak_day() -> Evidence:
    """T in the example, from the integral. A simulation must peak on the same day."""
    day, _ = routes.simulated_peak(EXAMPLE)
    simulated = Route(day, "a simulation, run until the infectious peak")
    yield Number(EXAMPLE.peak_time(), "Gauss quadrature of the peak integral", simulated)


@check
def leading_order_day() -> Evidence:
    """ln N/(a − b) in the example. It must be the time that one case takes to grow to N."""
    day = routes.simulated_multiplication(EXAMPLE)
    simulated = Route(day, "the simulated time for one case to become N, if none were immune")
    yield Number(leading_order_peak_time(EXAMPLE), "ln N/(a − b)", simulated)


def peak_day_axes(r0: Array, population: Array) -> Evidence:
    """The columns that every figure of the peak day against ln N has."""
    yield Column("r0", r0, CAPTION)
    yield Column("population", population, CAPTION)
    yield Column("ln_population", np.log(population), CAPTION)


@check
def fig2() -> Evidence:
    """The curves of figure 2, from the caption's parameters and without formula (1)."""
    r0, population = np.meshgrid([1.5, 2, 3], np.logspace(1, 8, 43), indexing="ij")
    b = 1 / 4
    a = r0 * b
    exact = SIR(contact_rate=a, removal_rate=b, population=population).peak_time()
    yield from peak_day_axes(r0, population)
    yield Column("peak_day", exact, "the model's own quadrature, in another variable")
    yield Column("approximation", np.log(population) / (a - b), "ln N/(a − b), written out anew")


@check
def over_and_under() -> Evidence:
    """The text sees in figure 2 that ln N/(a − b) is sometimes above T, and sometimes below.

    This fails unless, at each N, the error changes sign between the figure's values of R0.
    """
    sizes = np.geomspace(10, 1e8, 8)
    models = sir(R0S, sizes[:, None])
    error = leading_order_peak_time(models) - peak_integrals.printed_peak_time(models)
    label = "ln N/(a − b) − T changes sign as R0 grows"
    yield Shape(label, error, "positive, then negative", over={"R0": R0S, "N": sizes})


@check
def early_growth() -> Evidence:
    """The text claims that I first grows at the rate a − b if N is large.

    This fails unless the rate of a simulated first ten days tends to a − b, like 1/N.
    """
    day = 10
    sizes = np.geomspace(1e4, 1e8, 3)
    models = sir(R0S[:, None], sizes)
    growth = np.log(models.simulate(day).infectious) / day
    over: dict[str, Real] = {"R0": R0S, "N": sizes, "t": day}
    yield Limit("ln I(t)/t tends to a − b", growth, models.growth_rate, like="1/N", over=over)


@check
def riccati_coefficients() -> Evidence:
    """Near R0 = 1, formula (2) approximates I by X/cosh²(Y·t − Z). The text simplifies Y and Z.

    Y and Z are found in two ways. This fails unless both tend to the text's forms as R0 falls to 1.
    A wrong speed fails too: the error must fall like R0 − 1.
    """
    yield from _tend_to_the_stated_forms("read from a simulation", *_coefficients_of_a_run())
    riccati = Riccati.of(NEAR_ONE)
    y = riccati.delta / 2
    yield from _tend_to_the_stated_forms("from Riccati's equation", y, y * riccati.peak_time)


def _coefficients_of_a_run() -> tuple[Real, Real]:
    """Y and Z. By formula (2), I(T)/I(t) = cosh²(Y·(t − T)), and Z = Y·T.

    That gives Y from a day after the peak, and Z from day 0, on which I = 1.
    """
    peak_days, at_peak = routes.simulated_peaks(NEAR_ONE)
    delay = 2 / NEAR_ONE.growth_rate
    later = []
    for model, day in zip(routes.each(NEAR_ONE), np.asarray(peak_days + delay), strict=True):
        later.append(model.simulate(day).infectious)
    y = np.arccosh(np.sqrt(at_peak.infectious / np.array(later))) / delay
    z = np.arccosh(np.sqrt(at_peak.infectious))
    return y, z


def _tend_to_the_stated_forms(source: str, y: Real, z: Real) -> Evidence:
    stated_y = NEAR_ONE.growth_rate / 2
    label = f"Y {source}, over (a − b)/2, tends to 1"
    yield Limit(label, y / stated_y, limit=1, like="R0 − 1", over=SHRINKING)

    stated_z = np.log(2 * NEAR_ONE.population * (1 / NEAR_ONE.r0 - 1) ** 2) / 2
    label = f"Z {source} approaches ln(2N(b/a − 1)²)/2"
    yield Limit(label, z, limit=stated_z, like="R0 − 1", over=SHRINKING)


@check
def riccati_peak_time() -> Evidence:
    """The text takes Z/Y from formula (2) for the peak day, and finds ln N/(a − b) again.

    This fails unless Z/Y approaches the simulated T as R0 falls to 1, and the estimate as N grows.
    A wrong speed fails too: each error must fall as its limit says.
    """
    yield _approximate_peak_approaches_the_true_one()
    yield from _approximate_peak_approaches_the_estimate()


def _approximate_peak_approaches_the_true_one() -> Limit:
    days, _ = routes.simulated_peaks(NEAR_ONE)
    label = "Z/Y over the simulated T tends to 1"
    return Limit(
        label,
        values=Riccati.of(NEAR_ONE).peak_time / days,
        limit=1,
        rate=-EXCESS / np.log(EXCESS),
        like="(R0 − 1)/ln(R0 − 1)",
        over=SHRINKING,
    )


def _approximate_peak_approaches_the_estimate() -> Evidence:
    r0 = 1.1
    models = sir(r0, HUGE)
    riccati = Riccati.of(models)
    z = riccati.delta / 2 * riccati.peak_time
    over: dict[str, Real] = {"R0": r0, "N": HUGE}
    yield Limit("Z over (ln N)/2 tends to 1", z / (np.log(HUGE) / 2), 1, like="1/ln N", over=over)
    ratio = riccati.peak_time / leading_order_peak_time(models)
    yield Limit("Z/Y over ln N/(a − b) tends to 1", ratio, 1, like="1/ln N", over=over)
