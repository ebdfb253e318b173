"""One battery's best course for a given load, by dynamic programming over its level.

It does two things that a linear model is bad at: it keeps to what a driver without `hold` or
`no_charge` can do, and it picks when to buy and when to sell where export pays more than import.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..engines.program import Floats
from ..scenario import Battery, Mode
from .site import Schedule, Site, may_charge_from_grid, may_export

_LEVELS = 300
_SHARES = np.array([0.03, 0.25, 0.5, 0.75])
# In multiples of the highest price.
_FINAL_LEVEL_PENALTY = 100
_LIMIT_PENALTY = 10_000


def can_stand_still(battery: Battery) -> bool:
    """Its driver can both leave a deficit and a surplus to the grid."""
    modes = set(battery.modes)
    return Mode.AUTO not in modes or {Mode.HOLD, Mode.NO_CHARGE} <= modes


def followed(site: Site, schedule: Schedule, *, every: bool = False) -> Schedule:
    """The schedule, with each battery doing only what its driver can make it do.

    With `every`, the batteries that can do all that the schedule asks are planned anew too.
    """
    battery_w = schedule.battery_w.copy()
    house_w = site.base_w - site.pv_w + schedule.task_w.sum(axis=0)
    for index, battery in enumerate(site.scenario.batteries):
        if every or not can_stand_still(battery):
            others_w = battery_w.sum(axis=0) - battery_w[index]
            course_w = best_course_w(site, index, house_w, others_w, battery_w[index])
            battery_w[index] = course_w.round(3) + 0.0
    total_w = battery_w.sum(axis=0)
    curtailed_w = best_curtailed_w(site, house_w, total_w[None])[0]
    return replace(schedule, battery_w=battery_w, curtailed_w=curtailed_w.round(3) + 0.0)


def best_curtailed_w(site: Site, house_w: Floats, battery_w: Floats) -> Floats:
    """For each row of battery powers, the cheapest curtailment."""
    least_w = site.least_curtailed_w(house_w, battery_w)
    if not site.scenario.grid.curtail_pv:
        return least_w
    net_w = house_w + battery_w
    scenario = site.scenario
    tied = scenario.grid.peak or any(task.only_surplus or task.peak_w for task in scenario.tasks)
    may_buy = not tied and all(map(may_charge_from_grid, scenario.batteries))
    options = least_w, -net_w, (site.import_limit_w if may_buy else 0) - net_w
    options_w = np.array([np.clip(option, least_w, site.pv_w) for option in options])
    best = site.bill(net_w + options_w).round(9).argmin(axis=0)
    return np.asarray(np.take_along_axis(options_w, best[None], axis=0)[0])


def best_course_w(
    site: Site, index: int, house_w: Floats, others_w: Floats, ideal_w: Floats
) -> Floats:
    """That battery's power, where the house draws `house_w` and the other batteries `others_w`.

    Limits per day are kept by staying within `ideal_w`, a course that keeps them.
    """
    battery = site.scenario.batteries[index]
    bends_w, options_w = _powers_w(site, index, house_w, others_w, ideal_w)
    costs = _costs(site, battery, house_w, others_w, bends_w).T
    bends_kwh, options_kwh = (site.stored_kwh(battery, each).T for each in (bends_w, options_w))
    levels = np.linspace(
        min(battery.min_kwh, battery.initial_kwh),
        max(battery.top_kwh, battery.initial_kwh),
        _LEVELS,
    )
    levels = np.union1d(levels, [np.clip(battery.final_kwh or 0, levels[0], levels[-1])])
    short_kwh = np.maximum((battery.final_kwh or 0) - levels, 0)
    to_go = [
        short_kwh * _FINAL_LEVEL_PENALTY * _price_scale(site)
        - levels * (battery.final_value_per_kwh or 0)
    ]

    def outcomes(slot: int, before: Floats, to_come: Floats) -> tuple[Floats, Floats]:
        after = np.maximum(before + options_kwh[slot, :, None], np.minimum(before, battery.min_kwh))
        after = np.minimum(after, np.maximum(before, battery.top_kwh))
        cost = np.interp(after - before, bends_kwh[slot], costs[slot])
        return after, cost + np.interp(after, levels, to_come)

    for slot in range(site.slots - 1, 0, -1):
        to_go.append(outcomes(slot, levels, to_go[-1])[1].min(axis=0))
    course = [np.array([battery.initial_kwh], dtype=float)]
    for slot in range(site.slots):
        after, cost = outcomes(slot, course[-1], to_go.pop())
        course.append(after[cost.round(9).argmin()])
    return site.power_w(battery, np.concatenate(course))


def _powers_w(
    site: Site, index: int, house_w: Floats, others_w: Floats, ideal_w: Floats
) -> tuple[Floats, Floats]:
    """The sorted powers at which a slot's cost bends, and the powers to choose from."""
    battery = site.scenario.batteries[index]
    net_w = house_w + others_w + site.clipped_w
    passable_w = np.maximum(site.inverter_limit_w - site.pv_w + others_w, 0)
    least_w = -np.minimum(passable_w, battery.discharge_w)
    most_w = np.full(site.slots, battery.charge_w, dtype=float)
    own_w = np.where(net_w > 0, -net_w, site.clipped_w - net_w)
    own_w = own_w.clip(least_w, most_w)
    if not may_charge_from_grid(battery):
        most_w = np.maximum(own_w, 0)
    if not may_export(battery):
        least_w = np.minimum(own_w, 0)
    most_w = np.clip(site.import_limit_w - net_w, np.maximum(own_w, 0), most_w)
    lowest_w = -site.export_limit_w - net_w
    least_w = np.clip(lowest_w, least_w, np.minimum(own_w, 0))
    if battery.max_cycles_per_day is not None or battery.max_switches_per_day is not None:
        unstoppable_w = 0 if Mode.HOLD in battery.modes else own_w
        least_w = np.maximum(least_w, np.minimum(ideal_w, unstoppable_w).clip(None, 0))
    if battery.max_switches_per_day is not None:
        unstoppable_w = 0 if Mode.NO_CHARGE in battery.modes else own_w
        most_w = np.minimum(most_w, np.maximum(ideal_w, unstoppable_w).clip(0))
    bends = [own_w, 0 * own_w, least_w, most_w, lowest_w, site.import_limit_w - house_w - site.pv_w]
    bends_w = np.array([*bends, site.import_limit_w - net_w]).clip(least_w, most_w)
    options_w = bends_w
    if not can_stand_still(battery):
        options_w = np.vstack([bends_w, _SHARES[:, None] * most_w, _SHARES[:, None] * least_w])
        holds = (own_w < 0) & (options_w <= 0) & (options_w > own_w)
        spares = (own_w > 0) & (options_w >= 0) & (options_w < own_w)
        lacks = holds & (Mode.HOLD not in battery.modes)
        options_w = np.where(
            lacks | spares & (Mode.NO_CHARGE not in battery.modes), own_w, options_w
        )
    by_hand = np.arange(site.slots) < site.overridden_slots(battery)
    return np.sort(bends_w, axis=0), np.where(by_hand, site.override_w[index], options_w)


def _costs(
    site: Site, battery: Battery, house_w: Floats, others_w: Floats, power_w: Floats
) -> Floats:
    grid_w = house_w + others_w + power_w + best_curtailed_w(site, house_w, others_w + power_w)
    over_w = np.maximum(grid_w - site.import_limit_w, -grid_w - site.export_limit_w).clip(0)
    per_kwh = over_w * _LIMIT_PENALTY * _price_scale(site)
    per_kwh += np.maximum(-power_w, 0) * battery.wear_per_kwh
    if peak := site.scenario.grid.peak:
        # Keeps the battery from buying above the peak that the house sets anyway.
        above_w = grid_w - max(peak.so_far_w, peak.free_w, (house_w + others_w).max())
        per_kwh += above_w.clip(0) * _FINAL_LEVEL_PENALTY / 10 * _price_scale(site)
    return np.asarray(site.bill(grid_w) + per_kwh * site.hours / 1000)


def _price_scale(site: Site) -> float:
    return max(float(np.abs(site.buy).max()), float(np.abs(site.sell).max()), 0.1)
