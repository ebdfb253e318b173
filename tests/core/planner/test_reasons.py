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
