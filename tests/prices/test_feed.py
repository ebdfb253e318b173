"""Stored tariff settings, and the parts of a tariff that need Home Assistant."""

from datetime import timedelta

import pytest
from homeassistant.components.recorder.statistics import async_add_external_statistics
from pytest_homeassistant_custom_component.components.recorder.common import (
    async_wait_recording_done,
)

from tests.prices.helpers import at, outlook, problem_keys, set_prices

ENTITY = {"source": "entity", "entity_id": "sensor.spot"}
BATTERY = {"subentry_type": "battery", "data": {}, "title": "Battery", "unique_id": None}


@pytest.fixture(autouse=True)
def new_years_eve(freezer):
    freezer.move_to("2026-12-31T12:00+01:00")


async def test_time_of_use_without_spot_and_a_holiday(hass, start_feed):
    hass.config.country = "NO"
    workdays = {"weekdays": ["mon", "tue", "wed", "thu", "fri"], "holidays": "never"}
    day_fee = {"fee_per_kwh": 0.1, "start": "06:00:00", "end": "22:00:00", **workdays}
    feed = await start_feed(
        {"source": "fixed"}, tariff={"fixed_price": 0.2, "time_fees": [day_fee]}
    )
    found = await outlook(feed)
    times = ("2026-12-31T21:45", "2026-12-31T22:00", "2027-01-01T12:00")
    assert [found.at(at(f"{each}+01:00"))[0] for each in times] == [0.3, 0.2, 0.2]
    assert (found.known_slots, feed.problems()) == (144, ())


async def test_dutch_net_metering_ends(hass, start_feed):
    set_prices(hass, [0.1] * 144)
    tariff = {"fee_per_kwh": 0.1, "vat_percent": 21, "export": "import"}
    later = tariff | {
        "starts": "2027-01-01",
        "export": "spot",
        "export_template": "{{ price / 2 }}",
    }
    found = await outlook(await start_feed(ENTITY, tariff=tariff, next_tariff=later))
    assert found.export_price[47:49] == (0.242, 0.05)


async def test_export_from_a_second_source(hass, start_feed):
    set_prices(hass, [0.3] * 8)
    set_prices(hass, [70] * 4, "sensor.market", unit="EUR/MWh")
    feed = await start_feed(
        ENTITY | {"includes": "all"},
        tariff={"vat_percent": 19, "export_fee_per_kwh": 0.01},
        export_prices=ENTITY | {"entity_id": "sensor.market"},
    )
    found = await outlook(feed)
    assert (found.at(found.start), found.known_slots) == ((0.3, 0.06), 4)


async def test_a_template_that_fails_for_a_while(hass, start_feed):
    set_prices(hass, [0.1] * 144)
    template = "{{ price + spot * states('sensor.markup') | float if time.hour == 13 else price }}"
    feed = await start_feed(ENTITY, tariff={"fee_per_kwh": 0.1, "import_template": template})
    assert (await outlook(feed)).import_price[3:5] == (0.2, 0.2)
    assert problem_keys(feed) == ["price_template_failed"]
    hass.states.async_set("sensor.markup", "0.5")
    assert (await outlook(feed)).import_price[3:5] == (0.2, 0.25)
    assert problem_keys(feed) == []


@pytest.mark.parametrize("template", ["{{ 'nan' }}", "cheap", "{{ prize }}", "{{ 1e300 }}"])
async def test_a_template_must_give_a_price(hass, start_feed, template):
    set_prices(hass, [0.1] * 4)
    feed = await start_feed(ENTITY, tariff={"export_template": template})
    assert (await outlook(feed, 4)).export_price == (0.1,) * 4
    assert problem_keys(feed) == ["price_template_failed"]


@pytest.mark.parametrize(("used_kwh", "price"), [(999, 0.5), (1001, 2.5)])
async def test_norgespris_ends_at_its_monthly_cap(recorder_mock, hass, start_feed, used_kwh, price):
    meter = {"statistic_id": "grid:import", "source": "grid", "name": None, "has_sum": True}
    units = {"mean_type": 0, "unit_class": "energy", "unit_of_measurement": "kWh"}
    november = at("2026-11-30T12:00Z")
    sums = [
        {"start": november, "sum": 5000},
        {"start": november + timedelta(20), "sum": 5000 + used_kwh},
    ]
    async_add_external_statistics(hass, meter | units, sums)
    await async_wait_recording_done(hass)
    set_prices(hass, [2] * 144, unit="NOK/kWh")
    feed = await start_feed(
        ENTITY,
        currency="NOK",
        tariff={"vat_percent": 25, "support": "norgespris", "support_cap_kwh": 1000},
        meters={"grid_import": ["grid:import"]},
    )
    assert (await outlook(feed)).import_price[47:49] == (price, 0.5)


@pytest.mark.parametrize(
    "home", [{"subentries": [BATTERY]}, {"meters": {"solar_energy": ["sensor.solar"]}}]
)
async def test_a_battery_or_solar_added_later_needs_an_export_price(hass, start_feed, home):
    set_prices(hass, [0.1] * 4)
    assert problem_keys(await start_feed(ENTITY)) == []
    assert problem_keys(await start_feed(ENTITY, **home)) == ["export_price_not_chosen"]
    assert problem_keys(await start_feed(ENTITY, tariff={"export": "spot"}, **home)) == []
