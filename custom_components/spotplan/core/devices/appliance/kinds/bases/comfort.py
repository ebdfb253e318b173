"""What outranks the price for a boiler or heating: a temperature floor and a longest pause."""

from __future__ import annotations

from datetime import timedelta

from .....slots import SLOT
from ....belief import NO_WAIT, weigh
from ...runs.absence import FROST_C, is_empty, is_lowered
from ...runs.needs import SLACK, is_urgent
from ...runs.plan_times import covers
from ...runs.power_watch import quiet_for, quiet_since
from ...runs.quiet import is_quiet
from ...runs.state import Run
from ...runs.working_state import WorkingState

# Once it heats for comfort it does so for this long, so that it does not chatter at the floor.
TOP_UP = timedelta(minutes=30)
# A load that draws nothing for this long while it is on has been cut out by its thermostat.
CUT_OUT = timedelta(minutes=10)
# Water or a room that warms by this much is being heated, whatever the power sensor shows.
WARMED_K = 1.0
# By then heating that was switched on for its floor has obeyed.
LEFT_COLD = timedelta(minutes=5)


def keep_warm(work: WorkingState) -> None:
    appliance, now = work.appliance, work.now
    if not (_is_cold(work) or _has_paused_too_long(work)) or work.state.left_on:
        return
    run = work.state.active or next((r for r in work.state.runs if r.earliest <= now), None)
    length = max(TOP_UP, timedelta(minutes=appliance.min_on_minutes or 0))
    if run:
        if not is_urgent(run, now) and not run.held:
            work.replan = True
            work.change(run, urgent_until=now + length)
    elif not work.behaviour.always_on and not _topped_up_in_vain(work):
        work.add_new("comfort", now + 2 * length, minutes=length.total_seconds() / 60, forced=True)


def watch_left_cold(work: WorkingState) -> None:
    """Notes heating that is below its floor and not known to be on, whoever turned it off."""
    off = work.reading.mode_off or (work.appliance.reports and not work.state.drive.seen)
    cold = off and _is_cold(work)
    belief = weigh(work.state.left_cold, cold, work.now, LEFT_COLD if cold else NO_WAIT)
    work.set(left_cold=belief)
    if belief.disputed_since:
        work.wake(belief.disputed_since + LEFT_COLD)


def _is_cold(work: WorkingState) -> bool:
    floor_c, temperature_c = work.appliance.floor_c, work.reading.temperature_c
    # Heating that is switched off has nothing but this to keep the house from cooling down.
    has_own_floor = work.appliance.thermostat or not work.behaviour.always_on
    if floor_c is not None and has_own_floor and is_lowered(work):
        floor_c = min(floor_c, FROST_C)
    return floor_c is not None and temperature_c is not None and temperature_c < floor_c


def _has_paused_too_long(work: WorkingState) -> bool:
    """The plan sees to this; here is the net for a plan that is missing or falls short."""
    appliance, state, now = work.appliance, work.state, work.now
    if not appliance.pause_spans_runs or not appliance.max_off_minutes or state.on:
        return False
    # After a time away, the schedule has a run for the return.
    if is_quiet(work, TOP_UP) or is_empty(work):
        return False
    if state.since is None or any(covers(run.planned, now) for run in state.runs):
        return False
    # Skipping a day, as for a holiday, means it.
    if any(run.state == "skipped" and run.earliest <= now < run.latest_end for run in state.ended):
        return False
    limit = state.since + timedelta(minutes=appliance.max_off_minutes)
    # The plan counts in whole slots.
    soon = any(covers(run.planned, limit + SLACK) for run in state.runs) and now < limit + SLACK
    return work.reached(limit) and not soon


def _topped_up_in_vain(work: WorkingState) -> bool:
    """After a top-up that was stopped, failed or found nothing to heat, the next one waits."""
    return any(
        run.detail is not None and run.ended_at and abs(work.now - run.ended_at) < 4 * SLOT
        for run in work.state.ended[-1:]
    )


def watch_cut_out(work: WorkingState) -> None:
    run = work.state.active
    warmed_k = _warmed_unseen_k(work, run)
    if warmed_k >= WARMED_K:
        work.set(power_stuck=True)
        return
    if not run or run.state != "running" or not quiet_for(work, run, CUT_OUT):
        return
    appliance = work.appliance
    if not run.progress.drawn_seconds:
        if warmed_k >= WARMED_K / 4:
            return
        if _is_cold(work):
            # No thermostat is satisfied with that: a fuse or a safety cut-out has tripped.
            work.end(run, "failed", "no_heat")
            return
        if _last_run_drew_nothing(work):
            # The sensor may be stuck. If it is right, staying on costs nothing.
            return
    if run.origin == "boost" and run.fixed_amount:
        return
    if appliance.pause_spans_runs and appliance.max_off_minutes and run.origin == "schedule":
        # The rest of its hours stay in the plan if the next run is further off than a pause.
        limit = work.now + timedelta(minutes=appliance.max_off_minutes) - SLOT
        if not any(each.id != run.id and each.earliest <= limit for each in work.state.runs):
            work.change(run, satisfied=True)
            return
    work.finish(run, "satisfied")


def _warmed_unseen_k(work: WorkingState, run: Run | None) -> float:
    """Only where no power has been shown since it was switched on: heat spreads after a cut-out."""
    now_c, from_c = work.reading.temperature_c, work.state.quiet_from_c
    if now_c is None or not (run and run.on_since and quiet_since(work, run) == run.on_since):
        work.set(quiet_from_c=None)
        return 0.0
    lowest_c = now_c if from_c is None else min(from_c, now_c)
    work.set(quiet_from_c=lowest_c)
    return now_c - lowest_c


def _last_run_drew_nothing(work: WorkingState) -> bool:
    tried = (run for run in reversed(work.state.ended) if run.starts and not run.assumed)
    last = next(tried, None)
    return last is not None and not last.progress.drawn_seconds
