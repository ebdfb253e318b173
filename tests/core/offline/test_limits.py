"""Small files that unpack or expand to huge ones."""

import io
import json
import re
import zipfile

import openpyxl
import pytest

from custom_components.spotplan.core.errors import InputError
from custom_components.spotplan.core.offline.cli import main
from custom_components.spotplan.core.offline.readers import document
from custom_components.spotplan.core.offline.readers.history import read_history
from custom_components.spotplan.core.offline.readers.prices import read_prices
from custom_components.spotplan.core.offline.readers.tables import workbook

SHEET, STYLES = "xl/worksheets/sheet1.xml", "xl/styles.xml"
ROWS = [["time", "EUR/MWh"], ["2026-01-12T00:00Z", 50], ["2026-01-12T01:00Z", 60]]


def book(changes, packing=zipfile.ZIP_DEFLATED):
    """A workbook of two prices, with parts changed by a function of their text."""
    plain, raw, packed = openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
    for row in ROWS:
        plain.active.append(row)
    plain.save(raw)
    with zipfile.ZipFile(raw) as old, zipfile.ZipFile(packed, "w", packing) as new:
        for name in old.namelist():
            new.writestr(name, changes.get(name, str)(old.read(name).decode()))
    return packed.getvalue()


def rows(xml):
    return {SHEET: lambda old: old.replace("</sheetData>", f"{xml}</sheetData>")}


def sheets(count):
    def copies(found):
        return "".join(found[0].replace('name="Sheet"', f'name="S{n}"') for n in range(count))

    return {"xl/workbook.xml": lambda old: re.sub("<sheet .*?/>", copies, old)}


BOMBS = {
    "blanks": (lambda: rows(" " * 30_000_000), "200 times its size"),
    "one row": (lambda: rows(f"<row>{'<c/>' * 70_000}</row>"), "too many cells"),
    "empty rows": (lambda: rows("<row/>" * 500_000), "too many cells"),
    "styles": (lambda: {STYLES: lambda _: f"<a>{'<xf/>' * 40_000}</a>"}, "or styles"),
    "styles as rows": (lambda: {STYLES: lambda _: f"<a>{'<row/>' * 40_000}</a>"}, "or styles"),
    "one sheet often": (lambda: rows("<row/>" * 50_000) | sheets(9), "too many cells"),
    "comment": (lambda: rows(f"<!--{'a' * 2_000_000}-->"), "too long for a cell"),
    "entities": (lambda: {SHEET: lambda _: '<!DOCTYPE a [<!ENTITY b "c">]><a/>'}, "XML entities"),
    "ranges": (
        lambda: rows(f'<conditionalFormatting sqref="{"A1:B2 " * 60_000}"/>'),
        "too many ranges",
    ),
    "names": (
        lambda: {"xl/workbook.xml": lambda _: f"<a>{'Sheet!$A$1:$B$2,' * 25_000}</a>"},
        "too many ranges",
    ),
    "number format": (
        lambda: {STYLES: lambda _: f'<numFmt formatCode="{"[" * 900}"/>'},
        "number format",
    ),
    "far row": (lambda: rows('<row r="2000000000"><c><v>1</v></c></row>'), "empty cells"),
    "far column": (lambda: rows('<row><c r="XFD1"/></row>' * 100), "empty cells"),
    "long texts": (
        lambda: rows(f'<row><c t="inlineStr"><is><t>{"a" * 30_000}</t></is></c></row>' * 200),
        "repeated texts",
    ),
}


@pytest.mark.parametrize("bomb", BOMBS)
def test_a_workbook_that_expands(save, monkeypatch, bomb):
    monkeypatch.setattr(workbook, "_STEPS", (100_000, 5))
    changes, message = BOMBS[bomb]
    with pytest.raises(InputError, match=message):
        read_prices(save(book(changes()), "prices.xlsx"))


def test_a_workbook_in_a_packing_that_has_no_bounds(save):
    with pytest.raises(InputError, match="packed in a way"):
        read_prices(save(book({}, zipfile.ZIP_BZIP2), "prices.xlsx"))


def test_sheets_that_end_with_an_empty_last_row(save):
    content = book(rows('<row r="1048576"/>') | sheets(2))
    assert len(read_prices(save(content, "prices.xlsx"), sheet="S1").rows) == 2


def test_a_remark_far_below_the_table_is_passed_over(save):
    remark = '<row r="65536"><c t="inlineStr"><is><t>The end</t></is></c></row>'
    assert len(read_prices(save(book(rows(remark)), "prices.xlsx")).rows) == 2


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: &a [x, x]\n? *a\n: 1", "line 2: YAML's aliases are not supported"),
        ("a: 1\n? [x, x]\n: 1", "line 2: a key must be a word"),
        (f"a: &a {'1' * 1000}\nb: *a", "line 2: YAML's aliases are not supported"),
        pytest.param("a: " + "[" * 200_000, "nested too deeply", id="deep"),
        pytest.param("a:\n" + "- 1\n" * 2000 + "}", "line 1000: YAML may hold 1,000", id="long"),
        ("a: 1\n---\na: 2", "several documents"),
        ("ä: ä\nb: \x01", "line 2: "),
    ],
)
def test_yaml_that_expands(save, monkeypatch, text, message):
    monkeypatch.setattr(document, "_MAX_YAML_VALUES", 1000)
    with pytest.raises(InputError, match=message):
        document.read_document(save(text))


def test_an_alias_of_one_value_is_read(save):
    assert document.read_document(save("a: &x 1.5\nb: *x")) == {"a": 1.5, "b": 1.5}


def test_a_few_rows_that_span_centuries(save, capsys):
    times = (f"{year}-01-01T00:{minute}Z,150" for year in (1971, 2199) for minute in (15, 30))
    path = save(["start,value", *times])
    with pytest.raises(InputError, match="more than 25 years"):
        read_history(path, time_zone=None)
    home = save('{"time_zone": "UTC"}', "home.json")
    days = ["--from", "1971-01-01", "--days", "1"]
    assert main(["backtest", str(home), "--prices", str(path), *days]) == 2
    assert "more than 50 years" in capsys.readouterr().err


def test_a_header_of_times_over_rows_that_are_all_but_empty(save):
    header = ",".join(["entity_id,type,unit", *["2026-01-12T00:00Z"] * 2000])
    with pytest.raises(InputError, match="too many rows"):
        read_history(save([header, *["a,b,c"] * 300]), time_zone=None)


@pytest.mark.parametrize(
    ("count", "task", "message"),
    [
        (1, {"energy_kwh": 100_000, "max_w": 1}, "tasks[0].latest_end: leaves more than 30,000"),
        (20, {"power_w": 1, "minutes": 45_000}, "tasks[10].latest_end"),
        (9, {"energy_kwh": 100_000, "max_w": 1, "latest_end": None}, "tasks[2]: brings the tasks'"),
    ],
)
def test_tasks_that_would_run_for_years(save, capsys, count, task, message):
    tasks = [{"name": f"t{n}", "latest_end": "2199-01-01T00:00Z"} | task for n in range(count)]
    scenario = {"start": "2026-01-12T00:00Z", "import_price": [0.1] * 4, "tasks": tasks}
    assert main(["plan", str(save(json.dumps(scenario))), "--engine", "highs"]) == 2
    assert message in capsys.readouterr().err
