"""A week of kettles that no forecast saw, through the real controller and planner."""

import heapq
import math
import random
from collections import Counter
from datetime import UTC, datetime, time, timedelta
from itertools import count

import pytest

from custom_components.spotplan.core.devices import appliance
from custom_components.spotplan.core.devices.api import MeterReading
from custom_components.spotplan.core.devices.appliance import ApplianceReading, Window, from_task
from custom_components.spotplan.core.forecast.outlook import HouseholdOutlook, Outlook, PriceOutlook
from custom_components.spotplan.core.home import events
from custom_components.spotplan.core.home.controller import decide
from custom_components.spotplan.core.home.guard.fuse_guard import GuardSettings
from custom_components.spotplan.core.home.metering.capacity import CapacityTariff
from custom_components.spotplan.core.home.state import Home, Readings, context_of, initial_state
from custom_components.spotplan.core.planner import solve
from custom_components.spotplan.core.scenario import Task
from custom_components.spotplan.core.slots import SLOT, slot_start
from tests.core.devices.battery.rig import Cell, battery

START = datetime(2026, 1, 12, 12, tzinfo=UTC)
LIMIT_W, BASE_W, SPIKE_W = 9000, 500, 3000
SLOTS = 44
# How long a changed reading takes to reach the controller, and a command to take effect.
NOTICE, RESPONSE = timedelta(seconds=1), timedelta(seconds=3)
NIGHT = [Window(time(22), time(7))]
APPLIANCES = (
    from_task(Task(name="Car", energy_kwh=15, min_w=1400, max_w=7400, interruptible=True), NIGHT),
    from_task(Task(name="Boiler", profile_w=(2000,) * 8, interruptible=True), NIGHT),
    from_task(Task(name="Washer", profile_w=(2000,) * 4), NIGHT),
)


def outlook(now, slots):
    start = slot_start(now)
    hours = [(start + n * SLOT - START) / timedelta(hours=1) for n in range(slots)]
    prices = tuple(round(0.25 - 0.15 * math.cos((h - 15) * math.pi / 12), 4) for h in hours)
    zeros = (0.0,) * slots
    return Outlook(
        PriceOutlook(start=start, import_price=prices, export_price=zeros, known_slots=slots),
        HouseholdOutlook(start=start, base_load_w=(BASE_W,) * slots, pv_w=zeros),
    )


class Week:
    def __init__(self, budget, *, guarded=True, capacity=None):
        self.cell = Cell(battery(min_kwh=1, wear_per_kwh=0.02, driver={"writes_per_day": budget}))
        self.home = Home(
            zone=UTC,
            import_limit_w=LIMIT_W,
            appliances=APPLIANCES,
            batteries=(self.cell.settings,),
            has_grid_power=True,
            capacity=capacity,
            guard=GuardSettings(enabled=guarded),
        )
        self.state, self.now, self.wake_at = initial_state(self.home), START, START
        self.plan_at = START
        self.spikes, self.draw_w, self.told_w = 0, {}, {}
        self.queue, self.numbers = [], count()
        self.writes, self.runs, self.cuts, self.overloads = Counter(), [], 0, []
        self.over_since = None

    @property
    def load_w(self):
        return BASE_W + self.spikes * SPIKE_W + sum(self.draw_w.values())

    def live(self, days, seed=1):
        """With 40 spikes of 20 s to 8 min a night, when the plan fills the line. They overlap."""
        chance = random.Random(seed)
        for day in [*range(days)] * 40:
            begin = START + timedelta(days=day, hours=10, seconds=chance.randrange(9 * 3600))
            self.at(begin, self.spike, 1)
            self.at(begin + timedelta(seconds=chance.randrange(20, 480)), self.spike, -1)
        self.tell(events.Start())
        self.tell(events.SetControl(True))
        while self.now < START + timedelta(days=days):
            due = self.queue and self.queue[0][0] <= self.wake_at
            when, _, act, args = heapq.heappop(self.queue) if due else (self.wake_at, 0, None, ())
            self.cell.flow(when - self.now)
            self.now = when
            if act:
                act(*args)
                self.at(self.now + NOTICE, None)
            self.measure()
            if not act:
                self.tell(events.Tick())
        return self

    def at(self, when, act, *args):
        heapq.heappush(self.queue, (when, next(self.numbers), act, args))

    def spike(self, change):
        self.spikes += change

    def measure(self):
        self.cell.aim(-self.load_w)
        unsheddable_w = self.load_w - self.draw_w.get("Car", 0) - self.draw_w.get("Boiler", 0)
        if self.load_w + self.cell.power_w > LIMIT_W + 1 and unsheddable_w <= LIMIT_W:
            self.over_since = self.over_since or self.now
        elif self.over_since:
            self.overloads.append((self.now - self.over_since).total_seconds())
            self.over_since = None

    def tell(self, event):
        readings = Readings(
            appliances={each.id: ApplianceReading() for each in APPLIANCES},
            batteries={"Battery": self.cell.read()},
            meters=MeterReading(grid_w=self.load_w + self.cell.power_w),
        )
        decision = decide(self.home, self.state, event, self.now, readings)
        self.cuts += bool(decision.state.guard.caps_w) and not self.state.guard.caps_w
        self.state, self.wake_at = decision.state, decision.wake_at
        self.runs += decision.events
        for _, command in decision.battery_commands:
            self.writes[self.now.date()] += 1
            self.at(self.now + RESPONSE, self.cell.take, command)
        context = context_of(self.home, self.state, self.now, readings)
        for each in APPLIANCES:
            state = self.state.memory.appliances[each.id]
            power_w = appliance.power_w(each, state, ApplianceReading(), context)
            if power_w != self.told_w.get(each.id):
                self.told_w[each.id] = power_w
                self.at(self.now + RESPONSE, self.draw_w.__setitem__, each.id, power_w)
        if decision.scenario:
            self.tell(events.Solved(solve(decision.scenario, cp_sat=None)))
        elif decision.wants_outlook and self.now >= self.plan_at:
            # At night it plans whenever the controller asks; by day, with nothing to run, hourly.
            self.plan_at = self.now + timedelta(hours=7 <= self.now.hour < 20)
            self.tell(events.Forecasted(outlook(self.now, SLOTS)))

    def assert_every_run_is_done(self, days):
        assert not any(run.state == "failed" for run in self.runs)
        for name, kwh in {"Car": 15, "Boiler": 4, "Washer": 2}.items():
            done = [run for run in self.runs if (run.appliance_id, run.state) == (name, "done")]
            assert [run.energy_kwh for run in done] == pytest.approx([kwh] * days, rel=0.01)


def test_no_overload_lasts_ten_seconds_and_no_day_exceeds_the_write_budget():
    week = Week(budget=27).live(7)
    assert week.cuts > 20
    assert max(week.overloads) <= 10
    assert max(week.writes.values()) <= 27
    assert not any(run.appliance_id == "Washer" and run.state == "paused" for run in week.runs)
    week.assert_every_run_is_done(7)


def test_the_same_spikes_overload_an_unguarded_home_for_minutes():
    assert max(Week(budget=27, guarded=False).live(1).overloads) > 120


def test_a_car_cut_in_its_last_slot_still_finishes():
    """A dear capacity fee spreads the charge right up to the deadline."""
    dear = CapacityTariff(price_per_kw=50, period_minutes=60)
    Week(budget=27, capacity=dear).live(1, 3).assert_every_run_is_done(1)
