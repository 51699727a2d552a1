"""The provers, what the judge asks of a proof, and the proofs of the articles."""

import math
import os
import re
import subprocess
import sys
from dataclasses import replace

import pytest
import sympy
from flint import arb, ctx
from sympy import (
    Abs,
    I,
    Matrix,
    Rational,
    Symbol,
    atanh,
    coth,
    exp,
    floor,
    log,
    sin,
    sqrt,
    symbols,
    tan,
)

from epipeak import SIR
from epipeak.audit.evidence import (
    Anchor,
    Certificate,
    Count,
    Hence,
    Number,
    Proved,
    Refuted,
    Route,
    Step,
    Unproved,
)
from epipeak.audit.ledger import Ledger, rigorous_checks
from epipeak.files import read_yaml
from epipeak.formal import statements
from epipeak.formal.record import SOURCES
from epipeak.project import articles
from epipeak.verify import cooperative, intervals, lemmas
from epipeak.verify.balls import exact, precise
from epipeak.verify.symbolic import Given, derivative_along
from test_judging import identity, judged, number

SHIPPED = ("sir_peak", "peak_properties", "france", "book", "extensions", "robustness")
x, y, p = symbols("x y p", positive=True)
ANY, TWIN = Given(""), {x: 2 * x}
STEP = ANY.equal("s", (x + 1) ** 2, x**2 + 2 * x + 1, twin=TWIN)
ANCHOR = Anchor("a", 1, 1, over="")
FIRST_PROBE = Rational(2, 3)
REAL = Symbol("z", real=True)
WHOLE = Symbol("n", positive=True, integer=True)
EVEN = Symbol("m", positive=True, even=True)
COMPLEX = Symbol("w")
ZERO = (x + 1) ** 2 - x**2 - 2 * x - 1


@pytest.mark.parametrize(
    ("step", "answer"),
    [
        (ANY.equal("", log(x**2 + x), log(x) + log(x + 1), twin=TWIN), True),
        (ANY.equal("", [x, x], [x, x + Rational(1, 10**40)], twin=TWIN), False),
        (ANY.equal("", x, FIRST_PROBE, twin=TWIN), False),
        (ANY.equal("", sqrt((x - 20) ** 2), 20 - x, twin=TWIN), None),  # true at every probe
        (ANY.equal("", log((x - 20) * (y - 20)), log(x - 20) + log(y - 20), twin=TWIN), None),
        (ANY.equal("", sqrt(1 / (20 - x)), 1 / sqrt(20 - x), twin=TWIN), None),
        (ANY.equal("", ZERO / (ZERO * y + ZERO), 0, twin=TWIN), None),  # defined nowhere
        (ANY.positive("", x - y, twin=TWIN), False),
        (Given("", {x: y + p}).positive("", x - y, twin=TWIN), True),
        (ANY.positive("", (x - 20) ** 2, twin=TWIN), None),
        (ANY.positive("", exp(x) - 1 - x, along=x, twin=TWIN), True),
        (ANY.positive("", exp(x) - 1 - x - Rational(1, 10**9), along=x, twin=TWIN), None),
        (ANY.positive("", 1 / (20 - x) + x, along=x, twin=TWIN), None),  # rises, but has a pole
        (ANY.positive("", tan(x / 20), along=x, twin=TWIN), None),
        (ANY.positive("", x + log(x) + 9, along=x, twin=TWIN), None),
        (ANY.positive("", exp(REAL) - 1, along=REAL, twin=TWIN), None),
        (ANY.positive("", 4 * WHOLE**2 - 6 * WHOLE + 1, along=WHOLE, twin=TWIN), False),
        (ANY.positive("", 4 * EVEN**2 - 10 * EVEN + 1, along=EVEN, twin=TWIN), None),
        (ANY.positive("", WHOLE**2 - WHOLE + Rational(1, 9), twin=TWIN), True),  # whole n only
        (ANY.limit("", WHOLE, 0, WHOLE, twin=TWIN), None),
        (ANY.limit("", sqrt(-1 - I * x - I * y), I, x, y, twin=TWIN), None),  # it tends to −i
        (ANY.limit("", sqrt(-1 + COMPLEX * (x + y)), I, x, y, twin=TWIN), None),
        (ANY.limit("", sqrt(-1 - sqrt(-p - 1) * (x + y)), I, x, y, twin=TWIN), None),
        (ANY.limit("", sqrt(-1 + COMPLEX * x), I, x, twin=TWIN), None),
        (ANY.limit("", log(-1 + COMPLEX * x), log(-1), x, twin=TWIN), None),
        (ANY.limit("", sqrt(4 - x - y), 2, x, y, twin=TWIN), True),
        (ANY.limit("", x * coth(x + y - 20), 0, x, twin=TWIN), None),  # 1 at y = 20
        (ANY.limit("", atanh(y / (1 + x)) / log(x), 0, x, twin=TWIN), None),  # -1/2 at y = 1
        (ANY.limit("", floor(y - x), floor(y), x, twin=TWIN), None),
        (ANY.limit("", (exp(x) - 1) / x, 1, x, twin=TWIN), True),
        (ANY.limit("", (exp(x) - 1) / x, 2, x, twin=TWIN), False),
        (ANY.limit("", sin(1 / x), 0, x, twin=TWIN), None),
        (ANY.limit("", x / (x + y), 0, x, twin=TWIN), True),
        (ANY.limit("", x / (x + (y - 20) ** 2), 0, x, twin=TWIN), None),  # 1 at y = 20
        (ANY.limit("", log(x + (y - 20) ** 2) / log(x), 0, x, twin=TWIN), None),
        (ANY.limit("", 1 / (1 + (y - 20) * log(x)), 0, x, twin=TWIN), None),
        (ANY.limit("", (x + x * y) / x, 1, x, y, twin=TWIN), True),
        (ANY.limit("", x * y / (x**2 + y**2), 0, x, y, twin=TWIN), None),  # only iterated
        (ANY.limit("", Abs(x - y) / (x + y), 1, x, y, twin=TWIN), None),
        (intervals.less("", "", arb(1, 0.1), arb(2, 0.1)), True),
        (intervals.less("", "", arb(1, 0.6), arb(2, 0.6)), None),
        (intervals.bounded("", lambda x: x - x * x, ("0", "1.6"), 1, twin="2"), True),
        (intervals.bounded("", lambda x: x - x * x, ("0", "1.7"), 1, twin="2"), False),
        (intervals.bounded("", lambda x: 1 - x * x, ("-1", "1"), 1, twin="2"), None),  # touches
    ],
)
def test_a_prover_proves_only_what_is_true(step, answer):
    precision = ctx.prec
    assert step.prover(step.goal) is answer
    assert ctx.prec == precision


def test_no_float_enters_a_proof():
    with pytest.raises(TypeError, match="holds a float"):
        ANY.equal("", 1.0 * x + x / 10**30, x, twin=TWIN)
    rounded = intervals.less("", "", 0.3, 0.1 + 0.2)
    midpoint = intervals.bounded("", float, ("-5", "5"), 1, twin="9")
    for step in (rounded, midpoint):
        with pytest.raises(TypeError, match="compares balls"):
            step.prover(step.goal)


def float_spike(x):
    """It reaches 2 at 0.3, and is exactly 0 in floats a little way off."""
    return 2 * math.exp(-1e12 * (float(x) - 0.3) ** 2)


@pytest.mark.parametrize(
    "function",
    [
        lambda x: arb(float_spike(x)),
        lambda x: arb(float_spike(arb(x))),
        lambda x: x / 2 + float_spike((1 * x).exp().log()),
        lambda x: x / 2 + 2 * (-(10**12) * (x.mid() - 0.3) ** 2).exp(),
        lambda x: x / 2 + arb(float_spike(x.lower())).union(float_spike(x.upper())),
        lambda x: x + 2 if 0.3 < x < 0.31 else x / 2,
        lambda x: 3 * x * (1 / 3),  # it reaches 1, but not with the float nearest to a third
    ],
)
def test_a_function_that_leaves_interval_arithmetic_is_refused(function):
    step = intervals.bounded("", function, ("0", "1"), 1, twin="2")
    with pytest.raises(TypeError, match="must stay in interval arithmetic"):
        step.prover(step.goal)


def test_a_negative_control_may_drop_a_hypothesis():
    above = Given("x > y", {x: y + p})
    steps = [
        above.positive("", x - y, twin=ANY),
        above.equal("", sqrt((x - y) ** 2), x - y, twin=ANY),
        Given("y = 1", {y: 1}).limit("", (exp(x * y) - 1) / x, 1, x, twin=ANY),
    ]
    for step in steps:
        assert (step.prover(step.goal), step.prover(step.twin)) == (True, False)
    needless = above.positive("", x + y, twin=ANY)
    assert judged(identity(True), needless, ANCHOR, Proved("")).verdict == "error"


def test_matrices_do_not_commute_in_a_proof():
    m, n = symbols("M N", commutative=False)
    slope = derivative_along(m * m, {m: n})
    true = ANY.equal("", slope, m * n + n * m, twin={n: m})
    assert (true.prover(true.goal), true.prover(true.twin)) == (True, False)
    only_for_numbers = ANY.equal("", slope, 2 * m * n, twin={n: m})
    assert only_for_numbers.prover(only_for_numbers.goal) is None


A, B = symbols("A B", commutative=False)
a, b, N, S, h, q = symbols("a b N S h q", positive=True)
COLUMN = Matrix([x, y])
TIED = Given("$a > b$ and $N > S$", {a: b + p, N: S + p})
APART = Given("a > b", {a: b + h})


@pytest.mark.parametrize(
    ("statement", "cause"),
    [
        (lambda: derivative_along(exp(A), {A: B}), "need not commute"),
        (lambda: derivative_along(A**-1, {A: B}), "need not commute"),
        (lambda: derivative_along(sqrt(A), {A: B}), "need not commute"),
        (lambda: derivative_along(A**WHOLE, {A: B}), "need not commute"),
        (lambda: derivative_along(exp(A + x * B), {x: 1}), "need not commute"),
        (lambda: ANY.limit("", (exp(A + h * B) - exp(A)) / h, exp(A) * B, h, twin=TWIN), "commute"),
        (lambda: ANY.equal("", COLUMN, COLUMN.T, twin=TWIN), "1 and 2 columns differ in shape"),
        (lambda: ANY.equal("", [x, COLUMN], [x, COLUMN.T], twin=TWIN), "differ in shape"),
        (lambda: ANY.equal("", COLUMN, [x], twin=TWIN), "2 and 1 entries"),
        (lambda: TIED.equal("", a - b, N - S, twin=ANY), "share the slack symbol p"),
        (lambda: TIED.positive("", N - a + b, twin=ANY), "share the slack symbol p"),
        (lambda: Given("", TIED.chart).equal("", a - b, N - S, twin=ANY), "share the slack"),
        (lambda: Given("", {a: p + q, N: p + q}).equal("", a, N, twin=ANY), "share the slack"),
        (lambda: APART.limit("", a + h, b, h, twin=ANY), "also in the parametrisation"),
        (lambda: APART.limit("", a, b, h, twin=ANY), "also in the parametrisation"),
    ],
)
def test_an_unsound_step_is_refused(statement, cause):
    with pytest.raises(ValueError, match=cause):
        statement()


def test_the_sound_steps_that_resemble_them_are_proved():
    steps = [
        ANY.equal("", derivative_along(exp(x * A), {x: 1}), exp(x * A) * A, twin=TWIN),
        ANY.equal("", Matrix([1, x, y]), [1, COLUMN], twin=TWIN),
        Given("$a > b > 1$", {b: 1 + p, a: 1 + p + q}).positive("", a - b, twin=ANY),
        Given("$a = b + h$", {a: b + h}).limit("", a + h, b, h, twin=ANY),
    ]
    assert [step.prover(step.goal) for step in steps] == [True] * 4


@pytest.mark.parametrize(
    ("left", "right"),
    [
        (exp(A + B), exp(A) * exp(B)),
        (exp(A) * exp(B), exp(B) * exp(A)),
        (log(A * B), log(A) + log(B)),
        (log(A * B), log(B * A)),
        ((A * B) ** 2, A**2 * B**2),
        ((A * B) ** -1, A**-1 * B**-1),
        (A**-1 * B, B * A**-1),
        (sqrt(A * B), sqrt(A) * sqrt(B)),
    ],
)
def test_what_holds_only_for_numbers_is_not_proved_of_matrices(left, right):
    step = ANY.equal("", left, right, twin=TWIN)
    assert step.prover(step.goal) is None


@pytest.mark.parametrize(
    "ball",
    [
        lambda: exact(70) * 0.1,
        lambda: 0.1 * exact(70),
        lambda: (arb(7) * exact(100).sqrt()) * 0.1,
        lambda: exact(arb(70)) * 0.1,
    ],
)
def test_no_rounded_float_reaches_an_inequality(ball):
    with precise(), pytest.raises(TypeError, match=r"write exact\(0.1\)"):
        intervals.less("", "", 7, ball())


@pytest.mark.parametrize("error", [NotImplementedError, sympy.PoleError])
def test_a_limit_that_sympy_gives_up_on_is_not_proved(monkeypatch, error):
    def give_up(*_):
        raise error

    monkeypatch.setattr(sympy, "limit", give_up)
    step = ANY.limit("", 1 + Symbol(error.__name__) * x, 1, x, twin=TWIN)
    assert "could not decide" in judged(identity(True), step, ANCHOR, Proved("")).error


@pytest.mark.parametrize("value", [exp((y - 1) / x), 1 / (y + exp(1 / x)), x ** (y - 1)])
def test_a_hard_limit_raises_nothing(value):
    step = ANY.limit("", value, 1, x, twin=TWIN)
    assert step.prover(step.goal) is not True


def test_subdivision_misses_no_spike():
    def spike(x):
        return 2 / (1 + 10**8 * (x - arb("0.3")) * (x - arb("0.3")))

    step = intervals.bounded("", spike, ("0", "1"), 1, twin="2")
    assert step.prover(step.goal) is False


def answering(goal, twin):
    return Step("s", "", "", lambda answer: answer, goal, twin, "")


@pytest.mark.parametrize(
    ("proof", "cause"),
    [
        ([answering(None, False), ANCHOR, Proved("")], "could not decide the step"),
        ([answering("unknown", False), ANCHOR, Proved("")], "could not decide the step"),
        ([answering(False, False), ANCHOR, Proved("")], "refuted the step"),
        ([answering(True, True), ANCHOR, Proved("")], "accepted the negative control"),
        ([answering(True, None), ANCHOR, Proved("")], "could not decide the negative control"),
        ([STEP, replace(ANCHOR, left=1.001), Proved("")], "drifted from the code"),
        ([STEP, Proved("")], "an anchor"),
        ([ANCHOR, Proved("")], "needs a step"),
        ([Proved("")], "needs a step"),
        ([STEP, ANCHOR], "must end"),
        ([STEP, ANCHOR, Hence("")], "must end"),
        ([STEP, ANCHOR, Unproved(""), Proved("")], "must end, once"),
        ([STEP, ANCHOR, Refuted("")], "at odds"),
        ([identity(False), STEP, ANCHOR, Proved("")], "at odds"),
    ],
)
def test_a_faulty_proof_is_an_error(proof, cause):
    record = judged(identity(True), *proof)
    assert (record.verdict, record.assurance) == ("error", None)
    assert cause in record.error


SIDE = number(2.0, name="side", certificate=Certificate(arb(2), "Scope."))
ENCLOSED = number(2.0, certificate=Certificate(arb(2), "Scope."))
PRINTED, VALUES = {"printed": "2"}, {"values": {"side": "2"}}


@pytest.mark.parametrize(
    ("evidence", "entry", "assurance", "words"),
    [
        (
            [identity(True), STEP, ANCHOR, Hence("A."), Proved("B.")],
            {},
            "proved",
            "by computer.\nA.\nB.",
        ),
        ([identity(False), STEP, ANCHOR, Refuted("")], {}, "proved", "does not hold as printed"),
        (
            [identity(False), identity(True, role="reading"), STEP, ANCHOR, Refuted("")],
            {},
            "proved",
            "needs our qualification",
        ),
        ([identity(True), STEP, ANCHOR, Unproved("B.")], {}, "sampled", "steps shown are proved"),
        ([identity(True)], {}, "sampled", "not a proof"),
        ([identity(True), SIDE], VALUES, "sampled", "The value 2 is enclosed"),
        ([number(2.0), SIDE], PRINTED | VALUES, "sampled", "not certified"),
        ([ENCLOSED], PRINTED, "certified", "Scope."),
        ([ENCLOSED, STEP, ANCHOR, Proved("")], PRINTED, "certified", "Scope."),
        ([Count(2, "")], PRINTED, "read", "published counts"),
        ([Number(2, "", Route(2, "", independent=False))], PRINTED, "sampled", "not independent"),
    ],
)
def test_assurance(evidence, entry, assurance, words):
    record = judged(*evidence, **entry)
    assert record.assurance == assurance
    assert words in record.rigour


def test_a_refutation_is_counted_apart():
    true = judged(identity(True), STEP, ANCHOR, Proved(""))
    false = judged(identity(False), STEP, ANCHOR, Refuted(""))
    assert (true.assurance_words, false.assurance_words) == ("proved", "proved false")


def test_a_proof_follows_the_models_own_equations(monkeypatch):
    def leaky(self, time, state):
        susceptible, infectious, removed = true(self, time, state)
        return [susceptible, infectious, removed / 2]

    true = SIR.derivative
    monkeypatch.setattr(SIR, "derivative", leaky)
    system = lemmas.System(lemmas.sir.example, lemmas.sir.state, **lemmas.sir.rates)
    assert "refuted the step" in judged(identity(True), *lemmas.first_integrals(system)).error


@pytest.fixture(scope="module")
def claims():
    """Every shipped claim as its list states it, by id."""
    return {
        f"{key}.{claim.id}": claim
        for key in SHIPPED
        for claim in read_yaml(articles()[key].ledger, Ledger).claims
    }


@pytest.fixture(scope="module")
def proofs(claims):
    """The steps and arguments of each written proof, whole or partial. A build checks the steps."""
    found = {}
    for key in SHIPPED:
        for name, checks in rigorous_checks(articles()[key]).items():
            claim = claims[f"{key}.{name}"]
            evidence = []
            for check in checks:
                evidence += check.function(**{p: claim.thresholds[p] for p in check.parameters})
            if words(evidence):
                found[f"{key}.{name}"] = evidence
    return found


def words(evidence):
    return " ".join(each.argument for each in evidence if isinstance(each, Hence))


def test_each_claim_listed_as_proved_has_a_written_proof_or_a_theorem_in_coq(claims, proofs):
    """The build fails if a claim falls below the assurance that is listed for it."""
    assert all(claim.assurance for claim in claims.values())
    listed = {name for name, claim in claims.items() if claim.assurance == "proved"}
    assert {"book.f_below_two", "extensions.f_increasing", "book.cooperative_strict"} <= listed

    in_coq = {name for each in statements.definitions(SOURCES).values() for name in each.claims()}
    written = set()
    for name, evidence in proofs.items():
        if any(isinstance(each, Proved | Refuted) for each in evidence):
            written.add(name)
    assert listed - written - in_coq == set()


@pytest.mark.parametrize(
    ("phrases", "lemma"),
    [
        (r"cooperative|off (its|the) diagonal|proposition 2\.5", cooperative.nonnegative_solutions),
        (r"comparison (principle|theorem)|corollary 2\.6", cooperative.comparison),
        (r"cooperative and irreducible|proposition 2\.8", cooperative.positive_solutions),
    ],
)
def test_a_proof_that_uses_a_cooperative_system_brings_in_its_lemma(proofs, phrases, lemma):
    users = [name for name in proofs if re.search(phrases, words(proofs[name]), re.IGNORECASE)]
    assert users
    assert [name for name in users if words(lemma()) not in words(proofs[name])] == []


def test_no_proof_cites_a_claim_that_is_only_checked_numerically(claims, proofs):
    """A claim is cited by its id, or by the number that the book gives it."""
    numbered = r"(?:proposition|lemma|corollary|theorem|remark)s? (\d\.\d+)"
    for name, evidence in proofs.items():
        text = words(evidence)
        cited = set(re.findall(r"\w+\.\w+", text)) & claims.keys()
        for its_number in re.findall(numbered, text, re.IGNORECASE):
            place = rf"^book, (?!section|equation|formula).*\b{re.escape(its_number)}\b"
            for other, claim in claims.items():
                if any(re.search(place, location) for location in claim.locations):
                    cited.add(other)
        assert [each for each in cited if claims[each].assurance == "sampled"] == [], name


def test_the_checks_do_not_import_sympy():
    code = (
        "import sys, epipeak.audit.article as audit, epipeak.project as project\n"
        "for each in project.articles().values(): audit.checked_claims(each)\n"
        "assert 'sympy' not in sys.modules"
    )
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    subprocess.run([sys.executable, "-c", code], check=True, env=environment)
