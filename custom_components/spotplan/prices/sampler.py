"""Tries out settings that are not stored yet, so that a form can show the price they give."""

import asyncio
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import IntegrationError
from homeassistant.util import dt as dt_util

from ..common.entry_settings import CONF_EXPORT_PRICES
from ..common.phrases import say
from ..core.forecast.prices import Market
from ..core.slots import slot_start
from .archive import Archive, price_store
from .pricing import Pricing
from .settings import SOURCE_ENTITY, SOURCE_FIXED, PriceSettings
from .source import PriceError, PriceSource, Quote, Timing, UnknownUnitError, market_day

# A person is waiting.
_TIMEOUT_SECONDS = 10


@dataclass(frozen=True, kw_only=True)
class Sample:
    """One try at a source. With both a quote and an error, a fallback stood in."""

    name: str
    currency: str | None = None
    quote: Quote | None = None
    error: PriceError | None = None
    fallback: str | None = None

    @property
    def timing(self) -> Timing | None:
        return self.quote.timing if self.quote else None

    @property
    def lacks_unit(self) -> bool:
        return isinstance(self.error, UnknownUnitError)


@dataclass(frozen=True)
class PricesNow:
    import_price: float
    export_price: float
    template_errors: Mapping[str, str]


class Sampler:
    """One for each flow. It asks a service once, however often the form's answers change."""

    def __init__(self, hass: HomeAssistant, entry_id: str | None = None) -> None:
        self._hass = hass
        self._entry_id = entry_id
        self._samples: dict[tuple[object, ...], Sample] = {}

    def forget(self) -> None:
        self._samples.clear()

    async def async_sample(self, prices: PriceSettings, key: str) -> Sample:
        """Of the source under that key."""
        settings, currency = prices.sources.get(key), prices.currency
        if settings is None:
            return Sample(name=say(self._hass, "your_tariff"))
        what = (key, settings.source, settings.area, settings.site, currency)
        if what not in self._samples or settings.source == SOURCE_ENTITY:
            sources = settings.sources(self._hass, currency, export=key == CONF_EXPORT_PRICES)
            self._samples[what] = await _async_try(sources)
        return self._samples[what]

    async def async_prices_now(self, prices: PriceSettings) -> PricesNow | None:
        """None where a source gives nothing, or a unit, rate or fixed price is still open."""
        if prices.prices.source == SOURCE_FIXED and prices.tariff.fixed_price is None:
            return None
        markets = {key: await self._async_market(prices, key) for key in prices.sources}
        pricing = Pricing(self._hass, prices)
        outlook = await pricing.async_outlook(markets, slot_start(dt_util.utcnow()), 1)
        if outlook is None:
            return None
        return PricesNow(outlook.import_price[0], outlook.export_price[0], pricing.template_errors)

    async def _async_market(self, prices: PriceSettings, key: str) -> Market:
        settings, currency = prices.sources[key], prices.currency
        archive = Archive(settings, currency, settings.identity(self._hass, currency))
        now = dt_util.utcnow()
        if self._entry_id is not None:
            # A store that cannot be used is the home's to report. The source is asked instead.
            with suppress(IntegrationError):
                archive.restore(await price_store(self._hass, self._entry_id, key).async_load())
        if archive.market.published.at(now) is None:
            quote = (await self.async_sample(prices, key)).quote
            try:
                archive.add(quote or Quote(market=Market(), currency=currency), now)
            except PriceError:
                return Market()
        return archive.market


async def _async_try(sources: list[PriceSource]) -> Sample:
    main, first_error = sources[0], None
    for source in sources:
        try:
            quote = await _async_today(source)
        except PriceError as error:
            first_error = first_error or error
            continue
        return Sample(
            name=main.name,
            currency=main.currency or quote.currency,
            quote=quote,
            error=first_error,
            fallback=source.name if first_error else None,
        )
    currency = first_error.currency if isinstance(first_error, UnknownUnitError) else main.currency
    return Sample(name=main.name, currency=currency, error=first_error)


async def _async_today(source: PriceSource) -> Quote:
    now = dt_util.utcnow()
    try:
        async with asyncio.timeout(_TIMEOUT_SECONDS):
            quote = await source.async_fetch(market_day(now), market_day(now))
    except TimeoutError as error:
        raise PriceError("prices_timeout") from error
    if not quote.market.has_price_for(now):
        raise PriceError("prices_none_now")
    return quote
