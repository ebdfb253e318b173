"""Keeps an order within the limits that the plan counts on and the inverter does not know."""

from __future__ import annotations

from ...physics.amounts import or_unlimited
from ...scenario import COVERING, FORCED, Mode
from ..api import Context
from .level import TURN
from .model import AUTO, LEAST_W, HomeBattery, Order
from .state import BatteryState

# The share of the capacity by which a moving level must have passed a bound. An inverter with the
# same bound of its own is then never written to.
PASSED = 0.005
# Export that shows a surplus, and not a meter's noise.
SURPLUS_W = 300.0


def within_levels(
    battery: HomeBattery, state: BatteryState, order: Order, context: Context
) -> Order:
    """Stops self-consumption at the reserve and at the highest level."""
    if order.mode in COVERING and _must_stop(battery, state, Mode.HOLD, -1):
        loses_solar = order.mode is Mode.AUTO and not battery.hold_stores_solar
        if not (loses_solar and _has_surplus(battery, state, context)):
            return Order(Mode.HOLD)
    capped = battery.top_kwh < battery.capacity_kwh
    if order.mode is Mode.AUTO and capped and _must_stop(battery, state, Mode.NO_CHARGE, 1):
        return Order(Mode.NO_CHARGE)
    return order


def within_grid(battery: HomeBattery, order: Order, context: Context) -> Order:
    """Lowers a person's forced power to what the plan leaves of the line or export limit."""
    found = context.planned_battery(battery)
    if order.mode not in FORCED or not found:
        return order
    planned, plan, slot = found
    grid, charging = planned.scenario.grid, order.mode is Mode.CHARGE
    limit_w = planned.scenario.import_limit_at(slot) if charging else grid.export_limit_w
    if limit_w is None:
        return order
    others_w = planned.plan.grid_w[slot] - plan.power_w[slot]
    room_w = round(limit_w - others_w if charging else limit_w + others_w)
    if order.power_w <= room_w:
        return order
    # In whole steps, so that each new forecast does not cost a write.
    if (lowered := battery.forced(order.mode, room_w // LEAST_W * LEAST_W)).power_w <= room_w:
        return lowered
    return Order(Mode.HOLD) if charging and Mode.HOLD in battery.modes else AUTO


def export_is_full(battery: HomeBattery, context: Context) -> bool:
    """Whether the home exports all that it may, so that an inverter may hold a discharge back."""
    found, grid_w = context.planned_battery(battery), context.meters.grid_w
    if not found or grid_w is None:
        return False
    planned, _, slot = found
    scenario, limit_w = planned.scenario, planned.scenario.grid.export_limit_w
    if scenario.grid.curtail_pv and scenario.export_price[slot] < 0 < scenario.pv_w[slot]:
        limit_w = max(0.0, -planned.plan.grid_w[slot])
    return limit_w is not None and -grid_w > limit_w - SURPLUS_W


def passable_w(battery: HomeBattery, state: BatteryState, order: Order, context: Context) -> float:
    """As much of a forced power as a hybrid inverter and the export limit let through."""
    if not (found := context.planned_battery(battery)):
        return order.power_w
    planned, plan, slot = found
    grid, meters = planned.scenario.grid, context.meters
    pv_w = planned.scenario.pv_w[slot] if meters.pv_w is None else meters.pv_w
    others_w = sum(each.power_w[slot] for each in planned.plan.batteries if each is not plan)
    if order.mode is Mode.CHARGE:
        room_w = or_unlimited(grid.inverter_charge_limit_w) + pv_w - others_w
    else:
        room_w = or_unlimited(grid.inverter_limit_w) - pv_w + others_w
        if export_is_full(battery, context):
            room_w = min(room_w, -state.level.flow_w)
    return max(0.0, min(order.power_w, room_w))


def _must_stop(battery: HomeBattery, state: BatteryState, by: Mode, direction: int) -> bool:
    """Whether the level has left its bounds in that direction, and that mode should stop it."""
    if state.level.kwh is None or by not in battery.modes:
        return False
    beyond = -battery.room_kwh(state.level.kwh, direction) / battery.capacity_kwh
    if state.wanted and state.wanted.mode is by:
        return beyond > 1e-6
    # Without a power sensor, only the level shows that it is still moving.
    return beyond > (PASSED if state.level.flow_w * direction > 0 else TURN)


def _has_surplus(battery: HomeBattery, state: BatteryState, context: Context) -> bool:
    if (grid_w := context.meters.grid_w) is not None:
        # Once on self-consumption, it stays there until it discharges again.
        storing = state.wanted == AUTO and state.level.flow_w > 0
        return storing or grid_w < -SURPLUS_W
    if not (found := context.planned_battery(battery)):
        return False
    _, plan, slot = found
    return plan.power_w[slot] > 0
