"""The report on a plan."""

from __future__ import annotations

from itertools import cycle

import numpy as np
from matplotlib.axes import Axes

from ...physics.amounts import or_unlimited
from ...physics.bill import slot_cost
from ...plan import Plan, ZonePlan
from ...scenario import Scenario, Zone
from . import chart as c
from . import tabulation
from .chart import Chart
from .page import page

_BATTERY_COLORS = (c.GREEN, c.PURPLE, c.BLUE, c.ORANGE, c.RED, c.SKY, c.INK, c.GREY)
_TASK_INCHES = 0.27


def plan_report(scenario: Scenario, plan: Plan, name: str) -> str:
    return page(
        title=f"Plan for {name}",
        span=tabulation.plan_span(scenario),
        figures=tabulation.plan_figures(plan),
        remarks=tabulation.plan_remarks(scenario, plan),
        shortfalls=[shortfall.message for shortfall in plan.shortfalls],
        svg=_draw(scenario, plan),
        tables=tabulation.plan_tables(scenario, plan),
    )


def _draw(scenario: Scenario, plan: Plan) -> str:
    panels = [c.PANEL_INCHES] * ((5 if plan.batteries else 3) + len(plan.zones))
    if plan.tasks:
        panels.append(_TASK_INCHES * (len(plan.tasks) + 1))
    edges = c.slot_edges(scenario.start, scenario.slot_minutes, scenario.slots)
    with c.drawing():
        chart = Chart(edges, scenario.time_zone, panels)
        _prices(chart, scenario)
        _power(chart, scenario, plan)
        if plan.batteries:
            _batteries(chart, scenario, plan)
        for zone, planned in zip(scenario.zones, plan.zones, strict=True):
            _zone(chart, zone, planned)
        _cost(chart, scenario, plan)
        if plan.tasks:
            _tasks(chart, scenario, plan)
        return chart.svg()


def _prices(chart: Chart, scenario: Scenario) -> None:
    axes = chart.panel("Price per kWh")
    chart.steps(axes, scenario.import_price, "Import", c.BLUE, zorder=3)
    if scenario.export_price != scenario.import_price:
        chart.steps(axes, scenario.export_price, "Export", c.ORANGE)
    if scenario.known_slots is not None and scenario.known_slots < scenario.slots:
        since = chart.edges[scenario.known_slots]
        axes.axvspan(since, chart.edges[-1], color=c.PALE, alpha=0.6, lw=0, label="Estimated")


def _power(chart: Chart, scenario: Scenario, plan: Plan) -> None:
    axes = chart.panel("Power, kW")
    base_kw = np.array(scenario.base_load_w) / 1000
    heated_kw = sum((np.array(zone.power_w) / 1000 for zone in plan.zones), base_kw)
    if plan.tasks:
        tasks_kw = np.sum([task.power_w for task in plan.tasks], axis=0) / 1000
        chart.steps(axes, heated_kw + tasks_kw, "Appliances", c.SKY, fill=True)
    if plan.zones:
        chart.steps(axes, heated_kw, "Zones", c.PURPLE, fill=True)
    if base_kw.any():
        chart.steps(axes, base_kw, "Base load", "#cbd2d9", fill=True)
    solar_kw = np.array(scenario.pv_w) / 1000
    if solar_kw.any():
        chart.steps(axes, solar_kw - np.array(plan.pv_curtailed_w) / 1000, "Solar", c.ORANGE)
    if any(plan.pv_curtailed_w):
        chart.steps(axes, solar_kw, "Solar uncurtailed", c.ORANGE, linestyle=":")
    chart.steps(axes, np.array(plan.grid_w) / 1000, "Grid (+ import)", c.INK, linewidth=1.1)
    name = "Line limit"
    for limit_w, sign in ((scenario.grid.line_limit_w, 1), (scenario.grid.export_limit_w, -1)):
        # A limit far from the plan would only flatten the curves.
        if limit_w is not None and limit_w <= 1.5 * max(sign * watts for watts in plan.grid_w):
            axes.axhline(sign * limit_w / 1000, color=c.RED, ls="--", lw=0.9, label=name)
            name = ""
    limits_w = np.array(scenario.grid.import_limit_w, dtype=float)
    if (lowered := limits_w < or_unlimited(scenario.grid.line_limit_w)).any():
        lowered_kw = np.where(lowered, limits_w / 1000, np.nan)
        chart.steps(axes, lowered_kw, "Import limit", c.RED, linewidth=1.4)


def _batteries(chart: Chart, scenario: Scenario, plan: Plan) -> None:
    power, level = chart.panel("Battery power, kW (+ charge)"), chart.panel("Battery level, kWh")
    for battery, planned, color in zip(scenario.batteries, plan.batteries, cycle(_BATTERY_COLORS)):
        name = c.label(battery.name)
        chart.steps(power, np.array(planned.power_w) / 1000, name, color, fill=True, alpha=0.7)
        level.plot(chart.edges, [battery.initial_kwh, *planned.energy_kwh], color=color, label=name)
        for bound_kwh in (battery.min_kwh, battery.top_kwh):
            level.axhline(bound_kwh, color=color, linestyle=":", linewidth=0.9)
    level.set_ylim(bottom=0)


def _zone(chart: Chart, zone: Zone, planned: ZonePlan) -> None:
    axes = chart.panel(f"{c.label(zone.name)}, °C")
    ends = chart.edges[1:]
    low_c, high_c = (np.broadcast_to(edge, len(ends)) for edge in (zone.min_c, zone.max_c))
    band = np.append(low_c[0], low_c), np.append(high_c[0], high_c)
    axes.fill_between(chart.edges, *band, color=c.GREEN, alpha=0.15, linewidth=0, label="Band")
    course_c = [zone.initial_c, *planned.temperature_c]
    axes.plot(chart.edges, course_c, color=c.RED, label="Planned")


def _cost(chart: Chart, scenario: Scenario, plan: Plan) -> None:
    grid_w, buy, sell = np.array([plan.grid_w, scenario.import_price, scenario.export_price])
    battery_w = np.array([each.power_w for each in plan.batteries])
    per_slot = slot_cost(grid_w, buy, sell, scenario.batteries, battery_w, scenario.slot_hours)
    cost = np.append(0, np.cumsum(per_slot))
    charge = plan.cost - cost[-1]
    apart = scenario.grid.peak is not None and charge >= 0.005
    axes = chart.panel(
        "Cumulative cost" + (f", before the capacity charge of {charge:.2f}" if apart else "")
    )
    axes.plot(chart.edges, cost, color=c.BLUE)
    axes.fill_between(chart.edges, cost, color=c.BLUE, alpha=0.1, linewidth=0)


def _tasks(chart: Chart, scenario: Scenario, plan: Plan) -> None:
    axes = chart.panel("Appliances in their windows")
    named: set[str] = set()

    def bars(
        row: int, spans: list[tuple[float, float]], height: float, color: str, name: str
    ) -> None:
        if spans:
            label = "" if name in named else name
            axes.broken_barh(spans, (row - height / 2, height), color=color, lw=0, label=label)
            named.add(name)

    for row, (task, planned) in enumerate(zip(scenario.tasks, plan.tasks, strict=True)):
        opens = c.position(task.earliest or scenario.start)
        closes = c.position(task.latest_end or scenario.end)
        bars(row, [(opens, closes - opens)], 0.8, c.PALE, "Window")
        switches = chart.edges[np.flatnonzero(np.diff(np.array([0, *planned.power_w, 0]) > 0))]
        runs = [(on, off - on) for on, off in switches.reshape(-1, 2).tolist()]
        bars(row, runs, 0.5, c.BLUE, "Running")
        if not runs:
            _mark_unplanned(
                axes, row, float(np.clip(opens, chart.edges[0], np.quantile(chart.edges, 0.9)))
            )
    axes.set_yticks(range(len(plan.tasks)), [c.label(task.name) for task in plan.tasks])
    axes.set_ylim(len(plan.tasks) - 0.4, -0.6)
    axes.grid(axis="y", visible=False)


def _mark_unplanned(axes: Axes, row: int, at: float) -> None:
    axes.text(at, row, " not planned", color=c.RED, va="center", clip_on=True)
