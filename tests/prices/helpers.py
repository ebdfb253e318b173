"""What the tests of prices share."""

from datetime import datetime, timedelta

from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import async_fire_time_changed

from custom_components.spotplan.core.slots import slot_start

at = datetime.fromisoformat


def price_list(start, prices, minutes=15):
    step = timedelta(minutes=minutes)
    return [
        {
            "start": (start + i * step).isoformat(),
            "end": (start + (i + 1) * step).isoformat(),
            "price": price,
        }
        for i, price in enumerate(prices)
    ]


def set_prices(hass, prices, entity_id="sensor.spot", unit="EUR/kWh", start=None):
    """From the present slot, unless told."""
    attributes = {"prices": price_list(start or slot_start(dt_util.utcnow()), prices)}
    hass.states.async_set(
        entity_id, "1", attributes | ({"unit_of_measurement": unit} if unit else {})
    )


async def outlook(feed, slots=144):
    return await feed.async_outlook(slot_start(dt_util.utcnow()), slots)


def known_until(found):
    return found.start + found.known_slots * timedelta(minutes=15)


def problem_keys(feed):
    return [problem.key for problem in feed.problems()]


async def live_until(hass, freezer, end, step_minutes=5):
    while dt_util.utcnow() < at(end):
        freezer.tick(timedelta(minutes=step_minutes))
        async_fire_time_changed(hass)
        await hass.async_block_till_done(wait_background_tasks=True)
