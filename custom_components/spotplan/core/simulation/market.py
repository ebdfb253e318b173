"""When the day-ahead market publishes its prices."""

from __future__ import annotations

from datetime import datetime, time, timedelta

from ..slots import MARKET_ZONE

PUBLISHED_AT = time(13)


def published_until(now: datetime) -> datetime:
    """The end of the last market day whose prices are known."""
    local = now.astimezone(MARKET_ZONE)
    days = 2 if local.time() >= PUBLISHED_AT else 1
    return datetime.combine(local.date() + timedelta(days=days), time(), MARKET_ZONE)
