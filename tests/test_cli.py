import json

import pytest

RATES = ["--contact-rate", 0.5, "--removal-rate", 0.25]


@pytest.mark.parametrize("command", ["reproduce", "claim", "peak", "diff", "fit"])
def test_help(cli, command):
    status, text = cli(command, "--help")
    assert status == 0 and "--json" in text and f"epipeak {command} " in text


def test_claim(cli):
    status, text = cli("claim", "sir_peak.peak_day")
    assert status == 0 and "71.4126" in text and "2nd route" in text and "Enclosure" in text
    assert json.loads(cli("claim", "book.f_below_two", "--json")[1])["verdict"] == "contradicted"


@pytest.mark.parametrize("typed", ["peak_day", "sir_peak.peakday", "SIR_PEAK.PEAK_DAY"])
def test_an_unknown_claim_gets_near_matches(cli, typed):
    status, text = cli("claim", typed)
    assert status == 2 and "Near matches: sir_peak.peak_day" in text


def test_peak(cli):
    result = json.loads(cli("peak", *RATES, "--population", 65e6, "--json")[1])
    assert result["peak_time"] == pytest.approx(71.4126126)
    assert result["approximations"][0]["error"] == pytest.approx(71.959591 - 71.412613, abs=1e-6)
    seir = json.loads(cli("peak", *RATES, "--population", 1e12, "--onset-rate", 1 / 3, "--json")[1])
    assert seir["approximations"][0]["error"] == pytest.approx(1.90669, abs=1e-5)


@pytest.mark.parametrize("contact", [0, 0.1, 0.25])
def test_peak_without_an_epidemic(cli, contact):
    status, text = cli(
        "peak", "--contact-rate", contact, "--removal-rate", 0.25, "--population", 99
    )
    assert status == 0 and "only decline" in text and "nan" not in text


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--population", "nan"], "population must be"),
        (["--population", 9, "--exposed", 1], "--onset-rate"),
    ],
)
def test_peak_refuses(cli, options, cause):
    status, text = cli("peak", *RATES, *options)
    assert status == 2 and cause in text


@pytest.fixture
def diff(cli, tmp_path):
    def run(new, *options):
        claim = {"id": "a.x", "verdict": "reproduced", "computed": 71.4, "values": {"v": 2.0}}
        (tmp_path / "old").write_text(json.dumps({"format": 1, "claims": [claim]}))
        text = new if isinstance(new, str) else json.dumps({"format": 1, "claims": [claim | new]})
        (tmp_path / "new").write_text(text)
        return cli("diff", tmp_path / "old", tmp_path / "new", *options)

    return run


@pytest.mark.parametrize(
    ("new", "status", "message"),
    [
        ({"computed": 71.4 + 1e-10}, 0, "Nothing moved"),
        ({"computed": 71.401}, 1, "a.x: computed: 71.4 -> 71.401"),
        ({"computed": None}, 1, "71.4 -> None"),
        ({"verdict": "error"}, 1, "'reproduced' -> 'error'"),
        ({"values": {"v": 2.1}}, 1, "values.v"),
        ({"id": "a.y"}, 1, "a.y: claim: 'absent' -> 'present'"),
        ('{"format": 1, "cla', 2, "not valid JSON"),
        ('{"format": 2, "claims": []}', 2, "format 2"),
        ("[]", 2, "expected keys"),
    ],
)
def test_diff(diff, new, status, message):
    outcome = diff(new)
    assert outcome[0] == status and message in outcome[1]


def test_diff_as_json(diff):
    change = {"id": "a.x", "field": "computed", "old": 71.4, "new": 70}
    assert json.loads(diff({"computed": 70}, "--json")[1]) == {"changes": [change]}


def test_reproduce_passes_options_and_status(cli, tmp_path):
    status, text = cli("reproduce", tmp_path / "new folder", "sir_peak", "--cores", 1, "--json")
    assert status == json.loads(text)["status"] == 0
    assert (tmp_path / "new folder/figures/sir_peak/fig1.png").exists()
    assert cli("reproduce", tmp_path, "no_such_target")[0] == 1
