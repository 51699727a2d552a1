"""The schema of config/config.yaml, which `epipeak fit` shares for its options."""

from datetime import date
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import (
    BeforeValidator,
    Field,
    NonNegativeInt,
    PositiveFloat,
    StringConstraints,
    model_validator,
)

from epipeak.files import Schema

# The French article's rates per day: 4 days of latency, and 1 day until isolation.
ONSET_RATE = 0.25
REMOVAL_RATE = 1.0


def _day(value: Any) -> date:
    try:
        return date.fromisoformat(str(value))
    except ValueError:
        raise ValueError(f"{value!r} is not a date in the form 2020-03-15") from None


Day = Annotated[date, BeforeValidator(_day)]
Rate = Annotated[float, Field(ge=1e-6, le=1e6)]


class FitOptions(Schema):
    """How to read one file of case counts, and what to fit to it."""

    file: Path
    start: Day
    end: Day
    date: str | None = None
    count: str | None = None
    where: dict[str, str] = {}
    daily: bool = False
    sum: bool = False
    sheet: str | None = None
    date_order: Annotated[str, StringConstraints(pattern="^(dmy|mdy|ymd)$")] | None = None
    decimal: Annotated[str, StringConstraints(pattern=r"^[.,]$")] | None = None
    encoding: str | None = None
    onset_rate: Rate = ONSET_RATE
    removal_rate: Rate = REMOVAL_RATE
    population: PositiveFloat | None = None
    lockdown: Day | None = None
    until: Day | None = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.end < self.start:
            raise ValueError(f"end ({self.end}) is before start ({self.start})")
        if (self.population is None) != (self.lockdown is None):
            raise ValueError("population and lockdown go together; give both or neither")
        if self.until and not (self.lockdown and self.lockdown < self.until):
            raise ValueError("until needs a lockdown date before it")
        return self


class Config(Schema):
    strict: bool = False
    seed: NonNegativeInt = 2020
    outbreaks: dict[Annotated[str, StringConstraints(pattern=r"^\w[\w-]*$")], FitOptions] = {}
