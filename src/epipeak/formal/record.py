"""formal.json, the record of a run of Coq, and the marks that it gives to claims.

A mark holds only while the Coq sources, the claim and the numbers that its theorem uses are as they
were in that run. The record of the release comes with the project, for machines without Coq.
"""

import hashlib
from pathlib import Path
from typing import Literal, NamedTuple, TypeAlias

from pydantic import BaseModel

from epipeak.audit.ledger import Claim, claims_of
from epipeak.audit.records import Mark, Record
from epipeak.files import InputError, read_json, read_text, to_json, validated
from epipeak.formal.statements import constants
from epipeak.project import WORKFLOW, articles

SOURCES = WORKFLOW / "formal"
SHIPPED = SOURCES / "record.json"
BUILT = Path("results", "formal.json")

_WHAT_IS_CLAIMED = {
    "statement",
    "criterion",
    "expected",
    "printed",
    "digits",
    "values",
    "thresholds",
}


Origin: TypeAlias = Literal["build", "record", "none"]


class Theorem(BaseModel):
    name: str
    meaning: str
    statement: str
    definitions: str  # those that the statement uses, apart from the models'
    file: str
    line: int
    axioms: list[str]
    claims: list[str]  # those that it proves in full
    partial: list[str]
    numbers: dict[str, str]  # the constants from the ledgers, as they were given to Coq
    digests: dict[str, str]  # of each of its claims


class FormalRecord(BaseModel):
    format: Literal[1] = 1
    coq: str
    sources: str  # their digest
    theorems: list[Theorem]


class Marks(NamedTuple):
    by_claim: dict[str, Mark]
    origin: Origin
    recorded: set[str]  # the claims that the shipped record has in full, even if it is out of date

    def put_on(self, records: list[Record]) -> None:
        """A claim may owe its assurance to Coq alone. It then has that only with its mark."""
        for record in records:
            record.coq = self.by_claim.get(record.id)
            if not record.lacks_assurance or record.expected_assurance != "proved":
                continue
            _, *on_its_values = record.rigour.split("\n")
            if record.in_coq:
                record.assurance = "proved"
                opening = "This is proved in Coq, and checked numerically as well."
                record.rigour = "\n".join([opening, *on_its_values])
            elif record.id in self.recorded:
                record.expected_assurance = record.assurance
                if not record.coq:  # otherwise the proof stands, and the verdict is unexpected
                    record.rigour += " Its proof in Coq is out of date: run `snakemake formal`."


def all_claims() -> dict[str, Claim]:
    found: dict[str, Claim] = {}
    for key, article in articles().items():
        found |= {f"{key}.{claim.id}": claim for claim in claims_of(article)}
    return found


def sources_digest(folder: Path) -> str:
    files = sorted(folder.rglob("*.v"))
    return _digest({file.relative_to(folder).as_posix(): read_text(file) for file in files})


def claim_digest(claim: Claim) -> str:
    return _digest(claim.model_dump(include=_WHAT_IS_CLAIMED))


def _digest(content: object) -> str:
    return hashlib.sha256(to_json(content).encode()).hexdigest()


def marks(built: Path | None = BUILT) -> Marks:
    """From this build's run of Coq or from the shipped record, whichever still covers more."""
    claims = all_claims()
    shipped = _read(SHIPPED)
    recorded = {name for theorem in shipped.theorems for name in theorem.claims}
    sources = sources_digest(SOURCES)
    from_record = _current_marks(shipped, sources, claims)
    from_build = _current_marks(_read(built), sources, claims) if built else {}
    if from_build and len(from_build) >= len(from_record):
        return Marks(from_build, "build", recorded)
    return Marks(from_record, "record" if from_record else "none", recorded)


def _read(file: Path) -> FormalRecord:
    """A record that is missing or damaged shows nothing."""
    try:
        return validated(read_json(file), FormalRecord, file)
    except InputError:
        return FormalRecord(coq="", sources="", theorems=[])


def _current_marks(record: FormalRecord, sources: str, claims: dict[str, Claim]) -> dict[str, Mark]:
    if record.sources != sources:
        return {}
    numbers = constants(claims)
    found: dict[str, Mark] = {}
    for theorem in record.theorems:
        if not theorem.numbers.items() <= numbers.items():
            continue
        for name, digest in theorem.digests.items():
            is_same = name in claims and claim_digest(claims[name]) == digest
            if is_same and (name in theorem.claims or name not in found):
                shown = theorem.model_dump(include=set(Mark.model_fields))
                found[name] = Mark(theorem=theorem.name, in_full=name in theorem.claims, **shown)
    return found
