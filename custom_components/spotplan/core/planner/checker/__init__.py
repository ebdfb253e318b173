"""Recomputes a plan's physics, rules and cost from the scenario alone.

It shares no code with the model, on purpose: a mistake must be made twice to get through.
"""

from __future__ import annotations

import numpy as np

from ...plan import Plan
from ...scenario import Scenario
from .batteries import battery_faults
from .grid import grid_faults
from .tasks import task_faults
from .zones import zone_faults


def check(scenario: Scenario, plan: Plan) -> list[str]:
    """What is wrong with the plan: nothing, if it may be carried out."""
    if fault := _shape_fault(scenario, plan):
        return [fault]
    return [
        *grid_faults(scenario, plan),
        *battery_faults(scenario, plan),
        *task_faults(scenario, plan),
        *zone_faults(scenario, plan),
    ]


def _shape_fault(scenario: Scenario, plan: Plan) -> str | None:
    for given, planned in ((scenario.tasks, plan.tasks), (scenario.batteries, plan.batteries)):
        if [each.name for each in given] != [each.name for each in planned]:
            return "the tasks or batteries are not the scenario's"
    if [zone.name for zone in scenario.zones] != [zone.name for zone in plan.zones]:
        return "the zones are not the scenario's"
    series = [plan.grid_w, plan.pv_curtailed_w, *(task.power_w for task in plan.tasks)]
    for zone in plan.zones:
        series += [zone.power_w, zone.temperature_c]
    for battery in plan.batteries:
        series += [battery.power_w, battery.energy_kwh, battery.worth_per_kwh, battery.command_w]
    commands = [each for battery in plan.batteries for each in (battery.mode, battery.stop_kwh)]
    if {len(each) for each in (*series, *commands)} != {scenario.slots}:
        return "a series does not have one value per slot"
    if not np.isfinite(sum(map(sum, series)) + plan.cost):
        return "a value is not a finite number"
    return None
