"""Joins an appliance's settings, its entities and the way it is commanded."""

from collections.abc import Collection
from datetime import datetime, timedelta
from typing import Any

from homeassistant.config_entries import ConfigSubentry
from homeassistant.const import STATE_UNAVAILABLE
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ...common import readings
from ...common.phrases import CauseError
from ...core.devices.api import Problem
from ...core.devices.appliance import ApplianceCommand, ApplianceReading, Kind
from . import driver as control
from .brands import find_machine
from .config import appliance_of, shift_c, with_defaults
from .reader import read_appliance

SENSOR_KINDS: dict[str, readings.Kind] = {
    "power_sensor": "power",
    "temperature_sensor": "temperature",
    "level_sensor": "percent",
}
_READ = ("switch", "running_entity", "current_entity", "plugged_entity", *SENSOR_KINDS)
_WRITTEN = ("switch", "current_entity", "device", "start_action", "stop_action", "current_action")
# Long enough for other integrations to load, and for a plug to find its network again.
PATIENCE = timedelta(minutes=30)


class ApplianceLink:
    def __init__(self, hass: HomeAssistant, subentry: ConfigSubentry) -> None:
        self._hass = hass
        self._data = with_defaults(subentry.data)
        self._unusable_since: dict[str, datetime] = {}
        self.settings = appliance_of(subentry.subentry_id, subentry.title, self._data)
        car = self.settings.car
        self._rated_w = car.max_w if car else max(self.settings.curve.profile_w, default=0.0)
        self.power_sensor: str | None = self._data.get("power_sensor")

    @property
    def entity_ids(self) -> Collection[str]:
        found = [self._data[key] for key in _READ if self._data.get(key)]
        if self._data.get("device") and (machine := find_machine(self._hass, self._data["device"])):
            found += [entry.entity_id for entry in machine.entries.values()]
        return found

    @property
    def wiring(self) -> Any:
        return [self._data.get(key) or None for key in _WRITTEN]

    async def async_load(self) -> None:
        """All that must be given back is in the controller's state."""

    def read(self) -> ApplianceReading:
        return read_appliance(self._hass, self._data, shift_c(self._data), self._rated_w)

    async def async_send(self, command: ApplianceCommand) -> None:
        hass, data, appliance = self._hass, self._data, self.settings
        if appliance.car:
            await control.async_charge(hass, appliance.name, data, command)
        elif appliance.kind is Kind.CONNECTED:
            await self._async_start_machine()
        elif appliance.kind is Kind.ACTIONS:
            actions = data.get("start_action" if command.on else "stop_action")
            await control.async_run_actions(hass, appliance.name, actions)
        elif appliance.thermostat:
            await control.async_set_target(hass, data["switch"], command)
        else:
            await control.async_switch(hass, data["switch"], command)

    async def _async_start_machine(self) -> None:
        device_id = self._data["device"]
        machine = find_machine(self._hass, device_id)
        if machine is None or machine.missing:
            raise CauseError("device_gone")
        if action := machine.brand.start_action:
            data = {"device_id": device_id}
            await self._hass.services.async_call(machine.platform, action, data, blocking=True)
        else:
            await control.async_call(self._hass, machine.entries["start"].entity_id, "press")

    def problems(self) -> Collection[Problem]:
        now, appliance = dt_util.utcnow(), self.settings
        self._unusable_since = {
            each: self._unusable_since.get(each, now) for each in self._unusable()
        }
        lasting = [each for each, since in self._unusable_since.items() if now - since >= PATIENCE]
        if not lasting:
            return ()
        placeholders = {"name": appliance.name, "entities": ", ".join(lasting)}
        return (Problem("appliance_entity", appliance.id, placeholders, stale=True),)

    def _unusable(self) -> list[str]:
        hass, data, found = self._hass, self._data, []
        for key in _READ:
            if not (entity_id := data.get(key)):
                continue
            state, kind = hass.states.get(entity_id), SENSOR_KINDS.get(key)
            # A car's entities are often unavailable while it is asleep or away.
            away = state and state.state == STATE_UNAVAILABLE and self.settings.car is None
            if state is None or away or (kind and not readings.has_unit(hass, entity_id, kind)):
                found.append(entity_id)
        if data.get("device"):
            machine = find_machine(hass, data["device"])
            found += machine.missing + machine.disabled if machine else [self.settings.name]
        return found
