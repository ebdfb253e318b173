"""The page of grid settings: the export limit, the curtailment entity and the fuse guard."""

from collections.abc import Collection, Mapping
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import STATE_OFF, STATE_ON
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError

from ...common.controls import NUMBERS
from ...common.entry_settings import settings_of
from ...common.phrases import cause
from ...common.saved_settings import SavedSettings
from ...core.devices.api import Problem
from ...core.devices.export_limit.stepping import ExportCommand, ExportLimit
from ...core.home.guard.fuse_guard import GuardSettings
from .driver import CurtailmentDriver

CONF_GRID = "grid"
FAILURES_TOLD = 3


class CurtailmentLink:
    entity_ids: Collection[str] = ()

    def __init__(self, hass: HomeAssistant, entry_id: str, data: Mapping[str, Any]) -> None:
        self._hass = hass
        self._entity_id: str = data["entity"]
        self.settings = ExportLimit(
            limits=data.get("limits", "export"),
            adjustable=self._entity_id.partition(".")[0] in NUMBERS,
        )
        self.wiring = dict(data)
        # A switch is taken to turn an export limit on, or the panels on.
        cuts_when_on = (self.settings.limits == "export") != data.get("inverted", False)
        self._saved = _saved(hass, entry_id)
        self._driver = CurtailmentDriver(
            hass,
            self._saved,
            self._entity_id,
            data.get("rated_w"),
            STATE_ON if cuts_when_on else STATE_OFF,
        )
        self._errors: list[str] = []

    async def async_load(self) -> None:
        await self._saved.async_load()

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
        if len(self._errors) < FAILURES_TOLD:
            return ()
        details = {"entity": self._entity_id, "error": self._errors[-1]}
        return (Problem("curtailment_failed", "", details),)


def curtailment_link(hass: HomeAssistant, entry: ConfigEntry) -> CurtailmentLink | None:
    if not curtailment_entity(entry):
        return None
    return CurtailmentLink(hass, entry.entry_id, _page(entry)["curtailment"])


def curtailment_entity(entry: ConfigEntry) -> str | None:
    entity_id: str | None = _page(entry).get("curtailment", {}).get("entity")
    return entity_id


async def async_remove_stored(hass: HomeAssistant, entry_id: str) -> None:
    await _saved(hass, entry_id).async_remove()


def export_limit_w(entry: ConfigEntry) -> float | None:
    limit_w: float | None = _page(entry).get("export_limit_w")
    return limit_w


def guard_settings(entry: ConfigEntry) -> GuardSettings:
    return GuardSettings(**_page(entry).get("guard", {}))


def _page(entry: ConfigEntry) -> Mapping[str, Any]:
    return settings_of(entry).get(CONF_GRID) or {}


def _saved(hass: HomeAssistant, entry_id: str) -> SavedSettings:
    return SavedSettings(hass, entry_id, "curtailment")
