"""Full-size generated homes against the textbook MILP, which shares no rule with the planner.

Neither side is cut short by the clock, so a slow machine finds the same costs.
"""

from functools import cache
from itertools import count, islice
from math import inf

import pytest

from bench.homes import plain_home
from bench.planner_milp import plain_milp_cost
from custom_components.spotplan.core.formats import parse_scenario
from custom_components.spotplan.core.planner import solve
from custom_components.spotplan.core.planner.batteries import rules as battery_rules
from custom_components.spotplan.core.planner.tasks import loads

IMPORT_LIMIT_W, EXPORT_LIMIT_W = 5750, 2500
MILP_GAP = 0.001
# What `optimal` promises. A plan that is not proved gets more room.
ALLOWED = {"optimal": 0.01, "feasible": 0.03}


@cache
def homes():
    """Six tasks, a battery and solar on a narrow line, with hours in which import is paid for."""
    wanted = (
        home
        for home in map(plain_home, count())
        if home["batteries"] and max(home["pv_w"]) > 3000 and min(home["export_price"]) < -0.02
    )
    found = []
    for home in islice(wanted, 16):
        home["import_price"] = [price + 0.015 for price in home["export_price"]]
        home["grid"] |= {"import_limit_w": IMPORT_LIMIT_W, "export_limit_w": EXPORT_LIMIT_W}
        scenario = parse_scenario(home)
        found.append((scenario, plain_milp_cost(scenario, inf, MILP_GAP)))
    return found


def misses(plan, optimum):
    return not -2 * MILP_GAP < plan.cost - optimum < ALLOWED[plan.status]


@pytest.mark.parametrize("name", ["cp-sat", "highs"])
def test_full_size_homes_reach_an_independent_optimum(request, caplog, name):
    engine = request.getfixturevalue("cp_sat") if name == "cp-sat" else None
    plans = []
    for number, (scenario, optimum) in enumerate(homes()):
        plans.append(plan := solve(scenario, cp_sat=engine, time_limit=3600))
        assert (scenario.slots, plan.engine, plan.shortfalls) == (144, name, ()), number
        assert not misses(plan, optimum), (number, plan.cost, optimum)
    assert caplog.text == ""
    # The homes do put the limits and the curtailment to work.
    assert sum(max(plan.grid_w) > IMPORT_LIMIT_W - 1 for plan in plans) >= 12
    assert sum(min(plan.grid_w) < 1 - EXPORT_LIMIT_W for plan in plans) >= 12
    assert sum(any(plan.pv_curtailed_w) for plan in plans) >= 12


@pytest.mark.parametrize(
    ("module", "rule", "spoilt"),
    [
        (battery_rules, "_wear", lambda *_: None),
        (loads, "_last", lambda _: 0.2),
    ],
    ids=["wear is forgotten", "an early finish counts too much"],
)
def test_a_spoilt_rule_that_the_checker_cannot_see_is_caught(
    monkeypatch, caplog, module, rule, spoilt
):
    monkeypatch.setattr(module, rule, spoilt)
    assert any(
        misses(solve(scenario, cp_sat=None, time_limit=3600), optimum)
        for scenario, optimum in homes()
    )
    assert caplog.text == ""
