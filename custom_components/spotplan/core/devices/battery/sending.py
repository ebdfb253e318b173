"""From the order that a battery should be under to the command, if any, that goes out."""

from __future__ import annotations

from dataclasses import replace
from datetime import datetime, timedelta

from ..api import Context
from . import write_budget
from .model import AUTO, BatteryCommand, BatteryReading, Driver, HomeBattery, Order
from .state import BatteryState, Sent
from .verification import OPPOSED_FOR, retry_at


def next_command(
    battery: HomeBattery,
    state: BatteryState,
    reading: BatteryReading,
    order: Order | None,
    context: Context,
    *,
    urgent: bool,
) -> BatteryCommand | None:
    """An `urgent` order skips the deadband, and may use the writes that are being saved up."""
    sent, now = state.sent, context.now
    if not (driver := battery.driver):
        return None
    if order:
        order = write_budget.affordable(battery, state, order, context, urgent=urgent)
    if order is None:
        if state.order or (reading.owned and not sent and reading.reachable):
            return BatteryCommand(None)
        retry = sent and reading.reachable and _is_due(retry_at(sent, driver), now)
        return BatteryCommand(None, repeat="retry") if retry else None
    if not reading.reachable:
        return None
    if not sent or order != sent.order:
        # After a command that may have been carried out in part, nothing can be taken as written.
        unsure = sent is not None and sent.error is not None
        return BatteryCommand(order.mode, order.power_w, "retry" if unsure else None)
    retry = _is_due(retry_at(sent, driver), now)
    if not retry and not _is_due(_renew_at(sent, driver), now):
        return None
    if write_budget.can_force(battery, state):
        return BatteryCommand(order.mode, order.power_w, "retry" if retry else "renew")
    return BatteryCommand(None) if order == AUTO else BatteryCommand(AUTO.mode)


def record(
    state: BatteryState, command: BatteryCommand, reading: BatteryReading, now: datetime
) -> BatteryState:
    last = state.sent
    order = Order(command.mode, command.power_w) if command.mode else None
    if last and last.order == order:
        tries = last.tries + (command.repeat == "retry")
        sent = replace(last, at=now, tries=tries, error=None)
    else:
        left_w = (last.order and last.order.signed_w) or last.left_w if last else 0.0
        shown = state.shown
        sent = Sent(
            order=order,
            at=now,
            before_w=reading.power_w,
            before_kwh=state.level.kwh,
            left_w=shown.charge_w.under(left_w)
            if left_w > 0
            else -shown.discharge_w.under(-left_w),
        )
        if last and last.order and order and (last.error or last.order.mode is order.mode):
            # A new power in each slot must not hide a battery that follows none of them.
            sent = replace(sent, tries=last.tries, missed_since=last.missed_since)
            sent = replace(sent, followed=last.followed and last.order.mode is order.mode)
    # Releases are outside the budget, or a day's failed ones would leave nothing for the plan.
    today = replace(state.today, writes=state.today.writes + 1) if order else state.today
    return replace(state, sent=sent, today=today)


def wake_times(battery: HomeBattery, state: BatteryState) -> tuple[datetime | None, ...]:
    sent, driver = state.sent, battery.driver
    if not sent or not driver:
        return ()
    opposed_at = sent.opposed_since + OPPOSED_FOR if sent.opposed_since else None
    return retry_at(sent, driver), _renew_at(sent, driver), opposed_at


def _renew_at(sent: Sent, driver: Driver) -> datetime | None:
    if sent.order and driver.renew_seconds and sent.order.mode in driver.expiring:
        return sent.at + timedelta(seconds=driver.renew_seconds)
    return None


def _is_due(when: datetime | None, now: datetime) -> bool:
    return when is not None and now >= when
