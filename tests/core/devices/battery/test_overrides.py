"""What an override is refused for, how it ends, and how it is shown."""

from dataclasses import replace
from datetime import timedelta

import pytest

from custom_components.spotplan.core.devices import battery as batteries
from custom_components.spotplan.core.devices.active_plan import ActivePlan
from custom_components.spotplan.core.devices.api import RefusedError
from custom_components.spotplan.core.devices.battery import ClearOverride, SetOverride
from tests.core.devices.battery.rig import AUTO, CHARGE, HOLD, Rig, battery


def shown(rig):
    view = batteries.view(rig.cell.settings, rig.state, rig.cell.read(), rig.context)
    return view.planned_mode, view.planned_power_w, view.reason is not None


@pytest.mark.parametrize(
    ("driver", "faults", "request_", "key"),
    [
        ({"modes": (AUTO, HOLD)}, {}, SetOverride(CHARGE), "battery_no_such_mode"),
        ({}, {}, SetOverride(HOLD, duration=timedelta(hours=49)), "battery_override_duration"),
        ({}, {}, SetOverride(CHARGE, 5001), "battery_override_power"),
        ({}, {"shown_kwh": None}, SetOverride(HOLD), "battery_no_level"),
        ({"writes_per_day": 1}, {}, SetOverride(HOLD), "battery_no_writes"),
    ],
)
def test_it_is_refused_where_it_cannot_be_met(driver, faults, request_, key):
    with pytest.raises(RefusedError, match=key):
        Rig(battery(driver=driver), **faults).step(request_)


def test_clearing_it_goes_back_to_the_plan():
    rig = Rig().plan([HOLD])
    rig.step(SetOverride(CHARGE))
    rig.step(ClearOverride())
    assert (rig.modes, rig.state.override) == ([HOLD, CHARGE, HOLD], None)


def test_its_power_is_shown_in_place_of_the_plan_s_until_the_plan_knows_of_it():
    rig = Rig().plan([(CHARGE, 1000, 10)])
    rig.step(SetOverride(CHARGE, 3000))
    assert (rig.cell.power_w, shown(rig)) == (3000, (CHARGE, 3000, True))

    latest = rig.standing.latest
    knowing = replace(latest.scenario, batteries=(rig.scenario(),))
    rig.standing = ActivePlan(replace(latest, scenario=knowing))
    assert shown(rig) == (CHARGE, 1000, True)
