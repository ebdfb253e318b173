"""A charger's own modes are neither on nor off. They are kept while Spotplan has the charger."""

from __future__ import annotations

from dataclasses import replace

from .charger_state import OwnModes
from .working_state import WorkingState


def keep_own_modes(work: WorkingState) -> None:
    """Before a command."""
    kept, shown = work.state.drive.own_modes, work.reading.own_modes
    work.set_drive(
        own_modes=OwnModes(
            charging=shown.charging or kept.charging, phases=shown.phases or kept.phases
        )
    )


def read_own_mode(work: WorkingState) -> None:
    """To choose one is to overrule the last command, and to show one is to be given back."""
    drive, write = work.state.drive, work.state.write
    if not work.reading.own_modes.charging or drive.on is None:
        return
    if drive.releasing:
        work.reading = replace(work.reading, on=drive.on)
    elif drive.confirmed and write:
        work.reading = replace(work.reading, on=not write.on)


def owes_own_mode(work: WorkingState) -> bool:
    """Whether it is being given back, and is seen not to have its own mode or phases yet."""
    drive, reading = work.state.drive, work.reading
    mode = drive.own_modes.charging and reading.on is not None and not reading.own_modes.charging
    phases = drive.own_phases is not None and reading.phases not in (None, drive.own_phases)
    return drive.releasing and bool(mode or phases)
