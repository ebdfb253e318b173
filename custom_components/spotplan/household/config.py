"""The stored pages of meters and of the capacity tariff, as objects."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import time
from typing import Final

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import WEEKDAYS
from mashumaro.config import BaseConfig

from ..common.entry_settings import home_settings, settings_of
from ..const import SUBENTRY_BATTERY
from ..core.codec import Codec
from ..core.home.metering.capacity import CapacityTariff
from ..core.scenario import PeakStep

CONF_METERS: Final = "meters"
CONF_CAPACITY: Final = "capacity"

# Beyond this a reading is a fault, such as a Modbus register's 65535.
_MAX_W_WITHOUT_LIMIT = 100_000.0
_MAX_W_AT_LEAST = 30_000.0
_MAX_TIMES_LINE_LIMIT = 3

# Sensors or statistics to add up, each with its sign.
type Terms = dict[str, int]


def _each_once(ids: str | Sequence[str]) -> tuple[str, ...]:
    return (ids,) if isinstance(ids, str) else tuple(dict.fromkeys(ids))


@dataclass(frozen=True, kw_only=True)
class MeterSettings:
    """The fields are the keys under `meters`."""

    grid_power: tuple[str, ...] = ()
    grid_inverted: bool = False
    grid_export_power: tuple[str, ...] = ()
    grid_import: tuple[str, ...] = ()
    grid_export: tuple[str, ...] = ()
    phases: tuple[str, ...] = ()
    phase_voltage: float = 230
    house_load: tuple[str, ...] = ()
    subtract: tuple[str, ...] = ()
    solar_power: tuple[str, ...] = ()
    solar_energy: tuple[str, ...] = ()
    solar_forecasts: tuple[str, ...] = ()
    inverter_limit_w: float | None = None
    inverter_charge_limit_w: float | None = None
    battery_power: tuple[str, ...] = ()
    battery_charged: tuple[str, ...] = ()
    battery_discharged: tuple[str, ...] = ()
    load_forecast: tuple[str, ...] = ()
    solar_forecast_entities: tuple[str, ...] = ()
    outdoor_temperature: str | None = None
    weather: str | None = None

    class Config(BaseConfig):
        serialization_strategy = {tuple[str, ...]: {"deserialize": _each_once}}  # noqa: RUF012

    @property
    def has_solar(self) -> bool:
        forecasts = self.solar_forecasts or self.solar_forecast_entities
        return bool(self.solar_power or self.solar_energy or forecasts)


@dataclass(frozen=True, kw_only=True)
class _BatterySensor:
    """The part of a battery's own settings that meters it."""

    power_sensor: str | None = None
    power_sign: str | None = None


@dataclass(frozen=True, kw_only=True)
class CapacityStep:
    up_to_kw: float | None = None
    price: float


@dataclass(frozen=True, kw_only=True)
class CapacitySettings:
    """The fields are the keys under `capacity`."""

    price_per_kw: float = 0.0
    steps: tuple[CapacityStep, ...] = ()
    period_minutes: int = 60
    top_days: float = 1
    target_kw: float | None = None
    floor_kw: float = 0.0
    months: frozenset[int] = frozenset()
    weekdays: tuple[str, ...] = ()
    free_holidays: bool = False
    from_time: time | None = None
    to_time: time | None = None
    other_percent: float = 0.0

    def peak_steps(self) -> tuple[PeakStep, ...]:
        return tuple(
            PeakStep(up_to_w=step.up_to_kw * 1000 if step.up_to_kw else None, price=step.price)
            for step in sorted(self.steps, key=lambda step: step.up_to_kw or math.inf)
        )

    def tariff(self) -> CapacityTariff | None:
        """Without its holidays, which `HouseholdFeed.async_load` adds."""
        if not self.price_per_kw and not self.steps:
            return None
        return CapacityTariff(
            price_per_kw=self.price_per_kw,
            steps=self.peak_steps(),
            period_minutes=self.period_minutes,
            top_days=int(self.top_days),
            months=self.months or frozenset(range(1, 13)),
            weekdays=frozenset(map(WEEKDAYS.index, self.weekdays or WEEKDAYS)),
            from_time=self.from_time or time(),
            to_time=self.to_time or time(),
            other_weight=self.other_percent / 100,
            floor_w=self.floor_kw * 1000,
            target_w=None if self.target_kw is None else self.target_kw * 1000,
        )


METERS = Codec(MeterSettings)
CAPACITY = Codec(CapacitySettings)
_BATTERY = Codec(_BatterySensor)


@dataclass(frozen=True, kw_only=True)
class Meters(MeterSettings):
    """With the signs of its sums, and what the batteries and the line limit add."""

    # + is import.
    grid_terms: Terms
    phase_terms: Terms
    # + is discharge.
    battery_power_terms: Terms
    battery_energy_terms: Terms
    has_battery: bool
    max_power_w: float


def meters_of(entry: ConfigEntry) -> Meters:
    page = METERS.load(settings_of(entry).get(CONF_METERS) or {})
    grid_sign = -1 if page.grid_inverted else 1
    subentries = entry.get_subentries_of_type(SUBENTRY_BATTERY)
    batteries = [_BATTERY.load(each.data) for each in subentries]
    battery_energy = added(page.battery_discharged) | added(page.battery_charged, -1)
    battery_power = added(page.battery_power) or _own_power_sensors(batteries)
    line_limit_w = home_settings(entry).line_limit_w
    return Meters(
        **vars(page),
        grid_terms=added(page.grid_power, grid_sign) | added(page.grid_export_power, -1),
        phase_terms=added(page.phases, grid_sign),
        battery_power_terms=battery_power,
        battery_energy_terms=battery_energy,
        has_battery=bool(batteries or battery_power or battery_energy),
        max_power_w=max(_MAX_TIMES_LINE_LIMIT * line_limit_w, _MAX_W_AT_LEAST)
        if line_limit_w
        else _MAX_W_WITHOUT_LIMIT,
    )


def capacity_of(entry: ConfigEntry) -> CapacitySettings:
    return CAPACITY.load(settings_of(entry).get(CONF_CAPACITY) or {})


def added(ids: Sequence[str], sign: int = 1) -> Terms:
    return dict.fromkeys(ids, sign)


def _own_power_sensors(batteries: Sequence[_BatterySensor]) -> Terms:
    """The sensors from the batteries' own forms; none unless every battery has one."""
    terms = {}
    for battery in batteries:
        if not battery.power_sensor:
            return {}
        terms[battery.power_sensor] = 1 if battery.power_sign == "discharge_positive" else -1
    return terms
