"""The CSV tables that figures are drawn from."""

import csv
import io
import math
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np

from epipeak.files import read_text, write_text

Table: TypeAlias = Mapping[str, Any]  # column name → values; they broadcast and are flattened

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_SIGNED_NUMBER = re.compile(r"[-+][.,]?\d[\d.,\s]*([eE][-+]?\d+)?%?")  # such as -1,234.5


def _flat(table: Table) -> Table:
    """Broadcast the columns against each other, and give each one dimension."""
    columns = np.broadcast_arrays(*table.values())
    return {name: np.ravel(column) for name, column in zip(table, columns, strict=True)}


def stacked(*tables: Table) -> Table:
    """One table under another, with empty cells where one lacks a column."""
    empty = {name: np.nan for table in tables for name in table}
    filled = [_flat({**empty, **table}) for table in tables]
    return {name: np.concatenate([table[name] for table in filled]) for name in empty}


def write_table(path: Path, table: Table) -> None:
    """Numbers keep ten significant digits, and NaN becomes an empty cell."""
    columns = [column.tolist() for column in _flat(table).values()]
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(table)
    for row in zip(*columns, strict=True):
        writer.writerow([_cell(value) for value in row])
    write_text(path, text.getvalue())


def _cell(value: Any) -> str:
    if isinstance(value, float):
        return "" if math.isnan(value) else f"{value:.10g}"
    text = str(value)
    if text.startswith(_FORMULA_STARTS) and not _SIGNED_NUMBER.fullmatch(text):
        return f"'{text}"  # or a spreadsheet would run it as a formula
    return text


def read_rows(path: Path) -> list[list[str]]:
    return list(csv.reader(io.StringIO(read_text(path))))


def read_table(path: Path) -> Table:
    """Each column as an array: of floats if every cell is a number or empty, else of text."""
    columns = zip(*read_rows(path), strict=True)
    return {heading: _column(cells) for heading, *cells in columns}


def _column(cells: list[str]) -> Any:
    try:
        return np.array([float(cell or "nan") for cell in cells])
    except ValueError:
        return np.array(cells)


def groups(table: Table, by: str) -> Iterator[tuple[Any, Table]]:
    """The rows that share each value of one column, in order of appearance."""
    distinct_values = dict.fromkeys(table[by].tolist())
    for value in distinct_values:
        rows = table[by] == value
        yield value, {name: column[rows] for name, column in table.items()}
