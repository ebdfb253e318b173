"""A machine that says what it is doing: arming remote start is the request."""

from __future__ import annotations

from datetime import timedelta

from ..runs.needs import curve_of
from ..runs.schedule import deadline_from_now
from ..runs.state import Run
from ..runs.working_state import Turn

# Long enough to open the door and add a cup.
DISARMED = timedelta(minutes=15)
# A machine that is out of reach is taken to be done this long after its usual end.
OUT_OF_REACH = timedelta(hours=6)


def can_start(turn: Turn) -> bool:
    return turn.reading.machine in ("armed", "standby")


def watch_connected(turn: Turn) -> None:
    machine, active = turn.reading.machine, turn.state.active
    # One arming is one request, also on a machine that stays armed after its programme.
    newly_armed = machine == "armed" and not turn.state.ready_since
    if machine == "idle":
        turn.set(ready_since=None, idle_since=turn.state.idle_since or turn.now)
    elif machine in ("armed", "running"):
        turn.set(ready_since=turn.state.ready_since or turn.now, idle_since=None)

    if active and not active.assumed:
        _watch_end(turn, active)
    elif active:
        if machine == "running":
            turn.make_real(active, "started_by_hand")
        elif turn.steers and can_start(turn):
            turn.make_real(active, "control_on")
    elif machine == "running":
        begun = _with_programme(turn, _pending(turn) or _new(turn))
        turn.start(begun, "started_by_hand", assumed=False)
    elif run := _pending(turn) or (_new(turn) if newly_armed else None):
        _watch_waiting(turn, run)


def _pending(turn: Turn) -> Run | None:
    return next((run for run in turn.state.runs if run.unstarted), None)


def _new(turn: Turn) -> Run:
    programme = turn.reading.programme
    return turn.add_new("device", deadline_from_now(turn, programme), programme=programme)


def _with_programme(turn: Turn, run: Run) -> Run:
    """The programme chosen on the machine is the one that will run."""
    programme = turn.reading.programme
    if not programme or programme == run.programme:
        return run
    turn.replan = True
    return turn.change(run, programme=programme)


def _watch_waiting(turn: Turn, run: Run) -> None:
    idle_since = turn.state.idle_since
    if can_start(turn):
        _with_programme(turn, run)
    elif run.origin == "device" and idle_since and turn.reached(idle_since + DISARMED):
        turn.end(run, "skipped", "disarmed")


def _watch_end(turn: Turn, run: Run) -> None:
    machine = turn.reading.machine
    began = run.progress.live or run.progress.seconds > 0 or machine == "ended"
    if machine == "failed":
        turn.end(run, "failed", "machine_error")
    elif machine == "running":
        _with_programme(turn, run)
    elif machine is None:
        # By the clock, since the count of a run without a power reading stops at its usual end.
        length = timedelta(minutes=curve_of(turn.appliance, turn.state, run).minutes)
        if began and turn.reached((run.started_at or turn.now) + length + OUT_OF_REACH):
            turn.end(run, "done", "end_not_seen")
    elif not began:
        turn.change(run, assumed=not turn.steers)
    elif machine == "aborted":
        turn.end(run, "skipped", "stopped_by_hand")
    elif machine == "ended":
        turn.finish(run, "finished")
    else:
        turn.end(run, "done", "finished")
