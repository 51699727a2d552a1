"""What moved between two runs, and the shipped run to compare with. No verdict depends on it."""

import json
import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from epipeak.audit.records import Judged, Record, Results
from epipeak.project import WORKFLOW

FILE = WORKFLOW / "reference.json"
NOISE = 1e-7  # relative; a fitted q repeats across machines to about eight digits
_COMPARED = ("verdict", "expected", "printed", "computed", "assurance")


class Change(NamedTuple):
    id: str
    field: str
    old: Any
    new: Any


def changes(old: Results, new: Results, noise: float = NOISE) -> list[Change]:
    found = list(_changes("claim", old.claims, new.claims, noise))
    # A run from before figures were judged says nothing of them.
    if all("figures" in run.model_fields_set for run in (old, new)):
        found += _changes("figure", old.figures, new.figures, noise)
    return found


def compact(results: Results) -> str:
    """A claims.json of the values and verdicts alone, a line each."""
    claims = ",\n".join(map(_line, results.claims))
    figures = ",\n".join(map(_line, results.figures))
    return f'{{"format": {results.format}, "claims": [\n{claims}\n], "figures": [\n{figures}\n]}}\n'


def _line(record: Judged) -> str:
    """Ten digits are kept, since the last ones differ between machines."""
    keys: dict[str, Any] = dict.fromkeys(["id", *_COMPARED, "values"], True)
    kept = record.model_dump_json(include=keys | {"coq": {"theorem", "in_full"}})
    rounded = json.loads(kept, parse_float=lambda number: float(f"{float(number):.10g}"))
    return json.dumps(rounded, ensure_ascii=False)


def _changes(
    kind: str, olds: Sequence[Judged], news: Sequence[Judged], noise: float
) -> Iterator[Change]:
    old = {record.id: _fields(record) for record in olds}
    new = {record.id: _fields(record) for record in news}
    for name in old | new:
        if name not in old:
            yield Change(name, kind, "absent", "present")
        elif name not in new:
            yield Change(name, kind, "present", "absent")
        else:
            for field in old[name] | new[name]:
                before = old[name].get(field)
                after = new[name].get(field)
                if field in ("assurance", "coq") and None in (before, after):
                    continue  # an earlier release did not record it
                if not _same(before, after, noise):
                    yield Change(name, field, before, after)


def _fields(record: Judged) -> dict[str, Any]:
    main = {name: getattr(record, name, None) for name in _COMPARED}
    if isinstance(record, Record) and "coq" in record.model_fields_set:
        main["coq"] = "proved" if record.coq and record.coq.in_full else "not proved"
    return main | {f"values.{name}": value for name, value in record.values.items()}


def _same(a: object, b: object, noise: float) -> bool:
    if isinstance(a, float) and isinstance(b, float):
        return math.isclose(a, b, rel_tol=noise, abs_tol=1e-14)
    return a == b
