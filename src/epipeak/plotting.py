"""One style for every figure, and files whose bytes repeat."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import matplotlib.style
from cycler import cycler
from matplotlib.figure import Figure

from epipeak.tables import Table, read_table, write_table

# Okabe and Ito's palette, which stays distinct under the common colour blindnesses.
BLUE = "#0072B2"
RED = "#D55E00"
GREEN = "#009E73"
ORANGE = "#E69F00"
PURPLE = "#CC79A7"
COLOURS = (BLUE, RED, GREEN, PURPLE, ORANGE)
INK = "#222222"
GREY = "#777777"
COMPARTMENTS = {
    "susceptible": (BLUE, "--"),
    "exposed": (ORANGE, "-."),
    "infectious": (RED, "-"),
    "removed": (GREEN, ":"),
}
CIRCLES: dict[str, Any] = {"ls": "none", "marker": "o", "ms": 4, "mfc": "none", "mew": 0.9}
DIAMONDS: dict[str, Any] = CIRCLES | {"marker": "D"}
GUIDE: dict[str, Any] = {"color": GREY, "lw": 0.7, "zorder": 1}
R0 = r"$\mathcal{R}_0$"
# In inches. The paper prints a figure at this size, so that its lettering keeps 8 points or more.
ONE_PANEL = (4.8, 3.1)
TWO_PANELS = (6.5, 3.0)

_STYLE: Any = {
    "axes.prop_cycle": cycler(color=COLOURS),
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.titlelocation": "left",
    "axes.titlesize": 9,
    "axes.titley": 1.0,  # or each drawing would search for the title's place again
    "figure.dpi": 200,
    "font.size": 9,
    "legend.fontsize": 8,
    "legend.frameon": False,
    "lines.linewidth": 1.6,
    "svg.hashsalt": "epipeak",
}
_UNDATED: dict[str, Any] = {".pdf": {"CreationDate": None}, ".svg": {"Date": None}}


class Plot(NamedTuple):
    """A figure: `table` computes its data, and `draw` sees nothing but that table."""

    table: Callable[[], Table]
    draw: Callable[[Figure, Table], None]
    size: tuple[float, float] = ONE_PANEL


@contextmanager
def _styled(size: tuple[float, float]) -> Iterator[Figure]:
    # Resetting first keeps the user's matplotlibrc out of the figures.
    with matplotlib.style.context(_STYLE, after_reset=True), matplotlib.rc_context():
        matplotlib.rcParams["timezone"] = "UTC"
        yield Figure(figsize=size, layout="constrained")


def render(plot: Plot, table_file: Path, figure_files: list[Path]) -> None:
    """Write the table, then draw from what was written."""
    write_table(table_file, plot.table())
    draw(plot, table_file, figure_files)


def draw(plot: Plot, table_file: Path, figure_files: list[Path], *, truetype: bool = False) -> None:
    """Draw from a written table. With `truetype`, a PDF has TrueType fonts rather than Type 3."""
    with _styled(plot.size) as figure:
        if truetype:
            matplotlib.rcParams["pdf.fonttype"] = 42
        plot.draw(figure, read_table(table_file))
        # Laid out once for all formats: with an engine, each would be drawn twice.
        if engine := figure.get_layout_engine():
            engine.execute(figure)
        figure.set_layout_engine(None)
        for path in figure_files:
            path.parent.mkdir(parents=True, exist_ok=True)
            figure.savefig(path, metadata=_UNDATED.get(path.suffix))


def add_key(axes: Any, styles: Mapping[str, Mapping[str, Any]]) -> None:
    """Legend entries for line styles that every colour shares."""
    for label, style in styles.items():
        axes.plot([], [], color=INK, label=label, **style)
