"""When a run starts, pauses and ends."""

from __future__ import annotations

from datetime import timedelta

from ...slots import SLOT, next_boundary, slot_start
from .kinds.car import is_away
from .kinds.comfort import heating_may_pause
from .kinds.connected import can_start
from .kinds.plug import NO_DRAW, is_empty
from .runs.dependencies import has_room, is_kept_waiting, room_w
from .runs.needs import SLACK, SLACK_SECONDS, SLOT_SECONDS, is_urgent, nominal_w, whole_slots
from .runs.plan_times import covers, task_plan
from .runs.power_watch import quiet_for
from .runs.settings import LOADS, Kind
from .runs.state import Run, RunState
from .runs.working_state import WorkingState

# Timers fire a moment late, and a run that began on a boundary should end on one.
ON_THE_DOT = timedelta(seconds=5)
# A late request waits this long past its deadline for room under the line limit.
ROOM_WAIT = timedelta(hours=2)
# A connected machine may only be out of reach, so its request outlives its deadline by this.
GIVE_UP = timedelta(hours=12)
# A machine that starts when it gets power must have been without for this long.
FRESH_START = timedelta(seconds=15)


def wind_down(work: WorkingState) -> None:
    """Ends and pauses what is due to. All appliances do this before any starts."""
    for run in _present(work):
        if work.appliance.interruptible and run.under_way:
            run = work.change(run, assumed=not work.steers)
        if _end_if_over(work, run) or run.state != "running":
            continue
        if not is_due(work, run):
            if work.seconds_left(run) <= SLACK_SECONDS and work.appliance.kind is not Kind.HEATING:
                work.finish(run)
            else:
                work.pause(run, None if work.now - slot_start(work.now) < SLACK else "off_plan")
        elif is_shed(work, run):
            work.pause(run, "fuse_guard", shed=True)


def start_due(work: WorkingState) -> None:
    for run in _present(work):
        if run.state == "running" or (run.loaded_at and run.unstarted and not run.cut):
            continue
        if not is_due(work, run) or not _is_ready(work, run):
            work.change(run, shed=False)
        elif is_shed(work, run):
            work.change(run, shed=True)
        elif not _must_wait(work, run):
            on_plan = covers(run.planned, work.now) and work.now - slot_start(work.now) < SLACK
            work.start(run, None if on_plan else _why_now(work, run))


def _present(work: WorkingState) -> list[Run]:
    """The runs about which there may be something to decide."""
    soon = work.now + SLOT
    if work.appliance.kind is Kind.HEATING:
        return list(work.state.runs)
    return [r for r in work.state.runs if r.earliest <= soon or r.under_way or r.urgent_until]


def is_due(work: WorkingState, run: Run) -> bool:
    """Whether the run wants to be on now."""
    appliance, now = work.appliance, work.now
    if run.held:
        return False
    if run.forced or (run.urgent_until and not work.reached(run.urgent_until)):
        return True
    if appliance.kind is Kind.HEATING:
        return not heating_may_pause(work, run)
    if not appliance.interruptible:
        return run.under_way or _starts_in_this_slot(work, run) or _is_last_chance(work, run)
    if covers(run.planned, now):
        return True
    if now >= run.latest_end:
        if run.state == "running":
            return True
        return run.requested and (_fits_now(work, run) or now >= run.latest_end + ROOM_WAIT)
    unplanned = not task_plan(appliance, run, work.context) or _awaits_its_plan(work, run)
    return unplanned and _is_last_chance(work, run)


def _awaits_its_plan(work: WorkingState, run: Run) -> bool:
    """Whether it is on, and may stay on until its plan takes over at the next boundary."""
    goes_on = run.state == "running" and covers(run.planned, next_boundary(work.now))
    return goes_on and _fits_now(work, run)


def _fits_now(work: WorkingState, run: Run) -> bool:
    """Whether a load that may pause has room under the line limit in the present slot."""
    car = work.appliance.car
    least_w = car.min_w if car else nominal_w(work.appliance, work.state, run)
    return least_w <= room_w(work, run, work.now)


def is_shed(work: WorkingState, run: Run) -> bool:
    """Whether the fuse guard leaves too little for it."""
    cap_w = work.context.caps_w.get(work.appliance.id)
    if cap_w is None or not may_be_shed(work, run):
        return False
    car = work.appliance.car
    return cap_w < (max(car.min_w, 1) if car else nominal_w(work.appliance, work.state, run))


def may_be_shed(work: WorkingState, run: Run) -> bool:
    return work.steers and work.appliance.interruptible and not run.by_hand


def _starts_in_this_slot(work: WorkingState, run: Run) -> bool:
    return run.announced is not None and run.announced <= work.now < run.announced + SLOT


def _is_last_chance(work: WorkingState, run: Run) -> bool:
    """Whether no later slot will do. This makes up a missed start, and stands in for a plan."""
    if work.appliance.optional or (run.requested and not work.reached(run.earliest)):
        return False
    now = work.now
    if now < run.earliest:
        return False
    if next_boundary(now) + whole_slots(work.seconds_left(run)) * SLOT <= run.latest_end:
        return False
    if not run.left_out or work.appliance.interruptible:
        return True
    return run.requested and (has_room(work, run) or now >= run.latest_end + ROOM_WAIT)


def _is_ready(work: WorkingState, run: Run) -> bool:
    if work.appliance.kind is Kind.CONNECTED:
        return can_start(work)
    return not is_away(work) and not (work.steers and is_empty(work, run))


def _must_wait(work: WorkingState, run: Run) -> bool:
    state, appliance = work.state, work.appliance
    if run.forced or is_urgent(run, work.now):
        return state.active is not None and state.active.state == "running"
    if appliance.min_off_minutes and not state.on and state.since and state.since <= work.now:
        rested = state.since + timedelta(minutes=appliance.min_off_minutes)
        if work.now < rested - SLACK and state.drive.on is not None:
            work.wake(rested)
            return True
    if _needs_fresh_start(work, run):
        return True
    return is_kept_waiting(work, run, late=_is_last_chance(work, run))


def _needs_fresh_start(work: WorkingState, run: Run) -> bool:
    """Straight after another run, a programme's switch is first turned off for a moment."""
    appliance, state = work.appliance, work.state
    if appliance.kind is not Kind.PROGRAMME or appliance.interruptible or not appliance.reports:
        return False
    last = next((each for each in reversed(state.ended) if each.starts), None)
    if not (run.unstarted and work.steers and last and last.ended_at) or last.ended_at > work.now:
        return False
    return not work.reached(last.ended_at + FRESH_START)


def _why_now(work: WorkingState, run: Run) -> str | None:
    if run.origin == "comfort" or is_urgent(run, work.now):
        return "below_minimum"
    if work.appliance.kind is Kind.HEATING and run.unstarted:
        return None
    return "late"


def _end_if_over(work: WorkingState, run: Run) -> bool:
    appliance = work.appliance
    if appliance.kind is Kind.HEATING:
        if run.earliest - SLOT <= work.now < run.latest_end:
            return False
        work.end(run, "done")
        return True
    ends_itself = not run.assumed and appliance.ends_itself
    if run.state == "running" and ends_itself:
        return False
    if _draws_nothing(work, run):
        work.end(run, "failed", "no_draw")
        return True
    left = work.time_left(run)
    if left <= ON_THE_DOT and not (ends_itself and run.under_way):
        work.finish(run, "full" if run.unstarted else None)
        return True
    if outcome := _out_of_time(work, run):
        work.end(run, *outcome)
    return outcome is not None


def wake_at_end(work: WorkingState, run: Run) -> None:
    car = work.appliance.car
    speed = nominal_w(work.appliance, work.state, run) / car.max_w if car else 1.0
    work.wake(work.now + work.time_left(run) / speed)


def _draws_nothing(work: WorkingState, run: Run) -> bool:
    """Whether a programme has been on for a good while in which it should have drawn."""
    if work.appliance.kind in LOADS or run.progress.drawn_seconds or not run.curve:
        return False
    threshold_w = work.appliance.threshold_w
    lead = next((i for i, w in enumerate(run.curve.profile_w) if w > threshold_w), 0)
    watched = run.progress.blind_seconds < NO_DRAW.total_seconds()
    return watched and quiet_for(work, run, NO_DRAW + lead * SLOT)


def _out_of_time(work: WorkingState, run: Run) -> tuple[RunState, str | None] | None:
    """How a run ends whose window has no more room for it."""
    appliance, now = work.appliance, work.now
    if run.held:
        if now < max(run.latest_end, run.periods[-1][1] + SLOT if run.periods else now):
            return None
        return ("done" if appliance.car and run.starts else "skipped"), "switched_off"
    if appliance.optional and not run.forced and now >= run.latest_end:
        return ("done", None) if run.starts else ("skipped", "not_worth_it")
    if run.forced or run.requested:
        # Kept any longer, it would start the next load or charge at once, whatever the price.
        patience = GIVE_UP if appliance.kind is Kind.CONNECTED else timedelta(0)
        if run.cut or now < run.latest_end + patience or _is_ready(work, run):
            return None
        return "skipped", "not_ready"
    if appliance.interruptible:
        return _window_closed(work, run) if now >= run.latest_end else None
    if run.under_way or now < run.earliest or appliance.optional:
        return None
    grace = SLOT if _starts_in_this_slot(work, run) else SLACK
    if now + work.time_left(run) <= run.latest_end + grace:
        return None
    if run.earliest + work.time_left(run) > run.latest_end + SLACK:
        return "failed", "window_too_short"
    return "failed", "no_room" if run.left_out else "missed"


def _window_closed(work: WorkingState, run: Run) -> tuple[RunState, str | None] | None:
    left = work.seconds_left(run)
    if run.satisfied or left <= SLACK_SECONDS:
        return "done", "satisfied" if run.satisfied else None
    # A little over is better than a little short.
    if run.state == "running" and left < SLOT_SECONDS and work.now < run.latest_end + SLOT:
        return None
    return "failed", "incomplete" if run.starts else "missed"
