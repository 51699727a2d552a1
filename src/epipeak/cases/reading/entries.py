"""The counts that have a date, and how the rows of one date become one count."""

from collections.abc import Iterable
from typing import NamedTuple, Self

import numpy as np

from epipeak.cases.reading import names
from epipeak.cases.reading.names import LINE_LIST, listed, says
from epipeak.cases.reading.sheet import Column, Indices, Mask
from epipeak.cases.series import Days
from epipeak.config import FitOptions
from epipeak.files import InputError
from epipeak.solvers.numerics import Array


class Entries(NamedTuple):
    """Two arrays about the distinct dates, and then one entry for each count in the file."""

    calendar: Days  # increasing
    used: Mask  # which of those dates the fit depends on
    days: Indices  # each entry's place in the calendar
    rows: Indices
    values: Array
    labels: dict[str, Column]  # such as the region, by the name of their column

    def take(self, kept: Mask) -> Self:
        labels = {name: label.take(kept) for name, label in self.labels.items()}
        return self._replace(
            days=self.days[kept], rows=self.rows[kept], values=self.values[kept], labels=labels
        )

    def by_day(self, weights: Array | Mask | None = None) -> Array:
        """The sum of the weights on each date, or else the number of entries."""
        return np.bincount(self.days, weights, self.calendar.size).astype(float)

    def varied(self) -> dict[str, Column]:
        return {name: label for name, label in self.labels.items() if np.ptp(label.codes)}

    def groups(self, labels: Iterable[str], by_day: bool = True) -> Indices:
        """Number the entries from 0, alike if they share these labels and, `by_day`, the date."""
        groups = self.days if by_day else np.zeros_like(self.days)
        for name in labels:
            label = self.labels[name]
            groups = np.unique(groups * len(label.texts) + label.codes, return_inverse=True)[1]
        return groups

    def regular_calendar(self) -> Days:
        """Evenly spaced dates that include all of ours, and any that are missing between them."""
        months = self.calendar.astype("datetime64[M]")
        periods = months if np.all(months == self.calendar) else self.calendar
        step = np.gcd.reduce(np.diff(periods).astype(int)) or 1
        return np.arange(periods[0], periods[-1] + 1, step).astype("datetime64[D]")


def one_per_date(entries: Entries, options: FitOptions, warnings: list[str]) -> Array:
    """One count for each date. Without --sum, any repeat on a day that is used must agree."""
    if options.line_list:
        return entries.by_day(entries.values)
    if options.sum:
        return _sum(entries, options, warnings)
    if not options.daily and (name := _label_in_turns(entries)):
        warnings.append(
            f"The counts come in turn from {listed(entries.labels[name].present(), 4)} in "
            f"{name!r}. If those are different series, choose one with --where, or give --sum."
        )
    first_of_day = np.unique(entries.days, return_index=True)[1]
    first = first_of_day[entries.days]
    repeats = np.flatnonzero(entries.used[entries.days] & (first != np.arange(first.size)))
    conflicts = repeats[entries.values[repeats] != entries.values[first[repeats]]]
    if conflicts.size:
        other = conflicts[entries.days[conflicts].argmin()]
        one = first[other]
        raise InputError(
            f"The counts in rows {entries.rows[one]} and {entries.rows[other]} conflict on "
            f"{entries.calendar[entries.days[one]]}: {entries.values[one]:.12g} and "
            f"{entries.values[other]:.12g}. Choose one series with --where COLUMN=VALUE, or add "
            f"them up with --sum. {LINE_LIST}"
        )
    if repeats.size:
        warnings.append(
            f"The count for {entries.calendar[entries.days[repeats[0]]]} is repeated in row "
            f"{entries.rows[repeats[0]]}. Repeats were counted once; --sum would add them up."
        )
    return entries.values[first_of_day]


def _label_in_turns(entries: Entries) -> str | None:
    """A label that comes back to a value it had left, as when two regions report in turn."""
    days, first_of_day = np.unique(entries.days, return_index=True)
    reports = first_of_day[entries.used[days]]
    for name, label in entries.varied().items():
        shown = label.take(reports)
        changes = np.count_nonzero(np.diff(shown.codes))
        values = shown.present()
        is_note = any(not text or "://" in text for text in values)
        # A label that goes round five values or more is likely to be the day of the week.
        comes_back = len(values) <= changes and len(values) < 5
        if changes and (says(names.PLACE, name) or (comes_back and not is_note)):
            return name
    return None


def _series_numbers(entries: Entries) -> Indices:
    """Number the series by places, and by labels that tell a date's rows apart, unlike notes."""
    labels = entries.varied()
    needed = list(labels)
    for name in sorted(labels, key=lambda name: len(labels[name].texts), reverse=True):
        if says(names.PLACE, name):
            continue
        others = [other for other in needed if other != name]
        if np.unique(entries.groups(others)).size == np.unique(entries.groups(needed)).size:
            needed = others
    if not needed and (in_turns := _label_in_turns(entries)):
        needed = [in_turns]
    return entries.groups(needed, by_day=False)


def _sum(entries: Entries, options: FitOptions, warnings: list[str]) -> Array:
    """Add up the series. A cumulative one keeps its last count until its next report."""
    series = _series_numbers(entries)
    order = np.lexsort((entries.days, series))
    series, days, values = series[order], entries.days[order], entries.values[order]
    times = entries.calendar.astype(int)
    is_last = np.append(np.diff(series) != 0, True)
    expiry = np.append(days[1:], 0)
    # After its last report, a series lasts for as long as it ever went between two reports.
    longest_gap = np.zeros(series.max() + 1, int)
    np.maximum.at(longest_gap, series[~is_last], (times[expiry] - times[days])[~is_last])
    expiry[is_last] = np.searchsorted(times, times[days[is_last]] + longest_gap[series[is_last]])

    is_used = np.append(entries.used, False)
    is_first = np.roll(is_last, 1)  # a series that starts as another stops may be that one renamed
    stops = is_last & (expiry > days) & is_used[expiry] & ~np.isin(expiry, days[is_first])
    skips = (expiry > days + 1) & (values >= 0) & (not options.daily)
    totals = entries.by_day(entries.values)
    for k in np.flatnonzero(skips):
        totals[days[k] + 1 : expiry[k]] += values[k]
    if (late := np.flatnonzero(stops if stops.any() else skips & is_used[expiry - 1])).size:
        labels = entries.varied().values()
        which = listed({" ".join(x.text(k) for x in labels): k for k in order[late[:999]]}, 4)
        effect = "dropped out of the sum" if stops.any() else "had the last count carried forward"
        warnings.append(
            f"Not every series reports on {entries.calendar[days[late].min() + 1]}. Then or later, "
            f"{which} {effect}. If the last reports are only late, end the fit before them."
        )
    return totals
