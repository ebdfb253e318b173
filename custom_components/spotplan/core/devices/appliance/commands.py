"""Brings the device to the state that its runs want: on change only, verified and retried."""

from __future__ import annotations

from datetime import timedelta

from .kinds.car import is_away, stepped_w, wanted_w
from .manual_switching import switched_by_hand
from .runs.messages import ApplianceCommand
from .runs.settings import LOADS, TIMED, Kind
from .runs.state import Drive
from .runs.working_state import Turn

# The waits after each attempt. Then the device counts as not responding, and is tried at the
# slow pace. Cloud services ration their calls.
RETRIES = tuple(timedelta(seconds=seconds) for seconds in (30, 60, 120, 240))
CLOUD_RETRIES = (timedelta(minutes=3), timedelta(minutes=5), timedelta(minutes=5))
SLOW_RETRY = timedelta(minutes=15)
# A device that reports nothing has obeyed if no error has come in this time.
ERROR_WAIT = timedelta(seconds=90)
SAME_TARGET = 0.05
SAME_CURRENT_A = 0.6


def device_on(turn: Turn) -> bool | None:
    """What the device reports; for a thermostat, whether its target is the higher one."""
    appliance, reading = turn.appliance, turn.reading
    if not appliance.reports:
        return None
    if appliance.kind is Kind.CONNECTED:
        return None if reading.machine is None else reading.machine == "running"
    if not appliance.thermostat:
        return reading.on
    if reading.setting is None:
        return None
    drive = turn.state.drive
    if drive.shifted_setting is not None and drive.shifted_setting == drive.own_setting:
        # The target is at the end of its range, and cannot show whether it was moved.
        return drive.on
    shifted = drive.shifted_setting
    is_shifted = shifted is not None and abs(reading.setting - shifted) < SAME_TARGET
    return is_shifted == _shifts_for(turn)


def _shifts_for(turn: Turn) -> bool:
    """The state for which a thermostat leaves the user's own target."""
    return turn.appliance.kind is not Kind.HEATING


def observe(turn: Turn) -> None:
    """Tells a command that was obeyed from a person's doing, and from a loss of power."""
    appliance, drive, on = turn.appliance, turn.state.drive, device_on(turn)
    if on is None:
        if not appliance.thermostat:
            turn.set_drive(seen=None)
        return
    turn.set_drive(seen=on)
    turn.set(left_on=turn.state.left_on and on)
    if not drive.confirmed:
        if on == drive.on and _has_current(turn):
            _confirm(turn)
        elif drive.seen is None and drive.attempts and appliance.kind is not Kind.CONNECTED:
            # It is back, and has heard nothing so far.
            turn.set_drive(sent_at=None, attempts=min(drive.attempts, len(RETRIES) - 1))
        return
    if appliance.kind is Kind.CONNECTED:
        return
    # A machine whose plug comes back on is running again, whoever did it.
    resumed = appliance.kind is Kind.PLUG and on and drive.on is False
    if resumed or (drive.seen is not None and on != drive.seen):
        switched_by_hand(turn, on)
        if appliance.thermostat:
            turn.set_drive(own_setting=None, shifted_setting=None)
    if turn.state.drive.on not in (None, on):
        turn.set_drive(confirmed=False, sent_at=None, attempts=0)


def command_failed(turn: Turn) -> None:
    if turn.state.drive.on is not None:
        turn.set_drive(confirmed=False)


def _has_current(turn: Turn) -> bool:
    drive, car, setting = turn.state.drive, turn.appliance.car, turn.reading.setting
    if not car or not car.watts_per_amp or setting is None:
        return True
    if drive.releasing:
        return drive.own_setting is None or abs(setting - drive.own_setting) < SAME_CURRENT_A
    return not drive.power_w or abs(setting - drive.power_w / car.watts_per_amp) < SAME_CURRENT_A


def _is_settled(turn: Turn) -> bool:
    """Whether the last command is known to have been obeyed."""
    drive = turn.state.drive
    if not drive.confirmed or turn.appliance.reports or drive.sent_at is None:
        return drive.confirmed
    return abs(turn.now - drive.sent_at) >= ERROR_WAIT


def _confirm(turn: Turn) -> None:
    drive = turn.state.drive
    if drive.releasing:
        turn.set(drive=Drive(seen=drive.seen))
        return
    turn.set_drive(confirmed=True, unresponsive=False)
    if turn.appliance.thermostat and drive.on != _shifts_for(turn):
        turn.set_drive(own_setting=None, shifted_setting=None)


def command(turn: Turn) -> ApplianceCommand | None:
    """The command to send now, if any."""
    if not turn.appliance.switched:
        return None
    if not turn.appliance.reports and turn.state.drive.on is not None and _is_settled(turn):
        _confirm(turn)
    _give_up_if_deaf(turn)
    on, drive = _wanted(turn), turn.state.drive
    if on is None:
        return _give_back(turn)
    power_w = _charging_w(turn) if on else None
    if (on, power_w) == (drive.on, drive.power_w) and not drive.releasing:
        return _send(turn) if _is_due_again(turn) else None
    if drive.on is None and drive.own_setting is None:
        turn.set_drive(found_on=drive.seen)
    # A command that is still on its way may yet arrive, so it is always overruled.
    is_so = drive.confirmed and on == drive.seen and not _sets_current(turn)
    turn.set_drive(on=on, power_w=power_w, releasing=False, attempts=0)
    return None if is_so else _send(turn)


def _wanted(turn: Turn) -> bool | None:
    """Whether Spotplan wants the device on; None where it is not Spotplan's."""
    state, kind = turn.state, turn.appliance.kind
    run = state.active
    if not turn.steers or state.left_on or is_away(turn) or (run and run.held):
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
    if drive.releasing or not (drive.on or (drive.on is False and not _is_settled(turn))):
        return None
    return False


def _charging_w(turn: Turn) -> float | None:
    car, run = turn.appliance.car, turn.state.active
    if not car or not run:
        return None
    if run.by_hand:
        return turn.state.drive.power_w
    power_w = wanted_w(turn, car, run)
    return stepped_w(car, min(power_w, turn.moment.caps_w.get(turn.appliance.id, power_w)))


def _sets_current(turn: Turn) -> bool:
    car = turn.appliance.car
    return car is not None and car.watts_per_amp is not None and bool(turn.state.active)


def _give_back(turn: Turn) -> ApplianceCommand | None:
    drive = turn.state.drive
    if drive.releasing:
        return _send(turn) if _is_due_again(turn) else None
    run = turn.state.active
    by_hand = turn.steers and (turn.state.left_on or (run is not None and run.held))
    if (drive.on is None and drive.own_setting is None) or (by_hand and turn.appliance.car):
        return None
    on = _state_to_restore(turn)
    if on is None:
        turn.set(drive=Drive(seen=drive.seen))
        return None
    turn.set_drive(on=on, power_w=None, releasing=True, attempts=0)
    sent = _send(turn)
    if is_away(turn):
        # Many chargers cannot be switched without a car, and that is no fault.
        turn.set(drive=Drive(seen=None))
    return sent


def _state_to_restore(turn: Turn) -> bool | None:
    """None where nothing was taken away."""
    appliance, drive, run = turn.appliance, turn.state.drive, turn.state.active
    if appliance.thermostat:
        return None if drive.own_setting is None else not _shifts_for(turn)
    if appliance.car:
        if drive.on is None:
            return bool(drive.seen)
        return drive.found_on is not False or (bool(turn.state.runs) and not is_away(turn))
    if appliance.kind in (Kind.PLUG, Kind.HEATING, Kind.BOILER):
        return True if drive.on is False or not drive.confirmed else None
    paused = run is not None and run.state == "paused" and not run.held
    taken = (drive.found_on or paused) if appliance.kind in TIMED else (drive.found_on and paused)
    return True if drive.on is False and taken else None


def _retries(turn: Turn) -> tuple[timedelta, ...]:
    return CLOUD_RETRIES if turn.appliance.kind is Kind.CONNECTED else RETRIES


def _has_waited(turn: Turn, wait: timedelta) -> bool:
    sent_at = turn.state.drive.sent_at
    return sent_at is None or turn.now < sent_at or turn.reached(sent_at + wait)


def _is_due_again(turn: Turn) -> bool:
    drive, retries = turn.state.drive, _retries(turn)
    if drive.confirmed:
        minutes = turn.appliance.renew_minutes
        if not minutes or not _has_waited(turn, timedelta(minutes=minutes)):
            return False
        turn.set_drive(attempts=0)
        return True
    slow = drive.unresponsive and drive.attempts >= len(retries)
    return _has_waited(turn, SLOW_RETRY if slow else retries[min(drive.attempts, len(retries)) - 1])


def _give_up_if_deaf(turn: Turn) -> None:
    drive, retries = turn.state.drive, _retries(turn)
    if drive.confirmed or drive.attempts < len(retries) or not _has_waited(turn, retries[-1]):
        return
    turn.set_drive(unresponsive=True)
    run = turn.state.active
    # A device that is out of sight may well be running, and is not switched off on a guess.
    is_off = drive.seen is False or (drive.seen is None and not (run and run.progress.live))
    if run and run.state == "running" and drive.on and not run.assumed and is_off:
        turn.end(run, "failed", "no_response")


def _send(turn: Turn) -> ApplianceCommand | None:
    appliance, reading, drive = turn.appliance, turn.reading, turn.state.drive
    on, car = bool(drive.on), appliance.car
    turn.set_drive(sent_at=turn.now, attempts=drive.attempts + 1, confirmed=False)
    setting = current_a = None
    if appliance.thermostat:
        if on == _shifts_for(turn) and drive.own_setting is None:
            turn.set_drive(own_setting=reading.setting, shifted_setting=reading.shifted_setting)
        drive = turn.state.drive
        setting = drive.shifted_setting if on == _shifts_for(turn) else drive.own_setting
    elif car and drive.releasing:
        setting = drive.own_setting
    elif car and car.watts_per_amp:
        current_a = round(drive.power_w / car.watts_per_amp) if drive.power_w else None
        if drive.own_setting is None:
            turn.set_drive(own_setting=reading.setting)
    if appliance.reports:
        retries = _retries(turn)
        turn.wake(turn.now + retries[min(drive.attempts, len(retries) - 1)])
    else:
        # Obeyed, unless an error says otherwise; then the attempts count on.
        turn.set_drive(confirmed=True)
    if appliance.thermostat and setting is None:
        return None
    return ApplianceCommand(on=on, current_a=current_a, setting=setting, release=drive.releasing)
