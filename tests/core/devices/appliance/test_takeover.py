"""Control is turned on while a run is advice, or after it was turned off in mid-programme."""

import pytest

from custom_components.spotplan.core.devices.appliance import RunNow
from tests.core.devices.appliance import test_loads
from tests.core.devices.appliance.devices import Switch
from tests.core.devices.appliance.kit import at, cheap
from tests.core.devices.appliance.test_programme import home

OFF = {"control": False}


def test_run_now_without_control_runs_whole_once_control_is_on():
    sim, plug = home("09:00", sim=OFF)
    sim.ask(RunNow())
    sim.wait(minutes=20)
    sim.set_control(True)
    sim.until(at("12:00"))
    assert (plug.periods, sim.endings()) == ([(at("09:20"), at("11:20"))], [("done", None)])


def test_a_programme_that_was_only_advised_is_planned_again():
    sim, plug = home(sim=OFF)
    sim.until(at("13:30"))
    sim.set_control(True)
    sim.until(at("16:00"))
    assert (plug.minutes_on, sim.endings()) == (120, [("done", None)])


def test_one_that_no_longer_fits_is_neither_done_nor_a_fault():
    sim, plug = home(price=cheap((18, 20)), sim=OFF)
    sim.until(at("19:00"))
    sim.set_control(True)
    sim.until(at("20:30"))
    assert (plug.periods, sim.problems()) == ([], [])
    assert sim.endings() == [("skipped", "control_was_off")]


@pytest.mark.parametrize(("was_on", "minutes"), [(False, 180), (True, 60)])
def test_a_load_keeps_only_the_hours_that_it_really_had(was_on, minutes):
    sim, pump = test_loads.home("hours", Switch(on=was_on), sim=OFF)
    sim.until(at("03:00"))
    before = pump.minutes_on
    sim.set_control(True)
    sim.until(at("23:00"))
    assert pump.minutes_on - before == pytest.approx(minutes, abs=1)


def test_a_switch_that_was_left_on_goes_off_so_that_the_next_run_starts():
    sim, plug = home()
    sim.until(at("13:30"))
    sim.set_control(False)
    sim.until(at("16:00"))
    sim.set_control(True)
    sim.until(at("15:30", 1))
    assert plug.periods == [(at("13:00"), at("16:00")), (at("13:00", 1), at("15:00", 1))]
