"""What a plan has built in stops when it is over, also in mid-slot and without a new plan."""

from dataclasses import replace
from datetime import UTC, timedelta

import pytest

from custom_components.spotplan.core.devices.battery import (
    BatteryReading,
    ClearOverride,
    SetOverride,
)
from custom_components.spotplan.core.devices.battery.state import BatteryFault
from custom_components.spotplan.core.home import events
from custom_components.spotplan.core.home.controller import decide
from custom_components.spotplan.core.home.state import Home, Readings
from tests.core.devices.battery.rig import AUTO, CHARGE, DISCHARGE, HOLD, Rig, battery
from tests.core.home.test_controller import Driver, at

HOME = Home(zone=UTC, batteries=(battery(capacity_kwh=100, grid_export=False),))
READINGS = Readings(batteries={"Battery": BatteryReading(level_kwh=50)})


class BatteryDriver(Driver):
    def tell(self, event, now=None):
        self.now = now or self.now
        self.last = decide(self.home, self.state, event, self.now, READINGS)
        self.state = self.last.state
        return self.last

    @property
    def commanded(self):
        return self.state.memory.batteries["Battery"].commanded


@pytest.fixture
def driver():
    """At 09:15, under a plan that has an override until 09:20 built in."""
    driver = BatteryDriver(HOME)
    driver.plan()
    driver.tell(events.Ask("Battery", SetOverride(DISCHARGE, 4000, timedelta(minutes=15))))
    driver.plan()
    driver.tell(events.Tick(), at("09:14:30"))
    driver.plan()
    driver.tell(events.Tick(), at("09:15"))
    assert driver.commanded is DISCHARGE
    return driver


@pytest.mark.parametrize(
    ("event", "clock", "mode"),
    [
        (events.Ask("Battery", ClearOverride()), "09:16", AUTO),
        (events.Ask("Battery", SetOverride(HOLD)), "09:16", HOLD),
        (events.Tick(), "09:20", AUTO),
    ],
)
def test_an_override_stops_at_once_and_a_new_plan_takes_the_slot(driver, event, clock, mode):
    driver.tell(event, at(clock))
    assert driver.commanded is mode
    assert driver.plan().start == at("09:15")
    assert driver.commanded is not DISCHARGE
    assert [each.end for each in driver.state.memory.forced if each.mode is DISCHARGE] == [
        at(clock)
    ]


def test_a_failed_solve_leaves_self_consumption_and_is_tried_again(driver):
    driver.tell(events.Ask("Battery", ClearOverride()), at("09:16"))
    driver.begin()
    driver.tell(events.SolveFailed("no luck"))
    assert driver.tell(events.Tick(), at("09:17")).wants_outlook
    assert driver.commanded is AUTO


def test_the_end_of_a_fault_s_pause_brings_a_plan_for_the_present_slot():
    driver = BatteryDriver(HOME)
    memory = driver.state.memory
    fault = BatteryFault(kind="refused", since=at("09:00"), until=at("09:08"))
    paused = {"Battery": replace(memory.batteries["Battery"], fault=fault)}
    driver.state = replace(driver.state, memory=replace(memory, batteries=paused))
    assert driver.plan().batteries[0].override.cause == "refused"
    driver.tell(events.Tick(), at("09:08"))
    scenario = driver.plan()
    assert (scenario.start, scenario.batteries[0].override) == (at("09:00"), None)


@pytest.mark.parametrize(
    ("slot", "ban"), [((DISCHARGE, 2000, 0), "grid_export"), ((CHARGE, 2000, 10), "grid_charge")]
)
def test_a_ban_binds_a_plan_that_predates_it(slot, ban):
    rig = Rig().plan([slot])
    rig.cell.settings = replace(rig.cell.settings, **{ban: False})
    assert rig.run(1).modes == [slot[0], AUTO]


def test_a_past_slot_has_the_mode_that_ran_longest():
    driver = BatteryDriver(HOME)
    driver.tell(events.Ask("Battery", SetOverride(CHARGE)))
    driver.tell(events.Ask("Battery", SetOverride(DISCHARGE)), at("09:05:15"))
    driver.tell(events.Ask("Battery", SetOverride(CHARGE)), at("09:15"))
    driver.tell(events.Ask("Battery", SetOverride(AUTO)), at("09:16"))
    driver.tell(events.Tick(), at("09:30"))
    past = [(each.mode["Battery"], each.steered) for each in driver.state.memory.meter.past]
    assert past == [(DISCHARGE, True), (AUTO, True)]


def test_a_plan_that_takes_over_a_slot_s_last_seconds_does_not_stand_for_the_next(driver):
    """It counts on all of that slot, and the regular plan that would put this right is past."""
    driver.tell(events.Tick(), at("09:29:30"))
    driver.plan()
    driver.tell(events.Reconfigure(plan_now=True), at("09:29:45"))
    assert driver.plan().start == at("09:15")
    assert driver.plan().start == at("09:30")
    assert not driver.last.wants_outlook
