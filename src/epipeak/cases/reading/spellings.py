"""What one text may mean as a day, a week or a month, in the ways that people spell them."""

import re
from contextlib import suppress
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from epipeak.cases.reading import names

ORDERS = {"dmy": "day first", "mdy": "month first", "ymd": "year first"}
IS_RANGE = "is a range, not a date. Write only its last day, as in 2020-03-15"
HAS_NO_YEAR = "has no year. Dates need one, as in 2020-03-15"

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
_TIME = re.compile(
    r"(?:(?<=\d)t|(?<=[a-z]{3}\d{4}):|(?<=[a-z]{3}\d\d):|[ ,]+(?:오[전후] )?)"
    r"\d{1,2}[:h]\d\d(?::\d\d(?:[.,]\d+)?)?[ a-z.]*([+-][\d:]+)?$"
)
_NUMERIC = re.compile(r"(\d{1,4}) ?([-/. ]) ?(\d{1,2}) ?\2 ?(\d{1,4})\.?")
_COMPACT = re.compile(r"((?:19|20)\d\d)(\d\d)(\d\d)(?:\.0)?")
_IDEOGRAPHIC = re.compile(r"(\d{4}|\d\d) ?[年년] ?(\d{1,2}) ?[月월] ?(\d{1,2}) ?[日일]")
_WEEKDAY = re.compile(r"( ?(\(\w{1,3}\)|\w(曜日|요일)|星期\w))?( ?\d\d?[時시时])?$")  # and the hour
_ERA = re.compile(r"^(令和|平成|昭和|[rhs](?=\d\d?[./年]\d\d?[./月]))(元|\d\d?)")
_ERAS = {"令和": 2018, "r": 2018, "平成": 1988, "h": 1988, "昭和": 1925, "s": 1925}  # Japanese

_YEAR = r"(?P<year>(?:1[89]|20)\d\d)"
_NUMBER = r"(?P<n>\d\d?)"
_GAP = r"[-/., _]*"
_WEEK = r"(?:iso|epi|mmwr)?[- ]?(?:w|wk|week|[kce]w|woche|se?|sem|semaine|semana|settimana)"
_PERIODS = [
    ("week", f"{_YEAR}{_GAP}{_WEEK}{_GAP}{_NUMBER}"),
    ("week", r"(?P<year>\d\d)-?w(?P<n>\d\d)"),
    ("week", f"{_WEEK}{_GAP}{_NUMBER}(?:[-/., _]+| of | de ){_YEAR}"),
    ("week", f"{_YEAR} ?[年년] ?[第제]?{_NUMBER} ?(?:週|周|주차?)"),
    ("month", f"{_YEAR} ?(?:[年년]|-?m) ?{_NUMBER} ?[月월]?"),
    ("month", f"(?P<n>[a-z]{{3,}})(?:{_GAP}| de ){_YEAR}"),
    ("month", f"{_YEAR}{_GAP}(?P<n>[a-z]{{3,}})"),
    ("either", f"{_YEAR}[-/_ ]{_NUMBER}"),
    ("either", f"{_NUMBER}[-/_ ]{_YEAR}"),
]
# These could be counts, or days with no year, so only a column of dates is searched for them.
_TERSE = [("either", rf"{_YEAR}\.?(?P<n>\d\d)"), ("either", rf"(?P<n>\d\d)\.{_YEAR}")]
_SHORT_MONTH = ("month", r"(?P<n>[a-z]{3,})[- ]?(?P<year>\d\d)")


class Period(NamedTuple):
    unit: str  # "week", "month" or, as for 2021-03, "either"
    year: int
    number: int


def readings(text: str) -> dict[str, date]:
    """The day that `text` means under each of the ORDERS that gives one."""
    if not 6 <= len(text) <= 60:
        return {}
    days = {order: _date(*parts) for order, parts in _spellings(_plain(text)).items()}
    return {order: day for order, day in days.items() if day}


def period(text: str, column: str | None = None) -> Period | None:
    """The week or month that `text` spells. Name its `column` only if that holds the dates."""
    if not 5 <= len(text) <= 30:
        return None
    forms = _PERIODS if column is None else _PERIODS + _TERSE
    if column and names.says(names.MONTH, column):
        forms = [*forms, _SHORT_MONTH]
    plain = _plain(text)
    for unit, form in forms:
        if match := re.fullmatch(form, plain):
            number = int(match["n"]) if match["n"].isdecimal() else _month(match["n"])
            if number in (range(1, 13) if unit == "month" else range(54)):
                return Period(unit, int(in_full(match["year"])), number)
    return None


def is_day_or_week(text: str) -> bool:
    found = period(text)
    return bool(readings(text) or (found and found.unit == "week"))


def is_date(text: str) -> bool:
    return bool(readings(text) or period(text))


def fault_in_date(text: str, column: str = "") -> str | None:
    """IS_RANGE or HAS_NO_YEAR, if that is what keeps `text` from being a date."""
    if len(text) > 60 or is_date(text):
        return None
    plain = _plain(text)
    ends = [plain[dash.end() :].strip() for dash in re.finditer(r"[-/~]| to | bis | au ", plain)]
    if any(readings(end) for end in ends) or re.fullmatch(r"[a-z]+ \d+ ?- ?\d+,? \d{4}", plain):
        return IS_RANGE
    yearless = rf"\d\d?[-/月월] ?\d\d?[日일]?|\d\d?\.\d\d?\.|{_WEEK}{_GAP}\d\d?"
    if names.says(names.WEEK, column):
        yearless += r"|\d\d?"
    is_day_and_month = re.search("[a-z]", plain) and readings(f"{text} 2000")
    if is_day_and_month or _month(plain) or re.fullmatch(yearless, plain):
        return HAS_NO_YEAR
    return None


def without_time(text: str) -> str:
    return _TIME.sub("", text[:60].lower())


def _plain(text: str) -> str:
    """The text in lower case, without accents, era, weekday or time of day."""
    text = " ".join(names.plain(text).lower().lstrip("'").split())
    text = re.sub("[‐-―−]", "-", text)
    text = _ERA.sub(lambda era: str(_ERAS[era[1]] + int(era[2].replace("元", "1"))), text)
    return _WEEKDAY.sub("", _TIME.sub("", text))


@lru_cache(1000)
def _month(word: str) -> int:
    """The number of the one month whose name starts with `word`, or else 0."""
    found = [n for n, spelt in enumerate(_MONTHS, 1) if f" {word}" in f" {spelt}"]
    return found[0] if len(found) == 1 and len(word) >= 3 else 0


def _spellings(text: str) -> dict[str, tuple[str, ...]]:
    """The year, month and day of a plain text, under each order."""
    if match := _COMPACT.fullmatch(text) or _IDEOGRAPHIC.fullmatch(text):
        return dict.fromkeys(ORDERS, match.groups())
    if re.fullmatch(r"\d{4}-w\d\d-\d", text):  # a day of an ISO week
        with suppress(ValueError):
            return _spellings(str(date.fromisoformat(text.upper())))
    if match := _NUMERIC.fullmatch(re.sub(r"^[a-z]{2,10}[.,]* ", "", text)):
        a, _, b, c = match.groups()
        if len(a) == 4:
            return dict.fromkeys(ORDERS, (a, b, c))
        return {"dmy": (c, b, a), "mdy": (c, a, b), "ymd": (a, b, c)}
    numbers = re.findall(r"\d+", text)
    words = re.findall(r"[a-z]+", text)
    months = [month for word in words if (month := _month(word))]
    # Room for a weekday, "th" and "of", but not for a title that mentions a date.
    if len(numbers) != 2 or not months or sum(len(word) > 2 for word in words) > 2:
        return {}
    day, year = numbers[::-1] if len(numbers[0]) == 4 else numbers
    return dict.fromkeys(ORDERS, (year, str(months[-1]), day))


def in_full(year: str) -> str:
    """A year with its century, which for two digits is the one that gives 1969 to 2068."""
    if len(year) != 2:
        return year
    return f"20{year}" if year < "69" else f"19{year}"


def _date(year: str, month: str, day: str) -> date | None:
    if len(year) in (2, 4) and len(day) <= 2:
        with suppress(ValueError):
            return date(int(in_full(year)), int(month), int(day))
    return None
