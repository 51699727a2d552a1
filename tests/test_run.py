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

UV = """#!/bin/sh
if [ "$1" = venv ]; then
    mkdir -p .venv/bin && ln -s "$4" .venv/bin/python && echo >>installs
elif [ -e broken ]; then
    echo "connection lost" && exit 1
fi
"""


@pytest.fixture
def run(tmp_path):
    for name in ("run", "requirements.lock", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path)
    scripts = {"uv": UV, "old": '#!/bin/sh\n[ "$1" = --version ] && echo Python 3.10.13\n'}
    for name, text in scripts.items():
        (tmp_path / name).write_text(text)
        (tmp_path / name).chmod(0o755)

    def call(*command, python=sys.executable):
        environment = {"PATH": f"{tmp_path}:{os.environ['PATH']}", "PYTHON": python}
        done = subprocess.run(
            ["./run", *command], cwd=tmp_path, env=environment, capture_output=True
        )
        return done.returncode, (done.stdout + done.stderr).decode()

    return call


def test_it_installs_once_and_again_when_the_lock_changes(run, tmp_path):
    assert run("sh", "-c", "exit 7")[0] == 7
    assert run("echo", "two  words") == (0, "two  words\n")
    (tmp_path / "requirements.lock").write_text("changed")
    assert run("true")[0] == 0
    assert len((tmp_path / "installs").read_text()) == 2


def test_it_recovers_from_an_interrupted_install(run, tmp_path):
    (tmp_path / "broken").touch()
    status, text = run("true")
    assert status == 1 and "connection lost" in text
    (tmp_path / "broken").unlink()
    status, text = run("true")
    assert status == 0 and "installing" in text


def test_it_says_when_python_is_too_old(run):
    status, text = run("true", python="old")
    assert status == 1 and "Python 3.10.13 is too old" in text


def test_one_list_of_pins():
    lock = (ROOT / "requirements.lock").read_text()
    pins = re.findall(r"^([a-z][\w-]*)==.*\n +--hash=sha256:", lock, re.MULTILINE)
    assert len(pins) == lock.count("==") - len(re.findall(r" == ", lock)) and "://" not in lock
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    needed = project["dependencies"] + project["optional-dependencies"]["dev"]
    assert {name.partition(">")[0] for name in needed} <= set(pins)
    conda = yaml.safe_load((ROOT / "environment.yml").read_text())
    assert conda["dependencies"][-1] == {"pip": ["-r requirements.lock"]}
