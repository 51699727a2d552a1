"""The run script, with a stand-in for uv so that nothing is downloaded."""

import os
import re
import shutil
import subprocess
import sys
import tomllib

import pytest
import yaml

from conftest import ROOT

SCRIPTS = {
    "uv": """#!/bin/sh
[ -e broken ] && echo "connection lost" && exit 1
for last; do :; done
case $last in *.lock) basename "$last" >>installs ;; esac
""",
    "old": '#!/bin/sh\n[ "$1" = --version ] && echo Python 3.10.13\n',
    # Too new for the first question, which allows up to 3.13.
    "python3": f'#!/bin/sh\n[ "$3" = 13 ] && exit 1\nexec "{sys.executable}" "$@"\n',
    "python3.13": f'#!/bin/sh\ntouch chosen\nexec "{sys.executable}" "$@"\n',
    "other": f'#!/bin/sh\ncase $2 in *prefix*) echo other ;; *) "{sys.executable}" "$@" ;; esac',
    "snakemake": "#!/bin/sh\n",
}


@pytest.fixture
def run(tmp_path):
    (tmp_path / "workflow/envs").mkdir(parents=True)
    for name in ("run", "requirements.lock", "workflow/envs/dev.lock", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path / name)
    for name, text in SCRIPTS.items():
        (tmp_path / name).write_text(text)
        (tmp_path / name).chmod(0o755)

    def call(*command, python=sys.executable):
        environment = {"PATH": f"{tmp_path}:{os.environ['PATH']}", "PYTHON": python}
        done = subprocess.run(
            ["./run", *command], cwd=tmp_path, env=environment, capture_output=True
        )
        return done.returncode, (done.stdout + done.stderr).decode()

    call.installs = lambda: (tmp_path / "installs").read_text().split()
    return call


def test_it_installs_once_and_again_when_the_lock_changes(run, tmp_path):
    assert run("sh", "-c", "exit 7")[0] == 7
    assert run("echo", "two  words") == (0, "two  words\n")
    (tmp_path / "requirements.lock").write_text("changed")
    assert run("true")[0] == 0
    assert run.installs() == ["requirements.lock", "dev.lock"] * 2


@pytest.mark.parametrize("command", [["true"], ["snakemake", "notebooks"]])
def test_the_build_installs_no_tools_until_they_are_needed(run, command):
    assert run("snakemake")[0] == 0 and run.installs() == ["requirements.lock"]
    assert run(*command)[0] == 0 and run.installs() == ["requirements.lock", "dev.lock"]


def test_a_changed_python_is_honoured_and_an_unset_one_changes_nothing(run):
    for python, installs in [(sys.executable, 1), ("", 1), ("other", 2)]:
        assert run("snakemake", python=python)[0] == 0 and len(run.installs()) == installs


def test_a_supported_python_is_preferred_to_a_newer_one(run, tmp_path):
    status, text = run("snakemake", python="")
    assert status == 0 and "only" not in text and (tmp_path / "chosen").exists()
    shutil.rmtree(tmp_path / ".venv")
    status, text = run("snakemake", python="python3")
    assert status == 0 and "needs Python 3.11 to 3.13. Trying it" in text


def test_it_recovers_from_an_interrupted_install(run, tmp_path):
    (tmp_path / "broken").touch()
    status, text = run("true")
    assert status == 1 and "connection lost" in text
    (tmp_path / "broken").unlink()
    status, text = run("true")
    assert status == 0 and "installing" in text


@pytest.mark.parametrize("linked", [False, True])
def test_it_leaves_a_users_own_environment_alone(run, tmp_path, linked):
    mine = tmp_path / ("elsewhere" if linked else ".venv")
    mine.mkdir()
    (mine / "installed").write_text("my packages")
    if linked:
        (tmp_path / ".venv").symlink_to(mine)
    status, text = run("true")
    assert status == 1 and "was not made by ./run" in text
    assert [file.read_text() for file in (tmp_path / ".venv").iterdir()] == ["my packages"]


def test_it_renews_the_environment_of_an_earlier_release(run, tmp_path):
    (tmp_path / ".venv").mkdir()
    (tmp_path / ".venv/installed").write_text(f"{tmp_path} 3620287414 160560\n")
    assert run("snakemake")[0] == 0 and run.installs() == ["requirements.lock"]


def test_it_says_when_python_is_too_old(run):
    status, text = run("true", python="old")
    assert status == 1 and "Python 3.10.13 is too old" in text


def pins(name):
    lock = (ROOT / name).read_text()
    found = dict(re.findall(r"^([a-z][\w-]*)==(\S+).*\n +--hash=sha256:", lock, re.MULTILINE))
    assert len(found) == lock.count("==") - lock.count(" == ") and "://" not in lock
    return found


def test_the_locks_agree():
    build, dev = pins("requirements.lock"), pins("workflow/envs/dev.lock")
    versions = (ROOT / "workflow/envs/versions.txt").read_text()
    assert build.items() <= dev.items()
    assert dict(re.findall(r"^([\w-]+)==(\S+)", versions, re.MULTILINE)) == dev
    assert not {"pytest", "ruff", "mypy", "playwright", "nbconvert"} & build.keys()
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    needed = project["dependencies"] + project["optional-dependencies"]["dev"]
    assert {re.split("[<>]", name)[0] for name in needed} <= dev.keys()
    environment = yaml.safe_load((ROOT / "environment.yml").read_text())
    assert environment["channels"] == ["conda-forge"]
    conda = environment["dependencies"][-1]
    assert conda == {"pip": ["--constraint workflow/envs/versions.txt", "--editable .[dev]"]}
