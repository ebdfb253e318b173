"""A seeded monkey lives in a home, and every step of the controller is put in a plain form."""

import json
from collections import deque
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from random import Random

from spotplan.codec import Codec
from spotplan.forecast.outlook import HouseholdOutlook, Outlook, PriceOutlook
from spotplan.home import appliances, batteries, events
from spotplan.home.controller import decide
from spotplan.home.moment import CommandFailed, MeterReading, RefusedError
from spotplan.home.snapshot import snapshot
from spotplan.home.state import Memory, Readings, initial_state
from spotplan.scenario import Mode
from spotplan.slots import SLOT, slot_start

from tests.goldens.devices import Load, Store
from tests.goldens.forms import Forms, digest, plan_from_json
from tests.goldens.homes import STORIES, ZONE

MEMORY = Codec(Memory)
PARTS = ("input", "commands", "events", "scenario", "planning", "wake", "memory", "snapshot")
PRICES = (12, 10, 8, 7, 9, 15, 26, 38, 34, 25, 20, 17, 14, 13, 16, 21, 30, 44, 47, 37, 28, 22, 18)
SHOWN = (
    *("now", "status", "control", "devices_off", "import_price", "export_price"),
    *("price_is_estimate", "appliances", "batteries", "forced", "savings", "past"),
    *("problems", "guard"),
)


@dataclass(frozen=True)
class Step:
    now: datetime
    event: str
    parts: dict

    @property
    def digests(self):
        return [digest(self.parts.get(part), 2) for part in PARTS]


def minutes(count):
    return timedelta(minutes=count)


class Trace:
    """`planner` answers each scenario with a plan."""

    def __init__(self, name, forms, planner):
        self.story, self.forms, self.planner = STORIES[name], forms, planner
        self.home, self.now, self.random = self.story.home, self.story.start, Random(name)
        self.loads = {each.id: Load(each) for each in self.home.appliances}
        self.stores = {each.id: Store(each) for each in self.home.batteries}
        self.devices = self.loads | self.stores
        self.state = initial_state(self.home)
        self.queue = deque([events.Start(), events.SetControl(True)])
        # Pairs of a time and something to call then.
        self.later = []
        self.wake_at = self.solved_at = self.spike_until = self.blind_until = self.now
        self.spike_w, self.cloud, self.export_limit_w = 0, 1.0, None
        self.import_kwh = self.export_kwh = 100.0

    def __iter__(self):
        end = self.now + timedelta(hours=self.story.hours)
        self._after(60, self._monkey)
        while self.now < end:
            for _ in range(200):
                if not self.queue:
                    break
                yield self._tell(self.queue.popleft())
            assert not self.queue, "the controller does not come to rest"
            changes = (each.seconds_to_change for each in self.devices.values())
            soonest = self.now + timedelta(seconds=min(changes))
            self._pass(min(self.wake_at, soonest, *(when for when, _ in self.later)))
            due = [call for when, call in self.later if when <= self.now]
            self.later = [each for each in self.later if each[0] > self.now]
            for call in due:
                call()
            if not self.queue:
                self.queue.append(events.Tick())
        yield self._tell(events.Stop(frozenset([*self.devices, "curtailment"])))

    def _after(self, seconds, call):
        self.later.append((self.now + timedelta(seconds=seconds), call))

    def _pass(self, until):
        seconds, grid_w = max((until - self.now).total_seconds(), 1), self._flows()[0]
        self.import_kwh += max(grid_w, 0) * seconds / 3.6e6
        self.export_kwh += max(-grid_w, 0) * seconds / 3.6e6
        for device in self.devices.values():
            device.run(seconds)
        self.now += timedelta(seconds=seconds)
        for device in self.devices.values():
            if device.fault and device.mended_at <= self.now:
                device.fault = None

    def _tell(self, event):
        request = getattr(event, "request", None)
        label = type(event).__name__ + (f" {event.device_id} {request}" if request else "")
        readings, of = self._readings(), self.forms.of
        parts = {"input": [self.now.isoformat(), of(readings, "readings")]}
        try:
            decision = decide(self.home, self.state, event, self.now, readings)
        except RefusedError as error:
            parts["events"] = ["refused", error.key, error.placeholders]
            return Step(self.now, label, parts)
        self.state, self.wake_at = decision.state, decision.wake_at
        commands = {
            "appliances": decision.appliance_commands,
            "batteries": decision.battery_commands,
            "export": decision.export_commands,
        }
        parts |= {
            "commands": {kind: of(sent, f"commands.{kind}") for kind, sent in commands.items()},
            "events": of(decision.events, "events"),
            "scenario": of(decision.scenario, "scenario"),
            "planning": {"wants_outlook": decision.wants_outlook, "changed": decision.plan_changed},
            "wake": of(decision.wake_at, "wake"),
            "memory": self._stored(),
            "snapshot": self._shown(readings),
        }
        for key, command in decision.commands:
            self._deliver(key, command)
        step = Step(self.now, label, parts)
        if isinstance(event, events.Stop):
            self._restart()
            return step
        if self._readings() != readings:
            self.queue.append(events.Tick())
        if decision.scenario:
            self._solve(decision.scenario)
        elif decision.wants_outlook and not self.queue:
            self.queue.append(events.Forecasted(self._outlook()))
        return step

    def _stored(self):
        if self.forms.learning:
            # Only the objects tell the stored fields from the keys of mappings.
            self.forms.of(self.state.memory, "memory", "objects")
        stored = MEMORY.dump(self.state.memory)
        return self.forms.of(stored | {"devices_off": sorted(stored["devices_off"])}, "memory")

    def _shown(self, readings):
        shown = snapshot(self.home, self.state, self.now, readings)
        plans = (shown.standing.latest, shown.standing.previous)
        values = {name: getattr(shown, name) for name in SHOWN}
        values["standing"] = [each and (each.scenario.start, each.plan.cost) for each in plans]
        return {name: self.forms.of(value, f"snapshot.{name}") for name, value in values.items()}

    def _deliver(self, key, command):
        device = self.devices.get(key)
        if device is None and self.random.random() > 0.15:
            self.export_limit_w = command.limit_w
        elif device is None or device.fault in ("failing", "gone"):
            self.queue.append(events.Undelivered(key, CommandFailed("no answer")))
        elif device.fault == "slow":
            self._after(self.random.choice([5, 40, 150]), lambda: device.obey(command))
        elif device.fault != "deaf":
            device.obey(command)

    def _solve(self, scenario):
        self.solved_at = self.now
        if self.random.random() < 0.12:
            answer = events.SolveFailed("no luck")
        else:
            answer = events.Solved(self.planner(scenario))
        if seconds := self.random.choice([0, 0, 0, 0, 0, 3, 8, 45]):
            self._after(seconds, lambda: self.queue.append(answer))
        else:
            self.queue.append(answer)

    def _restart(self):
        stored = json.dumps(MEMORY.dump(self.state.memory))
        self.queue.clear()
        self.later.clear()
        self._pass(self.now + timedelta(seconds=self.random.choice([5, 5, 200, 1500, 5000])))
        self.state = initial_state(self.home, MEMORY.load(json.loads(stored)))
        self.queue.append(events.Start())
        self._after(300, self._monkey)

    def _sun_w(self, when):
        local = when.astimezone(ZONE)
        return round(
            self.story.sun_w * max(0, 1 - ((local.hour + local.minute / 60 - 13) / 6) ** 2)
        )

    def _base_w(self, when):
        return 900 if 17 <= when.astimezone(ZONE).hour < 21 else 300

    def _spot(self, when):
        local = when.astimezone(ZONE)
        cents = PRICES[local.hour % len(PRICES)] + (local.minute // 15 * 3 + local.day) % 5
        return round(cents / 100 - self._sun_w(when) / 22_000, 3)

    def _outlook(self):
        """Most regular solves are left out, by having no prices to give."""
        planned = self.state.standing.at(self.now)
        regular = (self.now + timedelta(seconds=30)).timestamp() % 900 == 0
        rested = self.now - self.solved_at > minutes(90)
        if planned and not rested and self.random.random() < (1 if regular else 0.35):
            return None
        start = slot_start(self.now)
        times = [start + slot * SLOT for slot in range(self.story.slots)]
        base_w, pv_w = tuple(map(self._base_w, times)), tuple(map(self._sun_w, times))
        samples = tuple(
            tuple(load * more - sun * less for load, sun in zip(base_w, pv_w, strict=True))
            for more, less in ((1, 1), (2, 0.5), (0.5, 1))
        )
        return Outlook(
            PriceOutlook(
                start=start,
                import_price=tuple(round(self._spot(when) + 0.06, 3) for when in times),
                export_price=tuple(map(self._spot, times)),
                known_slots=len(times) * 3 // 4,
            ),
            HouseholdOutlook(
                start=start,
                base_load_w=base_w,
                pv_w=pv_w,
                net_load_samples_w=samples,
                daily_peaks_w={self.story.start.date() - timedelta(2): 4800.0},
            ),
        )

    def _flows(self):
        load_w = self._base_w(self.now) + self.spike_w * (self.now < self.spike_until)
        load_w += sum(each.power_w for each in self.loads.values())
        pv_w = self._sun_w(self.now) * self.cloud
        grid_w = load_w - pv_w
        for store in self.stores.values():
            grid_w += store.balance(grid_w)
        cut_w = 0 if self.export_limit_w is None else max(0, -grid_w - self.export_limit_w)
        cut_w = min(cut_w, pv_w)
        return grid_w + cut_w, load_w, pv_w - cut_w

    def _readings(self):
        grid_w, load_w, pv_w = self._flows()
        meters = {}
        if self.home.has_grid_power and self.now >= self.blind_until:
            meters = {"grid_w": round(grid_w), "pv_w": round(pv_w)}
            if self.home.has_house_meter:
                meters["load_w"] = round(load_w)
            if self.home.capacity:
                meters["import_kwh"] = round(self.import_kwh, 3)
                meters["export_kwh"] = round(self.export_kwh, 3)
        return Readings(
            appliances={key: each.read() for key, each in self.loads.items()},
            batteries={key: each.read() for key, each in self.stores.items()},
            meters=MeterReading(**meters),
        )

    def _monkey(self):
        random = self.random
        self._after(1 + int(random.random() * self.story.calm_minutes * 120), self._monkey)
        key = random.choice(list(self.devices))
        device, chance = self.devices[key], random.random()
        if chance < 0.27:
            device.use(random)
        elif chance < 0.55:
            self.queue.append(self._ask_load(key) if key in self.loads else self._ask_store(key))
        elif chance < 0.64:
            device.meddle(random)
        elif chance < 0.76:
            device.fault = random.choice(["slow", "deaf", "failing", "blind", "gone"])
            device.mended_at = self.now + minutes(random.choice([2, 20, 60, 150]))
        elif chance < 0.88:
            self.spike_w, self.cloud = random.choice([2500, 6000, 9000]), random.choice([0.3, 1, 1])
            seconds = random.choice([1, 90, 400, 1200])
            self.spike_until = self.now + timedelta(seconds=seconds)
            self._after(seconds, lambda: None)
        else:
            self._upset_home(key)

    def _upset_home(self, key):
        random = self.random
        match random.choice(["control", "control", "replan", "blind", "stop", "retire", "crash"]):
            case "control":
                which = random.choice([None, key])
                self.queue.append(events.SetControl(False, which))
                back = events.SetControl(True, which)
                self._after(random.choice([60, 900, 2400]), lambda: self.queue.append(back))
            case "replan":
                self.queue.append(events.Replan())
            case "blind":
                self.blind_until = self.now + minutes(random.choice([1, 25]))
            case "crash":
                self._restart()
            case how:
                self.queue.append(events.Stop(frozenset([key] if how == "retire" else [])))
        if not self.state.memory.control:
            self.queue.append(events.SetControl(True))

    def _ask_load(self, key):
        pick = self.random.choice
        details = appliances.Schedule(
            earliest=pick([None, self.now + minutes(50)]),
            latest_end=self.now + minutes(pick([-5, 40, 200, 200, 500, 3000])),
            programme=pick([None, "eco"]),
            minutes=pick([None, None, 35]),
            energy_kwh=pick([None, None, 2.5]),
        )
        requests = [
            *(appliances.Schedule(), details, details, appliances.RunNow(), appliances.RunNow()),
            *(appliances.Skip(), appliances.Cancel()),
            appliances.SetReadyBy(time(pick([6, 12, 18, 23]), 30)),
            appliances.ResetProfile(pick([None, "eco"])),
            appliances.SetProfile((1500.0, 200.0, 900.0), pick([None, "quick"])),
        ]
        return events.AskAppliance(key, pick(requests))

    def _ask_store(self, key):
        pick = self.random.choice
        override = batteries.SetOverride(
            pick([Mode.AUTO, Mode.CHARGE, Mode.DISCHARGE, Mode.HOLD, Mode.NO_CHARGE]),
            pick([None, 50.0, 1500.0]),
            pick([None, minutes(20), minutes(70)]),
        )
        requests = [override, override, batteries.ClearOverride(), batteries.StartTest()]
        return events.AskBattery(key, pick(requests))


def replay(name, recorded):
    plans = map(plan_from_json, recorded["plans"])
    return Trace(name, Forms(recorded["names"]), lambda scenario: next(plans))
