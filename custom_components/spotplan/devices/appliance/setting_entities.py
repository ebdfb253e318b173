"""The fields of an appliance's form that are entities too."""

from typing import get_args

from homeassistant.components.number import NumberMode
from homeassistant.const import Platform

from ...common.descriptions import Entities, NumberSetting, SelectSetting
from ...core.devices.appliance import Appliance, CarMode
from .checks import NUMBERS
from .kinds import KINDS


def _number(key: str, field: str) -> NumberSetting:
    """With the range, the step and the unit that the form has."""
    low, high, step, unit = NUMBERS[field]
    return NumberSetting(
        key=key,
        stored=field,
        native_min_value=low,
        native_max_value=high,
        native_step=float(step),
        native_unit_of_measurement=unit,
        mode=NumberMode.SLIDER,
    )


def setting_entities(appliance: Appliance) -> Entities:
    numbers = []
    if "hours" in KINDS[appliance.kind].main:
        numbers.append(_number("hours", "hours"))
    # A car's levels count only where its level is read.
    if appliance.car and appliance.car.capacity_kwh:
        numbers.append(_number("target_level", "target_percent"))
        numbers.append(_number("minimum_level", "minimum_percent"))
        numbers.append(_number("cheap_level", "cheap_percent"))
    mode = SelectSetting(
        key="mode", stored="mode", options=list(get_args(CarMode)), entity_category=None
    )
    return {Platform.NUMBER: numbers, Platform.SELECT: [mode] if appliance.car else []}
