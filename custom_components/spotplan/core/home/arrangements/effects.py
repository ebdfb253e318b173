"""What price events do to prices, and limits to the import that is allowed."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime, timedelta

from ...forecast.outlook import Outlook
from ...physics.amounts import or_unlimited
from ...scenario import Series
from ...slots import SLOT
from .model import ImportLimit, PriceEvent, has_ended

# A limit without an end is planned to go on for this long: a day's dimming under section 14a.
EXPECTED = timedelta(hours=2)


def with_events(outlook: Outlook, events: Sequence[PriceEvent]) -> Outlook:
    """An event that covers part of a slot counts for that part."""
    if not events:
        return outlook
    prices = outlook.prices
    buy, sell = list(prices.import_price), list(prices.export_price)
    for slot, price in enumerate(prices.import_price):
        start, free = prices.start + slot * SLOT, 0.0
        for event in events:
            if (share := (min(event.end, start + SLOT) - max(event.start, start)) / SLOT) > 0:
                free += share * event.free
                buy[slot] += share * event.import_change
                sell[slot] += share * event.export_change
        # Whoever is paid to import stays so.
        buy[slot] -= min(free, 1.0) * max(price, 0.0)
    return replace(
        outlook,
        prices=replace(prices, import_price=tuple(buy), export_price=tuple(sell)),
        later=outlook.later and with_events(outlook.later, events),
    )


def allowed_w(limit: ImportLimit, house_w: float) -> float:
    """The most import, where all but the controllable devices take `house_w` net of solar."""
    return limit.power_w + (max(house_w, 0.0) if limit.devices_only else 0.0)


def import_limits_w(
    line_w: float | None,
    limits: Sequence[ImportLimit],
    now: datetime,
    start: datetime,
    house_w: Series,
) -> float | tuple[float | None, ...] | None:
    """A scenario's import limit. A limit holds for the whole of each slot that it touches."""
    limits = [each for each in limits if not has_ended(each, now)]
    if not limits:
        return line_w
    series = []
    for slot, own_w in enumerate(house_w):
        begin = start + slot * SLOT
        touching_w = (
            round(allowed_w(each, own_w), 1)
            for each in limits
            if each.start < begin + SLOT and begin < (each.end or now + EXPECTED)
        )
        limit_w = min(or_unlimited(line_w), min(touching_w, default=math.inf))
        series.append(None if math.isinf(limit_w) else limit_w)
    return line_w if set(series) == {line_w} else tuple(series)
