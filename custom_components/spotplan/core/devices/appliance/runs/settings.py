"""An appliance as its owner has described it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import time
from enum import StrEnum
from typing import Literal

from ....forecast.profile import Curve
from ....scenario import Task
from ....slots import SLOT_MINUTES
from ...windows import EVERY_DAY as EVERY_DAY
from ...windows import Window as Window

CarMode = Literal["plan", "solar", "now", "off"]


class Kind(StrEnum):
    PROGRAMME = "programme"
    PLUG = "plug"
    CONNECTED = "connected"
    BOILER = "boiler"
    HOURS = "hours"
    HEATING = "heating"
    CAR = "car"
    ADVICE = "advice"
    ACTIONS = "actions"


@dataclass(frozen=True, kw_only=True)
class Car:
    # What a run needs while the level is unknown.
    energy_kwh: float
    min_w: float
    max_w: float
    # Volts times phases, where the current is commanded in whole amperes.
    watts_per_amp: float | None = None
    capacity_kwh: float | None = None
    target_percent: float = 80.0
    minimum_percent: float = 0.0
    efficiency: float = 0.9
    # By weekday, from Monday.
    departures: tuple[time | None, ...] = (None,) * 7
    margin_minutes: float = 0.0
    senses_plug: bool = False
    # The car takes no less than this, whatever the charger can be set to.
    min_current_a: float = 0.0
    # The charger may be set to one phase. Its powers and `watts_per_amp` are those on three.
    switches_phases: bool = False
    # The charger bears being set by the meter, between plans, but no more often than this.
    may_follow: bool = False
    write_gap_seconds: float = 0.0
    # The car goes into error if it is offered nothing when it is plugged in.
    charges_at_plug_in: bool = False
    mode: CarMode = "plan"
    # A level above the target, filled only from surplus or below that price.
    cheap_percent: float | None = None
    cheap_price: float | None = None
    # Cars with the same id share a charger.
    charger_id: str | None = None
    # What is commanded is known to be a charger at home, and not the car wherever that is.
    stays_home: bool = False
    # Whether the car says if it is at home, if it is plugged in, and where it stops by itself.
    senses_home: bool = False
    senses_own_plug: bool = False
    senses_limit: bool = False
    # Something says whether someone else schedules its charge.
    senses_external: bool = False

    @property
    def tells_cars_apart(self) -> bool:
        """Whether what is plugged in may turn out to be another car."""
        by_place = self.stays_home and self.senses_home
        return self.senses_plug and bool(self.charger_id or self.senses_own_plug or by_place)


@dataclass(frozen=True, kw_only=True)
class Appliance:
    id: str
    name: str
    kind: Kind = Kind.PROGRAMME
    # Whether there is anything to command, whether the device says if it is on, and whether it
    # has a power sensor.
    switched: bool = True
    reports: bool = False
    metered: bool = False
    # It is commanded by moving a thermostat's target: up for a load, down for heating.
    thermostat: bool = False
    # Its commands expire, and are sent again this often.
    renew_minutes: float | None = None

    curve: Curve
    # The curve is the user's own, and is used whatever is learned.
    curve_is_fixed: bool = False
    idle_w: float = 15.0
    quiet_minutes: float = 5.0

    windows: tuple[Window, ...] = ()
    # No part of a planned run falls in these.
    quiet_hours: tuple[Window, ...] = ()
    ready_by: time = time(7)
    longest_wait_hours: float | None = None
    least_saving: float = 0.0

    interruptible: bool = False
    min_on_minutes: float | None = None
    min_off_minutes: float | None = None
    max_off_minutes: float | None = None
    # The longest pause also holds between one run and the next.
    pause_spans_runs: bool = False
    max_starts: int | None = None
    floor_c: float | None = None
    value_per_kwh: float | None = None
    only_surplus: bool = False

    # Another appliance's id.
    after: str | None = None
    max_gap_minutes: float | None = None
    group: str | None = None
    priority: int = 0

    car: Car | None = None

    @property
    def optional(self) -> bool:
        return self.only_surplus or self.value_per_kwh is not None

    @property
    def takes_target(self) -> bool:
        return bool(self.car and self.car.capacity_kwh)

    @property
    def threshold_w(self) -> float:
        """Above this it is at work."""
        return min(self.idle_w, max(self.curve.profile_w) / 4)


def from_task(
    task: Task, windows: Sequence[Window], *, id: str | None = None, after: str | None = None
) -> Appliance:
    """An appliance that runs the task once in each window, obeys, and reports nothing."""
    car = None
    if task.energy_kwh is not None and task.max_w is not None:
        car = Car(energy_kwh=task.energy_kwh, min_w=task.min_w, max_w=task.max_w)
    profile_w = (car.max_w,) if car else task.profile_w
    return Appliance(
        id=id or task.name,
        name=task.name,
        kind=Kind.CAR if car else Kind.PROGRAMME,
        curve=Curve(profile_w=profile_w, minutes=len(profile_w) * SLOT_MINUTES, peak_w=task.peak_w),
        curve_is_fixed=True,
        windows=tuple(windows),
        interruptible=task.interruptible,
        min_on_minutes=task.min_on_minutes,
        min_off_minutes=task.min_off_minutes,
        max_off_minutes=task.max_off_minutes,
        max_starts=task.max_starts,
        value_per_kwh=task.value_per_kwh,
        only_surplus=task.only_surplus,
        after=after or task.after,
        max_gap_minutes=task.max_gap_minutes,
        group=task.group,
        priority=task.priority,
        car=car,
    )
