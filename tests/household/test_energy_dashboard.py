import pytest
from homeassistant.components.energy.data import async_get_manager
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.spotplan.household.energy_dashboard import (
    DashboardBattery,
    async_dashboard_batteries,
)
from custom_components.spotplan.household.forms.meters import PAGE
from tests.household.kit import put

NO_PRICES = dict.fromkeys(("stat_cost", "entity_energy_price", "number_energy_price"))


def grid(imported, exported=None, **more):
    meters = {"stat_energy_from": imported, "stat_energy_to": exported}
    return {"type": "grid", **meters, **NO_PRICES, "cost_adjustment_day": 0, **more}


@pytest.fixture
async def manager(recorder_mock, hass):
    assert await async_setup_component(hass, "energy", {})
    return await async_get_manager(hass)


async def test_without_the_energy_integration_nothing_is_suggested(hass):
    assert await PAGE.async_suggest(hass) == {}
    assert await async_dashboard_batteries(hass) == []


async def test_dashboard_that_is_not_set_up_suggests_nothing(manager, hass):
    assert await PAGE.async_suggest(hass) == {}


async def test_dashboard_fills_the_page_in(manager, hass):
    forecast = MockConfigEntry(domain="forecast_solar")
    forecast.add_to_hass(hass)
    for name in ("grid", "solar"):
        put(hass, name, 0)
    put(hass, "battery", 0, device_class="power")
    solar = {
        "type": "solar",
        "stat_energy_from": "sensor.solar_kwh",
        "stat_rate": "sensor.solar",
        "config_entry_solar_forecast": [forecast.entry_id, "removed"],
    }
    battery = {
        "type": "battery",
        "stat_energy_from": "sensor.out",
        "stat_energy_to": "sensor.in",
        "stat_soc": "sensor.level",
        "capacity": 9.6,
        "power_config": {"stat_rate_inverted": "sensor.battery"},
    }
    day = grid("sensor.day", "sensor.sold", power_config={"stat_rate": "sensor.grid"})
    await manager.async_update({"energy_sources": [day, grid("utility:night"), solar, battery]})
    await hass.async_block_till_done()

    assert await PAGE.async_suggest(hass) == {
        "grid_power": ["sensor.grid"],
        "grid_import": ["sensor.day", "utility:night"],
        "grid_export": ["sensor.sold"],
        "solar_power": ["sensor.solar"],
        "solar_energy": ["sensor.solar_kwh"],
        "solar_forecasts": [forecast.entry_id],
        "battery_power": ["sensor.battery_inverted"],
        "battery_charged": ["sensor.in"],
        "battery_discharged": ["sensor.out"],
    }
    assert await async_dashboard_batteries(hass) == [
        DashboardBattery(
            name=None,
            level_sensor="sensor.level",
            power_sensor="sensor.battery",
            power_inverted=False,
            capacity_kwh=9.6,
        )
    ]


async def test_one_arrays_power_is_not_taken_for_both(manager, hass):
    put(hass, "east", 0)
    east = {"type": "solar", "stat_energy_from": "sensor.east_kwh", "stat_rate": "sensor.east"}
    manager.data = {"energy_sources": [east, {"type": "solar", "stat_energy_from": "sensor.west"}]}
    assert await PAGE.async_suggest(hass) == {"solar_energy": ["sensor.east_kwh", "sensor.west"]}


async def test_preferences_of_2026_12(manager, hass):
    put(hass, "capacity", 13_500, "Wh")
    battery = {
        "type": "battery",
        "name": "Cellar",
        "stat_energy_from_grid": "sensor.from_grid",
        "stat_energy_from_solar": "sensor.from_solar",
        "stat_energy_to_home": "sensor.to_home",
        "stat_rate": "sensor.battery",
        "entity_capacity": "sensor.capacity",
    }
    manager.data = {"energy_sources": [battery, {"type": "home", "stat_energy_to": "sensor.panel"}]}
    assert await PAGE.async_suggest(hass) == {
        "house_load": ["sensor.panel"],
        "battery_charged": ["sensor.from_grid", "sensor.from_solar"],
        "battery_discharged": ["sensor.to_home"],
    }
    [found] = await async_dashboard_batteries(hass)
    assert (found.name, found.capacity_kwh, found.power_inverted) == ("Cellar", 13.5, True)
