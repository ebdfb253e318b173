"""A device's past as the recorder keeps it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta

import numpy as np

from ..arrays import Floats
from ..slots import SLOT, slot_start
from .slot_log import KEPT_SLOTS, SLOTS_PER_HOUR, within

HOUR = timedelta(hours=1)


@dataclass(frozen=True, kw_only=True)
class RecordedHour:
    """The means of one hour. None is unknown."""

    start: datetime
    temperature_c: float | None = None
    # Electric power: the device's own share, where it is on a meter with others.
    power_w: float | None = None
    outdoor_c: float | None = None
    # The home's solar power, which stands for the sunshine.
    sun_w: float | None = None


def per_slot(hours: Iterable[RecordedHour], now: datetime) -> tuple[datetime, Floats]:
    """The first slot, and from it the temperature, power, outdoor temperature and sun per slot."""
    end = slot_start(now, HOUR)
    kept = [hour for hour in hours if end - KEPT_SLOTS * SLOT <= hour.start <= end - HOUR]
    first = slot_start(min((hour.start for hour in kept), default=end))
    rows = np.full(((end - first) // SLOT, 4), np.nan)
    for hour in kept:
        slot = (hour.start - first) // SLOT
        rows[slot : slot + SLOTS_PER_HOUR] = np.array(
            [
                within(hour.temperature_c, -30, 110),
                within(hour.power_w, 0, 1e5),
                within(hour.outdoor_c, -70, 60),
                within(hour.sun_w, -1e3, 3e5),
            ],
            dtype=float,
        )
    return first, rows
