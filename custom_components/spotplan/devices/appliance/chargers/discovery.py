"""Finds, in the registries, the chargers that a preset fits."""

from collections.abc import Mapping
from dataclasses import dataclass

from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from ....common.presets import choose, entries_of, label_of, lacking
from . import CHARGERS, PHASES, STATUS


@dataclass(frozen=True, kw_only=True)
class FoundCharger:
    preset: str
    label: str
    # By role. That for the phases may be disabled, since switching them is a choice.
    entities: Mapping[str, str]
    # What is needed, and must first be enabled or is not there.
    disabled: tuple[str, ...]
    missing: tuple[str, ...]


def find_chargers(hass: HomeAssistant) -> dict[str, FoundCharger]:
    """By the entity of their status. Those that lack something come last."""
    found = {
        anchor.entity_id: _charger(hass, key, anchor)
        for key, preset in CHARGERS.items()
        for anchor in entries_of(hass, preset)
        if preset.entities[STATUS].matches(anchor)
    }
    return dict(sorted(found.items(), key=lambda item: bool(item[1].missing)))


def _charger(hass: HomeAssistant, key: str, anchor: er.RegistryEntry) -> FoundCharger:
    preset = CHARGERS[key]
    chosen, missing = choose(hass, preset, anchor, preset.needed)
    chosen[STATUS] = anchor
    entities = {r: e.entity_id for r, e in chosen.items() if r == PHASES or not e.disabled}
    actions = (call for call in preset.current if call.action)
    missing += sorted(set(lacking(hass, (*preset.start, *preset.stop, *actions), entities)))
    return FoundCharger(
        preset=key,
        label=label_of(hass, preset, anchor),
        entities=entities,
        disabled=tuple(e.entity_id for r, e in chosen.items() if e.disabled and r in preset.needed),
        missing=tuple(missing),
    )
