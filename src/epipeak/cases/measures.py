"""Were the measures enough? The likelihood's answer for a user's counts, and its warnings."""

from dataclasses import replace
from datetime import date
from typing import Any

import numpy as np

from epipeak.cases.series import Series
from epipeak.config import FitOptions
from epipeak.models.incidence import Periods
from epipeak.models.likelihood import LEAST, MOST, Likelihood
from epipeak.models.misfit import LEVEL, Departure, departures

NOTICEABLE_SHARE = 0.01  # of the population
_CONCLUSIONS = {
    "growing": "The epidemic was still growing after the change of {}.",
    "receding": "The epidemic was receding after the change of {}.",
    "unsettled": "The counts do not settle whether the change of {} was enough.",
    "misfit": "The counts do not settle it, because the model does not fit them. See the warnings.",
}


class NoAnswer(ArithmeticError):
    """The counts cannot give the reproduction number after the last change."""


def likelihood_of(series: Series, options: FitOptions, warnings: list[str]) -> Likelihood:
    """That of the new cases of `series`. Days are counted as by `date.toordinal`."""
    days = series.days_since(date.min) + 1
    cases = np.diff(series.cases)
    changes = np.array([day.toordinal() + options.delay for day in options.changes], float)
    if (cases < 0).any():
        raise NoAnswer(
            f"The count of new cases on {series.dates[1:][cases < 0][0]} is negative. Move that "
            "correction to the days that it concerns, or avoid it with --start or --until."
        )
    if cases.size <= 2 + changes.size:
        raise NoAnswer(f"It needs {3 + changes.size} counts of new cases, and has {cases.size}.")
    if changes[-1] >= days[-1]:
        raise NoAnswer(
            f"The last change shows only after the last count used, on {series.dates[-1]}. "
            "If there are later counts, give --until."
        )
    if changes[0] <= days[0]:
        raise NoAnswer("No count comes before the first change. Give an earlier --start.")
    if not cases.any():
        raise NoAnswer(f"There are no new cases after {series.dates[0]}.")
    periods = Periods(1 / options.onset_rate, 1 / options.removal_rate)
    fitted = Likelihood(cases, np.column_stack([days[:-1], days[1:]]), changes, periods)
    # In a file of new cases, the count after a gap may or may not hold the cases of that gap.
    gaps = np.diff(days)
    if options.daily and np.ptp(gaps):
        other = replace(fitted, spans=np.column_stack([days[1:] - gaps.min(), days[1:]]))
        if other.best.log_likelihood > fitted.best.log_likelihood:
            warnings.append(
                f"The counts have a gap after {series.dates[:-1][gaps > gaps.min()][0]}. The "
                "likelihood takes the cases of any gap as unknown, which fits better than "
                "taking them to be in the next count."
            )
            return other
    return fitted


def answer(fitted: Likelihood, options: FitOptions, warnings: list[str]) -> dict[str, Any]:
    """The results under the key `likelihood`, which docs/fit.md describes."""
    low, high = fitted.ends.reproduction.tolist()
    if high == MOST:
        raise NoAnswer("The counts are too few or too irregular to bound it. Try a later --until.")
    misfits = _misfits(fitted, options)
    warnings += misfits
    verdict = "unsettled"
    if misfits:
        verdict = "misfit"
    elif low > 1:
        verdict = "growing"
    elif high < 1:
        verdict = "receding"
    if options.population and fitted.cases.sum() > NOTICEABLE_SHARE * options.population:
        warnings.append(
            f"The new cases are {fitted.cases.sum() / options.population:.1%} of the population, "
            "but the likelihood takes everyone to be susceptible. So it credits the measures "
            "with any slowing that comes from immunity."
        )
    growth_rate, afters = fitted.best.parameters[2], fitted.best.parameters[3:].tolist()
    counts_before = np.count_nonzero(fitted.cases[fitted.spans[:, 1] <= fitted.changes[0]])
    return {
        "reproduction_number": afters[-1],
        "low": low if low > LEAST else 0.0,
        "high": high,
        "before": float(fitted.periods.r0(growth_rate)) if counts_before > 1 else None,
        "verdict": verdict,
        "conclusion": _CONCLUSIONS[verdict].format(options.changes[-1]),
        "changes": [
            {"date": str(day), "shows_after": _date(shows), "reproduction_number": after}
            for day, shows, after in zip(options.changes, fitted.changes, afters, strict=True)
        ],
        "counts": fitted.cases.size,
        "until": _date(fitted.spans[-1, 1]),
    }


def _misfits(fitted: Likelihood, options: FitOptions) -> list[str]:
    """One fault trips several tests, so only the strongest and its near rivals are reported."""
    found = {each.kind: each for each in departures(fitted) if each.p_value < LEVEL}
    least = min((each.p_value for each in found.values()), default=0)
    found = {kind: each for kind, each in found.items() if each.p_value <= least**0.5}
    if "date" in found and "change" in found and found["date"].day == found["change"].day:
        del found["change"]
    return [_advice(each, fitted, options) for each in found.values()]


def _advice(departure: Departure, fitted: Likelihood, options: FitOptions) -> str:
    day, last = _date(departure.day), _date(fitted.spans[-1, 1])
    match departure.kind:
        case "one day":
            k = np.searchsorted(fitted.spans[:, 1], departure.day)
            count, mean = fitted.cases[k], fitted.best.means[k]
            cause = "hold a backlog of old cases" if count > mean else "be incomplete"
            others = np.arange(fitted.cases.size) != k
            rest = replace(fitted, cases=fitted.cases[others], spans=fitted.spans[others])
            low, high = rest.ends.reproduction
            return (
                f"The count of {count:.0f} new cases on {day} is far from the fitted {mean:.0f}, "
                f"and may {cause}. Correct it if you can. Without it, the last reproduction number "
                f"is {rest.best.reproduction:.2f}, from {low:.2f} to {high:.2f}."
            )
        case "last days":
            return (
                f"The last days, from {day} to {last}, fall short of the trend. If their "
                f"reporting is still incomplete, give --until {_date(departure.day - 1)}."
            )
        case "weekdays":
            weekdays = fitted.spans[:, 1].astype(int) % 7
            totals = np.bincount(weekdays, fitted.cases)[weekdays]
            shares = totals / np.bincount(weekdays, fitted.best.means)[weekdays]
            ends = fitted.spans[[shares.argmax(), shares.argmin()], 1]
            most, fewest = (date.fromordinal(int(each)) for each in ends)
            return (
                f"The counts follow the days of the week, with most on {most:%A}s and fewest on "
                f"{fewest:%A}s. Fit weekly totals, over several weeks, to remove that pattern."
            )
        case "date":
            delay = departure.day - options.changes[-1].toordinal()
            if delay >= 0:
                remedy = f"If the measures took {delay} days to show, give --delay {delay}."
            else:
                remedy = "If contacts changed before the measures, add that date with --change."
            side = "A later" if delay > options.delay else "An earlier"
            return f"{side} date of the change, {day}, fits the counts much better. {remedy}"
    return (
        f"A further change, on {day}, fits the counts much better. If contacts or testing "
        f"changed, add --change {_date(departure.day - options.delay)}."
    )


def _date(ordinal: float) -> str:
    return str(date.fromordinal(int(ordinal)))
