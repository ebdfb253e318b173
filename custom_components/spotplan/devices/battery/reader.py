"""Reads a battery's level and power."""

from datetime import datetime, timedelta

from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ...common.readings import read_energy_kwh, read_percent, read_power_w, reported_at
from .config import CHARGE_POSITIVE, BatteryConfig

# A sensor has a rhythm once it has repeated an unchanged value this often. It has gone silent
# after this many of its longest gaps, and no sooner than this.
REPEATS = 20
GAPS = 6
SHORTEST_SILENCE = timedelta(minutes=30)
# More than any sensor of this battery could mean.
IMPOSSIBLE_POWER = 3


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

    def level_kwh(self) -> float | None:
        hass, sensor, capacity_kwh = (
            self._hass,
            self._config.level_sensor,
            self._config.capacity_kwh,
        )
        percent = read_percent(hass, sensor)
        kwh = read_energy_kwh(hass, sensor) if percent is None else percent * capacity_kwh / 100
        reported = reported_at(hass, sensor)
        if kwh is None or reported is None:
            return None
        return None if self._rhythm.is_silent(kwh, reported, dt_util.utcnow()) else kwh

    def power_w(self) -> float | None:
        """+ is charge."""
        config = self._config
        power_w = read_power_w(self._hass, config.power_sensor)
        rated_w = max(config.charge_w, config.discharge_w)
        if power_w is None or abs(power_w) > IMPOSSIBLE_POWER * rated_w:
            return None
        return power_w if config.power_sign == CHARGE_POSITIVE else -power_w
