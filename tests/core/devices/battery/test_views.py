"""Planned, commanded and measured are kept apart, and each restriction has its own cause."""

from dataclasses import replace

import pytest

from custom_components.spotplan.core.devices import battery as batteries
from custom_components.spotplan.core.devices.battery import SetOverride, StartTest
from tests.core.devices.battery.rig import AUTO, CHARGE, DISCHARGE, HOLD, Rig, battery

CHARGING = [(CHARGE, 2000, 10)] * 8


def view(rig, index=0):
    cell = rig.cells[index]
    return batteries.view(cell.settings, rig.states[cell.settings.id], cell.read(), rig.context)


def test_a_battery_that_stays_at_no_power_is_not_charging():
    shown = view(Rig(load_w=0, drops=9).plan(CHARGING).run(1))
    assert (shown.planned_mode, shown.commanded, shown.commanded_power_w) == (CHARGE, CHARGE, 2000)
    assert (shown.activity, shown.reason.key) == ("idle", "battery_not_following")


def test_without_a_power_sensor_nothing_is_measured():
    shown = view(Rig(metered=False).plan(CHARGING))
    assert (shown.power_w, shown.measured_power_w, shown.activity) == (2000, None, None)


def test_advice_is_worded_as_advice():
    without_driver, switched_off = Rig(replace(battery(), driver=None)), Rig()
    switched_off.in_control = set()
    for rig in (without_driver, switched_off):
        shown = view(rig.plan(CHARGING))
        assert (shown.advice, shown.commanded, shown.activity) == (True, None, "discharging")
        assert shown.reason.text.startswith("Advice only")
    assert not view(Rig().plan(CHARGING)).advice


@pytest.mark.parametrize(
    ("kwh", "mode", "then", "key"),
    [(0.5, DISCHARGE, AUTO, "battery_empty"), (10, CHARGE, HOLD, "battery_full")],
)
def test_an_override_that_can_do_nothing_says_so(kwh, mode, then, key):
    rig = Rig(battery(min_kwh=1), kwh=kwh).plan([AUTO])
    rig.step(SetOverride(mode, 4000))
    shown = view(rig)
    assert (shown.planned_mode, shown.planned_power_w, shown.reason.key) == (then, 0, key)
    assert rig.scenario().override.mode is then


@pytest.mark.parametrize(
    ("driver", "faults", "cause"),
    [
        ({"writes_per_day": 1}, {}, "write_budget"),
        ({}, {"reversed": True}, "wrong_way"),
        ({}, {"drops": 99}, "not_obeying"),
        ({}, {"refuses": True}, "refused"),
        ({}, {"reachable": False}, "unreachable"),
    ],
)
def test_what_stops_commands_is_not_called_a_person(driver, faults, cause):
    rig = Rig(battery(driver=driver), **faults).plan(CHARGING).run(11)
    assert (rig.scenario().override.cause, view(rig).reason.key) == (cause, f"battery_{cause}")


def test_the_guard_a_car_and_a_test_are_named_while_they_last():
    rig = Rig().plan(CHARGING)
    rig.caps_w = {"Battery": 500}
    assert view(rig.run(1)).reason.key == "battery_fuse_guard"
    rig.caps_w, rig.car_off_plan = {}, True
    assert view(rig.plan([AUTO])).reason.key == "battery_car_off_plan"
    rig.car_off_plan = False
    assert view(rig.run(1)).restriction is None
    rig.step(StartTest())
    assert (view(rig).testing, view(rig).reason.key) == (True, "battery_connection_test")


def test_another_battery_is_named():
    rig = Rig(battery("A"), battery("B")).plan(CHARGING, [AUTO] * 8)
    assert (view(rig, 1).commanded, view(rig, 1).reason.key) == (HOLD, "battery_other_battery")
