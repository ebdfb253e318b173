"""The page of meters and forecasts."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

import probatio as vol
from homeassistant.core import HomeAssistant
from homeassistant.helpers import selector
from homeassistant.helpers.recorder import get_instance

from ...common.entry_settings import settings_of
from ...common.fields import MOST_W, number
from ...common.form_layout import own_entities
from ...common.phrases import say
from ...common.readings import Kind, has_unit, kind_of_unit, unit_of, units_of
from ...const import DOMAIN
from ..config import CONF_METERS, METERS, MeterSettings
from ..energy_dashboard import async_dashboard_meters
from ..forecast_entities import entity_forecast
from ..recorder import recorder_ready, statistic_kinds
from ..solar import async_forecast_entries
from ..weather import has_hourly_forecast

_POWER: tuple[Kind, ...] = ("power",)
_ENERGY: tuple[Kind, ...] = ("energy",)
_SENSORS: dict[str, tuple[Kind, ...]] = {
    "grid_power": _POWER,
    "grid_export_power": _POWER,
    "grid_import": _ENERGY,
    "grid_export": _ENERGY,
    "phases": ("power", "current"),
    "house_load": ("power", "energy"),
    "subtract": ("power", "energy"),
    "solar_power": _POWER,
    "solar_energy": _ENERGY,
    "battery_power": _POWER,
    "battery_charged": _ENERGY,
    "battery_discharged": _ENERGY,
}
_FORECAST_ENTITIES = ("load_forecast", "solar_forecast_entities")
# On one phase, or without solar, the same sensor is rightly the grid's too.
_MAY_BE_GRID_POWER = ("phases", "house_load")
_MAX_PHASES = 3

# A field, the key of its error, and the entity that the error names.
type _Error = tuple[str, str, str]


class MetersPage:
    key = CONF_METERS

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
        integrations = {vol.Optional("solar_forecasts"): selector.SelectSelector(forecasts)}
        entities = selector.EntitySelector(selector.EntitySelectorConfig(multiple=True))
        return vol.Schema(
            {
                **sensors("grid_power"),
                vol.Optional("grid_inverted", default=False): selector.BooleanSelector(),
                **sensors("grid_export_power"),
                **sensors("grid_import"),
                **sensors("grid_export"),
                **sensors("phases"),
                vol.Optional("phase_voltage", default=MeterSettings.phase_voltage): number(
                    100, 400, "V", whole=True
                ),
                **sensors("house_load"),
                **sensors("subtract"),
                **sensors("solar_power"),
                **sensors("solar_energy"),
                **(integrations if forecasts["options"] else {}),
                vol.Optional("inverter_limit_w"): number(100, MOST_W, "W", whole=True),
                vol.Optional("inverter_charge_limit_w"): number(100, MOST_W, "W", whole=True),
                **sensors("battery_power"),
                **sensors("battery_charged"),
                **sensors("battery_discharged"),
                **{vol.Optional(key): entities for key in _FORECAST_ENTITIES},
                vol.Optional("outdoor_temperature"): _picker(hass, ("temperature",), several=False),
                vol.Optional("weather"): selector.EntitySelector(
                    selector.EntitySelectorConfig(domain="weather")
                ),
            }
        )

    async def async_suggest(self, hass: HomeAssistant) -> dict[str, Any]:
        """The Energy dashboard describes one home, so a home that has any of it has it all.

        So does the weather entity, where there is just one with an hourly forecast.
        """
        found = await async_dashboard_meters(hass)
        taken = set()
        for entry in hass.config_entries.async_entries(DOMAIN):
            # What a newer release has stored may not be readable.
            with suppress(ValueError):
                page = METERS.load(settings_of(entry).get(CONF_METERS) or {})
                taken |= {*page.solar_forecasts, *(each for _, each in _sensors(page))}
                taken |= {page.weather} if page.weather else set()
        stations = hass.states.async_entity_ids("weather")
        stations = [each for each in stations if has_hourly_forecast(hass, each)]
        if any(taken.intersection(ids) for ids in (*found.values(), stations)):
            return {}
        return {**found, "weather": stations[0]} if len(stations) == 1 else found

    async def async_validate(
        self, hass: HomeAssistant, values: Mapping[str, Any], entry_id: str | None = None
    ) -> tuple[dict[str, str], dict[str, str]]:
        """One error at a time, since all share the placeholder that names the entity."""
        page = METERS.load(values)
        kinds = await _async_kinds(hass, {each for _, each in _sensors(page)})
        checks = (
            _own_errors(hass, page),
            _sensor_errors(page, kinds),
            _other_errors(hass, page, kinds),
            _weather_errors(hass, page),
        )
        for errors in checks:
            for field, error, entity_id in errors:
                return {field: error}, {"entity": entity_id}
        return {}, {}


PAGE = MetersPage()


def describe(hass: HomeAssistant, page: MeterSettings) -> str:
    """A Markdown list of the sensors and forecasts in use."""
    sensors = dict.fromkeys(each for _, each in _sensors(page))
    entries = map(hass.config_entries.async_get_entry, page.solar_forecasts)
    names = [*sensors, *(entry.domain for entry in entries if entry)]
    names += filter(None, (page.outdoor_temperature, page.weather))
    first = not hass.config_entries.async_entries(DOMAIN)
    nothing = say(hass, "nothing_found") if first else say(hass, "nothing_free")
    return "\n".join(f"- `{name}`" for name in names) or f"- {nothing}"


def _sensors(page: MeterSettings) -> list[tuple[str, str]]:
    """Each sensor or statistic, after the key of its field."""
    return [(key, each) for key in _SENSORS for each in getattr(page, key)]


def _picker(
    hass: HomeAssistant, kinds: tuple[Kind, ...], *, several: bool = True
) -> selector.Selector[Any]:
    if kinds == _ENERGY and recorder_ready(hass):
        # Offers imported statistics too, as the Energy dashboard does.
        return selector.StatisticSelector(selector.StatisticSelectorConfig(multiple=True))
    units = sorted(unit for kind in kinds for unit in units_of(kind))
    by_unit = selector.EntityWithDeviceFilterSelectorConfig(
        domain="sensor", unit_of_measurement=units
    )
    return selector.EntitySelector(selector.EntitySelectorConfig(filter=by_unit, multiple=several))


async def _async_kinds(hass: HomeAssistant, source_ids: set[str]) -> dict[str, Kind | None]:
    """What each measures: by its unit, or by its statistics where it is no entity."""
    kinds = {each: kind_of_unit(unit_of(hass, each)) for each in source_ids}
    if (no_entity := {e for e in source_ids if not hass.states.get(e)}) and recorder_ready(hass):
        kinds |= await get_instance(hass).async_add_executor_job(statistic_kinds, hass, no_entity)
    return kinds


def _own_errors(hass: HomeAssistant, page: MeterSettings) -> Iterator[_Error]:
    own = own_entities(hass)
    for key in (*_SENSORS, *_FORECAST_ENTITIES):
        yield from ((key, "meter_own", each) for each in getattr(page, key) if each in own)


def _weather_errors(hass: HomeAssistant, page: MeterSettings) -> Iterator[_Error]:
    if (sensor := page.outdoor_temperature) and sensor in own_entities(hass):
        yield "outdoor_temperature", "meter_own", sensor
    if sensor and not has_unit(hass, sensor, "temperature"):
        yield "outdoor_temperature", "meter_needs_temperature", sensor
    if page.weather and not has_hourly_forecast(hass, page.weather):
        yield "weather", "meter_no_hourly_forecast", page.weather


def _sensor_errors(page: MeterSettings, kinds: Mapping[str, Kind | None]) -> Iterator[_Error]:
    used: dict[str, str] = {}
    for key, source_id in _sensors(page):
        if kinds[source_id] not in _SENSORS[key]:
            yield key, f"meter_needs_{'_or_'.join(_SENSORS[key])}", source_id
        first = used.setdefault(source_id, key)
        if first != key and not (first == "grid_power" and key in _MAY_BE_GRID_POWER):
            yield key, "meter_used_twice", source_id


def _other_errors(
    hass: HomeAssistant, page: MeterSettings, kinds: Mapping[str, Kind | None]
) -> Iterator[_Error]:
    if len(page.phases) > _MAX_PHASES or len({kinds[each] for each in page.phases}) > 1:
        yield "phases", "meter_phases", ""
    for ids, partner in (
        (page.grid_export_power, "grid_power"),
        (page.grid_export, "grid_import"),
        (page.battery_charged, "battery_discharged"),
        (page.battery_discharged, "battery_charged"),
    ):
        if ids and not getattr(page, partner):
            yield partner, "meter_other_direction", ids[0]
    if page.grid_export_power and page.grid_inverted:
        yield "grid_inverted", "meter_sign_with_export", ""
    if page.grid_inverted and not (page.grid_power or page.phases):
        yield "grid_inverted", "meter_sign_unused", ""
    amperes = any(kinds[each] == "current" for each in page.phases)
    if page.phase_voltage != MeterSettings.phase_voltage and not amperes:
        yield "phase_voltage", "meter_voltage_unused", ""
    for key in _FORECAST_ENTITIES:
        for entity_id in getattr(page, key):
            if not entity_forecast(hass, entity_id):
                yield key, "meter_no_forecast", entity_id
