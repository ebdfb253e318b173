"""Holds a dial where it is wanted, tells the owner's hand from an echo, and gives the dial back."""

from __future__ import annotations

from dataclasses import dataclass, replace
from datetime import datetime, timedelta

from ..belief import has_lasted
from ..retry import SLOW_RETRY, wait_after
from .dial import NORMAL, OFF, ON, RAISED, Dial, SetDial, Steering, is_same

RETRIES = (timedelta(minutes=1), timedelta(minutes=2), timedelta(minutes=5))
# Under a cloud's quota, a device that has been given up on is tried this seldom.
FRUGAL_RETRY = timedelta(hours=3)
DAY = timedelta(days=1)
PROGRAMMES_KEPT = 4
# A thermostat may take whole degrees only, whatever step it names.
ROUNDED_BY = 0.5
# An open window's target is this low, and the one from before it is put back within this time.
AIRING_C, LONGEST_AIRING = 12.0, timedelta(hours=2)


@dataclass(frozen=True, kw_only=True)
class DialWrite:
    """The last write, until its value has shown and can no longer be echoed."""

    at: datetime
    value: float
    # What the dial showed, or was told, just before.
    before: tuple[float, ...] = ()
    attempts: int = 1
    shown: bool = False
    failed: bool = False
    # It showed, and then the old value came back while that could be an echo.
    echoed: bool = False
    repeated: bool = False
    # The owner has set something else since. It may yet arrive, and is then undone.
    overruled: bool = False


@dataclass(frozen=True, kw_only=True)
class LeftBehind:
    """A value of Spotplan's in a programme that is not active, where it cannot be reached."""

    programme: str
    own: float
    held: float
    # None once it is too long ago to keep a removed device waiting for.
    since: datetime | None


@dataclass(frozen=True, kw_only=True)
class Airing:
    """What stood before a thermostat or an automation turned the target down for an open window."""

    own: float
    held: float
    since: datetime


@dataclass(frozen=True, kw_only=True)
class Drive:
    # The owner's value, and Spotplan's while that stands in its place.
    own: float | None = None
    held: float | None = None
    held_since: datetime | None = None
    # What was asked for, where the device has rounded that to `held`.
    rounded_from: float | None = None
    programme: str | None = None
    # It was following its own schedule when it was taken.
    took_schedule: bool = False
    write: DialWrite | None = None
    left_behind: tuple[LeftBehind, ...] = ()
    airing: Airing | None = None
    # Of the last day.
    writes: tuple[datetime, ...] = ()
    unresponsive: bool = False
    offline_since: datetime | None = None

    @property
    def value(self) -> float | None:
        """Where the dial is meant to be."""
        return self.own if self.held is None else self.held

    @property
    def owes(self) -> bool:
        unshown = self.write is not None and not self.write.overruled and not self.write.shown
        echoed = self.write is not None and self.write.echoed
        behind = any(each.since for each in self.left_behind)
        return self.held is not None or unshown or echoed or behind


def observe(
    drive: Drive, dial: Dial, steering: Steering, now: datetime, *, in_control: bool = True
) -> tuple[Drive, bool]:
    """Takes in a reading. True where someone else has moved the dial: a person or a schedule."""
    drive = _aged(drive, now)
    if dial.value is None:
        if dial.available and drive.held is not None and dial.programme != drive.programme:
            # Switched off, it shows no target, and may or may not have kept Spotplan's.
            drive = replace(_left(drive, dial, now), held=None, held_since=None, write=None)
        return replace(drive, offline_since=min(drive.offline_since or now, now)), False
    if drive.offline_since:
        drive = _back_online(drive, dial, steering, now, in_control=in_control)
    if drive.own is None:
        return replace(drive, own=dial.value, programme=dial.programme), False
    if drive.write and (explained := _explain(drive, drive.write, dial, steering, now)):
        return explained, False
    if is_same(dial.value, drive.value):
        if drive.took_schedule and dial.on_schedule and drive.programme != dial.programme:
            return _taken_over(drive, dial, steering, now), True
        same = drive.programme == dial.programme
        return (drive if same else replace(drive, programme=dial.programme)), False
    return _taken_over(drive, dial, steering, now), True


def steer(
    drive: Drive, dial: Dial, steering: Steering, wanted: float | None, now: datetime
) -> tuple[Drive, SetDial | None]:
    """Moves the dial to `wanted`; None gives it back. Only a change or a retry is written."""
    if dial.value is None or drive.own is None:
        return drive, None
    # A thermostat that overrides its schedule does not go back to it by getting its value back.
    if wanted is not None and is_same(wanted, drive.own):
        wanted = None
    if drive.held is not None and is_same(wanted, drive.rounded_from):
        wanted = drive.held
    value = drive.own if wanted is None else wanted
    if is_same(value, drive.value) and (wanted is None) == (drive.held is None):
        due = retry_at(drive, steering)
        if not drive.write or due is None or drive.write.at <= now < due:
            return drive, None
        attempts = drive.write.attempts + 1
        write = replace(drive.write, at=now, attempts=attempts, failed=False)
        return _send(replace(drive, unresponsive=attempts > len(RETRIES)), write, dial)
    # A write that is still on its way may yet show.
    last = drive.write
    before = {dial.value, *((last.value, *last.before[-2:]) if last else ())}
    if steering.way == "sg_ready":
        # Two contacts move one after the other.
        before |= {NORMAL, RAISED}
    write = DialWrite(at=now, value=value, before=tuple(sorted(before - {value})))
    taken = drive.held is None and wanted is not None and dial.on_schedule
    drive = replace(
        drive,
        held=wanted,
        rounded_from=None,
        held_since=None if wanted is None else drive.held_since or now,
        took_schedule=taken or drive.took_schedule,
    )
    return _send(drive, write, dial)


def failed(drive: Drive) -> Drive:
    """The last command raised an error."""
    if drive.write is None or drive.write.overruled:
        return drive
    return replace(drive, write=replace(drive.write, failed=True))


def retry_at(drive: Drive, steering: Steering) -> datetime | None:
    write = drive.write
    if write is None or write.shown or write.overruled:
        return None
    wait = wait_after(write.attempts, RETRIES, given_up=drive.unresponsive)
    if steering.account and wait == SLOW_RETRY:
        wait = FRUGAL_RETRY
    # A local switch shows a write at once. A thermostat may be a poll or two behind.
    if not write.failed and steering.at_rest is None:
        wait = max(wait, steering.echo)
    return write.at + wait


def _send(drive: Drive, write: DialWrite, dial: Dial) -> tuple[Drive, SetDial]:
    to_schedule = drive.held is None and drive.took_schedule and not dial.on_schedule
    command = SetDial(value=write.value, own=drive.own, to_schedule=to_schedule)
    return replace(drive, write=write, writes=(*drive.writes, write.at)), command


def _explain(
    drive: Drive, write: DialWrite, dial: Dial, steering: Steering, now: datetime
) -> Drive | None:
    """The drive, if the last write explains what the dial shows; None if someone else must."""
    assert dial.value is not None
    may_echo = write.at <= now < write.at + steering.echo
    if write.overruled:
        arrived = (
            may_echo and is_same(dial.value, write.value) and not is_same(dial.value, drive.own)
        )
        if arrived and dial.value != steering.at_rest:
            own = drive.own if steering.at_rest is None else steering.at_rest
            return replace(drive, own=own, held=dial.value, held_since=now, write=None)
        return (
            replace(drive, write=None) if not may_echo and is_same(dial.value, drive.own) else None
        )
    is_old = any(is_same(dial.value, each) for each in write.before)
    if drive.held is None and drive.took_schedule and not dial.on_schedule:
        if not write.shown and (is_old or is_same(dial.value, write.value)):
            return drive
    elif is_same(dial.value, write.value):
        return _shown(drive, write, dial, may_echo=may_echo)
    if is_old and not write.shown:
        return drive
    if is_old and may_echo:
        # Whoever flips a switch means it at once, so only its return is put down to an echo.
        is_hand = steering.at_rest is not None
        return None if is_hand else replace(drive, write=replace(write, echoed=True))
    if is_old and write.echoed and not write.repeated and not is_same(dial.value, drive.own):
        # It never took the write. The value that stayed is Spotplan's, and not the owner's.
        return replace(drive, write=replace(write, shown=False, echoed=False, repeated=True))
    rounded = may_echo and not write.shown and abs(dial.value - write.value) <= ROUNDED_BY
    if rounded and drive.held is not None and not is_same(dial.value, drive.own):
        taken = replace(write, value=dial.value)
        return _shown(
            replace(drive, held=dial.value, rounded_from=write.value), taken, dial, may_echo=True
        )
    return None


def _shown(drive: Drive, write: DialWrite, dial: Dial, *, may_echo: bool) -> Drive:
    if may_echo and write.shown and not write.echoed:
        return drive
    return replace(
        drive,
        write=replace(write, shown=True, echoed=False, failed=False) if may_echo else None,
        programme=dial.programme,
        # One that is still on its schedule once the write has settled was never taken off it.
        took_schedule=drive.took_schedule and (may_echo or not dial.on_schedule),
        unresponsive=False,
    )


def _taken_over(drive: Drive, dial: Dial, steering: Steering, now: datetime) -> Drive:
    """What someone else has set is the owner's value, unless Spotplan had left it there."""
    write, drive = drive.write, _left(drive, dial, now)
    found = next((each for each in drive.left_behind if each.programme == dial.programme), None)
    put_aside = (each for each in (found, drive.airing) if each)
    ours = next((each for each in put_aside if is_same(each.held, dial.value)), None)
    if write and write.echoed:
        # It may be an echo that outlasts its time, after which Spotplan's value shows again.
        write = replace(write, at=now)
    return replace(
        drive,
        own=ours.own if ours else dial.value,
        held=ours.held if ours else None,
        held_since=now if ours else None,
        programme=dial.programme,
        took_schedule=False,
        write=replace(write, overruled=True) if write and not write.overruled else None,
        left_behind=tuple(each for each in drive.left_behind if each is not found),
        airing=_airing(drive, dial, now) if steering.way == "target" else None,
        unresponsive=False,
    )


def _airing(drive: Drive, dial: Dial, now: datetime) -> Airing | None:
    if dial.value is None or dial.value > AIRING_C:
        return None
    if drive.own is None or drive.held is None or drive.held <= AIRING_C:
        return drive.airing
    return Airing(own=drive.own, held=drive.held, since=now)


def _left(drive: Drive, dial: Dial, now: datetime) -> Drive:
    programme = drive.programme
    if drive.held is None or drive.own is None or programme in (None, dial.programme):
        return drive
    if drive.took_schedule and dial.on_schedule and _mode(programme) != _mode(dial.programme):
        # An override ends with the return to the schedule.
        return drive
    assert programme is not None
    others = [each for each in drive.left_behind if each.programme != programme]
    left = LeftBehind(programme=programme, own=drive.own, held=drive.held, since=now)
    return replace(drive, left_behind=(*others, left)[-PROGRAMMES_KEPT:])


def _mode(programme: str | None) -> str:
    return (programme or "").partition("/")[0]


def _back_online(
    drive: Drive, dial: Dial, steering: Steering, now: datetime, *, in_control: bool
) -> Drive:
    drive = replace(drive, offline_since=None)
    if in_control and steering.way == "switch" and dial.value == OFF and drive.value == ON:
        # A relay may come back from a power cut open. Nobody has asked for a cold tank.
        return replace(drive, write=DialWrite(at=now - DAY, value=ON, before=(OFF,), attempts=0))
    if dial.value == steering.at_rest and drive.held is not None:
        return replace(drive, held=None, held_since=None, write=None)
    if drive.write and not drive.write.shown and not drive.write.overruled:
        # It has heard nothing meanwhile.
        return replace(drive, write=replace(drive.write, at=now - DAY))
    return drive


def _aged(drive: Drive, now: datetime) -> Drive:
    if drive.airing and has_lasted(drive.airing.since, now, LONGEST_AIRING):
        drive = replace(drive, airing=None)
    if drive.writes and not now - DAY < drive.writes[0] <= drive.writes[-1] <= now:
        drive = replace(drive, writes=tuple(at for at in drive.writes if now - DAY < at <= now))
    if any(has_lasted(each.since, now, DAY) for each in drive.left_behind):
        old = (
            replace(each, since=None) if has_lasted(each.since, now, DAY) else each
            for each in drive.left_behind
        )
        drive = replace(drive, left_behind=tuple(old))
    return drive
