"""Lists that mark a period's end in other words, or that fill only a part of tomorrow."""

from datetime import timedelta

import pytest

from tests.prices.helpers import at, outlook

MIDNIGHT = at("2026-01-12T00:00+01:00")


def quarter(number):
    return (MIDNIGHT + timedelta(minutes=15 * number)).isoformat()


@pytest.fixture
def at_ten(hass, freezer, start_feed):
    async def _at_ten(items):
        freezer.move_to(quarter(40))
        hass.states.async_set("sensor.spot", "0", {"unit_of_measurement": "EUR/kWh", "list": items})
        return await outlook(await start_feed({"source": "entity", "entity_id": "sensor.spot"}))

    return _at_ten


@pytest.mark.parametrize("key", ["interval_ending", "periodend", "bis", "geldig_tot"])
async def test_a_key_that_names_the_end(at_ten, key):
    found = await at_ten([{key: quarter(n + 1), "price": n / 100} for n in range(20, 90)])
    assert found.import_price[:2] == (0.4, 0.41)


async def test_a_period_with_seconds(at_ten):
    items = [
        {"time": f"2026-01-12 {h + 1}:00", "period": f"{h}:00:00 - {h + 1}:00:00", "price": h}
        for h in range(9, 20)
    ]
    assert (await at_ten(items)).import_price[0] == 10


@pytest.mark.parametrize(
    ("tomorrow", "believed"),
    [
        ([0] * 48, 0),
        ([0] * 48 + [None] * 48, 0),
        ([0] * 4, 4),
        ([0] * 40 + [0.1] * 8, 48),
        ([0.1] * 8 + [0] * 40, 48),
    ],
)
async def test_zeros_up_to_where_the_list_stops(at_ten, tomorrow, believed):
    prices = [*(0.1 + n / 1000 for n in range(96)), *tomorrow]
    found = await at_ten([{"start": quarter(n), "price": p} for n, p in enumerate(prices)])
    assert found.known_slots == 56 + believed
