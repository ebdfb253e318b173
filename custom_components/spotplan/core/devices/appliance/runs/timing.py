"""Whether a run wants to be on now."""

from __future__ import annotations

from datetime import timedelta

from ....slots import SLOT, next_boundary
from . import quiet
from .dependencies import has_room, room_w
from .needs import SLACK, whole_slots
from .plan_times import covers, task_plan
from .state import Run
from .working_state import WorkingState

# Timers fire a moment late, and a run that began on a boundary should end on one.
ON_THE_DOT = timedelta(seconds=5)
# A late request waits this long past its deadline for room under the line limit.
ROOM_WAIT = timedelta(hours=2)


def is_due(work: WorkingState, run: Run) -> bool:
    if run.held:
        return False
    if run.forced or (run.urgent_until and not work.reached(run.urgent_until)):
        return True
    return not quiet.keep_off(work, run) and work.behaviour.is_due(run)


def is_due_by_plan(work: WorkingState, run: Run) -> bool:
    """By the plan's times, or by the run's deadline where the plan does not see to it."""
    appliance, now = work.appliance, work.now
    if not appliance.interruptible:
        return run.under_way or starts_in_this_slot(work, run) or is_last_chance(work, run)
    if covers(run.planned, now):
        return True
    if now >= run.latest_end:
        if run.state == "running":
            return True
        return run.requested and (_fits_now(work, run) or now >= run.latest_end + ROOM_WAIT)
    if run.state == "running" and not task_plan(work, run) and _has_no_slot_to_spare(work, run):
        return True
    unplanned = not task_plan(work, run) or _awaits_its_plan(work, run)
    return unplanned and is_last_chance(work, run)


def _has_no_slot_to_spare(work: WorkingState, run: Run) -> bool:
    """Without a plan, a pause this late would only end at the next boundary."""
    spare = run.latest_end - quiet.first_finish(work, work.now, work.time_left(run))
    return spare < SLOT + SLACK and not work.appliance.optional


def _awaits_its_plan(work: WorkingState, run: Run) -> bool:
    """Whether it is on, and may stay on until its plan takes over at the next boundary."""
    goes_on = run.state == "running" and covers(run.planned, next_boundary(work.now))
    return goes_on and _fits_now(work, run)


def _fits_now(work: WorkingState, run: Run) -> bool:
    """Whether a load that may pause has room under the line limit in the present slot."""
    return work.behaviour.least_w(run) <= room_w(work, run, work.now)


def starts_in_this_slot(work: WorkingState, run: Run) -> bool:
    return run.announced is not None and run.announced <= work.now < run.announced + SLOT


def is_last_chance(work: WorkingState, run: Run) -> bool:
    """Whether no later slot will do. This makes up a missed start, and stands in for a plan."""
    if work.appliance.optional or (run.requested and not work.reached(run.earliest)):
        return False
    now = work.now
    if now < run.earliest:
        return False
    length = whole_slots(work.seconds_left(run)) * SLOT
    if quiet.first_finish(work, next_boundary(now), length) <= run.latest_end:
        return False
    if not run.left_out or work.appliance.interruptible:
        return True
    return run.requested and (has_room(work, run) or now >= run.latest_end + ROOM_WAIT)
