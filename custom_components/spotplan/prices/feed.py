"""A home's prices: its sources, its tariff, and what is wrong with them."""

from collections.abc import Callable
from datetime import datetime

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..core.devices.api import Problem
from ..core.forecast.outlook import PriceOutlook
from .poller import Poller
from .pricing import Pricing
from .settings import price_settings


class PriceFeed:
    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, on_change: Callable[[], None]
    ) -> None:
        """`on_change` is called when there are new prices, or a problem comes or goes."""
        settings = price_settings(entry)
        self.currency = settings.currency
        self._pricing = Pricing(hass, settings)
        self._pollers = {
            key: Poller(hass, entry, key, settings, on_change) for key in settings.sources
        }
        self._entry, self._settings = entry, settings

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
        return await self._pricing.async_outlook(markets, start, slots)

    def problems(self) -> tuple[Problem, ...]:
        now = dt_util.utcnow()
        found = [problem for each in self._pollers.values() if (problem := each.problem(now))]
        found += [
            Problem("price_template_failed", key, {"error": error}, stale=True)
            for key, error in self._pricing.template_errors.items()
        ]
        tariff = self._settings.tariff_on(dt_util.as_local(now).date())
        if tariff.export is None and self._settings.can_export(self._entry):
            found.append(Problem("export_price_not_chosen"))
        return tuple(found)

    def diagnostics(self) -> dict[str, object]:
        sources = {key: poller.diagnostics() for key, poller in self._pollers.items()}
        return {"currency": self.currency, **sources}
