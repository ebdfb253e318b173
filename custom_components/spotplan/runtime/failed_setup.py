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
from .command_queue import CommandQueue
from .coordinator import RELEASE_SECONDS
from .issues import async_clear_issues, async_show_problems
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
        for device_id in sorted(dropped - await self._async_release(dropped)):
            name = old.by_id[device_id].settings.name
            LOGGER.warning("%s is left as it is, since %s is not loaded", name, self._entry.title)
        if new:
            await old.async_remove_stored(but=new)

    @callback
    def _state_changed(self) -> None:
        if self._entry.disabled_by:
            async_clear_issues(self._hass, self._entry.entry_id)

    async def _async_try(self, _: object) -> None:
        if not self._ended:
            await self._async_release(frozenset(self._releases))

    async def _async_release(self, device_ids: frozenset[str]) -> set[str]:
        """Returns those to which a release was sent."""
        sent = set()
        async with self._releasing:
            for device_id in device_ids & self._releases.keys():
                link = self._links.by_id[device_id]
                with suppress(IntegrationError):
                    await link.async_load()
                    self._queue.async_send(device_id, link, self._releases[device_id])
                    sent.add(device_id)
            await self._queue.async_finish(RELEASE_SECONDS)
        return sent
