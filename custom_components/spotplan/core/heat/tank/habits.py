"""When hot water is used."""

from __future__ import annotations

from datetime import datetime, tzinfo

import numpy as np

from ...arrays import Floats, Ints
from ...forecast.series import DAY_MINUTES, local_minutes
from ...slots import SLOT_HOURS
from ..slot_log import KEPT_SLOTS, SLOTS_PER_DAY, SLOTS_PER_HOUR, SlotLog
from ..zone_values import series
from .model import UNITS, USE, Habits, TankModel
from .spec import TankSpec

# Until it knows better: a morning and an evening, which take most of a tank at 60 °C a day.
_USUAL_DAY = np.array([1, 1, 1, 1, 1, 2, 8, 10, 7, 4, 3, 3, 3, 3, 3, 3, 4, 5, 7, 8, 8, 7, 4, 2])
_USUAL_SHARE = 0.8
_USUAL_RESERVE_SHARE = 0.25
# The usual day counts as this many days of its own.
_PRIOR_DAYS = 2.0
_RESERVE_SLOTS = 4 * SLOTS_PER_HOUR
_RESERVE_PERCENTILE = 95


def habits_of(spec: TankSpec, model: TankModel) -> Habits:
    return model.habits or _usual(spec)


def _usual(spec: TankSpec) -> Habits:
    size_kwh = spec.size_kwh(60.0)
    return Habits(
        use_w=series(_USUAL_DAY / _USUAL_DAY.sum() * _USUAL_SHARE * size_kwh * 1000, 0),
        reserve_kwh=(round(_USUAL_RESERVE_SHARE * size_kwh, 2),) * 24,
    )


def local_hours(first: datetime, slots: int, zone: tzinfo) -> Ints:
    """Each slot's hour on the clock."""
    return local_minutes(first, slots, zone) % DAY_MINUTES // 60


def learned(spec: TankSpec, log: SlotLog, zone: tzinfo) -> Habits:
    usual, slots = _usual(spec), min(KEPT_SLOTS, log.slots)
    if log.start is None or slots < _RESERVE_SLOTS:
        return usual
    use_w, hours = log.rows(UNITS, log.start, slots)[:, USE], local_hours(log.start, slots, zone)
    known = ~np.isnan(use_w)
    days = np.bincount(hours[known], minlength=24) / SLOTS_PER_HOUR
    total_w = np.bincount(hours[known], use_w[known], 24) / SLOTS_PER_HOUR
    mean_w = (total_w + _PRIOR_DAYS * np.array(usual.use_w)) / (days + _PRIOR_DAYS)
    beyond_w = np.convolve(use_w - mean_w[hours], np.ones(_RESERVE_SLOTS), "valid")
    seen_kwh = _reserves_kwh(beyond_w * SLOT_HOURS / 1000, hours[: len(beyond_w)])
    reserve_kwh = (days * seen_kwh + _PRIOR_DAYS * usual.reserve_kwh[0]) / (days + _PRIOR_DAYS)
    return Habits(
        use_w=series(mean_w, 0),
        reserve_kwh=series(reserve_kwh, 2),
        days=round(float(known.sum()) / SLOTS_PER_DAY, 1),
    )


def _reserves_kwh(beyond_kwh: Floats, hours: Ints) -> Floats:
    each = (beyond_kwh[(hours == hour) & ~np.isnan(beyond_kwh)] for hour in range(24))
    return np.array(
        [max(0, np.percentile(some, _RESERVE_PERCENTILE)) if len(some) else 0 for some in each]
    )
