"""A car's runs: plugging in is the request, and its level says how much it needs."""

from __future__ import annotations

from dataclasses import replace
from datetime import timedelta

from .....forecast.profile import Curve
from .....slots import SLOT
from ....belief import Belief, has_lasted
from ...runs.needs import is_urgent
from ...runs.power_watch import WORK, drawing_for, quiet_for, quiet_since
from ...runs.progress import mean_price
from ...runs.quiet import first_finish
from ...runs.schedule import deadline_from_now
from ...runs.settings import Car
from ...runs.state import Run, RunFault
from ...runs.working_state import WorkingState
from .car_targets import expire_target, follow_target
from .charger import (
    LEVEL_STEP_PERCENT,
    is_plugged,
    level_of,
    watch_power_sensor,
)
from .charger import SAG_PERCENT as SAG_PERCENT
from .charging_power import needed_kwh, off_plan_w
from .external import watch_external

# A car that takes nothing for this long is full.
FULL_AFTER = timedelta(minutes=10)
# No car's own charge limit can be set lower, so below it a car that takes nothing is not full.
LOWEST_LIMIT_PERCENT = 50
RETRY_AFTER = timedelta(minutes=30)
# A car is offered this much above its own limit, which shows when that has been raised.
PAST_LIMIT_PERCENT = 2
RESUMED = timedelta(seconds=30)
# For this long after plugging in, the level that is shown may be the one from before the trip.
LEVEL_LATE_BY = timedelta(minutes=30)


def watch_car(work: WorkingState, car: Car) -> None:
    if work.state.visit.swapped:
        _unplugged(work, car)
        work.set(visit=replace(work.state.visit, swapped=False), level=Belief())
    expire_target(work, car)
    if watch_external(work, car):
        return
    plugged, level = is_plugged(work) if car.senses_plug else None, level_of(work, car)
    _report_if_short(work, car)
    if work.reading.plugged is False and work.state.ready_since and not work.state.runs:
        work.set(ready_by=None)
    arrived = bool(plugged) and not work.state.ready_since
    if plugged is False and work.state.ready_since:
        _unplugged(work, car)
    elif arrived:
        work.set(ready_since=work.now)
    watch_power_sensor(work, level)
    if level and level > (work.state.own_limit_percent or 100) + LEVEL_STEP_PERCENT:
        work.set(own_limit_percent=None, own_limit_sure=False)
    wants_more = _target_was_raised(work, car, level)
    if arrived or (not work.state.runs and (wants_more or _has_sagged(work, car, level))):
        _ask_for_charge(work)
    elif not work.state.runs and not work.behaviour.is_away():
        _try_again(work, car)
    follow_target(work, car)
    if work.state.runs and not work.behaviour.is_away():
        _watch_run(work, car, work.state.active or work.state.runs[0], level)


def _watch_run(work: WorkingState, car: Car, run: Run, level: float | None) -> None:
    if run.target_percent:
        car = replace(car, target_percent=run.target_percent)
    if run.extra:
        car = replace(car, target_percent=car.cheap_percent or car.target_percent)
    if work.state.own_limit_sure and work.state.own_limit_percent:
        most = work.state.own_limit_percent + PAST_LIMIT_PERCENT
        car = replace(car, target_percent=min(car.target_percent, most))
    if level is not None and (level != work.state.level_percent or run.energy_kwh is None):
        run = _take_level(work, car, run, level, run.progress.energy_kwh)
    else:
        run = _follow_settings(work, car, run)
    rose_at = work.state.level.changed_at
    rising = rose_at and not has_lasted(rose_at, work.now, FULL_AFTER)
    if run.state == "running" and quiet_for(work, run, FULL_AFTER) and not rising:
        _end_quiet(work, car, run, level)


def _end_quiet(work: WorkingState, car: Car, run: Run, level: float | None) -> None:
    """A car that stops by itself is full. One that never begins may be asleep, or blocked."""
    if level is not None:
        own_limit = work.state.own_limit_percent
        stopped = (quiet_since(work, run) or work.now) - (run.on_since or work.now) >= WORK
        full = min(car.target_percent, own_limit or 100) - SAG_PERCENT
        if not run.extra and level < (
            min(LOWEST_LIMIT_PERCENT, full) if stopped else max(LOWEST_LIMIT_PERCENT, full)
        ):
            work.end(run, "failed", "no_draw")
            return
        if stopped:
            again = own_limit is not None and abs(level - own_limit) <= LEVEL_STEP_PERCENT
            work.set(own_limit_percent=level, own_limit_sure=again)
    work.end(run, "done", "full")


def may_take_more(work: WorkingState, car: Car) -> bool:
    """A car that has stopped short may only be resting, so its charger stays on until it is due."""
    last = work.state.ended[-1] if work.state.ended else None
    if work.state.runs or not (last and last.starts and last.detail == "full"):
        return False
    level, since = level_of(work, car), work.state.ready_since
    short = level is None or level < car.target_percent - LEVEL_STEP_PERCENT
    same_car = not (since and last.ended_at) or since < last.ended_at
    return short and same_car and not work.reached(last.latest_end)


def _try_again(work: WorkingState, car: Car) -> None:
    """One failure in the night should not leave the car empty in the morning."""
    last = work.state.ended[-1] if work.state.ended else None
    if not (last and last.ended_at and last.requested and work.now < last.latest_end):
        return
    if last.state == "failed":
        again = work.reached(last.ended_at + RETRY_AFTER)
    else:
        again = may_take_more(work, car) and (drawing_for(work, RESUMED) or work.state.power_stuck)
    if again and (left_kwh := needed_kwh(car, last) - last.progress.energy_kwh) > 0:
        work.add_new(
            last.origin,
            last.latest_end,
            energy_kwh=left_kwh,
            fixed_amount=last.fixed_amount,
            fixed_end=last.fixed_end,
        )
        work.set(level_percent=None)


def _has_missed_target(work: WorkingState, car: Car, run: Run) -> bool:
    """Whether its time is up with more than a little still to go."""
    left_kwh = needed_kwh(car, run) - run.progress.energy_kwh
    little_kwh = SAG_PERCENT / 100 * (car.capacity_kwh or car.energy_kwh)
    asked = work.steers and run.requested and not (run.held or run.assumed)
    # Whoever plugs in at the last moment knows that there is no time.
    had_time = run.latest_end - run.earliest > RETRY_AFTER
    asked = asked and run.has_deadline(car)
    return asked and had_time and left_kwh > little_kwh and work.now >= run.latest_end


def _report_if_short(work: WorkingState, car: Car) -> None:
    for run in () if work.behaviour.is_away() or work.state.fault else work.state.runs:
        departure = run.latest_end + work.behaviour.margin
        if _has_missed_target(work, car, run) and work.reached(departure):
            work.set(fault=RunFault(detail="below_target", label=run.label, at=work.now))


def _ask_for_charge(work: WorkingState) -> None:
    """A request for a later day does not get the car ready for its next departure."""
    latest_end = deadline_from_now(work)
    if not any(run.earliest < latest_end for run in work.state.runs):
        work.add_new("device", latest_end)
        work.set(level_percent=None)


def _unplugged(work: WorkingState, car: Car) -> None:
    for run in work.state.runs:
        if _has_missed_target(work, car, run):
            work.end(run, "failed", "below_target")
        elif run.under_way:
            # To leave puts no earlier failure right.
            fault = work.state.fault
            work.end(run, "done", "unplugged")
            work.set(fault=fault)
        elif run.earliest <= work.now:
            work.end(run, "skipped", "unplugged")
    work.set(ready_since=None, left_on=False, ready_by=None, level_percent=None)


def _has_sagged(work: WorkingState, car: Car, level: float | None) -> bool:
    if not work.state.ready_since or level is None or level > car.target_percent - SAG_PERCENT:
        return False
    last = work.state.ended[-1] if work.state.ended else None
    if last is None or last.latest_end + 4 * SLOT < work.now:
        return True
    # A level often comes late: the last run may have gone by the one from before the trip.
    by_count = last.detail is None or not last.starts
    is_new = level != work.state.level_percent
    return last.state == "done" and by_count and is_new and not last.fixed_amount


def _target_was_raised(work: WorkingState, car: Car, level: float | None) -> bool:
    """Whether a car whose charge is done is now to have more. It takes a level to tell."""
    if level is None:
        return False
    before, ended = work.state.target_percent, work.state.ended
    work.set(target_percent=car.target_percent)
    done = bool(work.state.ready_since and ended) and ended[-1].state == "done"
    return done and before is not None and max(before, level) < car.target_percent


def kwh_between(car: Car, level: float, percent: float) -> float:
    return max(0.0, percent - level) / 100 * (car.capacity_kwh or 0) / car.efficiency


def _follow_settings(work: WorkingState, car: Car, run: Run) -> Run:
    """Works the last level out again where the target, the minimum or the capacity has changed."""
    level = work.state.level_percent
    if level is None or run.energy_kwh is None:
        return run
    if not car.capacity_kwh:
        work.set(level_percent=None)
        work.replan = True
        energy_kwh = run.energy_kwh if run.fixed_amount else None
        return work.change(run, energy_kwh=energy_kwh, urgent_until=None)
    target_kwh = kwh_between(car, level, car.target_percent)
    level_kwh = run.level_kwh
    if level_kwh is None:
        level_kwh = min(max(0.0, run.energy_kwh - target_kwh), run.progress.energy_kwh)
    same_target = run.fixed_amount or run.energy_kwh == level_kwh + target_kwh
    if same_target and run.urgent_kwh == _urgent_kwh(car, level):
        return run
    work.replan = True
    return _take_level(work, car, run, level, level_kwh)


def _urgent_kwh(car: Car, level: float) -> float:
    return kwh_between(car, level, min(car.minimum_percent, car.target_percent))


def _with_energy(work: WorkingState, car: Car, run: Run, energy_kwh: float, *, asked: bool) -> Run:
    """Unplanned, another amount would have taken other hours."""
    price, before_kwh, was = run.unplanned_price, needed_kwh(car, run), run.energy_kwh
    run = work.change(run, energy_kwh=energy_kwh)
    if price is None or energy_kwh == was:
        return run
    if run.unstarted and work.now - run.earliest <= LEVEL_LATE_BY:
        return work.change(run, unplanned_price=work.behaviour.unplanned_price(run))
    # New levels move the amount to and fro by their rounding.
    if not asked or not (more_kwh := energy_kwh - before_kwh) or energy_kwh <= 0:
        return run
    # What is added or taken off is the end of the charge.
    kept = timedelta(hours=min(before_kwh, energy_kwh) * 1000 / car.max_w)
    start = first_finish(work, run.earliest, kept)
    if more_kwh < 0 and start < work.now:
        # The prices of the past are not kept.
        return run
    more = Curve(profile_w=(car.max_w,), minutes=abs(more_kwh) * 60_000 / car.max_w)
    if (more_price := mean_price(work.context, more, max(work.now, start))) is None:
        return run
    price = (price * before_kwh + more_price * more_kwh) / energy_kwh
    return work.change(run, unplanned_price=price)


def _take_level(work: WorkingState, car: Car, run: Run, level: float, level_kwh: float) -> Run:
    """A level holds when it is new; until the next, the energy since then is counted on top."""
    work.replan |= work.state.level_percent is None
    asked = level == work.state.level_percent
    work.set(level_percent=level)
    if not run.fixed_amount:
        energy_kwh = level_kwh + kwh_between(car, level, car.target_percent)
        run = _with_energy(work, car, run, energy_kwh, asked=asked)
    power_w = off_plan_w(work, car, run)
    urgent_kwh = _urgent_kwh(car, level)
    urgent_hours = (urgent_kwh - (run.progress.energy_kwh - level_kwh)) * 1000 / power_w
    until = work.now + timedelta(hours=urgent_hours) if urgent_hours > 0 else None
    work.replan |= is_urgent(run, work.now) != (until is not None)
    return work.change(run, urgent_until=until, level_kwh=level_kwh, urgent_kwh=urgent_kwh)
