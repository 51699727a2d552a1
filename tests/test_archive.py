"""The RO-Crate: what it holds, and that it rebuilds alone."""

import json
import os
import platform
import shutil
import subprocess
import sys
from pathlib import Path
from zipfile import ZipFile

import pytest
from numpy._core import _multiarray_umath as numpy_core
from rocrate.rocrate import ROCrate

from conftest import Project
from epipeak.version import VERSION


@pytest.fixture(scope="module")
def crate(built):
    built.passes("archive")
    return built / "results/epipeak.crate.zip"


def test_it_describes_every_file_and_credits_the_data(crate):
    described = ROCrate(crate)
    names = set(ZipFile(crate).namelist()) - {"ro-crate-metadata.json"}
    assert {entity.id for entity in described.data_entities} == names
    assert {"requirements.lock", "results/paper.pdf", "results/provenance.json"} <= names
    assert described.mainEntity.id == "Snakefile"
    assert described.root_dataset["version"] == VERSION
    assert "Bacaër" in described.get("#text-france")["description"]
    assert described.get("workflow/data/france.csv")["license"]["name"] == "Licence Ouverte 2.0"
    assert "results/claims.json" in [each.id for each in described.get("#build")["result"]]
    types = {each.id: each.get("encodingFormat", "") for each in described.data_entities}
    assert types["workflow/rules/gate.smk"] == "text/plain"
    assert not [kind for kind in types.values() if kind.startswith(("video", "audio"))]
    assert ZipFile(crate).getinfo("run").external_attr >> 16 & 0o111


def test_it_names_no_path_of_the_machine(crate, built):
    places = [built.root.parent, Path(sys.prefix), Path(sys.base_prefix, "lib"), Path.home() / "_"]
    private = [str(place).removesuffix("_").encode() for place in places]
    with ZipFile(crate) as files:
        assert not [n for n in files.namelist() for word in private if word in files.read(n)]
        provenance = json.loads(files.read("results/provenance.json"))
    assert platform.node() not in provenance.values()


def test_unzipped_elsewhere_it_rebuilds_the_same_bytes(crate, built, tmp_path):
    """With no git, on one core, in another time zone and locale, beside a user's matplotlibrc."""
    other = Project.at(tmp_path / "other")
    shutil.unpack_archive(crate, other.root)
    (other / "results/claims.json").write_text("not to be trusted")
    (other / "matplotlibrc").write_text("lines.linewidth: 9\ntimezone: Asia/Tokyo\n")
    environment = {"TZ": "Pacific/Auckland", "LC_ALL": "de_DE.ISO-8859-1", "LOCPATH": str(tmp_path)}
    if shutil.which("localedef"):  # if the locale cannot be made, C takes its place
        locale = tmp_path / environment["LC_ALL"]
        subprocess.run(
            ["localedef", "-i", "de_DE", "-f", "ISO-8859-1", locale], capture_output=True
        )
    assert "drew" in other.passes("--cores", "1", **environment)
    first, second = built.outputs(), other.outputs()
    assert len(first) > 80
    assert [name for name in first | second if first.get(name) != second.get(name)] == []
    provenance = json.loads((other / "results/provenance.json").read_bytes())
    assert provenance["commit"] is None and provenance["sha256"]["workflow/data/france.csv"]


def test_without_vector_instructions_the_pictures_and_values_stay(built, tmp_path, cli):
    other = Project(tmp_path / "plain")
    plain = {"NPY_DISABLE_CPU_FEATURES": " ".join(numpy_core.__cpu_dispatch__)}
    if platform.machine() == "x86_64" and "OPENBLAS_CORETYPE" not in os.environ:
        plain["OPENBLAS_CORETYPE"] = "Nehalem"
    other.passes(**plain)
    status, text = cli("diff", built / "results/claims.json", other / "results/claims.json")
    assert status == 0, text
    first, second = built.outputs(), other.outputs()
    assert [name for name in first if name.endswith(".png") and first[name] != second[name]] == []


@pytest.mark.parametrize("asked", [False, True])
def test_a_users_counts_are_packed_only_on_request_and_their_paths_never(small, tmp_path, asked):
    counts = (small / "workflow/data/france.csv").read_text().replace("40174", "987123")
    (tmp_path / "secret_ward.csv").write_text(counts)
    for folder in ("config", "workflow/data"):
        (small / folder / "secret_other.csv").write_text(counts)
    (small / "workflow/secret_inside.csv").write_text(counts)
    window = "count: ministry, start: 2020-03-07, end: 2020-03-15"
    (small / "config/config.yaml").write_text(
        f"# secret_comment\narchive_outbreaks: {asked}\noutbreaks:\n"
        f"  far: {{file: {tmp_path}/secret_ward.csv, {window}}}\n"
        f"  near: {{file: workflow/secret_inside.csv, {window}}}\n"
    )
    small.passes("archive", "--config", "seed=7")
    with ZipFile(small / "results/epipeak.crate.zip") as crate:
        files = {name: name.encode() + crate.read(name) for name in crate.namelist()}
        crate.extractall(tmp_path / "other")
    for word in ("secret_", str(tmp_path), str(small.root)):
        assert not [name for name in files if word.encode() in files[name]]
    packed = {name for name in files if b",987123" in files[name]}
    assert packed == {f"outbreaks/{name}/counts.csv" for name in ("far", "near") if asked}

    (tmp_path / "secret_ward.csv").unlink()
    other = Project.at(tmp_path / "other")
    assert "The gate passed" in other.passes()
    assert (other / "results/outbreaks/far/fit.json").exists() == asked
    assert json.loads((other / "results/provenance.json").read_bytes())["config"]["seed"] == 7


def test_an_edit_to_a_packed_file_outdates_it(small):
    small.passes("archive")
    assert small.planned("archive") == {}
    small.edit("README.md", "# epipeak", "# Epipeak")
    assert small.planned("archive") == {"archive": 1}


def test_a_failed_gate_gives_no_paper_and_no_archive(small):
    small.edit("workflow/articles/sir_peak/claims.yaml", '"71.4"', '"71.5"')
    assert "The gate FAILED" in small.fails("archive")
    assert not small.published()
