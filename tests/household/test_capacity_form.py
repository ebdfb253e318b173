from datetime import UTC, datetime, time

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.spotplan.core.home.metering.capacity import CapacityTariff
from custom_components.spotplan.core.scenario import PeakStep
from custom_components.spotplan.household.config import capacity_of
from custom_components.spotplan.household.forms.capacity import PAGE
from tests.household.kit import NOON, feed_of


def steps(*pairs):
    return [{"price": price} | ({"up_to_kw": limit} if limit else {}) for limit, price in pairs]


async def submit(hass, values):
    values = (await PAGE.async_schema(hass))(await PAGE.async_suggest(hass) | values)
    errors, _ = await PAGE.async_validate(hass, values)
    return errors or capacity_of(MockConfigEntry(data={PAGE.key: values})).tariff()


async def test_no_price_is_no_tariff(hass):
    assert await submit(hass, {}) is None
    assert capacity_of(MockConfigEntry(data={})).tariff() is None


async def test_clearing_the_price_removes_the_tariff(hass):
    entry = MockConfigEntry(options={PAGE.key: {"price_per_kw": 4, "months": ["1"]}})
    entry.add_to_hass(hass)
    assert await PAGE.async_validate(hass, {"months": ["1"]}, entry.entry_id) == ({}, {})


async def test_flanders_needs_only_its_price(hass):
    hass.config.country = "BE"
    expected = CapacityTariff(price_per_kw=4.4, period_minutes=15, floor_w=2500)
    assert await submit(hass, {"price_per_kw": 4.4}) == expected


async def test_norways_steps_in_any_order(hass):
    hass.config.country = "NO"
    values = {"steps": steps((5, 190), (None, 300), (2, 125)), "target_kw": 5}
    assert await submit(hass, values) == CapacityTariff(
        steps=(
            PeakStep(up_to_w=2000, price=125),
            PeakStep(up_to_w=5000, price=190),
            PeakStep(up_to_w=None, price=300),
        ),
        top_days=3,
        target_w=5000,
    )


async def test_winter_weekdays_with_nights_at_half(hass):
    values = {
        "price_per_kw": 81.25,
        "months": ["11", "12", "1"],
        "weekdays": ["mon", "fri"],
        "from_time": "07:00:00",
        "to_time": "19:00:00",
        "other_percent": 50,
        "target_kw": 0,
    }
    assert await submit(hass, values) == CapacityTariff(
        price_per_kw=81.25,
        months=frozenset({11, 12, 1}),
        weekdays=frozenset({0, 4}),
        from_time=time(7),
        to_time=time(19),
        other_weight=0.5,
        target_w=0,
    )


async def test_public_holidays_do_not_count(hass, freezer):
    freezer.move_to(NOON)
    hass.config.country = "SE"
    feed = feed_of(hass, {}, capacity={"price_per_kw": 80, "free_holidays": True})
    await feed.async_load()
    days = [datetime(2027, 1, day, 12, tzinfo=UTC) for day in (5, 6)]
    assert [feed.capacity.weight(day, UTC) for day in days] == [1, 0]


@pytest.mark.parametrize(
    ("values", "field", "error"),
    [
        ({"price_per_kw": 4, "steps": steps((2, 1), (None, 2))}, "price_per_kw", "price_and_steps"),
        ({"steps": steps((2, 1), (5, 2))}, "steps", "step_limits"),
        ({"steps": steps((2, 1), (2, 2), (None, 3))}, "steps", "step_limits"),
        ({"steps": steps((None, 3))}, "steps", "step_limits"),
        ({"steps": steps((2, 125), (None, 65))}, "steps", "step_prices"),
        ({"target_kw": 5}, "target_kw", "price_needed"),
        ({"months": ["1"]}, "price_per_kw", "price_needed"),
        ({"price_per_kw": 4, "other_percent": 50}, "other_percent", "no_other_hours"),
        ({"free_holidays": True}, "free_holidays", "no_holidays"),
        ({"top_days": 2.5}, "top_days", "whole_days"),
        ({"from_time": "07:00:00"}, "to_time", "both_times"),
        ({"from_time": "07:10:00", "to_time": "19:00:00"}, "from_time", "quarter_hour"),
    ],
)
async def test_error_is_on_its_field(hass, values, field, error):
    assert await submit(hass, values) == {field: f"capacity_{error}"}
