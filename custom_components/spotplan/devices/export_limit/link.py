"""Joins the export limit's settings to the entity that enforces it."""

from collections.abc import Collection

from homeassistant.const import STATE_UNAVAILABLE
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError

from ...common.controls import is_available
from ...common.phrases import cause
from ...common.saved_settings import SavedSettings
from ...core.devices.api import Problem
from ...core.devices.export_limit.model import ExportCommand
from .config import GridConfig, export_limit_of
from .driver import ExportLimitDriver

FAILURES_TOLD = 3


class ExportLimitLink:
    entity_ids: Collection[str] = ()

    def __init__(self, hass: HomeAssistant, entry_id: str, config: GridConfig) -> None:
        """It has no subentry, so what it saves is stored under the home's id."""
        self._hass = hass
        self.saved = SavedSettings(hass, entry_id, "curtailment")
        self._driver = ExportLimitDriver(hass, self.saved, config.curtailment)
        self._errors: list[str] = []
        self.reconfigure(config)

    def reconfigure(self, config: GridConfig) -> None:
        """Takes a config with the same wiring, which is all that the driver knows of it."""
        self.config = config
        self.settings = export_limit_of(config)

    async def async_load(self) -> None:
        await self.saved.async_load()

    def read(self) -> None:
        return None

    async def async_send(self, command: ExportCommand) -> None:
        try:
            if command.limit_w is None:
                await self._driver.async_restore()
            else:
                await self._driver.async_limit(command.limit_w)
        except HomeAssistantError as error:
            self._errors = [*self._errors, cause(self._hass, error)][-FAILURES_TOLD:]
            raise
        self._errors = []

    def problems(self) -> Collection[Problem]:
        entity_id = self.config.curtailment.entity
        if not self._errors and is_available(self._hass, entity_id):
            return tuple(self.saved.problems())
        details = {
            "entity": entity_id,
            "error": self._errors[-1] if self._errors else STATE_UNAVAILABLE,
        }
        return (
            Problem("curtailment_failed", "", details, pending=len(self._errors) < FAILURES_TOLD),
        )
