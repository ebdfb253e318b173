"""Follows what the user changes elsewhere in Home Assistant."""

from collections.abc import Mapping
from typing import Any

from homeassistant.const import EVENT_CORE_CONFIG_UPDATE
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from .const import DOMAIN
from .coordinator import SpotplanConfigEntry
from .core.home.events import SetControl


@callback
def async_follow_registries(hass: HomeAssistant, entry: SpotplanConfigEntry) -> None:
    """A renamed entity stays in use, and a disabled device is no longer controlled."""
    place = (hass.config.time_zone, hass.config.currency, hass.config.country)

    @callback
    def entity_changed(event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        if event.data["action"] == "update" and (old := event.data.get("old_entity_id")):
            _rename(hass, entry, old, event.data["entity_id"])

    async def device_changed(event: Event[dr.EventDeviceRegistryUpdatedData]) -> None:
        if event.data["action"] != "update" or "disabled_by" not in event.data["changes"]:
            return
        device = dr.async_get(hass).async_get(event.data["device_id"])
        if not device or device.disabled_by is not dr.DeviceEntryDisabler.USER:
            return
        for owner_id in (entry.entry_id, *entry.subentries):
            if (DOMAIN, owner_id) in device.identifiers:
                device_id = None if owner_id == entry.entry_id else owner_id
                await entry.runtime_data.async_request(SetControl(False, device_id))

    @callback
    def config_changed(_: Event) -> None:
        if place != (hass.config.time_zone, hass.config.currency, hass.config.country):
            hass.config_entries.async_schedule_reload(entry.entry_id)

    entry.async_on_unload(hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, entity_changed))
    entry.async_on_unload(hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, device_changed))
    entry.async_on_unload(hass.bus.async_listen(EVENT_CORE_CONFIG_UPDATE, config_changed))


def _rename(hass: HomeAssistant, entry: SpotplanConfigEntry, old: str, new: str) -> None:
    entries = hass.config_entries
    changed = [
        entries.async_update_subentry(entry, subentry, data=_replaced(subentry.data, old, new))
        for subentry in list(entry.subentries.values())
    ]
    if entries.async_update_entry(entry, data=_replaced(entry.data, old, new)) or any(changed):
        entry.runtime_data.renamed = True


def _replaced(value: Any, old: str, new: str) -> Any:
    if isinstance(value, Mapping):
        return {key: _replaced(each, old, new) for key, each in value.items()}
    if isinstance(value, list):
        return [_replaced(each, old, new) for each in value]
    return new if value == old else value
