"""Fills in the values that a recipe leaves open."""

import math
from collections.abc import Mapping
from typing import Any

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant, State

from ...common import controls as entities
from ...common.controls import Value
from ...common.phrases import CauseError
from ...common.readings import kind_of_unit
from ...common.saved_settings import SavedSettings
from ...core.devices.battery import BatteryCommand
from ...core.scenario import Mode
from .config import BatteryConfig
from .inverter_sensors import InverterSensors
from .presets import recipe


class RecipeValues:
    def __init__(self, hass: HomeAssistant, saved: SavedSettings, config: BatteryConfig) -> None:
        self._saved = saved
        self._config = config
        self.sensors = InverterSensors(hass, config)

    def for_action(self, data: Mapping[str, Any], command: BatteryCommand) -> dict[str, Any]:
        anchor, tuning = self.sensors.anchor, self._config.tuning
        floor, ceiling = self.sensors.bounds_percent()
        filled = {key: int(power_w) for key, power_w in self._powers_w(command).items()} | {
            recipe.DEVICE: anchor and anchor.device_id,
            recipe.ENTRY: anchor and anchor.config_entry_id,
            recipe.RESERVE: max(math.ceil(floor), int(tuning.reserve_percent)),
            recipe.HIGHEST: math.ceil(max(floor, min(ceiling, tuning.max_percent))),
        }
        return {key: filled.get(value, value) for key, value in data.items()}

    def for_entity(self, state: State, role: str, to: Any, command: BatteryCommand) -> Value | None:
        """None where the user's setting is wanted, and has been left alone."""
        own = self.own_setting(state)
        if _is_current(state) and not own:
            # The top of the range is the inverter's, and could harm the battery.
            raise CauseError("entity_no_current", entity=state.entity_id)
        if to == recipe.SAVED:
            low, high = entities.bounds(state)
            # A limit that was left shut, by another tool or a crash, would undo the command.
            if state.domain in entities.NUMBERS and (own is None or float(own) <= low):
                return high
            return own if self._saved.has(state.entity_id) else None
        if (power_w := self._powers_w(command).get(to)) is not None:
            unit = preset.entities[role].unit if (preset := self._config.preset) else None
            return entities.fitted(state, power_w / entities.watts_per_unit(state, unit))
        return to if isinstance(to, str) else entities.fitted(state, to)

    def own_setting(self, state: State) -> Value | None:
        held = self._saved.has(state.entity_id)
        return self._saved.original(state.entity_id) if held else entities.value_of(state)

    def opened(self, state: State | None) -> Value | None:
        """A limit at which the battery works, and that is no higher than the user's."""
        if not state or state.domain not in entities.NUMBERS or _is_current(state):
            return None
        if (own := self.own_setting(state)) is None:
            return entities.finite(entities.bounds(state)[1])
        if not (unit_w := entities.in_watts(state, 1)):
            return None
        rated_w = min(self._config.charge_w, self._config.discharge_w)
        return min(float(own), entities.fitted(state, rated_w / unit_w))

    def _powers_w(self, command: BatteryCommand) -> dict[str, float]:
        power_w, config = command.power_w, self._config
        output_w = self.sensors.solar_w() + (-power_w if command.mode is Mode.CHARGE else power_w)
        return {
            recipe.POWER: power_w,
            recipe.MINUS_POWER: -power_w,
            recipe.OUTPUT: output_w,
            recipe.MINUS_OUTPUT: -output_w,
            recipe.MOST_CHARGE: config.charge_w,
            recipe.MINUS_MOST_DISCHARGE: -config.discharge_w,
        }


def _is_current(state: State) -> bool:
    return kind_of_unit(state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)) == "current"
