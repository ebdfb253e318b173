"""Commands an inverter through the user's own actions."""

from contextlib import suppress

from homeassistant.core import Context, HomeAssistant
from homeassistant.exceptions import HomeAssistantError

from ...common import controls as entities
from ...common.phrases import CauseError, cause, mode_name
from ...common.saved_settings import SavedSettings
from ...common.scripts import script_of
from ...core.devices.battery import BatteryCommand
from ...core.scenario import Mode
from .config import BatteryConfig

RELEASE = "release"
_WRITABLE = (*entities.NUMBERS, *entities.SELECTS, *entities.SWITCHES, "button")


class ActionDriver:
    # Nothing tells what a user's action has set.
    in_force = True

    def __init__(self, hass: HomeAssistant, saved: SavedSettings, config: BatteryConfig) -> None:
        self._hass = hass
        self._saved = saved
        self.config = config
        self.entity_ids: list[str] = []

    def reconfigure(self, config: BatteryConfig) -> None:
        self.config = config

    async def async_load(self) -> None:
        """Finds the entities that `auto` writes to: with those gone, there is no way back."""
        # Its integration may still be loading. A lasting error shows at the first command.
        with suppress(HomeAssistantError):
            auto = self.config.control.modes[Mode.AUTO]
            async with script_of(self._hass, self.config.name, auto) as script:
                used = script.referenced_entities
            self.entity_ids = sorted(each for each in used if each.partition(".")[0] in _WRITABLE)

    async def async_send(self, command: BatteryCommand) -> None:
        control = self.config.control
        if command.mode is not None:
            await self._saved.async_take()
            await self._async_run(command.mode.value, control.modes[command.mode], command.power_w)
        elif self._saved.owned or command.repeat:
            await self._async_run(RELEASE, control.release or control.modes[Mode.AUTO], 0)
            await self._saved.async_end()

    async def _async_run(self, mode: str, actions: object, power_w: float) -> None:
        variables = {"mode": mode, "power_w": round(power_w), "power_kw": round(power_w / 1000, 3)}
        async with script_of(self._hass, f"{self.config.name} {mode}", actions) as script:
            try:
                await script.async_run(variables, Context())
            # A user's actions may raise anything.
            except Exception as error:
                mode, reason = mode_name(self._hass, mode), cause(self._hass, error)
                raise CauseError("mode_actions_failed", mode=mode, error=reason) from error
        for entity_id in self.entity_ids:
            entities.available_state(self._hass, entity_id)
