"""Tells of a device's entities that have been missing or unusable for a while."""

from collections.abc import Collection, Iterable, Iterator
from datetime import datetime, timedelta

from homeassistant.const import STATE_UNAVAILABLE
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..core.devices.api import Problem
from . import readings
from .device_checks import UsedEntities

# Long enough for other integrations to load, and for a plug to find its network again.
PATIENCE = timedelta(minutes=30)


def unusable(hass: HomeAssistant, used: UsedEntities, *, sleeps: bool = False) -> Iterator[str]:
    """A device that `sleeps` is often unavailable, which is no fault."""
    for _, entity_id, kind in used:
        state = hass.states.get(entity_id)
        away = state and state.state == STATE_UNAVAILABLE and not sleeps
        if state is None or away or (kind and not readings.has_unit(hass, entity_id, kind)):
            yield entity_id


class MissingEntities:
    def __init__(self, device_id: str) -> None:
        self._id = device_id
        self._since: dict[str, datetime] = {}

    def problems(self, name: str, missing: Iterable[str]) -> Collection[Problem]:
        now = dt_util.utcnow()
        self._since = {each: self._since.get(each, now) for each in missing}
        lasting = [each for each, since in self._since.items() if now - since >= PATIENCE]
        if not (entities := lasting or self._since):
            return ()
        placeholders = {"name": name, "entities": ", ".join(entities)}
        return (
            Problem("appliance_entity", self._id, placeholders, stale=True, pending=not lasting),
        )
