"""Each series in the extensions' figures is the column that its label names."""

import numpy as np
from numpy.testing import assert_array_equal

from drawn import drawn


def assert_shows(series, expected):
    """`expected` maps each panel and label to its points. Only a level guide may have no label."""
    labelled = [line for line in series if line.label and line.x.size]
    assert sorted((line.panel, line.label) for line in labelled) == sorted(expected)
    for line in labelled:
        assert_array_equal([line.x, line.y], expected[line.panel, line.label], err_msg=line.label)


def unlabelled(series):
    return [(line.panel, *set(line.y)) for line in series if not line.label]


def test_the_seir_constant(tmp_path):
    table, series = drawn("extensions", "1", tmp_path)

    def points(panel, by, value, x, y):
        rows = (table["panel"] == panel) & (table[by] == value)
        return table[x][rows], table[y][rows]

    periods = {"0 (SIR)": 0, "1": 1, "3": 3, "8": 8}
    r0s = {rf"$\mathcal{{R}}_0$ = {r0:g}": r0 for r0 in (1.5, 2, 3)}
    assert_shows(
        series,
        {(0, k): points("a", "latent_period", v, "r0", "offset") for k, v in periods.items()}
        | {(1, k): points("b", "r0", v, "population", "exact_term") for k, v in r0s.items()},
    )

    # The other lines take their R0 from their colour, and their column from their style.
    styles = {line.label: line.style for line in series}
    others = {line.style: line for line in series if line.panel == 1 and not line.label}
    for label, r0 in r0s.items():
        for key, column in {"Simulation": "simulated_term", "Constant $C$": "offset"}.items():
            line = others.pop((styles[label][0], *styles[key][1:]))
            assert_array_equal([line.x, line.y], points("b", "r0", r0, "population", column))
    assert not others


def test_the_latest_peak(tmp_path):
    table, series = drawn("extensions", "2", tmp_path)
    curves = {f"Exact, $N$ = {n}": f"N = {n}" for n in (100, 1000, 10000)}
    curves |= {"Limit for large $N$": "riccati", "The texts' approximation": "texts"}
    maxima = {"Maximum of the limit": "best", "The texts' maximum": "texts"}
    assert_shows(
        series,
        {(0, label): (table["x"], table[name]) for label, name in curves.items()}
        | {(0, k): (table[f"{v}_x"][:1], table[f"{v}_y"][:1]) for k, v in maxima.items()},
    )
    assert not unlabelled(series)


def test_f_increases(tmp_path):
    table, series = drawn("extensions", "3", tmp_path)
    columns = {(0, f"$x$ = {x}"): f"r at x = {x}" for x in (0.1, 0.5, 1)}
    columns[1, "$f$"] = "slope_of_f"
    columns[1, "Its first term"] = "slope_of_first_term"
    assert_shows(series, {key: (table["r0"], table[name]) for key, name in columns.items()})
    assert not unlabelled(series)


def test_the_final_size(tmp_path):
    table, series = drawn("extensions", "4", tmp_path)
    names = {"Lower bound": "lower", "Upper bound": "upper"}
    names[r"Article, $q$ > $\mathcal{R}_0$"] = "formula_14"
    names[r"Article, $q$ < $\mathcal{R}_0$"] = "formula_15"
    columns = {(0, "Exact"): "exact", (0, "Square root"): "square_root"}
    for label, name in names.items():
        columns |= {(0, label): name, (1, label): f"{name}_ratio"}
    assert_shows(series, {key: (table["q_over_r0"], table[name]) for key, name in columns.items()})
    assert unlabelled(series) == [(1, 1)]
    assert np.all((table["lower"] < table["exact"]) & (table["exact"] < table["upper"]))
    # One legend serves both panels.
    assert len({(line.label, line.style) for line in series if line.label in names}) == len(names)


def test_chance(tmp_path):
    table, series = drawn("extensions", "5", tmp_path)
    assert_shows(
        series,
        {
            (0, "Simulated epidemics"): (table["day"], table["simulated"]),
            (0, "Law for large $N$"): (table["day"], table["law"]),
            (0, "Peak day without chance"): (table["peak_day"][:2], [0, 1]),
            (0, r"Estimate $(\ln N)/\lambda$"): (table["estimate"][:2], [0, 1]),
        },
    )
