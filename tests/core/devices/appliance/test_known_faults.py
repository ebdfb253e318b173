"""What has gone wrong with appliances in other planners."""

from datetime import timedelta

import pytest

from custom_components.spotplan.core.devices.appliance import ScheduleRun
from custom_components.spotplan.core.devices.battery import HomeBattery
from custom_components.spotplan.core.slots import next_boundary
from tests.core.devices.appliance.devices import Switch
from tests.core.devices.appliance.kit import Sim, appliance, at, cheap, window


def programme(start, end, name="It", **data):
    return appliance("programme", name, switch="switch.it", windows=[window(start, end)], **data)


def test_a_window_shorter_than_its_profile_spoils_nothing_else():
    washer, dishwasher = Switch(), Switch()
    devices = {
        programme("10:00", "11:15", minutes=90): washer,
        programme("10:00", "18:00", "Dishwasher", minutes=60): dishwasher,
    }
    sim = Sim(devices, at("09:00"), cheap((14, 15)))
    message = sim.planned.plan.shortfalls[0].message
    assert all(part in message for part in ("It 2026-01-12 10:00", "90", "75"))
    sim.until(at("19:00"))
    assert (washer.periods, dishwasher.periods) == ([], [(at("14:00"), at("15:00"))])
    assert sim.endings() == [("failed", "window_too_short")]


def test_a_running_appliance_gets_no_second_start():
    plug = Switch()
    washer = programme("12:00", "20:00", profile_w=[2000, 200, 200, 1800])
    sim = Sim({washer: plug}, at("11:50"), cheap((12, 13), low=0.3, high=0.4))
    sim.until(at("12:29"))
    sim.price = cheap((14, 24), low=0.05)
    sim.replan()
    assert sim.planned.scenario.start == at("12:30")
    assert sim.planned.tasks["It 2026-01-12 12:00"].power_w[:3] == (200, 1800, 0)
    sim.until(at("21:00"))
    assert plug.periods == [(at("12:00"), at("13:00"))]


def test_a_run_is_not_put_off_for_ever():
    plug = Switch()
    sim = Sim(
        {programme("09:00", "15:00", minutes=240): plug}, at("08:50"), None, every=1, slots=30
    )
    sim.price = lambda when: 0.5 - 0.01 * (when - next_boundary(sim.now)) / timedelta(minutes=15)
    sim.until(at("15:15"))
    assert plug.periods == [(at("11:00"), at("15:00"))]


def test_the_announced_start_stays():
    sim = Sim({programme("14:00", "23:00"): Switch()}, at("07:00"), cheap((18, 20)), slots=70)
    sim.price = lambda when: 0.2
    for turn in range(20):
        sim.base_w = 300 + 20 * (turn % 2)
        sim.replan()
        assert sim.view().next_start == at("18:00")
    assert [event.state for event in sim.events if "01-12" in event.run] == ["waiting", "planned"]


def test_a_run_across_midnight_has_no_gap():
    charger = Switch(7000)
    load = appliance("hours", switch="switch.it", power_w=7000, windows=[window("22:00", "06:00")])
    sim = Sim({load: charger}, at("21:50"), cheap((23, 24), (0, 2)), every=1, slots=40)
    sim.until(at("02:30", 1))
    assert charger.periods == [(at("23:00"), at("02:00", 1))]
    done = sim.end_events()[0]
    assert (done.energy_kwh, done.cost) == pytest.approx((21, 2.10))


def test_the_long_day_has_sixteen_slots_in_the_window_and_a_run_of_real_minutes():
    plug = Switch()
    sim = Sim(
        {programme("01:00", "04:00", minutes=180): plug}, at("2026-10-24T23:00+02:00"), cheap()
    )
    task = sim.planned.scenario.tasks[0]
    assert task.latest_end - task.earliest == timedelta(hours=4)
    sim.wait(hours=8)
    assert (len(plug.periods), plug.minutes_on) == (1, 180)


def test_the_short_day_has_eight_slots_in_the_window_which_is_reported():
    plug = Switch()
    sim = Sim(
        {programme("01:00", "04:00", minutes=180): plug}, at("2027-03-27T23:00+01:00"), cheap()
    )
    assert "120" in sim.planned.plan.shortfalls[0].message
    sim.wait(hours=8)
    assert (plug.periods, sim.endings()) == ([], [("failed", "window_too_short")])


@pytest.mark.parametrize(
    ("evening", "opens"),
    [
        ("2026-10-24T23:00+02:00", "2026-10-25T02:30+02:00"),
        ("2027-03-27T23:00+01:00", "2027-03-28T03:00+02:00"),
    ],
)
def test_a_window_that_opens_in_the_changing_hour_has_one_run(evening, opens):
    plug = Switch()
    sim = Sim({programme("02:30", "06:00", minutes=30): plug}, at(evening), cheap())
    sim.wait(hours=9)
    assert plug.periods == [(at(opens), at(opens) + timedelta(minutes=30))]


def test_the_home_battery_does_not_empty_itself_into_the_car():
    battery = HomeBattery(id="b", name="B", capacity_kwh=10, charge_w=5000, discharge_w=5000)
    car = appliance("car", switch="switch.it", phases=1, max_current_a=30, energy_kwh=20.7)
    sim = Sim({car: Switch()}, at("00:00"), cheap((1, 4), low=0.08), batteries=(battery,))
    sim.base_w = 800
    sim.ask(ScheduleRun())
    plan = sim.planned.plan
    slots = [slot for slot, power_w in enumerate(plan.tasks[0].power_w) if power_w]
    assert [sim.planned.scenario.time_of(slots[0]), len(slots)] == [at("01:00"), 12]
    assert {plan.batteries[0].mode[slot] for slot in slots} <= {"hold", "charge"}


def test_a_load_that_goes_on_into_its_next_run_is_not_switched():
    plug = Switch()
    load = appliance("hours", switch="switch.it", hours=1)
    prices = lambda when: 0.1 if at("23:00") <= when < at("01:00", 1) else 0.3  # noqa: E731
    sim = Sim({load: plug}, at("22:00"), prices, every=4)
    sim.until(at("02:00", 1))
    assert [(when, command.on) for when, command in plug.commands] == [
        (at("23:00"), True),
        (at("01:00", 1), False),
    ]


@pytest.mark.parametrize("down", [{"minutes": 5, "crash": True}, {"minutes": 5}, {"seconds": 0}])
@pytest.mark.parametrize("interruptible", [False, True])
def test_a_restart_or_reload_in_mid_run_keeps_the_run(down, interruptible):
    plug = Switch()
    washer = programme("08:00", "20:00", interruptible=interruptible)
    sim = Sim({washer: plug}, at("12:00"), cheap((13, 15)))
    sim.until(at("13:40"))
    sim.restart(**down)
    assert sim.view().run_state == "running"
    sim.until(at("21:00"))
    assert (plug.periods, len(plug.commands)) == ([(at("13:00"), at("15:00"))], 2)
