"""An import limit that an entity gives: as a power, or by being on."""

from datetime import datetime, timedelta

from homeassistant.const import STATE_OFF, STATE_ON
from homeassistant.core import HomeAssistant, split_entity_id
from homeassistant.util import dt as dt_util

from ...common.readings import read_power_w
from ...core.devices.api import Problem
from ...core.home.arrangements.model import ImportLimit
from .config import OutsideSettings

ON_OFF_DOMAINS = ("binary_sensor", "input_boolean", "switch")
POWER_DOMAINS = ("sensor", "number", "input_number")
# The last word of an entity that has none now holds for this long.
PATIENCE = timedelta(minutes=15)
# Each new value is a new plan, so a limit that wavers is rounded down.
STEP_W = 100


class LimitSignal:
    def __init__(self, hass: HomeAssistant, settings: OutsideSettings) -> None:
        self._hass = hass
        self._settings = settings
        self._limit: ImportLimit | None = None
        self._silent_since: datetime | None = None

    def read(self) -> tuple[ImportLimit, ...]:
        if not (entity_id := self._settings.limit_entity):
            return ()
        now, power_w = dt_util.utcnow(), self._power_w(entity_id)
        self._silent_since = (self._silent_since or now) if power_w is None else None
        if power_w:
            self._limit = ImportLimit(
                start=min(self._limit.start, now) if self._limit else now.replace(microsecond=0),
                end=None,
                power_w=power_w // STEP_W * STEP_W,
                devices_only=self._settings.devices_only,
                source=entity_id,
            )
        elif power_w is not None or self._is_lost:
            self._limit = None
        return (self._limit,) if self._limit else ()

    def problems(self) -> list[Problem]:
        if not self._silent_since:
            return []
        entity = {"entity": self._settings.limit_entity or ""}
        return [Problem("limit_entity_lost", "", entity, stale=True, pending=not self._is_lost)]

    @property
    def _is_lost(self) -> bool:
        return bool(self._silent_since and dt_util.utcnow() - self._silent_since >= PATIENCE)

    def _power_w(self, entity_id: str) -> float | None:
        """None is unknown, and 0 is no limit: that is what such a sensor shows at rest."""
        if split_entity_id(entity_id)[0] not in ON_OFF_DOMAINS:
            power_w = read_power_w(self._hass, entity_id)
            return None if power_w is None or power_w < 0 else power_w
        state = self._hass.states.get(entity_id)
        return {STATE_ON: max(self._settings.limit_w, 1), STATE_OFF: 0.0}.get(
            state.state if state else ""
        )
