"""A file as rows of text, whatever its format, encoding or delimiter."""

import codecs
import csv
import io
import warnings
import zipfile
from collections.abc import Callable, Iterator
from datetime import date
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from epipeak.files import InputError

SIZE_LIMIT = 250_000_000  # bytes; for a workbook, once unpacked

Rows: TypeAlias = Iterator[tuple[int, list[str]]]  # the rows that are not empty, numbered from 1

_DELIMITERS = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars", " ": "spaces"}
_END = "\0end"
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_UNREADABLE = {
    b"\xd0\xcf\x11\xe0": "an old or encrypted workbook; save it as .xlsx or CSV",
    b"\x1f\x8b": "compressed with gzip; unpack it first",
    b"%PDF": "a PDF; save the table as CSV",
}


class Sheet(NamedTuple):
    """One way to read the file: a workbook's sheet, or a text's delimiter."""

    description: str
    rows: Callable[[], Rows]
    name: str | None = None


def open_sheets(path: Path, encoding: str | None, words: list[str]) -> list[Sheet]:
    """`words` are names that the user expects in the file; they help to tell code pages apart."""
    try:
        _refuse_size(path.stat().st_size)
        with path.open("rb") as file:
            data = file.read(SIZE_LIMIT + 1)  # a pipe has no size to ask for
    except OSError as error:
        raise InputError(error.strerror) from None
    _refuse_size(len(data))
    if not data.strip():
        raise InputError("the file is empty")
    for start, what in _UNREADABLE.items():
        if data.startswith(start):
            raise InputError(f"this is {what}")
    if data.startswith(b"PK\x03\x04"):
        return _workbook_sheets(data)
    encoding, how = (encoding, "") if encoding else _encoding(data, words)
    return [
        Sheet(
            f"text in {encoding}{how}, separated by {name}", partial(_text_rows, data, encoding, d)
        )
        for d, name in _DELIMITERS.items()
    ]


def _refuse_size(size: int, state: str = "") -> None:
    if size > SIZE_LIMIT:
        raise InputError(
            f"{size / 1e6:.0f} MB{state} is past the limit of {SIZE_LIMIT / 1e6:.0f} MB; "
            "keep only the rows and columns that you need"
        )


def _encoding(data: bytes, words: list[str]) -> tuple[str, str]:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding, ""
    head = data[:2000]
    if head.count(0) > len(head) / 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be", ""
    if _decoded(data, "utf-8") is not None:
        return "utf-8", ""

    from charset_normalizer import from_bytes

    sample = b"\n".join([line for line in data.splitlines() if not line.isascii()][:200])
    guesses = [name for match in from_bytes(sample) for name in match.could_be_from_charset]
    # A few accents cannot tell code pages apart, so the commonest one wins a tie.
    names = ["cp1252"] * ("cp1252" in guesses) + guesses + ["cp1252", "cp1250", "cp1251", "cp850"]
    names = [name for name in [*names, "mac_roman"] if not name.startswith(("utf", "cp037"))]

    def words_found(name: str) -> int:
        text = _decoded(sample, name)
        return -1 if text is None else sum(word.casefold() in text.casefold() for word in words)

    return max(names, key=words_found), " (a guess; --encoding sets it)"


def _decoded(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except UnicodeError:
        return None


def _text_rows(data: bytes, encoding: str, delimiter: str) -> Rows:
    line = 0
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
    except LookupError:
        raise InputError(f"--encoding {encoding!r} is not a known encoding") from None
    except UnicodeError:
        raise InputError(
            f"the text is not in {encoding}; name its encoding with --encoding"
        ) from None
    except csv.Error as error:
        raise InputError(f"row {line + 1}: {error}; check its quotation marks") from None


def _workbook_sheets(data: bytes) -> list[Sheet]:
    import openpyxl

    try:
        members = zipfile.ZipFile(io.BytesIO(data)).infolist()
        _refuse_size(sum(member.file_size for member in members), " unpacked")
        with warnings.catch_warnings(action="ignore"):  # about styles, which we do not read
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever its parsers raise
        raise _damaged(error) from None
    return [
        Sheet(f"workbook, sheet {sheet.title!r}", partial(_sheet_rows, sheet), sheet.title)
        for sheet in book.worksheets
    ]


def _sheet_rows(sheet: Any) -> Rows:
    sheet.reset_dimensions()  # some programs record a wrong extent
    try:
        for number, values in enumerate(sheet.iter_rows(values_only=True), 1):
            if any(cells := [_text(value) for value in values]):
                yield number, cells
    except Exception as error:
        raise _damaged(error) from None


def _damaged(error: Exception) -> InputError:
    return InputError(f"not a readable .xlsx workbook ({error}); save it again as .xlsx or CSV")


def _text(value: Any) -> str:
    if isinstance(value, date):
        return value.isoformat()[:10]
    if isinstance(value, float):
        # With an exponent, a stored 1.234 cannot be taken for thousands.
        return f"{value:.0f}" if value.is_integer() else f"{value:.15e}"
    return "" if value is None else str(value).strip()
