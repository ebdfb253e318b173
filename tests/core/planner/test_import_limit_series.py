"""An import limit that differs by slot. A slot is an hour, so 1000 W cost the slot's price."""

from dataclasses import replace
from random import Random

import pytest

from custom_components.spotplan.core.errors import InputError
from custom_components.spotplan.core.formats import dump_scenario, parse_scenario
from custom_components.spotplan.core.planner import solve
from custom_components.spotplan.core.planner.checker import check
from tests.core.planner.homes import battery, home, random_home, task

CAR = task("Car", energy_kwh=6, max_w=6000)


def test_a_car_takes_what_a_limit_leaves_of_the_cheap_hour(plan_for):
    plan = plan_for([0.1, 0.3], grid={"import_limit_w": [2000, None]}, tasks=[CAR])
    assert plan.grid_w == (2000, 4000)
    assert plan.cost == pytest.approx(2 * 0.1 + 4 * 0.3)


def test_a_programme_goes_round_a_limit_and_says_so(plan_for):
    plan = plan_for([0.1, 0.3], grid={"import_limit_w": [500, 5000]}, tasks=[task()])
    assert plan.grid_w == (0, 1000)
    assert plan.tasks[0].reason.text.endswith("but import is limited to 500 W then.")


def test_a_battery_is_filled_at_a_loss_to_carry_the_house_through_a_limit(plan_for):
    plan = plan_for(
        [0.3, 0.1],
        base_load_w=[0, 1500],
        grid={"import_limit_w": [None, 700]},
        batteries=[battery()],
    )
    assert (plan.grid_w, plan.shortfalls) == ((800, 700), ())
    assert plan.batteries[0].reason[0].key == "battery_charge_for_limit"


def test_a_limit_that_the_house_alone_passes_is_named_where_it_is_passed(plan_for):
    plan = plan_for([0.3, 0.1], base_load_w=[3000, 1500], grid={"import_limit_w": [5000, 1000]})
    (short,) = plan.shortfalls
    assert (short.kind, short.amount) == ("import_limit", 500)
    assert "limit of 1000 W for 60 min, and reaches 1500 W" in short.message


def test_a_task_that_a_limit_leaves_short_names_it(plan_for):
    plan = plan_for([0.1, 0.3], grid={"import_limit_w": [1000, 4000]}, tasks=[CAR])
    (short,) = plan.shortfalls
    assert short.amount == pytest.approx(1)
    assert "import is limited to 1000 W" in short.message


def test_the_checker_holds_each_slot_to_its_own_limit():
    free = home([0.1, 0.3], tasks=[CAR])
    plan = solve(free, cp_sat=None)

    def faults(*limits_w):
        return check(replace(free, grid=replace(free.grid, import_limit_w=limits_w)), plan)

    assert not faults(None, 0)
    assert "the line is overloaded" in faults(5000, None)[0]


def test_a_series_is_written_as_it_was_read_and_must_be_whole():
    scenario = home([0.1, 0.3], grid={"import_limit_w": [2000, None]})
    assert parse_scenario(dump_scenario(scenario)) == scenario
    with pytest.raises(InputError, match=r"grid\.import_limit_w: has 1 values"):
        home([0.1, 0.3], grid={"import_limit_w": [2000]})
    with pytest.raises(InputError, match=r"import_limit_w\[1\]: must be at least 0"):
        home([0.1, 0.3], grid={"import_limit_w": [2000, -1]})


@pytest.mark.parametrize("seed", range(20))
def test_any_home_gets_a_checked_plan_under_a_series(seed, caplog):
    data, random = random_home(seed), Random(seed)
    limits_w = [random.choice([None, None, 0, 1500, 5000]) for _ in data["import_price"]]
    scenario = parse_scenario(data | {"grid": data["grid"] | {"import_limit_w": limits_w}})
    assert not check(scenario, solve(scenario, cp_sat=None))
    assert "refused:" not in caplog.text
