"""The fields of the appliance forms."""

from collections.abc import Container, Iterable, Mapping
from typing import Any, get_args

import probatio as vol
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import section
from homeassistant.helpers.selector import Selector, selector

from ...common.controls import SWITCHES
from ...common.fields import ClockField, Fields, labelled
from ...common.phrases import async_texts
from ...common.weekly import ROWS, rows_field
from ...core.devices.appliance import CarMode, Kind
from .brands import BRANDS
from .checks import NUMBERS
from .config import THERMOSTATS
from .kinds import KINDS, form_defaults

MORE = "more"
# Whether the charger's states in each field mean a car.
STATE_FIELDS = {"car_states": True, "no_car_states": False}


def _entity(*domains: str) -> Selector[Any]:
    return selector({"entity": {"filter": {"domain": list(domains)}}})


_OTHERS: dict[str, Selector[Any]] = {
    **dict.fromkeys(("name", "group", "profile_w"), selector({"text": {}})),
    **dict.fromkeys(
        ("interruptible", "only_surplus", "switches_phases", "charges_at_plug_in"),
        selector({"boolean": {}}),
    ),
    **dict.fromkeys(("start_action", "stop_action", "current_action"), selector({"action": {}})),
    **dict.fromkeys(
        ("power_sensor", "temperature_sensor", "level_sensor"), _entity("sensor", "input_number")
    ),
    "ready_by": ClockField(),
    "mode": selector(
        {"select": {"options": list(get_args(CarMode)), "translation_key": "car_mode"}}
    ),
    "device": selector({"device": {"filter": [{"integration": brand} for brand in BRANDS]}}),
    "current_entity": _entity("number", "input_number"),
    **dict.fromkeys(
        ("plugged_entity", "car_plug_entity"), _entity("binary_sensor", "sensor", "input_boolean")
    ),
    "home_entity": _entity("device_tracker", "binary_sensor", "input_boolean"),
    "limit_entity": _entity("number", "sensor", "input_number"),
    "external_entity": _entity("binary_sensor", *SWITCHES, "schedule", "calendar"),
    "running_entity": _entity("binary_sensor", *SWITCHES),
}


def _selector(kind: Kind, key: str, others: Mapping[str, str], currency: str) -> Selector[Any]:
    if key in NUMBERS:
        # The range is checked with the other values, so that its error is worded and on the field.
        _, _, step, unit = NUMBERS[key]
        config = {"mode": "box", "step": step}
        if unit:
            config["unit_of_measurement"] = unit.format(currency=currency)
        return selector({"number": config})
    if key == "switch":
        return _entity(*SWITCHES, *(THERMOSTATS if KINDS[kind].shifts else ()))
    if key == "after":
        return labelled(others)
    return _OTHERS[key]


def states_schema(states: Iterable[str]) -> vol.Schema:
    """A state that the sensor does not list can be typed."""
    choice = selector({"select": {"options": list(states), "multiple": True, "custom_value": True}})
    return vol.Schema({vol.Optional(key): choice for key in STATE_FIELDS})


async def async_schema(
    hass: HomeAssistant,
    kind: Kind,
    others: Mapping[str, str],
    currency: str,
    hidden: Container[str] = (),
) -> vol.Schema:
    """`others` are the names, by id, of the appliances that this one could come after."""
    texts = await async_texts(hass, "selector")
    form, defaults = KINDS[kind], form_defaults(kind)

    def fields(*keys: str) -> Fields:
        found: Fields = {}
        for key in keys:
            if key in hidden or (key in ("after", "max_gap_minutes") and not others):
                continue
            if key in defaults and not isinstance(defaults[key], list):
                marker: vol.Marker = vol.Required(key, default=defaults[key])
            else:
                marker = vol.Required(key) if key in ("name", *form.required) else vol.Optional(key)
            found[marker] = (
                rows_field(key, texts) if key in ROWS else _selector(kind, key, others, currency)
            )
        return found

    more = section(vol.Schema(fields(*form.more)), {"collapsed": True})
    return vol.Schema({**fields("name", *form.main), vol.Required(MORE): more})
