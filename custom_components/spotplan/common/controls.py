"""Reads and writes the numbers, selects and switches through which an inverter is set."""

import asyncio
import math
from collections.abc import Mapping
from typing import Any

from homeassistant.const import (
    ATTR_ENTITY_ID,
    ATTR_UNIT_OF_MEASUREMENT,
    STATE_ON,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
    UnitOfPower,
)
from homeassistant.core import Event, EventStateChangedData, HomeAssistant, State, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.event import async_track_state_change_event
from homeassistant.util.unit_conversion import PowerConverter

from .phrases import CauseError, cause

NUMBERS = ("number", "input_number")
SELECTS = ("select", "input_select")
SWITCHES = ("switch", "input_boolean")
CALL_SECONDS = 15
# A range is not believed if it ends below this share of the number's own value, or of this power.
LEAST_SHARE = 0.25
AMPLE_W = 10_000

# An option, a switch's `on` or `off`, or a number in its entity's unit.
type Value = str | float


def is_available(hass: HomeAssistant, entity_id: str) -> bool:
    state = hass.states.get(entity_id)
    return state is not None and state.state != STATE_UNAVAILABLE


def available_state(hass: HomeAssistant, entity_id: str) -> State:
    """Raises for an unavailable entity, to which Home Assistant would drop a call in silence."""
    state = hass.states.get(entity_id)
    if state is None or state.state == STATE_UNAVAILABLE:
        raise CauseError("entity_unavailable", entity=entity_id)
    return state


async def async_wait(
    hass: HomeAssistant, entity_id: str, seconds: float, value: Value | None = None
) -> None:
    """Until the entity is available, and shows the value if one is given."""

    def ready() -> bool:
        return is_available(hass, entity_id) and (
            value is None or shows(available_state(hass, entity_id), value)
        )

    if ready():
        return
    there = asyncio.Event()

    @callback
    def changed(_event: Event[EventStateChangedData]) -> None:
        if ready():
            there.set()

    unsubscribe = async_track_state_change_event(hass, entity_id, changed)
    try:
        async with asyncio.timeout(seconds):
            await there.wait()
    except TimeoutError:
        if value is None:
            raise CauseError("entity_unavailable", entity=entity_id) from None
        raise CauseError("entity_not_set", entity=entity_id, value=value) from None
    finally:
        unsubscribe()


def value_of(state: State) -> Value | None:
    if state.state in (STATE_UNKNOWN, STATE_UNAVAILABLE):
        return None
    return finite(state.state) if state.domain in NUMBERS else state.state


def shows(state: State, value: Value) -> bool:
    shown = value_of(state)
    if isinstance(shown, str | None) or isinstance(value, str):
        return shown == value
    # Inverters round what they are given.
    return abs(shown - value) <= max(_step(state) / 2, abs(value) * 0.01)


def bounds(state: State) -> tuple[float, float]:
    low, high = (finite(state.attributes.get(key)) for key in ("min", "max"))
    return -math.inf if low is None else low, math.inf if high is None else high


def options_of(hass: HomeAssistant, entity_id: str) -> list[str]:
    """A select's options; the registry's while it has no state."""
    state, entry = hass.states.get(entity_id), er.async_get(hass).async_get(entity_id)
    known = (state and state.attributes) or (entry and entry.capabilities) or {}
    return list(known.get("options") or ())


def in_watts(state: State, number: float) -> float | None:
    """None for a number that is no power. One without a unit is taken to be in W."""
    unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) or UnitOfPower.WATT
    is_power = unit in PowerConverter.VALID_UNITS
    return PowerConverter.convert(number, unit, UnitOfPower.WATT) if is_power else None


def is_far_above_range(state: State, value: Value | None) -> bool:
    """Whether a power is so far above its number's range that the top would cripple the device."""
    if isinstance(value, str | None):
        return False
    top_w, value_w = in_watts(state, bounds(state)[1]), in_watts(state, value)
    if top_w is None or value_w is None:
        return False
    return value_w > max(0, top_w) and top_w < LEAST_SHARE * min(value_w, AMPLE_W)


def watts_per_unit(state: State, assumed: str | None = None) -> float:
    unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) or assumed
    if unit not in PowerConverter.VALID_UNITS:
        raise CauseError("entity_no_power_unit", entity=state.entity_id)
    return PowerConverter.convert(1, unit, UnitOfPower.WATT)


def within_range(state: State, value: Value) -> Value:
    low, high = bounds(state)
    return value if isinstance(value, str) else min(high, max(low, value))


def fitted(state: State, number: float) -> float:
    """On the entity's step, rounded towards zero so as to pass no limit, and within its range."""
    if step := _step(state):
        number = round(math.trunc(number / step + math.copysign(1e-6, number)) * step, 6)
    low, high = bounds(state)
    return float(min(high, max(low, number)))


async def async_write(hass: HomeAssistant, state: State, value: Value) -> None:
    data: dict[str, Value] = {ATTR_ENTITY_ID: state.entity_id}
    if state.domain in NUMBERS:
        action, data["value"] = "set_value", value
    elif state.domain in SELECTS:
        action, data["option"] = "select_option", value
    else:
        action = "turn_on" if value == STATE_ON else "turn_off"
    await async_call(hass, f"{state.domain}.{action}", data)


async def async_call(hass: HomeAssistant, action: str, data: Mapping[str, object]) -> None:
    domain, _, service = action.partition(".")
    try:
        async with asyncio.timeout(CALL_SECONDS):
            await hass.services.async_call(domain, service, dict(data), blocking=True)
    except TimeoutError:
        raise CauseError("action_timeout", action=action, seconds=CALL_SECONDS) from None
    # Inverters' integrations let their libraries' errors through.
    except Exception as error:
        raise CauseError("action_failed", action=action, error=cause(hass, error)) from error


def _step(state: State) -> float:
    return abs(finite(state.attributes.get("step")) or 0.0)


def finite(value: Any) -> float | None:
    try:
        number = float(value)
    except TypeError, ValueError:
        return None
    return number if math.isfinite(number) else None
