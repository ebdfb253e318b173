"""From a scenario to a checked plan."""

from __future__ import annotations

import logging
import time
from collections.abc import Sequence
from dataclasses import replace
from itertools import chain

import numpy as np

from ..engines import CpSat, EngineError
from ..plan import BatteryPlan, EngineName, Plan
from ..scenario import Scenario
from .baseline import baseline_cost, earliest_w, total_cost
from .batteries.commands import battery_plan
from .batteries.course import as_commanded, fit_to_overrides
from .batteries.missing_modes import fit_to_modes
from .batteries.policy import choose_modes
from .batteries.reasons import with_battery_reasons
from .checker import check
from .checker.batteries import OFF_MODE
from .drivable import other_courses, standing
from .last_resort import plain_schedule
from .mip.capacity import Capacity
from .mip.site import Schedule, Site, can_stand_still
from .model import Model
from .rounding import Clock
from .search import Search, Solution
from .shortfalls import shortfalls_of
from .tasks.reasons import task_plans
from .zones.reasons import zone_plans
from .zones.unplanned import thermostats_w

_LOGGER = logging.getLogger(__name__)

# However short the time limit, a first solution may take this long before a plain plan is made.
_FIRST_SOLUTION_SECONDS = 5.0
# What fewer changes of mode may cost in a whole plan, where the forecast is all that is known.
_STEADY_COST = 0.0055
# No other course is tried once one costs this little more than the model's own.
_FITTING_COST = 0.003
_NOISE = 1e-4
# How often the loads are placed, each time for what the last placing makes of the overrides.
_TRIES = 3


class PlanError(Exception):
    """Not even the plainest plan passed the checker, which is a fault in Spotplan."""


def solve(scenario: Scenario, *, cp_sat: CpSat | None, time_limit: float = 10) -> Plan:
    """The cheapest plan that keeps as many goals as can be kept. Blocks.

    HiGHS searches where `cp_sat` is None or fails.
    """
    try:
        if cp_sat:
            cp_sat.start()
    except EngineError:
        cp_sat = None
    began = time.monotonic()
    site = Site(scenario)
    capacity = Capacity(site, scenario.grid.peak) if scenario.grid.peak else None
    # The rest of the time is for reading the answer, explaining it and checking it.
    deadline = began + 0.95 * time_limit
    search = Search(cp_sat, Clock(deadline, max(deadline, began + _FIRST_SOLUTION_SECONDS)))
    schedule, plan = _searched(site, capacity, search) or _plain(site, capacity)
    plan = with_battery_reasons(site, _with_policy(site, capacity, schedule, plan))
    return replace(plan, solve_seconds=round(time.monotonic() - began, 6))


def _with_policy(site: Site, capacity: Capacity | None, schedule: Schedule, plan: Plan) -> Plan:
    """The plan under modes that suit an uncertain forecast, where their course keeps its goals."""
    scenario = site.scenario
    steady = tuple(battery_plan(site, schedule, i, exact=False) for i in range(len(plan.batteries)))
    chosen = choose_modes(scenario, replace(plan, batteries=steady)).batteries
    for commands in (chosen,) if chosen is steady else (chosen, steady):
        if commands == plan.batteries:
            break
        course = _following(site, capacity, schedule, plan, commands)
        dearer = course.cost - course.baseline_cost - (plan.cost - plan.baseline_cost)
        if max(dearer, course.cost - plan.cost) > _STEADY_COST and not scenario.net_load_samples_w:
            break
        if faults := check(scenario, course):
            _LOGGER.debug("Modes were refused: %s", faults[0])
        elif _missed(course) <= _missed(plan) and _off_target(course) <= _off_target(plan) + 0.01:
            return course
    return plan


def _missed(plan: Plan) -> set[tuple[str, str]]:
    return {(each.kind, each.name) for each in plan.shortfalls}


def _off_target(plan: Plan) -> float:
    return sum(each.amount for each in plan.shortfalls if each.kind == "target_level")


def _following(
    site: Site,
    capacity: Capacity | None,
    schedule: Schedule,
    plan: Plan,
    commands: Sequence[BatteryPlan],
) -> Plan:
    """The plan with those commands, and with the flows and the cost that they lead to."""
    course, commands = as_commanded(site, schedule, commands)
    plain_w = np.array([each.thermostat_w for each in plan.zones])
    baseline = baseline_cost(site, capacity, course, earliest_w(site, course), plain_w)
    return replace(
        plan,
        cost=round(total_cost(site, capacity, course), 6) + 0.0,
        baseline_cost=round(baseline, 6) + 0.0,
        grid_w=tuple((site.grid_w(course).round(6) + 0.0).tolist()),
        pv_curtailed_w=tuple(course.curtailed_w.tolist()),
        batteries=tuple(
            replace(
                each,
                power_w=tuple(power_w.tolist()),
                energy_kwh=tuple((site.levels_kwh(battery, power_w).round(6) + 0.0).tolist()),
            )
            for each, battery, power_w in zip(
                commands, site.scenario.batteries, course.battery_w, strict=True
            )
        ),
        shortfalls=shortfalls_of(site, course),
    )


def _searched(
    site: Site, capacity: Capacity | None, search: Search, tries: int = _TRIES
) -> tuple[Schedule, Plan] | None:
    if (solved := _solved(site, capacity, search)) is None:
        return None
    model, solution = solved
    ideal = model.schedule(solution.values, solution.row_duals)
    placed, schedule = fit_to_overrides(site, ideal)
    kept = bool(np.abs(ideal.battery_w - schedule.battery_w).max(initial=0) < 1)
    proved = solution.proved and model.complete and kept and tries == _TRIES
    plan = _plan(placed, capacity, schedule, search.engine, proved=proved)
    faults = check(site.scenario, plan)
    found = _best_course(placed, capacity, schedule, plan) if faults else (schedule, plan)
    if not found and tries > 1:
        if not site.overrides_lead and _goes_against_an_override(site, ideal):
            return _searched(placed.with_overrides_leading(), capacity, search, tries - 1)
        # Its loads, or another battery, have taken what it counts on an overridden one to hold.
        for again in (placed, site.with_tasks(ideal, others_first=True)):
            if not site.overrides_like(again):
                return _searched(again, capacity, search, tries - 1)
    if not found:
        _LOGGER.warning("Making a plain plan, as the best one was refused: %s", "; ".join(faults))
        return None
    able = all(map(can_stand_still, site.scenario.batteries))
    if able and not all(OFF_MODE in fault for fault in faults):
        why = "; ".join(faults)
        _LOGGER.warning("Planning the batteries anew, as the best plan was refused: %s", why)
    return found[0], replace(found[1], settled_gap=round(solution.settled_gap, 6))


def _goes_against_an_override(site: Site, schedule: Schedule) -> bool:
    """The overridden battery would be made to yield, and the line may need its power."""
    return bool(np.any(schedule.battery_w[:, None] * site.override_w < -1))


def _solved(site: Site, capacity: Capacity | None, search: Search) -> tuple[Model, Solution] | None:
    for strict in (False, True):
        model = Model(site, capacity, strict=strict)
        try:
            solution = search.run(model)
        except EngineError as error:
            _LOGGER.warning("Making a plain plan, as the search failed: %s", error)
            return None
        if solution is None:
            _LOGGER.warning("Making a plain plan, as the search found none")
            return None
        if model.is_physical(solution.values):
            return model, solution
    _LOGGER.warning("Making a plain plan, as the best one was not physical")
    return None


def _best_course(
    site: Site, capacity: Capacity | None, ideal: Schedule, refused: Plan
) -> tuple[Schedule, Plan] | None:
    """The best plan with the same tasks that the batteries can follow."""
    *missed, cost = standing(site, refused)
    good_enough = *missed, cost + _FITTING_COST
    best: tuple[tuple[float, ...], Schedule, Plan] | None = None
    # First the model's own commands, with the powers that they give.
    for schedule in chain([ideal], other_courses(site, capacity, ideal)):
        plan, faults = _mended(site, capacity, schedule, refused.engine, proved=False)
        *missed, cost = standing(site, plan)
        if not faults and (best is None or (*missed, cost + _NOISE) < best[0]):
            best = (*missed, cost), schedule, plan
            if best[0] <= good_enough:
                break
    return best[1:] if best else None


def _plain(site: Site, capacity: Capacity | None) -> tuple[Schedule, Plan]:
    idle = plain_schedule(site)
    bare = plain_schedule(site, only_under_way=True)
    for schedule in (fit_to_modes(site.with_tasks(idle), idle, every=True), idle, bare):
        plan, faults = _mended(site, capacity, schedule, "highs", proved=False)
        if not faults:
            return schedule, plan
    raise PlanError("; ".join(faults))


def _mended(
    site: Site, capacity: Capacity | None, schedule: Schedule, engine: EngineName, *, proved: bool
) -> tuple[Plan, list[str]]:
    """The plan and its faults. Where no mode gives the schedule's power, it has the mode's."""
    plan = _plan(site, capacity, schedule, engine, proved=proved)
    faults = check(site.scenario, plan)
    if faults and all(OFF_MODE in fault for fault in faults):
        plan = _following(
            site, capacity, schedule, replace(plan, status="feasible"), plan.batteries
        )
        faults = check(site.scenario, plan)
    return plan, faults


def _plan(
    site: Site, capacity: Capacity | None, schedule: Schedule, engine: EngineName, *, proved: bool
) -> Plan:
    grid_w, unplanned_w = site.grid_w(schedule), earliest_w(site, schedule)
    plain_w = thermostats_w(site, schedule)
    return Plan(
        status="optimal" if proved else "feasible",
        engine=engine,
        solve_seconds=0.0,
        cost=round(total_cost(site, capacity, schedule), 6) + 0.0,
        baseline_cost=round(baseline_cost(site, capacity, schedule, unplanned_w, plain_w), 6) + 0.0,
        grid_w=tuple((grid_w.round(6) + 0.0).tolist()),
        pv_curtailed_w=tuple(schedule.curtailed_w.tolist()),
        batteries=tuple(battery_plan(site, schedule, i) for i in range(len(schedule.battery_w))),
        tasks=task_plans(site, capacity, schedule, unplanned_w),
        zones=zone_plans(site, schedule, plain_w),
        shortfalls=shortfalls_of(site, schedule),
        peak_allowed_w=tuple(capacity.allowed_w(grid_w).round(1).tolist()) if capacity else None,
    )
