"""The formal target must refuse every kind of gap, and a mark must not outlive what Coq checked."""

import shutil

import pytest

from epipeak.audit import reference
from epipeak.audit.ledger import Claim
from epipeak.audit.records import Record, Results
from epipeak.files import InputError, read_json
from epipeak.formal import coq, record, statements

needs_coq = pytest.mark.skipif(not shutil.which("coqc"), reason="Coq is not installed")

MODELS = """From Coq Require Import Reals.
Open Scope R_scope.
Record decimal := { value : R; last_digit : R }.
Definition rounds_to (x : R) (p : decimal) : Prop :=
  value p - last_digit p / 2 < x < value p + last_digit p / 2.
"""
STATEMENT = """From Coq Require Import Reals.
From Epipeak Require Import Models.
From Epipeak Require Printed.
Open Scope R_scope.

(** 500/7 rounds to the printed value (* with a comment inside *).

    Proves: text.day
    Proves in part: text.law *)
Definition day : Prop := rounds_to (500 / 7) Printed.text.day.
"""
PROOF = """From Coq Require Import Reals Lra.
From Epipeak Require Import Models Day.
Theorem day_proof : day.
Proof. unfold day, rounds_to. simpl. lra. Qed.
"""


def claims(printed="71.4"):
    common = {"locations": ["text"], "statement": "It is so.", "expected": "reproduced"}
    return {
        "text.day": Claim(id="day", printed=printed, **common),
        "text.law": Claim(id="law", **common),
    }


@pytest.fixture
def check(tmp_path):
    def run(statement=STATEMENT, proof=PROOF, printed="71.4"):
        files = {"statements/Models.v": MODELS, "statements/Day.v": statement, "proofs/P.v": proof}
        for name, text in files.items():
            (tmp_path / "sources" / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / "sources" / name).write_text(text, encoding="utf-8")
        return coq.check(tmp_path / "sources", claims(printed), tmp_path / "a build", cores=1)

    return run


@needs_coq
def test_a_sound_proof_is_recorded_and_its_sources_are_untouched(check, tmp_path):
    (theorem,) = check().theorems
    assert (theorem.name, theorem.claims, theorem.partial) == ("day", ["text.day"], ["text.law"])
    assert theorem.statement == "Definition day : Prop := rounds_to (500 / 7) Printed.text.day."
    assert theorem.axioms and set(theorem.axioms) <= set(coq.AXIOMS)
    assert {file.suffix for file in (tmp_path / "sources").rglob("*.*")} == {".v"}


def with_proof(steps, before=""):
    head = PROOF.partition("Theorem")[0]
    return f"{head}{before}\nTheorem day_proof : day.\n{steps}\n"


LOOP = "Unset Guard Checking. Fixpoint loop (n : nat) : False := loop n. Set Guard Checking."
GAPS = {
    "an admitted theorem": (with_proof("Admitted."), "P.day_proof without proof"),
    "an admitted lemma that nothing uses": (PROOF + "Lemma gap : False. Admitted.", "P.gap"),
    "an axiom of ours": (with_proof("destruct no. Qed.", "Axiom no : False."), "P.no without"),
    "an axiom named like an allowed one": (
        with_proof(
            "destruct Classical_Prop.classic. Qed.",
            "Module Classical_Prop. Axiom classic : False. End Classical_Prop.",
        ),
        "classic without proof",
    ),
    "another axiom of the library": (
        with_proof(
            "destruct (proof_irrelevance _ I I). unfold day, rounds_to. simpl. lra. Qed.",
            "Require Import ProofIrrelevance.",
        ),
        "proof_irrelevance without proof",
    ),
    "no guard check": (with_proof("destruct (loop O). Qed.", LOOP), "P.loop without proof"),
    "no positivity check": (
        PROOF + "Unset Positivity Checking. Inductive bad := Bad : (bad -> False) -> bad.",
        "P.bad without proof",
    ),
    "no universe check": (PROOF + "Unset Universe Checking. Definition U := Type.", "P.U without"),
    "a proof of something else": (
        with_proof("exact I. Qed.", "Definition day := True."),
        "Coq did not accept",
    ),
    "no proof": ("", "no file has a Theorem day_proof"),
}


@needs_coq
@pytest.mark.parametrize(("proof", "cause"), GAPS.values(), ids=GAPS)
def test_a_gap_in_a_proof_is_refused(check, proof, cause):
    with pytest.raises(InputError, match=cause):
        check(proof=proof)


@needs_coq
def test_a_wrong_digit_in_the_ledger_is_refused(check):
    with pytest.raises(InputError, match='Coq did not accept.*\nFile "./proofs/P.v", line 4'):
        check(printed="71.5")


@needs_coq
@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("Proves: text.day", "Proves: text.night", "text.night, which does not exist"),
        ("part: text.law", "part: law", "law, which does not exist"),
        ("Printed.text.day", "{| value := 71.4; last_digit := 0.1 |}", "from Printed.text.day"),
        ("Open Scope R_scope.", 'Notation "x / y" := x.', "Day.v:4: .* only definitions"),
        ("Require Printed.", "Require Printed P.", "Day.v:3: .* import only"),
        ("day : Prop", "day (x : R) : Prop", "only a Prop with no arguments"),
    ],
)
def test_a_faulty_statement_is_refused(check, old, new, cause):
    with pytest.raises(InputError, match=cause):
        check(statement=STATEMENT.replace(old, new))


def test_without_coq_one_sentence_says_what_to_install(check, monkeypatch):
    monkeypatch.setenv("PATH", "")
    with pytest.raises(InputError, match=r"^[^.]*apt-get install coq libcoq-coquelicot[^.]*\.$"):
        check()


def test_the_shipped_record_is_of_the_present_statements_and_claims():
    found = record.marks(built=None)
    stated = statements.definitions(record.SOURCES).values()
    in_full = {name for name, mark in found.by_claim.items() if mark.in_full}
    assert found.origin == "record"
    assert in_full == {name for each in stated for name in each.claims()}
    assert len(in_full) >= 50
    assert {name for name, claim in record.all_claims().items() if claim.headline} <= in_full


@pytest.mark.parametrize(
    ("name", "change", "also_lost"),
    [
        ("sir_peak.peak_day", {"printed": "71.5"}, set()),
        ("sir_peak.leading_order", {"statement": "0 = 1"}, set()),
        ("book.f_below_two", {"expected": "reproduced"}, set()),
        ("france.cases_15_march", {"printed": "5423"}, {"france.final_size_lockdown"}),
    ],
)
def test_an_edited_claim_loses_its_mark(monkeypatch, name, change, also_lost):
    before = set(record.marks(built=None).by_claim)
    edited = record.all_claims()
    edited[name] = edited[name].model_copy(update=change)
    monkeypatch.setattr(record, "all_claims", lambda: edited)
    after = set(record.marks(built=None).by_claim)
    assert ({name} | also_lost) & before <= before - after != set()
    assert "book.single_peak" in after


def test_an_edited_source_loses_every_mark(monkeypatch, tmp_path):
    shutil.copytree(record.SOURCES, tmp_path / "formal")
    monkeypatch.setattr(record, "SOURCES", tmp_path / "formal")
    assert record.marks(built=None).origin == "record"
    (tmp_path / "formal/proofs/New.v").write_text("", encoding="utf-8")
    assert record.marks(built=None)[:2] == ({}, "none")


def test_only_a_current_run_counts_as_this_builds(tmp_path):
    built = tmp_path / "formal.json"
    text = record.SHIPPED.read_text(encoding="utf-8")
    built.write_text(text, encoding="utf-8")
    assert record.marks(built).origin == "build"
    for stale in (text.replace(read_json(built)["sources"], "other"), text[:100]):
        built.write_text(stale, encoding="utf-8")
        assert record.marks(built).origin == "record"


def test_a_claim_with_no_written_proof_is_proved_only_while_it_has_its_mark():
    def judged(name):
        sure = {"assurance": "sampled", "expected_assurance": "proved"}
        return Record(id=name, verdict="reproduced", expected="reproduced", computed=None, **sure)

    current = record.marks(built=None)
    marked, stale, other = map(judged, ["book.single_peak", "book.single_peak", "book.threshold"])
    current.put_on([marked, other])
    current._replace(by_claim={}).put_on([stale])
    assert (marked.assurance, marked.fails()) == ("proved", False)
    assert (stale.assurance, stale.coq, stale.fails()) == ("sampled", None, False)
    assert "out of date" in stale.rigour
    assert other.fails()


def test_a_mark_keeps_what_is_said_of_the_bounds_and_is_not_blamed_for_a_new_verdict():
    def judged(verdict):
        sure = {"assurance": "sampled", "expected_assurance": "proved"}
        told = {"expected": "qualified", "rigour": "Checked numerically.\nThe value is enclosed."}
        return Record(id="book.f_below_two", verdict=verdict, computed=None, **sure, **told)

    expected, surprising = judged("qualified"), judged("reproduced")
    record.marks(built=None).put_on([expected, surprising])
    opening, bounds = expected.rigour.splitlines()
    assert "proved in Coq" in opening and bounds == "The value is enclosed."
    assert surprising.fails() and "Coq" not in surprising.rigour


def test_a_lost_mark_is_a_difference():
    before = Results.read(reference.FILE)
    after = before.model_copy(deep=True)
    next(claim for claim in after.claims if claim.id == "sir_peak.peak_day").coq = None
    assert reference.changes(before, after) == [
        ("sir_peak.peak_day", "coq", "proved", "not proved")
    ]


def test_the_command_shows_the_statement_in_coq(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = " ".join(cli("claim", "sir_peak.peak_day")[1].split())
    assert "rounds_to T Printed.sir_peak.peak_day" in text
    assert "did not run Coq, and relies on the record" in text


def test_a_build_without_coq_passes_but_names_an_edited_claim(small):
    small.edit(
        "workflow/articles/sir_peak/claims.yaml", "is\n      sometimes later", "is never later"
    )
    assert "`snakemake formal` has to check sir_peak.over_and_under again" in small.passes()
    claims = small.claims()
    assert claims["sir_peak.over_and_under"]["coq"] is None
    assert claims["sir_peak.peak_day"]["coq"]["in_full"]
