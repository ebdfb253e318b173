"""A car is not its charger: what is read and kept about which car it has, and who commands it."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import datetime
from typing import Literal

from ...belief import Belief, Ceiling


@dataclass(frozen=True, kw_only=True)
class OwnModes:
    """A charger's settings that Spotplan never chooses, such as its solar mode, in its words."""

    charging: str | None = None
    phases: str | None = None


@dataclass(frozen=True, kw_only=True)
class Dispatch:
    """A time in which someone else will charge the car. Without an end, until it is full."""

    start: datetime
    end: datetime | None = None
    energy_kwh: float | None = None


@dataclass(frozen=True, kw_only=True)
class Visit:
    """Of the cars on one charger exactly one holds it, also while nothing is plugged in."""

    # Another car holds the charger, so this one neither sees nor commands it.
    elsewhere: bool = False
    # What is plugged in is not known to be this car, which only stands in for it.
    guest: bool = False
    known_by: Literal["cars", "person"] | None = None
    # Since when it is asked which car this is. None while there is none.
    asked_at: datetime | None = None
    # The last readings of the charger's plug and of its count of this charge's energy.
    plugged: bool | None = None
    session_kwh: float | None = None
    # Another car has taken the place of the one that the open runs are for.
    swapped: bool = False
    # What the car itself has shown, while a guest shows otherwise.
    own_ceiling: Ceiling = field(default_factory=Ceiling)


@dataclass(frozen=True, kw_only=True)
class External:
    """Someone else schedules the charge."""

    # Since when the car has taken nothing in a dispatch, and whether that means it is full.
    quiet_since: datetime | None = None
    full: bool = False
    # The ends of the dispatches that the plan counts on, and whether the car is taking power.
    expected: tuple[tuple[datetime, datetime | None], ...] = ()
    flowing: bool = False


@dataclass(frozen=True, kw_only=True)
class Whereabouts:
    """What a car last said of itself, which holds while it sleeps."""

    home: Belief = field(default_factory=Belief)
    limit_percent: float | None = None
    # None until it has been read.
    scheduled_elsewhere: bool | None = None


@dataclass(frozen=True)
class FixedLoad:
    """What a car that someone else schedules is expected to take, in whole slots."""

    start: datetime
    end: datetime
    power_w: float
