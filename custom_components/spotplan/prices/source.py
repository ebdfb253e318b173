"""What every price source is to the rest: days go in, a quote comes out."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from typing import Literal

from homeassistant.util import dt as dt_util

from ..common.phrases import CauseError
from ..core.forecast.price_tail import HISTORY_DAYS
from ..core.forecast.prices import Market
from ..core.forecast.series import PriceRow, PriceSeries
from ..core.forecast.tariff import Includes
from ..core.slots import MARKET_ZONE
from .filler import without_filler

DAY = timedelta(days=1)
KEPT = (HISTORY_DAYS + 1) * DAY
_FURTHEST = 8 * DAY

# Per kWh, and above any market's cap. A price beyond is a broken reply or a wrong unit.
_HIGHEST_PRICE = dict.fromkeys(("EUR", "GBP", "CHF", "USD", "AUD", "NZD"), 100.0)
_HIGHEST_PRICE_OTHERWISE = 10_000.0


class PriceError(CauseError):
    """A source gave no usable answer. Its text holds no URL."""


class RateLimitedError(PriceError):
    def __init__(self, wait: timedelta) -> None:
        super().__init__("prices_rate_limited")
        self.wait = wait


class UnknownUnitError(PriceError):
    """There are prices, but nothing says whether they are per kWh, per MWh or in cents."""

    def __init__(self, currency: str) -> None:
        super().__init__("prices_no_unit")
        self.currency = currency


Mark = Literal["start", "end"]


@dataclass(frozen=True)
class Timing:
    """What the times of a list with one time for each price were taken to mark, and why."""

    mark: Mark
    basis: Literal["stated", "chosen", "shape", "usual"]


@dataclass(frozen=True, kw_only=True)
class Quote:
    """Prices per kWh. Days that are not published are simply not in it."""

    market: Market
    currency: str
    # False while the prices rest on a preliminary exchange rate.
    final: bool = True
    # Units of `currency` per euro, where the source tells.
    per_euro: float | None = None
    # What the source's prices usually hold; the user has the last word.
    includes: Includes = Includes.NOTHING
    timing: Timing | None = None


class PriceSource(ABC):
    name: str
    # It publishes once a day. Any other source is asked for all that it has, every `interval`.
    daily = True
    interval = timedelta(minutes=15)
    # One request may span this many days.
    days_at_once = 1
    # Ask again when one of these changes.
    entity_ids: tuple[str, ...] = ()

    @property
    def currency(self) -> str | None:
        """That of its prices, where it is known without asking."""
        return None

    @abstractmethod
    async def async_fetch(self, first: date, last: date) -> Quote:
        """The prices of those market days, both included. Raises PriceError."""

    @property
    def is_installed(self) -> bool:
        """False where the integration that it asks is not loaded."""
        return True

    async def async_sites(self) -> list[str]:
        """The homes to choose from, where one account has several."""
        return []


def market_day(when: datetime) -> date:
    return when.astimezone(MARKET_ZONE).date()


def past_days(today: date) -> list[date]:
    """Those that the estimate is made from, the oldest first."""
    return [today - back * DAY for back in range(HISTORY_DAYS, 0, -1)]


def market_time(day: date, clock: time = time()) -> datetime:
    return datetime.combine(day, clock, MARKET_ZONE).astimezone(UTC)


def as_price(value: object) -> float | None:
    """None for anything but a finite number, which some sources write as text."""
    if isinstance(value, bool) or not isinstance(value, int | float | str):
        return None
    try:
        price = float(value)
    except ValueError, OverflowError:
        return None
    return price if math.isfinite(price) else None


def as_series(rows: Iterable[PriceRow], factor: float, currency: str) -> PriceSeries:
    """Per kWh, and only near the present, so that one absurd time cannot fill the memory."""
    now = dt_util.utcnow()
    earliest, latest = now - KEPT, now + _FURTHEST
    near = [
        (max(start, earliest), min(end, latest), price * factor)
        for start, end, price in rows
        if end > earliest and start < latest
    ]
    series = PriceSeries.from_rows(near)
    if not _is_possible(max((abs(price) for _, _, price in near), default=0), currency):
        # Such as 9999 for all of a day that is not published yet.
        series = without_filler(series, PriceSeries(), now)
        left = (abs(price) for start, _, price in near if series.at(start) is not None)
        require_possible(max(left, default=0), currency)
    return series


def _is_possible(price: float, currency: str) -> bool:
    return abs(price) <= _HIGHEST_PRICE.get(currency, _HIGHEST_PRICE_OTHERWISE)


def require_possible(price: float, currency: str) -> None:
    if not _is_possible(price, currency):
        raise PriceError("prices_impossible", price=f"{price:g}", currency=currency)
