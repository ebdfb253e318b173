"""What cars need to know of the rest of the home."""

from __future__ import annotations

from datetime import datetime

from ..devices.api import BatteryShare, Context
from ..devices.battery import sharing
from ..forecast.outlook import OUTLOOK_SLOTS
from ..slots import HORIZON_SLOTS, SLOT
from .state import Home, Memory, Readings


def stores(
    home: Home, memory: Memory, readings: Readings, context: Context
) -> tuple[BatteryShare, ...]:
    if not any(each.car for each in home.appliances):
        return ()
    return tuple(
        sharing.store(each, memory.batteries[each.id], reading, context)
        if (reading := readings.batteries.get(each.id))
        else BatteryShare(power_w=None)
        for each in home.batteries
    )


def later_slots(home: Home, memory: Memory, start: datetime) -> int | None:
    """How long an outlook from `start` must be for `Outlook.later`; None where none is needed."""
    runs = (run for each in home.appliances if each.car for run in memory.appliances[each.id].runs)
    slots = max(((run.latest_end - start) // SLOT for run in runs), default=0)
    return max(slots, OUTLOOK_SLOTS) if slots > HORIZON_SLOTS else None
