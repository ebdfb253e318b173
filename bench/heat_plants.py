"""The houses and tanks of `scripts/bench heat`, each with the books that are kept on it."""

from __future__ import annotations

from abc import ABC, abstractmethod
from datetime import timedelta
from statistics import fmean

from custom_components.spotplan.core.heat.hours import HOUR, RecordedHour
from custom_components.spotplan.core.simulation.building import Construction, SimulatedBuilding
from custom_components.spotplan.core.simulation.hot_water import draws_of
from custom_components.spotplan.core.simulation.tank import (
    COLD_C,
    SimulatedTank,
    TankBuild,
    tank_thermostat,
)
from custom_components.spotplan.core.simulation.thermostat import SimulatedThermostat

from .heat_winter import Winter

TICK = timedelta(minutes=5)
TICK_HOURS = TICK / HOUR
TICKS_PER_HOUR = HOUR // TICK


class Plant(ABC):
    """It has lived through the weeks before the winter's start under its own thermostat."""

    def __init__(self, winter: Winter, thermostat: SimulatedThermostat) -> None:
        self.winter, self.thermostat = winter, thermostat
        self.now = winter.first
        self.power_w = self.paid = 0.0
        self.writes = 0
        # For each tick: what its sensor showed at the end, and its mean power.
        self.temperatures_c: list[float] = []
        self.powers_w: list[float] = []
        self.recorded: list[RecordedHour] = []
        while self.now < winter.start:
            start = self.now
            for _ in range(TICKS_PER_HOUR):
                self.tick()
            hour = RecordedHour(
                start=start,
                temperature_c=fmean(self.temperatures_c),
                power_w=fmean(self.powers_w),
                outdoor_c=winter.around(start + HOUR / 2).outdoor_c,
            )
            self.recorded.append(hour)
            self.temperatures_c, self.powers_w = [], []
        self._at_start = self._stored_and_made_kwh()

    @property
    @abstractmethod
    def shown_c(self) -> float: ...

    @abstractmethod
    def _advance(self) -> float: ...

    @abstractmethod
    def _stored_and_made_kwh(self) -> tuple[float, float]: ...

    def tick(self) -> None:
        self.power_w = self._advance()
        if self.now >= self.winter.start:
            self.paid += self.power_w / 1000 * TICK_HOURS * self.winter.price(self.now)
        self.now += TICK
        self.temperatures_c.append(self.shown_c)
        self.powers_w.append(self.power_w)

    def left_alone(self) -> None:
        while self.now < self.winter.end:
            self.tick()

    def write(self, setpoint_c: float | None = None, on: bool | None = None) -> None:
        self.writes += 1
        if setpoint_c is not None:
            self.thermostat.set(setpoint_c)
        if on is not None:
            self.thermostat.on = on

    @property
    def cost(self) -> float:
        """What it paid, and what it would pay to end with as much heat as it began with."""
        (stored, made), (stored_before, made_before) = self._stored_and_made_kwh(), self._at_start
        return self.paid * (1 - (stored - stored_before) / (made - made_before))


class HousePlant(Plant):
    def __init__(self, winter: Winter, built: Construction, target_c: float) -> None:
        thermostat = SimulatedThermostat(setpoint_c=target_c)
        self.house = SimulatedBuilding(built, thermostat, winter.around(winter.first).outdoor_c)
        super().__init__(winter, thermostat)

    @property
    def shown_c(self) -> float:
        return self.house.shown_c

    def _advance(self) -> float:
        return self.house.advance(self.winter.around(self.now), TICK_HOURS)

    def _stored_and_made_kwh(self) -> tuple[float, float]:
        return self.house.stored_kwh, self.house.made_kwh


class TankPlant(Plant):
    def __init__(self, winter: Winter, built: TankBuild, target_c: float) -> None:
        self.tank = SimulatedTank(built, tank_thermostat(target_c))
        self.draws = self.cold_draws = 0
        self._made_kwh = 0.0
        days = range((winter.end - winter.first).days + 1)
        dates = [winter.first.date() + timedelta(days=day) for day in days]
        seed = sum(winter.area.zone.encode())
        self._coming = [each for day in dates for each in draws_of(day, winter.zone, seed=seed)]
        self._coming.reverse()
        super().__init__(winter, self.tank.thermostat)
        self.draws = self.cold_draws = 0

    @property
    def shown_c(self) -> float:
        return self.tank.shown_c

    def _advance(self) -> float:
        while self._coming and self._coming[-1][0] <= self.now:
            self.draws += 1
            self.cold_draws += self.tank.draw(self._coming.pop()[1]) < COLD_C
        power_w = self.tank.advance(TICK_HOURS)
        self._made_kwh += power_w * self.tank.built.cop / 1000 * TICK_HOURS
        return power_w

    def _stored_and_made_kwh(self) -> tuple[float, float]:
        return self.tank.stored_kwh, self._made_kwh
