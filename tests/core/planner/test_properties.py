"""Seeded random homes."""

import csv
import json
from itertools import combinations, product
from random import Random

import pytest

from bench.homes import lived_in_home, plain_home
from custom_components.spotplan.core.engines import EngineError
from custom_components.spotplan.core.engines.highs import Relaxation
from custom_components.spotplan.core.formats import parse_scenario
from custom_components.spotplan.core.planner import PlanError, check, solve, solving
from tests.core.planner.homes import at, battery, home, random_home, task


def objective(scenario, plan):
    """The cost, and what else the planner weighs against it."""
    total = plan.cost
    for given, planned in zip(scenario.batteries, plan.batteries, strict=True):
        total -= (given.final_value_per_kwh or 0) * planned.energy_kwh[-1]
    for given, planned in zip(scenario.tasks, plan.tasks, strict=True):
        total -= (given.value_per_kwh or 0) * sum(planned.power_w) * scenario.slot_hours / 1000
        total -= 0.02 * (planned.start is not None and planned.start == given.previous_start)
    return total


def test_the_engines_agree_and_the_checker_passes(cp_sat, caplog):
    compared = 0
    for seed in range(1000, 1060):
        scenario = parse_scenario(random_home(seed))
        plans = [solve(scenario, cp_sat=engine) for engine in (cp_sat, None)]
        assert [check(scenario, plan) for plan in plans] == [[], []], seed
        assert (plans[0].engine, caplog.text) == ("cp-sat", ""), seed
        put_off = any(each.put_off_kwh for plan in plans for each in plan.tasks)
        if not put_off and {plan.status for plan in plans} == {"optimal"}:
            compared += 1
            ours, theirs = (objective(scenario, plan) for plan in plans)
            assert ours == pytest.approx(theirs, abs=0.01), seed
    assert compared > 30


def placements(run, slots):
    """Every way to place a task, as power per slot."""
    steps = run["profile_w"]
    for chosen in combinations(range(slots), len(steps)):
        if run["interruptible"] or chosen[-1] - chosen[0] < len(steps):
            yield [steps[chosen.index(slot)] if slot in chosen else 0 for slot in range(slots)]


def brute_force(buy, sell, house_w, tasks, limit_w, cell):
    """All powers are multiples of 1000 W and nothing is lost, so whole kWh hold an optimum."""
    best = None
    for runs in product(*(placements(run, len(buy)) for run in tasks)):
        costs = {cell["initial_kwh"]: 0}
        for slot, net_w in enumerate(map(sum, zip(house_w, *runs, strict=True))):
            following = {}
            for (level, cost), step in product(costs.items(), (-1, 0, 1)):
                grid = net_w / 1000 + step
                banned = (step > 0 < grid and not cell["grid_charge"]) or (
                    step < 0 > grid and not cell["grid_export"]
                )
                if 0 <= level + step <= 2 and grid * 1000 <= limit_w and not banned:
                    total = cost + grid * (buy if grid > 0 else sell)[slot] + 0.03 * (step < 0)
                    following[level + step] = min(total, following.get(level + step, total))
            costs = following
        best = min([*costs.values(), *([] if best is None else [best])], default=None)
    return best


def test_tiny_homes_match_brute_force(plan_for):
    solvable = 0
    for seed in range(40):
        random = Random(seed)
        buy, sell = ([random.randint(-10, top) / 100 for _ in range(5)] for top in (50, 25))
        load_w, pv_w = ([random.randint(0, top) * 1000 for _ in range(5)] for top in (1, 2))
        tasks = [
            task(
                name,
                profile_w=[random.choice([1000, 2000]) for _ in range(random.randint(1, 3))],
                interruptible=random.random() < 0.5,
            )
            for name in "AB"
        ]
        bans = {key: random.random() < 0.6 for key in ("grid_charge", "grid_export")}
        cell = battery(initial_kwh=random.randint(0, 2), wear_per_kwh=0.03, **bans)
        limit_w = random.choice([1000, 2000, 4000])
        house_w = [load - pv for load, pv in zip(load_w, pv_w, strict=True)]
        best = brute_force(buy, sell, house_w, tasks, limit_w, cell)
        plan = plan_for(
            buy,
            export_price=sell,
            base_load_w=load_w,
            pv_w=pv_w,
            tasks=tasks,
            batteries=[cell],
            grid={"import_limit_w": limit_w},
        )
        assert bool(plan.shortfalls) == (best is None), seed
        if best is not None:
            solvable += 1
            assert plan.cost == pytest.approx(best, abs=0.009), seed
    assert 20 < solvable < 40


@pytest.mark.parametrize("time_limit", [0.1, 0])
def test_there_is_a_plan_however_short_the_time(cp_sat, time_limit):
    crowded = plain_home(3, tasks=18)
    crowded["grid"]["import_limit_w"] = 2500
    for data in (crowded, lived_in_home(4)):
        scenario = parse_scenario(data)
        plan = solve(scenario, cp_sat=cp_sat, time_limit=time_limit)
        assert check(scenario, plan) == []
        assert any(each.start for each in plan.tasks)


def test_the_last_resort_keeps_every_rule(monkeypatch):
    monkeypatch.setattr(solving.Search, "run", lambda *_: None)
    for seed in range(150):
        scenario = parse_scenario(random_home(seed))
        plan = solve(scenario, cp_sat=None)
        assert (plan.status, check(scenario, plan)) == ("feasible", []), seed


def test_a_plan_that_fails_the_checker_is_not_used(monkeypatch, caplog):
    real = solving.Model.schedule

    def overloaded(*arguments):
        schedule = real(*arguments)
        schedule.battery_w[:] *= 3
        return schedule

    monkeypatch.setattr(solving.Model, "schedule", overloaded)
    plan = solve(home([0.1, 0.5], batteries=[battery()], tasks=[task(earliest=at(1))]), cp_sat=None)
    assert (plan.batteries[0].power_w, plan.tasks[0].power_w) == ((1000, -1000), (0, 1000))
    assert "Battery is above its power limit" in caplog.text


def raising(error):
    def fail(*_):
        raise error

    return fail


@pytest.mark.parametrize(
    ("owner", "name", "stand_in", "why"),
    [
        (Relaxation, "__init__", raising(EngineError("refused")), "the search failed: refused"),
        (Relaxation, "solve", raising(TimeoutError()), "the search found none"),
        (Relaxation, "solve", lambda *_: None, "the search found none"),
        (solving.Model, "is_physical", lambda *_: False, "the best one was not physical"),
    ],
)
def test_a_search_that_fails_leaves_a_plain_plan(monkeypatch, caplog, owner, name, stand_in, why):
    monkeypatch.setattr(owner, name, stand_in)
    plan = solve(home([0.5, 0.1], tasks=[task()]), cp_sat=None)
    assert (plan.status, plan.tasks[0].power_w) == ("feasible", (0, 1000))
    assert caplog.messages == [f"Making a plain plan, as {why}"]


def test_no_plan_is_given_if_the_checker_refuses_them_all(monkeypatch):
    monkeypatch.setattr(solving, "check", lambda *_: ["one fault", "another"])
    with pytest.raises(PlanError, match="one fault; another"):
        solve(home([0.1]), cp_sat=None)


def test_real_scenarios_reach_their_optima(shared, cp_sat):
    with (shared / "scenarios/optima.csv").open() as table:
        optima = {row["scenario"]: float(row["cost"]) for row in csv.DictReader(table)}
    for name, optimum in optima.items():
        scenario = parse_scenario(json.loads((shared / f"scenarios/{name}.json").read_text()))
        plan = solve(scenario, cp_sat=cp_sat, time_limit=120)
        allowed = 0.05 if name in ("de-fixed-feed-in", "de-15-days") else 0.01
        assert -0.001 < plan.cost - optimum < allowed, name
        assert (plan.engine, plan.shortfalls) == ("cp-sat", ()), name
