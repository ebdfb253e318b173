"""What a run's view says is what happens."""

from datetime import timedelta

import pytest

from custom_components.spotplan.core.devices.appliance import RunNow, ScheduleRun, Skip
from tests.core.devices.appliance import test_loads
from tests.core.devices.appliance.devices import Charger, Connected, Machine, Switch
from tests.core.devices.appliance.kit import Sim, appliance, at, cheap, window
from tests.core.devices.appliance.test_car import CAR
from tests.core.devices.appliance.test_plug import washer
from tests.core.devices.appliance.test_programme import home
from tests.core.devices.appliance.test_programme import washer as programme


@pytest.mark.parametrize(
    ("settings", "device", "awaited"),
    [
        (washer(), Machine(), "machine_start"),
        (appliance("connected", device="d"), Connected({}), "remote_start"),
        (appliance("car", **CAR), Charger(), "car"),
    ],
)
def test_a_request_that_waits_for_a_person_promises_no_start(settings, device, awaited):
    sim = Sim({settings: device}, at("19:00"), cheap((2, 4)))
    sim.ask(ScheduleRun())
    view = sim.view()
    assert (view.run_state, view.next_start, view.running) == ("waiting", None, False)
    assert (view.present.waits_for, view.present.reason.key) == (awaited, f"run_waits_{awaited}")
    assert [event.state for event in sim.events] == ["waiting"]


def test_a_running_boiler_has_one_start_cost_and_saving():
    sim, _ = test_loads.home("hours", price=cheap((1, 2), (13, 15)))
    sim.until(at("01:20"))
    sim.replan()
    run = sim.view().present
    assert run.reason.text == (
        "Its run is from 01:00 to 15:00, for 0.30 in all; the earliest start would cost 0.70."
    )
    assert (run.periods[0][0], run.cost, run.saving) == (
        at("01:00"),
        pytest.approx(0.3),
        pytest.approx(0.4),
    )


def test_the_fuse_guard_and_a_person_are_different_causes():
    limit = {"import_limit_w": 5000, "has_grid_power": True}
    sim, pump = test_loads.home("hours", sim=limit, power_w=2000)
    sim.until(at("01:20"))
    sim.spike_w = 4000
    sim.tick()
    sim.wait(seconds=10)
    assert sim.view().present.reason.key == "run_fuse_guard"
    sim.spike_w = 0
    sim.tick()
    sim.until(at("02:00"))
    pump.on = False
    sim.tick()
    assert sim.view().present.reason.key == "run_switched_off"


def test_a_run_names_the_appliance_that_it_waits_for():
    wash = Switch()
    devices = {programme(): wash, programme(name="Dryer", minutes=60, after="It"): Switch()}
    sim = Sim(devices, at("07:00"), cheap((9, 12)), every=96)
    sim.until(at("08:59"))
    wash.fault = "drop"
    sim.until(at("09:01"))
    wash.fault = None
    sim.until(at("11:00:30"))
    assert sim.view("Dryer").present.reason.text == "Waits for It to finish."


def test_a_plans_reason_names_the_other_appliance_and_not_its_task():
    devices = {
        programme(group="g"): Switch(),
        programme(name="B", group="g", power_w=2000): Switch(),
    }
    reason = Sim(devices, at("07:00"), cheap((13, 15))).view().present.reason
    assert reason.values["other"] == "B"
    assert reason.text.endswith("but B of the same group runs then.")


def test_a_rest_between_programmes_is_told():
    sim, _ = home("12:50")
    sim.ask(ScheduleRun(at("15:00"), at("15:00") + timedelta(hours=2)))
    sim.until(at("15:00:05"))
    assert sim.view().present.reason.key == "run_resting"


def test_heating_tells_of_its_pauses():
    sim, _ = test_loads.home("heating", price=test_loads.PEAKS, longest_pause_hours=1)
    sim.until(at("07:00"))
    assert sim.view().present.reason.text.startswith("A pause is planned from 08:00 to 09:00")
    sim.until(at("08:10"))
    assert sim.view().present.reason.text.startswith("A pause is planned until 09:00")
    sim.ask(Skip())
    assert sim.view().present.reason.key == "heating_no_more_pauses"


def test_a_programme_under_way_has_the_end_and_cost_of_its_whole_run():
    sim, _ = home()
    sim.until(at("13:50"))
    sim.replan()
    assert sim.view().reason.text.startswith("Its run is from 13:00 to 15:00, for 0.20 in all")


@pytest.mark.parametrize("may_pause", [True, False])
def test_a_deaf_switch_is_not_said_to_be_under_way(may_pause):
    sim, plug = home(interruptible=may_pause)
    plug.fault = "drop"
    sim.until(at("13:02"))
    assert (sim.view().running, sim.view().reason.key) == (False, "run_not_seen")


def test_a_machine_whose_plug_ignores_the_cut_is_promised_no_start():
    machine = Machine()
    machine.fault = "drop"
    sim = Sim({washer(): machine}, at("19:00"), cheap((2, 4)))
    machine.start([(120, 2000)])
    sim.tick()
    sim.wait(minutes=3)
    assert (sim.view().running, sim.view().reason.key) == (True, "run_not_cut")


def test_heating_has_no_cost_for_a_day_that_is_not_over():
    sim, _ = test_loads.home("heating")
    assert (sim.view().present.state, sim.view().present.cost) == ("running", None)


@pytest.mark.parametrize("hours", [((21, 24), (15, 18)), ((3, 6), (9, 12))])
def test_a_boiler_is_not_told_to_make_way_for_itself(hours):
    windows = [window("21:00", "06:00"), window("09:00", "18:00")]
    sim, _ = test_loads.home("boiler", price=cheap(*hours), now="07:00", windows=windows)
    sim.ask(RunNow())
    sim.wait(minutes=5)
    sim.replan()
    reasons = [run.reason for run in sim.view().runs if run.reason]
    assert not any("other" in reason.values for reason in reasons)
    assert "run_beside_itself" in [reason.key for reason in reasons]
