"""Where the table is in a file: its sheet, its header, and whether its dates run down or across."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import islice, zip_longest

from epipeak.cases.reading import names
from epipeak.cases.reading.counts import is_missing, is_number
from epipeak.cases.reading.names import fold, listed, says
from epipeak.cases.reading.sheet import NO_VALUE, Row, Sheet
from epipeak.cases.reading.spellings import (
    HAS_NO_YEAR,
    IS_RANGE,
    fault_in_date,
    is_date,
    is_day_or_week,
)
from epipeak.config import FitOptions, several
from epipeak.files import InputError

SEARCHED_ROWS = 200
# What gave a table away, from the surest sign to the weakest.
DAYS_OR_WEEKS, ANY_DATES, LONE_COLUMN = range(3)


@dataclass(frozen=True)
class Layout:
    """A table in a sheet. Columns are numbered from 0, and rows from 1."""

    sheet: Sheet
    sign: int
    header: list[str]
    header_row: int | None  # None if there is none, and the columns are named 1, 2, ...
    first_row: int
    dated: list[int]  # the columns that hold dates or, if `across`, that are named by dates
    sample: list[list[str]]  # the first rows of the table
    across: bool = False
    tiers: list[list[str]] = field(default_factory=list)  # the two rows of a two-row header

    def rows(self) -> Iterator[Row]:
        """The rows of the table, each at least as wide as the header."""
        width = len(self.header)
        for number, cells in self.sheet.rows():
            if number < self.first_row or cells == self.header:
                continue
            if len(cells) > width and any(cells[width:]) and any(map(is_number, cells)):
                raise InputError(
                    f"There are {len(cells)} cells in row {number}, but the header has {width}. "
                    "Put quotation marks around any value that contains the separator."
                )
            cells.extend([""] * (width - len(cells)))
            yield number, cells

    def sampled(self, column: int) -> list[str]:
        return [cells[column] for cells in self.sample if column < len(cells)]

    def columns(self, given: str | list[str] | None, option: str) -> list[int]:
        return list(dict.fromkeys(self.column(name, option) for name in several(given)))

    def column(self, name: str, option: str) -> int:
        """The column that the user means by `name`, with an exact match before a looser one."""
        for simplified in (str, fold, lambda text: re.sub("[ _]", "", fold(text))):
            for row in (self.header, *self.tiers):
                found = [i for i, cell in enumerate(row) if simplified(cell) == simplified(name)]
                if len(found) == 1:
                    return found[0]
                if choices := [self.header[i] for i in found]:
                    remedy = "Name one" if len(set(choices)) > 1 else "Rename one"
                    raise InputError(f"{option} {name!r} may be {listed(choices)}. {remedy}.")
        dates = self.dated if self.across else []
        known = listed(cell for i, cell in enumerate(self.header) if cell and i not in dates)
        raise InputError(f"For {option}, no column is named {name!r}; there are {known}.")


def find_layout(sheets: list[Sheet], options: FitOptions, given: list[str]) -> Layout:
    """The table in the chosen sheet or the only one; `given` are columns that the user named."""
    titles = [sheet.name for sheet in sheets if sheet.name]
    if options.sheet is not None and titles and not sheets[0].member:
        sheets = [sheet for sheet in sheets if fold(sheet.name) == fold(options.sheet)]
        if not sheets:
            raise InputError(f"No sheet is named {options.sheet!r}; there are {listed(titles)}.")
    found: list[Layout] = []
    heads: list[list[Row]] = []
    errors = []
    for sheet in sheets:
        try:
            heads.append(_without_comments(sheet, given))
        except InputError as error:  # perhaps only under the wrong delimiter
            errors.append(error)
            continue
        if layout := _table_in(sheet, heads[-1], given, options.line_list):
            found.append(layout)
            if not titles and layout.sign != LONE_COLUMN:
                break  # this is the text's delimiter
        elif not titles:  # before another delimiter cuts a range of dates in two
            _refuse_dates([row for row in heads[-1] if len(row[1]) > 1], IS_RANGE)

    found = [x for x in found if _has_all(given, x.header, *x.tiers)] or found
    best = [x for x in found if x.sign == min(layout.sign for layout in found)]
    if titles and len(best) > 1:
        raise InputError(f"Choose a sheet with --sheet: {listed(x.sheet.name for x in best)}.")
    if errors and not any(len(layout.header) > 1 for layout in best):
        raise errors[0]
    if best:
        return best[0]
    for head in heads:
        _refuse_dates(head, IS_RANGE)
        _refuse_dates(head, HAS_NO_YEAR)
    raise InputError(
        f"There is no table with dates in the first {SEARCHED_ROWS} rows. If there are dates, "
        "name their column with --date, or write them like 2020-03-15."
    )


def _has_all(given: list[str], *rows: list[str]) -> bool:
    return {fold(name) for name in given} <= {fold(cell) for row in rows for cell in row}


def _refuse_dates(rows: list[Row], fault: str) -> None:
    """Refuse rows in which three cells or more would be dates, but for this fault."""
    faulty = [(n, cell) for n, cells in rows for cell in cells if fault_in_date(cell) == fault]
    if len(faulty) >= 3:
        number, cell = faulty[0]
        raise InputError(f"In row {number}, {cell!r} {fault}.")


def _without_comments(sheet: Sheet, given: list[str]) -> list[Row]:
    """The first rows, without the opening lines that start with "#" and are not the header."""
    head = list(islice(sheet.rows(), SEARCHED_ROWS))
    worded = [name for name in given if not is_number(name)]
    while len(head) > 1 and head[0][1][0].startswith("#"):
        (number, comment), (_, below) = head[:2]
        if comment[0] == "#" and is_date(below[0]) and len(comment) == len(below) + 1:
            comment = comment[1:]
        is_data = not below[0].startswith("#") and any(is_number(x) or is_date(x) for x in below)
        # Prose may have as many words as there are columns, so it must also name one of them.
        is_prose = sheet.description.endswith("spaces") or worded != given
        pairs = zip(comment, below, strict=False)
        names_one = any(says(names.DATE, x) if is_date(y) else x in worded for x, y in pairs)
        is_as_wide = len(comment) == len(below) or (comment[0] == "#" and below[0].isdecimal())
        if is_data and is_as_wide and (names_one or not is_prose):
            return [(number, comment), *head[1:]]
        head = head[1:]
    return head


def _table_in(sheet: Sheet, head: list[Row], given: list[str], line_list: bool) -> Layout | None:
    wide = [row for row in head if len(row[1]) > 1]
    searches = {DAYS_OR_WEEKS: wide, ANY_DATES: wide}
    lone_dates = sum(is_date(row[0]) and not re.search(r"[,;|\t]\S", row[0]) for _, row in head)
    if lone_dates > len(head) / 2:
        searches[LONE_COLUMN] = head
    for sign, rows in searches.items():
        if layout := _Search(sheet, rows, sign, line_list).table(given):
            return layout
    return None


class _Search:
    """A search for the table among a sheet's first rows, which are counted here by k from 0."""

    def __init__(self, sheet: Sheet, rows: list[Row], sign: int, line_list: bool) -> None:
        self.sheet = sheet
        self.sign = sign
        self.line_list = line_list
        self.numbers = [number for number, _ in rows]
        self.cells = [cells for _, cells in rows]
        test = cache(is_day_or_week if sign == DAYS_OR_WEEKS else is_date)
        self.says_date = [any(fold(x) in names.ONLY_DATE for x in cells) for cells in self.cells]
        self.dated = [{i for i, cell in enumerate(cells) if test(cell)} for cells in self.cells]

    def table(self, given: list[str]) -> Layout | None:
        all_but_last = range(len(self.cells) - 1)
        for k in all_but_last:
            if self.runs_across(k):
                return replace(self.under(k), dated=sorted(self.dated[k]), across=True)
            # A count may equal the number of a column, so a number names no row among the data.
            rows = range(k + 1) if all(map(is_number, given)) else [k]
            if given and _has_all(given, self.cells[k]) and not any(map(self.is_data, rows)):
                return self.down(k)
        for k in range(len(self.cells)):
            if self.is_data(k):
                header = self.header_of(k)
                if not self.is_dated_title(k, header):
                    return self.without_header() if header is None else self.down(header)
        if self.sign == ANY_DATES:
            for k in all_but_last:
                if self.names_dates(k):
                    _refuse_dates([(self.numbers[k], self.cells[k])], IS_RANGE)
                    return self.down(k)
        return None

    def runs_across(self, k: int) -> bool:
        """Whether row k has three dates or more, with counts under them."""
        columns = self.dated[k]
        if len(columns) < 3 or len(self.dated[k + 1]) >= len(columns) / 2:
            return False
        dates = numbers = 0
        for cells, dated in zip(self.cells[k + 1 :], self.dated[k + 1 :], strict=True):
            under = [cells[i] for i in columns - dated if i < len(cells)]
            numbers += sum(is_number(cell) or cell == NO_VALUE for cell in under)
            dates += len(columns & dated)
        return numbers > dates

    def is_data(self, k: int) -> bool:
        """Whether row k has a date with another below it, or a day beside a number."""
        if k + 1 < len(self.cells) and self.dated[k] & self.dated[k + 1]:
            return True
        if not self.dated[k] or self.sign != DAYS_OR_WEEKS:
            return False
        others = [cell for i, cell in enumerate(self.cells[k]) if i not in self.dated[k]]
        return self.line_list or any(map(is_number, others))

    def is_header(self, k: int) -> bool:
        """A header has words only, so that a count with a mistyped date cannot pass for one."""
        return not self.dated[k] and (self.says_date[k] or not any(map(is_number, self.cells[k])))

    def is_tier(self, k: int) -> bool:
        """A row of a header names some column after the first, which a title does not."""
        return self.is_header(k) and not all(map(is_missing, self.cells[k][1:]))

    def names_dates(self, k: int) -> bool:
        """Some dates, such as day numbers or a year and a week, are known only by their header."""
        named = any(says(names.PERIOD, cell) for cell in self.cells[k])
        counted = any(is_number(cell) for cells in self.cells[k + 1 : k + 3] for cell in cells)
        return self.says_date[k] or (named and counted and self.is_tier(k))

    def fitness(self, k: int, data: int) -> tuple[bool, int]:
        """How well row k heads row `data`: by naming its dates, and then by being full."""
        above_dates = [cell for i, cell in enumerate(self.cells[k]) if i in self.dated[data]]
        filled = sum(not is_missing(cell) for cell in self.cells[k])
        return any(says(names.DATE, cell) for cell in above_dates), filled

    def header_of(self, data: int) -> int | None:
        above = [k for k in range(data) if self.is_header(k)]
        if self.line_list:  # an undated case has words only too, so the nearest may not be it
            return max(above, key=lambda k: self.fitness(k, data), default=None)
        return max(above, default=None)

    def is_dated_title(self, k: int, header: int | None) -> bool:
        """Whether row k only looks like data, because a better header comes soon after it."""
        for later in range(k + 1, min(k + 3, len(self.cells) - 1)):
            if self.is_header(later) and self.is_data(later + 1):
                if header is None:
                    return True
                new, old = self.fitness(later, later + 1), self.fitness(header, k)
                if new > old or (new == old and not self.line_list):
                    return True
        return False

    def under(self, k: int) -> Layout:
        number = self.numbers[k]
        dated = sorted(set().union(*self.dated[k + 1 :]))
        sample = self.cells[k + 1 :]
        return Layout(self.sheet, self.sign, self.cells[k], number, number + 1, dated, sample)

    def without_header(self) -> Layout:
        header = [str(i + 1) for i in range(len(self.cells[0]))]
        dated = sorted(set().union(*self.dated))
        return Layout(self.sheet, self.sign, header, None, self.numbers[0], dated, self.cells)

    def down(self, k: int) -> Layout:
        """The table under row k, whose header may have a second row below or above that one."""
        cells = self.cells
        may_have_tier = not self.line_list and k + 2 < len(cells)
        if may_have_tier and self.is_tier(k + 1) and not self.is_header(k + 2):
            layout = replace(self.under(k + 1), header_row=self.numbers[k])
            return _with_two_rows(layout, cells[k], cells[k + 1])
        follows_tier = k > 0 and self.numbers[k - 1] == self.numbers[k] - 1 and self.is_tier(k - 1)
        if follows_tier and _completes(cells[k - 1], cells[k]):
            return _with_two_rows(self.under(k), cells[k - 1], cells[k])
        return self.under(k)


def _completes(top: list[str], low: list[str]) -> bool:
    """Whether the row `low` repeats a name, or leaves the naming of a column to the row `top`."""
    filled = [name for name in low if name]
    leaves_one = any(above and below in ("", above) for above, below in zip(top, low, strict=False))
    return leaves_one or len(set(filled)) < len(filled)


def _with_two_rows(layout: Layout, top: list[str], low: list[str]) -> Layout:
    """A name in the top row holds for the columns to its right, up to the next name."""
    header: list[str] = []
    tops: list[str] = []
    for above, below in zip_longest(top, low, fillvalue=""):
        if tops and below and not above:
            above = tops[-1]
        tops.append(above)
        header.append(above if below == above else f"{above} {below}".strip())
    return replace(layout, header=header, tiers=[low, tops])
