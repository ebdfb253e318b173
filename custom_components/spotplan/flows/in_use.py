"""The entities that Spotplan already commands, in any home, each with what it is used for."""

from collections.abc import Iterator

from homeassistant.config_entries import ConfigSubentry
from homeassistant.core import HomeAssistant

from ..const import DOMAIN, SUBENTRY_APPLIANCE, SUBENTRY_BATTERY
from ..links.curtailment import curtailment_entity
from .battery_suggestions import driven_entities

APPLIANCE_KEYS = ("switch", "current_entity")


def subentries(hass: HomeAssistant, kind: str) -> Iterator[ConfigSubentry]:
    for entry in hass.config_entries.async_entries(DOMAIN):
        yield from entry.get_subentries_of_type(kind)


def by_appliances(hass: HomeAssistant) -> dict[str, str]:
    return {
        each.data[key]: each.title
        for each in subentries(hass, SUBENTRY_APPLIANCE)
        for key in APPLIANCE_KEYS
        if each.data.get(key)
    }


def by_batteries(hass: HomeAssistant) -> dict[str, str]:
    return {
        entity_id: each.title
        for each in subentries(hass, SUBENTRY_BATTERY)
        for entity_id in driven_entities(each.data)
    }


def by_curtailment(hass: HomeAssistant) -> dict[str, str]:
    return {
        entity_id: entry.title
        for entry in hass.config_entries.async_entries(DOMAIN)
        if (entity_id := curtailment_entity(entry))
    }
