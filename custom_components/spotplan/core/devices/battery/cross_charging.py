"""Keeps several batteries from charging one another.

A battery on self-consumption cannot tell another's forced charge from the house's load, nor its
forced discharge from solar surplus.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta

from ...scenario import FORCED, Mode
from ...slots import SLOT, next_boundary
from .level import near_end
from .model import AUTO, BatteryReading, HomeBattery, Order
from .state import BatteryState, Latch, Restraint

CROSSING_W = 200.0
# Two control loops may overshoot against each other for a moment.
CROSSING_FOR = timedelta(minutes=1)


@dataclass
class Member:
    """One battery within a step. `order` is None where it is left to itself."""

    battery: HomeBattery
    state: BatteryState
    reading: BatteryReading
    order: Order | None = None
    # The fuse guard comes before a person, and a person before the plan.
    rank: int = 0
    wake_at: datetime | None = None
    restraint: Restraint | None = None


def keep_apart(members: Sequence[Member], now: datetime) -> None:
    """Changes the members' orders, and the latches in their states."""
    for member in members:
        latch = member.state.apart
        if latch and not now < latch.until <= now + SLOT:
            member.state = replace(member.state, apart=None)
        elif latch and member.order and member.order.mode is latch.mode and not member.state.trial:
            member.order = Order(latch.then)
    for leader in sorted(members, key=lambda each: -each.rank):
        if leader.order and leader.order.signed_w:
            _lead(leader, leader.order, [each for each in members if each is not leader], now)
    _uncross(members, now)


def _lead(leader: Member, order: Order, others: Sequence[Member], now: datetime) -> None:
    direction = order.signed_w
    unstoppable = (o for o in others if not (o.order and _blocked(o, o.order, direction)))
    # A connection test is too short and gentle to cost anything, and must run with control off.
    if not leader.state.trial and any(_opposes(other, direction) for other in unstoppable):
        _latch(leader, order.mode, (_blocked(leader, AUTO, -direction) or AUTO).mode, now)
        return
    for other in others:
        if other.order:
            other.order = _blocked(other, other.order, direction) or other.order


def _blocked(member: Member, order: Order, direction: float) -> Order | None:
    """The nearest order under which it cannot go against that direction; None if it has none."""
    battery = member.battery
    if direction > 0:
        safe = [Mode.HOLD, Mode.CHARGE]
    else:
        safe = [Mode.NO_CHARGE, *([] if battery.hold_stores_solar else [Mode.HOLD]), Mode.DISCHARGE]
    if order.mode in safe:
        return order
    # A forced mode at no power stands in for a mode that the driver lacks.
    if battery.driver and not (battery.driver.sets_power and battery.driver.rests_at_zero):
        safe.pop()
    return next((Order(mode) for mode in safe if mode in battery.modes), None)


def _opposes(member: Member, direction: float) -> bool:
    """Whether a battery that cannot be stopped goes, or may go unseen, against that direction."""
    if (power_w := member.reading.power_w) is not None:
        return power_w * direction < 0 and abs(power_w) > CROSSING_W
    level_kwh = member.state.level.kwh
    return level_kwh is None or not near_end(member.battery, level_kwh, -direction)


def _uncross(members: Sequence[Member], now: datetime) -> None:
    """Stops two unforced batteries whose own control loops have come to work against each other."""
    powers_w = [member.reading.power_w or 0.0 for member in members]
    forced = any(each.order and each.order.mode in FORCED for each in members)
    crossing = not forced and max(powers_w) > CROSSING_W and min(powers_w) < -CROSSING_W
    # The one that goes against their sum is stopped, or the other if that one takes no orders.
    net_w = sum(powers_w) or 1.0
    if not any(each.order and w * net_w < 0 for each, w in zip(members, powers_w, strict=True)):
        net_w = -net_w
    for member, power_w in zip(members, powers_w, strict=True):
        against = crossing and power_w * net_w < 0
        since = min(member.state.crossing_since or now, now) if against else None
        if since != member.state.crossing_since:
            member.state = replace(member.state, crossing_since=since)
        if since and now - since >= CROSSING_FOR and member.order:
            blocked = _blocked(member, member.order, net_w) or AUTO
            _latch(member, member.order.mode, blocked.mode, now)


def _latch(member: Member, mode: Mode, then: Mode, now: datetime) -> None:
    member.order = Order(then)
    latch = Latch(mode=mode, then=then, until=next_boundary(now))
    if mode is not then and latch != member.state.apart:
        member.state = replace(member.state, apart=latch)
