"""What users wrote for earlier releases, and what those stored, still works."""

import gzip
import io
import json
import os
import re
import shutil
import subprocess
import sys
import tarfile
from importlib import import_module

import pytest

from conftest import ROOT, Project
from epipeak import retired
from epipeak.audit.records import Judged, Record, Results
from epipeak.moved import MOVED
from epipeak.version import VERSION

# The commit of each release, with its number of claims and what became of its figures.
RELEASES = {
    "4f732d7": (151, "are unchecked for 23"),
    "51584b8": (165, "confirmed the data in each"),
    "9323bbf": (170, "confirmed the data in each"),
}


@pytest.fixture(scope="module", params=RELEASES)
def released(request, tmp_path_factory):
    """That commit's files, and the claims.json that it wrote, in a folder named for it."""
    commit = request.param
    folder = tmp_path_factory.mktemp("released") / commit
    tar = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True)
    if tar.returncode:
        pytest.skip("this checkout lacks the history")
    with tarfile.open(fileobj=io.BytesIO(tar.stdout)) as files:
        files.extractall(folder, filter="data")
    stored = gzip.decompress((ROOT / f"tests/released/{commit}.claims.json.gz").read_bytes())
    (folder / "claims.json").write_bytes(stored)
    return folder


def within(old, new):
    if isinstance(old, dict):
        return all(key in new and within(value, new[key]) for key, value in old.items())
    if isinstance(old, list):
        return len(old) == len(new) and all(map(within, old, new))
    return old == new


def test_its_claims_open_whole(released, tmp_path):
    Results.read(released / "claims.json").write(tmp_path / "again.json")
    old, new = (
        json.loads(f.read_bytes()) for f in (released / "claims.json", tmp_path / "again.json")
    )
    assert len(old["claims"]) == RELEASES[released.name][0]
    assert within(old, new)


def test_its_claims_keep_their_ids_keys_and_printed_numbers(released, built):
    new = built.claims()
    for old in json.loads((released / "claims.json").read_bytes())["claims"]:
        assert old.keys() <= new[old["id"]].keys()
        assert new[old["id"]]["printed"] == old["printed"]
        if old["printed"]:
            assert new[old["id"]]["computed"] == pytest.approx(old["computed"], rel=1e-7)


def test_its_articles_and_config_give_the_same_values(released, tmp_path, cli):
    project = Project(tmp_path / "project")
    for name in ("workflow/articles", "workflow/data", "config"):
        shutil.rmtree(project / name)
        shutil.copytree(released / name, project / name)
    claims, figures = RELEASES[released.name]
    assert figures in project.passes()
    status, text = cli("diff", released / "claims.json", project / "results/claims.json")
    assert status == 0, text
    assert text.startswith(f"Nothing moved in {claims} claims.")
    new = project.claims()
    for old in json.loads((released / "claims.json").read_bytes())["claims"]:
        if "assurance" in old:
            assert new[old["id"]]["assurance"] == old["assurance"]


def test_the_imports_of_its_docs_and_notebooks(released):
    pages = [*released.glob("docs/*.md"), *released.glob("workflow/articles/*/notebook.py")]
    text = "\n".join(page.read_text(encoding="utf-8") for page in pages)
    lines = set(re.findall(r"from (?:epipeak|articles)\S* import .*", text))
    assert len(lines) > 10
    for line in lines:
        exec(line, {})


def test_the_changelog_names_every_release():
    headings = re.findall(r"^## (.*)", (ROOT / "CHANGELOG.md").read_text(encoding="utf-8"), re.M)
    assert headings[0].startswith(VERSION)
    assert all(commit in " ".join(headings) for commit in RELEASES)


@pytest.mark.parametrize("old", MOVED)
def test_an_old_name_works_and_warns(old):
    for place in MOVED[old]:
        names = vars(import_module(f"epipeak.{place}"))
        module = import_module(f"epipeak.{old}")
        name = next(
            name
            for name, value in names.items()
            if getattr(value, "__module__", "") == f"epipeak.{place}"
            and name[0] != "_"
            and name not in vars(module)
        )
        with pytest.warns(DeprecationWarning, match=f"has moved to epipeak.{place}.{name}"):
            assert getattr(module, name) is names[name]


@pytest.mark.parametrize(
    ("code", "place"),
    [
        ("from epipeak.models.ode import solve", "solvers.ode.solve"),
        ("from epipeak.models import ode", "solvers.ode"),
        ("import epipeak.models.ode; epipeak.models.ode.solve", "solvers.ode"),
        ("from epipeak.audit.common import f_at", "verify.common.f_at"),
        ("from epipeak.models.lockdown import simulated_end", "verify.routes.simulated_end"),
    ],
)
def test_an_old_import_warns_in_a_new_process(code, place):
    environment = os.environ | {"PYTHONPATH": str(ROOT / "src")}
    run = subprocess.run(
        [sys.executable, "-c", code], env=environment, capture_output=True, text=True
    )
    assert run.returncode == 0
    assert re.match(f"<string>:1: DeprecationWarning: .* has moved to epipeak.{place}", run.stderr)


def test_retired_functions_still_work():
    assert retired.tally_text([Judged(id="a", verdict="qualified")]) == "1 qualified"
    false = Record(id="a", verdict="contradicted", computed=None, assurance="proved")
    assert retired.assurance_text([false]) == "1 proved false"


def test_its_shortened_flags(cli):
    whole = "peak --contact-rate 2 --removal-rate 1 --population 1e4 --infectious 9"
    short = "peak --c 2 --r 1 --p=1e4 --infect 9"
    assert cli(*short.split()) == (0, cli(*whole.split())[1])
    fit = "--count ministry --start 2020-03-07 --end 2020-03-15 --w date=never"
    assert "'never'" in cli("fit", ROOT / "workflow/data/france.csv", *fit.split())[1]


def test_its_rules_keep_their_names(built):
    texts = ["sir_peak", "peak_properties", "france", "book", "extensions", "robustness"]
    rules = "all check collect report provenance gate mutations notebooks notebook outbreaks"
    listed = set(built.passes("--list-rules").split())
    assert {*rules.split(), *texts, *(f"figures_{key}" for key in texts)} <= listed
