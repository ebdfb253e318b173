"""Weekly windows on the local clock, and the periods that they stand for."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from functools import lru_cache

from ..slots import SLOT, slot_start

EVERY_DAY = frozenset(range(7))
_DAY = timedelta(days=1)

Period = tuple[datetime, datetime]


@dataclass(frozen=True)
class Window:
    """One run, in local time. An end at or before the start is on the next day."""

    start: time
    end: time
    # The days that it opens on; Monday is 0.
    days: frozenset[int] = EVERY_DAY


def instant(day: date, clock: time, zone: tzinfo) -> datetime:
    """Of a time that the clock shows twice, the first; of one that it skips, the jump."""
    local = datetime.combine(day, clock)
    when = local.replace(tzinfo=zone).astimezone(UTC)
    while when.astimezone(zone).replace(tzinfo=None) > local:
        before = when - timedelta(minutes=1)
        if before.astimezone(zone).replace(tzinfo=None) < local:
            break
        when = before
    return when


def boundary_from(when: datetime) -> datetime:
    """The first boundary at or after that time."""
    start = slot_start(when)
    return start if start == when else start + SLOT


def joined(periods: Iterable[Period]) -> tuple[Period, ...]:
    whole: list[Period] = []
    for start, end in periods:
        if whole and start <= whole[-1][1]:
            whole[-1] = (whole[-1][0], max(end, whole[-1][1]))
        elif start < end:
            whole.append((start, end))
    return tuple(whole)


def quiet_periods(
    quiet_hours: tuple[Window, ...], zone: tzinfo, start: datetime, end: datetime
) -> tuple[Period, ...]:
    """Those that touch that time, in order. They take up whole slots, as plans do."""
    if not quiet_hours:
        return ()
    first, last = (each.astimezone(zone).date() for each in (start, end))
    found = _of_days(quiet_hours, zone, first - 2 * _DAY, last + _DAY)
    return tuple(each for each in found if each[0] <= end and start < each[1])


@lru_cache(maxsize=128)
def _of_days(
    quiet_hours: tuple[Window, ...], zone: tzinfo, first: date, last: date
) -> tuple[Period, ...]:
    days = (first + offset * _DAY for offset in range((last - first).days + 1))
    periods = (
        (
            slot_start(instant(day, each.start, zone)),
            boundary_from(instant(day if each.end > each.start else day + _DAY, each.end, zone)),
        )
        for day in days
        for each in quiet_hours
        if day.weekday() in each.days
    )
    return joined(sorted(periods))
