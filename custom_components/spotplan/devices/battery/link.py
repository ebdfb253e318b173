"""A battery's settings, joined to its sensors and its driver."""

from collections.abc import Collection

from homeassistant.core import HomeAssistant

from ...common.controls import is_available
from ...common.saved_settings import SavedSettings
from ...core.devices.api import Problem
from ...core.devices.battery import BatteryCommand, BatteryReading
from .action_driver import ActionDriver
from .config import ACTIONS, BatteryConfig, home_battery
from .driver import RecipeDriver
from .reader import BatterySensors


class BatteryLink:
    def __init__(self, hass: HomeAssistant, device_id: str, config: BatteryConfig) -> None:
        self._hass = hass
        self._id = device_id
        self.saved = SavedSettings(hass, device_id, "inverter")
        self._driver: ActionDriver | RecipeDriver | None = None
        if config.driver == ACTIONS:
            self._driver = ActionDriver(hass, self.saved, config)
        elif recipe := config.recipe:
            self._driver = RecipeDriver(hass, self.saved, config, recipe)
        self.reconfigure(config)

    def reconfigure(self, config: BatteryConfig) -> None:
        """Takes a config with the same wiring. The driver keeps its state, and writes nothing."""
        self.config = config
        self.settings = home_battery(self._id, config)
        self._sensors = BatterySensors(self._hass, config)
        if self._driver:
            self._driver.config = config

    @property
    def entity_ids(self) -> Collection[str]:
        sensors = filter(None, (self.config.level_sensor, self.config.power_sensor))
        return [*sensors, *(self._driver.entity_ids if self._driver else ())]

    async def async_load(self) -> None:
        if self._driver:
            await self.saved.async_load()
            await self._driver.async_load()

    def read(self) -> BatteryReading:
        driver = self._driver
        return BatteryReading(
            level_kwh=self._sensors.level_kwh(),
            power_w=self._sensors.power_w(),
            reachable=not driver or all(is_available(self._hass, e) for e in driver.entity_ids),
            in_force=not driver or driver.in_force,
            owned=self.saved.owned,
        )

    async def async_send(self, command: BatteryCommand) -> None:
        if self._driver:
            await self._driver.async_send(command)

    def problems(self) -> Collection[Problem]:
        """All pending: the core knows how long an entity has been away, but not over a reload."""
        reading, named = self.read(), {"name": self.config.name}
        found = []
        if reading.level_kwh is None:
            found.append(
                Problem("battery_level_missing", self._id, named, stale=True, pending=True)
            )
        if not reading.reachable:
            found.append(Problem("battery_unreachable", self._id, named, pending=True))
        return found
