"""Clients for the public day-ahead price services."""

from abc import abstractmethod
from datetime import date, timedelta
from http import HTTPStatus
from typing import Any

import aiohttp
from homeassistant.core import HomeAssistant
from homeassistant.helpers.aiohttp_client import async_get_clientsession
from homeassistant.util.json import json_loads

from ..core.forecast.prices import Market
from .areas import Area, nord_pool_currency
from .rows import Point, as_rows
from .source import (
    DAY,
    KEPT,
    PriceError,
    PriceSource,
    Quote,
    RateLimitedError,
    as_price,
    as_series,
    market_time,
)

NORD_POOL_URL = "https://dataportal-api.nordpoolgroup.com/api/DayAheadPrices"
ELERING_URL = "https://dashboard.elering.ee/api/nps/price"
ENERGY_CHARTS_URL = "https://api.energy-charts.info/price"

TIMEOUT_SECONDS = 20.0
_USUAL_WAIT = timedelta(minutes=10)
_LONGEST_WAIT = timedelta(hours=2)
_PER_MWH = 0.001


class WebSource(PriceSource):
    # The status with which it says that it has no prices for those days.
    no_prices_status = HTTPStatus.NO_CONTENT

    def __init__(self, hass: HomeAssistant, area: Area, home_currency: str) -> None:
        self._hass = hass
        self._area = area
        self._home_currency = home_currency

    @staticmethod
    @abstractmethod
    def covers(area: Area) -> bool: ...

    @property
    def currency(self) -> str:
        return "EUR"

    async def async_fetch(self, first: date, last: date) -> Quote:
        body = await self._async_get(*self._request(first, last))
        if body is None:
            return Quote(market=Market(), currency=self.currency)
        try:
            # Four weeks of prices take too long for the event loop.
            return await self._hass.async_add_executor_job(lambda: self._parse(json_loads(body)))
        except (ValueError, LookupError, TypeError, AttributeError) as error:
            raise PriceError("prices_broken") from error

    @abstractmethod
    def _request(self, first: date, last: date) -> tuple[str, dict[str, str]]: ...

    @abstractmethod
    def _parse(self, reply: Any) -> Quote: ...

    def _market(self, points: list[Point]) -> Market:
        rows = as_rows(points)
        if not rows and any(price is not None for _, _, price in points):
            raise ValueError("no item has both a time and a price")
        return Market(as_series(rows, _PER_MWH, self.currency))

    async def _async_get(self, url: str, params: dict[str, str]) -> bytes | None:
        session = async_get_clientsession(self._hass)
        timeout = aiohttp.ClientTimeout(total=TIMEOUT_SECONDS)
        try:
            async with session.get(url, params=params, timeout=timeout) as response:
                if response.status == self.no_prices_status:
                    return None
                if response.status == HTTPStatus.TOO_MANY_REQUESTS:
                    raise RateLimitedError(_wait(response.headers.get("Retry-After", "")))
                if response.status != HTTPStatus.OK:
                    raise PriceError("prices_http", status=response.status)
                return await response.read()
        except TimeoutError as error:
            raise PriceError("prices_timeout") from error
        except (aiohttp.ClientError, OSError) as error:
            raise PriceError("prices_unreachable") from error


class NordPool(WebSource):
    name = "Nord Pool"

    @staticmethod
    def covers(area: Area) -> bool:
        return area.nord_pool is not None

    @property
    def currency(self) -> str:
        return nord_pool_currency(self._home_currency)

    def _request(self, first: date, last: date) -> tuple[str, dict[str, str]]:
        return NORD_POOL_URL, {
            "date": first.isoformat(),
            "market": "DayAhead",
            "deliveryArea": str(self._area.nord_pool),
            "currency": self.currency,
        }

    def _parse(self, reply: Any) -> Quote:
        code = self._area.nord_pool
        if reply["currency"] != self.currency:
            raise PriceError("prices_other_unit", unit=self.currency)
        entries = reply.get("multiIndexEntries", reply.get("multiAreaEntries"))
        market = self._market(
            [
                (it["deliveryStart"], it["deliveryEnd"], it["entryPerArea"].get(code))
                for it in entries
            ]
        )
        states = {each["state"] for each in reply.get("areaStates") or () if code in each["areas"]}
        per_euro = as_price(reply.get("exchangeRate"))
        return Quote(
            market=market,
            currency=self.currency,
            final=self.currency == "EUR" or states <= {"Final"},
            per_euro=per_euro if per_euro and per_euro > 0 else None,
        )


class Elering(WebSource):
    name = "Elering"
    days_at_once = KEPT.days + 1

    @staticmethod
    def covers(area: Area) -> bool:
        return area.elering is not None

    def _request(self, first: date, last: date) -> tuple[str, dict[str, str]]:
        start, end = market_time(first), market_time(last + DAY) - timedelta(seconds=1)
        return ELERING_URL, {"start": f"{start:%FT%T}.000Z", "end": f"{end:%FT%T}.999Z"}

    def _parse(self, reply: Any) -> Quote:
        if reply["success"] is not True:
            raise PriceError("prices_failure")
        items = reply["data"].get(self._area.elering, [])
        market = self._market([(item["timestamp"], None, item["price"]) for item in items])
        return Quote(market=market, currency=self.currency)


class EnergyCharts(WebSource):
    name = "Energy-Charts"
    days_at_once = KEPT.days + 1
    no_prices_status = HTTPStatus.NOT_FOUND

    @staticmethod
    def covers(area: Area) -> bool:
        return True

    def _request(self, first: date, last: date) -> tuple[str, dict[str, str]]:
        # Its dates are the area's own.
        margin = DAY if self._area.outside_cet else timedelta()
        dates = {"start": (first - margin).isoformat(), "end": (last + margin).isoformat()}
        return ENERGY_CHARTS_URL, {"bzn": self._area.id, **dates}

    def _parse(self, reply: Any) -> Quote:
        if reply["unit"].replace(" ", "") != "EUR/MWh":
            raise PriceError("prices_other_unit", unit="EUR/MWh")
        pairs = zip(reply["unix_seconds"], reply["price"], strict=True)
        market = self._market([(start, None, price) for start, price in pairs])
        return Quote(market=market, currency=self.currency)


# In the order in which they stand in for each other.
WEB_SOURCES: dict[str, type[WebSource]] = {
    "nord_pool": NordPool,
    "elering": Elering,
    "energy_charts": EnergyCharts,
}


def _wait(retry_after: str) -> timedelta:
    seconds = as_price(retry_after)
    if seconds is None or seconds <= 0:
        return _USUAL_WAIT
    return timedelta(seconds=min(seconds, _LONGEST_WAIT.total_seconds()))
