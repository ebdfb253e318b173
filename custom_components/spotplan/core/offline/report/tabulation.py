"""Results as tables of text, which the terminal and the reports both show."""

from __future__ import annotations

from datetime import datetime, tzinfo
from itertools import groupby
from statistics import fmean
from typing import TYPE_CHECKING, NamedTuple

from ...plan import BatteryPlan, Plan, ZonePlan
from ...scenario import Scenario

if TYPE_CHECKING:
    from ..backtest.result import BacktestResult, Costs

_REPLANNED = {
    "slot": "replanned every slot",
    "hourly": "replanned every hour",
    "daily": "replanned once a day",
    "never": "each plan kept to its end",
}


class TextTable(NamedTuple):
    title: str
    header: list[str]
    rows: list[list[str]]
    # The columns that hold figures, and so align to the right.
    figures: range


def money(value: float) -> str:
    return f"{round(value, 2) + 0.0:.2f}"


def clock(when: datetime, zone: tzinfo) -> str:
    local = when.astimezone(zone)
    repeated = local.replace(fold=0).utcoffset() > local.replace(fold=1).utcoffset()  # type: ignore[operator]
    return f"{local:%a %d %b %H:%M %Z}" if repeated else f"{local:%a %d %b %H:%M}"


def plan_span(scenario: Scenario) -> str:
    start, end = (when.astimezone(scenario.time_zone) for when in (scenario.start, scenario.end))
    return (
        f"{start:%a %d %b %Y %H:%M} to {end:%a %d %b %H:%M} ({scenario.time_zone}), "
        f"in slots of {scenario.slot_minutes} min"
    )


def plan_figures(plan: Plan) -> dict[str, str]:
    return {
        "Cost": money(plan.cost),
        "Unplanned": money(plan.baseline_cost),
        "Saving": money(plan.baseline_cost - plan.cost),
    }


def plan_remarks(scenario: Scenario, plan: Plan) -> list[str]:
    quality = "Optimal" if plan.status == "optimal" else "Feasible, but not proved optimal"
    remarks = [f"{quality}; solved by {plan.engine} in {plan.solve_seconds:.2f} s."]
    if scenario.known_slots is not None and scenario.known_slots < scenario.slots:
        since = clock(scenario.time_of(scenario.known_slots), scenario.time_zone)
        remarks.append(f"Prices from {since} on are estimates.")
    remarks += [f"{zone.name}: {zone.summary.text}" for zone in plan.zones if zone.summary]
    return remarks


def plan_tables(scenario: Scenario, plan: Plan) -> list[TextTable]:
    tables = [_task_table(scenario, plan)] if plan.tasks else []
    tables += [_battery_table(scenario, battery) for battery in plan.batteries]
    return tables + [_zone_table(scenario, zone) for zone in plan.zones]


def _task_table(scenario: Scenario, plan: Plan) -> TextTable:
    rows = [
        [
            task.name,
            *(clock(when, scenario.time_zone) if when else "-" for when in (task.start, task.end)),
            f"{sum(task.power_w) * scenario.slot_hours / 1000:.2f}",
            money(task.cost),
            task.reason.text,
        ]
        for task in plan.tasks
    ]
    return TextTable("Tasks", ["Name", "Start", "End", "kWh", "Cost", "Why"], rows, range(3, 5))


def _battery_table(scenario: Scenario, battery: BatteryPlan) -> TextTable:
    """A row for each stretch in one mode."""
    rows = []
    for mode, stretch in groupby(range(scenario.slots), key=lambda slot: battery.mode[slot]):
        slots = list(stretch)
        first, last = slots[0], slots[-1]
        rows.append(
            [
                *(clock(scenario.time_of(slot), scenario.time_zone) for slot in (first, last + 1)),
                mode.value,
                str(round(sum(battery.power_w[first : last + 1]) / len(slots))),
                f"{battery.energy_kwh[last]:.2f}",
                battery.reason[first].text,
            ]
        )
    header = ["From", "To", "Mode", "Mean W", "kWh after", "Why"]
    return TextTable(f"Battery: {battery.name}", header, rows, range(3, 5))


def _zone_table(scenario: Scenario, zone: ZonePlan) -> TextTable:
    """A row for each stretch with one reason."""
    rows = []
    for why, stretch in groupby(range(scenario.slots), key=lambda slot: zone.reason[slot].text):
        first, *rest = stretch
        end = first + len(rest) + 1
        rows.append(
            [
                *(clock(scenario.time_of(slot), scenario.time_zone) for slot in (first, end)),
                str(round(fmean(zone.power_w[first:end]))),
                f"{zone.temperature_c[end - 1]:.1f}",
                why,
            ]
        )
    header = ["From", "To", "Mean W", "°C after", "Why"]
    return TextTable(f"Zone: {zone.name}", header, rows, range(2, 4))


def backtest_span(result: BacktestResult) -> str:
    first, last = result.days[0].date, result.days[-1].date
    days = f"{first:%a %d %b %Y}" + (f" to {last:%a %d %b %Y}" if last != first else "")
    return f"{days} ({result.zone}), {_REPLANNED[result.replan]}"


def backtest_figures(result: BacktestResult) -> dict[str, str]:
    return dict(
        zip(("Spotplan", "Unplanned", "Hindsight", "Saving"), _costs(result.cost), strict=True)
    )


def backtest_remarks(result: BacktestResult) -> list[str]:
    remarks = []
    if result.share is not None:
        remarks.append(f"Spotplan got {result.share:.0%} of the way from unplanned to hindsight.")
    if result.runs:
        remarks.append(f"Runs missed: {result.missed_runs} of {result.runs}.")
    if result.capacity_kwh:
        remarks.append(
            f"Stored energy counts at {result.stored_worth_per_kwh:.3f} per kWh in all three homes."
        )
    return [*remarks, *result.notes]


def day_table(result: BacktestResult) -> TextTable:
    header = ["Day", *backtest_figures(result)]
    rows = [[f"{day.date:%a %Y-%m-%d}", *_costs(day.cost)] for day in result.days]
    if any(day.first_planned is not None for day in result.days):
        header += ["First planned", "Replanned"]
        for row, day in zip(rows, result.days, strict=True):
            row += [
                "-" if cost is None else money(cost) for cost in (day.first_planned, day.replanned)
            ]
    if result.missed_runs:
        header.append("Missed runs")
        for row, day in zip(rows, result.days, strict=True):
            row.append(str(day.missed_runs))
    return TextTable("Cost per day", header, rows, range(1, len(header)))


def _costs(cost: Costs) -> list[str]:
    values = (cost.spotplan, cost.unplanned, cost.hindsight, cost.unplanned - cost.spotplan)
    return [money(value) for value in values]
