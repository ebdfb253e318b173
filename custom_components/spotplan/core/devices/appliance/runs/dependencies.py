"""Order between appliances: which run must come first, and what keeps a run waiting."""

from __future__ import annotations

import math
from datetime import datetime, timedelta

from ....slots import SLOT
from .needs import AT_ONCE, DAY, EXTRA, cannot_pause
from .state import Run
from .working_state import WorkingState


def predecessor(work: WorkingState, run: Run) -> tuple[WorkingState, Run] | None:
    """The run, open or ended, of the appliance that this one comes after."""
    other = work.home.get(work.appliance.after or "")
    if other is None or other is work or not run.unstarted:
        return None
    for first in other.state.runs:
        meets = first.earliest < run.latest_end and run.earliest <= _reach(work, other, first)
        if (
            (first.under_way or first.requested)
            and meets
            and not _is_taken(work, run, other, first)
        ):
            return other, first
    before = [
        first
        for first in other.state.ended + other.state.runs
        if run.earliest - DAY < first.earliest
        and _fits_after(work, run, other, first)
        and not _is_taken(work, run, other, first)
    ]
    return (other, max(before, key=lambda each: each.earliest)) if before else None


def _reach(work: WorkingState, other: WorkingState, first: Run) -> datetime:
    """The latest that a run can start, and still follow straight on that one."""
    end = work.now + max(other.time_left(first), timedelta(0))
    if not cannot_pause(other.appliance, first):
        end = max(end, first.latest_end)
    return end + timedelta(minutes=work.appliance.max_gap_minutes or 0)


def _fits_after(work: WorkingState, run: Run, other: WorkingState, first: Run) -> bool:
    waits = other.time_left(first) if first.open or not first.starts else timedelta(0)
    length = timedelta(minutes=work.behaviour.curve_of(run).minutes)
    return first.earliest + waits + length <= run.latest_end


def _is_taken(work: WorkingState, run: Run, other: WorkingState, first: Run) -> bool:
    """Whether that run belongs to an earlier window of this appliance, such as the day before's."""
    return run.origin == "schedule" and any(
        each.origin == "schedule"
        and each.earliest < run.earliest
        and first.earliest <= (each.started_at or each.latest_end)
        and _fits_after(work, each, other, first)
        for each in work.state.runs + work.state.ended
    )


def kept_waiting_by(work: WorkingState, run: Run, *, late: bool) -> WorkingState | None:
    """The appliance that a run must wait for. One that is late waits only for what is running."""
    if (found := predecessor(work, run)) and found[1].open:
        first = found[1]
        if first.state == "running" or not (late or found[0].appliance.optional):
            return found[0]
    group = work.appliance.group
    for other in work.home.values():
        if other is work or (group and other.appliance.group == group):
            active = other.state.active
            if active and active.state == "running" and active is not run:
                return other
    return None


def is_kept_waiting(work: WorkingState, run: Run, *, late: bool) -> bool:
    return kept_waiting_by(work, run, late=late) is not None


def has_room(work: WorkingState, run: Run) -> bool:
    """Whether the run would stay under the line limit if it started now, off the plan."""
    profile_w = work.behaviour.curve_of(run).profile_w
    return all(w <= room_w(work, run, work.now + slot * SLOT) for slot, w in enumerate(profile_w))


def room_w(work: WorkingState, run: Run, when: datetime) -> float:
    """What the rest of the plan leaves of the line limit. A battery's charging can give way."""
    found = work.context.standing.at(when)
    if not found or (limit_w := found[0].scenario.import_limit_at(found[1])) is None:
        return math.inf
    planned, slot = found
    name = work.task_name(run, planned)
    extra = planned.name_of(work.appliance.id, work.appliance.name) + EXTRA
    own = (planned.tasks.get(each) for each in {name, name + AT_ONCE, extra})
    own_w = sum(task.power_w[slot] for task in own if task)
    charging_w = sum(max(0, battery.power_w[slot]) for battery in planned.plan.batteries)
    return limit_w - (planned.plan.grid_w[slot] - own_w - charging_w)
