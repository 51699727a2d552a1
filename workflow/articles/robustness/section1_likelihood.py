"""Section 1, were the measures enough? The reproduction number after them.

A deviance is twice the log-likelihood that a fit loses against the best one. A function that takes
a `method` gives the ledger's values from either likelihood_fits or likelihood_by_matrices.
"""

from collections.abc import Callable
from dataclasses import replace
from types import ModuleType

import numpy as np

from articles.france.parameters import FRANCE
from articles.france.samples import published
from articles.robustness import likelihood_by_matrices as second
from articles.robustness import likelihood_fits as first
from articles.robustness.likelihood_by_matrices import METHOD
from articles.robustness.likelihood_fits import ARTICLE, BY_DATE, PERIODS, TWO_CHANGES, Analysis
from epipeak.audit.evidence import Column, Evidence, Inequality, Number, Route, check
from epipeak.models.misfit import LEVEL, departures
from epipeak.tables import Table, stacked

COUNTS = "the new cases of 8 to 27 March"
BEST_DATE = ARTICLE.on(11)
WEEK_LATE = TWO_CHANGES[11].on(22)
INTERVAL = {
    "estimate": "The reproduction number after the last change",
    "low": "The lower end of its 95% interval",
    "high": "The upper end of that interval",
}


def numbers(values: Callable[[ModuleType], Table], **labels: str) -> Evidence:
    """The ledger's values of these names, each by both methods."""
    found, confirmed = values(first), values(second)
    for name, label in labels.items():
        route = Route(np.asarray(confirmed[name]).item(), METHOD)
        yield Number(np.asarray(found[name]).item(), label, route, name=name)


def fit_test(analysis: Analysis) -> float:
    """The least p-value of the tests that `epipeak fit` makes of its model."""
    fitted = first.likelihood(analysis)
    return departures(replace(fitted, changes=fitted.changes[0]))[0].p_value


@check
def likelihood() -> Evidence:
    """With the article's date and periods, the 95% interval for R0/q lies above 1.

    So does that for 11 March, which fits better. This fails if an interval reaches 1, if a test of
    fit rejects either model, or if the methods disagree. The test of the date is lenient, and
    tests/test_robustness.py calibrates it by simulation, which is too slow for every build.
    """

    def values(method: ModuleType) -> Table:
        fit = method.results(ARTICLE)
        exponent = np.ceil(np.log10(fit["p_value"]))
        earlier = {f"{name}_11": method.results(BEST_DATE)[name] for name in INTERVAL}
        return {**fit, **earlier, "p_exponent": exponent, "q": fit["r0"] / fit["estimate"]}

    low = first.results(ARTICLE)["low"]
    yield Inequality("The interval for R0/q lies above 1", 1, low, over=COUNTS)
    yield Inequality("So does that for 11 March", 1, first.results(BEST_DATE)["low"], over=COUNTS)
    tests = [fit_test(ARTICLE), fit_test(BEST_DATE)]
    yield Inequality("Both pass the tests of our fitting command", LEVEL, tests, over=COUNTS)
    yield from numbers(
        values,
        **INTERVAL,
        deviance="The deviance against R0/q = 1",
        p_exponent="The exponent of the first power of ten above the p-value",
        growth_rate="The growth rate before the change, per day",
        r0="The R0 that this growth rate implies",
        q="The factor q by which contacts are divided",
        dispersion="The dispersion k of the negative binomial distribution",
        estimate_11="R0/q with the change on 11 March",
        low_11="The lower end of its interval",
        high_11="The upper end of its interval",
    )
    articles = FRANCE.r0 / 1.7
    yield Number(articles, "The article's R0 divided by its q of 1.7", name="article_ratio")
    yield Inequality("That is below our interval", articles, low, over=COUNTS)
    yield Number(FRANCE.r0 / 2, "The same for its upper bound of 2 on q", name="article_low")
    yield Number(FRANCE.r0 / 1.5, "The same for its lower bound of 1.5", name="article_high")
    yield Inequality("That range reaches our interval", low, FRANCE.r0 / 1.5, over=COUNTS)
    fit = second.refit(ARTICLE)
    for _ in range(2):
        fit = second.newton_step(ARTICLE, fit.parameters, means=second.full_means)
    label = "R0/q in the nonlinear model, with 65 million people"
    yield Number(fit.parameters[0, 3], label, name="nonlinear_estimate")


@check
def change_date() -> Evidence:
    """After a first change on 11 or 15 March, a second up to 23 March leaves the interval above 1.

    This fails if an interval is on the other side of 1, if a model with two changes that we quote
    fails a test of fit, or if the one with a single change on 22 March passes them all.
    """
    for day, analysis in TWO_CHANGES.items():
        low = first.results(analysis)["low"]
        over = f"a first change on {day} March"
        yield Inequality("It lies above 1 for 18 to 23 March", 1, low[:-2], over=over)
        yield Inequality("It includes 1 for 24 and 25 March", low[-2:], 1, over=over)
        tests = [fit_test(analysis.on(second_day)) for second_day in (22, 24)]
        yield Inequality("The models for 22 and 24 March pass the tests", LEVEL, tests, over=over)
    single = fit_test(ARTICLE.on(22))
    yield Inequality("A single change on 22 March does not fit", single, LEVEL, over=COUNTS)
    yield from numbers(
        _on_other_dates,
        **INTERVAL,
        low_15_22="The lower end with changes on 15 and 22 March",
        low_11_24="The lower end with changes on 11 and 24 March",
        high_11_24="The upper end with those changes",
        last_day="The last day of March for a second change that leaves the interval above 1",
        estimate_22="R0/q with a single change on 22 March",
        low_22="The lower end of its interval",
        high_22="The upper end of its interval",
        gain="The deviance of 22 March alone against 11 and 22 March",
        earlier_day="The day of March, from the 9th to the 15th, that fits best as a single change",
        earlier_gain="The deviance of 15 March against that day",
    )


def _on_other_dates(method: ModuleType) -> Table:
    from_11, from_15 = map(method.results, TWO_CHANGES.values())
    days = np.array(TWO_CHANGES[11].changes)
    single = method.results(ARTICLE.on(22))
    lost = method.best(Analysis(range(9, 16)))["lost"]
    return {
        **{name: from_11[name][days == 22] for name in INTERVAL},
        **{f"{name}_22": single[name] for name in INTERVAL},
        **{f"{name}_11_24": from_11[name][days == 24] for name in INTERVAL},
        "low_15_22": from_15["low"][days == 22],
        "last_day": days[np.minimum(from_11["low"], from_15["low"]) > 1].max(),
        "gain": 2 * (from_11["log_likelihood"][days == 22] - single["log_likelihood"]),
        "earlier_day": 9 + lost.argmin(),
        "earlier_gain": lost[-1],
    }


@check
def first_count() -> Evidence:
    """Without the low count of 8 March, the interval for 15 March must still lie above 1."""
    shorter = ARTICLE._replace(first=9)

    def values(method: ModuleType) -> Table:
        return {
            **method.results(shorter),
            "low_11_22": method.results(WEEK_LATE._replace(first=9))["low"],
            "earlier_gain": method.best(shorter._replace(changes=range(11, 16, 4)))["lost"][1],
        }

    low = first.results(shorter)["low"]
    over = "the new cases of 9 to 27 March"
    yield Inequality("The interval lies above 1", 1, low, over=over)
    yield Inequality("No test of fit rejects the model", LEVEL, fit_test(shorter), over=over)
    yield from numbers(
        values,
        **INTERVAL,
        low_11_22="The lower end with changes on 11 and 22 March",
        earlier_gain="The deviance of 15 March against 11 March",
    )


@check
def joint_inputs() -> Evidence:
    """Other periods move the estimate of R0/q, but its interval for 15 March stays above 1.

    This fails if an interval reaches 1, or if the two methods disagree on any number.
    """

    def values(method: ModuleType) -> Table:
        table = _with_periods(method)
        late = _with_periods(method, WEEK_LATE)
        return {
            "cases": table["estimate"].size,
            "least_estimate": table["estimate"].min(),
            "most_estimate": table["estimate"].max(),
            "least_low": table["low"].min(),
            "spread": 2 * np.ptp(table["log_likelihood"]),
            "settled": np.sum(late["low"] > 1),
        }

    table = _with_periods(first)
    over = "the periods of the table `periods`"
    yield Inequality("The interval for 15 March lies above 1", 1, table["low"], over=over)
    early = _with_periods(first, BEST_DATE)["low"]
    yield Inequality("So does that for 11 March", 1, early, over=over)
    late = _with_periods(first, WEEK_LATE)["low"]
    yield Inequality("So does that for 11 and 22 March, up to shape 2", 1, late[:-2], over=over)
    # Tighter than for other fitted numbers, so that a search which stops early shows.
    gaps = np.abs(table["estimate"] / _with_periods(second)["estimate"] - 1)
    yield Inequality("The two methods agree to seven digits", gaps, 1e-7, over=over)
    yield from numbers(
        values,
        cases="The number of choices of periods",
        least_estimate="The least estimate of R0/q",
        most_estimate="The greatest estimate of R0/q",
        least_low="The lowest end of an interval",
        spread="The deviance of the worst-fitting periods against the best",
        settled="The choices whose interval is above 1 with changes on 11 and 22 March",
    )


def _with_periods(method: ModuleType, analysis: Analysis = ARTICLE) -> Table:
    return stacked(*(method.results(analysis._replace(periods=each)) for each in PERIODS))


@check
def fig2() -> Evidence:
    """The daily counts with two fits, and the intervals on the rows of 18 to 25 March."""
    dates, _ = published("2020-03-08", "2020-03-27")
    yield Column("date", dates, "the caption")
    yield Column("new_cases", second.new_cases(ARTICLE), "the data file")
    yield Column("best_fit", second.refit(ARTICLE).means, METHOD, fitted=True)
    yield Column("fit_at_threshold", second.at_threshold(ARTICLE).means, METHOD, fitted=True)
    for day, analysis in TWO_CHANGES.items():
        for name in INTERVAL:
            column = np.pad(second.results(analysis)[name], (10, 2), constant_values=np.nan)
            yield Column(f"{name}_{day}", column, METHOD, fitted=True)


def _estimates(table: Table) -> Evidence:
    """The columns that the summary tables share."""
    yield Column("R0", table["r0"].round(2), METHOD)
    yield Column("R0/q", table["estimate"].round(2), METHOD)
    yield Column("Lower 95% limit", table["low"].round(2), METHOD)
    yield Column("Upper 95% limit", table["high"].round(2), METHOD)
    yield Column("Deviance against R0/q = 1", table["deviance"].round(1), METHOD)
    lost = 2 * (max(table["log_likelihood"]) - table["log_likelihood"])
    yield Column("Deviance against the best row", lost.round(1), METHOD)


@check
def table_dates() -> Evidence:
    """One row for each date of a single change."""
    yield Column("Date of the change", [f"{day} March" for day in range(15, 23)], "the caption")
    yield from _estimates(second.results(BY_DATE))


@check
def table_two_changes() -> Evidence:
    """One row for each pair of dates."""
    pairs = [f"{one} and {other}" for one in (11, 15) for other in range(18, 26)]
    yield Column("Changes, March", pairs, "the caption")
    yield from _estimates(stacked(*map(second.results, TWO_CHANGES.values())))


@check
def table_periods() -> Evidence:
    """One row for each choice of periods."""
    latent, infectious, shape = np.transpose(PERIODS)
    yield Column("Latent period (days)", latent, "the periods as stated")
    yield Column("Its gamma shape", shape, "the periods as stated")
    yield Column("Infectious period (days)", infectious, "the periods as stated")
    yield from _estimates(_with_periods(second))
