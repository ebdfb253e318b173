"""The reading that is acted on: without a cloud's echo of a write, or a stuck sensor's power."""

from __future__ import annotations

from dataclasses import replace

from ..belief import echo_wait
from .runs.messages import ApplianceReading
from .runs.state import ApplianceState, Write
from .runs.working_state import WorkingState

SAME_TARGET = 0.05


def is_same(setting: float | None, other: float | None) -> bool:
    return setting is not None and other is not None and abs(setting - other) < SAME_TARGET


def believe(work: WorkingState) -> None:
    _drop_echo(work)
    if (work.reading.power_w or 0) > work.appliance.threshold_w or not work.appliance.metered:
        work.set(power_stuck=False)
    work.reading = without_stuck_power(work.state, work.reading)


def without_stuck_power(state: ApplianceState, reading: ApplianceReading) -> ApplianceReading:
    return replace(reading, power_w=None) if state.power_stuck else reading


def note_write(work: WorkingState, on: bool, setting: float | None) -> None:
    last, run = work.state.write, work.state.active
    forced = bool(run and run.forced)
    write = Write(at=work.now, on=on, forced=forced, before=work.reading.setting, value=setting)
    if last and setting in (None, last.value) and echo_wait(last.at, work.now):
        write = replace(last, at=work.now, on=on, forced=forced)
    work.set(write=write)


def _drop_echo(work: WorkingState) -> None:
    write, reading = work.state.write, work.reading
    if write is None or reading.setting is None or write.value is None:
        return
    if is_same(reading.setting, write.value):
        work.set(write=replace(write, shown=True, shifted=reading.shifted_setting, echoed=False))
    elif write.shown and is_same(reading.setting, write.before):
        if wait := echo_wait(write.at, work.now):
            work.wake(work.now + wait)
            work.set(write=replace(write, echoed=True))
            work.reading = replace(reading, setting=write.value, shifted_setting=write.shifted)
        elif write.echoed:
            _was_not_taken(work, write)


def _was_not_taken(work: WorkingState, write: Write) -> None:
    """The old value has stayed. A target that is left moved would be taken for the owner's."""
    restored = work.appliance.thermostat and write.on != work.behaviour.shifts_for_on
    if not restored or write.repeated:
        work.set(write=None)
        return
    work.set(write=replace(write, at=work.now, shown=False, echoed=False, repeated=True))
    work.set_drive(own_setting=write.value, shifted_setting=write.before)
    work.send_again(write.on)
