"""What one more kWh costs now.

A load of 1 kW is thought to be switched on. The meter and the batteries' modes say where its power
would come from, and the plan says what stored energy is worth.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from ..devices.active_plan import Planned
from ..devices.api import Context
from ..devices.appliance.kinds.following.worth import worth_of
from ..devices.battery.views import BatteryView
from ..scenario import COVERING, Mode
from .guard.caps import grid_of
from .metering.capacity import CapacityTariff
from .state import Home

Source = Literal["curtailed", "solar", "car", "battery", "grid", "limit", "peak"]

PROBE_W = 1000.0
# Powers count in these steps, so that a meter's noise does not move the price.
STEP_W = 250.0
# The share of its capacity that a battery needs above its reserve to be counted on.
_USABLE = 0.01


@dataclass(frozen=True)
class MarginalPrice:
    price: float
    # Where most of that kWh comes from.
    source: Source


def marginal_price(
    home: Home,
    batteries: Mapping[str, BatteryView],
    context: Context,
    following_w: Mapping[str, float],
) -> MarginalPrice | None:
    """None without a plan. `following_w` is by task: what a car takes of the surplus."""
    found = context.standing.at(context.now)
    if not found or not context.outlook or not (prices := context.outlook.prices.at(context.now)):
        return None
    left_w, cost = PROBE_W, 0.0
    shares_w: dict[Source, float] = {}
    for source, power_w, price in _supply(
        home, batteries, context, following_w, found, prices=prices
    ):
        taken_w = STEP_W * round(min(left_w, max(power_w, 0.0)) / STEP_W)
        left_w, cost = left_w - taken_w, cost + taken_w * price
        shares_w[source] = shares_w.get(source, 0.0) + taken_w
        if not left_w:
            break
    return MarginalPrice(cost / PROBE_W, max(shares_w, key=shares_w.__getitem__))


def _supply(
    home: Home,
    batteries: Mapping[str, BatteryView],
    context: Context,
    following_w: Mapping[str, float],
    found: tuple[Planned, int],
    *,
    prices: tuple[float, float],
) -> Iterator[tuple[Source, float, float]]:
    """Each source with its power and price, in the order in which they would give way."""
    (planned, slot), (buy, sell) = found, prices
    if (grid_w := grid_of(context.meters)) is None:
        grid_w = planned.plan.grid_w[slot]
    # An inverter that is held back follows the house only while the home does not import.
    if grid_w < STEP_W:
        yield "curtailed", planned.plan.pv_curtailed_w[slot], 0.0
    yield "solar", -grid_w, sell
    for task, power_w in following_w.items():
        # One that only takes the sun has no later charge that the plan could price.
        later = worth_of(planned, task, slot).per_kwh if task in planned.tasks else (buy + sell) / 2
        yield "car", power_w, later
    forced: list[tuple[Source, float, float]] = []
    for battery in home.batteries:
        view, its_plan = batteries[battery.id], context.planned_battery(battery)
        if not its_plan or view.level_kwh is None:
            continue
        worth, mode = its_plan[1].worth_per_kwh[slot], view.commanded or Mode.AUTO
        power_w = view.power_w or 0.0
        unstored = worth * battery.charge_efficiency
        if mode is Mode.CHARGE:
            forced.append(("limit", power_w, max(buy, unstored)))
        else:
            yield "battery", power_w, unstored
        has_energy = battery.room_kwh(view.level_kwh, -1) > _USABLE * battery.capacity_kwh
        if mode in COVERING and has_energy and grid_w < STEP_W:
            price = worth / battery.discharge_efficiency + battery.wear_per_kwh
            yield "battery", battery.discharge_w + min(power_w, 0.0), price
    import_w = max(grid_w, 0.0)
    yield "grid", planned.import_room_w(slot) - import_w, buy
    yield from forced
    yield "limit", _movable_w(planned, slot), max(buy, _later_price(planned, slot))
    limit_w = planned.scenario.import_limit_at(slot)
    if home.capacity and (limit_w is None or import_w + STEP_W < limit_w):
        yield "peak", math.inf, buy + _peak_fee(home.capacity, planned, slot, context)
    yield "limit", math.inf, buy


def _movable_w(planned: Planned, slot: int) -> float:
    """What the fuse guard could put off."""
    tasks = zip(planned.scenario.tasks, planned.plan.tasks, strict=True)
    return sum(run.power_w[slot] for task, run in tasks if task.interruptible)


def _later_price(planned: Planned, slot: int) -> float:
    """The lowest price of a slot that has room, before the loads that run now are due."""
    scenario, plan = planned.scenario, planned.plan
    ends = (
        scenario.slot_of(task.latest_end)
        for task, run in zip(scenario.tasks, plan.tasks, strict=True)
        if task.interruptible and task.latest_end and run.power_w[slot]
    )
    later = range(slot + 1, min(scenario.slots, max(ends, default=scenario.slots)))
    prices = (
        scenario.import_price[each]
        for each in later
        if plan.grid_w[each] + PROBE_W <= planned.import_room_w(each)
    )
    return min(prices, default=scenario.import_price[slot])


def _peak_fee(tariff: CapacityTariff, planned: Planned, slot: int, context: Context) -> float:
    """What the month's bill rises by, per kWh, while the load raises the peak by its power."""
    rise_kw = tariff.weight(context.now, context.zone) * PROBE_W / 1000 / tariff.top_days
    accepted_w = planned.plan.peak_allowed_w[slot] if planned.plan.peak_allowed_w else 0.0
    step_up = next(
        (
            higher.price - step.price
            for step, higher in pairwise(tariff.steps)
            if accepted_w <= (step.up_to_w or 0.0)
        ),
        0.0,
    )
    return (tariff.price_per_kw * rise_kw + step_up) * 60 / tariff.period_minutes
