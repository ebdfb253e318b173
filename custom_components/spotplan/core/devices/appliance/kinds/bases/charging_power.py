"""The power that a car charges at."""

from __future__ import annotations

import math

from .....slots import SLOT
from ...runs.dependencies import room_w
from ...runs.needs import EXTRA, is_urgent
from ...runs.settings import Car
from ...runs.state import Run
from ...runs.working_state import WorkingState


def needed_kwh(car: Car, run: Run) -> float:
    return car.energy_kwh if run.energy_kwh is None else run.energy_kwh


def off_plan_w(work: WorkingState, car: Car, run: Run) -> float:
    """All that the rest of the plan leaves it of the line now."""
    return stepped_w(car, room_w(work, run, work.now))


def wanted_w(work: WorkingState, car: Car, run: Run) -> float:
    """The power to charge at, but for the fuse guard."""
    if not work.context.standing.at(work.now) and (last_w := work.state.drive.power_w):
        # While there is no plan, as after a restart, it goes on as it was.
        return stepped_w(car, last_w)
    if run.forced or is_urgent(run, work.now):
        return off_plan_w(work, car, run)
    planned_w = work.context.planned_w(work.appliance, work.behaviour.task_suffix(run))
    planned_w = planned_w or work.context.planned_w(work.appliance, EXTRA)
    if not planned_w or _is_behind(work, car, run, stepped_w(car, planned_w)):
        return off_plan_w(work, car, run)
    return stepped_w(car, planned_w)


def _is_behind(work: WorkingState, car: Car, run: Run, power_w: float) -> bool:
    """From the window's last slot on no replan can make up for a cut, so the car must do so."""
    left, drive = run.latest_end - work.now, work.state.drive
    if left > SLOT or not run.has_deadline(car):
        return False
    # Once it hurries it goes on so, or it would change pace each time that it has caught up.
    raised = (drive.power_w or 0) > power_w and (drive.sent_at or work.now) >= run.latest_end - SLOT
    missing_kwh = needed_kwh(car, run) - run.progress.energy_kwh
    short = missing_kwh > 1.05 * power_w * left.total_seconds() / 3.6e6
    return short or raised or work.appliance.id in work.context.caps_w


def stepped_w(car: Car, power_w: float) -> float:
    """The highest power that the charger can be set to within that one, or else its lowest."""
    if power_w >= car.max_w:
        return car.max_w
    if car.watts_per_amp:
        power_w = math.floor(power_w / car.watts_per_amp + 0.01) * car.watts_per_amp
    return min(car.max_w, max(car.min_w, power_w))
