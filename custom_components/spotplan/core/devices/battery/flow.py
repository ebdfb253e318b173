"""The power that a battery takes or gives."""

from __future__ import annotations

from ...physics.battery import unforced_w
from ...scenario import FORCED
from ..api import Context
from .model import AUTO, BatteryReading, HomeBattery
from .state import BatteryState


def power_w(
    battery: HomeBattery, state: BatteryState, reading: BatteryReading, context: Context
) -> float | None:
    """AC power, + is charge: measured, or else inferred from its command and the house."""
    if reading.power_w is not None:
        return reading.power_w
    if (level_kwh := state.level.usable_kwh) is None:
        return None
    order, meters = state.order or AUTO, context.meters
    if order.mode in FORCED:
        flow_w = order.signed_w
    elif meters.load_w is None or ((pv_w := meters.pv_w) is None and _expects_solar(context)):
        return None
    else:
        flow_w = unforced_w(battery.scenario(level_kwh), order.mode, (pv_w or 0.0) - meters.load_w)
    return flow_w if battery.room_kwh(level_kwh, flow_w) > 0 else 0.0


def _expects_solar(context: Context) -> bool:
    found = context.standing.at(context.now)
    return found is None or found[0].scenario.pv_w[found[1]] > 0
