"""Takes each new plan's times into the runs."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import datetime
from weakref import WeakKeyDictionary

from ....plan import TaskPlan
from ....slots import SLOT, slot_start
from ...active_plan import Planned
from ...windows import joined as joined
from .absence import lowered_time
from .settings import Appliance
from .state import Period, Run
from .working_state import WorkingState

# A plan is looked at in every step, and changes once in hundreds.
_PERIODS: WeakKeyDictionary[Planned, dict[str, tuple[Period, ...]]] = WeakKeyDictionary()


def covers(periods: Iterable[Period], when: datetime) -> bool:
    return any(start <= when < end for start, end in periods)


def task_plan(work: WorkingState, run: Run) -> TaskPlan | None:
    """The run's part of the newest plan, while that has not run out."""
    latest = work.context.standing.latest
    if not latest or not latest.scenario.start - 2 * SLOT <= work.now < latest.scenario.end:
        return None
    return latest.tasks.get(work.task_name(run, latest))


def follow_plan(work: WorkingState) -> None:
    latest = work.context.standing.latest
    for run in work.state.runs:
        if run.unplanned_price is None and run.unstarted and work.now >= run.earliest:
            run = work.change(run, unplanned_price=work.behaviour.unplanned_price(run))
        if latest and (task := task_plan(work, run)):
            _adopt(work, run, latest, task)


def _adopt(work: WorkingState, run: Run, latest: Planned, task: TaskPlan) -> None:
    appliance = work.appliance
    coming = _periods(appliance, latest, task)
    if work.behaviour.can_be_lowered() and not run.forced and (lowered := lowered_time(work)):
        # The plan counts on what it draws while it is lowered, but it is not on then.
        before = ((start, min(end, lowered.start)) for start, end in coming)
        after = ((max(start, lowered.until), end) for start, end in coming if lowered.until)
        coming = joined(each for each in (*before, *after) if each[0] < each[1])
    planned = coming
    if work.now < (begins := latest.scenario.start):
        # Until the new plan begins, the old one's times hold.
        present = slot_start(work.now)
        held = ((max(start, present), min(end, begins)) for start, end in run.planned)
        planned = joined((*(each for each in held if each[0] < each[1]), *coming))
    left_out = not coming and not task.put_off_kwh
    run = work.change(run, planned=planned, left_out=left_out)
    if not run.unstarted or work.behaviour.always_on:
        return
    start = coming[0][0] if coming and not work.behaviour.waits_for(run) else None
    if start == run.announced:
        return
    if start is None:
        work.move(run, "waiting", announced=None)
    else:
        work.move(run, "planned", "moved" if run.announced else None, announced=start)


def _periods(appliance: Appliance, planned: Planned, task: TaskPlan) -> tuple[Period, ...]:
    cache = _PERIODS.setdefault(planned, {})
    if task.name not in cache:
        time_of = planned.scenario.time_of
        if appliance.interruptible:
            on = (slot for slot, power_w in enumerate(task.power_w) if power_w > 0)
            cache[task.name] = joined((time_of(slot), time_of(slot + 1)) for slot in on)
        else:
            cache[task.name] = ((task.start, task.end),) if task.start and task.end else ()
    return cache[task.name]
