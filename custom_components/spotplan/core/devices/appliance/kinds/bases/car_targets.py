"""A car's level by a time. Its departures hold as well, so its run serves what is due first."""

from __future__ import annotations

from dataclasses import replace
from datetime import datetime, timedelta

from .....plan import Shortfall, sentence
from .....scenario import Task
from .....slots import SLOT, SLOT_HOURS
from ....active_plan import AFTERWARDS
from ....api import SetTarget
from ...runs import quiet
from ...runs.needs import boundary_from, whole_slots
from ...runs.schedule import deadline_from_now, ready_by
from ...runs.settings import Car
from ...runs.state import Run, RunFault
from ...runs.working_state import WorkingState
from .charger import LEVEL_STEP_PERCENT, SAG_PERCENT, level_of

# Of its full power, a car is trusted with this share between one deadline and the next.
SURE_SHARE = 0.7


def expire_target(work: WorkingState, car: Car) -> None:
    if not (target := work.state.target) or not work.reached(target.by):
        return
    level = counted_level(work, car)
    missed = level is not None and level < target.percent - SAG_PERCENT
    if missed and work.steers and not work.behaviour.is_away():
        label = f"{target.by.astimezone(work.context.zone):%Y-%m-%d %H:%M}"
        work.set(fault=RunFault(detail="below_target", label=label, at=work.now))
    work.set(target=None)


def out_of_reach(work: WorkingState, car: Car) -> Shortfall | None:
    """Where not even full power from now on would do. The plan has no task that could say so
    for a car that is away, that charges on whatever is planned, or whose mode is off.
    """
    target, level = work.state.target, counted_level(work, car)
    if not target or level is None or work.state.visit.guest:
        return None
    best, cause = level + _gain(car, target.by - work.now) / SURE_SHARE, ""
    limit = work.state.whereabouts.limit_percent
    why = None
    if car.mode == "off":
        best, cause, why = level, ": its mode is off", sentence("car_mode_off")
    elif limit and limit < min(best, target.percent):
        best, cause = max(level, limit), f": its own charge limit is {limit:g} %"
        why = sentence("car_limit", limit_percent=limit)
    elif work.behaviour.is_away():
        cause, why = ": it is not plugged in", sentence("car_unplugged")
    if best >= target.percent - LEVEL_STEP_PERCENT:
        return None
    name, by = work.appliance.name, target.by.astimezone(work.context.zone)
    said = sentence(
        "car_target", name=name, level_percent=best, by=by, target_percent=target.percent
    )
    return Shortfall(
        kind="target_level",
        name=name,
        message=f"{name} reaches at most {best:.0f} % by {by:%Y-%m-%d %H:%M}, "
        f"short of its target of {target.percent:g} %{cause}",
        amount=round((target.percent - best) / 100 * (car.capacity_kwh or 0.0), 1),
        unit="kWh",
        sentences=(said, why) if why else (said,),
    )


def with_overrun(work: WorkingState, car: Car, run: Run, task: Task) -> Task:
    """A car charges on past a target that is out of reach, so the plan must count on that."""
    if not (run.for_target and task.energy_kwh and task.earliest and task.latest_end):
        return task
    slots = whole_slots((task.energy_kwh - task.done_kwh) * 3_600_000 / car.max_w)
    end = quiet.first_finish(work, boundary_from(task.earliest), slots * SLOT)
    if end <= task.latest_end or not out_of_reach(work, car):
        return task
    # Any room to spare would be taken from the time before the target.
    energy_kwh = task.done_kwh + slots * SLOT_HOURS * car.max_w / 1000
    return replace(task, latest_end=end, energy_kwh=energy_kwh)


def usual_rest(work: WorkingState, car: Car, run: Run, base: Task) -> Task | None:
    """What the next departure needs beyond a lower, earlier target. It may be charged first."""
    level, state = work.state.level_percent, work.state
    if not (run.for_target and run.target_percent) or level is None:
        return None
    own_limit = state.own_limit_percent if state.own_limit_sure else None
    percent = min(car.target_percent, own_limit or 100) - max(level, run.target_percent)
    if car.mode != "plan" or run.forced or percent <= LEVEL_STEP_PERCENT:
        return None
    if (end := _usual_end(work, run)) is None or end <= (base.latest_end or end):
        return None
    task = work.behaviour.as_energy(run, base, percent * _kwh_per_percent(car))
    return task and replace(
        task,
        name=base.name + AFTERWARDS,
        latest_end=end,
        energy_kwh=(task.energy_kwh or 0.0) - task.done_kwh,
        done_kwh=0.0,
        on=False,
        minutes_in_state=None,
        starts_done=0,
        previous_start=None,
    )


def follow_target(work: WorkingState, car: Car) -> None:
    if work.behaviour.is_away() or work.state.visit.guest:
        return
    target, level = work.state.target if car.capacity_kwh else None, counted_level(work, car)
    if target and (limit := work.state.whereabouts.limit_percent):
        target = replace(target, percent=min(target.percent, limit))
    run = _present(work) or _open_next(work, car, target, level)
    # A run that is late stays with what it is late for.
    if not run or run.extra or run.fixed_amount or work.now >= run.latest_end:
        return
    reached = target and level is not None and level >= target.percent - LEVEL_STEP_PERCENT
    if target and (run.for_target or not reached) and not run.forced:
        _aim(work, car, run, target, level)
    elif not target and (run.for_target or run.target_percent):
        _as_usual(work, run, None)


def _present(work: WorkingState) -> Run | None:
    opened = (run for run in work.state.runs if run.earliest <= work.now)
    return work.state.active or next(opened, None)


def _last(work: WorkingState) -> Run | None:
    """The last run that has ended since the car was plugged in."""
    last, since = next(reversed(work.state.ended), None), work.state.ready_since
    return last if last and last.ended_at and last.ended_at >= (since or last.ended_at) else None


def counted_level(work: WorkingState, car: Car) -> float | None:
    """A level often comes late, so what has been charged since the last one is counted on top."""
    read, taken = level_of(work, car), work.state.level_percent
    run = _present(work) or _last(work)
    if taken is None or read not in (None, taken):
        return read
    since_kwh = run.progress.energy_kwh - (run.level_kwh or 0.0) if run else 0.0
    return taken + since_kwh / _kwh_per_percent(car) if car.capacity_kwh else None


def _kwh_per_percent(car: Car) -> float:
    return (car.capacity_kwh or 0.0) / 100 / car.efficiency


def _open_next(
    work: WorkingState, car: Car, target: SetTarget | None, level: float | None
) -> Run | None:
    """The target's run once the usual one is done, and the other way round."""
    last = _last(work)
    if level is None or (last and last.for_target and _was_stopped(last)):
        return None
    if target and level < target.percent - LEVEL_STEP_PERCENT:
        run = work.add_new("request", target.by, for_target=True)
    elif last and last.for_target and level < car.target_percent - LEVEL_STEP_PERCENT:
        run = work.add_new("device", deadline_from_now(work))
    else:
        return None
    taken = work.state.level_percent
    if taken is None or level_of(work, car) not in (None, taken):
        work.set(level_percent=None)
        return run
    # It goes on from the last level, with what the run before it has charged since.
    return work.change(run, energy_kwh=0.0, level_kwh=(taken - level) * _kwh_per_percent(car))


def _was_stopped(run: Run) -> bool:
    """By a person, a fault or the car itself, and not because it had got what it needed."""
    return run.state != "done" or (run.detail is not None and run.starts > 0)


def _aim(work: WorkingState, car: Car, run: Run, target: SetTarget, level: float | None) -> None:
    usual_end = _usual_end(work, run)
    if usual_end is None:
        end, percent = target.by, target.percent
    elif target.by <= usual_end + work.behaviour.margin:
        end = min(target.by, usual_end)
        percent = max(target.percent, car.target_percent - _gain(car, usual_end - end))
    elif level is None or level < car.target_percent - SAG_PERCENT * run.for_target:
        # What there is no time for after the departure cannot wait for it either.
        percent = target.percent - _gain(car, target.by - usual_end)
        _as_usual(work, run, percent if percent > car.target_percent else None)
        return
    else:
        end, percent = target.by, target.percent
    if (end, True) == (run.latest_end, run.fixed_end):
        work.change(run, target_percent=percent, for_target=True)
    else:
        aimed = replace(run, target_percent=percent, for_target=True)
        work.revise(replace(aimed, latest_end=end, fixed_end=True))


def _usual_end(work: WorkingState, run: Run) -> datetime | None:
    """When it is due but for the target. None where nobody has named a time, or wants it kept."""
    if run.fixed_end and not run.for_target:
        return run.latest_end
    last = _last(work)
    if last and not last.for_target and _was_stopped(last) and work.now < last.latest_end:
        return None
    times = (*work.behaviour.departures, ready_by(work.appliance, work.state))
    return deadline_from_now(work) if any(each is not None for each in times) else None


def _gain(car: Car, time: timedelta) -> float:
    """The per cent that it can surely be charged in that time."""
    return SURE_SHARE * car.max_w / 1000 * (time / timedelta(hours=1)) / _kwh_per_percent(car)


def _as_usual(work: WorkingState, run: Run, percent: float | None) -> None:
    if run.for_target and not run.forced:
        usual = replace(run, target_percent=percent, for_target=False, fixed_end=False)
        work.revise(replace(usual, latest_end=deadline_from_now(work)))
    else:
        work.change(run, target_percent=percent, for_target=False)
