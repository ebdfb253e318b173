"""A Home Assistant integration that shows the simulated house as real devices would show."""

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant

from .simulation import HouseEntry, Simulation

PLATFORMS = (
    Platform.BINARY_SENSOR,
    Platform.BUTTON,
    Platform.CALENDAR,
    Platform.CLIMATE,
    Platform.NUMBER,
    Platform.SELECT,
    Platform.SENSOR,
    Platform.SWITCH,
    Platform.WATER_HEATER,
    Platform.WEATHER,
)


async def async_setup_entry(hass: HomeAssistant, entry: HouseEntry) -> bool:
    entry.runtime_data = Simulation(hass, entry)
    await entry.runtime_data.async_config_entry_first_refresh()
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    return True


async def async_unload_entry(hass: HomeAssistant, entry: HouseEntry) -> bool:
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)
