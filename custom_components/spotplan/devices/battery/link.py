"""A battery's subentry, joined to its sensors and its driver."""

from collections.abc import Collection
from typing import Any

from homeassistant.config_entries import ConfigSubentry
from homeassistant.core import HomeAssistant

from ...common.controls import is_available
from ...common.saved_settings import SavedSettings
from ...core.devices.api import Problem
from ...core.devices.battery import BatteryCommand, BatteryReading
from .action_driver import ActionDriver
from .config import ACTIONS, CHARGE_POSITIVE, home_battery, recipe_of
from .driver import RecipeDriver
from .reader import BatterySensors


class BatteryLink:
    def __init__(self, hass: HomeAssistant, subentry: ConfigSubentry) -> None:
        data = subentry.data
        self._hass = hass
        self.settings = home_battery(subentry.subentry_id, subentry.title, data)
        self._sensors = BatterySensors(
            hass,
            level_sensor=data["level_sensor"],
            capacity_kwh=self.settings.capacity_kwh,
            power_sensor=data.get("power_sensor"),
            charge_positive=data.get("power_sign", CHARGE_POSITIVE) == CHARGE_POSITIVE,
            rated_w=max(self.settings.charge_w, self.settings.discharge_w),
        )
        self._saved = SavedSettings(hass, subentry.subentry_id, "inverter")
        self._driver: ActionDriver | RecipeDriver | None = None
        self.wiring: Any = data["driver"], data.get("control")
        if data["driver"] == ACTIONS:
            self._driver = ActionDriver(hass, self._saved, subentry.title, data["control"])
        elif found := recipe_of(data):
            self._driver = RecipeDriver(hass, self._saved, *found, data["level_sensor"])

    @property
    def entity_ids(self) -> Collection[str]:
        return [*self._sensors.entity_ids, *(self._driver.entity_ids if self._driver else ())]

    async def async_load(self) -> None:
        if self._driver:
            await self._saved.async_load()
            await self._driver.async_load()

    async def async_remove_stored(self) -> None:
        await self._saved.async_remove()

    def read(self) -> BatteryReading:
        driver = self._driver
        return BatteryReading(
            level_kwh=self._sensors.level_kwh(),
            power_w=self._sensors.power_w(),
            reachable=not driver or all(is_available(self._hass, e) for e in driver.entity_ids),
            in_force=not driver or driver.in_force,
            owned=self._saved.owned,
        )

    async def async_send(self, command: BatteryCommand) -> None:
        if self._driver:
            await self._driver.async_send(command)

    def problems(self) -> Collection[Problem]:
        """None: the core knows how long an entity has been away, and tells of it."""
        return ()
