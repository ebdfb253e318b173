"""The person always wins: what a switching by hand means for the run."""

from __future__ import annotations

from ..belief import echo_wait
from .runs.schedule import present_run
from .runs.working_state import WorkingState


def switched_by_hand(work: WorkingState, on: bool) -> None:
    state, appliance = work.state, work.appliance
    active = state.active
    real = active is not None and not active.assumed
    if not work.steers and not real and (appliance.interruptible or not on):
        # Somebody may be following the advice, which should not change it.
        return
    if _ends_echo(work, on):
        _as_commanded(work, on)
    elif on:
        _switched_on(work)
    else:
        _switched_off(work)


def _ends_echo(work: WorkingState, on: bool) -> bool:
    """Whether a load's switch is back where it was just put. A person cannot be kept waiting, so
    the echo before this was believed."""
    write, appliance = work.state.write, work.appliance
    if write is None or appliance.thermostat or not (appliance.interruptible and work.steers):
        return False
    return write.on == on and bool(echo_wait(write.at, work.now))


def _as_commanded(work: WorkingState, on: bool) -> None:
    work.set(left_on=False)
    work.set_drive(on=on, confirmed=True, releasing=False)
    if (run := work.state.active) and (write := work.state.write):
        work.change(run, held=False, by_hand=False, forced=write.forced and on)
        work.replan = True


def _switched_on(work: WorkingState) -> None:
    run = work.state.active or present_run(work)
    if run is None:
        work.set(left_on=not work.behaviour.has_programme)
        work.set_drive(on=None, confirmed=True, releasing=False)
        return
    if not work.behaviour.starts_with_power(run):
        return
    if run.state != "running":
        work.start(run, "switched_on", forced=True, by_hand=True, assumed=False)
    elif run.assumed:
        work.make_real(run, "switched_on")
    if work.steers:
        work.set_drive(on=True, confirmed=True, releasing=False)


def _switched_off(work: WorkingState) -> None:
    work.set(left_on=False)
    work.set_drive(on=None, confirmed=True, releasing=False)
    run = work.state.active
    if run and run.state == "running":
        work.behaviour.switched_off(run)
