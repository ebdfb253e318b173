"""What is stored of a tank."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import datetime

from ...scenario import Series
from ..slot_log import SlotLog, SlotSums

# The log's columns: the sensor, the heat put in, the share of the slot in which the thermostat was
# free to fill the tank, and the heat that was used or lost.
UNITS = (0.01, 4.0, 0.01, 4.0)
SENSOR, HEAT, FREE, USE = range(4)


@dataclass(frozen=True, kw_only=True)
class Habits:
    """By local hour: the mean use with the losses, and what the next hours may take beyond it."""

    use_w: Series
    reserve_kwh: Series
    days: float = 0.0


@dataclass(frozen=True, kw_only=True)
class TankModel:
    """One sensor does not give a layered tank's energy, so it is counted from each cut-out."""

    log: SlotLog = field(default_factory=SlotLog)
    open_slot: SlotSums = field(default_factory=SlotSums)
    habits: Habits | None = None
    # The heat in the tank, over that of cold water. None until the first reading.
    stored_kwh: float | None = None
    # The last time that it was known, what it held then, and the heat put in since.
    known_at: datetime | None = None
    known_kwh: float = 0.0
    heated_kwh: float = 0.0
    # Since when its thermostat has been free to heat and has not.
    idle_since: datetime | None = None
    # The legionella cycle: since when it is hot, how much of the next hour it has, its last
    # measured hour, and the first reading.
    hot_since: datetime | None = None
    hot_seconds: float = 0.0
    disinfected_at: datetime | None = None
    watched_since: datetime | None = None
    seeded: bool = False
