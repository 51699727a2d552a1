"""`epipeak diff`, the shipped reference, and `epipeak reproduce`."""

import json
import shutil

import pytest

from conftest import ROOT
from epipeak.audit import reference
from epipeak.audit.records import Results


@pytest.fixture
def edited(tmp_path):
    """The reference, with some keys of one record changed; None removes the record."""

    def edit(kind, name, keys):
        content = json.loads(reference.FILE.read_bytes())
        (record,) = (each for each in content[kind] if each["id"] == name)
        content[kind].remove(record)
        content[kind] += [record | keys] if keys else []
        (tmp_path / "new.json").write_text(json.dumps(content))
        return tmp_path / "new.json"

    return edit


def test_a_build_matches_the_reference(cli, built):
    assert "This build matches the reference" in built.log
    assert cli("diff", built / "results/claims.json")[0] == 0


@pytest.mark.parametrize(
    ("kind", "name", "keys", "line"),
    [
        ("claims", "france.r0", {"computed": 2.3276}, "france.r0: computed: 2.3275 -> 2.3276"),
        ("claims", "france.r0", {"verdict": "error"}, "verdict: 'reproduced' -> 'error'"),
        ("claims", "france.r0", {"values": {}}, "france.r0: values.fitted: 2.32"),
        ("claims", "france.r0", {"assurance": "sampled"}, "assurance: 'certified' -> 'sampled'"),
        ("claims", "book.positivity", {"assurance": "sampled"}, "assurance: 'proved' -> 'sampled'"),
        ("claims", "france.r0", None, "france.r0: claim: 'present' -> 'absent'"),
        ("figures", "france.fig2", {"verdict": "unchecked"}, "france.fig2: verdict:"),
        ("figures", "france.fig2", None, "france.fig2: figure: 'present' -> 'absent'"),
    ],
)
def test_what_moved_is_listed(cli, edited, kind, name, keys, line):
    for files in ([], [reference.FILE]):
        status, text = cli("diff", *files, edited(kind, name, keys))
        assert status == 1 and line in text


def test_a_run_that_records_no_assurance_says_nothing_of_it(cli, edited):
    file = edited("claims", "france.r0", {"assurance": None})
    assert cli("diff", file)[0] == cli("diff", file, reference.FILE)[0] == 0


def test_noise_is_not_a_change(cli, edited):
    file = edited("claims", "france.r0", {"computed": 2.3275 + 1e-8})
    assert cli("diff", file)[0] == 0
    status, text = cli("diff", file, "--tolerance", "0", "--json")
    assert status == 1 and [each["id"] for each in json.loads(text)["changes"]] == ["france.r0"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("{", "not valid JSON"),
        ("[]", "expected keys with values"),
        ('{"format": 2, "claims": []}', "format 2; this version reads 1"),
        (
            '{"format": 1, "claims": [{"id": "a", "computed": 1}]}',
            "a: verdict: this key is missing",
        ),
    ],
)
def test_a_bad_file_is_refused(cli, tmp_path, content, cause):
    (tmp_path / "bad.json").write_text(content)
    status, text = cli("diff", tmp_path / "bad.json")
    assert status == 2 and cause in text


def test_the_reference_decides_no_verdict(small):
    before = small.outputs()
    small.edit("workflow/reference.json", '"computed": 71.41', '"computed": 71.42')
    assert small.planned().keys() == {"provenance", "gate", "all"}
    log = small.passes()
    assert "DIFFERS from the reference" in log and small.outputs() == before
    assert "matches the reference" not in small.passes("sir_peak")


def test_the_compact_form_loses_nothing_that_is_compared(built, tmp_path):
    results = Results.read(built / "results/claims.json")
    (tmp_path / "compact.json").write_text(reference.compact(results), encoding="utf-8")
    assert reference.changes(Results.read(tmp_path / "compact.json"), results, 1e-9) == []


def test_reproduce_finds_counts_from_where_it_was_called(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(ROOT / "workflow/data/france.csv", "counts.csv")
    (tmp_path / "mine.yaml").write_text(
        "outbreaks: {mine: {file: counts.csv, count: ministry, start: 2020-03-07, end: 2020-03-15}}"
    )
    status, text = cli("reproduce", "out", "outbreaks", "--configfile", "mine.yaml", "--json")
    assert status == 0 and json.loads(text)["directory"] == str(tmp_path / "out")
    fit = json.loads((tmp_path / "out/results/outbreaks/mine/fit.json").read_bytes())
    assert round(fit["growth_rate"], 5) == 0.22519
    assert cli("reproduce", "out", "no_such_target")[0] == 1
