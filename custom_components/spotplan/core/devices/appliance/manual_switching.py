"""The person always wins: what a switching by hand means for the run."""

from __future__ import annotations

from datetime import timedelta

from .runs.schedule import present_run
from .runs.settings import LOADS, Kind
from .runs.working_state import WorkingState

# Chargers switch themselves when a car arrives.
HANDSHAKE = timedelta(minutes=2)


def switched_by_hand(work: WorkingState, on: bool) -> None:
    state, appliance = work.state, work.appliance
    if appliance.car and appliance.car.senses_plug:
        since = state.ready_since
        if not since or work.reading.plugged is False or abs(work.now - since) < HANDSHAKE:
            return
    active = state.active
    real = active is not None and not active.assumed
    if not work.steers and not real and (appliance.interruptible or not on):
        # Somebody may be following the advice, which should not change it.
        return
    if on:
        _switched_on(work)
    else:
        _switched_off(work)


def _switched_on(work: WorkingState) -> None:
    appliance = work.appliance
    run = work.state.active or present_run(work)
    if run is None:
        work.set(left_on=appliance.kind in LOADS)
        work.set_drive(on=None, confirmed=True, releasing=False)
        return
    if appliance.kind is Kind.PLUG and run.unstarted and not run.cut:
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
    if run is None or run.state != "running":
        return
    if work.appliance.kind is Kind.ACTIONS:
        # Whatever the actions started has ended by itself.
        work.finish(run, "finished")
    else:
        work.pause(run, "switched_off", held=True, forced=False, by_hand=False)
