"""Dates as people spell them. The order of day and month is settled by a whole column."""

import re
import unicodedata
from collections import Counter
from collections.abc import Mapping
from datetime import date, timedelta

from epipeak.files import InputError

ORDERS = {"dmy": "day first", "mdy": "month first", "ymd": "year first"}

# English, French, German, Dutch, Spanish, Italian and Portuguese; any clear abbreviation will do.
_MONTHS = [
    "january janvier januar janner januari enero gennaio janeiro",
    "february fevrier februar februari febrero febbraio fevereiro",
    "march mars marz maerz mrz maart mrt marzo marco",
    "april avril abril aprile",
    "may mai mei mayo maggio maio",
    "june juin juni junio giugno junho",
    "july juillet juli julio luglio julho",
    "august aout augustus agosto",
    "september septembre septiembre settembre setembro",
    "october octobre oktober octubre ottobre outubro",
    "november novembre noviembre novembro",
    "december decembre dezember diciembre dicembre dezembro",
]
_PREFIXES = {
    (name[:length], month)
    for month, names in enumerate(_MONTHS, 1)
    for name in names.split()
    for length in range(3, len(name) + 1)
}
_MEANINGS = Counter(prefix for prefix, _ in _PREFIXES)
_MONTH_OF = {prefix: month for prefix, month in _PREFIXES if _MEANINGS[prefix] == 1}
_TIME = re.compile(r"(?:(?<=\d)t|[ ,]+)\d{1,2}[:h]\d\d(?::\d\d(?:[.,]\d+)?)?[ a-z.]*([+-][\d:]+)?$")
_NUMERIC = re.compile(r"(\d{1,4}) ?([-/. ]) ?(\d{1,2}) ?\2 ?(\d{1,4})\.?")
_COMPACT = re.compile(r"((?:19|20)\d\d)(\d\d)(\d\d)")
_IDEOGRAPHIC = re.compile(r"(\d{4}) ?年 ?(\d{1,2}) ?月 ?(\d{1,2}) ?日")
_WEEK = re.compile(r"(\d{4})-?w(\d\d)")


def readings(text: str) -> dict[str, date]:
    """The date that `text` means under each order that gives one."""
    if not 6 <= len(text) <= 60:
        return {}
    plain = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    plain = _TIME.sub("", re.sub("[‐-―−]", "-", plain.lower().lstrip("'")))
    if week := _WEEK.fullmatch(plain):
        try:
            return dict.fromkeys(ORDERS, date.fromisocalendar(int(week[1]), int(week[2]), 7))
        except ValueError:
            return {}
    spelt = _spellings(plain)
    return {order: day for order in ORDERS if order in spelt and (day := _date(*spelt[order]))}


def _spellings(text: str) -> dict[str, tuple[str, ...]]:
    """(year, month, day) under each order."""
    if match := _COMPACT.fullmatch(text) or _IDEOGRAPHIC.fullmatch(text):
        return dict.fromkeys(ORDERS, match.groups())
    if match := _NUMERIC.fullmatch(re.sub(r"^[a-z]{2,10}[.,]* ", "", text)):
        a, _, b, c = match.groups()
        if len(a) == 4:
            return dict.fromkeys(ORDERS, (a, b, c))
        return {"dmy": (c, b, a), "mdy": (c, a, b), "ymd": (a, b, c)}
    numbers, words = re.findall(r"\d+", text), re.findall(r"[a-z]+", text)
    months = [_MONTH_OF[word] for word in words if word in _MONTH_OF]
    # Room for a weekday, "th" and "of", but not for a title that mentions a date.
    if len(numbers) != 2 or not months or sum(len(word) > 2 for word in words) > 2:
        return {}
    day, year = numbers[::-1] if len(numbers[0]) == 4 else numbers
    return dict.fromkeys(ORDERS, (year, str(months[-1]), day))


def _date(year: str, month: str, day: str) -> date | None:
    if len(year) not in (2, 4) or len(day) > 2:
        return None
    century = 0 if len(year) == 4 else 2000 if int(year) < 69 else 1900
    try:
        return date(century + int(year), int(month), int(day))
    except ValueError:
        return None


def _serial(text: str) -> dict[str, date]:
    """A spreadsheet's day number, or Unix time in seconds or milliseconds."""
    if re.fullmatch(r"[1-6]\d{4}([.,]\d+)?", text):
        return dict.fromkeys(ORDERS, date(1899, 12, 30) + timedelta(int(text[:5])))
    if re.fullmatch(r"[12]\d{9}(\d{3})?", text):
        return dict.fromkeys(ORDERS, date(1970, 1, 1) + timedelta(seconds=int(text[:10])))
    return {}


def read_dates(rows: Mapping[str, int], order: str | None) -> tuple[dict[str, date], str]:
    """The dates among a column's texts (each given with its row), and how they were read."""
    options = {text: found for text in rows if (found := readings(text))}
    if not options:
        options = {text: found for text in rows if (found := _serial(text))}
        return {text: found["ymd"] for text, found in options.items()}, "day numbers or Unix time"

    def misfit(order: str) -> str | None:
        # A text that only a two-digit year first would explain is a typing slip, not evidence.
        return next((t for t, f in options.items() if order not in f and set(f) != {"ymd"}), None)

    fitting = [order] if order else [each for each in ("dmy", "mdy") if not misfit(each)]
    if not fitting or misfit(fitting[0]):
        culprits = {each: misfit(each) or "" for each in fitting or ("dmy", "mdy")}
        causes = (f"row {rows[t]}: {t!r} cannot be {ORDERS[each]}" for each, t in culprits.items())
        raise InputError(f"{', and '.join(causes)}; spell the dates one way, or check --date-order")
    dates = {text: found[fitting[0]] for text, found in options.items() if fitting[0] in found}
    for text, day in dates.items():
        if (other := options[text][fitting[-1]]) != day:
            raise InputError(
                f"row {rows[text]}: {text!r} may be {day} or {other}, and no date in the column "
                "settles it; give --date-order dmy or --date-order mdy"
            )
    if all(len(set(found.values())) == 1 and len(found) == 3 for found in options.values()):
        weeks = any(_WEEK.fullmatch(text.lower()) for text in options)
        return dates, "ISO weeks, dated by their Sunday" if weeks else "unambiguous"
    return dates, ORDERS[fitting[0]]
