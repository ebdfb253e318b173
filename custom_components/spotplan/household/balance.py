"""The home's past load, solar and peaks, from its meters' records."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta, tzinfo

import numpy as np

from ..core.arrays import Floats
from ..core.forecast.household import HISTORY_DAYS
from ..core.forecast.outdoor import usual_offset_k
from ..core.forecast.records import Record
from ..core.forecast.timeline import DAY_SLOTS, Timeline, first_known
from ..core.home.metering.capacity import CapacityTariff
from ..core.slots import SLOT, SLOT_HOURS, slot_start
from .config import Meters, Terms, added
from .weather import HOTTEST_C

# This month and the last.
_PEAK_DAYS = 63
# Meters that report at different moments make a slot's load a little negative now and then.
_NEGATIVE_W = -300.0
_NEGATIVE_SHARE = 0.1


@dataclass(frozen=True, kw_only=True)
class Past:
    """Up to and including the present slot."""

    # Without the sensors to subtract; appliances that have no sensor are still in it.
    load: Timeline = field(default_factory=Timeline)
    pv: Timeline = field(default_factory=Timeline)
    # For the slots of `pv`: + is import, and + is charge.
    grid: Timeline = field(default_factory=Timeline)
    charge: Timeline = field(default_factory=Timeline)
    # The load comes out well below zero, so a sign is wrong or a meter is missing.
    negative: bool = False
    # In °C as the home's thermometer has it, and how much warmer that is than the weather entity.
    outdoor: Timeline = field(default_factory=Timeline)
    outdoor_offset_k: float = 0.0


def spans(
    meters: Meters, subtract: Collection[str], *, peaks: bool, throttling: bool = False
) -> dict[str, timedelta]:
    """How far back each source is needed. `throttling` adds those that only help to see that."""
    grid = [*(meters.grid_terms or meters.phase_terms), *meters.grid_import]
    battery = meters.battery_power_terms | meters.battery_energy_terms
    balance = [*grid, *meters.grid_export, *battery]
    load = [*meters.house_load] or (balance if grid else [])
    learned = [*load, *(subtract if load else ()), *meters.solar_power, *meters.solar_energy]
    if throttling and (meters.solar_power or meters.solar_energy):
        learned += balance
    learned += filter(None, (meters.outdoor_temperature, meters.weather))
    return dict.fromkeys(learned, timedelta(days=HISTORY_DAYS + 1)) | dict.fromkeys(
        grid if peaks else (), timedelta(days=_PEAK_DAYS)
    )


class _Window:
    def __init__(
        self, meters: Meters, records: Mapping[str, Record], now: datetime, days: int
    ) -> None:
        self._meters = meters
        self._records = records
        self.start = slot_start(now) - timedelta(days=days)
        self.slots = days * DAY_SLOTS + 1

    def one(self, source_id: str) -> Floats:
        record = self._records.get(source_id) or Record(is_counter=False)
        return record.power_w(self.start, self.slots, self._meters.max_power_w)

    def temperature_c(self, source_id: str | None) -> Floats:
        record = self._records.get(source_id or "") or Record(is_counter=False)
        return record.power_w(self.start, self.slots, HOTTEST_C)

    def total(self, terms: Terms, mend: Callable[[Floats], Floats] = lambda w: w) -> Floats:
        """Unknown wherever one of them is, and without any."""
        if not terms:
            return np.full(self.slots, np.nan)
        each_w = (sign * mend(self.one(each)) for each, sign in terms.items())
        return sum(each_w, np.zeros(self.slots))

    def grid_power_w(self) -> Floats:
        return self.total(self._meters.grid_terms or self._meters.phase_terms)


def past_of(
    meters: Meters,
    subtract: Collection[str],
    records: Mapping[str, Record],
    now: datetime,
    sun_is_low: Callable[[datetime], bool],
) -> Past:
    window = _Window(meters, records, now, HISTORY_DAYS)

    def zero_at_night(pv_w: Floats) -> Floats:
        unknown = np.flatnonzero(np.isnan(pv_w)).tolist()
        pv_w[[slot for slot in unknown if sun_is_low(window.start + slot * SLOT)]] = 0
        return pv_w

    pv_w = np.zeros(window.slots)
    if meters.has_solar:
        power, energy = added(meters.solar_power), added(meters.solar_energy)
        pv_w = zero_at_night(
            first_known(
                window.total(power),
                window.total(energy),
                window.total(power, zero_at_night),
                window.total(energy, zero_at_night),
            )
        )
    grid_w, battery_w = _grid_w(meters, window), _battery_w(meters, window)
    if meters.house_load:
        load_w = window.total(added(meters.house_load))
        grid_w = first_known(grid_w, load_w - pv_w - battery_w)
    else:
        load_w = grid_w + pv_w + battery_w
    for source_id in subtract:
        # A plug that is offline, or was not there yet, has nothing to take away.
        load_w -= np.nan_to_num(window.one(source_id))

    known_w = load_w[np.isfinite(load_w)]
    negative = len(known_w) >= DAY_SLOTS / 4 and (
        known_w.mean() < 0 or (known_w < _NEGATIVE_W).mean() > _NEGATIVE_SHARE
    )
    own_c, told_c = map(window.temperature_c, (meters.outdoor_temperature, meters.weather))
    offset_k = usual_offset_k(own_c, told_c)
    return Past(
        outdoor=Timeline(window.start, first_known(own_c, told_c + offset_k)),
        outdoor_offset_k=offset_k,
        load=Timeline() if known_w.sum() <= 0 else Timeline(window.start, load_w),
        pv=Timeline(window.start, np.maximum(pv_w, 0)) if meters.has_solar else Timeline(),
        grid=Timeline(window.start, grid_w),
        charge=Timeline(window.start, -battery_w),
        negative=bool(negative),
    )


def _grid_w(meters: Meters, window: _Window) -> Floats:
    counted_w = window.total(added(meters.grid_import))
    if meters.grid_export:
        counted_w -= window.total(added(meters.grid_export))
    return first_known(window.grid_power_w(), counted_w)


def _battery_w(meters: Meters, window: _Window) -> Floats:
    if not meters.has_battery:
        return np.zeros(window.slots)
    return first_known(
        window.total(meters.battery_power_terms), window.total(meters.battery_energy_terms)
    )


def daily_peaks_w(
    meters: Meters,
    tariff: CapacityTariff,
    records: Mapping[str, Record],
    now: datetime,
    zone: tzinfo,
) -> dict[date, float]:
    """Where power and counter disagree the lower counts: a stuck counter catches up in a leap."""
    window = _Window(meters, records, now, _PEAK_DAYS)
    import_w = np.fmin(
        np.maximum(window.grid_power_w(), 0), window.total(added(meters.grid_import))
    )
    slots_kwh = {
        window.start + slot * SLOT: power_w / 1000 * SLOT_HOURS
        for slot, power_w in enumerate(import_w[:-1].tolist())
        if power_w > 0
    }
    return tariff.with_peaks({}, slots_kwh, zone)
