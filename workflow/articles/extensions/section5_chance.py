"""Section 5 of docs/extensions.md: what chance does to the peak day of the texts' SIR example."""

import math

import numpy as np
from scipy.integrate import quad
from scipy.optimize import brentq

from articles.extensions.chance import EVENTS, random_peak_days, share_peaked_by
from articles.sir_peak.parameters import EXAMPLE
from epipeak import SIR
from epipeak.audit.evidence import Column, Evidence, Inequality, Number, Route, check
from epipeak.solvers.numerics import Array
from epipeak.verify import routes

STARTS = 8000
FALSE_ALARM = 1e-6  # the chance that a seed fails the check although the law is right


def shift_moment(power: int) -> float:
    """The mean of a power of the shift −(ln W)/λ, where W has the mean 2 and λ = 1/4."""

    def weighted(log_w: float) -> float:
        w = math.exp(log_w)
        return (-4 * log_w) ** power * math.exp(-w / 2) * w / 2

    return quad(weighted, -50, 6, points=[0])[0]


def mean_and_spread() -> Evidence:
    rate = EXAMPLE.growth_rate
    mean = (np.euler_gamma - np.log(EXAMPLE.r0 / (EXAMPLE.r0 - 1))) / rate
    by_quadrature = Route(shift_moment(1), "quadrature over W")
    yield Number(mean, "the mean shift, from Euler's constant", by_quadrature, name="mean")

    by_quadrature = Route(np.sqrt(shift_moment(2) - shift_moment(1) ** 2), "quadrature over W")
    yield Number(np.pi / (rate * np.sqrt(6)), "π/(λ√6)", by_quadrature, name="spread")


def day_by_which(share: float, name: str) -> Number:
    day = brentq(lambda day: share_peaked_by(EXAMPLE, day) - share, 40, 120)
    simulated, _ = routes.simulated_peak(EXAMPLE)
    second = Route(simulated - 4 * np.log(-2 * np.log(share)), "the quantile of W")
    return Number(day, f"the day by which {share:.1%} of the peaks have come", second, name=name)


@check
def chance_shift(rng: np.random.Generator) -> Evidence:
    """This fails if simulated peak days stray from the law by more than chance allows.

    The limit on Kolmogorov's distance is Dvoretzky, Kiefer and Wolfowitz's, whatever the seed.
    """
    days = np.sort(random_peak_days(EXAMPLE, STARTS, rng))
    law = share_peaked_by(EXAMPLE, days)
    seen = np.arange(days.size + 1) / days.size
    distance = max(np.max(seen[1:] - law), np.max(law - seen[:-1]))
    allowed = np.sqrt(np.log(2 / FALSE_ALARM) / (2 * days.size))
    label = (
        "The simulated peak days follow the law, by Kolmogorov's distance (their shift has a mean "
        f"of {days.mean() - EXAMPLE.peak_time():.2f} and a standard deviation of {days.std():.2f})"
    )
    yield Inequality(label, distance, allowed, over=f"{days.size} epidemics that took off")
    yield from mean_and_spread()
    yield day_by_which(0.025, "earliest")
    yield day_by_which(0.975, "latest")


def peak_days_one_by_one(draws: Array) -> Array:
    """The figure's epidemics from the same random numbers, one at a time and with no integral."""
    ends = []
    for numbers in draws.transpose(2, 0, 1):
        day, infectious, removed = 0.0, 1, 0
        for wait, choice in numbers.tolist():
            infections = 0.5 * infectious * (1 - (infectious + removed) / 65e6)
            events = infections + 0.25 * infectious
            day -= math.log(1 - wait) / events
            if choice * events < infections:
                infectious += 1
            else:
                infectious -= 1
                removed += 1
            if infectious == 0:
                break
        else:
            ends.append((day, infectious, removed))
    days, cases, gone = np.transpose(ends)
    rest = SIR(contact_rate=0.5, removal_rate=0.25, population=65e6, infectious=cases, removed=gone)
    return days + routes.simulated_peaks(rest)[0]


@check
def fig5() -> Evidence:
    middles = np.arange(55, 100, 2)
    yield Column("day", middles, "the caption")

    days = peak_days_one_by_one(np.random.default_rng(2020).random((EVENTS, 2, 1000)))
    simulated = [100 * np.mean(np.abs(days - middle) < 1) for middle in middles]
    yield Column("simulated", simulated, "the same epidemics, simulated one at a time")

    peak_day, _ = routes.simulated_peak(EXAMPLE)
    w_at_start = np.exp((peak_day - (middles - 1)) / 4)
    w_at_end = np.exp((peak_day - (middles + 1)) / 4)
    law = 100 * (np.exp(-w_at_end / 2) - np.exp(-w_at_start / 2))
    yield Column("law", law, "the exponential law of W")
    yield Column("peak_day", peak_day, "a simulation of the equations")
    yield Column("estimate", 4 * math.log(65e6), "(ln N)/λ")
