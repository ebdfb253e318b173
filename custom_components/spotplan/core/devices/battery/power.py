"""Which power readings to believe."""

from __future__ import annotations

from dataclasses import replace
from datetime import datetime, timedelta

from ..belief import BLIP, NO_WAIT, has_lasted, held, is_frozen, weigh
from .level import SLOWEST_REPORT
from .model import BatteryReading, HomeBattery
from .state import BatteryState, Level, Power

# A power above this many times the battery's rating must last to be believed.
SPIKE = 1.5
# The share of the capacity by which the level must leave the course that the power gives.
DISAGREEMENT = 0.035
# A level is compared over no longer than this, as a resting battery slowly runs down.
COMPARED_FOR = timedelta(hours=1)


def track_power(
    battery: HomeBattery, power: Power, level: Level, read_w: float | None, now: datetime
) -> Power:
    """Takes in a reading. One that stands still is frozen once the level contradicts it."""
    spike = abs(read_w or 0.0) > SPIKE * max(battery.charge_w, battery.discharge_w)
    belief = weigh(power.belief, read_w, now, BLIP if spike else NO_WAIT)
    # Until then, the level may still be catching up with an earlier power.
    if not has_lasted(belief.changed_at, now, SLOWEST_REPORT):
        return Power(belief=belief)
    if level.missing_since or level.usable_kwh is None:
        return Power(belief=belief, frozen=power.frozen)
    contradicted = _contradicts(battery, power, level.usable_kwh, now)
    frozen = power.frozen or is_frozen(
        belief.changed_at, now, SLOWEST_REPORT, should_have_moved=contradicted
    )
    if power.anchor_at and power.anchor_at <= now < power.anchor_at + COMPARED_FOR:
        return replace(power, belief=belief, frozen=frozen)
    return Power(belief=belief, anchor_kwh=level.kwh, anchor_at=now, frozen=frozen)


def believed(state: BatteryState, reading: BatteryReading, now: datetime) -> BatteryReading:
    """The reading without a frozen power, and with the last good one during a blip."""
    belief = state.power.belief
    if state.power.frozen:
        return replace(reading, power_w=None)
    if belief.doubted_since is None:
        return reading
    # What was read before a command says nothing of the power after it.
    outdated = state.sent and belief.changed_at and state.sent.at >= belief.changed_at
    return replace(reading, power_w=None if outdated else held(belief, now, BLIP))


def _contradicts(battery: HomeBattery, power: Power, level_kwh: float, now: datetime) -> bool:
    """Whether the level has moved against that power, or much further. It may always lag."""
    if power.anchor_kwh is None or power.anchor_at is None or power.belief.value is None:
        return False
    most_kwh = battery.stored_kwh(power.belief.value, now - power.anchor_at + SLOWEST_REPORT)
    moved_kwh, slack_kwh = level_kwh - power.anchor_kwh, DISAGREEMENT * battery.capacity_kwh
    low_kwh, high_kwh = sorted((0.0, SPIKE * most_kwh))
    return not low_kwh - slack_kwh <= moved_kwh <= high_kwh + slack_kwh
