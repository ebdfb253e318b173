"""A machine with remote start."""

from datetime import time

import pytest

from custom_components.spotplan.core.devices.api import RefusedError
from custom_components.spotplan.core.devices.appliance import RunNow, SetProfile, SetReadyBy, Skip
from tests.core.devices.appliance.devices import Connected
from tests.core.devices.appliance.kit import Sim, appliance, at, cheap

PROGRAMMES = {"eco": [(30, 1200), (90, 100)], "quick": [(30, 2000)]}


def armed(**data):
    machine = Connected(PROGRAMMES)
    machine.metered = "power_sensor" in data
    sim = Sim({appliance("connected", device="d", **data): machine}, at("19:00"), cheap((2, 4)))
    machine.arm("eco")
    sim.tick()
    return sim, machine


def become(sim, machine, status, **wait):
    machine.status = status
    sim.tick()
    sim.wait(**wait)


def test_arming_is_the_request_and_one_command_starts_it():
    sim, machine = armed()
    become(sim, machine, "standby", hours=13)
    assert (machine.periods, len(machine.commands)) == ([(at("02:00", 1), at("04:00", 1))], 1)
    assert sim.endings() == [("done", "finished")]


def test_a_machine_that_stays_armed_is_not_run_again_until_it_has_been_opened():
    sim, machine = armed()
    sim.until(at("05:00", 1))
    become(sim, machine, "armed", hours=24)
    assert machine.finished == 1
    become(sim, machine, "idle", minutes=5)
    become(sim, machine, "armed", hours=24)
    assert machine.finished == 2


def test_a_skipped_run_is_not_asked_for_again():
    sim, machine = armed()
    sim.ask(Skip())
    sim.restart(minutes=1)
    sim.until(at("08:00", 1))
    assert machine.commands == []


def test_opening_the_door_for_a_moment_keeps_the_run_and_disarming_ends_it():
    sim, machine = armed()
    become(sim, machine, "idle", minutes=2)
    become(sim, machine, "armed", minutes=30)
    assert sim.endings() == []
    become(sim, machine, "idle", minutes=16)
    assert sim.endings() == [("skipped", "disarmed")]
    with pytest.raises(RefusedError, match="not_armed"):
        sim.ask(RunNow())


def test_starting_it_by_hand_is_the_run():
    sim, machine = armed()
    machine.obey()
    sim.tick()
    sim.until(at("08:00", 1))
    assert (machine.commands, sim.endings()) == ([], [("done", "finished")])


def test_the_cloud_is_asked_three_times_and_then_left_alone():
    sim, machine = armed()
    machine.fault = "refuse"
    sim.until(at("12:00", 1))
    assert (len(machine.commands), sim.problems()) == (3, ["run_no_response"])


@pytest.mark.parametrize(
    ("status", "ending"),
    [("failed", ("failed", "machine_error")), ("aborted", ("skipped", "stopped_by_hand"))],
)
def test_a_programme_that_breaks_off_is_not_learned(status, ending):
    sim, machine = armed(power_sensor="sensor.it")
    sim.until(at("03:00", 1))
    become(sim, machine, status, minutes=1)
    assert (sim.endings(), sim.view().learned_w) == ([ending], {})


def test_each_programme_is_learned_by_itself():
    sim, machine = armed(power_sensor="sensor.it")
    for day, programme in enumerate(["quick", "quick"], 1):
        sim.until(at("18:00", day))
        become(sim, machine, "idle", hours=1)
        machine.arm(programme)
        sim.tick()
    assert sim.view().learned_w == {"eco": (1200,) * 2 + (100,) * 6, "quick": (2000, 2000)}
    assert sim.planned.scenario.tasks[0].profile_w == (2000, 2000)


@pytest.mark.parametrize("data", [{}, {"power_sensor": "sensor.it"}])
def test_a_machine_that_vanishes_in_mid_programme_is_given_up_six_hours_after_its_end(data):
    sim, machine = armed(**data)
    sim.until(at("03:00", 1))
    machine.fault = "gone"
    sim.until(at("09:45", 1))
    assert sim.view().run_state == "running"
    sim.until(at("10:15", 1))
    assert sim.endings() == [("done", "end_not_seen")]


def test_a_door_that_is_opened_before_the_end_was_seen_ends_the_run_unlearned():
    sim, machine = armed(power_sensor="sensor.it")
    sim.until(at("03:50", 1))
    become(sim, machine, "idle", minutes=3)
    assert (sim.endings(), sim.view().learned_w) == ([("done", "finished")], {})


def test_another_programme_chosen_while_it_waits_is_planned():
    sim, machine = armed()
    sim.ask(SetProfile((2000, 2000), "quick"))
    machine.arm("quick")
    sim.tick()
    assert [task.profile_w for task in sim.planned.scenario.tasks] == [(2000, 2000)]


@pytest.mark.parametrize("detail", ["started_by_hand", "control_on"])
def test_an_advised_run_becomes_real_and_begins_anew(detail):
    sim, machine = armed()
    sim.set_control(False)
    sim.until(at("02:30", 1))
    assert (sim.view().run_state, machine.commands) == ("running", [])
    if detail == "control_on":
        sim.set_control(True)
    else:
        machine.obey()
        sim.tick()
    assert (sim.events[-1].detail, sim.events[-1].advice) == (detail, False)
    sim.until(at("05:00", 1))
    assert machine.periods == [(at("02:30", 1), at("04:30", 1))]
    assert sim.endings() == [("done", "finished")]


@pytest.mark.parametrize("seconds", [100.1, 200.3, 300.7, 400.9])
def test_a_machine_that_overruns_keeps_its_room_in_the_plan(seconds):
    sim, machine = armed(minutes=30)
    machine.obey()
    sim.tick()
    while sim.now < at("19:35"):
        sim.wait(seconds=seconds)
        # Any change of state keeps the count so far, with its rounding.
        sim.ask(SetReadyBy(time(7, sim.now.minute)))
    sim.replan()
    assert [task.power_w[:2] for task in sim.planned.plan.tasks] == [(600, 0)]


@pytest.mark.parametrize(
    ("since", "status", "seconds"), [("03:00", "idle", 20), ("02:00:30", "armed", 150)]
)
def test_a_blip_or_an_echo_does_not_end_a_programme(since, status, seconds):
    sim, machine = armed()
    sim.until(at(since, 1))
    become(sim, machine, status, seconds=seconds)
    become(sim, machine, "running", hours=3)
    assert (len(machine.commands), sim.endings()) == (1, [("done", "finished")])
