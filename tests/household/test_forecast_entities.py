from datetime import timedelta

import pytest

from custom_components.spotplan.household.forecast_entities import entity_forecast
from tests.household.kit import NOON, at_home, feed_of, problems, put

HALF = timedelta(minutes=30)
LATER = NOON + HALF
A, B = NOON.isoformat(), LATER.isoformat()


@pytest.fixture(autouse=True)
async def _home(hass, freezer):
    await at_home(hass, freezer)


def items(time_key, value_key, first, second, times=(A, B), **more):
    return [
        {time_key: when, value_key: value, **more}
        for when, value in zip(times, (first, second), strict=True)
    ]


@pytest.mark.parametrize(
    ("unit", "attributes"),
    [
        ("W", {"forecast": {A: 400, B: 800}}),
        ("kW", {"forecast": items("time", "value", 0.4, 0.8, (NOON, LATER), confidence=1)}),
        ("W", {"forecasts": items("date", "p_load_forecast", "400", "800")}),
        ("kWh", {"data": items("start", "amount", 0.2, 0.4)}),
        ("kWh", {"detailedForecast": items("period_start", "pv_estimate", 0.4, 0.8, spread=3)}),
        ("kWh", {"wh_period": {A: 9, B: 9}, "watts": {A: 400, B: 800}}),
        (None, {"wh_hours": {B: 400, A: 200}}),
        (None, {"slots": items("start", "power_w", 400, 800, ("2026-06-12 12:00", B))}),
    ],
)
async def test_shapes(hass, unit, attributes):
    put(hass, "own", 1, unit, **attributes)
    assert entity_forecast(hass, "sensor.own") == [(NOON, LATER, 400), (LATER, LATER + HALF, 800)]


@pytest.mark.parametrize(
    ("unit", "attributes"),
    [
        ("W", {}),
        (None, {"forecast": {A: 400, B: 800}}),
        ("EUR/kWh", {"forecast": {A: 0.4, B: 0.8}}),
        ("W", {"forecast": [400, 800]}),
        ("W", {"forecast": items("time", "low", 1, 2, high=5)}),
        ("W", {"forecast": {"2026-13-45T00:00": 1, "0001-01-01T00:00+14:00": 2, 3: 4}}),
        ("W", {"forecast": {A: None, B: "nan"}}),
    ],
)
async def test_what_is_unclear_is_no_forecast(hass, unit, attributes):
    put(hass, "own", 1, unit, **attributes)
    assert entity_forecast(hass, "sensor.own") == []


async def test_own_forecasts_reach_the_outlook(hass):
    put(hass, "load", 1, forecast={A: 400, B: 800})
    put(hass, "today", 1, forecast={A: 1000, B: 2000})
    put(hass, "tomorrow", 1, forecast={NOON + 48 * HALF: 3000, NOON + 49 * HALF: 0})
    meters = {
        "load_forecast": ["sensor.load"],
        "solar_forecast_entities": ["sensor.today", "sensor.tomorrow"],
    }
    outlook = await feed_of(hass, meters).async_outlook(NOON, 100, {})
    assert outlook.base_load_w[:5] == (400, 400, 800, 800, 300)
    assert [outlook.pv_w[slot] for slot in (0, 2, 50, 96)] == [1000, 2000, 0, 3000]


async def test_entity_that_is_gone_is_named(hass, freezer):
    feed = feed_of(hass, {"load_forecast": ["sensor.gone"]})
    assert (await feed.async_outlook(NOON, 1, {})).base_load_w == (300,)
    freezer.tick(HALF)
    assert problems(feed) == [("no_forecast", "sensor.gone")]
