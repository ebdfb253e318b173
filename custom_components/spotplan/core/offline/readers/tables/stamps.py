"""Reads one cell as a time, or as a period such as `01/03/2026 00:00 - 01/03/2026 00:15`."""

from __future__ import annotations

import re
from datetime import date, datetime
from functools import lru_cache
from typing import NamedTuple

from ....slots import EPOCH
from .sources import Cell

DAY = 86400
_EPOCH_DAY = EPOCH.toordinal()
_SHEET_EPOCH_DAYS = 25569
_YEARS = range(1971, 2200)

# Each abbreviation's offset in hours, and a zone whose clock it names.
ABBREVIATIONS = {
    "wet": (0, "Europe/Lisbon"),
    "west": (1, "Europe/Lisbon"),
    "bst": (1, "Europe/London"),
    "cet": (1, "Europe/Berlin"),
    "cest": (2, "Europe/Berlin"),
    "mez": (1, "Europe/Berlin"),
    "mesz": (2, "Europe/Berlin"),
    "eet": (2, "Europe/Helsinki"),
    "eest": (3, "Europe/Helsinki"),
}
SUMMER = frozenset({"west", "bst", "cest", "mesz", "eest"})

# How the months begin in English, German, Dutch, French and the Nordic languages.
_MONTHS = (
    "jan jän tammi",
    "feb fév fev helmi",
    "mar mär mrz mrt maa",
    "apr avr huhti",
    "may mai maj mei touko",
    "jun juin kesä",
    "jul juil heinä",
    "aug aoû aou elo",
    "sep syys",
    "oct okt loka",
    "nov marras",
    "dec dez déc des joulu",
)
_MONTH_BY_START = sorted(
    ((start, month) for month, names in enumerate(_MONTHS, 1) for start in names.split()),
    key=lambda item: -len(item[0]),
)
_WORD = r"[^\W\d_]"
_DAY_NUMBER = r"(?P<day>\d{1,2})(?:st|nd|rd|th|\.)?"
_DATES = tuple(
    re.compile(rf"(?:{_WORD}+\.?,? )??{pattern}(?![\d:])")
    for pattern in (
        r"(?P<year>\d{4})[-/.] ?(?P<month>\d{1,2})[-/.] ?(?P<day>\d{1,2})",
        r"(?P<day>\d{1,2})(?P<mark>[-/.]) ?(?P<month>\d{1,2})(?P=mark) ?(?P<year>\d{4}|\d\d)",
        rf"{_DAY_NUMBER}[-/ ]?(?P<month>{_WORD}{{3,}})[.,]?[-/ ]?(?P<year>\d{{4}}|\d\d)",
        rf"(?P<month>{_WORD}{{3,}})\.?[- ]{_DAY_NUMBER},?[- ](?P<year>\d{{4}})",
        rf"(?P<year>\d{{4}})[-/ ](?P<month>{_WORD}{{3,}})[-/ ](?P<day>\d{{1,2}})",
        r"(?P<year>20\d\d)(?P<month>\d\d)(?P<day>\d\d)",
    )
)
_CLOCK = re.compile(
    r"(?P<hour>\d{1,2})(?:[:.h]?(?P<minute>\d\d)(?:[:.]?(?P<second>\d\d)(?:[.,]\d+)?)?)?"
    r" ?(?:(?P<half>[ap])\.?m\.?|uhr|h)?"
    r" ?\(?(?P<zone>[a-z]{1,4})? ?(?:(?P<sign>[-+])(?P<hours>\d\d?)(?::?(?P<minutes>\d\d))?)?\)?"
    r"(?: (?P<name>[a-z]{3,4})| ?\[[\w/]+\]| \([a-z ]+\))?"
)
_BEFORE_CLOCK = re.compile(r"\.?,? ?(?:t|_|- |at |um |klo |kl\.? )?")
_UNTIL = re.compile(r" ?[\u2013\u2014] ?| (?:-|to|bis) ")
_TIGHT_RANGE = re.compile(r"(?:^|(?<= ))(\d{1,2})([:.]\d\d)?-(\d{1,2})([:.]\d\d)?$")
_CLOCK_FIRST = re.compile(r"(\d{1,2}:\d\d(?::\d\d)?(?: ?[ap]m)?),? (.*\d{4})")


class Stamp(NamedTuple):
    """Seconds since 1970 on the file's clock: read day first, and read month first."""

    wall: int | None
    month_first: int | None
    offset: int | None = None
    abbreviation: str = ""


class TimeOfDay(NamedTuple):
    seconds: int
    offset: int | None = None
    abbreviation: str = ""


def parse_period(cell: Cell) -> tuple[Stamp, Stamp | None] | None:
    """The start that a cell names, and the end if it names one."""
    if isinstance(cell, float):
        stamp = _from_number(cell)
    elif not (stamp := _from_iso(cell)):
        return _from_words(cell) if 5 <= len(cell) < 100 else None
    return (stamp, None) if stamp else None


def is_clock(cell: Cell) -> bool:
    """Whether the cell is a time of day, or a range of them, without a date."""
    if not isinstance(cell, str) or not re.search(r"\d(:|\s*[-\u2013]\s*|\s?[AaPp])[\dMm]", cell):
        return False
    return all(_clock(part) for part in _halves(_tidy(cell)))


def clock_range_end(cell: Cell) -> int | None:
    """The time of day at which a range without a date ends, in seconds."""
    _, *rest = _halves(_tidy(str(cell)))
    clock = _clock(rest[0]) if rest else None
    return clock.seconds % DAY if clock else None


def _from_iso(text: str) -> Stamp | None:
    # `00:00-01:00` after a blank is an hour's range, though ISO 8601 would see an offset.
    if text[4:5] != "-" or text[13:14] != ":" or text[10:17:6] == " -":
        return None
    try:
        when = datetime.fromisoformat(text)
    except ValueError:
        return None
    if when.year not in _YEARS:
        return None
    wall = (when.toordinal() - _EPOCH_DAY) * DAY + when.hour * 3600 + when.minute * 60 + when.second
    offset = when.utcoffset()
    return Stamp(wall, wall, None if offset is None else int(offset.total_seconds()))


def _from_number(value: float) -> Stamp | None:
    """Unix seconds or milliseconds, a spreadsheet's day number, or digits run together."""
    if 30_000 < value < 80_000:
        wall = round((value - _SHEET_EPOCH_DAYS) * DAY / 60) * 60
        return Stamp(wall, wall)
    for scale in (1, 1000):
        if 9e8 < value / scale < 2e9:
            return Stamp(round(value / scale), round(value / scale), 0)
    if 2e7 < value < 2.2e13 and value.is_integer():
        digits = f"{value:.0f}"
        return _from_date(f"{digits[:8]} {digits[8:]}".strip()) if len(digits) % 2 == 0 else None
    return None


def _from_words(cell: str) -> tuple[Stamp, Stamp | None] | None:
    if re.fullmatch(r"\d{5,}(?:[.,]\d+)?", cell):
        return parse_period(float(cell.replace(",", ".")))
    text = _tidy(cell)
    if found := _CLOCK_FIRST.fullmatch(text):
        text = f"{found[2]} {found[1]}"
    first, *rest = _halves(text)
    if not (start := _from_date(first)):
        return None
    if not rest:
        return start, None
    if end := _from_date(rest[0]):
        return start, end
    if not (clock := _clock(rest[0])):
        return None
    if not (split := _split_date(first)) or not split[1]:
        # `1.3.2026 - 00:15` is one time.
        return (joined, None) if (joined := _from_date(" ".join([first, *rest]))) else None
    ends = [
        None if wall is None else wall + (clock.seconds - wall) % DAY
        for wall in (start.wall, start.month_first)
    ]
    return start, Stamp(ends[0], ends[1], clock.offset, clock.abbreviation)


def _tidy(cell: str) -> str:
    return " ".join(cell.lower().split())


def _halves(text: str) -> list[str]:
    if (found := _TIGHT_RANGE.search(text)) and (int(found[3]) - int(found[1])) % 24 <= 2:
        return text.rsplit("-", 1)
    return _UNTIL.split(text, 1)


def _split_date(text: str) -> tuple[re.Match[str], str] | None:
    for pattern in _DATES:
        if found := pattern.match(text):
            rest = text[found.end() :]
            return found, _BEFORE_CLOCK.sub("", rest, 1)
    return None


def _from_date(text: str) -> Stamp | None:
    if not (split := _split_date(text)):
        return None
    found, rest = split
    clock = _clock(rest) if rest else TimeOfDay(0)
    # Dotted dates are day first wherever they are used.
    swappable = found.re is _DATES[1] and found["mark"] != "."
    days = _days(found["year"], found["month"], found["day"], swappable)
    if not clock or days == (None, None):
        return None
    wall, month_first = (None if day is None else day * DAY + clock.seconds for day in days)
    return Stamp(wall, month_first, clock.offset, clock.abbreviation)


@lru_cache(maxsize=64)
def _days(year: str, month: str, day: str, swappable: bool) -> tuple[int | None, int | None]:
    full_year = int(year) + (2000 if len(year) == 2 else 0)
    if month.isdecimal():
        number = int(month)
    else:
        number = next((n for start, n in _MONTH_BY_START if month.startswith(start)), 0)
    first = _day_number(full_year, number, int(day))
    if swappable:
        return first, _day_number(full_year, int(day), number)
    return first, first


def _day_number(year: int, month: int, day: int) -> int | None:
    try:
        return date(year, month, day).toordinal() - _EPOCH_DAY if year in _YEARS else None
    except ValueError:
        return None


@lru_cache(maxsize=1024)
def _clock(text: str) -> TimeOfDay | None:
    if not (found := _CLOCK.fullmatch(text)):
        return None
    hour, minute, second = (int(found[part] or 0) for part in ("hour", "minute", "second"))
    if found["half"]:
        if hour > 12:
            return None
        hour = hour % 12 + (12 if found["half"] == "p" else 0)
    seconds = hour * 3600 + minute * 60 + second
    zone = found["zone"] or ""
    if seconds > DAY or minute > 59 or second > 59:
        return None
    if found["sign"]:
        offset = int(found["hours"]) * 3600 + int(found["minutes"] or 0) * 60
        if offset > 14 * 3600 or zone not in ("", "utc", "gmt"):
            return None
        return TimeOfDay(seconds, -offset if found["sign"] == "-" else offset)
    if found["name"]:
        return None
    if zone in ("z", "utc", "gmt"):
        return TimeOfDay(seconds, 0)
    return TimeOfDay(seconds, None, zone) if not zone or zone in ABBREVIATIONS else None
