"""The mutation engine, on a toy article whose mutants have known outcomes."""

import ast
import os
import subprocess
import sys
from pkgutil import resolve_name
from types import SimpleNamespace

import numpy as np
import pytest

from epipeak import project
from epipeak.audit import mutations
from epipeak.audit.mutations import catalogue, code, generated, trials
from epipeak.audit.mutations.subjects import moves
from epipeak.files import InputError, read_json
from epipeak.tables import read_rows

FIGURES = """\
import os
from functools import cache
import numpy as np
from epipeak.plotting import Plot
SCALE = 3 * 2
@cache
def held():
    return 4 + 1
def spin():
    while 1 > 2:
        pass
    return 0
def first():
    x = np.arange(1.0, 4)
    return {"x": SCALE * x, "held": held(), "same": x * 1, "fixed": spin()}
def second():
    os._exit(3) if 1 == 2 else None
    np.empty(2**14 // 2**14)
    return {"free": [7 - 2], "held": held(), "finite": 1 / (2 + 2)}
def draw(figure, table):
    return 1 + 1
FIGURES = {"1": Plot(first, draw), "2": Plot(second, draw)}
"""
FIGURE_CHECKS = """\
from epipeak.audit.evidence import Column, check
@check
def fig1(table):
    yield Column("x", [6, 12, 18], "by hand")
    yield Column("held", table["held"], "itself")
    yield Column("same", [1, 2, 3], "by hand")
    yield Column("fixed", 0, "by hand")
@check
def fig2(table):
    yield Column("free", table["free"], "itself")
    yield Column("held", 5, "by hand")
    yield Column("finite", 0.25, "by hand")
"""
CHECKS = """\
import numpy as np
from epipeak.audit.evidence import Count, Identity, check
from epipeak.formulas.approximations import mean_wait, peak_fraction
from epipeak.project import WORKFLOW
@check
def wait():
    yield Identity("1/b", mean_wait(0.25), 4, over="b")
@check
def height():
    yield Identity("h", peak_fraction(np.e), 1 - 2 / np.e, over="R0")
@check
def count():
    yield Count(float(np.loadtxt(WORKFLOW / "data" / "toy.csv")), "read")
@check
def circular():
    yield Identity("1/b", mean_wait(0.25), mean_wait(0.25), over="b")
"""
CLAIMS = "claims:\n" + "".join(
    f"- {{id: {name}, locations: [a], statement: b, expected: reproduced}}\n"
    for name in ("wait", "height", "count, printed: '12'", "circular")
)
# As in release 0.1, where the approximations were among the models.
MOVED = "mistake: a, file: src/epipeak/models/approximations.py, old: return 1 / rate"
CATALOGUE = f"""\
mutations:
- {{id: wait_is_rate, {MOVED}, new: return rate}}
- {{id: only_crashes, {MOVED}, new: return 1 / 0}}
- {{id: miscounted, mistake: a, file: workflow/data/toy.csv, old: '12', new: '21'}}
"""


@pytest.fixture(scope="module")
def toy(tmp_path_factory):
    workflow = tmp_path_factory.mktemp("toy")
    folder = workflow / "articles" / "toy"
    for path, text in {
        folder / "article.yaml": "{title: a, citation: b, figures: {'1': [], '2': []}}",
        folder / "claims.yaml": CLAIMS,
        folder / "checks.py": CHECKS,
        folder / "figures.py": FIGURES,
        folder / "figure_checks.py": FIGURE_CHECKS,
        folder / "mutations.yaml": CATALOGUE,
        workflow / "data" / "toy.csv": "12\n",
    }.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(project, "WORKFLOW", workflow)
        patch.setattr(trials, "GRACE", 0.5)
        patch.setattr(sys, "path", sys.path[:])
        yield folder


def run(folder, sample=None, workers=1, only=()):
    files = {name: folder / f"{name}.txt" for name in ("page", "table", "mutants")}
    with pytest.raises(InputError, match="FAILED") as failure:
        mutations.run(1, sample=sample, workers=workers, only=only, **files)
    return SimpleNamespace(
        causes=[line.strip() for line in str(failure.value).splitlines()[1:]],
        page=files["page"].read_text(encoding="utf-8"),
        table=read_rows(files["table"]),
        mutants=read_rows(files["mutants"])[1:],
    )


@pytest.fixture(scope="module")
def figures(toy, tmp_path_factory):
    return run(tmp_path_factory.mktemp("run"), only=["toy/figures.py"])


@pytest.mark.parametrize(
    ("change", "outcome", "detail"),
    [
        ("3 * 2 → 3 / 2", "detected", "The column x,"),  # runs only on import
        (
            "4 + 1 → 4 - 1",
            "detected",
            "The column held,",
        ),  # cached, and only one table's check tells
        ("x * 1 → x / 1", "without effect", ""),
        ("7 - 2 → 7 + 2", "undetected", "toy.fig2: free: 5.0 to 9.0, by 0.44"),
        ("2 + 2 → 2 - 2", "crashed", "ZeroDivisionError"),
        ("1 > 2 → 1 < 2", "crashed", "out of time"),
        ("1 == 2 → 1 != 2", "crashed", "died with status 3"),
        ("2 ** 14 // 2 ** 14 → 2 ** 14 * 2 ** 14", "crashed", "MemoryError"),
    ],
)
def test_outcomes(figures, change, outcome, detail):
    (row,) = (row for row in figures.mutants if row[3] == change)
    assert row[4] == outcome and row[6].startswith(detail)


def test_an_undetected_mutant_fails_the_run_by_name(figures):
    (cause,) = figures.causes
    assert cause.startswith("the mutant workflow/articles/toy/figures.py:19:22 (7 - 2 → 7 + 2)")


def test_a_drawing_is_not_mutated(figures):
    assert "1 + 1 → 1 - 1" not in [row[3] for row in figures.mutants]


def test_outcomes_do_not_depend_on_the_workers(toy, figures, tmp_path):
    assert run(tmp_path, workers=2, only=["toy/figures.py"]) == figures


def test_the_catalogue_and_the_witnesses(toy, tmp_path):
    from epipeak.formulas.approximations import mean_wait

    result = run(tmp_path, sample=6)
    assert result.causes[-2:] == [
        "no check detects the mistake only_crashes",
        "no mutant of the models or the data makes the claim toy.circular fail",
    ]
    names, *rows = result.table
    turned = {row[0]: names[row.index("1")] for row in rows if "1" in row}
    assert turned.pop("toy.height").startswith("src/epipeak/formulas/approximations.py:")
    assert turned == {"toy.wait": "wait_is_rate", "toy.count": "miscounted"}
    assert "2 of the 3 mistakes" in result.page and "For 3 of the 4 claims" in result.page
    assert read_json(tmp_path / "page.json")["claims_that_can_fail"] == 3
    assert len(result.mutants) == 6 and "not reached" in [row[4] for row in result.mutants]
    assert mean_wait(0.25) == 4 and (project.WORKFLOW / "data/toy.csv").read_text() == "12\n"


def test_a_claim_that_fails_with_no_mutation(toy, tmp_path):
    data = project.WORKFLOW / "data" / "toy.csv"
    data.write_text("120\n")
    try:
        with pytest.raises(InputError, match="toy.count fails with no mutation"):
            mutations.run(1, sample=0, workers=1, page=tmp_path, table=tmp_path, mutants=tmp_path)
    finally:
        data.write_text("12\n")


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("id: a, file: src/epipeak/models/sir.py, old: absent", "0 times, not once"),
        ("id: a, file: src/epipeak/models/absent.py, old: a", "there is no file"),
        ("id: miscounted, file: workflow/data/toy.csv, old: '1'", "duplicate id"),
        ("id: a, file: workflow/articles/toy/checks.py, old: '4'", "neither model code nor data"),
    ],
)
def test_a_bad_catalogue(toy, entry, cause):
    file = project.WORKFLOW / "mutations.yaml"
    file.write_text(f"mutations: [{{{entry}, mistake: a, new: b}}]")
    try:
        with pytest.raises(InputError, match=cause):
            catalogue.mistakes(code.files())
    finally:
        file.unlink()


def test_a_filter_that_matches_nothing(toy, tmp_path):
    files = dict.fromkeys(("page", "table", "mutants"), tmp_path / "unwritten")
    with pytest.raises(InputError, match="no mutant is in 'sir.py:1'"):
        mutations.run(1, sample=None, workers=1, only=["sir.py:1"], **files)


@pytest.mark.parametrize(
    ("old", "new", "moved"),
    [
        ([1.0, 2], [1 + 5e-8, 2], False),
        ([1.0, 2], [1 + 2e-7, 2], True),
        ([1e-13, 1, 2], [-3e-13, 1, 2], False),  # should be zero
        ([0.0, 1, 2], [1e-6, 1, 2], True),
        ([1.0, 1e2, 1e12], [1.00001, 1e2, 1e12], True),  # a large cell hides no small one
        ([np.nan, 1], [np.nan, 1], False),
        ([np.nan, 1], [1.0, 1], True),
        ([1.0, 2], [1.0], True),
        (["a"], ["b"], True),
    ],
)
def test_what_moves(old, new, moved):
    assert any(moves({"x": np.array(old)}, {"x": np.array(new)})) == moved


def test_every_site_gets_one_mutant(tmp_path):
    path = tmp_path / "toy.py"
    path.write_text(
        "import numpy as np\n"
        "from math import log as ln\n"
        "def one(λ): return -λ\n"
        "def two(x):\n"
        "    x *= (ln(x)  # a + in a comment\n"
        "          ) ** 2\n"
        "    return 0 < one(x) <= np.array([x, 1]).max() + np.exp(abs(x))\n",
        encoding="utf-8",
    )
    file = code.File("src/epipeak/formulas/toy.py", path)
    found = generated.generate([file])
    assert [(mutant.line, mutant.change.partition(" → ")[2]) for mutant in found] == [
        (3, "+λ"),
        (5, "x /= ln(x) ** 2"),
        (5, "ln(x) * 2"),
        (5, "math.log10"),
        (7, "0 > one(x) <= np.array([x, 1]).max() + np.exp(abs(x))"),
        (7, "0 < one(x) >= np.array([x, 1]).max() + np.exp(abs(x))"),
        (7, "two"),
        (7, "np.array([x, 1]).max() - np.exp(abs(x))"),
        (7, ".min"),
        (7, "numpy.expm1"),
        (7, "numpy.positive"),
    ]
    assert len({file.compiled(ast.parse(file.text)), *(mutant.code() for mutant in found)}) == 12


@pytest.fixture
def ours(monkeypatch):
    monkeypatch.setattr(project, "WORKFLOW", project.ROOT / "workflow")
    return code.files()


def test_our_catalogue_fits_the_code(ours):
    assert catalogue.mistakes(ours)


def test_every_library_function_has_a_rule(ours, tmp_path):
    """In the mathematics, and in all that our figures import, which is more than they run.

    For a text that somebody adds, the run only mentions the functions that it cannot mutate.
    """
    shipped = ("sir_peak", "peak_properties", "france", "book", "extensions", "robustness")
    script = (
        "import sys; from epipeak.project import articles\n"
        f"for key in {shipped}: articles()[key].module('figures')\n"
        "print(*sys.modules)"
    )
    env = os.environ | {"PYTHONPATH": str(project.PACKAGE.parent)}
    loaded = subprocess.check_output([sys.executable, "-c", script], env=env, text=True).split()
    scope = [f for f in ours.values() if f.module in loaded]
    scope += [f for f in ours.values() if f.is_model and f.name.startswith("src/")]
    assert ours["src/epipeak/cases/plots.py"] in scope
    assert {file.name: names for file in scope if (names := generated.without_rule(file))} == {}
    for mutant in generated.generate(scope):
        if not mutant.field and not mutant.wrong.startswith("epipeak."):
            assert callable(resolve_name(mutant.wrong))
    (tmp_path / "new.py").write_text("from scipy import special\nspecial.zeta(2)")
    assert generated.without_rule(code.File("new.py", tmp_path / "new.py")) == {
        "scipy.special.zeta"
    }
