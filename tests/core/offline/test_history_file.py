from datetime import UTC, datetime, timedelta
from itertools import accumulate
from zoneinfo import ZoneInfo

import numpy as np
import pytest
from numpy.testing import assert_allclose

from custom_components.spotplan.core.errors import InputError
from custom_components.spotplan.core.offline.readers.history import read_history

BERLIN = ZoneInfo("Europe/Berlin")
# The night in which the clock goes back.
START = datetime(2025, 10, 25, 22, tzinfo=UTC)
LOAD_W = [400, 1968, 320, 2400, 280, 360] * 5
PV_W = [0, 0, 120, 1500, 3200, 800] * 5
NAN = np.nan


def at(minutes):
    return START + timedelta(minutes=minutes)


def wall(minutes):
    return f"{at(minutes).astimezone(BERLIN):%d.%m.%Y %H:%M}"


def table(header, spell=str, load=LOAD_W, pv=PV_W, minutes=15):
    rows = enumerate(zip(load, pv, strict=True))
    return [header, *(f"{wall(n * minutes)};{spell(a)};{spell(b)}" for n, (a, b) in rows)]


def download(**entities):
    """As Home Assistant's history panel writes it, from `(minutes, state)` pairs."""
    rows = (
        f"sensor.{name},{state},{at(minutes):%Y-%m-%dT%H:%M:%S}.000Z"
        for name, states in entities.items()
        for minutes, state in states
    )
    return ["entity_id,state,last_changed", *rows]


def read(path, **options):
    return read_history(path, time_zone=BERLIN, **options)


def refusal(path, **options):
    with pytest.raises(InputError) as caught:
        read(path, **options)
    return str(caught.value)


@pytest.mark.parametrize(
    ("header", "spell"),
    [
        ("time;load_w;pv_w", str),
        ("TIME;LOAD_W;PV_W", lambda watts: f"{watts:,}"),
        ("time;load_kw;pv_kw", lambda watts: f"{watts / 1000:.3f}"),
        ("time;LoadKW;SolarKW", lambda watts: f"{watts / 1000}"),
        ("time;LoadkW;PVkW", lambda watts: f"{watts / 1000}"),
        ("Zeit;Verbrauch [kWh];Erzeugung [kWh]", lambda watts: f"{watts / 4000}".replace(".", ",")),
        ("time;Consumption (Wh);Production (Wh)", lambda watts: f"{watts / 4}"),
        ("time;house;solar", lambda watts: f"{watts / 1000} kW"),
        ("time;house;solar", str),
    ],
)
def test_any_unit_gives_the_same_watts(save, header, spell):
    found = read(save(table(header, spell)))
    assert (found.start, found.gaps) == (START, ())
    assert (found.load_w.tolist(), found.pv_w.tolist()) == (LOAD_W, PV_W)


@pytest.mark.parametrize(
    ("minutes", "expected"), [(60, [1000] * 4 + [500] * 4 + [3000] * 4), (5, [18000])]
)
def test_energy_per_row_is_spread_over_slots(save, minutes, expected):
    text = table("time;load_kwh;pv_kwh", load=[1, 0.5, 3], pv=[0, 0, 0], minutes=minutes)
    assert read(save(text)).load_w.tolist() == expected


def test_a_loggers_samples_are_averaged(save):
    samples = [
        (0, 100),
        (4.9, 100),
        (10, 400),
        (15, 700),
        (20, 700),
        (25, 700),
        (120, 50),
        (128, 50),
    ]
    found = read(save(["time,load_w", *(f"{at(m).isoformat()},{watts}" for m, watts in samples)]))
    assert_allclose(found.load_w, [200, 700, *[NAN] * 6, 50])
    assert not found.pv_w.any()


@pytest.mark.parametrize("fault", ["none", "reset", "dip"])
def test_a_meters_running_total(save, fault):
    totals = list(accumulate((watts / 4000 for watts in LOAD_W), initial=5000))
    if fault == "reset":
        totals[11:] = [total - totals[10] for total in totals[11:]]
    if fault == "dip":
        totals[11] = 0
    rows = (f"{wall(n * 15)},{total:.4f}" for n, total in enumerate(totals))
    found = read(save(["time,load_kwh", *rows]))
    expected = [*LOAD_W[:10], 0, sum(LOAD_W[10:12]), *LOAD_W[12:]] if fault == "dip" else LOAD_W
    assert_allclose(found.load_w, expected, atol=1)
    assert "running total" in " ".join(found.notes)


def test_a_few_rising_amounts_are_no_running_total(save):
    text = table("time;load_kwh;pv_kwh", load=[0.1, 0.2, 0.3, 0.4], pv=[0] * 4)
    assert read(save(text)).load_w.tolist() == [400, 800, 1200, 1600]


def test_gaps_stay_unknown_and_are_named(save):
    text = table("time;load_w;pv_w")
    text[3] = f"{wall(30)};;120"
    del text[22:25]
    found = read(save(text))
    assert np.flatnonzero(np.isnan(found.load_w)).tolist() == [2, 21, 22, 23]
    assert found.gaps == ((at(30), at(45)), (at(315), at(360)))
    assert "2 gaps (UTC): from 2025-10-25 22:30 to 2025-10-25 22:45" in found.notes[-1]


def test_a_download_holds_each_state_until_the_next(save):
    text = download(
        lamp=[(minutes, "on") for minutes in range(130)],
        solar_power=[(0, 0), (50, 900)],
        house_power=[(0, 300), (10, 7), (10, 900), (30, "unavailable"), (46, 200), (70, 500)],
    )
    found = read(save(text))
    assert found.start == START
    assert_allclose(found.load_w, [500, 900, NAN, 200, 300])
    assert_allclose(found.pv_w, [0, 0, 0, 600, 900])
    assert "'sensor.house_power' names no unit. By its values, it was read as W" in found.notes[0]


def test_a_downloads_hourly_means_end_at_their_time(save):
    found = read(save(download(house_power=[(60, 1.1), (120, 0.2), (180, 0.3), (185, 0.4)])))
    assert found.start == START
    assert found.load_w.tolist() == [1100] * 4 + [200] * 4 + [300] * 4 + [400]


def test_a_download_of_an_energy_meter(save):
    found = read(
        save(download(house_energy=[(0, 8000.0), (15, 8000.1), (45, 8000.6), (60, 8000.7)]))
    )
    assert_allclose(found.load_w, [400, 1000, 1000, 400])


def test_a_solar_meter_that_stands_still_is_no_gap(save):
    text = download(house_power=[(0, 300), (50, 300)], solar_energy=[(0, 900.0), (15, 900.1)])
    assert_allclose(read(save(text)).pv_w, [400, 0, 0, 0])


def test_what_is_open_is_asked_for(save):
    path = save(table(";GC;GG", lambda watts: f"{watts / 1000}"))
    assert "which is the load with --load-column: 'GC', 'GG'" in refusal(path)
    assert "--load-column 'x' fits none of 'GC', 'GG'" in refusal(path, load_column="x")
    assert "--history-unit" in refusal(path, load_column="GC")
    assert "--pv-column takes one of 'GG'" in read(path, load_column="GC", unit="kW").notes[-1]
    found = read(path, load_column="gc", pv_column="gg", unit="kw", file_zone="Europe/Berlin")
    assert (found.load_w.tolist(), found.pv_w.tolist(), found.notes) == (LOAD_W, PV_W, ())


def test_impossible_readings(save):
    assert "more than 1000 kW" in refusal(save(table("time;load_kw;pv_kw")))
    assert "mostly negative" in refusal(save(table("time;load_w;pv_w", lambda watts: -watts)))
    found = read(save(table("time;load_w;pv_w", pv=[-watts for watts in PV_W])))
    assert found.pv_w.tolist() == PV_W


def test_a_logger_that_ignores_the_clocks_change(save):
    rows = (f"2026-03-29 0{hour}:00,{100 + hour}" for hour in range(5))
    found = read(save(["time,load_w", *rows]))
    assert found.load_w[::4].tolist() == [100, 101, 103, 104]
    assert "Row 4: 2026-03-29 02:00 does not exist" in found.notes[-1]


def test_real_households(shared):
    inverter = read(shared / "data/household/sungrow_15min.csv")
    assert inverter.load_w[:3].tolist() == [325, 311, 268]
    # All its 25,743 rows but two in the hour that Berlin skips.
    assert np.isfinite(inverter.load_w).sum() == 25741
    sydney = read(
        shared / "data/household/ausgrid_customer12_30min.csv",
        load_column="GC",
        pv_column="GG",
        unit="kW",
        file_zone="+10:00",
    )
    assert sydney.load_w[:4].tolist() == [392, 392, 578, 578]
    assert (len(sydney.load_w), sydney.gaps) == (366 * 96, ())


def test_load_and_solar_may_be_given_a_unit_each(save):
    minutes = range(1, 400, 10)
    path = save(
        download(
            house_power=[(each, 60 + each % 3) for each in minutes],
            solar_energy=[(each, 20 + each / 100) for each in minutes],
        )
    )
    with pytest.raises(InputError, match=r"solar_energy' only rises.*such as W,kWh"):
        read(path, unit="W")
    found = read(path, unit="W, kWh")
    assert_allclose(found.load_w[:20], 61, atol=1)
    assert_allclose(found.pv_w[:20], 600)


def test_a_unit_that_the_headings_contradict_is_refused(save):
    with pytest.raises(InputError, match="'load_kw' is in kW, but --history-unit says W"):
        read(save(table("time;load_kw;pv_kw")), unit="W")


def test_megawatt_hours_are_not_taken_for_kilowatts(save):
    found = read(save(table("time;load (MWh);pv (MWh)", lambda watts: f"{watts / 4e6:.7f}")))
    assert_allclose(found.load_w, LOAD_W)


@pytest.mark.parametrize("month", [1, 10])
def test_a_row_a_day_is_refused_with_or_without_a_clock_change(save, month):
    path = save(["time,load_kwh", *(f"2025-{month:02}-{day},12" for day in range(22, 30))])
    with pytest.raises(InputError, match="more than an hour apart"):
        read(path)


@pytest.mark.parametrize(
    ("header", "cells", "options", "message"),
    [
        ("time,load_w", ["300", "400"], {"load_column": "load", "pv_column": "load"}, "the same"),
        ("time,load_w,pv_w", ["300,", "400,"], {}, "'pv_w' holds no readings"),
        ("time,load_w", ["300", "4000000"], {}, "00:15 UTC comes to more than 1000 kW"),
        ("time,load_w", ["300", "400"], {"unit": "litre"}, "'litre' is not a unit"),
    ],
)
def test_readings_that_make_no_home(save, header, cells, options, message):
    rows = (f"2026-01-13T00:{15 * n:02}Z,{cell}" for n, cell in enumerate(cells))
    with pytest.raises(InputError, match=message):
        read(save([header, *rows]), **options)


def test_too_few_readings(save):
    with pytest.raises(InputError, match="one reading of a meter alone"):
        read(save(download(house_energy=[(1, 5000)])), unit="kWh")
    with pytest.raises(InputError, match="do not cover even one quarter"):
        read(save(download(house_power=[(13, 400)])))


def test_a_sensor_that_stands_still_is_named(save):
    found = read(save(download(house_power=[(1, 400), (800, 500)])))
    assert found.load_w[40] == 400
    assert "does not change for over 12 h from 2025-10-25 22:01 UTC" in found.notes[-1]
