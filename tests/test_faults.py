"""A damaged or interrupted build recovers or says why; it never passes on what it finds."""

import os
import shutil
import signal
import subprocess
import time

import pytest

from conftest import SNAKEMAKE

CHECKS = "workflow/articles/sir_peak/section1_model.py"


def delete(file):
    file.unlink()


def truncate(file):
    """Keep its date, so that only its content gives it away."""
    content, stat = file.read_bytes(), file.stat()
    file.write_bytes(content[: len(content) // 2])
    os.utime(file, ns=(stat.st_atime_ns, stat.st_mtime_ns))


DAMAGE = [
    (delete, "results/tables/sir_peak/fig1.csv", "figures_sir_peak"),
    (truncate, "results/tables/sir_peak/fig2.csv", "figures_sir_peak"),
    (truncate, "figures/sir_peak/fig1.pdf", "figures_sir_peak"),
    (truncate, "results/verdicts/sir_peak.json", "check"),
    (delete, "results/verdicts/sir_peak.json", "check"),
    (truncate, "results/claims.json", "collect"),
    (truncate, "results/jobs/collect.receipt", "collect"),
    (truncate, "results/report.html", "report"),
]


@pytest.mark.parametrize(("damage", "file", "rule"), DAMAGE)
def test_each_damaged_file_is_noticed(small, damage, file, rule):
    damage(small / file)
    assert {rule, "gate"} <= small.planned().keys()


def test_damaged_files_are_rebuilt(small):
    before = small.outputs()
    for damage, file, _ in DAMAGE:
        damage(small / file)
    assert "The gate passed" in small.passes()
    assert small.outputs() == before


def test_an_edit_that_keeps_its_date_is_noticed(small):
    model = small / "src/epipeak/formulas/approximations.py"
    stat = model.stat()
    small.edit(model, "return 1 / rate", "return 1.5 / rate")
    os.utime(model, ns=(stat.st_atime_ns, stat.st_mtime_ns))
    assert "check" in small.planned()
    shutil.rmtree(small / ".snakemake")
    assert "sir_peak.infectious_period: error" in small.fails("sir_peak")


def test_without_snakemakes_records_no_setting_is_taken_on_trust(small):
    shutil.rmtree(small / ".snakemake")
    assert {"check", "gate"} <= small.planned("--config", "seed=1").keys()


@pytest.mark.parametrize("name", ["python", "scipy"])
def test_results_from_other_versions_are_rebuilt(small, name):
    receipt = small / "results/jobs/figures.sir_peak.receipt"
    stat = receipt.stat()
    small.edit(receipt, f'"{name}": "', f'"{name}": "0.')
    os.utime(receipt, ns=(stat.st_atime_ns, stat.st_mtime_ns))
    assert {"figures_sir_peak", "provenance"} <= small.planned().keys()


def test_code_and_data_that_an_article_forgot_to_declare_are_tracked(small):
    (small / "workflow/helper.py").write_text("open('workflow/data/france.csv').close()")
    small.edit(CHECKS, "@check", "import helper\n@check")
    small.passes("sir_peak")
    assert small.planned("sir_peak") == {}
    for file, old, new in [("data/france.csv", "40174", "40175"), ("helper.py", "close", "read")]:
        small.edit(f"workflow/{file}", old, new)
        assert small.planned("sir_peak").keys() == {"check", "sir_peak"}
        small.edit(f"workflow/{file}", new, old)


def test_an_edit_made_while_a_job_runs_is_noticed(small):
    (small / "workflow/helper.py").write_text("open(__file__, 'w').close()")
    small.edit(CHECKS, "@check", "import helper\n@check")
    assert "helper.py has changed" in small.fails("sir_peak")
    assert "The gate passed" in small.passes("sir_peak")


def test_stale_results_that_are_dated_in_the_future_do_not_pass(small):
    for file in [*small.root.glob("results/**/*"), *small.root.glob("figures/*/*")]:
        os.utime(file, (2**32, 2**32))
    assert "Delete results/" in small.fails("--config", "seed=1")


def test_a_killed_job_names_the_signal(small):
    small.edit(CHECKS, "@check", "import signal\nsignal.raise_signal(signal.SIGKILL)\n@check")
    message = "The job 'check' was killed by the signal SIGKILL."
    assert message in small.fails()
    assert message in (small / "results/logs/check.sir_peak.log").read_text()


@pytest.mark.parametrize(
    "moment",
    [
        "results/logs/check.sir_peak.log",
        "results/tables/sir_peak/fig1.csv",
        "results/claims.json",
        "results/logs/gate.log",
    ],
)
def test_a_killed_build_stops_with_the_cause_then_recovers(small, moment):
    before = small.outputs()
    shutil.rmtree(small / "results")
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    build = subprocess.Popen(SNAKEMAKE, cwd=small.root, start_new_session=True, **quiet)
    while not (small / moment).exists():
        assert build.poll() is None
        time.sleep(0.005)
    os.killpg(build.pid, signal.SIGKILL)
    build.wait()
    assert "--unlock" in small.fails()
    small.passes("--unlock")
    small.passes()
    assert small.outputs() == before
