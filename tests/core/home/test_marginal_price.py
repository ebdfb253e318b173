"""One more kWh, where import costs 0.30, export earns 0.10 and a stored kWh is worth 0.18."""

from dataclasses import replace
from datetime import UTC
from types import SimpleNamespace

import pytest

from custom_components.spotplan.core.devices.active_plan import ActivePlan, Planned
from custom_components.spotplan.core.devices.api import Context, MeterReading
from custom_components.spotplan.core.devices.battery import from_scenario
from custom_components.spotplan.core.forecast.outlook import Outlook, PriceOutlook
from custom_components.spotplan.core.home.marginal_price import marginal_price
from custom_components.spotplan.core.home.metering.capacity import CapacityTariff
from custom_components.spotplan.core.home.state import Home
from custom_components.spotplan.core.planner import solve
from custom_components.spotplan.core.scenario import Mode
from tests.core.planner.homes import battery, home, task

BATTERY = battery(
    initial_kwh=1, charge_w=3000, discharge_w=3000, charge_efficiency=0.9, discharge_efficiency=0.9
)


def price(grid_w, flow=None, *, tariff=None, following_w=None, **keys):
    """`flow` is the battery's mode, power and level."""
    batteries = [BATTERY] if flow else []
    scenario = home([0.3, 0.4], export_price=[0.1] * 2, batteries=batteries, **keys)
    plan = solve(scenario, cp_sat=None)
    worth = tuple(replace(each, worth_per_kwh=(0.18, 0.18)) for each in plan.batteries)
    prices = PriceOutlook(
        start=scenario.start, import_price=(0.3,), export_price=(0.1,), known_slots=1
    )
    context = Context(
        now=scenario.start,
        zone=UTC,
        standing=ActivePlan(Planned(scenario, replace(plan, batteries=worth))),
        outlook=Outlook(prices, None),
        meters=MeterReading(grid_w=grid_w),
    )
    settings = tuple(map(from_scenario, scenario.batteries))
    views = {
        each.id: SimpleNamespace(commanded=flow[0], power_w=flow[1], level_kwh=flow[2])
        for each in settings
    }
    whole = Home(zone=UTC, batteries=settings, capacity=tariff)
    found = marginal_price(whole, views, context, following_w or {})
    return round(found.price, 4), found.source


@pytest.mark.parametrize(
    ("grid_w", "flow", "expected"),
    [
        (400, None, (0.3, "grid")),
        (-40, None, (0.3, "grid")),
        (-2000, None, (0.1, "solar")),
        (-750, None, (0.75 * 0.1 + 0.25 * 0.3, "solar")),
        (0, (None, -400, 1), (0.18 / 0.9, "battery")),
        (0, (Mode.AUTO, 2000, 1), (0.18 * 0.9, "battery")),
        (0, (Mode.AUTO, 0, 0), (0.3, "grid")),
        (500, (Mode.AUTO, -3000, 1), (0.3, "grid")),
        (400, (Mode.HOLD, 0, 1), (0.3, "grid")),
        (3400, (Mode.CHARGE, 3000, 1), (0.3, "grid")),
        (-2600, (Mode.DISCHARGE, -3000, 1), (0.1, "solar")),
    ],
)
def test_it_is_the_price_of_what_would_give_way(grid_w, flow, expected):
    assert price(grid_w, flow) == (pytest.approx(expected[0]), expected[1])


def test_without_a_meter_the_plan_tells_and_solar_that_is_held_back_is_free():
    grid = {"export_limit_w": 0, "curtail_pv": True}
    assert price(None, pv_w=[3000] * 2) == (0.1, "solar")
    assert price(None, pv_w=[3000] * 2, grid=grid) == (0, "curtailed")


def test_a_car_that_takes_the_surplus_gives_way():
    assert price(0, pv_w=[3000] * 2, following_w={"Car": 3000}) == (0.2, "car")


def test_at_a_limit_it_costs_what_the_car_that_gives_way_pays_later():
    car = task("Car", energy_kwh=5, max_w=4000, interruptible=True)
    assert price(4000, grid={"import_limit_w": 4000}, tasks=[car]) == (0.4, "limit")


def test_at_the_months_peak_it_includes_the_fee():
    peak = {"price_per_kw": 5, "so_far_w": 3000}
    tariff = CapacityTariff(price_per_kw=5)
    assert price(1500, grid={"peak": peak}, tariff=tariff) == (0.3, "grid")
    assert price(3000, grid={"peak": peak}, tariff=tariff) == (5.3, "peak")
