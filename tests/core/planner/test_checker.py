"""The checker must refuse a sound plan once the plan, or the scenario under it, is changed."""

from dataclasses import replace
from datetime import timedelta

import pytest

from custom_components.spotplan.core.planner import check, solve
from custom_components.spotplan.core.scenario import Grid, Mode, Override, Peak
from tests.core.planner.homes import START, battery, home, on, task


@pytest.fixture(scope="module")
def sound():
    scenario = home(
        [0.1, 0.6, 0.15, 0.5, 0.2, 0.4],
        pv_w=[0, 500, 0, 0, 0, 0],
        batteries=[battery(capacity_kwh=1)],
        tasks=[task("Pump", hours=2, interruptible=True), task(profile_w=[1500, 200])],
    )
    plan = solve(scenario, cp_sat=None)
    assert [on(each) for each in plan.tasks] == [[0, 2], [0, 1]]
    assert plan.batteries[0].power_w == (1000, -1000) * 3
    assert check(scenario, plan) == []
    return scenario, plan


def changed(whole, part, changes):
    if part is None:
        return replace(whole, **changes)
    key, index = part
    entries = list(getattr(whole, key))
    entries[index] = replace(entries[index], **changes)
    return replace(whole, **{key: tuple(entries)})


BATTERY, PUMP, WASHER = ("batteries", 0), ("tasks", 0), ("tasks", 1)
HOUR = timedelta(hours=1)


@pytest.mark.parametrize(
    ("part", "changes", "fault"),
    [
        (None, {"cost": 9}, "the cost is"),
        (None, {"cost": float("nan")}, "not a finite number"),
        (None, {"grid_w": (0,) * 6}, "flows do not balance"),
        (None, {"grid_w": (0,) * 5}, "one value per slot"),
        (None, {"tasks": ()}, "not the scenario's"),
        (None, {"pv_curtailed_w": (0, 100, 0, 0, 0, 0)}, "solar cannot be cut"),
        (BATTERY, {"energy_kwh": (1,) * 6}, "a level that its power does not give"),
        (BATTERY, {"command_w": (5000,) * 6}, "commanded a power"),
        (BATTERY, {"stop_kwh": (None,) * 5}, "one value per slot"),
        (BATTERY, {"stop_kwh": (1.5,) * 6}, "told to stop at a level"),
        (BATTERY, {"stop_kwh": (float("nan"),) * 6}, "told to stop at a level"),
        (PUMP, {"power_w": (1000, 0, 0, 0, 0, 0)}, "misses energy without a shortfall"),
        (PUMP, {"power_w": (1000, 0, 1000, 0, 1000, 0)}, "takes more energy"),
        (PUMP, {"put_off_kwh": 1}, "puts off more"),
        (PUMP, {"start": START + HOUR}, "does not start when it says"),
        (WASHER, {"power_w": (200, 1500, 0, 0, 0, 0)}, "does not follow its profile"),
        (WASHER, {"power_w": (1500, 0, 200, 0, 0, 0)}, "outside its run"),
    ],
)
def test_a_broken_plan_is_refused(sound, part, changes, fault):
    scenario, plan = sound
    assert fault in "; ".join(check(scenario, changed(plan, part, changes)))


@pytest.mark.parametrize(
    ("part", "changes", "fault"),
    [
        (None, {"grid": Grid(import_limit_w=3000)}, "the line is overloaded"),
        (None, {"grid": Grid(export_limit_w=1000)}, "export is above its limit"),
        (None, {"grid": Grid(inverter_limit_w=1200)}, "the inverter is overloaded"),
        (None, {"grid": Grid(peak=Peak(price_per_kw=1))}, "the cost is"),
        (BATTERY, {"charge_w": 900}, "above its power limit"),
        (BATTERY, {"max_kwh": 0.9}, "above its highest level"),
        (BATTERY, {"min_kwh": 0.1}, "below its least level"),
        (BATTERY, {"final_kwh": 0.5}, "misses its final level"),
        (BATTERY, {"wear_per_kwh": 0.01}, "the cost is"),
        (BATTERY, {"grid_charge": False}, "charges from the grid"),
        (BATTERY, {"grid_export": False}, "discharges into the grid"),
        (BATTERY, {"max_cycles_per_day": 2}, "cycles too much"),
        (BATTERY, {"max_switches_per_day": 4}, "switches too often"),
        (BATTERY, {"modes": (Mode.AUTO,)}, "a mode that its driver lacks"),
        (BATTERY, {"override": Override(mode=Mode.HOLD, until=START + HOUR)}, "its override"),
        (PUMP, {"earliest": START + HOUR}, "outside its window"),
        (PUMP, {"latest_end": START + 2 * HOUR}, "outside its window"),
        (PUMP, {"max_starts": 1}, "starts too often"),
        (PUMP, {"min_on_minutes": 120}, "on too briefly"),
        (PUMP, {"min_off_minutes": 120}, "pauses too briefly"),
        (PUMP, {"max_off_minutes": 30}, "pauses too long"),
        (PUMP, {"on": True, "minutes_in_state": 0, "min_on_minutes": 120}, "off too soon"),
        (PUMP, {"after": "Washer"}, "starts before Washer has ended"),
        (PUMP, {"only_surplus": True}, "more than the solar surplus"),
        (PUMP, {"profile_w": (), "energy_kwh": 2, "max_w": 900}, "outside its range"),
    ],
)
def test_a_plan_that_breaks_a_rule_is_refused(sound, part, changes, fault):
    scenario, plan = sound
    assert fault in "; ".join(check(changed(scenario, part, changes), plan))


def test_rules_between_two_things_are_checked(sound):
    scenario, plan = sound
    grouped = changed(changed(scenario, PUMP, {"group": "a"}), WASHER, {"group": "a"})
    assert check(grouped, plan) == ["tasks of group a overlap in slot 0"]
    limited = replace(scenario, grid=Grid(import_limit_w=3500))
    assert check(limited, plan) == []
    assert check(changed(limited, WASHER, {"peak_w": 2000}), plan) == [
        "the line is overloaded in slot 0"
    ]


@pytest.mark.parametrize(
    ("mode", "keys", "fault"),
    [
        ("charge", {"batteries": [battery(grid_charge=False)]}, "to charge from the grid"),
        ("discharge", {"batteries": [battery(grid_export=False)]}, "to discharge into the grid"),
        ("charge", {"batteries": [battery(charge_w=900)]}, "a power that it does not have"),
        ("charge", {"grid": {"import_limit_w": 1200}}, "to overload the line"),
        (
            "charge",
            {"grid": {"import_limit_w": 3000}, "tasks": [task(peak_w=2000)]},
            "to overload the line",
        ),
        ("discharge", {"grid": {"export_limit_w": 400}}, "to pass the export limit"),
    ],
)
def test_a_command_that_departs_from_the_planned_power_must_keep_the_rules(mode, keys, fault):
    def faults(**keys):
        scenario = home([0.1], base_load_w=[500], **{"batteries": [battery()], **keys})
        command = {"mode": (Mode(mode),), "command_w": (1000,)}
        return check(scenario, changed(solve(scenario, cp_sat=None), BATTERY, command))

    assert all("does not do what its mode does" in each for each in faults())
    assert fault in "; ".join(faults(**keys))


CAR = {"profile_w": (), "energy_kwh": 2, "max_w": 1000, "interruptible": False}
LAST = {"power_w": (0, 0, 0, 0, 1500, 200), "start": START + 4 * HOUR}
NEVER = {"power_w": (0,) * 6, "start": None}


@pytest.mark.parametrize(
    ("rules", "runs", "fault"),
    [
        ({WASHER: {"on": True}}, {WASHER: LAST}, "Washer is under way, but does not go on"),
        ({PUMP: CAR}, {}, "Pump is interrupted"),
        ({PUMP: CAR}, {PUMP: {"power_w": (1000, 0, 0, 0, 0, 0)}}, "Pump runs only in part"),
        ({WASHER: {"after": "Pump"}}, {PUMP: NEVER}, "Washer runs without Pump"),
        (
            {WASHER: {"after": "Pump", "max_gap_minutes": 30}},
            {WASHER: LAST},
            "Washer starts too long after Pump",
        ),
    ],
)
def test_a_run_that_breaks_its_own_rules_is_refused(sound, rules, runs, fault):
    scenario, plan = sound
    for part, changes in rules.items():
        scenario = changed(scenario, part, changes)
    for part, changes in runs.items():
        plan = changed(plan, part, changes)
    assert fault in check(scenario, plan)


def test_a_plan_must_not_count_on_a_hold_that_stores_no_solar():
    cell = battery(override={"mode": "hold", "until": (START + HOUR).isoformat()})
    scenario = home([0.1], pv_w=[1000], batteries=[cell])
    plan = solve(scenario, cp_sat=None)
    assert check(changed(scenario, BATTERY, {"hold_stores_solar": False}), plan) == [
        "Battery stores solar while it holds in slot 0"
    ]
