"""Commands an inverter by following a recipe."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from homeassistant.const import ATTR_ENTITY_ID, ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant, State
from homeassistant.exceptions import HomeAssistantError

from ...common import controls as entities
from ...common.controls import Value
from ...common.phrases import CauseError
from ...common.readings import kind_of_unit
from ...common.saved_settings import Original, SavedSettings
from ...core.devices.battery import BatteryCommand
from ...core.scenario import Mode
from .config import BatteryConfig
from .inverter_sensors import InverterSensors
from .presets import recipe as fill
from .presets.recipe import SAVED, Call, Recipe

# An integration refreshes its entities some seconds after a write.
GATE_SECONDS = 15


class RecipeDriver:
    def __init__(
        self, hass: HomeAssistant, saved: SavedSettings, config: BatteryConfig, recipe: Recipe
    ) -> None:
        self._hass = hass
        self._saved = saved
        self.reconfigure(config)
        self._recipe = recipe
        self._roles = config.roles
        self._mode: Mode | None = None
        self._expected: dict[str, Value] = {}
        # The last action of the last command, and of the one under way.
        self._standing_action: tuple[str, object] | None = None
        self._last_action: tuple[str, object] | None = None

    def reconfigure(self, config: BatteryConfig) -> None:
        self._config = config
        self._sensors = InverterSensors(self._hass, config)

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
        self._standing_action, self._last_action = self._last_action, None
        self._sensors.look_up()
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
                if call.anew and last_mode is not command.mode:
                    once = replace(command, repeat="retry")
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
        command = BatteryCommand(None, repeat="retry" if retry else None)
        errors = await self._async_make_all(self._recipe.release, command)
        try:
            shown = await self._saved.async_restore(self._originals(), again=again)
        finally:
            errors += await self._async_make_all(self._recipe.after_restore, command)
            self._last_action = None
        if errors:
            raise errors[0]
        if shown:
            await self._saved.async_end()

    async def _async_make_all(
        self, calls: Iterable[Call], command: BatteryCommand
    ) -> list[HomeAssistantError]:
        errors = []
        for call in calls:
            try:
                await self._async_make(call, command)
            except HomeAssistantError as error:
                errors.append(error)
        return errors

    def _originals(self) -> Iterator[Original]:
        """What to put back. Where the user's setting is unknown or gone, that of `auto` serves."""
        in_auto = {call.set: call.to for call in self._recipe.modes[Mode.AUTO]}
        for role in self._recipe.restore:
            entity_id = self._roles.get(role)
            if not entity_id or not self._saved.has(entity_id) or self._is_spared(role):
                continue
            value, stand_in = self._saved.original(entity_id), in_auto.get(role)
            if stand_in == SAVED:
                stand_in = self._opened(entity_id, value)
            options = entities.options_of(self._hass, entity_id)
            if value is None or (options and value not in options):
                value = stand_in
            if value is not None:
                yield Original(entity_id, value, stand_in)

    def _opened(self, entity_id: str, original: Value | None) -> Value | None:
        """A limit at which the battery works, and that is no higher than the user's."""
        state = self._hass.states.get(entity_id)
        if not state or state.domain not in entities.NUMBERS or _is_current(state):
            return None
        if original is None:
            return entities.finite(entities.bounds(state)[1])
        if not (unit_w := entities.in_watts(state, 1)):
            return None
        rated_w = min(self._config.charge_w, self._config.discharge_w)
        return min(float(original), entities.fitted(state, rated_w / unit_w))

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
        state = entities.available_state(self._hass, entity_id)
        again = command.repeat == "retry" or (command.repeat == "renew" and call.renew)
        if _is_current(state) and not self._own_setting(state):
            # The top of the range is the inverter's, and could harm the battery.
            raise CauseError("entity_no_current", entity=entity_id)
        if call.to != SAVED:
            value = self._value(state, role, call.to, command)
            await self._saved.async_set(entity_id, value, again=again)
            return {entity_id: value}
        if (saved := self._as_saved(state)) is None:
            return {}
        return {entity_id: await self._saved.async_put_back(entity_id, saved, again=again)}

    async def _async_perform(self, action: str, call: Call, command: BatteryCommand) -> None:
        anchor, tuning = self._sensors.anchor, self._config.tuning
        floor, ceiling = self._sensors.bounds_percent()
        filled = {key: int(power_w) for key, power_w in self._powers_w(command).items()} | {
            fill.DEVICE: anchor and anchor.device_id,
            fill.ENTRY: anchor and anchor.config_entry_id,
            fill.RESERVE: max(math.ceil(floor), int(tuning.reserve_percent)),
            fill.HIGHEST: math.ceil(max(floor, min(ceiling, tuning.max_percent))),
        }
        data = {key: filled.get(value, value) for key, value in call.data.items()}
        if command.repeat or (action, data) != self._standing_action:
            self._standing_action = self._last_action = None
            await entities.async_call(self._hass, action, data)
        self._last_action = action, data

    def _powers_w(self, command: BatteryCommand) -> dict[str, float]:
        power_w, config = command.power_w, self._config
        output_w = self._sensors.solar_w() + (-power_w if command.mode is Mode.CHARGE else power_w)
        return {
            fill.POWER: power_w,
            fill.MINUS_POWER: -power_w,
            fill.OUTPUT: output_w,
            fill.MINUS_OUTPUT: -output_w,
            fill.MOST_CHARGE: config.charge_w,
            fill.MINUS_MOST_DISCHARGE: -config.discharge_w,
        }

    def _value(self, state: State, role: str, to: Any, command: BatteryCommand) -> Value:
        if (power_w := self._powers_w(command).get(to)) is not None:
            unit = preset.entities[role].unit if (preset := self._config.preset) else None
            return entities.fitted(state, power_w / entities.watts_per_unit(state, unit))
        return to if isinstance(to, str) else entities.fitted(state, to)

    def _own_setting(self, state: State) -> Value | None:
        held = self._saved.has(state.entity_id)
        return self._saved.original(state.entity_id) if held else entities.value_of(state)

    def _as_saved(self, state: State) -> Value | None:
        """None where the user's setting has been left alone."""
        held, saved = self._saved.has(state.entity_id), self._own_setting(state)
        low, high = entities.bounds(state)
        # A limit that was left shut, by another tool or a crash, would undo the command.
        if state.domain in entities.NUMBERS and (saved is None or float(saved) <= low):
            return high
        return saved if held else None


def _is_current(state: State) -> bool:
    return kind_of_unit(state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)) == "current"
