"""Finds, in the registries, the inverters that a preset fits and the entities that it needs."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from ....common.controls import finite
from ....common.presets import choose, entries_of, find, label_of, lacking
from . import DIRECTION, LEVEL, POWER, PRESETS, Preset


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
        for anchor in _anchors(preset, entries_of(hass, preset)):
            if preset.marker and not find(hass, preset, anchor, preset.marker):
                continue
            name = anchor.device_id or key
            found[f"{name}_{key}" if name in found else name] = _inverter(hass, key, anchor)
    return dict(sorted(found.items(), key=lambda item: bool(item[1].missing)))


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
    chosen, missing = choose(hass, preset, anchor, needed)
    entities = {role: each.entity_id for role, each in chosen.items() if not each.disabled}
    disabled = {role: each.entity_id for role, each in chosen.items() if each.disabled}
    helpful = {POWER, DIRECTION, *(str(each).partition(".")[0] for each in preset.fills.values())}
    return Inverter(
        preset=key,
        label=label_of(hass, preset, anchor),
        entities=entities,
        disabled=tuple(each for role, each in disabled.items() if role in needed),
        helpful=tuple(each for role, each in disabled.items() if role in helpful),
        missing=(*missing, *sorted(set(_lacking(hass, preset, entities)))),
    )


def _lacking(hass: HomeAssistant, preset: Preset, entities: Mapping[str, str]) -> Iterator[str]:
    """What this version of the integration, or of the firmware, does not have."""
    yield from lacking(hass, preset.recipe.calls, entities)
    for role, value in preset.requires.items():
        state = hass.states.get(entities[role]) if role in entities else None
        if state and finite(state.state) != value:
            yield preset.entities[role].name
