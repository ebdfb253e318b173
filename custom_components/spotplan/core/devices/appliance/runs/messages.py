"""What passes between an appliance's rules and the world: readings, requests and commands."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import datetime, time
from typing import Literal

from ....scenario import Series
from ...api import Boost, ClearTarget, EndBoost, Lifecycle, SetTarget
from .charger_state import Dispatch, OwnModes

# A connected machine. `standby` can be started from afar, but nobody has just asked for that.
Machine = Literal["idle", "armed", "standby", "running", "ended", "aborted", "failed"]


@dataclass(frozen=True, kw_only=True)
class ApplianceReading:
    """None is unknown, or not there."""

    on: bool | None = None
    power_w: float | None = None
    temperature_c: float | None = None
    # A thermostat's target or a charger's current, in the device's own unit.
    setting: float | None = None
    # Where a thermostat's target would be moved to from there.
    shifted_setting: float | None = None
    # A thermostat's mode is off, whatever its target.
    mode_off: bool = False
    # It reports a temperature that is at its target, or above.
    at_target: bool = False
    plugged: bool | None = None
    # The charger's status is a word that has no meaning.
    unknown_status: bool = False
    level_percent: float | None = None
    # What a charger is set to: 1 or 3, or 0 where it chooses by itself.
    phases: int | None = None
    own_modes: OwnModes = field(default_factory=OwnModes)
    # The charger's count of this charge's energy.
    session_kwh: float | None = None
    # What the car says of itself.
    at_home: bool | None = None
    car_plugged: bool | None = None
    limit_percent: float | None = None
    # Someone else schedules its charge; when; and the times whose price is low only if it charges.
    scheduled_elsewhere: bool | None = None
    dispatches: tuple[Dispatch, ...] = ()
    dispatch_rates: tuple[tuple[datetime, datetime], ...] = ()
    machine: Machine | None = None
    programme: str | None = None


@dataclass(frozen=True, kw_only=True)
class ApplianceCommand:
    on: bool
    current_a: float | None = None
    # To be set before the current, as in the reading. None leaves them as they are.
    phases: int | None = None
    # The target to give a thermostat, or a charger's own current to restore.
    setting: float | None = None
    # Spotplan is giving the device back.
    release: bool = False
    # What a charger is given back in.
    own_modes: OwnModes = field(default_factory=OwnModes)


@dataclass(frozen=True)
class ScheduleRun:
    """Asks for a run; without a `latest_end`, by the appliance's ready-by time."""

    earliest: datetime | None = None
    latest_end: datetime | None = None
    programme: str | None = None
    minutes: float | None = None
    energy_kwh: float | None = None


@dataclass(frozen=True)
class RunNow:
    """Starts the next run at once, or an extra one if none is near."""


@dataclass(frozen=True)
class Skip:
    """Drops the next run, but never a programme under way."""


@dataclass(frozen=True)
class UndoSkip:
    """Brings back the run that was skipped last."""


@dataclass(frozen=True)
class Cancel:
    """Ends the run under way; failing that a requested run, or else the next."""


@dataclass(frozen=True)
class ClaimCharger:
    """Says that the car on the charger is this one."""


@dataclass(frozen=True)
class SetReadyBy:
    time: time


@dataclass(frozen=True)
class ResetProfile:
    """Forgets what was learned, for one programme or for all."""

    programme: str | None = None


@dataclass(frozen=True)
class SetProfile:
    """Puts a curve in place of what was learned, until it is reset."""

    profile_w: Series
    programme: str | None = None


ApplianceRequest = (
    ScheduleRun
    | RunNow
    | Skip
    | UndoSkip
    | Cancel
    | ClaimCharger
    | SetReadyBy
    | ResetProfile
    | SetProfile
    | Boost
    | EndBoost
    | SetTarget
    | ClearTarget
    | Lifecycle
)
