"""Reads a battery's level and power."""

from datetime import datetime, timedelta

from homeassistant.const import STATE_UNAVAILABLE, STATE_UNKNOWN
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ...common.readings import read_energy_kwh, read_percent, read_power_w, reported_at
from .config import CHARGE_POSITIVE, BatteryConfig
from .inverter_sensors import InverterSensors
from .presets import DIRECTION, POWER

# A sensor has a rhythm once it has repeated an unchanged value this often. It has gone silent
# after this many of its longest gaps, and no sooner than this.
REPEATS = 20
GAPS = 6
SHORTEST_SILENCE = timedelta(minutes=30)
# More than any sensor of this battery could mean.
IMPOSSIBLE_POWER = 3
# Where 0 also means offline, it is believed only after a level below this share of the capacity.
NEARLY_EMPTY = 0.05


class Rhythm:
    """Tells a sensor that has stopped reporting from one that reports only on change."""

    def __init__(self) -> None:
        self._last: tuple[float, datetime] | None = None
        self._repeats = 0
        self._longest_gap = timedelta(0)

    def is_silent(self, value: float, reported: datetime, now: datetime) -> bool:
        if self._last and reported > self._last[1]:
            self._repeats += value == self._last[0]
            self._longest_gap = max(self._longest_gap, reported - self._last[1])
        self._last = value, reported
        patience = max(SHORTEST_SILENCE, GAPS * self._longest_gap)
        return self._repeats >= REPEATS and now - reported > patience


class BatterySensors:
    def __init__(self, hass: HomeAssistant, config: BatteryConfig) -> None:
        self._hass = hass
        self._config = config
        self._rhythm = Rhythm()
        self._nearly_empty = False
        self.inverter = InverterSensors(hass, config)

    @property
    def entity_ids(self) -> list[str]:
        chosen = filter(None, (self._config.level_sensor, self._config.power_sensor))
        return [*dict.fromkeys((*chosen, *self.inverter.entity_ids))]

    def level_kwh(self) -> float | None:
        hass, preset, capacity_kwh = self._hass, self._config.preset, self._config.capacity_kwh
        sensor = self.inverter.level_sensor()
        percent = read_percent(hass, sensor)
        kwh = read_energy_kwh(hass, sensor) if percent is None else percent * capacity_kwh / 100
        reported = reported_at(hass, sensor)
        if kwh is None or reported is None:
            return None
        if kwh:
            self._nearly_empty = kwh <= NEARLY_EMPTY * capacity_kwh
        elif preset and preset.zero_is_offline and not self._nearly_empty:
            return None
        return None if self._rhythm.is_silent(kwh, reported, dt_util.utcnow()) else kwh

    def power_w(self) -> float | None:
        """+ is charge."""
        config = self._config
        power_w = read_power_w(self._hass, config.power_sensor)
        rated_w = max(config.charge_w, config.discharge_w)
        if power_w is None or abs(power_w) > IMPOSSIBLE_POWER * rated_w:
            return None
        preset = config.preset
        if preset and preset.charging and config.power_sensor == self.inverter.first(POWER):
            way = self._hass.states.get(self.inverter.first(DIRECTION) or "")
            if not way or way.state in (STATE_UNAVAILABLE, STATE_UNKNOWN):
                return None
            return abs(power_w) if way.state == preset.charging else -abs(power_w)
        return power_w if config.power_sign == CHARGE_POSITIVE else -power_w
