"""Tells when heating is not in use, so that no energy is planned for it."""

from __future__ import annotations

from dataclasses import replace
from datetime import timedelta

from ....belief import BLIP, NO_WAIT, weigh
from ...runs.working_state import WorkingState

# Longer than the rest that a sunny afternoon gives a heat pump.
RESTED = timedelta(hours=12)
# A controller and a circulation pump take up to this share of the heating's mean power.
STANDBY_SHARE = 0.05


def watch_unused(work: WorkingState) -> None:
    before = work.state.unused
    unused, wait = _seems_unused(work)
    belief = before if unused is None else weigh(before, unused, work.now, wait)
    if belief.disputed_since and unused is not None:
        work.wake(belief.disputed_since + wait)
    work.replan |= bool(belief.value) != bool(before.value)
    work.set(unused=belief)
    if belief.value:
        work.set(runs=tuple(replace(run, planned=()) for run in work.state.runs))


def _seems_unused(work: WorkingState) -> tuple[bool | None, timedelta]:
    """And for how long it must seem so. None where nothing can be told, as during a pause."""
    appliance, reading, drive = work.appliance, work.reading, work.state.drive
    if reading.mode_off:
        return True, NO_WAIT
    if drive.on is False or any(run.state == "paused" and not run.held for run in work.state.runs):
        return None, NO_WAIT
    if drive.on is None and drive.seen is False:
        # With control off, the owner's own automation may be late to end a pause.
        return True, NO_WAIT if work.state.unused.value is None else BLIP
    if appliance.reports and drive.seen is None:
        return None, NO_WAIT
    standby_w = max(appliance.threshold_w, STANDBY_SHARE * appliance.curve.profile_w[0])
    if reading.power_w is not None and reading.power_w <= standby_w:
        return True, RESTED
    return False, NO_WAIT
