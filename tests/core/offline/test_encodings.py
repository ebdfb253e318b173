"""Bytes become the same text for every reader and every command."""

import codecs
import json
from datetime import UTC

import pytest

from custom_components.spotplan.core.errors import InputError
from custom_components.spotplan.core.offline.cli import main
from custom_components.spotplan.core.offline.readers.document import read_document
from custom_components.spotplan.core.offline.readers.history import read_history
from custom_components.spotplan.core.offline.readers.prices import read_prices

GUESS = "read as Windows-1252; --encoding says otherwise"
UNMARKED = ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"]
NAMES = ["Område Sjælland på øen", "Prix d'été à côté", "Größe für Österreich", "Sähkö", "é"]
TASK = {"name": "Zużycie", "power_w": 2000, "minutes": 60}
SCENARIO = {"start": "2026-03-16T12:00Z", "import_price": [0.3] * 4, "tasks": [TASK]}


def table(header, cells="80.5", hours=3):
    return [
        f"start,{header}",
        *(f"2026-03-{16 + hour // 24}T{hour % 24:02}:00+01:00,{cells}" for hour in range(hours)),
    ]


def as_json(data):
    return json.dumps(data, ensure_ascii=False)


@pytest.fixture
def spotplan(capsys):
    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        return status, *capsys.readouterr()

    return run


# Only an even number of bytes can pass for UTF-16, so each text is tried with both.
@pytest.mark.parametrize("end", ["", "\n"])
@pytest.mark.parametrize(
    ("encoding", "mark"),
    [("cp1252", ""), *((each, mark) for each in UNMARKED for mark in ("", "\ufeff"))],
)
def test_unicode_and_windows_1252_need_no_option(save, encoding, mark, end):
    for name in NAMES:
        for hours in (2, 200):
            text = mark + "\n".join(table(f"{name} €/MWh", hours=hours)) + end
            found = read_prices(save(text, encoding=encoding))
            assert (found.column, found.currency) == (f"{name} €/MWh", "EUR")
            assert list(found.rows.prices) == [0.0805] * hours
            assert [GUESS in note for note in found.notes] == [True] * (encoding == "cp1252")
        home = {"time_zone": "UTC", "tasks": [{"name": name}]}
        assert read_document(save(mark + as_json(home) + end, encoding=encoding)) == home


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
@pytest.mark.parametrize("end", ["", "\n"])
def test_the_only_accent_is_at_the_end_of_a_large_file(save, encoding, end):
    data = {"import_price": [0.125] * 200_000, "name": "Café"}
    assert read_document(save(as_json(data) + end, encoding=encoding)) == data


@pytest.mark.parametrize(
    ("before", "after"),
    [
        pytest.param(b"", b"\x8f\x81", id="bytes that Windows-1252 lacks"),
        pytest.param(codecs.BOM_UTF8, b"\xe9", id="a stray byte in marked UTF-8"),
        pytest.param(b"", b"\xe9\n" + bytes(4096), id="a logger's padding"),
    ],
)
def test_faulty_bytes_beside_the_table_cost_no_row(save, before, after):
    rows = "\n".join(table("", hours=48)[1:]).encode()
    found = read_prices(save(before + rows + b"\n" + after), unit="MWh")
    assert list(found.rows.prices) == [0.0805] * 48


@pytest.mark.parametrize("encoding", ["cp850", "cp865", "mac-roman", "cp1257"])
@pytest.mark.parametrize("unit", ["öre", "øre"])
def test_hundredths_stay_hundredths_in_an_encoding_that_was_not_named(save, encoding, unit):
    found = read_prices(save(table(f"Pris ({unit}/kWh)"), encoding=encoding))
    assert (found.unit, found.rows[0][2]) == ("ct/kWh", 0.805)


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        ("cp1250", "cp1250"),
        ("cp1250", "Windows-1250"),
        ("iso8859-2", "latin2"),
        ("utf-8", "UTF8"),
        ("utf-8-sig", "utf-8-sig"),
        ("utf-16", "utf-16"),
        ("utf-16", "utf-16-le"),
        ("utf-16-be", "utf-16"),
    ],
)
def test_every_command_and_reader_takes_the_encoding(spotplan, save, encoding, name):
    path = save(table("Zużycie kWh,Inne kWh", "0.5,9"), encoding=encoding)
    status, out, err = spotplan("prices", path, "--column", "Zużycie", "--encoding", name)
    assert (status, out.splitlines()[0], err) == (0, "Column   Zużycie kWh", "")
    history = read_history(path, time_zone=UTC, load_column="Zużycie", encoding=name)
    assert list(history.load_w) == [500] * 12
    path = save(as_json(SCENARIO), encoding=encoding)
    status, out, err = spotplan("plan", path, "--engine=highs", "--encoding", name)
    assert (status, "Zużycie" in out, err) == (0, True, "")


@pytest.mark.parametrize("encoding", ["cp1250", "utf-8"])
def test_a_backtest_takes_files_in_utf_8_beside_the_named_encoding(spotplan, save, encoding):
    home = {"time_zone": "Europe/Warsaw", "batteries": [{"name": "Duży", "żółw": 1}]}
    arguments = (
        *("backtest", save(as_json(home), "home.json", encoding), "--encoding=cp1250"),
        *("--prices", save(table("Średnia €/MWh", hours=48), "p.csv", encoding), "--column=Śred"),
        *("--history", save(table("Zużycie kWh", "0.5", 48), "h.csv", "cp1250")),
        *("--load-column=Zużycie", "--from=2026-03-16", "--days=1", "--replan=never"),
        *("--engine=highs", "--no-progress"),
    )
    assert "żółw" in spotplan(*arguments)[2]
    save(as_json({"time_zone": "Europe/Warsaw"}), "home.json")
    status, out, err = spotplan(*arguments)
    assert (status, err) == (0, "")
    assert "0.97" in out  # 12 kWh at 0.0805


def test_garbled_words_lead_to_the_option(spotplan, save):
    path = save(table("Zużycie kWh"), encoding="cp1250")
    status, _, err = spotplan("prices", path, "--column", "Zużycie")
    assert (status, err.count("\n")) == (2, 1)
    assert "'Zu¿ycie kWh'" in err
    assert GUESS in err
    assert GUESS in spotplan("prices", path)[2]
    assert GUESS in read_history(path, time_zone=UTC).notes[0]
    with pytest.raises(InputError, match=GUESS):
        read_history(path, time_zone=UTC, load_column="Zużycie")
    for data, expected in ((SCENARIO, 0), (SCENARIO | {"żółw": 1}, 2)):
        status, _, err = spotplan("plan", save(as_json(data), encoding="cp1250"), "--engine=highs")
        assert (status, err.count("\n"), GUESS in err) == (expected, 1, True)


@pytest.mark.parametrize("command", ["plan", "prices"])
@pytest.mark.parametrize(
    ("encoding", "name", "message"),
    [
        *(
            ("utf-8", name, f"{name!r} is not a text encoding")
            for name in ("klingon", "hex", "rot13", "zip", "idna", "undefined", "a\0", "")
        ),
        ("cp1250", "utf-8", "the file is not in utf-8"),
        ("utf-8", "ascii", "the file is not in ascii"),
        ("utf-8-sig", "cp1250", "the file is not in cp1250"),
        ("utf-16", "cp1250", "the file is not in cp1250"),
        ("utf-16-le", "latin-1", "the file is not in latin-1"),
        ("cp1250", "utf-16", "the file is not in utf-16"),
    ],
)
def test_a_wrong_encoding_gets_one_line(spotplan, save, command, encoding, name, message):
    for end in ("", "\n"):
        path = save("\n".join(table("Zużycie kWh")) + end, encoding=encoding)
        status, out, err = spotplan(command, path, "--encoding", name)
        assert (status, out, err.count("\n")) == (2, "", 1)
        assert message in err
