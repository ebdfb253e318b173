"""Spotplan plans a home against day-ahead prices, and carries the plan out."""

import asyncio

from homeassistant.const import Platform
from homeassistant.core import HassJob, HomeAssistant
from homeassistant.exceptions import ConfigEntryError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.start import async_at_started
from homeassistant.helpers.typing import ConfigType

from . import frontend
from .const import DOMAIN, LOGGER
from .coordinator import SpotplanConfigEntry, SpotplanCoordinator
from .inputs import prices
from .links import curtailment
from .links.home import HomeLinks
from .problems import async_clear_issues, async_follow_problems
from .registries import async_follow_registries
from .services import async_register_services

CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)
PLATFORMS = [
    Platform.BINARY_SENSOR,
    Platform.BUTTON,
    Platform.CALENDAR,
    Platform.EVENT,
    Platform.SELECT,
    Platform.SENSOR,
    Platform.SWITCH,
    Platform.TIME,
]


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    async_register_services(hass)
    await frontend.async_register(hass)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: SpotplanConfigEntry) -> bool:
    coordinator = entry.runtime_data = SpotplanCoordinator(hass, entry)
    entry.async_on_unload(entry.add_update_listener(_async_settings_changed))
    await coordinator.async_load()
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)

    async def start(_: HomeAssistant) -> None:
        await coordinator.async_start()

    async_follow_registries(hass, entry)
    entry.async_on_unload(async_follow_problems(hass, coordinator))
    # Entries are not unloaded when Home Assistant stops.
    entry.async_on_unload(hass.async_add_shutdown_job(HassJob(coordinator.async_stop)))
    # Until Home Assistant has started, the entities of other integrations may be missing.
    entry.async_on_unload(async_at_started(hass, start))
    return True


async def async_unload_entry(hass: HomeAssistant, entry: SpotplanConfigEntry) -> bool:
    coordinator = entry.runtime_data
    old, new = coordinator.links, HomeLinks(hass, entry)
    if entry.disabled_by:
        retire = frozenset(old.by_id)
        async_clear_issues(hass, entry.entry_id)
    elif coordinator.renamed and old.by_id.keys() == new.by_id.keys():
        # The same devices under new entity ids: only the new links reach them.
        await new.async_load()
        coordinator.links.by_id = new.by_id
        retire = frozenset()
    else:
        retire = old.dropped_by(new)
    await coordinator.async_stop(retire)
    for battery_id in old.batteries.keys() - new.batteries.keys():
        await old.batteries[battery_id].async_remove_stored()
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)


async def async_remove_entry(hass: HomeAssistant, entry: SpotplanConfigEntry) -> None:
    """Gives back what a mere unload leaves as it is, and then deletes what was stored."""
    coordinator = SpotplanCoordinator(hass, entry)
    try:
        await coordinator.async_load()
    except ConfigEntryError as error:
        LOGGER.warning("The devices of %s are left as they are: %s", entry.title, error)
    else:
        await coordinator.async_stop(frozenset(coordinator.links.by_id))
    await coordinator.store.async_remove()
    await prices.async_remove_stored(hass, entry.entry_id)
    await curtailment.async_remove_stored(hass, entry.entry_id)
    for battery in coordinator.links.batteries.values():
        await battery.async_remove_stored()
    async_clear_issues(hass, entry.entry_id)
    if all(other is entry for other in hass.config_entries.async_entries(DOMAIN)):
        await coordinator.solver.async_remove()


async def _async_settings_changed(hass: HomeAssistant, entry: SpotplanConfigEntry) -> None:
    # Lets a change that touches several subentries finish first.
    await asyncio.sleep(0)
    hass.config_entries.async_schedule_reload(entry.entry_id)
