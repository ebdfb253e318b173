"""Finds what is wrong in an appliance's form, field by field."""

import math
import re
from collections.abc import Iterator, Mapping
from datetime import time
from typing import Any, NamedTuple

from homeassistant.components.climate.const import ClimateEntityFeature
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import ATTR_SUPPORTED_FEATURES
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er

from ...common import readings
from ...common.entry_settings import CONF_LINE_LIMIT, settings_of
from ...common.scripts import async_make_script
from ...const import DOMAIN, SUBENTRY_APPLIANCE, SUBENTRY_BATTERY
from ...core.devices.appliance import Kind, Window
from ...core.devices.appliance.requests import is_profile
from ...core.devices.appliance.runs.settings import TIMED
from ...core.forecast.profile import slots_for
from ...core.forecast.series import DAY_MINUTES
from ...core.slots import SLOT_MINUTES
from ...forms import in_use
from .brands import find_machine
from .config import LEAST_CURRENT_A, appliance_of, days_of, least_charging_w
from .fields import NUMBERS
from .link import SENSOR_KINDS
from .reader import is_thermostat

LONGEST_NAME = 60
MOST_WINDOWS_A_DAY = 8
WEEK_MINUTES = 7 * DAY_MINUTES
# A water heater's flag for a target temperature has the same value.
HAS_TARGET = ClimateEntityFeature.TARGET_TEMPERATURE


class Wrong(NamedTuple):
    field: str
    error: str
    placeholders: Mapping[str, str] = {}


def parse_profile(text: str) -> list[float] | None:
    """Watts separated by commas, semicolons or spaces; None if that is not what they are."""
    try:
        profile_w = [float(word) for word in re.split(r"[,;\s]+", text.strip(" []\n,;"))]
    except ValueError:
        return None
    return profile_w if is_profile(tuple(profile_w)) else None


async def async_check(
    hass: HomeAssistant, entry: ConfigEntry, own_id: str | None, name: str, data: Mapping[str, Any]
) -> list[Wrong]:
    """`data` has its defaults."""
    wrong = [*_names(entry, own_id, name, data), *_ranges(data), *_order(entry, own_id, data)]
    wrong += _entities(hass, own_id, data)
    for key in ("start_action", "stop_action", "current_action"):
        try:
            await (await async_make_script(hass, name, data.get(key, []))).async_unload()
        except HomeAssistantError as error:
            wrong.append(Wrong(key, "bad_actions", {"error": str(error)}))
    if any(each.field in NUMBERS or each.field == "profile_w" for each in wrong):
        return wrong
    return [*wrong, *_windows(data), *_combinations(hass, data), *_line(entry, data)]


def _names(
    entry: ConfigEntry, own_id: str | None, name: str, data: Mapping[str, Any]
) -> Iterator[Wrong]:
    others = [each.title for key, each in entry.subentries.items() if key != own_id]
    if not 0 < len(name) <= LONGEST_NAME or not name.isprintable():
        yield Wrong("name", "bad_name")
    elif name.casefold() in (each.casefold() for each in (*others, entry.title)):
        yield Wrong("name", "name_taken")
    group = data.get("group", "")
    if len(group) > LONGEST_NAME or not group.isprintable():
        yield Wrong("group", "bad_name")


def _ranges(data: Mapping[str, Any]) -> Iterator[Wrong]:
    for key, (low, high, _, unit) in NUMBERS.items():
        value = data.get(key)
        if value is None:
            continue
        if not low <= value <= high:
            yield Wrong(key, "out_of_range", {"low": f"{low:g}", "high": f"{high:g}"})
        elif unit is None and value != int(value):
            yield Wrong(key, "not_whole")
    if isinstance(data.get("profile_w"), str):
        yield Wrong("profile_w", "bad_profile")


def _order(entry: ConfigEntry, own_id: str | None, data: Mapping[str, Any]) -> Iterator[Wrong]:
    if "max_gap_minutes" in data and not data.get("after"):
        yield Wrong("max_gap_minutes", "gap_without_after")
    seen, link = set(), data.get("after")
    while link and link in entry.subentries and link not in seen:
        if link == own_id:
            yield Wrong("after", "after_cycle")
        seen.add(link)
        link = entry.subentries[link].data.get("after") if link != own_id else None


def _entities(hass: HomeAssistant, own_id: str | None, data: Mapping[str, Any]) -> Iterator[Wrong]:
    registry = er.async_get(hass)
    for key in ("switch", "current_entity", "plugged_entity", "running_entity", *SENSOR_KINDS):
        if not (entity_id := data.get(key)):
            continue
        registered = registry.async_get(entity_id)
        if registered is None and hass.states.get(entity_id) is None:
            yield Wrong(key, "no_entity")
        elif registered and registered.platform == DOMAIN:
            yield Wrong(key, "own_entity")
        elif (kind := SENSOR_KINDS.get(key)) and not readings.has_unit(hass, entity_id, kind):
            yield Wrong(key, f"not_{kind}")
    yield from _in_use(hass, own_id, data)
    state = hass.states.get(data["switch"]) if is_thermostat(data.get("switch")) else None
    if state and not state.attributes.get(ATTR_SUPPORTED_FEATURES, 0) & HAS_TARGET:
        yield Wrong("switch", "no_target")
    if data.get("device"):
        yield from _machine(hass, data["device"])


def _in_use(hass: HomeAssistant, own_id: str | None, data: Mapping[str, Any]) -> Iterator[Wrong]:
    for other in in_use.subentries(hass, SUBENTRY_APPLIANCE):
        for key in ("device", "power_sensor"):
            if other.subentry_id != own_id and data.get(key) and other.data.get(key) == data[key]:
                yield Wrong(key, "in_use", {"other": other.title})
    commanded = in_use.commanded(hass, but=own_id)
    for key in in_use.APPLIANCE_KEYS:
        if name := commanded.get(data.get(key, "")):
            yield Wrong(key, "in_use", {"other": name})


def _machine(hass: HomeAssistant, device_id: str) -> Iterator[Wrong]:
    machine = find_machine(hass, device_id)
    if machine is None or machine.missing:
        yield Wrong("device", "no_remote_start")
    elif machine.disabled:
        yield Wrong("device", "entity_disabled", {"entities": ", ".join(machine.disabled)})


def _minute(clock: time) -> float:
    return clock.hour * 60 + clock.minute + clock.second / 60


def _spans(windows: tuple[Window, ...]) -> list[tuple[float, float]]:
    """The week's windows in order, in minutes from Monday's start."""
    spans = []
    for window in windows:
        length = (_minute(window.end) - _minute(window.start)) % DAY_MINUTES or DAY_MINUTES
        starts = (day * DAY_MINUTES + _minute(window.start) for day in window.days)
        spans += [(start, start + length) for start in starts]
    return sorted(spans)


def _windows(data: Mapping[str, Any]) -> Iterator[Wrong]:
    appliance = appliance_of("", "", data)
    if not (spans := _spans(appliance.windows)):
        return
    following = [start for start, _ in spans[1:]] + [spans[0][0] + WEEK_MINUTES]
    gaps = [start - end for (_, end), start in zip(spans, following, strict=True)]
    needed = slots_for(appliance.curve.minutes) * SLOT_MINUTES
    room = SLOT_MINUTES * min(
        max(0, end // SLOT_MINUTES - math.ceil(start / SLOT_MINUTES)) for start, end in spans
    )
    if min(gaps) < 0:
        yield Wrong("windows", "windows_overlap")
    elif len(spans) > 7 * MOST_WINDOWS_A_DAY:
        yield Wrong("windows", "too_many_windows")
    elif room < needed and not appliance.optional:
        yield Wrong("windows", "window_too_short", {"needed": f"{needed:g}", "room": f"{room:g}"})
    elif appliance.max_off_minutes and max(gaps) > appliance.max_off_minutes:
        yield Wrong("longest_pause_hours", "pause_below_gap", {"gap": f"{max(gaps) / 60:g}"})


def _combinations(hass: HomeAssistant, data: Mapping[str, Any]) -> Iterator[Wrong]:
    kind = Kind(data["kind"])
    has_temperature = data.get("temperature_sensor") or is_thermostat(data.get("switch"))
    if "floor_c" in data and not has_temperature:
        yield Wrong("floor_c", "floor_without_sensor")
    pause_minutes = data.get("longest_pause_hours", 0) * 60
    if 0 < pause_minutes < SLOT_MINUTES or (kind is Kind.HEATING and not pause_minutes):
        yield Wrong("longest_pause_hours", "out_of_range", {"low": "0.25", "high": "48"})
    elif 0 < pause_minutes < data.get("min_off_minutes", 0):
        yield Wrong("min_off_minutes", "off_above_pause")
    if kind in TIMED and data.get("min_on_minutes", 0) > data["hours"] * 60:
        yield Wrong("min_on_minutes", "on_above_hours")
    if data.get("interruptible") and kind is Kind.ACTIONS and not data.get("stop_action"):
        yield Wrong("stop_action", "stop_needed")
    if kind is Kind.CAR:
        yield from _car(hass, data)


def _line(entry: ConfigEntry, data: Mapping[str, Any]) -> Iterator[Wrong]:
    """A charger that can never stay under the line limit would be left out of every plan."""
    limit_w = settings_of(entry).get(CONF_LINE_LIMIT)
    has_battery = any(each.subentry_type == SUBENTRY_BATTERY for each in entry.subentries.values())
    if data["kind"] != Kind.CAR or not limit_w or has_battery:
        return
    least_w = least_charging_w(data)
    if least_w > limit_w:
        yield Wrong(
            "max_current_a", "above_line", {"least": f"{least_w:g}", "limit": f"{limit_w:g}"}
        )


def _car(hass: HomeAssistant, data: Mapping[str, Any]) -> Iterator[Wrong]:
    days = [day for row in data["departures"] for day in days_of(row)]
    if len(days) != len(set(days)):
        yield Wrong("departures", "day_twice")
    if data["minimum_percent"] > data["target_percent"]:
        yield Wrong("minimum_percent", "minimum_above_target")
    if bool(data.get("start_action")) != bool(data.get("stop_action")):
        yield Wrong("stop_action" if data.get("start_action") else "start_action", "both_actions")
    if "expiry_minutes" in data and not data.get("current_action"):
        yield Wrong("expiry_minutes", "expiry_without_action")
    if "current_entity" not in data or not (number := hass.states.get(data["current_entity"])):
        return
    low, high = number.attributes.get("min", 0), number.attributes.get("max", math.inf)
    if readings.unit_of(hass, number.entity_id) not in (None, "A") or low > LEAST_CURRENT_A:
        yield Wrong("current_entity", "not_current")
    elif low > 0 and not (data.get("switch") or data.get("stop_action")):
        yield Wrong("switch", "cannot_stop")
    elif high < data["max_current_a"]:
        yield Wrong("max_current_a", "out_of_range", {"low": "6", "high": f"{high:g}"})
