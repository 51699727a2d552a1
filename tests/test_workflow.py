"""The workflow, run for real in copies of the project."""

import json
import shutil
import subprocess
import sys

import pytest

from conftest import ROOT, Project

LEDGER = "workflow/articles/sir_peak/claims.yaml"
CHECKS = "workflow/articles/sir_peak/checks.py"
AFTER = {"report", "provenance", "gate", "all"}
FRENCH_COUNTS = ROOT / "workflow/data/france.csv"


def test_one_run_builds_everything(built):
    claims, texts = built.claims(), ("sir_peak", "peak_properties", "france", "book")
    assert "The gate passed" in built.log
    assert all(claim["verdict"] == claim["expected"] for claim in claims.values())
    assert sum(claim["article"] in texts for claim in claims.values()) >= 115
    pictures = [file for key in texts for file in (built / "figures" / key).glob("*.png")]
    assert len(pictures) == 17
    for file in pictures:
        assert file.stat().st_mtime > (built / "results/jobs/gate.order").stat().st_mtime
        assert (built / f"results/tables/{file.parent.name}/{file.stem}.csv").stat().st_size
    for claim in claims.values():
        assert claim["verdict"] == "reproduced" or (claim["reason"] and claim["corrected"])
        assert not claim["headline"] or claim["certificate"]["position"] == "inside"
        assert bool(claim["second_route"]) == bool(
            claim["printed"] and ".cases_" not in claim["id"]
        )
    assert claims["book.f_below_two"]["certificate"]["position"] == "outside"


def test_with_nothing_changed_nothing_runs(built):
    assert "Nothing to be done" in built.passes()


def test_the_same_bytes_elsewhere(built, tmp_path):
    other = Project(tmp_path / "other")
    shutil.rmtree(other / "figures")
    (other / "matplotlibrc").write_text("lines.linewidth: 9\ntimezone: Asia/Tokyo\n")
    environment = {"TZ": "Pacific/Auckland", "LC_ALL": "de_DE.ISO-8859-1", "LOCPATH": str(tmp_path)}
    if shutil.which("localedef"):  # if the locale cannot be made, C takes its place
        locale = tmp_path / environment["LC_ALL"]
        subprocess.run(
            ["localedef", "-i", "de_DE", "-f", "ISO-8859-1", locale], capture_output=True
        )
    other.passes("--cores", "1", **environment)
    first, second = built.outputs(), other.outputs()
    assert len(first) > 80
    assert [name for name in first | second if first.get(name) != second.get(name)] == []
    provenance = json.loads((other / "results/provenance.json").read_bytes())
    assert {"commit", "platform", "python"} <= provenance.keys()
    assert provenance["packages"]["scipy"] and provenance["sha256"]["workflow/data/france.csv"]


def test_a_wrong_printed_value_fails_every_run(small):
    small.edit(LEDGER, '"71.4"', '"71.5"')
    message = "sir_peak.peak_day: contradicted, expected reproduced; printed 71.5, computed 71.4126"
    assert message in small.fails("--keep-incomplete")
    page = (small / "results/report.html").read_text(encoding="utf-8")
    assert "The gate failed" in page and message in page
    assert "<failure" in (small / "results/claims.junit.xml").read_text(encoding="utf-8")
    assert message in small.fails()
    assert message in small.fails("sir_peak")


def test_a_check_that_raises_is_one_error(small):
    small.edit(CHECKS, "def r0() -> Evidence:", "def r0() -> Evidence:\n    1 / 0")
    assert "sir_peak.r0: error, expected reproduced. ZeroDivisionError" in small.fails()
    claims = small.claims()
    assert claims.pop("sir_peak.r0")["verdict"] == "error"
    assert {claim["verdict"] for claim in claims.values()} == {"reproduced"}


def test_strict_fails_on_a_contradicted_claim(whole):
    assert "book.f_below_two: contradicted" in whole.fails("--config", "strict=true")
    assert "The gate passed" in whole.passes()


@pytest.mark.parametrize(
    ("file", "old", "new", "checks", "figures"),
    [
        ("src/epipeak/models/sir.py", "Kermack", "W. Kermack", 6, 6),
        ("workflow/articles/france/claims.yaml", "Cumulative", "All", 1, 0),
        ("workflow/articles/book/figures.py", "Largest", "Greatest", 0, 1),
        ("workflow/data/france.csv", "40174", "40175", 2, 2),
        ("config/config.yaml", "seed: 2020", "seed: 1", 6, 0),
    ],
)
def test_an_edit_reruns_what_depends_on_it(whole, file, old, new, checks, figures):
    whole.edit(file, old, new)
    planned = whole.planned()
    assert planned.get("check", 0) == checks
    assert sum(name.startswith("figures_") for name in planned) == figures
    assert planned.keys() >= AFTER


def test_an_article_or_a_figure_by_name_in_a_fresh_clone(tmp_path):
    project = Project(tmp_path / "clone")
    figure = project / "figures/france/fig3.png"
    figure.write_bytes(b"committed, newer than the code, and wrong")
    project.passes("figures/france/fig3.png")
    assert figure.read_bytes().startswith(b"\x89PNG")
    assert project.planned("france") == {"check": 1, "france": 1}
    assert "The gate passed" in project.passes("france")


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        (LEDGER, "    unit: days", "    units: days", "infectious_period: units: unknown key"),
        (LEDGER, "id: peak_day", "id: r0", "duplicate id 'r0'"),
        (LEDGER, "id: peak_day", "id: peak", "the claim 'peak' has no check"),
        (LEDGER, "id: peak_day", "id: peak", "the check 'peak_day' has no claim"),
        (LEDGER, '"72.0"', "72.0", "printed: 72.0 was not read as text; put it in quotes"),
        (LEDGER, '"72.0"', '"70"', "how many figures of 70 are significant"),
        (LEDGER, '"71.4"', '"71.4"\n    printed: "71.5"', "duplicate key 'printed'"),
        (LEDGER, "expected: reproduced", "expected: qualified", "needs both reason and corrected"),
        (LEDGER, "claims:", "claims: [", "not valid YAML"),
        ("config/config.yaml", "strict", "strikt", "strikt: unknown key"),
        ("config/config.yaml", "false", "perhaps", "strict: Input should be a valid boolean"),
        ("workflow/articles/sir_peak/article.yaml", "order", "rank", "rank: unknown key"),
    ],
)
def test_a_malformed_file_is_refused(small, file, old, new, cause):
    small.edit(file, old, new)
    assert any(file in line and cause in line for line in small.fails().splitlines())


def test_an_unknown_config_option_is_refused(small):
    assert "--config: strikt: unknown key" in small.fails("--config", "strikt=true")


def test_an_outbreak_leaves_the_claims_alone(small):
    shutil.copy(FRENCH_COUNTS, small / "my counts; $(x).csv")
    outbreak = """outbreaks:
  mine: {file: "my counts; $(x).csv", count: ministry, start: 2020-03-07, end: 2020-03-15,
         population: 65e6, lockdown: 2020-03-15}"""
    small.edit("config/config.yaml", "outbreaks: {}", outbreak)
    assert small.planned().keys() == {"outbreak_mine", "provenance", "gate", "all"}
    small.passes()
    fit = json.loads((small / "results/outbreaks/mine/fit.json").read_bytes())
    assert (round(fit["growth_rate"], 5), round(fit["q"], 2)) == (0.22519, 1.68)
    assert (small / "results/outbreaks/mine/fig4.png").exists()
    assert "Nothing to be done" in small.passes()


def test_snakemakes_own_report_has_the_captions(whole):
    whole.passes("--report", "snakemake.html")
    page = (whole / "snakemake.html").read_text(encoding="utf-8")
    assert "The compartments of the SIR model" in page


def test_the_whole_workflow_through_an_executor_plugin(built, tmp_path):
    project = Project(tmp_path / "cluster")
    submit = tmp_path / "submit"
    submit.write_text(
        f'#!/bin/sh\necho "$1 $2" >>{tmp_path}/jobs\nsh "$3" >/dev/null 2>&1 &\necho $!\n'
    )
    submit.chmod(0o755)
    command = f"{submit} {{resources.mem_mb}} {{resources.runtime}}"
    options = ["--executor", "cluster-generic", "--cluster-generic-submit-cmd", command]
    if " " in sys.executable:  # Snakemake would not quote it; see docs/workflow.md
        options += ["--shared-fs-usage", "persistence", "input-output", "sources", "source-cache"]
    project.passes(*options, "--jobs", "4", "--seconds-between-status-checks", "1")
    assert len((tmp_path / "jobs").read_text().splitlines()) == 16
    assert project.outputs() == built.outputs()
