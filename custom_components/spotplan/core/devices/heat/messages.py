"""What is read of a room or a tank, and what is sent to it."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import datetime
from typing import Literal

from ...heat.hours import RecordedHour
from ...heat.room import RoomFit, RoomModel, RoomSpec, fit_room
from .dial import Dial, SetDial

HeatMode = Literal["heat", "cool", "off"]


@dataclass(frozen=True)
class HeatPast:
    """What the recorder has of it."""

    hours: tuple[RecordedHour, ...] = ()
    # Its thermostat's target in each slot from `targets_from`, which shows a schedule.
    targets_from: datetime | None = None
    targets_c: tuple[float | None, ...] = ()


@dataclass(frozen=True, kw_only=True)
class HeatReading:
    """None is unknown."""

    dial: Dial = field(default_factory=Dial)
    temperature_c: float | None = None
    # The thermostat's own reading, where the temperature is another sensor's.
    thermostat_c: float | None = None
    # What the thermostat shows, which counts where the dial is something else.
    target_c: float | None = None
    mode: HeatMode | None = "heat"
    running: bool | None = None
    # The whole meter's, also where that is shared.
    power_w: float | None = None
    # The answers to `ReadPast` and `Fit`, from when they are ready.
    past: HeatPast | None = None
    fit: RoomFit | None = None


@dataclass(frozen=True)
class ReadPast:
    """A command. That part of its meter's past is taken for its own."""

    meter_share: float = 1.0


@dataclass(frozen=True)
class Fit:
    """A command: work that is too slow for the controller's step."""

    spec: RoomSpec
    model: RoomModel
    at: datetime

    def run(self) -> RoomFit:
        return fit_room(self.spec, self.model, self.at)


HeatCommand = SetDial | ReadPast | Fit
