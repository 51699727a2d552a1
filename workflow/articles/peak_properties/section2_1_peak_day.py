"""Sections 2.1 and 2.2 with appendix 1: the SIR peak day as an integral, and Lauwerier's formula.

The contact rate is a, the removal rate is b and R0 is a/b. There are i first cases among N people,
and the infectious peak on day T. The integrals run over the susceptible share s = S/N.
"""

import numpy as np

from articles.sir_peak.parameters import R0S, REMOVAL_RATE, sir
from articles.sir_peak.section2_asymptotics import peak_day_axes
from epipeak import SIR
from epipeak.audit.evidence import Column, Evidence, Identity, Inequality, Limit, check
from epipeak.formulas import approximations, peak_integrals
from epipeak.solvers.numerics import Real
from epipeak.solvers.quadrature import lauwerier_integral
from epipeak.verify import routes

R0 = R0S[:, None]
FIRST_CASES = 3  # with one first case, a missing factor of i would not show

# Ever larger populations, for the limits.
SIZES = np.geomspace(1e3, 1e9, 4)
LARGE: dict[str, Real] = {"R0": R0S, "N": SIZES, "i": FIRST_CASES}

# Small and large shares of first cases, for the exact formulas.
STARTS: dict[str, Real] = {"R0": R0S, "N": np.array([100, 1e4, 1e7]), "i": np.array([20, 0.5, 300])}
STARTED = sir(R0, STARTS["N"], infectious=STARTS["i"])


@check
def peak_integral() -> Evidence:
    """Formula (5) gives T as an integral. This fails if a simulation peaks on another day."""
    formula = peak_integrals.printed_peak_time(STARTED)
    simulated, _ = routes.simulated_peaks(STARTED)
    yield Identity("Formula (5) equals the simulated peak day", formula, simulated, over=STARTS)


@check
def split_integral() -> Evidence:
    """The text splits T into an integral T1 that stays bounded, and a logarithm T2.

    This fails if their sum is not the simulated peak day.
    """
    parts = peak_integrals.regular_part(STARTED) + peak_integrals.singular_part(STARTED)
    simulated, _ = routes.simulated_peaks(STARTED)
    yield Identity("T1 + T2 equals the simulated peak day", parts, simulated, over=STARTS)


@check
def split_limits() -> Evidence:
    """The text finds how ε = −(b/a)·ln(1 − i/N), T1 and T2 behave as N grows.

    This fails if any of them does not approach its stated form at the expected rate.
    """
    models = sir(R0, SIZES, infectious=FIRST_CASES)
    yield _epsilon_is_proportional_to_the_first_cases(models)
    yield _regular_part_converges(models)
    yield _singular_part_approaches_a_logarithm(models)


def _epsilon_is_proportional_to_the_first_cases(models: SIR) -> Limit:
    ratio = peak_integrals.epsilon(models) / (FIRST_CASES / (R0 * SIZES))
    label = "The ratio of ε to (b/a)·i/N tends to 1"
    return Limit(label, ratio, limit=1, like="1/N", over=LARGE)


def _regular_part_converges(models: SIR) -> Limit:
    regular = peak_integrals.regular_part(models)
    limit = lauwerier_integral(R0S - 1, 0, np.log(R0S))[:, None] / models.growth_rate
    label = "T1 tends to the integral in f, divided by a − b"
    return Limit(label, regular, limit=limit, like="ln N/N", over=LARGE)


def _singular_part_approaches_a_logarithm(models: SIR) -> Limit:
    singular = peak_integrals.singular_part(models)
    stated = np.log(SIZES / FIRST_CASES * (1 - 1 / R0) * np.log(R0)) / models.growth_rate
    label = "T2 approaches its stated form"
    return Limit(label, singular, limit=stated, like="1/N", over=LARGE)


@check
def integrand_limit() -> Evidence:
    """Without first cases, the integrand of T1 is 0/0 at s = 1, and the text gives its limit.

    This fails if the integrand does not approach 1/(2·(1 − b/a)) in proportion to 1 − s.
    """
    distance = np.geomspace(1e-2, 1e-5, 4)  # 1 − s
    growth_rate = (R0 - 1) * REMOVAL_RATE
    integrand = growth_rate * peak_integrals.psi(distance, R0 * REMOVAL_RATE, R0)
    stated = 1 / (2 * (1 - 1 / R0))
    label = "The integrand tends to the stated value as s tends to 1"
    yield Limit(label, integrand, limit=stated, like="1 − s", over={"R0": R0S, "1 − s": distance})


@check
def integrand_domination() -> Evidence:
    """Appendix 1 says that ψ_ε, the integrand of T1, lies between 0 and its limit ψ.

    This fails if it leaves that range at some s between b/a and 1.
    """
    models = sir(R0[..., None], SIZES[:, None], infectious=FIRST_CASES)
    distance = (1 - 1 / models.r0) * np.geomspace(1e-4, 0.999, 50)  # 1 − s
    epsilon = peak_integrals.epsilon(models)
    psi_epsilon = peak_integrals.psi(distance, models.contact_rate, models.r0, epsilon)

    ln_s = np.log1p(-distance)
    denominator = models.growth_rate * ln_s * (distance + ln_s / models.r0) * (1 - distance)
    printed_psi = (distance + ln_s) / denominator

    over = LARGE | {"1 − s": distance}
    yield Inequality("ψ_ε is positive", 0, psi_epsilon, over=over)
    yield Inequality("ψ_ε is below the printed ψ", psi_epsilon, printed_psi, over=over)


@check
def lauwerier() -> Evidence:
    """Lauwerier's formula, T = (ln(N/i) + f(R0))/(a − b), has an error that vanishes as N grows.

    This fails if simulated peak days do not approach the formula like ln N/N.
    """
    yield _formula_is_approached(first_cases=1)
    yield _formula_is_approached(first_cases=7)


def _formula_is_approached(first_cases: float, removed: float = 0) -> Limit:
    sizes = np.geomspace(1e4, 1e8, 3)
    models = sir(R0, sizes, infectious=first_cases, removed=removed)
    # `peak_time` is built on the integral in f, and would share its mistakes.
    simulated, _ = routes.simulated_peaks(models)
    formula = approximations.lauwerier_peak_time(models)
    label = "The simulated peak day approaches Lauwerier's formula"
    over: dict[str, Real] = {"R0": R0S, "N": sizes, "i": first_cases, "R(0)": removed}
    return Limit(label, simulated, limit=formula, like="ln N/N", over=over)


@check
def fig1() -> Evidence:
    """The curves of figure 1, from the caption's parameters and without formula (5) or f."""
    r0, population = np.meshgrid([1.5, 2, 3], np.logspace(1, 8, 29), indexing="ij")
    b = 1 / 4
    a = r0 * b
    exact = SIR(contact_rate=a, removal_rate=b, population=population).peak_time()
    formula = (np.log(population) + routes.simulated_f(r0[:, :1])) / (a - b)
    yield from peak_day_axes(r0, population)
    yield Column("peak_day", exact, "the model's own quadrature, in another variable")
    yield Column("approximation", formula, "the formula, with f read from simulations")


@check
def lauwerier_with_removed() -> Evidence:
    """The formula still holds if r people are removed from the start.

    The text's reason is that they can be left out of the population, if the contact rate is scaled
    down to match. This fails if the formula is not approached, or if that reason is wrong. A wrong
    speed fails too: the error must fall like ln N/N.
    """
    yield _formula_is_approached(FIRST_CASES, removed=30)
    yield _the_removed_can_be_left_out()


def _the_removed_can_be_left_out() -> Identity:
    population = 1000
    removed = np.array([0.5, 40, 300])
    whole = sir(R0, population, infectious=FIRST_CASES, removed=removed)
    rescaled = sir(R0 * (1 - removed / population), population - removed, infectious=FIRST_CASES)
    simulated, _ = routes.simulated_peaks(whole)
    formula = peak_integrals.printed_peak_time(rescaled)
    label = "Formula (5) for the smaller population equals the simulated peak day"
    over: dict[str, Real] = {"R0": R0S, "N": population, "i": FIRST_CASES, "r": removed}
    return Identity(label, formula, simulated, over=over)
