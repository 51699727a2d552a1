"""From a check's evidence to the record of a claim, with its verdict."""

import inspect
import math
import re
import zlib
from fractions import Fraction
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np

from epipeak.audit.evidence import Check, Count, Number, Relation
from epipeak.audit.ledger import PLACEHOLDER, Claim, checked_claims
from epipeak.audit.records import Record
from epipeak.audit.rounding import decimals, margin, rounding_interval
from epipeak.models.certificates import bounds
from epipeak.project import Article

ROUTES_AGREE = 1e-6  # relative; a minimiser finds only half the digits of its function

Row: TypeAlias = dict[str, Any]
Interval: TypeAlias = tuple[Fraction, Fraction]


class Disagreement(Exception):
    """The check ran, but our own numbers are at odds, so the text cannot be judged."""


def judge_article(article: Article, seed: int) -> list[Record]:
    return [judge(article.key, claim, check, seed) for claim, check in checked_claims(article)]


def judge(key: str, claim: Claim, check: Check, seed: int) -> Record:
    record = _blank_record(key, claim, check)
    # The check gets our thresholds and its own random stream, never a printed value.
    arguments: dict[str, Any] = dict(claim.thresholds)
    if "rng" in check.parameters:
        arguments["rng"] = np.random.default_rng([seed, zlib.crc32(record["id"].encode())])
    try:
        with np.errstate(all="ignore"):  # a NaN is refused where it is judged
            for item in check.function(**arguments):
                if isinstance(item, Relation):
                    record["evidence"].append(_relation_row(item))
                else:
                    _add_number(record, claim, item)
        record["verdict"] = _verdict(record, claim)
    except Disagreement as error:
        record["error"] = str(error)
    except Exception as error:
        record |= {"error": f"{type(error).__name__}: {error}", "crashed": True}
    return record | _prose(record, claim)


def _blank_record(key: str, claim: Claim, check: Check) -> Record:
    first = inspect.getsourcelines(check.function)[1]
    file = f"workflow/articles/{key}/{Path(inspect.getfile(check.function)).name}"
    return {
        "id": f"{key}.{claim.id}",
        "article": key,
        **claim.model_dump(include={"locations", "statement", "printed", "unit"}),
        "computed": None,
        "verdict": "error",
        **claim.model_dump(include={"expected", "headline", "title"}),
        "error": None,
        "crashed": False,
        "second_route": None,
        "certificate": None,
        "values": {},
        "evidence": [],
        "source": {"file": file, "line": first, "code": "\n\n".join(_sources(check.function))},
    }


def _sources(function: Any) -> list[str]:
    """A check's code, then that of the helpers that it calls; the models are not repeated."""
    found = [function]
    for caller in found:
        for name in re.findall(r"\w+", inspect.getsource(caller)):
            helper = caller.__globals__.get(name)
            helper = getattr(helper, "__wrapped__", helper)
            beside = (function.__module__, "epipeak.audit.common")
            if inspect.isfunction(helper) and helper.__module__ in beside and helper not in found:
                found.append(helper)
    return [inspect.getsource(each) for each in found]


def _relation_row(relation: Relation) -> Row:
    kind = type(relation).__name__.lower()
    about = {"kind": kind, "role": relation.role, "label": relation.label}
    return about | {"domain": relation.domain} | relation.judge()._asdict()


def _add_number(record: Record, claim: Claim, number: Number) -> None:
    value = _finite(number.value)
    row: Row = {"kind": "number", "label": number.method, "value": value}
    if number.second:
        other = _finite(number.second.value)
        route = {"method": number.second.method, "value": other, "difference": other - value}
        row["second_route"] = route
    printed = rounding_interval(claim.printed, claim.digits) if claim.printed else None

    if number.name:
        if number.name not in claim.values or number.name in record["values"]:
            raise ValueError(f"{number.name!r} must be in the ledger's values, and yielded once")
        interval = rounding_interval(claim.values[number.name])
        record["values"][number.name] = value
        record["evidence"].append(row | {"role": "value"} | _within(value, interval))
        if number.alternative and printed:
            record["evidence"].append(row | {"role": "alternative"} | _within(value, printed))
    else:
        if not printed or record["computed"] is not None:
            raise ValueError("a number without a name needs a printed value, and comes once")
        if not number.second and not isinstance(number, Count):
            raise ValueError("a printed number that a model gives needs a second route")
        interval = printed
        record |= {"computed": value, "second_route": row.get("second_route")}
        record["evidence"].append(row | {"role": "statement"} | _within(value, interval))

    if number.certificate:
        ball, scope, allowed = number.certificate
        interval = (Fraction(allowed[0]), Fraction(allowed[1])) if allowed else interval
        record["certificate"] = _certificate(bounds(ball), interval) | {"scope": scope, "of": value}


def _finite(value: float) -> float:
    if not math.isfinite(value):
        raise ValueError(f"the check gave {value}")
    return float(value)


def _within(value: float, interval: Interval) -> Row:
    spare = margin(value, interval)
    criterion = f"between {float(interval[0]):.12g} and {float(interval[1]):.12g}"
    found = f"{value:.9g}"
    return {"holds": spare >= 0, "margin": float(spare), "criterion": criterion, "found": found}


def _certificate(enclosure: Interval, interval: Interval) -> Row:
    (low, high), (least, most) = enclosure, interval
    inside, outside = least <= low and high <= most, high < least or most < low
    return {
        # Rounded outwards, so that the stored floats still enclose the number.
        "enclosure": [math.nextafter(float(low), -math.inf), math.nextafter(float(high), math.inf)],
        "interval": [float(least), float(most)],
        "position": "inside" if inside else "outside" if outside else "undecided",
    }


def _verdict(record: Record, claim: Claim) -> str:
    def results(role: str) -> list[bool]:
        return [row["holds"] for row in record["evidence"] if row["role"] == role]

    if claim.printed and record["computed"] is None:
        raise ValueError("the check gave no number for the printed value")
    if missing := claim.values.keys() - record["values"].keys():
        raise ValueError(f"the check gave no value for {', '.join(sorted(missing))}")
    if not results("statement"):
        raise ValueError("the check gave no evidence on the statement")
    _require_agreement(record)

    if all(results("statement")):
        return "reproduced" if all(results("alternative")) else "qualified"
    return "qualified" if results("reading") and all(results("reading")) else "contradicted"


def _require_agreement(record: Record) -> None:
    for row in record["evidence"]:
        route = row.get("second_route")
        if route and not math.isclose(route["value"], row["value"], rel_tol=ROUTES_AGREE):
            raise Disagreement(
                f"the two routes disagree: {row['value']:.9g} ({row['label']}) "
                f"against {route['value']:.9g} ({route['method']})"
            )
        if row["role"] in ("value", "correction") and not row["holds"]:
            raise Disagreement(
                f"the ledger's {row['role']} fails: {row['label']}: "
                f"{row['found']}, not {row['criterion']}"
            )
    if certificate := record["certificate"]:
        (low, high), value = certificate["enclosure"], certificate["of"]
        if not all(math.isclose(value, end, rel_tol=ROUTES_AGREE) for end in (low, high)):
            raise Disagreement(f"{value:.9g} is not in the enclosure [{low!r}, {high!r}]")
        if certificate["position"] == "undecided":
            raise Disagreement("the enclosure straddles an end of the interval")


def _prose(record: Record, claim: Claim) -> Row:
    """The ledger's sentences, with the computed numbers put in."""
    numbers = {name: f"{value:g}" for name, value in claim.thresholds.items()}
    for name, value in record["values"].items():
        numbers[name] = f"{value:.{decimals(claim.values[name])}f}"
    prose = claim.model_dump(include={"statement", "criterion", "reason", "corrected", "note"})
    for name, text in prose.items():
        prose[name] = text and PLACEHOLDER.sub(lambda match: numbers.get(match[1], "?"), text)

    if record["verdict"] != claim.expected:  # the ledger's reason is not about this verdict
        failed = [row for row in record["evidence"] if not row["holds"]]
        causes = [f"{row['label']}: {row['found']}, not {row['criterion']}" for row in failed]
        prose["reason"] = record["error"] or "; ".join(causes) or "All the evidence holds."
        corrected = record["computed"] is not None and causes and not record["error"]
        prose["corrected"] = f"{record['computed']:.6g}" if corrected else None
    return prose | {"rigour": _rigour(record)}


def _rigour(record: Record) -> str:
    if record["verdict"] == "error":
        return "Not judged."
    if record["certificate"]:
        return f"Certified by ball arithmetic. {record['certificate']['scope']}"
    if record["second_route"]:
        return "Two floating-point routes agree; not certified."
    if record["computed"] is not None:
        return "Read from the published counts."
    return "Checked on samples, which is not a proof."
