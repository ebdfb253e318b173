"""A hot-water tank in layers, where Spotplan's model of one knows only how much heat it holds."""

from __future__ import annotations

import math
from dataclasses import dataclass

from .thermostat import SimulatedThermostat

_LAYERS = 12
_STEP_HOURS = 1 / 30
_WH_PER_LITRE_K = 1.163
# Between two layers, through the water and the tank's wall.
_CONDUCTION_W_PER_K = 2.5
MAINS_C = 9.0
# What the taps are mixed to, and below which a shower is cold.
TAP_C = 42.0
COLD_C = 38.0


def tank_thermostat(setpoint_c: float = 60.0) -> SimulatedThermostat:
    return SimulatedThermostat(setpoint_c=setpoint_c, below_k=4, above_k=0.5, step_c=1)


@dataclass(frozen=True, kw_only=True)
class TankBuild:
    litres: float = 200.0
    power_w: float = 3000.0
    cop: float = 1.0
    loss_w_per_k: float = 1.6
    around_c: float = 18.0
    # Counted from the bottom. The water below the element is warmed only by conduction.
    element_layer: int = 1
    sensor_layer: int = 3


class SimulatedTank:
    """Whoever runs it sets `thermostat`, whose `on` is the plain switch, and draws the water."""

    def __init__(self, built: TankBuild, thermostat: SimulatedThermostat) -> None:
        self.built, self.thermostat = built, thermostat
        self.layers_c = [thermostat.setpoint_c] * _LAYERS
        self.power_w = 0.0
        self._layer_litres = built.litres / _LAYERS

    @property
    def shown_c(self) -> float:
        return self.thermostat.shown_c(self.layers_c[self.built.sensor_layer])

    @property
    def stored_kwh(self) -> float:
        over_k = sum(self.layers_c) - _LAYERS * MAINS_C
        return over_k * self._layer_litres * _WH_PER_LITRE_K / 1000

    def draw(self, tap_litres: float) -> float:
        """Serves that much mixed water, and returns the coldest that the tank gave for it."""
        coldest_c = self.layers_c[-1]
        parts = math.ceil(tap_litres / self._layer_litres * 2)
        for _ in range(parts):
            top_c = self.layers_c[-1]
            coldest_c = min(coldest_c, top_c)
            hot_share = (TAP_C - MAINS_C) / (max(top_c, TAP_C) - MAINS_C)
            moved = tap_litres / parts * hot_share / self._layer_litres
            pairs = zip([MAINS_C, *self.layers_c], self.layers_c, strict=False)
            self.layers_c = [layer + (below - layer) * moved for below, layer in pairs]
        return coldest_c

    def advance(self, hours: float) -> float:
        """Lets that time pass, and returns its mean electric power."""
        steps = max(1, math.ceil(hours / _STEP_HOURS - 1e-9))
        return sum(self._step(hours / steps) for _ in range(steps)) / steps

    def _step(self, hours: float) -> float:
        built, layers = self.built, self.layers_c
        self.power_w = built.power_w * self.thermostat.calls(layers[built.sensor_layer])
        k_per_w = hours / (self._layer_litres * _WH_PER_LITRE_K)
        conducted, lost = _CONDUCTION_W_PER_K * k_per_w, built.loss_w_per_k / _LAYERS * k_per_w
        layers = [
            own + (below + above - 2 * own) * conducted - (own - built.around_c) * lost
            for below, own, above in zip(
                [layers[0], *layers[:-1]], layers, [*layers[1:], layers[-1]], strict=True
            )
        ]
        layers[built.element_layer] += self.power_w * built.cop * k_per_w
        self.layers_c = _risen(layers) if self.power_w else layers
        return self.power_w


def _risen(layers_c: list[float]) -> list[float]:
    """Water that is warmer than what is above it mixes with that."""
    pools: list[tuple[float, int]] = []
    for layer_c in layers_c:
        total, count = layer_c, 1
        while pools and pools[-1][0] / pools[-1][1] > total / count:
            below = pools.pop()
            total, count = total + below[0], count + below[1]
        pools.append((total, count))
    return [total / count for total, count in pools for _ in range(count)]
