"""The course that batteries take under a plan's commands, if the forecast comes true."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...physics.apart import kept_apart
from ...physics.battery import Setpoint, battery_powers_w, next_levels, storing_w
from ...plan import BatteryPlan
from ...scenario import FORCED, Battery, Mode
from ..mip.site import ACTIVE_W, Schedule, Site
from .level_search import best_curtailed_w
from .missing_modes import fit_to_modes


def fit_to_overrides(site: Site, schedule: Schedule) -> tuple[Site, Schedule]:
    """The model settles an override's power before it places the tasks, which change that power."""
    if not any(map(site.overridden_slots, site.scenario.batteries)):
        return site, schedule
    placed, shared = site.with_tasks(schedule), site.with_tasks(schedule, others_first=True)
    if site.overrides_like(placed) or site.overrides_like(shared):
        return site, schedule
    return placed, fit_to_modes(placed, schedule, every=True)


def as_commanded(
    site: Site, schedule: Schedule, plans: Sequence[BatteryPlan]
) -> tuple[Schedule, list[BatteryPlan]]:
    """The schedule with the powers that those commands give, and the commands as they go out."""
    batteries, house_w = site.scenario.batteries, site.house_w(schedule.loads_w)
    # Solar is cut after the batteries have had theirs, unless it is cut in order to import.
    buying = site.scenario.grid.curtail_pv & (site.grid_w(schedule) > ACTIVE_W)
    cut_w = schedule.curtailed_w * buying
    seen_w = np.minimum(house_w + cut_w, site.inverter_limit_w - site.pv_w + cut_w)
    room_w = (site.charge_room_w - cut_w).tolist()
    battery_w = np.zeros_like(schedule.battery_w)
    levels_kwh = [each.initial_kwh for each in batteries]
    ends, peaks_w = list(map(site.overridden_slots, batteries)), site.peaks_w(schedule)
    given: list[list[Setpoint]] = []
    for slot, net_w in enumerate(seen_w.tolist()):
        wished = [Setpoint(p.mode[slot], p.command_w[slot], p.stop_kwh[slot]) for p in plans]
        overridden = [slot < end for end in ends]
        drawn_w = house_w[slot] + schedule.curtailed_w[slot]
        # A forced mode that the limits leave no power holds nobody back, so another may lead.
        for _ in range(len(batteries) + 1):
            bound, orders = kept_apart(
                batteries, levels_kwh, net_w, wished, site.hours, overridden=overridden
            )
            if orders == wished:
                break
            orders = list(_within_limits(site, slot, orders, drawn_w, peaks_w[slot]))
            before = wished
            wished = [o if o.mode is w.mode else w for o, w in zip(orders, wished, strict=True)]
            if wished == before:
                break
        given.append(orders)
        stopping = [
            _stopping(*each, site.hours) for each in zip(bound, levels_kwh, orders, strict=True)
        ]
        battery_w[:, slot] = own_w = battery_powers_w(
            stopping, levels_kwh, net_w, orders, site.hours, most_w=room_w[slot]
        )
        levels_kwh = next_levels(batteries, levels_kwh, own_w, site.hours)
    total_w = battery_w.sum(axis=0)
    spare_w = np.maximum(cut_w, -(house_w + total_w))
    # Solar that is cut is not there for a task's peak.
    spare_w = np.minimum(spare_w, site.import_limit_w - peaks_w - house_w - total_w)
    curtailed_w = np.maximum(
        np.minimum(best_curtailed_w(site, house_w, total_w[None])[0], spare_w).clip(cut_w),
        site.least_curtailed_w(house_w, total_w),
    )
    course = replace(
        schedule, battery_w=battery_w.round(3) + 0.0, curtailed_w=curtailed_w.round(3) + 0.0
    )
    return course, [
        replace(
            plan,
            mode=tuple(orders[i].mode for orders in given),
            command_w=tuple(orders[i].power_w for orders in given),
            stop_kwh=tuple(orders[i].stop_kwh for orders in given),
        )
        for i, plan in enumerate(plans)
    ]


def _within_limits(
    site: Site, slot: int, orders: Sequence[Setpoint], drawn_w: float, peaks_w: float
) -> Iterator[Setpoint]:
    """A forced power may have counted on a battery that is now held back."""
    forced_w = 0.0
    for battery, order in zip(site.scenario.batteries, orders, strict=True):
        by_hand, net_w = slot < site.overridden_slots(battery), drawn_w + forced_w
        if order.mode is Mode.CHARGE:
            most_w = site.import_limit_w[slot] - peaks_w - net_w
            most_w = most_w if by_hand or battery.grid_charge else min(most_w, -net_w)
            most_w = min(most_w, site.charge_room_w[slot] - forced_w)
        else:
            most_w = net_w + (site.export_limit_w if by_hand or battery.grid_export else 0)
            most_w = min(most_w, site.inverter_limit_w - site.pv_w[slot] + forced_w)
        power_w = order.power_w if order.power_w < most_w + 0.5 else float(max(most_w // 1, 0))
        forced_w += power_w if order.mode is Mode.CHARGE else -power_w
        yield order._replace(power_w=power_w)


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
