"""A battery as the fuse guard sees it."""

from __future__ import annotations

from ...scenario import COVERING, Mode
from ..api import Context, Lever
from .flow import power_w
from .limits import as_shown
from .model import BatteryReading, HomeBattery
from .power import believed
from .state import BatteryState

# The share of its capacity that a battery needs above its reserve to be counted on.
USABLE = 0.01


def lever(
    battery: HomeBattery, state: BatteryState, reading: BatteryReading, context: Context
) -> Lever | None:
    """None unless it is under an order that keeps it from covering the house by itself."""
    wanted, order, level_kwh = state.wanted, state.order, state.level.kwh
    if not wanted or not order or level_kwh is None or not reading.reachable:
        return None
    battery, reading = as_shown(battery, state, context.now), believed(state, reading, context.now)
    capped = battery.id in context.caps_w
    if order.mode in COVERING and (wanted.mode in COVERING or not capped):
        return None
    has_energy = battery.room_kwh(level_kwh, -1) > USABLE * battery.capacity_kwh
    now_w = power_w(battery, state, reading, context) or 0.0
    if order.mode is Mode.CHARGE and reading.power_w is not None and now_w <= 0:
        # Its sensor may not show yet the charge that the grid meter has already seen.
        now_w = order.power_w if state.sent and state.sent.before_w == now_w else now_w
    lowest_w = -battery.discharge_w if has_energy else 0.0
    return Lever(battery.id, now_w, wanted.signed_w, lowest_w, battery.grid_export)
