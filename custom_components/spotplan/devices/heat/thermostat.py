"""A climate or water heater entity in Spotplan's terms, which are degrees Celsius."""

import math
from typing import Literal

from homeassistant.components.climate.const import HVACAction, HVACMode
from homeassistant.const import (
    ATTR_TEMPERATURE,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
    UnitOfTemperature,
)
from homeassistant.core import HomeAssistant, State, split_entity_id
from homeassistant.util.unit_conversion import TemperatureConverter

from ...common import readings
from ...common.controls import NUMBERS, bounds, finite
from ...core.devices.heat.dial import Dial

THERMOSTATS = ("climate", "water_heater")
_IDLE_MODES = (HVACMode.OFF, HVACMode.DRY, HVACMode.FAN_ONLY)
_RUNNING = (HVACAction.HEATING, HVACAction.COOLING, HVACAction.PREHEATING, HVACAction.DEFROSTING)
# ViCare's programme shows as a preset only where Home Assistant has a word for it.
_PROGRAMMES = ("active_vicare_program", "preset_mode")


def unit_of(hass: HomeAssistant, state: State) -> str:
    """A thermostat shows the home's unit, and a number its own."""
    own = readings.unit_of(hass, state.entity_id) if _is_number(state) else None
    return (
        own
        if own and own in TemperatureConverter.VALID_UNITS
        else hass.config.units.temperature_unit
    )


def target_c(hass: HomeAssistant, state: State) -> float | None:
    shown = state.state if _is_number(state) else state.attributes.get(ATTR_TEMPERATURE)
    return readings.convert(shown, unit_of(hass, state), "temperature")


def current_c(hass: HomeAssistant, state: State) -> float | None:
    shown = state.attributes.get("current_temperature")
    return readings.convert(shown, unit_of(hass, state), "temperature")


def mode_of(state: State) -> Literal["heat", "cool", "off"] | None:
    """In a mode that does either, only what it is doing tells."""
    if state.state in (STATE_UNAVAILABLE, STATE_UNKNOWN):
        return None
    if state.state in _IDLE_MODES:
        return "off"
    if state.state in (HVACMode.AUTO, HVACMode.HEAT_COOL):
        action = state.attributes.get("hvac_action")
        if action == HVACAction.COOLING:
            return "cool"
        if action not in _RUNNING and HVACMode.COOL in state.attributes.get("hvac_modes", ()):
            return None
    return "cool" if state.state == HVACMode.COOL else "heat"


def is_running(state: State) -> bool | None:
    action = state.attributes.get("hvac_action")
    return None if action is None else action in _RUNNING


def target_dial(hass: HomeAssistant, state: State) -> Dial:
    unit = unit_of(hass, state)
    low, high = (TemperatureConverter.convert(each, unit, "°C") for each in _range(state))
    programme = next((state.attributes[key] for key in _PROGRAMMES if key in state.attributes), "")
    value = target_c(hass, state)
    return Dial(
        value=None if value is None else round(value, 3),
        step=_step(state) / (1.8 if unit == UnitOfTemperature.FAHRENHEIT else 1),
        lowest=low,
        highest=high,
        programme=f"{state.state}/{programme}" if state.domain in THERMOSTATS else None,
        on_schedule=state.domain == "climate" and state.state == HVACMode.AUTO,
    )


def native_target(hass: HomeAssistant, state: State, value_c: float) -> float:
    """In the entity's unit and range. The controller has put it on the entity's steps."""
    low, high = _range(state)
    value = TemperatureConverter.convert(value_c, UnitOfTemperature.CELSIUS, unit_of(hass, state))
    return min(high, max(low, round(value, 2)))


def _is_number(state: State) -> bool:
    """By its id: the recorder's states have no domain."""
    return split_entity_id(state.entity_id)[0] in NUMBERS


def _range(state: State) -> tuple[float, float]:
    if _is_number(state):
        return bounds(state)
    low, high = (finite(state.attributes.get(key)) for key in ("min_temp", "max_temp"))
    return -math.inf if low is None else low, math.inf if high is None else high


def _step(state: State) -> float:
    """Whole degrees suit every thermostat that does not name its step."""
    key = "step" if _is_number(state) else "target_temp_step"
    return abs(finite(state.attributes.get(key)) or 1.0)
