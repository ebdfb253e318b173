"""Finds what is wrong in an appliance's form, field by field."""

import math
import re
from collections.abc import Callable, Container, Iterable, Iterator, Mapping
from datetime import time
from itertools import groupby

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from ...common import readings
from ...common.controls import bounds
from ...common.device_checks import (
    LEAST_W,
    LONGEST_NAME,
    entity_faults,
    lacks_target,
    most_w,
    name_faults,
    range_faults,
)
from ...common.device_flow import Claims, Wrong
from ...common.entry_settings import CONF_CURRENCY
from ...common.money import in_cents
from ...common.scripts import async_first_invalid
from ...core.devices.appliance import Appliance, Window
from ...core.devices.appliance.requests import is_profile
from ...core.forecast.profile import slots_for
from ...core.forecast.series import DAY_MINUTES
from ...core.slots import SLOT_MINUTES
from .brands import find_machine
from .chargers import CURRENT, LEAST_CURRENT_A, PHASES
from .config import ApplianceConfig
from .reader import entities_of

MOST_WINDOWS_A_DAY = 8
WEEK_MINUTES = 7 * DAY_MINUTES
WEEK_SLOTS = WEEK_MINUTES // SLOT_MINUTES
# The lowest and highest value, the step and the unit.
NUMBERS: dict[str, tuple[float, float, float | str, str | None]] = {
    "power_w": (1, 100_000, 1, "W"),
    "peak_w": (1, 100_000, 1, "W"),
    "idle_w": (1, 500, 1, "W"),
    "minutes": (1, 1440, 1, "min"),
    "hours": (0.25, 24, 0.25, "h"),
    "quiet_minutes": (1, 120, 1, "min"),
    "least_saving": (0, 10_000, "any", "{currency}"),
    "max_price": (-10_000, 10_000, "any", "{currency}/kWh"),
    "longest_wait_hours": (0.25, 24, 0.25, "h"),
    "longest_pause_hours": (0, 48, 0.25, "h"),
    "recovery_hours": (0.25, 12, 0.25, "h"),
    "min_on_minutes": (0, 720, 1, "min"),
    "min_off_minutes": (0, 720, 1, "min"),
    "max_starts": (1, 48, 1, None),
    "max_gap_minutes": (0, 1440, 1, "min"),
    "priority": (-10, 10, 1, None),
    "floor_c": (0, 90, 0.5, "°C"),
    "shift_c": (0.5, 40, 0.5, "°C"),
    "phases": (1, 3, 1, None),
    "max_current_a": (6, 80, 1, "A"),
    "min_current_a": (6, 32, 1, "A"),
    "voltage": (100, 400, 1, "V"),
    "energy_kwh": (0.5, 200, 0.5, "kWh"),
    "capacity_kwh": (1, 300, 0.1, "kWh"),
    "target_percent": (10, 100, 1, "%"),
    "minimum_percent": (0, 100, 1, "%"),
    "cheap_percent": (0, 100, 1, "%"),
    "cheap_price": (-10_000, 10_000, "any", "{currency}/kWh"),
    "margin_minutes": (0, 360, 1, "min"),
    "expiry_minutes": (5, 1080, 1, "min"),
}


type KindCheck = Callable[[HomeAssistant, ConfigEntry, ApplianceConfig], Iterator[Wrong]]

_BAD_PAUSE = Wrong("longest_pause_hours", "out_of_range", {"low": "0.25", "high": "48"})


def parse_profile(text: str) -> list[float]:
    """Watts separated by commas, semicolons or spaces; empty if that is not what they are."""
    try:
        profile_w = [float(word) for word in re.split(r"[,;\s]+", text.strip(" []\n,;"))]
    except ValueError:
        return []
    return profile_w if is_profile(tuple(profile_w)) else []


async def async_check_fields(
    hass: HomeAssistant,
    entry: ConfigEntry,
    own_id: str | None,
    config: ApplianceConfig,
    keys: Container[str],
    taken: Claims,
) -> list[Wrong]:
    """`keys` are the fields of its kind's form."""
    wrong = [*_names(entry, own_id, config), *ranges(config, keys), *_order(entry, own_id, config)]
    wrong += _entities(hass, config, taken)
    currency = entry.data.get(CONF_CURRENCY, hass.config.currency)
    if in_cents(config.max_price or 0, currency):
        wrong.append(Wrong("max_price", "amount_in_cents", {"currency": currency}))
    for key in ("start_action", "stop_action", "current_action"):
        if place := await async_first_invalid(hass, getattr(config, key)):
            wrong.append(Wrong(key, "bad_actions", {"place": str(place)}))
    return wrong


def _names(entry: ConfigEntry, own_id: str | None, config: ApplianceConfig) -> Iterator[Wrong]:
    yield from name_faults(entry, own_id, config.name)
    group = config.group or ""
    if len(group) > LONGEST_NAME or not group.isprintable():
        yield Wrong("group", "bad_name")


def ranges(config: ApplianceConfig, keys: Container[str]) -> Iterator[Wrong]:
    yield from range_faults(config, NUMBERS, keys)
    if config.profile_w == ():
        yield Wrong("profile_w", "bad_profile")


def _order(entry: ConfigEntry, own_id: str | None, config: ApplianceConfig) -> Iterator[Wrong]:
    if config.max_gap_minutes is not None and not config.after:
        yield Wrong("max_gap_minutes", "gap_without_after")
    seen, link = set(), config.after
    while link and link in entry.subentries and link not in seen:
        if link == own_id:
            yield Wrong("after", "after_cycle")
        seen.add(link)
        link = entry.subentries[link].data.get("after") if link != own_id else None


def _entities(hass: HomeAssistant, config: ApplianceConfig, taken: Claims) -> Iterator[Wrong]:
    yield from entity_faults(hass, entities_of(config), config.claims, taken)
    if config.switch and config.thermostat and lacks_target(hass, config.switch):
        yield Wrong("switch", "no_target")
    machine = find_machine(hass, config.device)
    if config.device and (machine is None or machine.missing):
        yield Wrong("device", "no_remote_start")
    elif machine and machine.disabled:
        yield Wrong("device", "entity_disabled", {"entities": ", ".join(machine.disabled)})


def _minute(clock: time) -> float:
    return clock.hour * 60 + clock.minute + clock.second / 60


def _spans(rows: tuple[Window, ...]) -> list[tuple[float, float]]:
    """The week's windows in order, in minutes from Monday's start."""
    spans = []
    for window in rows:
        length = (_minute(window.end) - _minute(window.start)) % DAY_MINUTES or DAY_MINUTES
        starts = (day * DAY_MINUTES + _minute(window.start) for day in window.days)
        spans += [(start, start + length) for start in starts]
    return sorted(spans)


def windows(appliance: Appliance) -> Iterator[Wrong]:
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


def _week(spans: list[tuple[float, float]]) -> set[int]:
    """The slots of the week that they touch."""
    return {
        slot % WEEK_SLOTS
        for start, end in spans
        for slot in range(int(start // SLOT_MINUTES), math.ceil(end / SLOT_MINUTES))
    }


def _longest_minutes(slots: Iterable[int], among: Container[int]) -> int:
    """The longest that those slots, which may go on into another week, stay among the others."""
    stretches = groupby(slots, lambda slot: slot % WEEK_SLOTS in among)
    return SLOT_MINUTES * max((len(list(each)) for inside, each in stretches if inside), default=0)


def quiet_hours(appliance: Appliance) -> Iterator[Wrong]:
    """They must leave each run its time, and make no pause too long."""
    if len(appliance.quiet_hours) > 7 * MOST_WINDOWS_A_DAY:
        yield Wrong("quiet_hours", "too_many_windows")
        return
    if not (quiet := _week(_spans(appliance.quiet_hours))):
        return
    week, twice, spans = set(range(WEEK_SLOTS)), range(2 * WEEK_SLOTS), _spans(appliance.windows)
    needed, free = slots_for(appliance.curve.minutes) * SLOT_MINUTES, week - quiet
    each_run = [range(math.ceil(a / SLOT_MINUTES), int(b // SLOT_MINUTES)) for a, b in spans]
    room = min(
        SLOT_MINUTES * sum(slot % WEEK_SLOTS in free for slot in slots)
        if appliance.interruptible
        else _longest_minutes(slots, free)
        for slots in each_run or [twice]
    )
    pause = _longest_minutes(twice, week - _week(spans) | quiet if spans else quiet)
    if not free or (room < needed and not appliance.optional):
        yield Wrong("quiet_hours", "quiet_too_long", {"needed": f"{needed:g}", "room": f"{room:g}"})
    elif appliance.max_off_minutes and pause > appliance.max_off_minutes:
        yield Wrong("quiet_hours", "quiet_above_pause", {"gap": f"{pause / 60:g}"})


def combinations(config: ApplianceConfig) -> Iterator[Wrong]:
    if config.floor_c is not None and not (config.temperature_sensor or config.thermostat):
        yield Wrong("floor_c", "floor_without_sensor")
    pause_minutes = config.longest_pause_hours * 60
    if 0 < pause_minutes < SLOT_MINUTES:
        yield _BAD_PAUSE
    elif 0 < pause_minutes < (config.min_off_minutes or 0):
        yield Wrong("min_off_minutes", "off_above_pause")


def in_kilowatts(config: ApplianceConfig, old: ApplianceConfig | None) -> Iterator[Wrong]:
    """What was stored before may stay."""
    powers_w = {
        "power_w": config.power_w,
        "peak_w": config.peak_w,
        "profile_w": max(config.profile_w or (0,)),
    }
    for key, watts in powers_w.items():
        changed = old is None or getattr(old, key) != getattr(config, key)
        if changed and 0 < (watts or 0) < LEAST_W:
            yield Wrong(key, "in_watts")


def above_line(
    entry: ConfigEntry, config: ApplianceConfig, keys: Container[str]
) -> Iterator[Wrong]:
    """A load that never fits under the line limit would be left out of every plan."""
    limit_w = most_w(entry)
    powers_w = (
        {"profile_w": max(config.profile_w)} if config.profile_w else {"power_w": config.power_w}
    )
    for key, watts in (powers_w | {"peak_w": config.peak_w or 0}).items():
        if key in keys and watts > limit_w:
            yield Wrong(key, "power_above_line", {"limit": f"{limit_w:g}"})


def without_effect(config: ApplianceConfig, defaults: Mapping[str, object]) -> Iterator[Wrong]:
    """Settings that were given, but that the others leave nothing to do."""
    highest_w = max(config.profile_w or (config.power_w,))
    idle = {
        "shift_c": not config.thermostat and "needs_thermostat",
        "temperature_sensor": config.floor_c is None and "sensor_without_floor",
        "min_current_a": not config.sets_current and "needs_current",
        **dict.fromkeys(
            ("car_plug_entity", "charges_at_plug_in"), not config.plugged_entity and "needs_plug"
        ),
        "peak_w": (config.peak_w or math.inf) < highest_w and "peak_below_power",
        "idle_w": config.idle_w > highest_w / 4 and "idle_too_high",
        **dict.fromkeys(
            ("capacity_kwh", "target_percent", "minimum_percent", "limit_entity"),
            not config.level_sensor and "needs_level",
        ),
        **dict.fromkeys(
            ("cheap_percent", "cheap_price"), not config.level_sensor and "needs_level"
        ),
    }
    usual = vars(ApplianceConfig(name="", kind=config.kind)) | dict(defaults)
    for key, error in idle.items():
        if error and getattr(config, key) != usual[key]:
            yield Wrong(key, error)


def heating(_: HomeAssistant, _entry: ConfigEntry, config: ApplianceConfig) -> Iterator[Wrong]:
    if not config.longest_pause_hours:
        yield _BAD_PAUSE


def timed_load(_: HomeAssistant, _entry: ConfigEntry, config: ApplianceConfig) -> Iterator[Wrong]:
    if (config.min_on_minutes or 0) > config.hours * 60:
        yield Wrong("min_on_minutes", "on_above_hours")


def own_actions(_: HomeAssistant, _entry: ConfigEntry, config: ApplianceConfig) -> Iterator[Wrong]:
    if config.interruptible and not config.stop_action:
        yield Wrong("stop_action", "stop_needed")


def car(hass: HomeAssistant, entry: ConfigEntry, config: ApplianceConfig) -> Iterator[Wrong]:
    days = [day for row in config.departures for day in row.weekdays]
    if len(days) != len(set(days)):
        yield Wrong("departures", "day_twice")
    if config.minimum_percent > config.target_percent:
        yield Wrong("minimum_percent", "minimum_above_target")
    if bool(config.start_action) != bool(config.stop_action):
        yield Wrong("stop_action" if config.start_action else "start_action", "both_actions")
    if config.expiry_minutes is not None and not config.current_action:
        yield Wrong("expiry_minutes", "expiry_without_action")
    if config.current_entity and (number := hass.states.get(config.current_entity)):
        low, high = number.attributes.get("min", 0), number.attributes.get("max", math.inf)
        if readings.unit_of(hass, number.entity_id) not in (None, "A") or low > LEAST_CURRENT_A:
            yield Wrong("current_entity", "not_current")
        elif low > 0 and not (config.switch or config.stop_action):
            yield Wrong("switch", "cannot_stop")
        elif high < config.max_current_a:
            yield Wrong("max_current_a", "out_of_range", {"low": "6", "high": f"{high:g}"})
    yield from _charger(hass, config)
    # A charger that can never stay under the line limit would be left out of every plan.
    least_w, limit_w = config.least_charging_w, most_w(entry)
    if least_w > limit_w:
        figures = {"least": f"{least_w:g}", "limit": f"{limit_w:g}"}
        yield Wrong("max_current_a", "above_line", figures)


def _charger(hass: HomeAssistant, config: ApplianceConfig) -> Iterator[Wrong]:
    most = {"low": f"{LEAST_CURRENT_A}", "high": f"{config.max_current_a:g}"}
    if config.min_current_a > config.max_current_a:
        yield Wrong("min_current_a", "out_of_range", most)
    number = hass.states.get(config.charger_entities.get(CURRENT, ""))
    if number and (high := bounds(number)[1]) < config.max_current_a:
        yield Wrong("max_current_a", "out_of_range", most | {"high": f"{high:g}"})
    if config.car_plug_entity and config.car_plug_entity == config.plugged_entity:
        yield Wrong("car_plug_entity", "chargers_plug")
    if config.switches_phases:
        entry = er.async_get(hass).async_get(config.charger_entities.get(PHASES, ""))
        if config.phases != 3:
            yield Wrong("switches_phases", "needs_three_phases")
        elif entry and entry.disabled:
            yield Wrong("switches_phases", "charger_disabled", {"entities": entry.entity_id})
