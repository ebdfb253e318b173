from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from custom_components.spotplan.core.forecast.series import PriceSeries, local_minutes
from custom_components.spotplan.core.slots import SLOT

T0 = datetime(2026, 1, 12, tzinfo=UTC)


def series(*spans):
    minute = timedelta(minutes=1)
    return PriceSeries.from_rows((T0 + a * minute, T0 + b * minute, price) for a, b, price in spans)


def test_short_rows_are_weighted_by_their_length():
    assert series((0, 5, 0.1), (5, 15, 0.4)).at(T0) == pytest.approx(0.3)


def test_a_gap_is_unknown_and_not_zero():
    prices = series((60, 75, 0.2), (0, 30, 0.0), (30, 45, float("nan")))
    assert [prices.at(T0 + i * SLOT) for i in range(-1, 6)] == [None, 0, 0, None, None, 0.2, None]
    assert prices.known_until(T0) == T0 + 2 * SLOT


def test_until_hides_the_future():
    prices = series((0, 60, 0.1))
    assert prices.until(T0 + 2 * SLOT).end == T0 + 2 * SLOT
    assert not prices.until(T0 - SLOT)


def test_newer_prices_win_but_their_gaps_do_not():
    merged = series((0, 45, 0.1)).updated(series((15, 30, 0.2), (45, 60, 0.3)))
    assert list(merged.values) == [0.1, 0.2, 0.1, 0.3]


@pytest.mark.parametrize("zone", ["Europe/Riga", "Australia/Lord_Howe", "Asia/Kathmandu"])
def test_the_local_clock_through_a_year(zone):
    zone, slots = ZoneInfo(zone), 365 * 96
    clocks = ((T0 + i * SLOT).astimezone(zone).replace(tzinfo=UTC) for i in range(slots))
    assert local_minutes(T0, slots, zone).tolist() == [each.timestamp() / 60 for each in clocks]
