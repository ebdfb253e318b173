"""Batteries that stay short of their settings, in level and in power."""

import math
from dataclasses import replace
from datetime import timedelta

import pytest

from custom_components.spotplan.core.devices import battery as batteries
from custom_components.spotplan.core.devices.active_plan import ActivePlan, Planned
from custom_components.spotplan.core.devices.api import Reconfigured
from custom_components.spotplan.core.planner import solve
from custom_components.spotplan.core.scenario import Grid, Scenario
from tests.core.devices.battery.rig import AUTO, CHARGE, DISCHARGE, HOLD, Rig, battery

FILL = [(CHARGE, 5000, 10)] * 8
RATED = {"charge_w": 5000, "discharge_w": 5000, "min_kwh": 0}


def shown(rig):
    return batteries.view(rig.cell.settings, rig.state, rig.cell.read(), rig.context)


def night(rig):
    """Plans each quarter of an hour until 05:00, when cheap power ends. Returns the levels."""
    levels = []
    for slot in range(20):
        prices = (*(0.1 + 0.001 * n for n in range(slot, 20)), *(0.4,) * 48)
        zeros = (0.0,) * len(prices)
        scenario = Scenario(
            start=rig.now,
            import_price=prices,
            export_price=zeros,
            base_load_w=(rig.load_w,) * len(prices),
            pv_w=zeros,
            batteries=(rig.scenario(),),
        )
        rig.standing = ActivePlan(Planned(scenario, solve(scenario, cp_sat=None)))
        rig.step()
        assert rig.run(15).problems == []
        levels.append(rig.cell.kwh)
    return levels


@pytest.mark.parametrize("metered", [True, False])
@pytest.mark.parametrize("kwh", [5, 9.2])
def test_a_bms_that_stops_at_92_percent_stays_there_through_the_cheap_hours(kwh, metered):
    settings = battery(charge_efficiency=0.95, discharge_efficiency=0.95)
    rig = Rig(settings, kwh=kwh, load_w=1000, full_kwh=9.2, metered=metered)
    assert night(rig)[4:] == pytest.approx([9.2] * 16, abs=0.05)
    assert (None in rig.modes, rig.modes[-2:]) == (False, [HOLD, AUTO])
    assert shown(rig).learned_full_kwh == pytest.approx(9.2, abs=0.05)
    rig.crash()
    assert rig.scenario().top_kwh == pytest.approx(9.2, abs=0.05)


def test_without_any_meter_it_is_enough_that_it_charged_until_then():
    rig = Rig(kwh=8, full_kwh=9.2)
    rig.has_meters = False
    assert rig.plan(FILL).run(60).problems == []
    assert rig.scenario().top_kwh == pytest.approx(9.2, abs=0.05)


def test_an_inverter_s_own_minimum_is_learned_likewise():
    rig = Rig(kwh=3, floor_kwh=2).plan([(DISCHARGE, 4000, 0)] * 4).run(50)
    assert (rig.problems, rig.scenario().min_kwh) == ([], pytest.approx(2, abs=0.05))


@pytest.mark.parametrize(
    "faults",
    [
        {"kwh": 9.2, "drops": 99, "load_w": 1000},
        {"kwh": 9.2, "drops": 99, "load_w": 0},
        {"kwh": 5, "full_kwh": 5},
    ],
)
def test_a_battery_that_ignores_its_commands_is_still_found_out(faults):
    rig = Rig(**faults).plan(FILL).run(10)
    assert (rig.problems, shown(rig).learned_full_kwh) == (["battery_not_obeying"], None)


def test_solar_that_fills_it_further_is_not_stopped_and_ends_what_was_learned():
    rig = Rig(kwh=9.2, full_kwh=9.2).plan(FILL).run(10)
    rig.cell.full_kwh, rig.pv_w, replans = math.inf, 3000, rig.replans
    assert rig.plan([AUTO] * 4).run(30).cell.kwh == 10
    assert (shown(rig).learned_full_kwh, rig.replans) == (None, replans + 1)


@pytest.mark.parametrize(("full_kwh", "top_kwh"), [(9.2, 9.2), (math.inf, 10)])
def test_a_learned_full_is_tried_again_on_the_second_night(full_kwh, top_kwh):
    rig = Rig(kwh=9.2, full_kwh=9.2).plan(FILL).run(10).plan([HOLD])
    rig.now += timedelta(hours=48)
    rig.cell.full_kwh = full_kwh
    rig.plan([(CHARGE, 2000, rig.scenario().top_kwh)]).run(4.5)
    assert (rig.run(5).problems, rig.scenario().top_kwh) == ([], pytest.approx(top_kwh))


@pytest.mark.parametrize("bms_w", [2500, 600])
@pytest.mark.parametrize(("mode", "stop_kwh"), [(CHARGE, 100), (DISCHARGE, 0)])
def test_the_power_seen_is_planned_with_until_more_is_seen(mode, stop_kwh, bms_w):
    rig = Rig(battery(capacity_kwh=100), kwh=50, load_w=200, bms_w=bms_w)
    rig.plan([(mode, 5000, stop_kwh)] * 2).run(12)
    key = f"{mode}_w"
    assert (getattr(rig.scenario(), key), getattr(shown(rig), f"learned_{key}")) == (bms_w, bms_w)
    rig.plan([(mode, bms_w, stop_kwh)] * 4).run(30)
    assert (rig.problems, getattr(rig.scenario(), key)) == ([], bms_w)
    rig.cell.bms_w = math.inf
    assert getattr(rig.run(1).scenario(), key) == 5000


def test_no_more_than_was_planned_is_asked_where_the_line_has_no_room():
    rig = Rig(kwh=1, bms_w=2500).plan(FILL).run(12)
    rig.plan([(CHARGE, 2500, 10)] * 2, grid=Grid(import_limit_w=3200), grid_w=3000)
    assert rig.cell.command.power_w == 2500


def test_new_settings_forget_what_was_learned():
    rig = Rig(kwh=1, bms_w=2500).plan(FILL).run(12)
    rig.step(Reconfigured())
    assert rig.scenario().charge_w == 5000


def test_tapering_near_the_top_is_no_limit_on_the_power():
    rig = Rig(kwh=8.5, bms_w=700).plan(FILL).run(40)
    assert (rig.problems, rig.scenario().charge_w) == ([], 5000)


@pytest.mark.parametrize(
    ("slot", "grid", "bms_w"),
    [
        ((CHARGE, 5000, 10), Grid(inverter_charge_limit_w=500), 500),
        ((DISCHARGE, 5000, 0), Grid(export_limit_w=0), 500),
        ((DISCHARGE, 5000, 0), Grid(inverter_limit_w=0), 0),
    ],
)
def test_what_the_inverter_holds_back_is_not_put_down_to_the_battery(slot, grid, bms_w):
    rig = Rig(bms_w=bms_w).plan([slot] * 2, grid=grid).run(20)
    assert (rig.problems, rig.scenario()) == ([], replace(rig.scenario(), **RATED))
