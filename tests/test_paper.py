"""The paper, read back as text, and the ways in which its build must refuse."""

import re
import shutil
import subprocess

import pytest
from matplotlib.figure import Figure
from matplotlib.text import Text

import sync
from epipeak import plotting
from epipeak.audit.records import Record, Results
from epipeak.files import InputError
from epipeak.project import Article, Description, articles
from epipeak.report import paper as module
from epipeak.report.paper import MANUSCRIPT, paper

TEXT_WIDTH = 6.5  # inches


@pytest.fixture(scope="module")
def drawn(built):
    """The real PDF, and the size, smallest lettering and file of each figure drawn for it."""
    figures = {}
    save = Figure.savefig

    def observe(figure, path, **options):
        save(figure, path, **options)
        smallest = min(text.get_fontsize() for text in figure.findobj(Text) if text.get_text())
        figures[path.name] = (figure.get_figwidth(), smallest, path.read_bytes())

    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(built.root)
        patch.setattr(Figure, "savefig", observe)
        pdf = paper(Results.read(built / "results/claims.json"), articles(), strict=False)
    return pdf, figures


@pytest.fixture
def results(built, drawn, monkeypatch):
    """The build's results. The figures are not drawn again, which would take seconds."""
    _, figures = drawn

    def copy(plot, table, files, truetype):
        files[0].write_bytes(figures[files[0].name][2])

    monkeypatch.chdir(built.root)
    monkeypatch.setattr(module, "draw", copy)
    return Results.read(built / "results/claims.json")


def poppler(tool, pdf, *arguments):
    if not shutil.which(tool):
        pytest.skip(f"Poppler's {tool} is not installed")
    return subprocess.run([tool, *arguments], input=pdf, capture_output=True).stdout.decode()


def words(pdf):
    text = poppler("pdftotext", pdf, "-raw", "-", "-")
    return " ".join(text.replace("\xad\n", "").split())


def claim(results, name):
    return next(each for each in results.claims if each.id == name)


def manuscript_of(folder, text):
    shutil.copy(MANUSCRIPT / "results.typ", folder)
    (folder / "paper.typ").write_text(f'#import "results.typ": *\n{text}', encoding="utf-8")
    return folder


def test_it_repeats_its_bytes(results, drawn):
    pdf, _ = drawn
    assert pdf == paper(results, articles(), strict=False)
    assert b"CreationDate" not in pdf


def test_it_has_no_type_3_fonts(drawn):
    pdf, _ = drawn
    fonts = poppler("pdffonts", pdf, "-")
    assert "DejaVuSans" in fonts
    assert "Type 3" not in fonts


def test_its_figures_fit_the_page_with_lettering_of_8_points(drawn):
    _, figures = drawn
    assert plotting.TWO_PANELS[0] == TEXT_WIDTH
    assert len(figures) >= 5
    for name, (width, smallest, _) in figures.items():
        assert width <= TEXT_WIDTH, name
        assert smallest >= 8, name


def test_it_is_prose_and_says_who_wrote_it(drawn):
    text = words(drawn[0])
    assert "A language model wrote the code, the proofs and this text" in text
    text = text.replace("/\\", " and ")  # as Coq writes it
    assert not re.search(r"least gap|worst error|Our criterion|\{\{|\\|\$", text)


def test_its_numbers_come_from_the_results(results, drawn):
    assert "we find 71.41 and" in words(drawn[0])
    claim(results, "sir_peak.peak_day").computed = 12.3
    text = words(paper(results, articles(), strict=False))
    assert "we find 12.30 and" in text
    assert "71.41" not in text


def test_numbers_are_formatted(results, tmp_path):
    text = "#number(-0.0449, digits: 2), #number(9.996, digits: 2), #number(5423), #number(130979)."
    pdf = paper(results, articles(), strict=False, manuscript=manuscript_of(tmp_path, text))
    assert re.fullmatch(r"−0\.04, 10\.00, 5423, 130 ?979\.", words(pdf))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('#computed("france.nothing")', "no claim france.nothing"),
        ('#value("france.r0", "nothing")', "no value of france.r0 named nothing"),
        ('#printed("france.plateau")', "france.plateau has no printed number"),
        ('#plot("france.fig9")', "france.fig9, but there is no such figure"),
    ],
)
def test_a_missing_number_or_figure_stops_the_build(results, tmp_path, text, cause):
    with pytest.raises(InputError, match=cause):
        paper(results, articles(), strict=False, manuscript=manuscript_of(tmp_path, text))


@pytest.mark.parametrize(
    ("name", "verdict", "said"),
    [
        ("sir_peak.lower_bound", "contradicted", "reproduced"),
        ("france.plateau_onset", "reproduced", "qualified"),
        ("robustness.likelihood", "qualified", "reproduced"),
    ],
)
def test_a_changed_verdict_stops_it_even_if_the_gate_expects_that(results, name, verdict, said):
    changed = claim(results, name)
    changed.verdict = changed.expected = verdict
    with pytest.raises(InputError, match=f"no longer support this sentence: {name} is {said}"):
        paper(results, articles(), strict=False)


def test_it_says_in_coq_only_what_has_the_mark(results, drawn):
    sentence = "has checked our five theorems"
    assert sentence in words(drawn[0])
    assert "did not run Coq" in words(drawn[0])
    claim(results, "extensions.seir_offset").coq = None
    text = words(paper(results, articles(), strict=False, origin="build"))
    assert sentence not in text and "theorems of this section are proved" not in text
    assert "This build ran Coq" in text


def test_it_has_at_most_15_pages(drawn):
    assert int(re.search(r"Pages: +(\d+)", poppler("pdfinfo", drawn[0], "-"))[1]) <= 15


def test_a_stale_copy_is_noticed(results, drawn):
    poppler("pdftoppm", b"", "-v")
    assert sync.same_paper(drawn[0], drawn[0] + b"\n")
    claim(results, "sir_peak.peak_day").computed = 71.42
    assert not sync.same_paper(drawn[0], paper(results, articles(), strict=False))


def test_so_does_an_interval_that_crosses_the_threshold(results):
    claim(results, "robustness.later_fit").values["high"] = 1.02
    with pytest.raises(InputError, match="the later counts show a decline"):
        paper(results, articles(), strict=False)


@pytest.mark.parametrize("kind", ["claims", "figures"])
def test_a_failed_gate_gives_no_paper(results, kind):
    failed = getattr(results, kind)[0]
    failed.verdict = "error"
    with pytest.raises(InputError, match=f"fail the gate:\n  {failed.id}"):
        paper(results, articles(), strict=False)


def test_nor_does_a_contradiction_in_strict_mode(results):
    with pytest.raises(InputError, match="book.generation_bound_proof"):
        paper(results, articles(), strict=True)


def test_another_authors_text_joins_the_appendix_and_stays_text(results):
    markup = '#panic("x") *b* <l>'
    added = Record(
        id="mine.x",
        article="mine",
        title=markup,
        locations=["mine, section 1"],
        verdict="reproduced",
        expected="reproduced",
        printed="1.5",
        computed=1.52,
    )
    results.claims.append(added)
    about = Description(title="Herds", citation="A test.", authors=["W. O. Kermack"])
    text = words(paper(results, articles() | {"mine": Article("mine", about)}, strict=False))
    assert f"Herds (W. O. Kermack) {markup} section 1 1.5 1.5200 reproduced" in text
