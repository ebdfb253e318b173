"""Release, and batteries that drop, refuse or reverse their commands."""

from dataclasses import replace
from datetime import timedelta

import pytest

from custom_components.spotplan.core.devices.api import Retire, Started, Stopping
from custom_components.spotplan.core.devices.battery import BatteryState, SetOverride
from tests.core.devices.battery.rig import AUTO, CHARGE, DISCHARGE, HOLD, START, Rig, battery

LONG_CHARGE = [(CHARGE, 1000, 100)] * 40


def big(**faults):
    return Rig(battery(capacity_kwh=100), kwh=50, **faults)


def lose_the_store(rig):
    rig.states = {"Battery": BatteryState()}
    rig.step(Started())


def turn_control_off(rig):
    rig.in_control.clear()
    rig.step()


def jump(hours):
    def leave(rig):
        rig.now += timedelta(hours=hours)
        rig.step()

    return leave


@pytest.mark.parametrize("slot", [(DISCHARGE, 2000, 0), HOLD])
@pytest.mark.parametrize(
    "leave",
    [
        lambda rig: rig.step(Stopping()),
        lambda rig: rig.step(Retire()),
        lambda rig: rig.run(30),
        Rig.crash,
        lose_the_store,
        turn_control_off,
        jump(50),
        jump(-50),
    ],
)
def test_every_way_out_releases(leave, slot):
    rig = Rig().plan([slot] * 2).run(5)
    leave(rig)
    assert rig.modes == [slot[0] if slot is not HOLD else HOLD, None]


def test_a_clean_start_writes_nothing():
    assert Rig().run(20).log == []


def test_a_dropped_command_is_sent_again():
    rig = big(drops=1).plan(LONG_CHARGE).run(10)
    assert [command.repeat for _, command in rig.log] == [None, "retry"]
    assert (rig.cell.power_w, rig.problems) == (1000, [])


@pytest.mark.parametrize("slots", [LONG_CHARGE, [HOLD] * 40])
def test_a_battery_that_never_follows_is_released_reported_and_tried_again(slots):
    rig = big(drops=4).plan(slots).run(10)
    assert (rig.modes[3:], rig.problems) == ([None], ["battery_not_obeying"])
    assert rig.scenario().override.mode is AUTO
    assert (len(rig.run(60).log), rig.problems) == (5, [])


def test_a_new_power_in_each_slot_does_not_hide_disobedience():
    slow = battery(driver={"settle_seconds": 600})
    rig = Rig(slow, drops=99).plan([(CHARGE, 1000, 10), (CHARGE, 2000, 10)] * 4).run(70)
    assert rig.problems == ["battery_not_obeying"]


def test_without_a_power_sensor_the_level_shows_disobedience():
    rig = Rig(metered=False, drops=99, load_w=0).plan([(CHARGE, 3000, 10)] * 8).run(30)
    assert (rig.modes[-1], rig.problems) == (None, ["battery_not_obeying"])


def test_without_a_power_sensor_a_jump_of_the_level_is_not_the_wrong_way():
    rig = big(metered=False).plan(LONG_CHARGE).run(2)
    rig.cell.kwh = 20
    assert (rig.run(15).modes, rig.problems) == ([CHARGE], [])


def test_a_full_battery_that_takes_nothing_is_not_at_fault():
    rig = Rig(kwh=10, shown_kwh=9.6).plan([(CHARGE, 1000, 10)] * 2).run(20)
    assert (rig.modes, rig.problems) == ([CHARGE, HOLD], [])


def test_the_wrong_way_releases_within_seconds():
    rig = Rig(reversed=True).plan([(CHARGE, 3000, 10)] * 8).run(60, every=5)
    assert (rig.modes, rig.problems) == ([CHARGE, None], ["battery_wrong_way"])
    assert rig.log[1][0] - START <= timedelta(seconds=15)


def test_sun_that_turns_a_discharge_until_the_ac_side_follows_is_not_the_wrong_way():
    rig = Rig(battery(driver={"follows_solar": True}), reversed=True)
    rig.plan([(DISCHARGE, 1500, 0)] * 8).run(0.5, every=5)
    rig.cell.reversed = False
    assert (rig.run(5).modes, rig.problems) == ([DISCHARGE], [])
    rig.cell.reversed = True
    assert rig.run(10).problems == ["battery_not_obeying"]


def test_covering_the_kettle_after_a_dropped_command_is_not_the_wrong_way():
    rig = big(drops=1).plan(LONG_CHARGE)
    rig.load_w = 3000
    assert (rig.run(5).cell.power_w, rig.problems) == (1000, [])


def test_an_override_gives_a_faulted_battery_its_chance():
    rig = big(drops=4).plan(LONG_CHARGE).run(10)
    rig.step(SetOverride(CHARGE, 2000))
    assert (rig.run(3).cell.power_w, rig.problems) == (2000, [])


@pytest.mark.parametrize("then", [[AUTO], []])
@pytest.mark.parametrize("has_meters", [True, False])
def test_a_dropped_end_of_a_forced_mode_is_sent_again(then, has_meters):
    rig = Rig().plan([(DISCHARGE, 3000, 0), *then]).run(10)
    rig.cell.drops, rig.has_meters = 1, has_meters
    assert rig.run(10).cell.power_w == -500


def test_refused_commands_are_reported_and_the_release_is_never_given_up():
    rig = big().plan([(CHARGE, 1000, 100)] + [HOLD] * 40).run(10)
    rig.cell.refuses = True
    assert set(rig.run(12).problems) == {"battery_refused", "battery_not_released"}
    sent = len(rig.log)
    assert len(rig.run(120).log) - sent < 60
    rig.cell.refuses = False
    assert (rig.run(20).cell.command.mode, rig.problems) == (HOLD, [])


def test_an_inverter_that_is_away_is_left_in_peace_and_taken_up_on_its_return():
    rig = big().plan(LONG_CHARGE).run(1)
    rig.cell.reachable = False
    assert (rig.run(5).modes, rig.problems) == ([CHARGE], [])
    assert (rig.run(60).modes, rig.problems) == ([CHARGE, None], ["battery_unreachable"])
    rig.in_control.clear()
    rig.cell.reachable = True
    assert (rig.run(1).cell.command.mode, rig.problems) == (None, [])


def test_after_a_crash_the_release_waits_for_the_inverter_s_integration():
    rig = big().plan(LONG_CHARGE).run(1)
    rig.cell.reachable = False
    rig.crash()
    assert rig.log[-1][1].repeat == "retry"
    rig.run(2).cell.reachable = True
    assert rig.run(1).cell.command.mode is None


def test_a_clock_set_back_within_the_plan_does_not_put_off_a_renewal():
    rig = Rig(battery(driver={"renew_seconds": 600})).plan([HOLD] * 12).run(125)
    jump(-2)(rig)
    assert rig.log[-1][0] == rig.now


def test_a_slow_sensor_that_shows_the_command_before_is_not_the_wrong_way():
    rig = Rig(load_w=0).plan([(CHARGE, 3000, 10)])
    read = rig.cell.read
    rig.cell.read = lambda: replace(read(), power_w=0.0)
    rig.caps_w = {"Battery": -1000}
    rig.run(0.1, every=3)
    # Polled during the few seconds of charge, and not again for half a minute.
    rig.cell.read = lambda: replace(read(), power_w=3000.0)
    rig.run(0.5, every=3)
    rig.cell.read = read
    assert (rig.run(3).cell.power_w, rig.problems) == (-1000, [])
