"""No part of a planned run falls in quiet hours, with a plan or without."""

from datetime import timedelta
from itertools import pairwise

import pytest

from custom_components.spotplan.core.devices.appliance import RunNow, ScheduleRun
from custom_components.spotplan.core.devices.windows import quiet_periods
from custom_components.spotplan.devices.appliance import checks
from tests.core.devices.appliance.devices import Machine, Switch
from tests.core.devices.appliance.kit import ZONE, Sim, appliance, at, cheap, window
from tests.core.devices.appliance.test_car import plugged_in
from tests.core.devices.appliance.test_loads import home

QUIET = {"quiet_hours": [window("02:00", "07:00")]}
NIGHT = {"windows": [window("22:00", "08:00")], "now": "22:00", "sim": {"slots": 60}, **QUIET}


def test_a_programme_ends_before_them_and_says_why():
    sim, washer = home("programme", Switch(), minutes=120, **NIGHT)
    assert sim.view().reason.key == "task_blocked"
    sim.until(at("08:30"))
    assert (washer.periods, sim.endings()) == ([(at("00:00"), at("02:00"))], [("done", None)])


@pytest.mark.parametrize(
    ("kind", "periods"),
    [("programme", [("00:00", "02:00")]), ("hours", [("00:00", "02:00"), ("07:00", "08:00")])],
)
def test_without_a_plan_the_last_chance_comes_before_them(kind, periods):
    sim, load = home(kind, Switch(), price=None, minutes=120, **NIGHT)
    sim.until(at("08:30"))
    assert load.periods == [(at(start), at(end)) for start, end in periods]
    assert sim.endings() == [("done", None)]


def test_run_now_still_works():
    sim, pump = home("hours", Switch(), **NIGHT | {"now": "23:30"})
    sim.ask(RunNow())
    sim.until(at("03:00"))
    assert (pump.periods, sim.snapshot().status) == ([(at("23:30", -1), at("02:30"))], "ok")


def test_a_request_that_they_leave_no_time_for_is_a_shortfall_and_runs_after_them():
    sim, washer = home("programme", Switch(), minutes=60, now="23:30", **QUIET)
    sim.ask(ScheduleRun(earliest=at("03:00"), latest_end=at("05:00")))
    assert "outside its quiet hours" in sim.snapshot().shortfalls[0].message
    sim.until(at("04:00"))
    assert sim.view().reason.text == "Stays off in its quiet hours, until 07:00."
    sim.until(at("08:30"))
    assert washer.periods == [(at("07:00"), at("08:00"))]


@pytest.mark.parametrize("price", [cheap((1, 4)), None])
def test_a_machine_that_is_started_too_late_to_end_before_them_waits_until_after(price):
    machine = Machine()
    plug = appliance("plug", switch="switch.it", power_sensor="sensor.it", minutes=90, **QUIET)
    sim = Sim({plug: machine}, at("00:50"), price, slots=60)
    sim.wait(minutes=10)
    machine.start([(90, 1000)])
    sim.tick()
    sim.until(at("09:00"))
    assert [start for start, _ in machine.periods] == [at("01:00"), at("07:00")]
    assert (machine.finished, sim.problems()) == (1, [])


def test_a_car_charges_around_them():
    sim, charger = plugged_in(sim={"slots": 60}, **QUIET)
    sim.until(at("08:00", 1))
    assert charger.level == pytest.approx(80, abs=0.4)
    assert charger.periods[-1][1] <= at("02:00", 1)


def test_heating_pauses_in_them_and_for_no_longer_than_it_may():
    sim, heating = home("heating", quiet_hours=[window("02:00", "03:30")], sim={"slots": 60})
    sim.until(at("03:00"))
    assert sim.view().reason.key == "run_quiet_hours"
    sim.until(at("08:00"))
    gaps = [(end, start) for (_, end), (start, _) in pairwise(heating.periods)]
    assert any(off <= at("02:00") and at("03:30") <= on for off, on in gaps)
    assert max(on - off for off, on in gaps) <= timedelta(hours=2)


def test_a_boiler_below_its_lowest_temperature_heats_all_the_same():
    sim, boiler = home("boiler", floor_c=45, temperature_sensor="sensor.t", **NIGHT)
    sim.until(at("03:00"))
    boiler.temperature_c = 40
    sim.tick()
    assert boiler.on


def test_they_keep_to_the_wall_clock_and_take_up_whole_slots():
    hours = appliance("hours", quiet_hours=[window("22:10", "06:50", "sat")]).quiet_hours
    found = quiet_periods(hours, ZONE, at("2026-03-27T00:00Z"), at("2026-03-31T00:00Z"))
    assert found == ((at("2026-03-28T22:00+01:00"), at("2026-03-29T07:00+02:00")),)


@pytest.mark.parametrize(
    ("kind", "data", "quiet", "wrong"),
    [
        ("programme", {"windows": [window("20:00", "08:00")]}, ("22:00", "07:00"), None),
        ("programme", {"windows": [window("21:00", "08:00")]}, ("22:00", "07:00"), "120 60"),
        ("hours", {"windows": [window("20:00", "08:00")]}, ("22:00", "07:00"), None),
        ("hours", {"windows": [window("21:00", "08:00")]}, ("22:00", "07:00"), "180 120"),
        ("plug", {}, ("00:00", "00:00"), "120 0"),
        ("boiler", {}, ("19:00", "08:00"), "13"),
        ("heating", {}, ("22:00", "07:00"), "9"),
        ("car", {}, ("22:00", "07:00"), None),
    ],
)
def test_the_form_refuses_those_that_cannot_work(kind, data, quiet, wrong):
    found = checks.quiet_hours(appliance(kind, quiet_hours=[window(*quiet)], **data))
    assert next((" ".join(each.placeholders.values()) for each in found), None) == wrong
