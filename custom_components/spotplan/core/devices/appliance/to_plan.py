"""Open runs as the tasks of the next scenario."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import datetime, timedelta

from ...scenario import Span, Task
from ...slots import SLOT, next_boundary
from ..api import Context
from .dispatches import fixed_tasks
from .runs import quiet
from .runs.absence import away_of
from .runs.dependencies import predecessor
from .runs.messages import ApplianceReading
from .runs.needs import SLACK, boundary_from, own_group
from .runs.settings import Appliance
from .runs.state import ApplianceState, Run
from .runs.timing import ON_THE_DOT
from .runs.working_state import WorkingState
from .stepping import working_now


def tasks(
    appliances: Sequence[Appliance],
    states: Mapping[str, ApplianceState],
    readings: Mapping[str, ApplianceReading],
    context: Context,
    start: datetime,
    slots: int,
) -> tuple[Task, ...]:
    """What is running now is taken to go on until `start`, and what is not to stay off."""
    working = {
        each.id: working_now(
            each, states[each.id], readings.get(each.id, ApplianceReading()), context
        )
        for each in appliances
    }
    found: dict[str, Task] = {}
    for work in working.values():
        work.home = working
        for task in _tasks_of(work, start, slots):
            found[task.name] = task
        found |= {task.name: task for task in fixed_tasks(work, start, slots)}
    return tuple(_with_sound_order(task, found) for task in found.values())


def _tasks_of(work: WorkingState, start: datetime, slots: int) -> Iterator[Task]:
    appliance = work.appliance
    end = start + slots * SLOT
    runs = [r for r in work.state.runs if not r.held and (r.earliest < end or r.state == "running")]
    runs.sort(key=lambda run: run.state != "running")
    # An appliance does one thing at a time, which its schedule's windows see to by themselves.
    meet = len(runs) > 1 and any(run.origin != "schedule" or run.forced for run in runs)
    group = appliance.group or (own_group(appliance.name) if meet else None)
    last: Task | None = None
    for run in runs:
        base = _base(work, run, start, group, first=last is None)
        for task in work.behaviour.tasks(run, base, start, slots):
            if run.unstarted and appliance.after:
                task = _after_other(work, run, task, start)
            if last and appliance.pause_spans_runs and not task.after and run.origin == "schedule":
                task = _after_last(task, last)
            task = _kept_quiet(work, task, start, end)
            last = task
            yield task


def _base(work: WorkingState, run: Run, start: datetime, group: str | None, *, first: bool) -> Task:
    """All of a task but its amount."""
    appliance, state, now = work.appliance, work.state, work.now
    running = run.state == "running"
    # A first plan includes the present slot, but starts nothing in the middle of it.
    opens = start if running or now - start < ON_THE_DOT else next_boundary(now)
    earliest = max(run.earliest, opens) if not running else start
    task = Task(
        name=work.task_name(run),
        earliest=earliest,
        latest_end=max(run.latest_end, boundary_from(earliest) + SLOT),
        peak_w=work.behaviour.curve_of(run).peak_w,
        group=group,
        priority=appliance.priority,
        value_per_kwh=_value_per_kwh(work),
        only_surplus=appliance.only_surplus,
        previous_start=run.announced if run.unstarted else None,
    )
    if not appliance.interruptible:
        return task
    carries_state = run.under_way or (first and state.since is not None)
    if run.unstarted and not appliance.pause_spans_runs and appliance.max_off_minutes:
        carries_state = False
    # A pause for a time away is meant, however long.
    if run.unstarted and (away := away_of(work)) and away.start <= run.earliest:
        carries_state = False
    return replace(
        task,
        interruptible=True,
        min_on_minutes=appliance.min_on_minutes,
        min_off_minutes=appliance.min_off_minutes,
        max_off_minutes=appliance.max_off_minutes,
        max_starts=appliance.max_starts and max(appliance.max_starts, run.starts + (not running)),
        on=running,
        minutes_in_state=_minutes_in_state(work, running, start) if carries_state else None,
        starts_done=run.starts,
    )


def _kept_quiet(work: WorkingState, task: Task, start: datetime, end: datetime) -> Task:
    if task.done_slots and not task.interruptible:
        return task
    opens, closes = task.earliest or start, task.latest_end or end
    periods = (each for each in quiet.between(work, opens, closes) if each[0] < closes)
    return replace(task, blocked=tuple(Span(start=a, end=b) for a, b in periods))


def _value_per_kwh(work: WorkingState) -> float | None:
    """A load that is only to use surplus is optional too, and worth any price that occurs."""
    appliance, outlook = work.appliance, work.context.outlook
    if appliance.value_per_kwh is None and appliance.only_surplus and outlook:
        return max(0.0, *outlook.prices.import_price, *outlook.prices.export_price) + 0.01
    return appliance.value_per_kwh


def _minutes_in_state(work: WorkingState, running: bool, start: datetime) -> float:
    state = work.state
    if state.since is None or state.on != running:
        return 0.0
    minutes = float(round(max(0.0, (start - state.since).total_seconds() / 60)))
    # A pause that is already too long is no reason to call the task impossible.
    return minutes if running else min(minutes, work.appliance.max_off_minutes or math.inf)


def _after_other(work: WorkingState, run: Run, task: Task, start: datetime) -> Task:
    found = predecessor(work, run)
    earliest, latest_end = task.earliest, task.latest_end
    if not found or earliest is None or latest_end is None:
        return task
    other, first = found
    gap_minutes = work.appliance.max_gap_minutes
    ends = first.ended_at if first.state == "done" else None
    if first.state == "running" and work.now + other.time_left(first) <= start + SLACK:
        ends = start
    # A run that has ended is in no scenario, so the gap after it is put into the window.
    if ends and gap_minutes is not None and not work.appliance.interruptible:
        last_start = ends + timedelta(minutes=gap_minutes)
        if run.earliest <= last_start:
            last_start = max(last_start, boundary_from(earliest))
            latest_end = min(latest_end, last_start + len(task.profile_w) * SLOT)
    if not first.open:
        return replace(task, latest_end=latest_end)
    return replace(
        task,
        earliest=max(earliest, min(first.earliest, latest_end - SLOT)),
        latest_end=latest_end,
        after=other.task_name(first),
        max_gap_minutes=gap_minutes,
    )


def _after_last(task: Task, last: Task) -> Task:
    """Holds a boiler's longest pause from the end of one run to the start of the next."""
    if not (task.earliest and last.latest_end and task.max_off_minutes and last.interruptible):
        return task
    apart = task.earliest - last.latest_end
    if not timedelta(0) <= apart <= timedelta(minutes=task.max_off_minutes):
        return task
    return replace(task, after=last.name, max_gap_minutes=task.max_off_minutes)


def _with_sound_order(task: Task, found: Mapping[str, Task]) -> Task:
    """Drops an order that names no task of this scenario, or that goes round in a circle."""
    seen, name = {task.name}, task.after
    while name and name in found and name not in seen:
        seen.add(name)
        name = found[name].after
    if task.after is None or (task.after in found and name != task.name):
        return task
    return replace(task, after=None, max_gap_minutes=None)
