"""The outdoor temperature ahead, and the load that follows it."""

from datetime import UTC, datetime

import numpy as np
import pytest

from custom_components.spotplan.core.forecast.household import household_outlook
from custom_components.spotplan.core.forecast.outdoor import forecast_outdoor, usual_offset_k
from custom_components.spotplan.core.forecast.timeline import Timeline
from custom_components.spotplan.core.slots import SLOT

NOW = datetime(2026, 1, 29, tzinfo=UTC)


def until_now(values):
    return Timeline(NOW - len(values) * SLOT, np.asarray(values, dtype=float))


def days_c(seed, days=28):
    return np.random.default_rng(seed).uniform(-5, 5, days).repeat(96)


def outlook(load_w, past_c, ahead_c):
    weather = {
        "outdoor": until_now(past_c),
        "outdoor_forecast": Timeline(NOW, np.full(96, float(ahead_c))),
    }
    return household_outlook(NOW, 96, UTC, load=until_now(load_w), **weather)


def test_without_a_forecast_the_days_repeat_and_a_cold_spell_fades():
    day_c = [0] * 48 + [6] * 48
    course_c = forecast_outdoor(until_now(day_c * 3), Timeline(), NOW, 146, now_c=-4)
    expected_c = [-4, 6 - 4 * np.exp(-0.5), 6 - 4 * np.exp(-1)]
    assert course_c[[0, 72, 144]] == pytest.approx(expected_c)


def test_a_past_that_ended_long_ago_says_nothing():
    assert forecast_outdoor(until_now([5] * 96 + [np.nan] * 97), Timeline(), NOW, 9, None) is None


def test_a_thermometers_offset_needs_a_day_and_ignores_its_hours_in_the_sun():
    own_c = np.array([7.0] * 80 + [20.0] * 16)
    assert usual_offset_k(own_c, np.full(96, 5.0)) == 2
    assert usual_offset_k(own_c[:90], np.full(90, 5.0)) == 0


@pytest.mark.parametrize(("ahead_c", "load_w"), [(-15, 3400), (12, 700), (30, 300)])
def test_a_heated_home_takes_more_in_the_cold(ahead_c, load_w):
    past_c = days_c(0) * 2 + 10
    found = outlook(300 + 100 * (16 - past_c).clip(0), past_c, ahead_c)
    assert np.mean(found.base_load_w[24:]) == pytest.approx(load_w, rel=0.08, abs=80)
    assert np.mean(np.array(found.net_load_samples_w)[:, 24:]) == pytest.approx(load_w, abs=250)


def test_a_cooled_home_takes_more_in_the_heat():
    past_c = days_c(0) + 23
    found = outlook(300 + 100 * (past_c - 21).clip(0), past_c, 31)
    assert np.mean(found.base_load_w[24:]) == pytest.approx(1300, rel=0.1)


@pytest.mark.parametrize("case", ["unrelated", "both drift", "too few days"])
def test_the_weather_is_left_out_unless_the_history_shows_it(case):
    past_c, load_w = days_c(0), 900 + 60 * days_c(1)
    if case == "both drift":
        past_c, load_w = past_c - np.linspace(0, 20, 2688), load_w + np.linspace(0, 2000, 2688)
    elif case == "too few days":
        load_w = (1900 - 100 * past_c)[-9 * 96 :]
    plain = household_outlook(NOW, 96, UTC, load=until_now(load_w))
    assert outlook(load_w, past_c, -25).base_load_w == plain.base_load_w
