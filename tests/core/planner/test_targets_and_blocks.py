"""`batteries[].targets` and `tasks[].blocked`. A slot is an hour, so 1000 W cost its price."""

import logging

import pytest

from custom_components.spotplan.core.errors import InputError
from custom_components.spotplan.core.formats import dump_scenario, parse_scenario
from custom_components.spotplan.core.planner import check, solve, solving
from tests.core.planner.homes import (
    at,
    battery,
    home,
    on,
    random_home,
    task,
    with_targets_and_blocks,
)

PRICES = [0.3, 0.1, 0.12, 0.4, 0.2, 0.25]


def blocked(*hours):
    return [{"start": at(a), "end": at(b)} for a, b in zip(hours[::2], hours[1::2], strict=True)]


def aiming(hour, kwh, **keys):
    """Its wear keeps it from trading."""
    return [battery(targets=[{"at": at(hour), "kwh": kwh}], wear_per_kwh=1, **keys)]


@pytest.fixture
def last_resort(monkeypatch):
    monkeypatch.setattr(solving, "_searched", lambda *_: None)
    return lambda prices, **keys: solve(home(prices, **keys), cp_sat=None)


def test_no_part_of_a_programme_falls_in_a_blocked_time(plan_for):
    # The block touches slot 2 only, which rules out the starts at 1 (0.22) and at 2.
    plan = plan_for(PRICES, tasks=[task(hours=2, blocked=blocked(2.5, 2.75))])
    assert (on(plan.tasks[0]), plan.cost) == ([0, 1], pytest.approx(0.4))
    assert plan.tasks[0].reason.text.endswith("would cost 0.22, but that is in its quiet hours.")


@pytest.mark.parametrize(
    ("shape", "power_w"),
    [
        ({"hours": 2}, (0, 0, 1000, 0, 1000, 0)),
        ({"profile_w": [500, 2000]}, (500, 0, 2000, 0, 0, 0)),
        ({"energy_kwh": 3, "max_w": 2000}, (0, 0, 2000, 0, 1000, 0)),
        ({"energy_kwh": 3, "max_w": 2000, "min_w": 1400}, (0, 0, 1600, 0, 1400, 0)),
    ],
)
def test_a_load_that_may_pause_goes_round_a_blocked_time(plan_for, shape, power_w):
    plan = plan_for(PRICES, tasks=[task(**shape, interruptible=True, blocked=blocked(1, 2))])
    assert plan.tasks[0].power_w == power_w


@pytest.mark.parametrize(("interruptible", "cost"), [(False, 0.12 + 0.4), (True, 0.3 + 0.12)])
def test_the_unplanned_home_keeps_quiet_too(plan_for, interruptible, cost):
    load = task(hours=2, interruptible=interruptible, blocked=blocked(1, 2))
    assert plan_for(PRICES, tasks=[load]).baseline_cost == pytest.approx(cost)


def test_a_run_that_cannot_pause_goes_on_and_one_that_can_is_cut_short(plan_for):
    state = {"done_slots": 1, "on": True, "blocked": blocked(0, 2), "hours": 3}
    pump = task("Pump", interruptible=True, min_on_minutes=120, minutes_in_state=60, **state)
    plan = plan_for(PRICES, tasks=[task(**state), pump])
    assert ([on(each) for each in plan.tasks], plan.shortfalls) == ([[0, 1], [4, 5]], ())


def test_a_run_that_blocked_times_leave_no_room_is_a_shortfall(plan_for):
    (short,) = plan_for(PRICES, tasks=[task(hours=4, blocked=blocked(2, 3))]).shortfalls
    assert short.message == (
        "Washer needs 240 min, its window has 180 in a row outside its quiet hours"
    )


@pytest.mark.parametrize("interruptible", [False, True])
def test_nothing_is_put_off_to_a_blocked_time_beyond_the_horizon(plan_for, interruptible):
    load = task(hours=2, interruptible=interruptible, latest_end=at(6))
    prices = [0.5, 0.5, 0.1]
    (free,) = plan_for(prices, tasks=[load | {"blocked": blocked(2, 3)}]).tasks
    (bound,) = plan_for(prices, tasks=[load | {"blocked": blocked(2, 6)}]).tasks
    assert (free.put_off_kwh, bound.put_off_kwh, on(bound)) == (2, 0, [0, 1])


def test_the_last_resort_keeps_blocked_times_and_targets(last_resort):
    pump = task("Pump", hours=4, interruptible=True, blocked=blocked(2, 3))
    plan = last_resort(
        PRICES, tasks=[task(hours=2, blocked=blocked(2, 3)), pump], batteries=aiming(4, 2)
    )
    assert [on(each) for each in plan.tasks] == [[0, 1], [0, 1, 3, 4]]
    assert (plan.batteries[0].power_w, plan.shortfalls) == ((0, 1000, 1000, 0, 0, 0), ())


def test_a_target_is_reached_in_the_cheapest_slots_before_it(plan_for):
    plan = plan_for([0.3, 0.1, 0.2, 0.4, 0.0], batteries=aiming(4, 1.5))
    assert plan.batteries[0].power_w[:4] == (0, 1000, 500, 0)
    assert (plan.cost, plan.shortfalls) == (pytest.approx(0.1 + 0.1), ())
    assert plan.batteries[0].reason[1].text == "Planned to charge at 0.10, to be at 75 % by 04:00."


def test_a_battery_is_held_for_its_target_and_free_after_it(plan_for):
    full = battery(initial_kwh=2, grid_charge=False, targets=[{"at": at(1.5), "kwh": 2}])
    plan = plan_for([0.5, 0.5, 0.2, 0.1], base_load_w=[1000] * 4, batteries=[full])
    assert plan.batteries[0].power_w == (0, 0, -1000, -1000)
    assert plan.batteries[0].reason[0].key == "battery_hold_target"


@pytest.mark.parametrize(
    ("hour", "keys", "short_kwh", "cause"),
    [
        (1, {}, 1, "reaches 1.00 kWh by 2026-01-12 01:00, short of its target of 2.00 kWh"),
        (4, {"grid_charge": False}, 2, "it may not charge from the grid"),
        (200, {"max_kwh": 1.5}, 0.5, "its highest level is 1.50 kWh"),
    ],
)
def test_a_target_out_of_reach_is_a_named_shortfall(plan_for, hour, keys, short_kwh, cause):
    (short,) = plan_for(PRICES, batteries=aiming(hour, 2, **keys)).shortfalls
    assert (short.kind, short.name, short.amount) == ("target_level", "Battery", short_kwh)
    assert short.message.endswith(cause)


@pytest.mark.parametrize(("hour", "bought_kwh"), [(6.5, 1.5), (8, 0), (300, 0)])
def test_beyond_the_horizon_it_buys_only_what_cannot_wait(plan_for, hour, bought_kwh):
    plan = plan_for(PRICES, batteries=aiming(hour, 2))
    assert (plan.batteries[0].energy_kwh[-1], plan.shortfalls) == (bought_kwh, ())


@pytest.mark.parametrize(
    "keys",
    [
        {"net_load_samples_w": [[200] * 6, [900] * 6]},
        {"batteries": aiming(4, 2, modes=["auto", "charge"])},
    ],
)
def test_a_target_holds_under_an_uncertain_load_and_without_a_hold_mode(plan_for, keys):
    plan = plan_for(PRICES, **{"base_load_w": [500] * 6, "batteries": aiming(4, 2)} | keys)
    assert (plan.batteries[0].energy_kwh[3], plan.shortfalls) == (pytest.approx(2, abs=2e-3), ())


def test_the_checker_finds_both_on_its_own():
    plan = solve(home(PRICES, tasks=[task()], batteries=aiming(3, 0)), cp_sat=None)
    stricter = home(PRICES, tasks=[task(blocked=blocked(1.9, 2))], batteries=aiming(3, 1))
    assert check(stricter, plan) == [
        "Battery misses a target without a shortfall",
        "Washer runs in a blocked time",
    ]


@pytest.mark.parametrize(
    ("keys", "error"),
    [
        ({"tasks": [task(blocked=blocked(2, 1))]}, r"tasks\[0\].blocked\[0\].end: is before"),
        ({"batteries": aiming(1, 3)}, r"targets\[0\].kwh: 3 is above capacity_kwh"),
    ],
)
def test_what_cannot_be_is_refused(keys, error):
    with pytest.raises(InputError, match=error):
        home(PRICES, **keys)


@pytest.mark.parametrize("seed", range(40))
def test_random_homes_get_a_searched_plan_that_passes_the_checker(seed, caplog):
    scenario = parse_scenario(with_targets_and_blocks(random_home(seed), seed))
    assert parse_scenario(dump_scenario(scenario)) == scenario
    assert check(scenario, solve(scenario, cp_sat=None)) == []
    assert not [record for record in caplog.records if record.levelno >= logging.WARNING]
