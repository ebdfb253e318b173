"""Sets a target, a curve's offset, a switch or an SG Ready state."""

from homeassistant.components.climate.const import HVACMode
from homeassistant.const import ATTR_ENTITY_ID, ATTR_TEMPERATURE, STATE_OFF, STATE_ON
from homeassistant.core import HomeAssistant

from ...common.controls import NUMBERS, async_call, async_write, available_state, within_range
from ...core.devices.heat.dial import ON
from . import thermostat
from .config import HeatConfig
from .sg_ready import CONTACTS


async def async_set(
    hass: HomeAssistant, config: HeatConfig, value: float, *, to_schedule: bool = False
) -> None:
    state = available_state(hass, config.commanded[0])
    match config.way:
        case "target" if to_schedule:
            await _async_set_mode(hass, state.entity_id, HVACMode.AUTO)
        case "target":
            await _async_set_target(hass, state.entity_id, value)
        case "offset":
            await async_write(hass, state, within_range(state, value))
        case "switch":
            await async_write(hass, state, STATE_ON if value == ON else STATE_OFF)
        case "sg_ready" if config.sg_ready_second:
            await _async_set_contacts(hass, config.commanded, value)
        case "sg_ready":
            await async_write(hass, state, config.sg_options[value])


async def _async_set_target(hass: HomeAssistant, entity_id: str, value_c: float) -> None:
    state = available_state(hass, entity_id)
    target = thermostat.native_target(hass, state, value_c)
    if state.domain in NUMBERS:
        await async_write(hass, state, target)
        return
    data = {ATTR_ENTITY_ID: entity_id, ATTR_TEMPERATURE: target}
    await async_call(hass, f"{state.domain}.set_temperature", data)
    # Some take a new target for a wish to be on. This one was only getting its own back.
    was_off = state.domain == "climate" and state.state == HVACMode.OFF
    if was_off and available_state(hass, entity_id).state != HVACMode.OFF:
        await _async_set_mode(hass, entity_id, HVACMode.OFF)


async def _async_set_mode(hass: HomeAssistant, entity_id: str, mode: HVACMode) -> None:
    await async_call(hass, "climate.set_hvac_mode", {ATTR_ENTITY_ID: entity_id, "hvac_mode": mode})


async def _async_set_contacts(hass: HomeAssistant, contacts: tuple[str, ...], value: float) -> None:
    """No passing state blocks the pump or orders it on: the first opens first, and closes last."""
    steps = list(zip(contacts, CONTACTS[value], strict=True))
    for entity_id, wanted in steps if steps[0][1] == STATE_OFF else reversed(steps):
        await async_write(hass, available_state(hass, entity_id), wanted)
