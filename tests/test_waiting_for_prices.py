"""A run that is due after the known prices end, from the price service to the plug."""

from datetime import datetime, time

import pytest
from homeassistant.util import dt as dt_util

from tests.house import market, settings
from tests.house.house import ZONE


def at(day, hour, minute=0):
    return datetime(2026, 1, day, hour, minute, tzinfo=ZONE)


def prices(usual_night, tonight):
    """The day's best is at 12:15, before tomorrow's prices come at 14:00; its second, at 16:00."""

    def spot(when):
        local = when.astimezone(ZONE)
        if time(2) <= local.time() < time(3, 30):
            return tonight if local.day == 13 else usual_night
        if time(12, 15) <= local.time() < time(13, 45):
            return 0.10
        return 0.15 if time(16) <= local.time() < time(17, 30) else 0.30

    return spot


@pytest.fixture
def washer_only(house, freezer):
    freezer.move_to(at(12, 12, 5))
    entries, entry = house.hass.config_entries, house.entry
    for other in set(entry.subentries) - {"washer"}:
        entries.async_remove_subentry(entry, other)
    on_request = settings.APPLIANCES["Washer"] | {"windows": []}
    entries.async_update_subentry(entry, entry.subentries["washer"], data=on_request)
    house.stops = (870, 900)
    return house


async def ask_for_a_wash(house):
    await house.set_up()
    await house.call("spotplan.schedule", entity_id="switch.washer_control", latest_end="07:00")


def planned_start(house):
    return dt_util.parse_datetime(house.state("sensor.washer_next_start"))


@pytest.mark.parametrize(("tonight", "start"), [(0.02, at(13, 2)), (0.50, at(12, 16))])
async def test_it_waits_for_a_cheap_night_and_then_goes_by_the_real_prices(
    washer_only, monkeypatch, tonight, start
):
    monkeypatch.setattr(market, "spot", prices(usual_night=0.02, tonight=tonight))
    await ask_for_a_wash(washer_only)
    assert planned_start(washer_only) == at(13, 2)
    await washer_only.live(hours=2, minutes=55)
    assert (washer_only.washer.periods, planned_start(washer_only)) == ([], start)


async def test_it_does_not_wait_for_a_night_that_is_usually_dear(washer_only, monkeypatch):
    monkeypatch.setattr(market, "spot", prices(usual_night=0.20, tonight=0.02))
    await ask_for_a_wash(washer_only)
    await washer_only.live(minutes=25)
    assert washer_only.washer.periods == [[at(12, 12, 15), None]]
