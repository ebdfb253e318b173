"""Reads what a car says of itself, and the schedule that someone else has for it."""

import re
from collections.abc import Iterator, Mapping
from datetime import datetime
from typing import Any

from homeassistant.const import STATE_HOME, STATE_OFF, STATE_ON
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util

from ...common import readings
from ...common.controls import finite, value_of
from ...core.devices.appliance.runs.charger_state import Dispatch
from ...core.devices.belief import plausible

# How the unique id or key of a car's own limit ends: Tesla, Renault, Volvo, and Kia or Hyundai.
_OWN_LIMIT = re.compile(
    "(charge_limit_soc|charge_limit_target|target_battery_charge_level|ev_charge_limits_ac)$"
)
# These are off between the charges of a schedule, which is still someone else's then.
_SCHEDULES = ("calendar", "schedule")
_OCTOPUS = "octopus_energy"
_DISPATCHES = ("started_dispatches", "planned_dispatches")
_DAY_RATES = ("_current_day_rates", "_next_day_rates")
MOST_DISPATCHES = 48


def own_limit_entity(hass: HomeAssistant, level_sensor: str | None) -> str | None:
    """That of the car whose level this is."""
    registry = er.async_get(hass)
    level = registry.async_get(level_sensor or "")
    beside = er.async_entries_for_device(registry, level.device_id or "") if level else ()
    return next(
        (
            each.entity_id
            for each in beside
            if each.domain in ("number", "sensor")
            and (_OWN_LIMIT.search(each.unique_id) or _OWN_LIMIT.search(each.translation_key or ""))
        ),
        None,
    )


def read_limit_percent(hass: HomeAssistant, entity_id: str | None) -> float | None:
    return plausible(readings.read_percent(hass, entity_id), 10, 100)


def is_at_home(hass: HomeAssistant, entity_id: str | None) -> bool | None:
    """Any other zone is away."""
    state = _with_value(hass, entity_id)
    return state.state in (STATE_HOME, STATE_ON) if state else None


def is_scheduled_elsewhere(hass: HomeAssistant, entity_id: str | None) -> bool | None:
    if not (state := _with_value(hass, entity_id)):
        return None
    if state.domain in _SCHEDULES or _DISPATCHES[1] in state.attributes:
        return True
    return {STATE_ON: True, STATE_OFF: False}.get(state.state)


def read_dispatches(hass: HomeAssistant, entity_id: str | None) -> tuple[Dispatch, ...]:
    if not (state := _with_value(hass, entity_id)):
        return ()
    shown = state.attributes
    if state.domain == "calendar":
        return tuple(_periods([{"start": shown.get("start_time"), "end": shown.get("end_time")}]))
    if state.domain == "schedule":
        # It names only its next change.
        change = _time(shown.get("next_event"))
        if state.state == STATE_ON:
            return (Dispatch(start=state.last_changed, end=change),)
        return (Dispatch(start=change),) if change else ()
    found = {each.start: each for key in _DISPATCHES for each in _periods(shown.get(key))}
    now = dt_util.utcnow()
    coming = (found[start] for start in sorted(found))
    return tuple(each for each in coming if each.end and each.end > now)[:MOST_DISPATCHES]


def rate_entities(hass: HomeAssistant, entity_id: str | None) -> list[str]:
    """The lists of rates of the account whose dispatches these are."""
    registry = er.async_get(hass)
    entry = registry.async_get(entity_id or "")
    if not (entry and entry.platform == _OCTOPUS and entry.config_entry_id):
        return []
    entries = er.async_entries_for_config_entry(registry, entry.config_entry_id)
    return [each.entity_id for each in entries if each.unique_id.endswith(_DAY_RATES)]


def read_dispatch_rates(
    hass: HomeAssistant, entity_ids: list[str]
) -> tuple[tuple[datetime, datetime], ...]:
    """The periods outside the tariff's own cheap hours whose rate is lowered for a dispatch."""
    lists = (
        state.attributes.get("rates") for each in entity_ids if (state := hass.states.get(each))
    )
    rows = [row for each in lists for row in _rows(each) if row.get("is_intelligent_adjusted")]
    return tuple((each.start, each.end) for each in _periods(rows) if each.end)


def _with_value(hass: HomeAssistant, entity_id: str | None) -> State | None:
    state = hass.states.get(entity_id) if entity_id else None
    return state if state and value_of(state) is not None else None


def _rows(rows: Any) -> list[Mapping[str, Any]]:
    return [row for row in rows if isinstance(row, Mapping)] if isinstance(rows, list) else []


def _periods(rows: Any) -> Iterator[Dispatch]:
    for row in _rows(rows):
        start, end = _time(row.get("start")), _time(row.get("end"))
        if start and end and start < end:
            # Octopus counts what goes into the car as negative.
            energy_kwh = abs(finite(row.get("charge_in_kwh")) or 0) or None
            yield Dispatch(start=start, end=end, energy_kwh=energy_kwh)


def _time(value: Any) -> datetime | None:
    """One without a zone is local."""
    try:
        when = dt_util.parse_datetime(value) if isinstance(value, str) else value
    except ValueError:
        return None
    return dt_util.as_utc(when) if isinstance(when, datetime) else None
