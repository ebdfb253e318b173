"""One phase or three: the powers of each, and whether the measured power bears a switch out."""

from __future__ import annotations

import math
from dataclasses import replace
from datetime import timedelta
from functools import lru_cache

from ...runs.following_state import Phasing
from ...runs.settings import Car
from ...runs.working_state import WorkingState

# Grid codes allow no more imbalance. It also keeps every power on one phase below those on three.
MOST_ON_ONE_A = 16
# The charger pauses for a switch, and the car starts anew.
SWITCH_TAKES = timedelta(minutes=3)
RAMPED_UP = timedelta(minutes=1)


def with_least_current(car: Car) -> Car:
    if not car.watts_per_amp or car.min_current_a * car.watts_per_amp <= car.min_w:
        return car
    return replace(car, min_w=min(car.max_w, math.ceil(car.min_current_a) * car.watts_per_amp))


def on_phases(charger: Car, phases: int | None) -> Car:
    """A charger whose powers are those on three phases, as it is on that many."""
    return _on_one(charger) if phases == 1 else charger


# A step asks for these many times.
@lru_cache(maxsize=32)
def _on_one(charger: Car, *, up_to_three: bool = False) -> Car:
    volts = charger.watts_per_amp and charger.watts_per_amp / 3
    max_w = min(charger.max_w / 3, MOST_ON_ONE_A * (volts or math.inf))
    min_w, max_w = min(charger.min_w / 3, max_w), charger.max_w if up_to_three else max_w
    return replace(charger, min_w=min_w, max_w=max_w, watts_per_amp=volts)


def allowed(work: WorkingState, charger: Car) -> tuple[int, ...]:
    """The phases that it may be set to; none where they are not Spotplan's."""
    if not (charger.switches_phases and work.appliance.metered):
        return ()
    run, told = work.state.active, work.state.drive.phases
    if run and run.current_stuck:
        return (told,) if told else ()
    if stuck_on := work.state.phasing.stuck_on:
        return (stuck_on,)
    if told and work.state.power_ceiling.under(math.inf) < charger.min_w:
        # The car uses one phase anyway, so a switch to three would seem to have failed.
        return (told,)
    # Without a power reading no switch could be checked, and three phases meet any deadline.
    return (3,) if work.state.power_stuck else (1, 3)


def to_plan_with(work: WorkingState, charger: Car) -> Car:
    """From its lowest power on any phases to its highest."""
    choices = allowed(work, charger)
    return _on_one(charger, up_to_three=3 in choices) if 1 in choices else charger


def for_power(work: WorkingState, charger: Car, power_w: float, room_w: float) -> int | None:
    """The phases for a planned power. A little more power is better than a switch."""
    choices, told = allowed(work, charger), work.state.drive.phases
    if len(choices) < 2:
        return next(iter(choices), None)
    if told and work.appliance.id in work.context.caps_w:
        # The guard has reckoned with the load on the phases that it is on.
        return told
    if power_w >= charger.min_w:
        return 3
    stays = told != 1 and charger.min_w <= room_w and not work.behaviour.is_optional()
    return 3 if stays else 1


def watch_phases(work: WorkingState) -> None:
    state, seen_w = work.state, work.reading.power_w
    phasing, drive, run = state.phasing, state.drive, state.active
    if work.behaviour.is_away():
        work.set(phasing=Phasing())
        return
    if not (run and run.on_since and drive.on and drive.power_w and drive.sent_at):
        return
    if seen_w is None or not drive.confirmed or not work.now >= drive.sent_at + RAMPED_UP:
        return
    drawn = seen_w / drive.power_w
    if not phasing.unproved:
        if seen_w > work.appliance.threshold_w and work.now >= run.on_since + SWITCH_TAKES:
            work.set(phasing=replace(phasing, share=min(3, max(1, round(3 * drawn))) / 3))
        return
    since = max(run.on_since, phasing.retried_at or phasing.switched_at or run.on_since)
    if not work.reached(since + SWITCH_TAKES):
        return
    shown = _shown(drive.phases, drawn) if seen_w > work.appliance.threshold_w else None
    if shown == drive.phases:
        work.set(phasing=replace(phasing, unproved=False, retried_at=None))
    elif phasing.retried_at is None:
        work.set(phasing=replace(phasing, retried_at=work.now))
    else:
        work.set(phasing=Phasing(switched_at=work.now, stuck_on=shown or drive.phases))
        work.replan = True


def _shown(told: int | None, drawn: float) -> int:
    """Halfway between one phase and two, as some cars use only two of three."""
    return 1 if drawn * (told or 3) < 1.5 else 3


def overdraw(work: WorkingState) -> int:
    """How many times its command it draws: 3 while a switch to one phase has not been made."""
    drive, seen_w = work.state.drive, work.reading.power_w
    if not (work.state.phasing.unproved and drive.phases == 1 and drive.power_w and seen_w):
        return 1
    return _shown(1, seen_w / drive.power_w)


def nudged_w(work: WorkingState, wired: Car, power_w: float, cap_w: float) -> float:
    """A retry has another current, as some chargers stay paused after a switch until it changes."""
    retried_at, drive = work.state.phasing.retried_at, work.state.drive
    if not (retried_at and wired.watts_per_amp and drive.sent_at and drive.power_w):
        return power_w
    if drive.sent_at >= retried_at:
        return drive.power_w if drive.power_w <= cap_w else power_w
    lower_w, higher_w = power_w - wired.watts_per_amp, power_w + wired.watts_per_amp
    if lower_w >= wired.min_w:
        return lower_w
    return higher_w if higher_w <= min(wired.max_w, cap_w) else power_w
