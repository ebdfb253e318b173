"""What a preset reads from its inverter beside the two sensors of the form."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from ...common.presets import find
from ...common.readings import read_percent, read_power_w
from .config import BatteryConfig
from .presets import CEILING, DIRECTION, FLOOR, LEVEL, POWER, SCALED_LEVEL, SOLAR

_ROLES = (LEVEL, SCALED_LEVEL, POWER, DIRECTION, SOLAR, FLOOR, CEILING)


class InverterSensors:
    """They are looked up, not stored, so that a battery gains those that its preset gains."""

    def __init__(self, hass: HomeAssistant, config: BatteryConfig) -> None:
        self._hass = hass
        self._config = config
        self._solar_w: dict[str, float] = {}
        self.look_up()

    def look_up(self) -> None:
        config, preset, registry = self._config, self._config.preset, er.async_get(self._hass)
        self.anchor: er.RegistryEntry | None = None
        self._found: dict[str, list[str]] = {}
        if not preset:
            return
        # The user may have put a level sensor of their own in place of the inverter's.
        stored = map(registry.async_get, (config.level_sensor, *config.control.entities.values()))
        anchor = self.anchor = next(
            (each for each in stored if each and each.platform in preset.platforms), None
        )
        for role in _ROLES:
            entries = find(self._hass, preset, anchor, role) if anchor else ()
            self._found[role] = [each.entity_id for each in entries if not each.disabled]

    @property
    def entity_ids(self) -> list[str]:
        """Those that a reading depends on."""
        return [each for role in _ROLES if role != SOLAR for each in self.every(role)]

    def every(self, role: str) -> list[str]:
        return self._found.get(role, [])

    def first(self, role: str) -> str | None:
        return next(iter(self.every(role)), None)

    def solar_w(self) -> float:
        """On the inverter's DC side. A sensor that drops out counts with its last value."""
        sensors = self.every(SOLAR)
        for sensor in sensors:
            if (power_w := read_power_w(self._hass, sensor)) is not None:
                self._solar_w[sensor] = max(0.0, power_w)
        return sum(self._solar_w.get(sensor, 0.0) for sensor in sensors)

    def bounds_percent(self) -> tuple[float, float]:
        """The levels between which the inverter itself keeps the battery, as far as known."""
        floor, ceiling = (read_percent(self._hass, self.first(role)) for role in (FLOOR, CEILING))
        lowest = preset.lowest_percent if (preset := self._config.preset) else 0.0
        return max(lowest, floor or 0.0), ceiling or 100.0

    def level_sensor(self) -> str:
        """The true share in place of a scaled one, unless the plan could not reach its bounds."""
        chosen, tuning = self._config.level_sensor, self._config.tuning
        if chosen != self.first(SCALED_LEVEL):
            return chosen
        floor, ceiling = self.bounds_percent()
        within = floor <= tuning.reserve_percent and tuning.max_percent <= ceiling
        return (within and self.first(LEVEL)) or chosen
