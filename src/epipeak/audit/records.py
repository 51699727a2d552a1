"""The one definition of claims.json, format 1. Its keys are described in docs/judging.md."""

import textwrap
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Literal, Self, TypeAlias

from pydantic import BaseModel, ConfigDict, Field, model_validator

from epipeak.files import InputError, read_json, to_json, validated, write_text
from epipeak.moved import forward

FORMAT = 1
VERDICTS = ("reproduced", "qualified", "contradicted", "error")
ASSURANCES = ("proved", "certified", "sampled", "read")

# A printed number is certified or read, and any other statement is proved or sampled.
_STRENGTH = {"proved": 2, "certified": 1, "sampled": 0, "read": 0}

Assurance: TypeAlias = Literal["proved", "certified", "sampled", "read"]
Grade: TypeAlias = Literal["substance", "data", "remark", "misprint"]
Position: TypeAlias = Literal["inside", "outside", "undecided"]
Status: TypeAlias = Literal["stands", "stands with a correction", "does not stand", "not judged"]


class _Stored(BaseModel):
    """Keys that a later release adds are kept; those that an earlier one lacks have defaults."""

    model_config = ConfigDict(extra="allow", allow_inf_nan=False, defer_build=True)


class SecondRoute(_Stored):
    method: str
    value: float
    difference: float
    independent: bool = True


class Enclosure(_Stored):
    enclosure: tuple[float, float]
    interval: tuple[float, float]
    position: Position
    scope: str
    of: float


def _absent(value: object) -> bool:
    return value is None


class Row(_Stored):
    """One piece of evidence. A key that does not apply to its kind is left out of the file."""

    kind: str
    role: str
    label: str
    holds: bool
    margin: float
    criterion: str
    found: str
    domain: str | None = Field(default=None, exclude_if=_absent)
    samples: int | None = Field(default=None, exclude_if=_absent)
    value: float | None = Field(default=None, exclude_if=_absent)
    second_route: SecondRoute | None = Field(default=None, exclude_if=_absent)
    certificate: Enclosure | None = Field(default=None, exclude_if=_absent)

    @property
    def shortfall(self) -> str:
        return f"{self.label.rstrip('.')}: {self.found} {self.criterion}"


class Source(_Stored):
    file: str
    line: int
    code: str


class Mark(_Stored):
    """The theorem in which Coq has checked a claim, in full or only in part."""

    theorem: str
    in_full: bool
    meaning: str = ""
    statement: str = ""
    definitions: str = ""
    file: str = ""
    line: int = 0


class Judged(_Stored):
    """A figure or a summary table with its verdict; a claim has these keys too."""

    id: str
    article: str = ""
    verdict: str
    expected: str | None = None
    reason: str | None = None
    error: str | None = None
    crashed: bool = False
    traceback: str | None = None
    values: dict[str, float] = {}
    evidence: list[Row] = []
    source: Source | None = None

    def fails(self, *, strict: bool = False) -> bool:
        """A verdict that differs from the expected one fails, for better or worse."""
        if strict and self.verdict == "contradicted":
            return True
        return self.verdict == "error" or self.verdict != self.expected

    @property
    def failure(self) -> str:
        """Why the final check stops here, with the traceback of a crash."""
        text = f"{self.id}: {self.verdict}, expected {self.expected}{self._numbers}. {self.reason}"
        if self.traceback:
            text += "\n" + textwrap.indent(self.traceback, "  ")
        return text

    @property
    def _numbers(self) -> str:
        return ""


class Record(Judged):
    """A claim with its verdict."""

    locations: list[str] = []
    statement: str = ""
    printed: str | None = None
    unit: str = ""
    computed: float | None
    headline: int | None = None
    title: str | None = None
    criterion: str | None = None
    corrected: str | None = None
    note: str | None = None
    finding: Grade | None = None
    consequence: str | None = None
    assurance: Assurance | None = None
    expected_assurance: Assurance | None = None
    rigour: str = ""
    second_route: SecondRoute | None = None
    certificate: Enclosure | None = None
    proofs: list[Source] = []
    coq: Mark | None = None

    @property
    def in_coq(self) -> bool:
        """Whether Coq proves all of the verdict. Its theorem is about the expected one."""
        return bool(self.coq and self.coq.in_full and self.verdict == self.expected)

    def fails(self, *, strict: bool = False) -> bool:
        """A claim also fails if it has lost the proof or certificate that the ledger expects."""
        return super().fails(strict=strict) or self.lacks_assurance

    @property
    def failure(self) -> str:
        if self.lacks_assurance and not super().fails():
            return (
                f"{self.id}: only {self.assurance}, but claims.yaml expects it to be "
                f"{self.expected_assurance}. Was its proof or certificate deleted or renamed?"
            )
        return super().failure

    @property
    def lacks_assurance(self) -> bool:
        if self.assurance is None or self.expected_assurance is None:
            return False
        return _STRENGTH[self.assurance] < _STRENGTH[self.expected_assurance]

    @property
    def assurance_words(self) -> str:
        """So that a refutation is not counted as support."""
        if self.assurance == "proved" and self.verdict == "contradicted":
            return "proved false"
        return self.assurance or ""

    @property
    def computed_text(self) -> str:
        return "" if self.computed is None else f"{self.computed:.6g}"

    @property
    def _numbers(self) -> str:
        if self.printed and self.computed is not None:
            return f"; printed {self.printed}, computed {self.computed_text}"
        return ""


class Conclusion(_Stored):
    """A main result of a text, and whether the verdicts on its claims let it stand."""

    article: str
    statement: str
    claims: list[str]
    status: Status
    because: list[str]  # those of its claims that are not reproduced


class Results(_Stored):
    format: int
    claims: list[Record]
    figures: list[Judged] = []
    conclusions: list[Conclusion] = []

    @model_validator(mode="after")
    def _unique(self) -> Self:
        for records in (self.claims, self.figures):
            for name, count in Counter(record.id for record in records).items():
                if count > 1:
                    raise ValueError(f"duplicate id {name!r}")
        return self

    @classmethod
    def read(cls, path: Path) -> Self:
        content = read_json(path)
        if isinstance(content, dict) and content.get("format", FORMAT) != FORMAT:
            raise InputError(f"{path}: format {content['format']!r}; this version reads {FORMAT}")
        return validated(content, cls, path)

    def write(self, path: Path) -> None:
        write_text(path, to_json(self.model_dump(mode="json")))

    def failures(self, *, strict: bool = False) -> list[Judged]:
        return [each for each in (*self.claims, *self.figures) if each.fails(strict=strict)]


def tally(records: Sequence[Judged]) -> dict[str, int]:
    return dict.fromkeys(VERDICTS, 0) | Counter(record.verdict for record in records)


def headlines(records: Iterable[Record]) -> list[Record]:
    return sorted((each for each in records if each.headline), key=lambda r: r.headline or 0)


def findings(records: Iterable[Record]) -> list[Record]:
    """The gravest first. An ungraded finding may be grave, so it follows those of substance."""
    order = ["substance", None, "data", "remark", "misprint"]
    found = (each for each in records if each.verdict in ("qualified", "contradicted"))
    return sorted(found, key=lambda record: (order.index(record.finding), record.verdict))


__getattr__ = forward(__name__)
