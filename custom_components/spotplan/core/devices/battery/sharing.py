"""A battery as a car that follows the sun sees it."""

from __future__ import annotations

from ...scenario import COVERING, FORCED, Mode
from ..api import BatteryShare, Context
from . import level
from .flow import power_w
from .limits import as_shown
from .model import AUTO, BatteryReading, HomeBattery
from .state import BatteryState


def store(
    battery: HomeBattery, state: BatteryState, reading: BatteryReading, context: Context
) -> BatteryShare:
    flow_w, mode = power_w(battery, state, reading, context), (state.order or AUTO).mode
    level_kwh, found = state.level.usable_kwh, context.planned_battery(battery)
    if mode in FORCED or level_kwh is None or not found:
        return BatteryShare(power_w=flow_w, forced=mode in FORCED)
    if state.restraint == "car_off_plan":
        # It is on hold at the car's own wish, which must not change its mind for that.
        mode = Mode.AUTO
    shown, worth = as_shown(battery, state, context.now), found[1].worth_per_kwh[found[2]]
    stores = mode is Mode.AUTO or (mode is Mode.HOLD and battery.hold_stores_solar)
    takes = stores and not level.near_end(shown, level_kwh, 1)
    gives = mode in COVERING and not level.near_end(shown, level_kwh, -1)
    return BatteryShare(
        power_w=flow_w,
        takes_w=shown.charge_w * takes,
        gives_w=shown.discharge_w * gives,
        storing_worth=worth * battery.charge_efficiency,
        giving_price=worth / battery.discharge_efficiency + battery.wear_per_kwh,
        stores_on_hold=battery.hold_stores_solar,
    )
