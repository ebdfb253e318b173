"""The relaxation is close to the plan where it used to lead the warm start astray."""

import numpy as np
import pytest

from custom_components.spotplan.core.planner import solve
from custom_components.spotplan.core.planner.mip.capacity import Capacity
from custom_components.spotplan.core.planner.mip.site import Site
from custom_components.spotplan.core.planner.model import Model
from custom_components.spotplan.core.planner.rounding import Clock, Rounder
from custom_components.spotplan.core.planner.search import _capped
from tests.core.planner.homes import home, task


def rounder_of(scenario):
    site, peak = Site(scenario), scenario.grid.peak
    model = Model(site, Capacity(site, peak) if peak else None)
    program = model.program
    for goal in model.goals:
        program = _capped(program, goal, 0.0)
    return Rounder(model, program, Clock(np.inf, np.inf))


def test_a_car_is_not_spread_under_the_peak():
    car = task("Car", energy_kwh=8, min_w=4000, max_w=11000)
    scenario = home([0.1] * 12, tasks=[car], grid={"peak": {"price_per_kw": 5, "so_far_w": 2500}})
    # Spread over all slots, it would stay under the 2.5 kW that are paid for.
    assert rounder_of(scenario).solve().cost > 0.8 + 5 * 3.2
    assert solve(scenario, cp_sat=None).cost == pytest.approx(0.8 + 5 * (4 - 2.5))


def test_a_home_that_may_not_export_has_no_choice_to_trade():
    grid = {"export_limit_w": 0, "curtail_pv": True}
    scenario = home([-0.1, 0.2], export_price=[0.1] * 2, pv_w=[3000] * 2, tasks=[task()], grid=grid)
    assert rounder_of(scenario)._model._flows.trading is None
    assert solve(scenario, cp_sat=None).grid_w == (1000, 0)


def test_a_load_that_is_off_within_an_engines_tolerance_draws_nothing():
    car = task(energy_kwh=10, min_w=1380, max_w=11_040, interruptible=True, value_per_kwh=0.1)
    model = Model(Site(home([0.2] * 3, tasks=[car])), None)
    schedule = model.schedule(np.full(len(model.kinds), 1e-6), np.zeros(0))
    assert (schedule.task_w.max(), schedule.task_on.max()) == (0, 0)
