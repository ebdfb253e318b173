"""Reads a charger by its preset."""

from collections.abc import Mapping
from dataclasses import dataclass

from homeassistant.core import HomeAssistant, State

from ....common import readings
from ....common.controls import finite, shows, value_of
from ....core.devices.appliance.runs.charger_state import OwnModes
from . import CURRENT, LEAST_CURRENT_A, MODE, PHASES, SESSION, Calls, ChargerPreset


@dataclass(frozen=True)
class ChargerReader:
    hass: HomeAssistant
    preset: ChargerPreset
    # By role.
    entities: Mapping[str, str]

    def state(self, role: str) -> State | None:
        """None while it has no value."""
        state = self.hass.states.get(self.entities[role]) if role in self.entities else None
        return state if state and value_of(state) is not None else None

    @property
    def current_a(self) -> float | None:
        state = self.state(CURRENT)
        shown_a = finite(state.state) if state and self.preset.shows_current else None
        return None if shown_a is None else min(shown_a, self.preset.highest_a)

    @property
    def on(self) -> bool | None:
        """A mode of its own is neither."""
        if not self.preset.start:
            return None if self.current_a is None else self.current_a >= LEAST_CURRENT_A
        if self._shows(self.preset.start, MODE):
            return True
        return False if self._shows(self.preset.stop, MODE) else None

    @property
    def phases(self) -> int | None:
        """0 where it chooses by itself."""
        if not (state := self.state(PHASES)):
            return None
        if self.preset.second_phase:
            second_a = finite(state.attributes.get(self.preset.second_phase))
            return None if second_a is None else 3 if second_a else 1
        return next((n for n, calls in self.preset.phases.items() if self._shows(calls, PHASES)), 0)

    @property
    def own_modes(self) -> OwnModes:
        mode, phases = self.state(MODE), self.state(PHASES)
        return OwnModes(
            charging=mode.state if mode and self.on is None else None,
            phases=phases.state if phases and self.phases == 0 else None,
        )

    @property
    def session_kwh(self) -> float | None:
        return readings.read_energy_kwh(self.hass, self.entities.get(SESSION))

    def _shows(self, calls: Calls, role: str) -> bool:
        state = self.state(role)
        return any(state and call.set == role and shows(state, call.to) for call in calls)
