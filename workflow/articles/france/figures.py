"""The four figures: the counts, the two phases, the final size against q, and the fit of q."""

from functools import partial

import numpy as np
from matplotlib.figure import Figure

from articles.france.parameters import (
    AFTER,
    BEFORE,
    DAY,
    EARLY,
    FIRST,
    FRANCE,
    LAST,
    LOCKDOWN,
    counts,
)
from epipeak.cases import plots
from epipeak.formulas.lockdown import contained_size, uncontained_size
from epipeak.models import lockdown
from epipeak.plotting import (
    CIRCLES,
    COMPARTMENTS,
    DIAMONDS,
    GREEN,
    GUIDE,
    R0,
    RED,
    TWO_PANELS,
    Plot,
)
from epipeak.tables import Table
from epipeak.verify.routes import simulated_end

LABELS = {"exposed": "Exposed, $E$", "infectious": "Infectious, $I$", "removed": "Removed, $R$"}
CLOSURES = "Schools and public\nplaces close"


def cases_table() -> Table:
    return plots.cases_table(counts().between(FIRST, LAST), [EARLY, BEFORE, AFTER])


def two_phase_table() -> Table:
    """Panel (a) shows 60 days by half days, and panel (b) goes on to day 120."""
    model = FRANCE.model()
    days = np.sort([*np.arange(0.5, 60, 0.5), DAY, *np.arange(60, 121)])
    run = lockdown.two_phase_run(model, DAY, np.inf, days)
    shown = days <= 60
    return {
        "day": days,
        "exposed": np.where(shown, run.exposed, np.nan),
        "infectious": np.where(shown, run.infectious, np.nan),
        "removed": np.where(shown, run.removed, np.nan),
        "lockdown_day": DAY,
        "ratio_if_locked_down": lockdown.final_ratio(model, days),
        "r0": model.r0,
    }


def draw_two_phases(figure: Figure, table: Table) -> None:
    left, right = figure.subplots(1, 2)
    for name, label in LABELS.items():
        colour, dashes = COMPARTMENTS[name]
        left.plot(table["day"], table[name], color=colour, ls=dashes, label=label)
    left.axvline(table["lockdown_day"][0], ls="--", label="Contacts stop", **GUIDE)
    left.set(title="(a)", xlabel="Time (days)", ylabel="People", xlim=(0, 60), ylim=0)
    left.legend(loc="upper left")

    right.plot(table["day"], table["ratio_if_locked_down"], label="Two-phase model")
    right.axhline(table["r0"][0], ls="--", label=R0, **GUIDE)
    right.set(title="(b)", xlabel="Day on which contacts stop", xlim=(0, 120))
    right.set(ylabel="Final size / cases counted so far", ylim=(0, 6))
    right.legend()


def final_size_table() -> Table:
    q = np.arange(100, 401, 2) / 100
    r0 = FRANCE.r0
    population = FRANCE.population
    after = lockdown.lock_down(FRANCE.model(), DAY, q)
    simulated = simulated_end(after).removed
    contained = np.where(q > r0, contained_size(after.removed, r0, q), np.nan)
    uncontained = np.where(q < r0, uncontained_size(population, r0, q), np.nan)
    return {
        "q": q,
        "ln_share_model": np.log(simulated / population),
        "ln_share_formula_14": np.log(contained / population),
        "ln_share_equation_15": np.log(uncontained / population),
        "r0": r0,
    }


def draw_final_sizes(figure: Figure, table: Table) -> None:
    axes = figure.subplots()
    q = table["q"]
    axes.plot(q, table["ln_share_model"], label="Two-phase model, simulated")

    # Markers go on every fourth point, but on every point near the threshold, where they part.
    marked = (np.arange(q.size) % 4 == 0) | (np.abs(q - table["r0"]) < 0.05)
    contained = table["ln_share_formula_14"][marked]
    axes.plot(q[marked], contained, color=RED, label=f"Approximation, $q$ > {R0}", **CIRCLES)
    uncontained = table["ln_share_equation_15"][marked]
    axes.plot(q[marked], uncontained, color=GREEN, label=f"Approximation, $q$ < {R0}", **DIAMONDS)

    axes.axvline(table["r0"][0], ls="--", label=f"$q$ = {R0}", **GUIDE)
    axes.set(xlabel="Factor $q$ by which contacts are divided")
    axes.set(ylabel="ln(share infected in the end)")
    axes.legend()


def reductions_table() -> Table:
    return plots.reductions_table(counts().between(BEFORE[0], LAST), FRANCE, LOCKDOWN)


FIGURES = {
    "1": Plot(cases_table, plots.draw_cases, TWO_PANELS),
    "2": Plot(two_phase_table, draw_two_phases, TWO_PANELS),
    "3": Plot(final_size_table, draw_final_sizes),
    "4": Plot(reductions_table, partial(plots.draw_reductions, event=CLOSURES)),
}
