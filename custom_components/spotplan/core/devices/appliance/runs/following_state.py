"""What is stored about a car that follows the surplus, and about its phases."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime


@dataclass(frozen=True, kw_only=True)
class SwitchTally:
    """The money that speaks for a change, as counted at `at`."""

    at: datetime | None = None
    # What being off, on one phase and on all of them would have gained over the present way.
    gains: tuple[float, float, float] = (0.0, 0.0, 0.0)
    # What the present current has lost against the best one.
    lost: float = 0.0


@dataclass(frozen=True, kw_only=True)
class Before:
    """The meters before a change of power, until both have shown it."""

    at: datetime
    car_w: float | None
    # The grid's power, or while batteries hold that near zero, the grid's without theirs.
    net_w: float


@dataclass(frozen=True, kw_only=True)
class Standstill:
    """The grid's last value, for as long as it stays exactly that, and the panels' at the time."""

    # As in `Before`.
    net_w: float
    pv_w: float | None = None
    # Since when the panels have said otherwise.
    doubted_since: datetime | None = None
    frozen: bool = False


@dataclass(frozen=True, kw_only=True)
class Following:
    """It is there for as long as the meter, and not the plan alone, sets the power."""

    # What the charger is to offer; 0 is off.
    power_w: float = 0.0
    # The plan buys in this slot, and the sun only adds to that.
    buying: bool = False
    # The home battery is not to make up for a cloud.
    holds_battery: bool = False
    tally: SwitchTally = SwitchTally()
    before: Before | None = None
    blind_since: datetime | None = None
    standstill: Standstill | None = None
    # A car that is to take only surplus waits until the grid's or the battery's power is back.
    lost: bool = False
    # The mode has changed, and the car goes on as it was until the plan for that is there.
    afresh: bool = False

    @property
    def is_astir(self) -> bool:
        """A change is being earned or awaited. Noise alone takes minutes to earn one."""
        frozen = self.standstill and self.standstill.frozen
        return bool(self.before or frozen or self.tally.lost or any(self.tally.gains))


@dataclass(frozen=True, kw_only=True)
class Phasing:
    """What measured power has shown of the phases since the car was plugged in."""

    switched_at: datetime | None = None
    # The last switch has yet to show in the power, and has been sent a second time.
    unproved: bool = False
    retried_at: datetime | None = None
    # Switching has failed, and it stays on these.
    stuck_on: int | None = None
    # How much of the offered power the car takes: less where it uses fewer phases.
    share: float = 1.0
