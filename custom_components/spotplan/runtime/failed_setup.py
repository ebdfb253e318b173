"""Stands in for a home whose stores cannot be loaded, so that no device stays in its grip."""

import asyncio
from contextlib import suppress
from datetime import timedelta

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.exceptions import IntegrationError
from homeassistant.helpers.event import async_track_time_interval
from homeassistant.helpers.start import async_at_started

from ..common.phrases import cause
from ..const import LOGGER
from ..core.devices.api import Problem
from ..core.home.state import Memory
from .command_queue import CommandQueue
from .coordinator import RELEASE_SECONDS
from .issues import async_clear_issues, async_show_problems
from .leftovers import async_get_leftovers
from .links import HomeLinks

RETRY = timedelta(minutes=5)


class FailedSetup:
    """A release writes only where the device's own store says that Spotplan has control.

    Kinds without a release are left as they are: what was done to them is in the home's store.
    """

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, error: IntegrationError) -> None:
        self._entry = entry
        self._hass = hass
        self._links = HomeLinks(hass, entry)
        self._queue = CommandQueue(hass, lambda *_: None)
        self._releases = self._links.releases
        self._releasing = asyncio.Lock()
        self._ended = False
        async_show_problems(hass, entry, [Problem("not_loaded", "", {"error": cause(hass, error)})])
        self._listeners_to_end: list[CALLBACK_TYPE] = [
            entry.async_on_state_change(self._state_changed),
            async_track_time_interval(hass, self._async_try, RETRY, cancel_on_shutdown=True),
            # Until Home Assistant has started, the inverter's entities may be missing.
            async_at_started(hass, self._async_try),
        ]

    async def async_end(self, new: HomeLinks | None) -> None:
        """Tries once more for what the new settings lack, which is all if there are none."""
        self._ended = True
        while self._listeners_to_end:
            self._listeners_to_end.pop()()
        old = self._links
        dropped = old.dropped_by(new) if new else frozenset(old.by_id)
        leaving = []
        async with self._releasing:
            for device_id in sorted(dropped):
                device = old.devices[device_id]
                with suppress(IntegrationError):
                    if device_id in self._releases:
                        await device.link.async_load()
                        leaving.append(device)
                        continue
                name = device.link.settings.name
                LOGGER.warning(
                    "%s is left as it is, since %s is not loaded", name, self._entry.title
                )
            if leaving:
                await async_get_leftovers(self._hass).async_give_back(
                    leaving, Memory(), RELEASE_SECONDS
                )

    @callback
    def _state_changed(self) -> None:
        if self._entry.disabled_by:
            async_clear_issues(self._hass, self._entry.entry_id)

    async def _async_try(self, _: object) -> None:
        async with self._releasing:
            for device_id, release in () if self._ended else self._releases.items():
                link = self._links.devices[device_id].link
                with suppress(IntegrationError):
                    await link.async_load()
                    self._queue.async_send(device_id, link, release)
            await self._queue.async_finish(RELEASE_SECONDS)
