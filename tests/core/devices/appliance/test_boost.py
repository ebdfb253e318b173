"""A boost runs now, on top of the schedule."""

from datetime import timedelta

import pytest

from custom_components.spotplan.core.devices.api import Boost, EndBoost, RefusedError
from custom_components.spotplan.core.devices.appliance import Cancel
from custom_components.spotplan.core.home.arrangements.model import ImportLimit
from custom_components.spotplan.core.home.events import Arrange
from tests.core.devices.appliance.devices import Switch, Thermostat
from tests.core.devices.appliance.kit import at, cheap, window
from tests.core.devices.appliance.test_loads import home

NIGHT = {"windows": [window("21:00", "06:00")], "sim": {"slots": 60}}


def test_a_load_is_boosted_for_an_hour_and_still_gets_its_hours():
    sim, pump = home("hours", now="22:05", **NIGHT)
    sim.ask(Boost())
    assert (pump.on, sim.view().reason.text) == (True, "Was boosted, and stays on until 23:05.")
    # It is a fixed load to the plan, from 22:15 into the slot that it ends in.
    assert sim.planned.plan.grid_w[:5] == (1300, 1300, 1300, 1300, 300)
    sim.until(at("06:30"))
    assert pump.periods == [(at("22:05", -1), at("23:05", -1)), (at("01:00"), at("04:00"))]
    assert sim.endings() == [("done", None)] * 2


def test_a_boiler_is_boosted_until_its_thermostat_cuts_out():
    sim, boiler = home(
        "boiler", now="22:00", power_sensor="sensor.it", longest_pause_hours=0, **NIGHT
    )
    sim.ask(Boost())
    sim.wait(minutes=40)
    boiler.rated_w = 0
    sim.tick()
    sim.wait(minutes=11)
    assert (boiler.on, sim.endings()) == (False, [("done", "satisfied")])
    assert sim.view().next_start == at("01:00")


def test_for_a_set_time_it_stays_on_though_it_is_hot():
    sim, boiler = home("boiler", Switch(0, metered=True), power_sensor="sensor.it", **NIGHT)
    sim.ask(Boost(45))
    sim.wait(minutes=50)
    assert boiler.periods == [(at("23:30", -1), at("00:15"))]


def test_a_thermostat_gets_its_own_target_back_once_it_says_that_it_is_hot():
    sim, heater = home("boiler", Thermostat(50, 10, low=50), longest_pause_hours=0, **NIGHT)
    sim.ask(Boost())
    sim.wait(minutes=20)
    assert heater.target == 60
    shown = heater.shown
    heater.shown = lambda: shown() | {"at_target": True}
    sim.tick()
    assert (heater.target, sim.endings()) == (50, [("done", "satisfied")])


@pytest.mark.parametrize("way", [EndBoost(), Cancel(), "by hand"])
def test_it_can_be_ended_and_leaves_the_schedule_as_it_was(way):
    sim, pump = home("hours", now="22:00", **NIGHT)
    sim.ask(Boost(600))
    sim.wait(minutes=20)
    if way == "by hand":
        pump.on = False
        sim.tick()
    else:
        sim.ask(way)
        sim.ask(way)
    assert (pump.on, sim.view().boost_until) == (False, None)
    sim.until(at("06:30"))
    assert pump.periods[1:] == [(at("01:00"), at("04:00"))]


def test_a_boiler_that_was_switched_off_by_hand_is_not_left_on_after_it():
    sim, boiler = home("boiler", longest_pause_hours=0, **NIGHT)
    sim.until(at("01:30"))
    boiler.on = False
    sim.tick()
    sim.until(at("01:40"))
    sim.ask(Boost(10))
    sim.until(at("05:50"))
    assert (boiler.on, boiler.minutes_on) == (False, 190)


@pytest.mark.parametrize("crash", [False, True])
def test_it_outlasts_a_restart_and_a_second_boost_moves_its_end(crash):
    sim, pump = home("hours", now="22:00", **NIGHT)
    sim.ask(Boost(30))
    sim.restart(crash=crash, minutes=10)
    assert sim.view().boost_until == at("22:30", -1)
    sim.ask(Boost(45))
    sim.until(at("00:00"))
    assert pump.periods == [(at("22:00", -1), at("22:55", -1))]


@pytest.mark.parametrize("minutes", [50, 180])
def test_hours_that_it_leaves_no_room_for_are_neither_a_shortfall_nor_a_failure(minutes):
    sim, pump = home("hours", price=cheap((3, 6)), **NIGHT)
    sim.until(at("04:00"))
    sim.ask(Boost(minutes))
    assert sim.snapshot().status == "ok"
    sim.until(at("08:00"))
    assert (sim.endings(), sim.problems()) == ([("done", None)] * 2, [])
    assert pump.periods[-1][1] == max(at("06:00"), at("04:00") + timedelta(minutes=minutes))


@pytest.mark.parametrize(
    ("kind", "minutes", "key"),
    [("programme", None, "no_boost"), *(("hours", m, "boost_minutes") for m in (0, float("nan")))],
)
def test_what_cannot_be_boosted_is_refused(kind, minutes, key):
    sim, _ = home(kind, price=None)
    with pytest.raises(RefusedError, match=key):
        sim.ask(Boost(minutes))


@pytest.mark.parametrize("fault", ["refuse", "drop", "gone"])
@pytest.mark.parametrize("ended", [False, True])
def test_one_that_was_never_on_has_failed(fault, ended):
    sim, pump = home("hours", now="22:00", **NIGHT)
    pump.fault = fault
    sim.ask(Boost(30 if ended else 2))
    sim.wait(minutes=3)
    sim.ask(EndBoost())
    assert (pump.periods, sim.endings()) == ([], [("failed", "no_response")])


def test_one_that_a_limit_keeps_off_is_not_done_and_uses_up_no_hours():
    sim, pump = home("hours", now="03:00", **NIGHT)
    sim.tell(Arrange(ImportLimit(start=sim.now, end=sim.now + timedelta(minutes=30), power_w=500)))
    sim.wait(minutes=1)
    on_before = pump.minutes_on
    sim.ask(Boost(20))
    sim.wait(minutes=21)
    assert pump.minutes_on < on_before + 0.2
    assert sim.endings() == [("failed", "no_room")]
    assert not any(run.boosted_seconds for run in sim.state.memory.appliances["It"].runs)
