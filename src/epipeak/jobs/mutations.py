"""Put errors into the code, and count how many the checks detect."""

import gc
from pathlib import Path
from typing import Literal

from epipeak.audit.mutations import run


def mutations(
    seed: int, sample: int | Literal["all"], workers: int, page: Path, table: Path, mutants: Path
) -> None:
    gc.enable()  # unlike the other jobs, this one is long
    size = None if sample == "all" else sample
    run(seed, sample=size, workers=workers, page=page, table=table, mutants=mutants)
