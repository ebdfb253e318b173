import json

import pytest
import yaml

from custom_components.spotplan.core.errors import InputError
from custom_components.spotplan.core.offline.readers.document import read_document, scenario_in

SCENARIO = {
    "start": "2026-01-12T12:00:00+02:00",
    "import_price": [0.3, 1e-05, -2],
    "tasks": [{"name": 'Wäsche "{a}": ', "on": False, "after": None}, {"name": "12"}],
}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_json_as_editors_save_it(save, encoding):
    text = json.dumps(SCENARIO, indent=1, ensure_ascii=False).replace("\n", "\r\n")
    assert read_document(save(text, encoding=encoding)) == SCENARIO


def test_json_copied_with_its_fence(save):
    assert read_document(save(["```json", json.dumps(SCENARIO), "```"])) == SCENARIO


def test_yaml_as_the_developer_tools_show_it(save):
    assert read_document(save(yaml.safe_dump(SCENARIO))) == SCENARIO
    text = "# By hand\nearliest: 17:00\non: true\nprice: 1e-05\nname: no\n"
    assert read_document(save(text)) == {
        "earliest": "17:00",
        "on": True,
        "price": 1e-05,
        "name": "no",
    }


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            '{"a": {"a": 1},\n "b": 2,\n "\\u0061": 3}',
            "line 3: the key 'a' is there twice, first in line 1",
        ),
        ("a: 1\nb:\n  c: 1\n  c: 2", "line 4: the key 'c' is there twice, first in line 3"),
        ('{"a": 1,\r\n "b": 2,\r\n}', "line 2, column 8: a comma must not come last"),
        ('{"a": 1\n "b": 2}', "line 2, column 2: expecting ',' delimiter"),
        ('{\n// note\n"a": 1}', "line 2, column 1: JSON has no comments"),
        ("{\n“a”: 1}", "line 2, column 1: JSON needs straight double quotes"),
        ('{"a": [1,\n2', "line 2, column 2: the file ends too early"),
        ("a: [1,\nb: }", "line 2"),
        ("a: &x [1]\nb: *x", "aliases"),
        pytest.param("[" * 1_000_000, "nested too deeply", id="deep"),
        pytest.param("1" * 5000, "too many digits", id="long"),
        pytest.param(" " * 5_000_001, "limit of 5 MB", id="large"),
        (" \n", "is empty"),
        ("\ufeff", "is empty"),
    ],
)
def test_faults_are_named_with_their_line(save, text, message):
    with pytest.raises(InputError) as caught:
        read_document(save(text))
    assert message in str(caught.value)


@pytest.mark.parametrize(
    "document",
    [
        SCENARIO,
        {"scenario": SCENARIO, "plan": {}},
        {"home_assistant": {}, "data": {"scenario": SCENARIO}},
        {"changed_states": [], "service_response": {"scenario": SCENARIO}},
        {"id": 1, "result": {"response": {"scenario": SCENARIO}}},
        {"action": "spotplan.solve", "data": SCENARIO},
    ],
)
def test_the_scenario_is_found_where_home_assistant_puts_it(document):
    assert scenario_in(document) == SCENARIO


@pytest.mark.parametrize(
    ("data", "message"), [({"scenario": None}, "not made a plan yet"), ({}, "a running home")]
)
def test_diagnostics_without_a_scenario(data, message):
    with pytest.raises(InputError, match=message):
        scenario_in({"home_assistant": {}, "data": data})
