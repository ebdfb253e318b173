"""The stored pages of meters and of the capacity tariff, as objects."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import time
from typing import Any, Final

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import WEEKDAYS

from ..common.entry_settings import CONF_LINE_LIMIT, settings_of
from ..const import SUBENTRY_BATTERY
from ..core.home.metering.capacity import CapacityTariff
from ..core.scenario import PeakStep

METERS: Final = "meters"
GRID_POWER: Final = "grid_power"
GRID_INVERTED: Final = "grid_inverted"
GRID_EXPORT_POWER: Final = "grid_export_power"
PHASES: Final = "phases"
PHASE_VOLTAGE: Final = "phase_voltage"
GRID_IMPORT: Final = "grid_import"
GRID_EXPORT: Final = "grid_export"
HOUSE_LOAD: Final = "house_load"
SUBTRACT: Final = "subtract"
SOLAR_POWER: Final = "solar_power"
SOLAR_ENERGY: Final = "solar_energy"
SOLAR_FORECASTS: Final = "solar_forecasts"
INVERTER_LIMIT: Final = "inverter_limit_w"
BATTERY_POWER: Final = "battery_power"
BATTERY_CHARGED: Final = "battery_charged"
BATTERY_DISCHARGED: Final = "battery_discharged"
LOAD_FORECAST: Final = "load_forecast"
SOLAR_FORECAST_ENTITIES: Final = "solar_forecast_entities"

CAPACITY: Final = "capacity"
PRICE_PER_KW: Final = "price_per_kw"
STEPS: Final = "steps"
STEP_UP_TO: Final = "up_to_kw"
STEP_PRICE: Final = "price"
PERIOD: Final = "period_minutes"
TOP_DAYS: Final = "top_days"
MONTHS: Final = "months"
DAYS: Final = "weekdays"
FREE_HOLIDAYS: Final = "free_holidays"
FROM_TIME: Final = "from_time"
TO_TIME: Final = "to_time"
OTHER_PERCENT: Final = "other_percent"
FLOOR: Final = "floor_kw"
TARGET: Final = "target_kw"

DEFAULT_VOLTAGE: Final = 230
# Beyond this a reading is a fault, such as a Modbus register's 65535.
_MAX_W_WITHOUT_LIMIT = 100_000.0
_MAX_W_AT_LEAST = 30_000.0
_MAX_TIMES_LINE_LIMIT = 3

# Sensors or statistics to add up, each with its sign.
type Terms = Mapping[str, int]


@dataclass(frozen=True, kw_only=True)
class Meters:
    # + is import.
    grid_power: Terms
    phases: Terms
    phase_voltage: float
    grid_import: Terms
    grid_export: Terms
    house_load: Terms
    subtract: Terms
    solar_power: Terms
    solar_energy: Terms
    # + is discharge.
    battery_power: Terms
    battery_energy: Terms
    has_solar: bool
    has_battery: bool
    solar_forecasts: tuple[str, ...]
    solar_forecast_entities: tuple[str, ...]
    load_forecast: tuple[str, ...]
    inverter_limit_w: float | None
    max_power_w: float


def ids(values: Mapping[str, Any] | None, key: str) -> tuple[str, ...]:
    value = (values or {}).get(key) or ()
    return (value,) if isinstance(value, str) else tuple(dict.fromkeys(value))


def has_solar(values: Mapping[str, Any] | None) -> bool:
    keys = (SOLAR_POWER, SOLAR_ENERGY, SOLAR_FORECASTS, SOLAR_FORECAST_ENTITIES)
    return any(ids(values, key) for key in keys)


def meters_of(entry: ConfigEntry) -> Meters:
    values = settings_of(entry).get(METERS) or {}

    def terms(key: str, sign: int = 1) -> dict[str, int]:
        return dict.fromkeys(ids(values, key), sign)

    grid_sign = -1 if values.get(GRID_INVERTED) else 1
    batteries = [each.data for each in entry.get_subentries_of_type(SUBENTRY_BATTERY)]
    battery_energy = terms(BATTERY_DISCHARGED) | terms(BATTERY_CHARGED, -1)
    battery_power = terms(BATTERY_POWER) or _own_power_sensors(batteries)
    line_limit_w = settings_of(entry).get(CONF_LINE_LIMIT)
    return Meters(
        grid_power=terms(GRID_POWER, grid_sign) | terms(GRID_EXPORT_POWER, -1),
        phases=terms(PHASES, grid_sign),
        phase_voltage=values.get(PHASE_VOLTAGE) or DEFAULT_VOLTAGE,
        grid_import=terms(GRID_IMPORT),
        grid_export=terms(GRID_EXPORT),
        house_load=terms(HOUSE_LOAD),
        subtract=terms(SUBTRACT),
        solar_power=terms(SOLAR_POWER),
        solar_energy=terms(SOLAR_ENERGY),
        battery_power=battery_power,
        battery_energy=battery_energy,
        has_solar=has_solar(values),
        has_battery=bool(batteries or battery_power or battery_energy),
        solar_forecasts=ids(values, SOLAR_FORECASTS),
        solar_forecast_entities=ids(values, SOLAR_FORECAST_ENTITIES),
        load_forecast=ids(values, LOAD_FORECAST),
        inverter_limit_w=values.get(INVERTER_LIMIT) or None,
        max_power_w=max(_MAX_TIMES_LINE_LIMIT * line_limit_w, _MAX_W_AT_LEAST)
        if line_limit_w
        else _MAX_W_WITHOUT_LIMIT,
    )


def _own_power_sensors(batteries: Sequence[Mapping[str, Any]]) -> dict[str, int]:
    """The sensors from the batteries' own forms; none unless every battery has one."""
    if not all(each.get("power_sensor") for each in batteries):
        return {}
    return {
        each["power_sensor"]: 1 if each.get("power_sign") == "discharge_positive" else -1
        for each in batteries
    }


def capacity_tariff(entry: ConfigEntry) -> CapacityTariff | None:
    """Without its holidays, which `HouseholdFeed.async_load` adds."""
    values = settings_of(entry).get(CAPACITY) or {}
    if not values.get(PRICE_PER_KW) and not values.get(STEPS):
        return None
    target_kw = values.get(TARGET)
    return CapacityTariff(
        price_per_kw=values.get(PRICE_PER_KW) or 0.0,
        steps=peak_steps(values),
        period_minutes=int(values.get(PERIOD, 60)),
        top_days=int(values.get(TOP_DAYS, 1)),
        months=frozenset(map(int, values.get(MONTHS) or range(1, 13))),
        weekdays=frozenset(map(WEEKDAYS.index, values.get(DAYS) or WEEKDAYS)),
        from_time=time.fromisoformat(values.get(FROM_TIME) or "00:00"),
        to_time=time.fromisoformat(values.get(TO_TIME) or "00:00"),
        other_weight=values.get(OTHER_PERCENT, 0) / 100,
        floor_w=values.get(FLOOR, 0) * 1000,
        target_w=None if target_kw is None else target_kw * 1000,
    )


def peak_steps(values: Mapping[str, Any]) -> tuple[PeakStep, ...]:
    steps = sorted(values.get(STEPS) or (), key=lambda step: step.get(STEP_UP_TO) or float("inf"))
    return tuple(
        PeakStep(
            up_to_w=step[STEP_UP_TO] * 1000 if step.get(STEP_UP_TO) else None,
            price=step[STEP_PRICE],
        )
        for step in steps
    )
