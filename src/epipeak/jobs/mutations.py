"""Put errors into the code, and count how many the checks detect."""

from pathlib import Path
from typing import Literal

from epipeak.audit.mutations import run


def mutations(
    seed: int, sample: int | Literal["all"], workers: int, page: Path, table: Path, mutants: Path
) -> None:
    size = None if sample == "all" else sample
    run(seed, sample=size, workers=workers, page=page, table=table, mutants=mutants)
