from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import numpy as np
import pytest

from bench import load as bench
from custom_components.spotplan.core.forecast.load import forecast_load, spread_daily
from custom_components.spotplan.core.forecast.timeline import Timeline
from custom_components.spotplan.core.slots import SLOT

BERLIN = ZoneInfo("Europe/Berlin")
FRIDAY = datetime(2026, 6, 12, tzinfo=UTC)


def history(power_at, end=FRIDAY, days=28, zone=UTC):
    start = end - timedelta(days=days)
    times = ((start + slot * SLOT).astimezone(zone) for slot in range(round(days * 96)))
    return Timeline(start, np.array([power_at(when) for when in times], dtype=float))


def forecast(past, start=FRIDAY, slots=144, zone=UTC, **kwargs):
    return forecast_load(past, start, slots, zone, 10, **kwargs).power_w


def test_daily_energy_is_spread_by_the_local_clock():
    midnight = datetime(2026, 1, 12, tzinfo=BERLIN).astimezone(UTC)
    hourly_kwh = spread_daily(10, midnight, 96, BERLIN).reshape(24, 4).mean(axis=1) / 1000
    parts = [part.sum() for part in np.split(hourly_kwh, [6, 9, 16, 22])]
    assert parts == pytest.approx([1.425, 2.4, 2.1, 3.6, 0.475])


@pytest.mark.parametrize(("month", "day", "six_o_clock"), [(3, 29, 20), (10, 25, 28)])
def test_spread_follows_the_clock_on_dst_days(month, day, six_o_clock):
    midnight = datetime(2026, month, day, tzinfo=BERLIN).astimezone(UTC)
    power_w = spread_daily(10, midnight, 96, BERLIN)
    assert power_w[six_o_clock - 1 : six_o_clock + 1] == pytest.approx([237.5, 800])


def test_first_day_without_history_is_the_spread():
    assert forecast(Timeline()) == pytest.approx(spread_daily(10, FRIDAY, 144, UTC))


def test_a_few_hours_of_history_replace_only_their_time_of_day():
    power_w = forecast(history(lambda _: 900, days=0.25))
    assert power_w[:72] == pytest.approx(spread_daily(10, FRIDAY, 72, UTC))
    assert power_w[72:96] == pytest.approx(900)


def test_weekends_have_their_own_profile():
    power_w = forecast(history(lambda at: 2000 if at.weekday() >= 5 and 9 <= at.hour < 13 else 300))
    friday_w, saturday_w = power_w[44], power_w[96 + 44]
    assert friday_w < 500
    assert saturday_w > 1200


@pytest.mark.parametrize("day", [(3, 29), (3, 30), (10, 25), (10, 26)])
def test_habits_keep_their_clock_time_across_dst(day):
    start = datetime(2026, *day, tzinfo=BERLIN).astimezone(UTC)
    past = history(lambda at: 3000 if (at.hour, at.minute) == (18, 0) else 200, start, zone=BERLIN)
    peak = start + int(forecast(past, start, 96, BERLIN).argmax()) * SLOT
    assert f"{peak.astimezone(BERLIN):%H:%M}" == "18:00"


def test_gaps_are_not_zeros():
    assert forecast(history(lambda at: np.nan if at.day % 3 else 600)) == pytest.approx(600)


def test_one_off_is_not_expected_at_the_same_time_again():
    power_w = forecast(history(lambda at: 11_000 if (at.day, at.hour) == (11, 14) else 400))
    assert power_w[56:60].max() < 500


def test_last_hours_error_corrects_the_next_hours_and_fades():
    power_w = forecast(history(lambda at: 2400 if at >= FRIDAY - 8 * SLOT else 400))
    assert power_w[0] > 1500
    assert power_w[0] > power_w[4] > power_w[8] > 600
    assert power_w[40] < 450


def test_present_slot_corrects_too():
    past = history(lambda _: 400)
    assert forecast(past, now_w=2400)[1] > 1000
    assert forecast(past, now_w=400) == pytest.approx(400)


def test_load_is_never_negative():
    past = history(lambda at: 5000 if at.hour >= 21 and at.day != 11 else -20)
    assert forecast(past).min() == 0


@pytest.mark.parametrize("trial", [bench.NEXT_DAY, bench.TOMORROW], ids=lambda trial: trial.name)
def test_a_generated_household_beats_yesterday(trial):
    """Habits by the kind of day, under noise and an oven that comes on at any time."""
    random = np.random.default_rng(0)

    def power_at(when):
        busy = 9 <= when.hour < 15 if when.weekday() >= 5 else when.hour in (6, 7, 18, 19, 20)
        return (900 if busy else 250) * random.lognormal(0, 0.3) + 2000 * (random.random() < 0.02)

    found = bench.score(history(power_at, days=120), bench.load_w, trial)
    assert found.gain >= 0.20
    assert abs(found.bias) <= 0.02


@pytest.mark.parametrize("trial", [bench.NEXT_DAY, bench.TOMORROW], ids=lambda trial: trial.name)
@pytest.mark.parametrize("name", bench.HOUSEHOLDS)
def test_real_households_beat_yesterday(shared, name, trial):
    load, _ = bench.read_household(shared / "data" / "household", name)
    found = bench.score(load, bench.load_w, trial)
    assert found.gain >= 0.20
    assert abs(found.bias) <= 0.02
