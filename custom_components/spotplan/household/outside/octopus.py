"""Octopus Energy's saving and free sessions, as its integration lists them."""

from collections.abc import Iterator, Mapping
from datetime import datetime

from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util

from ...core.home.arrangements.model import PriceEvent

DOMAIN = "octopus_energy"
CURRENCY = "GBP"
POINTS_PER_POUND = 800
# Parts of its entities' unique ids, under their first names and their later ones.
_SAVING = ("_octoplus_saving_session", "_octoplus_power_down")
_FREE = ("_octoplus_free_electricity", "_octoplus_power_up")


def sessions_entities(hass: HomeAssistant) -> list[str]:
    """One for each kind of session that can be read."""
    entries = sorted(
        (each for each in _own(hass) if each.domain in ("calendar", "event") and not each.disabled),
        key=lambda each: (each.domain, each.unique_id),
    )
    found = {
        (each.config_entry_id, words): each.entity_id
        for each in reversed(entries)
        for words in (_SAVING, _FREE)
        if _is_about(each, words)
    }
    return sorted(found.values())


def is_free(hass: HomeAssistant, entity_id: str) -> bool:
    return _is_about(er.async_get(hass).async_get(entity_id), _FREE)


def is_saving(hass: HomeAssistant, entity_id: str) -> bool:
    return _is_about(er.async_get(hass).async_get(entity_id), _SAVING)


def with_rewards(hass: HomeAssistant, entity_id: str) -> str:
    """The entity to read. The calendar of saving sessions does not say what they pay."""
    entry = er.async_get(hass).async_get(entity_id)
    if not entry or entry.domain != "calendar" or not _is_about(entry, _SAVING):
        return entity_id
    siblings = (
        each.entity_id
        for each in sorted(_own(hass), key=lambda each: each.unique_id)
        if (each.domain, each.config_entry_id) == ("event", entry.config_entry_id)
        and _is_about(each, _SAVING)
        and not each.disabled
    )
    return next(siblings, entity_id)


def sessions(
    hass: HomeAssistant, state: State, source: str
) -> Iterator[tuple[datetime, PriceEvent | None]]:
    """Each session's end and its event, which is None where its reward is not told."""
    free = is_free(hass, state.entity_id)
    # More export counts as less use, if it is sold to Octopus as well.
    sells = any("_export_" in each.unique_id for each in _own(hass))
    rows = state.attributes.get("joined_events", state.attributes.get("events"))
    for row in rows if isinstance(rows, list) else ():
        if not isinstance(row, Mapping):
            continue
        start, end = _instant(row.get("start")), _instant(row.get("end"))
        if not (start and end and start < end):
            continue
        points = row.get("octopoints_per_kwh")
        if free:
            yield end, PriceEvent(start=start, end=end, free=True, source=source)
        elif isinstance(points, int | float) and 0 <= points < 100 * POINTS_PER_POUND:
            if reward := points / POINTS_PER_POUND:
                changes = {"import_change": reward, "export_change": reward * sells}
                yield end, PriceEvent(start=start, end=end, source=source, free=False, **changes)
        else:
            yield end, None


def _own(hass: HomeAssistant) -> Iterator[er.RegistryEntry]:
    registry = er.async_get(hass)
    for entry in hass.config_entries.async_entries(DOMAIN):
        yield from er.async_entries_for_config_entry(registry, entry.entry_id)


def _is_about(entry: er.RegistryEntry | None, words: tuple[str, ...]) -> bool:
    return bool(entry and entry.platform == DOMAIN and any(w in entry.unique_id for w in words))


def _instant(value: object) -> datetime | None:
    """After a restart the times may be text."""
    try:
        when = value if isinstance(value, datetime) else datetime.fromisoformat(str(value))
    except ValueError:
        return None
    return dt_util.as_utc(when)
