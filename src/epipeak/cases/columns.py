"""Select a table's rows, and its dates and counts, in one pass."""

import sys
from collections.abc import Callable, Iterable, Iterator
from difflib import get_close_matches
from functools import cache
from typing import NamedTuple, TypeAlias

from epipeak.cases.counts import is_missing, is_number
from epipeak.cases.dates import readings
from epipeak.cases.layout import DATE_NAMES, Layout, fold, listed
from epipeak.config import FitOptions
from epipeak.files import InputError

Cell: TypeAlias = tuple[int, str, str]  # row, date and count, as written
Texts: TypeAlias = dict[str, int]  # each distinct text, with its first row


class Columns(NamedTuple):
    cells: Callable[[], Iterator[Cell]]
    date_texts: Texts  # from every row, selected or not: any of them may settle day and month
    date_place: str
    count_place: str
    rows: int


def read_down(layout: Layout, options: FitOptions) -> Columns:
    """A column of dates beside a column of counts."""
    header, every = layout.header, range(len(layout.header))
    counted = [*every] if options.count is None else [layout.column(options.count, "--count")]
    dated = [i for i in layout.dated if i in every and [i] != counted]
    dated = dated or [i for i in every if fold(header[i]) in DATE_NAMES]
    if options.date is not None:
        dated = [layout.column(options.date, "--date")]
    rows, columns, texts = _select(layout, options, [*dated, *counted], dated)

    if len(dated) > 1:
        dated = [i for i in dated if _mostly(readings, texts[i])]
    day = _only(dated, header, "dates", "--date")
    if options.count is None:
        taken = {day, *(layout.column(name, "--where") for name in options.where)}
        counted = [i for i in counted if i not in taken and _mostly(is_number, set(columns[i]))]
        counted = [i for i in counted if header[i]] or counted  # not an unnamed index
    count = _only(counted, header, "counts", "--count")

    def cells() -> Iterator[Cell]:
        return zip(rows, columns[day], columns[count], strict=True)

    return Columns(
        cells, texts[day], f"column {header[day]!r}", f"column {header[count]!r}", len(rows)
    )


def read_across(layout: Layout, options: FitOptions) -> Columns:
    """A column for each date. There is no column of counts, so --count names a row."""
    header, every = layout.header, range(len(layout.header))
    # Every column among the dates, so that a mistyped one is refused and not passed over.
    dated = [i for i in range(layout.dated[0], layout.dated[-1] + 1) if header[i]]
    rows, columns, _ = _select(layout, options, every, [])
    kept = list(range(len(rows)))
    if options.count is not None:
        labels = [columns[i] for i in every if not layout.dated[0] <= i <= layout.dated[-1]]
        kept = [k for k in kept if any(fold(column[k]) == fold(options.count) for column in labels)]
        if not kept:
            raise InputError(
                f"--count: the dates run across, and no row is labelled {options.count!r}; "
                "choose rows with --where COLUMN=VALUE"
            )

    def cells() -> Iterator[Cell]:
        return ((rows[k], header[i], columns[i][k]) for i in dated for k in kept)

    texts = {header[i]: layout.first_row - 1 for i in dated}
    return Columns(cells, texts, "across the header", "under the dates", len(kept))


def _select(
    layout: Layout, options: FitOptions, kept: Iterable[int], dated: list[int]
) -> tuple[list[int], dict[int, list[str]], dict[int, Texts]]:
    """The rows that pass --where, their `kept` columns, and all texts of the `dated` columns."""
    where = {layout.column(name, "--where"): fold(value) for name, value in options.where.items()}
    columns: dict[int, list[str]] = {i: [] for i in kept}
    texts: dict[int, Texts] = {i: {} for i in [*dated, *where]}
    rows, width, folded = [], len(layout.header), cache(fold)
    for number, cells in layout.sheet.rows():
        if number < layout.first_row or cells == layout.header:
            continue
        if len(cells) != width:
            if any(cells[width:]) and any(map(is_number, cells)):
                raise InputError(
                    f"row {number} has {len(cells)} cells but the header has {width}; "
                    "quote any value that contains the separator"
                )
            cells += [""] * (width - len(cells))
        for i, seen in texts.items():
            seen.setdefault(cells[i], number)
        if not where or all(folded(cells[i]) == value for i, value in where.items()):
            rows.append(number)
            for i, column in columns.items():
                column.append(sys.intern(cells[i]))
    if not rows:
        raise InputError(_nothing_selected(layout, where, texts))
    return rows, columns, texts


def _nothing_selected(layout: Layout, where: dict[int, str], texts: dict[int, Texts]) -> str:
    for i, value in where.items():
        present = {fold(text): text for text in texts[i]}
        if value not in present:
            near = [present[text] for text in get_close_matches(value, list(present)[:10_000])]
            hint = listed(near or list(present.values()))
            return f"--where: {layout.header[i]!r} is never {value!r}; its values include {hint}"
    return "no row meets all the --where conditions at once" if where else "the table has no rows"


def _mostly(test: Callable[[str], object], texts: Iterable[str]) -> bool:
    results = [bool(test(text)) for text in texts if not is_missing(text)]
    return 2 * sum(results) >= len(results) > 0


def _only(candidates: list[int], header: list[str], what: str, option: str) -> int:
    if len(candidates) == 1:
        return candidates[0]
    cause = "several columns may hold" if candidates else "no column seems to hold"
    names = listed([header[i] for i in candidates] or header)
    raise InputError(f"{cause} the {what}; name one with {option}: {names}")
