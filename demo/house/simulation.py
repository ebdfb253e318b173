"""Runs the house's physics on Home Assistant's clock, and keeps its state."""

import logging
from collections.abc import Callable
from datetime import timedelta
from pathlib import Path
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.storage import Store
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator
from homeassistant.util import dt as dt_util
from homeassistant.util.json import load_json_object

from .const import DOMAIN, PRICES_FILE
from .history import async_write_history
from .physics.house import House
from .physics.market import Market

type HouseEntry = ConfigEntry[Simulation]

TICK = timedelta(seconds=5)
# The house stands still while Home Assistant is stopped or the computer sleeps.
LONGEST_STEP = timedelta(minutes=1)


class Simulation(DataUpdateCoordinator[dict[str, float]]):
    """Its data is what each power meter reads."""

    house: House
    market: Market

    def __init__(self, hass: HomeAssistant, entry: HouseEntry) -> None:
        super().__init__(
            hass, logging.getLogger(__name__), config_entry=entry, name=DOMAIN, update_interval=TICK
        )
        self._store = Store[dict[str, Any]](hass, 1, DOMAIN)
        self._advanced_to = dt_util.utcnow()

    async def async_operate(self, action: Callable[[House], object]) -> None:
        """Does something to a device, whose meters show it at once."""
        self._advance()
        action(self.house)
        await self.async_refresh()

    async def _async_setup(self) -> None:
        path = Path(self.hass.config.path(PRICES_FILE))
        self.market = Market.from_dict(
            await self.hass.async_add_executor_job(load_json_object, path)
        )
        if stored := await self._store.async_load():
            self.house = House.from_dict(stored)
        else:
            self.house = await async_write_history(self.hass)

    async def _async_update_data(self) -> dict[str, float]:
        self._advance()
        await self._store.async_save(self.house.to_dict())
        return self.house.powers_w(dt_util.now())

    def _advance(self) -> None:
        now = dt_util.utcnow()
        step = min(now - self._advanced_to, LONGEST_STEP)
        self._advanced_to = now
        if step > timedelta(0):
            self.house.advance(dt_util.as_local(now - step), step / timedelta(hours=1))
