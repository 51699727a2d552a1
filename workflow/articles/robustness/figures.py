"""The three figures and the six summary tables."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.dates import DateFormatter
from matplotlib.figure import Figure

from articles.france.parameters import BEFORE, LAST, counts
from articles.robustness import least_squares_fits as least_squares
from articles.robustness import likelihood_fits as fits
from articles.robustness.likelihood_fits import ARTICLE, LATER_TWO, PERIODS, TWO_CHANGES, march
from epipeak.plotting import BLUE, CIRCLES, GREEN, GUIDE, INK, R0, RED, TWO_PANELS, Plot
from epipeak.solvers.numerics import Array
from epipeak.tables import Table, groups, stacked

# For each result, its header in a summary table and its format there.
LEAST_SQUARES = {
    "growth_rate": ("Growth rate (per day)", ".3f"),
    "r0": ("R0", ".2f"),
    "final_size": ("Final size had all contacts stopped", ".0f"),
    "q": ("Fitted q", ".2f"),
    "misfit": ("Misfit", ".3f"),
}
LIKELIHOOD = {
    "r0": ("R0", ".2f"),
    "estimate": ("R0/q", ".2f"),
    "low": ("Lower 95% limit", ".2f"),
    "high": ("Upper 95% limit", ".2f"),
    "deviance": ("Deviance against R0/q = 1", ".1f"),
    "lost": ("Deviance against the best row", ".1f"),
}
PANELS = {
    "r0": f"Reproduction\nnumber {R0}",
    "q": "Fitted reduction\nin contacts $q$",
    "final_size": "Final size with no\ncontacts (cases)",
    "misfit": "Misfit",
}


def draw_ranking(figure: Figure, table: Table) -> None:
    inputs = dict(groups(table, "input"))
    baseline = inputs.pop("baseline")
    panels = figure.subplots(1, len(PANELS))
    for axes, (result, label) in zip(panels, PANELS.items(), strict=True):
        for y, rows in enumerate(inputs.values()):
            values = rows[result]
            bar = axes.hlines(y, values.min(), values.max(), BLUE, lw=9, alpha=0.45)
            (dots,) = axes.plot(values, np.full(values.size, y), "o", ms=2.5, color=INK)
        line = axes.axvline(baseline[result][0], ls="--", **GUIDE)
        axes.margins(x=0.1)
        axes.set(ylim=(len(inputs) - 0.4, -0.6), yticks=[])
        axes.set_xlabel(label, size=8)
        axes.tick_params(labelsize=8)
    panels[0].set_yticks(range(len(inputs)), [name[0].upper() + name[1:] for name in inputs])
    labels = ["Range", "Case tried", "The article's choices"]
    figure.legend([bar, dots, line], labels, loc="outside upper right", ncols=3)


def _column_from(first: int, values: Array, dates: Any) -> Array:
    """The daily `values` from day `first` of March, with empty cells on the other `dates`."""
    before = np.sum(dates < np.datetime64(march(first)))
    return np.pad(values, (before, dates.size - values.size - before), constant_values=np.nan)


def likelihood_table() -> Table:
    dates = counts().between(BEFORE[0], LAST).dates[1:]
    fitted = fits.likelihood(ARTICLE)
    table = {
        "date": dates.astype(str),
        "new_cases": fitted.cases,
        "best_fit": fitted.best.means[0],
        "fit_at_threshold": fitted.given(1).means[0],
    }
    for day, analysis in TWO_CHANGES.items():
        for name in ("estimate", "low", "high"):
            table[f"{name}_{day}"] = _column_from(18, fits.results(analysis)[name], dates)
    return table


def draw_likelihood(figure: Figure, table: Table) -> None:
    left, right = figure.subplots(1, 2)
    dates = table["date"].astype("datetime64[D]")
    left.plot(dates, table["new_cases"], color=INK, label="Confirmed cases", **CIRCLES)
    left.plot(dates, _rounded(table["best_fit"]), color=BLUE, label="Best fit")
    at_threshold = _rounded(table["fit_at_threshold"])
    left.plot(dates, at_threshold, "--", color=RED, label=f"Best with {R0}/$q$ = 1")
    left.axvline(np.datetime64(march(15)), ls=":", label="Closures, 15 March", **GUIDE)
    left.set(title="(a) Contacts fall on 15 March", ylabel="New cases per day (log scale)")
    _log_axis(left, [200, 500, 1000, 2000, 4000])
    _date_axis(left, dates[::7])
    left.legend(loc="lower right")

    days = np.arange(8, 28)
    for day, shift, marker, colour in ((11, -0.13, "o", BLUE), (15, 0.13, "s", GREEN)):
        label = f"First change on {day} March"
        right.plot(days + shift, table[f"estimate_{day}"], marker, ms=4, color=colour, label=label)
        right.vlines(days + shift, table[f"low_{day}"], table[f"high_{day}"], colour)
    right.axhline(1, ls="--", lw=1, color=RED, label="Growth just stops")
    right.set(title="(b) Contacts change twice", xlabel="Day of the second change (March 2020)")
    right.set(ylabel="Last reproduction number", xticks=range(18, 26))
    right.legend(loc="upper left")


def afterwards_table() -> Table:
    table = least_squares.afterwards()
    dates = table["date"].astype("datetime64[D]")
    fitted = fits.likelihood(LATER_TWO)
    row = fitted.best.log_likelihood.argmax()
    daily = {
        "new_cases": fitted.cases,
        "new_cases_in_run": np.diff(table["q = 1.7"])[: fitted.cases.size],
        "later_fit": fitted.best.means[row],
    }
    columns = {name: _column_from(8, values, dates) for name, values in daily.items()}
    return {**table, **columns, "later_change": str(march(LATER_TWO.changes[row]))}


def draw_afterwards(figure: Figure, table: Table) -> None:
    left, right = figure.subplots(1, 2)
    dates = table["date"].astype("datetime64[D]")
    seen = table["seen"] == "by the article"
    small = CIRCLES | {"ms": 3, "mew": 0.7}
    for axes, counted, run in (
        (left, "cases", "q = 1.7"),
        (right, "new_cases", "new_cases_in_run"),
    ):
        axes.plot(dates[seen], table[counted][seen], color=INK, label="Counts to 27 March", **small)
        axes.plot(dates[~seen], table[counted][~seen], color=RED, label="Later counts", **small)
        axes.plot(dates, table[run], "--", color=GREEN, label="Our extrapolation with $q$ = 1.7")
    right.plot(dates, _rounded(table["later_fit"]), color=BLUE, label="Fit to 24 April")
    change = np.datetime64(table["later_change"][0])
    right.axvline(change, ls=":", label="Fitted second change", **GUIDE)
    left.set(title="(a) Cumulative cases", ylabel="Confirmed cases (log scale)")
    right.set(title="(b) Daily cases", ylabel="New cases per day (log scale)")
    _log_axis(left, [1000, 10000, 100000])
    _log_axis(right, [300, 1000, 3000, 10000])
    _date_axis(left, dates[::14])
    _date_axis(right, dates[:-1:14])
    figure.legend(*right.get_legend_handles_labels(), loc="outside lower center", ncols=3)


def _rounded(fitted_cases: Array) -> Array:
    """A fit's last digits depend on the processor, and on a straight line they can tint a pixel."""
    return fitted_cases.round(2)


def _log_axis(axes: Axes, ticks: list[int]) -> None:
    axes.set_yscale("log")
    axes.set_yticks(ticks, [f"{tick:,}" for tick in ticks])
    axes.minorticks_off()


def _date_axis(axes: Axes, ticks: Any) -> None:
    axes.set(xticks=ticks, xlabel="Date (2020)")
    axes.xaxis.set_major_formatter(DateFormatter("%d %b"))


def _formatted(table: Table, columns: Mapping[str, tuple[str, str]]) -> dict[str, list[str]]:
    formatted = {}
    for result, (header, form) in columns.items():
        formatted[header] = [f"{value:{form}}" for value in table[result]]
    return formatted


def _estimates(*analyses: fits.Analysis) -> Table:
    results = stacked(*map(fits.results, analyses))
    heights = results["log_likelihood"]
    return _formatted({**results, "lost": 2 * (heights.max() - heights)}, LIKELIHOOD)


def dates_table() -> Table:
    dates = [f"{day} March" for day in fits.BY_DATE.changes]
    return {"Date of the change": dates, **_estimates(fits.BY_DATE)}


def two_changes_table() -> Table:
    pairs = [f"{one} and {other}" for one, each in TWO_CHANGES.items() for other in each.changes]
    return {"Changes, March": pairs, **_estimates(*TWO_CHANGES.values())}


def periods_table() -> Table:
    return {
        "Latent period (days)": [periods.latent_days for periods in PERIODS],
        "Its gamma shape": [periods.latent_shape for periods in PERIODS],
        "Infectious period (days)": [periods.infectious_days for periods in PERIODS],
        **_estimates(*(ARTICLE._replace(periods=periods) for periods in PERIODS)),
    }


def _span(values: Array, form: str) -> str:
    least = f"{values.min():{form}}"
    most = f"{values.max():{form}}"
    return least if least == most else f"{least} to {most}"


def ranges_table() -> Table:
    inputs = dict(groups(least_squares.one_at_a_time(), "input"))
    table = {"Input changed": list(inputs)}
    for result, (header, form) in LEAST_SQUARES.items():
        table[header] = [_span(rows[result], form) for rows in inputs.values()]
    return table


def reversals_table() -> Table:
    table = least_squares.one_at_a_time()
    rows = {name: column[table["q"] > table["r0"]] for name, column in table.items()}
    names = {"Input changed": rows["input"], "Changed to": rows["case"]}
    return {**names, **_formatted(rows, LEAST_SQUARES)}


def count_model_table() -> Table:
    results = least_squares.results(least_squares.count_model_scenarios())
    taken = ["estimate", "lower 95% limit", "upper 95% limit"]
    return {"Growth rate taken": taken, **_formatted(results, LEAST_SQUARES)}


FIGURES = {
    "1": Plot(least_squares.one_at_a_time, draw_ranking, (6.5, 3.3)),
    "2": Plot(likelihood_table, draw_likelihood, TWO_PANELS),
    "3": Plot(afterwards_table, draw_afterwards, (6.5, 3.3)),
}
TABLES = {
    "dates": dates_table,
    "two_changes": two_changes_table,
    "periods": periods_table,
    "ranges": ranges_table,
    "reversals": reversals_table,
    "count_model": count_model_table,
}
