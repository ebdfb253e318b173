"""The arrangements that a person has made, and those that entities give."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from ...devices.away import Away

ArrangementKind = Literal["away", "import_limit", "price_event"]


@dataclass(frozen=True, kw_only=True)
class ImportLimit:
    start: datetime
    # None for as long as its entity gives it.
    end: datetime | None
    power_w: float
    # It caps what the controllable devices take from the grid, and not the house.
    devices_only: bool = False
    # The entity that gives it; None where an action has set it.
    source: str | None = None


@dataclass(frozen=True, kw_only=True)
class PriceEvent:
    start: datetime
    end: datetime
    # Per kWh, on top of the final price.
    import_change: float = 0.0
    export_change: float = 0.0
    # Import costs nothing, whatever its price was.
    free: bool = False
    source: str | None = None


Arrangement = Away | ImportLimit | PriceEvent


@dataclass(frozen=True, kw_only=True)
class Arrangements:
    """Each in order of its start. Those that have ended stay for a while."""

    away: tuple[Away, ...] = ()
    limits: tuple[ImportLimit, ...] = ()
    events: tuple[PriceEvent, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.away or self.limits or self.events)

    def __add__(self, other: Arrangements) -> Arrangements:
        if not other:
            return self
        return Arrangements(
            away=self.away + other.away,
            limits=self.limits + other.limits,
            events=self.events + other.events,
        )

    @property
    def every(self) -> tuple[Arrangement, ...]:
        return (*self.away, *self.limits, *self.events)

    def open(self, now: datetime) -> list[Arrangement]:
        """Those in force and those to come, the soonest first."""
        found = (each for each in self.every if not has_ended(each, now))
        return sorted(found, key=lambda each: each.start)

    def next_away(self, now: datetime) -> Away | None:
        """The present one, or else the next."""
        return next((each for each in self.away if not has_ended(each, now)), None)


def kind_of(arrangement: Arrangement) -> ArrangementKind:
    if isinstance(arrangement, Away):
        return "away"
    return "import_limit" if isinstance(arrangement, ImportLimit) else "price_event"


def has_ended(arrangement: Arrangement, now: datetime) -> bool:
    return arrangement.end is not None and arrangement.end <= now


def is_in_force(arrangement: Arrangement, now: datetime) -> bool:
    return arrangement.start <= now and not has_ended(arrangement, now)
