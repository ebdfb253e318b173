"""A machine on a metering plug."""

import pytest

from custom_components.spotplan.core.devices.api import RefusedError
from custom_components.spotplan.core.devices.appliance import (
    Cancel,
    ResetProfile,
    RunNow,
    ScheduleRun,
    SetProfile,
)
from custom_components.spotplan.core.home import events
from tests.core.devices.appliance.devices import Machine
from tests.core.devices.appliance.kit import Sim, appliance, at, cheap

WASH = [(5, 60), (20, 2000), (60, 150), (10, 2000), (25, 300)]
NIGHT = cheap((2, 4))


def washer(name="It", **data):
    return appliance("plug", name, switch="switch.it", power_sensor="sensor.it", **data)


def loaded(now="19:00", price=NIGHT, programme=WASH, sim=None, resumes=True, **data):
    machine = Machine(resumes=resumes)
    sim = Sim({washer(**data): machine}, at(now), price, **(sim or {}))
    load(sim, machine, programme)
    return sim, machine


def load(sim, machine, programme=WASH):
    machine.start(programme)
    sim.tick()
    sim.wait(minutes=3)


def test_is_cut_at_its_start_and_washed_in_the_cheap_hours():
    sim, machine = loaded()
    assert (machine.on, sim.view().run_state) == (False, "planned")
    sim.until(at("08:00", 1))
    assert machine.periods == [(at("19:00"), at("19:00:30")), (at("02:00", 1), at("03:59:30", 1))]
    assert (machine.on, machine.finished, sim.endings()) == (True, 1, [("done", "finished")])
    done = sim.end_events()[0]
    assert done.metered
    assert (done.energy_kwh, done.cost, done.saving) == pytest.approx(
        (1.28, 0.128, 0.256), abs=2e-3
    )


@pytest.mark.parametrize("price", [cheap((2, 4), low=0.27), None])
def test_is_not_cut_for_a_small_saving_or_without_a_plan(price):
    sim, machine = loaded(price=price)
    sim.until(at("22:00"))
    assert (machine.commands, machine.finished, sim.end_events()[0].state) == ([], 1, "done")
    assert not sim.end_events()[0].saving


def test_keeps_to_its_longest_wait():
    sim, machine = loaded(price=cheap((22.5, 24), (0, 4)), longest_wait_hours=3)
    sim.until(at("08:00", 1))
    assert machine.periods[1][0] == at("22:00")


def test_runs_at_once_if_it_cannot_be_ready_in_time():
    sim, machine = loaded("06:00", cheap((7, 9)))
    sim.until(at("09:00"))
    assert (machine.commands, machine.finished) == ([], 1)


def test_with_control_off_it_is_not_cut_and_the_saving_is_advice():
    sim, machine = loaded(sim={"control": False})
    sim.until(at("22:00"))
    assert machine.commands == []
    assert (sim.end_events()[0].advice, sim.end_events()[0].saving) == (True, pytest.approx(0.24))


def test_no_draw_after_the_plug_is_restored_is_a_failure():
    sim, machine = loaded(resumes=False)
    sim.until(at("02:15", 1))
    assert (machine.on, sim.endings()) == (True, [("failed", "no_draw")])
    assert sim.problems() == ["run_no_draw"]


def test_a_soak_is_not_the_end():
    sim, machine = loaded(programme=[(20, 2000), (25, 1), (75, 400)])
    sim.until(at("08:00", 1))
    assert (len(machine.cut_after_seconds), sim.endings()) == (1, [("done", "finished")])


def test_a_late_rest_that_looks_like_the_end_is_not_followed_by_a_cut():
    sim, machine = loaded("23:00", cheap((0, 2), (4, 6)), [(110, 500), (15, 1), (20, 2000)])
    sim.until(at("08:00", 1))
    assert (machine.cut_after_seconds, machine.finished) == ([30], 1)


@pytest.mark.parametrize("rest_minutes", [2, 9])
def test_anti_crease_tumbling_is_no_new_request_and_is_not_learned(rest_minutes):
    sim, machine = loaded(programme=WASH + [(rest_minutes, 1), (0.75, 150)] * 14)
    sim.until(at("09:00", 1))
    assert (machine.cut_after_seconds, sim.endings()) == ([30], [("done", "finished")])
    assert len(sim.view().learned_w["default"]) == 8


def test_a_second_load_is_a_new_request():
    sim, machine = loaded()
    sim.until(at("05:00", 1))
    sim.price = cheap((2, 4))
    sim.until(at("19:00", 1))
    load(sim, machine)
    assert (machine.on, sim.view().next_start) == (False, at("02:00", 2))


@pytest.mark.parametrize("programme", [WASH, [(21, 500), (3, 1), (90, 500)]])
def test_a_programme_that_began_while_nobody_watched_is_never_cut(programme):
    machine = Machine()
    sim = Sim({washer(): machine}, at("19:00"), NIGHT)
    sim.restart(crash=True, meanwhile=lambda: machine.start(programme), minutes=22)
    sim.until(at("23:00"))
    assert (machine.commands, machine.finished, sim.view().learned_w) == ([], 1, {})


def test_a_cut_that_does_not_take_is_not_tried_in_mid_cycle():
    machine = Machine()
    sim = Sim({washer(): machine}, at("19:00"), NIGHT)
    machine.fault = "drop"
    load(sim, machine)
    sim.until(at("19:10"))
    machine.fault = None
    sim.until(at("08:00", 1))
    assert (machine.cut_after_seconds, sim.endings()) == ([], [("done", "finished")])
    assert sim.problems() == []


def test_the_wait_survives_a_restart_and_the_loss_of_all_prices():
    sim, machine = loaded()
    sim.price = None
    sim.restart(crash=True, hours=1)
    assert not machine.on
    sim.until(at("08:00", 1))
    assert (machine.periods[1][0], machine.finished) == (at("02:00", 1), 1)


def test_a_wash_that_has_missed_its_deadline_runs_as_soon_as_it_can():
    sim, machine = loaded()
    sim.restart(hours=30)
    assert machine.on


def test_a_plug_that_does_not_respond_is_tried_until_it_does():
    sim, machine = loaded()
    machine.fault = "gone"
    sim.until(at("05:00", 1))
    assert sim.endings() == [("failed", "no_response")]
    machine.fault = None
    sim.tick()
    assert machine.on
    sim.until(at("09:00", 1))
    assert (machine.finished, sim.problems()) == (1, [])


@pytest.mark.parametrize(
    "event",
    [
        events.SetControl(False),
        events.SetControl(False, "It"),
        events.Stop(frozenset({"It"})),
        events.Ask("It", RunNow()),
        events.Ask("It", Cancel()),
    ],
)
def test_the_plug_is_given_back(event):
    sim, machine = loaded()
    sim.tell(event)
    assert machine.on
    sim.until(at("23:00"))
    assert (machine.cut_after_seconds, machine.finished) == ([30], 1)


def test_switching_the_plug_on_by_hand_means_run_now():
    sim, machine = loaded()
    machine.on = True
    sim.tick()
    sim.until(at("23:00"))
    assert (len(machine.commands), machine.finished, len(sim.endings())) == (1, 1, 1)


def test_a_running_programme_cannot_be_cancelled_nor_an_empty_machine_run():
    sim, _ = loaded(price=None)
    with pytest.raises(RefusedError, match="stop_at_machine"):
        sim.ask(Cancel())
    sim.until(at("23:00"))
    with pytest.raises(RefusedError, match="not_loaded"):
        sim.ask(RunNow())


def test_a_request_made_before_loading_sets_the_window():
    machine = Machine()
    sim = Sim({washer(): machine}, at("08:00"), cheap((2, 4), (13, 15)))
    sim.ask(ScheduleRun(latest_end=at("17:00")))
    load(sim, machine)
    sim.until(at("18:00"))
    assert (machine.periods[1][0], sim.endings()) == (at("13:00"), [("done", "finished")])


def test_a_sensor_that_vanishes_ends_the_run_by_count_with_the_plug_on():
    sim, machine = loaded()
    machine.blind = True
    sim.until(at("08:00", 1))
    assert (machine.on, sim.endings()) == (True, [("done", "end_not_seen")])
    assert sim.view().learned_w == {}


def test_the_dryer_waits_for_the_washer_even_without_a_saving():
    wash, dry = Machine(), Machine()
    sim = Sim({washer(): wash, washer("Dryer", after="It"): dry}, at("19:00"), cheap())
    load(sim, wash, [(135, 500)])
    load(sim, dry)
    sim.until(at("03:00", 1))
    assert (wash.commands, dry.finished) == ([], 1)
    assert dry.periods[1][0] >= wash.periods[0][1]


def test_learns_its_curve_length_and_peak_and_plans_with_them():
    sim, machine = loaded(price=None, programme=[(5, 2100), (25, 300), (15, 600)])
    sim.until(at("19:00", 1))
    assert sim.view().learned_w == {"default": (900, 300, 600)}
    sim.price = NIGHT
    sim.replan()
    load(sim, machine)
    task = sim.planned.scenario.tasks[0]
    assert (task.profile_w, task.peak_w) == ((900, 300, 600), 2100)


def test_what_was_learned_can_be_overwritten_and_reset():
    sim, machine = loaded(price=None)
    sim.until(at("23:00"))
    sim.ask(SetProfile((100, 200)))
    load(sim, machine)
    sim.until(at("03:00", 1))
    assert sim.view().learned_w == {"default": (100, 200)}
    sim.ask(ResetProfile())
    assert sim.view().learned_w == {}
    with pytest.raises(RefusedError, match="bad_profile"):
        sim.ask(SetProfile((0, -1)))


def test_a_request_for_a_machine_that_is_never_loaded_is_no_failure():
    machine = Machine()
    sim = Sim({washer(): machine}, at("19:00"), NIGHT)
    sim.ask(ScheduleRun())
    sim.until(at("08:00", 1))
    assert (sim.endings(), sim.problems(), machine.commands) == ([("skipped", "not_ready")], [], [])


def test_a_request_waits_for_a_machine_that_is_loaded_after_its_planned_start():
    machine = Machine()
    sim = Sim({washer(): machine}, at("08:00"), cheap((9, 11), (13, 15)), every=1, slots=40)
    sim.ask(ScheduleRun(latest_end=at("17:00")))
    sim.until(at("11:30"))
    load(sim, machine)
    sim.until(at("18:00"))
    assert (machine.periods[1][0], sim.endings()) == (at("13:00"), [("done", "finished")])


def test_a_load_is_not_kept_wet_for_a_request_beyond_the_longest_wait():
    machine = Machine()
    sim = Sim({washer(): machine}, at("19:00"), NIGHT)
    sim.ask(ScheduleRun(earliest=at("20:00", 1), latest_end=at("23:00", 1)))
    load(sim, machine)
    sim.until(at("08:00", 1))
    assert machine.periods[1][0] == at("02:00", 1)
    assert [run.state for run in sim.view().runs] == ["done", "waiting"]
