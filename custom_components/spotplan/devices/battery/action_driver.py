"""Commands an inverter through the user's own actions."""

from collections.abc import Mapping
from typing import Any

from homeassistant.core import Context, HomeAssistant
from homeassistant.exceptions import HomeAssistantError

from ...common import controls as entities
from ...common.phrases import CauseError, cause, mode_name
from ...common.saved_settings import SavedSettings
from ...common.scripts import async_make_script
from ...core.devices.battery import BatteryCommand
from ...core.scenario import Mode

RELEASE = "release"
_WRITABLE = (*entities.NUMBERS, *entities.SELECTS, *entities.SWITCHES, "button")


class ActionDriver:
    # Nothing tells what a user's action has set.
    in_force = True

    def __init__(
        self, hass: HomeAssistant, saved: SavedSettings, name: str, actions: Mapping[str, Any]
    ) -> None:
        self._hass = hass
        self._saved = saved
        self._name = name
        self._actions = actions
        self.entity_ids: list[str] = []

    async def async_load(self) -> None:
        """Finds the entities that `auto` writes to: with those gone, there is no way back."""
        try:
            script = await async_make_script(self._hass, self._name, self._actions[Mode.AUTO])
        except HomeAssistantError:
            # Its integration may still be loading. A lasting error shows at the first command.
            return
        self.entity_ids = sorted(
            each for each in script.referenced_entities if each.partition(".")[0] in _WRITABLE
        )
        await script.async_unload()

    async def async_send(self, command: BatteryCommand) -> None:
        if command.mode is not None:
            await self._saved.async_take()
            await self._async_run(command.mode.value, self._actions[command.mode], command.power_w)
        elif self._saved.owned or command.repeat:
            await self._async_run(
                RELEASE, self._actions.get(RELEASE) or self._actions[Mode.AUTO], 0
            )
            await self._saved.async_end()

    async def _async_run(self, mode: str, actions: Any, power_w: float) -> None:
        script = await async_make_script(self._hass, f"{self._name} {mode}", actions)
        variables = {"mode": mode, "power_w": round(power_w), "power_kw": round(power_w / 1000, 3)}
        try:
            await script.async_run(variables, Context())
        # A user's actions may raise anything.
        except Exception as error:
            mode, reason = mode_name(self._hass, mode), cause(self._hass, error)
            raise CauseError("mode_actions_failed", mode=mode, error=reason) from error
        finally:
            await script.async_unload()
        for entity_id in self.entity_ids:
            entities.available_state(self._hass, entity_id)
