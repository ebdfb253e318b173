import csv
import io
import random
import zipfile
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from custom_components.spotplan.core.errors import InputError
from custom_components.spotplan.core.offline.readers.prices import read_prices
from custom_components.spotplan.core.offline.readers.tables import sources
from custom_components.spotplan.core.offline.text.files import MAX_DATA_BYTES

BERLIN = ZoneInfo("Europe/Berlin")
QUARTER, HOUR = timedelta(minutes=15), timedelta(hours=1)
AUTUMN, SPRING = datetime(2025, 10, 25, 22, tzinfo=UTC), datetime(2026, 3, 28, 23, tzinfo=UTC)
HEADER = "time (CET),price (EUR/MWh)"


def series(start=AUTUMN, count=30, step=QUARTER):
    """Rows of `(start, end, price per MWh)`, over a change of the clock by default."""
    prices = [96.14, -5.5, 0, 1234.56, 80]
    return [
        (start + n * step, start + (n + 1) * step, prices[n % 5] + n // 5) for n in range(count)
    ]


def per_kwh(rows):
    return [(start, end, round(price / 1000, 10)) for start, end, price in rows]


def local(when, spelling="%Y-%m-%d %H:%M"):
    return when.astimezone(BERLIN).strftime(spelling)


def lines(rows=None, header=HEADER):
    return [header, *(f"{local(start)},{price:.2f}" for start, _, price in rows or series())]


def comma(price):
    return f"{price:.2f}".replace(".", ",")


def refusal(path, **options):
    with pytest.raises(InputError) as caught:
        read_prices(path, **options)
    assert "\n" not in str(caught.value)
    return str(caught.value)


@pytest.mark.parametrize("start", [AUTUMN, SPRING])
@pytest.mark.parametrize(
    "spelling",
    [
        "%Y-%m-%dT%H:%M:%S%z",
        "%Y-%m-%d %H:%M:%S%:z",
        "%Y-%m-%d %H:%M:%S %z",
        "%Y-%m-%dt%H:%M:%S.000",
        "%Y-%m-%d %H:%M %Z",
        "%Y-%m-%d %H:%M CET",
        "%Y/%m/%d %H:%M",
        "%Y%m%d%H%M",
        "%Y%m%dT%H%M%S",
        "%d.%m.%Y %H:%M",
        "%-d.%-m.%Y %-H.%M",
        "%d.%m.%y, %H:%M Uhr",
        "%d.%m.%Y - %H:%M",
        "%d/%m/%Y %H:%M:%S",
        "%d-%m-%Y %H:%M",
        "%-m/%-d/%Y %-I:%M %p",
        "%m/%d/%y %H:%M",
        "%d-%b-%y %H:%M",
        "%d %B %Y %H:%M",
        "%b %-d, %Y %-I:%M %p",
        "%A, %B %-dth, %Y at %H:%M",
        "%a, %d %b %Y %H:%M:%S %z",
        "%H:%M %d.%m.%Y",
    ],
)
def test_any_spelling_of_a_time(save, start, spelling):
    rows = series(start)
    text = ["time (CET);EUR/MWh", *(f"{local(at, spelling)};{price}" for at, _, price in rows)]
    assert list(read_prices(save(text)).rows) == per_kwh(rows)


FORMS = {
    "unix seconds": ("ts,EUR/MWh", lambda a, b, p: f"{a.timestamp():.0f},{p}"),
    "unix milliseconds": ("ts,EUR/MWh", lambda a, b, p: f"{a.timestamp() * 1000:.0f},{p}"),
    "decimal comma": ("Zeit (MEZ);Preis [€/MWh]", lambda a, b, p: f"{local(a)};{comma(p)}"),
    "quoted comma": (HEADER, lambda a, b, p: f'"{local(a)}","{comma(p)}"'),
    "thousands": (HEADER, lambda a, b, p: f'{local(a)},"{p:,.2f}"'),
    "thousands blank": (HEADER, lambda a, b, p: f"{local(a)},{p:_.2f}".replace("_", "\xa0")),
    "minus sign": (HEADER, lambda a, b, p: f"{local(a)}," + f"{p}".replace("-", "\u2212")),
    "unit in cells": ("time (CET);price", lambda a, b, p: f"{local(a)};{p / 10:.4f} ct/kWh"),
    "per kWh": ("time (CET),Price_EUR_per_kWh", lambda a, b, p: f"{local(a)},{p / 1000:.5f}"),
    "cents": ("Aika (CET);Hinta (snt/kWh)", lambda a, b, p: f"{local(a)};{p / 10:.3f}"),
    "kept as text": (HEADER, lambda a, b, p: f'="{local(a)}",\'{p}'),
    "named zone": ("time (Europe/Oslo),EUR/MWh", lambda a, b, p: f"{local(a)},{p}"),
    "fixed offset": ("time (UTC-03:30),EUR/MWh", lambda a, b, p: f"{a - 3.5 * HOUR:%F %R},{p}"),
    "tabs": (HEADER.replace(",", "\t").upper(), lambda a, b, p: f"{local(a)}\t{p}"),
    "blanks": ("time (CET) price (EUR/MWh)", lambda a, b, p: f"{local(a)} {p}"),
    "markdown": ("|time (CET)|EUR/MWh|\n|---|--:|", lambda a, b, p: f"| {local(a)} | {p} |"),
    "price first": ("EUR/MWh,time (CET)", lambda a, b, p: f"{p},{local(a)}"),
    "numbered": (f",{HEADER}", lambda a, b, p: f"{a.minute},{local(a)},{p}"),
    "other figures": (f"{HEADER},volume (MWh)", lambda a, b, p: f"{local(a)},{p},51234.5"),
    "units below": ("time,price\nCET,EUR/MWh", lambda a, b, p: f"{local(a)},{p}"),
    "title": (
        "Day-ahead prices in EUR/MWh\nExported,2026-04-01 12:00,3\n\nsep=,\ntime (CET),price",
        lambda a, b, p: f"{local(a)},{p}\n,\n",
    ),
    "date and clock": (
        "Date;Start (CET);End (CET);EUR/MWh",
        lambda a, b, p: f"{local(a, '%d.%m.%Y;%H:%M')};{local(b, '%H:%M')};{p}",
    ),
    "clock range": (
        "Date;Period (CET);EUR/MWh",
        lambda a, b, p: f"{local(a, '%d.%m.%Y;%H:%M')}-{local(b, '%H:%M')};{p}",
    ),
    "drift": ("start,EUR/MWh", lambda a, b, p: f"{a - timedelta(milliseconds=a.minute)},{p}"),
    "copyright": (
        "(c) Us. EUR/kWh\ntime (CET),price",
        lambda a, b, p: f"{local(a)},{p / 1000:.5f}",
    ),
    "remark": (f"{HEADER}\n# Provisional, see the terms", lambda a, b, p: f"{local(a)},{p}"),
    "open quote": (f'"Prices\n{HEADER}', lambda a, b, p: f"{local(a)},{p}"),
    "day numbers": (
        "time (UTC);EUR/MWh",
        lambda a, b, p: f"{a.timestamp() / 86400 + 25569:.6f};{p}".replace(".", ","),
    ),
    "date once": (
        "Date,Time (CET),EUR/MWh",
        lambda a, b, p: (
            f"{local(a, '%F') if local(a, '%R') == '00:00' else ''},{local(a, '%R')},{p}"
        ),
    ),
    "ends only": ("period_end,EUR/MWh", lambda a, b, p: f"{b.isoformat()},{p}"),
    "last second": (
        "from,to,EUR/MWh",
        lambda a, b, p: f"{a.isoformat()},{(b - timedelta(seconds=1)).isoformat()},{p}",
    ),
    "local and UTC": (
        "HourDK;HourUTC;SpotPrice_MWh",
        lambda a, b, p: f"{local(a)};{a:%Y-%m-%d %H:%M};{p}",
    ),
    "Nord Pool": (
        "Delivery Start (CET);Delivery End (CET);NO1 Price (EUR)",
        lambda a, b, p: f"{local(a, '%d.%m.%Y %X')};{local(b, '%d.%m.%Y %X')};{p}",
    ),
    "ENTSO-E": (
        '"MTU (CET/CEST)","Area","Day-ahead Price (EUR/MWh)","Intraday Price (EUR/MWh)"',
        lambda a, b, p: (
            f'"{local(a, "%d/%m/%Y %X (%Z)")} - {local(b, "%d/%m/%Y %X")}","BZN|FI","{p}",""'
        ),
    ),
    "SMARD": (
        "Datum von;Datum bis;Polen [€/MWh] Originalauflösungen;DE/AT/LU [€/MWh]",
        lambda a, b, p: f"{local(a, '%d.%m.%Y %R')};{local(b, '%d.%m.%Y %R')};{comma(p)};-",
    ),
    "Elering": (
        '"Ajatempel (UTC)";"Kuupäev (Eesti aeg)";"NPS Läti"',
        lambda a, b, p: f'"{a.timestamp():.0f}";"{local(a + HOUR, "%d.%m.%Y %R")}";"{comma(p)}"',
    ),
}


@pytest.mark.parametrize("start", [AUTUMN, SPRING])
@pytest.mark.parametrize("form", FORMS)
def test_any_form_of_table(save, form, start):
    header, spell = FORMS[form]
    rows = series(start)
    found = read_prices(save([header, *(spell(*row) for row in rows)]))
    assert list(found.rows) == per_kwh(rows)
    assert len(found.notes) == (form == "ends only")


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252", "utf-16", "utf-16-be", "utf-32"])
def test_any_encoding(save, encoding, newline):
    text = newline.join(lines(header="Zeit (CET),Österreich €/MWh"))
    found = read_prices(save(text, encoding=encoding))
    assert list(found.rows) == per_kwh(series())
    assert (found.column, found.currency) == ("Österreich €/MWh", "EUR")


@pytest.mark.parametrize(
    "arrange", [lambda rows: rows[::-1], lambda rows: sorted(rows, key=lambda row: row[:16])]
)
def test_the_unmarked_repeated_hour_in_reversed_and_sorted_files(save, arrange):
    header, *rows = lines()
    assert list(read_prices(save([header, *arrange(rows)])).rows) == per_kwh(series())


def test_shuffled_and_repeated_rows(save):
    rows = [f"{start.isoformat()},{price}" for start, _, price in series()] * 2
    random.Random(1).shuffle(rows)
    found = read_prices(save(["start,EUR/MWh", *rows]))
    assert list(found.rows) == per_kwh(series())
    assert "Repeated rows" in found.notes[0]


def test_a_total_and_a_repeated_header_are_left_out(save):
    text = lines()
    found = read_prices(save([*text[:5], HEADER, *text[5:], "Average,55.1", "© The exchange 2025"]))
    assert list(found.rows) == per_kwh(series())
    assert found.notes == ("Row 33 has no time, and was left out.",)


@pytest.mark.parametrize("first", [0, 1])
def test_hour_numbers(save, first):
    rows = series(datetime(2026, 1, 13, tzinfo=BERLIN), 26, HOUR)
    text = [f"{start:%Y-%m-%d},{start.hour + first},{price}" for start, _, price in rows]
    found = read_prices(save(["date,hour,EUR/MWh", *text]), time_zone="CET")
    assert list(found.rows) == per_kwh(rows)


@pytest.mark.parametrize("hours", [2, 24])
@pytest.mark.parametrize("hours_first", [True, False])
def test_a_mix_of_hours_and_quarters(save, hours, hours_first):
    start = datetime(2025, 9, 29, 22, tzinfo=UTC)
    if hours_first:
        rows = series(start, hours, HOUR) + series(start + hours * HOUR, 8)
    else:
        rows = series(start, 8) + series(start + 2 * HOUR, hours + 1, HOUR)
    found = read_prices(save(lines(rows)))
    assert (list(found.rows), found.gaps) == (per_kwh(rows), ())


@pytest.mark.parametrize("missing", [range(5, 6), range(5, 8), range(1, 4), range(4, 20)])
@pytest.mark.parametrize("cell", [None, "", "-", "N/A"])
def test_gaps_are_named_and_never_filled(save, missing, cell):
    rows = series(SPRING + 24 * HOUR)
    text = [
        f"{start.isoformat()},{cell if at in missing else price}"
        for at, (start, _, price) in enumerate(rows)
        if at not in missing or cell is not None
    ]
    found = read_prices(save(["start,EUR/MWh", *text]))
    assert list(found.rows) == per_kwh(row for at, row in enumerate(rows) if at not in missing)
    assert found.gaps == ((rows[missing[0]][0], rows[missing[-1]][1]),)
    assert f"from {rows[missing[0]][0]:%Y-%m-%d %H:%M} to" in found.notes[0]


def test_several_areas_side_by_side(save):
    path = save(
        [
            "time (CET);Deutschland/Luxemburg [€/MWh];∅ Anrainer DE/LU [€/MWh];Österreich [€/MWh]",
            *(f"{local(start)};1;2;3" for start, _, _ in series()),
        ]
    )
    assert "--column: 'Deutschland/Luxemburg', '∅ Anrainer DE/LU', 'Österreich'" in refusal(path)
    for column, price in (("DE-LU", 0.001), ("anrainer", 0.002), ("osterr", 0.003), ("4", 0.003)):
        assert read_prices(path, column=column).rows[0][2] == price
    assert "no column is named 'Polen'" in refusal(path, column="Polen")


def test_several_areas_below_one_another(save):
    rows = [
        f"{local(start)};{area};{price * 7};{price}"
        for start, _, low in series()
        for area, price in (("DK1", low + 10), ("DK2", low))
    ]
    path = save(["time (CET);area;price DKK/MWh;price EUR/MWh", *rows])
    assert "--column: 'DK1', 'DK2'" in refusal(path, column="EUR")
    assert list(read_prices(path, column=["dk2", "EUR"]).rows) == per_kwh(series())
    assert "no column or area is named 'SE3'" in refusal(path, column=["SE3", "EUR"])


def test_a_missing_unit_is_told_or_asked_for(save):
    def without_unit(scale):
        return save(["start,price", *(f"{a.isoformat()},{80 * scale}" for a, _, _ in series())])

    for scale, unit in ((1, "MWh"), (0.001, "kWh")):
        found = read_prices(without_unit(scale))
        assert found.rows[0][2] == 0.08
        assert f"read as per {unit}; --unit" in found.notes[0]
    assert "--unit" in refusal(without_unit(0.1))
    found = read_prices(without_unit(0.1), unit="ct/kWh")
    assert (found.rows[0][2], found.notes) == (0.08, ())


def test_a_unit_that_contradicts_the_file(save):
    assert "MWh, but --unit says kWh" in refusal(save(lines()), unit="EUR/kWh")


def test_a_missing_zone(save):
    path = save(lines(header="time,EUR/MWh"))
    assert "row 2: 2025-10-26 00:00 has no time zone; give one with --time-zone" in refusal(path)
    assert list(read_prices(path, time_zone="europe/berlin").rows) == per_kwh(series())
    assert "read as Europe/Berlin" in read_prices(path, default_zone=BERLIN).notes[0]
    assert "rows 10 and 14 give different values" in refusal(path, time_zone="UTC")
    fixed = save(lines(series(count=4), "time,EUR/MWh"), "summer.csv")
    assert read_prices(fixed, time_zone="+02:00").rows[0][0] == AUTUMN
    assert "not a time zone" in refusal(path, time_zone="../Berlin")


def test_the_files_own_zone_comes_first(save):
    found = read_prices(save(lines()), time_zone="Europe/Riga")
    assert list(found.rows) == per_kwh(series())
    assert "--time-zone was not used" in found.notes[0]


def test_day_or_month_first(save):
    def slashed(count):
        rows = series(datetime(2026, 3, 4, tzinfo=BERLIN), count, HOUR)
        return save([HEADER, *(f"{start:%m/%d/%Y %H:%M},{price}" for start, _, price in rows)])

    assert "2026-04-03 or 2026-03-04; say which with --date-order" in refusal(slashed(24))
    assert local(read_prices(slashed(24), date_order="dmy").rows[0][0]) == "2026-04-03 00:00"
    found = read_prices(slashed(25))
    assert local(found.rows[0][0]) == "2026-03-04 00:00"
    assert "month first" in found.notes[0]


def test_a_comma_that_may_be_either(save):
    rows = ["time (CET);SEK/kWh", "2026-01-13 00:00;1,234", "2026-01-13 01:00;2,345"]
    assert "row 2: '1,234'" in refusal(save(rows))
    assert read_prices(save(rows), decimal="comma").rows[0][2] == 1.234
    assert read_prices(save([*rows, "2026-01-13 02:00;0,987"])).rows[0][2] == 1.234
    assert read_prices(save([*rows, "2026-01-13 02:00;987.5"])).rows[0][2] == 1234


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("2026-03-29 00:45,abc", "row 5: 'abc' in 'price (EUR/MWh)' is not a number"),
        ("2026-03-29 00:45,inf", "row 5: 'inf'"),
        ("2026-03-29 00:45,1e999", "row 5: '1e999'"),
        ("2026-03-29 00:45,1e99", "row 5: 1e+99 is not a price"),
        ("2026-03-29 00:45,1.2.3", "row 5: '1.2.3'"),
        ("2026-03-29 00:45,96,14", "row 5 has more cells than the header"),
        ("2026-02-30 00:45,1", "row 5: '2026-02-30 00:45' is not a date"),
        ("2026-03-29 25:45,1", "row 5: '2026-03-29 25:45' is not a date"),
        ("2026-03-29 00:45 PST,1", "row 5: '2026-03-29 00:45 PST' is not a date"),
        ("2026-03-29 02:30,1", "row 5: 2026-03-29 02:30 does not exist in Europe/Berlin"),
        ("2026-03-29 00:30,1", "rows 4 and 5 give different values"),
        (",1", "row 5 has a value but no time"),
        ('"2026-03-29 00:45,1', "row 5"),
    ],
)
def test_a_bad_row_is_named(save, row, message):
    text = lines(series(SPRING))
    text[4] = row
    assert message in refusal(save(text))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "is empty"),
        (HEADER, "no row has a date and time"),
        ("time\n2026-01-13 00:00\n2026-01-13 01:00", "no number beside it"),
        (f"{HEADER}\n2026-01-13 00:00,5", "one row alone"),
        (f"{HEADER}\n2026-01-13,5\n2026-01-14,6", "more than an hour apart"),
        (b"\xd0\xcf\x11\xe0....", "save it as .xlsx"),
        (f"{HEADER},volume\n2026-01-13 00:00,,50\n2026-01-13 01:00,,60", "holds no prices"),
        pytest.param("a," * 60_000, "row 1 is too long", id="long"),
        (
            f"{HEADER}\n2026-13-45 00:00,5\n2026-01-13 01:00,6\n2026-01-13 02:00,7",
            "row 2: '2026-13",
        ),
        (f"{HEADER},\n2026-01-13 00:00,5,1\n2026-01-13 01:00,6,2", "row 2 has more cells"),
        ("time (CET),price_sek\n2026-01-13 00:00,80\n2026-01-13 01:00,90", "--unit"),
        (b"PK\x03\x04....", "damaged"),
        (f"{HEADER}\n13/01/2026 00:00,5\n01/13/2026 01:00,6", "row 2 has the day first and row 3"),
        (f"{HEADER}\n2026-01-13 00:00,5 ct\n2026-01-13 01:00,6 EUR", "row 3: '6 EUR' has another"),
        (
            "from,to,EUR/MWh\n2026-01-13T00:00Z,2026-01-13T01:00Z,5\n"
            "2026-01-13T00:30Z,2026-01-13T01:30Z,6",
            "the periods of rows 2 and 3 overlap",
        ),
        pytest.param(f'{HEADER}\n"' + "a\n" * 70_000, "row 2: a cell has no end", id="endless"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0" + bytes(range(1, 250)), "not a text file"),
    ],
)
def test_a_file_that_is_no_table(save, content, message):
    assert message in refusal(save(content))


def test_files_that_cannot_be_opened(tmp_path):
    assert "No such file" in refusal(tmp_path / "none.csv")
    assert "directory" in refusal(tmp_path)
    with (tmp_path / "large.csv").open("wb") as file:
        file.truncate(MAX_DATA_BYTES + 1)
    assert "limit of 100 MB" in refusal(tmp_path / "large.csv")


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def test_workbooks(save):
    walls = [(at.astimezone(BERLIN).replace(tzinfo=None), price) for at, _, price in series()]
    table = [["Prices"], [], HEADER.split(","), *walls]
    apart = [["Date", "Time (CET)", "EUR/MWh"], *([at.date(), at.time(), p] for at, p in walls)]
    remarks = [["Exported", walls[0][0], 30]]
    for content in (
        workbook(About=remarks, Prices=table),
        workbook(Prices=apart),
        workbook(Pasted=[[line] for line in lines()]),
    ):
        assert list(read_prices(save(content, "prices.xlsx")).rows) == per_kwh(series())
    path = save(workbook(FI=table[:9], EE=table), "prices.xlsx")
    assert "'FI', 'EE'; choose one with --sheet" in refusal(path)
    assert len(read_prices(path, sheet="ee").rows) == 30
    assert len(read_prices(path, sheet="ee", encoding="cp1250").rows) == 30
    assert "'hex' is not a text encoding" in refusal(path, encoding="hex")


def repacked(content, name, change):
    """The workbook with one of its parts changed, or left out where `change` gives None."""
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(packed, "w") as new:
        for each in old.namelist():
            if (part := change(old.read(each)) if each == name else old.read(each)) is not None:
                new.writestr(each, part)
    return packed.getvalue()


@pytest.mark.parametrize(
    ("name", "change", "message"),
    [
        ("xl/workbook.xml", lambda part: None, "an archive or another kind of workbook"),
        ("xl/workbook.xml", lambda part: part[:200], "the workbook cannot be opened"),
        ("xl/worksheets/sheet1.xml", lambda part: part[:-200], "the workbook is damaged"),
    ],
)
def test_a_damaged_workbook(save, name, change, message):
    content = workbook(Prices=[line.split(",") for line in lines()])
    assert message in refusal(save(repacked(content, name, change)))


def test_a_workbook_that_unpacks_to_too_much(save, monkeypatch):
    monkeypatch.setattr(sources, "_MAX_UNPACKED_BYTES", 1_000_000)
    assert "unpacks to more than 1 MB" in refusal(save(workbook(Prices=[["a" * 30_000]] * 40)))


def test_hidden_sheets_and_empty_cells_are_passed_over(save):
    table = [[*line.split(","), "", " "] for line in lines()]
    book = openpyxl.load_workbook(io.BytesIO(workbook(Prices=table, Old=table[:9])))
    book["Old"].sheet_state = "hidden"
    book.save(path := save(b"", "prices.xlsx"))
    assert list(read_prices(path).rows) == per_kwh(series())


def test_text_that_a_sheet_split_at_its_decimal_commas(save):
    rows = [[f"{local(start)};96", 14] for start, _, _ in series()]
    message = refusal(save(workbook(Prices=[["time (CET);EUR/MWh"], *rows])))
    assert "row 2 is split in the wrong places" in message


@settings(max_examples=150, deadline=None, derandomize=True)
@given(
    st.sampled_from(sorted(FORMS)),
    st.lists(
        st.tuples(st.integers(0, 500), st.integers(0, 30), st.text('019-:.,;"\n T/+', max_size=4)),
        max_size=3,
    ),
)
def test_damage_gives_prices_or_a_message(tmp_path_factory, form, edits):
    header, spell = FORMS[form]
    text = "\n".join([header, *(spell(*row) for row in series(count=6))])
    for at, cut, insert in edits:
        text = text[: at % len(text)] + insert + text[at % len(text) + cut :] or " "
    path = tmp_path_factory.getbasetemp() / "damaged.csv"
    path.write_text(text)
    try:
        rows = read_prices(path, default_zone=BERLIN).rows
    except InputError as error:
        assert len(str(error).splitlines()) == 1  # noqa: PT017
    else:
        assert (rows.starts < rows.ends).all()
        assert (rows.ends[:-1] <= rows.starts[1:]).all()


@pytest.mark.parametrize(
    ("download", "column", "clean", "shared_rows"),
    [
        ("smard_hourly_de_head", "NL", "NL_60min", 199),
        ("smard_hourly_de_dst", "Niederlande", "NL_60min", 48),
        ("entsoe_gui_FI_dst", None, "FI_15min", 100),
    ],
)
def test_real_downloads_match_the_clean_series(shared, download, column, clean, shared_rows):
    with (shared / f"data/prices/{clean}.csv").open() as file:
        expected = {
            datetime.fromisoformat(row["start"]): float(row["price"])
            for row in csv.DictReader(file)
        }
    rows = read_prices(shared / f"data/exports/{download}.csv", column=column).rows
    found = {start: price * 1000 for start, _, price in rows if start in expected}
    assert len(found) == shared_rows
    assert found == pytest.approx({start: expected[start] for start in found})


@pytest.mark.parametrize(
    ("download", "column", "first", "hours", "gaps"),
    [
        ("elering_head", "LV", "2022-12-31T22:00Z", 199, 0),
        ("entsoe_gui_FI_head", None, "2024-12-31T23:00Z", 199 / 4, 0),
        ("nordpool_portal_NO1_head", None, "2024-12-31T23:00Z", 199, 0),
        ("nordpool_portal_NO1_dst", None, "2025-03-29T23:00Z", 23 + 24 + 24 + 25, 2),
    ],
)
def test_real_downloads_cover_their_days(shared, download, column, first, hours, gaps):
    found = read_prices(shared / f"data/exports/{download}.csv", column=column)
    assert found.rows[0][0] == datetime.fromisoformat(first)
    assert sum((end - start) / HOUR for start, end, _ in found.rows) == hours
    # Elering's is in Windows-1252, which is told.
    notes = min(gaps, 1) + (download == "elering_head")
    assert (found.unit, len(found.gaps), len(found.notes)) == ("MWh", gaps, notes)
