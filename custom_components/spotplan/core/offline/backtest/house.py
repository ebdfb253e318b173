"""The simulated house on the period's real load and solar."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...physics.battery import stored_kwh
from ...simulation.house import INSTANT_HOURS, Powers, SimulatedHouse
from ...slots import SLOT_HOURS
from .home_file import BacktestHome
from .period import Period


@dataclass(frozen=True, eq=False)
class HouseFlows:
    """How a home fared, with a row per slot and, but for the grid, a column per battery."""

    grid_w: Floats
    discharged_kwh: Floats
    level_kwh: Floats

    @classmethod
    def empty(cls, slots: int, batteries: int) -> HouseFlows:
        return cls(np.zeros(slots), np.zeros((slots, batteries)), np.zeros((slots, batteries)))


class House(SimulatedHouse):
    """Left alone, with its tasks at their earliest, it is the unplanned home."""

    def __init__(self, home: BacktestHome, period: Period) -> None:
        super().__init__(home.batteries, home.grid)
        self._load_w, self._pv_w = period.load_w, period.pv_w
        self.flows = HouseFlows.empty(period.slots, len(home.batteries))

    def powers(self, slot: int, appliances_w: float, hours: float) -> Powers:
        """The mean over that time from now, which must end within the slot."""
        return self.meters(self._load_w.item(slot) + appliances_w, self._pv_w.item(slot), hours)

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

    def play(self, slot: int, appliances_w: float, hours: float) -> None:
        """Lets that part of the slot pass, and notes its flows."""
        powers = self.advance(self._load_w.item(slot) + appliances_w, self._pv_w.item(slot), hours)
        self.flows.grid_w[slot] += powers.grid_w * hours / SLOT_HOURS
        self.flows.level_kwh[slot] = self.levels_kwh
        self.flows.discharged_kwh[slot] -= np.minimum(powers.battery_w, 0) * hours / 1000

    live = play  # Its name in release 0.1.
