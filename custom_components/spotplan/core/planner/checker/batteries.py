"""Checks the batteries."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from datetime import date, timedelta

import numpy as np

from ...arrays import Bools, Floats
from ...plan import BatteryPlan, Plan
from ...scenario import FORCED, Battery, Mode, Scenario
from .common import SLACK_KWH, SLACK_W, anywhere, import_limit_w, is_named

# No mode is chosen for a flow this small.
_TRICKLE_W = 10.0
# Nor is one stopped this near a bound.
_NEAR_KWH = 0.01 + SLACK_KWH
OFF_MODE = "does not do what its mode does"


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
            *(() if unphysical else _modes(scenario, plan, battery, planned)),
            *_daily_limits(scenario, battery, planned, by_hand),
            *_targets(scenario, plan, battery, planned),
        ]
        short = planned.energy_kwh[-1] < (battery.final_kwh or 0) - SLACK_KWH
        if short and not is_named(plan, "final_level", battery.name):
            faults.append("misses its final level without a shortfall")
        yield from (f"{battery.name} {fault}" for fault in faults)


def _targets(
    scenario: Scenario, plan: Plan, battery: Battery, planned: BatteryPlan
) -> Iterator[str]:
    """After the horizon's end it can at best charge at full power."""
    levels_kwh = battery.initial_kwh, *planned.energy_kwh
    for target in battery.targets:
        if (hours := (target.at - scenario.start) / timedelta(hours=1)) < 0:
            continue
        level_kwh = np.interp(hours, np.arange(len(levels_kwh)) * scenario.slot_hours, levels_kwh)
        later_hours = max(hours - scenario.slots * scenario.slot_hours, 0)
        level_kwh += later_hours * battery.charge_w * battery.charge_efficiency / 1000
        if level_kwh < target.kwh - SLACK_KWH and not is_named(plan, "target_level", battery.name):
            yield "misses a target without a shortfall"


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
    if battery.override and not _keeps_to(battery.override.mode, plan, planned)[:by_hand].all():
        yield "does not follow its override"
    most_w = max(battery.charge_w, battery.discharge_w) + SLACK_W
    if min(planned.command_w) < 0 or max(planned.command_w) > most_w:
        yield "is commanded a power that it does not have"
    least_kwh = min(battery.min_kwh, battery.initial_kwh) - SLACK_KWH
    most_kwh = max(battery.top_kwh, battery.initial_kwh) + SLACK_KWH
    if not all(kwh is None or least_kwh <= kwh <= most_kwh for kwh in planned.stop_kwh):
        yield "is told to stop at a level outside its bounds"


def _keeps_to(mode: Mode, plan: Plan, planned: BatteryPlan) -> Bools:
    """Where it has that mode, or has left it so as not to trade with another battery."""
    modes = np.array(planned.mode)
    keeps = modes == mode.value
    for other in (each for each in plan.batteries if each is not planned):
        forced_w = _forced_w(other)
        keeps |= (forced_w > 0) & np.isin(modes, [Mode.HOLD, Mode.CHARGE])
        keeps |= (forced_w < 0) & np.isin(modes, [Mode.NO_CHARGE, Mode.HOLD, Mode.DISCHARGE])
        # A forced mode is given up beside a battery that follows the meter and is not stopped.
        if mode in FORCED:
            stopped = [mode, Mode.HOLD if mode is Mode.CHARGE else Mode.NO_CHARGE]
            keeps |= ~np.isin(other.mode, stopped) & (_forced_w(planned) == 0)
    return np.asarray(keeps)


def _modes(scenario: Scenario, plan: Plan, battery: Battery, planned: BatteryPlan) -> Iterator[str]:
    """The planned power must be the one that the command gives, with all else as planned."""
    # A driver without self-consumption has no mode that is sure to follow the meter.
    follows = Mode.AUTO in battery.modes
    slack_w = _TRICKLE_W + SLACK_W
    power_w, level_kwh = np.array(planned.power_w), np.array(planned.energy_kwh)
    auto, charge, discharge, hold, no_charge = (np.array(planned.mode) == m.value for m in Mode)
    stop_kwh = np.array(planned.stop_kwh, dtype=float)
    stopped = abs(level_kwh - stop_kwh) < SLACK_KWH
    others = [each for each in plan.batteries if each is not planned]
    # While another battery is forced, this one is kept from going against it.
    bought_w = sum((np.minimum(_forced_w(e), e.power_w).clip(0) for e in others), 0 * power_w)
    sold_w = sum((-np.maximum(_forced_w(e), e.power_w).clip(None, 0) for e in others), 0 * power_w)
    against = (bought_w > slack_w) & (power_w < -slack_w) | (sold_w > slack_w) & (power_w > slack_w)
    grid_w = np.array(plan.grid_w)
    importing, exporting = grid_w > slack_w, grid_w < -slack_w

    passing_w = np.subtract(scenario.pv_w, plan.pv_curtailed_w) - power_w
    passing_w -= sum((np.array(each.power_w) for each in others), 0 * power_w)
    limit_w = scenario.grid.inverter_limit_w
    can_give = (level_kwh > battery.min_kwh + _NEAR_KWH) & (slack_w - power_w < battery.discharge_w)
    can_give &= ~stopped & (passing_w + slack_w < (np.inf if limit_w is None else limit_w))
    can_take = (level_kwh < battery.top_kwh - _NEAR_KWH) & (power_w + slack_w < battery.charge_w)
    can_take &= ~stopped & ~(level_kwh > stop_kwh)
    if (intake_w := scenario.grid.inverter_charge_limit_w) is not None:
        can_take &= slack_w - passing_w < intake_w
    can_give &= ~(level_kwh < stop_kwh) & (bought_w == 0)
    can_take &= sold_w == 0
    short_w = _forced_w(planned) - power_w
    stores = auto | (hold & battery.hold_stores_solar)
    for broken, what in (
        (against, "it goes against another battery"),
        (~charge & (power_w > slack_w) & importing, "it charges from the grid"),
        (~discharge & (power_w < -slack_w) & exporting, "it discharges into the grid"),
        ((charge | hold) & (power_w < -slack_w), "it discharges"),
        (no_charge & (power_w > slack_w), "it charges"),
        ((auto | no_charge) & importing & can_give & follows, "it leaves the house to the grid"),
        (stores & exporting & can_take & follows, "it leaves solar to the grid"),
        (charge & (short_w > slack_w) & can_take, "it charges too slowly"),
        (charge & (short_w < -slack_w) & importing, "it charges too fast"),
        (discharge & (short_w < -slack_w) & can_give & (power_w < 0), "it discharges too slowly"),
        (discharge & (short_w > slack_w) & exporting, "it discharges too fast"),
    ):
        yield from anywhere(broken, f"{OFF_MODE}: {what}")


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
    for zone in plan.zones:
        grid_w += zone.power_w
    needed_w = grid_w.copy()
    for task, run in zip(scenario.tasks, plan.tasks, strict=True):
        grid_w += run.power_w
        needed_w += np.maximum(run.power_w, np.sign(run.power_w) * (task.peak_w or 0))
    for flows, flow_w, limit_w, what in (
        (own_w > 0, own_w, battery.charge_w, "take a power that it does not have"),
        (own_w < 0, -own_w, battery.discharge_w, "give a power that it does not have"),
        (own_w > 0, grid_w, None if battery.grid_charge else 0, "charge from the grid"),
        (own_w < 0, -grid_w, None if battery.grid_export else 0, "discharge into the grid"),
        (own_w > 0, needed_w, import_limit_w(scenario), "overload the line"),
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
