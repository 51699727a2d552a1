"""From a file of case counts to a series, with an account of how it was read."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from math import fsum

import numpy as np

from epipeak.cases import counts
from epipeak.cases.columns import Cell, read_across, read_down
from epipeak.cases.dates import read_dates
from epipeak.cases.layout import find_layout
from epipeak.cases.series import Series
from epipeak.cases.sheets import open_sheets
from epipeak.config import FitOptions
from epipeak.files import InputError


@dataclass
class Reading:
    series: Series  # from the window's start to the last day needed
    rows: dict[date, int]  # where each date is in the file
    first: date  # of the whole selection
    last: date
    account: dict[str, str]
    warnings: list[str]


def read_counts(options: FitOptions, last_needed: date) -> Reading:
    """A fault in the counts stops the reading only on the days that the fit uses."""
    names = [name for name in (options.date, options.count, *options.where) if name is not None]
    sheets = open_sheets(options.file, options.encoding, [*names, *options.where.values()])
    layout = find_layout(sheets, options.sheet, names)
    header = f"header in row {layout.header_row}" if layout.header_row else "no header"
    account, warnings = {"format": f"{layout.sheet.description}, {header}"}, []
    if options.sheet is not None and layout.sheet.name is None:
        warnings.append("--sheet was ignored: the file is not a workbook")

    table = (read_across if layout.across else read_down)(layout, options)
    dates, order = read_dates(table.date_texts, options.date_order)
    decimal, doubt = (
        (options.decimal, None)
        if options.decimal
        else counts.decimal_mark((row, count) for row, _, count in table.cells())
    )
    warnings += filter(None, [doubt])

    earliest = date.min if options.daily else options.start
    entries: dict[date, list[tuple[int, float]]] = defaultdict(list)
    present, blank = set(), 0
    for row, day, text in _dated(table.cells(), dates, warnings):
        needed = earliest <= day <= last_needed
        if counts.is_missing(text):
            blank += needed
            continue
        present.add(day)
        if needed:
            if (value := counts.parse(text, decimal)) is None:
                raise InputError(f"row {row}: {text!r} is not a count; correct or empty that cell")
            entries[day].append((row, value))
    if not present:
        raise InputError("no selected row has both a date and a count; check --date and --count")
    if blank:
        effect = "taken as no new cases" if options.daily else "left out"
        warnings.append(f"{blank} empty counts on the days used were {effect}")

    days = sorted(entries)
    values = np.array(_one_a_day(entries, options, warnings))
    series = Series(np.array(days, "datetime64[D]"), np.cumsum(values) if options.daily else values)
    kind = "daily, added up from the first date" if options.daily else "cumulative"
    added = "; the rows of a date are summed" if options.sum else ""
    where = " and ".join(f"{name!r} is {value!r}" for name, value in options.where.items())
    account |= {
        "dates": f"{table.date_place}, {order}, from {min(present)} to {max(present)}",
        "counts": f"{table.count_place}, {kind}, decimal mark {decimal!r}{added}",
        "rows": f"{table.rows}" + (f" where {where}" if where else ""),
    }
    rows = {day: entries[day][0][0] for day in days}
    used = series.between(options.start, last_needed)
    return Reading(used, rows, min(present), max(present), account, warnings)


def _dated(
    cells: Iterator[Cell], dates: dict[str, date], warnings: list[str]
) -> Iterator[tuple[int, date, str]]:
    """Skip notes and totals, but refuse a count whose date is lost."""
    stray, skipped = None, []
    for row, text, count in cells:
        if text in dates:
            if stray:
                break
            yield row, dates[text], count
        elif counts.is_number(count):
            stray = stray or (row, text)
            skipped.append((row, text))
    else:
        # Below the table, a row with words or nothing for a date is a total or a footnote.
        stray = next(((r, t) for r, t in skipped if t[:1].isdigit()), None)
    if stray:
        row, text = stray
        raise InputError(f"row {row}: {text!r} is not a date; write it like 2020-03-15")
    if skipped:
        warnings.append(f"row {skipped[0][0]} and any below it have no date, and were left out")


def _one_a_day(
    entries: dict[date, list[tuple[int, float]]], options: FitOptions, warnings: list[str]
) -> list[float]:
    days = sorted(entries)
    if options.sum:
        sizes = [len(entries[day]) for day in days]
        if len(set(sizes)) > 1 and not options.daily:
            warnings.append(
                f"the sum has {min(sizes)} rows on {days[np.argmin(sizes)]} but {max(sizes)} "
                "on other days; rows that come and go distort cumulative counts"
            )
        return [fsum(value for _, value in entries[day]) for day in days]
    for day in days:
        (first, value), *others = entries[day]
        for row, other in others:
            if other != value:
                raise InputError(
                    f"rows {first} and {row} conflict on {day}: {value:.12g} and {other:.12g}; "
                    "choose one series with --where COLUMN=VALUE, or add them up with --sum"
                )
    if repeated := [day for day in days if len(entries[day]) > 1]:
        warnings.append(
            f"row {entries[repeated[0]][1][0]} repeats the count for {repeated[0]}; "
            "repeats were counted once, and --sum adds them up"
        )
    return [entries[day][0][1] for day in days]
