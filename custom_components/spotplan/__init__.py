"""Spotplan plans a home against day-ahead prices, and carries the plan out."""

from contextlib import suppress

from homeassistant.const import Platform
from homeassistant.core import HassJob, HomeAssistant
from homeassistant.exceptions import IntegrationError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.start import async_at_started
from homeassistant.helpers.typing import ConfigType

from . import frontend
from .common.entry_settings import parts_of, settings_of
from .common.phrases import async_follow_language
from .common.store import async_remove_orphans
from .const import DOMAIN, ENTRY_VERSION
from .core.devices.api import Problem
from .entity import async_register_home
from .runtime.coordinator import SpotplanConfigEntry, SpotplanCoordinator
from .runtime.issues import async_clear_issues, async_follow_problems, async_show_problems
from .runtime.leftovers import async_get_leftovers
from .runtime.reload import async_follow_settings, async_give_back, async_step_down, async_take_over
from .runtime.renames import async_follow_registries, async_follow_renames, async_release_disabled
from .services import async_register_services

CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)
PLATFORMS = [
    Platform.BINARY_SENSOR,
    Platform.BUTTON,
    Platform.CALENDAR,
    Platform.EVENT,
    Platform.NUMBER,
    Platform.SELECT,
    Platform.SENSOR,
    Platform.SWITCH,
    Platform.TIME,
]


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    async_register_services(hass)
    async_follow_renames(hass)
    async_follow_language(hass)
    await frontend.async_register(hass)
    # The store has logged why, and the homes can do without it.
    with suppress(IntegrationError):
        await async_get_leftovers(hass).async_load()
    for entry in hass.config_entries.async_entries(DOMAIN, include_disabled=False):
        if entry.version > ENTRY_VERSION:
            async_show_problems(hass, entry, [Problem("newer_entry", "", {})])
    return True


async def async_migrate_entry(hass: HomeAssistant, entry: SpotplanConfigEntry) -> bool:
    """Home Assistant itself refuses a newer major version."""
    if entry.minor_version < 2:
        # Version 1.1 has all settings in the data.
        parts = parts_of(settings_of(entry))
        hass.config_entries.async_update_entry(entry, **parts, minor_version=2)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: SpotplanConfigEntry) -> bool:
    coordinator = entry.runtime_data = SpotplanCoordinator(hass, entry)
    async_follow_settings(hass, coordinator)
    await async_take_over(hass, coordinator)
    coordinator.device_id = async_register_home(hass, entry)
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)

    async def start(_: HomeAssistant) -> None:
        await coordinator.async_start()
        await async_release_disabled(hass, coordinator)

    async_follow_registries(hass, coordinator)
    entry.async_on_unload(async_follow_problems(hass, entry, coordinator))
    # Entries are not unloaded when Home Assistant stops.
    entry.async_on_unload(hass.async_add_shutdown_job(HassJob(coordinator.async_stop)))
    # Until Home Assistant has started, the entities of other integrations may be missing.
    entry.async_on_unload(async_at_started(hass, start))
    return True


async def async_unload_entry(hass: HomeAssistant, entry: SpotplanConfigEntry) -> bool:
    await async_step_down(hass, entry.runtime_data)
    if entry.disabled_by:
        async_clear_issues(hass, entry.entry_id)
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)


async def async_remove_entry(hass: HomeAssistant, entry: SpotplanConfigEntry) -> None:
    coordinator = SpotplanCoordinator(hass, entry)
    await async_give_back(hass, coordinator)
    async_clear_issues(hass, entry.entry_id)
    others = [each for each in hass.config_entries.async_entries(DOMAIN) if each is not entry]
    await async_remove_orphans(hass, others, async_get_leftovers(hass).owner_ids)
    if not others:
        await coordinator.solver.async_remove()
