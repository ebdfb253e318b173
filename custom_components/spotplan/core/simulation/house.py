"""Batteries and solar behind one meter, which do as they are told."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..physics.amounts import or_unlimited
from ..physics.battery import AUTO, Setpoint, battery_powers_w, next_levels
from ..scenario import Battery, Grid

# A sensor shows the power of about one second.
INSTANT_HOURS = 1 / 3600
_NO_LIMITS = Grid()


@dataclass(frozen=True)
class Powers:
    grid_w: float
    load_w: float
    pv_w: float
    battery_w: list[float]


class SimulatedHouse:
    """Whoever runs it sets `orders` and `export_limit_w`, and says what the load and solar are."""

    def __init__(self, batteries: Sequence[Battery], grid: Grid = _NO_LIMITS) -> None:
        self._batteries = batteries
        self._line_export_w = or_unlimited(grid.export_limit_w)
        self._inverter_w = or_unlimited(grid.inverter_limit_w)
        self._inverter_charge_w = or_unlimited(grid.inverter_charge_limit_w)
        self.levels_kwh = [each.initial_kwh for each in batteries]
        self.orders: list[Setpoint] = [AUTO] * len(batteries)
        self.export_limit_w: float | None = None

    def meters(self, load_w: float, pv_w: float, hours: float = INSTANT_HOURS) -> Powers:
        """The mean over that time from now."""
        # A hybrid inverter's batteries cannot cover what its output has no room for.
        net_w = min(load_w, self._inverter_w) - pv_w
        most_w = pv_w + self._inverter_charge_w
        battery_w = battery_powers_w(
            self._batteries, self.levels_kwh, net_w, self.orders, hours, most_w=most_w
        )

        export_w = min(self._line_export_w, or_unlimited(self.export_limit_w))
        least_w = max(-export_w, load_w - self._inverter_w)
        excess_w = max(0.0, least_w - (load_w - pv_w + sum(battery_w)))
        # What may not leave the house is taken from discharge first, and then from the solar.
        for i, power_w in enumerate(battery_w):
            held_w = min(excess_w, max(-power_w, 0.0))
            battery_w[i], excess_w = power_w + held_w, excess_w - held_w
        pv_w = max(0.0, pv_w - excess_w)
        return Powers(load_w - pv_w + sum(battery_w), load_w, pv_w, battery_w)

    def advance(self, load_w: float, pv_w: float, hours: float) -> Powers:
        """Lets that time pass, and returns its mean powers."""
        powers = self.meters(load_w, pv_w, hours)
        self.levels_kwh = next_levels(self._batteries, self.levels_kwh, powers.battery_w, hours)
        return powers
