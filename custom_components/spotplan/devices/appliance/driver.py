"""Switches appliances, moves thermostats' targets and sets chargers' currents."""

from collections.abc import Mapping
from typing import Any

from homeassistant.const import ATTR_ENTITY_ID, ATTR_TEMPERATURE
from homeassistant.core import Context, HomeAssistant, split_entity_id

from ...common.controls import available_state
from ...common.scripts import async_make_script
from ...core.devices.appliance import ApplianceCommand


async def async_call(hass: HomeAssistant, entity_id: str, action: str, **data: Any) -> None:
    available_state(hass, entity_id)
    await hass.services.async_call(
        split_entity_id(entity_id)[0], action, {ATTR_ENTITY_ID: entity_id, **data}, blocking=True
    )


async def async_switch(hass: HomeAssistant, entity_id: str, command: ApplianceCommand) -> None:
    await async_call(hass, entity_id, "turn_on" if command.on else "turn_off")


async def async_set_target(hass: HomeAssistant, entity_id: str, command: ApplianceCommand) -> None:
    await async_call(hass, entity_id, "set_temperature", **{ATTR_TEMPERATURE: command.setting})


async def async_run_actions(hass: HomeAssistant, name: str, actions: Any, **variables: Any) -> None:
    if not actions:
        return
    script = await async_make_script(hass, name, actions)
    try:
        await script.async_run(variables, Context())
    finally:
        await script.async_unload()


async def async_charge(
    hass: HomeAssistant, name: str, data: Mapping[str, Any], command: ApplianceCommand
) -> None:
    """The current is set before the charger is switched on, so that it never starts too high."""
    switch, number = data.get("switch"), data.get("current_entity")
    if (current_a := _current_a(data, command)) is not None:
        if number:
            await _async_set_current(hass, number, current_a)
        await async_run_actions(
            hass,
            name,
            data.get("current_action"),
            current_a=round(current_a),
            minutes=round(data.get("expiry_minutes") or 0),
        )
    # Some chargers take a second "on" for a new session, or refuse it.
    if switch and available_state(hass, switch).state != ("on" if command.on else "off"):
        await async_switch(hass, switch, command)
    await async_run_actions(hass, name, data.get("start_action" if command.on else "stop_action"))


def _current_a(data: Mapping[str, Any], command: ApplianceCommand) -> float | None:
    """None leaves it as it is. A charger that has no other way to stop is paused with 0 A."""
    stops_otherwise = bool(data.get("switch") or data.get("stop_action"))
    if not command.release:
        if command.on:
            return command.current_a
        return None if stops_otherwise else 0
    if command.setting is not None or (data.get("current_entity") and stops_otherwise):
        return command.setting
    # Its own current is not known, and it must not stay paused or limited.
    return float(data["max_current_a"])


async def _async_set_current(hass: HomeAssistant, entity_id: str, current_a: float) -> None:
    state = available_state(hass, entity_id)
    low, high = state.attributes.get("min", 0), state.attributes.get("max", current_a)
    value = min(max(current_a, low), high)
    if state.state not in (f"{value:g}", str(float(value))):
        await async_call(hass, entity_id, "set_value", value=value)
