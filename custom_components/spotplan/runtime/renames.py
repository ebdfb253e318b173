"""Follows what the user changes elsewhere in Home Assistant."""

from collections.abc import Mapping
from contextlib import suppress
from itertools import chain, count
from typing import Any

from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import EVENT_CORE_CONFIG_UPDATE
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..common.entry_settings import parts_of, settings_of
from ..const import DOMAIN, SIGNAL_RECONFIGURED
from ..core.home.events import SetControl
from .coordinator import SpotplanConfigEntry, SpotplanCoordinator
from .links import HomeLinks
from .reload import async_note_rename


@callback
def async_follow_renames(hass: HomeAssistant) -> None:
    """A renamed entity stays in use, also in a home that is disabled or being reloaded."""

    @callback
    def entity_changed(event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        if event.data["action"] == "update" and (old := event.data.get("old_entity_id")):
            for entry in hass.config_entries.async_entries(DOMAIN):
                _rename(hass, entry, old, event.data["entity_id"])

    hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, entity_changed)


@callback
def async_follow_registries(hass: HomeAssistant, coordinator: SpotplanCoordinator) -> None:
    """A disabled device is no longer controlled, and a new name, zone or currency is taken up."""
    entry = coordinator.config_entry
    place = (hass.config.time_zone, hass.config.currency, hass.config.country)

    async def device_changed(event: Event[dr.EventDeviceRegistryUpdatedData]) -> None:
        if event.data["action"] == "update" and "disabled_by" in event.data["changes"]:
            await async_release_disabled(hass, coordinator)
        if event.data["action"] == "update" and "name_by_user" in event.data["changes"]:
            match_names()

    @callback
    def config_changed(_: Event) -> None:
        if place != (hass.config.time_zone, hass.config.currency, hass.config.country):
            hass.config_entries.async_schedule_reload(entry.entry_id)

    @callback
    def match_names() -> None:
        _match_names(hass, entry)

    reconfigured = SIGNAL_RECONFIGURED.format(entry.entry_id)
    entry.async_on_unload(async_dispatcher_connect(hass, reconfigured, match_names))
    match_names()
    entry.async_on_unload(hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, device_changed))
    entry.async_on_unload(hass.bus.async_listen(EVENT_CORE_CONFIG_UPDATE, config_changed))


async def async_release_disabled(hass: HomeAssistant, coordinator: SpotplanCoordinator) -> None:
    """Turns off the control switch of each device that the user has disabled."""
    entry_id = coordinator.config_entry.entry_id
    disabled = {
        identifier
        for device in dr.async_entries_for_config_entry(dr.async_get(hass), entry_id)
        if device.disabled_by is dr.DeviceEntryDisabler.USER
        for _, identifier in device.identifiers
    }
    # A home that is not running does this when it starts.
    with suppress(HomeAssistantError):
        if entry_id in disabled and coordinator.data.control:
            await coordinator.async_request(SetControl(False))
        for device_id in coordinator.links.home.device_ids:
            if device_id in disabled and device_id not in coordinator.data.devices_off:
                await coordinator.async_request(SetControl(False, device_id))


def _match_names(hass: HomeAssistant, entry: SpotplanConfigEntry) -> None:
    """A home or device has one name, whether it was given in its form or on its device's page."""
    devices, entries = dr.async_get(hass), hass.config_entries
    for device in dr.async_entries_for_config_entry(devices, entry.entry_id):
        for _, owner_id in device.identifiers:
            given = _free_name(entry, owner_id, (device.name_by_user or "").strip())
            if subentry := entry.subentries.get(owner_id):
                entries.async_update_subentry(entry, subentry, title=given or subentry.title)
            elif owner_id == entry.entry_id:
                entries.async_update_entry(entry, title=given or entry.title)
            else:
                continue
            devices.async_update_device(
                device.id, name=(subentry or entry).title, name_by_user=None
            )


def _free_name(entry: SpotplanConfigEntry, owner_id: str, name: str) -> str:
    """A device's page cannot refuse a name that is taken, so that gets a number."""
    taken = {each.title.casefold() for key, each in entry.subentries.items() if key != owner_id}
    choices = chain([name], (f"{name} {number}" for number in count(2)))
    return next(each for each in choices if each.casefold() not in taken)


def _rename(hass: HomeAssistant, entry: SpotplanConfigEntry, old: str, new: str) -> None:
    settings = (settings_of(entry), *(each.data for each in entry.subentries.values()))
    is_newer = entry.state is ConfigEntryState.MIGRATION_ERROR
    if is_newer or all(_replaced(data, old, new) == data for data in settings):
        return
    entries, before = hass.config_entries, HomeLinks(hass, entry)
    for subentry in list(entry.subentries.values()):
        entries.async_update_subentry(entry, subentry, data=_replaced(subentry.data, old, new))
    entries.async_update_entry(entry, **parts_of(_replaced(settings_of(entry), old, new)))
    async_note_rename(hass, entry.entry_id, before, HomeLinks(hass, entry))


def _replaced(value: Any, old: str, new: str) -> Any:
    if isinstance(value, Mapping):
        return {key: _replaced(each, old, new) for key, each in value.items()}
    if isinstance(value, list):
        return [_replaced(each, old, new) for each in value]
    return new if value == old else value
