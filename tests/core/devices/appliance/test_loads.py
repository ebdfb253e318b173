"""Loads that need hours, boilers, and heating that is normally on."""

from dataclasses import replace
from datetime import timedelta
from itertools import pairwise

import pytest

from custom_components.spotplan.core.devices.active_plan import ActivePlan
from custom_components.spotplan.core.devices.api import RefusedError
from custom_components.spotplan.core.devices.appliance import RunNow, ScheduleRun, SetProfile, Skip
from tests.core.devices.appliance.devices import Switch, Thermostat
from tests.core.devices.appliance.kit import Sim, appliance, at, cheap, window

NIGHT = cheap((1, 4))
PEAKS = cheap((0, 7), (9, 17), (21, 24))


def home(kind, device=None, price=NIGHT, now="23:30", sim=None, **data):
    device = device or Switch(2000, on=True, metered="power_sensor" in data)
    switch = "climate.it" if isinstance(device, Thermostat) else "switch.it"
    load = appliance(kind, switch=switch, **data)
    return Sim({load: device}, at(now, -1), price, **(sim or {})), device


def pauses(device):
    return [start - end for (_, end), (start, _) in pairwise(device.periods)]


def test_gets_its_hours_in_the_cheapest_slots_and_is_off_otherwise():
    sim, pump = home("hours", price=cheap((1, 2), (13, 15)))
    sim.until(at("23:00"))
    assert pump.periods == [(at("01:00"), at("02:00")), (at("13:00"), at("15:00"))]
    states = [event.state for event in sim.events if event.run == "2026-01-12 00:00"]
    assert states == ["waiting", "planned", "running", "paused", "running", "done"]


def test_shortest_times_on_and_off_hold_across_replans():
    price = lambda when: 0.1 + 0.2 * (when.minute // 15 % 2)  # noqa: E731
    settings = {"windows": [window("00:00", "07:00")], "min_on_minutes": 45, "min_off_minutes": 45}
    sim, pump = home("hours", price=price, sim={"every": 2, "slots": 36}, **settings)
    sim.until(at("07:15"))
    assert pump.minutes_on == 180
    assert min(pauses(pump)) >= timedelta(minutes=45)
    assert min(end - start for start, end in pump.periods[:-1]) >= timedelta(minutes=45)


def test_an_optional_load_runs_only_below_its_price_and_never_fails():
    sim, pump = home("hours", price=cheap((1, 2)), max_price=0.2)
    sim.until(at("00:30", 1))
    assert (pump.periods, sim.endings()[-1]) == ([(at("01:00"), at("02:00"))], ("done", None))
    assert sim.snapshot().status == "ok"


def test_a_surplus_load_runs_only_in_the_sun():
    sim, pump = home("hours", only_surplus=True)
    sim.pv_w = lambda when: 3000.0 * (at("12:00") <= when < at("13:00"))
    sim.replan()
    assert sim.snapshot().status == "ok"
    sim.until(at("00:30", 1))
    assert (pump.periods, sim.problems()) == ([(at("12:00"), at("13:00"))], [])


def test_a_boilers_longest_pause_holds_from_day_to_day_without_extra_hours():
    sim, boiler = home("boiler")
    sim.until(at("00:00", 3))
    assert max(pauses(boiler)) <= timedelta(hours=12)
    assert (boiler.minutes_on, sim.endings()) == (3 * 180, [("done", None)] * 3)


def test_a_boilers_longest_pause_holds_without_any_plan():
    sim, boiler = home("boiler", price=None)
    sim.until(at("00:00", 2))
    assert boiler.periods[0][0] <= at("11:30")
    assert max(pauses(boiler)) <= timedelta(hours=12)


def test_a_skipped_day_is_not_topped_up():
    sim, boiler = home("boiler")
    sim.ask(Skip())
    sim.until(at("23:45"))
    assert boiler.periods == []


@pytest.mark.parametrize("clock", ["00:10", "20:10"])
def test_below_its_floor_a_boiler_heats_at_once(clock):
    sim, boiler = home("boiler", floor_c=40, longest_pause_hours=0)
    sim.until(at(clock))
    boiler.temperature_c = 39
    sim.tick()
    sim.wait(minutes=40)
    boiler.temperature_c = 45
    sim.until(at("23:00"))
    assert boiler.periods[-(clock == "20:10")][0] == at(clock)
    assert boiler.minutes_on == (240 if clock == "20:10" else 180)


def test_a_thermostat_that_cuts_out_means_satisfied():
    sim, boiler = home("boiler", power_sensor="sensor.it", longest_pause_hours=0)
    sim.until(at("02:00"))
    boiler.rated_w = 0
    sim.tick()
    sim.until(at("23:00"))
    assert (sim.endings(), sim.problems()) == ([("done", "satisfied")], [])
    assert boiler.periods == [(at("01:00"), at("02:10"))]


def test_a_satisfied_boiler_still_keeps_its_longest_pause():
    sim, boiler = home("boiler", power_sensor="sensor.it")
    boiler.rated_w = 0
    sim.until(at("00:00", 2))
    assert max(pauses(boiler)) <= timedelta(hours=12)
    assert {state for state, _ in sim.endings()} == {"done"}


def test_a_paused_boiler_is_given_back_on():
    sim, boiler = home("boiler")
    assert not boiler.on
    sim.set_control(False)
    sim.until(at("12:00"))
    assert [command.on for _, command in boiler.commands] == [False, True]


def test_switched_on_by_hand_between_runs_it_is_left_on():
    sim, pump = home("hours")
    sim.until(at("18:00"))
    pump.on = True
    sim.tick()
    sim.until(at("05:00", 1))
    assert pump.periods[1] == (at("18:00"), at("04:00", 1))


def test_a_water_heaters_target_is_raised_and_restored():
    sim, heater = home("boiler", Thermostat(45, 10, low=50), longest_pause_hours=0)
    sim.until(at("02:00"))
    sim.restart(crash=True, minutes=5)
    sim.until(at("12:00"))
    heater.target = 48
    sim.until(at("02:00", 1))
    sim.set_control(False)
    assert [command.setting for _, command in heater.commands] == [55, 45, 58, 48]


def test_a_target_changed_by_hand_is_not_overwritten():
    sim, heater = home("boiler", Thermostat(45, 10, low=50), longest_pause_hours=0)
    sim.until(at("02:00"))
    heater.target = 60
    sim.tick()
    sim.until(at("23:00"))
    assert (heater.target, len(heater.commands)) == (60, 1)


def test_the_fuse_guard_pauses_a_load_which_makes_the_time_up():
    sim, pump = home("hours", sim={"import_limit_w": 5000, "has_grid_power": True}, power_w=2000)
    sim.until(at("01:20"))
    sim.spike_w = 4000
    sim.tick()
    sim.wait(seconds=10)
    assert (pump.on, sim.view().run_state) == (False, "paused")
    sim.wait(minutes=5)
    sim.spike_w = 0
    sim.tick()
    sim.until(at("23:00"))
    assert (pump.minutes_on, sim.endings()[0][0]) == (pytest.approx(180, abs=1), "done")


def test_heating_pauses_only_in_dear_slots_within_its_limits():
    sim, heating = home("heating", price=PEAKS, longest_pause_hours=1, recovery_hours=2)
    sim.until(at("12:00", 1))
    # Only the last hour of a peak pays: after an earlier one it would catch up at the same price.
    gaps = [(end, start) for (_, end), (start, _) in pairwise(heating.periods)]
    assert gaps[0] == (at("08:00"), at("09:00"))
    assert gaps[1:] == [(at("20:00"), at("21:00")), (at("08:00", 1), at("09:00", 1))]
    assert not sim.planned.plan.shortfalls


def test_heating_recovers_between_pauses():
    price = lambda when: 0.1 + 0.3 * (when.minute < 30)  # noqa: E731
    sim, heating = home("heating", price=price, sim={"every": 3, "slots": 30})
    sim.until(at("12:00"))
    assert len(heating.periods) > 3
    assert min(end - start for start, end in heating.periods[:-1]) >= timedelta(hours=2)


def test_heatings_energy_is_put_off_and_not_saved():
    sim, _ = home("heating", price=PEAKS)
    power_w = sim.planned.tasks["It"].power_w
    assert 0 in power_w
    assert sum(power_w) == pytest.approx(1000 * len(power_w), rel=1e-3)


@pytest.mark.parametrize("price", [cheap(), None])
def test_heating_stays_on_with_flat_prices_or_none(price):
    sim, heating = home("heating", price=price)
    sim.until(at("06:00", 1))
    assert heating.commands == []


def test_a_heating_pause_survives_a_restart_and_ends_at_the_floor():
    sim, heating = home("heating", Thermostat(21, -3, low=20), PEAKS, floor_c=19)
    sim.until(at("07:20"))
    sim.restart(minutes=2)
    assert [command.setting for _, command in heating.commands] == [18]
    heating.temperature_c = 18.5
    sim.tick()
    sim.until(at("23:00"))
    assert [command.setting for _, command in heating.commands] == [18, 21]


def test_heating_that_its_owner_turned_off_is_never_turned_on():
    sim, heating = home("heating", Switch(on=False), PEAKS)
    sim.until(at("12:00", 1))
    sim.set_control(False)
    assert heating.commands == []


def test_heating_that_is_off_is_planned_as_off_also_as_advice():
    sim, heating = home("heating", Switch(on=False), PEAKS, sim={"control": False})
    sim.until(at("00:30"))
    assert (sim.planned.tasks, sim.view().reason.key) == ({}, "heating_unused")
    heating.on = True
    sim.until(at("00:50"))
    assert sum(sim.planned.tasks["It"].power_w) > 0


def test_heating_whose_thermostat_is_off_is_planned_as_off():
    sim, heating = home("heating", Thermostat(21, -3, low=20), PEAKS)
    heating.read = lambda read=heating.read: replace(read(), mode_off=True)
    sim.until(at("09:30"))
    assert (sim.planned.tasks, heating.commands) == ({}, [])


def test_heating_that_has_drawn_nothing_for_half_a_day_is_left_on_and_not_planned():
    pump = Switch(30, on=True, metered=True)
    sim, _ = home("heating", pump, PEAKS, sim={"every": 4}, power_sensor="sensor.it")
    sim.until(at("11:00"))
    assert "It" in sim.planned.tasks
    sim.until(at("21:30"))
    assert (sim.planned.tasks, pauses(pump)) == ({}, [timedelta(hours=2)])
    pump.rated_w = 1500
    sim.until(at("22:00"))
    assert "It" in sim.planned.tasks


def test_heating_can_be_told_not_to_pause_but_takes_no_requests():
    sim, heating = home("heating", price=PEAKS)
    sim.until(at("07:20"))
    sim.ask(RunNow())
    sim.until(at("23:00"))
    assert pauses(heating) == [timedelta(minutes=20)]
    with pytest.raises(RefusedError, match="always_on"):
        sim.ask(ScheduleRun())


def test_a_cold_boiler_that_draws_nothing_is_reported_until_it_heats_again():
    boiler = Switch(0, metered=True)
    boiler.temperature_c = 30
    sensors = {"power_sensor": "sensor.it", "temperature_sensor": "sensor.water"}
    sim, _ = home("boiler", boiler, floor_c=42, **sensors)
    sim.until(at("00:45"))
    assert (set(sim.endings()), sim.problems()) == ({("failed", "no_heat")}, ["run_no_heat"])
    boiler.rated_w = 2000
    sim.until(at("03:00"))
    assert (boiler.energy_kwh > 2, sim.problems()) == (True, [])


def test_heatings_day_counts_what_was_put_off_and_saves_against_being_on_all_day():
    sim, _ = home("heating", price=PEAKS, sim={"every": 4})
    sim.until(at("00:15", 1))
    day = sim.end_events()[-1]
    always_on = sum(PEAKS(at("00:00") + timedelta(hours=hour)) for hour in range(24))
    assert day.energy_kwh == pytest.approx(24, abs=0.05)
    assert day.saving == pytest.approx(always_on - day.cost, abs=0.02)
    assert day.saving > 0.5


def test_a_run_under_way_has_no_cost_until_it_is_planned_again():
    sim, _ = home("hours")
    sim.until(at("02:10"))
    run = sim.view().runs[0]
    assert (run.state, run.cost > 0) == ("running", True)
    sim.state = replace(sim.state, standing=ActivePlan())
    assert sim.view().runs[0].cost is None


@pytest.mark.parametrize(
    ("first", "second", "minutes"),
    [({"energy_kwh": 2}, {"minutes": 30}, 30), ({"minutes": 30}, {"energy_kwh": 2}, 120)],
)
def test_the_last_amount_that_is_asked_for_counts(first, second, minutes):
    sim, pump = home("hours", windows=[])
    sim.ask(ScheduleRun(**first))
    sim.ask(ScheduleRun(**second))
    sim.until(at("07:15"))
    assert pump.minutes_on == minutes


@pytest.mark.parametrize(
    "amount", [{"minutes": 0.5}, {"energy_kwh": 0.01}, {"energy_kwh": 5e-324}, {"energy_kwh": 25}]
)
def test_a_run_of_less_than_a_minute_or_more_than_a_day_is_refused(amount):
    sim, _ = home("hours", price=None, windows=[])
    with pytest.raises(RefusedError, match="run_amount"):
        sim.ask(ScheduleRun(**amount))


def test_run_now_keeps_a_running_load_on_to_its_end():
    sim, pump = home("hours", price=cheap((1, 2), (13, 15)))
    sim.until(at("01:30"))
    sim.ask(RunNow())
    sim.until(at("16:00"))
    assert pump.periods == [(at("01:00"), at("04:00"))]


def test_switching_a_load_by_hand_does_not_change_the_advice():
    sim, pump = home("hours", sim={"control": False})
    for clock, on in (("00:10", False), ("00:20", True), ("02:00", False)):
        sim.until(at(clock))
        pump.on = on
        sim.tick()
        assert sim.view().should_run == (clock == "02:00")


def test_a_load_that_was_left_on_is_spotplans_again_once_it_is_switched_off():
    sim, pump = home("hours", windows=[window("00:00", "06:00")])
    for clock, on in (("10:00", True), ("11:00", False)):
        sim.until(at(clock))
        pump.on = on
        sim.tick()
    sim.until(at("06:00", 1))
    assert pump.periods[1:] == [(at("10:00"), at("11:00")), (at("01:00", 1), at("04:00", 1))]


@pytest.mark.parametrize(
    ("kind", "request_", "key"),
    [
        ("heating", SetProfile((100,)), "no_profile"),
        ("hours", SetProfile((100,), "x" * 101), "programme_name"),
    ],
)
def test_a_profile_that_cannot_be_used_is_refused(kind, request_, key):
    sim, _ = home(kind, price=None)
    with pytest.raises(RefusedError, match=key):
        sim.ask(request_)


def test_a_load_whose_window_closes_before_it_has_had_its_hours_fails():
    sim, pump = home("hours", windows=[window("00:00", "05:00")])
    sim.until(at("02:00"))
    sim.restart(hours=2.5, meanwhile=lambda: setattr(pump, "on", False))
    sim.until(at("06:00"))
    assert (pump.minutes_on, sim.endings()) == (90, [("failed", "incomplete")])
