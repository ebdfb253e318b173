"""What was taken from a device is given back, also if it is out of reach when it leaves."""

import asyncio

import pytest
from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import issue_registry as ir

from custom_components.spotplan.core.home.events import SetControl
from custom_components.spotplan.runtime.leftovers import async_get_leftovers
from tests.house import settings
from tests.house.export_limit import add_export_limit

from .test_reconfigure import add, edit, edit_grid


class Outage:
    """The house's inverter refuses commands, and these plugs are unavailable."""

    def __init__(self, house, *plugs):
        self.house, self.plugs, self.real = house, plugs, house.inverter.command
        house.inverter.command = self._refuse
        self._set_available(False)

    def _refuse(self, *args):
        raise HomeAssistantError("offline")

    def _set_available(self, available):
        for plug in self.plugs:
            plug._attr_available = available
            plug.async_write_ha_state()

    async def end(self):
        self.house.inverter.command = self.real
        self._set_available(True)
        await self.house.live(minutes=20)


async def delete_devices(house):
    for each in ("dishwasher", "battery"):
        house.hass.config_entries.async_remove_subentry(house.entry, each)


async def rewire_devices(house):
    edit(house, "dishwasher", switch="switch.limit_plug")
    edit(house, "battery", driver="advice")


async def delete_devices_while_not_loaded(house):
    await house.hass.config_entries.async_unload("home")
    await delete_devices(house)
    await house.set_up(control=False)


async def disable_home(house):
    await house.hass.config_entries.async_set_disabled_by("home", ConfigEntryDisabler.USER)


async def delete_home(house):
    await house.hass.config_entries.async_remove("home")


def told(house):
    issues = ir.async_get(house.hass).issues.values()
    return {
        each.translation_placeholders["name"]: each
        for each in issues
        if each.translation_key == "not_given_back"
    }


@pytest.mark.parametrize("restart", [False, True])
@pytest.mark.parametrize(
    "leave",
    [delete_devices, rewire_devices, delete_devices_while_not_loaded, disable_home, delete_home],
)
async def test_it_is_retried_and_reported_until_the_device_is_back(
    busy, leave, restart, hass_storage
):
    outage = Outage(busy, busy.dishwasher)
    await leave(busy)
    await busy.settle()
    await busy.live(hours=1)
    assert (busy.dishwasher.is_on, busy.inverter.mode) == (False, "charge")
    assert told(busy).keys() == {"Dishwasher", "Battery"}
    if restart:
        leftovers = async_get_leftovers(busy.hass)
        leftovers._all.clear()
        await leftovers.async_load()
    await outage.end()
    assert (busy.dishwasher.is_on, busy.inverter.mode) == (True, "auto")
    assert not told(busy)
    assert not [key for key in hass_storage if not key.startswith("spotplan.home.")]


async def test_so_is_an_export_limit(house):
    limit = await add_export_limit(house)
    outage = Outage(house, limit)
    edit_grid(house, curtailment={})
    await house.settle()
    await house.live(minutes=10)
    assert (limit.is_on, [*told(house)]) == (True, ["Spotplan"])
    await outage.end()
    assert (limit.is_on, told(house)) == (False, {})


async def test_a_device_that_takes_its_settings_back_at_once_raises_no_issue(busy):
    changes = []
    busy.hass.bus.async_listen(ir.EVENT_REPAIRS_ISSUE_REGISTRY_UPDATED, changes.append)
    writes = busy.inverter.writes
    await delete_devices(busy)
    await busy.settle()
    await busy.live(minutes=20)
    assert (busy.dishwasher.is_on, busy.inverter.writes) == (True, writes + 1)
    assert not [each for each in changes if each.data["issue_id"].startswith("leftovers")]


async def test_ignoring_the_issue_ends_the_tries(busy):
    outage = Outage(busy, busy.dishwasher)
    await delete_devices(busy)
    await busy.settle()
    await busy.live(minutes=10)
    ir.async_ignore_issue(busy.hass, "spotplan", told(busy)["Dishwasher"].issue_id, True)
    await outage.end()
    assert (busy.dishwasher.is_on, busy.inverter.mode, told(busy)) == (False, "auto", {})


async def test_a_device_that_is_added_again_takes_over_what_is_owed(busy):
    outage = Outage(busy)
    await delete_devices(busy)
    await busy.settle()
    assert [*told(busy)] == ["Battery"]
    add(busy, "battery", "Again", settings.BATTERY)
    await busy.settle()
    await busy.live(minutes=20)
    assert (told(busy), "battery_not_released" in busy.issues()) == ({}, True)
    await outage.end()
    assert (busy.inverter.mode, busy.issues()) == ("auto", set())


@pytest.mark.parametrize("by", ["control", "shutdown"])
async def test_a_give_back_that_hangs_holds_up_nothing_else(busy, by, monkeypatch):
    arrived, go_on = asyncio.Event(), asyncio.Event()

    async def hang(**options):
        arrived.set()
        await go_on.wait()

    monkeypatch.setattr(busy.dishwasher, "async_turn_on", hang)
    busy.hass.config_entries.async_remove_subentry(busy.entry, "dishwasher")
    await arrived.wait()
    home = busy.entry.runtime_data
    await (home.async_stop() if by == "shutdown" else home.async_request(SetControl(False)))
    assert busy.inverter.mode == "auto"
    go_on.set()
    await busy.settle()
