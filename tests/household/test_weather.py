"""The outdoor temperature, from a thermometer and from a real weather entity."""

from datetime import timedelta

import pytest
from homeassistant.components.weather import WeatherEntityFeature
from homeassistant.util.unit_system import METRIC_SYSTEM, US_CUSTOMARY_SYSTEM

from custom_components.spotplan.household.forms.meters import PAGE
from tests.household.kit import NOON, at_home, feed_of, problems, put, weather_station

HOUR = timedelta(hours=1)
OUTSIDE = {"outdoor_temperature": "sensor.outside"}


@pytest.fixture(autouse=True)
async def _home(hass, freezer):
    await at_home(hass, freezer)


async def ahead_c(feed, start=NOON):
    return (await feed.async_outlook(start, 144, {})).outdoor_c


async def test_without_either_it_is_unknown(hass):
    feed = feed_of(hass, {})
    assert (feed.read().outdoor_c, await ahead_c(feed)) == (None, ())


async def test_a_thermometer_is_enough(hass):
    put(hass, "outside", 41, "°F")
    assert await ahead_c(feed_of(hass, OUTSIDE)) == pytest.approx([5] * 144)


@pytest.mark.parametrize("units", [METRIC_SYSTEM, US_CUSTOMARY_SYSTEM])
async def test_a_weather_entity_is_enough(hass, units):
    hass.config.units = units
    feed = feed_of(hass, {"weather": await weather_station(hass, lambda hour: -min(hour, 10))})
    course_c = await ahead_c(feed)
    assert feed.read().outdoor_c == pytest.approx(0)
    assert [course_c[slot] for slot in (0, 32, 80)] == pytest.approx([0, -8, -10], abs=0.3)
    assert (len(course_c), max(course_c[100:]) < 0) == (144, True)


async def test_the_thermometer_leads_the_forecast_for_some_hours(hass):
    put(hass, "outside", 8, "°C")
    feed = feed_of(hass, OUTSIDE | {"weather": await weather_station(hass, lambda hour: 5)})
    course_c = await ahead_c(feed)
    assert [course_c[slot] for slot in (0, 16, 90)] == pytest.approx([8, 6.1, 5], abs=0.05)


@pytest.mark.parametrize("shown", ["unavailable", -127, 85])
async def test_a_broken_thermometer_is_bridged_then_unknown_and_told(hass, freezer, shown):
    feed = feed_of(hass, OUTSIDE)
    put(hass, "outside", 3, "°C")
    feed.read()
    put(hass, "outside", shown, "°C")
    assert (feed.read().outdoor_c, problems(feed)) == (3, [])
    freezer.tick(HOUR)
    assert feed.read().outdoor_c is None
    assert problems(feed) == [("no_outdoor_temperature", "sensor.outside")]
    put(hass, "outside", 4, "°C")
    assert (feed.read().outdoor_c, problems(feed)) == (4, [])


async def test_a_failing_service_is_asked_seldom_and_its_last_forecast_is_kept(hass, freezer):
    asked, down = [], False

    def celsius_at(hour):
        asked.append(hour)
        if down:
            raise OSError
        return hour

    feed = feed_of(hass, {"weather": await weather_station(hass, celsius_at)})
    await ahead_c(feed)
    down, count = True, len(asked)
    freezer.tick(HOUR / 2)
    await ahead_c(feed)
    assert len(asked) == count
    freezer.move_to(NOON + 2 * HOUR)
    assert (await ahead_c(feed, NOON + 2 * HOUR))[80] == pytest.approx(22.1, abs=0.1)
    assert (len(asked), problems(feed)) == (count + 1, [])
    for hours in (26, 27):
        freezer.move_to(NOON + hours * HOUR)
        await ahead_c(feed, NOON + hours * HOUR)
    assert problems(feed) == [("no_forecast", "weather.station")]


async def test_a_new_home_is_offered_the_only_weather_entity_that_will_do(hass):
    hass.states.async_set("weather.daily", "sunny", {"supported_features": 1})
    station = await weather_station(hass, lambda hour: 5)
    assert await PAGE.async_suggest(hass) == {"weather": station}
    hass.states.async_set("weather.cabin", "sunny", {"supported_features": 2})
    assert await PAGE.async_suggest(hass) == {}


async def test_the_form_takes_only_what_will_work(hass):
    async def errors(**values):
        return (await PAGE.async_validate(hass, (await PAGE.async_schema(hass))(values)))[0]

    put(hass, "outside", 3, "°C")
    put(hass, "grid", 3)
    daily = await weather_station(hass, lambda hour: 5, WeatherEntityFeature.FORECAST_DAILY)
    assert await errors(**OUTSIDE) == {}
    assert await errors(weather=daily) == {"weather": "meter_no_hourly_forecast"}
    assert await errors(outdoor_temperature="sensor.grid") == {
        "outdoor_temperature": "meter_needs_temperature"
    }
