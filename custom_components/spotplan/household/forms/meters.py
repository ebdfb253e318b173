"""The page of meters and forecasts."""

from collections.abc import Iterator, Mapping
from typing import Any

import probatio as vol
from homeassistant.core import HomeAssistant
from homeassistant.helpers import selector
from homeassistant.helpers.recorder import get_instance

from ...common.fields import MOST_W, number
from ...common.phrases import say
from ...common.readings import Kind, kind_of_unit, unit_of, units_of
from .. import config as keys
from ..config import ids
from ..energy_dashboard import async_dashboard_meters
from ..forecast_entities import entity_forecast
from ..recorder import recorder_ready, statistic_kinds
from ..solar import async_forecast_entries

_POWER: tuple[Kind, ...] = ("power",)
_ENERGY: tuple[Kind, ...] = ("energy",)
_SENSORS: dict[str, tuple[Kind, ...]] = {
    keys.GRID_POWER: _POWER,
    keys.GRID_EXPORT_POWER: _POWER,
    keys.GRID_IMPORT: _ENERGY,
    keys.GRID_EXPORT: _ENERGY,
    keys.PHASES: ("power", "current"),
    keys.HOUSE_LOAD: ("power", "energy"),
    keys.SUBTRACT: ("power", "energy"),
    keys.SOLAR_POWER: _POWER,
    keys.SOLAR_ENERGY: _ENERGY,
    keys.BATTERY_POWER: _POWER,
    keys.BATTERY_CHARGED: _ENERGY,
    keys.BATTERY_DISCHARGED: _ENERGY,
}
_FORECAST_ENTITIES = (keys.LOAD_FORECAST, keys.SOLAR_FORECAST_ENTITIES)
# On one phase, or without solar, the same sensor is rightly the grid's too.
_MAY_BE_GRID_POWER = (keys.PHASES, keys.HOUSE_LOAD)
_MAX_PHASES = 3

# A field, the key of its error, and the entity that the error names.
type _Error = tuple[str, str, str]


class MetersPage:
    key = keys.METERS

    async def async_schema(self, hass: HomeAssistant) -> vol.Schema:
        def sensors(key: str) -> dict[vol.Marker, Any]:
            return {vol.Optional(key): _picker(hass, _SENSORS[key])}

        forecasts = selector.SelectSelectorConfig(
            options=[
                selector.SelectOptionDict(value=entry.entry_id, label=entry.title or entry.domain)
                for entry in await async_forecast_entries(hass)
            ],
            multiple=True,
        )
        entities = selector.EntitySelector(selector.EntitySelectorConfig(multiple=True))
        return vol.Schema(
            {
                **sensors(keys.GRID_POWER),
                vol.Optional(keys.GRID_INVERTED, default=False): selector.BooleanSelector(),
                **sensors(keys.GRID_EXPORT_POWER),
                **sensors(keys.GRID_IMPORT),
                **sensors(keys.GRID_EXPORT),
                **sensors(keys.PHASES),
                vol.Optional(keys.PHASE_VOLTAGE, default=keys.DEFAULT_VOLTAGE): number(
                    100, 400, "V", whole=True
                ),
                **sensors(keys.HOUSE_LOAD),
                **sensors(keys.SUBTRACT),
                **sensors(keys.SOLAR_POWER),
                **sensors(keys.SOLAR_ENERGY),
                vol.Optional(keys.SOLAR_FORECASTS): selector.SelectSelector(forecasts),
                vol.Optional(keys.INVERTER_LIMIT): number(100, MOST_W, "W", whole=True),
                **sensors(keys.BATTERY_POWER),
                **sensors(keys.BATTERY_CHARGED),
                **sensors(keys.BATTERY_DISCHARGED),
                **{vol.Optional(key): entities for key in _FORECAST_ENTITIES},
            }
        )

    async def async_suggest(self, hass: HomeAssistant) -> dict[str, Any]:
        return await async_dashboard_meters(hass)

    async def async_validate(
        self, hass: HomeAssistant, values: Mapping[str, Any], entry_id: str | None = None
    ) -> tuple[dict[str, str], dict[str, str]]:
        """One error at a time, since all share the placeholder that names the entity."""
        kinds = await _async_kinds(hass, {each for key in _SENSORS for each in ids(values, key)})
        for errors in (_sensor_errors(values, kinds), _other_errors(hass, values, kinds)):
            for field, error, entity_id in errors:
                return {field: error}, {"entity": entity_id}
        return {}, {}


PAGE = MetersPage()


def describe(hass: HomeAssistant, values: Mapping[str, Any]) -> str:
    """A Markdown list of the sensors and forecasts in use."""
    sensors = dict.fromkeys(each for key in _SENSORS for each in ids(values, key))
    entries = map(hass.config_entries.async_get_entry, ids(values, keys.SOLAR_FORECASTS))
    names = [*sensors, *(entry.domain for entry in entries if entry)]
    return "\n".join(f"- `{name}`" for name in names) or f"- {say(hass, 'nothing_found')}"


def _picker(hass: HomeAssistant, kinds: tuple[Kind, ...]) -> selector.Selector[Any]:
    if kinds == _ENERGY and recorder_ready(hass):
        # Offers imported statistics too, as the Energy dashboard does.
        return selector.StatisticSelector(selector.StatisticSelectorConfig(multiple=True))
    units = sorted(unit for kind in kinds for unit in units_of(kind))
    by_unit = selector.EntityWithDeviceFilterSelectorConfig(
        domain="sensor", unit_of_measurement=units
    )
    return selector.EntitySelector(selector.EntitySelectorConfig(filter=by_unit, multiple=True))


async def _async_kinds(hass: HomeAssistant, source_ids: set[str]) -> dict[str, Kind | None]:
    """What each measures: by its unit, or by its statistics where it is no entity."""
    kinds = {each: kind_of_unit(unit_of(hass, each)) for each in source_ids}
    if (no_entity := {e for e in source_ids if not hass.states.get(e)}) and recorder_ready(hass):
        kinds |= await get_instance(hass).async_add_executor_job(statistic_kinds, hass, no_entity)
    return kinds


def _sensor_errors(values: Mapping[str, Any], kinds: Mapping[str, Kind | None]) -> Iterator[_Error]:
    used: dict[str, str] = {}
    for key, wanted in _SENSORS.items():
        for source_id in ids(values, key):
            if kinds[source_id] not in wanted:
                yield key, f"meter_needs_{'_or_'.join(wanted)}", source_id
            first = used.setdefault(source_id, key)
            if first != key and not (first == keys.GRID_POWER and key in _MAY_BE_GRID_POWER):
                yield key, "meter_used_twice", source_id


def _other_errors(
    hass: HomeAssistant, values: Mapping[str, Any], kinds: Mapping[str, Kind | None]
) -> Iterator[_Error]:
    phases = ids(values, keys.PHASES)
    if len(phases) > _MAX_PHASES or len({kinds[each] for each in phases}) > 1:
        yield keys.PHASES, "meter_phases", ""
    for key, partner in (
        (keys.GRID_EXPORT_POWER, keys.GRID_POWER),
        (keys.GRID_EXPORT, keys.GRID_IMPORT),
        (keys.BATTERY_CHARGED, keys.BATTERY_DISCHARGED),
        (keys.BATTERY_DISCHARGED, keys.BATTERY_CHARGED),
    ):
        if ids(values, key) and not ids(values, partner):
            yield partner, "meter_other_direction", ids(values, key)[0]
    if ids(values, keys.GRID_EXPORT_POWER) and values.get(keys.GRID_INVERTED):
        yield keys.GRID_INVERTED, "meter_sign_with_export", ""
    for key in _FORECAST_ENTITIES:
        for entity_id in ids(values, key):
            if not entity_forecast(hass, entity_id):
                yield key, "meter_no_forecast", entity_id
