"""Brings the device to the state that its runs want: on change only, verified and retried."""

from __future__ import annotations

from datetime import timedelta

from ..retry import wait_after
from .believing import is_same, note_write
from .manual_switching import switched_by_hand
from .runs.car_reading import is_leaving, is_out_of_reach
from .runs.following_state import Phasing
from .runs.messages import ApplianceCommand
from .runs.own_modes import keep_own_modes, owes_own_mode
from .runs.state import CommandState
from .runs.working_state import WorkingState

# A relay that is back from an outage may show its old state for this long.
STALE_AFTER_OUTAGE = timedelta(seconds=45)


def device_on(work: WorkingState) -> bool | None:
    """What the device reports; for a thermostat, whether its target is the higher one."""
    appliance, reading = work.appliance, work.reading
    if not appliance.reports:
        return None
    if not appliance.thermostat:
        return work.behaviour.is_on()
    if reading.setting is None:
        return None
    drive = work.state.drive
    if drive.shifted_setting is not None and drive.shifted_setting == drive.own_setting:
        # The target is at the end of its range, and cannot show whether it was moved.
        return drive.on
    return is_same(reading.setting, drive.shifted_setting) == work.behaviour.shifts_for_on


def observe(work: WorkingState) -> None:
    """Tells a command that was obeyed from a person's doing, and from a loss of power."""
    appliance, drive, on = work.appliance, work.state.drive, device_on(work)
    if on is None:
        if not appliance.thermostat:
            work.set_drive(seen=None)
        return
    missing = work.reading.setting is None and drive.own_setting is not None
    is_back = drive.seen is None or (drive.setting_missing and not missing)
    if drive.seen is None:
        work.set(back_at=work.now if work.state.was_on else None)
    just_back = work.state.back_at and abs(work.now - work.state.back_at) < STALE_AFTER_OUTAGE
    lost_power = bool(just_back) and work.state.was_on and not on
    work.set_drive(seen=on, setting_missing=missing)
    work.set(left_on=work.state.left_on and on, was_on=on)
    if not drive.confirmed:
        if on == drive.on and work.behaviour.shows_setting():
            _confirm(work)
        elif is_back and drive.attempts and work.behaviour.has_switch:
            # It is back, and has heard nothing so far.
            work.set_drive(
                sent_at=None, attempts=min(drive.attempts, len(work.behaviour.retries) - 1)
            )
        return
    if not work.behaviour.has_switch:
        return
    stale = drive.seen is None or not appliance.thermostat
    if lost_power and stale and work.behaviour.always_on and work.steers and drive.on is None:
        work.set(back_at=None)
        work.send_again(True)
    elif work.behaviour.was_switched(drive, on):
        switched_by_hand(work, on)
        if appliance.thermostat:
            work.set_drive(own_setting=None, shifted_setting=None)
    if work.state.drive.on not in (None, on):
        work.set_drive(confirmed=False, sent_at=None, attempts=0)


def command_failed(work: WorkingState) -> None:
    if work.state.drive.on is not None:
        work.set_drive(confirmed=False)


def _confirm(work: WorkingState) -> None:
    drive = work.state.drive
    if drive.releasing:
        work.set(drive=CommandState(seen=drive.seen))
        return
    work.set_drive(confirmed=True, unresponsive=False)
    if work.appliance.thermostat and drive.on != work.behaviour.shifts_for_on:
        work.set_drive(own_setting=None, shifted_setting=None)


def command(work: WorkingState) -> ApplianceCommand | None:
    """The command to send now, if any."""
    if not work.appliance.switched:
        return None
    if is_out_of_reach(work.appliance, work.state):
        _owe_until_home(work)
        return None
    if not work.appliance.reports and work.state.drive.on is not None and work.settled:
        _confirm(work)
    _give_up_if_deaf(work)
    on, drive = _wanted(work), work.state.drive
    if on is None:
        return _give_back(work)
    power_w = work.behaviour.command_w() if on else None
    phases = work.behaviour.command_phases() if on else drive.phases
    if (on, power_w, phases) == (drive.on, drive.power_w, drive.phases) and not drive.releasing:
        return _send(work) if _is_due_again(work) else None
    if drive.on is None and drive.own_setting is None:
        work.set_drive(found_on=drive.seen)
    # A command that is still on its way may yet arrive, so it is always overruled.
    is_so = drive.confirmed and on == drive.seen and not work.behaviour.sets_power()
    if phases and phases != drive.phases:
        _note_switch(work, phases)
        is_so = False
    work.set_drive(on=on, power_w=power_w, phases=phases, releasing=False, attempts=0)
    return None if is_so else _send(work)


def _owe_until_home(work: WorkingState) -> None:
    """Not even its own settings are sent to a car that is elsewhere."""
    drive = work.state.drive
    if not drive.releasing and (drive.on is not None or drive.own_setting is not None):
        work.set_drive(on=drive.found_on is not False, power_w=None, releasing=True)
        work.set_drive(confirmed=False, sent_at=None, attempts=0)


def _note_switch(work: WorkingState, phases: int) -> None:
    """Keeps a charger's own phases, and has the switch checked."""
    drive, shown = work.state.drive, work.reading.phases
    if drive.own_phases is None:
        work.set_drive(own_phases=3 if shown is None else shown)
    before = drive.phases or shown
    if phases != before:
        # On three phases from the start, a car that takes only one is no fault of a switch.
        unproved, stuck_on = 1 in (phases, before), work.state.phasing.stuck_on
        work.set(phasing=Phasing(switched_at=work.now, unproved=unproved, stuck_on=stuck_on))


def _wanted(work: WorkingState) -> bool | None:
    """Whether Spotplan wants the device on; None where it is not Spotplan's."""
    run = work.state.active
    if not work.steers or work.state.left_on or work.behaviour.is_away() or (run and run.held):
        return None
    if is_leaving(work.appliance, work.reading):
        return None
    return work.behaviour.wanted(run if run and not run.assumed else None)


def _give_back(work: WorkingState) -> ApplianceCommand | None:
    drive = work.state.drive
    if drive.releasing and work.behaviour.is_away():
        if work.behaviour.shows_setting():
            work.set(drive=CommandState(seen=None))
            return None
        if work.reading.setting is None and not owes_own_mode(work):
            return None
    if drive.releasing:
        return _send(work) if _is_due_again(work) else None
    taken = (drive.on, drive.own_setting, drive.own_phases) != (None, None, None)
    if not taken or work.behaviour.is_lent():
        return None
    if work.appliance.thermostat:
        on = None if drive.own_setting is None else not work.behaviour.shifts_for_on
    else:
        on = work.behaviour.restore()
    if on is None:
        work.set(drive=CommandState(seen=drive.seen))
        return None
    work.set_drive(on=on, power_w=None, releasing=True, attempts=0)
    sent = _send(work)
    if work.behaviour.is_away() and work.behaviour.shows_setting():
        # Many chargers cannot be switched without a car, and that is no fault. A current is owed.
        work.set(drive=CommandState(seen=None))
    return sent


def _has_waited(work: WorkingState, wait: timedelta) -> bool:
    sent_at = work.state.drive.sent_at
    return sent_at is None or work.now < sent_at or work.reached(sent_at + wait)


def _is_due_again(work: WorkingState) -> bool:
    drive = work.state.drive
    if drive.confirmed:
        minutes = work.appliance.renew_minutes
        if not minutes or not _has_waited(work, timedelta(minutes=minutes)):
            return False
        work.set_drive(attempts=0)
        return True
    wait = wait_after(drive.attempts, work.behaviour.retries, given_up=drive.unresponsive)
    return _has_waited(work, wait)


def _give_up_if_deaf(work: WorkingState) -> None:
    drive, retries = work.state.drive, work.behaviour.retries
    if drive.confirmed or drive.attempts < len(retries) or not _has_waited(work, retries[-1]):
        return
    work.set_drive(unresponsive=True)
    run = work.state.active
    # A device that is out of sight may well be running, and is not switched off on a guess.
    is_off = drive.seen is False or (drive.seen is None and not (run and run.progress.live))
    if run and run.state == "running" and drive.on and not run.assumed and is_off:
        work.end(run, "failed", "no_response")


def _send(work: WorkingState) -> ApplianceCommand | None:
    appliance, reading, drive = work.appliance, work.reading, work.state.drive
    on = bool(drive.on)
    keep_own_modes(work)
    work.set_drive(sent_at=work.now, attempts=drive.attempts + 1, confirmed=False)
    setting, current_a = work.behaviour.settings_to_send()
    if appliance.thermostat:
        if on == work.behaviour.shifts_for_on and drive.own_setting is None:
            work.set_drive(own_setting=reading.setting, shifted_setting=reading.shifted_setting)
        drive = work.state.drive
        setting = drive.shifted_setting if on == work.behaviour.shifts_for_on else drive.own_setting
    if appliance.reports:
        work.wake(work.now + wait_after(drive.attempts + 1, work.behaviour.retries))
    else:
        # Obeyed, unless an error says otherwise; then the attempts count on.
        work.set_drive(confirmed=True)
    if appliance.thermostat and setting is None:
        return None
    note_write(work, on, current_a if setting is None else setting)
    return ApplianceCommand(
        on=on,
        current_a=current_a,
        own_modes=work.state.drive.own_modes,
        phases=drive.own_phases if drive.releasing else drive.phases,
        setting=setting,
        release=drive.releasing,
    )
