"""Stores that are damaged, newer, unreadable, or on a full disk."""

from unittest.mock import patch

import pytest
from homeassistant.config_entries import ConfigEntryDisabler, ConfigEntryState
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.storage import Store
from homeassistant.util.file import WriteError, write_utf8_file_atomic
from homeassistant.util.json import load_json
from pytest_homeassistant_custom_component.common import MockConfigEntry

HOME = "spotplan.home.home"
USER = ConfigEntryDisabler.USER


def full_disk():
    return patch.object(Store, "_async_write_data", side_effect=WriteError("No space left"))


def unreadable(*keys):
    real = Store._async_load

    async def load(store):
        if store.key in keys:
            raise HomeAssistantError("Input/output error")
        return await real(store)

    return patch.object(Store, "_async_load", load)


async def test_a_full_disk_is_told_once_and_what_was_missed_is_stored_later(
    house, hass_storage, caplog
):
    with full_disk():
        await house.set_up()
        await house.live(minutes=40)
        (issue,) = ir.async_get(house.hass).issues.values()
        assert issue.translation_key == "store_failed"
        assert issue.translation_placeholders["error"] == "No space left"
    assert HOME not in hass_storage

    await house.live(minutes=20)
    assert house.issues() == set()
    assert hass_storage[HOME]["data"]["control"] is True
    assert hass_storage["spotplan.home.prices"]["data"]["published"]
    for line in ("cannot be written", "is written again"):
        assert caplog.text.count(f"spotplan.home.home {line}") == 1


async def test_a_newer_store_is_refused_and_kept(house, hass_storage):
    stored = {"version": 2, "minor_version": 1, "key": HOME, "data": {"new": 1}}
    hass_storage[HOME] = dict(stored)
    assert not await house.hass.config_entries.async_setup("home")
    assert house.entry.state is ConfigEntryState.SETUP_ERROR
    assert "newer version" in house.entry.reason
    assert hass_storage[HOME] == stored


async def test_a_damaged_store_is_set_aside(house, hass_storage):
    data = {"appliances": "oops"}
    hass_storage[HOME] = {"version": 1, "data": data}
    await house.set_up(control=False)
    assert house.state("sensor.spotplan_status") == "ok"
    assert hass_storage["spotplan.home.home.damaged"]["data"] == data


async def test_a_reload_on_a_full_disk_goes_on_from_the_present_state(house, hass_storage):
    await house.set_up()
    await house.call("spotplan.override_battery", mode="charge", power_w=1000)
    with full_disk():
        await house.call("switch.turn_off", entity_id="switch.spotplan_control")
        await house.reload()
        assert hass_storage[HOME]["data"]["control"] is True
        assert (house.state("switch.spotplan_control"), house.inverter.mode) == ("off", "auto")
        assert house.issues() == {"store_failed"}
    assert hass_storage["spotplan.battery.inverter"]["data"]["owned"] is True
    await house.live(minutes=20)
    assert hass_storage["spotplan.battery.inverter"]["data"]["owned"] is False


async def test_removal_on_a_full_disk_leaves_nothing_to_be_written_later(house, hass_storage):
    with full_disk():
        await house.set_up()
        await house.hass.config_entries.async_remove("home")
        await house.settle()
    assert not any(part.unwritten for part in house.hass.data["spotplan_stores"].values())


async def test_the_spare_stands_in_for_a_store_that_cannot_be_read(house):
    await house.set_up()
    with unreadable(HOME):
        await house.reload()
    assert house.state("switch.spotplan_control") == "on"


async def test_a_home_waits_for_stores_that_cannot_be_read(house, caplog):
    await house.set_up()
    with unreadable(HOME, f"{HOME}.spare"):
        await house.reload()
        assert house.entry.state is ConfigEntryState.SETUP_RETRY
        assert house.entry.reason.endswith("left as it is: Input/output error")
        await house.live(minutes=30)
    assert caplog.text.count(f"{HOME} cannot be read: Input/output error") == 1
    await house.live(minutes=15)
    assert house.state("switch.spotplan_control") == "on"


async def test_a_home_does_not_wait_for_stored_prices(house):
    await house.set_up()
    with unreadable("spotplan.home.prices", "spotplan.home.prices.spare"):
        await house.reload()
    assert house.state("sensor.spotplan_status") == "ok"


async def test_a_home_whose_stores_cannot_be_read_or_deleted_can_be_removed(house, caplog):
    await house.set_up()
    refusal = patch.object(Store, "async_remove", side_effect=OSError("read-only"))
    with unreadable(HOME, f"{HOME}.spare"), refusal:
        await house.hass.config_entries.async_remove("home")
    assert not house.hass.config_entries.async_entries("spotplan")
    assert f"{HOME} could not be deleted: read-only" in caplog.text
    assert "Traceback" not in caplog.text


async def test_removal_takes_what_home_assistant_set_aside(house, tmp_path):
    house.hass.config.config_dir = str(tmp_path)
    (folder := tmp_path / ".storage").mkdir()
    for key in (HOME, f"{HOME}.spare", "spotplan.other.home"):
        (folder / f"{key}.corrupt.2026-01-01").touch()
        ir.async_create_issue(
            house.hass,
            "homeassistant",
            f"storage_corruption_{key}_2026-01-01",
            is_fixable=True,
            severity=ir.IssueSeverity.CRITICAL,
            translation_key=key,
        )
    MockConfigEntry(domain="spotplan", entry_id="other", disabled_by=USER).add_to_hass(house.hass)
    await house.set_up()
    await house.hass.config_entries.async_remove("home")
    assert [each.name for each in folder.iterdir()] == ["spotplan.other.home.corrupt.2026-01-01"]
    assert house.issues() == {"spotplan.other.home"}


async def test_removal_takes_the_stores_of_devices_that_are_gone(house, tmp_path):
    house.hass.config.config_dir = str(tmp_path)
    (folder := tmp_path / ".storage").mkdir()
    kept = {"core.config", "spotplan.other.home", "spotplan.kept.inverter", "spotplans.a.b"}
    for name in (*kept, "spotplan.gone.inverter", "spotplan.gone.inverter.spare"):
        (folder / name).touch()
    battery = {"subentry_id": "kept", "subentry_type": "battery", "title": "B", "unique_id": None}
    MockConfigEntry(
        domain="spotplan",
        entry_id="other",
        disabled_by=USER,
        subentries_data=[battery | {"data": {}}],
    ).add_to_hass(house.hass)
    await house.set_up()
    await house.hass.config_entries.async_remove("home")
    assert {each.name for each in folder.iterdir()} == kept


@pytest.mark.parametrize(("key", "logged"), [(HOME, False), ("core.config", True)])
def test_home_assistant_logs_each_failure_of_other_files_only(tmp_path, caplog, key, logged):
    with pytest.raises(WriteError):
        write_utf8_file_atomic(str(tmp_path / ".storage" / key), "{}")
    assert ("Saving file failed" in caplog.text) is logged
    (tmp_path / ".storage" / key).mkdir(parents=True)
    with pytest.raises(HomeAssistantError):
        load_json(tmp_path / ".storage" / key)
    assert ("reading failed" in caplog.text) is logged
