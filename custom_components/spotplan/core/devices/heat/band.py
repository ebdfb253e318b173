"""A room's band now and in the slots ahead, as an absence or a boost moves it."""

from __future__ import annotations

from datetime import datetime, timedelta

from ...slots import SLOT, slot_start
from ..api import Context
from ..windows import quiet_periods
from .settings import HeatDevice, HeatedRoom
from .state import HeatState

# An absence takes no room below this, nor above that.
FROST_C, SWELTER_C = 10.0, 32.0
LEAST_BOOST_K = 1.0
# A plan is held to a boost only for as long as its heating's lag excuses falling short.
_BOOST_PLANNED = timedelta(minutes=90)


def sign(state: HeatState) -> int:
    """The way in which power moves the temperature."""
    return -1 if state.senses.mode == "cool" else 1


def offset_k(state: HeatState) -> float:
    """What the room's own sensor reads above its thermostat, on whose scale the band is."""
    return (state.room and state.room.offset_k) or 0.0


def at_thermostat_c(state: HeatState) -> float | None:
    temperature_c = state.senses.temperature_c
    return None if temperature_c is None else temperature_c - offset_k(state)


def is_away(device: HeatDevice, context: Context, when: datetime | None = None) -> bool:
    """The slot that ends with the return is at home already."""
    away, start = context.away_for(device), slot_start(when or context.now)
    return away is not None and away.covers(when or context.now) and away.covers(start + SLOT)


def is_quiet(device: HeatDevice, context: Context, when: datetime | None = None) -> bool:
    when = when or context.now
    return bool(quiet_periods(device.quiet_hours, context.zone, when, when))


def less_c(room: HeatedRoom, state: HeatState, target_c: float) -> float:
    """The edge of the usual band at which it draws the least."""
    return target_c - room.spec.below_c if sign(state) > 0 else target_c + room.spec.above_c


def more_c(room: HeatedRoom, state: HeatState, target_c: float) -> float:
    return target_c + room.spec.above_c if sign(state) > 0 else target_c - room.spec.below_c


def boost_c(room: HeatedRoom, state: HeatState, target_c: float) -> float:
    reach_k = abs(more_c(room, state, target_c) - target_c)
    return target_c + sign(state) * max(LEAST_BOOST_K, reach_k)


def away_c(room: HeatedRoom, state: HeatState, target_c: float) -> float:
    usual_c = less_c(room, state, target_c)
    if sign(state) > 0:
        return min(usual_c, max(FROST_C, target_c - room.away_c))
    return max(usual_c, min(SWELTER_C, target_c + room.away_c))


def edge_c(room: HeatedRoom, state: HeatState, context: Context, when: datetime) -> float | None:
    """What takes the place of the band's edge at that time; None where the usual band holds."""
    if (target_c := state.senses.target_c) is None:
        return None
    if state.boost_until and when < min(state.boost_until, context.now + _BOOST_PLANNED):
        return boost_c(room, state, target_c)
    return away_c(room, state, target_c) if is_away(room, context, when) else None
