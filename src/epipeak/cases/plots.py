"""Figures 1 and 4 of the French article for any series of cases, and the likelihood's fit.

Each figure has a function that computes its table and another that draws that table.
"""

from collections.abc import Iterable
from datetime import date
from itertools import cycle

import numpy as np
from matplotlib.axes import Axes
from matplotlib.dates import AutoDateLocator, DateFormatter, DayLocator
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter
from scipy.special import nbdtrik

from epipeak.cases.series import Days, Series
from epipeak.models.likelihood import Likelihood
from epipeak.models.lockdown import REDUCTIONS, Outbreak
from epipeak.plotting import BLUE, CIRCLES, COLOURS, GREEN, GUIDE, INK, RED
from epipeak.tables import Table

FITTED = " (fitted)"
_PLAIN_NUMBER = "{x:,.10g}"  # an exponent would be too small to read in print


def cases_table(series: Series, windows: Iterable[tuple[date, date]]) -> Table:
    """The counts, and for each window its regression line and that line's slope."""
    table = {"date": series.dates.astype(str), "cases": series.cases}
    table["ln_cases"] = np.log(series.cases)
    for start, end in windows:
        line = series.line(start, end)
        days = series.days_since(start)
        inside = (days >= 0) & (days <= (end - start).days)
        table[f"line {start} to {end}"] = np.where(inside, line.at(days), np.nan)
        table[f"rate {start} to {end}"] = np.where(inside, line.rate, np.nan)
    return table


def draw_cases(figure: Figure, table: Table) -> None:
    """Draw a `cases_table`: the counts on the left, and their logarithm on the right."""
    left, right = figure.subplots(1, 2)
    dates = table["date"].astype("datetime64[D]")
    left.plot(dates, table["cases"], color=INK, label="Confirmed cases", **CIRCLES)
    left.set(title="(a)", ylabel="Cumulative cases (people)")
    right.plot(dates, table["ln_cases"], color=INK, label="Confirmed cases", **CIRCLES)
    right.set(title="(b)", ylabel="ln(cumulative cases)")

    windows = [name.removeprefix("line ") for name in table if name.startswith("line ")]
    for colour, window in zip((RED, BLUE, GREEN), windows, strict=False):
        line = table[f"line {window}"]
        inside = ~np.isnan(line)
        rate = table[f"rate {window}"][inside][0]
        label = rf"{_span(dates[inside])}: $\lambda$ = {rate:.3f}/day"
        right.plot(dates[inside], line[inside], color=colour, label=label)

    # Leave room under the curve for the legend, which names only the regression lines.
    bottom, top = right.get_ylim()
    right.set_ylim(bottom - 0.15 * (top - bottom), top)
    right.legend(handles=right.lines[1:], loc="lower right", handlelength=1.2)
    left.legend(loc="upper left")
    left.yaxis.set_major_formatter(_PLAIN_NUMBER)
    _date_axis(left, dates)
    _date_axis(right, dates)


def reductions_table(
    series: Series,
    outbreak: Outbreak | None,
    lockdown: date,
    fitted: float | Iterable[float] | None = None,
    reductions: Iterable[float] = REDUCTIONS,
) -> Table:
    """The counts, and the model's counts if contacts are divided by q on the day `lockdown`.

    There is a column for each q among `reductions`, and one for the `fitted` q if it is given.
    """
    if isinstance(fitted, Iterable):  # release 0.1 took the list of q in this place
        return reductions_table(series, outbreak, lockdown, reductions=fitted)
    days = series.days_since(lockdown)
    table = {"date": series.dates.astype(str), "day": days, "cases": series.cases}
    if outbreak:
        table |= {f"q = {q:.3g}": outbreak.cases_on(days, q) for q in reductions}
        if fitted is not None:
            table[f"q = {fitted:.3g}{FITTED}"] = outbreak.cases_on(days, fitted)
    return table


def draw_reductions(figure: Figure, table: Table, event: str = "Contacts reduced") -> None:
    """Draw a `reductions_table`. The legend calls the day of the change `event`."""
    axes = figure.subplots()
    dates = table["date"].astype("datetime64[D]")
    colours = cycle(COLOURS)
    runs = [name for name in table if name.startswith("q = ")]
    for name in runs:
        label = "Model, " + name.replace("q", "$q$").replace("inf", "∞")
        if name.endswith(FITTED):
            axes.plot(dates, table[name], label=label, color=INK, ls="--")
        else:
            axes.plot(dates, table[name], label=label, color=next(colours))
    axes.plot(dates, table["cases"], color=INK, label="Confirmed cases", **CIRCLES)
    day_of_change = dates[0] - int(table["day"][0])
    axes.axvline(day_of_change, ls="--", label=event, **GUIDE)
    axes.set(ylabel="Cumulative cases (people, log scale)", yscale="log")
    axes.yaxis.set_major_locator(LogLocator(subs=(1, 3), numticks=20))
    axes.yaxis.set_major_formatter(_PLAIN_NUMBER)
    axes.yaxis.set_minor_formatter(NullFormatter())
    _date_axis(axes, dates)
    axes.legend(loc="lower right")


def new_cases_table(series: Series, likelihood: Likelihood | None) -> Table:
    """The new cases, with the fitted mean and the band that should hold 95% of them."""
    table = {"date": series.dates.astype(str), "new_cases": np.diff(series.cases, prepend=np.nan)}
    if likelihood:
        fit = likelihood.best
        chances = fit.sizes / (fit.sizes + fit.means)
        low, high = np.ceil(nbdtrik([[0.025], [0.975]], fit.sizes, chances))
        for name, values in {"mean": fit.means, "low": low, "high": high}.items():
            table[name] = np.append(np.nan, values)
        table["last_change"] = np.array(str(date.fromordinal(int(likelihood.changes[-1]))))
    return table


def draw_new_cases(figure: Figure, table: Table) -> None:
    """Draw a `new_cases_table`."""
    axes = figure.subplots()
    dates = table["date"].astype("datetime64[D]")
    axes.plot(dates, table["new_cases"], color=INK, label="New cases", **CIRCLES)
    if "mean" in table:
        axes.plot(dates, table["mean"], color=BLUE, label="Fitted mean")
        band = table["low"], table["high"]
        axes.fill_between(dates, *band, color=BLUE, alpha=0.2, lw=0, label="95% of counts")
        axes.axvline(
            table["last_change"].astype(dates.dtype)[0], ls="--", label="Last change", **GUIDE
        )
    axes.set_ylabel("New cases (people)")
    axes.yaxis.set_major_formatter(_PLAIN_NUMBER)
    _date_axis(axes, dates)
    figure.legend(loc="outside upper center", ncols=4, columnspacing=1, handlelength=1.2)


def _span(dates: Days) -> str:
    first, last = dates[[0, -1]].tolist()
    return f"{first.day} {first:%b} – {last.day} {last:%b}"


def _date_axis(axes: Axes, dates: Days) -> None:
    first, last = dates[[0, -1]].tolist()
    years = f"{first.year}" if first.year == last.year else f"{first.year}–{last.year}"
    locator = AutoDateLocator(minticks=3, maxticks=6, interval_multiples=False)
    # Over a few days it would choose hours, whose labels would repeat.
    axes.xaxis.set_major_locator(locator if (last - first).days > 3 else DayLocator())
    axes.xaxis.set_major_formatter(DateFormatter("%d %b" if (last - first).days < 330 else "%b %Y"))
    axes.tick_params(labelsize=8)
    axes.set_xlabel(f"Date ({years})")
