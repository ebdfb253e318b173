"""The reserve, the highest level and the grid's limits hold where the inverter knows none."""

import pytest

from custom_components.spotplan.core.devices.battery import SetOverride
from custom_components.spotplan.core.scenario import Grid
from tests.core.devices.battery.rig import AUTO, CHARGE, DISCHARGE, HOLD, NO_CHARGE, Rig, battery


@pytest.mark.parametrize(("metered", "least_kwh"), [(True, 2.94), (False, 2.74)])
@pytest.mark.parametrize("slot", [AUTO, NO_CHARGE])
def test_covering_the_house_ends_at_the_reserve(slot, metered, least_kwh):
    rig = Rig(battery(min_kwh=3), kwh=3.5, load_w=1000, floor_kwh=0.5, metered=metered)
    rig.plan([slot] * 12).run(170)
    assert least_kwh <= rig.cell.kwh <= 3
    assert (rig.modes, rig.problems) == ([slot, HOLD], [])


def test_the_sun_lifts_a_battery_off_its_reserve():
    rig = Rig(battery(min_kwh=3), kwh=2.8, floor_kwh=0.5).plan([AUTO] * 8).run(20)
    assert rig.cell.kwh == pytest.approx(2.8, abs=0.01)
    rig.pv_w = 2500
    assert rig.run(30).modes[-2:] == [HOLD, AUTO]
    assert rig.cell.kwh > 3.7


def test_a_hold_that_stores_no_solar_gives_way_to_it():
    settings = battery(min_kwh=3, driver={"hold_stores_solar": False})
    rig = Rig(settings, kwh=2.5, floor_kwh=0.5).plan([AUTO] * 8).run(20)
    assert rig.modes[-1] is HOLD
    rig.pv_w = 2500
    rig.cell.aim = lambda surplus_w: setattr(
        rig.cell, "power_w", surplus_w * (rig.cell.command.mode is AUTO)
    )
    assert rig.run(30).modes == [HOLD, AUTO]


def test_an_inverter_that_rests_just_below_the_reserve_is_not_held():
    assert Rig(battery(min_kwh=1), kwh=0.9).plan([AUTO] * 4).run(50).modes == [AUTO]


def test_storing_solar_ends_at_the_highest_level():
    rig = Rig(battery(max_kwh=8), kwh=7.5)
    rig.pv_w = 2500
    assert 8 <= rig.plan([AUTO] * 12).run(100).cell.kwh <= 8.08
    rig.pv_w = 0
    assert rig.run(30).modes == [AUTO, NO_CHARGE, AUTO]


@pytest.mark.parametrize(("kwh", "pv_w"), [(1.2, 0), (9.7, 2500)])
def test_a_level_outside_its_bounds_moves_no_further_out(kwh, pv_w):
    rig = Rig(battery(min_kwh=1.5, max_kwh=9), kwh=kwh, floor_kwh=0)
    rig.pv_w = pv_w
    assert rig.plan([AUTO] * 8).run(110).cell.kwh == pytest.approx(kwh, abs=0.02)


@pytest.mark.parametrize("shown_kwh", [None, 2.0])
def test_a_fast_discharge_stops_at_the_reserve_with_its_level_missing_or_frozen(shown_kwh):
    rig = Rig(battery(min_kwh=1, discharge_w=10_000), kwh=2, load_w=0, floor_kwh=0)
    rig.step(SetOverride(DISCHARGE))
    rig.cell.shown_kwh = shown_kwh
    assert rig.run(30).cell.kwh == pytest.approx(1, abs=0.02)


@pytest.mark.parametrize(
    ("mode", "planned_grid_w", "power_w"),
    [
        (CHARGE, 1000, 5000),
        (CHARGE, 7000, 2000),
        (CHARGE, 9000, 0),
        (DISCHARGE, 2500, -5000),
        (DISCHARGE, -2000, -1000),
        (DISCHARGE, -3000, -500),
    ],
)
def test_an_override_takes_only_what_the_plan_leaves_of_the_grid_s_limits(
    mode, planned_grid_w, power_w
):
    grid = Grid(import_limit_w=9000, export_limit_w=3000)
    rig = Rig().plan([HOLD], grid=grid, grid_w=planned_grid_w)
    rig.step(SetOverride(mode))
    assert (rig.run(10).cell.power_w, rig.problems) == (power_w, [])


@pytest.mark.parametrize(("planned_w", "mode"), [(0, HOLD), (1500, AUTO)])
def test_without_a_grid_meter_the_plan_says_whether_there_is_solar_to_store(planned_w, mode):
    rig = Rig(battery(min_kwh=3, driver={"hold_stores_solar": False}), kwh=2.5)
    rig.has_meters = False
    assert rig.plan([(AUTO, planned_w, None)]).modes == [mode]


def test_without_a_meter_or_a_plan_no_solar_is_counted_on():
    rig = Rig(battery(min_kwh=3, driver={"hold_stores_solar": False}), kwh=2.5)
    rig.has_meters = False
    rig.step(SetOverride(AUTO))
    assert rig.modes == [HOLD]
