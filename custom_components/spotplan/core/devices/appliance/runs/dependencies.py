"""Order between appliances: which run must come first, and what keeps a run waiting."""

from __future__ import annotations

import math
from datetime import datetime, timedelta

from ....slots import SLOT
from .needs import AT_ONCE, DAY
from .state import Run
from .working_state import WorkingState


def predecessor(work: WorkingState, run: Run) -> tuple[WorkingState, Run] | None:
    """The run, open or ended, of the appliance that this one comes after."""
    other = work.home.get(work.appliance.after or "")
    if other is None or other is work or not run.unstarted:
        return None
    for first in other.state.runs:
        if (first.under_way or first.requested) and first.earliest < run.latest_end:
            return other, first
    length = work.time_left(run)
    before = [
        first
        for first in other.state.ended + other.state.runs
        if run.earliest - DAY < first.earliest
        and first.earliest + length + (other.time_left(first) if first.open else timedelta(0))
        <= run.latest_end
    ]
    return (other, max(before, key=lambda each: each.earliest)) if before else None


def is_kept_waiting(work: WorkingState, run: Run, *, late: bool) -> bool:
    """A run that is late waits only for what is running."""
    if (found := predecessor(work, run)) and found[1].open:
        first = found[1]
        if first.state == "running" or not (late or found[0].appliance.optional):
            return True
    group = work.appliance.group
    return any(
        active.state == "running" and active is not run
        for other in work.home.values()
        if other is work or (group and other.appliance.group == group)
        if (active := other.state.active)
    )


def has_room(work: WorkingState, run: Run) -> bool:
    """Whether the run would stay under the line limit if it started now, off the plan."""
    profile_w = work.behaviour.curve_of(run).profile_w
    return all(w <= room_w(work, run, work.now + slot * SLOT) for slot, w in enumerate(profile_w))


def room_w(work: WorkingState, run: Run, when: datetime) -> float:
    """What the rest of the plan leaves of the line limit. A battery's charging can give way."""
    found = work.context.standing.at(when)
    if not found or (limit_w := found[0].scenario.grid.import_limit_w) is None:
        return math.inf
    planned, slot = found
    name = work.task_name(run, planned)
    own = (planned.tasks.get(name), planned.tasks.get(name + AT_ONCE))
    own_w = sum(task.power_w[slot] for task in own if task)
    charging_w = sum(max(0, battery.power_w[slot]) for battery in planned.plan.batteries)
    return limit_w - (planned.plan.grid_w[slot] - own_w - charging_w)
