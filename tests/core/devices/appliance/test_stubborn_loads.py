"""Boilers and heating behind a cloud, after a power cut, or without prices."""

import math
from dataclasses import replace

import pytest

from tests.core.devices.appliance.devices import (
    Cloud,
    CloudSwitch,
    CloudThermostat,
    Machine,
    Switch,
)
from tests.core.devices.appliance.kit import Sim, appliance, at, cheap, window
from tests.core.devices.appliance.test_loads import NIGHT, PEAKS, home

SHORT = {"slots": 64}
FLOOR = {"temperature_sensor": "sensor.room", "floor_c": 18}


@pytest.mark.parametrize(
    ("kind", "target", "shift", "price"), [("boiler", 45, 10, NIGHT), ("heating", 21, -3, PEAKS)]
)
def test_a_clouds_echo_does_not_make_the_target_creep(kind, target, shift, price):
    thermostat = CloudThermostat(target, shift, low=min(target, target + shift))
    sim, _ = home(kind, thermostat, price, longest_pause_hours=2 * (kind == "heating"))
    for day in range(2):
        sim.until(at("23:00", day))
        assert thermostat.target == target
    assert {command.setting for _, command in thermostat.commands} == {target, target + shift}


def test_a_target_that_the_cloud_showed_and_dropped_is_restored_again():
    sim, tank = home("boiler", CloudThermostat(45, 10, low=45), longest_pause_hours=0)
    sim.until(at("04:01"))
    tank.target = 55
    sim.until(at("04:15"))
    assert tank.target == 45


def test_a_target_that_a_person_sets_just_after_a_write_stays_theirs():
    sim, tank = home("boiler", CloudThermostat(45, 10, low=45), longest_pause_hours=0)
    sim.until(at("01:04"))
    tank.target = 50
    sim.until(at("06:00"))
    assert tank.target == 50


def test_a_cloud_switchs_echo_is_no_person():
    sim, boiler = home("boiler", CloudSwitch(), cheap((1, 2), (13, 15)), longest_pause_hours=0)
    sim.until(at("23:00"))
    assert 180 <= boiler.minutes_on <= 185
    assert [start for start, _ in boiler.periods] == [at("01:00"), at("13:00")]


@pytest.mark.parametrize("restart", [False, True])
def test_heating_that_comes_back_off_is_switched_on_again(restart):
    sim, relay = home("heating", price=PEAKS, sim=SHORT)
    sim.until(at("02:00"))
    relay.fault, relay.on = "gone", False
    if restart:
        sim.restart(crash=True, minutes=2)
    sim.wait(minutes=2)
    relay.fault = None
    sim.wait(minutes=2)
    assert (relay.on, sim.view().run_state) == (True, "running")


@pytest.mark.parametrize(("seconds", "on"), [(10, True), (120, False)])
def test_heating_that_falls_off_just_after_an_outage_was_not_switched_by_a_person(seconds, on):
    sim, relay = home("heating", price=PEAKS, sim=SHORT)
    sim.until(at("02:00"))
    for fault, span in (("gone", 120), (None, seconds)):
        relay.fault = fault
        sim.tick()
        sim.wait(seconds=span)
    relay.on = False
    sim.tick()
    sim.wait(minutes=5)
    assert relay.on is on


def test_heating_that_was_off_before_an_outage_stays_off():
    sim, relay = home("heating", Switch(on=False), PEAKS, sim=SHORT)
    relay.fault = "gone"
    sim.wait(minutes=2)
    relay.fault = None
    sim.wait(minutes=10)
    assert relay.commands == []


@pytest.mark.parametrize("control", [True, False])
def test_heating_that_is_off_below_its_floor_is_reported(control):
    sim, relay = home("heating", Switch(on=False), PEAKS, sim=SHORT | {"control": control}, **FLOOR)
    for temperature_c, on, problems in (
        (19, False, []),
        (17, False, ["heating_left_cold"]),
        (17, True, []),
    ):
        relay.temperature_c, relay.on = temperature_c, on
        sim.wait(minutes=10)
        assert sim.problems() == problems


def test_heating_is_planned_at_the_power_that_it_has_shown():
    sim, _ = home("heating", price=cheap(), sim=SHORT, power_w=800, power_sensor="sensor.it")
    sim.until(at("07:00", 1))
    assert sim.view().planned_power_w == 2000


@pytest.mark.parametrize("late_seconds", [0, 20])
def test_without_prices_a_boiler_heats_without_a_break(late_seconds):
    sim, boiler = home("boiler", price=None, windows=[window("00:00", "06:00")])
    sim.until(at("02:59"))
    sim.restart(seconds=60 + late_seconds)
    sim.until(at("07:00"))
    assert (len(boiler.periods), boiler.minutes_on) == (1, pytest.approx(180, abs=1))


class CloudMachine(Cloud, Machine):
    @property
    def seconds_to_change(self):
        return min(super().seconds_to_change, Machine.seconds_to_change.fget(self))


def test_a_plugs_echo_does_not_strand_the_laundry():
    washer = CloudMachine()
    plug = appliance("plug", switch="switch.it", power_sensor="sensor.it")
    sim = Sim({plug: washer}, at("20:00"), NIGHT, **SHORT)
    sim.wait(minutes=10)
    washer.start([(120, 600)])
    sim.tick()
    sim.until(at("07:00", 1))
    assert (washer.finished, sim.endings()) == (1, [("done", "finished")])
    assert washer.periods[-1][0] >= at("01:00", 1)


class BlindBoiler(Switch):
    """Its power sensor shows one value whatever it does, while `stuck_w` is set."""

    def __init__(self, stuck_w, temperature_c=None):
        super().__init__(2000, metered=True)
        self.stuck_w, self.temperature_c = stuck_w, temperature_c

    @property
    def seconds_to_change(self):
        return 120 if self.on else math.inf

    def read(self):
        reading = super().read()
        return reading if self.stuck_w is None else replace(reading, power_w=self.stuck_w)

    def run(self, start, seconds):
        super().run(start, seconds)
        if self.temperature_c:
            self.temperature_c += self.on * seconds / 600


@pytest.mark.parametrize("temperature_c", [35, 50])
def test_water_that_gets_warmer_outranks_a_power_sensor_at_zero(temperature_c):
    settings = {"power_sensor": "sensor.it", "temperature_sensor": "sensor.tank", "floor_c": 40}
    sim, boiler = home("boiler", BlindBoiler(0, temperature_c), longest_pause_hours=0, **settings)
    sim.until(at("23:00"))
    assert (boiler.minutes_on >= 180, sim.problems()) == (True, ["power_stuck"])
    boiler.stuck_w = None
    sim.until(at("02:00", 1))
    assert sim.problems() == []


def test_a_load_that_is_never_seen_to_draw_gets_its_hours_from_the_second_run():
    sim, boiler = home("boiler", BlindBoiler(0), longest_pause_hours=0, power_sensor="sensor.it")
    sim.until(at("23:00"))
    boiler.periods.clear()
    sim.until(at("23:00", 2))
    assert boiler.minutes_on == 2 * 180


def test_a_power_sensor_that_stands_still_while_its_load_is_off_is_not_believed():
    sim, boiler = home("boiler", BlindBoiler(900), longest_pause_hours=0, power_sensor="sensor.it")
    sim.until(at("23:00"))
    assert (sim.end_events()[-1].energy_kwh, sim.problems()) == (pytest.approx(6), ["power_stuck"])
    boiler.stuck_w = None
    sim.wait(minutes=15)
    assert sim.problems() == []
