"""`epipeak fit` on files as people have them."""

import gzip
import json
import statistics
import zipfile
from datetime import date, datetime, timedelta
from math import log

import openpyxl
import pytest

from conftest import ROOT
from epipeak.cases.reading import formats
from epipeak.config import Config
from epipeak.files import InputError, validated
from epipeak.tables import read_rows, write_table

DAYS = [date(2020, 3, 8) + timedelta(k) for k in range(8)]
CASES = [700, 905, 1200, 1490, 2010, 2533, 3300, 4250]
NEW = [now - before for before, now in zip([0, *CASES], CASES, strict=False)]
WINDOW = ["--start", "2020-03-08", "--end", "2020-03-15"]
FRANCE = [ROOT / "workflow/data/france.csv", "--count", "ministry"]
BEFORE = ["--start", "2020-03-07", "--end", "2020-03-15"]


def slope(days, cases):
    return statistics.linear_regression([d.toordinal() for d in days], [*map(log, cases)]).slope


def table(row="{d},{n}", header="date,cases", days=DAYS, cases=CASES):
    return (
        "\n".join([header, *(row.format(d=d, n=n) for d, n in zip(days, cases, strict=False))])
        + "\n"
    )


@pytest.fixture
def fit(cli, tmp_path):
    """The results, or the error message."""

    def run(content, *options):
        path = tmp_path / "counts"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        status, text = cli("fit", path, *WINDOW, *options, "--json")
        assert status in (0, 2)
        return json.loads(text) if status == 0 else text

    return run


ACROSS = f"State,Country,Lat,{','.join(f'{d.month}/{d.day}/20' for d in DAYS)}\n"
ACROSS += f"Isle,France,1.5,{','.join('1' * 8)}\n,France,46.2,{','.join(map(str, CASES))}\n"
ORDINARY = {
    "clean": (table(), []),
    "no header": (table(header="").lstrip(), []),
    "tabs": (table("{d}\t{n}", "Date\tCases"), []),
    "bars": (table("{d:%B %d, %Y}|{n}", "Date|Cases"), []),
    "bom and crlf": (table().replace("\n", "\r\n").encode("utf-8-sig"), ["--date", "DATE"]),
    "utf-16": (table().encode("utf-16"), []),
    "utf-16, no mark": (table().encode("utf-16-be"), []),
    "cp1252": (
        table("{d};{n};1", "jour;confirmés;décès").encode("cp1252"),
        ["--count", "Confirmés"],
    ),
    "cp1251": (
        table("{d},Москва,{n}", "дата,город,случаи").encode("cp1251"),
        ["--where", "город=Москва"],
    ),
    "shift-jis": (
        table("{d},東京都,{n}", "日付,都道府県,感染者数").encode("cp932"),
        ["--count", "感染者数"],
    ),
    "decimal commas": (table("{d:%d.%m.%Y};{n},0", "Datum;Fälle"), []),
    "thousands, commas": (table('{d},"{n:,}"'), []),
    "thousands, points": (table("{d};{n:,}", "date;cases").replace(",", "."), []),
    "thousands, spaces": (table("{d};{n:,}", "date;cases").replace(",", "\u202f"), []),
    "timestamps": (table("{d}T18:00:00+01:00,{n}"), []),
    "month first": (table("{d:%m/%d/%y} 5:00 PM,{n}"), []),
    "month names": (table('"{d:%A, %B} {d.day}th, 2020",{n}'), []),
    "french months": (table("{d.day} mars 2020,{n}"), []),
    "compact dates": (table("{d:%Y%m%d},{n}"), []),
    "day numbers": (table(days=range(43898, 43906)), []),
    "title": (
        "Cases to 15 March 2020\nUpdated:,2020-03-16\n,\n\n" + table() + "\nSource: us\n",
        [],
    ),
    "total": (table() + "Total,99999\n", []),
    "newest first": (table(days=DAYS[::-1], cases=CASES[::-1]), []),
    "repeated row": (table() + "2020-03-15,4250\n", []),
    "fault outside the window": (table() + "2020-04-01,1\n2020-04-01,2\n2020-04-02,<5\n", []),
    "index column": (table("{d.day},{d},{n}", ",date,cases"), []),
    "numbered column": (table(header="Date,75"), []),
    "daily": (table(cases=NEW), ["--daily"]),
    "regions": (table("{d},a,{n}\n{d},b,{n}", "date,region,cases"), ["--sum"]),
    "across": (ACROSS, ["--where", "country=FRANCE", "--where", "State="]),
}


@pytest.mark.parametrize("name", ORDINARY)
def test_ordinary_files_give_the_clean_result(fit, name):
    content, options = ORDINARY[name]
    result = fit(content, *options)
    assert isinstance(result, dict), result
    assert result["growth_rate"] == pytest.approx(slope(DAYS, CASES), rel=1e-12)


def test_missing_days_and_weekly_counts(fit):
    kept = [0, 1, 5, 7]
    days, cases = [DAYS[k] for k in kept], [CASES[k] for k in kept]
    assert fit(table(days=days, cases=cases))["growth_rate"] == pytest.approx(slope(days, cases))
    weekly = table(days=[f"2020-W{week}" for week in (10, 11, 12, 13)], cases=[10, 10, 20, 40])
    assert fit(weekly, "--daily", "--end", "2020-03-29")["doubling_time"] == pytest.approx(7)


def test_other_rows_settle_day_and_month(fit):
    text = table("{d:%d/%m/%Y},a,{n}", "date,region,cases", days=DAYS[:4]) + "25/03/2020,b,1\n"
    assert fit(text, "--where", "region=a", "--end", "2020-03-11")["points"] == 4


@pytest.fixture
def workbook(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Read me"])
    for title in ("Cases", "Deaths"):
        sheet = book.create_sheet(title)
        for row in (["Counts by day"], [], ["Date", title]):
            sheet.append(row)
        for day, cases in zip(DAYS, CASES, strict=True):
            sheet.append([datetime(day.year, day.month, day.day, 9), cases / 1000])
    book.save(tmp_path / "book.xlsx")
    return (tmp_path / "book.xlsx").read_bytes()


def test_workbooks(fit, workbook):
    result = fit(workbook, "--sheet", "cases", "--population", 1e6, "--lockdown", "2020-03-15")
    assert result["growth_rate"] == pytest.approx(slope(DAYS, CASES))
    assert result["cases_at_lockdown"] == 4.25
    assert "'Deaths'" in fit(workbook, "--count", "Deaths")["read"]["format"]
    assert "--sheet: 'Cases', 'Deaths'" in fit(workbook)
    assert "No sheet is named 'x'" in fit(workbook, "--sheet", "x")
    assert "not a readable workbook" in fit(workbook[:2000])


LOCKDOWN = ["--population", 1e6, "--lockdown"]


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        (
            table("{d:%d/%m/%Y},{n}", days=DAYS[:4]),
            [],
            "In row 2, '08/03/2020' may be 2020-03-08 or 2020-08-03",
        ),
        (
            table("{d:%d/%m/%Y},{n}") + "03/16/2020,1",
            [],
            "'03/16/2020' in row 10 cannot be day first",
        ),
        (table("{d},{n},1", "date,cases,deaths"), [], "--count: 'cases', 'deaths'"),
        (table("{d},{d},{n}", "onset,report,cases"), [], "--date: 'onset', 'report'"),
        (table() + "2020-03-09,906\n", [], "rows 3 and 10 conflict on 2020-03-09: 905 and 906"),
        (table(cases=[0, 1, 0, 3, 5, 6, 7, 8]), [], "on 2020-03-10 is zero"),
        (table(), ["--end", "2020-03-09"], "at least three points"),
        (table(), ["--end", "2020-03-16"], "--end 2020-03-16 is outside the data"),
        (table(), ["--end", "2020-03-01"], "is before start"),
        (table(), ["--end", "15/03/2020"], "not a date in the form"),
        (table(), [*LOCKDOWN, "2020-04-01"], "--lockdown 2020-04-01 is outside the data"),
        (table(), ["--population", 1e6], "population needs a lockdown"),
        (table(), ["--population", 5000, "--lockdown", "2020-03-15"], "--population 5000 is below"),
        (table().replace("1200", "lots"), [], "In row 4, 'lots' is not a count"),
        (table().replace("03-10", "03-40"), [], "In row 4, '2020-03-40' is not a date"),
        (table().replace("2020-03-08", "unknown"), [], "row 2 has 'unknown' for a date"),
        (table("{d},{n:,}"), [], "3 cells in row 4, but the header has 2"),
        (table().replace("1200", '"1200'), [], "In row 4, a quoted cell never ends"),
        (table().replace("1200", "1.200"), [], "In row 4, the '.' in '1.200' may mark decimals or"),
        (table(), ["--count", "deaths"], "no column is named 'deaths'; there are 'date', 'cases'"),
        (ACROSS, ["--where", "Country=Frnace"], "its values include 'France'"),
        (table(), ["--where", "cases"], "COLUMN=VALUE"),
        (table(), ["--encoding", "klingon"], "not a known encoding"),
        ("", [], "The file is empty"),
        ("date,cases\n", [], "There is no table"),
        (bytes(range(256)) * 9, [], "counts: "),
    ],
)
def test_refusals_name_the_cause(fit, content, options, message):
    assert message in fit(content, *options)


@pytest.mark.parametrize(
    ("cases", "options", "warning"),
    [
        ([10, 20, 15, 30], [], "falls from 20 to 15 on 2020-03-10"),
        ([10, 11, 9, 10, 11], ["--daily"], "not be exponential"),
        ([50, 30, 20, 9, 3], ["--daily"], "not exponential"),
        ([10, 10, 10], ["--daily"], "not be exponential"),
        ([10, 0, 0, 0, 5], ["--daily"], "too irregular"),
        ([7, 7, 7, 7], [], "do not grow"),
        ([40, 30, 20, 10], [], "do not grow"),
    ],
)
def test_warnings(fit, cases, options, warning):
    result = fit(table(cases=cases), "--end", DAYS[len(cases) - 1], *options)
    assert warning in " ".join(result["warnings"])
    assert (result["doubling_time"] is None) == (warning == "do not grow")
    assert result["doubling_time"] is None or result["doubling_time"] > 0
    if model := result["count_model"]:
        assert model["low"] < model["growth_rate"] < model["high"]


def test_an_assumed_separator_is_never_silent(fit):
    assert fit(table())["warnings"] == []
    options = [*LOCKDOWN, "2020-03-15"]
    result = fit(table('{d},"{n:,}"'), *options)
    assert (
        result["cases_at_lockdown"] == 4250 and "'1,200' was read as 1200" in result["warnings"][0]
    )
    assert (
        fit(table('{d},"1,{d.day:02}0"'), *options, "--decimal", ",")["cases_at_lockdown"] == 1.15
    )


def test_the_size_limit(cli, tmp_path):
    with (tmp_path / "big.csv").open("wb") as file:
        file.truncate(formats.SIZE_LIMIT + 10**6)
    (tmp_path / "big.gz").write_bytes(gzip.compress(bytes(10**6)) * 251)
    with zipfile.ZipFile(tmp_path / "big.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        book.write(tmp_path / "big.csv", "xl/worksheets/sheet1.xml")
    for name in ("big.csv", "big.xlsx", "big.gz"):
        assert "past the limit of 250 MB" in cli("fit", tmp_path / name, *WINDOW)[1]


def test_the_french_analysis(cli, tmp_path):
    options = ["--population", 65e6, "--lockdown", "2020-03-15", "--figures", tmp_path, "--json"]
    result = json.loads(cli("fit", *FRANCE, *BEFORE, *options)[1])
    rounded = {"growth_rate": 0.225, "doubling_time": 3.078, "r0": 2.329, "q": 1.684}
    assert {name: round(result[name], 3) for name in rounded} == rounded
    assert round(result["final_size"], -2) == 12600 and result["warnings"] == []
    assert (tmp_path / "fig1.png").exists() and len(read_rows(tmp_path / "fig4.csv")) == 22
    assert "fitted" in (marked := read_rows(tmp_path / "fig4.csv")[0][-1]) and "1.68" in marked
    slower = json.loads(cli("fit", *FRANCE, *BEFORE, "--removal-rate", 0.25, "--json")[1])
    assert slower["r0"] == pytest.approx((1 + 4 * result["growth_rate"]) ** 2)


def test_counts_that_stop_dead_have_no_q(fit):
    result = fit(
        table(cases=[100, 200, 400, 800] + [800] * 4), "--end", DAYS[3], *LOCKDOWN, DAYS[3]
    )
    assert result["q"] is None and "no q fits" in result["warnings"][-1]


def test_text_in_a_table_is_not_a_formula(tmp_path):
    write_table(tmp_path / "t.csv", {"name": ["=1+1"], "value": [-1.5]})
    assert read_rows(tmp_path / "t.csv")[1] == ["'=1+1", "-1.5"]


@pytest.mark.parametrize("key", ["seed", "population", "onset_rate", "removal_rate", "delay"])
def test_the_config_does_not_take_true_for_a_number(key):
    outbreak = {"file": "a.csv", "start": "2020-03-01", "end": "2020-03-09", key: True}
    content = {key: True} if key == "seed" else {"outbreaks": {"mine": outbreak}}
    with pytest.raises(InputError, match=f"{key}: expected a number, not true"):
        validated(content, Config, "config.yaml")


ALIGNED = table("{d}\t  {n}", "").replace("\t  1", "\t\t1").lstrip()
PLAIN = {
    "a count like the column's number": (table("{d},{n},2", "").lstrip(), ["--count", "2"]),
    "and one in a footer": (table("{d},{n},1", "").lstrip() + "Sum,9,2\nEnd,0,0", ["--count", 2]),
    "a comment of as many words": (table("{d} {n} 1", "# from bulletins"), ["--count", "2"]),
    "or of as many phrases": (table("{d},{n},1", "# draft, 2, final"), ["--count", "2"]),
    "or with a column's number": (table("{d} {n} 1", "# table 2"), ["--count", "2"]),
    "or above a header": (table("{d} {n}", "# bulletins\ndate cases"), []),
    "a header behind a hash": (table("{d} {n} 1", "# date cases deaths"), ["--count", "cases"]),
    "tabs that line up": (ALIGNED, []),
    "tabs that line up under a header": ("date\t\tcases\n" + ALIGNED, []),
    "tabs or spaces": (table("{d}\t{n}", "").replace("\t1", " 1").lstrip(), []),
}


@pytest.mark.parametrize("name", PLAIN)
def test_neither_data_nor_prose_is_taken_for_a_header(fit, name):
    content, options = PLAIN[name]
    assert fit(content, *options)["growth_rate"] == pytest.approx(slope(DAYS, CASES))
