"""The fields of the appliance forms, and which of them each kind shows."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import probatio as vol
from homeassistant.const import WEEKDAYS
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import section
from homeassistant.helpers.selector import Selector, TimeSelector, selector
from homeassistant.helpers.translation import async_get_translations

from ...const import DOMAIN
from ...core.devices.appliance import Kind
from .brands import BRANDS
from .config import DEFAULTS
from .reader import THERMOSTATS

MORE = "more"


class Form(NamedTuple):
    main: tuple[str, ...]
    more: tuple[str, ...]
    # Fields without a default that must be filled in.
    required: tuple[str, ...] = ()


_ORDER = ("after", "max_gap_minutes", "group", "priority")
_PROGRAMME = ("power_w", "minutes", "windows")
_CURVE = ("profile_w", "peak_w")
_PAUSES = ("min_on_minutes", "min_off_minutes", "max_starts")
_PROGRAMME_MORE = ("ready_by", "power_sensor", *_CURVE, "interruptible", *_ORDER)
_LOAD_MORE = ("ready_by", "power_sensor", *_PAUSES, "shift_c", "max_price", "only_surplus", *_ORDER)
_FLOOR = ("temperature_sensor", "floor_c")
FORMS = {
    Kind.PLUG: Form(
        ("switch", "power_sensor", "ready_by", "power_w", "minutes"),
        ("least_saving", "longest_wait_hours", "idle_w", "quiet_minutes", *_CURVE, *_ORDER),
        ("switch", "power_sensor"),
    ),
    Kind.CONNECTED: Form(
        ("device", "ready_by", "power_w", "minutes"),
        ("longest_wait_hours", "power_sensor", *_CURVE, *_ORDER),
        ("device",),
    ),
    Kind.PROGRAMME: Form(("switch", *_PROGRAMME), _PROGRAMME_MORE),
    Kind.BOILER: Form(
        ("switch", "power_w", "hours", "windows", "longest_pause_hours", *_FLOOR), _LOAD_MORE
    ),
    Kind.HOURS: Form(("switch", "power_w", "hours", "windows"), _LOAD_MORE),
    Kind.HEATING: Form(
        ("switch", "power_w", "longest_pause_hours", "recovery_hours", *_FLOOR),
        ("power_sensor", "shift_c", "priority"),
    ),
    Kind.CAR: Form(
        (
            *("switch", "current_entity", "plugged_entity", "phases", "max_current_a"),
            *("departures", "energy_kwh", "level_sensor", "capacity_kwh", "target_percent"),
        ),
        (
            *("minimum_percent", "margin_minutes", "power_sensor", "voltage", *_PAUSES),
            *("start_action", "stop_action", "current_action", "expiry_minutes"),
            *("group", "priority"),
        ),
    ),
    Kind.ADVICE: Form(_PROGRAMME, _PROGRAMME_MORE),
    Kind.ACTIONS: Form(
        ("start_action", "stop_action", *_PROGRAMME),
        ("running_entity", *_PROGRAMME_MORE),
        ("start_action",),
    ),
}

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
    "voltage": (100, 400, 1, "V"),
    "energy_kwh": (0.5, 200, 0.5, "kWh"),
    "capacity_kwh": (1, 300, 0.1, "kWh"),
    "target_percent": (10, 100, 1, "%"),
    "minimum_percent": (0, 100, 1, "%"),
    "margin_minutes": (0, 360, 1, "min"),
    "expiry_minutes": (5, 1080, 1, "min"),
}
_SWITCHES = ["switch", "input_boolean"]
# The clock times in each row of a list.
_ROWS = {"windows": ("start", "end"), "departures": ("time",)}


class _Clock(TimeSelector):
    """Hours and minutes. The front end has the option, but Home Assistant's schema lacks it."""

    def serialize(self) -> dict[str, Any]:
        return {"selector": {"time": {"no_second": True}}}


def _rows(key: str, day_names: Mapping[str, str]) -> Selector[Any]:
    options = [{"value": day, "label": day_names.get(day, day)} for day in WEEKDAYS]
    fields = {
        **{name: {"required": True, "selector": _Clock()} for name in _ROWS[key]},
        "days": {"selector": {"select": {"options": options, "multiple": True, "mode": "list"}}},
    }
    return selector(
        {"object": {"multiple": True, "translation_key": f"appliance_{key}", "fields": fields}}
    )


async def async_day_names(hass: HomeAssistant) -> dict[str, str]:
    """The front end does not translate the options of a selector within another."""
    texts = await async_get_translations(hass, hass.config.language, "selector", {DOMAIN})
    prefix = f"component.{DOMAIN}.selector.appliance_days.options."
    return {day: texts.get(prefix + day, day) for day in WEEKDAYS}


def _entity(*domains: str) -> dict[str, Any]:
    return {"entity": {"filter": {"domain": list(domains)}}}


_OTHERS: dict[str, dict[str, Any]] = {
    "name": {"text": {}},
    "group": {"text": {}},
    "profile_w": {"text": {}},
    "interruptible": {"boolean": {}},
    "only_surplus": {"boolean": {}},
    "start_action": {"action": {}},
    "stop_action": {"action": {}},
    "current_action": {"action": {}},
    "device": {"device": {"filter": [{"integration": brand} for brand in BRANDS]}},
    "power_sensor": _entity("sensor", "input_number"),
    "temperature_sensor": _entity("sensor", "input_number"),
    "level_sensor": _entity("sensor", "input_number"),
    "current_entity": _entity("number", "input_number"),
    "plugged_entity": _entity("binary_sensor", "sensor", "input_boolean"),
    "running_entity": _entity("binary_sensor", *_SWITCHES),
}


def _selector(
    hass: HomeAssistant, kind: Kind, key: str, others: Mapping[str, str]
) -> Selector[Any]:
    if key in NUMBERS:
        # The range is checked with the other values, so that its error is worded and on the field.
        _, _, step, unit = NUMBERS[key]
        config: dict[str, Any] = {"mode": "box", "step": step}
        if unit:
            config["unit_of_measurement"] = unit.format(currency=hass.config.currency)
        return selector({"number": config})
    if key == "ready_by":
        return _Clock()
    if key == "switch":
        warms = kind in (Kind.BOILER, Kind.HOURS, Kind.HEATING)
        return selector(_entity(*_SWITCHES, *(THERMOSTATS if warms else ())))
    if key == "after":
        options = [{"value": value, "label": name} for value, name in others.items()]
        return selector({"select": {"options": options, "mode": "dropdown"}})
    return selector(_OTHERS[key])


def schema(
    hass: HomeAssistant,
    kind: Kind,
    others: Mapping[str, str],
    day_names: Mapping[str, str],
    *,
    open_more: bool,
) -> vol.Schema:
    """`others` are the names, by id, of the appliances that this one could come after."""
    form, defaults = FORMS[kind], DEFAULTS[kind]

    def fields(*keys: str) -> dict[Any, Any]:
        found: dict[Any, Any] = {}
        for key in keys:
            if key in ("after", "max_gap_minutes") and not others:
                continue
            if key in defaults and not isinstance(defaults[key], list):
                marker: Any = vol.Required(key, default=defaults[key])
            else:
                marker = vol.Required(key) if key in ("name", *form.required) else vol.Optional(key)
            found[marker] = (
                _rows(key, day_names) if key in _ROWS else _selector(hass, kind, key, others)
            )
        return found

    more = section(vol.Schema(fields(*form.more)), {"collapsed": not open_more})
    return vol.Schema({**fields("name", *form.main), vol.Required(MORE): more})
