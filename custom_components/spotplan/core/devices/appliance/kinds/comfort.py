"""What outranks the price for a boiler or heating: a temperature floor and a longest pause."""

from __future__ import annotations

from datetime import datetime, timedelta

from ....slots import SLOT
from ..runs.needs import SLACK, is_urgent, task_name
from ..runs.plan_times import covers
from ..runs.power_watch import quiet_for
from ..runs.settings import Kind
from ..runs.state import Run
from ..runs.working_state import Turn

# Once it heats for comfort it does so for this long, so that it does not chatter at the floor.
TOP_UP = timedelta(minutes=30)
# A load that draws nothing for this long while it is on has been cut out by its thermostat.
CUT_OUT = timedelta(minutes=10)


def keep_comfort(turn: Turn) -> None:
    appliance, now = turn.appliance, turn.now
    active = turn.state.active
    if appliance.kind is Kind.HEATING:
        _mind_the_owner(turn)
    elif active and active.state == "running":
        _watch_cut_out(turn, active)
    if not (_is_cold(turn) or _has_paused_too_long(turn)) or turn.state.left_on:
        return
    run = turn.state.active or next((r for r in turn.state.runs if r.earliest <= now), None)
    length = max(TOP_UP, timedelta(minutes=appliance.min_on_minutes or 0))
    if run:
        if not is_urgent(run, now) and not run.held:
            turn.replan = True
            turn.change(run, urgent_until=now + length)
    elif appliance.kind is not Kind.HEATING and not _topped_up_in_vain(turn):
        turn.add_new("comfort", now + 2 * length, minutes=length.total_seconds() / 60, forced=True)


def _mind_the_owner(turn: Turn) -> None:
    """Heating that is off, and not by Spotplan's doing, is off for the summer or for a reason."""
    drive = turn.state.drive
    if drive.seen is None:
        return
    held = turn.steers and drive.on is None and not drive.seen
    for run in turn.state.runs:
        turn.replan |= held != run.held
        if held and run.state == "running":
            turn.pause(run, "switched_off", held=True)
        else:
            turn.change(run, held=held)


def _is_cold(turn: Turn) -> bool:
    floor_c, temperature_c = turn.appliance.floor_c, turn.reading.temperature_c
    return floor_c is not None and temperature_c is not None and temperature_c < floor_c


def _has_paused_too_long(turn: Turn) -> bool:
    """The plan sees to this; here is the net for a plan that is missing or falls short."""
    appliance, state, now = turn.appliance, turn.state, turn.now
    if not appliance.pause_spans_runs or not appliance.max_off_minutes or state.on:
        return False
    if state.since is None or any(covers(run.planned, now) for run in state.runs):
        return False
    # Skipping a day, as for a holiday, means it.
    if any(run.state == "skipped" and run.earliest <= now < run.latest_end for run in state.ended):
        return False
    limit = state.since + timedelta(minutes=appliance.max_off_minutes)
    # The plan counts in whole slots.
    soon = any(covers(run.planned, limit + SLACK) for run in state.runs) and now < limit + SLACK
    return turn.reached(limit) and not soon


def _topped_up_in_vain(turn: Turn) -> bool:
    """After a top-up that was stopped, failed or found nothing to heat, the next one waits."""
    return any(
        run.detail is not None and run.ended_at and abs(turn.now - run.ended_at) < 4 * SLOT
        for run in turn.state.ended[-1:]
    )


def _watch_cut_out(turn: Turn, run: Run) -> None:
    if not quiet_for(turn, run, CUT_OUT):
        return
    appliance = turn.appliance
    if _is_cold(turn) and not run.progress.drawn_seconds:
        # No thermostat is satisfied with that: a fuse or a safety cut-out has tripped.
        turn.end(run, "failed", "no_heat")
        return
    if appliance.pause_spans_runs and appliance.max_off_minutes and run.origin == "schedule":
        # The rest of its hours stay in the plan if the next run is further off than a pause.
        limit = turn.now + timedelta(minutes=appliance.max_off_minutes) - SLOT
        if not any(each.id != run.id and each.earliest <= limit for each in turn.state.runs):
            turn.change(run, satisfied=True)
            return
    turn.finish(run, "satisfied")


def heating_may_pause(turn: Turn, run: Run) -> bool:
    """Heating is on unless a plan says otherwise in so many words."""
    appliance, state, now = turn.appliance, turn.state, turn.now
    if not state.on and state.since and appliance.max_off_minutes:
        if turn.reached(state.since + timedelta(minutes=appliance.max_off_minutes)):
            return False
    elif state.on and _recovering_until(turn) > now + SLACK:
        return False
    if found := turn.moment.standing.at(now):
        task = found[0].tasks.get(task_name(appliance, run))
        return task is not None and not task.power_w[found[1]]
    coming = [period for period in run.planned if period[1] > now]
    return not state.on and bool(coming) and not covers(coming, now)


def _recovering_until(turn: Turn) -> datetime:
    return (turn.state.since or turn.now) + timedelta(minutes=turn.appliance.min_on_minutes or 0)
