"""Faults that were reported against other price integrations. Each test names its report."""

from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
from homeassistant.util import dt as dt_util

from tests.prices.helpers import at, known_until, live_until, outlook, problem_keys, set_prices
from tests.prices.integrations import add_nord_pool
from tests.prices.server import euros_per_mwh

BERLIN = ZoneInfo("Europe/Berlin")
ENTITY = {"source": "entity", "entity_id": "sensor.spot"}
EUR = {"unit_of_measurement": "EUR/kWh"}


async def test_the_repeated_hour_is_kept(hass, freezer, start_feed):
    """custom-components/nordpool#427"""
    freezer.move_to(start := at("2024-10-26T22:00Z"))
    hours = [(start + timedelta(hours=i)).astimezone(BERLIN) for i in range(26)]
    assert hours[2] == hours[3] == datetime(2024, 10, 27, 2, tzinfo=BERLIN)
    items = [{"start": hours[i], "end": hours[i + 1], "value": i} for i in range(25)]
    hass.states.async_set("sensor.spot", "0", EUR | {"raw_today": items})
    found = await outlook(await start_feed(ENTITY))
    assert (found.known_slots, found.import_price[8:16]) == (100, (2,) * 4 + (3,) * 4)


async def test_a_list_is_not_indexed_by_the_clock(hass, freezer, start_feed):
    """jpulakka/nordpool_diff#2"""
    freezer.move_to("2026-03-29T03:00+02:00")
    set_prices(hass, range(92), start=at("2026-03-29T00:00+01:00"))
    assert (await outlook(await start_feed(ENTITY))).import_price[0] == 8


async def test_the_market_date_is_asked_for(server, freezer, start_feed):
    """enoch85/ge-spot#95"""
    freezer.move_to("2026-06-26T22:30Z")
    await start_feed({"source": "nord_pool", "area": "SE3"})
    assert server.asked("nord_pool")[0]["date"] == "2026-06-27"


async def test_the_first_finnish_hour(hass, server, freezer, start_feed):
    """custom-components/nordpool#31"""
    await hass.config.async_set_time_zone("Europe/Helsinki")
    freezer.move_to("2026-01-12T00:30+02:00")
    found = await outlook(await start_feed({"source": "nord_pool", "area": "FI"}))
    assert server.asked("nord_pool")[0]["date"] == "2026-01-11"
    assert found.known_slots == 98
    assert found.import_price[0] == pytest.approx(euros_per_mwh(dt_util.utcnow()) / 1000)


async def test_the_price_changes_each_quarter(hass, freezer, start_feed):
    """custom-components/nordpool#501"""
    freezer.move_to("2026-01-12T10:20Z")
    set_prices(hass, [10, 20, 30, 40], start=at("2026-01-12T10:00Z"))
    assert (await outlook(await start_feed(ENTITY))).at(dt_util.utcnow()) == (20, 20)


async def test_entso_e_omits_repeated_prices(hass, freezer, start_feed):
    """JaccoR/hass-entso-e#190"""
    freezer.move_to("2026-01-12T00:00+01:00")
    items = [
        {"time": "2026-01-12 00:00:00+01:00", "price": 50},
        {"time": "2026-01-12 02:00:00+01:00", "price": 60},
    ]
    hass.states.async_set("sensor.spot", "0", EUR | {"prices_today": items})
    found = await outlook(await start_feed(ENTITY))
    assert found.import_price[: found.known_slots : 4] == (50, 50, 60)


async def test_old_days_are_not_taken_for_tomorrow(hass, freezer, start_feed):
    """JaccoR/hass-entso-e#297"""
    freezer.move_to("2026-01-12T15:00+01:00")
    set_prices(hass, [0.1] * 192, start=at("2026-01-11T00:00+01:00"))
    feed = await start_feed(ENTITY)
    assert known_until(await outlook(feed)) == at("2026-01-13T00:00+01:00")
    set_prices(hass, [0.1] * 192, start=at("2026-01-12T00:00+01:00"))
    await live_until(hass, freezer, "2026-01-12T15:05+01:00")
    assert known_until(await outlook(feed)) == at("2026-01-14T00:00+01:00")


async def test_the_nord_pool_action_is_per_mwh(hass, freezer, start_feed):
    """kotope/aio_energy_management#104"""
    freezer.move_to("2026-01-12T10:00Z")
    add_nord_pool(hass, per_mwh=56.85)
    feed = await start_feed({"source": "nordpool", "area": "LV"})
    assert (await outlook(feed)).import_price[0] == 0.05685


async def test_euros_are_converted_or_refused(server, start_feed):
    """evcc-io/evcc#31540"""
    server.price, server.faults = lambda _: 135, {"nord_pool": 500}
    source = {"source": "energy_charts", "area": "SE4"}
    feed = await start_feed(source, currency="SEK")
    assert (await outlook(feed), problem_keys(feed)) == (None, ["no_prices"])
    assert "in EUR" in feed.problems()[0].placeholders["reason"]
    feed = await start_feed(
        source | {"exchange_rate": 11, "source_currency": "EUR"}, currency="SEK"
    )
    assert (await outlook(feed)).import_price[0] == 1.485


async def test_fees_with_vat_are_not_taxed_again(hass, start_feed):
    """evcc-io/evcc#27248"""
    set_prices(hass, [0.3344] * 8)
    tariff = {"fee_per_kwh": 0.0647, "fees_include_vat": True, "vat_percent": 25.5}
    found = await outlook(await start_feed(ENTITY, tariff=tariff))
    assert round(found.import_price[0], 4) == 0.4844


async def test_ambers_late_second(hass, freezer, start_feed):
    """longzheng/open-dynamic-export#124"""
    freezer.move_to("2026-01-12T04:20:00Z")
    item = {
        "start_time": "2026-01-12T04:20:01Z",
        "end_time": "2026-01-12T04:25:00Z",
        "per_kwh": 0.31,
    }
    hass.states.async_set("sensor.spot", "0.31", {"forecasts": [item]})
    feed = await start_feed(ENTITY, currency="AUD")
    assert ((await outlook(feed)).at(dt_util.utcnow())[0], feed.problems()) == (0.31, ())
