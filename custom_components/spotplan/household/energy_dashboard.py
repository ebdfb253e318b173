"""What the Energy dashboard already knows of the home."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, cast

from homeassistant.components.energy.data import async_get_manager
from homeassistant.core import HomeAssistant, valid_entity_id

from ..common.readings import has_unit, read_energy_kwh

type Source = Mapping[str, Any]

# From 2026.12 a battery may be metered by direction instead of in total.
_CHARGED = ("stat_energy_from_grid", "stat_energy_from_solar")
_DISCHARGED = ("stat_energy_to_home", "stat_energy_to_grid")


@dataclass(frozen=True, kw_only=True)
class DashboardBattery:
    name: str | None
    level_sensor: str | None
    power_sensor: str | None
    # The sensor is positive while discharging.
    power_inverted: bool
    capacity_kwh: float | None


async def async_dashboard_meters(hass: HomeAssistant) -> dict[str, list[str]]:
    """Values for the page of meters."""
    sources = await _async_sources(hass)
    grids, solars, batteries, homes = (
        [each for each in sources if each.get("type") == kind]
        for kind in ("grid", "solar", "battery", "home")
    )
    forecasts = [
        entry for each in solars for entry in each.get("config_entry_solar_forecast") or ()
    ]
    values = {
        # A meter with two tariffs is two sources, of which one has the power.
        "grid_power": _power_sensors(hass, [each for each in grids if each.get("stat_rate")]),
        "grid_import": _ids(grids, "stat_energy_from"),
        "grid_export": _ids(grids, "stat_energy_to"),
        "house_load": _power_sensors(hass, homes)
        or [each for each in _ids(homes, "stat_energy_to") if valid_entity_id(each)],
        "solar_power": _power_sensors(hass, solars),
        "solar_energy": _ids(solars, "stat_energy_from"),
        "solar_forecasts": list(filter(hass.config_entries.async_get_entry, forecasts)),
        "battery_power": _power_sensors(hass, batteries),
        "battery_charged": _battery_ids(batteries, "stat_energy_to", _CHARGED),
        "battery_discharged": _battery_ids(batteries, "stat_energy_from", _DISCHARGED),
    }
    return {key: list(dict.fromkeys(found)) for key, found in values.items() if found}


async def async_dashboard_batteries(hass: HomeAssistant) -> list[DashboardBattery]:
    sources = await _async_sources(hass)
    return [_battery(hass, each) for each in sources if each.get("type") == "battery"]


def _battery(hass: HomeAssistant, source: Source) -> DashboardBattery:
    # The dashboard derives a sensor of its own from one that is positive while charging.
    charging = _entity(source.get("power_config", {}).get("stat_rate_inverted"))
    discharging = _entity(source.get("stat_rate"))
    return DashboardBattery(
        name=source.get("name"),
        level_sensor=_entity(source.get("stat_soc")),
        power_sensor=charging or discharging,
        power_inverted=not charging and bool(discharging),
        capacity_kwh=read_energy_kwh(hass, source.get("entity_capacity")) or source.get("capacity"),
    )


async def _async_sources(hass: HomeAssistant) -> Sequence[Source]:
    if "energy" not in hass.config.components:
        return ()
    preferences = (await async_get_manager(hass)).data
    return cast(Sequence[Source], preferences.get("energy_sources", ())) if preferences else ()


def _entity(statistic_id: str | None) -> str | None:
    return statistic_id if statistic_id and valid_entity_id(statistic_id) else None


def _ids(sources: Sequence[Source], *names: str) -> list[str]:
    return [each[name] for each in sources for name in names if each.get(name)]


def _battery_ids(batteries: Sequence[Source], total: str, directions: Sequence[str]) -> list[str]:
    return [each for one in batteries for each in _ids([one], total) or _ids([one], *directions)]


def _power_sensors(hass: HomeAssistant, sources: Sequence[Source]) -> list[str]:
    """Every source's sensor, or none: a part would be taken for the whole."""
    sensors = [each for each in _ids(sources, "stat_rate") if has_unit(hass, each, "power")]
    return sensors if len(sensors) == len(sources) else []
