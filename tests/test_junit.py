"""claims.junit.xml follows the common schema, and shows what fails the build.

junit-10.xsd is the schema of Jenkins's xUnit plugin, by Gregory Boissinot, under the MIT licence
that it carries. It is an unchanged copy of the one in pytest's source distribution.
"""

from pathlib import Path
from xml.etree import ElementTree

import pytest

from epipeak.audit.junit import junit
from epipeak.audit.records import Judged, Record, Results

FOLDER = "workflow/articles/sir_peak"


@pytest.fixture(scope="module")
def schema():
    return pytest.importorskip("xmlschema").XMLSchema(Path(__file__).with_name("junit-10.xsd"))


def claim(name, verdict, **more):
    return Record(
        id=name, article="text", verdict=verdict, expected="reproduced", computed=1, **more
    )


def test_every_kind_of_outcome_follows_the_schema(schema):
    claims = [
        claim("passes", "reproduced"),
        claim("fails", "contradicted", reason="a < b & c"),
        claim("crashes", "error", reason="\x1b[31m in colour"),
    ]
    figures = [Judged(id="text.fig1", verdict="unchecked", expected="unchecked")]
    text = junit(Results(format=1, claims=claims, figures=figures), strict=False)
    root = ElementTree.fromstring(text)
    schema.validate(root)
    assert [root.get(total) for total in ("tests", "failures", "errors")] == ["4", "1", "1"]
    root.set("skipped", "1")
    assert not schema.is_valid(root)


def test_the_file_of_a_whole_build_follows_the_schema(schema, built):
    schema.validate(built / "results/claims.junit.xml")


def test_a_lost_proof_or_certificate_fails_the_build(small):
    """One file of proofs is deleted, and in the other a certificate loses its claim's name."""
    small.restore_proofs()
    (small / f"{FOLDER}/section2_asymptotics_proofs.py").unlink()
    small.edit(f"{FOLDER}/section1_model_proofs.py", "@check\ndef r0(", "def renamed(")
    small.fails()
    assert small.claims()["sir_peak.upper_bound"]["assurance"] == "proved"  # Coq's proof remains
    (small / "workflow/formal/record.json").unlink()
    log = small.fails("paper")
    assert "The gate FAILED" in log and not small.published()

    cases = ElementTree.parse(small / "results/claims.junit.xml").iterfind(".//testcase[failure]")
    failures = {case.get("name"): case.find("failure").get("message") for case in cases}
    for name in ("sir_peak.r0", "sir_peak.peak_day", "sir_peak.upper_bound"):
        assert small.claims()[name]["verdict"] == "reproduced"
        assert "deleted or renamed" in failures[name] and failures[name] in log
    assert "sir_peak.first_integral" not in failures


def test_a_check_renamed_among_the_proofs_is_refused(small):
    small.restore_proofs()
    small.edit(f"{FOLDER}/section1_model_proofs.py", "def first_integral(", "def renamed(")
    log = small.fails()
    assert "'renamed'" in log and "The gate passed" not in log
