"""Day-ahead prices, generated or replayed, and published when the exchange would publish them."""

import math
import random
from dataclasses import dataclass
from datetime import UTC, datetime, time, timedelta, tzinfo

from mashumaro import DataClassDictMixin

from . import core, weather

SLOT = core.slots.SLOT
PAST_DAYS = 7


@dataclass
class Market(DataClassDictMixin):
    # Where the prices come from, in words.
    source: str = "generated"
    # Prices per kWh by the slot's start in Unix seconds; None to generate them.
    replay: dict[int, float] | None = None
    # How many days before today the replayed day lies.
    days_back: int = 0
    currency: str = "EUR"

    def price(self, start: datetime, zone: tzinfo) -> float | None:
        local = start.astimezone(zone)
        if self.replay is None:
            return _generated(local)
        # By the wall clock, so that the evening peak stays in the evening across a change of DST.
        then = (local - timedelta(days=self.days_back)).replace(fold=local.fold)
        return self.replay.get(int(then.timestamp()))

    def published(self, now: datetime, zone: tzinfo) -> list[tuple[datetime, float]]:
        """The last week's prices, and all that are known by `now`."""
        end = core.market.published_until(now)
        first_day = now.astimezone(zone).date() - timedelta(days=PAST_DAYS)
        start = datetime.combine(first_day, time(), zone).astimezone(UTC)
        starts = (start + index * SLOT for index in range((end - start) // SLOT))
        return [(each, price) for each in starts if (price := self.price(each, zone)) is not None]


def _generated(local: datetime) -> float:
    """Cheap nights, a dip when the sun shines, and peaks in the morning and the evening."""
    day = random.Random(f"prices {local.date()}")
    hours = weather.clock_hours(local)

    def hump(centre: float, width: float) -> float:
        return math.exp(-(((hours - centre) / width) ** 2))

    price = (
        0.09
        - day.uniform(0.04, 0.07) * hump(3.2, 2.8)
        + day.uniform(0.10, 0.18) * hump(8, 1.5)
        + day.uniform(0.18, 0.30) * hump(18.6, 2)
        - 0.025 * weather.expected_solar_w(local) / weather.PANELS_W
    )
    return round(price + random.Random(local.timestamp()).uniform(-0.005, 0.005), 5)
