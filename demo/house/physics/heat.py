"""A heat pump under the floor, and a tank: Spotplan's simulated ones, in a form that is stored."""

from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from typing import ClassVar

from . import weather
from .core import building, hot_water, tank, thermostat

# The sunshine on the windows when the panels give a watt.
_SUN_W_PER_M2_PER_W = 0.06


@dataclass
class HeatPump:
    BUILT: ClassVar = building.UNDERFLOOR_HOUSE

    dial: thermostat.SimulatedThermostat = field(
        default_factory=lambda: thermostat.SimulatedThermostat(setpoint_c=21)
    )
    # The simulated building's own figures, by their names.
    figures: dict[str, float] = field(default_factory=dict)

    def simulated(self) -> building.SimulatedBuilding:
        simulated = building.SimulatedBuilding(self.BUILT, self.dial)
        vars(simulated).update(self.figures)
        return simulated

    @property
    def power_w(self) -> float:
        return self.figures.get("power_w", 0.0) * self.dial.on

    def advance(self, local: datetime, hours: float) -> float:
        """Returns its mean power."""
        simulated = self.simulated()
        around = building.Surroundings(
            outdoor_c=weather.outdoor_c(local),
            sun_w_per_m2=weather.solar_w(local) * _SUN_W_PER_M2_PER_W,
        )
        mean_w = simulated.advance(around, hours)
        self.figures = {k: v for k, v in vars(simulated).items() if isinstance(v, int | float)}
        return mean_w


@dataclass
class Tank:
    BUILT: ClassVar = tank.TankBuild(litres=300, power_w=2000)

    dial: thermostat.SimulatedThermostat = field(default_factory=lambda: tank.tank_thermostat(60))
    layers_c: list[float] = field(default_factory=list)

    def simulated(self) -> tank.SimulatedTank:
        simulated = tank.SimulatedTank(self.BUILT, self.dial)
        simulated.layers_c = list(self.layers_c or simulated.layers_c)
        return simulated

    @property
    def power_w(self) -> float:
        return self.BUILT.power_w * (self.dial.calling and self.dial.on)

    def advance(self, local: datetime, hours: float) -> float:
        """Returns its mean power."""
        simulated, start = self.simulated(), local.astimezone(UTC)
        for when, litres in hot_water.draws_of(local.date(), local.tzinfo or UTC):
            if start <= when < start + timedelta(hours=hours):
                simulated.draw(litres)
        mean_w = simulated.advance(hours)
        self.layers_c = simulated.layers_c
        return mean_w
