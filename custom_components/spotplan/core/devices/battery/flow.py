"""The power that a battery takes or gives."""

from __future__ import annotations

from ...physics.battery import unforced_w
from ...scenario import FORCED
from ..api import Context
from .limits import as_shown
from .model import AUTO, BatteryReading, HomeBattery
from .power import believed
from .state import BatteryState


def power_w(
    battery: HomeBattery, state: BatteryState, reading: BatteryReading, context: Context
) -> float | None:
    """AC power, + is charge: measured, or else inferred from its command and the house."""
    measured_w = believed(state, reading, context.now).power_w
    return inferred_w(battery, state, context) if measured_w is None else measured_w


def inferred_w(battery: HomeBattery, state: BatteryState, context: Context) -> float | None:
    if (level_kwh := state.level.usable_kwh) is None:
        return None
    battery = as_shown(battery, state, context.now)
    order, meters = state.order or AUTO, context.meters
    if order.mode in FORCED:
        flow_w = min(battery.charge_w, max(-battery.discharge_w, order.signed_w))
    elif meters.load_w is None or ((pv_w := meters.pv_w) is None and _expects_solar(context)):
        return None
    else:
        flow_w = unforced_w(battery.scenario(level_kwh), order.mode, (pv_w or 0.0) - meters.load_w)
    return flow_w if battery.room_kwh(level_kwh, flow_w) > 0 else 0.0


def _expects_solar(context: Context) -> bool:
    found = context.standing.at(context.now)
    return found is None or found[0].scenario.pv_w[found[1]] > 0
