"""The CSV tables that figures are drawn from."""

import csv
import io
import math
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np

from epipeak.files import read_text, write_text

Table: TypeAlias = Mapping[str, Any]  # column name → values; they broadcast and are flattened


def _flat(table: Table) -> Table:
    return dict(zip(table, map(np.ravel, np.broadcast_arrays(*table.values())), strict=True))


def stacked(*tables: Table) -> Table:
    """One table under another, with empty cells where one lacks a column."""
    names = dict.fromkeys((name for table in tables for name in table), np.nan)
    full = [_flat({**names, **table}) for table in tables]
    return {name: np.concatenate([table[name] for table in full]) for name in names}


def write_table(path: Path, table: Table) -> None:
    columns = [column.tolist() for column in _flat(table).values()]
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(table)
    writer.writerows([_cell(value) for value in row] for row in zip(*columns, strict=True))
    write_text(path, text.getvalue())


def _cell(value: Any) -> str:
    if isinstance(value, float):
        return "" if math.isnan(value) else f"{value:.10g}"
    if isinstance(value, str) and value.startswith(("=", "+", "-", "@")):
        return f"'{value}"  # or a spreadsheet would run it as a formula
    return str(value)


def read_rows(path: Path) -> list[list[str]]:
    return list(csv.reader(io.StringIO(read_text(path))))


def read_table(path: Path) -> Table:
    return {name: _column(cells) for name, *cells in zip(*read_rows(path), strict=True)}


def _column(cells: list[str]) -> Any:
    try:
        return np.array([float(cell or "nan") for cell in cells])
    except ValueError:
        return np.array(cells)


def groups(table: Table, by: str) -> Iterator[tuple[Any, Table]]:
    """The rows that share each value of one column, in order of appearance."""
    for value in dict.fromkeys(table[by].tolist()):
        yield value, {name: column[table[by] == value] for name, column in table.items()}
