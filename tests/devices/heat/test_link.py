"""Rooms and tanks on Home Assistant's own thermostat and helpers."""

from unittest.mock import patch

import pytest
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM
from pytest_homeassistant_custom_component.common import (
    MockConfigEntry,
    async_capture_events,
    async_mock_service,
)

from custom_components.spotplan.core.devices.heat.dial import SetDial
from custom_components.spotplan.devices.heat.config import heat_config
from custom_components.spotplan.devices.heat.link import HeatLink
from custom_components.spotplan.runtime import coordinator

from .kit import ROOM, add, add_thermostat, show, target


def link_of(hass, kind="room", **data):
    return HeatLink(hass, "id", heat_config("Room", {"kind": kind, **data}))


@pytest.fixture
async def room(house, hass):
    """The id of a room whose target Spotplan has raised from 21 to 22 °C."""
    for key in list(house.entry.subentries):
        hass.config_entries.async_remove_subentry(house.entry, key)
    await add_thermostat(hass, away_temp=16)
    await house.set_up()
    room = await add(hass, house.entry, "room", **ROOM)
    await house.call("button.press", entity_id="button.room_boost")
    assert target(hass) == 22
    return room


@pytest.mark.parametrize("way_out", ["device off", "home off", "delete", "unload", "fault"])
async def test_the_target_is_given_back_on_each_way_out(house, hass, room, way_out):
    match way_out:
        case "device off":
            await house.call("switch.turn_off", entity_id="switch.room_control")
        case "home off":
            await house.call("switch.turn_off", entity_id="switch.spotplan_control")
        case "delete":
            hass.config_entries.async_remove_subentry(house.entry, room)
        case "unload":
            await hass.config_entries.async_unload(house.entry.entry_id)
        case "fault":
            with patch.object(coordinator, "decide", side_effect=ZeroDivisionError):
                await house.live(minutes=2)
    await house.settle()
    assert target(hass) == 21


async def test_a_target_that_a_preset_has_put_aside_is_not_taken_for_the_owners(house, hass, room):
    await house.call("climate.set_preset_mode", entity_id="climate.room", preset_mode="away")
    await house.live(minutes=6)
    await house.call("switch.turn_off", entity_id="switch.room_control")
    assert target(hass) == 16
    await house.call("climate.set_preset_mode", entity_id="climate.room", preset_mode="none")
    await house.live(minutes=1)
    assert target(hass) == 21


async def test_heating_that_is_turned_off_gets_its_target_back_and_is_planned_as_off(
    house, hass, room
):
    await house.call("climate.turn_off", entity_id="climate.room")
    await house.live(minutes=1)
    assert (house.state("climate.room"), target(hass)) == ("off", 21)
    plan = house.entry.runtime_data.data.standing.latest.plan
    assert (plan.zones, plan.tasks, house.state("sensor.room_planned_power")) == ((), (), "0")
    with pytest.raises(ServiceValidationError, match="switched off"):
        await house.call("button.press", entity_id="button.room_boost")


async def test_the_band_is_set_by_its_numbers_and_the_model_is_shown(house, hass, room):
    await house.call("number.set_value", entity_id="number.room_below", value=2.5)
    await house.live(minutes=1)
    shown = hass.states.get("sensor.room_planned_temperature").attributes
    assert (shown["min_c"], shown["target_c"], shown["max_c"]) == (18.5, 21, 22)
    assert (shown["restriction"], house.state("sensor.room_model")) == ("boost", "learning")
    with pytest.raises(ServiceValidationError, match="has no runs"):
        await house.call("spotplan.skip", entity_id="switch.room_control")


async def test_fahrenheit_is_written_in_whole_degrees(hass):
    hass.config.units = US_CUSTOMARY_SYSTEM
    await add_thermostat(hass, room=68, target_temp=70)
    link = link_of(hass, switch="climate.room")
    reading = link.read()
    dial = reading.dial
    assert (reading.temperature_c, dial.value) == (
        pytest.approx(20),
        pytest.approx(21.11, abs=0.01),
    )
    await link.async_send(SetDial(value=dial.fitted(dial.value - 1, dial.value), own=dial.value))
    assert target(hass) == 68


async def test_an_air_conditioner_is_read_as_cooling(hass):
    await add_thermostat(hass, room=26, ac_mode=True, initial_hvac_mode="cool", target_temp=24)
    show(hass, "sensor.air", 27, "°C")
    await hass.async_block_till_done()
    reading = link_of(hass, switch="climate.room").read()
    assert (reading.mode, reading.running, reading.dial.value) == ("cool", True, 24)


async def test_a_water_heaters_target_stays_in_its_range(hass):
    calls = async_mock_service(hass, "water_heater", "set_temperature")
    hass.states.async_set(
        "water_heater.tank", "eco", {"temperature": 55, "min_temp": 45, "max_temp": 62}
    )
    link = link_of(hass, "tank", switch="water_heater.tank")
    for wanted_c in (40, 63):
        await link.async_send(SetDial(value=link.read().dial.fitted(wanted_c, 55), own=55))
    assert [each.data["temperature"] for each in calls] == [45, 62]


async def test_a_thermostat_is_sent_back_to_its_schedule_and_not_to_a_temperature(hass):
    calls = async_mock_service(hass, "climate", "set_hvac_mode")
    hass.states.async_set("climate.room", "heat", {"temperature": 22})
    await link_of(hass, switch="climate.room").async_send(
        SetDial(value=21, own=21, to_schedule=True)
    )
    assert [each.data["hvac_mode"] for each in calls] == ["auto"]


async def test_two_contacts_never_pass_through_a_block_or_an_order(hass):
    await add_thermostat(hass)
    link = link_of(hass, sg_ready="input_boolean.first", sg_ready_second="input_boolean.second")
    seen = []

    states = async_capture_events(hass, "state_changed")
    for value in (1, 3, 1, 2, 4, 2):
        await link.async_send(SetDial(value=value, own=2))
        assert link.read().dial.value == value
    await hass.async_block_till_done()
    contacts = {"input_boolean.first": 0, "input_boolean.second": 0}
    for event in states:
        contacts[event.data["entity_id"]] = int(event.data["new_state"].state == "on")
        seen.append("{}:{}".format(*contacts.values()))
    assert seen == ["1:0", "0:0", "0:1", "0:0", "1:0", "0:0", "0:1", "1:1", "0:1", "0:0"]


async def test_a_select_and_a_curve_offset_are_set_and_read(hass):
    select = {"input_select": {"sg": {"options": ["off", "block", "plus", "max"]}}}
    number = {"input_number": {"curve": {"min": -3, "max": 3, "initial": 2}}}
    for config in (select, number):
        assert await async_setup_component(hass, *config, config)
    options = {"sg_blocked": "block", "sg_normal": "off", "sg_raised": "plus"}
    pump = link_of(hass, sg_ready="input_select.sg", **options)
    await pump.async_send(SetDial(value=3, own=2))
    assert (hass.states.get("input_select.sg").state, pump.read().dial.value) == ("plus", 3)
    curve = link_of(hass, offset_entity="input_number.curve")
    await curve.async_send(SetDial(value=curve.read().dial.fitted(4, 2), own=2))
    assert curve.read().dial.value == 3


async def test_a_known_clouds_quota_holds_unless_the_owner_gives_a_budget(hass):
    account = MockConfigEntry(domain="tado")
    account.add_to_hass(hass)
    entity = er.async_get(hass).async_get_or_create("climate", "tado", "a", config_entry=account)
    free, paid = (link_of(hass, switch=entity.entity_id, writes_per_day=n) for n in (None, 40))
    assert (free.settings.steering.account, paid.settings.steering.account) == (
        account.entry_id,
        None,
    )
    assert paid.settings.steering.echo == free.settings.steering.echo
