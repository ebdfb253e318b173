"""Prices from the actions of Home Assistant's own integrations."""

import asyncio
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import date, timedelta

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util

from ..const import LOGGER
from ..core.forecast.prices import Market
from ..core.forecast.tariff import Includes
from .areas import AREAS, nord_pool_currency
from .rows import Keys, as_rows
from .source import DAY, PriceError, PriceSource, Quote, as_series, market_day, market_time
from .units import read_unit

NORD_POOL_DOMAIN = "nordpool"
_TIMEOUT_SECONDS = 60


@dataclass(frozen=True, kw_only=True)
class ActionQuery:
    """What a call's data is made from."""

    entry_id: str
    day: date
    area: str | None
    currency: str
    export: bool


@dataclass(frozen=True, kw_only=True)
class Action:
    name: str
    action: str
    data: Callable[[ActionQuery], dict[str, object]]
    # The response's key for the list, or for one list per home. None: its only key.
    result: str | None
    keys: Keys
    # From the home's currency to the one that prices come in. None: as its sensors say.
    currency: Callable[[str], str] | None
    factor: float = 1.0
    includes: Includes = Includes.NOTHING
    # The currencies of countries in which its prices lack the grid company's fee.
    grid_fee_apart: tuple[str, ...] = ()
    # The translation key of the error that it raises for a day that is not published.
    unpublished: str | None = None
    is_forecast: bool = False
    # Where export has an action of its own.
    export_action: str | None = None

    def includes_in(self, currency: str | None) -> Includes:
        return Includes.VAT if currency in self.grid_fee_apart else self.includes


def _one_day(ask: ActionQuery) -> dict[str, object]:
    day = ask.day.isoformat()
    return {"config_entry": ask.entry_id, "start": day, "end": day}


ACTIONS = {
    NORD_POOL_DOMAIN: Action(
        name="Nord Pool",
        action="get_prices_for_date",
        data=lambda ask: {
            "config_entry": ask.entry_id,
            "date": ask.day.isoformat(),
            "areas": [AREAS[ask.area or ""].nord_pool],
            "currency": ask.currency,
        },
        result=None,
        keys=Keys("start", "end", "price"),
        currency=nord_pool_currency,
        factor=0.001,
    ),
    "tibber": Action(
        name="Tibber",
        action="get_prices",
        data=lambda ask: {
            "start": market_time(ask.day).isoformat(),
            "end": market_time(ask.day + DAY).isoformat(),
        },
        result="prices",
        keys=Keys("start_time", None, "price"),
        currency=None,
        includes=Includes.ALL,
        grid_fee_apart=("NOK", "SEK"),
    ),
    "energyzero": Action(
        name="EnergyZero",
        action="get_energy_prices",
        data=lambda ask: {**_one_day(ask), "incl_vat": False, "interval": "quarter"},
        result="prices",
        keys=Keys("start", "end", "price"),
        currency=lambda _: "EUR",
        unpublished="no_data",
    ),
    "easyenergy": Action(
        name="easyEnergy",
        action="get_energy_usage_prices",
        data=lambda ask: {
            **_one_day(ask),
            **({} if ask.export else {"incl_vat": False}),
            "granularity": "quarter",
        },
        export_action="get_energy_return_prices",
        result="prices",
        keys=Keys("timestamp", None, "price"),
        currency=lambda _: "EUR",
        unpublished="fetch_prices_error",
    ),
    "amberelectric": Action(
        name="Amber Electric",
        action="get_forecasts",
        data=lambda ask: {
            "config_entry_id": ask.entry_id,
            "channel_type": "feed_in" if ask.export else "general",
        },
        result="forecasts",
        keys=Keys("start_time", "end_time", "per_kwh"),
        currency=lambda _: "AUD",
        includes=Includes.ALL,
        is_forecast=True,
    ),
}


def offered_actions(hass: HomeAssistant) -> dict[str, Action]:
    """By domain. The custom Nord Pool integration has the built-in one's, but not its action."""
    return {
        domain: action
        for domain, action in ACTIONS.items()
        if hass.config_entries.async_loaded_entries(domain)
        and hass.services.has_service(domain, action.action)
    }


class ActionSource(PriceSource):
    interval = timedelta(minutes=5)

    def __init__(
        self,
        hass: HomeAssistant,
        domain: str,
        home_currency: str,
        *,
        area: str | None = None,
        site: str | None = None,
        export: bool = False,
    ) -> None:
        self._hass = hass
        self._domain = domain
        self._action = ACTIONS[domain]
        self._home_currency = home_currency
        self._area = area
        self._site = site
        self._export = export
        self.name = self._action.name
        self.daily = not self._action.is_forecast

    @property
    def currency(self) -> str | None:
        return self._action.currency(self._home_currency) if self._action.currency else None

    @property
    def is_installed(self) -> bool:
        return bool(self._hass.config_entries.async_loaded_entries(self._domain))

    async def async_fetch(self, first: date, last: date) -> Quote:
        action, entry = self._action, self._entry()
        currency = self._currency(entry)
        items = await self._async_call(entry, first)
        if isinstance(items, Mapping):
            if len(items) != 1 and self._site not in items:
                raise PriceError("prices_no_site")
            items = items.get(self._site, next(iter(items.values())))
        if items != [] and not action.keys.fit(items):
            raise PriceError("prices_unknown_shape")
        series = as_series(as_rows(action.keys.points(items)), action.factor, currency)
        market = Market(forecast=series) if action.is_forecast else Market(series)
        return Quote(market=market, currency=currency, includes=action.includes_in(currency))

    async def async_sites(self) -> list[str]:
        entries = self._hass.config_entries.async_loaded_entries(self._domain)
        if len(entries) > 1:
            return [entry.title for entry in entries]
        if self._action.currency is not None:
            return []
        # Only an account that may be in any country has several homes in one answer.
        homes = await self._async_call(self._entry(), market_day(dt_util.utcnow()))
        return list(homes) if isinstance(homes, Mapping) and len(homes) > 1 else []

    def _entry(self) -> ConfigEntry:
        """Looked up each time, so that the integration may be removed and added again."""
        entries = self._hass.config_entries.async_loaded_entries(self._domain)
        if not entries:
            raise PriceError("prices_not_loaded")
        return next((entry for entry in entries if entry.title == self._site), entries[0])

    def _currency(self, entry: ConfigEntry) -> str:
        if self.currency is not None:
            return self.currency
        for sensor in er.async_entries_for_config_entry(er.async_get(self._hass), entry.entry_id):
            attributes = {"unit_of_measurement": sensor.unit_of_measurement}
            if (unit := read_unit(attributes, self._home_currency)).factor and unit.currency:
                return unit.currency
        return self._home_currency

    async def _async_call(self, entry: ConfigEntry, day: date) -> object:
        action = self._action
        name = (self._export and action.export_action) or action.action
        ask = ActionQuery(
            entry_id=entry.entry_id,
            day=day,
            area=self._area,
            currency=self._currency(entry),
            export=self._export,
        )
        try:
            async with asyncio.timeout(_TIMEOUT_SECONDS):
                response = await self._hass.services.async_call(
                    self._domain, name, action.data(ask), True, return_response=True
                )
        # Another integration's code may raise anything.
        except Exception as error:
            key = getattr(error, "translation_key", None)
            if key and key == action.unpublished and day > market_day(dt_util.utcnow()):
                return []
            LOGGER.debug("%s.%s failed", self._domain, name, exc_info=True)
            raise PriceError("prices_action_failed", error=key or type(error).__name__) from error
        response = response or {}
        return response.get(action.result or next(iter(response), ""))
