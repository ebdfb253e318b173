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


@pytest.mark.parametrize("run_now", [True, False])
def test_advice_that_is_over_gets_its_turn_if_the_switch_stayed_off(run_now):
    sim, plug = home("09:00", sim=OFF)
    if run_now:
        sim.ask(RunNow())
    sim.until(at("15:10"))
    sim.restart(minutes=1)
    sim.set_control(True)
    sim.until(at("23:00"))
    assert plug.minutes_on == pytest.approx(120)
    assert [event.advice for event in sim.end_events()] == [True, False]


@pytest.mark.parametrize("doubt", ["on all along", "gone", "switched on later"])
def test_it_stays_advice_if_the_device_may_have_run(doubt):
    sim, plug = home("12:00", sim=OFF)
    plug.on, plug.fault = doubt == "on all along", "gone" if doubt == "gone" else None
    sim.restart()
    sim.until(at("15:10"))
    plug.on |= doubt == "switched on later"
    sim.tick()
    sim.until(at("15:40"))
    plug.on, plug.fault = False, None
    sim.set_control(True)
    assert (sim.view().run_state, sim.view().shown.advice) == ("done", True)
    sim.until(at("23:00"))
    assert plug.commands == []


@pytest.mark.parametrize("off_at", ["00:30", "02:00"])
def test_a_load_whose_advice_is_over_gets_the_hours_that_it_lacks(off_at):
    sim, pump = test_loads.home("hours", Switch())
    sim.until(at(off_at))
    sim.set_control(False)
    sim.until(at("05:00"))
    assert not pump.on
    sim.set_control(True)
    sim.until(at("23:59"))
    assert pump.minutes_on == pytest.approx(180, abs=1)


def test_a_run_that_really_ran_is_no_advice_once_control_is_off():
    sim, _ = home()
    sim.until(at("15:10"))
    sim.set_control(False)
    assert (sim.view().run_state, sim.view().shown.advice) == ("done", False)


@pytest.mark.parametrize("when", ["01:30", "03:00"])
@pytest.mark.parametrize(
    ("kind", "found_on", "left_on"),
    [("hours", False, False), ("hours", True, True), ("boiler", False, True)],
)
def test_a_load_is_given_back_as_it_was_found(kind, found_on, left_on, when):
    sim, load = test_loads.home(kind, Switch(on=found_on), price=cheap((1, 2), (10, 12)))
    sim.until(at(when))
    sim.set_control(False)
    sim.wait(minutes=5)
    assert load.on is left_on


@pytest.mark.parametrize("may_pause", [True, False])
def test_only_a_programme_that_may_pause_is_switched_off_when_given_back(may_pause):
    sim, plug = home(interruptible=may_pause)
    sim.until(at("13:30"))
    sim.set_control(False)
    assert plug.on is not may_pause


def test_a_load_that_was_switched_on_by_hand_is_left_on():
    sim, pump = test_loads.home("hours", Switch())
    sim.until(at("00:30"))
    pump.on = True
    sim.tick()
    sim.set_control(False)
    assert pump.on
