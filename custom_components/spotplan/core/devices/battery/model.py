"""A battery's settings, and what goes in and out of its rules."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import timedelta
from typing import Literal

from ...physics.battery import stored_kwh
from ...scenario import Battery, BatterySettings, Mode
from ..api import ClearTarget, Lifecycle, SetTarget

# Inverters do not follow a forced power below this.
LEAST_W = 100.0


@dataclass(frozen=True, kw_only=True)
class Driver:
    """What the way of commanding a battery can do."""

    modes: tuple[Mode, ...] = tuple(Mode)
    # Commands in a local day, renewals and retries included.
    writes_per_day: int | None = None
    # The modes in `expiring` must be sent again this often.
    renew_seconds: float | None = None
    expiring: tuple[Mode, ...] = (Mode.CHARGE, Mode.DISCHARGE, Mode.HOLD, Mode.NO_CHARGE)
    # How long a command may take to show in the sensors.
    settle_seconds: float = 90
    # False where `hold` stops charging too.
    hold_stores_solar: bool = True
    # False where a forced mode always runs at the battery's limit.
    sets_power: bool = True
    # False where a forced mode at no power is self-consumption.
    rests_at_zero: bool = True
    # True where a command cannot have been set up with the wrong sign.
    sure_direction: bool = False
    # True where the inverter takes its AC side's power, which is adjusted after its solar changes.
    follows_solar: bool = False


@dataclass(frozen=True, kw_only=True)
class HomeBattery(BatterySettings):
    """Without a `final_value_per_kwh`, one is worked out from the prices."""

    id: str
    # None is advice only.
    driver: Driver | None = field(default_factory=Driver)

    @property
    def modes(self) -> tuple[Mode, ...]:
        return self.driver.modes if self.driver else tuple(Mode)

    @property
    def hold_stores_solar(self) -> bool:
        return self.driver is None or self.driver.hold_stores_solar

    def limit_w(self, mode: Mode) -> float:
        return self.charge_w if mode is Mode.CHARGE else self.discharge_w

    def forced(self, mode: Mode, power_w: float) -> Order:
        """The nearest order that the battery can follow."""
        if self.driver and not self.driver.sets_power:
            return Order(mode, self.limit_w(mode))
        return Order(mode, min(self.limit_w(mode), max(LEAST_W, round(power_w))))

    def scenario(self, initial_kwh: float) -> Battery:
        return Battery(
            **self.settings(),
            initial_kwh=initial_kwh,
            modes=self.modes,
            hold_stores_solar=self.hold_stores_solar,
        )

    def stored_kwh(self, power_w: float, time: timedelta) -> float:
        """What that AC power adds to the level in that time."""
        return stored_kwh(self, power_w, time / timedelta(hours=1))

    def room_kwh(self, level_kwh: float, direction: float) -> float:
        """How far the level may still rise (direction > 0) or fall."""
        return self.top_kwh - level_kwh if direction > 0 else level_kwh - self.min_kwh


def from_scenario(battery: Battery) -> HomeBattery:
    """With its name for an id, and a driver that has its modes and no other limit."""
    driver = Driver(modes=battery.modes, hold_stores_solar=battery.hold_stores_solar)
    return HomeBattery(**battery.settings(), id=battery.name, driver=driver)


@dataclass(frozen=True, kw_only=True)
class BatteryReading:
    level_kwh: float | None = None
    # + is charge.
    power_w: float | None = None
    # The driver's entities are available.
    reachable: bool = True
    # They still show the last command, as far as they can tell.
    in_force: bool = True
    # The driver has written to the inverter, and has not yet given everything back.
    owned: bool = False


@dataclass(frozen=True)
class Order:
    """A mode, with its power where it is forced."""

    mode: Mode
    power_w: float = 0.0

    @property
    def signed_w(self) -> float:
        return -self.power_w if self.mode is Mode.DISCHARGE else self.power_w


AUTO = Order(Mode.AUTO)


@dataclass(frozen=True)
class BatteryCommand:
    # None is release.
    mode: Mode | None
    power_w: float = 0.0
    # Why the same command goes out again: it is about to expire, or it was not followed.
    repeat: Literal["renew", "retry"] | None = None


@dataclass(frozen=True)
class SetOverride:
    mode: Mode
    # None is the battery's limit.
    power_w: float | None = None
    duration: timedelta | None = None


@dataclass(frozen=True)
class ClearOverride:
    """Back to the plan."""


@dataclass(frozen=True)
class StartTest:
    """Charge and discharge gently, and report what was seen."""


BatteryRequest = SetOverride | ClearOverride | StartTest | SetTarget | ClearTarget | Lifecycle
