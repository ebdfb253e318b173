"""What the form of any appliance finds fault with: its name, its numbers and its entities."""

import math
from collections.abc import Container, Iterable, Iterator, Mapping

from homeassistant.components.climate.const import ClimateEntityFeature
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import ATTR_SUPPORTED_FEATURES
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN, SUBENTRY_BATTERY
from . import readings
from .device_flow import Claim, Claims, Wrong
from .entry_settings import home_settings

LONGEST_NAME = 60
# Below this the number was meant as kilowatts.
LEAST_W = 25

# By field: the lowest and highest value, the step and the unit.
type Numbers = Mapping[str, tuple[float, float, float | str, str | None]]
# The field, the id and the quantity of each entity that is read.
type UsedEntities = Iterable[tuple[str, str, readings.Kind | None]]


def name_faults(entry: ConfigEntry, own_id: str | None, name: str) -> Iterator[Wrong]:
    others = [each.title for key, each in entry.subentries.items() if key != own_id]
    if not 0 < len(name) <= LONGEST_NAME or not name.isprintable():
        yield Wrong("name", "bad_name")
    elif name.casefold() in (each.casefold() for each in (*others, entry.title)):
        yield Wrong("name", "name_taken")


def range_faults(config: object, numbers: Numbers, keys: Container[str]) -> Iterator[Wrong]:
    for key, (low, high, _, unit) in numbers.items():
        value = getattr(config, key)
        if value is None or key not in keys:
            continue
        if not low <= value <= high:
            yield Wrong(key, "out_of_range", {"low": f"{low:g}", "high": f"{high:g}"})
        elif unit is None and value != int(value):
            yield Wrong(key, "not_whole")


def entity_faults(
    hass: HomeAssistant, used: UsedEntities, claims: Mapping[str, Claim], taken: Claims
) -> Iterator[Wrong]:
    registry = er.async_get(hass)
    for key, entity_id, kind in used:
        registered = registry.async_get(entity_id)
        if registered is None and hass.states.get(entity_id) is None:
            yield Wrong(key, "no_entity")
        elif registered and registered.platform == DOMAIN:
            yield Wrong(key, "own_entity")
        elif kind and not readings.has_unit(hass, entity_id, kind):
            yield Wrong(key, f"not_{kind}")
    for key, claim in claims.items():
        if claim in taken:
            yield Wrong(key, "in_use", {"other": taken[claim]})


def lacks_target(hass: HomeAssistant, thermostat: str) -> bool:
    """A water heater's flag for a target temperature has the same value as a climate entity's."""
    state = hass.states.get(thermostat)
    features = state.attributes.get(ATTR_SUPPORTED_FEATURES, 0) if state else None
    return features is not None and not features & ClimateEntityFeature.TARGET_TEMPERATURE


def most_w(entry: ConfigEntry) -> float:
    """What one appliance can get. A battery may add to the line."""
    has_battery = entry.get_subentries_of_type(SUBENTRY_BATTERY)
    return math.inf if has_battery else home_settings(entry).line_limit_w or math.inf
