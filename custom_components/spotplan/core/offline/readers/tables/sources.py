"""The ways in which a file may split into rows of cells."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from functools import partial
from itertools import islice
from typing import TYPE_CHECKING, Any

from ....errors import InputError
from ...text.files import MAX_DATA_BYTES, encoding_of, encodings_named

if TYPE_CHECKING:
    from .workbook import Workbook

# A workbook's numbers stay numbers: no decimal mark has to be worked out for them.
Cell = str | float
Row = tuple[int, list[Cell]]

# The first that fits is taken, and a comma may be a decimal one.
_SEPARATORS = ("\t", ";", "|", ",")
# Blanks separate cells, but not a date from its clock time or a name from its unit.
_BLANKS = re.compile(r"\s{2,}|\s(?!\d{1,2}:\d\d|[AaPp][Mm]\b|[(\[])")
# A sheet's XML is several times the size of the same table as text.
_MAX_UNPACKED_BYTES = 5 * MAX_DATA_BYTES
_MAX_LINE = 100_000
# How many rows show what kind of table it is.
SAMPLE_ROWS = 120


@dataclass(frozen=True)
class RowSource:
    """One way to read a file. `rows()` starts from the top each time, and skips empty rows."""

    rows: Callable[[], Iterator[Row]]
    separator: str = ""
    sheet: str = ""


def sources(
    content: bytes, encoding: str | None = None, notes: list[str] | None = None
) -> list[RowSource]:
    if content.startswith(b"PK\x03\x04"):
        if encoding is not None:
            encodings_named(encoding)  # A workbook states its own, but a wrong name is still told.
        return _workbook_sources(content)
    codec = encoding_of(content, encoding, notes)
    # A stray byte makes a marked file Windows-1252, where the mark would spoil the first cell.
    return _text_sources(partial(_lines, content.removeprefix(codecs.BOM_UTF8), codec))


def _lines(content: bytes, encoding: str) -> Iterator[str]:
    with io.TextIOWrapper(io.BytesIO(content), encoding, "replace") as text:
        for number, line in enumerate(iter(partial(text.readline, _MAX_LINE), ""), 1):
            if len(line) == _MAX_LINE:
                raise InputError(
                    f"row {number} is too long for a table's: {_MAX_LINE:,} characters"
                )
            yield line


def _text_sources(lines: Callable[[], Iterable[str]], sheet: str = "") -> list[RowSource]:
    return [
        *(RowSource(partial(_separated, lines, mark), mark, sheet) for mark in _SEPARATORS),
        RowSource(partial(_aligned, lines), " ", sheet),
        # For a title that opens a quote and never closes it.
        *(RowSource(partial(_separated, lines, mark, None), mark, sheet) for mark in _SEPARATORS),
    ]


def _separated(
    lines: Callable[[], Iterable[str]], separator: str, quote: str | None = '"'
) -> Iterator[Row]:
    reader = csv.reader(lines(), delimiter=separator, quotechar=quote, skipinitialspace=True)
    line = 1
    try:
        for raw in reader:
            cells: list[Cell] = [_bare(cell) for cell in raw]
            if any(cells):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        raise InputError(f"row {line}: a cell has no end; is a quote left open?") from None


def _aligned(lines: Callable[[], Iterable[str]]) -> Iterator[Row]:
    for number, line in enumerate(lines(), 1):
        if text := line.strip():
            yield number, [_bare(cell) for cell in _BLANKS.split(text)]


def _bare(cell: str) -> str:
    """Without padding, and without the wrappers that keep a spreadsheet from converting it."""
    cell = cell.strip(" \t\r\n\xa0\u202f\u200b\u200e\u200f\ufeff\x1a\0")
    if cell.startswith(('="', "'", "“")):
        return cell.lstrip("=").strip("\"'“”")
    return cell


def _workbook_sources(content: bytes) -> list[RowSource]:
    # Only now, as openpyxl is slow to load.
    from .workbook import Workbook

    book = Workbook(content, _MAX_UNPACKED_BYTES)
    found = []
    for sheet in book.sheets:
        # Each way to read the sheet is tried on its first rows, which are unpacked only once.
        head = list(islice(_sheet_rows(book, sheet), SAMPLE_ROWS))
        rows = partial(_from_head, head, partial(_sheet_rows, book, sheet))
        book.spend(sum(5 * len(cells) for _, cells in head))
        found.append(RowSource(rows, sheet=sheet.title))
        if any(len(cells) == 1 for _, cells in head[:5]):
            # Text that was opened with the wrong separator, and so landed in the first column.
            book.spend(sum(50 + 4 * len(str(cell)) for _, cells in head for cell in cells))
            found += _text_sources(partial(_first_column, book, rows), sheet.title)
    return found


def _sheet_rows(book: Workbook, sheet: Any) -> Iterator[Row]:
    for number, values in book.values(sheet):
        cells = [_sheet_cell(value) for value in values]
        while cells and cells[-1] == "":
            cells.pop()
        if cells:
            yield number, cells


def _from_head(head: list[Row], rows: Callable[[], Iterator[Row]]) -> Iterator[Row]:
    yield from ((number, cells.copy()) for number, cells in head)
    if len(head) == SAMPLE_ROWS:
        yield from islice(rows(), SAMPLE_ROWS, None)


def _first_column(book: Workbook, rows: Callable[[], Iterator[Row]]) -> Iterator[str]:
    last = 0
    for number, cells in rows():
        # Cells after the first are what followed a decimal comma; their zeros are lost.
        if len(cells) > 1 and any(isinstance(cell, float) for cell in cells):
            raise InputError(f"row {number} is split in the wrong places; use the original file")
        line = ",".join(map(str, cells))
        book.spend(number - last + len(line) / 8)
        yield from [""] * (number - last - 1)
        yield line
        last = number


def _sheet_cell(value: object) -> Cell:
    if value is None:
        return ""
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    if isinstance(value, datetime):
        # Sheets keep times as fractions of a day, which fall just short of the second.
        whole = (value + timedelta(seconds=0.5)).replace(microsecond=0)
        return whole.isoformat()
    if isinstance(value, date | time):
        return value.isoformat()
    return _bare(str(value))
