"""One made-up household, in the layouts in which grid operators and meters export it."""

import json
from datetime import UTC, datetime, timedelta
from itertools import accumulate
from zoneinfo import ZoneInfo

import numpy as np
import pytest
from numpy.testing import assert_allclose

from custom_components.spotplan.core.errors import InputError
from custom_components.spotplan.core.offline.cli import main
from custom_components.spotplan.core.offline.readers.history import read_history

BRUSSELS = ZoneInfo("Europe/Brussels")
WINTER = datetime(2026, 1, 12, 23, tzinfo=UTC)
SPRING, AUTUMN = datetime(2026, 3, 28, 23, tzinfo=UTC), datetime(2025, 10, 25, 22, tzinfo=UTC)
HOURLY_W = [
    212,
    476,
    204,
    392,
    308,
    416,
    212,
    4140,
    312,
    424,
    452,
    480,
    316,
    376,
    316,
    312,
    432,
    348,
    3620,
    4024,
    248,
    292,
    348,
    260,
]
PRICES = [
    0.1,
    0.1,
    0.1,
    0.1,
    0.1,
    0.1,
    0.1,
    0.6,
    0.1,
    0.1,
    0.1,
    0.1,
    0.1,
    0.1,
    0.1,
    0.1,
    0.1,
    0.1,
    0.6,
    0.6,
    0.1,
    0.1,
    0.1,
    0.1,
]
SUN_W = [0] * 11 + [400, 1200, 800] + [0] * 10


class Day:
    """`rows(minutes)` gives the start, the end, and the mean import and export in W."""

    def __init__(self, start=WINTER, export_w=(0,) * 24):
        self.start = start
        self.hours = {SPRING: 23, AUTUMN: 25}.get(start, 24)
        self.import_w = (HOURLY_W * 2)[: self.hours]
        self.export_w = (list(export_w) * 2)[: self.hours]

    def rows(self, minutes=15):
        for at in range(0, self.hours * 60, minutes):
            start, end = (self.start + timedelta(minutes=at + more) for more in (0, minutes))
            watts = self.import_w[at // 60], self.export_w[at // 60]
            yield start.astimezone(BRUSSELS), end.astimezone(BRUSSELS), *watts


def by_day(when):
    return 7 <= when.hour < 22


def comma(value):
    return f"{value:.3f}".replace(".", ",")


def clean(day):
    return ["time,load_w", *(f"{a.isoformat()},{watts}" for a, _, watts, _ in day.rows())]


def enedis(day, unit="W", what="Consommation"):
    scale = {"W": 1, "Wh": 2}[unit]
    return [
        "\ufeffIdentifiant PRM;Type de donnees;Date de debut;Date de fin;Grandeur physique;"
        "Grandeur metier;Etape metier;Unite;Pas en minutes",
        f"00000000000000;Courbe de charge;12/01/2026;15/01/2026;Energie;{what};Brut;{unit};30",
        "Horodate;Valeur",
        *(f"{b.isoformat()};{watts // scale}" for _, b, watts, _ in day.rows(30)),
    ]


def enedis_flat(day):
    span = "2025-01-01 08:30:00;2026-06-01 09:30:00"
    return [
        "Identifiant PRM;Date de début;Date de fin;Grandeur physique;Grandeur métier;Unité;"
        "Horodate;Valeur;Nature;Pas",
        *(f"30000000000001;{span};PA;CONS;W;{b:%F %T};{w};R;PT30M" for _, b, w, _ in day.rows(30)),
    ]


def enedis_website(day):
    rows = (f'{a:%FT%R};{b:%FT%R};"{comma(w / 1000)}"' for a, b, w, _ in day.rows(30))
    return ["debut;fin;kW", *rows]


FLUVIUS = {
    "nl": (
        "Van (datum);Van (tijdstip);Tot (datum);Tot (tijdstip);EAN-code;Meter;Metertype;Register;"
        "Volume;Eenheid;Validatiestatus;Omschrijving",
        ("Afname", "Injectie", "Nacht", "Dag", "0,000;kWh;Uitgelezen;"),
    ),
    "old": (
        "Van Datum;Van Tijdstip;Tot Datum;Tot Tijdstip;EAN;Meter;Metertype;Register;Volume;"
        "Eenheid;Validatiestatus",
        ("Afname", "Injectie", "Nacht", "Dag", ";kWh;Geen verbruik"),
    ),
    "en": (
        "From (date);From (time);Until (date);Until (time);EAN code;Meter;Meter type;Register;"
        "Volume;Unit;Validation status",
        ("Offtake", "Injection", "Night", "Day", ";kWh;No consumption"),
    ),
}


def fluvius(day, language="nl"):
    header, (taken, given, *tariffs, nothing) = FLUVIUS[language]
    return [
        header,
        *(
            f'{a:%d-%m-%Y;%T};{b:%d-%m-%Y;%T};="540000000000000000";1SAG0;Digitale meter;{flow} '
            f"{tariffs[by_day(a)]};{f'{comma(watts / 4000)};kWh;Ok' if watts else nothing}"
            for a, b, *both in day.rows()
            for flow, watts in zip((taken, given), both, strict=True)
        ),
    ]


def counters(day, header="time,Import T1 kWh,Import T2 kWh,Export T1 kWh,Export T2 kWh,L1 max W"):
    rows = list(day.rows())
    used = (np.kron(watts, [not by_day(a), by_day(a)]) / 4000 for a, _, *watts in rows)
    totals = accumulate(used, initial=np.array([8354, 4651, 3095.5, 0]))
    times = [rows[0][0], *(b for _, b, _, _ in rows)]
    cells = (",".join(f"{each:.3f}" for each in four) for four in totals)
    return [header, *(f"{at:%F %R},{four},900" for at, four in zip(times, cells, strict=True))]


def dashboard(day, *more):
    times = (f"{a.astimezone(UTC):%FT%T}.000Z" for a, *_ in day.rows(60))
    rows = [
        ("sensor.grid_import,grid_consumption,kWh", day.import_w),
        ("sensor.grid_import_cost,grid_consumption_cost,EUR", day.import_w),
        ("meter:solar_sold,grid_return,kWh", day.export_w),
        ("sensor.house_fridge,device_consumption,kWh", [40] * day.hours),
        (",calculated_consumed_grid,kWh", day.import_w),
        *more,
    ]
    return [
        ",".join(["entity_id,type,unit", *times]),
        *(
            ",".join([name, *("" if w is None else str(w / 1000) for w in row)])
            for name, row in rows
        ),
    ]


def obis(day):
    return [
        "Zeit;OBIS;Wert;Einheit",
        *(f"{a:%d.%m.%Y %R};1-1:1.29.0;{comma(w / 4000)};kWh" for a, _, w, _ in day.rows()),
        *(f"{a:%d.%m.%Y %R};1-1:2.29.0;{comma(w / 4000)};kWh" for a, _, _, w in day.rows()),
        *(f"{a:%d.%m.%Y %R};1-1:3.29.0;0,5;kvarh" for a, *_ in day.rows()),
    ]


def columns_in_turn(day):
    return [
        "Van;Verbruik dal (Wh);Verbruik normaal (Wh);Teruglevering (Wh)",
        *(
            f"{a:%F %R};{f';{w / 4}' if by_day(a) else f'{w / 4};'};{-back / 4}"
            for a, _, w, back in day.rows()
        ),
    ]


def entities(day):
    rows = [line.split(",") for line in counters(day)[1:]]
    names = ("import_tariff_1", "import_tariff_2", "export_tariff_1", "export_tariff_2")
    lines = ["entity_id,state,last_changed"]
    for at, name in enumerate(names, 1):
        # A state is there only when it changes, and the next one comes a moment later.
        for n, row in enumerate(rows):
            if not n or any(each[at] != row[at] for each in rows[n - 1 : n + 2]):
                lines.append(f"sensor.{name},{row[at]},{day.start + timedelta(minutes=15 * n)}")
    return lines


WITH_EXPORT = {
    "Fluvius": fluvius,
    "Fluvius, older": lambda day: fluvius(day, "old"),
    "Fluvius, English": lambda day: fluvius(day, "en"),
    "HomeWizard": counters,
    "OBIS counters": lambda day: counters(day, "Zeit,1.8.1,1.8.2,2.8.1,2.8.2,max"),
    "DSMR": lambda day: counters(
        day, "time,consumption_t1,consumption_t2,production_t1,production_t2,voltage"
    ),
    "dashboard": dashboard,
    "OBIS rows": obis,
    "columns in turn": columns_in_turn,
}
LAYOUTS = WITH_EXPORT | {
    "clean": clean,
    "Enedis": enedis,
    "Enedis in Wh": lambda day: enedis(day, "Wh"),
    "Enedis, flat": enedis_flat,
    "Enedis, website": enedis_website,
}


def read(path, **options):
    return read_history(path, time_zone=BRUSSELS, **options)


def quarters(hourly_w):
    return np.repeat(hourly_w, 4)


@pytest.mark.parametrize("layout", [clean, enedis, fluvius, counters, dashboard])
def test_each_export_costs_the_same_without_options(save, capsys, layout):
    prices = (f"{a.isoformat()},{PRICES[a.hour]}" for a, *_ in Day().rows(60))
    status = main(
        [
            *("backtest", str(save('{"time_zone": "Europe/Brussels"}', "home.json"))),
            *("--prices", str(save(["start,price (EUR/kWh)", *prices], "prices.csv"))),
            *("--history", str(save(layout(Day()))), "--from", "2026-01-13", "--days", "1"),
            *("--engine", "highs", "--replan", "never", "--json", "--no-progress"),
        ]
    )
    assert status == 0
    assert round(json.loads(capsys.readouterr().out)["cost"]["spotplan"], 2) == 7.78


@pytest.mark.parametrize("start", [WINTER, SPRING, AUTUMN])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_layout_gives_the_same_watts(save, layout, start):
    day = Day(start, SUN_W if layout in WITH_EXPORT else [0] * 24)
    found = read(save(LAYOUTS[layout](day)))
    assert (found.start, found.gaps) == (start, ())
    assert_allclose(found.load_w, quarters(day.import_w), atol=0.01)
    assert_allclose(found.pv_w, quarters(day.export_w), atol=0.01)


@pytest.mark.parametrize("layout", [fluvius, counters, dashboard, obis])
def test_any_order_of_rows(save, layout):
    header, *rows = layout(Day(export_w=SUN_W))
    found = read(save([header, *sorted(rows, key=lambda row: row[::-1]), rows[0]]))
    assert_allclose(found.load_w - found.pv_w, quarters(HOURLY_W) - quarters(SUN_W), atol=0.01)


def test_any_order_of_columns(save):
    found = read(save([";".join(line.split(";")[::-1]) for line in fluvius(Day(), "old")]))
    assert_allclose(found.load_w, quarters(HOURLY_W))


def test_a_unit_that_was_split_at_its_capital(save):
    header = "Time,Import T1 K Wh,Import T2 K Wh,Export T1 K Wh,Export T2 K Wh,L1 Max W"
    assert_allclose(read(save(counters(Day(), header))).load_w, quarters(HOURLY_W), atol=0.01)


@pytest.mark.parametrize("more", ["", ",solar_value"])
def test_a_remark_beside_the_load_is_no_register(save, more):
    rows = (
        f"{a.isoformat()},{'export' if by_day(a) else 'import'},{w}{more and ',0'}"
        for a, _, w, _ in Day().rows()
    )
    assert_allclose(read(save([f"time,mode,load_w{more}", *rows])).load_w, quarters(HOURLY_W))


def test_a_note_says_what_was_taken_for_what(save):
    notes = " ".join(read(save(fluvius(Day(export_w=SUN_W)))).notes)
    assert "'Afname Nacht kWh' + 'Afname Dag kWh' as import; 'Injectie Nacht kWh' +" in notes
    assert "Import stands for the load and export for solar" in notes
    notes = " ".join(read(save(enedis(Day()))).notes)
    assert "'Horodate' was read as the end of each period, as in Enedis's exports" in notes
    assert "The unit, W, was taken from the text above the table" in notes


def test_counters_of_entities_that_rest_in_turn(save):
    found = read(save(entities(Day(export_w=SUN_W))))
    assert_allclose(found.load_w[:96], quarters(HOURLY_W), atol=0.01)
    assert_allclose(found.pv_w[:96], quarters(SUN_W), atol=0.01)


def test_the_dashboards_solar_and_battery_give_the_load(save):
    solar_w = [2 * watts or None for watts in SUN_W]
    path = save(
        dashboard(
            Day(export_w=SUN_W),
            ("sensor.second_tariff,grid_consumption,kWh", [10] * 24),
            ("sensor.east,solar_production,kWh", solar_w),
            ("sensor.west,solar_production,kWh", solar_w),
            ("sensor.a,battery_in,kWh", SUN_W),
            ("sensor.b,battery_out,kWh", [100] * 24),
            ("sensor.gas,gas_consumption,m3", [700] * 24),
            (",calculated_total_consumption,kWh", [1] * 24),
        )
    )
    found = read(path)
    assert_allclose(found.pv_w, 4 * quarters(SUN_W))
    assert_allclose(found.load_w, quarters(HOURLY_W) + 110 + 2 * quarters(SUN_W))
    assert "Solar has no readings for 21 h, taken as 0." in found.notes
    assert_allclose(read(path, load_column="fridge").load_w, 40)


def test_a_total_is_not_added_to_its_own_tariffs(save):
    rows = (f"{a.isoformat()},{w},{w / 4},{3 * w / 4}" for a, _, w, _ in Day().rows())
    found = read(save(["time,Total import W,Import T1 W,Import T2 W", *rows]))
    assert_allclose(found.load_w, quarters(HOURLY_W))


def test_the_homes_own_load_comes_before_the_grids(save):
    rows = (f"{a.isoformat()},7,8,{w},9" for a, _, w, _ in Day().rows())
    found = read(save(["time,grid_consumption_w,pv_export_w,consumption_w,pv_w", *rows]))
    assert (found.load_w.tolist(), set(found.pv_w)) == (quarters(HOURLY_W).tolist(), {9})


def test_options_choose_among_registers(save):
    path = save(counters(Day(export_w=SUN_W)))
    found = read(path, load_column="import", pv_column="export")
    assert_allclose(found.load_w - found.pv_w, quarters(HOURLY_W) - quarters(SUN_W), atol=0.01)
    assert not read(path, pv_column="none").pv_w.any()


def test_a_reading_that_is_missing_is_a_gap_but_no_use_is_zero(save):
    lines = fluvius(Day(), "old")
    lines[3] = lines[3].rsplit(";", 3)[0] + ";;kWh;Geen gegevens"
    lines[5] = lines[5].rsplit(";", 3)[0] + ";;kWh;Geen verbruik"
    assert_allclose(read(save(lines)).load_w[:4], [HOURLY_W[0], np.nan, 0, HOURLY_W[0]])


def test_enedis_from_before_the_meter_recorded(save):
    lines = enedis(Day())
    lines[3:3] = (f"{(WINTER - timedelta(minutes=30 * n)).isoformat()};" for n in range(150)[::-1])
    assert_allclose(read(save(lines)).load_w[-96:], quarters(HOURLY_W))


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        (enedis(Day(), what="Production"), "holds production"),
        ([line.replace(";CONS;", ";PROD;") for line in enedis_flat(Day())], "which is the load"),
        ([line for line in fluvius(Day()) if "Afname" not in line], "which is the load"),
        ([line.replace("Afname Nacht", "Xy") for line in fluvius(Day())], "'Volume Xy kWh' counts"),
        ([line for line in dashboard(Day()) if "grid" not in line], "no grid consumption"),
        ([line.replace("kWh", "m³") for line in fluvius(Day())], "no row holds a reading in W"),
        (counters(Day(), "time,Import A kWh,Import B kWh,x,y,z"), "'Import A kWh', 'Import B kWh'"),
        (
            [
                "entity_id,type,unit,2026-01-12T23:00:00.000Z,2026-01-13T23:00:00.000Z",
                "sensor.a,grid_consumption,kWh,12.5,13.5",
            ],
            "more than an hour apart",
        ),
    ],
)
def test_an_export_that_gives_no_load(save, lines, message):
    with pytest.raises(InputError, match=message):
        read(save(lines))


@pytest.mark.parametrize(
    ("title", "watts"),
    [
        ("Meter;Unit\n12;kW", 500),
        ("Alle Werte in kWh", 2000),
        ("Battery of 10 kWh, at 30 ct/kWh. John W. Smith;Readings [kW]", 500),
    ],
)
def test_a_unit_above_the_header(save, title, watts):
    path = save([title, "start;load", *(f"{a.isoformat()};0.5" for a, *_ in Day().rows())])
    assert set(read(path).load_w) == {watts}
    assert set(read(path, unit="W").load_w) == {0.5}
