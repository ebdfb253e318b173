"""What a run needs, and how much of that is left."""

from __future__ import annotations

import math
from dataclasses import replace
from datetime import datetime, timedelta

from ....forecast.profile import Curve, flat, stretched
from ....slots import SLOT, SLOT_MINUTES, slot_start
from .settings import TIMED, Appliance, Car, Kind
from .state import NO_PROGRAMME, ApplianceState, Run

SLOT_SECONDS = SLOT.total_seconds()
# Commands and readings take a moment. What is out by less than this is on time.
SLACK_SECONDS = 60.0
SLACK = timedelta(seconds=SLACK_SECONDS)
DAY = timedelta(days=1)
# Ends the name of the task for the part of a run that cannot wait.
AT_ONCE = ", at once"


def task_name(appliance: Appliance, run: Run) -> str:
    # Heating is planned as one task over the whole horizon, which each day's run follows.
    return appliance.name if appliance.kind is Kind.HEATING else f"{appliance.name} {run.label}"


def whole_slots(seconds: float) -> int:
    return max(0, math.ceil((seconds - SLACK_SECONDS) / SLOT_SECONDS))


def boundary_from(when: datetime) -> datetime:
    """The first boundary at or after that time."""
    start = slot_start(when)
    return start if start == when else start + SLOT


def usual_curve(appliance: Appliance, state: ApplianceState, programme: str | None) -> Curve:
    """The form's curve, improved by what has been learned."""
    given = appliance.curve
    learned = state.learned.get(programme or NO_PROGRAMME)
    if learned is None:
        return given
    curve = learned.curve
    peak_w = given.peak_w or curve.peak_w
    if appliance.kind in TIMED:
        return replace(flat(max(curve.profile_w), given.minutes), peak_w=peak_w)
    if learned.recordings and appliance.curve_is_fixed and not programme:
        curve = given
    elif learned.recordings and not appliance.ends_itself:
        # Here it is Spotplan that ends the run, so its length is nothing to learn.
        curve = curve if curve.minutes == given.minutes else stretched(curve, given.minutes)
    return curve if curve.peak_w == peak_w else replace(curve, peak_w=peak_w)


def curve_of(appliance: Appliance, state: ApplianceState, run: Run) -> Curve:
    """A run's curve; a car's is its time at full power."""
    if run.curve:
        return run.curve
    if car := appliance.car:
        minutes = needed_kwh(car, run) * 60_000 / car.max_w
        return Curve(profile_w=(car.max_w,), minutes=minutes, peak_w=appliance.curve.peak_w)
    curve = usual_curve(appliance, state, run.programme)
    if run.minutes:
        curve = stretched(curve, run.minutes)
    if not run.energy_kwh or not curve.energy_kwh:
        return curve
    scale = run.energy_kwh / curve.energy_kwh
    if appliance.kind in TIMED:
        return stretched(curve, curve.minutes * scale)
    return replace(curve, profile_w=tuple(round(w * scale, 1) for w in curve.profile_w))


def needed_kwh(car: Car, run: Run) -> float:
    return car.energy_kwh if run.energy_kwh is None else run.energy_kwh


def seconds_left(appliance: Appliance, state: ApplianceState, run: Run, now: datetime) -> float:
    """The running time still needed; below zero where a machine takes longer than expected."""
    if appliance.kind is Kind.HEATING:
        return (run.latest_end - now).total_seconds()
    if car := appliance.car:
        return (needed_kwh(car, run) - run.progress.energy_kwh) * 3_600_000 / car.max_w
    return curve_of(appliance, state, run).minutes * 60 - run.progress.seconds


def nominal_w(appliance: Appliance, state: ApplianceState, run: Run) -> float:
    """What it is taken to draw at this point of the run."""
    if appliance.car:
        return state.drive.power_w or appliance.car.max_w
    profile_w = curve_of(appliance, state, run).profile_w
    slot = int(run.progress.seconds / 60 / SLOT_MINUTES + 1e-6)
    return profile_w[min(slot, len(profile_w) - 1)]


def cannot_pause(appliance: Appliance, run: Run) -> bool:
    return run.under_way and not appliance.interruptible


def is_urgent(run: Run, now: datetime) -> bool:
    return run.urgent_until is not None and now < run.urgent_until
