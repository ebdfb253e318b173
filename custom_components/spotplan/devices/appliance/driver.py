"""Switches appliances, starts machines, moves thermostats' targets and sets chargers' currents."""

from homeassistant.const import ATTR_ENTITY_ID
from homeassistant.core import Context, HomeAssistant

from ...common.controls import available_state
from ...common.phrases import CauseError
from ...common.scripts import script_of
from ...core.devices.appliance import ApplianceCommand
from .brands import find_machine
from .config import ApplianceConfig

# This action does nothing when it is given the current that the charger has.
_DROPS_REPEATS = "easee.set_charger_dynamic_limit"


async def async_switch_or_shift(
    hass: HomeAssistant, config: ApplianceConfig, command: ApplianceCommand
) -> None:
    assert config.switch
    if config.thermostat:
        await _async_call(hass, config.switch, "set_temperature", temperature=command.setting)
    else:
        await _async_call(hass, config.switch, "turn_on" if command.on else "turn_off")


async def async_start_or_stop(
    hass: HomeAssistant, config: ApplianceConfig, command: ApplianceCommand
) -> None:
    await _async_run(hass, config.name, config.start_action if command.on else config.stop_action)


async def async_start_machine(
    hass: HomeAssistant, config: ApplianceConfig, _: ApplianceCommand
) -> None:
    machine = find_machine(hass, config.device)
    if machine is None or machine.missing:
        raise CauseError("device_gone")
    if action := machine.brand.start_action:
        data = {"device_id": config.device}
        await hass.services.async_call(machine.platform, action, data, blocking=True)
    else:
        await _async_call(hass, machine.entries["start"].entity_id, "press")


async def async_charge(
    hass: HomeAssistant, config: ApplianceConfig, command: ApplianceCommand
) -> None:
    """The current is set before the charger is switched on, so that it never starts too high."""
    try:
        await _async_limit(hass, config, command)
    except Exception:
        # A current that cannot be put back is no reason to leave the car without any.
        if command.release:
            await _async_switch_charger(hass, config, command)
        raise
    await _async_switch_charger(hass, config, command)


async def _async_limit(
    hass: HomeAssistant, config: ApplianceConfig, command: ApplianceCommand
) -> None:
    if (current_a := _current_a(config, command)) is not None:
        if config.current_entity:
            await _async_set_current(hass, config.current_entity, current_a)
        variables = {"current_a": round(current_a), "minutes": round(config.expiry_minutes or 0)}
        if variables["minutes"] and _DROPS_REPEATS in str(config.current_action):
            # A current cannot be renewed there, so it gets no expiry. A pause can: 1 A is one too.
            if current_a:
                variables["minutes"] = 0
            else:
                pause = variables | {"current_a": 1}
                await _async_run(hass, config.name, config.current_action, **pause)
        await _async_run(hass, config.name, config.current_action, **variables)


async def _async_switch_charger(
    hass: HomeAssistant, config: ApplianceConfig, command: ApplianceCommand
) -> None:
    # Some chargers take a second "on" for a new session, or refuse it.
    wanted = "on" if command.on else "off"
    if config.switch and available_state(hass, config.switch).state != wanted:
        await _async_call(hass, config.switch, f"turn_{wanted}")
    await async_start_or_stop(hass, config, command)


def _current_a(config: ApplianceConfig, command: ApplianceCommand) -> float | None:
    """None leaves it as it is. A charger that has no other way to stop is paused with 0 A."""
    stops_otherwise = bool(config.switch or config.stop_action)
    if not command.release:
        if command.on:
            return command.current_a
        return None if stops_otherwise else 0
    if command.setting is not None or (config.current_entity and stops_otherwise):
        return command.setting
    # Its own current is not known, and it must not stay paused or limited.
    return float(config.max_current_a)


async def _async_set_current(hass: HomeAssistant, entity_id: str, current_a: float) -> None:
    state = available_state(hass, entity_id)
    low, high = state.attributes.get("min", 0), state.attributes.get("max", current_a)
    value = min(max(current_a, low), high)
    if state.state not in (f"{value:g}", str(float(value))):
        await _async_call(hass, entity_id, "set_value", value=value)


async def _async_call(hass: HomeAssistant, entity_id: str, action: str, **data: object) -> None:
    domain = available_state(hass, entity_id).domain
    await hass.services.async_call(
        domain, action, {ATTR_ENTITY_ID: entity_id, **data}, blocking=True
    )


async def _async_run(hass: HomeAssistant, name: str, actions: object, **variables: int) -> None:
    if actions:
        async with script_of(hass, name, actions) as script:
            await script.async_run(variables, Context())
