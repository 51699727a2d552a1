"""The ranking of the inputs, and the tables of ranges."""

from dataclasses import replace

from matplotlib.figure import Figure

from articles.robustness import scenarios
from epipeak.plotting import BLUE, GUIDE, INK, R0, Plot
from epipeak.tables import Table, groups

AXES = {
    "growth_rate": r"Growth rate $\lambda$ (per day)",
    "r0": f"Reproduction number {R0}",
    "final_size": r"Final size $R(\infty)$ (cases)",
    "q": "Fitted reduction $q$",
}
FORMATS = {"growth_rate": ".3f", "r0": ".2f", "final_size": ".0f", "q": ".2f"}


def draw_ranking(figure: Figure, table: Table) -> None:
    inputs = dict(groups(table, "input"))
    baseline = inputs.pop("baseline")
    panels = figure.subplots(1, len(AXES), sharey=True)
    for axes, (result, label) in zip(panels, AXES.items(), strict=True):
        for y, rows in enumerate(inputs.values()):
            values = rows[result]
            (bar,) = axes.barh(
                y, values.max() - values.min(), 0.55, values.min(), color=BLUE, alpha=0.45
            )
            (dots,) = axes.plot(values, [y] * len(values), "o", ms=3, color=INK)
        line = axes.axvline(baseline[result][0], ls="--", **GUIDE)
        axes.use_sticky_edges = False
        axes.margins(x=0.08)
        axes.set_xlabel(label, size=9)
    panels[0].set_yticks(range(len(inputs)), [name[0].upper() + name[1:] for name in inputs])
    panels[0].invert_yaxis()
    labels = ["Range", "Case tried", "Baseline"]
    figure.legend([bar, dots, line], labels, loc="outside upper right", ncols=3)


def ranges_table() -> Table:
    inputs = scenarios.by_input()

    def span(rows: Table, result: str) -> str:
        ends = (f"{end:{FORMATS[result]}}" for end in (rows[result].min(), rows[result].max()))
        return " to ".join(dict.fromkeys(ends))

    spans = {result: [span(rows, result) for rows in inputs.values()] for result in AXES}
    return {"input": list(inputs), **spans}


def count_model_table() -> Table:
    outbreaks = [replace(scenarios.outbreak(), growth_rate=x) for x in scenarios.count_model()]
    results = [scenarios.analyse(outbreak)._asdict() for outbreak in outbreaks]
    columns = {name: [f"{result[name]:{FORMATS[name]}}" for result in results] for name in AXES}
    return {"growth rate taken": ["estimate", "lower 95% limit", "upper 95% limit"], **columns}


FIGURES = {"1": Plot(scenarios.scenarios, draw_ranking, (9.6, 3.4))}
TABLES = {"ranges": ranges_table, "count_model": count_model_table}
