"""No two parts of Spotplan command one entity."""

import pytest
from homeassistant.helpers import entity_registry as er

from custom_components.spotplan.devices.export_limit.form import form
from custom_components.spotplan.forms.in_use import in_use
from tests.devices.appliance import test_form as appliances
from tests.devices.battery.inverters.forms import add_home, begin, submit

pytestmark = pytest.mark.usefixtures("enable_custom_integrations")
PAGE = form(in_use)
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


@pytest.mark.parametrize(("first", "second"), [(a, b) for a in NAMES for b in NAMES])
async def test_a_second_home_is_refused_and_told_of_the_first_use(hass, first, second):
    assert not (await first(hass))[0]
    errors, details = await second(hass)
    assert {*errors.values()} in ({"in_use"}, {"curtailment_in_use"})
    assert details["other"] == NAMES[first]


@pytest.mark.parametrize("add", NAMES)
async def test_spotplan_does_not_command_its_own_entities(hass, add):
    hass.states.async_remove("switch.x")
    er.async_get(hass).async_get_or_create(
        "switch", "spotplan", "control", suggested_object_id="x", config_entry=add_home(hass)
    )
    hass.states.async_set("switch.x", "on")
    errors, _ = await add(hass)
    assert {*errors.values()} & {"in_use", "curtailment_in_use", "own_entity"}


async def test_a_home_keeps_its_own_curtailment_entity(hass):
    home = add_home(hass, grid=CURTAILMENT)
    assert await PAGE.async_validate(hass, CURTAILMENT, home.entry_id) == ({}, {})


async def test_two_appliances_do_not_share_a_power_sensor(hass):
    hass.states.async_set("switch.y", "on")
    hass.states.async_set("sensor.power", 0, {"unit_of_measurement": "W"})
    for switch, error in (("switch.x", None), ("switch.y", "in_use")):
        result = await appliances.add(
            hass, add_home(hass), "programme", switch=switch, power_sensor="sensor.power"
        )
        assert result.get("errors", {}).get("power_sensor") == error
