"""The connection test."""

from dataclasses import replace
from datetime import timedelta

import pytest

from custom_components.spotplan.core.devices import battery as batteries
from custom_components.spotplan.core.devices.api import RefusedError, Stopping
from custom_components.spotplan.core.devices.battery import SetOverride, StartTest
from tests.core.devices.battery.rig import AUTO, CHARGE, DISCHARGE, HOLD, NO_CHARGE, Rig, battery


def tried(rig):
    rig.in_control.clear()
    rig.step(StartTest())
    report = batteries.test_report(rig.run(10).state)
    return report, [step.verdict for step in report.steps]


@pytest.mark.parametrize("metered", [True, False])
def test_it_charges_and_discharges_gently_with_control_off_and_releases(metered):
    rig = Rig(metered=metered)
    report, verdicts = tried(rig)
    assert (report.passed, verdicts) == (True, ["followed", "followed"])
    assert [(c.mode, c.power_w) for _, c in rig.log] == [
        (CHARGE, 1000),
        (DISCHARGE, 1000),
        (None, 0),
    ]
    assert "- Charge at 1000 W: it followed, at 1000 W of charge." in report.text


def test_a_reversed_sign_ends_it_at_once():
    rig = Rig(reversed=True, load_w=200)
    report, verdicts = tried(rig)
    assert (report.passed, verdicts, rig.modes) == (False, ["wrong_way"], [CHARGE, None])


def test_where_the_command_s_direction_is_sure_it_settles_the_sensor_s_sign():
    rig = Rig(battery(driver={"sure_direction": True}), reversed=True, load_w=200)
    assert "sensor's sign is the wrong way round: change it" in tried(rig)[0].text
    rig = Rig(battery(driver={"sure_direction": True}), reversed=True, load_w=200, metered=False)
    assert "change it" not in tried(rig)[0].text


def test_a_house_that_draws_the_test_s_power_does_not_pass_for_obedience():
    report, verdicts = tried(Rig(drops=9, load_w=1000))
    assert (report.passed, verdicts) == (False, ["ignored", "ignored"])


def test_without_sensors_it_says_that_it_cannot_tell():
    rig = Rig(metered=False)
    rig.has_meters = False
    report, verdicts = tried(rig)
    assert (report.passed, verdicts) == (False, ["unseen", "unseen"])


def test_a_full_battery_is_only_discharged():
    report, verdicts = tried(Rig(kwh=10))
    assert (report.passed, verdicts) == (True, ["skipped", "followed"])


def test_an_error_is_reported():
    report, _ = tried(Rig(refuses=True))
    assert "failed with `no answer`" in report.text


def test_the_plan_goes_on_afterwards_and_a_stop_cuts_it_short():
    rig = Rig().plan([HOLD] * 4)
    rig.step(StartTest())
    with pytest.raises(RefusedError, match="battery_test_running"):
        rig.step(StartTest())
    assert rig.run(5).modes == [HOLD, CHARGE, DISCHARGE, HOLD]
    rig.step(StartTest())
    assert batteries.test_report(rig.state) is None
    rig.step(Stopping())
    assert rig.modes[-1] is None
    rig.crash()
    assert "stopped or reloaded" in batteries.test_report(rig.state).text


@pytest.mark.parametrize(
    ("driver", "faults", "key"),
    [
        ({"modes": (AUTO, HOLD)}, {}, "battery_test_no_driver"),
        ({}, {"shown_kwh": None}, "battery_no_level"),
        ({}, {"reachable": False}, "battery_unreachable"),
        ({"writes_per_day": 2}, {}, "battery_no_writes"),
    ],
)
def test_it_is_refused_where_it_cannot_run(driver, faults, key):
    with pytest.raises(RefusedError, match=key):
        Rig(battery(driver=driver), **faults).step(StartTest())


@pytest.mark.parametrize(
    ("happen", "words"),
    [
        (lambda rig: rig.in_control.clear(), "control was turned off"),
        (lambda rig: rig.caps_w.update(Battery=0), "the fuse guard needed the battery"),
        (lambda rig: setattr(rig, "now", rig.now - timedelta(hours=1)), "the clock was set back"),
        (lambda rig: rig.step(SetOverride(HOLD)), "an override was set"),
    ],
)
def test_it_says_what_cut_it_short(happen, words):
    rig = Rig()
    rig.step(StartTest())
    happen(rig)
    rig.step()
    assert batteries.test_report(rig.state).text == f"The test was cut short: {words}."
    assert rig.cell.command.mode is not CHARGE


@pytest.mark.parametrize("other_metered", [True, False])
def test_a_second_battery_on_self_consumption_does_not_fail_it(other_metered):
    rig = Rig(battery("A"), battery("B"))
    rig.cells[1].metered = other_metered
    rig.in_control.clear()
    rig.step(StartTest(), only="A")
    assert batteries.test_report(rig.run(5, every=3).state).passed
    assert rig.modes == [CHARGE, DISCHARGE, None]


def test_a_charge_that_was_given_up_for_the_slot_is_still_tested():
    rig = Rig(battery("A"), replace(battery("B"), driver=None)).plan([(CHARGE, 4000, 6)], [AUTO])
    assert rig.run(2).cell.command.mode is NO_CHARGE
    rig.step(StartTest(), only="A")
    assert batteries.test_report(rig.run(5, every=3).state).passed
    assert rig.cell.command.mode is NO_CHARGE


def test_it_yields_to_a_battery_that_the_fuse_guard_discharges_and_says_so():
    rig = Rig(battery("A"), battery("B"), load_w=4000).plan([HOLD], [HOLD])
    rig.in_control.remove("A")
    rig.step(StartTest(), only="A")
    rig.caps_w = {"B": -2000}
    rig.run(5, every=3)
    assert "cut short: another battery" in batteries.test_report(rig.state).text
    assert (rig.cell.command.mode, rig.cells[1].power_w) == (None, -2000)
