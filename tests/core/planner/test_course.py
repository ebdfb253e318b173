"""A plan's power and level are what its commands give, and its reasons fit their slots."""

from dataclasses import replace

import pytest

from custom_components.spotplan.core.formats import dump_scenario, parse_scenario
from custom_components.spotplan.core.planner import check, solve
from custom_components.spotplan.core.scenario import Mode
from tests.core.planner.homes import at, battery, home, task


def planned(prices, **keys):
    return solve(home(prices, **keys), cp_sat=None).batteries[0]


@pytest.mark.parametrize("mode", ["auto", "hold"])
def test_under_an_override_a_task_takes_the_solar_first(mode):
    plan = planned(
        [0.2, 0.2, 0.5],
        pv_w=[1000, 1000, 0],
        base_load_w=[0, 0, 1000],
        tasks=[task("Boiler", latest_end=at(1))],
        batteries=[battery(override={"mode": mode, "until": at(2)})],
    )
    assert plan.power_w == pytest.approx((0, 1000, -1000), abs=5)


def test_the_power_follows_the_mode_that_the_policy_chose():
    load_w = [0, 1000]
    plan = planned(
        [0.3, 0.301],
        base_load_w=load_w,
        net_load_samples_w=[load_w] * 3,
        batteries=[battery()],
    )
    assert (plan.mode[0], plan.power_w, plan.energy_kwh) == (Mode.AUTO, (0, 0), (0, 0))


@pytest.mark.parametrize(
    ("modes", "fault"),
    [
        ((Mode.AUTO, Mode.AUTO), "it charges from the grid in slot 0"),
        ((Mode.HOLD, Mode.AUTO), "it charges from the grid in slot 0"),
        ((Mode.CHARGE, Mode.HOLD), "it discharges in slot 1"),
    ],
)
def test_the_checker_refuses_a_power_that_the_mode_cannot_give(modes, fault):
    scenario = home([0.1, 0.5], base_load_w=[0, 1000], batteries=[battery()])
    plan = solve(scenario, cp_sat=None)
    wrong = replace(plan, batteries=(replace(plan.batteries[0], mode=modes),))
    assert check(scenario, wrong) == [f"Battery does not do what its mode does: {fault}"]


def test_a_reason_has_its_own_slot_s_price():
    plan = planned(
        [0.14, 0.19, 0.5],
        base_load_w=[1000] * 3,
        batteries=[battery(initial_kwh=1, grid_charge=False)],
    )
    assert plan.mode[:2] == (Mode.HOLD, Mode.HOLD)
    assert [each.values["price"] for each in plan.reason[:2]] == [0.14, 0.19]


def test_an_override_says_when_it_has_nothing_left_to_do():
    override = {"mode": "discharge", "until": at(2)}
    plan = planned([0.2] * 2, pv_w=[0, 500], batteries=[battery(initial_kwh=1, override=override)])
    assert [each.key for each in plan.reason] == ["battery_override", "battery_empty"]
    assert plan.command_w == (1000, 0)


def test_an_override_s_cause_is_kept_in_a_file_and_gives_the_reason():
    override = {"mode": "auto", "until": at(1), "cause": "write_budget"}
    scenario = home([0.2], batteries=[battery(override=override)])
    again = parse_scenario(dump_scenario(scenario))
    assert solve(again, cp_sat=None).batteries[0].reason[0].key == "battery_write_budget"
