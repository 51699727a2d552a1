import json

import numpy as np
import pytest
from matplotlib.figure import Figure

from epipeak import SEIR, SIR
from epipeak.audit import reference
from epipeak.audit.records import Record, Results
from epipeak.report.course import course, draw
from epipeak.report.explain import explain
from epipeak.report.terminal import plain

RATES = ["--contact-rate", 0.5, "--removal-rate", 0.25]


@pytest.mark.parametrize("command", ["reproduce", "claims", "claim", "peak", "diff", "fit"])
def test_help(cli, command):
    status, text = cli(command, "--help")
    assert status == 0 and "--json" in text and f"epipeak {command} " in text


def test_claim(cli):
    status, text = cli("claim", "sir_peak.peak_day")
    assert status == 0 and "gives 71.4 days, and we find 71.4126 days" in text
    assert "71.35" not in text and "71.35" in cli("claim", "sir_peak.peak_day", "--full")[1]
    assert (
        json.loads(cli("claim", "france.cases_15_march", "--json")[1])["verdict"] == "contradicted"
    )


def test_no_claim_takes_more_than_thirty_lines(built):
    results = Results.read(built / "results/claims.json")
    for record in (*results.claims, *results.figures):
        text = explain(record)
        assert len(text.splitlines()) <= 30 and "Verdict" in text, record.id


def test_a_long_note_is_left_to_the_full_explanation():
    record = Record(id="france.x", article="france", verdict="reproduced", computed=None)
    record.note = "word " * 1000 + "last"
    assert len(explain(record).splitlines()) <= 30 and "There is more" in explain(record)
    assert "last" in explain(record, full=True)


def test_a_claim_is_found_without_its_article(cli):
    status, text = cli("claim", "peak_day")
    assert status == 0 and text.startswith("sir_peak.peak_day: ") and "SIR peak article, " in text
    status, text = cli("claim", "f_increasing")
    assert status == 2 and "peak_properties.f_increasing, extensions.f_increasing" in text


def test_claim_takes_a_figure(cli):
    status, text = cli("claim", "sir_peak.fig1", "--json")
    record = json.loads(text)
    assert status == 0 and record["verdict"] == "reproduced"
    assert "column" in {row["kind"] for row in record["evidence"]}
    assert "workflow/articles/sir_peak/" in cli("claim", "fig1.2")[1]


@pytest.mark.parametrize(
    ("latex", "line"),
    [
        (r"\mathcal{R}_0 R(T)", "ℛ₀ R(T)"),
        (r"\frac{\ln N}{a - b} + \frac{1}{2a}", "(ln N)/(a − b) + 1/(2a)"),
        (r"\frac{1}{a} \ln\frac{N}{i}", "(1/a) ln(N/i)"),
        (r"x/\frac{a}{b}", "x/(a/b)"),
        (r"\left(\frac{a}{b}\right)^2 - {a + b}^2", "(a/b)² − (a + b)²"),
        (r"\lambda_\pm = -\sqrt{2N} e^{-bt} I", "λ_± = −√(2N) e^(−bt) I"),
        (r"\int_0^\infty K(x)\,dx", "∫₀^∞ K(x) dx"),
        (r"\frac{\partial T}{\partial a} \cdot \ln\frac{S}{S(0)}", "∂T/∂a · ln(S/S(0))"),
        (r"\frac{", r"$\frac{$"),
    ],
)
def test_a_formula_in_a_terminal(latex, line):
    assert plain(f"${latex}$") == line


@pytest.fixture
def claims(cli, tmp_path, monkeypatch):
    """In an empty folder, with a reference of three claims, one of them since reworded."""
    rows = [
        ("sir_peak.peak_day", "reproduced", "71.4", 71.4126, "certified"),
        ("sir_peak.leading_order_day", "reproduced", "99.9", 99.9, "certified"),
        ("france.cases_15_march", "contradicted", "5427", 5423, "read"),
    ]
    keys = ("id", "verdict", "printed", "computed", "assurance")
    stored = [dict(zip(keys, row, strict=True), expected=row[1]) for row in rows]
    (tmp_path / "shipped.json").write_text(json.dumps({"format": 1, "claims": stored}))
    monkeypatch.setattr(reference, "FILE", tmp_path / "shipped.json")
    monkeypatch.chdir(tmp_path)

    def listed(*options):
        answer = json.loads(cli("claims", *options, "--json")[1])
        return answer["source"], {claim["id"]: claim for claim in answer["claims"]}

    return listed


def test_claims_needs_no_build(claims, cli):
    source, every = claims()
    assert source == "the shipped reference" and every["sir_peak.peak_day"]["computed"] == 71.4126
    assert every["sir_peak.leading_order_day"]["verdict"] == "not judged"
    assert not any("{{" in claim["statement"] for claim in every.values())
    line, total = cli("claims", "--assurance", "read")[1].splitlines()
    assert line.split()[:3] == ["france.cases_15_march", "contradicted", "read"]
    assert total == f"1 of {len(every)} claims, from the shipped reference."


def test_claims_keep_their_numbers_in_a_narrow_terminal(claims, cli, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    monkeypatch.setattr("sys.stdout.isatty", lambda: True)
    lines = cli("claims", "--assurance", "certified")[1].splitlines()
    assert "Printed 71.4, computed 71.4126. " in lines[1] and max(map(len, lines)) <= 80


def test_claims_filters(claims):
    both = ["--verdict", "reproduced", "--verdict", "contradicted"]
    assert list(claims(*both)[1]) == ["sir_peak.peak_day", "france.cases_15_march"]
    assert list(claims(*both, "--article", "france")[1]) == ["france.cases_15_march"]
    assert claims("--article", "france", "--assurance", "certified")[1] == {}


def test_claims_prefers_the_build_that_is_here(claims, cli, tmp_path):
    (tmp_path / "results").mkdir()
    old = {"id": "a.x", "verdict": "error", "computed": None}
    (tmp_path / "results/claims.json").write_text(json.dumps({"format": 1, "claims": [old]}))
    source, every = claims("--article", "a")
    assert source == "results/claims.json" and list(every) == ["a.x"]
    assert len(claims("shipped.json")[1]) == 3
    status, text = cli("claims", "--assurance", "proved")
    assert status == 2 and "records no assurance" in text


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--article", "frnace"], "france"),
        (["--verdict", "x"], "qualified"),
        (["no.json"], "no.json"),
    ],
)
def test_claims_refuses(claims, cli, options, cause):
    status, text = cli("claims", *options)
    assert status == 2 and cause in text


@pytest.mark.parametrize("typed", ["peakday", "sir_peak.peakday", "SIR_PEAK.PEAK_DAY"])
def test_an_unknown_claim_gets_near_matches(cli, typed):
    status, text = cli("claim", typed)
    assert status == 2 and "Near matches: sir_peak.peak_day" in text


def test_peak(cli):
    result = json.loads(cli("peak", *RATES, "--population", 65e6, "--json")[1])
    assert result["peak_time"] == pytest.approx(71.4126126)
    assert result["approximations"][0]["error"] == pytest.approx(71.959591 - 71.412613, abs=1e-6)
    seir = json.loads(cli("peak", *RATES, "--population", 1e12, "--onset-rate", 1 / 3, "--json")[1])
    assert seir["approximations"][0]["error"] == pytest.approx(1.90669, abs=1e-5)


def test_peak_gives_the_rates_of_a_partly_immune_run(cli):
    town = [
        "peak",
        "--contact-rate",
        "0.6",
        "--removal-rate",
        "0.2",
        "--population",
        "1000",
        "--removed",
        "799",
    ]
    status, text = cli(*town)
    assert status == 0 and "R0 = 3 and a growth rate of 0.4 per day if everyone" in text
    assert "reproduction number of 0.6 and a growth rate of -0.08 per day" in text
    result = json.loads(cli(*town, "--json")[1])
    assert [result["growth_rate"], result["effective_growth_rate"]] == pytest.approx([0.4, -0.08])


def test_peak_approximates_among_those_who_are_not_immune(cli):
    half_immune = "--r0 4 --infectious-period 4 --population 130e6 --removed 65e6"
    result = json.loads(cli("peak", *half_immune.split(), "--json")[1])
    assert result["peak_time"] == pytest.approx(71.4126126)
    errors = {row["formula"]: abs(row["relative_error"]) for row in result["approximations"]}
    assert errors["Lauwerier's formula"] < 1e-6
    assert errors["N z, with 1 - z = exp(-R0 z)"] < 1e-6


@pytest.mark.parametrize("contact", [0, 0.1, 0.25])
def test_peak_without_an_epidemic(cli, contact):
    status, text = cli(
        "peak", "--contact-rate", contact, "--removal-rate", 0.25, "--population", 99
    )
    assert status == 0 and "only decline" in text and "nan" not in text


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--population", "nan"], "population must be"),
        (["--population", 9, "--exposed", 1], "--onset-rate"),
    ],
)
def test_peak_refuses(cli, options, cause):
    status, text = cli("peak", *RATES, *options)
    assert status == 2 and cause in text


def test_peak_takes_what_people_quote(cli):
    quoted = ["--r0", 2, "--infectious-period", 4, "--latent-period", 5]
    rest = ["--population", 1e5, "--json"]
    assert cli("peak", *quoted, *rest) == cli("peak", *RATES, "--onset-rate", 0.2, *rest)
    assert cli("peak", *quoted, *rest)[0] == 0


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--r0 2 --contact-rate 1 --removal-rate 1", "not allowed with"),
        ("--r0 2", "--infectious-period"),
        ("--r0 -2 --infectious-period 4", "--r0 must be"),
        ("--r0 2 --removal-rate -1", "removal_rate must be"),
        ("--r0 2 --infectious-period 0", "--infectious-period must be"),
        ("--r0 2 --infectious-period 4 --latent-period nan", "--latent-period must be"),
        ("--r0 2 --infectious-period 4 --plot counts.csv", ".png, .pdf, .svg"),
    ],
)
def test_peak_refuses_a_quoted_value(cli, options, cause):
    status, text = cli("peak", "--population", 99, *options.split())
    assert status == 2 and cause in text


def test_peak_plots(cli, tmp_path):
    file = tmp_path / "new folder" / "peak.png"
    status, text = cli("peak", *RATES, "--population", 1e5, "--plot", file, "--json")
    assert status == 0 and json.loads(text)["model"] == "SIR"
    assert list(file.parent.iterdir()) == [file] and file.read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    "model",
    [
        SIR(contact_rate=0.2625, removal_rate=0.25, population=65e6),
        SIR(contact_rate=0.1, removal_rate=0.25, population=99),
        SEIR(contact_rate=0.5, onset_rate=0.2, removal_rate=0.25, population=1e5),
    ],
)
def test_the_plot_marks_the_peak_and_runs_to_the_end(model):
    draw(figure := Figure(), course(model))
    curve, peak = figure.axes[1].lines
    assert np.ravel(peak.get_xydata()) == pytest.approx([model.peak_time(), model.peak_height()])
    assert curve.get_ydata()[-1] <= model.peak_height() / 100


def test_peak_shows_the_exposed_person_who_is_there_by_default(cli):
    options = "--r0 2 --removal-rate 1 --onset-rate 0.25 --population 1000 --infectious 1"
    assert "998 susceptible, 1 exposed, 1 infectious, 0 removed" in cli("peak", *options.split())[1]
