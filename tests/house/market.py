"""Generated day-ahead prices, served as Nord Pool serves them."""

import math
import random
from datetime import UTC, date, datetime, time, timedelta
from functools import cache
from zoneinfo import ZoneInfo

from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.test_util.aiohttp import AiohttpClientMockResponse

from custom_components.spotplan.core.simulation.market import published_until
from custom_components.spotplan.prices import web

CET = ZoneInfo("Europe/Oslo")
SLOT = timedelta(minutes=15)


@cache
def _day_shape(day):
    rng = random.Random(day.toordinal())
    return rng.uniform(0.04, 0.09), rng.uniform(0.08, 0.2), rng.uniform(0.15, 0.35)


def spot(when):
    """Per kWh: cheap nights, a morning peak and a higher evening peak."""
    local = when.astimezone(CET)
    floor, morning, evening = _day_shape(local.date())
    hour = local.hour + local.minute // 15 / 4
    peaks = morning * math.exp(-((hour - 8) ** 2) / 3) + evening * math.exp(-((hour - 18) ** 2) / 5)
    return round(floor + peaks + 0.01 * math.cos(hour), 5)


class Market:
    """Publishes each day at 13:00 CET on the day before. `fault` is a status, or "garbage"."""

    def __init__(self, aioclient_mock):
        self.fault = None
        # Whether a day that is not published yet is given as zeros.
        self.filler = False
        self.requests = 0
        aioclient_mock.get(web.NORD_POOL_URL, side_effect=self._answer)
        aioclient_mock.get(web.ELERING_URL, status=503)
        aioclient_mock.get(web.ENERGY_CHARTS_URL, status=503)
        self._mock = aioclient_mock

    async def _answer(self, method, url, data):
        self.requests += 1
        self._mock.mock_calls.clear()
        if self.fault == "garbage":
            return AiohttpClientMockResponse(method, url, text="<html>Oops")
        day = date.fromisoformat(url.query["date"])
        published = day < published_until(dt_util.utcnow()).date()
        if self.fault or not (published or self.filler):
            return AiohttpClientMockResponse(method, url, status=self.fault or 204)
        start, end = (
            datetime.combine(each, time(), CET).astimezone(UTC)
            for each in (day, day + timedelta(days=1))
        )
        entries = [
            {
                "deliveryStart": (at := start + slot * SLOT).isoformat(),
                "deliveryEnd": (at + SLOT).isoformat(),
                "entryPerArea": {"LV": round(spot(at) * 1000 * published, 2)},
            }
            for slot in range((end - start) // SLOT)
        ]
        reply = {"currency": "EUR", "exchangeRate": 1, "multiAreaEntries": entries}
        return AiohttpClientMockResponse(method, url, json=reply)
