"""The devices behind one grid meter."""

from dataclasses import dataclass, field
from datetime import datetime

from mashumaro import DataClassDictMixin

from . import weather
from .devices import Boiler, Car, Computer, Dishwasher, Inverter, Washer
from .heat import HeatPump, Tank

# Each energy counter adds up one direction of a power.
COUNTERS = {
    "grid_import": ("grid", 1),
    "grid_export": ("grid", -1),
    "solar": ("solar", 1),
    "inverter_charge": ("inverter", 1),
    "inverter_discharge": ("inverter", -1),
}


@dataclass
class House(DataClassDictMixin):
    washer: Washer = field(default_factory=Washer)
    dishwasher: Dishwasher = field(default_factory=Dishwasher)
    computer: Computer = field(default_factory=Computer)
    boiler: Boiler = field(default_factory=Boiler)
    car: Car = field(default_factory=Car)
    heat_pump: HeatPump = field(default_factory=HeatPump)
    tank: Tank = field(default_factory=Tank)
    inverter: Inverter = field(default_factory=Inverter)
    # The contact by which the grid operator dims the controllable devices.
    dimmed: bool = False
    counters_kwh: dict[str, float] = field(default_factory=lambda: dict.fromkeys(COUNTERS, 0.0))

    def powers_w(self, local: datetime) -> dict[str, float]:
        """What each power meter reads. For the grid, + is import."""
        powers = {
            "washer": self.washer.power_w,
            "dishwasher": self.dishwasher.power_w,
            "computer": self.computer.power_w,
            "boiler": self.boiler.power_w,
            "car": self.car.power_w,
            "heat_pump": self.heat_pump.power_w,
            "tank": self.tank.power_w,
        }
        powers["house"] = weather.base_load_w(local) + sum(powers.values())
        powers["solar"] = weather.solar_w(local)
        meters = self.inverter.simulated().meters(powers["house"], powers["solar"])
        return powers | {"inverter": meters.battery_w[0], "grid": meters.grid_w}

    def temperatures_c(self, local: datetime) -> dict[str, float]:
        """What each thermometer with a history reads."""
        return {
            "outdoor": round(weather.outdoor_c(local), 1),
            "room": self.heat_pump.simulated().shown_c,
            "tank": self.tank.simulated().shown_c,
        }

    def advance(self, local: datetime, hours: float) -> dict[str, float]:
        """Lets a short time pass from `local` on, and returns its mean powers."""
        powers, simulated = self.powers_w(local), self.inverter.simulated()
        for name, heater in (("heat_pump", self.heat_pump), ("tank", self.tank)):
            mean_w = heater.advance(local, hours)
            powers |= {name: mean_w, "house": powers["house"] - powers[name] + mean_w}
        means = simulated.advance(powers["house"], powers["solar"], hours)
        powers |= {"inverter": means.battery_w[0], "grid": means.grid_w}
        (self.inverter.level_kwh,) = simulated.levels_kwh
        self.washer.advance(hours)
        self.dishwasher.advance(hours)
        self.boiler.advance(hours, local.hour)
        self.car.advance(hours)
        for counter, (meter, sign) in COUNTERS.items():
            self.counters_kwh[counter] += max(0.0, sign * powers[meter]) * hours / 1000
        return powers
