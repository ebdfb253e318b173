"""Levels that vanish, freeze and jump, and the level that a plan starts from."""

from datetime import timedelta

import pytest

from custom_components.spotplan.core.devices import battery as batteries
from custom_components.spotplan.core.forecast.outlook import HouseholdOutlook, Outlook, PriceOutlook
from custom_components.spotplan.core.planner import solve
from custom_components.spotplan.core.scenario import Scenario
from tests.core.devices.battery.rig import AUTO, CHARGE, DISCHARGE, HOLD, REAL, START, Rig, battery

SLOT = timedelta(minutes=15)


def solved(rig, *, buy, sell, load_w, slots=144):
    flat = {"import_price": (buy,) * slots, "export_price": (sell,) * slots}
    house = {"base_load_w": (load_w,) * slots, "pv_w": (0.0,) * slots}
    outlook = Outlook(
        PriceOutlook(start=START, known_slots=slots, **flat), HouseholdOutlook(start=START, **house)
    )
    found = rig.scenario(outlook=outlook)
    return solve(Scenario(start=START, **flat, **house, batteries=(found,)), cp_sat=None)


def test_a_short_gap_keeps_the_last_level_and_a_long_one_releases_until_it_is_back():
    rig = Rig(kwh=6).plan([HOLD] * 20)
    rig.cell.shown_kwh = None
    assert rig.run(2).scenario().initial_kwh == 6
    rig.cell.shown_kwh = 5.8
    assert (rig.run(1).scenario().initial_kwh, rig.modes, rig.problems) == (5.8, [HOLD], [])

    rig.cell.shown_kwh = None
    assert (rig.run(120).scenario(), rig.modes) == (None, [HOLD, None])
    assert rig.problems == ["battery_level_missing"]
    replans, rig.cell.shown_kwh = rig.replans, REAL
    assert (rig.run(1).modes, rig.problems, rig.replans) == ([HOLD, None, HOLD], [], replans + 1)


def test_a_forced_charge_stops_at_its_level_in_a_gap():
    rig = Rig().plan([(CHARGE, 5000, 5.5), HOLD])
    rig.cell.shown_kwh = None
    assert rig.run(9).cell.kwh == pytest.approx(5.5, abs=0.05)


@pytest.mark.parametrize("shown_kwh", [0.0, -1.0, 655.35])
def test_a_reading_that_drops_to_zero_or_is_impossible_is_rejected_and_reported(shown_kwh):
    rig = Rig(battery(min_kwh=3), kwh=10).plan([HOLD] * 8)
    rig.cell.shown_kwh = shown_kwh
    assert rig.run(5).scenario().initial_kwh == 10
    assert (rig.run(40).scenario(), rig.problems) == (None, ["battery_level_missing"])
    assert CHARGE not in rig.modes


def test_a_jump_is_believed_only_once_it_has_lasted():
    rig = Rig().plan([HOLD] * 4)
    rig.cell.shown_kwh = 9.0
    assert rig.run(4).scenario().initial_kwh == 5
    assert (rig.run(3).scenario().initial_kwh, rig.problems) == (9, [])


def test_an_unchanged_level_is_not_stale_while_the_battery_rests():
    rig = Rig().plan([HOLD] * 100).run(24 * 60, every=900)
    assert (rig.modes, rig.problems) == ([HOLD], [])


def test_a_level_that_stands_while_power_flows_is_frozen_until_it_moves():
    rig = Rig(shown_kwh=5.0).plan([(CHARGE, 3000, 10)] * 12).run(25)
    assert (rig.modes, rig.problems) == ([CHARGE, None], ["battery_level_frozen"])
    rig.cell.shown_kwh = REAL
    assert (rig.run(6).modes[-1], rig.problems) == (CHARGE, [])


def test_a_level_may_stand_while_a_full_battery_tops_off():
    rig = Rig(kwh=8, shown_kwh=9.9)
    rig.pv_w = 2000
    assert rig.plan([AUTO] * 8).run(60).problems == []


@pytest.mark.parametrize("metered", [True, False])
@pytest.mark.parametrize(
    "slot", [(CHARGE, 3000, 5.75), (CHARGE, 5000, 5.5), (DISCHARGE, 2000, 4.5), HOLD]
)
@pytest.mark.parametrize("minutes", [3, 14.5])
def test_the_projected_level_is_the_one_found_at_the_boundary(slot, minutes, metered):
    settings = battery(charge_efficiency=0.95, discharge_efficiency=0.95)
    rig = Rig(settings, metered=metered).plan([slot, HOLD], grid_w=3500).run(minutes)
    projected = rig.scenario(START + SLOT).initial_kwh
    assert projected == pytest.approx(rig.run(15 - minutes).cell.kwh, abs=0.01)


@pytest.mark.parametrize("kwh", [1.2, 9.7])
def test_a_level_outside_its_bounds_is_planned_from_as_it_is(kwh):
    rig = Rig(battery(min_kwh=1.5, max_kwh=9), kwh=kwh)
    levels = solved(rig, buy=0.3, sell=0.3, load_w=500, slots=8).batteries[0].energy_kwh
    assert rig.scenario().initial_kwh == kwh
    assert all(min(kwh, 1.5) - 1e-6 <= level <= max(kwh, 9) + 1e-6 for level in levels)


def test_the_battery_is_not_sold_off_at_the_horizon_s_end():
    plan = solved(Rig(kwh=8), buy=0.3, sell=0.05, load_w=100)
    assert min(plan.grid_w) > -1
    assert plan.batteries[0].energy_kwh[-1] >= 4.39


def test_an_unreachable_final_level_is_a_shortfall():
    rig = Rig(battery(charge_w=1000, final_kwh=9), kwh=2)
    plan = solved(rig, buy=0.3, sell=0.05, load_w=0, slots=8)
    assert plan.batteries[0].energy_kwh[-1] == pytest.approx(4, abs=0.01)
    assert [each.kind for each in plan.shortfalls] == ["final_level"]


def test_a_full_battery_burns_nothing_at_negative_prices():
    rig = Rig(battery(charge_efficiency=0.9, discharge_efficiency=0.9), kwh=10)
    plan = solved(rig, buy=-0.2, sell=-0.25, load_w=0, slots=1)
    assert (plan.batteries[0].power_w[0], plan.grid_w[0]) == pytest.approx((0, 0), abs=1)


def test_the_day_s_cycles_and_turns_are_carried_into_the_scenario():
    slots = [(DISCHARGE, 4000, 4), (CHARGE, 4000, 5), (DISCHARGE, 4000, 4), HOLD]
    rig = Rig(battery(max_cycles_per_day=1)).plan(slots).run(50)
    found = rig.scenario()
    assert found.discharged_today_kwh == pytest.approx(2, abs=0.02)
    assert (found.switches_today, found.last_direction) == (2, DISCHARGE)
    assert rig.scenario(START + timedelta(days=1)).switches_today == 0


def test_power_is_inferred_without_a_sensor_and_unknown_without_any():
    rig = Rig(metered=False).plan([AUTO])

    def power_w():
        return batteries.power_w(rig.cell.settings, rig.state, rig.cell.read(), rig.context)

    assert power_w() == -500
    rig.has_meters = False
    assert power_w() is None


def test_a_zero_just_after_a_restart_is_not_planned_from():
    rig = Rig(load_w=0)
    rig.cell.shown_kwh = 0.0
    rig.crash()
    assert (rig.run(1).scenario(), rig.problems) == (None, [])
    rig.cell.shown_kwh = REAL
    assert rig.run(1).scenario().initial_kwh == 5


def test_a_zero_on_coming_back_from_a_long_gap_is_not_believed():
    rig = Rig(kwh=6, load_w=0).plan([HOLD] * 12)
    rig.cell.shown_kwh = None
    rig.run(90).cell.shown_kwh = 0.0
    assert rig.run(1).scenario() is None
    rig.cell.shown_kwh = REAL
    assert rig.run(1).scenario().initial_kwh == 6
