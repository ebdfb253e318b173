"""Quiet hours: no part of a planned run falls in them."""

from __future__ import annotations

from datetime import datetime, timedelta

from ...windows import quiet_periods
from .needs import DAY, SLACK, cannot_pause
from .state import Period, Run
from .working_state import WorkingState

# They repeat weekly, so a time that is not found within this will not be.
SEARCHED = 8 * DAY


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
