"""Copies of the project to build in, so that no test touches the checkout."""

import compileall
import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

from epipeak.cli import main
from epipeak.project import BESIDE_THE_CODE

ROOT = Path(__file__).parents[1]
SNAKEMAKE = [sys.executable, "-m", "snakemake"]

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")


class Project:
    def __init__(self, root, only=None):
        self.root = root
        for name in ("src", "workflow", "config", "profiles", "docs"):
            skipped = shutil.ignore_patterns("__pycache__")
            shutil.copytree(ROOT / name, root / name, ignore=skipped)
        for name in ("Snakefile", *BESIDE_THE_CODE):
            shutil.copy(ROOT / name, root)
        for folder in (root / "workflow/articles").iterdir():
            if only and folder.name not in only:
                shutil.rmtree(folder)
        if only:
            self._remove_proofs()
            # The real manuscript describes every article, so it needs them all.
            (root / "workflow/paper/paper.typ").write_text("A short paper.", encoding="utf-8")
            for chapter in root.glob("workflow/paper/*.typ"):
                if chapter.stem != "paper":
                    chapter.unlink()
        compileall.compile_dir(root / "src", quiet=2)  # once, even if Python may write no bytecode

    def _remove_proofs(self):
        """Importing SymPy would double the time of each rebuild."""
        for file in self.root.glob("workflow/articles/*/*_proofs.py"):
            file.unlink()
        for ledger in self.root.glob("workflow/articles/*/claims.yaml"):
            text = ledger.read_text(encoding="utf-8")
            ledger.write_text(re.sub(r" +assurance: \w+\n", "", text), encoding="utf-8")

    def restore_proofs(self):
        for folder in (self / "workflow/articles").iterdir():
            original = ROOT / "workflow/articles" / folder.name
            for file in [original / "claims.yaml", *original.glob("*_proofs.py")]:
                shutil.copy(file, folder)

    @classmethod
    def at(cls, root):
        project = cls.__new__(cls)
        project.root = root
        return project

    def __truediv__(self, path):
        return self.root / path

    def run(self, *arguments, **environment):
        return subprocess.run(
            [*SNAKEMAKE, *arguments],
            cwd=self.root,
            env=os.environ | environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
            timeout=900,
        )

    def passes(self, *arguments, **environment):
        run = self.run(*arguments, **environment)
        assert run.returncode == 0, run.stdout
        return run.stdout

    def snapshot(self):
        """The date and size of every file but Snakemake's own and Python's caches."""
        files = (f for f in self.root.rglob("*") if not {".snakemake", "__pycache__"} & {*f.parts})
        return {f: (f.stat().st_mtime_ns, f.stat().st_size) for f in files if f.is_file()}

    def fails(self, *arguments):
        run = self.run(*arguments)
        assert run.returncode != 0, run.stdout
        assert "Traceback" not in run.stdout
        return run.stdout

    def planned(self, *arguments):
        """The rules that a run would execute, with their numbers of jobs."""
        stats = self.passes("--dry-run", *arguments).partition("Job stats:")[2]
        rows = (line.split() for line in stats.partition("total")[0].splitlines()[3:])
        return {name: int(count) for name, count in rows}

    def edit(self, path, old, new):
        text = (self / path).read_text(encoding="utf-8")
        assert old in text
        (self / path).write_text(text.replace(old, new, 1), encoding="utf-8")

    def expect_a_contradiction(self):
        """Misprint a number and say so in the list of claims, so that only strict mode fails."""
        ending = "\n    unit: days\n    expected: "
        old = f'"71.4"{ending}reproduced'
        new = f'"71.5"{ending}contradicted\n    reason: r\n    corrected: c'
        self.edit("workflow/articles/sir_peak/claims.yaml", old, new)

    def published(self):
        return [*self.root.glob("results/*.pdf"), *self.root.glob("results/*.zip")]

    def claims(self):
        content = json.loads((self / "results/claims.json").read_bytes())
        return {claim["id"]: claim for claim in content["claims"]}

    def outputs(self):
        patterns = ["figures/*/*", "results/tables/*/*", "results/claims.*", "results/report.html"]
        files = (file for pattern in patterns for file in self.root.glob(pattern))
        return {str(file.relative_to(self.root)): file.read_bytes() for file in files}


def _built(factory, name, only=None):
    project = Project(factory.mktemp("build") / name, only)
    project.log = project.passes("--cores", "2", TZ="UTC", LC_ALL="C.UTF-8")
    shutil.copytree(project.root, project.root.with_name("saved"))
    return project


def _restored(project):
    yield project
    shutil.rmtree(project.root)
    shutil.copytree(project.root.with_name("saved"), project.root)


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """The whole project, built once, in a folder with a space and an accent. Do not change it."""
    return _built(tmp_path_factory, "pic épidémique")


@pytest.fixture(scope="session")
def _small(tmp_path_factory):
    return _built(tmp_path_factory, "un été", only=["sir_peak"])


@pytest.fixture
def whole(built):
    """The whole project, put back as it was after the test."""
    yield from _restored(built)


@pytest.fixture
def small(_small):
    """The same with one article, which rebuilds in seconds."""
    yield from _restored(_small)


@pytest.fixture
def cli(capsys):
    """Run the command line; returns its status and all that it printed."""

    def run(*arguments):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        return status, "".join(capsys.readouterr())

    return run
