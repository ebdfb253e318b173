"""The clients, against a local server and against the services' real replies."""

import json
from datetime import date, timedelta

import pytest

from custom_components.spotplan.prices import web
from custom_components.spotplan.prices.areas import AREAS
from custom_components.spotplan.prices.source import PriceError
from tests.prices.helpers import at
from tests.prices.server import euros_per_mwh, midnight

SERVICES = list(web.WEB_SOURCES)


async def fetch(hass, service, day, area="LV", currency="EUR"):
    client = web.WEB_SOURCES[service](hass, AREAS[area], currency)
    return await client.async_fetch(day, day)


@pytest.mark.parametrize("service", SERVICES)
@pytest.mark.parametrize("minutes", [15, 60])
@pytest.mark.parametrize(("day", "slots"), [("2026-03-29", 92), ("2026-10-25", 100)])
async def test_a_day_of_clock_change(hass, server, freezer, service, minutes, day, slots):
    freezer.move_to(f"{day}T10:00Z")
    server.minutes, day = minutes, date.fromisoformat(day)
    series = (await fetch(hass, service, day)).market.published.since(midnight(day))
    starts = [midnight(day) + timedelta(minutes=15 * i // minutes * minutes) for i in range(slots)]
    assert list(series.values) == pytest.approx([euros_per_mwh(each) / 1000 for each in starts])


@pytest.mark.parametrize("service", SERVICES)
async def test_an_unpublished_day_is_no_error(hass, server, freezer, service):
    freezer.move_to("2026-01-12T09:00Z")
    assert not (await fetch(hass, service, date(2026, 1, 15))).market.published


@pytest.mark.parametrize("service", SERVICES)
async def test_garbage(hass, server, service):
    for body in (
        "",
        "<html>",
        '{"multiAreaEntries": [{"de',
        "[]",
        "null",
        "{}",
        b"\xff",
    ):
        server.fail_all(body)
        with pytest.raises(PriceError, match="broken"):
            await fetch(hass, service, date(2026, 1, 12))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"price": [1e9]}, "impossible price"),
        ({"price": ["high"]}, "broken"),
        ({"price": [1, 2]}, "broken"),
        ({"unix_seconds": [12]}, "broken"),
        ({"unit": "CHF / MWh"}, "EUR/MWh"),
    ],
)
@pytest.mark.usefixtures("words")
async def test_well_formed_nonsense(hass, server, freezer, changes, message):
    freezer.move_to("2026-01-12T09:00Z")
    reply = {"unix_seconds": [1768208400], "price": [50], "unit": "EUR / MWh"}
    server.fail_all(json.dumps(reply | changes))
    with pytest.raises(PriceError, match=message):
        await fetch(hass, "energy_charts", date(2026, 1, 12))


@pytest.mark.usefixtures("words")
async def test_a_time_out(hass, server, monkeypatch):
    monkeypatch.setattr(web, "TIMEOUT_SECONDS", 0.05)
    server.fail_all("hang")
    with pytest.raises(PriceError, match="in time"):
        await fetch(hass, "nord_pool", date(2026, 1, 12))


@pytest.mark.parametrize(
    ("file", "day", "area", "currency", "slots", "first"),
    [
        ("nordpool_prices_NO1-5_NOK_2025-10-17", "2025-10-17", "NO2", "NOK", 96, 0.80687),
        ("nordpool_prices_pynordpool_example", "2024-11-05", "SE3", "EUR", 96, 0.02154),
        ("nordpool_indices_FI_2025-05-07_15min", "2025-05-07", "FI", "EUR", 96, 0.02234),
        ("nordpool_indices_SE1_SEK_2025-05-07", "2025-05-07", "SE1", "SEK", 96, 0.24358),
        ("nordpool_indices_not_published", "2025-05-10", "FI", "EUR", 0, None),
        ("elering_2026-01-12", "2026-01-12", "EE", "EUR", 92, 0.08022),
        ("elering_2026-03-29", "2026-03-29", "EE", "EUR", 88, 0.11265),
        ("energycharts_DE-LU_2025-10-26", "2025-10-26", "DE-LU", "EUR", 100, None),
        ("energycharts_DE-LU_2026-03-29", "2026-03-29", "DE-LU", "EUR", 92, None),
    ],
)
async def test_real_replies(hass, server, freezer, shared, file, day, area, currency, slots, first):
    freezer.move_to(at(f"{day}T10:00Z"))
    body = (shared / "data" / "raw" / f"{file}.json").read_text()
    server.fail_all(body)
    service = {"nordpool": "nord_pool", "energycharts": "energy_charts", "elering": "elering"}
    quote = await fetch(hass, service[file.split("_")[0]], date.fromisoformat(day), area, currency)
    series = quote.market.published
    assert (len(series.values), quote.currency, quote.final) == (slots, currency, True)
    if slots:
        assert series.values[0] == pytest.approx(first or json.loads(body)["price"][0] / 1000)
        assert series.covers(series.start, series.end)
