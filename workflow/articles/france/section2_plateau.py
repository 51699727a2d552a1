"""Section 2, figure 2b: how the ratio R(∞)/R(T) depends on the day T on which all contacts stop.

The epidemic starts from one exposed case among N people, and "the ratio" always means R(∞)/R(T).
The onset rate is b and the removal rate is c. While S ≈ N, the exposed and infectious follow a
linear system whose eigenvalues are the growth rate λ₊ = λ and a negative λ₋.
"""

from dataclasses import replace

import numpy as np

from articles.france.parameters import FRANCE
from articles.france.samples import (
    ONE_EXPOSED,
    OUTBREAKS,
    POWER_SERIES,
    captioned_chain,
    chain,
    ever_infected,
    linear_model,
    rates,
)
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
from epipeak.formulas.seir_linear import eigenvalues, linearised
from epipeak.models.lockdown import Outbreak, final_ratio, lock_down
from epipeak.solvers.numerics import Array, Real
from epipeak.verify import routes

SLOW = replace(FRANCE, growth_rate=0.01)


def early_lockdown_limits(outbreak: Outbreak) -> Evidence:
    model = outbreak.model()
    days = np.geomspace(1e-1, 1e-4, 4)
    over = rates(outbreak) | {"T": days}
    sizes = lock_down(model, days).final_size()
    label = "As T falls to 0, R(∞) tends to 1"
    yield Limit(label, sizes, limit=1, like="T²", over=over)
    inverse = 1 / final_ratio(model, days)
    label = "As T falls to 0, the inverse of the ratio tends to 0"
    yield Limit(label, inverse, limit=0, like="T²", over=over)


def late_lockdown_limit(outbreak: Outbreak) -> Limit:
    """The last cases die out at the (negative) growth rate that the remaining susceptible allow."""
    model = outbreak.model()
    days = np.array([110, 125, 140, 155])
    spared = 1 - model.final_size() / model.population
    last_rate = replace(model, contact_rate=model.contact_rate * spared).growth_rate
    decay = np.exp(last_rate * days)
    label = "As T grows, the ratio tends to 1"
    over = rates(outbreak) | {"T": days}
    return Limit(
        label, final_ratio(model, days), limit=1, rate=decay, like="the last cases", over=over
    )


@check
def ratio_limits() -> Evidence:
    """The text claims that the ratio tends to infinity as T → 0, and to 1 as T → ∞.

    This fails if simulations do not approach those limits at the expected speeds.
    """
    for outbreak in OUTBREAKS:
        yield from early_lockdown_limits(outbreak)
        yield late_lockdown_limit(outbreak)


@check
def plateau(band: float, first_day: float, last_day: float) -> Evidence:
    """The text sees a plateau near R0.

    This fails if, for France, the ratio is `band` per cent or more from R0 on a day of that range.
    The thresholds `band`, `first_day` and `last_day` come from claims.yaml.
    """
    days = np.linspace(first_day, last_day, 31)
    percent_off = 100 * np.abs(final_ratio(FRANCE.model(), days) / FRANCE.r0 - 1)
    label = f"The ratio stays within {band:g}% of R0"
    yield Inequality(label, percent_off, band, over={"T": days})


def day_ratio_reaches(model: SEIR, percent: float) -> float:
    """The day on which the simulated ratio falls to `percent` above R0, or below if negative."""
    level = model.r0 * (1 + percent / 100)
    day, _ = routes.run_until(model, lambda state: ever_infected(state) - level * state.removed)
    return day


def ratio_by_series(outbreak: Outbreak, days: Real) -> Array:
    """The ratio by the independent method, whose states are rows of E, I and R."""
    states = chain(outbreak).run(ONE_EXPOSED, days)
    return states.sum(axis=1) / states[:, -1]


def eigenvalue_time(model: SEIR) -> float:
    """1/(λ₊ − λ₋), which the text gives as the order of the day on which the plateau starts."""
    larger, smaller = eigenvalues(model)
    return float(1 / (larger - smaller))


def stated_onset(outbreak: Outbreak, name: str) -> Number:
    """That time, from the closed forms of the eigenvalues and from their numerical values."""
    model = outbreak.model()
    gap = np.ptp(np.linalg.eigvals(linearised(model).matrix))
    method = f"the stated time 1/(λ₊ − λ₋), for the growth rate {outbreak.growth_rate:g}"
    second = Route(1 / gap, "the same with numerical eigenvalues")
    return Number(eigenvalue_time(model), method, second, name=name)


def true_onset(outbreak: Outbreak, percent: float, name: str) -> Number:
    """The day on which the ratio comes within `percent` of R0, by two integrators."""
    day = day_ratio_reaches(outbreak.model(), percent)
    level = outbreak.r0 * (1 + percent / 100)
    around = day * np.array([1 + 1e-5, 1 - 1e-5])  # in the order of increasing ratio
    by_series = np.interp(level, ratio_by_series(outbreak, around), around)
    method = (
        f"the day on which the simulated ratio comes within {percent:g}% of R0, "
        f"for the growth rate {outbreak.growth_rate:g}"
    )
    return Number(day, method, Route(by_series, POWER_SERIES), name=name)


def onset_is_of_the_stated_order(band: float, factor: float) -> Evidence:
    """The text's claim, for its own example."""
    stated = stated_onset(FRANCE, "stated")
    onset = true_onset(FRANCE, band, "onset")
    multiple = onset.value / stated.value
    label = (
        f"The ratio comes within {band:g}% of R0 in less than {factor:g} times the stated time "
        f"(it takes {onset.value:.2f} days, or {multiple:.0f} times {stated.value:.2f} days)"
    )
    yield Inequality(label, multiple, factor, over="the French example")
    yield stated
    yield onset
    yield Number(multiple, "the true onset divided by the stated time", name="multiple")


def proportions_settle_in_the_stated_time(band: float, factor: float) -> Evidence:
    """The text first explains the wait as convergence to the eigenvector. For that, it is right."""
    for outbreak in (*OUTBREAKS, SLOW):
        model = outbreak.model()
        state = model.simulate(factor * eigenvalue_time(model))
        eigenvector = (outbreak.growth_rate + outbreak.removal_rate) / outbreak.onset_rate
        percent_off = 100 * abs(state.exposed / state.infectious / eigenvector - 1)
        label = f"After {factor:g} times the stated time, E/I is within {band:g}% of (λ + c)/b"
        yield Inequality(label, percent_off, band, over=rates(outbreak), role="reading")


def ratio_on_the_stated_day() -> Number:
    day = eigenvalue_time(FRANCE.model())
    ratio = final_ratio(FRANCE.model(), day)
    second = Route(ratio_by_series(FRANCE, day)[0], POWER_SERIES)
    return Number(ratio, "the simulated ratio on the stated day", second, name="ratio")


def both_onsets_for_slow_growth(band: float) -> Evidence:
    """The stated and the true onset at a growth rate of 0.01, which the claim's note quotes."""
    yield stated_onset(SLOW, "slow_stated")
    yield true_onset(SLOW, band, "slow_onset")


# The next parts have the role "correction": they test what we say in place of the text's
# statement. They must hold, but they change no verdict.


def short_latency_makes_the_stated_day_too_early() -> Limit:
    """As b grows, the stated time shrinks to 0, and almost no case is counted by then."""
    onset_rates = np.geomspace(10, 1e4, 4)
    models = [replace(FRANCE, onset_rate=b).model() for b in onset_rates]
    ratios = np.array([final_ratio(model, eigenvalue_time(model)) for model in models])
    label = "As the onset rate b grows, the inverse of the ratio on the stated day tends to 0"
    over = {"b": onset_rates}
    return Limit(label, 1 / ratios, limit=0, like="1/b", over=over, role="correction")


def ratio_exceeds_r0_by_one_over_the_cases(outbreak: Outbreak) -> Identity:
    days = np.geomspace(0.1, 40, 20)
    after = lock_down(linear_model(outbreak), days)
    ratio = after.final_size() / after.removed
    label = "While S ≈ N, the ratio equals R0 + 1/R(T)"
    over = rates(outbreak) | {"T": days}
    return Identity(label, ratio, outbreak.r0 + 1 / after.removed, over=over, role="correction")


def onset_bounds(outbreak: Outbreak, percent: float) -> tuple[float, float]:
    """Our bounds on the onset while S ≈ N: ln(1 + (1 − 1/R0)/ε)/λ₊, and that plus 1/|λ₋|."""
    larger, smaller = map(float, eigenvalues(outbreak.model()))
    tolerance = percent / 100
    earliest = float(np.log1p((1 - 1 / outbreak.r0) / tolerance) / larger)
    return earliest, earliest + 1 / abs(smaller)


def onset_is_within_our_bounds(band: float) -> Evidence:
    earliest, latest = onset_bounds(FRANCE, band)
    yield Number(earliest, "our lower bound on the onset", name="earliest")
    yield Number(latest, "our upper bound on the onset", name="latest")
    for outbreak in OUTBREAKS:
        earliest, latest = onset_bounds(outbreak, band)
        onset = day_ratio_reaches(linear_model(outbreak), band)
        over = rates(outbreak)
        label = "While S ≈ N, the simulated onset is after our lower bound"
        yield Inequality(label, earliest, onset, over=over, role="correction")
        label = "While S ≈ N, the simulated onset is before our upper bound"
        yield Inequality(label, onset, latest, over=over, role="correction")


@check
def plateau_onset(band: float, narrow_band: float, factor: float) -> Evidence:
    """The text claims that the ratio comes near R0 when T is of the order of 1/(λ₊ − λ₋).

    The claim is qualified. The ratio needs more than `factor` times that long to come within
    `band` per cent of R0, but the proportion of exposed to infectious does settle in that time.
    The other parts measure the wait, also for `narrow_band` per cent, and test our correction. The
    thresholds `band`, `narrow_band` and `factor` come from claims.yaml.
    """
    yield from onset_is_of_the_stated_order(band, factor)
    yield from proportions_settle_in_the_stated_time(band, factor)
    yield ratio_on_the_stated_day()
    yield true_onset(FRANCE, narrow_band, "narrow_onset")
    yield from both_onsets_for_slow_growth(band)
    yield short_latency_makes_the_stated_day_too_early()
    for outbreak in OUTBREAKS:
        yield ratio_exceeds_r0_by_one_over_the_cases(outbreak)
    yield from onset_is_within_our_bounds(band)


@check
def plateau_width(band: float) -> Evidence:
    """The text expects the plateau's width to grow like a constant times ln N.

    The width is the time that the ratio spends within `band` per cent of R0. This fails if its
    slope against ln N does not converge to 1/λ, which is the constant that we prove. A wrong speed
    fails too: the error must fall like 1/N. The threshold `band` comes from claims.yaml.
    """
    populations = np.geomspace(1e6, 1e9, 4)
    for outbreak in OUTBREAKS[:2]:
        widths = []
        for population in populations:
            model = replace(outbreak, population=population).model()
            widths.append(day_ratio_reaches(model, -band) - day_ratio_reaches(model, band))
        slopes = np.diff(widths) / np.diff(np.log(populations))
        label = "The slope of the width against ln N tends to 1/λ"
        over = rates(outbreak) | {"N": populations[1:]}  # the larger of each pair
        yield Limit(label, slopes, limit=1 / outbreak.growth_rate, like="1/N", over=over)


@check
def fig2() -> Evidence:
    """Both panels of figure 2, from the caption's numbers and no code of the models."""
    france = captioned_chain()
    lockdown_day = 40.1
    days = np.sort([*(np.arange(1, 120) / 2), lockdown_day, *range(60, 121)])
    yield Column("day", days, "the caption")
    yield Column("lockdown_day", lockdown_day, "the caption")
    yield Column("r0", france.r0, "a linear solve")

    unchecked = france.run(ONE_EXPOSED, days)
    days_after = np.clip(days - lockdown_day, 0, 20)
    stopped = france.run(unchecked[days == lockdown_day], days_after, contacts=0)
    shown = np.select([days <= lockdown_day, days <= 60], [unchecked.T, stopped.T], np.nan)
    for name, values in zip(("exposed", "infectious", "removed"), shown, strict=True):
        yield Column(name, values, POWER_SERIES)
    yield Column("ratio_if_locked_down", unchecked.sum(axis=1) / unchecked[:, -1], POWER_SERIES)
