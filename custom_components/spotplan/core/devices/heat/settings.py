"""A room and a tank as their owner has described them."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...heat.room import RoomSpec
from ...heat.tank import TankSpec
from ..windows import Window
from .dial import Steering


@dataclass(frozen=True, kw_only=True)
class _Device:
    id: str
    name: str
    steering: Steering = field(default_factory=Steering)
    # Its power sensor, by any name: devices with the same one share it.
    meter: str | None = None
    priority: int = 0
    # In these it heats only where comfort asks for it.
    quiet_hours: tuple[Window, ...] = ()


@dataclass(frozen=True, kw_only=True)
class HeatedRoom(_Device):
    spec: RoomSpec
    # How far it may drift while nobody is at home.
    away_c: float = 4.0
    # The owner's target, where no thermostat shows one.
    target_c: float | None = None


@dataclass(frozen=True, kw_only=True)
class Tank(_Device):
    spec: TankSpec
    # Otherwise its meter will do, which tells when it is full.
    expects_temperature: bool = True


HeatDevice = HeatedRoom | Tank
