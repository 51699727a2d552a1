"""One figure for each section of docs/extensions.md."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from articles.extensions.chance import random_peak_days, share_peaked_by
from articles.extensions.parameters import locked_down
from articles.france.parameters import FRANCE
from articles.peak_properties.parameters import seir
from articles.sir_peak.parameters import EXAMPLE, R0S, REMOVAL_RATE, sir
from epipeak import lauwerier_f
from epipeak.formulas import approximations, riccati, threshold
from epipeak.formulas.closed_forms import monotone_ratio
from epipeak.formulas.lockdown import contained_size, uncontained_size
from epipeak.models.lauwerier import logarithmic_term
from epipeak.plotting import (
    BLUE,
    CIRCLES,
    COLOURS,
    GREEN,
    GUIDE,
    INK,
    PURPLE,
    R0,
    RED,
    TWO_PANELS,
    Plot,
    add_key,
)
from epipeak.solvers.numerics import Real, slope
from epipeak.tables import Table, groups, stacked
from epipeak.verify import routes

DASHED: dict[str, Any] = {"ls": "--", "lw": 0.8}
POPULATIONS = (100, 1000, 10000)  # the exact curves of figure 2
POSITIONS = (0.1, 0.5, 1)  # the values of x in figure 3


def offset_table() -> Table:
    """Panel (a) has the constant against R0, and panel (b) the term that tends to it against N."""
    r0 = np.linspace(1.5, 6, 46)
    latent_period = np.array([[1], [3], [8]])
    # N = 10 is a placeholder: neither constant depends on it.
    sir_constant = lauwerier_f(r0) / sir(r0, 10).growth_rate
    seir_constant = seir(r0, 10, 1 / latent_period).peak_time_offset()

    models = seir(R0S[:, None], np.geomspace(10, 1e5, 9))
    leading_order = approximations.leading_order_peak_time(models)
    days, _ = routes.simulated_peaks(models)
    return stacked(
        {"panel": "a", "latent_period": 0.0, "r0": r0, "offset": sir_constant},
        {"panel": "a", "latent_period": latent_period, "r0": r0, "offset": seir_constant},
        {
            "panel": "b",
            "latent_period": 3,
            "r0": models.r0,
            "population": models.population,
            "offset": models.peak_time_offset(),
            "exact_term": models.peak_time() - leading_order,
            "simulated_term": days - leading_order,
        },
    )


def draw_offset(figure: Figure, table: Table) -> None:
    left, right = figure.subplots(1, 2)
    panels = dict(groups(table, "panel"))
    _draw_constants(left, panels["a"])
    _draw_convergence(right, panels["b"])


def _draw_constants(axes: Axes, table: Table) -> None:
    axes.axhline(0, **GUIDE)
    for latent_period, rows in groups(table, "latent_period"):
        if latent_period == 0:
            axes.plot(rows["r0"], rows["offset"], ":", color=INK, label="0 (SIR)")
        else:
            axes.plot(rows["r0"], rows["offset"], label=f"{latent_period:g}")
    axes.set(title="(a)", xlabel=f"Reproduction number {R0}", ylabel="Constant $C$ (days)")
    axes.legend(title="Latent period (days)", title_fontsize=8, loc="lower right")


def _draw_convergence(axes: Axes, table: Table) -> None:
    for colour, (r0, rows) in zip(COLOURS, groups(table, "r0"), strict=False):
        sizes = rows["population"]
        axes.semilogx(sizes, rows["exact_term"], color=colour, label=f"{R0} = {r0:g}")
        axes.semilogx(sizes, rows["simulated_term"], color=colour, **CIRCLES)
        axes.semilogx(sizes, rows["offset"], color=colour, **DASHED)
    add_key(axes, {"Simulation": CIRCLES, "Constant $C$": DASHED})
    axes.set(title="(b)", xlabel="Population $N$ (people)")
    axes.set(ylabel=r"Peak day less $(\ln N)/\lambda$ (days)")
    axes.legend(loc="center right", bbox_to_anchor=(1, 0.38))


def latest_peak_table() -> Table:
    """The peak day in units of √N infectious periods, against x = (R0 − 1)·√N."""
    x = np.linspace(0.4, 6, 57)
    table: dict[str, Real] = {"x": x}
    for population in POPULATIONS:
        unit = 1 / np.sqrt(population)
        table[f"N = {population}"] = REMOVAL_RATE * unit * sir(1 + x * unit, population).peak_time()

    # In these units the texts' formulas are the same for every N.
    unit = 0.01
    model = sir(1 + x * unit, unit**-2)
    texts_r0, texts_day = approximations.near_threshold_latest_peak(model)
    best_x, best_y = riccati.latest_peak_constants()
    return table | {
        "riccati": threshold.scaled_peak_time(x),
        "texts": REMOVAL_RATE * unit * approximations.near_threshold_peak_time(model),
        "best_x": best_x,
        "best_y": best_y,
        "texts_x": (texts_r0 - 1) / unit,
        "texts_y": REMOVAL_RATE * unit * texts_day,
    }


def draw_latest_peak(figure: Figure, table: Table) -> None:
    axes = figure.subplots()
    x = table["x"]
    for population in POPULATIONS:
        axes.plot(x, table[f"N = {population}"], label=f"Exact, $N$ = {population}")
    axes.plot(x, table["riccati"], "--", color=INK, label="Limit for large $N$")
    axes.plot(x, table["texts"], ":", color=INK, label="The texts' approximation")
    axes.plot(table["best_x"][0], table["best_y"][0], "o", color=INK, label="Maximum of the limit")
    texts_maximum = table["texts_x"][0], table["texts_y"][0]
    axes.plot(*texts_maximum, "D", color=INK, mfc="white", label="The texts' maximum")
    axes.set(xlabel=r"Distance from the threshold, $(\mathcal{R}_0-1)\sqrt{N}$", xlim=(0, 6))
    axes.set(ylabel=r"Peak time ($\sqrt{N}$ infectious periods)", ylim=(0, 1.1))
    axes.legend(loc="lower right", ncols=2, columnspacing=1)


def monotone_table() -> Table:
    r0 = 1 + np.geomspace(0.01, 99, 80)
    table: dict[str, Real] = {"r0": r0}
    for x in POSITIONS:
        table[f"r at x = {x}"] = monotone_ratio(x, r0)
    step = (r0 - 1) / 1e3
    table["slope_of_f"] = slope(lauwerier_f, r0, step)
    table["slope_of_first_term"] = slope(logarithmic_term, r0, step)
    return table


def draw_monotone(figure: Figure, table: Table) -> None:
    left, right = figure.subplots(1, 2)
    for x in POSITIONS:
        left.semilogx(table["r0"], table[f"r at x = {x}"], label=f"$x$ = {x}")
    left.set(title="(a)", xlabel=f"Reproduction number {R0}", ylabel="Ratio $r$", ylim=(0, 0.9))
    left.legend(loc="upper left", reverse=True)

    right.loglog(table["r0"], table["slope_of_f"], label="$f$")
    right.loglog(table["r0"], table["slope_of_first_term"], ":", color=RED, label="Its first term")
    right.set(title="(b)", xlabel=f"Reproduction number {R0}", ylabel=f"Slope against {R0}")
    right.legend()


def final_size_table() -> Table:
    """The exact final size, four formulas for it, and the ratio of each formula to it."""
    q_over_r0 = 1 + np.arange(-40, 41) / 400
    q = q_over_r0 * FRANCE.r0
    after = locked_down(1 / q_over_r0)
    exact = after.final_size()
    formulas = {
        "lower": FRANCE.cases + threshold.further_cases(after),
        "upper": FRANCE.cases + threshold.most_further_cases(after),
        "formula_14": contained_size(FRANCE.cases, FRANCE.r0, np.where(q_over_r0 > 1, q, np.nan)),
        "formula_15": np.where(
            q_over_r0 < 1, uncontained_size(FRANCE.population, FRANCE.r0, q), np.nan
        ),
    }
    table: dict[str, Real] = {"q_over_r0": q_over_r0, "exact": exact, **formulas}
    for name, size in formulas.items():
        table[f"{name}_ratio"] = size / exact
    square_root = threshold.threshold_size(FRANCE.population, FRANCE.r0, FRANCE.cases)
    table["square_root"] = np.where(q_over_r0 == 1, square_root, np.nan)
    return table


def draw_final_size(figure: Figure, table: Table) -> None:
    left, right = figure.subplots(1, 2)
    x = table["q_over_r0"]
    left.semilogy(x, table["exact"], color=INK, lw=0.9, zorder=3, label="Exact")
    right.axhline(1, **GUIDE)
    for name, label, colour, dashes in [
        ("lower", "Lower bound", BLUE, "-"),
        ("upper", "Upper bound", GREEN, "-."),
        ("formula_14", f"Article, $q$ > {R0}", RED, "--"),
        ("formula_15", f"Article, $q$ < {R0}", PURPLE, ":"),
    ]:
        left.semilogy(x, table[name], color=colour, ls=dashes, label=label)
        right.plot(x, table[f"{name}_ratio"], color=colour, ls=dashes, label=label)
    left.semilogy(
        x, table["square_root"], "o", color=INK, mfc="white", zorder=4, label="Square root"
    )
    left.set(title="(a)", ylabel="Final size (people)")
    right.set(title="(b)", ylabel="Ratio to the exact final size", ylim=(0.8, 1.2))
    left.legend(loc="lower left")
    for axes in (left, right):
        axes.set(xlabel=f"Reduction of contacts, $q/${R0}", xticks=[0.9, 0.95, 1, 1.05, 1.1])


def chance_table() -> Table:
    """The percentage of the epidemics that peak in each period of two days."""
    edges = np.arange(54, 101, 2, dtype=float)
    days = random_peak_days(EXAMPLE, 1000, np.random.default_rng(2020))
    counts, _ = np.histogram(days, edges)
    return {
        "day": edges[:-1] + 1,
        "simulated": 100 * counts / days.size,
        "law": 100 * np.diff(share_peaked_by(EXAMPLE, edges)),
        "peak_day": EXAMPLE.peak_time(),
        "estimate": approximations.leading_order_peak_time(EXAMPLE),
    }


def draw_chance(figure: Figure, table: Table) -> None:
    axes = figure.subplots()
    axes.plot(table["day"], table["simulated"], drawstyle="steps-mid", label="Simulated epidemics")
    axes.plot(table["day"], table["law"], color=INK, label="Law for large $N$", **CIRCLES)
    axes.axvline(table["peak_day"][0], color=RED, lw=0.9, label="Peak day without chance")
    axes.axvline(table["estimate"][0], color=RED, label=r"Estimate $(\ln N)/\lambda$", **DASHED)
    axes.set(xlabel="Peak day", ylabel="Share of epidemics (%)", ylim=(0, None))
    axes.legend()


FIGURES = {
    "1": Plot(offset_table, draw_offset, TWO_PANELS),
    "2": Plot(latest_peak_table, draw_latest_peak),
    "3": Plot(monotone_table, draw_monotone, TWO_PANELS),
    "4": Plot(final_size_table, draw_final_size, TWO_PANELS),
    "5": Plot(chance_table, draw_chance, (4.8, 2.4)),
}
