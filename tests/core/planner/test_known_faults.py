"""What users of other planners have reported, each with an input of our own."""

from datetime import datetime
from random import Random
from types import SimpleNamespace

import pytest

from custom_components.spotplan.core.devices.battery import HomeBattery
from custom_components.spotplan.core.devices.battery.to_plan import end_worth
from tests.core.planner.homes import at, battery, on, task

HOME_BATTERY = battery(capacity_kwh=10, charge_w=5000, discharge_w=5000)


@pytest.fixture
def quarters(plan_for):
    return lambda prices, **keys: plan_for(prices, slot_minutes=15, **keys)


@pytest.mark.parametrize("initial_kwh", [1.2, 9.7])
def test_a_level_outside_its_bounds_only_moves_back(quarters, initial_kwh):
    outside = HOME_BATTERY | {"initial_kwh": initial_kwh, "min_kwh": 1.5, "max_kwh": 9}
    plan = quarters([0.3, 0.1, 0.5, 0.1] * 4, base_load_w=[500] * 16, batteries=[outside])
    levels = plan.batteries[0].energy_kwh
    back = next(slot for slot, kwh in enumerate(levels) if 1.5 <= kwh <= 9)
    assert all(1.2 <= kwh <= 9.7 for kwh in levels[:back])
    assert all(1.5 <= kwh <= 9 for kwh in levels[back:])


def test_one_short_window_does_not_spoil_the_rest(quarters):
    tasks = [task(hours=1.5, latest_end=at(1.25)), task("Dishwasher")]
    plan = quarters([0.2] * 32, tasks=tasks)
    assert [s.message for s in plan.shortfalls] == ["Washer needs 90 min, its window has 75"]
    assert [len(on(each)) for each in plan.tasks] == [0, 4]


def test_an_unreachable_final_level_is_a_shortfall(quarters):
    slow = HOME_BATTERY | {"initial_kwh": 2, "charge_w": 1000, "final_kwh": 9}
    plan = quarters([0.3] * 8, batteries=[slow])
    assert plan.batteries[0].energy_kwh[-1] == pytest.approx(4, abs=1e-3)
    assert [(s.kind, s.amount) for s in plan.shortfalls] == [("final_level", 5)]


def test_a_running_appliance_gets_no_second_start(quarters):
    running = task(profile_w=[2000, 200, 200, 1800], done_slots=2)
    plan = quarters([0.3] * 6 + [0.05] * 6, tasks=[running])
    assert plan.tasks[0].power_w == (200, 1800, *[0] * 10)


def test_a_run_is_not_pushed_later_for_ever(quarters):
    done = 0
    for now in range(24):
        run = task(hours=4, latest_end=at(6), done_slots=done)
        plan = quarters([0.5 - 0.01 * slot for slot in range(30)], start=at(now / 4), tasks=[run])
        done += plan.tasks[0].power_w[0] > 0
        assert not plan.shortfalls
    assert done == 16


def test_an_announced_start_stays(quarters):
    random = Random(1)
    for _ in range(20):
        load_w = [300 + random.uniform(-20, 20) for _ in range(32)]
        plan = quarters([0.2] * 32, base_load_w=load_w, tasks=[task(hours=2, previous_start=at(3))])
        assert on(plan.tasks[0])[0] == 12


@pytest.mark.parametrize("done", [0, 4, 5])
def test_a_run_across_midnight_has_no_gap(quarters, done):
    now = 4 + done if done else 0
    car = task(power_w=7000, hours=3, interruptible=True, done_slots=done, on=done > 0)
    plan = quarters(
        ([0.3] * 4 + [0.1] * 12 + [0.3] * 16)[now:], start=at(22 + now / 4), tasks=[car]
    )
    assert [slot + now for slot in on(plan.tasks[0])] == list(range(4 + done, 16))
    assert plan.cost == pytest.approx(2.1 * (12 - done) / 12)


def test_windows_on_both_days_of_a_clock_change(quarters):
    def plan(start, end):
        run = task(hours=3, earliest=start, latest_end=end)
        prices = [0.3] * 4 + [0.1] * 20
        return quarters(prices, start=start, time_zone="Europe/Amsterdam", tasks=[run])

    autumn = plan("2026-10-25T01:00:00+02:00", "2026-10-25T04:00:00+01:00").tasks[0]
    assert autumn.start == datetime.fromisoformat("2026-10-25T02:00:00+02:00")
    assert (autumn.end - autumn.start).total_seconds() == 180 * 60
    spring = plan("2027-03-28T01:00:00+01:00", "2027-03-28T04:00:00+02:00")
    assert spring.shortfalls[0].message == "Washer needs 180 min, its window has 120"


def test_energy_is_not_burnt_for_profit(quarters):
    losses = {"initial_kwh": 10, "charge_efficiency": 0.9, "discharge_efficiency": 0.9}
    plan = quarters([-0.2], export_price=[-0.25], batteries=[HOME_BATTERY | losses])
    assert (plan.batteries[0].power_w, plan.grid_w, plan.cost) == ((0,), (0,), 0)


@pytest.mark.parametrize("initial_kwh", [6.9, 7, 7.1])
def test_a_battery_does_not_drain_into_the_car(quarters, initial_kwh):
    plan = quarters(
        [0.08] * 12 + [0.3] * 32,
        export_price=[0] * 44,
        base_load_w=[0] * 12 + [1000] * 32,
        tasks=[task("Car", power_w=7000, hours=3, latest_end=at(3))],
        batteries=[HOME_BATTERY | {"initial_kwh": initial_kwh, "grid_charge": False}],
    )
    assert plan.batteries[0].mode[:12] == ("hold",) * 12
    assert plan.grid_w[:12] == (7000,) * 12


def test_a_battery_with_a_final_value_is_not_sold_off(quarters):
    kept = HOME_BATTERY | {"initial_kwh": 8, "final_value_per_kwh": 0.25}
    plan = quarters(
        [0.3] * 144, export_price=[0.05] * 144, base_load_w=[100] * 144, batteries=[kept]
    )
    assert min(plan.grid_w) == 0
    assert plan.batteries[0].energy_kwh[-1] == pytest.approx(4.4)


@pytest.mark.parametrize("samples", [[], [[100] * 144]])
def test_a_live_home_gives_its_battery_a_final_value_that_keeps_it(quarters, samples):
    settings = HomeBattery(id="b", name="b", capacity_kwh=10, charge_w=5000, discharge_w=5000)
    outlook = SimpleNamespace(prices=SimpleNamespace(import_price=[0.3] * 144))
    worth = end_worth(settings, SimpleNamespace(outlook=outlook))
    plan = quarters(
        [0.3] * 144,
        export_price=[0.05] * 144,
        base_load_w=[100] * 144,
        net_load_samples_w=samples,
        batteries=[HOME_BATTERY | {"initial_kwh": 8, "final_value_per_kwh": worth}],
    )
    assert min(plan.grid_w) >= 0
    assert plan.batteries[0].energy_kwh[-1] >= 4.4 - 1e-6
    assert set(plan.batteries[0].mode) == {"auto"}
