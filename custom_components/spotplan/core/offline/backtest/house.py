"""The simulated house: batteries and solar that do as they are told, on the real load."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...physics.battery import AUTO, Setpoint, battery_powers_w, stored_kwh
from ...slots import SLOT_HOURS
from .home_file import BacktestHome
from .period import Period

# A sensor shows the power of about one second.
INSTANT_HOURS = 1 / 3600


@dataclass(frozen=True, eq=False)
class HouseFlows:
    """How a home lived, with a row per slot and, but for the grid, a column per battery."""

    grid_w: Floats
    discharged_kwh: Floats
    level_kwh: Floats

    @classmethod
    def empty(cls, slots: int, batteries: int) -> HouseFlows:
        return cls(np.zeros(slots), np.zeros((slots, batteries)), np.zeros((slots, batteries)))


@dataclass(frozen=True)
class Powers:
    grid_w: float
    load_w: float
    pv_w: float
    battery_w: list[float]


class House:
    """Left alone, with its tasks at their earliest, it is the unplanned home."""

    def __init__(self, home: BacktestHome, period: Period) -> None:
        self._batteries = home.batteries
        self._load_w, self._pv_w = period.load_w, period.pv_w
        self._line_export_w = _or_unlimited(home.grid.export_limit_w)
        self._inverter_w = _or_unlimited(home.grid.inverter_limit_w)
        self.levels_kwh = [each.initial_kwh for each in home.batteries]
        self.orders: list[Setpoint] = [AUTO] * len(home.batteries)
        self.export_limit_w: float | None = None
        self.flows = HouseFlows.empty(period.slots, len(home.batteries))

    def powers(self, slot: int, appliances_w: float, hours: float) -> Powers:
        """The mean over that time from now, which must end within the slot."""
        load_w, pv_w = self._load_w.item(slot) + appliances_w, self._pv_w.item(slot)
        # A hybrid inverter's batteries cannot cover what its output has no room for.
        net_w = min(load_w, self._inverter_w) - pv_w
        battery_w = battery_powers_w(self._batteries, self.levels_kwh, net_w, self.orders, hours)

        export_w = min(self._line_export_w, _or_unlimited(self.export_limit_w))
        least_w = max(-export_w, load_w - self._inverter_w)
        excess_w = max(0.0, least_w - (load_w - pv_w + sum(battery_w)))
        # What may not leave the house is taken from discharge first, and then from the solar.
        for i, power_w in enumerate(battery_w):
            held_w = min(excess_w, max(-power_w, 0.0))
            battery_w[i], excess_w = power_w + held_w, excess_w - held_w
        pv_w = max(0.0, pv_w - excess_w)
        return Powers(load_w - pv_w + sum(battery_w), load_w, pv_w, battery_w)

    def steady_hours(self, slot: int, appliances_w: float) -> float:
        """How long until a battery is full or empty, which its sensors would report."""
        hours = math.inf
        powers_w = self.powers(slot, appliances_w, INSTANT_HOURS).battery_w
        for battery, level_kwh, power_w in zip(
            self._batteries, self.levels_kwh, powers_w, strict=True
        ):
            if abs(power_w) > 1:
                left_kwh = (battery.top_kwh if power_w > 0 else battery.min_kwh) - level_kwh
                hours = min(hours, left_kwh / stored_kwh(battery, power_w, 1.0))
        return max(hours, INSTANT_HOURS)

    def live(self, slot: int, appliances_w: float, hours: float) -> None:
        powers, flows = self.powers(slot, appliances_w, hours), self.flows
        flows.grid_w[slot] += powers.grid_w * hours / SLOT_HOURS
        for i, (battery, power_w) in enumerate(zip(self._batteries, powers.battery_w, strict=True)):
            # Rounding must not leave an empty battery reporting less than nothing.
            level_kwh = max(0.0, self.levels_kwh[i] + stored_kwh(battery, power_w, hours))
            flows.level_kwh[slot, i] = self.levels_kwh[i] = level_kwh
            flows.discharged_kwh[slot, i] += max(-power_w, 0.0) * hours / 1000


def _or_unlimited(limit_w: float | None) -> float:
    return math.inf if limit_w is None else limit_w
