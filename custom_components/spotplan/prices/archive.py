"""The prices of one source as they are kept, in memory and on disk."""

import math
from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta

import numpy as np
from homeassistant.core import HomeAssistant

from ..common.store import PartStore
from ..core.codec import Codec
from ..core.forecast.prices import Market
from ..core.forecast.series import PriceSeries
from ..core.slots import slot_start
from .filler import without_filler
from .settings import SourceSettings
from .source import DAY, KEPT, Quote, market_day, market_time

# A fallback's euros are converted at Nord Pool's last rate for this long.
_RATE_LIFE = timedelta(days=14)


@dataclass(frozen=True)
class StoredSeries:
    start: datetime
    prices: tuple[float | None, ...]

    def __post_init__(self) -> None:
        if self.start.tzinfo is None or self.start != slot_start(self.start):
            raise ValueError("the start is not that of a slot")


@dataclass(frozen=True, kw_only=True)
class StoredPrices:
    """Per kWh in the home's currency, one for each slot, before the tariff."""

    identity: str
    published: StoredSeries | None = None
    forecast: StoredSeries | None = None
    # Market days whose prices rest on a preliminary or an old exchange rate.
    provisional: tuple[date, ...] = ()
    per_euro: float | None = None
    per_euro_day: date | None = None
    # Since when the source's entity or integration cannot be read.
    lost_since: datetime | None = None


_CODEC = Codec(StoredPrices)


def price_store(hass: HomeAssistant, entry_id: str, part: str) -> PartStore[StoredPrices]:
    return PartStore(hass, entry_id, part, _CODEC)


class Archive:
    def __init__(self, settings: SourceSettings, currency: str, identity: str) -> None:
        self.market = Market()
        self._settings = settings
        self._currency = currency
        self._notes = StoredPrices(identity=identity)

    @property
    def provisional(self) -> tuple[date, ...]:
        return self._notes.provisional

    @property
    def lost_since(self) -> datetime | None:
        return self._notes.lost_since

    def note_lost(self, now: datetime, *, lost: bool) -> None:
        since = min(self.lost_since or now, now) if lost else None
        self._notes = replace(self._notes, lost_since=since)

    def restore(self, stored: StoredPrices | None) -> None:
        if stored is not None and stored.identity == self._notes.identity:
            self.market = Market(_loaded(stored.published), _loaded(stored.forecast))
            self._notes = replace(stored, published=None, forecast=None)

    def stored(self) -> StoredPrices:
        published, forecast = _dumped(self.market.published), _dumped(self.market.forecast)
        return replace(self._notes, published=published, forecast=forecast)

    def has(self, day: date, since: datetime | None = None) -> bool:
        """Whether that market day is published in full, or all that is left of it."""
        start = market_time(day) if since is None else max(market_time(day), since)
        return self.market.published.covers(start, market_time(day + DAY))

    def add(
        self, quote: Quote, now: datetime, *, fallback: bool = False, past: bool = False
    ) -> None:
        """A fallback only fills gaps, and a past day's exchange rate is not kept.

        Raises PriceError for a currency without a rate.
        """
        notes, today = self._notes, market_day(now)
        if not (quote.market.published or quote.market.forecast):
            return
        fresh = notes.per_euro_day is not None and today - notes.per_euro_day <= _RATE_LIFE
        per_euro = notes.per_euro if fresh else None
        rate = self._settings.rate(quote, self._currency, per_euro)
        if quote.per_euro and quote.currency == self._currency and not past:
            notes = replace(notes, per_euro=quote.per_euro, per_euro_day=today)

        # What an earlier release has stored may hold filler too.
        old = without_filler(self.market.published, PriceSeries(), now)
        new = without_filler(quote.market.published.scaled(rate), old, now)
        provisional = {day for day in notes.provisional if day >= today}
        for day in (today, today + DAY):
            if new.at(market_time(day) + DAY / 2) is None or (fallback and self.has(day)):
                continue
            if quote.final and (quote.currency == self._currency or rate != per_euro):
                provisional.discard(day)
            else:
                provisional.add(day)
        self._notes = replace(notes, provisional=tuple(sorted(provisional)))

        published = new.updated(old) if fallback else old.updated(new)
        predicted = without_filler(quote.market.forecast.scaled(rate), published, now)
        forecast = self.market.forecast.updated(predicted)
        # Counted from the day's start, so that the passing of time is not a change of prices.
        oldest = market_time(today) - KEPT + DAY
        self.market = Market(published.since(oldest).trimmed(), forecast.since(oldest).trimmed())


def _dumped(series: PriceSeries) -> StoredSeries | None:
    prices = (None if math.isnan(price) else round(price, 8) for price in series.values.tolist())
    return StoredSeries(series.start, tuple(prices)) if series else None


def _loaded(stored: StoredSeries | None) -> PriceSeries:
    if stored is None:
        return PriceSeries()
    return PriceSeries(slot_start(stored.start), np.array(stored.prices, dtype=np.float64))
