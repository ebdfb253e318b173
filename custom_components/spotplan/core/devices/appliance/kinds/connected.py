"""A machine that says what it is doing: arming remote start is the request."""

from __future__ import annotations

from datetime import timedelta

from ..runs.schedule import deadline_from_now
from ..runs.state import Run, WaitsFor
from ..runs.working_state import WorkingState
from .bases.machines import MachineBehaviour

# Long enough to open the door and add a cup.
DISARMED = timedelta(minutes=15)
# A machine that is out of reach is taken to be done this long after its usual end.
OUT_OF_REACH = timedelta(hours=6)
# A connected machine may only be out of reach, so its request outlives its deadline by this.
GIVE_UP = timedelta(hours=12)
# Cloud services ration their calls.
CLOUD_RETRIES = (timedelta(minutes=3), timedelta(minutes=5), timedelta(minutes=5))


class ConnectedBehaviour(MachineBehaviour):
    has_switch = False
    retries = CLOUD_RETRIES
    patience = GIVE_UP

    def watch_device(self) -> None:
        watch_connected(self.work)

    def obstacle(self, run: Run | None) -> str | None:
        return None if can_start(self.work) else "not_armed"

    def waits_for(self, run: Run) -> WaitsFor | None:
        """A machine that is out of reach is taken to be as it was."""
        work = self.work
        armed = can_start(work) or (work.reading.machine is None and work.state.ready_since)
        return None if armed or run.under_way else "remote_start"

    def is_on(self) -> bool | None:
        machine = self.work.reading.machine
        return None if machine is None else machine == "running"

    def wanted(self, run: Run | None) -> bool | None:
        return True if run and run.state == "running" and not run.progress.seconds else None


def can_start(work: WorkingState) -> bool:
    return work.reading.machine in ("armed", "standby")


def watch_connected(work: WorkingState) -> None:
    machine, active = work.reading.machine, work.state.active
    # One arming is one request, also on a machine that stays armed after its programme.
    newly_armed = machine == "armed" and not work.state.ready_since
    if machine == "idle":
        work.set(ready_since=None, idle_since=work.state.idle_since or work.now)
    elif machine in ("armed", "running"):
        work.set(ready_since=work.state.ready_since or work.now, idle_since=None)

    if active and not active.assumed:
        _watch_end(work, active)
    elif active:
        if machine == "running":
            work.make_real(active, "started_by_hand")
        elif work.steers and can_start(work):
            work.make_real(active, "control_on")
    elif machine == "running":
        begun = _with_programme(work, _pending(work) or _new(work))
        work.start(begun, "started_by_hand", assumed=False)
    elif run := _pending(work) or (_new(work) if newly_armed else None):
        _watch_waiting(work, run)


def _pending(work: WorkingState) -> Run | None:
    return next((run for run in work.state.runs if run.unstarted), None)


def _new(work: WorkingState) -> Run:
    programme = work.reading.programme
    return work.add_new("device", deadline_from_now(work, programme), programme=programme)


def _with_programme(work: WorkingState, run: Run) -> Run:
    """The programme chosen on the machine is the one that will run."""
    programme = work.reading.programme
    if not programme or programme == run.programme:
        return run
    work.replan = True
    return work.change(run, programme=programme)


def _watch_waiting(work: WorkingState, run: Run) -> None:
    idle_since = work.state.idle_since
    if can_start(work):
        _with_programme(work, run)
    elif run.origin == "device" and idle_since and work.reached(idle_since + DISARMED):
        work.end(run, "skipped", "disarmed")


def _watch_end(work: WorkingState, run: Run) -> None:
    machine = work.reading.machine
    began = run.progress.live or run.progress.seconds > 0 or machine == "ended"
    if machine == "failed":
        work.end(run, "failed", "machine_error")
    elif machine == "running":
        _with_programme(work, run)
    elif machine is None:
        # By the clock, since the count of a run without a power reading stops at its usual end.
        length = timedelta(minutes=work.behaviour.curve_of(run).minutes)
        if began and work.reached((run.started_at or work.now) + length + OUT_OF_REACH):
            work.end(run, "done", "end_not_seen")
    elif not began:
        work.change(run, assumed=not work.steers)
    elif machine == "aborted":
        work.end(run, "skipped", "stopped_by_hand")
    elif machine == "ended":
        work.finish(run, "finished")
    else:
        work.end(run, "done", "finished")
