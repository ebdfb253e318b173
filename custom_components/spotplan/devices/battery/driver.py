"""Commands an inverter by following a recipe."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from homeassistant.const import ATTR_ENTITY_ID
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er

from ...common import controls as entities
from ...common.controls import Value
from ...common.saved_settings import SavedSettings
from ...core.devices.battery import BatteryCommand
from ...core.scenario import Mode
from .config import BatteryConfig
from .presets.recipe import DEVICE, MINUS_POWER, POWER, SAVED, Call, Recipe

# An integration refreshes its entities some seconds after a write.
GATE_SECONDS = 15


class RecipeDriver:
    def __init__(
        self, hass: HomeAssistant, saved: SavedSettings, config: BatteryConfig, recipe: Recipe
    ) -> None:
        self._hass = hass
        self._saved = saved
        self.config = config
        self._recipe = recipe
        self._roles = config.roles
        self._mode: Mode | None = None
        self._expected: dict[str, Value] = {}
        self._last_action: tuple[str, object] | None = None

    @property
    def entity_ids(self) -> list[str]:
        """The entities without which no command can go out."""
        spared = (*self._recipe.gated, *self._recipe.optional)
        return [entity_id for role, entity_id in self._roles.items() if role not in spared]

    @property
    def in_force(self) -> bool:
        return all(
            (state := self._hass.states.get(entity_id)) is not None and entities.shows(state, value)
            for entity_id, value in self._expected.items()
        )

    async def async_load(self) -> None:
        """A recipe needs nothing."""

    async def async_send(self, command: BatteryCommand) -> None:
        self._expected = {}
        last_mode, self._mode = self._mode, command.mode
        if command.mode is None:
            await self._async_release(retry=command.repeat == "retry")
            return
        await self._saved.async_take()
        expected: dict[str, Value] = {}
        made: set[str] = set()
        for call in self._recipe.setup:
            expected |= await self._async_make(call, BatteryCommand(command.mode))
        for call in self._recipe.modes[command.mode]:
            if not call.not_after or call.not_after is not last_mode:
                # Even a retry writes each entity only once.
                once = replace(command, repeat=None) if call.set in made else command
                expected |= await self._async_make(call, once)
                made.update([call.set] if call.set else [])
        self._expected = expected

    async def _async_release(self, *, retry: bool) -> None:
        # Where the entities showed the last release, only the measured power can have asked again.
        again = retry and not self._saved.owned
        if again:
            await self._saved.async_reopen()
        if not self._saved.owned:
            if retry:
                # The user's own settings are lost, and self-consumption is the next best.
                try:
                    await self.async_send(BatteryCommand(Mode.AUTO, repeat="retry"))
                finally:
                    await self._saved.async_end(forget=True)
            return
        errors = []
        for call in self._recipe.release:
            try:
                await self._async_make(
                    call, BatteryCommand(None, repeat="retry" if retry else None)
                )
            except HomeAssistantError as error:
                errors.append(error)
        self._last_action = None
        shown = await self._saved.async_restore(self._originals(), again=again)
        if errors:
            raise errors[0]
        if shown:
            await self._saved.async_end()

    def _originals(self) -> Iterator[tuple[str, Value]]:
        """What to put back. Where the user's setting was unknown, that of `auto` stands in."""
        in_auto = {call.set: call.to for call in self._recipe.modes[Mode.AUTO] if call.to != SAVED}
        for role in self._recipe.restore:
            entity_id = self._roles.get(role)
            if not entity_id or not self._saved.has(entity_id) or self._is_spared(role):
                continue
            value = self._saved.original(entity_id)
            if (value := in_auto.get(role) if value is None else value) is not None:
                yield entity_id, value

    def _is_spared(self, role: str) -> bool:
        """Whether the entity is out of reach, and has no effect while it is."""
        recipe = self._recipe
        if role in self._roles and entities.is_available(self._hass, self._roles[role]):
            return False
        reachable = all(entities.is_available(self._hass, each) for each in self.entity_ids)
        return role in (*recipe.optional, *recipe.gated) and reachable

    async def _async_make(self, call: Call, command: BatteryCommand) -> dict[str, Value]:
        """Returns what the entity that was set should now show."""
        if call.action:
            await self._async_perform(call.action, call, command)
            return {}
        role = call.set or call.press or ""
        if (role in self._recipe.optional or command.mode is None) and self._is_spared(role):
            return {}
        entity_id = self._roles[role]
        if role in self._recipe.gated and command.mode:
            await entities.async_wait(self._hass, entity_id, GATE_SECONDS)
        if call.press:
            entities.available_state(self._hass, entity_id)
            await entities.async_call(self._hass, "button.press", {ATTR_ENTITY_ID: entity_id})
            return {}
        if (value := self._value(entity_id, call.to, command.power_w)) is None:
            return {}
        again = command.repeat == "retry" or (command.repeat == "renew" and call.renew)
        await self._saved.async_set(entity_id, value, again=again)
        return {entity_id: value}

    async def _async_perform(self, action: str, call: Call, command: BatteryCommand) -> None:
        entry = er.async_get(self._hass).async_get(self.config.level_sensor)
        power_w = int(command.power_w)
        filled = {POWER: power_w, MINUS_POWER: -power_w, DEVICE: entry and entry.device_id}
        data = {key: filled.get(value, value) for key, value in call.data.items()}
        if command.repeat or (action, data) != self._last_action:
            self._last_action = None
            await entities.async_call(self._hass, action, data)
            self._last_action = action, data

    def _value(self, entity_id: str, to: Any, power_w: float) -> Value | None:
        state = entities.available_state(self._hass, entity_id)
        if to == SAVED:
            held = self._saved.has(entity_id)
            saved = self._saved.original(entity_id) if held else entities.value_of(state)
            low, high = entities.bounds(state)
            # A limit that was left shut, by another tool or a crash, would undo the command.
            if saved is None or saved == low:
                return high
            return saved if held else None
        if to in (POWER, MINUS_POWER):
            power_w = power_w if to == POWER else -power_w
            return entities.fitted(state, power_w / entities.watts_per_unit(state))
        return to if isinstance(to, str) else entities.fitted(state, to)
