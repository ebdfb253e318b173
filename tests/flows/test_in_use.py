"""No two parts of Spotplan command one entity."""

import pytest

from custom_components.spotplan.flows.grid import PAGE
from tests.control.inverters.forms import add_home, begin, submit
from tests.flows import test_appliance as appliances

pytestmark = pytest.mark.usefixtures("enable_custom_integrations")
BATTERY = {
    "level_sensor": "sensor.level",
    "control": {"number": "number.set", "switch": "switch.x"},
}
CURTAILMENT = {"curtailment": {"entity": "switch.x"}}


@pytest.fixture(autouse=True)
def _entities(hass):
    hass.states.async_set("switch.x", "on")
    hass.states.async_set("sensor.level", 50, {"unit_of_measurement": "%"})
    hass.states.async_set("number.set", 0, {"unit_of_measurement": "W", "min": -9e3, "max": 9e3})


async def appliance(hass):
    result = await appliances.add(hass, add_home(hass), "programme", switch="switch.x")
    return result.get("errors"), result["description_placeholders"]


async def battery(hass):
    result = await submit(hass, await begin(hass, add_home(hass), "signed_power"), **BATTERY)
    return result.get("errors"), result["description_placeholders"]


async def curtailment(hass):
    errors, details = await PAGE.async_validate(hass, CURTAILMENT)
    if not errors:
        add_home(hass, grid=CURTAILMENT)
    return errors, details


NAMES = {appliance: "Washer", battery: "Battery", curtailment: "Spotplan"}


@pytest.mark.parametrize(("first", "second"), [(a, b) for a in NAMES for b in NAMES if a is not b])
async def test_the_second_is_refused_and_told_of_the_first(hass, first, second):
    assert not (await first(hass))[0]
    errors, details = await second(hass)
    assert {*errors.values()} in ({"in_use"}, {"curtailment_in_use"})
    assert details["other"] == NAMES[first]
