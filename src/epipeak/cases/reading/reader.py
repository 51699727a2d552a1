"""From a file of case counts to a series, with an account of how it was read."""

import re
from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np

from epipeak.cases.reading import counts, doubts, names
from epipeak.cases.reading.columns import Cells, read_across, read_down
from epipeak.cases.reading.dates import Dates, read_dates
from epipeak.cases.reading.entries import Entries, one_per_date
from epipeak.cases.reading.formats import open_sheets
from epipeak.cases.reading.layout import Layout, find_layout
from epipeak.cases.reading.names import fold, listed, says
from epipeak.cases.reading.sheet import NO_VALUE, UNCOMPUTED
from epipeak.cases.reading.spellings import fault_in_date
from epipeak.cases.reading.totals import describe_sum, without_totals
from epipeak.cases.series import Days, Series
from epipeak.config import FitOptions, several
from epipeak.files import InputError
from epipeak.solvers.numerics import Array


@dataclass
class Reading:
    """A file's cumulative cases, and what the user should know of how they were found."""

    options: FitOptions  # as given, but in whole months if the counts are monthly
    series: Series  # from the start of the window to the last day that any fit uses
    new_cases: Array  # on each date since the one before; NaN if that one is unknown
    account: dict[str, str]
    warnings: list[str]


def read_counts(options: FitOptions) -> Reading:
    """Read `options.file`. A faulty count raises InputError only on a day that the fit uses."""
    warnings: list[str] = []
    given = [*several(options.date), *several(options.count), *options.where]
    sheets = open_sheets(options, [*given, *options.where.values()])
    layout = find_layout(sheets, options, given)
    read_cells = read_across if layout.across else read_down
    cells = read_cells(layout, options, warnings)

    dates = read_dates(cells.date_rows, cells.date_name, options, layout.sheet.epoch)
    if dates.unit == "month":
        options = _in_whole_months(options)
    days = _days(cells, dates, options, warnings)
    _require_inside(days, dates, options, warnings)

    decimal = options.decimal or counts.decimal_mark(cells.counts.first_rows(cells.rows), warnings)
    entries = _entries(cells, days, decimal, options, warnings)
    account = _account(layout, cells, dates, days, decimal, options)
    if options.sum and not options.line_list:
        entries = without_totals(entries, warnings)
        account["sum"] = describe_sum(entries)
    values = one_per_date(entries, options, warnings)
    warnings += doubts.about(entries, values, cells.count_names, dates, options)

    whole = _cumulative(entries, values, options)
    new_cases = np.diff(whole.cases, prepend=0 if options.new_cases or options.since else np.nan)
    series = whole.between(options.start, options.last_day)
    is_shown = np.isin(whole.dates, series.dates)
    return Reading(options, series, new_cases[is_shown], account, warnings)


def _in_whole_months(options: FitOptions) -> FitOptions:
    """Let any day stand for its month."""
    if options.lockdown:
        raise InputError(
            "--lockdown needs the cases up to a given day, and these counts are by month. "
            "Write each month's last day for its date."
        )
    days = options.model_dump(include={"start", "end", "since"}, exclude_none=True)
    return options.model_copy(update={name: day.replace(day=1) for name, day in days.items()})


def _days(cells: Cells, dates: Dates, options: FitOptions, warnings: list[str]) -> Days:
    """Each count's day. Totals, notes and undated cases have none; a mistyped date is refused."""
    days = cells.dates.read(dates.days.get, "datetime64[D]")
    last_dated_row = cells.rows[~np.isnat(days)].max(initial=0)
    lost = np.isnat(days)
    if lost.any():  # an undated row matters only if it has a count
        lost &= cells.counts.read(counts.is_number)
    undated = cells.dates.take(lost).first_rows(cells.rows[lost])
    excused = {fold(text) for text in [*several(options.missing), *dates.spare]}
    for text, row in undated.items():
        if text == NO_VALUE:
            raise InputError(UNCOMPUTED.format(row))
        if fold(text) in excused or says(names.TOTAL, text):
            continue
        is_week = says(names.WEEK, cells.date_name) and text[-1:].isdigit()
        is_attempt = text[:1].isdigit() or is_week or not last_dated_row
        if is_attempt and (fault := fault_in_date(text, cells.date_name)):
            raise InputError(f"In row {row}, {text[:60]!r} {fault}.")
        # One short number, as in "7-day mean" or "2021", is no attempt at a date.
        is_footnote = 0 < last_dated_row < row and not text[:1].isdigit()
        if re.search(r"\d\D+\d|\d{5}", text) and not is_footnote:
            raise InputError(f"In row {row}, {text[:60]!r} is not a date, such as 2020-03-15.")
    if not last_dated_row:
        raise InputError(f"No selected row has a date in {cells.date_name!r}. Check --date.")
    if undated:
        text, row = next(iter(undated.items()))
        warnings.append(
            f"Rows without a date were left out ({np.unique(cells.rows[lost]).size} in all); "
            f"row {row} has {text[:60]!r} for a date."
        )
    return days


def _require_inside(days: Days, dates: Dates, options: FitOptions, warnings: list[str]) -> None:
    first, last = np.unique(days[~np.isnat(days)])[[0, -1]].tolist()
    opening = first - timedelta(6) if dates.unit == "week" else first
    for name in ("start", "end", "lockdown", "until"):
        day = getattr(options, name)
        if day and not opening <= day <= last:
            cause = f"--{name} {day} is outside the data, which run from {first} to {last}."
            if dates.how != "unambiguous":
                cause += f" They were read as {dates.how}; see --date-order, --weeks and --epoch."
            raise InputError(" ".join([cause, *warnings]))


def _entries(
    cells: Cells, days: Days, decimal: str, options: FitOptions, warnings: list[str]
) -> Entries:
    """The counts that have a date, as numbers."""
    values = cells.counts.read(lambda text: counts.parse(text, decimal), float)
    marks = {fold(mark) for mark in several(options.missing)}
    empty = cells.counts.read(counts.is_missing)
    if marks:
        empty |= cells.counts.read(lambda text: fold(text) in marks)
        empty |= np.isin(values, [counts.parse(mark, decimal) or np.nan for mark in marks])

    first_used = _first_day_used(days[~empty], options, warnings)
    used = (days >= first_used) & (days <= np.datetime64(options.last_day))
    faulty = used & np.isnan(values) & ~empty
    if faulty.any():
        text, row = cells.counts.text(faulty.argmax()), cells.rows[faulty.argmax()]
        if text == NO_VALUE:
            raise InputError(UNCOMPUTED.format(row))
        raise InputError(
            f"In row {row}, {text!r} is not a count. Correct that cell, or name it with --missing."
        )
    kept = ~(np.isnat(days) | np.isnan(values) | empty)
    if not (kept & used).any():
        raise InputError("No day of the window has a count. Check --count, --start and --end.")
    blank_rows = cells.rows[used & empty]
    if blank_rows.size:
        effect = "taken as no new cases" if options.daily else "left out"
        warnings.append(
            f"Empty counts were {effect} ({blank_rows.size} in all, from row {blank_rows.min()})."
        )
    calendar, day_numbers = np.unique(days[kept], return_inverse=True)
    labels = {name: label.take(kept) for name, label in cells.labels.items()}
    in_use = np.isin(calendar, days[used])
    return Entries(calendar, in_use, day_numbers, cells.rows[kept], values[kept], labels)


def _first_day_used(days: Days, options: FitOptions, warnings: list[str]) -> np.datetime64:
    if options.new_cases:
        return np.datetime64(options.since or date.min)
    if not options.since:
        return np.datetime64(options.start)
    earlier = days[days < np.datetime64(options.since)]
    if earlier.size:
        return earlier.max()  # its count is the one to subtract
    warnings.append(f"No count comes before --since {options.since}, so none was taken off.")
    return np.datetime64(options.since)


def _cumulative(entries: Entries, values: Array, options: FitOptions) -> Series:
    if options.line_list:  # a day with no row is a day with no case
        every = entries.regular_calendar()
        latest = np.searchsorted(entries.calendar, every, "right") - 1
        return Series(every, np.cumsum(values * entries.used)[latest])
    days, values = entries.calendar[entries.used], values[entries.used]
    if options.daily:
        return Series(days, np.cumsum(values))
    if options.since and days[0] < np.datetime64(options.since):
        return Series(days, values - values[0])
    return Series(days, values)


def _account(
    layout: Layout, cells: Cells, dates: Dates, days: Days, decimal: str, options: FitOptions
) -> dict[str, str]:
    header = f"header in row {layout.header_row}" if layout.header_row else "no header"
    if layout.tiers:
        header += " and a second row"
    date_place = "across the header" if layout.across else f"column {cells.date_name!r}"
    count_place = "under the dates" if layout.across else f"column {listed(cells.count_names)}"
    kind = "new cases, added up from the first date" if options.daily else "cumulative"
    counted = f"{count_place}, {kind}, decimal mark {decimal!r}"
    if options.line_list:
        counted = "one case a row"
    if options.since:
        counted += f"; only cases since {options.since}"
    rows = str(np.count_nonzero(np.bincount(cells.rows)))
    if options.where:
        rows += " where " + " and ".join(f"{k!r} is {v!r}" for k, v in options.where.items())
    return {
        "format": f"{layout.sheet.description}, {header}",
        "dates": f"{date_place}, {dates.how}, from {np.nanmin(days)} to {np.nanmax(days)}",
        "counts": counted,
        "rows": rows,
    }
