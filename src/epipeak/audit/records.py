"""The records of claims.json, and the gate's view of them."""

from collections import Counter
from pathlib import Path
from typing import Any, TypeAlias

from pydantic import BaseModel, FiniteFloat

from epipeak.files import InputError, read_json, to_json, validated, write_text

FORMAT = 1
VERDICTS = ("reproduced", "qualified", "contradicted", "error")

Record: TypeAlias = dict[str, Any]


class _Essentials(BaseModel):
    id: str
    verdict: str
    computed: FiniteFloat | None
    values: dict[str, FiniteFloat] = {}


class _Claims(BaseModel):
    format: int
    claims: list[_Essentials]


def write_records(path: Path, records: list[Record]) -> None:
    write_text(path, to_json({"format": FORMAT, "claims": records}))


def read_records(path: Path) -> list[Record]:
    content = read_json(path)
    if isinstance(content, dict) and content.get("format", FORMAT) != FORMAT:
        raise InputError(f"{path}: format {content['format']!r}; this version reads {FORMAT}")
    for name, count in Counter(c.id for c in validated(content, _Claims, path).claims).items():
        if count > 1:
            raise InputError(f"{path}: duplicate id {name!r}")
    return content["claims"]


def fails(record: Record, *, strict: bool = False) -> bool:
    """A verdict that differs from the expected one fails, for better or worse."""
    verdict = record["verdict"]
    return verdict in ("error", "contradicted" if strict else "") or verdict != record["expected"]


def failure(record: Record) -> str:
    """Why the gate stops at this claim."""
    text = f"{record['id']}: {record['verdict']}, expected {record['expected']}"
    if record["printed"] and record["computed"] is not None:
        text += f"; printed {record['printed']}, computed {computed_text(record)}"
    return f"{text}. {record['reason']}"


def computed_text(record: Record) -> str:
    return "" if record["computed"] is None else f"{record['computed']:.6g}"


def tally(records: list[Record]) -> dict[str, int]:
    return {name: sum(record["verdict"] == name for record in records) for name in VERDICTS}


def tally_text(records: list[Record]) -> str:
    return ", ".join(f"{count} {verdict}" for verdict, count in tally(records).items() if count)


def headlines(records: list[Record]) -> list[Record]:
    return sorted((each for each in records if each["headline"]), key=lambda r: r["headline"])


def findings(records: list[Record]) -> list[Record]:
    found = (each for each in records if each["verdict"] in ("qualified", "contradicted"))
    return sorted(found, key=lambda record: record["verdict"])
