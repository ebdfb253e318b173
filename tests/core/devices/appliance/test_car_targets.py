"""A car's level by a time. It has 60 kWh, leaves at 07:00 with 80 %, and nights are cheap."""

from datetime import timedelta

import pytest

from custom_components.spotplan.core.devices.api import ClearTarget, RefusedError, SetTarget
from custom_components.spotplan.core.devices.appliance import Skip
from tests.core.devices.appliance.devices import StubbornCharger
from tests.core.devices.appliance.kit import at, cheap
from tests.core.devices.appliance.sunny import hour, sunny
from tests.core.devices.appliance.test_car import plug, plugged_in

SHORT = {"slots": 64}


def level_at(sim, charger, clock, day):
    sim.until(at(clock, day))
    return pytest.approx(charger.level, abs=1)


@pytest.mark.parametrize("by", ["05:00", "07:00", "09:00"])
def test_a_higher_level_is_reached_in_the_cheap_hours(by):
    sim, charger = plugged_in(level=60, sim=SHORT)
    sim.ask(SetTarget(100, at(by, 1)))
    sim.restart(minutes=5)
    assert level_at(sim, charger, by, 1) == 100
    # 40 % of 60 kWh, of which it stores 90 %, at 0.10.
    assert sum(each.cost for each in sim.end_events()) == pytest.approx(2.67, abs=0.06)
    assert (sim.view().target, sim.problems()) == (None, [])


def test_a_lower_level_by_an_earlier_time_leaves_the_departure_as_it_is():
    sim, charger = plugged_in(level=30, sim=SHORT)
    sim.ask(SetTarget(50, at("22:00")))
    assert level_at(sim, charger, "23:59", 0) == 50
    assert level_at(sim, charger, "07:00", 1) == 80


@pytest.mark.parametrize("settings", [{}, {"cheap_percent": 90, "cheap_price": 0.05}])
def test_the_usual_charge_is_planned_beside_a_lower_and_earlier_one(settings):
    sim, charger = plugged_in(level=30, sim=SHORT, **settings)
    sim.ask(SetTarget(50, at("22:00")))
    shown = sim.view().present
    assert at("01:00", 1) < shown.periods[-1][1] <= at("04:00", 1)
    # 20 points at 0.30 and 30 at 0.10.
    assert shown.cost == pytest.approx(6, abs=0.05)
    assert (level_at(sim, charger, "07:00", 1), sim.snapshot().shortfalls) == (80, ())


def test_the_reason_tells_of_both_charges():
    sim, _ = plugged_in(level=30, sim=SHORT)
    sim.ask(SetTarget(50, at("22:00")))
    said = sim.view().reason.values
    assert (said["cost"], said["earliest_cost"]) == pytest.approx((6, 10), abs=0.05)


@pytest.mark.parametrize("settings", [{}, {"max_starts": 4}])
def test_the_two_charges_do_not_both_save_the_same_dear_hours(settings):
    """Unplanned, the car would take 11 kW until 20:00. With most starts it is not tried first."""
    price = cheap((20, 24), (0, 7), high=0.5)
    sim, _ = plugged_in(level=30, price=price, sim=SHORT, **settings)
    sim.ask(SetTarget(55, at("23:00")))
    plan, saving = sim.planned.plan, 1.75 * 11.04 * (0.5 - 0.1)
    assert plan.baseline_cost - plan.cost == pytest.approx(saving, abs=0.6)
    assert sim.view().present.saving == pytest.approx(saving, abs=0.6)


def test_a_lower_target_in_the_midst_of_a_charge_leaves_its_saving_as_it_was():
    """Unplanned, only the last third would have been dear."""
    sim, _ = sunny(level=30, price=lambda when: 0.5 if hour(when) == 12 else 0.2)
    sim.sun(6000, minutes=10)
    saving = sim.view().present.saving
    sim.ask(SetTarget(50, at("16:00")))
    assert sim.view().present.saving == pytest.approx(saving, abs=0.4)
    sim.ask(ClearTarget())
    assert sim.view().present.saving == pytest.approx(saving, abs=0.05)


def test_a_lower_target_that_is_all_but_reached_gets_no_second_start():
    sim, charger = plugged_in(level=30, sim=SHORT)
    sim.ask(SetTarget(50, at("22:00")))
    assert level_at(sim, charger, "07:00", 1) == 80
    assert (len(charger.periods), len(sim.endings())) == (2, 2)


def test_the_usual_charge_takes_cheap_hours_before_a_lower_and_earlier_one():
    def price(when):
        return cheap((19, 23), low=0.12 - hour(when) / 1000)(when)

    sim, charger = plugged_in(level=30, price=price, sim=SHORT)
    sim.ask(SetTarget(40, at("23:00")))
    assert level_at(sim, charger, "07:00", 1) == 80
    assert sum(each.cost for each in sim.end_events()) == pytest.approx(33.3 * 0.1, abs=0.45)


def test_it_does_so_also_while_the_car_follows_the_sun():
    def price(when):
        return cheap((11, 15), low=0.12 - hour(when) / 1000)(when)

    sim, charger = sunny(level=30, price=price)
    sim.ask(SetTarget(40, at("15:00")))
    sim.sun(500, hours=5)
    assert charger.level > 76


@pytest.mark.parametrize("report_seconds", [0, 6 * 3600])
def test_days_ahead_the_next_departure_comes_first(report_seconds):
    charger = StubbornCharger()
    charger.report_seconds = report_seconds
    sim, charger = plugged_in(charger=charger, sim=SHORT)
    sim.ask(SetTarget(90, at("12:00", 3)))
    assert sim.view().present.latest_end == at("06:30", 1)
    sim.until(at("07:00", 1))
    assert 79 < charger.level < 91
    assert level_at(sim, charger, "12:00", 3) == 90
    assert charger.energy_kwh == pytest.approx(40 * 0.6 / 0.9, abs=0.7)


def test_without_departures_the_run_has_all_the_days():
    sim, _ = plugged_in(sim=SHORT, departures=[])
    sim.ask(SetTarget(90, at("12:00", 13)))
    (task,) = sim.planned.scenario.tasks
    assert (task.latest_end, task.energy_kwh) == (at("12:00", 13), pytest.approx(26.67, abs=0.01))


def test_it_waits_for_a_car_that_is_away():
    sim, charger = plugged_in(level=85, sim=SHORT)
    plug(sim, charger, False)
    sim.wait(minutes=5)
    sim.ask(SetTarget(95, at("06:00", 1)))
    sim.wait(hours=2)
    plug(sim, charger, True)
    assert level_at(sim, charger, "06:00", 1) == 95


@pytest.mark.parametrize("request_", [ClearTarget(), Skip()])
def test_it_can_be_taken_back_and_the_departure_still_holds(request_):
    sim, charger = plugged_in(sim=SHORT)
    sim.ask(SetTarget(100, at("22:00")))
    sim.ask(request_)
    assert (sim.view().target, level_at(sim, charger, "07:00", 1)) == (None, 80)


def test_out_of_reach_it_is_a_shortfall_and_then_a_problem():
    sim, _ = plugged_in(sim=SHORT)
    sim.ask(SetTarget(100, at("19:00")))
    assert "reaches at most 65 % by 2026-01-12 19:00" in sim.snapshot().shortfalls[0].message
    sim.until(at("19:05"))
    assert sim.problems() == ["run_below_target"]


def test_out_of_reach_the_plan_shows_the_charge_to_its_end():
    sim, charger = plugged_in(level=30, sim=SHORT)
    sim.until(at("19:30:05"))
    sim.ask(SetTarget(100, at("21:30")))
    shown = sim.view().present
    # Two hours at 11 kW store 33 % of 60 kWh.
    assert level_at(sim, charger, "21:30", 0) == 63
    assert level_at(sim, charger, "07:00", 1) == 100
    ((_, end),) = charger.periods
    assert abs(shown.periods[-1][1] - end) < timedelta(minutes=15)
    assert shown.cost == pytest.approx(sim.end_events()[0].cost, rel=0.06)


@pytest.mark.parametrize(
    ("by", "departure", "asked"),
    [("21:30", "07:00", "19:31"), ("21:30", "07:00", "22:05"), ("23:30", "07:00", "19:31"),
     (None, "22:00", "19:31")],
)  # fmt: skip
def test_under_a_line_limit_a_late_charge_is_shown_to_its_end(by, departure, asked):
    home = SHORT | {"import_limit_w": 6000, "every": 4}
    sim, charger = plugged_in(level=30, sim=home, departures=[{"time": departure}])
    sim.until(at("19:30"))
    if by:
        sim.ask(SetTarget(90, at(by)))
    sim.until(at(asked))
    shown = sim.view().present
    sim.until(at("06:00", 1))
    assert abs(shown.periods[-1][1] - charger.periods[-1][1]) < timedelta(minutes=15)
    assert shown.cost == pytest.approx(sim.end_events()[0].cost, rel=0.06)


def test_the_cost_shown_has_both_a_late_charge_and_the_usual_one_after_it():
    sim, _ = plugged_in(level=30, price=cheap((20, 24)), sim=SHORT | {"import_limit_w": 6000})
    sim.ask(SetTarget(60, at("19:00")))
    shown = sim.view().present
    sim.until(at("07:00", 1))
    assert shown.cost == pytest.approx(sum(each.cost for each in sim.end_events()), rel=0.06)


def test_after_a_lower_level_that_is_out_of_reach_the_departure_still_holds():
    sim, charger = plugged_in(level=25, sim=SHORT)
    sim.ask(SetTarget(60, at("19:00")))
    assert level_at(sim, charger, "23:59", 0) == 60
    assert level_at(sim, charger, "07:00", 1) == 80


def test_a_car_that_stops_at_its_own_limit_is_not_asked_again_and_again():
    sim, charger = plugged_in(level=80, sim=SHORT)
    charger.own_limit = 85
    sim.ask(SetTarget(100, at("06:00", 1)))
    sim.until(at("06:05", 1))
    assert sum(each.state == "running" for each in sim.events) == 1
    assert sim.problems() == ["run_below_target"]


def test_without_a_level_it_is_refused():
    sim, _ = plugged_in(sim=SHORT, level_sensor=None)
    with pytest.raises(RefusedError, match="no_target"):
        sim.ask(SetTarget(100, at("06:00", 1)))


@pytest.mark.parametrize("settings", [{"cheap_percent": 90}, {"mode": "solar"}])
def test_it_outranks_the_cheap_level_and_charging_on_the_sun_alone(settings):
    sim, charger = plugged_in(level=80, sim=SHORT, **settings)
    sim.wait(hours=1)
    sim.ask(SetTarget(100, at("06:00", 1)))
    assert level_at(sim, charger, "06:00", 1) == 100


@pytest.mark.parametrize(
    ("mode", "plugged", "cause"),
    [
        ("now", True, ""),
        ("off", True, ": its mode is off"),
        ("plan", False, ": it is not plugged in"),
    ],
)
def test_one_out_of_reach_is_a_shortfall_also_where_the_plan_has_no_say(mode, plugged, cause):
    sim, charger = plugged_in(level=40, sim=SHORT, mode=mode)
    plug(sim, charger, plugged)
    sim.wait(minutes=5)
    level, by = charger.level, sim.now + timedelta(hours=1)
    sim.ask(SetTarget(100, by))
    (short,) = sim.snapshot().shortfalls
    assert (sim.snapshot().status, short.kind, short.name) == ("shortfall", "target_level", "It")
    assert short.message.endswith(f"short of its target of 100 %{cause}")
    # An hour at 11 kW stores 9.9 kWh.
    gained_kwh = 0 if mode == "off" else 9.9
    assert short.amount == pytest.approx((100 - level) * 0.6 - gained_kwh, abs=0.7)
    sim.ask(ClearTarget())
    assert (sim.snapshot().status, sim.snapshot().shortfalls) == ("ok", ())


@pytest.mark.parametrize(("hours", "words"), [(1, "reaches at most"), (5, "the line limit")])
def test_a_shortfall_that_the_plan_names_is_named_once_and_as_one_of_a_level(hours, words):
    sim, _ = plugged_in(level=40, sim=SHORT | {"import_limit_w": 6000})
    sim.ask(SetTarget(100, sim.now + timedelta(hours=hours)))
    assert [each.kind for each in sim.planned.plan.shortfalls] == ["task"]
    assert [each.kind for each in sim.snapshot().shortfalls] == ["target_level"]
    assert words in sim.snapshot().shortfalls[0].message
