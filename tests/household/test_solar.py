import json
from datetime import UTC, datetime, timedelta
from itertools import pairwise

import numpy as np
import pytest

from custom_components.spotplan.core.forecast.timeline import period_means
from custom_components.spotplan.household import solar
from tests.household.kit import NOON, at_home, feed_of, forecast_entry, problems, put

MIDNIGHT = NOON.replace(hour=0)
BY_END = {
    "2026-06-12T06:20:00+00:00": 0,
    "2026-06-12T07:00:00+00:00": 100,
    "2026-06-12T08:00:00+00:00": 400,
    "2026-06-12T09:00:00+00:00": 600,
    "2026-06-12T09:30:12+00:00": 50,
    "2026-06-13T06:18:17+00:00": 0,
    "2026-06-13T07:00:00+00:00": 80,
    "2026-06-13T07:01:05+00:00": 0,
}


def hourly_wh(domain, wh_hours, start=MIDNIGHT, hours=32):
    periods = solar.periods_of(domain, wh_hours)
    return np.nan_to_num(period_means(periods, start, hours * 4)).reshape(-1, 4).mean(axis=1)


@pytest.fixture(params=["2026.10", "2026.12"])
def as_forecast_solar_gives_it(request, monkeypatch):
    if request.param == "2026.10":
        monkeypatch.setattr(solar, "_KEYED_BY_END", {"forecast_solar"})
        return dict
    monkeypatch.setattr(solar, "_KEYED_BY_END", set())
    return lambda by_end: {start: by_end[end] for start, end in pairwise(by_end)}


def test_forecast_solar_means_the_same_in_both_releases(as_forecast_solar_gives_it):
    energy_wh = hourly_wh("forecast_solar", as_forecast_solar_gives_it(BY_END))
    assert energy_wh[[5, 6, 7, 8, 9, 10, 29, 30]] == pytest.approx([0, 100, 400, 600, 50, 0, 0, 80])


def test_real_forecast_solar_reply(shared, as_forecast_solar_gives_it):
    reply = json.loads((shared / "data/raw/forecast_solar_2024-04-26.json").read_text())
    by_end = reply["result"]["watt_hours_period"]
    start = datetime.fromisoformat("2024-04-26T00:00+02:00").astimezone(UTC)
    energy_wh = hourly_wh("forecast_solar", as_forecast_solar_gives_it(by_end), start, 48)
    assert energy_wh[6:8] == pytest.approx([89, 376])
    assert energy_wh.sum() == pytest.approx(sum(by_end.values()))


def test_solcast_value_is_never_stretched_over_the_night():
    wh_hours = {"2026-06-12T18:30:00+00:00": 200, "2026-06-13T06:00:00+00:00": 100}
    power_w = period_means(solar.periods_of("solcast_solar", wh_hours), MIDNIGHT, 124)
    assert power_w[74:122].tolist() == [400] * 2 + [0] * 44 + [200] * 2
    assert np.isnan(power_w[122:]).all()


@pytest.mark.parametrize("minutes", [15, 30, 60])
def test_any_other_integration_is_keyed_by_start(minutes):
    step = timedelta(minutes=minutes)
    wh_hours = {(NOON + n * step).isoformat(): 10 * minutes for n in range(120 // minutes)}
    assert hourly_wh("other", wh_hours)[11:15] == pytest.approx([0, 600, 600, 0])


def steady(wh):
    return {"wh_hours": {(MIDNIGHT + timedelta(hours=n)).isoformat(): wh for n in range(48)}}


async def test_arrays_are_summed_and_corrected_by_the_panels(hass, freezer):
    await at_home(hass, freezer)
    east = await forecast_entry(hass, "east", lambda: steady(1000))
    west = await forecast_entry(hass, "west", lambda: steady(3000))
    meters = {"solar_forecasts": [east.entry_id, west.entry_id], "solar_power": ["sensor.pv"]}
    feed = feed_of(hass, meters)
    assert (await feed.async_outlook(NOON, 96, {})).pv_w == (4000,) * 96

    put(hass, "pv", 1000)
    pv_w = (await feed.async_outlook(NOON, 96, {})).pv_w
    assert pv_w[0] < 1200 < pv_w[4] < 3950 < pv_w[95]
    assert (await feed.async_outlook(NOON, 96, {}, curtailed=True)).pv_w == (4000,) * 96


@pytest.mark.parametrize(
    "broken", [lambda: None, lambda: 1 / 0, dict, lambda: {"wh_hours": {"soon": 1}}]
)
async def test_last_forecast_is_kept_until_it_runs_out(hass, freezer, broken):
    await at_home(hass, freezer)
    answers = [lambda: steady(1000)]
    roof = await forecast_entry(hass, "roof", lambda: answers[-1]())
    feed = feed_of(hass, {"solar_forecasts": [roof.entry_id]})

    async def pv_w_after(hours):
        freezer.move_to(NOON + timedelta(hours=hours))
        return (await feed.async_outlook(NOON + timedelta(hours=hours), 4, {})).pv_w[0]

    await pv_w_after(0)
    answers.append(broken)
    assert (await pv_w_after(24), problems(feed)) == (1000, [])
    assert (await pv_w_after(48), problems(feed)) == (0, [])
    assert (await pv_w_after(49), problems(feed)) == (0, [("no_forecast", "Roof")])
    answers.append(lambda: steady(700))
    assert (await pv_w_after(1), problems(feed)) == (700, [])
