"""The power of a battery that has no power sensor."""

from dataclasses import replace

import pytest

from custom_components.spotplan.core.devices import battery
from custom_components.spotplan.core.devices.active_plan import ActivePlan
from custom_components.spotplan.core.devices.api import MeterReading
from tests.core.devices.battery.rig import AUTO, Rig


@pytest.mark.parametrize(("expected_pv_w", "power_w"), [(0, -500), (800, None), (None, None)])
def test_without_a_solar_reading_it_is_known_only_where_the_plan_expects_no_sun(
    expected_pv_w, power_w
):
    rig = Rig(metered=False).plan([AUTO])
    latest = rig.standing.latest
    planned = replace(latest, scenario=replace(latest.scenario, pv_w=(expected_pv_w,)))
    standing = ActivePlan(None if expected_pv_w is None else planned)
    context = replace(rig.context, meters=MeterReading(load_w=500), standing=standing)
    assert battery.power_w(rig.cell.settings, rig.state, rig.cell.read(), context) == power_w
