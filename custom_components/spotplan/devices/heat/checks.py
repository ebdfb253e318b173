"""Finds what is wrong in a room's or a tank's form."""

from collections.abc import Iterator
from datetime import UTC, timedelta

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ...common import readings
from ...common.controls import NUMBERS as NUMBER_DOMAINS
from ...common.controls import SELECTS, is_available, options_of
from ...common.device_checks import LEAST_W, entity_faults, lacks_target, most_w, range_faults
from ...common.device_flow import Claims, Wrong
from ...core.devices.windows import quiet_periods
from ...core.heat.tank.legionella import HOT_C
from ...core.slots import EPOCH
from . import thermostat
from .config import HeatConfig, domain_of
from .fields import NUMBERS, keys_of
from .reader import entities_of, read_dial, read_heat

# A tank needs this much between its lowest and its highest temperature to store anything.
LEAST_SPAN_K = 5
LONGEST_QUIET = timedelta(hours=20)
MOST_QUIET_ROWS = 7 * 8


def faults(hass: HomeAssistant, entry: ConfigEntry, config: HeatConfig) -> list[Wrong]:
    """What the form would say of these values, apart from its name and its entities."""
    if wrong := list(range_faults(config, NUMBERS, keys_of(config.kind))):
        return wrong
    if config.power_w < LEAST_W:
        wrong.append(Wrong("power_w", "in_watts"))
    elif config.power_w > (limit_w := most_w(entry)):
        wrong.append(Wrong("power_w", "power_above_line", {"limit": f"{limit_w:g}"}))
    return [
        *wrong,
        *_quiet_hours(config),
        *(_room if config.kind == "room" else _tank)(hass, config),
    ]


def wiring_faults(hass: HomeAssistant, config: HeatConfig, taken: Claims) -> Iterator[Wrong]:
    yield from entity_faults(hass, entities_of(config), config.claims, taken)
    if not config.commanded or (config.sg_ready_second and not config.sg_ready):
        yield Wrong("sg_ready" if config.sg_ready_second else "switch", "nothing_to_steer")
    if config.offset_entity and config.sg_ready:
        yield Wrong("sg_ready", "one_way")
    if config.sg_ready:
        yield from _sg_ready(hass, config, config.sg_ready)
    elif config.sg_order_on:
        yield Wrong("sg_order_on", "needs_sg_ready")
    if config.offset != HeatConfig.offset and not config.offset_entity:
        yield Wrong("offset", "needs_offset")
    keeper = config.thermostat
    if keeper and domain_of(keeper) in NUMBER_DOMAINS:
        if not readings.has_unit(hass, keeper, "temperature"):
            yield Wrong("switch", "not_a_target")
    elif keeper and config.way == "target" and lacks_target(hass, keeper):
        yield Wrong("switch", "no_target")
    yield from _senses(hass, config)


def _sg_ready(hass: HomeAssistant, config: HeatConfig, first: str) -> Iterator[Wrong]:
    if config.switch and not config.thermostat:
        yield Wrong("sg_ready", "one_way")
    if domain_of(first) not in SELECTS:
        if config.sg_ready_second in (None, first):
            yield Wrong("sg_ready_second", "two_contacts")
    elif config.sg_ready_second:
        yield Wrong("sg_ready_second", "select_alone")
    elif len(options_of(hass, first)) < 3 + config.sg_order_on:
        yield Wrong("sg_ready", "few_options")


def _senses(hass: HomeAssistant, config: HeatConfig) -> Iterator[Wrong]:
    """A thermostat that is away or off at the moment may well have all that it needs."""
    keeper, reading = config.thermostat, read_heat(hass, config)
    silent = keeper and (not is_available(hass, keeper) or reading.mode == "off")
    unsure = silent and domain_of(keeper) in thermostat.THERMOSTATS
    feels = config.temperature_sensor or reading.temperature_c is not None or unsure
    if config.kind == "tank":
        if config.commanded and not (feels or config.power_sensor):
            yield Wrong("temperature_sensor", "tank_unseen")
        return
    if config.commanded and not feels:
        yield Wrong("temperature_sensor", "room_unseen")
    has_target = config.way == "target" or reading.target_c is not None or silent
    if not has_target and config.target_c is None:
        yield Wrong("target_c", "target_needed")
    elif config.target_c is not None and (config.way == "target" or reading.target_c is not None):
        yield Wrong("target_c", "target_unused")


def _quiet_hours(config: HeatConfig) -> Iterator[Wrong]:
    if len(config.quiet_hours) > MOST_QUIET_ROWS:
        yield Wrong("quiet_hours", "too_many_windows")
        return
    windows = tuple(row.window for row in config.quiet_hours)
    periods = quiet_periods(windows, UTC, EPOCH, EPOCH + timedelta(days=8))
    if any(end - start > LONGEST_QUIET for start, end in periods):
        yield Wrong("quiet_hours", "quiet_all_day")


def _room(hass: HomeAssistant, config: HeatConfig) -> Iterator[Wrong]:
    step_k = read_dial(hass, config).step if config.way == "target" else 0.0
    reach_k = max(config.below_c, config.above_c)
    if not reach_k:
        yield Wrong("below_c", "no_band")
    elif is_available(hass, config.switch or "") and reach_k < step_k - 0.01:
        yield Wrong("below_c", "band_below_step", {"step": f"{step_k:.2g}"})


def _tank(hass: HomeAssistant, config: HeatConfig) -> Iterator[Wrong]:
    highest_c = read_dial(hass, config).highest if config.way == "target" else config.top_c
    if config.top_c - config.floor_c < LEAST_SPAN_K:
        yield Wrong("floor_c", "floor_near_top")
    if config.top_c > highest_c + 0.5:
        yield Wrong("top_c", "out_of_range", {"low": "40", "high": f"{highest_c:.0f}"})
    if config.legionella_days and highest_c < HOT_C:
        yield Wrong("legionella_days", "cannot_disinfect")
