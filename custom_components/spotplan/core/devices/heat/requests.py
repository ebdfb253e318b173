"""What a person may ask of a room or a tank: a boost, and its end."""

from __future__ import annotations

from dataclasses import replace
from datetime import timedelta

from ...heat.tank.observing import CUT_OUT
from ..api import Boost, Context, EndBoost, Lifecycle, RefusedError
from ..belief import has_lasted
from . import band
from .budget import WriteBudget
from .messages import HeatReading
from .settings import HeatDevice, HeatedRoom
from .state import HeatState

# A boost without a length ends when it is warm, and at the latest after this long.
ROOM_BOOST, TANK_BOOST = timedelta(hours=2), timedelta(hours=6)


def take(
    device: HeatDevice,
    state: HeatState,
    reading: HeatReading,
    context: Context,
    request: object,
    budget: WriteBudget,
) -> HeatState:
    """Also ends a boost that is over."""
    now = context.now
    if isinstance(request, Boost):
        request.check(device.name)
        _check_boost(device, state, reading, context, budget)
        longest = ROOM_BOOST if isinstance(device, HeatedRoom) else TANK_BOOST
        length = timedelta(minutes=request.minutes) if request.minutes else longest
        return replace(
            state,
            boost_until=now + length,
            boost_fills=not request.minutes,
            by_hand_until=None,
            switched_off=False,
            basis="steady" if state.switched_off else state.basis,
        )
    if request is not None and not isinstance(request, EndBoost | Lifecycle):
        raise RefusedError("heat_has_no_runs", name=device.name)
    if state.boost_until is None:
        return state
    over = now >= state.boost_until or not can_boost(device, state, context)
    if over or isinstance(request, EndBoost) or _is_warm(device, state, context):
        return replace(state, boost_until=None, room_wish=None, tank_wish=None)
    return state


def can_boost(device: HeatDevice, state: HeatState, context: Context) -> bool:
    return device.id in context.in_control and (state.basis != "off" or state.switched_off)


def _check_boost(
    device: HeatDevice,
    state: HeatState,
    reading: HeatReading,
    context: Context,
    budget: WriteBudget,
) -> None:
    if device.id not in context.in_control:
        raise RefusedError("heat_not_in_control", name=device.name)
    if not can_boost(device, state, context) or reading.dial.value is None:
        raise RefusedError("heat_is_off", name=device.name)
    # A tank is boosted by giving it its own setting back, unless that is SG Ready's normal state.
    takes = isinstance(device, HeatedRoom) or device.steering.way == "sg_ready"
    if takes and not budget.may_take and not state.boost_until:
        raise RefusedError("heat_no_writes", name=device.name)


def _is_warm(device: HeatDevice, state: HeatState, context: Context) -> bool:
    if not state.boost_fills:
        return False
    if not isinstance(device, HeatedRoom):
        return bool(state.tank and has_lasted(state.tank.idle_since, context.now, CUT_OUT))
    temperature_c, target_c = state.senses.temperature_c, state.senses.target_c
    if temperature_c is None or target_c is None:
        return False
    return band.sign(state) * (temperature_c - band.boost_c(device, state, target_c)) >= 0
