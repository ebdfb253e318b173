"""The devices. Each tells its power from its state, and `advance` lets time pass at that power."""

from dataclasses import dataclass
from typing import ClassVar

from . import core

# The phases of a programme, as minutes and watts.
Phases = tuple[tuple[float, float], ...]


@dataclass
class OnPlug:
    plug: bool = False

    def switch(self, on: bool) -> None:
        self.plug = on


@dataclass
class Machine(OnPlug):
    """Runs a programme behind a plug."""

    PHASES: ClassVar[Phases]
    STANDBY_W: ClassVar[float] = 1.0

    # How far the programme has come; None when none is under way.
    minutes: float | None = None

    @property
    def power_w(self) -> float:
        if not self.plug:
            return 0.0
        if self.minutes is not None:
            end = 0.0
            for length, watts in self.PHASES:
                end += length
                if self.minutes < end:
                    return watts
        return self.STANDBY_W

    @property
    def status(self) -> str:
        if self.minutes is None:
            return "idle"
        return "running" if self.plug else "interrupted"

    def advance(self, hours: float) -> None:
        if self.plug and self.minutes is not None:
            self.minutes += hours * 60
            if self.minutes >= sum(length for length, _ in self.PHASES):
                self.minutes = None


class Washer(Machine):
    """Always loaded, with its dial on start: it begins a wash whenever it gets power."""

    PHASES = ((15, 300), (30, 2000), (30, 250), (15, 500))

    def switch(self, on: bool) -> None:
        if on and not self.plug and self.minutes is None:
            self.minutes = 0.0
        self.plug = on


@dataclass
class Dishwasher(Machine):
    """Started by a person. After a power cut it goes on where it was."""

    PHASES = ((5, 90), (20, 1900), (45, 110), (15, 1900), (20, 40))

    plug: bool = True

    def press_start(self) -> None:
        if self.plug and self.minutes is None:
            self.minutes = 0.0


@dataclass
class Computer(OnPlug):
    POWER_W: ClassVar[float] = 350

    @property
    def power_w(self) -> float:
        return self.POWER_W if self.plug else 0.0


@dataclass
class Boiler(OnPlug):
    """A 200 litre tank whose own thermostat cuts out when the water is hot."""

    POWER_W: ClassVar[float] = 2000
    KWH_PER_DEGREE: ClassVar[float] = 0.2326
    CUT_OUT_C: ClassVar[float] = 70
    CUT_IN_C: ClassVar[float] = 65
    ROOM_C: ClassVar[float] = 18
    LOSS_W_PER_DEGREE: ClassVar[float] = 1.3
    # Heat taken by showers and taps, by the hour of the day.
    DRAWN_W: ClassVar[dict[int, float]] = {7: 1700, 12: 300, 19: 600, 21: 1500}

    plug: bool = True
    temperature_c: float = 58.0
    satisfied: bool = False

    @property
    def power_w(self) -> float:
        return self.POWER_W if self.plug and not self.satisfied else 0.0

    def advance(self, hours: float, hour_of_day: int) -> None:
        lost_w = self.LOSS_W_PER_DEGREE * (self.temperature_c - self.ROOM_C)
        net_w = self.power_w - lost_w - self.DRAWN_W.get(hour_of_day, 0)
        warmer_c = net_w * hours / 1000 / self.KWH_PER_DEGREE
        self.temperature_c = max(self.ROOM_C, self.temperature_c + warmer_c)
        limit_c = self.CUT_IN_C if self.satisfied else self.CUT_OUT_C
        self.satisfied = self.temperature_c >= limit_c


@dataclass
class Car:
    """On a one-phase charger with current control."""

    CAPACITY_KWH: ClassVar[float] = 50
    VOLTS: ClassVar[float] = 230
    MIN_A: ClassVar[float] = 6
    MAX_A: ClassVar[float] = 16
    EFFICIENCY: ClassVar[float] = 0.9
    TRIP_PERCENT: ClassVar[float] = 25

    connected: bool = False
    charger_on: bool = True
    current_a: float = 16
    percent: float = 75.0

    @property
    def power_w(self) -> float:
        charging = self.connected and self.charger_on and self.percent < 100
        return self.current_a * self.VOLTS if charging else 0.0

    def connect(self, connected: bool) -> None:
        """It comes back from a trip each time that it is plugged in."""
        if connected and not self.connected:
            self.percent = max(10.0, self.percent - self.TRIP_PERCENT)
        self.connected = connected

    def switch(self, on: bool) -> None:
        self.charger_on = on

    def advance(self, hours: float) -> None:
        stored_kwh = self.power_w * hours / 1000 * self.EFFICIENCY
        self.percent = min(100.0, self.percent + 100 * stored_kwh / self.CAPACITY_KWH)


@dataclass
class Inverter:
    """A home battery. Power is on the AC side, and + is charge."""

    MODES: ClassVar[tuple[str, ...]] = ("auto", "charge", "discharge", "hold", "no_charge")
    CAPACITY_KWH: ClassVar[float] = 10
    MAX_W: ClassVar[float] = 4000

    mode: str = "auto"
    setpoint_w: float = 0.0
    level_kwh: float = 5.0

    def simulated(self) -> core.house.SimulatedHouse:
        """A house with this battery, as it stands now."""
        battery = core.scenario.Battery(
            name="inverter",
            capacity_kwh=self.CAPACITY_KWH,
            initial_kwh=self.level_kwh,
            min_kwh=1,
            charge_w=self.MAX_W,
            discharge_w=self.MAX_W,
            charge_efficiency=0.95,
            discharge_efficiency=0.95,
        )
        house = core.house.SimulatedHouse([battery])
        house.orders = [core.battery.Setpoint(core.scenario.Mode(self.mode), self.setpoint_w)]
        return house
