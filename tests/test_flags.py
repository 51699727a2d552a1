"""No flag of Snakemake's lets a build pass, or be published, on results that are not current."""

import json
import os
import shutil

import pytest

OTHER_SEED = ["--config", "seed=7"]
STRICT = ["--config", "strict=true"]
CHECK = "results/jobs/check.sir_peak.receipt"

# Each of these switches off one of Snakemake's own reasons to rerun a job, or to stop.
CARELESS = [
    *("--rerun-triggers", "mtime"),
    *("--consider-ancient", "check=tables", "collect=verdicts", "gate=claims"),
    *("--forcerun", "gate"),
    *("--max-inventory-time", "0"),
    "--drop-metadata",
    "--ignore-incomplete",
    "--keep-going",
    "--keep-incomplete",
    "--no-hooks",
    "--nolock",
    "--trust-io-cache",
]


def seed_of_the_verdicts(project):
    return json.loads((project / CHECK).read_bytes())["settings"]["seed"]


def test_careless_flags_do_not_keep_the_verdicts_of_another_seed(small):
    assert "check" in small.planned(*OTHER_SEED, "--rerun-triggers", "input")
    small.passes("--cleanup-metadata", CHECK, "results/verdicts/sir_peak.json")
    assert "The gate passed" in small.passes(*OTHER_SEED, *CARELESS)
    assert seed_of_the_verdicts(small) == "7"


def test_a_build_that_passed_does_not_pass_for_a_strict_one(small):
    small.expect_a_contradiction()
    small.passes()
    assert "does not show" in small.passes("--touch", *STRICT)
    assert "gate" in small.planned(*STRICT)
    assert "The gate FAILED (strict" in small.fails("archive", *STRICT, *CARELESS)
    assert not small.published()


@pytest.mark.parametrize(
    "flags",
    [
        "--allowed-rules gate all",
        "sir_peak --allowed-rules sir_peak",
        "report --allowed-rules report",
        "paper --allowed-rules paper",
        "archive --allowed-rules collect report provenance gate paper archive",
        "--batch gate=3/3",
    ],
)
def test_a_job_refuses_results_that_a_flag_kept_from_being_renewed(small, flags):
    log = small.fails(*flags.split(), *OTHER_SEED)
    assert "another value of the setting" in log and "run `snakemake` again" in log
    assert "The gate passed" not in log and not small.published()


@pytest.mark.parametrize(
    "flags",
    [
        "--allowed-rules all",
        "--batch gate=1/3",
        "sir_peak --consider-ancient sir_peak=verdicts,receipt",
        "--omit-from check",
        "--touch",
        "--until figures_sir_peak",
    ],
)
def test_a_run_that_skips_jobs_says_that_it_shows_nothing(small, flags):
    log = small.passes(*flags.split(), *OTHER_SEED)
    assert "does not show that the results are current" in log
    assert "The gate passed" not in log


def test_a_new_file_with_an_old_date_is_noticed(small):
    file = small / "workflow/articles/sir_peak/section9_proofs.py"
    file.write_text("")
    os.utime(file, (0, 0))
    assert "check" in small.planned(*CARELESS)


def test_results_that_were_copied_from_another_folder_are_not_trusted(small, tmp_path):
    """Their receipts may name files of the original, which an edit to the copy leaves alone."""
    shutil.copytree(small.root, tmp_path / "copy")
    assert "check" in small.at(tmp_path / "copy").planned(*CARELESS)
