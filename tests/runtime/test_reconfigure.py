"""Devices take new settings in place, and the rest of the home notices nothing."""

import asyncio

import pytest
from homeassistant.config_entries import ConfigEntryState, ConfigSubentry
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from custom_components.spotplan.devices.battery.link import BatteryLink
from custom_components.spotplan.runtime import solver
from tests.house import settings
from tests.house.export_limit import add_export_limit


def edit(house, device_id, *, title=None, without=(), **changes):
    device = house.entry.subentries[device_id]
    data = {key: each for key, each in (device.data | changes).items() if key not in without}
    house.hass.config_entries.async_update_subentry(
        house.entry, device, title=title or device.title, data=data
    )


def add(house, kind, name, data):
    device = ConfigSubentry(
        subentry_id=name.lower(), subentry_type=kind, title=name, data=data, unique_id=None
    )
    house.hass.config_entries.async_add_subentry(house.entry, device)


def edit_grid(house, **changes):
    options = house.entry.options
    grid = options.get("grid", {}) | changes
    house.hass.config_entries.async_update_entry(house.entry, options=options | {"grid": grid})


async def scenario(house):
    return (await house.call("spotplan.get_plan", response=True))["scenario"]


CHANGES = {
    "an appliance's setting": lambda house: edit(house, "computer", hours=3),
    "the waiting machine's": lambda house: edit(house, "dishwasher", idle_w=10),
    "an appliance's switch": lambda house: edit(house, "washer", switch="switch.other"),
    "an appliance's sensor": lambda house: edit(
        house, "washer", power_sensor="sensor.washer_power"
    ),
    "the battery's setting": lambda house: edit(house, "battery", discharge_w=2000),
    "the battery's sensor": lambda house: edit(house, "battery", without=["power_sensor"]),
    "names": lambda house: [
        edit(house, each, title=f"New {each}") for each in ("battery", "dishwasher")
    ],
    "a new appliance": lambda house: add(
        house, "appliance", "Dryer", {"kind": "advice", "profile_w": [900]}
    ),
    "a removal": lambda house: house.hass.config_entries.async_remove_subentry(
        house.entry, "computer"
    ),
    "the grid's page": lambda house: edit_grid(house, export_limit_w=1000),
}


@pytest.mark.parametrize("change", CHANGES)
async def test_a_change_reloads_nothing_and_releases_nothing(busy, change, caplog):
    home, writes, states = busy.entry.runtime_data, busy.inverter.writes, []
    busy.hass.bus.async_listen(
        "state_changed", lambda event: states.append(event.data["new_state"])
    )
    links = home.links
    CHANGES[change](busy)
    await busy.settle()
    assert home.links is not links
    await busy.live(minutes=3)
    assert busy.entry.runtime_data is home
    assert (busy.inverter.mode, busy.inverter.writes) == ("charge", writes)
    assert not busy.dishwasher.is_on
    assert not [each for each in states if each and each.state == "unavailable"]
    assert not [each for each in caplog.records if each.levelname == "ERROR"]


async def test_a_new_setting_is_planned_from_the_present_slot(busy):
    await busy.call("spotplan.replan")
    assert (await scenario(busy))["start"].startswith("2026-01-12T07:15")
    edit(busy, "battery", discharge_w=1234)
    await busy.settle()
    planned = await scenario(busy)
    assert planned["batteries"][0]["discharge_w"] == 1234
    assert planned["start"].startswith("2026-01-12T07:00")
    await busy.call("spotplan.replan")
    assert (await scenario(busy))["start"].startswith("2026-01-12T07:15")


async def test_a_new_capacity_is_believed_and_an_override_keeps_to_a_new_limit(busy):
    percent = 10 * busy.entry.runtime_data.data.batteries["battery"].level_kwh
    edit(busy, "battery", capacity_kwh=30, charge_w=600)
    await busy.settle()
    battery = busy.entry.runtime_data.data.batteries["battery"]
    assert battery.level_kwh == pytest.approx(0.3 * percent)
    assert (battery.override.power_w, battery.commanded_power_w) == (600, 600)


async def test_a_battery_that_is_commanded_another_way_is_first_given_back_the_old_way(busy):
    calls = []
    busy.hass.services.async_register(
        "other", "inverter", lambda call: calls.append((call.data["mode"], busy.inverter.mode))
    )
    control = {
        mode: [{"action": "other.inverter", "data": {"mode": mode}}]
        for mode in settings.BATTERY["control"]
    }
    home = busy.entry.runtime_data
    edit(busy, "battery", control=control)
    await busy.settle()
    await busy.live(minutes=1)
    assert (calls, busy.inverter.mode) == ([], "auto")
    await busy.call("switch.turn_on", entity_id="switch.battery_control")
    assert calls[0] == ("charge", "auto")
    assert busy.entry.runtime_data is home


async def test_renamed_devices_keep_their_plan_while_no_new_one_can_be_made(house, monkeypatch):
    await house.set_up()
    shown = (
        "sensor.battery_planned_mode",
        "sensor.battery_planned_level",
        "sensor.washer_next_start",
    )
    before = [house.state(each) for each in shown]
    cost = house.hass.states.get(shown[-1]).attributes["cost"]
    assert "unknown" not in before
    monkeypatch.setattr(solver, "solve", lambda *args, **options: 1 / 0)
    edit(house, "battery", title="Cellar")
    edit(house, "washer", title="Computer")
    edit(house, "computer", title="Washer")
    await house.settle()
    assert [house.state(each) for each in shown] == before
    assert house.hass.states.get(shown[-1]).attributes["cost"] == cost
    device_id = er.async_get(house.hass).async_get(shown[0]).device_id
    assert dr.async_get(house.hass).async_get(device_id).name == "Cellar"
    assert house.hass.states.get(shown[0]).name.startswith("Cellar")


async def test_devices_of_one_name_each_follow_their_own_plan(house):
    await house.set_up()
    add(
        house,
        "battery",
        "Twin",
        settings.BATTERY | {"driver": "advice", "capacity_kwh": 2, "control": {}},
    )
    edit(house, "twin", title="Battery")
    await house.settle()
    assert [each["name"] for each in (await scenario(house))["batteries"]] == [
        "Battery",
        "Battery (2)",
    ]
    home = house.entry.runtime_data.data
    levels = [each.energy_kwh[0] for each in home.standing.latest.plan.batteries]
    assert [each.planned_level_kwh for each in home.batteries.values()] == levels
    assert levels[0] != levels[1]


async def test_entities_come_and_go_with_devices_and_their_settings(house):
    await house.set_up()
    add(house, "appliance", "Dryer", {"kind": "advice", "profile_w": [900]})
    await house.settle()
    await house.call("button.press", entity_id="button.dryer_request")
    assert house.state("sensor.dryer_run_state") == "planned"
    assert not house.hass.states.get("button.dryer_reset_profile")

    edit(house, "dryer", power_sensor="sensor.washer_power")
    await house.settle()
    assert house.hass.states.get("button.dryer_reset_profile")
    assert house.state("sensor.dryer_run_state") == "planned"
    edit(house, "dryer", without=["power_sensor"])
    await house.settle()
    assert not house.hass.states.get("button.dryer_reset_profile")

    house.hass.config_entries.async_remove_subentry(house.entry, "dryer")
    await house.settle()
    assert not [each for each in house.hass.states.async_entity_ids() if "dryer" in each]
    assert "dryer" not in house.entry.runtime_data.state.memory.appliances


async def test_an_export_limit_that_is_taken_away_is_lifted(house):
    limit = await add_export_limit(house)
    home = house.entry.runtime_data
    edit_grid(house, export_limit_w=4000)
    await house.settle()
    assert limit.is_on
    edit_grid(house, curtailment={})
    await house.settle()
    assert (limit.is_on, house.entry.runtime_data) == (False, home)


async def test_a_removed_battery_leaves_no_store(busy, hass_storage):
    assert "spotplan.battery.inverter" in hass_storage
    busy.hass.config_entries.async_remove_subentry(busy.entry, "battery")
    await busy.settle()
    assert not [key for key in hass_storage if "battery" in key]


async def test_a_change_during_another_is_taken_up_too(busy):
    edit(busy, "dishwasher", switch="switch.other")
    await asyncio.sleep(0)
    assert busy.entry.setup_lock.locked()
    edit(busy, "battery", discharge_w=1234)
    await busy.settle()
    assert (await scenario(busy))["batteries"][0]["discharge_w"] == 1234


async def test_a_change_that_fails_in_place_reloads_the_home(busy, monkeypatch):
    home, real = busy.entry.runtime_data, BatteryLink.reconfigure
    old = home.links.by_id["battery"]
    monkeypatch.setattr(
        BatteryLink, "reconfigure", lambda link, new: 1 / 0 if link is old else real(link, new)
    )
    edit(busy, "battery", discharge_w=1234)
    await busy.settle()
    assert busy.entry.state is ConfigEntryState.LOADED
    assert busy.entry.runtime_data is not home
    assert (await scenario(busy))["batteries"][0]["discharge_w"] == 1234


@pytest.mark.parametrize("loaded", [True, False])
async def test_a_new_battery_is_not_commanded_until_its_control_is_turned_on(house, loaded):
    house.hass.config_entries.async_remove_subentry(house.entry, "battery")
    await house.set_up()
    if not loaded:
        await house.hass.config_entries.async_unload("home")
    add(house, "battery", "Battery", settings.BATTERY)
    add(house, "appliance", "Dryer", {"kind": "advice", "profile_w": [900]})
    await (house.settle() if loaded else house.set_up(control=False))
    await house.live(hours=1)
    await house.reload()
    assert (house.state("switch.battery_control"), house.inverter.writes) == ("off", 0)
    assert house.state("switch.dryer_control") == "on"
    await house.call("switch.turn_on", entity_id="switch.battery_control")
    await house.call("spotplan.override_battery", mode="charge")
    assert house.inverter.mode == "charge"


@pytest.mark.parametrize("owner", ["washer", "battery", "spotplan"])
async def test_a_name_that_is_given_on_the_devices_page_is_its_name_everywhere(busy, owner):
    home, devices = busy.entry.runtime_data, dr.async_get(busy.hass)
    device_id = er.async_get(busy.hass).async_get(f"switch.{owner}_control").device_id
    devices.async_update_device(device_id, name_by_user="Cellar")
    await busy.settle()
    named = busy.entry.subentries.get(owner, busy.entry)
    assert (named.title, busy.entry.runtime_data) == ("Cellar", home)
    if named is busy.entry:
        busy.hass.config_entries.async_update_entry(named, title="Attic")
    else:
        assert {**home.data.appliances, **home.data.batteries}[owner].name == "Cellar"
        edit(busy, owner, title="Attic")
    await busy.settle()
    assert busy.hass.states.get(f"switch.{owner}_control").name == "Attic Control"


async def test_the_solar_forecast_hears_of_a_new_export_limit(house):
    await house.set_up()
    edit_grid(house, export_limit_w=0)
    await house.settle()
    assert house.entry.runtime_data.links.household.export_limit_w == 0


async def test_a_name_that_another_device_has_gets_a_number(house):
    await house.set_up()
    device_id = er.async_get(house.hass).async_get("switch.dishwasher_control").device_id
    dr.async_get(house.hass).async_update_device(device_id, name_by_user="washer")
    await house.settle()
    assert house.entry.subentries["dishwasher"].title == "washer 2"


async def test_a_battery_that_cannot_be_tested_gets_no_button_for_it(house):
    await house.set_up()
    add(house, "battery", "Shed", settings.BATTERY | {"driver": "advice", "control": {}})
    await house.settle()
    assert house.hass.states.get("button.battery_test_connection")
    assert not house.hass.states.get("button.shed_test_connection")
