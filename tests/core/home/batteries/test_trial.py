"""The connection test."""

import pytest

from custom_components.spotplan.core.home import batteries
from custom_components.spotplan.core.home.batteries import StartTest
from custom_components.spotplan.core.home.moment import RefusedError, Stopping
from tests.core.home.batteries.rig import AUTO, CHARGE, DISCHARGE, HOLD, Rig, battery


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
    assert (rig.modes[-1], batteries.test_report(rig.state).passed) == (None, False)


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
