"""A home that cannot load its stores after a crash."""

from unittest.mock import patch

import pytest
from homeassistant.config_entries import ConfigEntryDisabler, ConfigEntryState
from homeassistant.const import EVENT_HOMEASSISTANT_STARTED
from homeassistant.core import CoreState
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir

from custom_components.spotplan.diagnostics import async_get_config_entry_diagnostics
from custom_components.spotplan.runtime.links import HomeLinks
from tests.common.test_store import HOME, unreadable

INVERTER = "spotplan.battery.inverter"
NEWER = {"version": 2, "minor_version": 1, "data": {"new": 1}}


@pytest.fixture
async def crashed(house, hass_storage):
    await house.set_up()
    await house.call("spotplan.override_battery", mode="charge", power_w=1000)
    # The power fails: nothing that the unload does reaches the inverter or the disk.
    house.inverter.fault, on_disk = "drop", dict(hass_storage)
    await house.hass.config_entries.async_unload("home")
    house.inverter.fault = None
    hass_storage.clear()
    hass_storage.update(on_disk)
    assert house.inverter.mode == "charge"
    return house


@pytest.fixture
async def refused(crashed, hass_storage):
    """The home's store is newer, and the inverter refused the first release."""
    hass_storage[HOME] = dict(NEWER)
    crashed.inverter.fault = "refuse"
    await crashed.reload()
    assert (crashed.entry.state, crashed.inverter.mode) == (ConfigEntryState.SETUP_ERROR, "charge")
    crashed.inverter.fault = None
    return crashed


async def test_the_battery_is_released_once_while_the_home_waits(crashed):
    writes = crashed.inverter.writes
    with unreadable(HOME, f"{HOME}.spare"):
        await crashed.reload()
        assert crashed.inverter.mode == "auto"
        await crashed.live(minutes=30)
        assert crashed.inverter.writes == writes + 1
        (issue,) = ir.async_get(crashed.hass).issues.values()
        assert issue.translation_key == "not_loaded"
        assert issue.translation_placeholders["error"].endswith("Input/output error")
    await crashed.live(minutes=15)
    assert (crashed.entry.state, crashed.issues()) == (ConfigEntryState.LOADED, set())


async def test_a_release_is_tried_again_and_leaves_the_newer_store(refused, hass_storage):
    await refused.live(minutes=10)
    assert (refused.inverter.mode, hass_storage[HOME]) == ("auto", NEWER)


async def test_the_release_waits_for_home_assistant_to_start(crashed, hass_storage):
    hass_storage[HOME] = dict(NEWER)
    crashed.hass.set_state(CoreState.starting)
    await crashed.reload()
    assert crashed.inverter.mode == "charge"
    crashed.hass.set_state(CoreState.running)
    crashed.hass.bus.async_fire(EVENT_HOMEASSISTANT_STARTED)
    await crashed.settle()
    assert crashed.inverter.mode == "auto"


async def test_the_export_limit_is_put_back(house, hass_storage):
    house.hass.states.async_set("number.limit", 0, {"unit_of_measurement": "W", "max": 9000})
    options = house.entry.options | {"grid": {"curtailment": {"entity": "number.limit"}}}
    house.hass.config_entries.async_update_entry(house.entry, options=options)
    borrowed = {"owned": True, "states": {"number.limit": "5000"}}
    hass_storage["spotplan.home.curtailment"] = {"version": 1, "data": borrowed}
    hass_storage[HOME] = dict(NEWER)
    values = []

    async def set_value(call):
        values.append(call.data["value"])
        house.hass.states.async_set("number.limit", values[-1], {"unit_of_measurement": "W"})

    house.hass.services.async_register("number", "set_value", set_value)
    await house.reload()
    await house.live(minutes=15)
    assert values == [5000]


async def test_devices_deleted_meanwhile_are_released_or_named(refused, hass_storage, caplog):
    for subentry_id in ("battery", "dishwasher"):
        refused.hass.config_entries.async_remove_subentry(refused.entry, subentry_id)
    del hass_storage[HOME]
    await refused.reload()
    assert (refused.entry.state, refused.inverter.mode) == (ConfigEntryState.LOADED, "auto")
    assert not [key for key in hass_storage if key.startswith(INVERTER)]
    assert "Dishwasher is left as it is" in caplog.text
    assert "Battery is left as it is" not in caplog.text


async def test_removal_releases_the_battery(refused, hass_storage):
    await refused.hass.config_entries.async_remove("home")
    assert (refused.inverter.mode, refused.issues()) == ("auto", set())
    assert not [key for key in hass_storage if key.startswith("spotplan")]


async def test_a_battery_whose_own_store_is_newer_is_left_and_named(crashed, hass_storage, caplog):
    hass_storage[INVERTER] = dict(NEWER)
    await crashed.reload()
    assert (hass_storage[INVERTER], crashed.issues()) == (NEWER, {"not_loaded"})
    await crashed.hass.config_entries.async_remove("home")
    assert "Battery is left as it is" in caplog.text


async def test_disabling_the_home_closes_the_issue(refused):
    await refused.hass.config_entries.async_set_disabled_by("home", ConfigEntryDisabler.USER)
    assert refused.issues() == set()


async def test_diagnostics_give_the_reason_and_the_settings(refused):
    found = await async_get_config_entry_diagnostics(refused.hass, refused.entry)
    assert (found["status"], found["settings"]["currency"]) == ("setup_error", "EUR")
    assert "newer version" in found["last_error"]
    await refused.hass.config_entries.async_set_disabled_by("home", ConfigEntryDisabler.USER)
    found = await async_get_config_entry_diagnostics(refused.hass, refused.entry)
    assert (found["status"], len(found["devices"])) == ("not_loaded", 4)


async def test_a_rename_meanwhile_is_followed(refused, hass_storage):
    registry = er.async_get(refused.hass)
    registry.async_update_entity("switch.washer_plug", new_entity_id="switch.new")
    await refused.settle()
    del hass_storage[HOME]
    await refused.reload()
    assert refused.entry.state is ConfigEntryState.LOADED
    assert refused.entry.subentries["washer"].data["switch"] == "switch.new"


async def test_a_home_can_be_removed_after_a_fault_in_its_set_up(crashed):
    with patch.object(HomeLinks, "async_load", side_effect=RuntimeError):
        await crashed.reload()
    assert crashed.entry.state is ConfigEntryState.SETUP_ERROR
    await crashed.hass.config_entries.async_remove("home")
    assert crashed.inverter.mode == "auto"
