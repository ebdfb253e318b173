"""What the presets of inverters and chargers share: their files, and finding their entities."""

import re
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.util.yaml import parse_yaml
from mashumaro.config import BaseConfig

from ..core.codec import Codec
from .controls import options_of


class Strict:
    """Makes an unknown key in a data file an error."""

    class Config(BaseConfig):
        forbid_extra_keys = True


@dataclass(frozen=True, kw_only=True)
class Wanted(Strict):
    """How to know an entity in the registry: by a pattern in its unique id, or by its key."""

    domain: str
    # What the user would look for.
    name: str
    unique_id: str | None = None
    translation_key: str | None = None
    # How far from the anchor it is sought, which is a battery's level or a charger's status: on
    # its device and that one's parent and parts, in its config entry, or in any entry.
    within: Literal["device", "entry", "integration"] = "device"
    # Of a number whose integration gives it none.
    unit: str | None = None

    def matches(self, entry: er.RegistryEntry) -> bool:
        if entry.domain != self.domain:
            return False
        if self.unique_id:
            return re.search(self.unique_id, entry.unique_id) is not None
        return entry.translation_key == self.translation_key


@dataclass(frozen=True, kw_only=True)
class PresetCall(Strict):
    """Sets the entity of a role to a value, or performs an action with data."""

    set: str | None = None
    to: Any = None
    action: str | None = None
    data: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class DevicePreset(Strict):
    name: str
    platforms: tuple[str, ...]
    # What to do if an entity or action is missing.
    needs: str
    # By role.
    entities: Mapping[str, Wanted]


def load_presets[PresetT: DevicePreset](kind: type[PresetT], folder: Path) -> dict[str, PresetT]:
    """By file name. Call it on import, which Home Assistant does off the event loop."""
    codec, files = Codec(kind), sorted(folder.glob("*.yaml"))
    return {file.stem: codec.load(parse_yaml(file.read_text(encoding="utf-8"))) for file in files}


def choose(
    hass: HomeAssistant, preset: DevicePreset, anchor: er.RegistryEntry, needed: Container[str]
) -> tuple[dict[str, er.RegistryEntry], list[str]]:
    """The entity of each role, and the names of those that are needed and not there."""
    chosen: dict[str, er.RegistryEntry] = {}
    missing = []
    for role, wanted in preset.entities.items():
        if entry := _likeliest(find(hass, preset, anchor, role), wanted, chosen):
            chosen[role] = entry
        elif role in needed:
            missing.append(f"{wanted.name} ({wanted.domain})")
    return chosen, missing


def label_of(hass: HomeAssistant, preset: DevicePreset, anchor: er.RegistryEntry) -> str:
    device = dr.async_get(hass).async_get(anchor.device_id) if anchor.device_id else None
    name = device and (device.name_by_user or device.name)
    return f"{preset.name}: {name}" if name else preset.name


def lacking(
    hass: HomeAssistant, calls: Iterable[PresetCall], entities: Mapping[str, str]
) -> Iterator[str]:
    """The actions and options that this version of the integration, or of the firmware, lacks."""
    for call in calls:
        if call.action and not hass.services.has_service(*call.action.split(".", 1)):
            yield call.action
        entity_id = entities.get(call.set or "")
        if entity_id and (options := options_of(hass, entity_id)) and call.to not in options:
            yield f"{call.to} ({entity_id})"


def find(
    hass: HomeAssistant, preset: DevicePreset, anchor: er.RegistryEntry, role: str
) -> list[er.RegistryEntry]:
    """The entities that fit a role in the anchor's device, the likeliest first."""
    if not (wanted := preset.entities.get(role)):
        return []
    devices = dr.async_get(hass)
    device = devices.async_get(anchor.device_id) if anchor.device_id else None
    near = [anchor.device_id, *(_relatives(devices, device) if device else ())]
    fitting = [each for each in entries_of(hass, preset) if wanted.matches(each)]
    nearby = sorted(
        (each for each in fitting if each.device_id in near),
        key=lambda each: (near.index(each.device_id), each.disabled, len(each.unique_id)),
    )
    further = (e for e in fitting if e.device_id not in near and _within(wanted, anchor, e))
    return nearby + sorted(further, key=lambda each: each.disabled)


def _within(wanted: Wanted, anchor: er.RegistryEntry, entry: er.RegistryEntry) -> bool:
    same_entry = entry.config_entry_id == anchor.config_entry_id
    return wanted.within == "integration" or (wanted.within == "entry" and same_entry)


def entries_of(hass: HomeAssistant, preset: DevicePreset) -> list[er.RegistryEntry]:
    return [e for e in er.async_get(hass).entities.values() if e.platform in preset.platforms]


def _likeliest(
    entries: Sequence[er.RegistryEntry], wanted: Wanted, chosen: Mapping[str, er.RegistryEntry]
) -> er.RegistryEntry | None:
    """Among other devices, one that already serves a role goes first."""
    used = {each.device_id for each in chosen.values()}
    far = wanted.within != "device"
    return min(entries, key=lambda each: far and each.device_id not in used, default=None)


def _relatives(devices: dr.DeviceRegistry, device: dr.AnyDeviceEntry) -> Iterator[str]:
    """A device's settings may be on the one that it hangs from, or on a part of its own."""
    if not isinstance(device, dr.DeviceEntry):
        yield device.parent_device_id
        return
    if device.via_device_id:
        yield device.via_device_id
    yield from (each.id for each in dr.async_entries_for_parent_device(devices, device.id))
    for each in dr.async_entries_for_config_entry(devices, device.config_entry_id):
        if each.via_device_id == device.id:
            yield each.id
