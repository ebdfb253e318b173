"""An estimate of the prices that are not published yet, from those that are."""

from __future__ import annotations

from datetime import datetime, tzinfo

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..slots import SLOT, SLOT_HOURS, SLOT_MINUTES
from .series import DAY_MINUTES, DAY_SLOTS, PriceSeries, day_kinds, local_minutes

HISTORY_DAYS = 28
# How much of the last day's and of the last hour's deviation from the usual is expected to stay.
_DAY_SHARE = 0.3
_HOUR_SHARE = 0.7
_HOUR_FADE_HOURS = 24.0


def with_estimates(known: PriceSeries, start: datetime, slots: int, zone: tzinfo) -> Floats:
    """The prices of those slots, with an estimate wherever none is known."""
    prices = known.window(start, slots)
    gaps = np.isnan(prices)
    if gaps.any():
        history = known.until(start + slots * SLOT).trimmed()
        if not history:
            raise InputError(f"no price is known at or before {start.isoformat()}")
        history = history.since(history.end - HISTORY_DAYS * DAY_SLOTS * SLOT)
        prices[gaps] = _estimate(history, start, slots, zone)[gaps]
    return prices


def _estimate(history: PriceSeries, start: datetime, slots: int, zone: tzinfo) -> Floats:
    """The usual price for the time and kind of day, moved by how unusual the latest ones were."""
    day, minute = np.divmod(local_minutes(history.start, len(history.values), zone), DAY_MINUTES)
    time = minute // SLOT_MINUTES
    by_day = np.full((day[-1] - day[0] + 1, DAY_SLOTS), np.nan)
    by_day[day - day[0], time] = history.values
    usual = _usual_days(by_day, day_kinds(np.arange(day[0], day[-1] + 1)) == 1)

    deviation = history.values - usual[day_kinds(day), time]
    last_day = np.zeros(DAY_SLOTS)
    last_day[time[-DAY_SLOTS:]] = np.nan_to_num(deviation[-DAY_SLOTS:])
    last_hour = np.nanmean(deviation[-4:])

    day, minute = np.divmod(local_minutes(start, slots, zone), DAY_MINUTES)
    time = minute // SLOT_MINUTES
    hours_ahead = np.abs((start - history.end) // SLOT + np.arange(slots)) * SLOT_HOURS
    estimate: Floats = (
        usual[day_kinds(day), time]
        + _DAY_SHARE * last_day[time]
        + _HOUR_SHARE * last_hour * np.exp(-hours_ahead / _HOUR_FADE_HOURS)
    )
    return estimate


def _usual_days(by_day: Floats, weekend: np.ndarray) -> Floats:
    """The median workday and the median weekend day; what one lacks comes from all days."""
    any_day = _median(by_day)
    any_day[np.isnan(any_day)] = np.nanmean(any_day)
    usual = np.array([_median(by_day[~weekend]), _median(by_day[weekend])])
    return np.where(np.isnan(usual), any_day, usual)


def _median(rows: Floats) -> Floats:
    """Of each column, without its gaps. Many times quicker than numpy's nanmedian at this size."""
    if not len(rows):
        return np.full(DAY_SLOTS, np.nan)
    ordered = np.sort(rows, axis=0)
    count = (~np.isnan(rows)).sum(axis=0)
    column = np.arange(DAY_SLOTS)
    median: Floats = (ordered[(count - 1) // 2, column] + ordered[count // 2, column]) / 2
    return median
