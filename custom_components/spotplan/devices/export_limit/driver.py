"""Limits export or solar through the user's number or switch, and puts the setting back."""

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT, PERCENTAGE, STATE_OFF, STATE_ON
from homeassistant.core import HomeAssistant

from ...common import controls as entities
from ...common.controls import Value
from ...common.phrases import CauseError
from ...common.saved_settings import Original, SavedSettings
from .config import LimitEntity

# A value that does not show by then counts as dropped, and is sent again later.
SHOW_SECONDS = 10


class ExportLimitDriver:
    def __init__(self, hass: HomeAssistant, saved: SavedSettings, config: LimitEntity) -> None:
        self._hass = hass
        self._saved = saved
        self._config = config
        self._entity_id = config.entity

    async def async_limit(self, limit_w: float) -> None:
        value = self._value(limit_w)
        await self._saved.async_set(self._entity_id, value)
        await entities.async_wait(self._hass, self._entity_id, SHOW_SECONDS, value)

    async def async_restore(self) -> None:
        entity_id = self._entity_id
        if (value := self._saved.original(entity_id)) is not None:
            # Should the user's value be refused, all that the panels can give is the next best.
            rated_w = None if isinstance(value, str) else self._config.rated_w
            stand_in = self._value(rated_w) if rated_w else None
            if not await self._saved.async_restore([Original(entity_id, value, stand_in)]):
                state = entities.available_state(self._hass, entity_id)
                nearest = entities.within_range(state, value)
                await entities.async_wait(self._hass, entity_id, SHOW_SECONDS, nearest)
        await self._saved.async_end()

    def _value(self, limit_w: float) -> Value:
        config, state = self._config, entities.available_state(self._hass, self._entity_id)
        held = self._saved.has(self._entity_id)
        original = self._saved.original(self._entity_id) if held else entities.value_of(state)
        if original is None:
            raise CauseError("entity_unknown", entity=self._entity_id)
        if isinstance(original, str):
            return STATE_ON if (config.limits == "export") != config.inverted else STATE_OFF
        in_percent = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) == PERCENTAGE
        unit_w = config.rated_w / 100 if config.rated_w and in_percent else None
        # The user's own limit may be the grid operator's, so it is never raised.
        return min(
            original, entities.fitted(state, limit_w / (unit_w or entities.watts_per_unit(state)))
        )
