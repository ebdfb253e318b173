"""Turns a column of times into instants: the order of day and month, the zone, and DST."""

from __future__ import annotations

import re
from array import array
from collections import Counter
from contextlib import suppress
from datetime import datetime, timedelta, timezone, tzinfo
from zoneinfo import ZoneInfo, available_timezones

import numpy as np
from numpy.typing import NDArray

from ....arrays import Floats, Ints
from ....errors import InputError
from ....slots import EPOCH
from .stamps import ABBREVIATIONS, DAY, SUMMER, Stamp

# In a column of times or offsets: there is none.
ABSENT = -(2**31)
_CODES = ("", *ABBREVIATIONS)
_ZONE_IN_TEXT = re.compile(
    rf"(?<![a-z])(?:(?:utc|gmt) ?(?P<hours>[-+]\d\d?)(?::?(?P<minutes>\d\d))?"
    rf"|(?P<name>utc|gmt|eesti aeg|estonian time|{'|'.join(set(ABBREVIATIONS) - {'west', 'wet'})}"
    r"|wet/west))(?![a-z])"
)
_ZONE_BY_WORD = {"utc": "UTC", "gmt": "UTC", "wet/west": "Europe/Lisbon"}


def instant(seconds: float) -> datetime:
    return EPOCH + timedelta(seconds=float(seconds))


def spell(seconds: float) -> str:
    return f"{instant(seconds):%Y-%m-%d %H:%M}"


def zone_named(name: str) -> tzinfo:
    """A zone by its IANA name in any letter case, an abbreviation, or an offset."""
    try:
        return ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        text = name.strip().lower()
    for known in available_timezones():
        if known.lower() == text:
            return ZoneInfo(known)
    text = f"utc{text}" if text.startswith(("+", "-")) else text
    if _ZONE_IN_TEXT.fullmatch(text) and (zone := zone_in(text)):
        return zone
    raise InputError(f"{name!r} is not a time zone; give a name such as Europe/Berlin, or UTC")


def zone_in(text: str) -> tzinfo | None:
    """The zone that a heading names, as in `MTU (CET/CEST)` or `HourUTC`."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text).lower()
    if named := re.search(r"\b(?:Europe|America|Australia|Asia|Africa|Atlantic)/\w+", text, re.I):
        with suppress(InputError):
            return zone_named(named[0])
    if not (found := _ZONE_IN_TEXT.search(spaced)):
        return None
    if hours := found["hours"]:
        minutes = abs(int(hours)) * 60 + int(found["minutes"] or 0)
        sign = -1 if hours.startswith("-") else 1
        return timezone(timedelta(minutes=sign * minutes)) if minutes <= 14 * 60 else None
    if found["name"] in ABBREVIATIONS:
        return ZoneInfo(ABBREVIATIONS[found["name"]][1])
    return ZoneInfo(_ZONE_BY_WORD.get(found["name"], "Europe/Tallinn"))


class TimeColumn:
    """Collects stamps row by row, in arrays."""

    def __init__(self) -> None:
        self._walls, self._month_first = array("q"), array("q")
        self._offsets, self._codes = array("i"), array("b")

    def add(self, stamp: Stamp | None) -> None:
        wall, month_first, offset, abbreviation = stamp or (None, None, None, "")
        self._walls.append(ABSENT if wall is None else wall)
        self._month_first.append(ABSENT if month_first is None else month_first)
        self._offsets.append(ABSENT if offset is None else offset)
        self._codes.append(_CODES.index(abbreviation) if abbreviation else 0)

    def walls(self, month_first: bool) -> Ints:
        return np.frombuffer(self._month_first if month_first else self._walls, np.int64)

    def zone(self) -> tzinfo | None:
        """The zone that abbreviations in the cells name."""
        used = self._abbreviations()
        return ZoneInfo(ABBREVIATIONS[used[0]][1]) if used else None

    def offsets(self) -> Ints:
        offsets = np.array(self._offsets, np.int64)
        used = self._abbreviations()
        # A file that never says CEST may well say CET all year, for the clock on the wall.
        if SUMMER.intersection(used):
            codes = np.frombuffer(self._codes, np.int8)
            for name in used:
                offsets[codes == _CODES.index(name)] = ABBREVIATIONS[name][0] * 3600
        return offsets

    def _abbreviations(self) -> list[str]:
        return [_CODES[code] for code in sorted(set(self._codes)) if code]


def is_month_first(column: TimeColumn, lines: Ints, order: str | None, notes: list[str]) -> bool:
    """Settles 03/04/2026 by the file's other dates, by `order`, or by rows following on."""
    by_day, by_month = column.walls(False), column.walls(True)
    not_by_day, not_by_month = lines[by_day == ABSENT], lines[by_month == ABSENT]
    if len(not_by_day) and len(not_by_month):
        raise InputError(
            f"row {not_by_month[0]} has the day first and row {not_by_day[0]} the month; "
            "write all dates alike"
        )
    differing = np.flatnonzero(by_day != by_month)
    if len(not_by_day) or len(not_by_month) or not len(differing):
        return bool(len(not_by_day))
    if order:
        return order == "mdy"
    day_jumps, month_jumps = (
        int((np.diff(np.unique(walls)) > DAY).sum()) for walls in (by_day, by_month)
    )
    if min(day_jumps, month_jumps) == 0 < max(day_jumps, month_jumps):
        first = "day" if month_jumps else "month"
        notes.append(
            f"Dates were read {first} first, since only then do the days follow one another; "
            "--date-order says otherwise."
        )
        return first == "month"
    row = differing[0]
    raise InputError(
        f"row {lines[row]}: the date may be {spell(by_day[row])[:10]} or "
        f"{spell(by_month[row])[:10]}; say which with --date-order dmy (day first) or mdy"
    )


def offsets_in(zone: tzinfo, walls: Ints) -> tuple[Ints, Ints]:
    """Each clock time's offset before and after a change of the clock.

    They differ only in the repeated hour (the first is larger) and the skipped one (smaller).
    """

    def offset(wall: int, fold: int = 0) -> int:
        found = instant(wall).replace(tzinfo=zone, fold=fold).utcoffset()
        return int(found.total_seconds()) if found else 0

    days, day_of_row = np.unique(walls // DAY * DAY, return_inverse=True)
    at_start = np.array([offset(day - 1) for day in days.tolist()], np.int64)
    at_end = np.array([offset(day + DAY, 1) for day in days.tolist()], np.int64)
    before, after = at_start[day_of_row], at_start[day_of_row]
    for row in np.flatnonzero((at_start != at_end)[day_of_row]):
        before[row], after[row] = offset(walls[row]), offset(walls[row], 1)
    return before, after


def localize(walls: Ints, offsets: Ints, zone: tzinfo | None) -> Ints:
    """Seconds since 1970 in UTC of one series' rows, in file order; ABSENT in a skipped hour."""
    instants = walls - offsets
    naive = np.flatnonzero(offsets == ABSENT)
    if not len(naive) or zone is None:
        return instants
    if (np.diff(walls) < 0).sum() > len(walls) / 2:
        naive = naive[::-1]
    before, after = offsets_in(zone, walls[naive])
    instants[naive] = np.where(before < after, ABSENT, walls[naive] - before)
    repeated = np.flatnonzero(before > after)
    days = walls[naive[repeated]] // DAY
    for day in np.unique(days):
        hour = repeated[days == day]
        second = hour[_second_pass(walls[naive[hour]])]
        instants[naive[second]] = walls[naive[second]] - after[second]
    return instants


def fillers(values: Floats, skipped: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """The rows of a skipped hour that only pad the day: empty, 0, or a copy of the hour beside."""
    found: NDArray[np.bool_] = skipped & (np.nan_to_num(values) == 0)
    for first, end in np.flatnonzero(np.diff(skipped, prepend=False, append=False)).reshape(-1, 2):
        hour, size = values[first:end], end - first
        beside = (values[max(first - size, 0) : first], values[end : end + size])
        found[first:end] |= any(np.array_equal(hour, other) for other in beside)
    return found


def _second_pass(walls: Ints) -> NDArray[np.bool_]:
    """Which rows of an unmarked repeated hour are from after the clock went back."""
    turns = np.flatnonzero(np.diff(walls) <= 0)
    if len(turns) == 1:
        return np.arange(len(walls)) > int(turns[0])
    # Sorted by the clock, each time's two rows stand together.
    seen: Counter[int] = Counter()
    second = []
    for wall in walls.tolist():
        second.append(seen[wall] % 2 == 1)
        seen[wall] += 1
    return np.array(second)
