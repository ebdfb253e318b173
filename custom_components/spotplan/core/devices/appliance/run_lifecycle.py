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
from .runs.working_state import Turn

# Timers fire a moment late, and a run that began on a boundary should end on one.
ON_THE_DOT = timedelta(seconds=5)
# A late request waits this long past its deadline for room under the line limit.
ROOM_WAIT = timedelta(hours=2)
# A connected machine may only be out of reach, so its request outlives its deadline by this.
GIVE_UP = timedelta(hours=12)
# A machine that starts when it gets power must have been without for this long.
FRESH_START = timedelta(seconds=15)


def wind_down(turn: Turn) -> None:
    """Ends and pauses what is due to. All appliances do this before any starts."""
    for run in _present(turn):
        if turn.appliance.interruptible and run.under_way:
            run = turn.change(run, assumed=not turn.steers)
        if _end_if_over(turn, run) or run.state != "running":
            continue
        if not is_due(turn, run):
            if turn.seconds_left(run) <= SLACK_SECONDS and turn.appliance.kind is not Kind.HEATING:
                turn.finish(run)
            else:
                turn.pause(run, None if turn.now - slot_start(turn.now) < SLACK else "off_plan")
        elif is_shed(turn, run):
            turn.pause(run, "fuse_guard", shed=True)


def start_due(turn: Turn) -> None:
    for run in _present(turn):
        if run.state == "running" or (run.loaded_at and run.unstarted and not run.cut):
            continue
        if not is_due(turn, run) or not _is_ready(turn, run):
            turn.change(run, shed=False)
        elif is_shed(turn, run):
            turn.change(run, shed=True)
        elif not _must_wait(turn, run):
            on_plan = covers(run.planned, turn.now) and turn.now - slot_start(turn.now) < SLACK
            turn.start(run, None if on_plan else _why_now(turn, run))


def _present(turn: Turn) -> list[Run]:
    """The runs about which there may be something to decide."""
    soon = turn.now + SLOT
    if turn.appliance.kind is Kind.HEATING:
        return list(turn.state.runs)
    return [r for r in turn.state.runs if r.earliest <= soon or r.under_way or r.urgent_until]


def is_due(turn: Turn, run: Run) -> bool:
    """Whether the run wants to be on now."""
    appliance, now = turn.appliance, turn.now
    if run.held:
        return False
    if run.forced or (run.urgent_until and not turn.reached(run.urgent_until)):
        return True
    if appliance.kind is Kind.HEATING:
        return not heating_may_pause(turn, run)
    if not appliance.interruptible:
        return run.under_way or _starts_in_this_slot(turn, run) or _is_last_chance(turn, run)
    if covers(run.planned, now):
        return True
    if now >= run.latest_end:
        if run.state == "running":
            return True
        return run.requested and (_fits_now(turn, run) or now >= run.latest_end + ROOM_WAIT)
    unplanned = not task_plan(appliance, run, turn.moment) or _awaits_its_plan(turn, run)
    return unplanned and _is_last_chance(turn, run)


def _awaits_its_plan(turn: Turn, run: Run) -> bool:
    """Whether it is on, and may stay on until its plan takes over at the next boundary."""
    goes_on = run.state == "running" and covers(run.planned, next_boundary(turn.now))
    return goes_on and _fits_now(turn, run)


def _fits_now(turn: Turn, run: Run) -> bool:
    """Whether a load that may pause has room under the line limit in the present slot."""
    car = turn.appliance.car
    least_w = car.min_w if car else nominal_w(turn.appliance, turn.state, run)
    return least_w <= room_w(turn, run, turn.now)


def is_shed(turn: Turn, run: Run) -> bool:
    """Whether the fuse guard leaves too little for it."""
    cap_w = turn.moment.caps_w.get(turn.appliance.id)
    if cap_w is None or not may_be_shed(turn, run):
        return False
    car = turn.appliance.car
    return cap_w < (max(car.min_w, 1) if car else nominal_w(turn.appliance, turn.state, run))


def may_be_shed(turn: Turn, run: Run) -> bool:
    return turn.steers and turn.appliance.interruptible and not run.by_hand


def _starts_in_this_slot(turn: Turn, run: Run) -> bool:
    return run.announced is not None and run.announced <= turn.now < run.announced + SLOT


def _is_last_chance(turn: Turn, run: Run) -> bool:
    """Whether no later slot will do. This makes up a missed start, and stands in for a plan."""
    if turn.appliance.optional or (run.requested and not turn.reached(run.earliest)):
        return False
    now = turn.now
    if now < run.earliest:
        return False
    if next_boundary(now) + whole_slots(turn.seconds_left(run)) * SLOT <= run.latest_end:
        return False
    if not run.left_out or turn.appliance.interruptible:
        return True
    return run.requested and (has_room(turn, run) or now >= run.latest_end + ROOM_WAIT)


def _is_ready(turn: Turn, run: Run) -> bool:
    if turn.appliance.kind is Kind.CONNECTED:
        return can_start(turn)
    return not is_away(turn) and not (turn.steers and is_empty(turn, run))


def _must_wait(turn: Turn, run: Run) -> bool:
    state, appliance = turn.state, turn.appliance
    if run.forced or is_urgent(run, turn.now):
        return state.active is not None and state.active.state == "running"
    if appliance.min_off_minutes and not state.on and state.since and state.since <= turn.now:
        rested = state.since + timedelta(minutes=appliance.min_off_minutes)
        if turn.now < rested - SLACK and state.drive.on is not None:
            turn.wake(rested)
            return True
    if _needs_fresh_start(turn, run):
        return True
    return is_kept_waiting(turn, run, late=_is_last_chance(turn, run))


def _needs_fresh_start(turn: Turn, run: Run) -> bool:
    """Straight after another run, a programme's switch is first turned off for a moment."""
    appliance, state = turn.appliance, turn.state
    if appliance.kind is not Kind.PROGRAMME or appliance.interruptible or not appliance.reports:
        return False
    last = next((each for each in reversed(state.ended) if each.starts), None)
    if not (run.unstarted and turn.steers and last and last.ended_at) or last.ended_at > turn.now:
        return False
    return not turn.reached(last.ended_at + FRESH_START)


def _why_now(turn: Turn, run: Run) -> str | None:
    if run.origin == "comfort" or is_urgent(run, turn.now):
        return "below_minimum"
    if turn.appliance.kind is Kind.HEATING and run.unstarted:
        return None
    return "late"


def _end_if_over(turn: Turn, run: Run) -> bool:
    appliance = turn.appliance
    if appliance.kind is Kind.HEATING:
        if run.earliest - SLOT <= turn.now < run.latest_end:
            return False
        turn.end(run, "done")
        return True
    ends_itself = not run.assumed and appliance.ends_itself
    if run.state == "running" and ends_itself:
        return False
    if _draws_nothing(turn, run):
        turn.end(run, "failed", "no_draw")
        return True
    left = turn.time_left(run)
    if left <= ON_THE_DOT and not (ends_itself and run.under_way):
        turn.finish(run, "full" if run.unstarted else None)
        return True
    if outcome := _out_of_time(turn, run):
        turn.end(run, *outcome)
    return outcome is not None


def wake_at_end(turn: Turn, run: Run) -> None:
    car = turn.appliance.car
    speed = nominal_w(turn.appliance, turn.state, run) / car.max_w if car else 1.0
    turn.wake(turn.now + turn.time_left(run) / speed)


def _draws_nothing(turn: Turn, run: Run) -> bool:
    """Whether a programme has been on for a good while in which it should have drawn."""
    if turn.appliance.kind in LOADS or run.progress.drawn_seconds or not run.curve:
        return False
    threshold_w = turn.appliance.threshold_w
    lead = next((i for i, w in enumerate(run.curve.profile_w) if w > threshold_w), 0)
    watched = run.progress.blind_seconds < NO_DRAW.total_seconds()
    return watched and quiet_for(turn, run, NO_DRAW + lead * SLOT)


def _out_of_time(turn: Turn, run: Run) -> tuple[RunState, str | None] | None:
    """How a run ends whose window has no more room for it."""
    appliance, now = turn.appliance, turn.now
    if run.held:
        if now < max(run.latest_end, run.periods[-1][1] + SLOT if run.periods else now):
            return None
        return ("done" if appliance.car and run.starts else "skipped"), "switched_off"
    if appliance.optional and not run.forced and now >= run.latest_end:
        return ("done", None) if run.starts else ("skipped", "not_worth_it")
    if run.forced or run.requested:
        # Kept any longer, it would start the next load or charge at once, whatever the price.
        patience = GIVE_UP if appliance.kind is Kind.CONNECTED else timedelta(0)
        if run.cut or now < run.latest_end + patience or _is_ready(turn, run):
            return None
        return "skipped", "not_ready"
    if appliance.interruptible:
        return _window_closed(turn, run) if now >= run.latest_end else None
    if run.under_way or now < run.earliest or appliance.optional:
        return None
    grace = SLOT if _starts_in_this_slot(turn, run) else SLACK
    if now + turn.time_left(run) <= run.latest_end + grace:
        return None
    if run.earliest + turn.time_left(run) > run.latest_end + SLACK:
        return "failed", "window_too_short"
    return "failed", "no_room" if run.left_out else "missed"


def _window_closed(turn: Turn, run: Run) -> tuple[RunState, str | None] | None:
    left = turn.seconds_left(run)
    if run.satisfied or left <= SLACK_SECONDS:
        return "done", "satisfied" if run.satisfied else None
    # A little over is better than a little short.
    if run.state == "running" and left < SLOT_SECONDS and turn.now < run.latest_end + SLOT:
        return None
    return "failed", "incomplete" if run.starts else "missed"
