"""A fixed programme on a switch: schedules, requests, people, and devices that fail."""

from datetime import time, timedelta

import pytest

from custom_components.spotplan.core.devices import appliance as appliances
from custom_components.spotplan.core.devices.api import RefusedError
from custom_components.spotplan.core.devices.appliance import (
    ApplianceState,
    Cancel,
    RunNow,
    ScheduleRun,
    SetReadyBy,
    Skip,
    Window,
    from_task,
)
from custom_components.spotplan.core.home import events
from custom_components.spotplan.core.home.state import context_of
from custom_components.spotplan.core.scenario import Task
from tests.core.devices.appliance.devices import Switch
from tests.core.devices.appliance.kit import Sim, appliance, at, cheap, window

DAYTIME = [window("08:00", "20:00")]
NOON = cheap((13, 15))


def washer(**data):
    return appliance("programme", **{"switch": "switch.it", "windows": DAYTIME, **data})


def home(now="07:00", price=NOON, sim=None, **data):
    plug = Switch(metered="power_sensor" in data)
    return Sim({washer(**data): plug}, at(now), price, **(sim or {})), plug


def test_runs_once_a_day_at_the_cheapest_time_and_tells_cost_and_saving():
    sim, plug = home()
    sim.until(at("23:00", 1))
    assert plug.periods == [(at("13:00", day), at("15:00", day)) for day in (0, 1)]
    assert [command.on for _, command in plug.commands] == [True, False] * 2
    first = [event for event in sim.events if event.run == "2026-01-12 08:00"]
    assert [event.state for event in first] == ["waiting", "planned", "running", "done"]
    assert (first[-1].energy_kwh, first[-1].cost, first[-1].saving) == pytest.approx((2, 0.2, 0.4))


def test_each_window_has_its_run_on_its_own_days():
    windows = [window("06:00", "09:00", "mon"), window("22:00", "02:00", "mon", "wed")]
    sim, plug = home("05:00", cheap((7, 9), (23, 24), (0, 1)), windows=windows)
    sim.until(at("12:00", 3))
    assert plug.periods == [
        (at("07:00"), at("09:00")),
        (at("23:00"), at("01:00", 1)),
        (at("23:00", 2), at("01:00", 3)),
    ]


def test_a_run_enters_the_scenario_when_its_window_opens_within_the_horizon():
    sim, _ = home("19:50", sim={"every": 1})
    assert [task.name for task in sim.planned.scenario.tasks] == ["It 2026-01-13 08:00"]
    sim.until(at("20:15"))
    assert sim.planned.scenario.end == at("08:15", 2)
    assert sim.planned.scenario.tasks[-1].name == "It 2026-01-14 08:00"


def test_a_first_plan_starts_nothing_in_mid_slot():
    sim, plug = home("13:05")
    sim.until(at("16:00"))
    assert plug.periods == [(at("13:15"), at("15:15"))]


def test_a_window_that_is_nearly_over_at_installation_is_no_failure():
    sim, plug = home("19:00")
    sim.until(at("21:00"))
    assert (plug.periods, sim.endings(), sim.problems()) == ([], [], [])


def test_with_control_off_it_advises_and_switches_nothing():
    sim, plug = home(sim={"control": False})
    sim.until(at("13:30"))
    view = sim.view()
    assert (view.run_state, view.should_run, view.planned_power_w) == ("running", True, 1000)
    assert view.next_start == at("13:00", 1)
    assert (view.advice, view.present.advice, view.running) == (True, True, False)
    assert view.present.reason.key == "run_advised"
    sim.until(at("16:00"))
    assert plug.commands == []
    assert sim.end_events()[0].advice


def test_control_off_does_not_cut_a_programme():
    sim, plug = home()
    sim.until(at("13:30"))
    sim.set_control(False)
    sim.until(at("14:00"))
    sim.set_control(True)
    sim.until(at("16:00"))
    assert plug.periods == [(at("13:00"), at("15:00"))]


def test_run_now_brings_the_days_run_forward():
    sim, plug = home("09:07")
    sim.ask(RunNow())
    assert plug.on
    task = sim.planned.tasks["It 2026-01-12 08:00"]
    assert task.power_w[:9] == (1000,) * 8 + (0,)
    sim.until(at("21:00"))
    assert plug.periods == [(at("09:07"), at("11:07"))]


def test_run_now_after_the_days_run_leaves_tomorrows_alone():
    sim, plug = home()
    sim.until(at("16:00"))
    sim.ask(RunNow())
    sim.until(at("16:00", 1))
    assert [start for start, _ in plug.periods] == [at("13:00"), at("16:00"), at("13:00", 1)]


def test_a_skipped_run_stays_skipped_across_a_restart():
    sim, plug = home()
    sim.ask(Skip())
    assert sim.view().run_state == "skipped"
    sim.restart(minutes=1)
    sim.until(at("16:00", 1))
    assert plug.periods == [(at("13:00", 1), at("15:00", 1))]


def test_skip_spares_a_programme_under_way_and_cancel_stops_it():
    sim, plug = home()
    sim.until(at("13:30"))
    sim.ask(Skip())
    assert plug.on
    sim.ask(Cancel())
    assert not plug.on
    assert [event.run for event in sim.end_events()] == ["2026-01-13 08:00", "2026-01-12 08:00"]


def test_asking_twice_runs_once_by_the_ready_by_time():
    sim, plug = home("18:00", cheap((2, 4), (9, 11), low=0.1), windows=[])
    sim.ask(ScheduleRun())
    sim.ask(ScheduleRun())
    run = sim.view().runs[0]
    assert run.id == appliances.requested_run(sim.state.memory.appliances["It"])
    assert (run.periods, run.cost) == (((at("02:00", 1), at("04:00", 1)),), pytest.approx(0.2))
    sim.until(at("12:00", 1))
    assert plug.periods == list(run.periods)


def test_a_new_ready_by_time_moves_the_requested_run():
    sim, plug = home("18:00", cheap((2, 4), (21, 22)), windows=[])
    sim.ask(ScheduleRun())
    sim.ask(SetReadyBy(time(22)))
    sim.until(at("12:00", 1))
    assert plug.periods == [(at("20:00"), at("22:00"))]
    assert sim.view().ready_by == time(22)


def test_a_request_may_name_its_window_length_and_energy():
    sim, plug = home(windows=[])
    sim.ask(ScheduleRun(at("14:00"), at("18:00"), minutes=50, energy_kwh=2))
    sim.ask(ScheduleRun(at("13:00", 1), at("15:00", 1)))
    sim.until(at("16:00", 1))
    assert plug.periods == [(at("14:00"), at("14:50")), (at("13:00", 1), at("15:00", 1))]
    assert sim.end_events()[0].energy_kwh == pytest.approx(2)


def test_a_request_that_cannot_meet_its_deadline_runs_at_once():
    sim, plug = home("06:10", windows=[])
    sim.ask(ScheduleRun())
    sim.until(at("12:00"))
    assert plug.periods == [(at("06:10"), at("08:10"))]


@pytest.mark.parametrize(
    ("request_", "key"),
    [
        (ScheduleRun(latest_end=at("06:00")), "run_window_empty"),
        (ScheduleRun(at("12:00"), at("11:00")), "run_window_empty"),
        (ScheduleRun(at("12:00", 20)), "run_too_far"),
        (ScheduleRun(minutes=0), "run_amount"),
        (ScheduleRun(minutes=5e-324), "run_amount"),
        (ScheduleRun(energy_kwh=float("nan")), "run_amount"),
        (ScheduleRun(minutes=1, energy_kwh=400), "run_amount"),
        (ScheduleRun(programme="x" * 101), "programme_name"),
        (Skip(), "no_run"),
        (Cancel(), "no_run"),
    ],
)
def test_a_request_that_makes_no_sense_is_refused(request_, key):
    sim, _ = home(price=None, windows=[])
    with pytest.raises(RefusedError) as refused:
        sim.ask(request_)
    assert refused.value.key == key


def test_switching_on_by_hand_is_the_run():
    sim, plug = home("09:00")
    plug.on = True
    sim.tick()
    sim.until(at("21:00"))
    assert plug.periods == [(at("09:00"), at("11:00"))]


def test_switched_off_by_hand_it_stays_off():
    sim, plug = home()
    sim.until(at("13:20"))
    plug.on = False
    sim.tick()
    sim.restart(minutes=2)
    sim.until(at("21:00"))
    assert plug.periods == [(at("13:00"), at("13:20"))]
    assert (sim.endings(), sim.problems()) == ([("skipped", "switched_off")], [])


def test_a_plug_that_comes_back_off_from_a_power_cut_is_switched_on_again():
    sim, plug = home()
    sim.until(at("13:30"))
    plug.on = False
    sim.restart(crash=True, minutes=10)
    sim.until(at("21:00"))
    assert plug.periods == [(at("13:00"), at("13:30")), (at("13:40"), at("15:10"))]


@pytest.mark.parametrize("fault", ["drop", "refuse", "gone"])
def test_a_command_is_retried_and_the_run_keeps_its_length(fault):
    sim, plug = home()
    sim.until(at("12:50"))
    plug.fault = fault
    sim.until(at("13:01"))
    plug.fault = None
    sim.tick()
    sim.until(at("21:00"))
    assert plug.minutes_on == pytest.approx(120)
    assert (len(plug.periods), sim.endings(), sim.problems()) == (1, [("done", None)], [])


@pytest.mark.parametrize("fault", ["drop", "refuse", "gone"])
def test_a_device_that_never_responds_fails_the_run_until_the_next_succeeds(fault):
    sim, plug = home()
    plug.fault = fault
    sim.until(at("13:10"))
    assert sim.endings() == [("failed", "no_response")]
    assert sum(command.on for _, command in plug.commands) == 4
    assert sim.problems()
    plug.fault = None
    sim.until(at("16:00", 1))
    assert (plug.periods, sim.problems()) == ([(at("13:00", 1), at("15:00", 1))], [])


def test_a_stuck_relay_is_reported_and_tried_until_it_opens():
    sim, plug = home()
    sim.until(at("14:00"))
    plug.fault = "drop"
    sim.until(at("17:00"))
    assert sim.problems() == ["appliance_no_response"]
    plug.fault = None
    sim.wait(minutes=16)
    assert (plug.on, sim.problems()) == (False, [])


def test_start_actions_run_for_each_of_two_runs_that_adjoin():
    device, windows = Switch(), [window("10:00", "12:00"), window("12:00", "14:00")]
    sim = Sim({appliance("actions", start_action=[{}], windows=windows): device}, at("09:00"), NOON)
    sim.until(at("15:00"))
    assert [command.on for _, command in device.commands] == [True, True, False]


def test_own_actions_that_raise_are_retried_and_reported():
    device = Switch()
    sim = Sim({appliance("actions", start_action=[{}], windows=DAYTIME): device}, at("12:00"), NOON)
    sim.until(at("14:00"))
    device.fault = "refuse"
    sim.until(at("16:00"))
    assert (device.on, sim.problems()) == (True, ["appliance_no_response"])
    device.fault = None
    sim.until(at("17:00"))
    assert (device.on, sim.problems()) == (False, [])
    device.fault = "refuse"
    sim.until(at("14:00", 1))
    assert sim.endings() == [("done", None), ("failed", "no_response")]


def test_a_programme_that_draws_nothing_fails():
    sim, plug = home(power_sensor="sensor.it")
    plug.rated_w = 0
    sim.until(at("14:00"))
    assert (plug.periods, sim.problems()) == ([(at("13:00"), at("13:10"))], ["run_no_draw"])


def test_a_crash_between_storing_and_sending_loses_no_run():
    sim, plug = home()
    sim.until(at("12:59:59"))
    sim.now = at("13:00")
    sim.tell(events.Tick(), deliver=False)
    sim.restart(crash=True, minutes=3)
    sim.until(at("21:00"))
    assert plug.periods == [(at("13:03"), at("15:03"))]


def test_a_start_missed_while_down_is_made_up():
    sim, plug = home()
    sim.restart(hours=10, minutes=55)
    sim.until(at("21:00"))
    assert plug.periods == [(at("18:00"), at("20:00"))]


def test_a_start_that_cannot_be_made_up_is_reported():
    sim, plug = home()
    sim.restart(hours=12)
    assert (plug.periods, sim.endings()) == ([], [("failed", "missed")])
    assert sim.problems() == ["run_missed"]


def test_without_prices_it_keeps_to_its_last_plan_and_then_to_its_deadline():
    sim, plug = home()
    sim.price = None
    sim.restart(minutes=1)
    sim.until(at("21:00", 2))
    assert [start for start, _ in plug.periods] == [at("13:00"), at("13:00", 1), at("18:00", 2)]


def test_a_clock_that_is_set_back_does_not_double_a_run():
    sim, plug = home()
    sim.until(at("16:00"))
    sim.now = at("09:00")
    sim.tick()
    sim.until(at("21:00"))
    assert len(plug.periods) == 1


def test_a_clock_that_was_briefly_a_year_ahead_loses_no_run():
    sim, plug = home()
    sim.now += timedelta(days=365)
    sim.tick()
    sim.now = at("07:05")
    sim.tick()
    sim.until(at("21:00"))
    assert (plug.periods, sim.problems()) == ([(at("13:00"), at("15:00"))], [])


def test_editing_the_window_does_not_repeat_the_days_run():
    sim, plug = home()
    sim.until(at("15:30"))
    sim.restart(appliances=(washer(windows=[window("15:00", "23:00")]),))
    sim.until(at("23:00", 1))
    assert [start for start, _ in plug.periods] == [at("13:00"), at("15:00", 1)]


def test_the_dryer_follows_the_washer_within_its_gap():
    wash, dry = Switch(), Switch()
    dryer = washer(name="Dryer", power_w=500, minutes=60, after="It", max_gap_minutes=30)
    sim = Sim({dryer: dry, washer(): wash}, at("07:00"), cheap((9, 11), (18, 19)))
    sim.until(at("21:00", 1))
    assert [start for start, _ in wash.periods] == [at("09:00"), at("09:00", 1)]
    for (_, washed), (start, _) in zip(wash.periods, dry.periods, strict=True):
        assert washed <= start <= washed + timedelta(minutes=30)


def test_a_group_never_overlaps_even_when_one_runs_late():
    first, second = Switch(), Switch()
    devices = {
        washer(group="g", minutes=60): first,
        washer(name="B", group="g", minutes=60): second,
    }
    sim = Sim(devices, at("07:00"), NOON)
    first.fault = second.fault = "drop"
    sim.until(at("13:01"))
    first.fault = second.fault = None
    sim.until(at("21:00"))
    one, two = sorted(first.periods + second.periods)
    assert one[1] <= two[0]


def test_the_lower_priority_gives_way_and_is_reported():
    low, high = Switch(), Switch()
    tight = [window("13:00", "15:00")]
    devices = {washer(windows=tight): low, washer(name="B", windows=tight, priority=1): high}
    sim = Sim(devices, at("07:00"), NOON, import_limit_w=1500)
    sim.until(at("16:00"))
    assert (low.periods, high.minutes_on) == ([], 120)
    assert sim.endings() == [("failed", "no_room")]


def test_an_appliance_made_from_a_task_needs_no_readings():
    task = Task(name="It", profile_w=(2000, 200), interruptible=True)
    device = Switch()
    sim = Sim({from_task(task, [Window(time(8), time(20))]): device}, at("07:00"), cheap((9, 9.25)))
    sim.until(at("21:00"))
    assert device.periods[0][0] == at("09:00")
    assert sim.end_events()[0].cost == pytest.approx(0.5 * 0.1 + 0.05 * 0.3)


def test_a_step_that_changes_nothing_returns_the_same_states():
    sim, _ = home()
    for clock in ("09:01", "13:01"):
        sim.until(at(clock))
        states, readings = sim.state.memory.appliances, sim._readings()
        context = context_of(sim.home, sim.state, sim.now + timedelta(minutes=1), readings)
        outcome = appliances.step(sim.home.appliances, states, readings.appliances, context, {})
        assert outcome.state is states


def test_the_stored_state_stays_bounded():
    hourly = [window(f"{hour:02}:00", f"{hour + 1:02}:00") for hour in range(8)]
    sim, plug = home("23:00", price=None, windows=hourly, minutes=15)
    sim.until(at("23:00", 10))
    state: ApplianceState = sim.state.memory.appliances["It"]
    assert len(plug.periods) == 80
    assert (len(state.runs), len(state.ended), len(state.spent)) == (16, 24, 64)


def test_the_second_of_two_programmes_that_adjoin_gets_a_fresh_start():
    sim, plug = home("09:00", windows=[window("10:00", "12:00"), window("12:00", "14:00")])
    sim.until(at("15:00"))
    assert plug.periods == [(at("10:00"), at("12:00")), (at("12:00:15"), at("14:00:15"))]
    assert sim.endings() == [("done", None)] * 2


def test_switching_on_by_hand_does_not_use_up_a_request_for_another_day():
    sim, plug = home(windows=[])
    sim.ask(ScheduleRun(earliest=at("10:00", 5)))
    plug.on = True
    sim.wait(hours=3)
    assert (plug.commands, [run.state for run in sim.view().runs]) == ([], ["waiting"])


def test_a_request_whose_window_is_too_short_shows_when_it_will_run():
    sim, plug = home(windows=[])
    sim.ask(ScheduleRun(earliest=at("10:00"), latest_end=at("10:30")))
    (run,) = sim.view().runs
    assert (run.cost, run.reason) == (pytest.approx(0.6), None)
    assert "120" in sim.planned.plan.shortfalls[0].message
    sim.until(at("13:00"))
    assert plug.periods == list(run.periods) == [(at("10:00"), at("12:00"))]


def test_switching_on_by_hand_during_an_advised_run_begins_it_anew():
    sim, plug = home(sim={"control": False})
    sim.until(at("13:30"))
    plug.on = True
    sim.tick()
    assert (sim.events[-1].detail, sim.events[-1].start) == ("switched_on", at("13:30"))
    sim.until(at("16:00"))
    assert (plug.commands, sim.end_events()[0].energy_kwh) == ([], pytest.approx(2))


def test_own_actions_are_done_when_what_they_started_has_stopped():
    robot = Switch()
    data = {"start_action": [{}], "running_entity": "binary_sensor.it", "windows": DAYTIME}
    sim = Sim({appliance("actions", **data): robot}, at("12:00"), NOON)
    sim.until(at("14:00"))
    robot.on = False
    sim.tick()
    sim.until(at("16:00"))
    assert (robot.minutes_on, sim.endings()) == (60, [("done", "finished")])


def test_the_gap_still_holds_when_prices_change_after_the_washer_has_ended():
    wash, dry = Switch(), Switch()
    dryer = washer(name="Dryer", power_w=500, minutes=60, after="It", max_gap_minutes=60)
    sim = Sim({dryer: dry, washer(): wash}, at("07:00"), cheap((9, 11), (12, 13)))
    for clock in ("10:50", "11:05"):
        sim.until(at(clock))
        sim.price = (
            cheap((9, 11), (12, 13), (18, 19), high=0.4) if clock < "11" else cheap((18, 19))
        )
        sim.replan()
    sim.until(at("20:00"))
    assert wash.periods[0][1] == at("11:00") <= dry.periods[0][0] <= at("12:00")


def test_two_appliances_that_each_come_after_the_other_are_still_planned():
    devices = {washer(after="B"): Switch(), washer(name="B", after="It"): Switch()}
    sim = Sim(devices, at("07:00"), NOON)
    assert [task.after for task in sim.planned.scenario.tasks] == [None] * 4
    assert sim.view().next_start == sim.view("B").next_start == at("13:00")


def test_a_ninth_request_is_refused():
    sim, _ = home(price=None, windows=[])
    for day in range(8):
        sim.ask(ScheduleRun(at("10:00", day), at("14:00", day)))
    with pytest.raises(RefusedError, match="too_many_runs"):
        sim.ask(ScheduleRun(at("10:00", 8), at("14:00", 8)))


def test_a_recording_gives_the_power_but_not_the_length():
    sim, plug = home(power_sensor="sensor.it", power_w=400)
    sim.until(at("16:00"))
    sim.restart(appliances=(washer(power_sensor="sensor.it", power_w=400, minutes=60),))
    assert sim.planned.scenario.tasks[0].profile_w == (plug.rated_w,) * 4


def test_a_profile_in_the_form_outranks_what_was_learned():
    sim, _ = home(power_sensor="sensor.it", profile_w=[400, 300])
    sim.until(at("16:00"))
    sim.replan()
    assert sim.view().learned_w == {"default": (1000, 1000)}
    assert sim.planned.scenario.tasks[0].profile_w == (400, 300)
