"""A car that someone else schedules: it has no runs, and is a load in the plan."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime, timedelta

from .....slots import SLOT, SLOT_HOURS, next_boundary, slot_start
from ...runs.car_reading import is_scheduled_elsewhere
from ...runs.charger_state import Dispatch, External, FixedLoad
from ...runs.needs import boundary_from
from ...runs.settings import Car
from ...runs.working_state import WorkingState
from .charger import is_plugged, level_of

# A car that takes nothing for this long in a dispatch is not counted on until it does.
IDLE_AFTER = timedelta(minutes=10)
FULL_WITHIN_PERCENT = 1


def watch_external(work: WorkingState, car: Car) -> bool:
    """Returns whether someone else has the car."""
    if not is_scheduled_elsewhere(work.appliance, work.state):
        if work.state.external:
            # It is Spotplan's again, as if it had just been plugged in.
            work.set(external=None, ready_since=None, level_percent=None)
            work.replan = True
        return False
    for run in work.state.runs:
        work.end(run, "done" if run.starts else "skipped", "scheduled_elsewhere")
    if car.senses_plug and (plugged := is_plugged(work)) is not None:
        work.set(ready_since=(work.state.ready_since or work.now) if plugged else None)
    old = work.state.external or External()
    new = _with_quiet(work, replace(old, flowing=_is_flowing(work, car)))
    work.set(external=new)
    coming = _counted_on(work, car)
    new = replace(new, expected=tuple((each.start, each.end) for each in coming))
    work.set(external=new)
    if (new.expected, new.flowing) != (old.expected, old.flowing):
        work.replan = True
        # A battery may be on hold in this slot for a charge that is not coming.
        due = any(_covers(each, work.now) for each in coming)
        work.plan_now |= _is_in_plan(work) and not (new.flowing or due)
    return True


def _is_flowing(work: WorkingState, car: Car) -> bool:
    """Measured; without a power reading, as the schedule says."""
    if (power_w := work.reading.power_w) is not None:
        return power_w > work.appliance.threshold_w
    return any(_covers(each, work.now) for each in _counted_on(work, car))


def _with_quiet(work: WorkingState, external: External) -> External:
    if work.behaviour.is_away() or (external.flowing and work.reading.power_w is not None):
        return replace(external, quiet_since=None, full=False)
    due = any(each.end and _covers(each, work.now) for each in work.reading.dispatches)
    if work.reading.power_w is None or not due:
        return replace(external, quiet_since=None)
    since = min(external.quiet_since or work.now, work.now)
    full = external.full or work.reached(since + IDLE_AFTER)
    return replace(external, quiet_since=since, full=full)


def _covers(dispatch: Dispatch, when: datetime) -> bool:
    return dispatch.start <= when and (dispatch.end is None or when < dispatch.end)


def _is_in_plan(work: WorkingState) -> bool:
    found = work.context.standing.at(work.now)
    if not found:
        return False
    prefix = found[0].name_of(work.appliance.id, work.appliance.name) + " "
    return any(
        name.startswith(prefix) and name[len(prefix) :][:1].isdigit() and task.power_w[found[1]]
        for name, task in found[0].tasks.items()
    )


def _room_kwh(work: WorkingState, car: Car) -> float | None:
    """The other's target is not known, so this is up to the car's own limit."""
    if (level := level_of(work, car)) is None:
        return None
    missing = (work.state.whereabouts.limit_percent or 100) - level
    room_kwh = missing / 100 * (car.capacity_kwh or 0) / car.efficiency
    return room_kwh if missing > FULL_WITHIN_PERCENT else 0.0


def _counted_on(work: WorkingState, car: Car) -> list[Dispatch]:
    full = (work.state.external and work.state.external.full) or _room_kwh(work, car) == 0
    if full or work.behaviour.is_away():
        return []
    coming = (each for each in work.reading.dispatches if not each.end or each.end > work.now)
    return sorted(coming, key=lambda each: each.start)


def loads(work: WorkingState, car: Car) -> Iterator[FixedLoad]:
    """When it is expected to charge from now on, and at what power."""
    if not (external := work.state.external):
        return
    room_kwh, free_from = _room_kwh(work, car), slot_start(work.now)
    dispatches = _counted_on(work, car)
    if external.flowing and not any(_covers(each, work.now) for each in dispatches):
        # Nothing says how long this goes on.
        end = next_boundary(work.now) + SLOT
        yield FixedLoad(free_from, end, min(car.max_w, work.reading.power_w or car.max_w))
        free_from = end
    left_kwh = math.inf if room_kwh is None else room_kwh
    for each in dispatches:
        start, power_w = max(slot_start(each.start), free_from), car.max_w
        if each.end and each.energy_kwh:
            hours = (boundary_from(each.end) - slot_start(each.start)) / timedelta(hours=1)
            power_w = min(power_w, each.energy_kwh * 1000 / hours)
        # Where neither an end nor the level is known, it takes its usual energy.
        most_kwh = car.energy_kwh if room_kwh is None and not each.end else left_kwh
        slots = most_kwh * 1000 / power_w / SLOT_HOURS
        if each.end:
            slots = min(slots, (boundary_from(each.end) - start) / SLOT)
        if slots > 0:
            free_from = start + math.ceil(slots) * SLOT
            left_kwh -= math.ceil(slots) * SLOT_HOURS * power_w / 1000
            yield FixedLoad(start, free_from, power_w)
