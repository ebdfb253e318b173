"""The cheapest time for an extra load."""

from datetime import datetime

import pytest

from custom_components.spotplan.core.devices.active_plan import Planned
from custom_components.spotplan.core.devices.api import RefusedError
from custom_components.spotplan.core.formats import parse_scenario
from custom_components.spotplan.core.home.cheapest_window import find_window
from custom_components.spotplan.core.planner import solve


def at(clock):
    return datetime.fromisoformat(f"2026-01-12T{clock}Z")


def find(scenario=None, now="11:59", **load):
    base = {"start": "2026-01-12T12:00:00Z", "import_price": [0.4, 0.3, 0.1, 0.2, 0.5, 0.5]}
    parsed = parse_scenario(base | (scenario or {}))
    planned = Planned(parsed, solve(parsed, cp_sat=None))
    return find_window(planned, at(now), **{"power_w": 2000, "minutes": 30} | load)


def test_the_cheapest_two_slots():
    found = find()
    assert (found.start, found.end, found.estimated) == (at("12:30"), at("13:00"), False)
    assert (found.cost, found.mean_price, found.earliest_cost) == pytest.approx((0.15, 0.15, 0.35))


def test_a_part_of_a_slot_is_paid_in_part():
    found = find(minutes=20)
    assert (found.end, found.cost) == (at("12:50"), pytest.approx(0.05 + 0.2 / 6))


def test_the_window_and_the_clock_bound_it():
    assert find(latest_end=at("12:59")).start == at("12:15")
    assert find(earliest=at("12:31")).start == at("12:45")
    assert find(now="12:31").start == at("12:45")
    with pytest.raises(RefusedError, match="window_too_short"):
        find(earliest=at("13:01"))


def test_surplus_solar_costs_its_export_price():
    found = find({"pv_w": [0, 0, 0, 0, 2000, 1000], "export_price": [0.01] * 6})
    assert (found.start, found.cost) == (at("12:45"), pytest.approx(0.1 + 0.005))


def test_slots_without_room_are_passed_over():
    crowded = {"base_load_w": [0, 0, 0, 1500, 0, 0], "grid": {"import_limit_w": 3000}}
    assert find(crowded).start == at("12:15")
    with pytest.raises(RefusedError, match="window_no_room"):
        find(crowded, power_w=3500)


def test_estimates_are_marked():
    assert find({"known_slots": 3}).estimated


@pytest.mark.parametrize(("weight", "start"), [(1, None), (0.5, "12:30"), (0, "12:30")])
def test_a_capacity_peak_binds_only_as_far_as_import_counts(weight, start):
    peak = {"price_per_kw": 5, "so_far_w": 1200, "period_minutes": 15}
    scenario = {"grid": {"peak": peak | {"weight": [1, 1, weight, weight, 1, 1]}}}
    if start:
        assert find(scenario).start == at(start)
    else:
        with pytest.raises(RefusedError, match="window_no_room"):
            find(scenario)
