"""The parts of planning that do not depend on a search, on recorded scenarios and plans."""

from dataclasses import replace

from spotplan.formats import dump_plan, dump_scenario, parse_scenario
from spotplan.planner import check, solve
from spotplan.planner.battery_reasons import with_battery_reasons
from spotplan.planner.capacity import Capacity
from spotplan.planner.hedging import choose_modes
from spotplan.planner.model import Model
from spotplan.planner.site import Site

from tests.goldens.forms import Forms, digest, plan_from_json, plan_to_json, read, rounded, write

ARRAYS = (
    "cost",
    "lower",
    "upper",
    "binary",
    "rows",
    "columns",
    "factors",
    "row_lower",
    "row_upper",
)


def spoiled(plan):
    """Plans that the checker should have something to say about."""

    def each(parts, change):
        return tuple(replace(part, power_w=change(part.power_w)) for part in parts)

    yield replace(plan, cost=plan.cost + 1)
    yield replace(plan, grid_w=tuple(power_w + 4000 for power_w in plan.grid_w))
    for change in (lambda w: w[::-1], lambda w: tuple(2 * one + 100 for one in w)):
        yield replace(plan, tasks=each(plan.tasks, change))
        yield replace(plan, batteries=each(plan.batteries, change))


def results(case, forms):
    scenario, plan = parse_scenario(case["scenario"]), plan_from_json(case["plan"])
    site = Site(scenario)
    capacity = Capacity(site, scenario.grid.peak) if scenario.grid.peak else None
    found = {}
    for strict in (False, True):
        program = Model(site, capacity, strict=strict).program
        for name in ARRAYS:
            values = [rounded(float(each), 1e6) for each in getattr(program, name)]
            found[f"{'strict ' * strict}program.{name}"] = values
    hedged = with_battery_reasons(site, choose_modes(scenario, plan))
    return found | {
        "scenario": forms.of(scenario, "scenario"),
        "scenario JSON": forms.of(dump_scenario(scenario), "scenario JSON"),
        "modes": forms.of(hedged, "plan"),
        "plan JSON": forms.of(dump_plan(plan), "plan JSON"),
        "faults": [check(scenario, each) for each in (plan, *spoiled(plan))],
    }


def digests(case, forms):
    return {name: digest(value, 6) for name, value in results(case, forms).items()}


def record_planning(scenarios=None):
    """Without `scenarios`, on those recorded before."""
    forms, cases = Forms(), []
    for data in scenarios or [case["scenario"] for case in read("planning")["cases"]]:
        unhedged = replace(parse_scenario(data), net_load_samples_w=())
        plan = solve(unhedged, cp_sat=None, time_limit=1)
        case = {"scenario": data, "plan": plan_to_json(plan)}
        cases.append(case | {"digests": digests(case, forms)})
    write("planning", {"names": forms.names, "cases": cases})
