"""A car that follows the surplus, on one phase or three."""

from dataclasses import replace
from datetime import timedelta
from itertools import pairwise

import pytest

from custom_components.spotplan.core.devices.appliance.kinds.following.law import Supply
from custom_components.spotplan.core.devices.battery import HomeBattery
from tests.core.devices.appliance.kit import at
from tests.core.devices.appliance.sunny import PhaseCharger, Sunny, car_with, change, hour, sunny


def test_the_lowest_power_pays_from_the_surplus_at_which_gain_and_loss_are_even():
    # 0.12 is gained on each kWh of sun, and 0.10 lost on each that is bought.
    assert Supply([(1400 * 10 / 22, 0.08)], 0.30).gain(1400, 0.20) == pytest.approx(0)
    assert Supply([(2000, 0.08), (1000, 0.25)], 0.30).gain(4000, 0.20) == pytest.approx(0.09)


def test_the_current_follows_sun_that_no_plan_knew_of():
    sim, charger = sunny()
    for sun_w, current_a in ((6950, 10), (4850, 7), (9000, 13)):
        sim.sun(sun_w, minutes=6)
        assert (charger.on, charger.current_a) == (True, current_a)
    assert sim.view().reason.key == "run_follows_sun"
    assert {event.detail for event in sim.events} == {None}


def test_a_charger_that_may_not_follow_keeps_to_the_plan():
    sim, charger = sunny(may_follow=False)
    sim.sun(7000, minutes=20)
    assert charger.energy_kwh == 0


def test_a_short_cloud_is_bridged_and_a_long_one_ends_the_charge():
    sim, charger = sunny(switches_phases=True)
    sim.sun(2100, minutes=20)
    sim.sun(0, minutes=4)
    assert charger.power_w == 1380
    sim.sun(2100, minutes=10)
    sim.sun(0, minutes=15)
    assert (charger.on, len(charger.periods)) == (False, 1)


@pytest.mark.parametrize(("seconds", "power_w"), [(3, 0), (60, 10_350)])
def test_much_sun_starts_the_car_within_a_minute_but_a_spike_does_not(seconds, power_w):
    sim, charger = sunny()
    sim.sun(0, minutes=16)
    sim.sun_w = 10_350
    sim.tick()
    sim.wait(seconds=seconds)
    sim.tick()
    assert charger.power_w == power_w


def test_the_share_of_the_sun_and_the_cost_are_measured():
    sim, charger = sunny()
    sim.sun(3105, minutes=40)
    run = sim.view().present
    assert charger.power_w == 4140
    assert run.solar_kwh / run.energy_kwh == pytest.approx(0.75)
    progress = sim.state.memory.appliances["It"].active.progress
    assert progress.cost / progress.energy_kwh == pytest.approx(0.75 * 0.08 + 0.25 * 0.3)


def test_sun_that_fails_is_not_bought_while_the_night_is_cheaper():
    sim, charger = sunny(forecast_w=5000, level=20)
    assert sim.planned.plan.tasks[0].power_w[1] == pytest.approx(5000)
    sim.sun(0, minutes=30)
    assert (charger.energy_kwh, sim.view().reason.key) == (0, "run_waits_sun")


@pytest.mark.parametrize("price", [0.1, 0.295])
def test_where_the_plan_buys_the_car_charges_without_sun(price):
    sim, charger = sunny(level=20, price=lambda when: price if hour(when) == 10 else 0.3)
    sim.sun(0, minutes=20)
    assert charger.power_w == 11040


@pytest.mark.parametrize(("price", "buys"), [(0.2, True), (0.245, False)])
def test_what_a_brighter_day_would_give_is_bought_only_if_that_is_clearly_cheaper(price, buys):
    # The car needs 20 kWh. From noon 16 are forecast, and a quarter more would do.
    tariff = lambda when: price if hour(when) == 11 else 0.3  # noqa: E731
    sim, charger = sunny(forecast_w=4000, switches_phases=True, price=tariff, home={"every": 1})
    sim.until(at("11:59"))
    assert bool(charger.energy_kwh) == buys


def test_the_deadline_is_met_when_the_forecast_sun_never_comes():
    sim, charger = sunny(forecast_w=6000, departure="13:30", home={"every": 1, "slots": 16})
    charger.watched = False
    sim.until(at("13:00"))
    assert charger.level == pytest.approx(80, abs=0.5)


@pytest.mark.parametrize("meter", ["lost", "frozen"])
def test_without_the_meter_it_falls_back_to_the_plan(meter):
    sim, charger = sunny()
    sim.sun(5600, minutes=6)
    sim.sun_w, sim.last_grid_w, sim.meter = 7000, 5520 - 7000, meter
    sim.tick()
    sim.wait(minutes=1)
    assert charger.on
    sim.wait(minutes=6)
    assert not charger.on
    sim.meter = "good"
    sim.wait(minutes=15)
    assert charger.power_w == 6900


def test_a_meter_that_sticks_at_a_surplus_starts_the_car_only_once():
    sim, charger = sunny()
    sim.sun_w = 6000
    sim.tick()
    sim.meter = "frozen"
    sim.sun(0, minutes=40)
    assert (charger.on, len(charger.periods)) == (False, 1)


@pytest.mark.parametrize(("sun_w", "power_w"), [(0, 0), (5520, 5520)])
def test_a_meter_that_stands_at_zero_is_believed_only_while_the_panels_stand_too(sun_w, power_w):
    sim, charger = sunny()
    sim.reads_panels = True
    sim.sun(5520, minutes=8)
    assert (charger.power_w, sim.last_grid_w) == (5520, 0)
    sim.meter = "frozen"
    sim.sun(sun_w, minutes=8)
    assert charger.power_w == power_w


def test_a_meter_that_shows_a_cloud_later_than_the_panels_is_not_lost():
    sim, charger = sunny()
    sim.reads_panels = True
    sim.sun(8280, minutes=20)
    sim.meter = "frozen"
    sim.sun(5520, minutes=1)
    sim.meter = "good"
    sim.wait(minutes=3)
    assert (charger.power_w, len(charger.periods)) == (5520, 1)


def test_the_fuse_guard_outranks_the_sun():
    sim, charger = sunny(home={"import_limit_w": 17_000})
    sim.sun(9000, minutes=6)
    sim.phase_w = (9000, -4500, -4500)
    sim.tick()
    sim.wait(minutes=1)
    assert (charger.on, sim.view().reason.key) == (False, "run_fuse_guard")


@pytest.mark.parametrize("late_w", [0, 11_040])
def test_a_chargers_late_power_neither_spares_the_car_a_cut_nor_lifts_it(late_w):
    sim, charger = sunny(home={"import_limit_w": 12_000})
    read = charger.read
    charger.read = lambda: replace(read(), power_w=late_w)
    sim.spike_w = 3000
    change(sim, mode="now")
    sim.wait(seconds=5)
    sim.highest_w = 0
    sim.wait(seconds=90)
    assert (charger.power_w, sim.highest_w) == (8280, 11_280)


def test_the_fuse_guard_holds_a_car_that_has_not_gone_down_to_one_phase():
    charger = PhaseCharger()
    charger.quirk = "stuck"
    sim, _ = sunny(charger=charger, switches_phases=True, home={"import_limit_w": 6000})
    sim.sun_w = 3450
    while not charger.on:
        sim.wait(seconds=1)
    assert (charger.phases, charger.power_w) == (1, 10_350)
    sim.wait(seconds=5)
    sim.highest_w = 0
    sim.wait(minutes=2)
    assert (charger.on, sim.highest_w <= 6000) == (True, True)


def test_a_chargers_time_between_writes_is_kept():
    sim, charger = sunny(write_gap_seconds=900)
    for sun_w in (5000, 9000, 6000, 10_000) * 3:
        sim.sun(sun_w, minutes=5)
    times = [when for when, _ in charger.commands]
    assert len(times) > 3
    assert min(b - a for a, b in pairwise(times)) >= timedelta(minutes=15)


@pytest.mark.parametrize(("stored_worth", "car_w"), [(0.05, 8280), (0.28, 4830)])
def test_the_sun_goes_to_the_battery_or_the_car_by_worth(stored_worth, car_w):
    battery = HomeBattery(
        id="b",
        name="b",
        capacity_kwh=100,
        min_kwh=0,
        charge_w=3000,
        discharge_w=3000 * (stored_worth > 0.1),
        grid_charge=False,
        grid_export=False,
        final_value_per_kwh=stored_worth,
        driver=None,
    )
    price = lambda when: 0.2 if hour(when) < 6 else 0.29  # noqa: E731
    sim, charger = sunny(price=price, home={"batteries": (battery,)})
    sim.sun(8280 if car_w > 5000 else 7830, minutes=14)
    assert charger.power_w == car_w


def test_two_cars_do_not_both_take_one_surplus():
    chargers = PhaseCharger(), PhaseCharger()
    for charger in chargers:
        charger.plugged = True
    cars = dict(zip((car_with("A"), car_with("B")), chargers, strict=True))
    sim = Sunny(cars, at("10:00"), lambda when: 0.2 + 0.1 * (hour(when) > 5), lambda when: 0)
    sim.sun(4900, minutes=14)
    assert sorted(bool(each.periods) for each in chargers) == [False, True]


def test_a_car_on_fewer_phases_is_offered_the_current_that_it_needs():
    charger = PhaseCharger()
    charger.car_phases = 1
    sim, _ = sunny(charger=charger)
    sim.sun(3220, minutes=25)
    assert (charger.current_a, charger.power_w) == (14, 3220)


def test_a_restart_in_the_sun_goes_on():
    sim, charger = sunny(switches_phases=True)
    sim.sun(2300, minutes=16)
    sim.restart(seconds=1)
    sim.wait(minutes=3)
    assert (charger.power_w, len(charger.periods)) == (2300, 1)


def test_phases_follow_the_sun_and_are_given_back():
    charger = PhaseCharger()
    charger.phases = 0
    sim, _ = sunny(charger=charger, switches_phases=True)
    for sun_w, setting in ((2300, (1, 10)), (8280, (3, 12)), (1840, (1, 8))):
        sim.sun(sun_w, minutes=16)
        assert (charger.relays, charger.current_a) == setting
    sim.set_control(False)
    assert (charger.phases, charger.current_a) == (0, 16)


def test_phases_are_left_alone_unless_that_is_asked_for():
    sim, charger = sunny()
    sim.sun(3500, minutes=20)
    sim.set_control(False)
    assert charger.energy_kwh
    assert {command.phases for _, command in charger.commands} == {None}


def test_a_switch_that_is_not_made_is_tried_once_more_and_then_left_until_unplugged():
    charger = PhaseCharger()
    charger.quirk = "stuck"
    sim, _ = sunny(charger=charger, switches_phases=True)
    sim.sun(1400, minutes=55)
    assert [command.phases for _, command in charger.commands if command.on].count(1) == 2
    assert not charger.on
    charger.quirk, charger.plugged = None, False
    sim.wait(minutes=4)
    charger.plugged = True
    sim.wait(minutes=25)
    assert charger.power_w == 1380


def test_a_charger_that_stays_on_one_phase_is_planned_with_that():
    charger = PhaseCharger()
    charger.quirk, charger.phases, charger.relays = "stuck", 1, 1
    sim, _ = sunny(charger=charger, switches_phases=True, mode="now")
    sim.wait(minutes=10)
    sim.home = replace(sim.home, appliances=(car_with(switches_phases=True),))
    sim.tick()
    assert sim.planned.scenario.tasks[0].max_w == 3680


def test_a_charger_that_stays_paused_after_a_switch_is_given_another_current():
    charger = PhaseCharger()
    charger.quirk = "pauses"
    sim, _ = sunny(charger=charger, switches_phases=True)
    sim.sun(2300, minutes=20)
    assert (charger.power_w, sim.problems()) == (2300, [])


def test_a_car_is_never_offered_less_than_its_own_lowest_current():
    charger = PhaseCharger()
    charger.least_a = 8
    sim, _ = sunny(charger=charger, min_current_a=8)
    sim.sun(7000, minutes=6)
    sim.sun(4200, minutes=6)
    assert min(command.current_a for _, command in charger.commands if command.on) == 8
    assert (charger.working, sim.planned.scenario.tasks[0].min_w) == (True, 5520)


@pytest.mark.parametrize("level", [50, 90])
def test_a_car_that_needs_it_gets_a_short_charge_at_plug_in(level):
    sim, charger = sunny(level=level, charges_at_plug_in=True)
    assert charger.power_w == 4140
    sim.wait(minutes=10)
    assert (charger.on, charger.minutes_on) == (False, 1)


def test_a_low_current_on_the_sun_shows_that_a_car_uses_one_phase():
    charger = PhaseCharger()
    charger.car_phases = 1
    sim, _ = sunny(charger=charger)
    sim.sun_w = 4200
    while not charger.power_w:
        sim.wait(minutes=1)
    sim.sun(1400, minutes=8)
    assert (charger.current_a, sim.view().learned_max_w) == (6, 3680)


def test_a_car_that_is_known_to_use_one_phase_is_not_switched_to_and_fro():
    charger = PhaseCharger()
    charger.car_phases = 1
    sim, _ = sunny(charger=charger, switches_phases=True)
    sim.sun(8000, minutes=20)
    for charger.plugged in (False, True):
        sim.sun(2000, minutes=20)
    charger.commands.clear()
    sim.sun(8000, minutes=20)
    assert ({each.phases for _, each in charger.commands} - {None}, charger.power_w) == ({1}, 3680)


def test_the_way_back_from_a_failed_switch_does_not_leave_the_charger_paused():
    charger = PhaseCharger()
    charger.car_phases, charger.quirk = 1, "pauses"
    sim, _ = sunny(charger=charger, switches_phases=True)
    sim.sun(2000, minutes=30)
    sim.sun(8000, minutes=40)
    assert (charger.power_w, sim.endings()) == (3680, [])


@pytest.mark.parametrize(("car_phases", "line_w"), [(1, 7000), (1, 9000), (2, 7000)])
def test_a_car_on_fewer_phases_is_planned_with_the_current_that_the_night_allows(
    car_phases, line_w
):
    charger = PhaseCharger()
    charger.car_phases = car_phases
    sim, _ = sunny(
        charger=charger,
        level=40,
        price=lambda when: 0.4 - (when - at("10:00")) / timedelta(hours=100),
        home={"import_limit_w": line_w, "every": 4},
    )
    sim.sun(9000, minutes=20)
    sim.sun_w, charger.watched = -300, False
    sim.until(at("07:00", 1))
    assert charger.level == pytest.approx(80, abs=1)
