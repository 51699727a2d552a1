"""`epipeak fit` takes the right series from a table, or says why it may not have."""

# ruff: noqa: F811

from datetime import date, timedelta
from itertools import accumulate

import pytest

from epipeak.config import Config
from test_fit import CASES, DAYS, LOCKDOWN, NEW, fit, slope, table  # noqa: F401

RIGHT = pytest.approx(slope(DAYS, CASES), rel=1e-12)
NORTH = [460, 600, 790, 1000, 1350, 1700, 2180, 2850]
SOUTH = [whole - part for whole, part in zip(CASES, NORTH, strict=True)]


def long(header="date,region,cases", **series):
    """Each keyword is a label with its counts, None where it has no row."""
    rows = [
        f"{day},{label.replace('_', ',')},{counts[k]}"
        for k, day in enumerate(DAYS)
        for label, counts in series.items()
        if counts[k] is not None
    ]
    return "\n".join([header, *rows])


def said(result):
    return result if isinstance(result, str) else " ".join(result["warnings"])


def doubts(result):
    """The warnings about the reading, as opposed to those about the growth."""
    return [text for text in result["warnings"] if not text.startswith(("The slope", "The new"))]


ONSETS = [1, 1, 0, 2, 3, 5, 7, 12]


def line_list(row, header):
    days = [day for day, new in zip(DAYS, ONSETS, strict=True) for _ in range(new)]
    return table(row, header, days, [3 * k + 1 for k in range(len(days))])


LINE_LISTS = {
    "identifier": line_list("{n},{d},F", "case_id,onset,sex"),
    "numbers by any name": line_list("{n},{d},F", "lfd,onset,sex"),
    "times": line_list("{n},{d} 09:{n:02},F", "no,onset,sex"),
    "index": line_list("{n},{d}", ",onset"),
    "ages": line_list("P{n},{d},4{d.day}", "patient,onset,age"),
    "ages, by a longer name": line_list("{d},4{d.day}", "onset,age_in_years"),
    "words only": line_list("P{n},{d},F", "patient,onset,sex"),
    "dates alone": line_list("{d}", "onset"),
}


@pytest.mark.parametrize("name", LINE_LISTS)
def test_line_lists(fit, name):
    for options in ([], ["--daily", "--sum"]):
        refusal = fit(LINE_LISTS[name], *options)
        assert isinstance(refusal, str) and "--line-list" in refusal
    result = fit(LINE_LISTS[name], "--line-list")
    assert result["growth_rate"] == pytest.approx(slope(DAYS, accumulate(ONSETS)))


@pytest.mark.parametrize("place", [1, 2, 9])
def test_an_undated_case_is_not_the_header(fit, place):
    rows = LINE_LISTS["words only"].splitlines()
    result = fit("\n".join([*rows[:place], "P0,unknown,M", *rows[place:]]), "--line-list")
    assert result["growth_rate"] == pytest.approx(slope(DAYS, accumulate(ONSETS)))
    assert f"row {place + 1} has 'unknown' for a date" in said(result)


def test_an_identifier_is_never_a_count(fit):
    assert "is an identifier" in fit(LINE_LISTS["identifier"], "--count", "case_id", "--sum")
    assert fit(table("{d.day},{d},{n}", "id,date,cases"))["growth_rate"] == RIGHT
    deaths = line_list("{n},{d},1", "id,date,deaths")
    assert "column 'deaths'" in fit(deaths, "--daily", "--sum")["read"]["counts"]


@pytest.mark.parametrize("name", ["hospitalised", "case_age", "days_to_report"])
def test_a_line_list_with_a_numeric_trait(fit, name):
    text = line_list("{d},F,{d.day}", f"onset,sex,{name}")
    assert name in fit(text, "--daily", "--sum")["read"]["counts"]
    result = fit(text, "--line-list")
    assert result["growth_rate"] == pytest.approx(slope(DAYS, accumulate(ONSETS)))
    assert "--line-list" not in said(result)


def test_rows_that_hold_counts_are_no_line_list(fit):
    assert "drop --line-list" in said(fit(line_list("{d},{d.day}", "onset,cases"), "--line-list"))
    assert "drop --line-list" in said(fit(table(), "--line-list"))
    result = fit(long("date,r,value", a=NORTH, b=SOUTH), "--line-list")
    assert [point["new_cases"] for point in result["series"]] == [2] * 8
    for options in (["--line-list"], ["--daily", "--sum"]):
        result = fit(line_list("{d},1", "onset,cases"), *options, "--start", DAYS[3])
        assert result["growth_rate"] == pytest.approx(slope(DAYS[3:], [*accumulate(ONSETS)][3:]))
        assert "--line-list" not in said(result)


def test_a_second_table_below_the_first(fit):
    text = table() + table(header="date,deaths", cases=SOUTH)
    assert "2 parts by 'rows with the same date" in fit(text, "--sum")["read"]["sum"]
    assert fit(table(cases=NORTH) + table(cases=SOUTH), "--sum")["warnings"] == []


@pytest.mark.parametrize("name", ["index", "Unnamed: 1", "population"])
def test_counts_with_an_unlikely_name(fit, name):
    for text, options in (
        (table(header=f"date,{name}"), []),
        (long(f"date,region,{name}", a=NORTH, b=SOUTH), ["--sum"]),
    ):
        result = fit(text, *options)
        assert result["growth_rate"] == RIGHT and name in result["read"]["counts"]
        assert fit(text, *options, "--count", name)["warnings"] == []
    assert "No column seems to hold counts" in fit(table(header=f"date,{name}", cases=range(1, 9)))


HALF = [[n // 3 for n in CASES], [n - n // 3 for n in CASES]]


def by_age(header, young, old, total):
    """Two regions, each with two ages and their total."""
    series = {}
    for region, cases, elderly in (("a", NORTH, 99), ("b", SOUTH, 70)):
        ages = {young: [n - elderly for n in cases], old: [elderly] * 8, total: cases}
        series |= {f"{region}_{age}": counts for age, counts in ages.items()}
    return long(header, **series)


TOTALS = {
    "named": long(a=NORTH, b=SOUTH, Total=CASES),
    "any name": long(Utopia=CASES, a=NORTH, b=SOUTH),
    "late": long(a=NORTH, Utopia=[None] * 6 + CASES[6:], b=SOUTH),
    "with cases of no region": long(a=NORTH, b=[n - 20 for n in SOUTH], All=CASES),
    "two levels": long(Utopia=CASES, a=NORTH, b=SOUTH, young=HALF[0], old=HALF[1]),
    "no labels": long(a=NORTH, b=SOUTH, c=CASES)
    .translate(str.maketrans("", "", "abc"))
    .replace(",,", ",")
    .replace("dte,region,ses", "date,cases"),
    "within each region": by_age("date,region,age,cases", "young", "old", "any"),
    "a numeric code beside a label": by_age("date,dep,cl_age90,cases", "9", "19", "0"),
    "labels not filled down": "date,region,cases\n"
    + "\n".join(
        f"{day},{label * (day == DAYS[0])},{n}"
        for label, counts in {"a": NORTH, "b": SOUTH, "Total": CASES}.items()
        for day, n in zip(DAYS, counts, strict=True)
    ),
    "of more than its parts": long(a=NORTH, b=[n // 2 for n in SOUTH], National=CASES),
    "across": "\n".join(
        ",".join(map(str, row))
        for row in (["area", *DAYS], ["a", *NORTH], ["b", *SOUTH], ["Utopia", *CASES])
    ),
}


@pytest.mark.parametrize("name", TOTALS)
def test_a_total_is_not_added_to_its_parts(fit, name):
    result = fit(TOTALS[name], "--sum", *["--count=cases"] * ("code" in name), *LOCKDOWN, DAYS[-1])
    assert result["growth_rate"] == RIGHT and result["cases_at_lockdown"] == CASES[-1]
    assert "is a total" in said(result)


def test_equal_regions_are_no_total(fit):
    for number in (2, 3):
        text = long(**dict.fromkeys("abc"[:number], CASES))
        assert fit(text, "--sum", *LOCKDOWN, DAYS[-1])["cases_at_lockdown"] == number * CASES[-1]


def test_a_total_that_does_not_add_up(fit):
    assert "may be a total" in said(fit(long(a=NORTH, b=SOUTH, Subtotal=NORTH), "--sum"))
    near = [n + 9 for n in CASES]
    assert "may be a total" in said(fit(long(a=NORTH, b=SOUTH, Utopia=near), "--sum"))
    assert "several levels" in said(fit(long("date,level,cases", a=NORTH, b=SOUTH), "--sum"))
    assert "or kinds" in said(fit(long("date,metric,value", new=NEW, cum=CASES), "--sum"))


@pytest.mark.parametrize("name", ["All others", "All Saints"])
def test_a_large_part_is_no_total(fit, name):
    result = fit(long(**{name: NORTH}, b=SOUTH), "--sum")
    assert result["growth_rate"] == RIGHT and result["warnings"] == []


def test_the_same_cases_twice(fit):
    text = long(a=NORTH, b=SOUTH)
    assert "Some rows repeat" in said(fit("\n".join([text, *text.splitlines()[-6:]]), "--sum"))
    text = long("date,by,group,cases", sex_f=NORTH, sex_m=SOUTH, age_y=HALF[0], age_o=HALF[1])
    assert "in 'by' may be a total" in said(fit(text, "--sum"))


def test_two_sources_for_one_place(fit):
    header = "date,region,source,cases"
    assert "kinds in 'source'" in said(fit(long(header, a_x=CASES, a_y=CASES), "--sum"))
    result = fit(long(header, a_x=NORTH, b_y=SOUTH), "--sum")
    assert result["growth_rate"] == RIGHT and result["warnings"] == []


@pytest.mark.parametrize(
    ("name", "counts", "options", "warning"),
    [
        ("new_cases", NEW[1:], [], "give --daily"),
        ("newCasesBySpecimenDate", NEW[1:], [], "give --daily"),
        ("cases", [1, 2, 4, 8, 16, 32, 64, 99, 80, 70, 60, 50], [], "give --daily"),
        ("cumCases", CASES, ["--daily"], "drop --daily"),
        ("totale_casi", CASES, ["--daily"], "drop --daily"),
        ("cases", CASES, ["--daily"], None),
        ("positiveIncrease", NEW[1:], [], "give --daily"),
        ("incid_hosp", NEW[1:], [], "give --daily"),
        ("cases per day", NEW[1:], [], "give --daily"),
        ("newly diagnosed", NEW[1:], [], "give --daily"),
        ("cumsum", CASES, ["--daily"], "drop --daily"),
        ("cum_n", NEW, ["--daily"], None),
        ("New York", CASES, [], None),
        ("New Zealand cases", CASES, [], None),
        ("new_cases", NEW[1:], ["--daily"], None),
        ("total", NEW, ["--daily"], None),
    ],
)
def test_new_and_cumulative_counts_are_told_apart(fit, name, counts, options, warning):
    days = [DAYS[0] + timedelta(k) for k in range(12)]
    text = table(header=f"date,{name}", days=days, cases=counts)
    warnings = said(fit(text, "--end", DAYS[6], *options))
    assert warning in warnings if warning else "--daily" not in warnings


@pytest.mark.parametrize("daily", [True, False])
def test_a_later_wave(fit, daily):
    counts = NEW if daily else [n + 90_000 for n in CASES]
    text = table(cases=counts) + "2019-12-01,90000\n"
    options = ["--daily"] * daily
    assert "--since" in said(fit(text, *options))
    result = fit(text, *options, "--since", DAYS[0])
    assert result["growth_rate"] == RIGHT and result["warnings"] == []
    assert "is after start" in fit(text, *options, "--since", DAYS[1])


def test_since_needs_an_earlier_count_to_subtract(fit):
    assert "none was taken off" in said(fit(table(), "--since", DAYS[0]))


def test_codes_for_suppressed_counts(fit):
    text = long("date,area,new", a=NEW, b=[-99, -99, 0, 0, 0, 0, 0, 0])
    assert "In row 3, -99 would leave fewer than no cases" in fit(text, "--daily", "--sum")
    assert fit(text, "--daily", "--sum", "--missing", "-99")["growth_rate"] == RIGHT
    assert "--missing=-1" in said(fit(text.replace("-99", "-1"), "--daily", "--sum"))
    assert (
        fit(text.replace("-99", "<5"), "--daily", "--sum", "--missing=<5")["growth_rate"] == RIGHT
    )
    assert "--missing" in fit(text.replace("-99", "-800"), "--daily", "--sum")
    early = long(a=CASES, b=[None] * 3 + [0] * 5) + "\n2020-03-07,b,-99"
    assert fit(early, "--sum")["growth_rate"] == RIGHT
    corrected = [700, 205, -99, 389, 500, 600, 700, 900]
    result = fit(table(cases=corrected), "--daily")
    assert result["growth_rate"] == pytest.approx(slope(DAYS, accumulate(corrected)))
    assert "taken as a correction" in said(result)


@pytest.mark.parametrize("label", ["region", "who"])
def test_regions_that_report_on_different_days(fit, label):
    a = [None if k % 2 else n for k, n in enumerate(NORTH)]
    b = [n if k % 2 else None for k, n in enumerate(SOUTH)]
    text = long(f"date,{label},cases", a=a, b=b)
    assert "come in turn from 'a', 'b'" in said(fit(text))
    result = fit(text, "--sum", "--start", DAYS[1])
    carried = [NORTH[k - k % 2] + SOUTH[k - 1 + k % 2] for k in range(1, 8)]
    assert result["growth_rate"] == pytest.approx(slope(DAYS[1:], carried))
    assert "carried forward" in said(result)


def test_what_is_not_another_series(fit):
    renamed = long(old=NORTH[:4] + [None] * 4, new=[None] * 4 + NORTH[4:], b=SOUTH)
    notes = table("{d},a,{d:%b%d},{n}\n{d},b,x,0", "date,region,note,cases")
    links = table("{d},http://a.example/{d:%a},{n}", "date,url,cases").replace("Tue", "Sun")
    for text in (renamed, notes, links.replace("Mon", "Wed").replace("Thu", "Sun")):
        result = fit(text, "--sum")
        assert result["growth_rate"] == RIGHT and result["warnings"] == []
    assert fit(table("{d},{d:%a},{n}", "date,weekday,cases"))["warnings"] == []


def wide(header, *columns):
    rows = (",".join(map(str, row)) for row in zip(DAYS, *columns, strict=True))
    return "\n".join([header, *rows])


def test_repeated_options(fit):
    text, both = wide("date,a,b,c", NORTH, SOUTH, CASES), ["--count", "a", "--count", "b"]
    assert fit(text, *both, "--sum")["growth_rate"] == RIGHT
    assert "'c' in '--count' is a total" in said(fit(text, *both, "--count", "c", "--sum"))
    assert "give sum" in fit(text, *both)
    assert fit(text, *["--count", "c", "--sheet", "a"] * 2, "--count", "C")["growth_rate"] == RIGHT
    assert "several sheets" in fit(text, "--sheet", "a", "--sheet", "b")
    dates = table("{d},{d},{n}", "onset,report,cases")
    assert "Several --date" in fit(dates, "--date", "onset", "--date", "report")


def test_a_header_of_two_rows(fit):
    text = wide("Date,Cases,,Deaths,\n,New,Total,New,Total", NEW, CASES, NORTH, SOUTH)
    assert "may be 'Cases New', 'Cases Total'" in fit(text, "--count", "Cases")
    assert "may be 'Cases Total', 'Deaths Total'" in fit(text, "--count", "Total")
    assert fit(text, "--count", "cases total")["growth_rate"] == RIGHT
    units = wide("Date,Cases,Deaths\n#date,#infected,#killed", CASES, SOUTH)
    for name in ("Cases", "#infected"):
        assert fit(units, "--count", name)["growth_rate"] == RIGHT
    across = f"area,{',,'.join(map(str, DAYS))},\n{',New,Total' * 8}\na{',1,2' * 8}"
    assert "several columns, 'New', 'Total'" in fit(across, "--where", "area=a")


@pytest.mark.parametrize("place", [1, 2, 5, 9])
@pytest.mark.parametrize(
    "date_text",
    ["NA", "", "Total", "Total 2020", "Total 15/03/2020", "2020", "7-day mean", "March"],
)
def test_an_undated_row_anywhere(fit, place, date_text):
    rows = table().splitlines()
    result = fit("\n".join([*rows[:place], f"{date_text},17", *rows[place:]]))
    assert result["growth_rate"] == RIGHT and f"row {place + 1} has" in said(result)


def test_a_blank_first_count(fit):
    result = fit(table().replace("700", ""))
    assert result["growth_rate"] == pytest.approx(slope(DAYS[1:], CASES[1:]))
    assert "from row 2" in said(result)


WEEKLY = [5, 8, 13, 21, 33, 52, 83, 131]
SUNDAYS = [date(2021, 3, 14) + timedelta(7 * k) for k in range(8)]


def periods(fit, labels, header, ends, *options):
    text = table(header=f"{header},new_cases", days=labels, cases=WEEKLY)
    return fit(text, "--daily", "--start", ends[0], "--end", ends[-1], *options)


@pytest.mark.parametrize(
    ("header", "form"),
    [
        ("t", "2021-W{}"),
        ("t", "2021w{}"),
        ("t", "21W{}"),
        ("t", "Week {} 2021"),
        ("t", "KW {}/2021"),
        ("t", "2021-S{}"),
        ("t", "2021年第{}週"),
        ("t", "2021-{}"),
        ("t", "{}/2021"),
        ("yearweek", "2021{}"),
        ("t", "2021-W{}-7"),
        ("year,week", "2021,{}"),
        ("year,week_of_year", "2021,{}"),
        ("report_year,report_week", "2021,{}"),
        ("jaar,weeknummer", "2021,{}"),
        ("Meldewoche,Meldejahr", "KW{},2021"),
        ("season,year,week", "2020-21,2021,{}"),
    ],
)
def test_weeks(fit, header, form):
    result = periods(fit, [form.format(week) for week in range(10, 18)], header, SUNDAYS)
    assert result["growth_rate"] == pytest.approx(slope(SUNDAYS, accumulate(WEEKLY)))
    assert result["points"] == 8 and doubts(result) == []


def test_the_calendar_of_weeks(fit):
    right = pytest.approx(slope(SUNDAYS, accumulate(WEEKLY)))
    saturdays = [date(2025, 12, 6) + timedelta(7 * k) for k in range(8)]
    winter = [f"2025-W{n}" for n in range(49, 54)] + [f"2026-W{n}" for n in (1, 2, 3)]
    assert periods(fit, winter, "week", saturdays)["growth_rate"] == right
    assert "2025 has no week 53" in periods(fit, winter, "week", saturdays, "--weeks", "iso")

    spring = [f"2021-W{n}" for n in range(10, 18)]
    saturdays = [day - timedelta(1) for day in SUNDAYS]
    assert periods(fit, spring, "week", saturdays, "--weeks", "mmwr")["points"] == 8
    assert periods(fit, spring, "MMWR week", saturdays)["points"] == 8
    result = periods(fit, spring, "epi_week", saturdays)
    assert "ISO weeks" in result["read"]["dates"] and result["series"][0]["date"] == "2021-03-14"
    result = periods(fit, [*spring[:7], "2021-W53"], "week", SUNDAYS[:7])
    assert result["points"] == 7 and "'2021-W53' for a date" in said(result)

    sundays = [date(2021, 12, 5) + timedelta(7 * k) for k in range(8)]
    slipped = [f"{day:%Y,%V}" for day in sundays]
    assert "no count for week 52 of 2021" in said(periods(fit, slipped, "year,week", sundays))
    assert doubts(periods(fit, [f"{day:%G,%V}" for day in sundays], "year,week", sundays)) == []

    short = [f"2020-W{n}" for n in range(49, 53)] + [f"2021-W{n}" for n in range(1, 5)]
    assert "has a week 53" in said(periods(fit, short, "week", ["2020-12-06", "2021-01-31"]))


@pytest.mark.parametrize(
    ("header", "form"),
    [
        ("month", "%Y-%m"),
        ("t", "%B %Y"),
        ("month", "%b-%y"),
        ("month", "%b%y"),
        ("year,month", "%Y,%b"),
        ("t", "%YM%m"),
    ],
)
def test_months(fit, header, form):
    firsts = [date(2021, month, 1) for month in range(1, 9)]
    labels = [f"{day:{form}}" for day in firsts]
    for window in (firsts, ["2021-01-31", "2021-08-31"]):
        result = periods(fit, labels, header, window)
        assert result["growth_rate"] == pytest.approx(slope(firsts, accumulate(WEEKLY)))
        assert result["points"] == 8
    assert "are by month" in periods(fit, labels, header, firsts, *LOCKDOWN, "2021-08-01")


def test_a_line_list_by_month(fit):
    months = [date(2021, month, 1) for month in range(1, 9)]
    rows = [f"{day:%B %Y},F" for day, new in zip(months, ONSETS, strict=True) for _ in range(new)]
    result = fit(
        "\n".join(["onset,sex", *rows]), "--line-list", "--start", months[0], "--end", months[-1]
    )
    assert result["growth_rate"] == pytest.approx(slope(months, accumulate(ONSETS)))


def test_months_that_may_be_weeks(fit):
    labels = [f"2021-0{n}" for n in range(1, 9)]
    assert "months" in periods(fit, labels, "t", ["2021-01-01", "2021-08-31"])["read"]["dates"]
    assert periods(fit, labels, "t", ["2021-01-10", "2021-02-28"], "--weeks", "iso")["points"] == 8


def test_a_refusal_offers_only_what_could_help(fit):
    assert "--date-order" not in fit(table(), "--end", "2020-04-01")
    assert "year" not in fit(table(days=list("abcdefgh"), header="where,cases"))
    for form in ("{d:%d %B},{n}", "{d:%d/%m},{n}"):
        assert "has no year" in fit(table(form)) and "has no year" in fit(table(form, "t,cases"))
    assert "has no year" in fit(table("{d.day},{n}", "week,cases"))
    assert "has no year" in fit(table("2020/21,{d.day},{n}", "season,week,cases"))
    no_fill = table(",{d.day},{n}", "year,week,cases").replace(",8,", "2020,8,")
    assert "In row 3, 'W9' has no year" in fit(no_fill)
    assert "day numbers from 1900; see" in fit(table(days=range(42436, 42444)))
    unfilled = table("{d},,{n}", "date,area,cases").replace(",,700", ",a,700")
    assert "fill that column down" in fit(unfilled, "--where", "area=a")
    swapped = table("{d:%d/%m/%Y},{n}", days=DAYS[:4])
    assert "month first; see --date-order" in fit(swapped, "--date-order", "mdy")


def test_the_options_are_config_keys():
    old = {"file": "a.csv", "start": "2020-03-08", "end": "2020-03-15", "count": "cases"}
    new = old | {"count": ["a", "b"], "sum": True, "missing": -99, "epoch": 1904, "weeks": "mmwr"}
    outbreaks = Config(outbreaks={"old": old, "new": new}).outbreaks
    assert outbreaks["old"].count == "cases" and outbreaks["new"].missing == "-99"
    assert Config(**Config(outbreaks=outbreaks).model_dump(mode="json")).outbreaks == outbreaks


@pytest.mark.parametrize("options", [[], ["--daily"]])
def test_a_region_that_has_not_reported_the_last_days(fit, options):
    text = long(North=NORTH, East=SOUTH[:6] + [None] * 2)
    assert f"on {DAYS[6]}. Then or later, 'East' dropped out" in said(fit(text, "--sum", *options))
