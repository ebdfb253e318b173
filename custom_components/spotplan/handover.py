"""From one set of settings to the next: a device that is dropped first gets back what was taken.

Settings can change at any moment, also in the middle of a reload, so a home's last coordinator is
kept until the next one has taken over.
"""

from dataclasses import dataclass, field

from homeassistant.core import HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey

from .const import DOMAIN
from .coordinator import SpotplanCoordinator
from .links.home import AnyLink, HomeLinks


@dataclass
class _Term:
    coordinator: SpotplanCoordinator
    # By device id: the link that reaches the same device under its new entity ids.
    renamed: dict[str, AnyLink] = field(default_factory=dict)
    retired: frozenset[str] = frozenset()


_TERMS: HassKey[dict[str, _Term]] = HassKey(f"{DOMAIN}_terms")


async def async_take_over(hass: HomeAssistant, coordinator: SpotplanCoordinator) -> None:
    """Loads a new coordinator, once the last one has let go of all that the new one lacks."""
    terms, entry_id = hass.data.setdefault(_TERMS, {}), coordinator.config_entry.entry_id
    last, terms[entry_id] = terms.get(entry_id), _Term(coordinator)
    try:
        if last:
            await _async_end(last, coordinator.links)
        await coordinator.async_load()
    except BaseException:
        async_forget(hass, entry_id)
        raise


async def async_step_down(hass: HomeAssistant, coordinator: SpotplanCoordinator) -> None:
    entry = coordinator.config_entry
    term = hass.data[_TERMS][entry.entry_id]
    await _async_end(term, HomeLinks(hass, entry), for_good=entry.disabled_by is not None)


@callback
def async_forget(hass: HomeAssistant, entry_id: str) -> None:
    hass.data[_TERMS].pop(entry_id, None)


@callback
def async_note_rename(hass: HomeAssistant, entry_id: str, old: HomeLinks, new: HomeLinks) -> None:
    """The two differ only in an entity's id, so their devices are the same and none is dropped."""
    if not (term := hass.data.get(_TERMS, {}).get(entry_id)):
        return
    in_use = term.coordinator.links.by_id | term.renamed
    for device_id in old.dropped_by(new) & in_use.keys():
        if in_use[device_id].wiring == old.by_id[device_id].wiring:
            term.renamed[device_id] = new.by_id[device_id]


async def _async_end(term: _Term, new: HomeLinks, *, for_good: bool = False) -> None:
    old = term.coordinator.links
    while term.renamed:
        await old.async_replace(*term.renamed.popitem())
    retire = (frozenset(old.by_id) if for_good else old.dropped_by(new)) - term.retired
    term.retired |= retire
    await term.coordinator.async_stop(retire)
    for battery_id in old.batteries.keys() - new.batteries.keys():
        await old.batteries[battery_id].async_remove_stored()
