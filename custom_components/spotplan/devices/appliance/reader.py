"""Reads an appliance's entities."""

import math

from homeassistant.const import ATTR_TEMPERATURE, STATE_OFF, STATE_ON, UnitOfTemperature
from homeassistant.core import HomeAssistant, State

from ...common import readings
from ...common.controls import finite
from ...core.devices.appliance import ApplianceReading
from ...core.devices.belief import plausible
from .brands import find_machine
from .config import ApplianceConfig
from .plug_states import means_a_car, status_of, unknown_status

# A reading above both this power and so many times the appliance's own is a glitch.
PLAUSIBLE_W = 15_000
PLAUSIBLE_FACTOR = 3
TEMPERATURES_C = (-40, 120)
# What the entity in each field must measure.
_ENTITIES: dict[str, readings.Kind | None] = {
    **dict.fromkeys(("switch", "running_entity", "current_entity", "plugged_entity")),
    **dict.fromkeys(("home_entity", "car_plug_entity", "external_entity")),
    "limit_entity": "percent",
    "power_sensor": "power",
    "temperature_sensor": "temperature",
    "level_sensor": "percent",
}


def entities_of(config: ApplianceConfig) -> list[tuple[str, str, readings.Kind | None]]:
    """The field, the id and the quantity of each entity that is read."""
    return [(key, each, kind) for key, kind in _ENTITIES.items() if (each := getattr(config, key))]


def read_appliance(
    hass: HomeAssistant, config: ApplianceConfig, rated_w: float, shifts: int, least_w: float | None
) -> ApplianceReading:
    """`shifts` is the sign of a thermostat's move."""
    switch, shift_c = config.switch, shifts * config.shift_c
    most_w = max(PLAUSIBLE_W, PLAUSIBLE_FACTOR * rated_w)
    least_w = -most_w if least_w is None else least_w
    on = setting = shifted = machine = programme = None
    at_target = False
    temperature_c = readings.read_temperature_c(hass, config.temperature_sensor)
    if not config.thermostat:
        on = _is_on(_state(hass, switch or config.running_entity))
    elif thermostat := _state(hass, switch):
        setting = finite(thermostat.attributes.get(ATTR_TEMPERATURE))
        shifted = None if setting is None else _shifted(hass, thermostat, setting, shift_c)
        current = finite(thermostat.attributes.get("current_temperature"))
        at_target = current is not None and setting is not None and current >= setting
        if not config.temperature_sensor:
            temperature_c = readings.convert(
                current, hass.config.units.temperature_unit, "temperature"
            )
    if current_entity := _state(hass, config.current_entity):
        setting = finite(current_entity.state)
    if found := find_machine(hass, config.device):
        machine, programme = found.read(hass)
    return ApplianceReading(
        on=on,
        power_w=plausible(readings.read_power_w(hass, config.power_sensor), least_w, most_w),
        temperature_c=plausible(temperature_c, *TEMPERATURES_C),
        setting=setting,
        shifted_setting=shifted,
        mode_off=config.thermostat and _is_on(_state(hass, switch)) is False,
        at_target=at_target,
        plugged=means_a_car(hass, config, status_of(hass, config)),
        unknown_status=unknown_status(hass, config) is not None,
        level_percent=readings.read_percent(hass, config.level_sensor),
        machine=machine,
        programme=programme,
    )


def _state(hass: HomeAssistant, entity_id: str | None) -> State | None:
    state = hass.states.get(entity_id) if entity_id else None
    return state if state and state.state != "unavailable" else None


def _is_on(state: State | None) -> bool | None:
    return {STATE_ON: True, STATE_OFF: False}.get(state.state) if state else None


def _shifted(hass: HomeAssistant, thermostat: State, setting: float, shift_c: float) -> float:
    """The moved target, in the thermostat's unit, steps and range."""
    fahrenheit = hass.config.units.temperature_unit == UnitOfTemperature.FAHRENHEIT
    # Whole degrees suit every thermostat that does not name its step.
    step = finite(thermostat.attributes.get("target_temp_step")) or 1.0
    steps = max(1, round(abs(shift_c) * (1.8 if fahrenheit else 1) / step))
    target = round(setting + math.copysign(steps * step, shift_c), 2)
    low, high = (finite(thermostat.attributes.get(key)) for key in ("min_temp", "max_temp"))
    if shift_c > 0:
        return max(setting, min(target, math.inf if high is None else high))
    return min(setting, max(target, -math.inf if low is None else low))
