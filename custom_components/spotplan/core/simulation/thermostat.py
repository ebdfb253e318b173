"""A thermostat as they are sold: it rounds what it is told and shows, and has a dead band."""

from __future__ import annotations

from dataclasses import dataclass


def on_step(value: float, step: float) -> float:
    return round(round(value / step) * step, 2) if step else value


@dataclass(kw_only=True)
class SimulatedThermostat:
    """It calls for heat from `below_k` under its setpoint until `above_k` over it."""

    setpoint_c: float
    below_k: float = 0.3
    above_k: float = 0.3
    # Of the setpoint (0 takes any), and of the temperature that it shows.
    step_c: float = 0.5
    shown_step_c: float = 0.1
    on: bool = True
    cooling: bool = False
    calling: bool = False

    def set(self, setpoint_c: float) -> None:
        self.setpoint_c = on_step(setpoint_c, self.step_c)

    def shown_c(self, sensor_c: float) -> float:
        return on_step(sensor_c, self.shown_step_c)

    def short_k(self, sensor_c: float) -> float:
        """How far the temperature is from the setpoint, on the side that asks for power."""
        return sensor_c - self.setpoint_c if self.cooling else self.setpoint_c - sensor_c

    def calls(self, sensor_c: float) -> bool:
        short_k = self.short_k(sensor_c)
        self.calling = self.on and short_k > (-self.above_k if self.calling else self.below_k)
        return self.calling
