"""Finds, in the registries, the inverters that a preset fits and the entities that it needs."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from ....common.controls import finite, options_of
from . import DIRECTION, LEVEL, POWER, PRESETS, Preset, Wanted


@dataclass(frozen=True, kw_only=True)
class Inverter:
    preset: str
    label: str
    # By role: the entities that can be used, and those that the user must first enable.
    entities: Mapping[str, str]
    disabled: tuple[str, ...]
    # Disabled sensors that the form would be filled in from.
    helpful: tuple[str, ...]
    # The names of the entities, options and actions that are needed and not there.
    missing: tuple[str, ...]


def find_inverters(hass: HomeAssistant) -> dict[str, Inverter]:
    """By the id of the battery's device, or by the preset's for entities that have no device.

    A further preset for the same device has both. Those that lack something come last.
    """
    found: dict[str, Inverter] = {}
    for key, preset in PRESETS.items():
        for anchor in _anchors(preset, _entries(hass, preset)):
            if preset.marker and not find(hass, preset, anchor, preset.marker):
                continue
            name = anchor.device_id or key
            found[f"{name}_{key}" if name in found else name] = _inverter(hass, key, anchor)
    return dict(sorted(found.items(), key=lambda item: bool(item[1].missing)))


def find(
    hass: HomeAssistant, preset: Preset, anchor: er.RegistryEntry, role: str
) -> list[er.RegistryEntry]:
    """The entities that fit a role in the anchor's inverter, the likeliest first."""
    if not (wanted := preset.entities.get(role)):
        return []
    devices = dr.async_get(hass)
    device = devices.async_get(anchor.device_id) if anchor.device_id else None
    near = [anchor.device_id, *(_relatives(devices, device) if device else ())]
    fitting = [each for each in _entries(hass, preset) if wanted.matches(each)]
    nearby = sorted(
        (each for each in fitting if each.device_id in near),
        key=lambda each: (near.index(each.device_id), each.disabled, len(each.unique_id)),
    )
    further = (e for e in fitting if e.device_id not in near and _within(wanted, anchor, e))
    return nearby + sorted(further, key=lambda each: each.disabled)


def _within(wanted: Wanted, anchor: er.RegistryEntry, entry: er.RegistryEntry) -> bool:
    same_entry = entry.config_entry_id == anchor.config_entry_id
    return wanted.within == "integration" or (wanted.within == "entry" and same_entry)


def _entries(hass: HomeAssistant, preset: Preset) -> list[er.RegistryEntry]:
    return [e for e in er.async_get(hass).entities.values() if e.platform in preset.platforms]


def _anchors(preset: Preset, entries: list[er.RegistryEntry]) -> list[er.RegistryEntry]:
    """The level sensors; without any, one entity, so that the user is told what is missing."""
    levels = [each for each in entries if preset.entities[LEVEL].matches(each)]
    if levels:
        return levels
    known = [e for e in entries if any(wanted.matches(e) for wanted in preset.entities.values())]
    # A preset for entities without a device shares its platforms with unrelated ones.
    return (known or ([] if len(preset.platforms) > 1 else entries))[:1]


def _inverter(hass: HomeAssistant, key: str, anchor: er.RegistryEntry) -> Inverter:
    preset = PRESETS[key]
    needed = {LEVEL, *preset.recipe.roles, *preset.requires} - set(preset.recipe.optional)
    chosen: dict[str, er.RegistryEntry] = {}
    missing = []
    for role, wanted in preset.entities.items():
        if entry := _likeliest(find(hass, preset, anchor, role), wanted, chosen):
            chosen[role] = entry
        elif role in needed:
            missing.append(f"{wanted.name} ({wanted.domain})")
    entities = {role: each.entity_id for role, each in chosen.items() if not each.disabled}
    disabled = {role: each.entity_id for role, each in chosen.items() if each.disabled}
    helpful = {POWER, DIRECTION, *(str(each).partition(".")[0] for each in preset.fills.values())}
    device = dr.async_get(hass).async_get(anchor.device_id) if anchor.device_id else None
    name = device and (device.name_by_user or device.name)
    return Inverter(
        preset=key,
        label=f"{preset.name}: {name}" if name else preset.name,
        entities=entities,
        disabled=tuple(each for role, each in disabled.items() if role in needed),
        helpful=tuple(each for role, each in disabled.items() if role in helpful),
        missing=(*missing, *sorted(set(_lacking(hass, preset, entities)))),
    )


def _likeliest(
    entries: Sequence[er.RegistryEntry], wanted: Wanted, chosen: Mapping[str, er.RegistryEntry]
) -> er.RegistryEntry | None:
    """Among other devices, one that already serves a role goes first."""
    used = {each.device_id for each in chosen.values()}
    far = wanted.within != "device"
    return min(entries, key=lambda each: far and each.device_id not in used, default=None)


def _lacking(hass: HomeAssistant, preset: Preset, entities: Mapping[str, str]) -> Iterator[str]:
    """What this version of the integration, or of the firmware, does not have."""
    for call in preset.recipe.calls:
        if call.action and not hass.services.has_service(*call.action.split(".", 1)):
            yield call.action
        entity_id = entities.get(call.set or "")
        if entity_id and (options := options_of(hass, entity_id)) and call.to not in options:
            yield f"{call.to} ({entity_id})"
    for role, value in preset.requires.items():
        state = hass.states.get(entities[role]) if role in entities else None
        if state and finite(state.state) != value:
            yield preset.entities[role].name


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
