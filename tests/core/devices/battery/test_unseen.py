"""A battery that is neither commanded nor measured holds the others back, and that shows."""

from dataclasses import replace

import pytest

from custom_components.spotplan.core.devices import battery as batteries
from custom_components.spotplan.core.devices.battery import SetOverride
from tests.core.devices.battery.rig import AUTO, CHARGE, DISCHARGE, Rig, battery


def home(kwh=5.0, metered=False):
    rig = Rig(battery("A"), replace(battery("B"), driver=None), kwh=kwh, metered=metered)
    return rig.plan([AUTO] * 8, [AUTO] * 8).run(1)


def planned(rig):
    states, now = rig.states, rig.now
    readings = {each.settings.id: each.read() for each in rig.cells}
    settings = [each.settings for each in rig.cells]
    return batteries.scenario_batteries(settings, states, readings, rig.context, now)[0]


def told(rig):
    return [each.key for each in batteries.problems(rig.cells[1].settings, rig.states["B"])]


def test_the_plan_forces_nothing_that_would_be_given_up_and_the_user_is_told():
    rig = home()
    assert (planned(rig).grid_charge, planned(rig).grid_export, told(rig)) == (
        False,
        False,
        ["battery_unseen"],
    )
    rig = home(kwh=0.1)
    assert (planned(rig).grid_charge, planned(rig).grid_export) == (True, False)
    rig = home(metered=True)
    assert (planned(rig).grid_charge, planned(rig).grid_export, told(rig)) == (True, True, [])


@pytest.mark.parametrize("mode", [CHARGE, DISCHARGE])
def test_an_override_that_is_given_up_shows_the_power_of_what_is_commanded(mode):
    rig = home()
    rig.step(SetOverride(mode, 2000), only="A")
    cell = rig.cells[0]
    shown = batteries.view(cell.settings, rig.states["A"], cell.read(), rig.context)
    assert shown.commanded is not mode
    assert (shown.planned_mode, shown.reason.key) == (shown.commanded, "battery_other_battery")
    assert abs(shown.planned_power_w) < 2000
