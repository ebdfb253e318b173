"""What the days cost a home. All three homes are billed here."""

from __future__ import annotations

from dataclasses import replace
from datetime import date

import numpy as np

from ...arrays import Floats
from ...devices.active_plan import Planned
from ...home.metering.capacity import CapacityTariff
from ...physics.battery import stored_kwh
from ...physics.bill import capacity_charge, energy_cost, slot_cost
from ...scenario import Battery, Peak
from ...slots import SLOT_MINUTES
from .home_file import BacktestHome
from .house import HouseFlows
from .period import Period
from .result import Course

# Plans run right up to the top of a capacity tariff's step.
_SLACK_W = 1.0


def valued_batteries(home: BacktestHome, period: Period) -> tuple[Battery, ...]:
    """With the worth that a stored kWh counts for: the home's own, else the mean import price."""
    mean_price = float(period.import_price.mean())
    return tuple(
        replace(each, final_value_per_kwh=mean_price) if each.final_value_per_kwh is None else each
        for each in home.batteries
    )


def course_of(home: BacktestHome, period: Period, flows: HouseFlows) -> Course:
    batteries = valued_batteries(home, period)
    before_kwh = np.array([[each.initial_kwh for each in batteries]])
    gained_kwh = np.diff(flows.level_kwh, axis=0, prepend=before_kwh)
    cost = (
        energy_cost(flows.grid_w, period.import_price, period.export_price)
        + flows.discharged_kwh @ np.array([each.wear_per_kwh for each in batteries])
        - gained_kwh @ np.array([each.final_value_per_kwh for each in batteries])
    )
    if home.grid.peak:
        cost += _capacity_charges(home.grid.peak, period, flows.grid_w)
    return Course(cost=cost, grid_w=flows.grid_w, level_kwh=flows.level_kwh.sum(axis=1))


def planned_cost(home: BacktestHome, period: Period, planned: Planned, t: int) -> float:
    """What a plan expects of one of its slots, counted likewise but without a capacity charge."""
    scenario, plan = planned.scenario, planned.plan
    powers_w = [each.power_w[t] for each in plan.batteries]
    prices = scenario.import_price[t], scenario.export_price[t]
    worth = {each.name: each.final_value_per_kwh or 0.0 for each in valued_batteries(home, period)}
    return slot_cost(plan.grid_w[t], *prices, scenario.batteries, powers_w) - sum(
        worth[battery.name] * stored_kwh(battery, power_w)
        for battery, power_w in zip(scenario.batteries, powers_w, strict=True)
    )


def capacity_tariff(peak: Peak) -> CapacityTariff:
    """Every month is billed `so_far_w` or `free_w` at least."""
    return CapacityTariff(
        price_per_kw=peak.price_per_kw,
        steps=peak.steps,
        period_minutes=peak.period_minutes,
        top_days=peak.top_days,
        floor_w=max(peak.so_far_w, peak.free_w),
    )


def _capacity_charges(peak: Peak, period: Period, grid_w: Floats) -> Floats:
    """Each rise of a month's charge falls on the slot that ends the day's highest period."""
    tariff = capacity_tariff(peak)
    length = peak.period_minutes // SLOT_MINUTES
    charges = np.zeros(period.slots)
    month: date | None = None
    peaks_w: list[float] = []
    charged = 0.0
    for day, first, end in zip(
        period.dates, period.day_starts, period.day_starts[1:], strict=False
    ):
        if day.replace(day=1) != month:
            month, peaks_w, charged = (
                day.replace(day=1),
                [],
                capacity_charge(peak, tariff.floor_w, _SLACK_W),
            )
        starts = np.arange(0, end - first, length)
        means_w = np.add.reduceat(grid_w[first:end].clip(0), starts) / length
        peaks_w.append(float(means_w.max()))
        charge = capacity_charge(peak, max(tariff.billed_w(peaks_w), tariff.floor_w), _SLACK_W)
        charges[min(first + int(starts[means_w.argmax()]) + length, end) - 1] = charge - charged
        charged = charge
    return charges
