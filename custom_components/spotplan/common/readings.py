"""Sensors' states in Spotplan's units. None is unknown: no state, no number or no usable unit."""

import math
from collections.abc import Callable, Collection
from datetime import datetime
from typing import Any, Literal, NamedTuple

from homeassistant.const import (
    ATTR_UNIT_OF_MEASUREMENT,
    PERCENTAGE,
    UnitOfElectricCurrent,
    UnitOfElectricPotential,
    UnitOfEnergy,
    UnitOfPower,
    UnitOfTemperature,
)
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import entity_registry as er
from homeassistant.util.unit_conversion import (
    BaseUnitConverter,
    ElectricCurrentConverter,
    ElectricPotentialConverter,
    EnergyConverter,
    PowerConverter,
    TemperatureConverter,
)

type Kind = Literal["power", "energy", "percent", "temperature", "current", "voltage"]


class _Quantity(NamedTuple):
    units: Collection[str | None]
    convert: Callable[[float, str], float]


def _converted(converter: type[BaseUnitConverter], to_unit: str) -> _Quantity:
    return _Quantity(converter.VALID_UNITS, lambda n, unit: converter.convert(n, unit, to_unit))


_QUANTITIES: dict[Kind, _Quantity] = {
    "power": _converted(PowerConverter, UnitOfPower.WATT),
    "energy": _converted(EnergyConverter, UnitOfEnergy.KILO_WATT_HOUR),
    "percent": _Quantity({PERCENTAGE}, lambda n, _unit: n),
    "temperature": _converted(TemperatureConverter, UnitOfTemperature.CELSIUS),
    "current": _converted(ElectricCurrentConverter, UnitOfElectricCurrent.AMPERE),
    "voltage": _converted(ElectricPotentialConverter, UnitOfElectricPotential.VOLT),
}


def units_of(kind: Kind) -> list[str]:
    return [str(unit) for unit in _QUANTITIES[kind].units]


def kind_of_unit(unit: object) -> Kind | None:
    """What a unit measures."""
    if not isinstance(unit, str):
        return None
    return next((kind for kind, each in _QUANTITIES.items() if unit in each.units), None)


def convert(value: Any, unit: object, kind: Kind) -> float | None:
    """A finite number in that unit, as W, kWh, %, °C, A or V."""
    quantity = _QUANTITIES[kind]
    if not isinstance(unit, str) or unit not in quantity.units:
        return None
    try:
        number = quantity.convert(float(value), unit)
    except TypeError, ValueError, OverflowError:
        return None
    return number if math.isfinite(number) else None


def read(hass: HomeAssistant, entity_id: str | None, kind: Kind) -> float | None:
    if not entity_id or (state := hass.states.get(entity_id)) is None:
        return None
    return convert(state.state, state.attributes.get(ATTR_UNIT_OF_MEASUREMENT), kind)


def read_power_w(hass: HomeAssistant, entity_id: str | None) -> float | None:
    return read(hass, entity_id, "power")


def read_energy_kwh(hass: HomeAssistant, entity_id: str | None) -> float | None:
    return read(hass, entity_id, "energy")


def read_percent(hass: HomeAssistant, entity_id: str | None) -> float | None:
    """Not limited to 0 to 100: what an impossible level means is the caller's to say."""
    return read(hass, entity_id, "percent")


def read_temperature_c(hass: HomeAssistant, entity_id: str | None) -> float | None:
    return read(hass, entity_id, "temperature")


def weather_c(state: State) -> float | None:
    """The temperature that a weather entity shows."""
    shown, unit = (state.attributes.get(key) for key in ("temperature", "temperature_unit"))
    return convert(shown, unit, "temperature")


def reported_at(hass: HomeAssistant, entity_id: str | None) -> datetime | None:
    """When the entity last wrote its state, changed or not."""
    if not entity_id or (state := hass.states.get(entity_id)) is None:
        return None
    return state.last_reported


def unit_of(hass: HomeAssistant, entity_id: str) -> str | None:
    """The entity's unit; the registry's while its state has none, as before it has loaded."""
    state = hass.states.get(entity_id)
    if state and isinstance(unit := state.attributes.get(ATTR_UNIT_OF_MEASUREMENT), str):
        return unit
    entry = er.async_get(hass).async_get(entity_id)
    return entry.unit_of_measurement if entry else None


def has_unit(hass: HomeAssistant, entity_id: str, kind: Kind) -> bool:
    """Whether the entity's unit is one of that kind. A device class is not needed."""
    return unit_of(hass, entity_id) in _QUANTITIES[kind].units
