"""What takes the choice of a battery's mode from the planner, and whether the plan knows of it."""

from __future__ import annotations

from dataclasses import replace
from datetime import datetime

from ...scenario import Cause, Mode, Override
from ...slots import next_boundary
from ..api import Context
from . import level, orders, write_budget
from .model import AUTO, HomeBattery
from .state import BatteryState


def in_force(
    battery: HomeBattery, state: BatteryState, context: Context, when: datetime
) -> Override | None:
    """The person's override, or self-consumption for as long as no command can go out."""
    now, override = context.now, state.override
    level_kwh = level.estimate_kwh(battery, state.level, now)
    if state.fault and state.fault.until > when:
        override = Override(mode=Mode.AUTO, until=state.fault.until, cause=state.fault.kind)
    elif state.cut_off:
        override = Override(mode=Mode.AUTO, until=next_boundary(when), cause="unreachable")
    elif write_budget.writes_left(battery, state) <= 0 or (
        not write_budget.can_force(battery, state) and state.order in (None, AUTO)
    ):
        midnight = write_budget.next_midnight(context)
        override = Override(mode=Mode.AUTO, until=midnight, cause="write_budget")
    elif override and level_kwh is not None and orders.is_spent(battery, state, level_kwh, now):
        job = orders.override_job(battery, override)
        cause: Cause = "full" if job.rising else "empty"
        override = replace(override, mode=job.after(battery), power_w=None, cause=cause)
    return override if override and override.until > when else None


def is_outdated(battery: HomeBattery, state: BatteryState, context: Context) -> bool:
    """Whether the plan for the present slot was made for a battery that is no longer so."""
    now = context.now
    if not context.planned_battery(battery):
        return state.level.usable and context.standing.at(now) is not None
    override = in_force(battery, state, context, now)
    if override != orders.built_in(battery, context, now):
        return True
    return not override and orders.is_ruled_out(battery, context, now)
