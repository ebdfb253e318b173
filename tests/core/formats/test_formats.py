import copy
import json

import pytest

from custom_components.spotplan.core.errors import InputError
from custom_components.spotplan.core.formats import dump_plan, dump_scenario, parse_scenario
from custom_components.spotplan.core.planner import solve
from tests.core.planner.homes import at, battery, home, random_home, task

SOUND = {"start": at(0), "import_price": [0.1, 0.2]}


def steps(*pairs):
    return {"grid": {"peak": {"steps": [{"up_to_w": w, "price": price} for w, price in pairs]}}}


def test_defaults():
    scenario = parse_scenario(SOUND | {"tasks": [task(energy_kwh=1, max_w=900), task("Oven")]})
    assert (scenario.slot_minutes, scenario.export_price, scenario.pv_w) == (15, (0.1, 0.2), (0, 0))
    assert scenario.start.isoformat() == "2026-01-11T23:00:00+00:00"
    assert scenario.start.astimezone(scenario.time_zone).isoformat() == at(0)
    assert [each.interruptible for each in scenario.tasks] == [True, False]
    assert scenario.tasks[1].profile_w == (1000,) * 4


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"import_price": [0.1, float("nan")]}, "import_price[1]: must be a finite number"),
        ({"import_price": [10**400]}, "import_price[0]: must be at most"),
        ({"import_price": []}, "import_price: must not be empty"),
        ({"import_price": [0.1] * 3001}, "import_price: has 3,001 entries; the limit is 3,000"),
        ({"pv_w": [0]}, "pv_w: has 1 values, but import_price has 2"),
        ({"start": "2026-01-12T00:00"}, "start: needs a UTC offset"),
        ({"start": None}, "start: is required"),
        ({"version": 2}, "version: must be one of 1, not 2"),
        ({"slot_minutes": 10}, "slot_minutes: must be one of 5, 15, 30, 60"),
        ({"time_zone": "Europe"}, "time_zone: must be a time zone"),
        ({"batterys": []}, "scenario: unknown key 'batterys'; did you mean 'batteries'?"),
        ({"grid": {"curtail_pv": "no"}}, "grid.curtail_pv: must be true or false, not 'no'"),
        ({"grid": {"peak": {}}}, "grid.peak.price_per_kw: is required"),
        ({"batteries": [battery(capacity_kwh=-1)]}, "batteries[0].capacity_kwh: must be above 0"),
        ({"batteries": [battery(initial_kwh=50)]}, "batteries[0].initial_kwh: 50 is above"),
        ({"batteries": [battery()] * 11}, "batteries: has 11 entries; the limit is 10"),
        ({"tasks": [task()] * 201}, "tasks: has 201 entries; the limit is 200"),
        ({"tasks": [task(), task()]}, "tasks[1].name: 'Washer' is used twice"),
        ({"tasks": [{"name": "A"}]}, "tasks[0]: needs just one of"),
        ({"tasks": [task(energy_kwh=5)]}, "tasks[0].max_w: is required with energy_kwh"),
        ({"tasks": [task(hours=1000)]}, "tasks[0].minutes: is 4,000 slots"),
        ({"tasks": [task(after="Wascher")]}, "tasks[0].after: no task is named 'Wascher'; did"),
        (
            {"tasks": [task("C", after="A"), task("A", after="B"), task("B", after="A")]},
            "tasks[1].after: makes a cycle: 'A' after 'B' after 'A'",
        ),
        ({"known_slots": 1.5}, "known_slots: must be a whole number, not 1.5"),
        ({"start": "0001-01-01T00:00+02:00"}, "start: must lie in the years 1970 to 2200"),
        (steps((None, 1), (2, 2)), "grid.peak.steps[0].up_to_w: may be left out only in the last"),
        (steps((2, 1), (2, 2)), "grid.peak.steps[1].up_to_w: must be above"),
        (steps((2, 2), (None, 1)), "grid.peak.steps[1].price: must not be below"),
        ({"batteries": [battery(min_kwh=2, max_kwh=1)]}, "batteries[0].min_kwh: 2 is above max"),
        ({"tasks": [task("\ud800")]}, "tasks[0].name: is not valid Unicode"),
        ({"tasks": [task(max_w=900)]}, "tasks[0].max_w: goes only with energy_kwh"),
        ({"tasks": [task(energy_kwh=1, min_w=9, max_w=5)]}, "tasks[0].min_w: 9 is above max_w, 5"),
        ({"tasks": [task(max_gap_minutes=5)]}, "tasks[0].max_gap_minutes: goes only with after"),
        ({"tasks": [task(earliest=at(2), latest_end=at(1))]}, "tasks[0].latest_end: is before"),
        ({"tasks": [task("x" * 6_000_000)]}, "scenario: is larger than 5 MB"),
    ],
)
def test_an_error_is_one_line_that_names_the_field(changes, message):
    with pytest.raises(InputError) as error:
        parse_scenario(SOUND | changes)
    assert str(error.value).startswith(message)


def places(data):
    entries = data.items() if isinstance(data, dict) else list(enumerate(data))[:2]
    for key, value in entries:
        yield (key,)
        if isinstance(value, dict | list):
            yield from ((key, *rest) for rest in places(value))


@pytest.mark.parametrize("junk", [None, "a\nb", -1, 1e300, [], [[]], {}, {"a": 1}, True])
def test_junk_in_any_field_is_read_or_refused(junk):
    for sound in map(random_home, range(4)):
        for *path, last in places(sound):
            data = target = copy.deepcopy(sound)
            for key in path:
                target = target[key]
            target[last] = junk
            try:
                message = parse_scenario(data).start.isoformat()
            except InputError as error:
                message = str(error)
            assert len(message.splitlines()) == 1


def test_a_scenario_survives_writing():
    for seed in range(100):
        zone = {"time_zone": "Europe/Oslo"} if seed % 2 else {}
        scenario = parse_scenario(random_home(seed) | zone)
        assert parse_scenario(json.loads(json.dumps(dump_scenario(scenario)))) == scenario


def test_a_zone_may_be_an_offset():
    scenario = parse_scenario(SOUND | {"time_zone": "-03:30"})
    assert dump_scenario(scenario)["start"] == "2026-01-11T19:30:00-03:30"


def test_a_plan_is_written_as_plain_json_in_the_given_zone():
    scenario = home([0.1, 0.5], batteries=[battery()], tasks=[task(), task("Long", hours=3)])
    data = dump_plan(solve(scenario, cp_sat=None), scenario.time_zone)
    assert json.loads(json.dumps(data, allow_nan=False)) == data
    assert (data["grid_w"], data["peak_allowed_w"]) == ([2000, -1000], None)
    washer, long = data["tasks"]
    assert (washer["start"], washer["end"], washer["reason_key"]) == (at(0), at(1), "task_cheapest")
    assert washer["reason_values"] == {"start": at(0), "cost": 0.1, "earliest_cost": 0.1}
    assert (long["start"], long["end"], long["power_w"]) == (None, None, [0, 0])
    (cell,) = data["batteries"]
    assert (cell["mode"], cell["stop_kwh"]) == (["charge", "discharge"], [1, 0])
    assert cell["reason_key"] == ["battery_charge_to_sell", "battery_discharge"]
    assert cell["reason"][0] == "Planned to charge at 0.10 to sell at 01:00 for 0.50."
    assert data["shortfalls"] == [
        {
            "kind": "task",
            "name": "Long",
            "message": "Long needs 180 min, its window has 120",
            "amount": 3,
            "unit": "kWh",
        }
    ]


@pytest.mark.parametrize("given", [{}, {"hold_stores_solar": False}])
def test_hold_stores_solar_is_written_only_where_it_does_not(given):
    cell = {"name": "b", "capacity_kwh": 1, "initial_kwh": 0, "charge_w": 1, "discharge_w": 1}
    data = {"start": "2026-01-12T00:00Z", "import_price": [1], "batteries": [cell | given]}
    assert dump_scenario(parse_scenario(data))["batteries"] == [cell | given]
