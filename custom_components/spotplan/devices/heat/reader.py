"""Reads a room's or a tank's entities."""

from homeassistant.const import STATE_OFF, STATE_ON, STATE_UNAVAILABLE
from homeassistant.core import HomeAssistant, State

from ...common import readings
from ...common.controls import bounds, finite
from ...common.device_checks import UsedEntities
from ...core.devices.heat.dial import OFF, ON, Dial
from ...core.devices.heat.messages import HeatReading
from . import thermostat
from .config import HeatConfig
from .sg_ready import CONTACTS

# What the entity in each field must measure.
_ENTITIES: dict[str, readings.Kind | None] = {
    **dict.fromkeys(("switch", "offset_entity", "sg_ready", "sg_ready_second")),
    "power_sensor": "power",
    "temperature_sensor": "temperature",
}


def entities_of(config: HeatConfig) -> UsedEntities:
    return [(key, each, kind) for key, kind in _ENTITIES.items() if (each := getattr(config, key))]


def read_heat(hass: HomeAssistant, config: HeatConfig) -> HeatReading:
    keeper = _state(hass, config.thermostat)
    own_c = thermostat.current_c(hass, keeper) if keeper else None
    sensor = config.temperature_sensor
    return HeatReading(
        dial=read_dial(hass, config),
        temperature_c=readings.read_temperature_c(hass, sensor) if sensor else own_c,
        thermostat_c=own_c if sensor else None,
        target_c=thermostat.target_c(hass, keeper) if keeper else None,
        mode=thermostat.mode_of(keeper) if keeper else None if config.thermostat else "heat",
        running=thermostat.is_running(keeper) if keeper else None,
        power_w=readings.read_power_w(hass, config.power_sensor),
    )


def read_dial(hass: HomeAssistant, config: HeatConfig) -> Dial:
    states = [state for each in config.commanded if (state := _state(hass, each))]
    if not states or len(states) < len(config.commanded):
        return Dial(available=False)
    state, shown = states[0], tuple(each.state for each in states)
    match config.way:
        case "target":
            return thermostat.target_dial(hass, state)
        case "offset":
            step, (low, high) = abs(finite(state.attributes.get("step")) or 1.0), bounds(state)
            return Dial(value=finite(state.state), step=step, lowest=low, highest=high)
        case "switch":
            return Dial(value={STATE_ON: ON, STATE_OFF: OFF}.get(state.state))
        case "sg_ready":
            options = {value: (option,) for value, option in config.sg_options.items()}
            table = CONTACTS if config.sg_ready_second else options
            return Dial(value=next((key for key, each in table.items() if each == shown), None))


def _state(hass: HomeAssistant, entity_id: str | None) -> State | None:
    state = hass.states.get(entity_id) if entity_id else None
    return state if state and state.state != STATE_UNAVAILABLE else None
