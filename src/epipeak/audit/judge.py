"""From a check's evidence to the record of a claim, with its verdict."""

import math
import zlib
from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import TypeAlias

import numpy as np

from epipeak.audit.evidence import (
    ROUTES_AGREE,
    Anchor,
    Between,
    Certificate,
    Check,
    Count,
    Hence,
    Inequality,
    Number,
    Proved,
    Refuted,
    Relation,
    Step,
    Unproved,
)
from epipeak.audit.ledger import PROSE, Claim, filled
from epipeak.audit.records import Assurance, Enclosure, Position, Record, Row, SecondRoute
from epipeak.audit.rounding import bounds, decimals, margin, rounding_interval
from epipeak.audit.running import Disagreement, attempt, run_check, source_of
from epipeak.solvers.numerics import Real

Interval: TypeAlias = tuple[Fraction, Fraction]


def judge(
    key: str, claim: Claim, check: Check, seed: int, rigorous: Sequence[Check] = ()
) -> Record:
    """Run the check of a claim of the article `key`, then its `rigorous` proof and certificate."""
    record = Record(
        id=f"{key}.{claim.id}",
        article=key,
        verdict="error",  # until all the evidence is in
        computed=None,
        expected_assurance=claim.assurance,
        source=source_of(check),
        proofs=[source_of(each) for each in rigorous],
        **claim.model_dump(
            include={"locations", "printed", "unit", "expected", "headline", "title"}
        ),
    )
    dossier = _Dossier(claim, record)
    # A check gets our thresholds and its own random stream, never a printed value.
    rng = np.random.default_rng([seed, zlib.crc32(record.id.encode())])
    offered = {**claim.thresholds, "rng": rng}
    with attempt(record):
        for each in (check, *rigorous):
            run_check(each, {name: offered[name] for name in each.parameters}, dossier.add)
        _require_all_numbers(record, claim)
        for row in record.evidence:
            _require_agreement(row)
        verdict = _verdict(record.evidence)
        _require_whole_proof(record.evidence, dossier.argument, verdict)
        record.verdict = verdict
    _add_prose(record, claim)
    record.assurance, record.rigour = _assurance(dossier)
    return record


@dataclass
class _Dossier:
    """Takes in a claim's evidence, a piece at a time, and writes it into the record."""

    claim: Claim
    record: Record
    numbers: dict[str, Row] = field(default_factory=dict)  # by name; the printed one's is ""
    argument: list[Hence] = field(default_factory=list)  # the sentences that join a proof's steps

    def add(self, item: object) -> None:
        match item:
            case Step():
                self._add_once(_step_row(item))
            case Anchor():
                row = relation_row(item)
                self._add_once(row.model_copy(update={"kind": "identity", "role": "anchor"}))
            case Hence():
                if item not in self.argument:
                    self.argument.append(item)
            case Relation():
                self.record.evidence.append(relation_row(item))
            case Between():
                self._add_range(item)
            case Certificate():
                self._add_certificate(item)
            case Number():
                self._add_number(item)
            case _:
                raise ValueError(f"a claim's check cannot yield a {type(item).__name__}")

    def _add_once(self, row: Row) -> None:
        """A proof may bring in the same lemma several times."""
        if row not in self.record.evidence:
            self.record.evidence.append(row)

    def _add_range(self, between: Between) -> None:
        if not self.claim.printed:
            raise ValueError("Between needs a printed value")
        label, low, high = between
        printed = float(self.claim.printed)
        over = f"the printed {self.claim.printed}"
        self.add(Inequality(label, [low, printed], [printed, high], over=over, role="reading"))

    def _add_number(self, number: Number) -> None:
        if number.alternative and not (number.name and self.claim.printed):
            raise ValueError("an alternative needs a name, and a printed value to compare with")
        if number.name:
            self._add_named_value(number)
        else:
            self._add_printed_number(number)
        if number.certificate:
            self._add_certificate(number.certificate._replace(of=number.name))

    def _add_printed_number(self, number: Number) -> None:
        if not self.claim.printed or "" in self.numbers:
            raise ValueError("a number without a name needs a printed value, and comes once")
        if not number.second and not isinstance(number, Count):
            raise ValueError("a printed number from a model needs a Route: an independent method")
        row = self._compare(number, "statement")
        self.numbers[""] = row
        self.record.computed = row.value
        self.record.second_route = row.second_route

    def _add_named_value(self, number: Number) -> None:
        if number.name not in self.claim.values or number.name in self.numbers:
            raise ValueError(f"{number.name!r} must be among the claim's values, and yielded once")
        self.numbers[number.name] = self._compare(number, "value", number.name)
        self.record.values[number.name] = _finite(number.value)
        if number.alternative:
            self._compare(number, "alternative")

    def _compare(self, number: Number, role: str, name: str = "") -> Row:
        """Add a row that compares a number with the printed one, or with the value `name`."""
        value = _finite(number.value)
        low, high = self._interval(name)
        spare = margin(value, (low, high))
        stated = self.claim.values[name] if name else self.claim.printed
        row = Row(
            kind="number",
            role=role,
            label=number.method,
            holds=spare >= 0,
            margin=float(spare),
            found=f"We find {value:.9g}.",
            criterion=f"To round to {stated}, it must lie between {float(low):.12g} "
            f"and {float(high):.12g}.",
            value=value,
            second_route=_second_route(number),
        )
        self.record.evidence.append(row)
        return row

    def _interval(self, name: str) -> Interval:
        """The numbers that round to the claim's value of that name, or else to the printed one."""
        if name:
            return rounding_interval(self.claim.values[name])
        return rounding_interval(str(self.claim.printed), self.claim.digits)

    def _add_certificate(self, certificate: Certificate) -> None:
        if certificate.of not in self.numbers:
            name = certificate.of or "the printed value"
            raise ValueError(
                f"there is a certificate for {name}, but the check gave no such number"
            )
        row = self.numbers[certificate.of]
        low, high = bounds(certificate.ball)
        least, most = map(Fraction, certificate.allowed or self._interval(certificate.of))
        enclosure = Enclosure(
            # Rounded outwards, so that the stored floats still enclose the number.
            enclosure=(math.nextafter(low, -math.inf), math.nextafter(high, math.inf)),
            interval=(float(least), float(most)),
            position=_position((low, high), (least, most)),
            scope=certificate.scope,
            of=row.value or 0.0,
        )
        wrong_side = "outside" if row.holds else "inside"
        if not certificate.allowed and enclosure.position == wrong_side:
            raise Disagreement("the number and its rigorous bounds do not round alike")
        row.certificate = enclosure
        if not certificate.of or not self.record.certificate:
            self.record.certificate = enclosure


def relation_row(relation: Relation) -> Row:
    return Row(
        kind=type(relation).__name__.lower(),
        role=relation.role,
        label=relation.label,
        domain=relation.domain,
        **relation.judge()._asdict(),
    )


def _step_row(step: Step) -> Row:
    answer = step.prover(step.goal)
    if answer is not True:
        outcome = "refuted" if answer is False else "could not decide"
        raise Disagreement(f"the prover {outcome} the step {step.label}")
    answer = step.prover(step.twin)
    if answer is not False:
        outcome = "could not decide" if answer is None else "accepted"
        raise Disagreement(f"the prover {outcome} the negative control of the step {step.label}")
    return Row(
        kind="proof",
        role="proof",
        label=step.label,
        domain=step.given,
        holds=True,
        margin=0,
        criterion=step.method,
        found=f"As a negative control, the same prover refuted the step with {step.change}.",
    )


def _second_route(number: Number) -> SecondRoute | None:
    if not number.second:
        return None
    value = _finite(number.second.value)
    return SecondRoute(
        method=number.second.method,
        value=value,
        difference=value - _finite(number.value),
        independent=number.second.independent,
    )


def _position(enclosure: Interval, allowed: Interval) -> Position:
    low, high = enclosure
    least, most = allowed
    if least <= low and high <= most:
        return "inside"
    if high < least or most < low:
        return "outside"
    return "undecided"


def _finite(value: Real) -> float:
    if not math.isfinite(value):
        raise ValueError(f"the check gave {value}")
    return float(value)


def _require_all_numbers(record: Record, claim: Claim) -> None:
    if claim.printed and record.computed is None:
        raise ValueError("the check gave no number for the printed value")
    if missing := claim.values.keys() - record.values.keys():
        raise ValueError(f"the check gave no value for {', '.join(sorted(missing))}")
    if not any(row.role == "statement" for row in record.evidence):
        raise ValueError("the check gave no evidence on the statement")


def _require_agreement(row: Row) -> None:
    """Our own numbers must agree with each other before the text can be judged by them."""
    value = row.value or 0.0
    second = row.second_route
    if second and not math.isclose(second.value, value, rel_tol=ROUTES_AGREE):
        raise Disagreement(
            f"the two methods disagree: {value:.9g} ({row.label}) "
            f"against {second.value:.9g} ({second.method})"
        )
    if row.role in ("value", "correction") and not row.holds:
        raise Disagreement(f"a {row.role} in claims.yaml fails: {row.shortfall}")
    if row.role == "anchor" and not row.holds:
        raise Disagreement(f"the proof has drifted from the code: {row.shortfall}")
    if row.certificate:
        low, high = row.certificate.enclosure
        if not all(math.isclose(value, end, rel_tol=ROUTES_AGREE) for end in (low, high)):
            raise Disagreement(f"{value:.9g} is not within its rigorous bounds, {low} and {high}")
        if row.certificate.position == "undecided":
            raise Disagreement("the rigorous bounds straddle an end of the allowed range")


def _verdict(rows: list[Row]) -> str:
    def results(role: str) -> list[bool]:
        return [row.holds for row in rows if row.role == role]

    if all(results("statement")):
        return "reproduced" if all(results("alternative")) else "qualified"
    if results("reading") and all(results("reading")):
        return "qualified"
    return "contradicted"


def _require_whole_proof(rows: list[Row], argument: list[Hence], verdict: str) -> None:
    """A proof has steps, an anchor and one ending, and the numerical check must bear it out."""
    has_step = any(row.role == "proof" for row in rows)
    has_anchor = any(row.role == "anchor" for row in rows)
    if not (has_step or has_anchor or argument):
        return
    if not (has_step and has_anchor):
        raise ValueError("a proof needs a step, and an anchor that compares it with the code")
    endings = [each for each in argument if isinstance(each, Proved | Refuted | Unproved)]
    if endings != argument[-1:] or not endings:
        raise ValueError("a proof must end, once, with Proved, Refuted or Unproved")
    wrong_ending = Refuted if verdict == "reproduced" else Proved
    if isinstance(endings[0], wrong_ending):
        raise Disagreement(f"the proof is at odds with the check, which finds the claim {verdict}")


def _add_prose(record: Record, claim: Claim) -> None:
    """The sentences of claims.yaml, with the computed numbers put in."""
    numbers = {name: f"{value:g}" for name, value in claim.thresholds.items()}
    for name, value in record.values.items():
        numbers[name] = f"{value:.{decimals(claim.values[name])}f}"
    for name in PROSE:
        if text := getattr(claim, name):
            setattr(record, name, filled(text, numbers))
    if record.verdict == claim.expected:
        record.finding = claim.finding
    else:
        _explain_unexpected(record)


def _explain_unexpected(record: Record) -> None:
    """What claims.yaml gives as the reason and the correction is about another verdict."""
    shortfalls = [row.shortfall for row in record.evidence if not row.holds]
    record.corrected = None
    record.consequence = None
    if record.error:
        record.reason = record.error
    elif shortfalls:
        record.reason = " ".join(shortfalls)
        record.corrected = record.computed_text or None
    else:
        record.reason = "All the evidence holds."


def _assurance(dossier: _Dossier) -> tuple[Assurance | None, str]:
    """How surely the verdict is known, in a word and in paragraphs of one line each."""
    if dossier.record.verdict == "error":
        return None, "Not judged."
    ending = dossier.argument[-1] if dossier.argument else None
    level, opening = _level(dossier.numbers.get(""), ending, dossier.record.verdict)
    paragraphs = [opening]
    if isinstance(ending, Unproved):
        paragraphs.append("Only the steps shown are proved.")
    paragraphs += [each.argument for each in dossier.argument]
    for name, row in dossier.numbers.items():
        if name and row.certificate:
            paragraphs.append(f"The value {row.value:.6g} is enclosed by rigorous bounds.")
            paragraphs.append(row.certificate.scope)
        if row.second_route and not row.second_route.independent:
            paragraphs.append(
                f"The second calculation of {row.value:.6g} uses the same formula in another "
                "library, so it is not independent."
            )
    return level, "\n".join(paragraphs)


def _level(printed: Row | None, ending: Hence | None, verdict: str) -> tuple[Assurance, str]:
    """A printed number can be certified at best, and any other statement proved."""
    if printed is None:
        if isinstance(ending, Proved):
            return "proved", "This is a written proof, whose algebra is checked by computer."
        if isinstance(ending, Refuted):
            proof = "This written proof, whose algebra is checked by computer, shows that"
            if verdict == "qualified":
                return "proved", f"{proof} the statement needs our qualification."
            return "proved", f"{proof} the statement does not hold as printed."
        return "sampled", "Checked numerically, which is not a proof."
    if printed.certificate:
        return "certified", f"Certified by rigorous error bounds. {printed.certificate.scope}"
    if printed.second_route:
        return "sampled", "Two calculations agree, but the number is not certified."
    return "read", "Read from the published counts."
