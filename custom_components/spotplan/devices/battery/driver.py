"""Commands an inverter by following a recipe."""

import asyncio
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace

from homeassistant.const import ATTR_ENTITY_ID
from homeassistant.core import CALLBACK_TYPE, Event, EventStateChangedData, HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.event import async_track_state_change_event

from ...common import controls as entities
from ...common.controls import Value
from ...common.saved_settings import Original, SavedSettings
from ...core.devices.battery import BatteryCommand
from ...core.scenario import Mode
from .config import BatteryConfig
from .presets import SOLAR
from .presets.recipe import SAVED, Call, Recipe
from .values import RecipeValues

# An integration refreshes its entities some seconds after a write.
GATE_SECONDS = 15
# A change of solar below this leaves the inverter's AC side as it is.
SOLAR_STEP_W = 50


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
        self._turn = asyncio.Lock()
        self._stop_following: CALLBACK_TYPE | None = None
        # The last action of the last command, and of the one under way.
        self._standing_action: tuple[str, object] | None = None
        self._last_action: tuple[str, object] | None = None

    def reconfigure(self, config: BatteryConfig) -> None:
        self._values = RecipeValues(self._hass, self._saved, config)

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
        async with self._turn:
            if self._stop_following:
                self._stop_following()
                self._stop_following = None
            await self._async_send(command)
            if command.mode:
                self._follow_solar(command.mode, command.power_w)

    def _follow_solar(self, mode: Mode, power_w: float) -> None:
        """Keeps the battery at its power where the inverter takes that of its AC side."""
        calls = [call for call in self._recipe.modes[mode] if call.is_output]
        if not calls:
            return
        sensors, command = self._values.sensors, BatteryCommand(mode, power_w)
        written_w = sensors.solar_w()

        async def changed(_event: Event[EventStateChangedData]) -> None:
            nonlocal written_w
            async with self._turn:
                solar_w = sensors.solar_w()
                stands = self._stop_following is stop and self.in_force
                if stands and abs(solar_w - written_w) >= SOLAR_STEP_W:
                    # A battery that stays off its power is the controller's to see, and to report.
                    with suppress(HomeAssistantError):
                        for call in calls:
                            self._expected |= await self._async_make(call, command)
                        written_w = solar_w

        stop = async_track_state_change_event(self._hass, sensors.every(SOLAR), changed)
        self._stop_following = stop

    async def _async_send(self, command: BatteryCommand) -> None:
        self._expected = {}
        # A command that fails on its way leaves the mode unknown.
        last_mode, self._mode = self._mode, None
        self._standing_action, self._last_action = self._last_action, None
        self._values.sensors.look_up()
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
        self._mode, self._expected = command.mode, expected

    async def _async_release(self, *, retry: bool) -> None:
        # Where the entities showed the last release, only the measured power can have asked again.
        again = retry and not self._saved.owned
        if again:
            await self._saved.async_reopen()
        if not self._saved.owned:
            if retry:
                # The user's own settings are lost, and self-consumption is the next best.
                try:
                    await self._async_send(BatteryCommand(Mode.AUTO, repeat="retry"))
                finally:
                    await self._saved.async_end(forget=True)
            return
        command = BatteryCommand(None, repeat="retry" if retry else None)
        errors = await self._async_make_all(self._recipe.release, command)
        try:
            shown = await self._saved.async_restore(self._originals(), again=again)
        except HomeAssistantError:
            if self._is_still_set_up():
                # The user's dormant settings are now back, and would rule under remote control.
                auto = self._recipe.modes[Mode.AUTO]
                await self._async_make_all(auto, BatteryCommand(Mode.AUTO))
            raise
        finally:
            errors += await self._async_make_all(self._recipe.after_restore, command)
            self._last_action = None
        if errors:
            raise errors[0]
        if shown:
            await self._saved.async_end()

    def _is_still_set_up(self) -> bool:
        """Whether the inverter has kept something of `setup` that was not the user's."""
        for call in self._recipe.setup:
            state = self._hass.states.get(self._roles.get(call.set or "", ""))
            if (
                state
                and entities.shows(state, call.to)
                and self._values.own_setting(state) != call.to
            ):
                return True
        return False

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
                stand_in = self._values.opened(self._hass.states.get(entity_id))
            options = entities.options_of(self._hass, entity_id)
            if value is None or (options and value not in options):
                value = stand_in
            if value is not None:
                yield Original(entity_id, value, stand_in)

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
        if (value := self._values.for_entity(state, role, call.to, command)) is None:
            return {}
        again = command.repeat == "retry" or (command.repeat == "renew" and call.renew)
        if call.to == SAVED:
            return {entity_id: await self._saved.async_put_back(entity_id, value, again=again)}
        await self._saved.async_set(entity_id, value, again=again)
        return {entity_id: value}

    async def _async_perform(self, action: str, call: Call, command: BatteryCommand) -> None:
        data = self._values.for_action(call.data, command)
        if command.repeat or (action, data) != self._standing_action:
            self._standing_action = self._last_action = None
            await entities.async_call(self._hass, action, data)
        self._last_action = action, data
