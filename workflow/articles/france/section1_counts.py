"""Section 1, the counts: three printed counts, three growth rates, and figure 1.

A growth rate λ is the slope of the least-squares line of ln(cumulative cases) against the day.
The counts are the health ministry's unless those of the agency, Santé publique France, are named.
"""

from dataclasses import replace
from datetime import date

import numpy as np
from scipy.optimize import brentq

from articles.france.parameters import (
    AFTER,
    AGENCY,
    BEFORE,
    EARLY,
    FIRST,
    FRANCE,
    LAST,
    LOCKDOWN,
    counts,
)
from articles.france.samples import published
from epipeak.audit.evidence import (
    Between,
    Column,
    Count,
    Evidence,
    Inequality,
    Number,
    Route,
    Shape,
    check,
)
from epipeak.cases.series import Series
from epipeak.models.growth import doubling_time
from epipeak.verify import chains

SIXTH_OF_MARCH = date(2020, 3, 6)
FIRST_COUNT = 13  # the text's own count for 25 February, as an input to its regression
PERIODS = (FIRST, SIXTH_OF_MARCH), BEFORE, AFTER
FROM_6_MARCH = SIXTH_OF_MARCH, LOCKDOWN

WHOSE = {"ministry": "the ministry's", AGENCY: "Santé publique France's"}
VERTEX = "the vertex of the sum of squares, which is a parabola in the slope"


def slope(points: Series, whose: str) -> Number:
    """The growth rate of daily counts, by a regression and by the definition of least squares."""
    start, end = points.dates[[0, -1]].tolist()
    at_vertex = chains.slope(np.arange(points.cases.size), points.cases)
    method = f"the least-squares slope of ln(cases) from {start} to {end}, on {whose} counts"
    return Number(points.line(start, end).rate, method, Route(at_vertex, VERTEX))


def growth(window: tuple[date, date], source: str = "ministry") -> Number:
    return slope(counts(source).between(*window), WHOSE[source])


def doubling(window: tuple[date, date], source: str = "ministry") -> Number:
    """The doubling time, as ln 2/λ and as the root of e^(λt) = 2."""
    rate = growth(window, source)
    assert rate.second
    other_rate = rate.second.value
    root = brentq(lambda days: np.exp(other_rate * days) - 2, 0, 100, xtol=1e-14)
    second = Route(root, "the root of e^(λt) = 2, with λ at the vertex of the sum of squares")
    return Number(doubling_time(rate.value), f"ln 2 divided by {rate.method}", second)


@check
def cases_25_february() -> Evidence:
    """The text prints one count for 25 February, but the two official series differ on that day.

    The claim does not hold: the ministry's series, which we use throughout, has another count. It
    is qualified rather than contradicted as long as the text's count lies between the two series.
    """
    ministry = counts().on(FIRST)
    agency = counts(AGENCY).on(FIRST)
    yield Count(ministry, "the ministry's count")
    yield Count(ministry, "the ministry's count", name="ministry")
    yield Count(agency, "Santé publique France's count", name="agency")
    yield Between("The text's count lies between the two official ones", agency, ministry)


@check
def cases_15_march() -> Evidence:
    """The text's count for 15 March. The claim does not hold: both series give a lower one."""
    yield Count(counts().on(LOCKDOWN), "the ministry's count")
    yield Count(counts(AGENCY).on(LOCKDOWN), "Santé publique France's count", name="official")


@check
def cases_27_march() -> Evidence:
    """The text's count for 27 March. It fails if it is not the published one."""
    yield Count(counts().on(LAST), "the ministry's count")


@check
def growth_early() -> Evidence:
    """The growth rate from 25 February to 15 March must round to the printed one.

    It must do so too with the text's own first and last counts in place of the ministry's. The
    rate on the agency's series is recorded beside it.
    """
    yield growth(EARLY)

    points = counts().between(*EARLY)
    cases = points.cases.copy()
    cases[0] = FIRST_COUNT
    cases[-1] = FRANCE.cases
    own = slope(replace(points, cases=cases), "the text's first and last and the ministry's other")
    yield replace(own, name="own_counts", alternative=True)
    yield replace(growth(EARLY, AGENCY), name="agency")


@check
def doubling_early() -> Evidence:
    """The doubling time from 25 February to 15 March must round to the text's, on both series."""
    yield doubling(EARLY)
    yield replace(doubling(EARLY, AGENCY), name="agency", alternative=True)


@check
def growth_before_lockdown() -> Evidence:
    """The growth rate from 7 to 15 March must round to the text's. We also try from 6 March."""
    yield growth(BEFORE)
    yield replace(growth(FROM_6_MARCH), name="from_6_march")


@check
def doubling_before_lockdown() -> Evidence:
    """The doubling time from 7 to 15 March must round to the text's. We also try from 6 March."""
    yield doubling(BEFORE)
    yield replace(doubling(FROM_6_MARCH), name="from_6_march")


@check
def growth_after_lockdown() -> Evidence:
    """The growth rate from 16 to 27 March must round to the text's."""
    yield growth(AFTER)


@check
def doubling_after_lockdown() -> Evidence:
    """The doubling time from 16 to 27 March must round to the text's."""
    yield doubling(AFTER)


def scatter(start: date, end: date) -> float:
    """The root mean square distance of ln(cases) from its regression line."""
    points = counts().between(start, end)
    fitted = counts().line(start, end).at(points.days_since(start))
    return float(np.sqrt(np.mean((np.log(points.cases) - fitted) ** 2)))


@check
def three_periods() -> Evidence:
    """The text sees three periods of ever slower growth: irregular, very regular, and regular.

    This fails if the slopes do not decrease, or if the counts do not scatter most about their line
    in the first period and least in the second.
    """
    over = "; ".join(f"{start} to {end}" for start, end in PERIODS)
    slopes = [counts().line(start, end).rate for start, end in PERIODS]
    yield Shape("Growth slows from each period to the next", slopes, "decreasing", over=over)

    first, second, third = (scatter(start, end) for start, end in PERIODS)
    # Each side that is a list is compared entry by entry with the other side.
    yield Inequality("The first period scatters most", [second, third], first, over=over)
    yield Inequality("The second period scatters least", second, [first, third], over=over)


@check
def fig1() -> Evidence:
    """The counts of figure 1, read anew from the data file, and its three regression lines."""
    dates, cases = published("2020-02-25", "2020-03-27")
    days = np.arange(dates.size)
    yield Column("date", dates, "the caption")
    yield Column("cases", cases, "the data file")
    yield Column("ln_cases", np.log(cases), "the data file")

    for start, end in (
        ("2020-02-25", "2020-03-15"),
        ("2020-03-07", "2020-03-15"),
        ("2020-03-16", "2020-03-27"),
    ):
        inside = (dates >= start) & (dates <= end)
        rate = chains.slope(days[inside], cases[inside])
        intercept = np.mean(np.log(cases[inside]) - rate * days[inside])
        line = intercept + rate * days
        yield Column(f"line {start} to {end}", np.where(inside, line, np.nan), VERTEX)
        yield Column(f"rate {start} to {end}", np.where(inside, rate, np.nan), VERTEX)
