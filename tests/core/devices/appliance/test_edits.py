"""An edit of the settings reaches every open run."""

from dataclasses import replace
from datetime import time

import pytest

from custom_components.spotplan.core.devices.appliance import ScheduleRun, SetReadyBy
from custom_components.spotplan.core.home import events
from tests.core.devices.appliance.devices import Switch
from tests.core.devices.appliance.kit import Sim, appliance, at, cheap, window
from tests.core.devices.appliance.test_car import CAR, plugged_in
from tests.core.devices.appliance.test_plug import loaded, washer


def edit(sim, changed):
    sim.home = replace(sim.home, appliances=(changed,))
    sim.tell(events.Reconfigure(changed=frozenset({"It"})))


def car(**data):
    return appliance("car", **(CAR | data))


def as_released(sim):
    """Leaves out what the first release did not store."""
    state = sim.state.memory.appliances["It"]
    runs = [replace(run, fixed_end=None, level_kwh=None, urgent_kwh=None) for run in state.runs]
    state = replace(state, runs=tuple(runs), departures=None, target_percent=None)
    sim.state = replace(sim.state, memory=replace(sim.state.memory, appliances={"It": state}))


@pytest.mark.parametrize("over_upgrade", [False, True])
def test_the_car_leaves_earlier_with_its_higher_target(over_upgrade):
    sim, charger = plugged_in()
    changed = car(departures=[{"time": "23:00"}], margin_minutes=60, target_percent=90)
    if over_upgrade:
        as_released(sim)
        sim.restart(appliances=(changed,), minutes=1)
    else:
        edit(sim, changed)
    sim.until(at("22:00"))
    assert charger.level == pytest.approx(90, abs=0.5)


def test_a_raised_target_charges_a_car_that_was_done():
    sim, charger = plugged_in(70)
    sim.until(at("04:00", 1))
    edit(sim, car(target_percent=90))
    sim.until(at("06:30", 1))
    assert charger.level == pytest.approx(90, abs=0.5)


def test_a_raised_minimum_starts_the_charge():
    sim, charger = plugged_in(30)
    edit(sim, car(minimum_percent=40))
    assert charger.working


def test_new_departures_replace_a_time_that_was_set_by_hand():
    sim, _ = plugged_in()
    sim.ask(SetReadyBy(time(9)))
    edit(sim, car(departures=[{"time": "05:00"}]))
    assert sim.view().runs[0].latest_end == at("04:30", 1)


@pytest.mark.parametrize("over_upgrade", [False, True])
def test_what_a_request_named_stays(over_upgrade):
    sim, _ = plugged_in()
    sim.ask(ScheduleRun(latest_end=at("09:00", 1), energy_kwh=11))
    if over_upgrade:
        as_released(sim)
    edit(sim, car(departures=[{"time": "23:00"}], target_percent=100))
    (task,) = sim.planned.scenario.tasks
    assert (task.latest_end, task.energy_kwh) == (at("09:00", 1), 11)


@pytest.mark.parametrize("data", [{"ready_by": "23:00"}, {"longest_wait_hours": 2}])
def test_a_waiting_machine_takes_its_new_deadline(data):
    sim, machine = loaded()
    edit(sim, washer(**data))
    sim.until(at("23:00"))
    assert machine.finished == 1


def test_a_load_under_way_keeps_to_its_new_window():
    pump = Switch()
    load = appliance("hours", switch="switch.it", windows=[window("00:00", "20:00")])
    sim = Sim({load: pump}, at("23:50", -1), cheap((0, 1), (13, 15)))
    sim.until(at("02:00"))
    edit(sim, appliance("hours", switch="switch.it", windows=[window("00:00", "06:00")]))
    sim.until(at("06:15"))
    assert (pump.minutes_on, sim.endings()) == (180, [("done", None)])
