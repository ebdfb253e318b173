import pytest

from tests.core.planner.homes import at, battery, task

PRICES = [0.4, 0.1, 0.2]
OVEN = task("Oven", earliest=at(1), latest_end=at(2))


def test_a_reason_has_the_money(plan_for):
    (planned,) = plan_for(PRICES, tasks=[task()]).tasks
    assert planned.reason.text == (
        "Starts at 01:00, its cheapest time, for 0.10; the earliest start would cost 0.40."
    )
    assert planned.reason.values == {"start": at(1), "cost": 0.1, "earliest_cost": 0.4}


@pytest.mark.parametrize(
    ("key", "words", "keys"),
    [
        ("task_window", "outside its window", {"tasks": [task(earliest=at(2))]}),
        ("task_line_limit", "1500 W", {"tasks": [task(), OVEN], "grid": {"import_limit_w": 1500}}),
        ("task_group", "Oven", {"tasks": [task(group="a"), OVEN | {"group": "a"}]}),
        ("task_order", "Oven", {"tasks": [task(after="Oven"), OVEN]}),
        (
            "task_capacity",
            "capacity",
            {"tasks": [task(), OVEN], "grid": {"peak": {"price_per_kw": 3}}},
        ),
    ],
)
def test_a_reason_names_the_limit(plan_for, key, words, keys):
    reason = plan_for(PRICES, **keys).tasks[0].reason
    assert reason.key == key
    assert "At 01:00 it would cost 0.10, but" in reason.text
    assert words in reason.text


def test_the_unplanned_home_runs_at_once_and_follows_the_meter(plan_for):
    plan = plan_for(
        [0.3, 0.1, 0.5],
        export_price=[0] * 3,
        base_load_w=[0, 0, 500],
        tasks=[task(), task("Dryer", after="Washer")],
        batteries=[battery(initial_kwh=1.5, final_kwh=1)],
    )
    # The battery covers the washer and half of the dryer, and ends 1 kWh below the plan's.
    assert plan.baseline_cost == pytest.approx(0.5 * 0.1 + 0.5 * 0.5 + 1 * 0.3)


def test_a_cheaper_course_with_the_same_start_is_named_where_it_differs(plan_for):
    tasks = [task(hours=2, interruptible=True), task("Oven", earliest=at(2), latest_end=at(3))]
    plan = plan_for([0.1, 0.5, 0.1, 0.3], tasks=tasks, grid={"import_limit_w": 1500})
    assert plan.tasks[0].reason.values["cheaper_start"] == at(2)
    assert "With more of it at 02:00 it would cost 0.20, but the line" in plan.tasks[0].reason.text


def test_a_cheaper_time_on_another_day_says_so(plan_for):
    plan = plan_for(PRICES, start=at(23), tasks=[task(latest_end=at(24))])
    assert "At 00:00 the next day it would cost 0.10" in plan.tasks[0].reason.text


@pytest.mark.parametrize(
    ("key", "grid"),
    [
        ("task_line_limit", {"import_limit_w": 3000}),
        ("task_capacity", {"peak": {"price_per_kw": 4}}),
    ],
)
def test_a_car_that_is_slowed_down_names_the_limit(plan_for, key, grid):
    car = task(energy_kwh=9, max_w=7000)
    reason = plan_for(PRICES, tasks=[car], grid=grid).tasks[0].reason
    assert reason.key == key
    assert reason.values["cheaper_cost"] == pytest.approx(7 * 0.1 + 2 * 0.2)


@pytest.mark.parametrize(
    ("key", "keys"),
    [
        ("task_not_worth", {"value_per_kwh": 0.05}),
        ("task_no_room", {"power_w": 3000}),
        ("task_no_room", {"only_surplus": True}),
    ],
)
def test_an_optional_load_says_whether_price_or_room_stops_it(plan_for, key, keys):
    optional = task(value_per_kwh=0.25) | keys
    plan = plan_for(PRICES, tasks=[optional], grid={"import_limit_w": 2000})
    assert plan.tasks[0].reason.key == key


def test_a_shortfall_names_both_a_short_window_and_the_line_limit(plan_for):
    car = task("Car", energy_kwh=28, max_w=7000)
    (shortfall,) = plan_for(PRICES, tasks=[car], grid={"import_limit_w": 3000}).shortfalls
    assert shortfall.message == (
        "Car needs 240 min, its window has 180, and misses 19.00 of its 28.00 kWh: "
        "no more fits, given the line limit of 3000 W"
    )
