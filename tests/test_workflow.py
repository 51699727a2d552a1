"""The workflow, run for real in copies of the project."""

import json
import re
import shutil
import subprocess
import sys

import pytest

from conftest import ROOT, SNAKEMAKE, Project
from epipeak.audit.records import Results
from epipeak.project import articles

LEDGER = "workflow/articles/sir_peak/claims.yaml"
CHECKS = "workflow/articles/sir_peak/section1_model.py"
TEXTS = ("sir_peak", "peak_properties", "france", "book")
SHIPPED = (*TEXTS, "extensions", "robustness")
ALL_CHECKS = len(articles())
AFTER = {"collect", "report", "provenance", "gate", "all"}
FRENCH_COUNTS = ROOT / "workflow/data/france.csv"


def test_one_run_builds_everything(built):
    claims = built.claims()
    lines = built.log.splitlines()
    assert len(lines) <= 80 and any(line.startswith("The gate passed") for line in lines[-5:])
    assert all(claim["verdict"] == claim["expected"] for claim in claims.values())
    assert sum(claim["article"] in TEXTS for claim in claims.values()) >= 115
    pictures = [file for key in TEXTS for file in (built / "figures" / key).glob("*.png")]
    assert len(pictures) == 17
    for file in pictures:
        assert (built / f"results/tables/{file.parent.name}/{file.stem}.csv").stat().st_size
    for claim in claims.values():
        if claim["article"] not in SHIPPED:
            continue
        assert claim["verdict"] == "reproduced" or (claim["reason"] and claim["corrected"])
        assert (claim["verdict"] == "reproduced") == (claim["finding"] is None)
        if claim["printed"] and claim["assurance"] != "read":
            assert claim["second_route"] and claim["certificate"]["position"] == "inside"
    assert sum(c["assurance"] == "proved" and c["article"] in TEXTS for c in claims.values()) >= 40
    results = json.loads((built / "results/claims.json").read_bytes())
    verdicts = {each["id"]: each["verdict"] for each in results["figures"]}
    for key in SHIPPED:
        for file in built.root.glob(f"results/tables/{key}/*"):
            assert verdicts[f"{key}.{file.stem}"] == "reproduced"
    assert all(2 <= [c["article"] for c in results["conclusions"]].count(k) <= 4 for k in TEXTS)
    assert claims["book.f_below_two"]["certificate"]["position"] == "outside"


def test_the_summary_counts_the_texts_apart_from_our_own_work(built):
    results = Results.read(built / "results/claims.json")
    texts = {key: article for key, article in articles().items() if not article.about.ours}
    theirs = [each for each in results.conclusions if each.article in texts]
    assert f"Of {len(theirs)} main results" in built.log
    redrawn = sum(len(article.about.figures) for article in texts.values())
    (line,) = (line for line in built.log.splitlines() if line.startswith("We redrew"))
    assert f"redrew {redrawn} figures" in line and "reproduced" not in line


def test_with_nothing_changed_nothing_runs(built):
    assert "Nothing to be done" in built.passes()


def test_a_wrong_printed_value_fails_every_run(small):
    small.edit(LEDGER, '"71.4"', '"71.5"')
    message = "sir_peak.peak_day: contradicted, expected reproduced; printed 71.5, computed 71.4126"
    log = small.fails("--keep-incomplete")
    assert message in log and len(log.partition(message)[2]) < 2000  # so it stays on the screen
    page = (small / "results/report.html").read_text(encoding="utf-8")
    assert "The final check failed" in page and message in page
    assert "<failure" in (small / "results/claims.junit.xml").read_text(encoding="utf-8")
    assert message in small.fails()
    assert message in small.fails("sir_peak")


def test_a_wrong_figure_fails_the_gate(small):
    small.edit("workflow/articles/sir_peak/figures.py", "1e8", "1e7")
    assert "sir_peak.fig2: error, expected reproduced" in small.fails()
    assert {claim["verdict"] for claim in small.claims().values()} == {"reproduced"}
    assert "final check failed" in (small / "results/report.html").read_text(encoding="utf-8")


def test_a_build_needs_no_home_folder(small, tmp_path, monkeypatch):
    for name in ("XDG_CACHE_HOME", "XDG_CONFIG_HOME", "MPLCONFIGDIR"):
        monkeypatch.delenv(name, raising=False)
    (tmp_path / "file").touch()  # not even root can make a folder in it
    log = small.passes("sir_peak", "--forceall", HOME=str(tmp_path / "file/home"))
    assert "The gate passed" in log and "atplotlib" not in log


def test_a_dry_run_writes_nothing(whole, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    before = whole.snapshot()
    planned = whole.planned("--config", "strict=true", "seed=1")
    assert planned["check"] == ALL_CHECKS and not any("figures" in rule for rule in planned)
    assert whole.snapshot() == before and not list(tmp_path.iterdir())
    assert "Nothing to be done" in whole.passes()


def test_a_dry_run_cannot_turn_a_strict_build_green(small):
    small.expect_a_contradiction()
    command = [*SNAKEMAKE, "--config", "strict=true"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    with subprocess.Popen(command, cwd=small.root, **pipes) as build:
        while build.poll() is None:
            assert "The gate passed" not in small.run("--dry-run").stdout
        assert build.returncode == 1 and "The gate FAILED (strict" in build.stdout.read()
    assert "The gate passed" in small.passes()


def test_a_check_that_raises_is_one_error(small):
    small.edit(CHECKS, "def r0() -> Evidence:", "def r0() -> Evidence:\n    1 / 0")
    assert "sir_peak.r0: error, expected reproduced. ZeroDivisionError" in small.fails()
    claims = small.claims()
    assert claims.pop("sir_peak.r0")["verdict"] == "error"
    assert {claim["verdict"] for claim in claims.values()} == {"reproduced"}


def test_strict_fails_on_a_contradicted_claim(whole):
    assert "france.cases_15_march: contradicted" in whole.fails("--config", "strict=true")


def touched(project, *files):
    """The articles whose figures and whose checks a run would redo, after an edit to each file."""
    for file in files:
        (project / file).parent.mkdir(parents=True, exist_ok=True)
        with (project / file).open("a") as edited:
            edited.write("\n")
    plan = project.passes("--dry-run")
    assert all(f"rule {name}:" in plan for name in ("provenance", "gate"))
    jobs = set(re.findall(r"log: results/logs/(figures|check)\.(\w+)\.log", plan))
    return [{key for job, key in jobs if job == kind} for kind in ("figures", "check")]


FRENCH = {"france", "extensions", "robustness"}


@pytest.mark.parametrize(
    ("file", "figures", "checks"),
    [
        ("src/epipeak/plotting.py", set(SHIPPED), set(SHIPPED)),
        ("src/epipeak/audit/judge.py", set(), set(SHIPPED)),
        ("workflow/articles/france/claims.yaml", set(), {"france"}),
        ("workflow/articles/france/article.yaml", {"france"}, {"france"}),
        ("workflow/articles/france/section_appendix.py", set(), {"france"}),
        ("workflow/articles/france/parameters.py", FRENCH, FRENCH),
        ("workflow/articles/book/figures.py", {"book"}, {"book"}),
        ("workflow/data/france.csv", {"france", "robustness"}, {"france", "robustness"}),
    ],
)
def test_an_edit_reruns_what_depends_on_it(whole, file, figures, checks):
    assert [found & set(SHIPPED) for found in touched(whole, file)] == [figures, checks]


def test_other_edits_rerun_no_figure_and_no_check(whole):
    files = [
        "src/epipeak/cases/reading/reader.py",
        "src/epipeak/report/page.py",
        "workflow/articles/france/captions/fig1.rst",
        "workflow/data/README.md",
        "workflow/formal/proofs/New.v",
        "workflow/paper/paper.typ",
        "workflow/rules/publish.smk",
    ]
    assert touched(whole, *files) == [set(), set()]


def test_what_editors_leave_behind_reruns_nothing(small):
    for folder in ("workflow/articles", "workflow/articles/sir_peak", "src/epipeak"):
        shutil.copytree(
            ROOT / "workflow/example/kermack", small / folder / ".ipynb_checkpoints/kermack"
        )
        (small / folder / ".ipynb_checkpoints/claims-checkpoint.yaml").touch()
        (small / folder / "notebook.ipynb").touch()
    assert "Nothing to be done" in small.passes()


def test_several_targets_in_one_run(small):
    planned = small.planned("archive", "notebooks", "mutations", "sir_peak")
    assert planned.keys() == {"paper", "archive", "notebook", "notebooks", "mutations", "sir_peak"}


def test_a_caption_reruns_the_report(small):
    small.edit("workflow/articles/sir_peak/captions/fig1.rst", " ", "  ")
    assert small.planned().keys() == AFTER - {"collect"}


@pytest.mark.parametrize("file", ["results/formal.json", "workflow/formal/proofs/New.v"])
def test_an_optional_file_may_come_and_go(small, file):
    (small / file).write_text("{}")
    assert small.planned().keys() == AFTER
    (small / file).unlink()
    assert small.planned() == {}


def test_an_article_that_comes_back_is_collected_again(small, tmp_path):
    folder = small / "workflow/articles/kermack"
    shutil.copytree(ROOT / "workflow/example/kermack", folder)
    small.passes("kermack")
    folder.rename(tmp_path / "away")
    assert small.planned() == {}
    (tmp_path / "away").rename(folder)
    assert small.planned().keys() == AFTER


def test_the_rules_use_only_snakemakes_public_features():
    for file in [ROOT / "Snakefile", *ROOT.glob("workflow/rules/*.smk")]:
        text = file.read_text(encoding="utf-8")
        assert set(re.findall(r"\bworkflow\.(\w+)", text)) <= {
            "basedir",
            "configfiles",
            "deployment_settings",
            "md",
            "rst",
        }
        assert not re.search(r"^\s*run:|logger", text, re.MULTILINE)


def test_a_mistake_in_the_paper_is_shown_with_its_file_and_line(small):
    (small / "workflow/paper/paper.typ").write_text('#include "methods.typ"')
    (small / "workflow/paper/methods.typ").write_text("One line.\n#mistyped")
    log = small.fails("paper")
    assert "unknown variable: mistyped" in log and " paper/methods.typ:2:" in log


def test_an_article_or_a_figure_by_name_in_a_fresh_clone(tmp_path):
    project = Project(tmp_path / "clone", only=["sir_peak"])
    figure = project / "figures/sir_peak/fig2.png"
    figure.parent.mkdir(parents=True)
    figure.write_bytes(b"committed, newer than the code, and wrong")
    project.passes("figures/sir_peak/fig2.png")
    assert figure.read_bytes().startswith(b"\x89PNG")
    assert project.planned("sir_peak") == {"check": 1, "sir_peak": 1}
    assert "The gate passed" in project.passes("sir_peak")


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


def test_config_files_merge_and_paths_stay_text(small):
    window = "count: ministry, start: 2020-03-07, end: 2020-03-15"
    for name in ("cases{v2}.csv", "-cases.csv"):
        shutil.copy(FRENCH_COUNTS, small / name)
    outbreaks = f'{{a: {{file: "cases{{v2}}.csv", {window}}}, b: {{file: ./-cases.csv, {window}}}}}'
    small.edit("config/config.yaml", "outbreaks: {}", f"outbreaks: {outbreaks}")
    (small / "earlier.yaml").write_text("outbreaks: {b: {start: 2020-02-25}}")
    arguments = "outbreaks", "--configfile", "earlier.yaml"
    small.passes(*arguments)
    fits = (json.loads((small / f"results/outbreaks/{n}/fit.json").read_bytes()) for n in "ab")
    assert [round(fit["growth_rate"], 3) for fit in fits] == [0.225, 0.309]
    small.edit("cases{v2}.csv", "40174", "40175")
    assert small.planned(*arguments).keys() == {"outbreak_a", "outbreaks"}


def test_snakemakes_own_report_has_the_captions(small):
    small.passes("--report", "snakemake.html")
    page = (small / "snakemake.html").read_text(encoding="utf-8")
    assert articles()["sir_peak"].caption("1")[:30] in page


def test_the_workflow_through_an_executor_plugin(small, tmp_path):
    """With the profile for Slurm, filled in as it says, but with a script in the place of Slurm."""
    before, submit = small.outputs(), tmp_path / "submit"
    shutil.rmtree(small / "results")
    profile = small / "profiles/slurm/config.yaml"
    profile.write_text(re.sub(r"# (?=default-resources|  slurm_)", "", profile.read_text()))
    submit.write_text(
        f'#!/bin/sh\necho "$1 $2 $3 $4" >>{tmp_path}/jobs\nsh "$5" >/dev/null 2>&1 &\necho $!\n'
    )
    submit.chmod(0o755)
    names = ("mem_mb", "runtime", "slurm_account", "slurm_partition")
    command = " ".join([str(submit), *(f"{{resources.{name}}}" for name in names)])
    small.edit(profile, "executor: slurm", "executor: cluster-generic")
    options = ["--profile", "profiles/slurm", "--cluster-generic-submit-cmd", command]
    if " " in sys.executable:  # Snakemake would not quote it; see docs/workflow.md
        options += ["--shared-fs-usage", "persistence", "input-output", "sources"]
    log = small.passes(*options, "--seconds-between-status-checks", "1")
    assert (tmp_path / "jobs").read_text().splitlines() == ["2000 15 my-account my-partition"] * 5
    assert "The gate passed" in log and small.outputs() == before
    assert "Nothing to be done" in small.passes()
