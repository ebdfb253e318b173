"""What is left of a run, as the amounts of its tasks."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime

from ....forecast.profile import Curve, energy_kwh, slots_for
from ....scenario import Series, Task
from ....slots import SLOT, SLOT_HOURS, SLOT_MINUTES
from . import quiet
from .needs import AT_ONCE, SLACK_SECONDS, SLOT_SECONDS, boundary_from, whole_slots
from .state import Run
from .working_state import WorkingState


def parts(work: WorkingState, run: Run, base: Task, start: datetime) -> Iterator[Task]:
    """A run's task; two where a part of it cannot wait."""
    curve, seconds = work.behaviour.left_at(run, start)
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
    if run.requested and work.appliance.interruptible and run.latest_end <= start:
        opens = boundary_from(base.earliest or start)
        base = replace(base, latest_end=quiet.first_finish(work, opens, left_slots * SLOT))
    as_energy = work.behaviour.as_energy(run, base, seconds * curve.profile_w[0] / 3_600_000)
    yield as_energy or _with_profile(base, *_rest(curve, done_minutes, left_slots))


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
