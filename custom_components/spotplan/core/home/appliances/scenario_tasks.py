"""Open runs as the tasks of the next scenario."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import datetime, timedelta

from ...forecast.profile import Curve, energy_kwh, slots_for
from ...scenario import Series, Task
from ...slots import SLOT, SLOT_HOURS, SLOT_MINUTES, next_boundary
from ..moment import Moment
from .heating import heating_task
from .life import ON_THE_DOT
from .messages import ApplianceReading
from .needs import (
    SLACK_SECONDS,
    boundary_from,
    curve_of,
    is_urgent,
    nominal_w,
    task_name,
    whole_slots,
)
from .order import predecessor
from .settings import MACHINES, Appliance, Car, Kind
from .state import ApplianceState, Run
from .stepping import turn_now
from .turn import Turn


def tasks(
    appliances: Sequence[Appliance],
    states: Mapping[str, ApplianceState],
    readings: Mapping[str, ApplianceReading],
    moment: Moment,
    start: datetime,
    slots: int,
) -> tuple[Task, ...]:
    """What is running now is taken to go on until `start`, and what is not to stay off."""
    turns = {
        each.id: turn_now(each, states[each.id], readings.get(each.id, ApplianceReading()), moment)
        for each in appliances
    }
    found: dict[str, Task] = {}
    for turn in turns.values():
        for task in _tasks_of(turns, turn, start, slots):
            found[task.name] = task
    return tuple(_with_sound_order(task, found) for task in found.values())


def _tasks_of(turns: Mapping[str, Turn], turn: Turn, start: datetime, slots: int) -> Iterator[Task]:
    appliance = turn.appliance
    runs = [run for run in turn.state.runs if not run.held and run.earliest < start + slots * SLOT]
    runs += [run for run in turn.state.runs if run.state == "running" and run not in runs]
    runs.sort(key=lambda run: run.state != "running")
    # An appliance does one thing at a time.
    meet = any(
        a.under_way or (a.earliest < b.latest_end and b.earliest < a.latest_end)
        for index, a in enumerate(runs)
        for b in runs[index + 1 :]
        if b.earliest < start + max(turn.time_left(a), a.latest_end - start) + SLOT
        and a.latest_end != b.earliest
    )
    group = appliance.group or (f"{appliance.name} itself" if meet else None)
    last: Task | None = None
    for run in runs:
        base = _base(turn, run, start, group, first=last is None)
        for task in _parts(turn, run, base, start, slots):
            if run.unstarted and appliance.after:
                task = _after_other(turns, turn, run, task, start)
            if last and appliance.pause_spans_runs and not task.after and run.origin == "schedule":
                task = _after_last(task, last)
            last = task
            yield task


def _base(turn: Turn, run: Run, start: datetime, group: str | None, *, first: bool) -> Task:
    """All of a task but its amount."""
    appliance, state, now = turn.appliance, turn.state, turn.now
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
        value_per_kwh=appliance.value_per_kwh,
        only_surplus=appliance.only_surplus,
        previous_start=run.announced if run.unstarted and not running else None,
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
        minutes_in_state=_minutes_in_state(turn, running, start) if carries_state else None,
        starts_done=run.starts,
    )


def _minutes_in_state(turn: Turn, running: bool, start: datetime) -> float:
    state = turn.state
    if state.since is None or state.on != running:
        return 0.0
    minutes = float(round(max(0.0, (start - state.since).total_seconds() / 60)))
    # A pause that is already too long is no reason to call the task impossible.
    return minutes if running else min(minutes, turn.appliance.max_off_minutes or math.inf)


def _parts(turn: Turn, run: Run, base: Task, start: datetime, slots: int) -> Iterator[Task]:
    appliance = turn.appliance
    running = run.state == "running"
    urgent_slots = 0
    if running and run.urgent_until and is_urgent(run, start):
        urgent_slots = whole_slots((run.urgent_until - start).total_seconds())
    if appliance.kind is Kind.HEATING:
        held = whole_slots((run.latest_end - start).total_seconds()) if run.forced else urgent_slots
        yield _heating(turn, base, start, slots, held)
        return

    ahead_seconds = (start - turn.now).total_seconds() if running else 0.0
    curve = curve_of(appliance, turn.state, run)
    if car := appliance.car:
        ahead_seconds *= nominal_w(appliance, turn.state, run) / car.max_w
    left_seconds = turn.seconds_left(run) - ahead_seconds
    if running and not run.assumed and (appliance.kind in MACHINES or appliance.follows_power):
        # Past its usual length, and still at it: it is expected to need one more slot.
        left_seconds = left_seconds if turn.seconds_left(run) > 0 else SLOT.total_seconds()
    left_slots = whole_slots(left_seconds) if run.under_way else slots_for(left_seconds / 60)
    if not left_slots or left_seconds <= 0:
        return
    done_minutes = max(0.0, curve.minutes - left_seconds / 60)
    if running and (run.forced or not appliance.interruptible or urgent_slots >= left_slots):
        yield _under_way(base, curve, done_minutes, left_slots, start)
        return
    if urgent_slots:
        at_once = replace(base, name=f"{base.name}, at once", group=None)
        yield _under_way(at_once, curve, done_minutes, urgent_slots, start)
        done_minutes += urgent_slots * SLOT_MINUTES
        left_slots -= urgent_slots
        left_seconds -= urgent_slots * SLOT.total_seconds()
        earliest = start + urgent_slots * SLOT
        latest_end = max(base.latest_end or earliest, earliest + SLOT)
        base = replace(base, earliest=earliest, latest_end=latest_end, on=False)
        base = replace(base, minutes_in_state=None, min_off_minutes=None, max_starts=None)
    if run.requested and appliance.interruptible and run.latest_end <= start:
        base = replace(base, latest_end=boundary_from(base.earliest or start) + left_slots * SLOT)
    if car:
        yield _charging(base, car, run, left_seconds)
    else:
        profile_w, done_slots = _rest(curve, done_minutes, left_slots)
        yield _with_profile(base, profile_w, done_slots)


def _heating(turn: Turn, base: Task, start: datetime, slots: int, held_slots: int) -> Task:
    if held_slots and base.on:
        # The planner keeps it on by what is left of its recovery time, so that is wound back.
        recovery = base.min_on_minutes or 0
        in_state = min(base.minutes_in_state or 0, max(0, recovery - held_slots * SLOT_MINUTES))
        base = replace(base, minutes_in_state=in_state)
    skipped = (boundary_from(base.earliest or start) - start) // SLOT
    return heating_task(turn, base, start + skipped * SLOT, max(1, slots - skipped), held_slots)


def _rest(curve: Curve, done_minutes: float, left_slots: int) -> tuple[Series, int]:
    """The profile, with what is left of it moved onto the slots, and how many slots are done."""
    done_slots = math.ceil((done_minutes * 60 - SLACK_SECONDS) / SLOT.total_seconds())
    done_slots = max(0, done_slots)
    if abs(done_minutes - done_slots * SLOT_MINUTES) * 60 <= SLACK_SECONDS:
        done_minutes = done_slots * SLOT_MINUTES
    begins = [slot * SLOT_MINUTES for slot in range(done_slots)]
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


def _charging(base: Task, car: Car, run: Run, left_seconds: float) -> Task:
    left_kwh = max(left_seconds * car.max_w / 3_600_000, car.min_w * SLOT_HOURS / 1000)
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


def _after_other(
    turns: Mapping[str, Turn], turn: Turn, run: Run, task: Task, start: datetime
) -> Task:
    found = predecessor(turns, turn, run)
    if not found or task.earliest is None or task.latest_end is None:
        return task
    other, first = found
    gap_minutes = turn.appliance.max_gap_minutes
    ends = first.ended_at if first.state == "done" else None
    if first.state == "running" and turn.now + other.time_left(first) <= start:
        ends = start
    if ends and gap_minutes is not None and not turn.appliance.interruptible:
        last_start = ends + timedelta(minutes=gap_minutes)
        if run.earliest <= last_start:
            last_start = max(last_start, boundary_from(task.earliest))
            latest_end = min(task.latest_end, last_start + len(task.profile_w) * SLOT)
            task = replace(task, latest_end=latest_end)
    if not first.open:
        return task
    earliest = min(max(task.earliest, first.earliest), task.latest_end - SLOT)
    return replace(
        task,
        earliest=max(earliest, task.earliest),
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
    while name in found and name not in seen:
        seen.add(name)
        name = found[name].after
    if task.after is None or (task.after in found and name != task.name):
        return task
    return replace(task, after=None, max_gap_minutes=None)
