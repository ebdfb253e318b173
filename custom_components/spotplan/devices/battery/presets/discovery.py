"""Finds, in the registries, the inverters that a preset fits and the entities that it needs."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from . import PRESETS, Preset

LEVEL = "level"
POWER = "power"


@dataclass(frozen=True, kw_only=True)
class Inverter:
    preset: str
    label: str
    # By role: the entities that can be used, and those that the user must first enable.
    entities: Mapping[str, str]
    disabled: tuple[str, ...]
    # The names of the entities and actions that are needed and not there.
    missing: tuple[str, ...]


def find_inverters(hass: HomeAssistant) -> dict[str, Inverter]:
    """By the id of the battery's device, or by the preset's for entities that have no device."""
    everything = list(er.async_get(hass).entities.values())
    found = {}
    for key, preset in PRESETS.items():
        entries = [each for each in everything if each.platform in preset.platforms]
        for anchor in _anchors(preset, entries):
            found[anchor.device_id or key] = _inverter(hass, key, anchor, entries)
    return found


def _anchors(preset: Preset, entries: list[er.RegistryEntry]) -> list[er.RegistryEntry]:
    """The level sensors; without any, one entity, so that the user is told what is missing."""
    levels = [each for each in entries if preset.entities[LEVEL].matches(each)]
    if levels:
        return levels
    known = [e for e in entries if any(wanted.matches(e) for wanted in preset.entities.values())]
    # A preset for entities without a device shares its platforms with unrelated ones.
    return (known or ([] if len(preset.platforms) > 1 else entries))[:1]


def _inverter(
    hass: HomeAssistant, key: str, anchor: er.RegistryEntry, entries: list[er.RegistryEntry]
) -> Inverter:
    preset = PRESETS[key]
    devices = dr.async_get(hass)
    device = devices.async_get(anchor.device_id) if anchor.device_id else None
    near = [anchor.device_id, *(_relatives(devices, device) if device else ())]
    nearby = sorted(
        (each for each in entries if each.device_id in near),
        key=lambda each: (near.index(each.device_id), each.disabled, len(each.unique_id)),
    )
    needed = {LEVEL, *preset.recipe.roles} - set(preset.recipe.optional)
    entities, disabled, missing = {}, [], []
    for role, wanted in preset.entities.items():
        entry = next((each for each in nearby if wanted.matches(each)), None)
        if entry and not entry.disabled:
            entities[role] = entry.entity_id
        elif entry and role in needed:
            disabled.append(entry.entity_id)
        elif role in needed:
            missing.append(f"{wanted.name} ({wanted.domain})")
    actions = {call.action for calls in preset.recipe.modes.values() for call in calls}
    missing += sorted(a for a in actions if a and not hass.services.has_service(*a.split(".", 1)))
    name = device and (device.name_by_user or device.name)
    return Inverter(
        preset=key,
        label=f"{preset.name}: {name}" if name else preset.name,
        entities=entities,
        disabled=tuple(disabled),
        missing=tuple(missing),
    )


def _relatives(devices: dr.DeviceRegistry, device: dr.AnyDeviceEntry) -> Iterator[str]:
    """A battery's settings may be on the inverter that it hangs from, or on a part of its own."""
    if not isinstance(device, dr.DeviceEntry):
        yield device.parent_device_id
        return
    if device.via_device_id:
        yield device.via_device_id
    yield from (each.id for each in dr.async_entries_for_parent_device(devices, device.id))
    for each in dr.async_entries_for_config_entry(devices, device.config_entry_id):
        if each.via_device_id == device.id:
            yield each.id
