"""A battery's settings, joined to its sensors and its driver."""

from collections.abc import Collection, Iterator

from homeassistant.core import HomeAssistant

from ...common.controls import is_available
from ...common.saved_settings import SavedSettings
from ...core.devices.api import Problem
from ...core.devices.battery import BatteryCommand, BatteryReading
from .action_driver import ActionDriver
from .config import ACTIONS, BatteryConfig, home_battery
from .driver import RecipeDriver
from .ranges import powers_beyond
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
            self._driver.reconfigure(config)

    @property
    def entity_ids(self) -> Collection[str]:
        return [*self._sensors.entity_ids, *(self._driver.entity_ids if self._driver else ())]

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
        """The core knows how long an entity has been away, but not over a reload: so `pending`."""
        reading, named = self.read(), {"name": self.config.name}
        found = [*self.saved.problems(), *self._beyond_inverter()]
        if reading.level_kwh is None:
            found.append(
                Problem("battery_level_missing", self._id, named, stale=True, pending=True)
            )
        if not reading.reachable:
            found.append(Problem("battery_unreachable", self._id, named, pending=True))
        return found

    def _beyond_inverter(self) -> Iterator[Problem]:
        """What the form would refuse, but was stored earlier or has changed in the inverter."""
        config = self.config
        if not config.preset:
            return
        if beyond := [top_w for _, top_w in powers_beyond(self._hass, config)]:
            details = {"name": config.name, "most": f"{min(beyond):g}"}
            yield Problem("battery_power_beyond", self._id, details)
        floor, ceiling = self._sensors.inverter.bounds_percent()
        if config.tuning.reserve_percent < floor or config.tuning.max_percent > ceiling:
            details = {"name": config.name, "floor": f"{floor:g}", "ceiling": f"{ceiling:g}"}
            yield Problem("battery_levels_beyond", self._id, details)
