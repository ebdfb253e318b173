"""A local server that answers as Nord Pool, Elering and Energy-Charts do."""

import asyncio
from contextlib import asynccontextmanager
from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo

from aiohttp import web
from aiohttp.test_utils import TestServer
from homeassistant.util import dt as dt_util

from custom_components.spotplan.prices import web as clients

CET = ZoneInfo("Europe/Berlin")
DAY = timedelta(days=1)


def euros_per_mwh(when):
    """Differs from slot to slot and from day to day."""
    when = when.astimezone(UTC)
    return when.day + when.hour * 4 + when.minute / 15


def midnight(day):
    return datetime.combine(day, time(), CET).astimezone(UTC)


class PriceServer:
    def __init__(self):
        self.price = euros_per_mwh
        self.publishes_at = time(13)
        self.minutes = 15
        self.per_euro = 11
        self.state = "Final"
        # By service: a status, a body, "hang", or a function that makes the response.
        self.faults = {}
        # Each as (service, query).
        self.requests = []
        self.closing = asyncio.Event()

    def fail_all(self, fault):
        self.faults = dict.fromkeys(("nord_pool", "elering", "energy_charts"), fault)

    def asked(self, service):
        return [query for name, query in self.requests if name == service]

    def starts(self, start, end):
        now = dt_util.utcnow().astimezone(CET)
        days_out = 2 if now.time() >= self.publishes_at else 1
        end = min(end, midnight(now.date() + days_out * DAY))
        step = timedelta(minutes=self.minutes)
        return [start + i * step for i in range(-((start - end) // step))]

    async def handle(self, request):
        service = request.match_info["service"]
        self.requests.append((service, dict(request.query)))
        match self.faults.get(service):
            case None:
                return getattr(self, service)(request.query)
            case "hang":
                await self.closing.wait()
                return web.Response(status=503)
            case int(status):
                return web.Response(status=status)
            case str(body) | bytes(body):
                return web.Response(body=body, content_type="application/json")
            case make:
                return make()

    def nord_pool(self, query):
        day, area = date.fromisoformat(query["date"]), query["deliveryArea"]
        if not (starts := self.starts(midnight(day), midnight(day + DAY))):
            return web.Response(status=204)
        rate = 1 if query["currency"] == "EUR" else self.per_euro
        entries = [
            {
                "deliveryStart": f"{start:%FT%TZ}",
                "deliveryEnd": f"{start + timedelta(minutes=self.minutes):%FT%TZ}",
                "entryPerArea": {area: self.price(start) * rate},
            }
            for start in starts
        ]
        return web.json_response(
            {
                "deliveryDateCET": query["date"],
                "updatedAt": f"{midnight(day) - DAY / 2:%FT%TZ}",
                "multiAreaEntries": entries,
                "blockPriceAggregates": [],
                "areaAverages": [],
                "currency": query["currency"],
                "exchangeRate": rate,
                "areaStates": [{"state": self.state, "areas": [area]}],
            }
        )

    def elering(self, query):
        starts = self.starts(*(datetime.fromisoformat(query[key]) for key in ("start", "end")))
        items = [{"timestamp": int(each.timestamp()), "price": self.price(each)} for each in starts]
        data = dict.fromkeys(("ee", "fi", "lv", "lt"), items)
        return web.json_response({"success": True, "data": data})

    def energy_charts(self, query):
        first, last = (date.fromisoformat(query[key]) for key in ("start", "end"))
        if not (starts := self.starts(midnight(first), midnight(last + DAY))):
            return web.Response(status=404)
        return web.json_response(
            {
                "unix_seconds": [int(each.timestamp()) for each in starts],
                "price": [self.price(each) for each in starts],
                "unit": "EUR / MWh",
            }
        )


@asynccontextmanager
async def serving(monkeypatch):
    """Points all three clients at a new server. The test needs the fixture `socket_enabled`."""
    prices, app = PriceServer(), web.Application()
    app.router.add_get("/{service}", prices.handle)
    # For clients that add a path of their own.
    app.router.add_get("/{service}/{path}", prices.handle)
    async with TestServer(app, host="127.0.0.1") as server:
        for service in ("nord_pool", "elering", "energy_charts"):
            url = str(server.make_url(f"/{service}"))
            monkeypatch.setattr(clients, f"{service.upper()}_URL", url)
        try:
            yield prices
        finally:
            prices.closing.set()
