"""Rooms and tanks under the home's controller, with dials that are slow and stubborn."""

from dataclasses import replace
from datetime import UTC, datetime, timedelta

from custom_components.spotplan.core.devices.api import CommandFailed, MeterReading
from custom_components.spotplan.core.devices.heat.dial import Dial, SetDial, Steering
from custom_components.spotplan.core.devices.heat.messages import (
    Fit,
    HeatPast,
    HeatReading,
    ReadPast,
)
from custom_components.spotplan.core.devices.heat.settings import HeatedRoom, Tank
from custom_components.spotplan.core.forecast.outlook import (
    OUTLOOK_SLOTS,
    HouseholdOutlook,
    Outlook,
    PriceOutlook,
)
from custom_components.spotplan.core.heat.room import Emitter, RoomSpec
from custom_components.spotplan.core.heat.tank import TankSpec
from custom_components.spotplan.core.home import events
from custom_components.spotplan.core.home.controller import decide
from custom_components.spotplan.core.home.snapshot import snapshot
from custom_components.spotplan.core.home.state import Home, MemoryCodec, Readings, initial_state
from custom_components.spotplan.core.planner import solve
from custom_components.spotplan.core.simulation.building import (
    RESISTIVE_HOUSE,
    SimulatedBuilding,
    Surroundings,
)
from custom_components.spotplan.core.simulation.tank import (
    SimulatedTank,
    TankBuild,
    tank_thermostat,
)
from custom_components.spotplan.core.simulation.thermostat import SimulatedThermostat
from custom_components.spotplan.core.slots import SLOT, slot_start

MEMORY = MemoryCodec()
DEAR_HOURS = (7, 8, 17, 18)


def price(when):
    return 0.9 if when.hour in DEAR_HOURS else 0.1 if when.hour < 7 else 0.2


def room(way="target", *, name="room", emitter=Emitter.RESISTIVE, **steering):
    spec = RoomSpec(emitter=emitter, power_w=6500)
    return HeatedRoom(
        id=name, name=name, spec=spec, meter=name, steering=Steering(way=way, **steering)
    )


def tank(way="target", **spec):
    spec = TankSpec(litres=200, power_w=3000, **spec)
    return Tank(id="tank", name="tank", spec=spec, meter="tank", steering=Steering(way=way))


class Wire:
    """A dial, and the house or tank behind it. `wrong` overrides fields of its reading."""

    def __init__(self, settings, outdoor_c=0.0):
        self.settings, self.way = settings, settings.steering.way
        if isinstance(settings, HeatedRoom):
            self.thermostat = SimulatedThermostat(setpoint_c=21)
            self.body = SimulatedBuilding(RESISTIVE_HOUSE, self.thermostat, outdoor_c)
        else:
            self.thermostat = tank_thermostat(60)
            self.body = SimulatedTank(TankBuild(), self.thermostat)
        self.value = {"offset": 0, "switch": 1, "sg_ready": 2}.get(
            self.way, self.thermostat.setpoint_c
        )
        # None, "drop", "refuse" or "offline".
        self.fault = None
        self.writes, self.wrong, self.answers = [], {}, {}

    def set(self, value):
        self.value = value
        if self.way == "target":
            self.thermostat.set(value)
        elif self.way == "switch":
            self.thermostat.on = bool(value)
        elif isinstance(self.settings, Tank):
            self.thermostat.on, self.thermostat.setpoint_c = value > 1, 60 if value > 2 else 45
        else:
            self.body.shift_k = value if self.way == "offset" else (-30, 0, 2, 5)[int(value) - 1]

    def read(self):
        step = self.thermostat.step_c if self.way == "target" else 1
        dial = (
            Dial(available=False) if self.fault == "offline" else Dial(value=self.value, step=step)
        )
        reading = HeatReading(
            dial=dial,
            temperature_c=self.body.shown_c,
            target_c=self.thermostat.setpoint_c,
            mode="cool" if self.thermostat.cooling else "heat",
            power_w=self.body.power_w,
        )
        return replace(reading, **self.answers | self.wrong)


class Rig:
    """Plans only every `plan_hours`, and when something changes, to keep the tests quick."""

    def __init__(
        self,
        *devices,
        at="06:00",
        control=True,
        outdoor_c=0.0,
        plan_hours=3,
        price=price,
        knows_outdoors=True,
        **home,
    ):
        self.knows_outdoors = knows_outdoors
        self.home = Home(zone=UTC, others={"heat": devices}, **home)
        self.wires = {each.id: Wire(each, outdoor_c) for each in devices}
        self.wire = self.wires[devices[0].id]
        self.now = datetime.fromisoformat(f"2026-01-12T{at}Z")
        self.outdoor_c, self.other_w, self.pv_w, self.price = outdoor_c, 300.0, 0.0, price
        self.bill, self._plan_hours, self._planned_at = 0.0, plan_hours, None
        self.state = initial_state(self.home)
        self.tell(events.Start())
        self.tell(events.SetControl(control))

    @property
    def readings(self):
        load_w = self.other_w + sum(each.body.power_w for each in self.wires.values())
        meters = MeterReading(
            grid_w=load_w - self.pv_w,
            load_w=load_w,
            pv_w=self.pv_w,
            outdoor_c=self.outdoor_c if self.knows_outdoors else None,
        )
        found = {key: each.read() for key, each in self.wires.items()}
        return Readings(meters=meters, others={"heat": found})

    @property
    def shown(self):
        return snapshot(self.home, self.state, self.now, self.readings)

    @property
    def view(self):
        return self.shown.others["heat"][self.wire.settings.id]

    @property
    def problems(self):
        return {each.key for each in self.shown.problems}

    @property
    def own_state(self):
        return self.state.memory.others["heat"][self.wire.settings.id]

    @property
    def scenario(self):
        return self.state.standing.latest.scenario

    def change_state(self, **changes):
        states = self.state.memory.others["heat"] | {
            self.wire.settings.id: replace(self.own_state, **changes)
        }
        self.state = replace(self.state, memory=replace(self.state.memory, others={"heat": states}))

    def tell(self, event):
        decision = decide(self.home, self.state, event, self.now, self.readings)
        self.state = decision.state
        for device_id, command in decision.commands:
            self._carry_out(self.wires[device_id], command)
        if decision.scenario:
            self._planned_at = self.now
            self.tell(events.Solved(solve(decision.scenario, cp_sat=None)))
        elif decision.wants_outlook and self._is_plan_due() and not isinstance(event, events.Stop):
            self.tell(events.Forecasted(self._outlook()))

    def ask(self, request):
        self.tell(events.Ask(self.wire.settings.id, request))

    def plan(self):
        self._planned_at = None
        self.tell(events.Replan())

    def go_away(self, away):
        self._planned_at = None
        self.tell(events.Arrange(away))

    def restart(self):
        """As after a crash: only what was stored is left."""
        self.state = initial_state(self.home, MEMORY.load(MEMORY.dump(self.state.memory)))
        self._planned_at = None
        self.tell(events.Start())

    def live(self, each_step=None, *, every=5, **span):
        end = self.now + timedelta(**span)
        while self.now < end:
            for wire in self.wires.values():
                around = [Surroundings(outdoor_c=self.outdoor_c)] * isinstance(
                    wire.settings, HeatedRoom
                )
                mean_w = wire.body.advance(*around, every / 60)
                self.bill += mean_w * every / 60_000 * self.price(self.now)
            self.now += timedelta(minutes=every)
            self.tell(events.Tick())
            if each_step:
                each_step()

    def live_until(self, clock, each_step=None):
        until = datetime.fromisoformat(f"{self.now:%F}T{clock}Z")
        self.live(each_step, seconds=(until - self.now).total_seconds() % 86_400)

    def _is_plan_due(self):
        last = self._planned_at
        urgent = last is None or self.state.planning.from_now
        return urgent or self.now - last >= timedelta(hours=self._plan_hours)

    def _carry_out(self, wire, command):
        match command:
            case ReadPast():
                wire.answers.setdefault("past", HeatPast())
            case Fit():
                wire.answers["fit"] = command.run()
            case SetDial(value=value):
                wire.writes.append((self.now, value))
                if wire.fault == "refuse":
                    self.tell(events.Undelivered(wire.settings.id, CommandFailed("no")))
                elif not wire.fault:
                    wire.set(value)

    def _outlook(self):
        start = slot_start(self.now)
        prices = tuple(self.price(start + slot * SLOT) for slot in range(OUTLOOK_SLOTS))

        def steady(value):
            return (value,) * OUTLOOK_SLOTS

        return Outlook(
            PriceOutlook(
                start=start, import_price=prices, export_price=steady(0.02), known_slots=len(prices)
            ),
            HouseholdOutlook(
                start=start,
                base_load_w=steady(300.0),
                pv_w=steady(0.0),
                outdoor_c=steady(self.outdoor_c),
            ),
        )
