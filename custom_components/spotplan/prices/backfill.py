"""Past days for the estimate, from a source that gives one day for each request."""

from datetime import date, datetime, timedelta

from ..const import LOGGER
from .archive import Archive
from .source import DAY, PriceError, PriceSource, RateLimitedError, market_day, past_days

# Nine days of history bring most of the estimate's gain, so there is no need to hurry.
_DAYS_AT_A_TIME = 4
# A little less than the poller's longest sleep, so that each of its hourly rounds is used.
_PAUSE = timedelta(minutes=55)


class Backfill:
    """Asks for a few days an hour, the latest first, and for no day twice."""

    def __init__(self, source: PriceSource, archive: Archive) -> None:
        self._source = source
        self._archive = archive
        self._asked: set[date] = set()
        self._paused_until: datetime | None = None

    async def async_step(self, now: datetime) -> None:
        """Only the estimate needs these days, so it raises nothing but RateLimitedError."""
        if self._paused_until is not None and now < self._paused_until <= now + DAY:
            return
        past = past_days(market_day(now))
        self._asked &= set(past)
        lacking = [day for day in past if day not in self._asked and not self._archive.has(day)]
        # A source that fails, or keeps no past, is left alone for a day.
        self._paused_until = now + DAY
        for day in lacking[::-1][:_DAYS_AT_A_TIME]:
            self._asked.add(day)
            if not await self._async_fetch(day, now):
                return
        self._paused_until = now + _PAUSE

    async def _async_fetch(self, day: date, now: datetime) -> bool:
        try:
            quote = await self._source.async_fetch(day, day)
            self._archive.add(quote, now, past=True)
        except RateLimitedError:
            raise
        except PriceError as error:
            LOGGER.debug("No prices of %s from %s: %s", day, self._source.name, error)
            return False
        return bool(quote.market.published)
