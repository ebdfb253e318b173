"""What the plan says a kWh in the car is worth in the present slot."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from weakref import WeakKeyDictionary

from .....scenario import Task
from .....slots import SLOT
from ....active_plan import Planned

# A smaller flow in a plan is none.
FLOW_W = 10.0
# Sun that is there is worth more than sun that is forecast: up to this far from what that costs to
# the cheapest import that could replace it, and less the more sun the plan has to spare.
SURE_SUN = 0.35
# Nor is it worth the whole import price, or the car would buy what the sun may yet give.
MOST_OF_IMPORT = 0.75
SAME_PRICE = 1e-4


@dataclass(frozen=True, kw_only=True)
class Worth:
    per_kwh: float
    # What the plan gives the car now because no later time is as cheap, or has room.
    bought_w: float = 0.0


_KNOWN: WeakKeyDictionary[Planned, dict[tuple[str, int], Worth]] = WeakKeyDictionary()


def prices(planned: Planned, slot: int) -> tuple[float, float]:
    """What import costs, and what the sun would earn otherwise."""
    scenario = planned.scenario
    sell = scenario.export_price[slot]
    if scenario.grid.curtail_pv and (sell < 0 or planned.plan.pv_curtailed_w[slot] > FLOW_W):
        sell = 0.0
    return scenario.import_price[slot], sell


def worth_of(planned: Planned, name: str, slot: int) -> Worth:
    """Of the task with that name, which must be done by its deadline."""
    known = _KNOWN.setdefault(planned, {})
    if (name, slot) not in known:
        task = next(each for each in planned.scenario.tasks if each.name == name)
        known[name, slot] = _worth(planned, task, slot)
    return known[name, slot]


def _worth(planned: Planned, task: Task, slot: int) -> Worth:
    """A kWh more now spares the plan's dearest one. A kWh less takes its cheapest room."""
    scenario, own = planned.scenario, planned.tasks[task.name]
    buy, sell = prices(planned, slot)
    kwh_per_w = scenario.slot_hours / 1000
    end = min(scenario.slots, scenario.slot_of(task.latest_end or scenario.end))
    spared, imports, spare_w = [], [], 0.0
    rooms: list[tuple[float, float]] = []
    for later in range(slot + 1, end):
        power_w, grid_w = own.power_w[later], planned.plan.grid_w[later]
        later_buy, later_sell = prices(planned, later)
        if power_w:
            # At the lowest power there is no taking less: all of the slot goes, with its sun.
            least = power_w < task.min_w + FLOW_W
            bought = min(1.0, max(0.0, grid_w) / power_w) if least else float(grid_w > FLOW_W)
            spared.append(later_sell + bought * (later_buy - later_sell))
        if _is_blocked(task, scenario.time_of(later)):
            continue
        room_w = min((task.max_w or 0) - power_w, planned.import_room_w(later) - grid_w)
        if room_w > FLOW_W and room_w + power_w >= task.min_w:
            sun_w = min(room_w, -grid_w) if power_w - grid_w >= task.min_w and grid_w < 0 else 0.0
            rooms += (later_sell, sun_w * kwh_per_w), (later_buy, (room_w - sun_w) * kwh_per_w)
            imports.append(later_buy)
            spare_w += sun_w
    put_off_kwh = own.put_off_kwh
    for offer in task.later:
        if put_off_kwh > 1e-3:
            spared.append(offer.price)
        rooms.append((offer.price, max(0.0, offer.kwh - put_off_kwh)))
        put_off_kwh = max(0.0, put_off_kwh - offer.kwh)

    planned_w = own.power_w[slot]
    buys = planned_w and buy < _price_of_last(rooms, planned_w * kwh_per_w) - SAME_PRICE
    needed_w = sum(own.power_w[slot:]) + own.put_off_kwh / kwh_per_w
    doubt = SURE_SUN * (needed_w / (needed_w + spare_w)) ** 2 if spare_w else SURE_SUN
    expected = max([*spared, sell] if planned_w or not spared else spared)
    sure = expected + doubt * max(0.0, min(imports, default=buy) - expected)
    per_kwh = min(sure, sell + MOST_OF_IMPORT * (buy - sell))
    return Worth(per_kwh=per_kwh, bought_w=planned_w if buys else 0.0)


def _is_blocked(task: Task, slot: datetime) -> bool:
    return any(span.start < slot + SLOT and slot < span.end for span in task.blocked)


def _price_of_last(rooms: Iterable[tuple[float, float]], kwh: float) -> float:
    """Of that energy in the cheapest rooms; infinite if it does not fit."""
    for price, room_kwh in sorted(rooms):
        if (kwh := kwh - room_kwh) <= 1e-6:
            return price
    return math.inf
