"""Commands a charger by its preset."""

from collections.abc import Awaitable
from contextlib import suppress
from typing import Any

from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er

from ....common import controls
from ....common.controls import Value
from ....core.devices.appliance import ApplianceCommand
from ....core.devices.belief import meaning
from . import CURRENT, MODE, PHASES, STATUS, THE_CURRENT, THE_DEVICE, THE_PHASES, Calls
from .reader import ChargerReader

# A charger that is polled has shown a pause, or its end, by then.
PAUSE_SECONDS = 20


class ChargerDriver:
    def __init__(self, charger: ChargerReader) -> None:
        self._charger, self._hass, self._preset = charger, charger.hass, charger.preset
        # By role. An entity that is polled may not show the last write yet.
        self._written: dict[str, Value] = {}
        self._last: ApplianceCommand | None = None
        # It is paused for a change of phases, which must not be taken for a person's doing.
        self.switching = False

    async def async_send(self, command: ApplianceCommand, most_a: float) -> None:
        last, self._last = self._last, None
        try:
            if command.release:
                await self._async_release(command, most_a)
                return
            # Where nothing shows that it is on, only a change of current is spared another start.
            started = last is not None and last.on and last != command
            await self._async_set_phases(command)
            if command.on:
                # The current comes first, so that it never starts too high.
                await self._async_set_current(command.current_a)
                if self._preset.reports or not started:
                    await self._async_make(self._preset.start)
                if self.switching and MODE in self._charger.entities:
                    await self._async_await_start()
            else:
                await self._async_stop()
            self._last = command
        finally:
            self.switching = False

    async def _async_release(self, command: ApplianceCommand, most_a: float) -> None:
        """Puts back all that it can before it raises."""
        errors: list[HomeAssistantError] = []

        async def attempt(step: Awaitable[None]) -> None:
            try:
                await step
            except HomeAssistantError as error:
                errors.append(error)

        await attempt(self._async_make(self._preset.release, again=True))
        await attempt(self._async_set_phases(command))
        if self._preset.start:
            await attempt(self._async_set_current(command.setting))
        elif command.on:
            # Where its own current is not known, it must not stay paused.
            await attempt(self._async_set_current(command.setting or most_a))
        # Many cannot be switched without a car, and start afresh with the next.
        unreachable = MODE in self._charger.entities and not self._charger.state(MODE)
        if not (unreachable and self._has_car() is False):
            if own := command.own_modes.charging:
                await attempt(self._async_set(MODE, own))
            else:
                await attempt(
                    self._async_make(self._preset.start) if command.on else self._async_stop()
                )
        self._written.clear()
        if errors:
            raise errors[0]

    async def _async_stop(self) -> None:
        await self._async_make(self._preset.stop)
        if not self._preset.start:
            self._written[CURRENT] = 0

    async def _async_set_current(self, current_a: float | None) -> None:
        if current_a is None or not self._preset.current:
            return
        unchanged = self._charger.current_a == current_a == self._written.get(CURRENT, current_a)
        if not unchanged:
            await self._async_make(self._preset.current, current_a, again=True)
            self._written[CURRENT] = current_a

    async def _async_set_phases(self, command: ApplianceCommand) -> None:
        wanted, charger, own = command.phases, self._charger, command.own_modes.phases
        if wanted is None or wanted == charger.phases or not (wanted or own):
            return
        status = charger.state(STATUS)
        if (paused := self._preset.paused_status) and status and status.state == "charging":
            self.switching = True
            await self._async_stop()
            await controls.async_wait(self._hass, status.entity_id, PAUSE_SECONDS, paused)
        if wanted:
            await self._async_make(self._preset.phases[wanted])
        elif own:
            await self._async_set(PHASES, own)

    async def _async_await_start(self) -> None:
        # One that does not show it is the controller's to see.
        with suppress(HomeAssistantError):
            entity_id, on = self._charger.entities[MODE], self._preset.start[-1].to
            await controls.async_wait(self._hass, entity_id, PAUSE_SECONDS, on)

    def _has_car(self) -> bool | None:
        status = self._charger.state(STATUS)
        return meaning(
            status.state if status else None, self._preset.words, {"on": True, "off": False}
        )

    async def _async_make(
        self, calls: Calls, current_a: float | None = None, *, again: bool = False
    ) -> None:
        for call in calls:
            if call.action:
                data = {key: self._filled(each, current_a) for key, each in call.data.items()}
                await controls.async_call(self._hass, call.action, data)
            elif call.set:
                await self._async_set(call.set, self._filled(call.to, current_a), again=again)

    async def _async_set(self, role: str, to: Value, *, again: bool = False) -> None:
        state = controls.available_state(self._hass, self._charger.entities[role])
        value: Value = str(to)
        if state.domain in controls.NUMBERS:
            value = controls.fitted(state, float(to))
        if again or not controls.shows(state, value) or self._written.get(role, value) != value:
            self._written[role] = value
            await controls.async_write(self._hass, state, value)

    def _filled(self, value: Any, current_a: float | None) -> Any:
        entities = self._charger.entities
        if value == THE_CURRENT:
            return round(current_a or 0)
        if value == THE_PHASES:
            return round(float(controls.available_state(self._hass, entities[PHASES]).state))
        if value == THE_DEVICE:
            anchor = er.async_get(self._hass).async_get(entities[STATUS])
            return anchor and anchor.device_id
        return value
