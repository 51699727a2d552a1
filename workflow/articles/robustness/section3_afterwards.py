"""Section 3, what happened next: our extrapolation of the article's fit, and the later counts."""

from functools import cache, partial
from types import ModuleType

import numpy as np

from articles.france.samples import POWER_SERIES, published
from articles.robustness import least_squares_fits
from articles.robustness import likelihood_by_matrices as second
from articles.robustness import likelihood_fits as first
from articles.robustness.likelihood_by_matrices import METHOD
from articles.robustness.likelihood_fits import LATER, LATER_TWO, Analysis
from articles.robustness.section1_likelihood import INTERVAL, fit_test, numbers
from epipeak.audit.evidence import Column, Count, Evidence, Inequality, Number, Route, Shape, check
from epipeak.models.likelihood import cutoff
from epipeak.models.misfit import LEVEL
from epipeak.solvers.numerics import Array
from epipeak.tables import Table
from epipeak.verify.chains import Chain

COUNTS = "the new cases of 8 March to 24 April"


@cache
def _extrapolation() -> Array:
    """R from 7 March to 2 May with q = 1.7, by the independent method."""
    return Chain(0.225, latent=4, infectious=1).cases(5427, 1 / 1.7, last_day=48)[0]


@check
def afterwards() -> Evidence:
    """Carried on with q = 1.7, the model follows the cumulative counts to 8 April, then overshoots.

    This fails if the run does not gain on the counts on every day from 8 April to 2 May.
    """
    table = least_squares_fits.afterwards()
    dates, counts = published("2020-03-07", "2020-05-02")
    run = table["q = 1.7"]
    ratio = run / table["cases"]
    later = dates >= "2020-04-08"
    yield Shape("The run gains on the count", ratio[later], "increasing", over="8 April to 2 May")

    until = (dates > "2020-03-15") & (dates <= "2020-04-08")
    worst = 100 * np.abs(ratio - 1)[until].max()
    second = Route(100 * np.abs(_extrapolation() / counts - 1)[until].max(), POWER_SERIES)
    yield Number(worst, "The worst error to 8 April, per cent", second, name="worst")
    yield Number(run[-1], "The run on 2 May", Route(_extrapolation()[-1], POWER_SERIES), name="run")
    yield Count(table["cases"][-1], "The ministry's count on 2 May", name="counted")


def _with_free_date(analysis: Analysis, method: ModuleType) -> Table:
    """The fit for the best date, with an interval that allows for its being estimated."""
    table = method.best(analysis)
    row = table["lost"].argmin()
    number, parameters = first.likelihood(analysis).size
    days = np.array(analysis.changes)[table["lost"] < cutoff(number, parameters + 1)]
    near = analysis._replace(changes=range(days[0], days[-1] + 1), date_estimated=True)
    return {
        **{name: column[row] for name, column in table.items()},
        "low": method.results(near)["low"].min(),
        "high": method.results(near)["high"].max(),
        "day": analysis.changes[row],
        "first_day": days[0],
        "last_day": days[-1],
    }


def _decline(analysis: Analysis, *, fits: bool) -> Evidence:
    """The evidence that the later fits share; `fits` is what the ledger says of the model."""
    fit = _with_free_date(analysis, first)
    yield Inequality("The interval lies below 1", fit["high"], 1, over=COUNTS)
    starts = analysis.changes[0], fit["last_day"]
    ends = fit["first_day"], analysis.changes[-1]
    yield Inequality("The dates that fit lie inside those searched", starts, ends, over=COUNTS)
    p = fit_test(analysis.on(fit["day"]))
    if fits:
        yield Inequality("No test of fit rejects the model", LEVEL, p, over=COUNTS)
    else:
        yield Inequality("A test of fit rejects the model", p, LEVEL, over=COUNTS)
    yield from numbers(
        partial(_with_free_date, analysis),
        **INTERVAL,
        r0="The reproduction number before any change",
        day="The day of March that fits best for the last change",
        first_day="The first day of March that fits nearly as well",
        last_day="The last such day",
    )


@check
def later_fit() -> Evidence:
    """With the daily counts to 24 April and one change, the interval must lie below 1."""
    yield from _decline(LATER, fits=False)


@check
def later_two_changes() -> Evidence:
    """So must that after a second change, if the first is on 11 March."""

    def values(method: ModuleType) -> Table:
        one, two = (_with_free_date(analysis, method) for analysis in (LATER, LATER_TWO))
        shorter = method.best(LATER_TWO._replace(changes=range(15, 36), last=41))
        return {
            "between": two["after_first"],
            "gain": 2 * (two["log_likelihood"] - one["log_likelihood"]),
            "estimate_to_10_april": shorter["estimate"][shorter["lost"].argmin()],
        }

    yield from _decline(LATER_TWO, fits=False)
    yield from numbers(
        values,
        between="The reproduction number between the two changes",
        gain="The deviance of the best single change against these two",
        estimate_to_10_april="The last reproduction number from the counts to 10 April",
    )


@check
def later_weekly() -> Evidence:
    """With weekly totals after 27 March, the model must also fit."""
    yield from _decline(LATER_TWO._replace(weekly=True), fits=True)


@check
def fig3() -> Evidence:
    """The cumulative counts with our extrapolation, and the daily counts with the later fit."""
    dates, counts = published("2020-03-07", "2020-05-02")
    yield Column("date", dates, "the caption")
    yield Column("day", np.arange(-8, 49), "the days from 15 March")
    yield Column("cases", counts, "the data file")
    yield Column("q = 1.7", _extrapolation(), POWER_SERIES)
    yield Column("seen", np.where(dates > "2020-03-27", "later", "by the article"), "the caption")
    fitted_days = partial(np.pad, pad_width=(1, 8), constant_values=np.nan)
    row = second.best(LATER_TWO)["lost"].argmin()
    yield Column("new_cases", fitted_days(second.new_cases(LATER)), "the data file")
    yield Column("new_cases_in_run", fitted_days(np.diff(_extrapolation())[:48]), POWER_SERIES)
    yield Column("later_fit", fitted_days(second.refit(LATER_TWO).means[row]), METHOD, fitted=True)
    yield Column("later_change", f"2020-03-{LATER_TWO.changes[row]}", METHOD)
