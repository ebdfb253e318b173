"""Reads an appliance's entities."""

import math
from collections.abc import Mapping
from typing import Any

from homeassistant.const import ATTR_TEMPERATURE, STATE_OFF, STATE_ON, UnitOfTemperature
from homeassistant.core import HomeAssistant, State, split_entity_id

from ...common import readings
from ...core.devices.appliance import ApplianceReading, Kind
from .brands import find_machine

THERMOSTATS = ("water_heater", "climate")
# The states of chargers' status sensors that mean that there is no car; most others mean a car.
UNPLUGGED = frozenset(
    {
        "off", "false", "0", "a", "available", "disconnected", "idle", "no_ev_connected",
        "no_vehicle", "not_connected", "not_plugged", "not_plugged_in", "unplugged",
    }
)  # fmt: skip
NO_ANSWER = frozenset({"unavailable", "unknown", "error", "faulted", "offline", "none", ""})
# A reading above both this power and so many times the appliance's own is a glitch.
PLAUSIBLE_W = 15_000
PLAUSIBLE_FACTOR = 3
# A clamp may idle a little below zero, but a metering plug that shows -1 W is not measuring.
# Taken for idle, it would make the rest of a programme look like its start.
LEAST_PLUG_W = -0.5
TEMPERATURES_C = (-40, 120)


def is_thermostat(entity_id: str | None) -> bool:
    return entity_id is not None and split_entity_id(entity_id)[0] in THERMOSTATS


def read_appliance(
    hass: HomeAssistant, data: Mapping[str, Any], shift_c: float, rated_w: float
) -> ApplianceReading:
    """`shift_c` is how far a thermostat's target is moved, with its sign."""
    switch = data.get("switch")
    most_w = max(PLAUSIBLE_W, PLAUSIBLE_FACTOR * rated_w)
    least_w = LEAST_PLUG_W if data["kind"] == Kind.PLUG else -most_w
    on = setting = shifted = machine = programme = None
    temperature_c = readings.read_temperature_c(hass, data.get("temperature_sensor"))
    if not is_thermostat(switch):
        on = _is_on(_state(hass, switch or data.get("running_entity")))
    elif thermostat := _state(hass, switch):
        setting = _number(thermostat.attributes.get(ATTR_TEMPERATURE))
        shifted = None if setting is None else _shifted(hass, thermostat, setting, shift_c)
        if not data.get("temperature_sensor"):
            current = thermostat.attributes.get("current_temperature")
            temperature_c = readings.convert(
                current, hass.config.units.temperature_unit, "temperature"
            )
    if current_entity := _state(hass, data.get("current_entity")):
        setting = _number(current_entity.state)
    if data.get("device") and (found := find_machine(hass, data["device"])):
        machine, programme = found.read(hass)
    return ApplianceReading(
        on=on,
        power_w=_within(readings.read_power_w(hass, data.get("power_sensor")), least_w, most_w),
        temperature_c=_within(temperature_c, *TEMPERATURES_C),
        setting=setting,
        shifted_setting=shifted,
        plugged=_is_plugged(_state(hass, data.get("plugged_entity"))),
        level_percent=readings.read_percent(hass, data.get("level_sensor")),
        machine=machine,
        programme=programme,
    )


def _state(hass: HomeAssistant, entity_id: str | None) -> State | None:
    state = hass.states.get(entity_id) if entity_id else None
    return state if state and state.state != "unavailable" else None


def _is_on(state: State | None) -> bool | None:
    return {STATE_ON: True, STATE_OFF: False}.get(state.state) if state else None


def _is_plugged(state: State | None) -> bool | None:
    word = state.state.strip().lower().replace(" ", "_") if state else ""
    return None if word in NO_ANSWER else word not in UNPLUGGED


def _number(value: Any) -> float | None:
    try:
        number = float(value)
    except TypeError, ValueError:
        return None
    return number if math.isfinite(number) else None


def _within(value: float | None, low: float, high: float) -> float | None:
    return value if value is not None and low <= value <= high else None


def _shifted(hass: HomeAssistant, thermostat: State, setting: float, shift_c: float) -> float:
    """The moved target, in the thermostat's unit, steps and range."""
    fahrenheit = hass.config.units.temperature_unit == UnitOfTemperature.FAHRENHEIT
    # Whole degrees suit every thermostat that does not name its step.
    step = _number(thermostat.attributes.get("target_temp_step")) or 1.0
    steps = max(1, round(abs(shift_c) * (1.8 if fahrenheit else 1) / step))
    target = round(setting + math.copysign(steps * step, shift_c), 2)
    low, high = (_number(thermostat.attributes.get(key)) for key in ("min_temp", "max_temp"))
    if shift_c > 0:
        return max(setting, min(target, math.inf if high is None else high))
    return min(setting, max(target, -math.inf if low is None else low))
