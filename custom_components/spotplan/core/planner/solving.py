"""From a scenario to a checked plan."""

from __future__ import annotations

import logging
import time
from dataclasses import replace

import numpy as np

from ..engines import CpSat, EngineError
from ..plan import EngineName, Plan
from ..scenario import Scenario
from .baseline import baseline_cost, earliest_w, total_cost
from .batteries.commands import battery_plan
from .batteries.missing_modes import fit_to_modes
from .batteries.policy import choose_modes
from .batteries.reasons import with_battery_reasons
from .checker import check
from .last_resort import plain_schedule
from .mip.capacity import Capacity
from .mip.site import Schedule, Site, can_stand_still
from .model import Model
from .rounding import Clock
from .search import Search, Solution
from .shortfalls import shortfalls_of
from .tasks.reasons import task_plans

_LOGGER = logging.getLogger(__name__)

# However short the time limit, a first solution may take this long before a plain plan is made.
_FIRST_SOLUTION_SECONDS = 5.0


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
    plan = _searched(site, capacity, search) or _plain(site, capacity)
    plan = with_battery_reasons(site, _with_policy(scenario, plan))
    return replace(plan, solve_seconds=round(time.monotonic() - began, 6))


def _with_policy(scenario: Scenario, plan: Plan) -> Plan:
    chosen = choose_modes(scenario, plan)
    if chosen is not plan and (faults := check(scenario, chosen)):
        _LOGGER.warning("Keeping the plan's modes, as the policy's were refused: %s", faults[0])
        return plan
    return chosen


def _searched(site: Site, capacity: Capacity | None, search: Search) -> Plan | None:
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
            return _checked(site, capacity, model, solution, search.engine)
    _LOGGER.warning("Making a plain plan, as the best one was not physical")
    return None


def _checked(
    site: Site, capacity: Capacity | None, model: Model, solution: Solution, engine: EngineName
) -> Plan | None:
    schedule = model.schedule(solution.values, solution.row_duals)
    proved = solution.proved and model.complete
    if not all(map(can_stand_still, site.scenario.batteries)):
        ideal, schedule = schedule, fit_to_modes(site, schedule)
        proved &= bool(np.abs(ideal.battery_w - schedule.battery_w).max() < 1)
    plan = _plan(site, capacity, schedule, engine, proved=proved)
    if faults := check(site.scenario, plan):
        _LOGGER.warning("Making a plain plan, as the best one was refused: %s", "; ".join(faults))
        return None
    return plan


def _plain(site: Site, capacity: Capacity | None) -> Plan:
    idle = plain_schedule(site)
    bare = plain_schedule(site, only_under_way=True)
    for schedule in (fit_to_modes(site, idle, every=True), idle, bare):
        plan = _plan(site, capacity, schedule, "highs", proved=False)
        if not (faults := check(site.scenario, plan)):
            return plan
    raise PlanError("; ".join(faults))


def _plan(
    site: Site, capacity: Capacity | None, schedule: Schedule, engine: EngineName, *, proved: bool
) -> Plan:
    grid_w, unplanned_w = site.grid_w(schedule), earliest_w(site, schedule)
    return Plan(
        status="optimal" if proved else "feasible",
        engine=engine,
        solve_seconds=0.0,
        cost=round(total_cost(site, capacity, schedule), 6) + 0.0,
        baseline_cost=round(baseline_cost(site, capacity, schedule, unplanned_w), 6) + 0.0,
        grid_w=tuple((grid_w.round(6) + 0.0).tolist()),
        pv_curtailed_w=tuple(schedule.curtailed_w.tolist()),
        batteries=tuple(battery_plan(site, schedule, i) for i in range(len(schedule.battery_w))),
        tasks=task_plans(site, capacity, schedule, unplanned_w),
        shortfalls=shortfalls_of(site, schedule),
        peak_allowed_w=tuple(capacity.allowed_w(grid_w).round(1).tolist()) if capacity else None,
    )
