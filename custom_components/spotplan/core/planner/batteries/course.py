"""The course that batteries take under a plan's commands, if the forecast comes true."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...physics.battery import Setpoint, battery_powers_w, next_levels, storing_w
from ...plan import BatteryPlan
from ...scenario import FORCED, Battery
from ..mip.site import ACTIVE_W, Schedule, Site
from .level_search import best_curtailed_w
from .missing_modes import fit_to_modes


def fit_to_overrides(site: Site, schedule: Schedule) -> tuple[Site, Schedule]:
    """The model settles an override's power before it places the tasks, which change that power."""
    if not any(map(site.overridden_slots, site.scenario.batteries)):
        return site, schedule
    placed = site.with_tasks(schedule)
    if np.abs(placed.override_w - site.override_w).max() < 1:
        return site, schedule
    return placed, fit_to_modes(placed, schedule, every=True)


def as_commanded(site: Site, schedule: Schedule, plans: Sequence[BatteryPlan]) -> Schedule:
    """The schedule, with the powers that those commands give beside its tasks."""
    batteries, house_w = site.scenario.batteries, site.house_w(schedule.task_w)
    # Solar is cut after the batteries have had theirs, unless it is cut in order to import.
    buying = site.scenario.grid.curtail_pv & (site.grid_w(schedule) > ACTIVE_W)
    cut_w = schedule.curtailed_w * buying
    seen_w = np.minimum(house_w + cut_w, site.inverter_limit_w - site.pv_w + cut_w)
    room_w = (site.charge_room_w - cut_w).tolist()
    battery_w = np.zeros_like(schedule.battery_w)
    levels_kwh = [each.initial_kwh for each in batteries]
    for slot, net_w in enumerate(seen_w.tolist()):
        orders = [Setpoint(p.mode[slot], p.command_w[slot], p.stop_kwh[slot]) for p in plans]
        stopping = [
            _stopping(*each, site.hours) for each in zip(batteries, levels_kwh, orders, strict=True)
        ]
        battery_w[:, slot] = own_w = battery_powers_w(
            stopping, levels_kwh, net_w, orders, site.hours, most_w=room_w[slot]
        )
        levels_kwh = next_levels(batteries, levels_kwh, own_w, site.hours)
    total_w = battery_w.sum(axis=0)
    spare_w = np.maximum(cut_w, -(house_w + total_w))
    curtailed_w = np.maximum(
        np.minimum(best_curtailed_w(site, house_w, total_w[None])[0], spare_w).clip(cut_w),
        site.least_curtailed_w(house_w, total_w),
    )
    return replace(
        schedule, battery_w=battery_w.round(3) + 0.0, curtailed_w=curtailed_w.round(3) + 0.0
    )


def _stopping(battery: Battery, level_kwh: float, order: Setpoint, hours: float) -> Battery:
    """With no more power than takes an unforced mode to its stop."""
    if order.stop_kwh is None or order.mode in FORCED:
        return battery
    power_w = storing_w(battery, order.stop_kwh - level_kwh, hours)
    return replace(
        battery,
        charge_w=min(battery.charge_w, max(power_w, 0.0)),
        discharge_w=min(battery.discharge_w, max(-power_w, 0.0)),
    )
