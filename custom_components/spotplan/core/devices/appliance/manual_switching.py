"""The person always wins: what a switching by hand means for the run."""

from __future__ import annotations

from datetime import timedelta

from .runs.schedule import present_run
from .runs.settings import LOADS, Kind
from .runs.working_state import Turn

# Chargers switch themselves when a car arrives.
HANDSHAKE = timedelta(minutes=2)


def switched_by_hand(turn: Turn, on: bool) -> None:
    state, appliance = turn.state, turn.appliance
    if appliance.car and appliance.car.senses_plug:
        since = state.ready_since
        if not since or turn.reading.plugged is False or abs(turn.now - since) < HANDSHAKE:
            return
    active = state.active
    real = active is not None and not active.assumed
    if not turn.steers and not real and (appliance.interruptible or not on):
        # Somebody may be following the advice, which should not change it.
        return
    if on:
        _switched_on(turn)
    else:
        _switched_off(turn)


def _switched_on(turn: Turn) -> None:
    appliance = turn.appliance
    run = turn.state.active or present_run(turn)
    if run is None:
        turn.set(left_on=appliance.kind in LOADS)
        turn.set_drive(on=None, confirmed=True, releasing=False)
        return
    if appliance.kind is Kind.PLUG and run.unstarted and not run.cut:
        return
    if run.state != "running":
        turn.start(run, "switched_on", forced=True, by_hand=True, assumed=False)
    elif run.assumed:
        turn.make_real(run, "switched_on")
    if turn.steers:
        turn.set_drive(on=True, confirmed=True, releasing=False)


def _switched_off(turn: Turn) -> None:
    turn.set(left_on=False)
    turn.set_drive(on=None, confirmed=True, releasing=False)
    run = turn.state.active
    if run is None or run.state != "running":
        return
    if turn.appliance.kind is Kind.ACTIONS:
        # Whatever the actions started has ended by itself.
        turn.finish(run, "finished")
    else:
        turn.pause(run, "switched_off", held=True, forced=False, by_hand=False)
