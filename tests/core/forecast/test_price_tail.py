from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import numpy as np
import pytest

from bench.prices import AREAS, read_series, run_prices, score
from custom_components.spotplan.core.errors import InputError
from custom_components.spotplan.core.forecast.price_tail import with_estimates
from custom_components.spotplan.core.forecast.prices import Market, price_outlook, retail_outlook
from custom_components.spotplan.core.forecast.series import PriceSeries
from custom_components.spotplan.core.forecast.tariff import Tariff
from custom_components.spotplan.core.planner import solve
from custom_components.spotplan.core.scenario import Scenario, Task
from custom_components.spotplan.core.slots import SLOT

BERLIN = ZoneInfo("Europe/Berlin")
DAY = timedelta(days=1)


def midnight(month, day):
    return datetime(2026, month, day, tzinfo=BERLIN).astimezone(UTC)


def history(end, price, days=21):
    start = end - days * DAY
    clocks = ((start + i * SLOT).astimezone(BERLIN) for i in range(days * 96))
    return PriceSeries(start, np.array([price(each) for each in clocks], dtype=float))


def weekly(when):
    return when.hour / 100 + (0 if when.weekday() >= 5 else 0.1)


@pytest.mark.parametrize(
    "end", [midnight(1, 17), midnight(1, 19), midnight(3, 29), midnight(10, 25)]
)
def test_a_weekly_pattern_goes_on_by_the_local_clock(end):
    expected = history(end + 2 * DAY, weekly, days=2).values
    assert with_estimates(history(end, weekly), end, 192, BERLIN) == pytest.approx(expected)


def test_an_unusual_last_day_fades():
    end = midnight(1, 15)
    known = history(end, lambda when: 0.3 if when >= end - DAY else 0.1)
    estimate = with_estimates(known, end, 144, BERLIN)
    assert estimate[0] == pytest.approx(0.3)
    assert (np.diff(estimate) < 0).all()
    assert 0.1 < estimate[-1] < 0.2


def test_one_price_is_enough_and_none_is_an_error():
    start = midnight(1, 12)
    found = price_outlook(PriceSeries(start, np.array([0.1])), Tariff(), start, 144, BERLIN)
    assert (set(found.import_price), found.known_slots) == ({0.1}, 1)
    with pytest.raises(InputError, match="no price is known"):
        price_outlook(PriceSeries(), Tariff(), start, 144, BERLIN)


def test_a_gap_is_estimated_and_ends_what_is_known():
    start = midnight(1, 14)
    known = history(start + DAY, weekly)
    known.values[-48] = np.nan
    found = price_outlook(known, Tariff(), start, 96, BERLIN)
    assert (found.known_slots, found.import_price[48]) == (48, 0.22)


def test_a_sources_own_forecast_goes_first_but_is_not_known():
    start = midnight(1, 12)
    market = Market(PriceSeries(start, np.full(2, 0.1)), PriceSeries(start, np.full(4, 0.5)))
    retail, known_slots = retail_outlook(market, Tariff(), start, 4, BERLIN)
    assert (retail.import_price.tolist(), known_slots) == ([0.1, 0.1, 0.5, 0.5], 2)


@pytest.mark.parametrize(("usual_night", "waits"), [(0.02, True), (0.4, False)])
def test_a_task_waits_for_real_prices_only_if_they_should_be_lower(usual_night, waits):
    end = midnight(1, 15)
    known = history(end, lambda at: usual_night if at.hour < 5 else 0.15 if at.hour == 9 else 0.2)
    now = end - timedelta(hours=15)
    found = price_outlook(known, Tariff(), now, 96, BERLIN)
    scenario = Scenario(
        start=now,
        time_zone=BERLIN,
        import_price=found.import_price,
        export_price=found.export_price,
        known_slots=found.known_slots,
        base_load_w=(0,) * 96,
        pv_w=(0,) * 96,
        tasks=(Task(name="Washer", profile_w=(2000,) * 4, latest_end=end + timedelta(hours=7)),),
    )
    start = solve(scenario, cp_sat=None).tasks[0].start
    assert start >= end if waits else start == now


def test_generated_prices_are_estimated_better_than_by_yesterday():
    """A weekly pattern under weather that lasts for about a day, across a change of the clock."""
    random, weather = np.random.default_rng(0), 0.0

    def price(clock):
        nonlocal weather
        weather = 0.99 * weather + random.normal(0, 0.004)
        peak = clock.weekday() < 5 and clock.hour in (7, 8, 17, 18, 19)
        return 0.08 + 0.07 * peak - 0.04 * (11 <= clock.hour < 15) + weather

    series = history(midnight(6, 1), price, days=120)
    assert score(series, BERLIN).gain >= 0.18
    blind, estimated, _ = run_prices(series, BERLIN)
    assert estimated < blind


def test_real_prices_are_estimated_better_than_by_yesterday(shared):
    areas = [(read_series(shared / "data/prices", area), ZoneInfo(z)) for area, z in AREAS.items()]
    gains = [score(series, zone).gain for series, zone in areas]
    assert np.mean(gains) >= 0.18
    assert min(gains) >= 0.10
    for series, zone in areas:
        blind, estimated, _ = run_prices(series, zone)
        assert estimated < blind
