"""A car: plugging in is the request, and its level says how much it needs."""

from __future__ import annotations

import math
from datetime import timedelta

from ....slots import SLOT
from ..runs.dependencies import room_w
from ..runs.needs import is_urgent, needed_kwh, task_name
from ..runs.power_watch import WORK, quiet_for, quiet_since
from ..runs.schedule import deadline_from_now
from ..runs.settings import Car
from ..runs.state import Run
from ..runs.working_state import Turn

# A car that takes nothing for this long is full.
FULL_AFTER = timedelta(minutes=10)
# No car's own charge limit can be set lower, so below it a car that takes nothing is not full.
LOWEST_LIMIT_PERCENT = 50
# A car that is still plugged in is charged again if it is this far below its target.
SAG_PERCENT = 5
RETRY_AFTER = timedelta(minutes=30)


def is_away(turn: Turn) -> bool:
    car = turn.appliance.car
    return car is not None and car.senses_plug and not turn.state.ready_since


def watch_car(turn: Turn, car: Car) -> None:
    plugged, level = turn.reading.plugged, turn.reading.level_percent
    if not car.capacity_kwh or level is None or not 0 < level <= 100:
        # Cars that are asleep are often read as empty.
        level = None
    arrived = bool(plugged) and not turn.state.ready_since
    if plugged is False and turn.state.ready_since:
        _unplugged(turn)
    elif arrived:
        turn.set(ready_since=turn.now)
    if arrived or (not turn.state.runs and _has_sagged(turn, car, level)):
        _ask_for_charge(turn)
    elif not turn.state.runs and not is_away(turn):
        _try_again(turn, car)
    if not turn.state.runs or is_away(turn):
        return
    run = turn.state.active or turn.state.runs[0]
    if level is not None and (level != turn.state.level_percent or run.energy_kwh is None):
        run = _take_level(turn, car, run, level)
    if run.state == "running" and quiet_for(turn, run, FULL_AFTER):
        _end_quiet(turn, car, run, level)


def _end_quiet(turn: Turn, car: Car, run: Run, level: float | None) -> None:
    """A car that stops by itself is full. One that never begins may be asleep, or blocked."""
    own_limit = turn.state.own_limit_percent
    if (quiet_since(turn, run) or turn.now) - (run.on_since or turn.now) >= WORK:
        turn.set(own_limit_percent=level or own_limit)
    elif level is not None:
        full = min(car.target_percent, own_limit or 100) - SAG_PERCENT
        if level < max(LOWEST_LIMIT_PERCENT, full):
            turn.end(run, "failed", "no_draw")
            return
    turn.end(run, "done", "full")


def _try_again(turn: Turn, car: Car) -> None:
    """One failure in the night should not leave the car empty in the morning."""
    last = turn.state.ended[-1] if turn.state.ended else None
    if not (last and last.ended_at and last.state == "failed" and last.requested):
        return
    if turn.now < last.latest_end and turn.reached(last.ended_at + RETRY_AFTER):
        left_kwh = needed_kwh(car, last) - last.progress.energy_kwh
        turn.add_new(
            last.origin, last.latest_end, energy_kwh=left_kwh, fixed_amount=last.fixed_amount
        )
        turn.set(level_percent=None)


def _ask_for_charge(turn: Turn) -> None:
    """A request for a later day does not get the car ready for its next departure."""
    latest_end = deadline_from_now(turn)
    if not any(run.earliest < latest_end for run in turn.state.runs):
        turn.add_new("device", latest_end)
        turn.set(level_percent=None)


def _unplugged(turn: Turn) -> None:
    for run in turn.state.runs:
        if run.under_way:
            turn.end(run, "done", "unplugged")
        elif run.earliest <= turn.now:
            turn.end(run, "skipped", "unplugged")
    turn.set(ready_since=None, left_on=False, ready_by=None, level_percent=None)


def _has_sagged(turn: Turn, car: Car, level: float | None) -> bool:
    if not turn.state.ready_since or level is None or level > car.target_percent - SAG_PERCENT:
        return False
    last = turn.state.ended[-1] if turn.state.ended else None
    if last is None or last.latest_end + 4 * SLOT < turn.now:
        return True
    # A level often comes late: the last run may have gone by the one from before the trip.
    by_count = last.detail is None or not last.starts
    is_new = level != turn.state.level_percent
    return last.state == "done" and by_count and is_new and not last.fixed_amount


def _take_level(turn: Turn, car: Car, run: Run, level: float) -> Run:
    """A level holds when it is new; until the next, the energy since then is counted on top."""

    def kwh_to(percent: float) -> float:
        return max(0.0, percent - level) / 100 * (car.capacity_kwh or 0) / car.efficiency

    turn.replan |= turn.state.level_percent is None
    own_limit = turn.state.own_limit_percent
    turn.set(level_percent=level, own_limit_percent=own_limit and max(own_limit, level))
    if not run.fixed_amount:
        run = turn.change(run, energy_kwh=run.progress.energy_kwh + kwh_to(car.target_percent))
    power_w = stepped_w(car, min(car.max_w, room_w(turn, run, turn.now)))
    urgent_hours = kwh_to(min(car.minimum_percent, car.target_percent)) * 1000 / power_w
    until = turn.now + timedelta(hours=urgent_hours) if urgent_hours else None
    turn.replan |= is_urgent(run, turn.now) != (until is not None)
    return turn.change(run, urgent_until=until)


def wanted_w(turn: Turn, car: Car, run: Run) -> float:
    """The power to charge at, but for the fuse guard."""
    standing = turn.moment.standing
    off_plan_w = stepped_w(car, min(car.max_w, room_w(turn, run, turn.now)))
    if not standing.at(turn.now) and (last_w := turn.state.drive.power_w):
        # While there is no plan, as after a restart, it goes on as it was.
        return stepped_w(car, last_w)
    if run.forced or is_urgent(run, turn.now):
        return off_plan_w
    planned_w = standing.task_power_w(task_name(turn.appliance, run), turn.now)
    if not planned_w or _is_behind(turn, car, run, stepped_w(car, planned_w)):
        return off_plan_w
    return stepped_w(car, planned_w)


def _is_behind(turn: Turn, car: Car, run: Run, power_w: float) -> bool:
    """In the window's last slot no replan can make up for a cut, so the car must do so itself."""
    left = run.latest_end - turn.now
    missing_kwh = needed_kwh(car, run) - run.progress.energy_kwh
    given_kwh = power_w * left.total_seconds() / 3.6e6
    return timedelta() < left <= SLOT and missing_kwh > 1.05 * given_kwh


def stepped_w(car: Car, power_w: float) -> float:
    """The highest power that the charger can be set to within that one, or else its lowest."""
    if car.watts_per_amp:
        power_w = math.floor(power_w / car.watts_per_amp + 0.01) * car.watts_per_amp
    return min(car.max_w, max(car.min_w, power_w))
