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
from .wanting import cannot_cool, is_others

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
    return _refusal(device, state, context) is None


def _refusal(device: HeatDevice, state: HeatState, context: Context) -> RefusedError | None:
    if device.id not in context.in_control:
        return RefusedError("heat_not_in_control", name=device.name)
    if state.basis == "off" and not state.switched_off:
        return RefusedError("heat_is_off", name=device.name)
    if cannot_cool(device, state):
        return RefusedError("heat_cannot_cool", name=device.name)
    if is_others(device, state):
        return RefusedError("heat_other_control", name=device.name)
    return None


def _check_boost(
    device: HeatDevice,
    state: HeatState,
    reading: HeatReading,
    context: Context,
    budget: WriteBudget,
) -> None:
    if refusal := _refusal(device, state, context):
        raise refusal
    if reading.dial.value is None:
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
    temperature_c, target_c = band.at_thermostat_c(state), state.senses.target_c
    if temperature_c is None or target_c is None:
        return False
    return band.sign(state) * (temperature_c - band.boost_c(device, state, target_c)) >= 0
