"""A file as sheets, whatever its container, format, encoding or delimiter."""

import csv
import gzip
import io
import json
import re
import zipfile
import zlib
from collections.abc import Iterator
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any

from epipeak.cases.reading import workbooks
from epipeak.cases.reading.names import fold, listed
from epipeak.cases.reading.sheet import Row, Sheet, as_text
from epipeak.config import FitOptions
from epipeak.files import InputError

SIZE_LIMIT = 250_000_000  # bytes, once unpacked

_DELIMITERS = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars", " ": "spaces"}
_END = "\0end"
_FILLED = re.compile(r"[^\s\x1a]")
_UNREADABLE = {
    rb"%PDF": "a PDF",
    rb"PAR1": "Parquet",
    rb"RD[AX]\d|X\n\0\0": "R data",
    rb"<stata_dta|\$FL[23]|\0{12}\xc2\xea": "a Stata, SPSS or SAS file",
    rb"BZh\d1AY|\xfd7zXZ|7z\xbc|Rar!|(?s:.{257})ustar": "an archive other than gzip or zip",
    rb"(?i)(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)": "HTML or XML",
}
_NOT_TABLES = re.compile(r"(^|/)(\.|__MACOSX|readme|licen[cs]e)|(/|\.(md|pdf|docx?|png))$", re.I)


def open_sheets(options: FitOptions, words: list[str]) -> list[Sheet]:
    """`words` are names that the user expects in the file; they help to tell code pages apart."""
    try:
        with options.file.open("rb") as file:
            data = file.read(SIZE_LIMIT + 1)  # neither a pipe nor gzip tells its true size
    except OSError as error:
        raise InputError(f"The file cannot be opened ({error.strerror}).") from None
    try:
        return _unpacked(data, options, words)
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError, ValueError) as error:
        raise InputError(f"This is not a readable workbook or archive ({error}).") from None


def _unpacked(data: bytes, options: FitOptions, words: list[str], depth: int = 0) -> list[Sheet]:
    _refuse_size(len(data))
    if depth > 3:
        raise InputError("The table is packed too many times over. Unpack it first.")
    member = None
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        return workbooks.read_xls(data)
    if data.startswith(b"\x1f\x8b"):
        container = "gzip"
        data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(SIZE_LIMIT + 1)
    elif data.startswith(b"PK\x03\x04"):
        archive = zipfile.ZipFile(io.BytesIO(data))
        _refuse_size(sum(each.file_size for each in archive.infolist()))
        names = archive.namelist()
        if "xl/workbook.bin" in names:
            raise InputError("This is a binary .xlsb workbook. Save it as .xlsx or CSV.")
        if {"[Content_Types].xml", "xl/workbook.xml", "content.xml"} & set(names):
            return workbooks.read_zipped(archive)
        tables = [name for name in names if not _NOT_TABLES.search(name)] or names
        wanted = fold(options.sheet or "")
        if chosen := [x for x in tables if wanted in map(fold, (x, Path(x).name, Path(x).stem))]:
            tables = chosen
            member = options.sheet
        if len(tables) != 1:
            raise InputError(f"Choose a file in the zip with --sheet: {listed(tables)}.")
        container = f"zip, file {tables[0]!r}"
        data = archive.read(tables[0])
    else:
        return _text_sheets(data, options.encoding, words)
    return [
        sheet._replace(description=f"{container}, {sheet.description}", member=member)
        for sheet in _unpacked(data, options, words, depth + 1)
    ]


def _refuse_size(size: int) -> None:
    if size > SIZE_LIMIT:
        raise InputError(
            f"The content is past the limit of {SIZE_LIMIT / 1e6:.0f} MB, counted unpacked. "
            "Keep only the rows and columns that you need."
        )


def _text_sheets(data: bytes, given: str | None, words: list[str]) -> list[Sheet]:
    if not data.strip():
        raise InputError("The file is empty.")
    for start, what in _UNREADABLE.items():
        if re.match(start, data[:1000]):
            raise InputError(f"This is {what}. Save the table as CSV.")
    known = given or _unicode_encoding(data)
    encoding = known or _code_page(data, words)
    how = encoding if known else f"{encoding} (a guess; --encoding sets it)"
    try:
        text = data.decode(encoding).lstrip("\ufeff")
    except LookupError:
        raise InputError(f"--encoding {encoding!r} is not a known encoding.") from None
    except UnicodeError:
        raise InputError(f"The text is not in {encoding}. Give its --encoding.") from None
    if re.match(r'\s*(\[\s*[\[{\]]|\{\s*")', text):
        if sheets := list(_json_sheets(_json(text), f"JSON in {how}")):
            return sheets
        raise InputError('The JSON holds no list of records, like [{"date": ..., "cases": ...}].')
    # Where tabs only line the columns up, their number varies and that of the words does not.
    lines = re.findall(r"(?m)^ *[^#\s].*\S", text[:100_000])[:200]
    if len({x.count("\t") for x in lines}) > 1 and len({len(x.split()) for x in lines}) == 1:
        data = text.replace("\t", " ").encode(encoding)
    return [
        Sheet(f"text in {how}, separated by {name}", partial(_text_rows, data, encoding, delimiter))
        for delimiter, name in _DELIMITERS.items()
    ]


def _unicode_encoding(data: bytes) -> str | None:
    if (marked := json.detect_encoding(data)) in ("utf-16", "utf-32"):  # by a byte order mark
        return marked
    head = data[:2000]
    if head.count(0) > len(head) / 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    return "utf-8" if _decoded(data, "utf-8") else None


def _code_page(data: bytes, words: list[str]) -> str:
    """The likeliest code page among those in which most of the `words` are found."""
    from charset_normalizer import from_bytes

    sample = b"\n".join([line for line in data.splitlines() if not line.isascii()][:200])
    guesses = [name for match in from_bytes(sample) for name in match.could_be_from_charset]
    # A few accents cannot tell code pages apart, so the commonest one wins a tie.
    guesses.sort(key=lambda name: name != "cp1252")
    guesses += ["cp1252", "cp1250", "cp1251", "cp850", "mac_roman"]
    texts = {x: _decoded(sample, x) for x in guesses if not x.startswith(("utf", "cp037"))}
    readable = {name: text.casefold() for name, text in texts.items() if text}
    return max(readable, key=lambda name: sum(word.casefold() in readable[name] for word in words))


def _decoded(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except UnicodeError:
        return None


def _text_rows(data: bytes, encoding: str, delimiter: str) -> Iterator[Row]:
    line = 0
    csv.field_size_limit(SIZE_LIMIT)
    try:
        text = io.TextIOWrapper(io.BytesIO(data), encoding, newline="")
        lines = (each.lstrip("\ufeff").rstrip("\x1a") for each in text)
        # An open quotation mark would swallow the rest of the file, and this last line with it.
        reader = csv.reader(chain(lines, [_END]), delimiter=delimiter, skipinitialspace=True)
        for cells in reader:
            if cells and cells[-1].endswith(_END):
                if reader.line_num > line + 1:
                    raise csv.Error("a quoted cell never ends")
            elif any(cells := [cell.strip() for cell in cells]):
                yield line + 1, cells
            line = reader.line_num
    except csv.Error as error:
        raise InputError(f"In row {line + 1}, {error}. Check its quotation marks.") from None


def _json(text: str) -> Any:
    """One document, or one a line."""
    values = []
    end = 0
    try:
        while start := _FILLED.search(text, end):
            value, end = json.JSONDecoder().raw_decode(text, start.start())
            values.append(value)
    except (ValueError, RecursionError) as error:
        raise InputError(f"This is not valid JSON ({error}).") from None
    return values[0] if len(values) == 1 else values


def _json_sheets(value: Any, description: str, path: str = "") -> Iterator[Sheet]:
    """Every list of records, named by the keys that lead to it."""
    if isinstance(value, list) and value and isinstance(value[0], dict):
        place = f", records in {path!r}" if path else ""
        yield Sheet(description + place, partial(_records, value), path)
    elif isinstance(value, dict):
        for key, inner in value.items():
            yield from _json_sheets(inner, description, f"{path}.{key}" if path else key)


def _records(records: list[Any]) -> Iterator[Row]:
    """The keys are row 1, as they would be in a spreadsheet."""

    def flat(value: Any, path: str = "") -> dict[str, Any]:
        if not isinstance(value, dict):
            return {path[1:]: value}
        return {k: v for key in value for k, v in flat(value[key], f"{path}.{key}").items()}

    keys = list(dict.fromkeys(key for record in records for key in flat(record)))
    yield 1, [key.strip() for key in keys]
    for number, record in enumerate(map(flat, records), 2):
        if any(cells := [as_text(record.get(key)) for key in keys]):
            yield number, cells
