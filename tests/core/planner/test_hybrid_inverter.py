"""A hybrid inverter is one box: the plan, its checker and the simulated house agree on it."""

from dataclasses import replace

import pytest

from custom_components.spotplan.core.formats import dump_scenario, parse_scenario
from custom_components.spotplan.core.physics.battery import Setpoint
from custom_components.spotplan.core.planner import check, solve
from custom_components.spotplan.core.scenario import Grid, Mode
from custom_components.spotplan.core.simulation.house import SimulatedHouse
from tests.core.devices.battery import rig as batteries
from tests.core.planner.homes import at, battery, home, random_home

PRICES = [0.1, 0.3, 0.5, 0.5]
BIG = {"capacity_kwh": 10, "charge_w": 5000, "discharge_w": 5000}


def small_charger(**keys):
    return {
        "pv_w": [0, 4000, 0, 0],
        "base_load_w": [0, 0, 4000, 4000],
        "export_price": [0] * 4,
        "grid": {"inverter_charge_limit_w": 2000},
        "batteries": [battery(**BIG, **keys)],
    }


@pytest.mark.parametrize("more", [{}, {"net_load_samples_w": [[0, -4000, 4000, 4000]] * 3}])
@pytest.mark.parametrize("keys", [{}, {"modes": ["auto", "charge"]}])
def test_the_inverter_takes_no_more_from_the_grid_than_it_can(plan_for, keys, more):
    plan = plan_for(PRICES, **small_charger(**keys), **more)
    assert plan.cost == pytest.approx(1.0, abs=0.005)
    assert plan.batteries[0].power_w[:2] == pytest.approx((2000, 5000), abs=5)


def test_an_override_gets_what_the_inverter_can_take(plan_for):
    plan = plan_for(PRICES, **small_charger(override={"mode": "charge", "until": at(2)}))
    assert plan.batteries[0].power_w[:2] == (2000, 5000)


def test_solar_that_is_cut_is_not_there_to_charge_with(plan_for):
    grid = {"inverter_charge_limit_w": 2000, "curtail_pv": True}
    plan = plan_for([-0.2], pv_w=[4000], grid=grid, batteries=[battery(**BIG)])
    assert plan.grid_w == pytest.approx((2000,), abs=5)


def test_the_checker_and_the_house_know_the_limit_too():
    scenario = parse_scenario(dump_scenario(home(PRICES, **small_charger())))
    free = solve(replace(scenario, grid=Grid()), cp_sat=None)
    assert check(scenario, free) == ["the inverter takes too much in slot 0"]
    house = SimulatedHouse(scenario.batteries, scenario.grid)
    house.orders = [Setpoint(Mode.CHARGE, 5000)]
    assert [house.meters(300, pv_w).battery_w for pv_w in (0, 1000)] == [[2000], [3000]]


def test_random_homes_keep_to_the_limit(caplog):
    for seed in range(40):
        given = random_home(seed)
        given["grid"]["inverter_charge_limit_w"] = 400 * (seed % 4)
        scenario = parse_scenario(given)
        assert (check(scenario, solve(scenario, cp_sat=None)), caplog.text) == ([], ""), seed


def noon(grid, *, samples=False, evening_w=2000, **keys):
    """12 kW of solar for two hours and then an evening, with an empty battery of 4 kWh."""
    pv_w, load_w = [12000] * 8 + [0] * 8, [0] * 8 + [evening_w] * 8
    net_w = [load - pv for load, pv in zip(load_w, pv_w, strict=True)]
    return home(
        [0.3] * 16,
        slot_minutes=15,
        export_price=[0.08] * 16,
        pv_w=pv_w,
        base_load_w=load_w,
        grid=grid,
        batteries=[battery(**BIG | {"capacity_kwh": 4}, **keys)],
        **{"net_load_samples_w": [net_w] * 3} if samples else {},
    )


def living(scenario):
    """The batteries' own rules carry out the plan."""
    scenario = replace(scenario, start=batteries.START)
    settings = batteries.batteries.from_scenario(scenario.batteries[0])
    rig = batteries.Rig(settings, kwh=0, load_w=0)
    rig.pv_w = 12000
    rig.standing = batteries.ActivePlan(batteries.Planned(scenario, solve(scenario, cp_sat=None)))
    rig.step()
    return rig


@pytest.mark.parametrize(
    "keys", [{}, {"grid_charge": False}, {"evening_w": 0}, {"modes": ["auto", "charge"]}]
)
@pytest.mark.parametrize("samples", [False, True])
@pytest.mark.parametrize(
    "grid", [{"inverter_limit_w": 10000}, {"export_limit_w": 10000, "curtail_pv": True}]
)
def test_the_modes_keep_room_for_the_solar_that_would_be_clipped(grid, samples, keys):
    rig, clipped_kwh = living(noon(grid, samples=samples, **keys)), 0
    for _ in range(240):
        clipped_kwh += max(0, -rig.grid_w - 10000) / 120_000
        rig.run(0.5)
    assert clipped_kwh < 0.1
    assert (len(rig.log) <= 3, rig.problems) == (True, [])


def test_a_battery_that_cannot_charge_slowly_fills_at_the_peak():
    pv_w = [9000, 10300, 10600, 11000, 12000, 12500, 12500, 12000, 11000, 10600, 9000] + [0] * 8
    load_w = [0] * 11 + [2000] * 8
    scenario = home(
        [0.3] * 19,
        slot_minutes=15,
        export_price=[0.08] * 19,
        pv_w=pv_w,
        base_load_w=load_w,
        net_load_samples_w=[[load - pv for load, pv in zip(load_w, pv_w, strict=True)]] * 3,
        grid={"inverter_limit_w": 10000},
        batteries=[battery(**BIG | {"capacity_kwh": 2.5}, modes=["auto", "hold", "no_charge"])],
    )
    power_w = solve(scenario, cp_sat=None).batteries[0].power_w
    assert power_w[:8] == pytest.approx([0] * 5 + [5000] * 2 + [0])


def test_the_reason_says_why_it_charges_slowly():
    planned = solve(noon({"inverter_limit_w": 10000}), cp_sat=None).batteries[0]
    assert (planned.command_w[0], planned.reason[0].key) == (2000, "battery_charge_overflow")


def test_under_a_cloud_that_charge_buys_nothing():
    rig = living(noon({"inverter_limit_w": 10000}, grid_charge=False)).run(3)
    rig.pv_w = 500
    assert (rig.run(1).grid_w, rig.run(5).modes) == (0, [Mode.CHARGE, Mode.AUTO])
    assert rig.run(10).grid_w == 0
