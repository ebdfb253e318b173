"""Checks the meter's balance, the connection's limits and the cost."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from datetime import UTC, date, datetime, timedelta

import numpy as np

from ...arrays import Floats
from ...plan import Plan
from ...scenario import Peak, Scenario
from .common import SLACK_W, anywhere, import_limit_w, is_named
from .tasks import is_under_way


def grid_faults(scenario: Scenario, plan: Plan) -> Iterator[str]:
    grid, grid_w = scenario.grid, np.array(plan.grid_w)
    pv_w, cut_w = np.array(scenario.pv_w), np.array(plan.pv_curtailed_w)
    zeros = np.zeros(scenario.slots)
    battery_w = sum((np.array(battery.power_w) for battery in plan.batteries), zeros)
    task_w = sum((np.array(task.power_w) for task in plan.tasks), zeros)
    task_w = sum((np.array(zone.power_w) for zone in plan.zones), task_w)
    house_w = np.array(scenario.base_load_w) - pv_w + cut_w
    yield from anywhere(
        abs(house_w + task_w + battery_w - grid_w) > SLACK_W, "flows do not balance"
    )

    inverter_w = np.inf if grid.inverter_limit_w is None else grid.inverter_limit_w
    yield from anywhere(
        pv_w - cut_w - battery_w > inverter_w + SLACK_W, "the inverter is overloaded"
    )
    if (intake_w := grid.inverter_charge_limit_w) is not None:
        yield from anywhere(
            battery_w - (pv_w - cut_w) > intake_w + SLACK_W, "the inverter takes too much"
        )
    may_cut_w = pv_w if grid.curtail_pv else (pv_w - battery_w - inverter_w).clip(0, pv_w)
    yield from anywhere(
        (cut_w < -SLACK_W) | (cut_w > may_cut_w + SLACK_W), "solar cannot be cut so"
    )

    if (limit_w := grid.export_limit_w) is not None:
        forced_w = np.maximum(-house_w, limit_w) if is_named(plan, "export_limit") else limit_w
        yield from anywhere(-grid_w > forced_w + SLACK_W, "export is above its limit")
    if grid.import_limit_w is not None:
        unavoidable_w = house_w - cut_w + np.maximum(pv_w - inverter_w, 0)
        yield from _import_faults(scenario, plan, import_limit_w(scenario), unavoidable_w)

    cost = _cost(scenario, plan, grid_w)
    if abs(cost - plan.cost) > 1e-4 + 1e-6 * abs(cost):
        yield f"the cost is {cost:.4f}, not {plan.cost:.4f}"


def _import_faults(
    scenario: Scenario, plan: Plan, limit_w: Floats, forced_w: Floats
) -> Iterator[str]:
    grid_w = np.array(plan.grid_w)
    needed_w, unseen_w = grid_w.copy(), np.zeros(len(grid_w))
    for task, planned in zip(scenario.tasks, plan.tasks, strict=True):
        power_w = np.array(planned.power_w)
        on = power_w > 0
        if is_under_way(scenario, task) and task.profile_w:
            on[: max(len(task.profile_w) - task.done_slots, 0)] = True
            forced_w = forced_w + np.maximum(power_w, on * (task.peak_w or 0))
            unseen_w += np.maximum(on * (task.peak_w or 0) - power_w, 0)
        needed_w += np.maximum(on * (task.peak_w or 0) - power_w, 0)
    if scenario.grid.curtail_pv and scenario.grid.export_limit_w is not None:
        forced_w = np.maximum(forced_w, unseen_w - scenario.grid.export_limit_w)
    yield from anywhere(
        needed_w > np.maximum(forced_w, limit_w) + SLACK_W, "the line is overloaded"
    )
    if not is_named(plan, "import_limit"):
        yield from anywhere(grid_w > limit_w + SLACK_W, "an overload is not reported")


def _cost(scenario: Scenario, plan: Plan, grid_w: Floats) -> float:
    bought_w, sold_w = np.maximum(grid_w, 0), np.maximum(-grid_w, 0)
    per_hour = bought_w @ np.array(scenario.import_price) - sold_w @ np.array(scenario.export_price)
    for battery, planned in zip(scenario.batteries, plan.batteries, strict=True):
        per_hour -= battery.wear_per_kwh * np.minimum(planned.power_w, 0).sum()
    peak = scenario.grid.peak
    charge = _capacity_charge(scenario, peak, bought_w) if peak else 0
    return float(per_hour) * scenario.slot_hours / 1000 + charge


def _capacity_charge(scenario: Scenario, peak: Peak, bought_w: Floats) -> float:
    def price(peaks_w: list[float], floor_w: float) -> float:
        top_w = sorted(peaks_w, reverse=True)[: peak.top_days]
        billed_w = max(sum(top_w) / len(top_w), floor_w)
        steps = [s for s in peak.steps if s.up_to_w is None or billed_w <= s.up_to_w + 0.05]
        stepped = (steps or peak.steps[::-1])[0].price if peak.steps else 0
        return stepped + peak.price_per_kw * billed_w / 1000

    daily_w = _daily_peaks_w(scenario, peak, bought_w)
    today, charge = min(daily_w), 0.0
    for month in {day.replace(day=1) for day in daily_w}:
        days = [day for day in daily_w if day.replace(day=1) == month]
        earlier_w = [*peak.earlier_days_w, *peak.later_days_w] if today in days else []
        floor_w = max(peak.free_w, peak.so_far_w if today in days else 0)
        before_w = [peak.today_so_far_w if day == today else 0 for day in days]
        after_w = [max(daily_w[day], w) for day, w in zip(days, before_w, strict=True)]
        charge += price(earlier_w + after_w, floor_w) - price(earlier_w + before_w, floor_w)
    return charge


def _daily_peaks_w(scenario: Scenario, peak: Peak, bought_w: Floats) -> dict[date, float]:
    length = timedelta(minutes=peak.period_minutes)
    local = scenario.start.astimezone(scenario.time_zone)
    into = timedelta(minutes=local.minute, seconds=local.second) % length
    period = scenario.start.astimezone(UTC) - into
    weights = peak.weight or (1.0,) * scenario.slots
    means_w: dict[datetime, float] = defaultdict(float)
    means_w[period] = peak.period_so_far_kwh * weights[0] * 60_000 / peak.period_minutes
    for slot, power_w in enumerate(bought_w.tolist()):
        at, end = scenario.time_of(slot), scenario.time_of(slot + 1)
        while at < end:
            period += length * (at >= period + length)
            until = min(end, period + length)
            means_w[period] += power_w * weights[slot] * ((until - at) / length)
            at = until
    daily_w: dict[date, float] = defaultdict(float)
    for start, mean_w in means_w.items():
        day = start.astimezone(scenario.time_zone).date()
        daily_w[day] = max(daily_w[day], mean_w)
    return daily_w
