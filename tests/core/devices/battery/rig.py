"""Simulated batteries in a simulated house, under plans that are written out by hand."""

import math
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime, timedelta

from custom_components.spotplan.core.codec import Codec
from custom_components.spotplan.core.devices import battery as batteries
from custom_components.spotplan.core.devices.active_plan import ActivePlan, Planned
from custom_components.spotplan.core.devices.api import (
    CommandFailed,
    Context,
    MeterReading,
    Started,
)
from custom_components.spotplan.core.devices.battery import (
    BatteryCommand,
    BatteryReading,
    BatteryState,
    Driver,
    HomeBattery,
)
from custom_components.spotplan.core.plan import BatteryPlan, Plan, Reason
from custom_components.spotplan.core.scenario import Grid, Mode, Scenario

START = datetime(2026, 1, 12, tzinfo=UTC)
AUTO, CHARGE, DISCHARGE, HOLD, NO_CHARGE = Mode
REAL = object()
_CODEC = Codec(BatteryState)


def battery(name="Battery", *, driver=None, **fields):
    """Lossless, 10 kWh and 5 kW. `driver` has the fields of its Driver."""
    fields = {"capacity_kwh": 10, "charge_w": 5000, "discharge_w": 5000} | fields
    return HomeBattery(id=name, name=name, driver=Driver(**driver or {}), **fields)


@dataclass
class Cell:
    """An inverter with its battery, and the ways in which one goes wrong."""

    settings: HomeBattery
    kwh: float = 5.0
    command: BatteryCommand = field(default_factory=lambda: BatteryCommand(None))
    power_w: float = 0.0
    owned: bool = False
    # What the level sensor says instead of the truth, and the step that it reports in.
    shown_kwh: object = REAL
    step_kwh: float = 0.0
    metered: bool = True
    reachable: bool = True
    drops: int = 0
    refuses: bool = False
    reversed: bool = False
    # The inverter's own minimum, where that is not the reserve.
    floor_kwh: float | None = None
    # A forced mode at no power is self-consumption.
    zero_is_auto: bool = False
    # Where its BMS stops the charge, and the most power that it allows either way.
    full_kwh: float = math.inf
    bms_w: float = math.inf
    # What the power sensor says instead of the truth.
    shown_w: object = REAL

    def take(self, command):
        self.owned = command.mode is not None
        if self.drops:
            self.drops -= 1
        else:
            self.command = command

    def aim(self, surplus_w):
        mode, limits = self.command.mode, self.settings
        if self.zero_is_auto and not self.command.power_w:
            mode = AUTO
        forced_w = -self.command.power_w if self.reversed else self.command.power_w
        wanted_w = {
            CHARGE: forced_w,
            DISCHARGE: -forced_w,
            HOLD: max(0, surplus_w),
            NO_CHARGE: min(0, surplus_w),
        }.get(mode, surplus_w)
        most_w = limits.charge_w if self.kwh < min(limits.capacity_kwh, self.full_kwh) else 0
        floor_kwh = limits.min_kwh if self.floor_kwh is None else self.floor_kwh
        least_w = -limits.discharge_w if self.kwh > floor_kwh else 0
        self.power_w = min(most_w, self.bms_w, max(least_w, -self.bms_w, wanted_w))

    def flow(self, time):
        kwh = self.kwh + self.settings.stored_kwh(self.power_w, time)
        self.kwh = min(self.settings.capacity_kwh, max(0.0, kwh))

    def read(self):
        kwh = self.kwh // self.step_kwh * self.step_kwh if self.step_kwh else self.kwh
        power_w = self.power_w if self.shown_w is REAL else self.shown_w
        return BatteryReading(
            level_kwh=kwh if self.shown_kwh is REAL else self.shown_kwh,
            power_w=power_w if self.metered else None,
            reachable=self.reachable,
            owned=self.owned,
        )


def planned(start, cells, slots, *, grid=None, grid_w=0.0):
    """`slots` has for each battery, per slot, a mode or (mode, power, level at which to stop)."""
    count = len(slots[0])
    plans = []
    for cell, rows in zip(cells, slots, strict=False):
        rows = [row if isinstance(row, tuple) else (row, 0.0, None) for row in rows]
        modes, powers, stops = zip(*rows, strict=True)
        plans.append(
            BatteryPlan(
                name=cell.settings.name,
                power_w=tuple(-w if mode is DISCHARGE else w for mode, w, _ in rows),
                energy_kwh=tuple(cell.kwh if stop is None else stop for stop in stops),
                worth_per_kwh=(0.0,) * count,
                mode=modes,
                command_w=powers,
                stop_kwh=stops,
                reason=(Reason(key="test", text="", values={}),) * count,
            )
        )
    zeros = (0.0,) * count
    scenario = Scenario(
        start=start,
        import_price=(0.3,) * count,
        export_price=zeros,
        base_load_w=zeros,
        pv_w=zeros,
        grid=grid or Grid(),
        batteries=tuple(cell.settings.scenario(cell.kwh) for cell in cells),
    )
    plan = Plan(
        status="optimal",
        engine="highs",
        solve_seconds=0,
        cost=0,
        baseline_cost=0,
        grid_w=(grid_w,) * count,
        pv_curtailed_w=zeros,
        batteries=tuple(plans),
    )
    return Planned(scenario, plan)


class Rig:
    def __init__(self, *settings, kwh=5.0, load_w=500.0, zone=UTC, **faults):
        self.cells = [Cell(each, kwh, **faults) for each in settings or [battery()]]
        self.cell = self.cells[0]
        self.now, self.zone = START, zone
        self.load_w, self.pv_w = load_w, 0.0
        self.has_meters = True
        self.standing = ActivePlan()
        self.in_control = {cell.settings.id for cell in self.cells}
        self.caps_w, self.car_off_plan = {}, False
        self.states = {cell.settings.id: BatteryState() for cell in self.cells}
        self.log = []
        self.replans = 0
        self.wake_at = None
        self.step(Started())

    @property
    def state(self):
        return self.states[self.cell.settings.id]

    @property
    def grid_w(self):
        return self.load_w - self.pv_w + sum(cell.power_w for cell in self.cells)

    @property
    def modes(self):
        """Of the commands so far."""
        return [command.mode for _, command in self.log]

    @property
    def problems(self):
        return [each.key for each in batteries.problems(self.cell.settings, self.state)]

    @property
    def context(self):
        meters = MeterReading(grid_w=self.grid_w, load_w=self.load_w, pv_w=self.pv_w)
        return Context(
            now=self.now,
            zone=self.zone,
            standing=self.standing,
            meters=meters if self.has_meters else MeterReading(),
            control=True,
            in_control=frozenset(self.in_control),
            caps_w=self.caps_w,
            car_off_plan=self.car_off_plan,
        )

    def plan(self, *slots, **more):
        start = self.now.replace(minute=self.now.minute // 15 * 15, second=0, microsecond=0)
        self.standing = ActivePlan(planned(start, self.cells, slots, **more))
        self.step()
        return self

    def scenario(self, start=None, **context):
        found = batteries.scenario_batteries(
            *self._arguments(), replace(self.context, **context), start or self.now
        )
        return found[0] if found else None

    def step(self, request=None, *, only=None):
        self._aim()
        requests = dict.fromkeys([only] if only else self.states, request) if request else {}
        outcome = batteries.step(*self._arguments(), self.context, requests)
        self.states, self.wake_at = outcome.state, outcome.wake_at
        self.replans += outcome.replan
        for key, command in outcome.commands:
            cell = next(each for each in self.cells if each.settings.id == key)
            self.log.append((self.now, command))
            if cell.refuses or not cell.reachable:
                self.step(CommandFailed("no answer"))
            else:
                cell.take(command)
        self._aim()

    def run(self, minutes, *, every=30, each=None):
        """Steps every so many seconds, at boundaries, and when it is asked to."""
        end = self.now + timedelta(minutes=minutes)
        while self.now < end:
            boundary = START + ((self.now - START) // timedelta(minutes=15) + 1) * timedelta(
                minutes=15
            )
            then = min(end, boundary, self.now + timedelta(seconds=every), self.wake_at or end)
            for cell in self.cells:
                cell.flow(then - self.now)
            self.now = then
            if each:
                each()
            self.step()
        return self

    def crash(self):
        """Only what is stored comes back, and plans are not."""
        self.states = {key: _CODEC.load(_CODEC.dump(each)) for key, each in self.states.items()}
        self.standing = ActivePlan()
        self.step(Started())

    def _arguments(self):
        readings = {cell.settings.id: cell.read() for cell in self.cells}
        return [cell.settings for cell in self.cells], self.states, readings

    def _aim(self):
        # Each inverter sees the others as part of the house.
        for cell in (*self.cells, *self.cells):
            cell.aim(cell.power_w - self.grid_w)
