"""Prices from the actions of Home Assistant's own integrations."""

from datetime import date

import pytest
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.spotplan.prices import web
from tests.prices.helpers import at, known_until, outlook, price_list, problem_keys
from tests.prices.integrations import add_integration, add_nord_pool, add_tibber
from tests.prices.server import euros_per_mwh, midnight


@pytest.fixture(autouse=True)
def afternoon(freezer):
    freezer.move_to("2026-01-12T15:00+01:00")


async def test_nord_pool_means_no_requests_of_our_own(hass, server, start_feed):
    calls = add_nord_pool(hass)
    feed = await start_feed({"source": "nordpool", "area": "DE-LU"})
    assert known_until(await outlook(feed)) == at("2026-01-14T00:00+01:00")
    assert (calls[0]["areas"], server.requests) == (["GER"], [])


async def test_not_even_when_it_fails(server, start_feed):
    feed = await start_feed({"source": "nordpool", "area": "LV"})
    assert feed.problems()[0].placeholders["reason"] == "its integration is not loaded"
    assert server.requests == []


async def test_the_real_nord_pool_integration(hass, server, start_feed, monkeypatch):
    """Home Assistant's own integration and its library, with only the service replaced."""
    monkeypatch.setattr("pynordpool.API", web.NORD_POOL_URL)
    entry = MockConfigEntry(domain="nordpool", data={"areas": ["LV"], "currency": "EUR"})
    entry.add_to_hass(hass)
    assert await hass.config_entries.async_setup(entry.entry_id)
    found = await outlook(await start_feed({"source": "nordpool", "area": "LV"}))
    assert found.import_price[0] == pytest.approx(euros_per_mwh(found.start) / 1000)
    assert known_until(found) == at("2026-01-14T00:00+01:00")
    await hass.config_entries.async_unload(entry.entry_id)


async def test_tibber_is_all_in_and_bare_spot_is_derived(hass, start_feed):
    add_tibber(hass, {"Flat": 0.9, "House": 0.357})
    feed = await start_feed(
        {"source": "tibber", "site": "House", "includes": "all"},
        tariff={"fee_per_kwh": 0.2, "vat_percent": 19, "export": "spot"},
    )
    assert (await outlook(feed)).at(at("2026-01-13T12:00Z")) == (0.357, 0.1)


async def test_tibber_has_the_currency_of_its_sensors(hass, start_feed):
    add_tibber(hass, {"House": 1.5})
    entry = hass.config_entries.async_get_entry("tibber")
    er.async_get(hass).async_get_or_create(
        "sensor", "tibber", "1", config_entry=entry, unit_of_measurement="NOK/kWh"
    )
    feed = await start_feed({"source": "tibber"})
    assert "in NOK" in feed.problems()[0].placeholders["reason"]


@pytest.mark.parametrize(
    ("domain", "action", "error", "resolution"),
    [
        ("energyzero", "get_energy_prices", "no_data", "interval"),
        ("easyenergy", "get_energy_usage_prices", "fetch_prices_error", "granularity"),
    ],
)
async def test_an_error_for_tomorrow_means_unpublished(
    hass, start_feed, caplog, domain, action, error, resolution
):
    def answer(data):
        if data["start"] > "2026-01-12":
            raise HomeAssistantError(translation_domain=domain, translation_key=error)
        items = price_list(midnight(date.fromisoformat(data["start"])), [0.08] * 96)
        return {"prices": [item | {"timestamp": str(at(item["start"]))} for item in items]}

    calls = add_integration(hass, domain, action, answer)
    feed = await start_feed({"source": domain})
    found = await outlook(feed)
    assert (found.import_price[0], known_until(found)) == (0.08, at("2026-01-13T00:00+01:00"))
    assert (calls[0]["incl_vat"], calls[0][resolution]) == (False, "quarter")
    assert "gets no prices" not in caplog.text


async def test_amber_is_a_forecast_with_a_channel_for_export(hass, start_feed):
    def answer(data):
        price = {"general": 0.3, "feed_in": 0.05}[data["channel_type"]]
        times = {"start_time": "2026-01-12T14:30:01Z", "end_time": "2026-01-12T15:00:00Z"}
        return {"forecasts": [times | {"per_kwh": price}]}

    add_integration(hass, "amberelectric", "get_forecasts", answer)
    amber = {"source": "amberelectric", "includes": "all"}
    feed = await start_feed(amber, currency="AUD", export_prices=amber)
    found = await outlook(feed)
    assert (found.at(at("2026-01-12T14:45Z")), found.known_slots) == ((0.3, 0.05), 0)
    assert feed.problems() == ()


@pytest.mark.parametrize("answer", [lambda _: 1 / 0, lambda _: {}, lambda _: {"LV": [1, 2]}])
async def test_a_broken_action(hass, start_feed, answer):
    add_integration(hass, "nordpool", "get_prices_for_date", answer)
    assert problem_keys(await start_feed({"source": "nordpool", "area": "LV"})) == ["no_prices"]


async def test_easyenergy_has_an_action_for_export(hass, start_feed):
    def answer(data):
        items = price_list(midnight(date.fromisoformat(data["start"])), [0.07] * 96)
        return {"prices": [{"timestamp": item["start"], "price": item["price"]} for item in items]}

    calls = add_integration(hass, "easyenergy", "get_energy_return_prices", answer)
    feed = await start_feed({"source": "fixed"}, export_prices={"source": "easyenergy"})
    assert (await outlook(feed)).export_price[0] == 0.07
    assert "incl_vat" not in calls[0]
