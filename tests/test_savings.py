"""The savings sensor in the simulated house, from a morning on which the washer is put off."""

from datetime import timedelta

import pytest
from homeassistant.util import dt as dt_util

from tests.house.house import import_price
from tests.house.settings import WASHER_W

SAVINGS = "sensor.spotplan_savings"


def shown(house):
    state = house.hass.states.get(SAVINGS)
    return float(state.state), state.attributes["basis"]


class Counter:
    """An import counter as the home's only meter, which reports every so many minutes."""

    def __init__(self, house, minutes):
        self.house, self.minutes = house, minutes
        self.kwh, self.load_w, self.at = 1000.0, house.load_w, dt_util.utcnow()
        options = {**house.entry.options, "meters": {"grid_import": ["sensor.imported"]}}
        house.hass.config_entries.async_update_entry(house.entry, options=options)
        self.show()

    def show(self):
        self.house.hass.states.async_set(
            "sensor.imported", round(self.kwh, 4), {"unit_of_measurement": "kWh"}
        )

    def count(self):
        now = dt_util.utcnow()
        self.kwh += self.load_w / 1000 * ((now - self.at) / timedelta(hours=1))
        self.load_w, self.at = self.house.load_w, now
        if now.timestamp() % (60 * self.minutes) == 0:
            self.show()


@pytest.fixture
def washing(house):
    """Only the washer is left, with a window whose first hours are the most expensive."""
    for device in ("computer", "dishwasher", "battery"):
        house.hass.config_entries.async_remove_subentry(house.entry, device)
    washer = house.entry.subentries["washer"]
    data = {**washer.data, "windows": [{"start": "08:00:00", "end": "12:00:00"}]}
    house.hass.config_entries.async_update_subentry(house.entry, washer, data=data)
    return house


def saving(start):
    def cost(first):
        return sum(
            watts / 4000 * import_price(first + timedelta(minutes=15 * slot))
            for slot, watts in enumerate(WASHER_W)
        )

    saved = cost(dt_util.parse_datetime("2026-01-12T08:00+02:00")) - cost(start)
    assert saved > 0.05
    return pytest.approx(saved, abs=0.01)


def with_counter(house, minutes, monkeypatch):
    counter, report = Counter(house, minutes), house.report
    monkeypatch.setattr(house, "report", lambda: (counter.count(), report()))
    return counter


async def test_the_saving_outlives_a_reload_and_a_meter_reset(washing, monkeypatch):
    counter = with_counter(washing, 5, monkeypatch)
    await washing.set_up()
    await washing.live(hours=5, minutes=25)
    before = shown(washing)
    assert before == (saving(washing.washer.periods[0][0]), "measured")

    await washing.reload()
    assert shown(washing) == before
    counter.kwh = 0.0
    await washing.live(hours=1)
    assert shown(washing) == before
    assert washing.hass.states.get(SAVINGS).attributes["state_class"] == "total"


async def test_an_hourly_counter_gives_the_runs_own_saving(washing, monkeypatch):
    with_counter(washing, 60, monkeypatch)
    await washing.set_up()
    await washing.live(hours=5, minutes=25)
    assert shown(washing) == (saving(washing.washer.periods[0][0]), "estimate")


async def test_advice_shows_what_would_have_been_saved_and_is_kept_apart(washing):
    await washing.set_up(control=False)
    advised = dt_util.parse_datetime(washing.state("sensor.washer_next_start"))
    await washing.live(hours=5, minutes=25)
    assert shown(washing) == (saving(advised), "advice")
    assert not washing.washer.periods
