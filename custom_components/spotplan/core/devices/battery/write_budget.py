"""Which changes are worth a write: the deadband and the daily budget."""

from __future__ import annotations

from datetime import datetime, time, timedelta
from itertools import pairwise

from ...scenario import FORCED, Mode
from ...slots import SLOT
from ..api import Context
from .model import AUTO, HomeBattery, Order
from .orders import planned_job
from .state import BatteryState

DEADBAND_W = 100.0
# Of the battery's limit, where writes are counted.
FRUGAL_DEADBAND = 0.1
# Kept for the fuse guard and for retries.
SPARE_WRITES = 2


def writes_left(battery: HomeBattery, state: BatteryState) -> float:
    budget = battery.driver.writes_per_day if battery.driver else None
    return float("inf") if budget is None else budget - state.today.writes


def can_force(battery: HomeBattery, state: BatteryState) -> bool:
    """Whether a write may go to anything but `auto`, which the day's last write is kept for."""
    return writes_left(battery, state) >= 2


def next_midnight(context: Context) -> datetime:
    day = context.now.astimezone(context.zone).date() + timedelta(days=1)
    return datetime.combine(day, time(), context.zone).astimezone(context.now.tzinfo)


def affordable(
    battery: HomeBattery, state: BatteryState, order: Order, context: Context, *, urgent: bool
) -> Order | None:
    """The order to be under: the wanted one, the present one, or `auto`. None stays released."""
    present = state.order
    if order == present:
        return order
    adjusts = present is not None and present.mode is order.mode
    if present and adjusts:
        urgent = urgent or _breaks_a_limit(present, order, context)
        if not urgent and _within_deadband(battery, present, order):
            return present
    left = writes_left(battery, state)
    if not can_force(battery, state):
        return AUTO if present or left >= 1 else None
    if urgent or left == float("inf") or (order.mode in FORCED and not adjusts):
        return order
    # Trading with the grid earns the most, so the finer points get only what it leaves over.
    if left - 2 >= _needed_today(battery, context) + SPARE_WRITES:
        return order
    return present if adjusts else AUTO


def _within_deadband(battery: HomeBattery, present: Order, order: Order) -> bool:
    band_w = DEADBAND_W
    if battery.driver and battery.driver.writes_per_day is not None:
        band_w = max(band_w, FRUGAL_DEADBAND * battery.limit_w(order.mode))
    return abs(order.power_w - present.power_w) < band_w and bool(order.power_w and present.power_w)


def _breaks_a_limit(present: Order, order: Order, context: Context) -> bool:
    """Whether staying at the present power would take the planned grid flow past a limit."""
    if not (found := context.standing.at(context.now)):
        return False
    planned, slot = found
    grid = planned.scenario.grid
    extra_w = present.signed_w - order.signed_w
    grid_w = planned.plan.grid_w[slot] + extra_w
    if extra_w < 0:
        return grid.export_limit_w is not None and -grid_w > grid.export_limit_w
    return grid_w > planned.import_room_w(slot)


def _needed_today(battery: HomeBattery, context: Context) -> int:
    """The writes that the rest of today's forced periods take: starts, ends and renewals."""
    now = context.now
    slots = (next_midnight(context) - now) // SLOT + 1
    jobs = (planned_job(battery, context, now + slot * SLOT) for slot in range(slots))
    modes = [job.order.mode if job and job.order.mode in FORCED else Mode.AUTO for job in jobs]
    changes = sum(one is not other for one, other in pairwise(modes))
    if not battery.driver or not battery.driver.renew_seconds:
        return changes
    forced_seconds = sum(mode in FORCED for mode in modes) * SLOT.total_seconds()
    return changes + int(forced_seconds // battery.driver.renew_seconds)
