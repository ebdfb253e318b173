"""What a time away does to each kind of appliance."""

from datetime import timedelta

import pytest

from custom_components.spotplan.core.devices.appliance import RunNow, ScheduleRun
from custom_components.spotplan.core.devices.away import Away
from custom_components.spotplan.core.home.arrangements.changes import SetAway
from custom_components.spotplan.core.home.events import Arrange, SetCarryOn
from tests.core.devices.appliance.devices import Switch, Thermostat
from tests.core.devices.appliance.kit import Sim, appliance, at, cheap, window

NIGHT = cheap((1, 4))
PEAKS = cheap((0, 7), (9, 17), (21, 24))
DAILY = {"power_w": 1000, "minutes": 60, "windows": [window("08:00", "22:00")]}


def home(kind, device=None, price=NIGHT, away=None, **data):
    device = device or Switch(2000, on=kind != "programme")
    switch = "climate.it" if isinstance(device, Thermostat) else "switch.it"
    sim = Sim({appliance(kind, switch=switch, **data): device}, at("23:30", -1), price, every=48)
    if away:
        sim.tell(Arrange(Away(*away)))
    return sim, device


def test_a_programme_runs_before_leaving_and_after_the_return_and_not_between():
    price = cheap((9, 10), (14, 15), (20, 21), low=0.1)
    sim, washer = home("programme", price=price, away=(at("12:00"), at("18:00", 2)), **DAILY)
    sim.until(at("12:00", 1))
    sim.restart(crash=True, minutes=5)
    sim.until(at("23:00", 2))
    assert washer.periods == [(at("09:00"), at("10:00")), (at("20:00", 2), at("21:00", 2))]
    assert (sim.endings(), sim.problems()) == ([("done", None)] * 2, [])


def test_a_run_planned_for_the_very_return_starts_then():
    sim, washer = home("programme", price=cheap((18, 19)), away=(at("00:00"), at("18:00")), **DAILY)
    sim.until(at("23:00"))
    assert (washer.periods, sim.endings()) == ([(at("18:00"), at("19:00"))], [("done", None)])


def test_a_dryer_that_has_no_time_after_the_washer_before_leaving_is_not_planned():
    washer, dryer = Switch(), Switch()
    devices = {
        appliance("programme", "Washer", switch="switch.washer", **DAILY): washer,
        appliance("programme", switch="switch.it", after="Washer", **DAILY): dryer,
    }
    sim = Sim(devices, at("07:00"), NIGHT, every=48)
    sim.tell(Arrange(Away(at("09:30"))))
    assert sim.snapshot().status == "ok"
    sim.until(at("12:00"))
    assert (washer.minutes_on, dryer.minutes_on, sim.problems()) == (60, 0, [])


def test_hours_that_leaving_cuts_short_are_no_failure():
    sim, pump = home("hours", price=cheap((1, 2), (20, 22)))
    sim.until(at("09:00"))
    sim.tell(Arrange(Away(at("10:00"))))
    sim.until(at("12:00"))
    assert (pump.on, sim.endings(), sim.problems()) == (False, [("skipped", "away")], [])


def test_a_programme_under_way_finishes_and_what_is_asked_for_still_runs():
    sim, washer = home("programme", price=cheap((9, 10)), **DAILY)
    sim.until(at("09:20"))
    sim.tell(Arrange(SetAway(on=True)))
    sim.until(at("08:00", 1))
    assert (washer.minutes_on, sim.view().reason.key) == (60, "run_away")
    sim.ask(ScheduleRun(latest_end=at("12:00", 1)))
    sim.until(at("12:00", 2))
    assert washer.minutes_on == 120


def test_a_pump_stops_at_once_and_gets_the_rest_of_its_hours_after_an_early_return():
    sim, pump = home("hours")
    sim.until(at("02:05"))
    sim.tell(Arrange(SetAway(on=True)))
    assert (pump.on, sim.endings()) == (False, [("skipped", "away")])
    sim.until(at("12:00"))
    sim.tell(Arrange(SetAway(on=False)))
    sim.until(at("00:10", 1))
    assert (pump.minutes_on, sim.problems()) == (pytest.approx(180, abs=1), [])


def test_a_pump_that_is_to_carry_on_does():
    sim, pump = home("hours", away=(at("00:00"), None))
    sim.tell(SetCarryOn(True, "It"))
    sim.restart()
    sim.until(at("12:00"))
    assert pump.periods == [(at("01:00"), at("04:00"))]


def test_a_boiler_rests_below_its_floor_and_heats_on_two_nights_for_the_return():
    sim, boiler = home("boiler", away=(at("23:30", -1), at("18:00", 4)), floor_c=40)
    boiler.temperature_c, statuses = 25, set()
    for hours in range(6, 4 * 24, 6):
        sim.until(at("00:00") + timedelta(hours=hours))
        statuses.add(sim.snapshot().status)
    boiler.temperature_c = 60
    sim.until(at("23:00", 4))
    assert boiler.periods[0][0] >= at("00:00", 3)
    assert (boiler.minutes_on, statuses, sim.problems()) == (360, {"ok"}, [])
    assert boiler.periods[-1][1] <= at("18:00", 4)


def test_a_boiler_that_is_still_cold_is_topped_up_before_the_return_and_never_freezes():
    sim, boiler = home("boiler", away=(at("00:00"), at("18:00", 1)), floor_c=40)
    boiler.temperature_c = 4
    sim.until(at("00:20"))
    assert boiler.on
    boiler.temperature_c = 30
    sim.until(at("14:55", 1))
    assert not boiler.on
    sim.until(at("15:05", 1))
    assert boiler.on


def test_a_boiler_with_a_night_window_heats_in_the_night_before_the_return():
    sim, boiler = home(
        "boiler",
        away=(at("23:45", -1), at("18:00", 2)),
        windows=[window("00:00", "06:00")],
        longest_pause_hours=0,
    )
    sim.until(at("23:00", 2))
    assert boiler.periods == [(at("01:00", 2), at("04:00", 2))]


def test_heating_is_lowered_and_warms_up_without_a_pause_in_half_of_the_time_away():
    sim, room = home(
        "heating", Thermostat(21, -3, low=19), price=PEAKS, away=(at("06:00"), at("22:00", 1))
    )
    sim.until(at("12:00"))
    assert (room.target, sim.view().reason.key) == (18, "heating_away_until")
    assert sim.view().next_start == at("02:00", 1)
    sim.restart(crash=True, minutes=5)
    sim.until(at("23:00", 1))
    told = [(when, command.setting) for when, command in room.commands]
    assert told == [(at("06:00"), 18), (at("02:00", 1), 21)]


def test_a_lowered_thermostat_is_not_raised_for_the_lowest_temperature():
    away = (at("00:00"), None)
    sim, room = home("heating", Thermostat(21, -3, low=19), cheap(), away=away, floor_c=19)
    sim.until(at("01:00"))
    room.temperature_c = 18
    sim.until(at("03:00"))
    assert ([command.setting for _, command in room.commands], sim.problems()) == ([18], [])


def test_a_person_can_have_the_heating_back_while_away():
    sim, room = home("heating", Thermostat(21, -3, low=19), cheap(), away=(at("00:00"), None))
    sim.until(at("09:00"))
    sim.ask(RunNow())
    assert room.target == 21


@pytest.mark.parametrize(("temperature_c", "on"), [(19, False), (11, True), (None, True)])
def test_heating_on_a_switch_is_off_only_while_it_is_known_to_be_warm_enough(temperature_c, on):
    sim, heater = home("heating", price=cheap(), away=(at("00:00"), None), floor_c=12)
    heater.temperature_c = temperature_c
    sim.until(at("05:10"))
    assert heater.on == on
