"""The fields of a room's form and a tank's."""

from collections.abc import Mapping, Sequence
from typing import Any

import probatio as vol
from homeassistant.data_entry_flow import section
from homeassistant.helpers.selector import Selector, selector

from ...common.controls import NUMBERS as NUMBER_DOMAINS
from ...common.controls import SELECTS, SWITCHES
from ...common.fields import Fields, choice, entity, labelled, number
from ...common.weekly import ROWS, rows_field
from ...core.heat.room import Emitter
from .config import HeatConfig
from .sg_ready import OPTION_KEYS
from .thermostat import THERMOSTATS

# The lowest and highest value, the step and the unit.
NUMBERS: dict[str, tuple[float, float, float, str | None]] = {
    "power_w": (1, 100_000, 1, "W"),
    "below_c": (0, 5, 0.5, "K"),
    "above_c": (0, 5, 0.5, "K"),
    "away_c": (0, 15, 0.5, "K"),
    "target_c": (10, 30, 0.5, "°C"),
    "litres": (20, 3000, 1, "L"),
    "floor_c": (20, 70, 1, "°C"),
    "top_c": (40, 90, 1, "°C"),
    "legionella_days": (0, 30, 1, None),
    "offset": (0.1, 10, 0.1, ""),
    "writes_per_day": (4, 200, 1, None),
    "priority": (-10, 10, 1, None),
}
_SG_READY = ("sg_ready", "sg_ready_second", "sg_order_on")
_MORE = ("quiet_hours", "writes_per_day", "priority")
# By kind and section; the main fields are in none.
LAYOUT: dict[str, dict[str, tuple[str, ...]]] = {
    "room": {
        "": ("switch", "emitter", "below_c", "above_c", "power_w", "power_sensor"),
        "steering": ("offset_entity", "offset", *_SG_READY, "target_c"),
        "more": ("temperature_sensor", "away_c", *_MORE),
    },
    "tank": {
        "": ("switch", "temperature_sensor", "litres", "top_c", "power_w", "power_sensor"),
        "steering": _SG_READY,
        "more": ("floor_c", "legionella_days", "heat_pump", *_MORE),
    },
}
_KEEPERS = {
    "room": ("climate", *NUMBER_DOMAINS),
    "tank": (*THERMOSTATS, *SWITCHES, *NUMBER_DOMAINS),
}
_OTHERS: dict[str, Selector[Any]] = {
    "name": selector({"text": {}}),
    "emitter": choice("heat_emitter", (each.value for each in Emitter)),
    **dict.fromkeys(("heat_pump", "sg_order_on"), selector({"boolean": {}})),
    **dict.fromkeys(("power_sensor", "temperature_sensor"), entity("sensor", "input_number")),
    "offset_entity": entity(*NUMBER_DOMAINS),
    "sg_ready": entity(*SELECTS, *SWITCHES),
    "sg_ready_second": entity(*SWITCHES),
}


def keys_of(kind: str) -> list[str]:
    return [key for keys in LAYOUT[kind].values() for key in keys]


def schema_of(kind: str, texts: Mapping[str, str]) -> vol.Schema:
    """`texts` are those of the selectors."""

    def fields(*keys: str) -> Fields:
        return {_marker(key): _selector(kind, key, texts) for key in keys}

    sections = {
        vol.Required(name): section(vol.Schema(fields(*keys)), {"collapsed": True})
        for name, keys in LAYOUT[kind].items()
        if name
    }
    return vol.Schema(fields("name", *LAYOUT[kind][""]) | sections)


def options_schema(options: Sequence[str], *, orders_on: bool) -> vol.Schema:
    keys = list(OPTION_KEYS.values())[: 4 if orders_on else 3]
    return vol.Schema(
        {vol.Required(key): labelled({each: each for each in options}) for key in keys}
    )


def in_sections(kind: str, values: Mapping[str, Any]) -> dict[str, Any]:
    parts = {
        name: {k: values[k] for k in keys if k in values} for name, keys in LAYOUT[kind].items()
    }
    return {"name": values.get("name"), **parts.pop(""), **parts}


def flattened(kind: str, given: Mapping[str, Any]) -> dict[str, Any]:
    return {
        key: (given.get(name, {}) if name else given).get(key)
        for name, keys in LAYOUT[kind].items()
        for key in keys
    }


def _marker(key: str) -> vol.Marker:
    if key == "name":
        return vol.Required(key)
    default = getattr(HeatConfig, key)
    if default in (None, ()):
        return vol.Optional(key)
    return vol.Required(key, default=default.value if isinstance(default, Emitter) else default)


def _selector(kind: str, key: str, texts: Mapping[str, str]) -> Selector[Any]:
    if key in ROWS:
        return rows_field(key, texts)
    if key in NUMBERS:
        # The range is checked with the other values, so that its error is worded and on the field.
        return number(unit=NUMBERS[key][3])
    return entity(*_KEEPERS[kind]) if key == "switch" else _OTHERS[key]
