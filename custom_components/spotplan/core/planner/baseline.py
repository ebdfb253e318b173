"""The same home unplanned: each task at its earliest start, batteries on self-consumption, and
zones on a plain thermostat."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from itertools import accumulate

import numpy as np

from ..arrays import Floats
from ..physics.bill import slot_cost
from ..scenario import Battery
from .mip.capacity import Capacity
from .mip.jobs import in_order
from .mip.site import Schedule, Site
from .zones.unplanned import left_over_worth, thermostats_w


def total_cost(site: Site, capacity: Capacity | None, schedule: Schedule) -> float:
    """The energy bill, wear and the capacity charge."""
    grid_w = site.grid_w(schedule)
    batteries = site.scenario.batteries
    costs = slot_cost(grid_w, site.buy, site.sell, batteries, schedule.battery_w, site.hours)
    return float(costs.sum() + (capacity.charge(grid_w) if capacity else 0.0))


def earliest_w(site: Site, schedule: Schedule) -> Floats:
    """Each task from its earliest start, without a pause but for its blocked times.

    It uses the energy that the plan gives it, so that leaving a run out never looks like a saving.
    The parts of a charge are one group, and follow each other.
    """
    rows = {job.task.name: row for row, job in enumerate(site.jobs)}
    power_w = np.zeros_like(schedule.task_w)
    ends: dict[str | None, int] = {}
    taken: dict[str, list[int]] = {}
    for job in in_order(site.jobs):
        row = rows[job.task.name]
        run_w = schedule.task_w[row][schedule.task_on[row] > 0]
        if job.variable:
            full, rest_w = divmod(run_w.sum(), job.task.max_w or 1)
            run_w = np.array([job.task.max_w] * int(full) + [rest_w] * int(rest_w > 0.01))
        start = job.first if job.begun else max(job.first, ends.get(job.task.after, 0))
        slots = job.open_slots(start, len(run_w), in_a_row=not job.task.interruptible)
        if job.task.group:
            busy = taken.setdefault(job.task.group, [])
            if job.variable and job.task.interruptible:
                free = np.setdiff1d(job.open_slots(start, len(run_w) + len(busy)), busy)
                if (free[: len(run_w)] < site.slots).all():
                    slots = free[: len(run_w)]
            busy += slots.tolist()
        power_w[row, slots[slots < site.slots]] = run_w[slots < site.slots]
        ends[job.task.name] = int(slots.max(initial=start - 1)) + 1
    return power_w


def baseline_cost(
    site: Site,
    capacity: Capacity | None,
    planned: Schedule,
    task_w: Floats,
    zone_w: Floats | None = None,
) -> float:
    zone_w = thermostats_w(site, planned) if zone_w is None else zone_w
    unplanned = replace(planned, task_w=task_w, zone_w=zone_w)
    net_w = site.house_w(unplanned.loads_w)
    battery_w = self_consumption_w(site, net_w)
    curtailed_w = site.least_curtailed_w(net_w, battery_w.sum(axis=0))
    unplanned = replace(unplanned, battery_w=battery_w, curtailed_w=curtailed_w)
    cost = total_cost(site, capacity, unplanned)
    for battery, ours_w, theirs_w in zip(
        site.scenario.batteries, planned.battery_w, battery_w, strict=True
    ):
        more_kwh = site.levels_kwh(battery, ours_w)[-1] - site.levels_kwh(battery, theirs_w)[-1]
        value = battery.final_value_per_kwh
        cost += more_kwh * (site.buy.mean() if value is None else value)
    for each in zip(site.zones, planned.zone_w, zone_w, strict=False):
        cost += left_over_worth(site, *each)
    return float(cost)


def self_consumption_w(site: Site, net_w: Floats) -> Floats:
    """Each battery's power when, one after the other, they follow the meter."""
    batteries = site.scenario.batteries
    power_w = np.zeros((len(batteries), site.slots))
    # Discharge must pass the inverter, and what solar cannot pass it is there to be stored.
    seen_w = np.minimum(net_w, site.inverter_limit_w - site.pv_w)
    for own_w, battery in zip(power_w, batteries, strict=True):
        wished_w = (-seen_w).clip(-battery.discharge_w, battery.charge_w)
        levels_kwh = accumulate(
            site.stored_kwh(battery, wished_w).tolist(),
            partial(_within_bounds, battery),
            initial=battery.initial_kwh,
        )
        own_w[:] = site.power_w(battery, np.array(list(levels_kwh), dtype=float))
        seen_w = seen_w + own_w
    return power_w


def _within_bounds(battery: Battery, level_kwh: float, change_kwh: float) -> float:
    """From outside its bounds it only moves towards them."""
    if change_kwh > 0:
        return max(level_kwh, min(level_kwh + change_kwh, battery.top_kwh))
    return min(level_kwh, max(level_kwh + change_kwh, battery.min_kwh))
