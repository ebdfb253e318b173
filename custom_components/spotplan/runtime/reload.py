"""From one set of settings to the next: a device that is dropped first gets back what was taken.

Devices take their new settings in place, and any other change reloads the home.
Settings can change at any moment, also in the middle of a reload, so a home's last coordinator is
kept until the next one has taken over. Where one cannot be loaded, `FailedSetup` takes its place.
"""

import asyncio
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import timedelta

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.exceptions import IntegrationError
from homeassistant.helpers.event import async_call_later
from homeassistant.util.hass_dict import HassKey

from ..common.entry_settings import settings_of
from ..const import DOMAIN, LOGGER
from ..devices.api import Device
from ..devices.export_limit.config import CONF_GRID
from .coordinator import SpotplanCoordinator
from .failed_setup import FailedSetup
from .links import HomeLinks
from .setting_changes import with_setting


@dataclass
class _Term:
    coordinator: SpotplanCoordinator
    # By device id: the same device under its new entity ids.
    renamed: dict[str, Device] = field(default_factory=dict)
    retired: frozenset[str] = frozenset()


_TERMS: HassKey[dict[str, _Term | FailedSetup]] = HassKey(f"{DOMAIN}_terms")
# By the id of each home that is loaded.
FOLLOWERS: HassKey[dict[str, SettingsFollower]] = HassKey(f"{DOMAIN}_followers")
# A number takes effect once it has stood still for this long, or has kept moving for that long.
REST = timedelta(seconds=2)
LONGEST_WAIT = timedelta(seconds=30)


async def async_take_over(hass: HomeAssistant, coordinator: SpotplanCoordinator) -> None:
    """Loads a new coordinator, once the last one has let go of all that the new one lacks."""
    terms, entry_id = hass.data.setdefault(_TERMS, {}), coordinator.config_entry.entry_id
    last, terms[entry_id] = terms.get(entry_id), _Term(coordinator)
    try:
        if isinstance(last, FailedSetup):
            await last.async_end(coordinator.links)
        elif last:
            await _async_end(last, coordinator.links)
        await coordinator.async_load()
    except IntegrationError as error:
        terms[entry_id] = FailedSetup(hass, coordinator.config_entry, error)
        raise
    except BaseException:
        del terms[entry_id]
        raise


async def async_step_down(hass: HomeAssistant, coordinator: SpotplanCoordinator) -> None:
    entry = coordinator.config_entry
    term = hass.data[_TERMS][entry.entry_id]
    assert isinstance(term, _Term)
    await _async_end(term, HomeLinks(hass, entry), for_good=entry.disabled_by is not None)


async def async_give_back(hass: HomeAssistant, coordinator: SpotplanCoordinator) -> None:
    """Lets go of all that a home has, also what a mere unload leaves as it is."""
    with suppress(IntegrationError):
        await async_take_over(hass, coordinator)
    if isinstance(term := hass.data[_TERMS].pop(coordinator.config_entry.entry_id), FailedSetup):
        await term.async_end(None)
    else:
        await coordinator.async_stop(frozenset(coordinator.links.by_id))


@callback
def async_follow_settings(hass: HomeAssistant, coordinator: SpotplanCoordinator) -> None:
    """Swaps in the changed settings of devices, and reloads the home for a change of its own."""
    entry, follower = coordinator.config_entry, SettingsFollower(hass, coordinator)
    followers = hass.data.setdefault(FOLLOWERS, {})
    followers[entry.entry_id] = follower

    @callback
    def end() -> None:
        followers.pop(entry.entry_id).async_end_wait()

    entry.async_on_unload(entry.add_update_listener(follower.async_changed))
    entry.async_on_unload(end)


class SettingsFollower:
    def __init__(self, hass: HomeAssistant, coordinator: SpotplanCoordinator) -> None:
        self._hass = hass
        self._coordinator = coordinator
        self._own = _own_settings(coordinator.config_entry)
        self._pending = False
        # The timers of a slider's rest and of the longest wait, while it is being moved.
        self._waits: list[CALLBACK_TYPE] = []

    @callback
    def async_set(self, device_id: str, stored: str, value: object) -> None:
        """Stores one field of a device. It is taken up once no change has come for a while."""
        entry = self._coordinator.config_entry
        platform = self._coordinator.links.devices[device_id].platform
        data = with_setting(self._hass, entry, platform, device_id, stored, value)
        if self._waits:
            self._waits.pop()()
        else:
            self._waits.append(async_call_later(self._hass, LONGEST_WAIT, self.async_catch_up))
        self._waits.append(async_call_later(self._hass, REST, self.async_catch_up))
        self._hass.config_entries.async_update_subentry(
            entry, entry.subentries[device_id], data=data
        )

    @callback
    def async_end_wait(self) -> None:
        while self._waits:
            self._waits.pop()()

    async def async_catch_up(self, *_: object) -> None:
        """Takes up at once what is waiting."""
        if self._waits:
            self.async_end_wait()
            await self.async_changed()

    async def async_changed(self, *_: object) -> None:
        hass, coordinator = self._hass, self._coordinator
        entry = coordinator.config_entry
        if self._pending or self._waits:
            return
        self._pending = True
        # Lets a change that touches several subentries finish first.
        await asyncio.sleep(0)
        if _own_settings(entry) == self._own:
            # Actions and reloads wait for this lock.
            async with entry.setup_lock:
                # Otherwise a reload has taken up the change meanwhile.
                if (
                    entry.state is not ConfigEntryState.LOADED
                    or entry.runtime_data is not coordinator
                ):
                    return
                self._pending = False
                if _own_settings(entry) == self._own and await _async_swap(hass, coordinator):
                    return
        self._pending = True
        hass.config_entries.async_schedule_reload(entry.entry_id)


def _own_settings(entry: ConfigEntry) -> object:
    """The grid's page holds the export limit, which is a device."""
    return settings_of(entry) | {CONF_GRID: None}


async def _async_swap(hass: HomeAssistant, coordinator: SpotplanCoordinator) -> bool:
    entry = coordinator.config_entry
    term = hass.data[_TERMS][entry.entry_id]
    assert isinstance(term, _Term)
    try:
        await _async_renamed(term)
        return await coordinator.async_reconfigure(HomeLinks(hass, entry))
    # Whatever it is, setting up anew either gets past it or tells the user.
    except Exception:
        LOGGER.exception("%s is reloaded, as it could not take its new settings", entry.title)
        return False


@callback
def async_note_rename(hass: HomeAssistant, entry_id: str, old: HomeLinks, new: HomeLinks) -> None:
    """The two differ only in an entity's id, so their devices are the same and none is dropped."""
    if not isinstance(term := hass.data.get(_TERMS, {}).get(entry_id), _Term):
        return
    in_use = term.coordinator.links.devices | term.renamed
    for device_id in old.dropped_by(new) & in_use.keys():
        if in_use[device_id].link.config.wiring == old.by_id[device_id].config.wiring:
            term.renamed[device_id] = new.devices[device_id]


async def _async_renamed(term: _Term) -> HomeLinks:
    """The term's links, once they follow the entities that were renamed."""
    while term.renamed:
        await term.coordinator.links.async_replace(*term.renamed.popitem())
    return term.coordinator.links


async def _async_end(term: _Term, new: HomeLinks, *, for_good: bool = False) -> None:
    old = await _async_renamed(term)
    retire = (frozenset(old.by_id) if for_good else old.dropped_by(new)) - term.retired
    term.retired |= retire
    await term.coordinator.async_stop(retire)
