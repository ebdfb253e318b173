"""Opens a workbook, and refuses one that holds far more than a file of its size can mean."""

from __future__ import annotations

import io
import warnings
import zipfile
from collections.abc import Iterator
from typing import IO, Any
from xml.parsers import expat

from openpyxl.reader.excel import ExcelReader

from ....errors import InputError
from ...text.files import MB

# Each allowance is a fixed amount, and so much more for each packed byte. A very repetitive meter
# export unpacks to about 75 bytes and 5 XML elements for each.
_BYTES = (20 * MB, 200)
_ELEMENTS = (300_000, 12)
# Styles and the like, which openpyxl keeps in memory.
_KEPT_ELEMENTS = (30_000, 0.25)
# Their characters, of which a list of ranges makes an object for every few.
_KEPT_TEXT = (200_000, 5)
# openpyxl searches a number format from each bracket to its end, and for each style anew.
_MOST_IN_A_FORMAT, _MOST_BRACKETS = 1000, 20
# Rows and cells gone through, the empty ones between them too.
_STEPS = (1_500_000, 5)
_MOST_KEPT = 500_000
_MOST_IN_A_ROW = 4 * 16_384
_MOST_SHEETS = 500
_MOST_ROWS = 2**20
_CHUNK = MB // 2


def _too_much(what: str) -> InputError:
    return InputError(f"the workbook unpacks to {what}; save the table alone as .csv")


class _Archive(zipfile.ZipFile):
    """Goes through each part's XML before openpyxl is given it, and keeps none of it."""

    def __init__(self, content: bytes) -> None:
        super().__init__(io.BytesIO(content))
        self.loading = True
        self._streamed = True
        self._seen: set[str] = set()
        self._packed = self._bytes = self._elements = self._kept = self._kept_text = 0

    def allowed(self, allowance: tuple[int, float]) -> float:
        return allowance[0] + allowance[1] * self._packed

    def read(self, name: Any, pwd: bytes | None = None) -> bytes:
        self._streamed = False
        try:
            return super().read(name, pwd)
        finally:
            self._streamed = True

    def open(self, name: Any, *args: Any, **kwargs: Any) -> IO[bytes]:
        if self.loading:
            self._weigh(self.getinfo(name))
        return super().open(name, *args, **kwargs)

    def _weigh(self, part: zipfile.ZipInfo) -> None:
        if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise InputError("the workbook is packed in a way that no spreadsheet uses")
        if part.filename not in self._seen:
            self._seen.add(part.filename)
            self._packed = min(self._packed + part.compress_size, self.start_dir)
        self._bytes += part.file_size
        if self._bytes > self.allowed(_BYTES):
            raise _too_much(f"more than {_BYTES[1]} times its size")
        with super().open(part) as stream:
            self._count(stream)

    def _count(self, stream: IO[bytes]) -> None:
        most, most_kept = self.allowed(_ELEMENTS), min(self.allowed(_KEPT_ELEMENTS), _MOST_KEPT)
        # Of a sheet and of the shared texts, openpyxl holds one row or text at a time.
        dropped = ("row", "si") if self._streamed else ()
        depth = in_row = 0
        most_text = self.allowed(_KEPT_TEXT)

        def keep(text: str) -> None:
            self._kept_text += 0 if depth else len(text.strip())
            if self._kept_text > most_text:
                raise _too_much("too many ranges, names or formats for its size")

        def start(name: str, attributes: dict[str, str]) -> None:
            nonlocal depth, in_row
            self._elements += 1
            if depth or name.rpartition(":")[2] in dropped:
                depth, in_row = depth + 1, in_row + 1 if depth else 0
            else:
                self._kept += 1
                keep("".join(attributes.values()))
                code = attributes.get("formatCode", "")
                if len(code) > _MOST_IN_A_FORMAT or code.count("[") > _MOST_BRACKETS:
                    raise _too_much("a number format that is too long")
            if in_row > _MOST_IN_A_ROW or self._elements > most or self._kept > most_kept:
                raise _too_much("too many cells or styles for its size")

        def end(_: str) -> None:
            nonlocal depth
            depth -= depth > 0

        def doctype(*_: object) -> None:
            raise InputError("the workbook defines XML entities, which no spreadsheet does")

        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.StartDoctypeDeclHandler, parser.CharacterDataHandler = doctype, keep
        while chunk := stream.read(_CHUNK):
            before = self._elements
            parser.Parse(chunk)
            if len(chunk) == _CHUNK and self._elements == before:
                raise _too_much("a text that is too long for a cell")


class _TableReader(ExcelReader):
    def read_chartsheet(self, *_: object) -> None:
        """A chart holds no table, but may hold a copy of every value."""


class Workbook:
    def __init__(self, content: bytes, max_unpacked: int) -> None:
        try:
            archive = _Archive(content)
        except (zipfile.BadZipFile, NotImplementedError, ValueError):
            raise InputError("the workbook is damaged or cut short") from None
        if "xl/workbook.xml" not in archive.namelist():
            raise InputError("this is an archive or another kind of workbook; give a .csv or .xlsx")
        if sum(part.file_size for part in archive.infolist()) > max_unpacked:
            raise _too_much(f"more than {max_unpacked // MB} MB")
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                reader = _TableReader(
                    io.BytesIO(content), read_only=True, data_only=True, keep_links=False
                )
                reader.archive = archive
                reader.read()
        except Exception as error:  # openpyxl passes on whatever its parsers raise.
            for cause in (error, error.__cause__):
                if isinstance(cause, InputError):
                    raise cause from None
            raise InputError(f"the workbook cannot be opened ({error})") from None
        archive.loading = False
        self.sheets = [sheet for sheet in reader.wb.worksheets if sheet.sheet_state == "visible"]
        if len(self.sheets) > _MOST_SHEETS:
            raise _too_much(f"more than {_MOST_SHEETS} sheets")
        self._steps_left = archive.allowed(_STEPS)

    def spend(self, steps: float) -> None:
        self._steps_left -= steps
        if self._steps_left < 0:
            raise _too_much("too many empty cells or repeated texts for its size")

    def values(self, sheet: Any) -> Iterator[tuple[int, tuple[object, ...]]]:
        """Each row that has cells, with its number."""
        # Some exporters state a sheet's size wrongly, which would cut it short.
        sheet.reset_dimensions()
        try:
            for number, values in enumerate(sheet.iter_rows(values_only=True), 1):
                if number > _MOST_ROWS:
                    raise _too_much(f"more than {_MOST_ROWS:,} rows")
                # LibreOffice may end each sheet with an empty row at the very bottom.
                self.spend(1 + len(values) / 2 if values else 0.125)
                if values:
                    self.spend(sum(len(value) for value in values if isinstance(value, str)) / 20)
                    yield number, values
        except InputError:
            raise
        except Exception as error:  # As above.
            raise InputError(f"the workbook is damaged ({error})") from None
