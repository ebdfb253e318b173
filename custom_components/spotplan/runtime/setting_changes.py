"""Checks a change of one stored setting of a device, as its entity asks for it."""

from collections.abc import Mapping
from itertools import chain
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError

from ..common.descriptions import Setting
from ..common.phrases import own_text
from ..const import DOMAIN
from ..devices.api import Device, DevicePlatform


def with_setting(
    hass: HomeAssistant,
    entry: ConfigEntry,
    platform: DevicePlatform[Any],
    device_id: str,
    stored: str,
    value: object,
) -> dict[str, Any]:
    """The new data. Refuses what the form would, but for faults that other fields had already."""
    device, path = entry.subentries[device_id], stored.split(".")
    data = _with_value(device.data, path, value)
    before, after = (
        list(platform.faults(hass, entry, platform.config(device.title, each)))
        for each in (device.data, data)
    )
    for field, error, placeholders in (w for w in after if w.field == path[-1] or w not in before):
        text = own_text(hass, f"config_subentries.{platform.subentry_type}.error.{error}") or field
        raise ServiceValidationError(
            translation_domain=DOMAIN,
            translation_key="setting_refused",
            translation_placeholders={"name": device.title, "cause": text.format_map(placeholders)},
        )
    return data


def without_settings(device: Device) -> Mapping[str, Any]:
    """Its stored data, with the fields that are entities left empty."""
    data = device.stored.data
    for each in chain(*device.platform.entities(device.link.settings).values()):
        if isinstance(each, Setting):
            data = _with_value(data, each.stored.split("."), None)
    return data


def _with_value(data: Mapping[str, Any], path: list[str], value: object) -> dict[str, Any]:
    key, *within = path
    return {**data, key: _with_value(data.get(key) or {}, within, value) if within else value}
