"""Exports that differ in how they write their days, or in what they call their registers."""

from itertools import accumulate
from zoneinfo import ZoneInfo

import numpy as np
import pytest
from numpy.testing import assert_allclose

from custom_components.spotplan.core.offline.readers.history import read_history
from tests.core.offline.test_meter_exports import AUTUMN, BRUSSELS, SPRING, SUN_W, WINTER, Day

EDF_HEAD = [
    "",
    "Récapitulatif de mes puissances atteintes en W",
    "Date et heure de relève par le distributeur;Puissance atteinte (W);Nature de la donnée",
    "",
]


@pytest.fixture
def read(tmp_path):
    def _read(lines):
        (path := tmp_path / "export.csv").write_text("\n".join(lines), "utf-8")
        return read_history(path, time_zone=BRUSSELS, date_order="dmy")

    return _read


def assert_is(found, day):
    assert found.start == day.start
    assert_allclose(found.load_w, np.repeat(day.import_w, 4), atol=0.01)
    assert_allclose(found.pv_w, np.repeat(day.export_w, 4), atol=0.01)


def edf_rows(day):
    rows = [f"{b:%T};{watts};Réelle" for _, b, watts, _ in day.rows(30)]
    return [f"{day.start.astimezone(BRUSSELS):%d/%m/%Y};;", *rows[::-1]]


@pytest.mark.parametrize("start", [WINTER, SPRING, AUTUMN])
def test_edf_has_each_date_above_its_times_and_the_newest_first(read, start):
    assert_is(read(EDF_HEAD + edf_rows(Day(start))), Day(start))


def test_edf_s_oldest_day_may_have_only_its_last_half_hour(read):
    found = read([*EDF_HEAD, *edf_rows(Day()), "", "12/01/2026;;", "00:00:00;999;Réelle"])
    assert_allclose(found.load_w, [999, 999, *np.repeat(Day().import_w, 4)])


def test_edf_s_times_are_ends_in_a_part_of_a_day_too(read):
    found = read([*EDF_HEAD, "13/01/2026;;", *(f"{h}:00:00;{h}00;Réelle" for h in (12, 11, 10))])
    assert (found.start.astimezone(BRUSSELS).hour, found.load_w[0]) == (9, 1000)


def test_any_table_may_have_its_date_above_its_times(read):
    rows = (f"{a:%R},{watts}" for a, _, watts, _ in Day().rows())
    assert_is(read(["time,load_w", "2026-01-13", *rows]), Day())


def test_ends_show_on_the_home_s_clock_where_the_heading_says_utc(read):
    rows = (f"{b.astimezone(ZoneInfo('UTC')):%F %R},{w / 2000}" for _, b, w, _ in Day().rows(30))
    assert_is(read(["timestamp (UTC),energyConsumption (kWh)", *rows]), Day())


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Fecha;Hora;AE_kWh;AS_KWh;AE_AUTOCONS_kWh", "{a:%d/%m/%Y};{hour};{i};{e};0.1"),
        ("fecha;hora;consumo_kWh;energiaVertida_kWh", "{a:%Y/%m/%d};{hour}:00;{i};{e}"),
        ("Contador;Data;Consumo registado (kW);Injeção registada (kW)", "7;{a};{i};{e}"),
        ("Datum;+A/84000000 [kW];-A/84000000 [kW]", "{a};{i};{e}"),
        ("Data;Wartość kWh;Rodzaj", "{a};{i};pobór\n{a};{e};oddanie"),
        ("Time;Import (kW);Export (kW);Self Consumption (kW)", "{a};{i};{e};0.1"),
        ("Zeit;Netzbezug (kW);Einspeisung (kW);Eigenverbrauch (kW)", "{a};{i};{e};0.1"),
        ("Time;Consumed directly (kW);Consumption (kW);PV production (kW)", "{a};0.1;{i};{e}"),
        ("Time;Phase A load (kW);Phase B load (kW);PV (kW)", "{a};{half};{half};{e}"),
        (
            "Time;Active energy kWh (A);Returned energy kWh (A);"
            "Active energy kWh (B);Returned energy kWh (B)",
            "{a};{half};{e};{half};0",
        ),
    ],
)
def test_registers_by_other_names(read, header, row):
    day = Day(export_w=SUN_W)
    rows = (
        row.format(a=a, hour=a.hour + 1, i=i / 1000, half=i / 2000, e=e / 1000)
        for a, _, i, e in day.rows(60)
    )
    assert_is(read([header, *rows]), day)


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Mittauspisteen tunnus;Yksikkötyyppi;Alkuaika;Määrä", "643000000000000000;kWh;{a};{i}"),
        ("Beginn;Abrechnungsmaßeinheit;Verbrauch", "{a};KWH;{i}"),
        ("Datum von;Energiemenge in kWh;Ersatzwert", "{a};{i};"),
    ],
)
def test_the_one_column_of_readings_among_others(read, header, row):
    rows = (row.format(a=a, i=i / 4000) for a, _, i, _ in Day().rows())
    assert_is(read([header, *rows]), Day())


@pytest.mark.parametrize(
    "header",
    [
        "time,electricity_delivered_1,electricity_delivered_2,electricity_returned_1",
        "time,HCHC (kWh),HCHP (kWh),Injection (kWh)",
    ],
)
def test_counters_by_other_names(read, header):
    day = Day(export_w=SUN_W)
    rows = list(day.rows())
    used = (np.array([i * (a.hour < 7), i * (a.hour >= 7), e]) / 4000 for a, _, i, e in rows)
    totals = accumulate(used, initial=np.array([8000.0, 4000, 900]))
    times = [rows[0][0], *(b for _, b, _, _ in rows)]
    lines = (f"{t},{x:.3f},{y:.3f},{z:.3f}" for t, (x, y, z) in zip(times, totals, strict=True))
    assert_is(read([header, *lines]), day)
