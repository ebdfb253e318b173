"""What a charger and its car have shown, where that is not what their settings say."""

from __future__ import annotations

from dataclasses import replace
from datetime import timedelta

from ....belief import (
    BLIP,
    NO_WAIT,
    Belief,
    has_lasted,
    held,
    is_frozen,
    plausible,
    watch_ceiling,
    weigh,
)
from ...runs.settings import Car
from ...runs.state import ApplianceState, Climb
from ...runs.working_state import WorkingState
from .charging_power import stepped_w

# A car has ramped up by then. A power within this share of the charger's is the same.
STEADY = timedelta(minutes=3)
SAME_POWER = 0.05
# A car on fewer phases takes its share of the offered power to within this.
SAME_SHARE = 0.1
# No single phase gives more than this for an ampere, or takes more amperes.
ONE_PHASE_V, ONE_PHASE_A = 300, 32
# A level may be read this long after the energy went in, and may stand still for this long.
LEVEL_LAG = timedelta(minutes=15)
LEVEL_SILENT = timedelta(hours=1)
LEVEL_STEP_PERCENT = 1
# A car that is still plugged in is charged again if it is this far below its target.
SAG_PERCENT = 5
# A smaller rise is too coarse to tell the power by.
TELLING_RISE_PERCENT = 10
# Under a status that means nothing, a car that needs nothing is taken to have left by then.
UNKNOWN_STATUS = timedelta(minutes=30)


def as_shown(charger: Car, state: ApplianceState) -> Car:
    """The car to plan with."""
    run = state.active
    if (limit := state.whereabouts.limit_percent) and limit < charger.target_percent:
        charger = replace(charger, target_percent=limit)
    if limit and limit < (charger.cheap_percent or 0):
        charger = replace(charger, cheap_percent=limit)
    if run and run.current_stuck and charger.watts_per_amp:
        stuck_w = run.stuck_a * charger.watts_per_amp if run.stuck_a else charger.max_w
        charger = replace(charger, min_w=stuck_w, max_w=stuck_w, watts_per_amp=None)
    max_w = state.power_ceiling.under(charger.max_w)
    if max_w == charger.max_w:
        return charger
    return replace(charger, max_w=max_w, min_w=min(charger.min_w, max_w))


def is_plugged(work: WorkingState) -> bool | None:
    """A car that arrives is believed at once, and one that leaves once that has lasted."""
    state, read, wait = work.state, work.reading.plugged, BLIP
    if work.reading.unknown_status and not state.runs and state.ready_since:
        # The charger is given back, so that it charges whatever may come.
        read, wait = False, UNKNOWN_STATUS
    plug = weigh(state.plug, read, work.now, NO_WAIT if read or not state.ready_since else wait)
    work.set(plug=plug)
    if plug.disputed_since:
        work.wake(plug.disputed_since + wait)
    return None if plug.doubted_since else bool(plug.value)


def level_of(work: WorkingState, car: Car) -> float | None:
    """Cars that are asleep are often read as empty."""
    return plausible(work.reading.level_percent, 0, 100, filler=0) if car.capacity_kwh else None


def watch_most_power(work: WorkingState, charger: Car) -> None:
    state, run, seen_w = work.state, work.state.active, work.reading.power_w
    old, margin_w = state.power_ceiling, SAME_POWER * charger.max_w
    charging = run and run.state == "running" and not run.assumed and state.drive.on
    told_w = (state.drive.power_w or charger.max_w) if charging else None
    share, line_w = None, most_offered_w(work, charger) if told_w else charger.max_w
    if told_w and min(told_w, line_w) < charger.max_w:
        # A car at its highest power may take a third or two of some current by chance.
        at_most = seen_w and old.value and abs(seen_w - old.value) <= SAME_POWER * old.value
        if seen_w and not at_most and (share := _share_of_phases(work, charger, seen_w / told_w)):
            # The sun or a battery may allow more now, but the plan must hold at night.
            told_w, seen_w = line_w, share * line_w
        elif told_w < charger.max_w and (state.following or state.drive.phases == 1):
            # A current that follows the sun says no more of the most that the car takes.
            told_w = None
    if not work.appliance.metered or state.power_stuck:
        seen_w, margin_w = _power_by_level(work, charger, told_w), 2 * margin_w
    asked_w = None
    if run and told_w and seen_w and state.drive.confirmed:
        # A car that has taken more in this run is tapering off.
        tapers = (share * charger.max_w if share else seen_w) < run.progress.peak_w - margin_w
        tested = old.value is None or told_w >= charger.max_w
        if tested and not (tapers or run.stuck_a) and seen_w > charger.min_w / 4:
            asked_w = told_w
    new = watch_ceiling(old, seen_w, asked_w, work.now, wait=STEADY, margin=margin_w)
    work.set(power_ceiling=new)
    work.replan |= abs(new.under(charger.max_w) - old.under(charger.max_w)) > margin_w
    if new.short_since:
        work.wake(new.short_since + STEADY)


def has_three_phases(charger: Car) -> bool:
    return (charger.watts_per_amp or charger.max_w / ONE_PHASE_A) > ONE_PHASE_V


def _share_of_phases(work: WorkingState, charger: Car, drawn: float) -> float | None:
    """A car that uses one phase or two shows that at any current."""
    if work.state.drive.phases == 1 or work.state.phasing.unproved or not has_three_phases(charger):
        return None
    return next((each for each in (1 / 3, 2 / 3) if abs(drawn / each - 1) <= SAME_SHARE), None)


def most_offered_w(work: WorkingState, charger: Car) -> float:
    """The line limits the current on each phase, however few the car uses."""
    found = work.context.standing.at(work.now)
    if not found or (limit_w := found[0].scenario.import_limit_at(found[1])) is None:
        return charger.max_w
    return stepped_w(charger, limit_w - found[0].scenario.base_load_w[found[1]])


def _power_by_level(work: WorkingState, car: Car, told_w: float | None) -> float | None:
    """From one report of the level to another, so that their delay cancels out."""
    climb, level, now = work.state.climb, level_of(work, car), work.now
    if told_w is None or level is None:
        climb = None
    elif climb is None or climb.told_w != told_w or level < climb.last_percent:
        climb = Climb(told_w=told_w, last_percent=level)
    elif level > climb.last_percent:
        climb = replace(climb, last_percent=level)
        if climb.since is None or climb.since >= now:
            climb = replace(climb, since=now, from_percent=level)
        elif (rise := level - climb.from_percent) >= TELLING_RISE_PERCENT:
            energy_kwh = rise / 100 * (car.capacity_kwh or 0) / car.efficiency
            power_w = energy_kwh * 3_600_000 / (now - climb.since).total_seconds()
            climb = replace(climb, power_w=round(power_w, -1))
    work.set(climb=climb)
    return climb.power_w if climb else None


def watch_power_sensor(work: WorkingState, level: float | None) -> None:
    """A level that rises while no power is shown outranks the power sensor."""
    state, now, last = work.state, work.now, work.state.level
    power_w = work.reading.power_w
    drawing = weigh(state.drawing, power_w and power_w > work.appliance.threshold_w, now)
    work.set(drawing=drawing)
    if work.behaviour.is_away():
        work.set(level=Belief())
        return
    if level is None:
        return
    if last.value is not None and abs(level - last.value) < LEVEL_STEP_PERCENT:
        since = max(last.changed_at or now, state.since or now)
        if is_frozen(since, now, LEVEL_SILENT, should_have_moved=state.on):
            # Now the level agrees with the sensor.
            work.set(power_stuck=False)
        return
    work.set(level=weigh(last, level, now))
    rose = last.value is not None and level > last.value
    was_on = state.on or not has_lasted(state.since, now, LEVEL_SILENT)
    if rose and was_on and state.drive.on is not None and held(drawing, now, NO_WAIT) == 0:
        # The rise is neither from before the last level, nor a late report of what was measured.
        silent = max(LEVEL_LAG, now - (last.changed_at or now))
        if has_lasted(drawing.changed_at, now, silent):
            work.set(power_stuck=True)


def watch_current(work: WorkingState) -> None:
    """A charger that takes no current goes on as one that is only switched, for this run."""
    run, drive, setting = work.state.active, work.state.drive, work.reading.setting
    if run is None or not work.behaviour.sets_power():
        if run and run.current_stuck and setting not in (None, run.stuck_a):
            work.change(run, current_stuck=False, stuck_a=None)
            work.replan = True
        return
    if not (drive.on and drive.power_w):
        return
    if drive.confirmed:
        work.set(current_stuck=False)
        return
    tried = drive.attempts >= len(work.behaviour.retries) and drive.seen is not None
    if tried and (setting is None or not work.behaviour.shows_setting()):
        work.change(run, current_stuck=True, stuck_a=setting)
        work.set(current_stuck=True)
        work.replan = True
