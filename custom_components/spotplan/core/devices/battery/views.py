"""A battery as the user sees it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from ...plan import Reason
from ...scenario import FORCED, Mode, Override
from ..active_plan import Planned
from ..api import Context, Problem
from . import flow
from .model import BatteryReading, HomeBattery, Order
from .state import BatteryState, ConnectionReport
from .verification import TRIES


@dataclass(frozen=True, kw_only=True)
class BatteryView:
    id: str
    name: str
    capacity_kwh: float
    modes: tuple[Mode, ...]
    level_kwh: float | None
    planned_mode: Mode | None
    planned_power_w: float | None
    # At the end of the present slot.
    planned_level_kwh: float | None
    reason: Reason | None
    override: Override | None
    # What it was last told; None while it is released.
    commanded: Mode | None
    # Measured or inferred; + is charge.
    power_w: float | None
    # The last connection test's, unless one is under way.
    report: ConnectionReport | None = None


def view(
    battery: HomeBattery, state: BatteryState, reading: BatteryReading, context: Context
) -> BatteryView:
    planned, plan, slot = context.planned_battery(battery) or (None, None, 0)
    mode, power_w = (plan.mode[slot], plan.power_w[slot]) if plan else (None, None)
    reason = plan.reason[slot] if plan else None
    # An override acts at once, but enters the plan only from the next slot on.
    if (override := state.override) and (
        override.mode is not mode or (mode in FORCED and not _knows(planned, battery, override))
    ):
        mode, reason = override.mode, None
        power_w = Order(mode, override.power_w or 0.0).signed_w
    return BatteryView(
        id=battery.id,
        name=battery.name,
        capacity_kwh=battery.capacity_kwh,
        modes=battery.modes,
        level_kwh=state.level.usable_kwh,
        planned_mode=mode,
        planned_power_w=power_w,
        planned_level_kwh=plan.energy_kwh[slot] if plan else None,
        reason=reason,
        override=state.override,
        commanded=state.commanded,
        power_w=flow.power_w(battery, state, reading, context),
        report=test_report(state),
    )


def problems(battery: HomeBattery, state: BatteryState) -> tuple[Problem, ...]:
    return tuple(_problems(battery, state))


def test_report(state: BatteryState) -> ConnectionReport | None:
    """The last connection test's result; None while one is under way."""
    return None if state.trial else state.report


def _knows(planned: Planned | None, battery: HomeBattery, override: Override) -> bool:
    return planned is not None and any(
        (each.name, each.override) == (planned.name_of(battery.id, battery.name), override)
        for each in planned.scenario.batteries
    )


def _problems(battery: HomeBattery, state: BatteryState) -> Iterator[Problem]:
    named = {"name": battery.name}
    sent, fault = state.sent, state.fault
    if state.level.lost:
        yield Problem(f"battery_level_{state.level.lost}", battery.id, named, stale=True)
    if state.cut_off:
        yield Problem("battery_unreachable", battery.id, named)
    elif sent and not sent.order and sent.tries >= TRIES and (sent.error or sent.missed_since):
        yield Problem("battery_not_released", battery.id, named)
    if fault:
        details = {"mode": str(fault.mode or ""), "error": fault.detail}
        yield Problem(f"battery_{fault.kind}", battery.id, named | details)
