"""History for the estimate, from sources that give one day at a time."""

from datetime import date, timedelta

import pytest
from aiohttp import web

from tests.prices.helpers import at, known_until, live_until, outlook, problem_keys
from tests.prices.integrations import add_integration, add_nord_pool
from tests.prices.server import CET

LATVIA = {"source": "nord_pool", "area": "LV"}
PAST = [str(date(2026, 1, 12) - timedelta(days=back)) for back in range(1, 29)]


@pytest.fixture(autouse=True)
def monday_night(freezer):
    freezer.move_to("2026-01-12T01:00+01:00")


def past_asked(queries):
    return [query["date"] for query in queries if query["date"] < "2026-01-12"]


async def test_four_days_an_hour_until_four_weeks_are_there(hass, server, freezer, start_feed):
    await start_feed(LATVIA)
    await live_until(hass, freezer, "2026-01-12T01:50+01:00", 10)
    assert past_asked(server.asked("nord_pool")) == PAST[:4]
    await live_until(hass, freezer, "2026-01-12T12:00+01:00", 30)
    assert past_asked(server.asked("nord_pool")) == PAST
    server.requests.clear()
    await start_feed(LATVIA)
    assert server.requests == []


async def test_the_estimate_learns_from_them(hass, server, freezer, start_feed):
    """Only earlier weeks tell that Saturday will be cheap."""
    freezer.move_to("2026-01-16T10:00+01:00")
    server.price = lambda when: 20 if when.astimezone(CET).weekday() >= 5 else 100
    feed = await start_feed(LATVIA)
    saturday = at("2026-01-17T12:00+01:00")
    assert (await outlook(feed)).at(saturday)[0] == 0.1
    await live_until(hass, freezer, "2026-01-16T11:00+01:00", 60)
    assert (await outlook(feed)).at(saturday)[0] == 0.02


async def test_through_home_assistants_nord_pool(hass, server, freezer, start_feed):
    calls = add_nord_pool(hass)
    await start_feed({"source": "nordpool", "area": "LV"})
    await live_until(hass, freezer, "2026-01-12T12:00+01:00", 60)
    assert (past_asked(calls), server.requests) == (PAST, [])


@pytest.mark.parametrize("fault", [401, 429, 204, "<html>"])
async def test_a_refusal_is_no_outage_and_ends_it_for_a_day(
    hass, server, freezer, start_feed, caplog, fault
):
    feed = await start_feed(LATVIA)
    server.faults = {"nord_pool": fault}
    await live_until(hass, freezer, "2026-01-12T12:00+01:00", 60)
    assert (len(server.requests), problem_keys(feed)) == (6, [])
    server.faults.clear()
    await live_until(hass, freezer, "2026-01-13T00:00+01:00", 60)
    assert past_asked(server.asked("nord_pool")) == PAST[:5]
    assert known_until(await outlook(feed)) == at("2026-01-14T00:00+01:00")
    await live_until(hass, freezer, "2026-01-13T02:00+01:00", 60)
    assert past_asked(server.asked("nord_pool")) == PAST[:9]
    assert "gets no prices" not in caplog.text


async def test_its_retry_after_holds_for_tomorrow_too(hass, server, freezer, start_feed):
    freezer.move_to("2026-01-12T11:00+01:00")
    await start_feed(LATVIA)
    server.faults = {"nord_pool": lambda: web.Response(status=429, headers={"Retry-After": "5400"})}
    await live_until(hass, freezer, "2026-01-12T13:20+01:00", 10)
    assert len(server.requests) == 6


async def test_a_source_without_a_past_is_asked_once(hass, freezer, start_feed):
    calls = add_integration(hass, "tibber", "get_prices", lambda _: {"prices": {"House": []}})
    await start_feed({"source": "tibber"})
    await live_until(hass, freezer, "2026-01-12T06:00+01:00", 60)
    assert sum(at(call["start"]) < at("2026-01-12T00:00+01:00") for call in calls) == 1


async def test_a_past_days_exchange_rate_is_not_the_last_one(hass, server, freezer, start_feed):
    server.price = lambda _: 100
    feed = await start_feed({"source": "nord_pool", "area": "SE4"}, currency="SEK")
    server.per_euro = 9
    await live_until(hass, freezer, "2026-01-12T02:00+01:00", 60)
    server.faults = {"nord_pool": 500}
    await live_until(hass, freezer, "2026-01-12T14:00+01:00", 12 * 60)
    assert (await outlook(feed)).at(at("2026-01-13T12:00+01:00"))[0] == 1.1
