"""Reading and commanding appliances through Home Assistant."""

from datetime import timedelta

import pytest
from homeassistant.exceptions import HomeAssistantError
from homeassistant.setup import async_setup_component
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM
from pytest_homeassistant_custom_component.common import async_mock_service

from custom_components.spotplan.core.devices.appliance import ApplianceCommand
from custom_components.spotplan.devices.appliance.kinds import appliance_config
from custom_components.spotplan.devices.appliance.link import ApplianceLink
from tests.problems import told

ON, OFF = ApplianceCommand(on=True), ApplianceCommand(on=False)


def link_of(hass, kind, **data):
    return ApplianceLink(hass, "it", appliance_config("It", {"kind": kind, **data}))


@pytest.fixture
async def helpers(hass):
    assert await async_setup_component(hass, "input_boolean", {"input_boolean": {"it": {}}})
    number = {"min": 0, "max": 20, "initial": 16}
    assert await async_setup_component(hass, "input_number", {"input_number": {"amps": number}})


async def test_switches_and_reads_back(hass, helpers):
    link = link_of(hass, "hours", switch="input_boolean.it")
    for command in (ON, OFF):
        await link.async_send(command)
        assert link.read().on is command.on


async def test_an_unavailable_switch_is_unknown_and_its_command_raises(hass):
    hass.states.async_set("switch.it", "unavailable")
    link = link_of(hass, "programme", switch="switch.it")
    assert link.read().on is None
    with pytest.raises(HomeAssistantError, match="unavailable"):
        await link.async_send(ON)


@pytest.mark.parametrize(
    ("state", "unit", "power_w"),
    [("1.5", "kW", 1500), ("450", None, None), ("nan", "W", None), ("4e9", "W", None)],
)
async def test_power_is_read_in_its_unit_or_not_at_all(hass, state, unit, power_w):
    hass.states.async_set("sensor.it", state, {"unit_of_measurement": unit})
    assert link_of(hass, "advice", power_sensor="sensor.it").read().power_w == power_w


@pytest.mark.parametrize(
    ("kind", "attributes", "shifted"),
    [
        ("boiler", {"temperature": 45}, 55),
        ("boiler", {"temperature": 55, "max_temp": 60}, 60),
        ("heating", {"temperature": 21.5, "target_temp_step": 0.5}, 18.5),
        ("heating", {"temperature": 17, "min_temp": 16}, 16),
        ("heating", {"temperature": None}, None),
    ],
)
async def test_a_thermostats_target_moves_within_its_range(hass, kind, attributes, shifted):
    hass.states.async_set("climate.it", "heat", attributes)
    assert link_of(hass, kind, switch="climate.it").read().shifted_setting == shifted


async def test_a_water_heater_in_fahrenheit(hass):
    hass.config.units = US_CUSTOMARY_SYSTEM
    calls = async_mock_service(hass, "water_heater", "set_temperature")
    hass.states.async_set(
        "water_heater.it", "eco", {"temperature": 120, "current_temperature": 104}
    )
    link = link_of(hass, "boiler", switch="water_heater.it")
    assert (link.read().shifted_setting, link.read().temperature_c) == (138, pytest.approx(40))
    await link.async_send(ApplianceCommand(on=True, setting=138))
    assert calls[0].data == {"entity_id": "water_heater.it", "temperature": 138}


async def test_a_charger_gets_its_current_before_it_is_switched_on(hass, helpers):
    changes = []
    link = link_of(hass, "car", switch="input_boolean.it", current_entity="input_number.amps")
    hass.bus.async_listen("call_service", lambda event: changes.append(event))
    await link.async_send(ApplianceCommand(on=True, current_a=8))
    await link.async_send(ApplianceCommand(on=True, current_a=8))
    await link.async_send(OFF)
    await hass.async_block_till_done()
    changes.sort(key=lambda event: event.time_fired_timestamp)
    assert [event.data["service"] for event in changes] == ["set_value", "turn_on", "turn_off"]
    await link.async_send(ApplianceCommand(on=True, setting=16, release=True))
    assert (link.read().on, link.read().setting) == (True, 16)


async def test_a_limit_that_expires_pauses_with_zero_and_is_lifted_at_release(hass):
    calls = async_mock_service(hass, "charger", "limit")
    action = {"action": "charger.limit", "data": {"a": "{{ current_a }}", "ttl": "{{ minutes }}"}}
    link = link_of(hass, "car", current_action=[action], expiry_minutes=30)
    for command in (
        ApplianceCommand(on=True, current_a=8),
        OFF,
        ApplianceCommand(on=True, release=True),
    ):
        await link.async_send(command)
    assert [call.data for call in calls] == [{"a": amps, "ttl": 30} for amps in (8, 0, 16)]
    assert link.settings.renew_minutes == 15


@pytest.mark.parametrize(
    ("state", "plugged"),
    [("on", True), ("Charging", True), ("Disconnected", False), ("off", False), ("error", None)],
)
async def test_a_chargers_status_says_whether_a_car_is_there(hass, state, plugged):
    hass.states.async_set("sensor.it", state)
    assert link_of(hass, "car", plugged_entity="sensor.it").read().plugged is plugged


async def test_the_users_own_actions(hass):
    calls = async_mock_service(hass, "robot", "go")
    link = link_of(hass, "actions", start_action=[{"action": "robot.go"}])
    await link.async_send(ON)
    await link.async_send(OFF)
    assert len(calls) == 1


async def test_an_entity_that_stays_away_is_a_problem_until_it_returns(hass, freezer):
    link = link_of(hass, "programme", switch="switch.it")
    assert not told(link)
    freezer.tick(timedelta(minutes=31))
    assert [problem.placeholders["entities"] for problem in told(link)] == ["switch.it"]
    hass.states.async_set("switch.it", "off")
    assert not told(link)


async def test_a_charger_is_given_back_switched_on_though_its_current_is_gone(hass, helpers):
    link = link_of(hass, "car", switch="input_boolean.it", current_entity="number.gone")
    for command, on in (
        (ApplianceCommand(on=True, current_a=8), False),
        (ApplianceCommand(on=True, setting=16, release=True), True),
    ):
        with pytest.raises(HomeAssistantError):
            await link.async_send(command)
        assert link.read().on is on


async def test_a_thermostat_whose_mode_is_off_says_so(hass):
    hass.states.async_set("climate.it", "off", {"temperature": 21})
    assert link_of(hass, "heating", switch="climate.it").read().mode_off
