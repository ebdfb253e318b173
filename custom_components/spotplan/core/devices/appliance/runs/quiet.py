"""Quiet hours: no part of a planned run falls in them."""

from __future__ import annotations

from datetime import date, datetime, timedelta, tzinfo
from functools import lru_cache

from ....slots import slot_start
from .clock import instant
from .needs import DAY, SLACK, boundary_from, cannot_pause
from .plan_times import joined
from .settings import Window
from .state import Period, Run
from .working_state import WorkingState

# They repeat weekly, so a time that is not found within this will not be.
SEARCHED = 8 * DAY


def quiet_periods(
    quiet_hours: tuple[Window, ...], zone: tzinfo, start: datetime, end: datetime
) -> tuple[Period, ...]:
    """Those that touch that time, in order. They take up whole slots, as plans do."""
    if not quiet_hours:
        return ()
    first, last = (each.astimezone(zone).date() for each in (start, end))
    found = _of_days(quiet_hours, zone, first - 2 * DAY, last + DAY)
    return tuple(each for each in found if each[0] <= end and start < each[1])


@lru_cache(maxsize=128)
def _of_days(
    quiet_hours: tuple[Window, ...], zone: tzinfo, first: date, last: date
) -> tuple[Period, ...]:
    days = (first + offset * DAY for offset in range((last - first).days + 1))
    periods = (
        (
            slot_start(instant(day, each.start, zone)),
            boundary_from(instant(day if each.end > each.start else day + DAY, each.end, zone)),
        )
        for day in days
        for each in quiet_hours
        if day.weekday() in each.days
    )
    return joined(sorted(periods))


def between(work: WorkingState, start: datetime, end: datetime) -> tuple[Period, ...]:
    return quiet_periods(work.appliance.quiet_hours, work.context.zone, start, end)


def is_quiet(work: WorkingState, length: timedelta = timedelta(0)) -> bool:
    """Now, or at any time within that length from now."""
    return bool(between(work, work.now, work.now + max(length - SLACK, timedelta(0))))


def keep_off(work: WorkingState, run: Run) -> bool:
    """Whether the run must be off now. One that cannot pause must be able to end before them."""
    if not work.appliance.quiet_hours or cannot_pause(work.appliance, run):
        return False
    return is_quiet(work) if work.appliance.interruptible else is_quiet(work, work.time_left(run))


def first_start(work: WorkingState, start: datetime, length: timedelta) -> datetime:
    """When a run of that length can begin, from that time on."""
    needed = timedelta(0) if work.appliance.interruptible else length
    for begins, ends in between(work, start, start + SEARCHED):
        if start < begins and start + needed <= begins:
            break
        start = ends
    return start


def first_finish(work: WorkingState, start: datetime, length: timedelta) -> datetime:
    """When it can be done."""
    start = first_start(work, start, length)
    if work.appliance.interruptible:
        for begins, ends in between(work, start, start + length + SEARCHED):
            if start + length <= begins:
                break
            length, start = length - max(begins - start, timedelta(0)), ends
    return start + length
