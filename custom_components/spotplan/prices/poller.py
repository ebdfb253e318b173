"""Keeps one source's prices up to date, and knows when they are not."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from datetime import date, datetime, timedelta

from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED, ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.exceptions import ConfigEntryNotReady
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.event import (
    async_track_point_in_utc_time,
    async_track_state_change_event,
)
from homeassistant.util import dt as dt_util

from ..common.entry_settings import CONF_EXPORT_PRICES
from ..common.phrases import cause, english_cause
from ..const import LOGGER
from ..core.devices.api import Problem
from ..core.forecast.prices import Market
from .archive import Archive, StoredPrices, price_store
from .backfill import Backfill
from .schedule import MISSED, OVERDUE, PollSchedule, is_past
from .settings import PriceSettings
from .source import (
    DAY,
    PriceError,
    PriceSource,
    RateLimitedError,
    market_day,
    market_time,
    past_days,
)

# A forecast moves every few minutes, which is too often for an SD card.
_FORECAST_SAVE_INTERVAL = timedelta(hours=1)
# Longer than a restart or an update of the source takes.
_LOST_AFTER = timedelta(minutes=30)


class Poller:
    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        key: str,
        prices: PriceSettings,
        on_change: Callable[[], None],
    ) -> None:
        """`key` tells which of the sources in `prices` it polls."""
        self._hass = hass
        self._entry = entry
        self._key = key
        self._on_change = on_change
        settings, currency = prices.sources[key], prices.currency
        self._settings = settings
        self._sources = settings.sources(hass, currency, export=key == CONF_EXPORT_PRICES)
        self._main = self._sources[0]
        self._archive = Archive(settings, currency, settings.identity(hass, currency))
        self._backfill = Backfill(self._main, self._archive)
        self._store = price_store(hass, entry.entry_id, key)
        self._saved: StoredPrices | None = None
        self._saved_at: datetime | None = None
        self._schedule = PollSchedule()
        self._listeners: list[CALLBACK_TYPE] = []
        self._cancel_timer: CALLBACK_TYPE | None = None
        self._task: asyncio.Task[None] | None = None
        self._again = False
        self._history_asked: set[PriceSource] = set()
        self._blocked_until: dict[PriceSource, datetime] = {}
        self._errors: dict[PriceSource, PriceError] = {}
        self._misses = 0
        self._in_outage = False
        self._polled_at: datetime | None = None

    @property
    def market(self) -> Market:
        return self._archive.market

    async def async_load(self) -> None:
        # Prices can be fetched again, so the home does not wait for a store that cannot be read.
        with suppress(ConfigEntryNotReady):
            self._archive.restore(await self._store.async_load())
        self._saved = self._archive.stored()

    @callback
    def async_start(self) -> None:
        self._listeners = [
            async_track_state_change_event(self._hass, self._main.entity_ids, self._wake),
            async_dispatcher_connect(self._hass, SIGNAL_CONFIG_ENTRY_CHANGED, self._entry_changed),
        ]
        self._wake()

    async def async_stop(self) -> None:
        while self._listeners:
            self._listeners.pop()()
        if self._task is not None:
            self._task.cancel()
            await asyncio.wait([self._task])
        self._set_timer(None)
        await self._async_save()

    def problem(self, now: datetime) -> Problem | None:
        since = self._archive.lost_since
        is_lost = since is not None and now >= since + _LOST_AFTER
        if self._polled_at is None and not is_lost:
            return None
        tomorrow = market_day(now) + DAY
        if not self.market.has_price_for(now):
            key = "prices_missing" if self.market.best else "no_prices"
        elif is_lost:
            key = "prices_source_lost"
        elif (
            self._main.daily and is_past(now, tomorrow, MISSED) and not self._archive.has(tomorrow)
        ):
            key = "prices_late"
        else:
            return None
        placeholders = {"source": self._main.name, "reason": cause(self._hass, self._error)}
        return Problem(key, self._key, placeholders, stale=key != "prices_late")

    def diagnostics(self) -> dict[str, object]:
        published, forecast = self.market.published, self.market.forecast
        errors = map(self._errors.get, self._sources)
        return {
            "source": self._settings.source,
            "published": [published.start, published.end] if published else None,
            "forecast": [forecast.start, forecast.end] if forecast else None,
            "provisional_days": list(self._archive.provisional),
            "polled_at": self._polled_at,
            "misses": self._misses,
            # The chosen source first, then its fallbacks.
            "errors": [error and english_cause(self._hass, error) for error in errors],
        }

    @property
    def _error(self) -> PriceError:
        if not self._main.is_installed:
            return PriceError("prices_not_loaded")
        return self._errors.get(self._main) or PriceError("prices_not_published")

    @callback
    def _entry_changed(self, _: object, entry: ConfigEntry) -> None:
        if entry.domain == self._settings.source:
            self._wake()

    @callback
    def _wake(self, _: object = None) -> None:
        self._again = True
        if self._task is None or self._task.done():
            self._task = self._entry.async_create_background_task(
                self._hass, self._async_run(), f"spotplan {self._key}", eager_start=False
            )

    async def _async_run(self) -> None:
        while self._again:
            self._again = False
            try:
                await self._async_poll(dt_util.utcnow())
            finally:
                self._set_timer(self._next_poll(dt_util.utcnow()))

    async def _async_poll(self, now: datetime) -> None:
        before, problem = self.market, self.problem(now)
        if self._main.daily:
            await self._async_ask_for_days(now)
        else:
            await self._async_ask(self._main, [(market_day(now), market_day(now))])
        self._polled_at = now
        # A daily source that fails is told of once its prices are late.
        lost = not self._main.is_installed or (not self._main.daily and self._main in self._errors)
        self._archive.note_lost(now, lost=lost)
        self._log_outage(now)
        published_changed = not before.published.same_as(self.market.published)
        if _differs_from_today(before, self.market, now) or problem != self.problem(now):
            self._on_change()
        saved_lately = self._saved_at and abs(now - self._saved_at) < _FORECAST_SAVE_INTERVAL
        if published_changed or not saved_lately:
            self._saved_at = now
            await self._async_save()

    async def _async_ask_for_days(self, now: datetime) -> None:
        days = self._schedule.days(now)
        for source in self._sources:
            wanted = [day for day in days if not self._archive.has(day, now)]
            if source is self._main:
                wanted = sorted({*wanted, *(set(days) & set(self._archive.provisional))})
            elif self._main not in self._errors:
                wanted = [day for day in wanted if is_past(now, day, OVERDUE)]
            if wanted:
                await self._async_ask(source, self._requests(source, wanted, days[0]))
        await self._async_backfill(now)
        self._misses = self._misses + 1 if self._lacks_days(now) else 0

    async def _async_backfill(self, now: datetime) -> None:
        main = self._main
        if main.days_at_once > 1 or main in self._errors or self._is_blocked(main, now):
            return
        try:
            await self._backfill.async_step(now)
        except RateLimitedError as error:
            self._blocked_until[main] = now + error.wait

    def _is_blocked(self, source: PriceSource, now: datetime) -> bool:
        return now < self._blocked_until.get(source, now) < now + DAY

    def _requests(
        self, source: PriceSource, days: list[date], today: date
    ) -> list[tuple[date, date]]:
        if source.days_at_once == 1:
            return [(day, day) for day in days]
        # History for the estimate comes with the same request.
        lacking = () if source in self._history_asked else past_days(today)
        return [(next((day for day in lacking if not self._archive.has(day)), days[0]), days[-1])]

    async def _async_ask(self, source: PriceSource, requests: list[tuple[date, date]]) -> None:
        now = dt_util.utcnow()
        if self._is_blocked(source, now):
            return
        try:
            for first, last in requests:
                quote = await source.async_fetch(first, last)
                self._archive.add(quote, now, fallback=source is not self._main)
        except PriceError as error:
            LOGGER.debug("No prices from %s: %s", source.name, error)
            self._errors[source] = error
            if isinstance(error, RateLimitedError):
                self._blocked_until[source] = now + error.wait
        else:
            self._errors.pop(source, None)
            self._history_asked.add(source)

    def _lacks_days(self, now: datetime) -> bool:
        return not all(self._archive.has(day, now) for day in self._schedule.days(now))

    def _log_outage(self, now: datetime) -> None:
        """An outage lasts until all that is due has come, whatever the answers are meanwhile."""
        lacking = self._main.daily and self._lacks_days(now)
        failing = self.problem(now) is not None or (lacking and self._main in self._errors)
        if failing and not self._in_outage:
            self._in_outage = True
            reason = english_cause(self._hass, self._error)
            LOGGER.warning(
                "%s gets no prices from %s: %s", self._entry.title, self._main.name, reason
            )
        elif self._in_outage and not failing and not lacking:
            self._in_outage = False
            LOGGER.info("%s gets prices again", self._entry.title)

    def _next_poll(self, now: datetime) -> datetime:
        if not self._main.daily:
            return now + self._main.interval
        if self._lacks_days(now):
            return self._schedule.after_miss(now, self._misses)
        return self._schedule.after_success(now)

    def _set_timer(self, when: datetime | None) -> None:
        if self._cancel_timer is not None:
            self._cancel_timer()
        self._cancel_timer = (
            async_track_point_in_utc_time(self._hass, self._wake, when) if when else None
        )

    async def _async_save(self) -> None:
        if (stored := self._archive.stored()) != self._saved:
            await self._store.async_save(stored)
            self._saved = stored


def _differs_from_today(before: Market, after: Market, now: datetime) -> bool:
    """More history alone is no reason to plan at once: the next slot's plan will have it."""
    today = market_time(market_day(now))
    pairs = ((before.published, after.published), (before.forecast, after.forecast))
    return not all(old.since(today).same_as(new.since(today)) for old, new in pairs)
