"""A machine known by its power: its start is the request, and a plug is cut until it is due."""

from __future__ import annotations

from datetime import timedelta

from .....slots import next_boundary
from ...runs.dependencies import has_room, is_kept_waiting
from ...runs.plan_times import task_plan
from ...runs.power_watch import NO_DRAW, WORK, drawing_for, quiet_for, quiet_since
from ...runs.quiet import keep_off
from ...runs.schedule import deadline_from_now, present_run
from ...runs.state import Progress, Run
from ...runs.working_state import WorkingState

STARTED = timedelta(seconds=30)
# After a run, short bursts are anti-crease tumbling for this long. A draw that follows within
# the shorter time may be the same programme after a rest, and is never cut.
TUMBLING = timedelta(hours=3)
AFTERMATH = timedelta(minutes=20)
# A machine is only cut this early in its programme, and waits this long for a plan.
CUT_WITHIN = timedelta(minutes=8)
PLAN_WAIT = timedelta(seconds=90)
# A programme may soak or dry without power for this long, well before its usual end.
SOAK = timedelta(minutes=30)
USUAL_SHARE = 0.8
LEAST_DRAWN_SECONDS = 30
# A draw that goes on for this many seconds past the usual end is no programme.
ENDLESS = 12 * 3600


def watch_machine(work: WorkingState) -> None:
    active = work.state.active
    loaded = next((run for run in work.state.runs if run.loaded_at and run.unstarted), None)
    if loaded:
        _delay_or_run(work, loaded)
    elif active and not active.assumed:
        if active.state == "running":
            _watch_end(work, active)
    elif _has_started(work):
        if active:
            work.make_real(active, "started_by_hand")
        else:
            _take_request(work)


def _has_started(work: WorkingState) -> bool:
    return drawing_for(work, WORK if _ended_within(work, TUMBLING) else STARTED)


def _ended_within(work: WorkingState, length: timedelta) -> bool:
    return any(
        run.ended_at and run.progress.drawn_seconds and abs(work.now - run.ended_at) < length
        for run in work.state.ended[-4:]
    )


def _has_just_begun(work: WorkingState) -> bool:
    """Whether the programme's very beginning was seen, minutes ago."""
    woke_at = work.state.draw.woke_at
    return (
        woke_at is not None
        and timedelta(0) <= work.now - woke_at <= CUT_WITHIN
        and not _ended_within(work, AFTERMATH)
    )


def _may_cut(work: WorkingState) -> bool:
    return work.behaviour.can_be_cut and _has_just_begun(work)


def _take_request(work: WorkingState) -> None:
    now = work.now
    run = present_run(work) or work.add_new("device", deadline_from_now(work))
    _delay_or_run(work, work.change(run, loaded_at=work.state.draw.since or now))


def _delay_or_run(work: WorkingState, run: Run) -> None:
    drive = work.state.drive
    if run.cut:
        # A cut that did not take is not tried again later, when the machine is in mid-cycle.
        if not work.steers:
            work.start(run, "given_back", assumed=False)
        elif drive.on is False and not drive.confirmed and drive.seen and not _may_cut(work):
            _let_run(work, run, "not_cut")
        return
    if not _may_cut(work):
        _let_run(work, run, "started_by_hand")
        return
    if work.steers and keep_off(work, run):
        work.change(run, cut=True)
        return
    task = task_plan(work, run)
    if task is None:
        since = max(run.earliest if run.origin == "device" else work.now, run.loaded_at or work.now)
        if not work.context.standing.at(work.now) or work.reached(since + PLAN_WAIT):
            _let_run(work, run, "no_plan")
        return
    saving = task.earliest_cost - task.cost
    # Waiting for a window, for another appliance or for room on the line needs no saving.
    must_wait = (
        run.earliest > work.now or is_kept_waiting(work, run, late=False) or not has_room(work, run)
    )
    worth_it = saving >= work.appliance.least_saving and task.start != next_boundary(work.now)
    if task.start is None or task.start <= work.now or not (worth_it or must_wait):
        _let_run(work, run, "not_worth_waiting")
    elif work.steers:
        work.change(run, cut=True)
    else:
        _let_run(work, work.change(run, forgone=saving), "started_by_hand")


def _let_run(work: WorkingState, run: Run, detail: str) -> None:
    """The machine has been running since it was loaded."""
    since = min(run.loaded_at or work.now, work.now)
    seconds = min((work.now - since).total_seconds(), CUT_WITHIN.total_seconds())
    energy_kwh = (work.reading.power_w or 0) * seconds / 3_600_000
    progress = Progress(
        seconds=seconds,
        drawn_seconds=seconds,
        energy_kwh=energy_kwh,
        trace_kwh=(energy_kwh,),
        partial=not _has_just_begun(work),
    )
    run = work.start(run, detail, assumed=False, on_since=since, progress=progress)
    if run.origin == "device":
        work.change(run, unplanned_price=None)


def _watch_end(work: WorkingState, run: Run) -> None:
    progress, draw = run.progress, work.state.draw
    usual_seconds = work.behaviour.curve_of(run).minutes * 60
    if (since := quiet_since(work, run)) is not None:
        quiet_seconds = (work.now - since).total_seconds()
        worked_seconds = progress.seconds - quiet_seconds
        if progress.drawn_seconds < LEAST_DRAWN_SECONDS and worked_seconds < usual_seconds / 2:
            if quiet_for(work, run, NO_DRAW):
                work.end(run, "failed", "no_draw")
            return
        quiet = timedelta(minutes=work.appliance.quiet_minutes)
        early = worked_seconds < USUAL_SHARE * usual_seconds
        if quiet_for(work, run, max(quiet, SOAK) if early else quiet):
            work.finish(run, "finished", quiet_seconds=quiet_seconds)
        elif not early and draw.worked_at and run.on_since:
            tumbled = work.now - max(draw.worked_at, run.on_since)
            if tumbled >= SOAK and progress.seconds >= usual_seconds:
                work.finish(run, "finished", quiet_seconds=tumbled.total_seconds())
    elif progress.seconds >= usual_seconds + (usual_seconds / 2 if draw.blind_since else ENDLESS):
        work.end(run, "done", "end_not_seen")
