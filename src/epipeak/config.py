"""The schema of config/config.yaml, which `epipeak fit` shares for its options."""

from datetime import date, timedelta
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, StringConstraints, model_validator

from epipeak.files import Schema
from epipeak.formulas.french_rates import FITTED_DAYS, ONSET_RATE, REMOVAL_RATE


def _day(value: Any) -> date:
    try:
        return date.fromisoformat(str(value))
    except ValueError:
        raise ValueError(f"{value!r} is not a date in the form 2020-03-15") from None


def several(value: str | list[str] | None) -> list[str]:
    """An option that may be repeated, as a list."""
    if isinstance(value, str):
        return [value]
    return value or []


def _texts(value: Any) -> Any:
    """YAML reads -99, or a column named 2020, as a number."""
    if isinstance(value, list):
        return [_texts(each) for each in value] or None
    return str(value) if type(value) is int else value


def _listed(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


def _not_boolean(value: Any) -> Any:
    """Pydantic would take true for 1. Its strict mode would refuse 60e6, which YAML leaves text."""
    if isinstance(value, bool):
        raise ValueError(f"expected a number, not {str(value).lower()}")
    return value


Texts = Annotated[str | list[str] | None, BeforeValidator(_texts)]
Day = Annotated[date, BeforeValidator(_day)]
Positive = Annotated[float, Field(gt=0), BeforeValidator(_not_boolean)]
Whole = Annotated[int, Field(ge=0), BeforeValidator(_not_boolean)]
Rate = Annotated[float, Field(ge=1e-6, le=1e6), BeforeValidator(_not_boolean)]


class FitOptions(Schema):
    """How to read one file of case counts, and what to fit to it. See `epipeak fit --help`."""

    file: Path
    start: Day
    end: Day
    date: Texts = None
    count: Texts = None
    where: dict[str, str] = {}
    daily: bool = False
    sum: bool = False
    line_list: bool = False
    since: Day | None = None
    missing: Texts = None
    sheet: str | None = None
    date_order: Annotated[str, StringConstraints(pattern="^(dmy|mdy|ymd)$")] | None = None
    weeks: Literal["iso", "mmwr"] | None = None
    epoch: Annotated[Literal["1900", "1904", "1960"] | None, BeforeValidator(_texts)] = None
    decimal: Annotated[str, StringConstraints(pattern=r"^[.,]$")] | None = None
    encoding: str | None = None
    onset_rate: Rate = ONSET_RATE
    removal_rate: Rate = REMOVAL_RATE
    population: Positive | None = None
    lockdown: Day | None = None
    until: Day | None = None
    delay: Annotated[Whole, Field(le=365)] = 0
    change: Annotated[list[Day], BeforeValidator(_listed)] = []

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.end < self.start:
            raise ValueError(f"end ({self.end}) is before start ({self.start})")
        for name in ("population", "delay", "change"):
            if getattr(self, name) and not self.lockdown:
                raise ValueError(f"{name} needs a lockdown date")
        if self.until and not (self.lockdown and self.lockdown < self.until):
            raise ValueError("until needs a lockdown date before it")
        if self.since and self.start < self.since:
            raise ValueError(f"since ({self.since}) is after start ({self.start})")
        if self.line_list and self.count is not None:
            raise ValueError("a line list has one case a row, and no column of counts; drop count")
        if len({name.casefold() for name in several(self.count)}) > 1 and not self.sum:
            raise ValueError("count names several columns; give sum to add them up, or name one")
        return self

    @property
    def new_cases(self) -> bool:
        """Whether the file gives new cases rather than cumulative ones."""
        return self.daily or self.line_list

    @property
    def figures(self) -> list[str]:
        """The names of the figures, each of which is written as a table and in every format."""
        wanted = {"fig1": True, "fig4": self.population, "new_cases": self.lockdown}
        return [name for name, condition in wanted.items() if condition]

    @property
    def changes(self) -> list[Day]:
        """The days on which contacts changed, in order."""
        return sorted({self.lockdown, *self.change}) if self.lockdown else []

    @property
    def last_day(self) -> Day:
        """The last day that any fit uses."""
        return max(self.end, self.q_until)

    @property
    def q_until(self) -> Day:
        """The last day of the fits that follow a lockdown."""
        if not self.lockdown:
            return self.end
        if self.until:
            return self.until
        latest = date(9000, 1, 1)  # or a date near the year 9999 would overflow
        return min(self.lockdown, latest) + timedelta(FITTED_DAYS)


class Config(Schema):
    """The content of config.yaml. Every key is described in config/README.md."""

    strict: bool = False
    seed: Whole = 2020
    archive_outbreaks: bool = False
    outbreaks: dict[Annotated[str, StringConstraints(pattern=r"^\w[\w-]*$")], FitOptions] = {}
