"""The entities that Spotplan already has or commands, in any home, each with its use."""

from collections.abc import Iterable, Iterator

from homeassistant.config_entries import ConfigSubentry
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN, SUBENTRY_BATTERY
from ..devices.battery.suggestions import driven_entities
from ..devices.export_limit.link import curtailment_entity

APPLIANCE_KEYS = ("switch", "current_entity")


def subentries(hass: HomeAssistant, kind: str) -> Iterator[ConfigSubentry]:
    for entry in hass.config_entries.async_entries(DOMAIN):
        yield from entry.get_subentries_of_type(kind)


def commanded(hass: HomeAssistant, but: str | None) -> dict[str, str]:
    """Without those of one owner: a device's subentry, or a home for its curtailment entity."""
    found: dict[str, str] = {}
    registry = er.async_get(hass)
    for entry in hass.config_entries.async_entries(DOMAIN):
        for own in er.async_entries_for_config_entry(registry, entry.entry_id):
            found[own.entity_id] = entry.title
        if entry.entry_id != but and (entity_id := curtailment_entity(entry)):
            found[entity_id] = entry.title
        for device in entry.subentries.values():
            if device.subentry_id != but:
                found |= dict.fromkeys(_commanded_by(device), device.title)
    return found


def _commanded_by(device: ConfigSubentry) -> Iterable[str]:
    if device.subentry_type == SUBENTRY_BATTERY:
        return driven_entities(device.data)
    return (device.data[key] for key in APPLIANCE_KEYS if device.data.get(key))
