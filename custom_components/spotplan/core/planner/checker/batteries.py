"""Checks the batteries."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from datetime import date, timedelta

import numpy as np

from ...arrays import Floats
from ...plan import BatteryPlan, Plan
from ...scenario import Battery, Mode, Scenario
from .common import SLACK_KWH, SLACK_W, anywhere, is_named

# No mode is chosen for a flow this small.
_TRICKLE_W = 10.0


def battery_faults(scenario: Scenario, plan: Plan) -> Iterator[str]:
    for battery, planned in zip(scenario.batteries, plan.batteries, strict=True):
        by_hand = 0
        if battery.override:
            slot = timedelta(minutes=scenario.slot_minutes)
            by_hand = max(-((scenario.start - battery.override.until) // slot), 0)
        unphysical = list(_physics(scenario, battery, planned))
        faults = [
            *unphysical,
            *_commands(plan, battery, planned, by_hand),
            *(() if unphysical else _departures(scenario, plan, battery, planned, by_hand)),
            *_daily_limits(scenario, battery, planned, by_hand),
        ]
        short = planned.energy_kwh[-1] < (battery.final_kwh or 0) - SLACK_KWH
        if short and not is_named(plan, "final_level", battery.name):
            faults.append("misses its final level without a shortfall")
        yield from (f"{battery.name} {fault}" for fault in faults)


def _physics(scenario: Scenario, battery: Battery, planned: BatteryPlan) -> Iterator[str]:
    power_w, after_kwh = np.array(planned.power_w), np.array(planned.energy_kwh)
    too_strong = (power_w > battery.charge_w + SLACK_W) | (-power_w > battery.discharge_w + SLACK_W)
    yield from anywhere(too_strong, "is above its power limit")
    stored_w = np.maximum(power_w, 0) * battery.charge_efficiency
    drawn_w = np.maximum(-power_w, 0) / battery.discharge_efficiency
    true_kwh = battery.initial_kwh + np.cumsum(stored_w - drawn_w) * scenario.slot_hours / 1000
    yield from anywhere(
        abs(true_kwh - after_kwh) > SLACK_KWH, "has a level that its power does not give"
    )
    so_far_kwh = np.append(battery.initial_kwh, true_kwh[:-1])
    floor_kwh = np.minimum(np.maximum.accumulate(so_far_kwh), battery.min_kwh)
    ceiling_kwh = np.maximum(np.minimum.accumulate(so_far_kwh), battery.top_kwh)
    yield from anywhere(true_kwh < floor_kwh - SLACK_KWH, "falls below its least level")
    yield from anywhere(true_kwh > ceiling_kwh + SLACK_KWH, "rises above its highest level")


def _commands(plan: Plan, battery: Battery, planned: BatteryPlan, by_hand: int) -> Iterator[str]:
    power_w, grid_w = np.array(planned.power_w), np.array(plan.grid_w)
    planned_freely = np.arange(len(power_w)) >= by_hand
    if not battery.grid_charge or Mode.CHARGE not in battery.modes:
        from_grid = (power_w > SLACK_W) & (grid_w > SLACK_W)
        yield from anywhere(from_grid & planned_freely, "charges from the grid")
    if not battery.grid_export or Mode.DISCHARGE not in battery.modes:
        to_grid = (power_w < -SLACK_W) & (grid_w < -SLACK_W)
        yield from anywhere(to_grid & planned_freely, "discharges into the grid")
    if not battery.hold_stores_solar:
        # While another battery is forced to charge, the solar is stored all the same.
        modes = zip(planned.mode, *(each.mode for each in plan.batteries), strict=True)
        held = np.array([own is Mode.HOLD and Mode.CHARGE not in every for own, *every in modes])
        surplus_w = np.sum([each.power_w for each in plan.batteries], axis=0) - grid_w
        storing = np.minimum(power_w, surplus_w) > _TRICKLE_W
        yield from anywhere(held & storing, "stores solar while it holds")
    if not set(planned.mode[by_hand:]) <= set(battery.modes):
        yield "is given a mode that its driver lacks"
    if battery.override and not set(planned.mode[:by_hand]) <= {battery.override.mode}:
        yield "does not follow its override"
    most_w = max(battery.charge_w, battery.discharge_w) + SLACK_W
    if min(planned.command_w) < 0 or max(planned.command_w) > most_w:
        yield "is commanded a power that it does not have"
    least_kwh = min(battery.min_kwh, battery.initial_kwh) - SLACK_KWH
    most_kwh = max(battery.top_kwh, battery.initial_kwh) + SLACK_KWH
    if not all(kwh is None or least_kwh <= kwh <= most_kwh for kwh in planned.stop_kwh):
        yield "is told to stop at a level outside its bounds"


def _departures(
    scenario: Scenario, plan: Plan, battery: Battery, planned: BatteryPlan, by_hand: int
) -> Iterator[str]:
    """A forced power that is not the planned one is not covered by the checks of the flows."""
    if Mode.AUTO not in battery.modes:
        return
    grid, own_w = scenario.grid, _forced_w(planned)
    own_w[:by_hand] = 0
    own_w[abs(own_w - planned.power_w) <= SLACK_W] = 0
    grid_w = np.subtract(scenario.base_load_w, scenario.pv_w) + sum(map(_forced_w, plan.batteries))
    needed_w = grid_w.copy()
    for task, run in zip(scenario.tasks, plan.tasks, strict=True):
        grid_w += run.power_w
        needed_w += np.maximum(run.power_w, np.sign(run.power_w) * (task.peak_w or 0))
    for flows, flow_w, limit_w, what in (
        (own_w > 0, own_w, battery.charge_w, "take a power that it does not have"),
        (own_w < 0, -own_w, battery.discharge_w, "give a power that it does not have"),
        (own_w > 0, grid_w, None if battery.grid_charge else 0, "charge from the grid"),
        (own_w < 0, -grid_w, None if battery.grid_export else 0, "discharge into the grid"),
        (own_w > 0, needed_w, grid.import_limit_w, "overload the line"),
        (own_w < 0, -grid_w, grid.export_limit_w, "pass the export limit"),
    ):
        if limit_w is not None:
            yield from anywhere(flows & (flow_w > limit_w + SLACK_W), f"is told to {what}")


def _forced_w(planned: BatteryPlan) -> Floats:
    signs = {Mode.CHARGE: 1.0, Mode.DISCHARGE: -1.0}
    return np.multiply([signs.get(mode, 0.0) for mode in planned.mode], planned.command_w)


def _daily_limits(
    scenario: Scenario, battery: Battery, planned: BatteryPlan, by_hand: int
) -> Iterator[str]:
    cycles, most_switches = battery.max_cycles_per_day, battery.max_switches_per_day
    # An inverter that is left to itself keeps no count.
    if Mode.AUTO in battery.modes:
        cycles = cycles if Mode.HOLD in battery.modes else None
        most_switches = most_switches if {Mode.HOLD, Mode.NO_CHARGE} <= set(battery.modes) else None
    if cycles is None and most_switches is None:
        return
    today = scenario.start.astimezone(scenario.time_zone).date()
    given_kwh: dict[date, float] = {today: battery.discharged_today_kwh}
    switches = Counter({today: battery.switches_today})
    last = battery.last_direction
    for slot, power_w in enumerate(planned.power_w):
        if abs(power_w) <= SLACK_W:
            continue
        day = scenario.time_of(slot).astimezone(scenario.time_zone).date()
        direction = Mode.CHARGE if power_w > 0 else Mode.DISCHARGE
        turns, last = last not in (None, direction), direction
        switches[day] += turns
        given_kwh[day] = given_kwh.get(day, 0) + max(-power_w, 0) * scenario.slot_hours / 1000
        if slot < by_hand:
            continue
        if turns and most_switches is not None and switches[day] > most_switches:
            yield f"switches too often in slot {slot}"
            return
        if (
            power_w < 0
            and cycles is not None
            and given_kwh[day] > cycles * battery.capacity_kwh + SLACK_KWH
        ):
            yield f"cycles too much in slot {slot}"
            return
