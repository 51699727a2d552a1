"""Where the table is in a sheet: its header, and whether its dates run down or across."""

import unicodedata
from dataclasses import dataclass
from itertools import islice

from epipeak.cases.counts import is_number
from epipeak.cases.dates import readings
from epipeak.cases.sheets import Sheet
from epipeak.files import InputError

SEARCHED_ROWS = 200
DATE_NAMES = {"date", "datum", "fecha", "data", "timestamp"}


def fold(text: str) -> str:
    """Names and values match whatever their case, spacing or Unicode form."""
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split())


def _letters(text: str) -> str:
    """So that "confirmed_cases" finds "Confirmed Cases"."""
    return fold(text).replace(" ", "").replace("_", "")


def listed(names: list[str], most: int = 20) -> str:
    more = f" and {len(names) - most} more" if len(names) > most else ""
    return ", ".join(repr(name[:60]) for name in names[:most]) + more


@dataclass(frozen=True)
class Layout:
    sheet: Sheet
    header: list[str]
    header_row: int | None  # None where the columns only have numbers
    first_row: int
    dated: list[int]  # the columns that hold dates or, if `across`, that are named by dates
    across: bool = False

    def column(self, name: str, option: str) -> int:
        for same in (str, fold, _letters):
            found = [i for i, cell in enumerate(self.header) if same(cell) == same(name)]
            if len(found) > 1:
                raise InputError(f"{option}: {len(found)} columns are named {name!r}; rename one")
            if found:
                return found[0]
        named = [
            c for i, c in enumerate(self.header) if c and not (self.across and i in self.dated)
        ]
        raise InputError(f"{option}: no column is named {name!r}; there are {listed(named)}")


def find_layout(sheets: list[Sheet], wanted: str | None, names: list[str]) -> Layout:
    """The table in the `wanted` sheet or the only one; `names` are columns that the user gave."""
    titles = [sheet.name for sheet in sheets if sheet.name]
    if wanted is not None and titles:
        sheets = [sheet for sheet in sheets if fold(sheet.name or "") == fold(wanted)]
        if not sheets:
            raise InputError(f"--sheet: no sheet is named {wanted!r}; there are {listed(titles)}")
    layouts: list[Layout] = []
    errors = []
    for sheet in sheets:
        try:
            layouts += filter(None, [_layout(sheet, names)])
        except InputError as error:  # perhaps only under the wrong delimiter
            errors.append(error)
        if layouts and not titles:
            break
    named = [each for each in layouts if _has(each.header, names)] or layouts
    if len(named) > 1:
        raise InputError(
            f"choose a sheet with --sheet: {listed([str(x.sheet.name) for x in named])}"
        )
    if errors and not named:
        raise errors[0]
    if not named:
        raise InputError(
            f"found no table of dates and counts in the first {SEARCHED_ROWS} rows; dates need a "
            "year, as in 2020-03-15, and --date and --count can name the columns"
        )
    return named[0]


def _has(header: list[str], names: list[str]) -> bool:
    return {fold(name) for name in names} <= {fold(cell) for cell in header}


def _layout(sheet: Sheet, names: list[str]) -> Layout | None:
    head = list(islice(sheet.rows(), SEARCHED_ROWS))
    rows = [(number, cells) for number, cells in head if len(cells) > 1]
    dated = [[i for i, cell in enumerate(cells) if readings(cell)] for _, cells in rows]

    def down(header: int | None, first: int) -> Layout:
        columns = sorted({i for row in dated[first:] for i in row})
        if header is None:
            numbers = [str(i + 1) for i in range(len(rows[first][1]))]
            return Layout(sheet, numbers, None, rows[first][0], columns)
        return Layout(sheet, rows[header][1], rows[header][0], rows[header][0] + 1, columns)

    def is_data(k: int) -> bool:
        others = [cell for i, cell in enumerate(rows[k][1]) if i not in dated[k]]
        repeats = k + 1 < len(rows) and set(dated[k]) & set(dated[k + 1])
        return bool(dated[k] and (repeats or any(map(is_number, others))))

    def is_header(k: int) -> bool:
        """Words only, since a row with a count and a mistyped date must not pass for one."""
        cells = rows[k][1]
        return not dated[k] and (_names_dates(cells) or not any(map(is_number, cells)))

    for k, (number, cells) in enumerate(rows[:-1]):
        if len(dated[k]) >= 3 and len(dated[k + 1]) < len(dated[k]) / 2:
            return Layout(sheet, cells, number, number + 1, dated[k], across=True)
        if names and _has(cells, names):
            return down(k, k + 1)
    for k in filter(is_data, range(len(rows))):
        # A line of the title may hold a date too; then the real header comes soon after it.
        soon = range(k + 1, min(k + 3, len(rows) - 1))
        if not any(is_header(j) and is_data(j + 1) for j in soon):
            header = next(filter(is_header, reversed(range(k))), None)
            return down(header, 0 if header is None else header + 1)
    # Dates that only their column's name gives away, such as a spreadsheet's day numbers.
    return next((down(k, k + 1) for k, (_, row) in enumerate(rows[:-1]) if _names_dates(row)), None)


def _names_dates(cells: list[str]) -> bool:
    return any(fold(cell) in DATE_NAMES for cell in cells)
