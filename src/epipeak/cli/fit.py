"""Find how fast your own outbreak grew, and whether the measures slowed it enough.

The growth rate is the least-squares slope of ln(cumulative cases), as in the French article.
With --lockdown, a likelihood for the new cases gives the reproduction number afterwards.
The series that was fitted is printed too, so check it against your file.

examples:
  epipeak fit cases.csv --start 2020-03-07 --end 2020-03-15
  epipeak fit world.csv --start 2020-03-06 --end 2020-03-15 \\
      --where Country/Region=France --where Province/State=
  epipeak fit cases.xlsx --start 2020-03-07 --end 2020-03-15 --count Cases --daily \\
      --population 65e6 --lockdown 2020-03-15 --figures out
"""

from argparse import SUPPRESS, ArgumentParser, Namespace
from pathlib import Path

from epipeak.cli.output import show

# By group: each flag, the name of its value if it takes one, and its help.
_OPTIONS: dict[str, list[tuple[str, str, str]]] = {
    "the window, both ends included": [
        ("--start", "DATE", "its first day, as 2020-03-07"),
        ("--end", "DATE", "its last day"),
    ],
    "reading the file": [
        ("--date", "COLUMN", "the column of dates; repeat it for year, then month and day or week"),
        ("--count", "COLUMN", "the column of counts; with --sum, it may be repeated"),
        ("--where", "COLUMN=VALUE", "keep these rows; may be repeated; COLUMN= keeps empty cells"),
        ("--daily", "", "the counts are new cases (daily or weekly), not cumulative"),
        ("--sum", "", "add up the rows of each date, such as those of several regions"),
        ("--line-list", "", "each row is one case"),
        ("--since", "DATE", "count only the cases from this day on, as for a later wave"),
        ("--missing", "TEXT", "a mark for no count, as in --missing=-99; may be repeated"),
        ("--sheet", "NAME", "the sheet of a workbook, or the file in a zip"),
        ("--date-order", "ORDER", "dmy, mdy or ymd, where the dates do not settle it"),
        ("--weeks", "CALENDAR", "iso or mmwr, where the weeks do not settle it"),
        ("--epoch", "YEAR", "1904, or 1960 for SAS and Stata, if day numbers are not from 1900"),
        ("--decimal", "MARK", "the decimal mark, '.' or ',', where the counts do not settle it"),
        ("--encoding", "NAME", "the text's encoding, such as cp1252"),
    ],
    "the model": [
        ("--onset-rate", "RATE", "1 over the latent period in days (default: the article's 0.25)"),
        ("--removal-rate", "RATE", "1 over the infectious period (default: the article's 1)"),
        ("--lockdown", "DATE", "the day of the measures, which first affect the next day's count"),
        ("--change", "DATE", "another day on which contacts changed; may be repeated"),
        ("--delay", "DAYS", "how long a change takes to show in the counts (default: 0)"),
        ("--until", "DATE", "the last day that is fitted (default: 12 days after the lockdown)"),
        ("--population", "N", "with --lockdown, gives the article's final size and q too"),
    ],
}
_REPEATED = ("--date", "--count", "--where", "--missing", "--sheet", "--change")


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="text, JSON or a workbook, up to 250 MB")
    parser.add_argument("--figures", metavar="DIR", type=Path, help="draw the fits there")
    for title, options in _OPTIONS.items():
        group = parser.add_argument_group(title)
        for flag, value, meaning in options:
            if value:
                action = "append" if flag in _REPEATED else "store"
                option = group.add_argument(flag, action=action, metavar=value, help=meaning)
            else:
                option = group.add_argument(flag, action="store_true", help=meaning)
            option.default = SUPPRESS  # FitOptions has the defaults
            option.required = flag in ("--start", "--end")


def run(given: Namespace) -> int:
    from epipeak.cases.analysis import analyse
    from epipeak.config import FitOptions
    from epipeak.files import validated

    options = {
        name: value for name, value in vars(given).items() if name in FitOptions.model_fields
    }
    options["where"] = _conditions(options.get("where", []))
    if "sheet" in options:
        if len({name.casefold() for name in options["sheet"]}) > 1:
            raise ValueError("--sheet names several sheets, and only one can be read.")
        options["sheet"] = options["sheet"][-1]
    analysis = analyse(validated(options, FitOptions, "options"))
    if given.figures:
        analysis.draw(given.figures)
    show(given, analysis.results, analysis.text())
    return 0


def _conditions(texts: list[str]) -> dict[str, str]:
    conditions: dict[str, str] = {}
    for text in texts:
        column, equals, value = text.partition("=")
        if not equals:
            raise ValueError(f"--where needs COLUMN=VALUE, not {text!r}.")
        if conditions.setdefault(column, value) != value:
            raise ValueError(f"--where gives {column!r} two values, and no row can have both.")
    return conditions
