"""The rounding rule, each kind of evidence, and the verdicts."""

from decimal import Decimal
from fractions import Fraction
from xml.etree import ElementTree

import numpy as np
import pytest
from flint import arb
from hypothesis import given
from hypothesis import strategies as st

from articles.france import parameters, section1_counts
from epipeak.audit.evidence import (
    Between,
    Certificate,
    Column,
    Identity,
    Inequality,
    Limit,
    Number,
    Route,
    Shape,
    check,
)
from epipeak.audit.judge import judge
from epipeak.audit.junit import junit
from epipeak.audit.ledger import Claim, checked_claims, claims_of
from epipeak.audit.records import Results
from epipeak.audit.rounding import margin, rounding_interval
from epipeak.audit.running import source_of
from epipeak.project import articles

H = np.array([1e-1, 1e-2, 1e-3])


def judged(*evidence, **entry):
    def function():
        yield from evidence

    defaults = {"id": "x", "locations": ["here"], "statement": "s", "expected": "reproduced"}
    return judge("text", Claim(**defaults | entry), check(function), seed=0)


def number(value, **options):
    return Number(value, "first", Route(value, "second"), **options)


def identity(holds, **options):
    return Identity("i", 1, 1 if holds else 2, over="", **options)


@given(st.floats(-1e6, 1e6), st.integers(0, 6))
def test_a_number_holds_against_its_own_rounding_only(value, places):
    assert margin(value, rounding_interval(f"{value:.{places}f}")) >= 0
    assert margin(value, rounding_interval(f"{value + 2 * 10**-places:.{places}f}")) < 0


@pytest.mark.parametrize(
    ("printed", "digits", "ends"),
    [("72.0", None, "71.95 72.05"), ("12600", 3, "12550 12650"), ("5970", 4, "5969.5 5970.5")],
)
def test_the_last_significant_digit_sets_the_interval(printed, digits, ends):
    assert rounding_interval(printed, digits) == tuple(map(Fraction, ends.split()))


@pytest.mark.parametrize(
    ("relation", "verdict"),
    [
        (Identity("", [1, 1e-20], [1 + 1e-9, 1e-20], over=""), "reproduced"),
        (Identity("", [1, 1e-20], [1, 2e-20], over=""), "contradicted"),
        (Identity("", [], [], over=""), "error"),
        (Identity("", [1, np.nan], 1, over=""), "error"),
        (Inequality("", [0, 1], 2, over=""), "reproduced"),
        (Inequality("", [0, 2], 2, over=""), "contradicted"),
        (Inequality("", [0, 2], 2, strict=False, over=""), "reproduced"),
        (Inequality("", 2.000001, 2, strict=False, over=""), "contradicted"),
        (Inequality("", 0, np.inf, over=""), "error"),
        (Limit("", 1 + H, 1, H, "h", over=""), "reproduced"),
        (Limit("", 1 + H**0.5, 1, H, "h", over=""), "contradicted"),
        (Limit("", 1 + H**2, 1, H, "h", over=""), "contradicted"),
        (Limit("", 1 + 1e-12 + 0 * H, 1, H, "h", over=""), "contradicted"),
        (Limit("", 1.002 + H, 1, H, "h", over=""), "contradicted"),
        (Limit("", 1 + H[:2], 1, H[:2], "h", over=""), "error"),
        (Limit("", 1 + H, 1, like="1/N", over={"N": 1 / H}), "reproduced"),
        (Limit("", 1 + H, 1, like="1/√N", over={"N": 1 / H}), "contradicted"),
        (Limit("", 1 + H, 1, like="1/N", over={"n": 1 / H}), "error"),
        (Shape("", [1, 3, 2], "rising, then falling", over=""), "reproduced"),
        (Shape("", [1, 3, 2, 4], "rising, then falling", over=""), "contradicted"),
        (Shape("", [[1, 2], [2, 2]], "increasing", over=""), "contradicted"),
        (Shape("", [1], "increasing", over=""), "error"),
    ],
)
def test_relations(relation, verdict):
    assert judged(relation).verdict == verdict


@pytest.mark.parametrize(
    ("evidence", "verdict"),
    [
        ([identity(False), identity(True, role="reading")], "qualified"),
        ([identity(False), identity(False, role="reading")], "contradicted"),
        ([identity(False), identity(False, role="correction")], "error"),
        ([identity(True, role="reading")], "error"),
        ([], "error"),
    ],
)
def test_roles(evidence, verdict):
    assert judged(*evidence).verdict == verdict


@pytest.mark.parametrize(
    ("evidence", "verdict", "crashed"),
    [
        (number(71.44), "reproduced", False),
        (number(71.46), "contradicted", False),
        (number(np.nan), "error", True),
        (Number(71.4, "alone"), "error", True),
        (identity(True), "error", True),
        (Number(71.4, "first", Route(71.401, "second")), "error", False),
        (number(71.4, certificate=Certificate(arb(71.4, 1e-9), "")), "reproduced", False),
        (number(71.4, certificate=Certificate(arb(71.41, 1e-9), "")), "error", False),
        (number(71.45 - 1e-10, certificate=Certificate(arb(71.45, 1e-9), "")), "error", False),
        (number(71.449999, certificate=Certificate(arb("71.450001"), "")), "error", False),
        (number(71.450001, certificate=Certificate(arb("71.449999"), "")), "error", False),
    ],
)
def test_printed_numbers(evidence, verdict, crashed):
    record = judged(evidence, printed="71.4")
    assert (record.verdict, record.crashed) == (verdict, crashed)


def test_another_reading_qualifies_and_its_value_is_asserted():
    entry = {"printed": "0.31", "expected": "qualified", "reason": "r", "corrected": "{{other}}"}
    evidence = number(0.309), number(0.3191, name="other", alternative=True)
    record = judged(*evidence, values={"other": "0.32"}, **entry)
    assert (record.verdict, record.corrected) == ("qualified", "0.32")
    assert judged(*evidence, values={"other": "0.33"}, **entry).verdict == "error"


@pytest.mark.parametrize(
    ("evidence", "word"),
    [
        (lambda: Inequality("", 2, 1, over="", role="Statement"), "role"),
        (lambda: Identity("", 2, 1, over="", role="anchor"), "role"),
        (lambda: Inequality("", 1, 1, strict=None, over="").judge(), "strict"),
        (lambda: Shape("", [1, 2], "rising", over="").judge(), "shape"),
        (lambda: Column("x", 1, "", fitted="no").judge(np.ones(1)), "fitted"),
        (lambda: number(1, name="x", alternative="no"), "alternative"),
        (lambda: Number(1, "", Route(1, "", independent="no")), "independent"),
    ],
)
def test_an_unknown_word_is_refused(evidence, word):
    with pytest.raises(ValueError, match=f"{word} is .*not one of"):
        evidence()


def test_evidence_that_would_be_ignored_is_an_error():
    unnamed = judged(number(1, alternative=True), printed="1")
    unprinted = judged(identity(True), number(1, name="x", alternative=True), values={"x": "1"})
    assert "needs a name" in unnamed.error and "printed value" in unprinted.error
    assert "needs a printed value" in judged(identity(True), Between("", 1, 2)).error


PRINTED = {
    f"{key}.{claim.id}": (claim, its_check)
    for key, article in articles().items()
    for claim, its_check in checked_claims(article)
    if claim.printed
}


@pytest.mark.parametrize("name", PRINTED)
def test_a_wrong_printed_number_changes_the_verdict(name):
    """A check never sees the printed number, so its evidence is computed once."""
    claim, its_check = PRINTED[name]
    offered = {**claim.thresholds, "rng": np.random.default_rng(0)}
    evidence = list(its_check.function(**{each: offered[each] for each in its_check.parameters}))

    def verdict(printed):
        misprinted = claim.model_copy(update={"printed": f"{printed:f}"})
        return judge("text", misprinted, check(lambda: evidence), seed=0).verdict

    printed = Decimal(claim.printed)
    low, high = rounding_interval(claim.printed, claim.digits)
    unit = Decimal(str(float(high - low))).normalize()
    assert verdict(printed) == claim.expected
    for wrong in (printed - unit, printed + unit, printed + 28 * unit):
        assert verdict(wrong) != claim.expected or claim.expected == "contradicted"


def test_the_texts_own_counts_are_the_printed_ones():
    printed = {claim.id: claim.printed for claim in claims_of(articles()["france"])}
    assert int(printed["cases_25_february"]) == section1_counts.FIRST_COUNT
    assert int(printed["cases_15_march"]) == parameters.FRANCE.cases


def test_helpers_are_listed_in_the_order_of_the_source():
    """Python 3.11 compiles a comprehension apart from its function, and 3.12 does not."""

    def function():
        yield from [number(each) for each in (1, 2)]
        yield identity(True)

    code = source_of(check(function)).code
    assert code.index("def number") < code.index("def identity")


def test_the_gate_fails_in_both_directions():
    finding = {"expected": "contradicted", "reason": "r", "corrected": "c"}
    better, worse = judged(identity(True), **finding), judged(identity(False))
    assert better.verdict == "reproduced"
    assert better.fails() and worse.fails() and judged().fails()
    expected = judged(identity(False), **finding)
    assert not expected.fails() and expected.fails(strict=True)
    suites = ElementTree.fromstring(
        junit(
            Results(
                format=1, claims=[better, expected.model_copy(update={"id": "y"}), judged(id="z")]
            ),
            strict=False,
        )
    )
    assert [suites.get(name) for name in ("tests", "failures", "errors")] == ["3", "1", "1"]
