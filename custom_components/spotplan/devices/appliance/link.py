"""Joins an appliance's settings, its entities and the way it is commanded."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from datetime import datetime

from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ...common.missing_entities import PATIENCE, MissingEntities, unusable
from ...core.devices.api import Problem
from ...core.devices.appliance import ApplianceCommand, ApplianceReading
from ...core.devices.belief import has_lasted
from .brands import find_machine
from .car_link import CarLink
from .chargers.driver import ChargerDriver
from .config import ApplianceConfig
from .kinds import KINDS, appliance_of
from .plug_states import unknown_status
from .reader import entities_of, read_appliance


class ApplianceLink:
    saved = None

    def __init__(self, hass: HomeAssistant, device_id: str, config: ApplianceConfig) -> None:
        self._hass = hass
        self._id = device_id
        self._missing = MissingEntities(device_id)
        self._unknown_since: datetime | None = None
        self.reconfigure(config)
        charger = self._car.charger if self._car else None
        self._driver = ChargerDriver(charger) if charger else None

    def reconfigure(self, config: ApplianceConfig) -> None:
        """Takes a config with the same wiring, and writes nothing."""
        self.config = config
        self.settings = appliance_of(self._id, config)
        self._row = KINDS[config.kind]
        self._car: CarLink | None = None
        if car := self.settings.car:
            self._car = CarLink(self._hass, config)
            self.settings = replace(self.settings, car=self._car.settings(car))

    @property
    def entity_ids(self) -> Collection[str]:
        found = [entity_id for _, entity_id, _ in entities_of(self.config)]
        if machine := find_machine(self._hass, self.config.device):
            found += [entry.entity_id for entry in machine.entries.values()]
        return found + (self._car.entity_ids if self._car else [])

    async def async_load(self) -> None:
        """All that must be given back is in the controller's state."""

    def read(self) -> ApplianceReading:
        rated_w = max(self.settings.curve.profile_w, default=0.0)
        read = read_appliance(self._hass, self.config, rated_w, self._row.shifts, self._row.least_w)
        read = self._car.read(read) if self._car else read
        return replace(read, on=None) if self._driver and self._driver.switching else read

    async def async_send(self, command: ApplianceCommand) -> None:
        if self._driver:
            await self._driver.async_send(command, self.config.max_current_a)
        else:
            await self._row.send(self._hass, self.config, command)

    def problems(self) -> Collection[Problem]:
        missing = self._missing.problems(self.config.name, self._unusable())
        return (*missing, *self._status_problems(dt_util.utcnow()))

    def _status_problems(self, now: datetime) -> Iterator[Problem]:
        status = unknown_status(self._hass, self.config)
        self._unknown_since = (self._unknown_since or now) if status else None
        if status:
            pending = not has_lasted(self._unknown_since, now, PATIENCE)
            placeholders = {"name": self.config.name, "status": status}
            yield Problem("charger_status_unknown", self._id, placeholders, pending=pending)

    def _unusable(self) -> Iterator[str]:
        hass, config = self._hass, self.config
        yield from unusable(hass, entities_of(config), sleeps=self._row.sleeps)
        for entity_id in self._car.controls if self._car else ():
            if hass.states.get(entity_id) is None:
                yield entity_id
        if config.device:
            machine = find_machine(hass, config.device)
            yield from machine.missing + machine.disabled if machine else [config.name]
