"""From times and prices as sources write them to rows with a start and an end in UTC."""

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from itertools import pairwise
from statistics import median_low
from typing import Any

from homeassistant.util import dt as dt_util

from ..core.forecast.series import PriceRow
from ..core.slots import SLOT
from .source import Mark, as_price

# A start, perhaps an end, and a price, each as the source has it.
type Point = tuple[object, object, object]

_HOUR = timedelta(hours=1)
_MOMENT = timedelta(seconds=1)
_LONGEST_REPEAT = timedelta(hours=24)
# Outside these a value is no time of a price, and sums with it could overflow.
_EPOCH_SECONDS = (1e9, 4e9)
_YEARS = range(2001, 2097)
_END_OF_DAY = re.compile(r"(?<=[ T])24:00")
# PSE writes autumn's repeated hour as 02a:15. That the time comes twice tells as much.
_HOUR_LETTER = re.compile(r"(?<=[ T]\d\d)[ab](?=:)")


@dataclass(frozen=True)
class Keys:
    """Where an item of a list has its parts. A dot leads into a nested mapping."""

    start: str
    end: str | None
    price: str

    def fit(self, items: object) -> bool:
        if not isinstance(items, list | tuple) or not items or not isinstance(items[0], Mapping):
            return False
        wanted = (key.partition(".")[0] for key in (self.start, self.end, self.price) if key)
        return all(key in items[0] for key in wanted)

    def points(self, items: object) -> list[Point]:
        return [
            (item.get(self.start), item.get(self.end), _nested(item, self.price))
            for item in (items if isinstance(items, list | tuple) else ())
            if isinstance(item, Mapping)
        ]


def as_time(value: object) -> datetime | None:
    """In UTC. A time without an offset is local; a number is Unix seconds or milliseconds."""
    with suppress(ValueError, OverflowError):
        if isinstance(value, int | float):
            low, high = _EPOCH_SECONDS
            seconds = value / 1000 if value > high else value
            return datetime.fromtimestamp(seconds, UTC) if low < seconds < high else None
        # A bare date would parse as midnight, but is a label rather than a time.
        if isinstance(value, str) and ":" in value:
            text, days = _END_OF_DAY.subn("00:00", _HOUR_LETTER.sub("", value))
            value = (parsed := dt_util.parse_datetime(text)) and parsed + timedelta(days=days)
        if isinstance(value, datetime):
            return dt_util.as_utc(value) if value.year in _YEARS else None
    return None


def as_rows(
    points: Iterable[Point], *, repeats_omitted: bool = False, mark: Mark = "start"
) -> list[PriceRow]:
    """An item without a price leaves a gap, and one without a time is dropped."""
    timed = _by_time(points, mark)
    # An end reaches back to the time before it, as a start reaches on to the next.
    times = sorted(timed, reverse=mark == "end")
    rows = []
    for when, length in zip(times, _lengths(times, repeats_omitted), strict=True):
        end, price = timed[when]
        if price is None:
            continue
        if mark == "end":
            rows.append((when - length, when, price))
        else:
            rows.append((when, end if end and end > when else when + length, price))
    return rows


def _by_time(
    points: Iterable[Point], mark: Mark
) -> dict[datetime, tuple[datetime | None, float | None]]:
    timed: dict[datetime, tuple[datetime | None, float | None]] = {}
    for raw_start, raw_end, raw_price in points:
        if (start := as_time(raw_start)) is None:
            continue
        end = as_time(raw_end)
        first, second = _both_readings(start)
        if mark == "end" and first == second and start - _HOUR not in timed:
            # An end may be on the clock of its period, and then 03:00 comes twice, not 02:00.
            first, second = (each + _MOMENT for each in _both_readings(start - _MOMENT))
        if first != second and (start in timed or end is not None):
            # Around the autumn change an end may be an hour off, so the next start tells it.
            end = None
            if start in timed:
                # The repeated hour came with the same times twice.
                timed[first], start = timed.pop(start), second
        timed[start] = (end, as_price(raw_price))
    return timed


def _both_readings(when: datetime) -> tuple[datetime, datetime]:
    """The instants at which the local clock shows this time: two in autumn's repeated hour."""
    local = dt_util.as_local(when)
    return local.replace(fold=0).astimezone(UTC), local.replace(fold=1).astimezone(UTC)


def _lengths(starts: Sequence[datetime], repeats_omitted: bool) -> list[timedelta]:
    """A price holds until the next, unless the step is longer than both its neighbours."""
    steps = [abs(other - one) for one, other in pairwise(starts)]
    if not steps:
        return [SLOT] * len(starts)
    # Uneven steps of several hours are a time-of-use tariff, listed by the times of its changes.
    if repeats_omitted or (
        median_low(steps) > _HOUR and len(set(steps)) > 1 and max(steps) < _LONGEST_REPEAT
    ):
        usual = min(*steps, _HOUR)
        return [step if step < _LONGEST_REPEAT else usual for step in steps] + [usual]
    lengths = []
    for i, step in enumerate(steps):
        beside = steps[max(i - 1, 0) : i] + steps[i + 1 : i + 2]
        lengths.append(min(step, max(beside, default=_HOUR)))
    return [*lengths, lengths[-1]]


def _nested(item: Mapping[str, Any], path: str) -> object:
    if path in item:
        return item[path]
    outer, _, inner = str(path).partition(".")
    return _nested(item[outer], inner) if isinstance(item.get(outer), Mapping) else None
