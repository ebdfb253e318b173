"""Brings the device to the state that its runs want: on change only, verified and retried."""

from __future__ import annotations

from datetime import timedelta

from .kinds.car import is_away, stepped_w, wanted_w
from .manual_switching import switched_by_hand
from .runs.messages import ApplianceCommand
from .runs.settings import LOADS, TIMED, Kind
from .runs.state import CommandState
from .runs.working_state import WorkingState

# The waits after each attempt. Then the device counts as not responding, and is tried at the
# slow pace. Cloud services ration their calls.
RETRIES = tuple(timedelta(seconds=seconds) for seconds in (30, 60, 120, 240))
CLOUD_RETRIES = (timedelta(minutes=3), timedelta(minutes=5), timedelta(minutes=5))
SLOW_RETRY = timedelta(minutes=15)
# A device that reports nothing has obeyed if no error has come in this time.
ERROR_WAIT = timedelta(seconds=90)
SAME_TARGET = 0.05
SAME_CURRENT_A = 0.6


def device_on(work: WorkingState) -> bool | None:
    """What the device reports; for a thermostat, whether its target is the higher one."""
    appliance, reading = work.appliance, work.reading
    if not appliance.reports:
        return None
    if appliance.kind is Kind.CONNECTED:
        return None if reading.machine is None else reading.machine == "running"
    if not appliance.thermostat:
        return reading.on
    if reading.setting is None:
        return None
    drive = work.state.drive
    if drive.shifted_setting is not None and drive.shifted_setting == drive.own_setting:
        # The target is at the end of its range, and cannot show whether it was moved.
        return drive.on
    shifted = drive.shifted_setting
    is_shifted = shifted is not None and abs(reading.setting - shifted) < SAME_TARGET
    return is_shifted == _shifts_for(work)


def _shifts_for(work: WorkingState) -> bool:
    """The state for which a thermostat leaves the user's own target."""
    return work.appliance.kind is not Kind.HEATING


def observe(work: WorkingState) -> None:
    """Tells a command that was obeyed from a person's doing, and from a loss of power."""
    appliance, drive, on = work.appliance, work.state.drive, device_on(work)
    if on is None:
        if not appliance.thermostat:
            work.set_drive(seen=None)
        return
    work.set_drive(seen=on)
    work.set(left_on=work.state.left_on and on)
    if not drive.confirmed:
        if on == drive.on and _has_current(work):
            _confirm(work)
        elif drive.seen is None and drive.attempts and appliance.kind is not Kind.CONNECTED:
            # It is back, and has heard nothing so far.
            work.set_drive(sent_at=None, attempts=min(drive.attempts, len(RETRIES) - 1))
        return
    if appliance.kind is Kind.CONNECTED:
        return
    # A machine whose plug comes back on is running again, whoever did it.
    resumed = appliance.kind is Kind.PLUG and on and drive.on is False
    if resumed or (drive.seen is not None and on != drive.seen):
        switched_by_hand(work, on)
        if appliance.thermostat:
            work.set_drive(own_setting=None, shifted_setting=None)
    if work.state.drive.on not in (None, on):
        work.set_drive(confirmed=False, sent_at=None, attempts=0)


def command_failed(work: WorkingState) -> None:
    if work.state.drive.on is not None:
        work.set_drive(confirmed=False)


def _has_current(work: WorkingState) -> bool:
    drive, car, setting = work.state.drive, work.appliance.car, work.reading.setting
    if not car or not car.watts_per_amp or setting is None:
        return True
    if drive.releasing:
        return drive.own_setting is None or abs(setting - drive.own_setting) < SAME_CURRENT_A
    return not drive.power_w or abs(setting - drive.power_w / car.watts_per_amp) < SAME_CURRENT_A


def _is_settled(work: WorkingState) -> bool:
    """Whether the last command is known to have been obeyed."""
    drive = work.state.drive
    if not drive.confirmed or work.appliance.reports or drive.sent_at is None:
        return drive.confirmed
    return abs(work.now - drive.sent_at) >= ERROR_WAIT


def _confirm(work: WorkingState) -> None:
    drive = work.state.drive
    if drive.releasing:
        work.set(drive=CommandState(seen=drive.seen))
        return
    work.set_drive(confirmed=True, unresponsive=False)
    if work.appliance.thermostat and drive.on != _shifts_for(work):
        work.set_drive(own_setting=None, shifted_setting=None)


def command(work: WorkingState) -> ApplianceCommand | None:
    """The command to send now, if any."""
    if not work.appliance.switched:
        return None
    if not work.appliance.reports and work.state.drive.on is not None and _is_settled(work):
        _confirm(work)
    _give_up_if_deaf(work)
    on, drive = _wanted(work), work.state.drive
    if on is None:
        return _give_back(work)
    power_w = _charging_w(work) if on else None
    if (on, power_w) == (drive.on, drive.power_w) and not drive.releasing:
        return _send(work) if _is_due_again(work) else None
    if drive.on is None and drive.own_setting is None:
        work.set_drive(found_on=drive.seen)
    # A command that is still on its way may yet arrive, so it is always overruled.
    is_so = drive.confirmed and on == drive.seen and not _sets_current(work)
    work.set_drive(on=on, power_w=power_w, releasing=False, attempts=0)
    return None if is_so else _send(work)


def _wanted(work: WorkingState) -> bool | None:
    """Whether Spotplan wants the device on; None where it is not Spotplan's."""
    state, kind = work.state, work.appliance.kind
    run = state.active
    if not work.steers or state.left_on or is_away(work) or (run and run.held):
        return None
    running = run is not None and run.state == "running" and not run.assumed
    if kind is Kind.CONNECTED:
        return True if running and run and not run.progress.seconds else None
    if kind is Kind.HEATING:
        return False if not running and any(not each.held for each in state.runs) else None
    if running:
        return True
    if kind is Kind.PLUG:
        return False if any(each.cut for each in state.runs) else None
    if kind in LOADS or (run and not run.assumed):
        return False
    # After a programme its switch is turned off, and then left alone.
    drive = state.drive
    if drive.releasing or not (drive.on or (drive.on is False and not _is_settled(work))):
        return None
    return False


def _charging_w(work: WorkingState) -> float | None:
    car, run = work.appliance.car, work.state.active
    if not car or not run:
        return None
    if run.by_hand:
        return work.state.drive.power_w
    power_w = wanted_w(work, car, run)
    return stepped_w(car, min(power_w, work.context.caps_w.get(work.appliance.id, power_w)))


def _sets_current(work: WorkingState) -> bool:
    car = work.appliance.car
    return car is not None and car.watts_per_amp is not None and bool(work.state.active)


def _give_back(work: WorkingState) -> ApplianceCommand | None:
    drive = work.state.drive
    if drive.releasing:
        return _send(work) if _is_due_again(work) else None
    run = work.state.active
    by_hand = work.steers and (work.state.left_on or (run is not None and run.held))
    if (drive.on is None and drive.own_setting is None) or (by_hand and work.appliance.car):
        return None
    on = _state_to_restore(work)
    if on is None:
        work.set(drive=CommandState(seen=drive.seen))
        return None
    work.set_drive(on=on, power_w=None, releasing=True, attempts=0)
    sent = _send(work)
    if is_away(work):
        # Many chargers cannot be switched without a car, and that is no fault.
        work.set(drive=CommandState(seen=None))
    return sent


def _state_to_restore(work: WorkingState) -> bool | None:
    """None where nothing was taken away."""
    appliance, drive, run = work.appliance, work.state.drive, work.state.active
    if appliance.thermostat:
        return None if drive.own_setting is None else not _shifts_for(work)
    if appliance.car:
        if drive.on is None:
            return bool(drive.seen)
        return drive.found_on is not False or (bool(work.state.runs) and not is_away(work))
    if appliance.kind in (Kind.PLUG, Kind.HEATING, Kind.BOILER):
        return True if drive.on is False or not drive.confirmed else None
    paused = run is not None and run.state == "paused" and not run.held
    taken = (drive.found_on or paused) if appliance.kind in TIMED else (drive.found_on and paused)
    return True if drive.on is False and taken else None


def _retries(work: WorkingState) -> tuple[timedelta, ...]:
    return CLOUD_RETRIES if work.appliance.kind is Kind.CONNECTED else RETRIES


def _has_waited(work: WorkingState, wait: timedelta) -> bool:
    sent_at = work.state.drive.sent_at
    return sent_at is None or work.now < sent_at or work.reached(sent_at + wait)


def _is_due_again(work: WorkingState) -> bool:
    drive, retries = work.state.drive, _retries(work)
    if drive.confirmed:
        minutes = work.appliance.renew_minutes
        if not minutes or not _has_waited(work, timedelta(minutes=minutes)):
            return False
        work.set_drive(attempts=0)
        return True
    slow = drive.unresponsive and drive.attempts >= len(retries)
    return _has_waited(work, SLOW_RETRY if slow else retries[min(drive.attempts, len(retries)) - 1])


def _give_up_if_deaf(work: WorkingState) -> None:
    drive, retries = work.state.drive, _retries(work)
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
    on, car = bool(drive.on), appliance.car
    work.set_drive(sent_at=work.now, attempts=drive.attempts + 1, confirmed=False)
    setting = current_a = None
    if appliance.thermostat:
        if on == _shifts_for(work) and drive.own_setting is None:
            work.set_drive(own_setting=reading.setting, shifted_setting=reading.shifted_setting)
        drive = work.state.drive
        setting = drive.shifted_setting if on == _shifts_for(work) else drive.own_setting
    elif car and drive.releasing:
        setting = drive.own_setting
    elif car and car.watts_per_amp:
        current_a = round(drive.power_w / car.watts_per_amp) if drive.power_w else None
        if drive.own_setting is None:
            work.set_drive(own_setting=reading.setting)
    if appliance.reports:
        retries = _retries(work)
        work.wake(work.now + retries[min(drive.attempts, len(retries) - 1)])
    else:
        # Obeyed, unless an error says otherwise; then the attempts count on.
        work.set_drive(confirmed=True)
    if appliance.thermostat and setting is None:
        return None
    return ApplianceCommand(on=on, current_a=current_a, setting=setting, release=drive.releasing)
