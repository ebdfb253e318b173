"""A home of simulated devices, run by the real controller and the real planner."""

import json
from dataclasses import replace
from datetime import UTC, datetime, time, timedelta
from zoneinfo import ZoneInfo

from custom_components.spotplan.core.codec import Codec
from custom_components.spotplan.core.devices.api import CommandFailed, MeterReading
from custom_components.spotplan.core.devices.battery import BatteryReading
from custom_components.spotplan.core.forecast.outlook import (
    OUTLOOK_SLOTS,
    HouseholdOutlook,
    Outlook,
    PriceOutlook,
)
from custom_components.spotplan.core.formats import dump_scenario, parse_scenario
from custom_components.spotplan.core.home import events
from custom_components.spotplan.core.home.controller import decide
from custom_components.spotplan.core.home.replanning import LEAD
from custom_components.spotplan.core.home.snapshot import snapshot
from custom_components.spotplan.core.home.state import Home, Memory, Readings, initial_state
from custom_components.spotplan.core.planner import solve
from custom_components.spotplan.core.slots import SLOT, next_boundary, slot_start
from custom_components.spotplan.devices.appliance.kinds import appliance_config, appliance_of

ZONE = ZoneInfo("Europe/Amsterdam")
MONDAY = datetime(2026, 1, 12)  # noqa: DTZ001
MEMORY = Codec(Memory)


def at(clock, day=0):
    """A local time, counted in days from a Monday in winter."""
    if len(clock) > 8:
        return datetime.fromisoformat(clock).astimezone(UTC)
    date = (MONDAY + timedelta(days=day)).date()
    return datetime.combine(date, time.fromisoformat(clock), ZONE).astimezone(UTC)


def window(start, end, *days):
    return {"start": start, "end": end, "days": list(days)}


def appliance(kind, name="It", **data):
    """From settings as the form stores them; its name is its id too."""
    return appliance_of(name, appliance_config(name, {"kind": kind, **data}))


def cheap(*spans, low=0.1, high=0.3):
    """Prices that are low between these pairs of local hours, every day."""

    def price(when):
        local = when.astimezone(ZONE)
        hour = local.hour + local.minute / 60
        return low if any(start <= hour < end for start, end in spans) else high

    return price


class Sim:
    """Plans whenever something happens, but makes only one in `every` of the regular plans."""

    def __init__(self, devices, now, price, *, control=True, every=24, slots=OUTLOOK_SLOTS, **home):
        self.devices = {each.id: device for each, device in devices.items()}
        self.home = Home(zone=ZONE, appliances=tuple(devices), **home)
        self.now, self.price, self.every, self.slots = now, price, every, slots
        self.base_w, self.pv_w = 300.0, lambda when: 0.0
        # Load that no forecast knows of.
        self.spike_w = 0.0
        self.events, self.highest_w = [], 0.0
        self.state = initial_state(self.home, Memory(control=control))
        self.tell(events.Start())

    def tell(self, event, *, deliver=True):
        pending = [event]
        for _ in range(60):
            if not pending:
                return
            event, seen = pending.pop(0), self._readings()
            decision = decide(self.home, self.state, event, self.now, seen)
            self.state, self._wake_at = decision.state, decision.wake_at
            coming = next_boundary(self.now)
            # Only a home at rest can do without the step before the boundary.
            at_rest = not any(device.working for device in self.devices.values())
            if self._wake_at == coming - LEAD and self._is_skipped(coming) and at_rest:
                self._wake_at = coming
            self.events += decision.events
            if not deliver:
                return
            for key, command in decision.appliance_commands:
                device = self.devices[key]
                device.commands.append((self.now, command))
                if device.fault is None:
                    if device.obey(command) is False:
                        pending.append(events.Undelivered(key, CommandFailed("no")))
                elif device.fault != "drop":
                    pending.append(events.Undelivered(key, CommandFailed("no")))
            if isinstance(event, events.Stop):
                return
            if self._readings() != seen:
                pending.append(events.Tick())
            if decision.scenario:
                scenario = parse_scenario(json.loads(json.dumps(dump_scenario(decision.scenario))))
                pending.append(events.Solved(solve(scenario, cp_sat=None, time_limit=2)))
            elif decision.wants_outlook and not pending:
                pending.append(events.Forecasted(self._outlook()))
        raise AssertionError("the controller does not come to rest")

    def ask(self, request, name="It"):
        self.tell(events.Ask(name, request))

    def set_control(self, on):
        self.tell(events.SetControl(on))

    def tick(self):
        coming = slot_start(self.now + LEAD)
        if self._is_skipped(coming):
            planning = replace(self.state.planning, regular_for=coming, solves=0)
            self.state = replace(self.state, planning=planning)
        self.tell(events.Tick())

    def replan(self):
        self.tell(events.Replan())

    def until(self, end, *, watched=True):
        while self.now < end:
            seconds = min(
                (min(end, self._wake_at if watched else end) - self.now).total_seconds(),
                *(device.seconds_to_change for device in self.devices.values()),
            )
            seconds = max(round(seconds, 6), 1e-3)
            self.highest_w = max(self.highest_w, self._grid_w())
            for device in self.devices.values():
                device.run(self.now, seconds)
            self.now += timedelta(seconds=seconds)
            if watched:
                self.tick()

    def wait(self, **span):
        self.until(self.now + timedelta(**span))

    def restart(self, *, crash=False, meanwhile=None, appliances=None, **down):
        """Only what is stored survives."""
        if not crash:
            self.tell(events.Stop())
        stored = json.dumps(MEMORY.dump(self.state.memory))
        if meanwhile:
            meanwhile()
        self.until(self.now + timedelta(**down), watched=False)
        if appliances:
            self.home = replace(self.home, appliances=appliances)
        self.state = initial_state(self.home, MEMORY.load(json.loads(stored)))
        self.tell(events.Start())

    def view(self, name="It"):
        return self.snapshot().appliances[name]

    def snapshot(self):
        return snapshot(self.home, self.state, self.now, self._readings())

    def problems(self):
        return [problem.key for problem in self.snapshot().problems]

    def endings(self, name="It"):
        return [(event.state, event.detail) for event in self.end_events(name)]

    def end_events(self, name="It"):
        ends = ("done", "skipped", "failed")
        return [e for e in self.events if e.appliance_id == name and e.state in ends]

    @property
    def planned(self):
        return self.state.standing.latest

    def _is_skipped(self, slot):
        return self.price is None or (self.planned and slot.timestamp() // 900 % self.every)

    def _grid_w(self):
        return self.base_w + self.spike_w + sum(device.power_w for device in self.devices.values())

    def _readings(self):
        return Readings(
            appliances={key: device.read() for key, device in self.devices.items()},
            batteries={each.id: BatteryReading(level_kwh=7) for each in self.home.batteries},
            meters=MeterReading(grid_w=self._grid_w() if self.home.has_grid_power else None),
        )

    def _outlook(self):
        if self.price is None:
            return None
        start = slot_start(self.now)
        times = [start + slot * SLOT for slot in range(self.slots)]
        prices = tuple(self.price(when) for when in times)
        return Outlook(
            PriceOutlook(
                start=start,
                import_price=prices,
                export_price=(0.0,) * self.slots,
                known_slots=self.slots,
            ),
            HouseholdOutlook(
                start=start,
                base_load_w=(self.base_w,) * self.slots,
                pv_w=tuple(self.pv_w(when) for when in times),
            ),
        )
