"""Starts, pauses and ends the runs that are due to."""

from __future__ import annotations

from datetime import timedelta

from ...slots import SLOT, slot_start
from .runs.dependencies import kept_waiting_by
from .runs.needs import SLACK, SLACK_SECONDS, is_urgent
from .runs.plan_times import covers
from .runs.state import Run
from .runs.timing import is_due, is_last_chance
from .runs.working_state import WorkingState


def wind_down(work: WorkingState) -> None:
    """Ends and pauses what is due to. All appliances do this before any starts."""
    for run in _present(work):
        if work.appliance.interruptible and run.under_way and not (work.steers or run.assumed):
            run = work.change(run, assumed=True, real=run.progress, advice_from=work.now)
        if work.behaviour.end_if_over(run) or run.state != "running":
            continue
        if not is_due(work, run):
            if work.seconds_left(run) <= SLACK_SECONDS and not work.behaviour.always_on:
                work.finish(run)
            else:
                usual = work.now - slot_start(work.now) < SLACK or work.behaviour.keeps_own_times()
                work.pause(run, None if usual else "off_plan")
        elif is_shed(work, run):
            work.pause(run, "fuse_guard", shed=True)


def start_due(work: WorkingState) -> None:
    for run in _present(work):
        if run.state == "running" or (run.loaded_at and run.unstarted and not run.cut):
            continue
        due = is_due(work, run) and work.behaviour.is_ready(run)
        shed = due and is_shed(work, run)
        resting = due and not shed and _must_rest(work, run)
        other = _waits_for(work, run) if due and not (shed or resting) else None
        run = work.change(run, shed=shed, resting=resting, kept_by=other and other.appliance.name)
        if due and not (shed or resting or other):
            on_plan = covers(run.planned, work.now) and work.now - slot_start(work.now) < SLACK
            work.start(run, None if on_plan else _why_now(work, run))


def _present(work: WorkingState) -> list[Run]:
    """The runs about which there may be something to decide."""
    soon = work.now + SLOT
    if work.behaviour.always_on:
        return list(work.state.runs)
    return [r for r in work.state.runs if r.earliest <= soon or r.under_way or r.urgent_until]


def is_shed(work: WorkingState, run: Run) -> bool:
    """Whether the fuse guard leaves too little for it."""
    cap_w = work.context.caps_w.get(work.appliance.id)
    if cap_w is None or not may_be_shed(work, run):
        return False
    # A load that can be turned down to any power still stops at none.
    return cap_w < work.behaviour.least_w(run) or cap_w < 1 <= work.behaviour.nominal_w(run)


def may_be_shed(work: WorkingState, run: Run) -> bool:
    return work.steers and work.appliance.interruptible and not run.by_hand


def _must_rest(work: WorkingState, run: Run) -> bool:
    state, appliance = work.state, work.appliance
    if run.forced or is_urgent(run, work.now):
        return False
    if appliance.min_off_minutes and not state.on and state.since and state.since <= work.now:
        rested = state.since + timedelta(minutes=appliance.min_off_minutes)
        if work.now < rested - SLACK and state.drive.on is not None:
            work.wake(rested)
            return True
    return work.behaviour.must_rest(run)


def _waits_for(work: WorkingState, run: Run) -> WorkingState | None:
    if run.forced or is_urgent(run, work.now):
        return work if (active := work.state.active) and active.state == "running" else None
    return kept_waiting_by(work, run, late=is_last_chance(work, run))


def _why_now(work: WorkingState, run: Run) -> str | None:
    if run.origin == "comfort" or is_urgent(run, work.now):
        return "below_minimum"
    if (work.behaviour.always_on and run.unstarted) or work.behaviour.keeps_own_times():
        return None
    return work.behaviour.why_forced(run) or "late"


def wake_at_end(work: WorkingState, run: Run) -> None:
    work.wake(work.now + work.time_left(run) / work.behaviour.pace(run))
