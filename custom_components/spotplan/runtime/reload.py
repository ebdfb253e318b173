"""From one set of settings to the next: a device that is dropped first gets back what was taken.

Devices take their new settings in place, and any other change reloads the home.
Settings can change at any moment, also in the middle of a reload, so a home's last coordinator is
kept until the next one has taken over. Where one cannot be loaded, `FailedSetup` takes its place.
"""

import asyncio
from contextlib import suppress
from dataclasses import dataclass, field

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import IntegrationError
from homeassistant.util.hass_dict import HassKey

from ..common.entry_settings import settings_of
from ..const import DOMAIN, LOGGER
from ..devices.api import Device
from ..devices.export_limit.config import CONF_GRID
from .coordinator import SpotplanCoordinator
from .failed_setup import FailedSetup
from .links import HomeLinks


@dataclass
class _Term:
    coordinator: SpotplanCoordinator
    # By device id: the same device under its new entity ids.
    renamed: dict[str, Device] = field(default_factory=dict)
    retired: frozenset[str] = frozenset()


_TERMS: HassKey[dict[str, _Term | FailedSetup]] = HassKey(f"{DOMAIN}_terms")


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
    entry = coordinator.config_entry
    own, pending = _own_settings(entry), False

    async def changed(*_: object) -> None:
        nonlocal pending
        if pending:
            return
        pending = True
        # Lets a change that touches several subentries finish first.
        await asyncio.sleep(0)
        if _own_settings(entry) == own:
            # Actions and reloads wait for this lock.
            async with entry.setup_lock:
                # Otherwise a reload has taken up the change meanwhile.
                if (
                    entry.state is not ConfigEntryState.LOADED
                    or entry.runtime_data is not coordinator
                ):
                    return
                pending = False
                if _own_settings(entry) == own and await _async_swap(hass, coordinator):
                    return
        pending = True
        hass.config_entries.async_schedule_reload(entry.entry_id)

    entry.async_on_unload(entry.add_update_listener(changed))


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
