"""The one setting through which a room or a tank is steered, whatever entities stand behind it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from datetime import timedelta
from typing import Literal

from ..belief import ECHO

# What the dial's value is: a target in °C, a heating curve's offset in its own unit, 1 or 0 for a
# switch, or an SG Ready state.
Way = Literal["target", "offset", "switch", "sg_ready"]
OFF, ON = 0.0, 1.0
BLOCKED, NORMAL, RAISED, ORDERED_ON = 1.0, 2.0, 3.0, 4.0
SAME = 0.05
WRITES_PER_DAY = 24


@dataclass(frozen=True, kw_only=True)
class Steering:
    way: Way = "target"
    # How far a curve's offset is moved, either way.
    offset: float = 2.0
    # SG Ready's state 4 may start a backup heater.
    may_order_on: bool = False
    writes_per_day: int = WRITES_PER_DAY
    # Devices behind one cloud account share its quota.
    account: str | None = None
    account_writes_per_day: int | None = None
    # For this long after a write, the value before it says nothing.
    echo: timedelta = ECHO

    @property
    def at_rest(self) -> float | None:
        """Where contacts stand when nobody steers. A number has no such place."""
        return {"switch": ON, "sg_ready": NORMAL}.get(self.way)


@dataclass(frozen=True, kw_only=True)
class Dial:
    """The dial as it is read. Its value is None while it shows none."""

    value: float | None = None
    step: float = 1.0
    lowest: float = -math.inf
    highest: float = math.inf
    # Some thermostats keep a target for each mode or preset, and a write goes to the active one.
    programme: str | None = None
    # The thermostat follows its own schedule, which a write may override until told otherwise.
    on_schedule: bool = False
    available: bool = True

    def fitted(
        self, value: float, own: float, *, within: tuple[float, float] | None = None
    ) -> float:
        """The nearest that it takes, in whole steps from the owner's value, and `within` a band."""
        low, high = within or (-math.inf, math.inf)
        low, high = min(own, max(low, self.lowest)), max(own, min(high, self.highest))
        steps = round((min(high, max(low, value)) - own) / self.step)
        if not low - SAME <= own + steps * self.step <= high + SAME:
            steps -= 1 if steps > 0 else -1
        return round(own + steps * self.step, 3)


@dataclass(frozen=True, kw_only=True)
class SetDial:
    """A command. Without a value it puts back what the last command took, if that still shows."""

    value: float | None = None
    own: float | None = None
    # The thermostat is to follow its own schedule again, which sets the value.
    to_schedule: bool = False


def is_same(one: float | None, other: float | None) -> bool:
    return one is not None and other is not None and abs(one - other) < SAME
