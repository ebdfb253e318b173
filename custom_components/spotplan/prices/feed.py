"""A home's prices: its sources, its tariff, and what is wrong with them."""

from collections.abc import Callable, Mapping
from datetime import datetime
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..common.entry_settings import (
    CONF_CURRENCY,
    CONF_EXPORT_PRICES,
    CONF_PRICES,
    CONF_TARIFF,
    settings_of,
)
from ..const import SUBENTRY_BATTERY
from ..core.devices.api import Problem
from ..core.forecast.outlook import PriceOutlook
from ..household.config import BATTERY_DISCHARGED, BATTERY_POWER, METERS, has_solar, ids
from .archive import price_store
from .poller import Poller
from .pricing import Pricing
from .settings import SOURCE_FIXED

_SOURCE_KEYS = (CONF_PRICES, CONF_EXPORT_PRICES)


class PriceFeed:
    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, on_change: Callable[[], None]
    ) -> None:
        """`on_change` is called when there are new prices, or a problem comes or goes."""
        data = settings_of(entry)
        self.currency: str = data[CONF_CURRENCY]
        self._pricing = Pricing(hass, data)
        self._pollers = {
            key: Poller(hass, entry, key, self.currency, on_change)
            for key in _SOURCE_KEYS
            if key in data and data[key]["source"] != SOURCE_FIXED
        }
        self._export_open = can_export(data, entry) and "export" not in data[CONF_TARIFF]

    async def async_load(self) -> None:
        for poller in self._pollers.values():
            await poller.async_load()

    async def async_start(self) -> None:
        for poller in self._pollers.values():
            poller.async_start()

    async def async_stop(self) -> None:
        for poller in self._pollers.values():
            await poller.async_stop()

    async def async_outlook(self, start: datetime, slots: int) -> PriceOutlook | None:
        """None until each source has given some price. During an outage all may be estimates."""
        markets = {key: poller.market for key, poller in self._pollers.items()}
        return await self._pricing.async_outlook(
            markets.get(CONF_PRICES), markets.get(CONF_EXPORT_PRICES), start, slots
        )

    def problems(self) -> tuple[Problem, ...]:
        now = dt_util.utcnow()
        found = [problem for each in self._pollers.values() if (problem := each.problem(now))]
        found += [
            Problem("price_template_failed", key, {"error": error}, stale=True)
            for key, error in self._pricing.template_errors.items()
        ]
        if self._export_open:
            found.append(Problem("export_price_not_chosen"))
        return tuple(found)

    def diagnostics(self) -> dict[str, Any]:
        sources = {key: poller.diagnostics() for key, poller in self._pollers.items()}
        return {"currency": self.currency, **sources}


def can_export(data: Mapping[str, Any], entry: ConfigEntry | None) -> bool:
    """Whether the home has solar panels or a battery, as far as Spotplan knows."""
    meters = data.get(METERS)
    if has_solar(meters) or ids(meters, BATTERY_POWER) or ids(meters, BATTERY_DISCHARGED):
        return True
    subentries = entry.subentries.values() if entry else ()
    return any(each.subentry_type == SUBENTRY_BATTERY for each in subentries)


async def async_remove_stored(hass: HomeAssistant, entry_id: str) -> None:
    for key in _SOURCE_KEYS:
        await price_store(hass, entry_id, key).async_remove()
