"""Open runs as the tasks of the next scenario."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import datetime, timedelta

from ...forecast.profile import Curve, energy_kwh, slots_for
from ...scenario import Series, Task
from ...slots import SLOT, SLOT_HOURS, SLOT_MINUTES, next_boundary
from ..api import Context
from .kinds.car import wanted_w
from .kinds.heating import heating_w
from .run_lifecycle import ON_THE_DOT
from .runs.dependencies import predecessor
from .runs.messages import ApplianceReading
from .runs.needs import (
    AT_ONCE,
    SLACK,
    SLACK_SECONDS,
    SLOT_SECONDS,
    boundary_from,
    curve_of,
    task_name,
    whole_slots,
)
from .runs.settings import Appliance, Car, Kind
from .runs.state import ApplianceState, Run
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
    return tuple(_with_sound_order(task, found) for task in found.values())


def _tasks_of(work: WorkingState, start: datetime, slots: int) -> Iterator[Task]:
    appliance = work.appliance
    end = start + slots * SLOT
    runs = [r for r in work.state.runs if not r.held and (r.earliest < end or r.state == "running")]
    runs.sort(key=lambda run: run.state != "running")
    # An appliance does one thing at a time, which its schedule's windows see to by themselves.
    meet = len(runs) > 1 and any(run.origin != "schedule" or run.forced for run in runs)
    group = appliance.group or (f"{appliance.name} itself" if meet else None)
    last: Task | None = None
    for run in runs:
        base = _base(work, run, start, group, first=last is None)
        for task in _parts(work, run, base, start, slots):
            if run.unstarted and appliance.after:
                task = _after_other(work, run, task, start)
            if last and appliance.pause_spans_runs and not task.after and run.origin == "schedule":
                task = _after_last(task, last)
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
        name=task_name(appliance, run),
        earliest=earliest,
        latest_end=max(run.latest_end, boundary_from(earliest) + SLOT),
        peak_w=curve_of(appliance, state, run).peak_w,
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


def _parts(work: WorkingState, run: Run, base: Task, start: datetime, slots: int) -> Iterator[Task]:
    """A run's task; two where a part of it cannot wait."""
    appliance, car = work.appliance, work.appliance.car
    if appliance.kind is Kind.HEATING:
        # Its one slot that is done makes it a run under way, which the planner leaves as it is.
        profile_w = (appliance.curve.profile_w[0], *heating_w(work, run, start, slots))
        yield Task(name=base.name, profile_w=profile_w, done_slots=1, priority=base.priority)
        return
    curve, seconds = _left_at(work, run, start)
    left_slots = whole_slots(seconds) if run.under_way else slots_for(seconds / 60)
    if not left_slots or seconds <= 0:
        return
    done_minutes = max(0.0, curve.minutes - seconds / 60)
    fixed_slots = _fixed_slots(work, run, start, left_slots)
    if fixed_slots == left_slots:
        yield _under_way(base, curve, done_minutes, left_slots, start)
        return
    if fixed_slots:
        at_once = replace(base, name=base.name + AT_ONCE, group=None)
        yield _under_way(at_once, curve, done_minutes, fixed_slots, start)
        done_minutes += fixed_slots * SLOT_MINUTES
        left_slots -= fixed_slots
        seconds -= fixed_slots * SLOT_SECONDS
        base = _afterwards(base, start + fixed_slots * SLOT)
    if run.requested and appliance.interruptible and run.latest_end <= start:
        base = replace(base, latest_end=boundary_from(base.earliest or start) + left_slots * SLOT)
    if car:
        yield _charging(base, car, run, seconds * curve.profile_w[0] / 3_600_000)
    else:
        yield _with_profile(base, *_rest(curve, done_minutes, left_slots))


def _left_at(work: WorkingState, run: Run, start: datetime) -> tuple[Curve, float]:
    """The run's curve, and the seconds of it that will be left at `start`."""
    appliance = work.appliance
    curve, seconds = curve_of(appliance, work.state, run), work.seconds_left(run)
    if run.state != "running":
        return curve, seconds
    if appliance.car:
        power_w = wanted_w(work, appliance.car, run)
        slower = appliance.car.max_w / power_w
        curve = replace(curve, profile_w=(power_w,), minutes=curve.minutes * slower)
        seconds *= slower
    elif seconds < 1e-3 and appliance.ends_itself and not run.assumed:
        # Past its usual length, and still at it: it is expected to need one more slot. Without a
        # power reading the count stops at that length, give or take its rounding.
        return curve, SLOT_SECONDS
    return curve, seconds - (start - work.now).total_seconds()


def _fixed_slots(work: WorkingState, run: Run, start: datetime, left_slots: int) -> int:
    """For how long the run goes on whatever is planned."""
    if run.state != "running":
        return 0
    if run.forced or not work.appliance.interruptible:
        return left_slots
    return min(left_slots, whole_slots(((run.urgent_until or start) - start).total_seconds()))


def _afterwards(task: Task, earliest: datetime) -> Task:
    return replace(
        task,
        earliest=earliest,
        latest_end=max(task.latest_end or earliest, earliest + SLOT),
        on=False,
        minutes_in_state=None,
        max_starts=None,
    )


def _rest(curve: Curve, done_minutes: float, left_slots: int) -> tuple[Series, int]:
    """The profile, with what is left of it moved onto the slots, and how many slots are done."""
    done_slots = whole_slots(done_minutes * 60)
    if abs(done_minutes - done_slots * SLOT_MINUTES) * 60 <= SLACK_SECONDS:
        done_minutes = done_slots * SLOT_MINUTES
    begins: list[float] = [slot * SLOT_MINUTES for slot in range(done_slots)]
    begins += [done_minutes + slot * SLOT_MINUTES for slot in range(left_slots)]
    profile_w = tuple(
        round(energy_kwh(curve.profile_w, begin, begin + SLOT_MINUTES) * 1000 / SLOT_HOURS, 3)
        for begin in begins
    )
    return profile_w, done_slots


def _with_profile(base: Task, profile_w: Series, done_slots: int) -> Task:
    peak_w = base.peak_w if base.peak_w and base.peak_w > max(profile_w) else None
    return replace(base, profile_w=profile_w, done_slots=done_slots, peak_w=peak_w)


def _under_way(
    base: Task, curve: Curve, done_minutes: float, left_slots: int, start: datetime
) -> Task:
    """A task that the planner cannot move."""
    profile_w, done_slots = _rest(curve, done_minutes, left_slots)
    if not done_slots:
        profile_w, done_slots = (profile_w[0], *profile_w), 1
    task = Task(
        name=base.name,
        earliest=start,
        latest_end=max(base.latest_end or start, start + left_slots * SLOT),
        peak_w=base.peak_w,
        group=base.group,
        priority=base.priority,
    )
    return _with_profile(task, profile_w, done_slots)


def _charging(base: Task, car: Car, run: Run, left_kwh: float) -> Task:
    # Whole slots between the lowest and highest power must be able to add up to it.
    slots = max(1, whole_slots(left_kwh * 3_600_000 / car.max_w))
    slot_kwh = slots * SLOT_HOURS / 1000
    left_kwh = min(max(left_kwh, car.min_w * slot_kwh), car.max_w * slot_kwh)
    done_kwh = round(run.progress.energy_kwh, 3)
    return replace(
        base,
        energy_kwh=done_kwh + left_kwh,
        done_kwh=done_kwh,
        min_w=car.min_w,
        max_w=car.max_w,
    )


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
        after=task_name(other.appliance, first),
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
