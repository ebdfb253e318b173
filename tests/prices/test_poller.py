"""Polling, outages and the store, on a simulated clock against a local server."""

import json
import logging
from datetime import time

import pytest
from aiohttp import web
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util

from custom_components.spotplan.common.store import async_remove_orphans
from custom_components.spotplan.prices.schedule import PollSchedule
from tests.prices.helpers import at, known_until, live_until, outlook, problem_keys, set_prices
from tests.prices.server import euros_per_mwh

LATVIA = {"source": "nord_pool", "area": "LV"}
MALMO = {"source": "nord_pool", "area": "SE4"}
ENTITY = {"source": "entity", "entity_id": "sensor.spot"}
STORE = "spotplan.home.prices"


@pytest.fixture(autouse=True)
def morning(freezer):
    freezer.move_to("2026-01-12T09:00+01:00")


def dates(server):
    return [query["date"] for query in server.asked("nord_pool")]


def coming(server):
    """Without the requests for history."""
    return [day for day in dates(server) if day >= "2026-01-12"]


def warnings(caplog):
    ours = (each for each in caplog.records if each.name.startswith("custom_components"))
    return [each.getMessage() for each in ours if each.levelno >= logging.WARNING]


async def test_asks_from_a_quarter_to_one_until_tomorrow_is_there(
    hass, server, freezer, start_feed, caplog
):
    feed = await start_feed(LATVIA)
    found = await outlook(feed)
    assert (len(found.import_price), known_until(found)) == (144, at("2026-01-13T00:00+01:00"))
    await live_until(hass, freezer, "2026-01-12T12:40+01:00", 20)
    assert coming(server) == ["2026-01-12"]

    await live_until(hass, freezer, "2026-01-12T13:20+01:00", 1)
    assert known_until(await outlook(feed)) == at("2026-01-14T00:00+01:00")
    assert 3 <= dates(server).count("2026-01-13") <= 6

    await live_until(hass, freezer, "2026-01-12T18:00+01:00", 30)
    assert feed.changed.call_count == 2
    server.requests.clear()
    await live_until(hass, freezer, "2026-01-13T12:40+01:00", 20)
    assert (server.requests, feed.problems(), warnings(caplog)) == ([], (), [])


def test_homes_do_not_ask_together_and_back_off():
    now = at("2026-01-12T12:30+01:00")
    firsts = {PollSchedule().after_success(now) for _ in range(20)}
    assert len(firsts) == 20
    assert at("2026-01-12T12:45+01:00") <= min(firsts) < max(firsts) <= at("2026-01-12T12:50+01:00")
    minutes = [(PollSchedule().after_miss(now, n) - now).total_seconds() / 60 for n in (1, 4, 5000)]
    assert minutes == pytest.approx([2, 6.75, 30], rel=0.2)


@pytest.mark.parametrize("fault", [503, 429, "<html>", 204])
async def test_an_outage_of_two_days(hass, server, freezer, start_feed, caplog, fault):
    feed = await start_feed(LATVIA)
    server.fail_all(fault)
    await live_until(hass, freezer, "2026-01-12T17:30+01:00", 30)
    assert problem_keys(feed) == []
    await live_until(hass, freezer, "2026-01-12T19:00+01:00", 30)
    assert [(each.key, each.stale) for each in feed.problems()] == [("prices_late", False)]

    await live_until(hass, freezer, "2026-01-14T14:00+01:00", 60)
    assert [(each.key, each.stale) for each in feed.problems()] == [("prices_missing", True)]
    found = await outlook(feed)
    assert found.known_slots == 0
    assert all(0 < price < 0.12 for price in found.import_price)

    server.faults.clear()
    await live_until(hass, freezer, "2026-01-14T15:00+01:00", 30)
    assert problem_keys(feed) == []
    assert known_until(await outlook(feed)) == at("2026-01-16T00:00+01:00")
    assert len(warnings(caplog)) == 1

    server.fail_all(500)
    await live_until(hass, freezer, "2026-01-15T15:00+01:00", 60)
    assert warnings(caplog)[1:] == ["Home gets no prices from Nord Pool: it answers with HTTP 500"]


async def test_changing_faults_are_one_outage(hass, server, freezer, start_feed, caplog):
    await start_feed(LATVIA)
    for hour, fault in enumerate([500, 204, "{", 429, 204, 502], start=13):
        server.fail_all(fault)
        await live_until(hass, freezer, f"2026-01-12T{hour}:30+01:00", 15)
    assert len(warnings(caplog)) == 1


async def test_retry_after_is_honoured(hass, server, freezer, start_feed):
    server.fail_all(lambda: web.Response(status=429, headers={"Retry-After": "3600"}))
    feed = await start_feed(LATVIA)
    assert (await outlook(feed), problem_keys(feed)) == (None, ["no_prices"])
    server.faults.clear()
    await live_until(hass, freezer, "2026-01-12T09:55+01:00")
    assert len(server.requests) == 3
    await live_until(hass, freezer, "2026-01-12T10:40+01:00")
    assert problem_keys(feed) == []


@pytest.mark.parametrize("down", [["nord_pool"], ["nord_pool", "elering"]])
async def test_a_fallback_stands_in(server, start_feed, down):
    server.faults = dict.fromkeys(down, 500)
    feed = await start_feed(LATVIA)
    price = (await outlook(feed)).import_price[0]
    assert price == pytest.approx(euros_per_mwh(dt_util.utcnow()) / 1000)
    assert (len(server.requests), feed.problems()) == (len(down) + 1, ())


async def test_fallbacks_are_asked_for_an_unpublished_day_only_when_it_is_overdue(
    hass, server, freezer, start_feed
):
    feed = await start_feed(LATVIA)
    server.faults = {"nord_pool": 204}
    await live_until(hass, freezer, "2026-01-12T13:55+01:00")
    assert server.asked("elering") == []
    await live_until(hass, freezer, "2026-01-12T14:40+01:00")
    assert known_until(await outlook(feed)) == at("2026-01-14T00:00+01:00")


async def test_history_comes_with_the_first_request_only(hass, server, freezer, start_feed):
    await start_feed({"source": "energy_charts", "area": "DE-LU"})
    await live_until(hass, freezer, "2026-01-12T13:30+01:00", 90)
    assert server.asked("energy_charts") == [
        {"bzn": "DE-LU", "start": "2025-12-15", "end": "2026-01-12"},
        {"bzn": "DE-LU", "start": "2026-01-13", "end": "2026-01-13"},
    ]


async def test_preliminary_prices_are_fetched_again(hass, server, freezer, start_feed):
    server.price, server.state = lambda _: 100, "Preliminary"
    feed = await start_feed(MALMO, currency="SEK")
    server.per_euro, server.state = 11.2, "Final"
    await live_until(hass, freezer, "2026-01-12T10:00+01:00", 30)
    assert (await outlook(feed)).import_price[0] == 1.12
    server.requests.clear()
    await live_until(hass, freezer, "2026-01-12T12:00+01:00", 30)
    assert coming(server) == []


async def test_a_fallback_is_converted_at_the_last_rate(hass, server, freezer, start_feed):
    server.price = lambda _: 135
    feed = await start_feed(MALMO, currency="SEK")
    server.faults = {"nord_pool": 500}
    await live_until(hass, freezer, "2026-01-12T13:30+01:00", 30)
    found = await outlook(feed)
    assert known_until(found) == at("2026-01-14T00:00+01:00")
    assert set(found.import_price) == {1.485}


async def test_a_restart_without_network_still_has_prices(server, start_feed):
    first = await start_feed(LATVIA)
    before = await outlook(first)
    server.fail_all(503)
    server.requests.clear()
    second = await start_feed(LATVIA)
    assert (await outlook(second), second.problems(), coming(server)) == (before, (), [])


@pytest.mark.parametrize("changed", [{"prices": MALMO}, {"prices": LATVIA, "currency": "SEK"}])
async def test_stored_prices_of_other_settings_are_not_used(server, start_feed, changed):
    await start_feed(LATVIA)
    server.fail_all(503)
    assert await outlook(await start_feed(**changed)) is None


@pytest.mark.parametrize(
    "published",
    ["x", {"start": "2026-01-12T08:00:00", "prices": [1]}, {"start": 5, "prices": "ab"}],
)
async def test_a_damaged_store_is_fetched_anew(server, start_feed, hass_storage, published):
    data = {"identity": "LV None None EUR None", "published": published}
    hass_storage[STORE] = {"version": 1, "key": STORE, "data": data}
    assert (await outlook(await start_feed(LATVIA))).known_slots == 60
    assert f"{STORE}.damaged" in hass_storage


async def test_the_store_keeps_four_weeks_and_is_removed(
    hass, server, freezer, start_feed, hass_storage
):
    await start_feed({"source": "elering", "area": "LV"})
    await live_until(hass, freezer, "2026-01-14T21:00+01:00", 12 * 60)
    assert at(hass_storage[STORE]["data"]["published"]["start"]) == at("2025-12-17T00:00+01:00")
    await async_remove_orphans(hass, homes=())
    assert STORE not in hass_storage


async def test_late_publication_is_no_outage(hass, server, freezer, start_feed, caplog):
    server.publishes_at = time(16)
    feed = await start_feed(LATVIA)
    await live_until(hass, freezer, "2026-01-12T17:00+01:00", 10)
    assert known_until(await outlook(feed)) == at("2026-01-14T00:00+01:00")
    assert (warnings(caplog), len(coming(server)) < 20) == ([], True)


async def test_diagnostics_do_not_name_the_area(server, start_feed):
    server.faults = {"nord_pool": 500}
    text = json.dumps((await start_feed(LATVIA)).diagnostics(), default=str)
    assert "HTTP 500" in text
    assert "LV" not in text
    assert "127.0.0.1" not in text


async def test_an_entity_that_comes_and_goes(hass, freezer, start_feed, caplog):
    set_prices(hass, [0.1] * 4)
    feed = await start_feed(ENTITY)
    hass.states.async_set("sensor.spot", "unavailable")
    await live_until(hass, freezer, "2026-01-12T09:45+01:00")
    assert (problem_keys(feed), (await outlook(feed)).known_slots) == (["prices_source_lost"], 1)
    await live_until(hass, freezer, "2026-01-12T12:00+01:00", 15)
    assert feed.problems()[0].placeholders["reason"] == "it is unavailable"

    set_prices(hass, [20] * 4, unit="c/kWh")
    await hass.async_block_till_done(wait_background_tasks=True)
    assert (problem_keys(feed), (await outlook(feed)).import_price[0]) == ([], 0.2)
    assert len(warnings(caplog)) == 1


async def test_the_same_prices_again_are_no_change(hass, start_feed):
    set_prices(hass, [0.1] * 4)
    feed = await start_feed(ENTITY)
    hass.states.async_set("sensor.spot", "2", hass.states.get("sensor.spot").attributes)
    await hass.async_block_till_done(wait_background_tasks=True)
    assert feed.changed.call_count == 1


async def test_a_renamed_entity_keeps_its_history(hass, start_feed):
    registry = er.async_get(hass)
    registry.async_get_or_create("sensor", "test", "1", suggested_object_id="spot")
    set_prices(hass, [0.1] * 4)
    await start_feed(ENTITY)
    registry.async_update_entity("sensor.spot", new_entity_id="sensor.other")
    feed = await start_feed(ENTITY | {"entity_id": "sensor.other"})
    assert (await outlook(feed)).known_slots == 4


async def test_a_gap_that_has_passed_is_not_asked_for_again(hass, server, freezer, start_feed):
    server.price = lambda when: None if when.hour == 3 else 50
    await start_feed({"source": "elering", "area": "LV"})
    await live_until(hass, freezer, "2026-01-12T12:00+01:00", 30)
    assert len(server.requests) == 1
