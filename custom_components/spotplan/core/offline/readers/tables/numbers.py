"""Numbers with either decimal mark. A whole column decides what `1,234` means."""

from __future__ import annotations

import math
import re
from array import array
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ....arrays import Floats
from ....errors import InputError
from ...text.messages import quoted
from .sources import Cell

MISSING = frozenset(
    {"", "-", "--", "\u2013", "\u2014", "?", "n/a", "n/e", "na", "n.a.", "#n/a", "nan", "null"}
    | {"none", "unknown", "unavailable", "\\n", "#nv", "k.a."}
)
_MONEY = r"[€$£]|eur|sek|nok|dkk|pln|czk|chf|gbp|usd|kr\.?|zł|kč"
_NUMBER = re.compile(
    rf"(?P<sign>[-+]?)\s*(?P<before>{_MONEY})?\s*(?P<late_sign>-?)"
    r"(?P<digits>\d{1,3}(?:[ ']\d{3})+(?:[.,]\d*)?|[\d.,]*\d[.,]?)(?P<exponent>e[-+]?\d{1,3})?"
    rf"(?P<last_sign>-?)\s*(?P<after>(?:{_MONEY}|ct?|cents?|snt|[öø]re)(?:\s*/\s*[km]wh)?|k?wh?)?"
)
_PLAIN = str.maketrans("\u2212\u2013\xa0\u202f\u2009\u2019", "--   '")
_GROUPED = re.compile(r"[1-9]\d{0,2}(?:[.,]\d{3})+")


class Number(NamedTuple):
    value: float
    # The decimal mark that this spelling proves, if any.
    mark: str = ""
    # Set for `1,234`: the mark was read as a decimal one, but may separate thousands.
    doubt: str = ""
    unit: str = ""


def parse_number(text: str) -> Number | None:
    if not 0 < len(text) <= 60:
        return None
    text = text.translate(_PLAIN).lower()
    bracketed = text.startswith("(") and text.endswith(")")
    if not (found := _NUMBER.fullmatch(text[1:-1] if bracketed else text)):
        return None
    digits = found["digits"].replace(" ", "").replace("'", "")
    marks = [letter for letter in digits if letter in ".,"]
    mark = doubt = ""
    if len(marks) == 1:
        unsure = _GROUPED.fullmatch(found["digits"]) and not found["exponent"]
        mark, doubt = ("", marks[0]) if unsure else (marks[0], "")
    elif marks:
        mark = "," if marks[0] == "." else "."
        whole, _, fraction = digits.partition(mark)
        if not _GROUPED.fullmatch(whole) or not (fraction or "0").isdecimal():
            return None
        digits = digits.replace(marks[0], "")
    value = float(digits.replace(",", ".") + (found["exponent"] or ""))
    if not math.isfinite(value):
        return None
    negative = bracketed or "-" in found["sign"] + found["late_sign"] + found["last_sign"]
    return Number(
        -value if negative else value, mark, doubt, found["after"] or found["before"] or ""
    )


def is_number(cell: Cell) -> bool:
    return isinstance(cell, float) or parse_number(cell) is not None


def is_missing(cell: Cell) -> bool:
    return isinstance(cell, str) and cell.lower() in MISSING


class NumberColumn:
    """Collects a column row by row, in eight bytes a cell."""

    def __init__(self, name: str, words_are_missing: bool = False) -> None:
        self.name = name
        self._words_are_missing = words_are_missing
        self.marks: set[str] = set()
        self.unit = ""
        self._values = array("d")
        self._doubts = {".": array("i"), ",": array("i")}
        self._first_doubt: dict[str, str] = {}

    def add(self, cell: Cell, line: int) -> None:
        if isinstance(cell, float):
            self._values.append(cell)
        elif (value := self._plain(cell)) is not None:
            self._values.append(value)
        elif number := parse_number(cell):
            self._add_spelled(number, cell, line)
        elif self._words_are_missing or is_missing(cell):
            self._values.append(math.nan)
        else:
            raise InputError(f"row {line}: {quoted(cell)} in {quoted(self.name)} is not a number")

    def _plain(self, cell: str) -> float | None:
        """The quick way, for the usual cell."""
        whole, point, fraction = cell.partition(".")
        if len(cell) > 30 or not whole.isdecimal():
            return None
        if point:
            if len(fraction) == 3 or not fraction.isdecimal():
                return None
            self.marks.add(".")
        return float(cell)

    def _add_spelled(self, number: Number, cell: str, line: int) -> None:
        if number.mark:
            self.marks.add(number.mark)
        elif number.doubt:
            self._doubts[number.doubt].append(len(self._values))
            if number.doubt not in self._first_doubt:
                self._first_doubt[number.doubt] = f"row {line}: {quoted(cell)}"
        if number.unit and number.unit != self.unit:
            if self.unit:
                raise InputError(
                    f"row {line}: {quoted(cell)} has another unit than the rows above it"
                )
            self.unit = number.unit
        self._values.append(number.value)

    def fill_with_zero(self, rows: NDArray[np.bool_]) -> None:
        np.frombuffer(self._values)[rows & ~self.filled()] = 0

    def filled(self) -> NDArray[np.bool_]:
        return ~np.isnan(np.frombuffer(self._values))

    def finish(self, file_marks: set[str], separator: str, notes: list[str]) -> Floats:
        """The values, with NaN for missing ones. `file_marks` is what else the file has shown."""
        values = np.array(self._values)
        marks = self.marks or file_marks
        for mark, example in self._first_doubt.items():
            rows = np.array(self._doubts[mark])
            if len(marks) == 1:
                is_thousands = mark not in marks
            elif (mark, separator) == (".", ","):
                is_thousands = False
            elif not marks and _grows_into_thousands(values, rows):
                is_thousands = True
                notes.append(f"In {example} was read as thousands; --decimal says otherwise.")
            else:
                cure = "use one mark throughout" if self.marks else "give --decimal point or comma"
                raise InputError(
                    f"{example} in {quoted(self.name)} may have a decimal mark or a thousands "
                    f"separator; {cure}"
                )
            if is_thousands:
                values[rows] = np.round(values[rows] * 1000)
        return values


def _grows_into_thousands(values: Floats, rows: NDArray[np.int_]) -> bool:
    """Whole hundreds beside `1,234`, and never a whole thousand: the mark comes with the size."""
    others = np.abs(np.delete(values, rows))
    others = others[others > 0]
    hundreds = len(others) >= 3 and 100 <= others.max() < 1000
    return bool(hundreds and np.median(np.abs(values[rows])) < 20)
