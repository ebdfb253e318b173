"""Settings beyond what the inverter allows, which would be planned and never delivered."""

from collections.abc import Iterator, Mapping

from homeassistant.core import HomeAssistant

from ...common import controls as entities
from ...common.readings import convert, unit_of
from ...core.scenario import Mode
from .config import CHARGE_POSITIVE, SIGNED_POWER, BatteryConfig
from .presets import Preset

LIMITS = {Mode.CHARGE: "charge_w", Mode.DISCHARGE: "discharge_w"}


def powers_beyond(hass: HomeAssistant, config: BatteryConfig) -> Iterator[tuple[Mode, float]]:
    """Each mode whose limit is too high, with the most that can be asked for."""
    for mode, key in LIMITS.items():
        top_w = _reach_w(hass, config, mode)
        if top_w is not None and getattr(config, key) > top_w:
            yield mode, top_w


def preset_most_w(
    hass: HomeAssistant, preset: Preset, roles: Mapping[str, str], key: str
) -> float | None:
    """The most that a preset's inverter takes in that field, where the preset can tell."""
    source = preset.fills.get(key, "")
    if not isinstance(source, str):
        return float(source)
    role, _, top = source.partition(".")
    if not top or role not in roles:
        return None
    # Inverters report 0 for what they do not know.
    return _top_w(hass, roles[role], preset.entities[role].unit) or None


def _reach_w(hass: HomeAssistant, config: BatteryConfig, mode: Mode) -> float | None:
    control = config.control
    if preset := config.preset:
        return preset_most_w(hass, preset, control.entities, LIMITS[mode])
    if not (number := control.number_for(mode) or control.number):
        return None
    if config.driver != SIGNED_POWER:
        return _top_w(hass, number) or None
    if (control.sign == CHARGE_POSITIVE) == (mode is Mode.CHARGE):
        return _top_w(hass, number)
    state = hass.states.get(number)
    lowest_w = convert(entities.bounds(state)[0], unit_of(hass, number), "power") if state else None
    # One that cannot go below zero has an error of its own.
    return -lowest_w if lowest_w is not None and lowest_w < 0 else None


def _top_w(hass: HomeAssistant, number: str, unit: str | None = None) -> float | None:
    state = hass.states.get(number)
    if not state or entities.is_far_above_range(state, entities.value_of(state)):
        return None
    return convert(entities.bounds(state)[1], unit_of(hass, number) or unit, "power")
