"""Random days of requests, price changes, people, lost commands and restarts.

Each seed is one repeatable history. SPOTPLAN_SEEDS=200 runs that many instead of a few.
"""

import os
import random
from collections import Counter
from contextlib import suppress
from datetime import time, timedelta

import pytest

from custom_components.spotplan.core.devices.api import RefusedError
from custom_components.spotplan.core.devices.appliance import RunNow, ScheduleRun, SetReadyBy, Skip
from custom_components.spotplan.core.home import events
from tests.core.devices.appliance.devices import Charger, Connected, Machine, Switch
from tests.core.devices.appliance.kit import Sim, appliance, at, window

STARTS = (at("06:00"), at("2026-10-24T12:00+02:00"), at("2027-03-27T12:00+01:00"))
WASH = [(4, 80), (20, 2000), (3, 1), (40, 200)]
ENDS = ("done", "skipped", "failed")
APPLIANCES = {
    "Washer": appliance(
        "programme", "Washer", switch="switch.w", minutes=70, windows=[window("20:00", "09:00")]
    ),
    "Dishwasher": appliance(
        "plug", "Dishwasher", switch="switch.d", power_sensor="sensor.d", minutes=70
    ),
    "Dryer": appliance("connected", "Dryer", device="d", minutes=70, after="Dishwasher"),
    "Boiler": appliance("boiler", "Boiler", switch="switch.b", hours=2),
    "Heating": appliance("heating", "Heating", switch="switch.h"),
    "Car": appliance(
        "car",
        "Car",
        switch="switch.c",
        current_entity="number.c",
        plugged_entity="binary_sensor.c",
        level_sensor="sensor.l",
        power_sensor="sensor.c",
        min_on_minutes=0,
    ),
}


class History:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.washer, self.dishwasher = Switch(), Machine()
        self.dryer, self.charger = Connected({"eco": WASH}), Charger()
        self.boiler, self.heating = Switch(2000, on=True), Switch(on=True)
        devices = (
            self.washer,
            self.dishwasher,
            self.dryer,
            self.boiler,
            self.heating,
            self.charger,
        )
        self.sim = Sim(
            dict(zip(APPLIANCES.values(), devices, strict=True)),
            STARTS[seed % 3],
            self._prices(),
            slots=66,
            import_limit_w=17_000,
        )
        self.loads = self.armings = 0
        self.touched, self.touched_at = set(), None

    def _prices(self):
        hourly = [self.random.uniform(-0.05, 0.5) for _ in range(31)]
        return lambda when: hourly[int(when.timestamp() // 3600) % 31]

    def live(self, steps):
        moves = [getattr(self, name) for name in sorted(dir(self)) if name.startswith("do_")]
        for _ in range(steps):
            self.random.choice(moves)()
            self.sim.wait(seconds=self.random.choice([1, 40, 200, 900, 2500, 7000, 12_000]))

    def do_load_dishwasher(self):
        self._load()
        self.sim.tick()

    def _load(self):
        machine = self.dishwasher
        rested = not machine.periods or self.sim.now - machine.periods[-1][1] > timedelta(hours=1)
        if machine.on and not machine.programme and rested:
            machine.start(WASH)
            self.loads += 1

    def do_arm_dryer(self):
        if self.dryer.status in ("idle", "ended"):
            self.dryer.status = "idle"
            self.sim.tick()
            self.dryer.fault = None
            self.sim.tick()
            self.dryer.arm("eco")
            self.armings += 1
            self.sim.tick()

    def do_plug_or_unplug_car(self):
        self.charger.plugged = not self.charger.plugged
        self.charger.level = self.random.uniform(10, 85)
        self.sim.tick()

    def do_request(self):
        now, choice = self.sim.now, self.random.choice
        requests = [
            ScheduleRun(),
            ScheduleRun(latest_end=now + timedelta(minutes=choice([20, 200, 900]))),
            SetReadyBy(time(self.random.randrange(24))),
            RunNow(),
            Skip(),
        ]
        request = choice(requests)
        # The dryer's runs are counted against its armings.
        names = [name for name in APPLIANCES if name != "Dryer" or not isinstance(request, Skip)]
        with suppress(RefusedError):
            self.sim.ask(request, choice(names))

    do_request_again = do_request

    def do_change_prices(self):
        self.sim.price = None if self.random.random() < 0.25 else self._prices()
        self.sim.replan()

    def do_switch_by_hand(self):
        name = self.random.choice(["Washer", "Dishwasher", "Boiler"])
        device = self.sim.devices[name]
        if name != "Dishwasher" or not device.on:
            device.on = not device.on
            if name == "Washer":
                self.touched |= {run.id for run in self.sim.view(name).runs}
                self.touched_at = self.sim.now
            self.sim.tick()

    def do_break_or_mend(self):
        for name, device in self.sim.devices.items():
            faults = [None] * 5 + ["drop", "refuse", "gone"]
            device.fault = self.random.choice(faults) if name != "Dryer" else None
        self.sim.tick()
        self.sim.wait(seconds=self.random.choice([20, 200, 2000]))
        for device in self.sim.devices.values():
            device.fault = None
        self.sim.tick()

    def do_restart(self):
        crash = self.random.random() < 0.6
        if crash:
            # It dies with the state stored, and the commands of that step not sent.
            self.sim.until(self.sim._wake_at, watched=False)
            self.sim.tell(events.Tick(), deliver=False)
        seconds = self.random.choice([0, 60, 400, 1500, 5000])
        self.sim.restart(crash=crash, meanwhile=self._load, seconds=seconds)

    def do_toggle_control(self):
        if self.random.random() < 0.4:
            self.sim.set_control(False)
            self.sim.wait(minutes=self.random.choice([1, 30]))
            self.sim.set_control(True)


@pytest.mark.parametrize("seed", range(int(os.environ.get("SPOTPLAN_SEEDS", "6"))))
def test_no_run_is_doubled_cut_or_lost_and_no_plug_is_stranded(seed):
    history = History(seed)
    sim = history.sim
    history.live(36)
    asked_until = sim.now
    sim.price = None
    sim.wait(hours=40)

    # Not doubled, not lost: every run ends once, and nothing happens to it afterwards.
    lives = {}
    for event in sim.events:
        lives.setdefault((event.appliance_id, event.run), []).append(event.state)
    for (name, run_id), states in lives.items():
        still_open = [run for run in sim.state.memory.appliances[name].runs if run.id == run_id]
        assert sum(state in ENDS for state in states) == (not still_open), (name, run_id, states)
        assert not set(states[:-1]) & set(ENDS), (name, run_id, states)
        assert all(run.origin != "schedule" or run.latest_end > asked_until for run in still_open)
        assert all(run.origin == "schedule" or run.earliest > asked_until for run in still_open)
    days = Counter(run_id[:10] for name, run_id in lives if name == "Washer" and run_id[0] == "2")
    assert set(days.values()) == {1}
    assert len(days) >= (sim.now - STARTS[seed % 3]).days + 1

    # Every load was washed, and was cut at most once, at its very start.
    assert history.dishwasher.finished == history.loads
    assert len(history.dishwasher.cut_after_seconds) <= history.loads
    assert all(seconds <= 8 * 60 for seconds in history.dishwasher.cut_after_seconds)
    assert history.dryer.finished == history.armings

    # A programme that nobody touched ran whole, in one piece, as the device itself saw it.
    for event in sim.end_events("Washer"):
        if event.state == "done" and not event.advice and event.run not in history.touched:
            assert any(
                end - max(start, event.start) >= timedelta(minutes=69.9)
                for start, end in history.washer.periods
                if start - timedelta(hours=2) <= event.start < end
            ), event
    left_on_by_hand = history.washer.periods and history.washer.periods[-1][0] == history.touched_at
    assert history.washer.on == sim.view("Washer").should_run or left_on_by_hand

    # All that was taken is given back.
    assert history.dishwasher.on
    sim.set_control(False)
    assert (history.boiler.on, history.heating.on) == (True, True)
    assert (history.charger.on, history.charger.current_a) == (True, 16)
