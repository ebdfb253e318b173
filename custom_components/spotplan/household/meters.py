"""The home's meters now. A bad reading gives the last good one for a while, and then unknown."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Literal

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT, STATE_UNAVAILABLE, STATE_UNKNOWN
from homeassistant.core import HomeAssistant, State, valid_entity_id
from homeassistant.util import dt as dt_util

from ..common.readings import Kind, convert, has_unit, kind_of_unit
from ..core.devices.api import MeterReading, Problem
from ..core.devices.belief import NO_WAIT, Belief, has_lasted, held, is_frozen, plausible, weigh
from .config import Meters, Terms, added
from .sun import sun_is_low

type Fault = Literal["meter_unavailable", "meter_unit", "meter_frozen", "meter_impossible"]

# A fault is reported when it has lasted this long.
PATIENCE = timedelta(minutes=5)
# Many sensors write only on change, so a quiet one near zero is not frozen.
_QUIET_W = 100.0
# Inverters report their own standby use as negative output.
_LEAST_ONE_WAY_W = -500.0
# What a coarse counter may add in one step, however soon it comes.
_COUNTER_STEP_KWH = 1.0


@dataclass(frozen=True, kw_only=True)
class _Role:
    kinds: tuple[Kind, ...]
    signed: bool = False
    hold: timedelta = PATIENCE
    frozen_after: timedelta | None = None


# The fuse guard acts on these within seconds, and must not keep acting on an old value.
_GRID = _Role(
    kinds=("power",), signed=True, hold=timedelta(minutes=1), frozen_after=timedelta(minutes=30)
)
# Some meters round a phase to whole amperes, which may then stand still all night.
_PHASE = _Role(
    kinds=("power", "current"), signed=True, hold=_GRID.hold, frozen_after=timedelta(hours=12)
)
_HOUSE = _Role(kinds=("power",), frozen_after=timedelta(hours=1))
# An inverter at its limit, or one that is told a power, holds one value for hours.
_SOLAR = _Role(kinds=("power",), frozen_after=timedelta(hours=6))
_BATTERY = _Role(kinds=("power",), signed=True, frozen_after=timedelta(hours=12))
_COUNTER = _Role(kinds=("energy",))


class _Sensor:
    """One entity, in W or kWh."""

    def __init__(self, hass: HomeAssistant, meters: Meters, entity_id: str, role: _Role) -> None:
        self._hass = hass
        self._meters = meters
        self._role = role
        self._belief = Belief()
        self.entity_id = entity_id
        self.kind: Kind | None = None
        self.fault: Fault | None = None

    def read(self, now: datetime) -> float | None:
        value = self._check(self._hass.states.get(self.entity_id), now)
        if isinstance(value, str):
            self._belief, self.fault = weigh(self._belief, None, now), value
        else:
            self._belief = weigh(self._belief, value, now, self._wait_for(value, now))
            self.fault = "meter_impossible" if self._belief.doubted_since else None
        return None if self.fault == "meter_frozen" else held(self._belief, now, self._role.hold)

    def sleep(self, now: datetime) -> None:
        self._belief, self.fault = weigh(self._belief, 0.0, now), None

    def problem(self, now: datetime) -> Problem | None:
        if not (key := self.fault):
            return None
        pending = not has_lasted(self._belief.doubted_since, now, PATIENCE)
        return Problem(key, self.entity_id, {"entity": self.entity_id}, stale=True, pending=pending)

    def _check(self, state: State | None, now: datetime) -> float | Fault:
        if state is None or state.state in (STATE_UNAVAILABLE, STATE_UNKNOWN):
            return "meter_unavailable"
        unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
        if (kind := kind_of_unit(unit)) is None or kind not in self._role.kinds:
            return "meter_unit"
        if (value := convert(state.state, unit, kind)) is None:
            return "meter_unavailable"
        self.kind = kind
        if kind == "energy":
            return value
        if kind == "current":
            value *= self._meters.phase_voltage
        role, max_w = self._role, self._meters.max_power_w
        if plausible(value, -max_w if role.signed else _LEAST_ONE_WAY_W, max_w) is None:
            return "meter_impossible"
        after, busy = role.frozen_after, abs(value) > _QUIET_W
        if after and is_frozen(state.last_reported, now, after, should_have_moved=busy):
            return "meter_frozen"
        return value if role.signed else max(value, 0.0)

    def _wait_for(self, value: float, now: datetime) -> timedelta:
        """A counter's fall or leap is a glitch at first, and a reset or a new meter if it lasts."""
        last_kwh = held(self._belief, now, self._role.hold)
        if self.kind != "energy" or last_kwh is None:
            return NO_WAIT
        hours = (now - (self._belief.changed_at or now)) / timedelta(hours=1)
        most_kwh = self._meters.max_power_w / 1000 * hours + _COUNTER_STEP_KWH
        return NO_WAIT if 0 <= value - last_kwh <= most_kwh else self._role.hold


class _Sum:
    """Sensors added up. External statistics have no present value, so a sum with one has none."""

    def __init__(self, hass: HomeAssistant, meters: Meters, terms: Terms, role: _Role) -> None:
        live = all(valid_entity_id(each) for each in terms)
        self.sensors = [_Sensor(hass, meters, each, role) for each in terms if live]
        self._terms = terms

    def each(self, now: datetime) -> list[float | None]:
        return [
            None if (value := sensor.read(now)) is None else value * self._sign(sensor)
            for sensor in self.sensors
        ]

    def total(self, now: datetime) -> float | None:
        return _total(self.each(now))

    def _sign(self, sensor: _Sensor) -> int:
        return 1 if sensor.kind == "current" else self._terms[sensor.entity_id]


class LiveMeters:
    def __init__(self, hass: HomeAssistant, meters: Meters) -> None:
        self._hass = hass
        self._meters = meters
        self._grid = _Sum(hass, meters, meters.grid_terms, _GRID)
        self._phases = _Sum(hass, meters, meters.phase_terms, _PHASE)
        self._import = _Sum(hass, meters, added(meters.grid_import), _COUNTER)
        self._export = _Sum(hass, meters, added(meters.grid_export), _COUNTER)
        self._solar = _Sum(hass, meters, added(meters.solar_power), _SOLAR)
        self._battery = _Sum(hass, meters, meters.battery_power_terms, _BATTERY)
        # A counter of the house's energy is only learned from.
        counted = any(has_unit(hass, each, "energy") for each in meters.house_load)
        self._house = _Sum(hass, meters, {} if counted else added(meters.house_load), _HOUSE)

    @property
    def entity_ids(self) -> set[str]:
        return {sensor.entity_id for sensor in self._sensors()}

    @property
    def has_import_counter(self) -> bool:
        return bool(self._import.sensors)

    @property
    def has_house_power(self) -> bool:
        return bool(self._house.sensors)

    def read(self) -> MeterReading:
        now = dt_util.utcnow()
        grid_w, phase_w = self._grid.total(now), self._phases.each(now)
        if all(sensor.kind == "power" for sensor in self._phases.sensors):
            grid_w = _total(phase_w) if grid_w is None else grid_w
        else:
            phase_w = _with_direction(phase_w, grid_w)
        pv_w = self._solar_w(now)
        battery_w = self._battery.total(now) if self._meters.has_battery else 0.0
        if (load_w := self._house.total(now)) is None:
            load_w = _total([grid_w, pv_w if self._meters.has_solar else 0.0, battery_w])
        return MeterReading(
            grid_w=grid_w,
            phase_w=tuple(phase_w),
            load_w=None if load_w is None else max(load_w, 0.0),
            pv_w=pv_w,
            import_kwh=self._import.total(now),
            export_kwh=self._export.total(now),
        )

    def problems(self) -> list[Problem]:
        now = dt_util.utcnow()
        return [problem for sensor in self._sensors() if (problem := sensor.problem(now))]

    def _solar_w(self, now: datetime) -> float | None:
        """Many inverters switch off for the night, which is no fault."""
        each_w = self._solar.each(now)
        for index, sensor in enumerate(self._solar.sensors):
            asleep = sensor.fault in ("meter_unavailable", "meter_frozen")
            if asleep and sun_is_low(self._hass, now):
                sensor.sleep(now)
                each_w[index] = 0.0
        return _total(each_w)

    def _sensors(self) -> Iterator[_Sensor]:
        powers = (self._grid, self._phases, self._house, self._solar, self._battery)
        for each in (*powers, self._import, self._export):
            yield from each.sensors


def _total(values: Iterable[float | None]) -> float | None:
    total = None
    for value in values:
        if value is None:
            return None
        total = value + (total or 0.0)
    return total


def _with_direction(phase_w: list[float | None], grid_w: float | None) -> list[float | None]:
    """Most current sensors have no sign: they are export while the home's export explains them."""
    known_w = [each for each in phase_w if each is not None]
    if grid_w is None or min(known_w, default=0) < 0 or -grid_w <= sum(known_w) / 2:
        return phase_w
    return [None if each is None else -each for each in phase_w]
