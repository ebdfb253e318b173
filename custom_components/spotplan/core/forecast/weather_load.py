"""The part of the base load that follows the weather, where the home's history shows one."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints
from .series import day_kinds
from .timeline import DAY_SLOTS, weighted_mean

# Heating sets in below one of these, and cooling above one.
_KNEES = ((-1, 10.0), (-1, 13.0), (-1, 16.0), (-1, 19.0), (1, 18.0), (1, 21.0), (1, 24.0))
# A house answers to the last hours, not to the minute.
_LAG_SLOTS = 16
_LEAST_DAYS = 10
# In standard errors. It is this high because several knees are tried, on days that are alike.
_SURE = 4.0
_LEAST_SPREAD_K = 0.5


def weather_shift_w(load_w: Floats, outdoor_c: Floats, clock: Ints) -> Floats | None:
    """How far each slot's load is above that in the history's mean weather, if it depends on that.

    `load_w` is whole days up to now; `outdoor_c` and `clock` have those slots and the horizon.
    A day's mean load is fitted to its degrees of heating or cooling, beside a trend and the kind
    of day, so that neither is taken for the weather.
    """
    past = len(load_w)
    felt_c = _felt_c(outdoor_c)
    both = (np.isfinite(load_w) & np.isfinite(felt_c[:past])).reshape(-1, DAY_SLOTS)
    days = np.flatnonzero(both.mean(axis=1) > 0.75)
    if len(days) < _LEAST_DAYS:
        return None

    def daily(values: Floats) -> Floats:
        by_day = np.where(both, values[:past].reshape(both.shape), np.nan)
        return weighted_mean(by_day[days].T, np.ones(DAY_SLOTS))

    weekend = daily(day_kinds(clock // DAY_SLOTS).astype(float))
    others = np.column_stack([np.ones(len(days)), days, weekend])
    unexplained = np.eye(len(days)) - others @ np.linalg.pinv(others)
    left_w = unexplained @ daily(load_w)
    best, most_sure = None, _SURE
    for sign, knee_c in _KNEES:
        degrees = np.maximum(sign * (felt_c - knee_c), 0)
        left_k = unexplained @ (daily_k := daily(degrees))
        if left_k.std() < _LEAST_SPREAD_K:
            continue
        slope = float(left_k @ left_w / (left_k @ left_k))
        error_w = np.linalg.norm(left_w - slope * left_k) / np.sqrt(len(days) - 4)
        if (sure := slope * np.linalg.norm(left_k) / max(error_w, 1e-6)) > most_sure:
            best, most_sure = slope * np.nan_to_num(degrees - daily_k.mean()), float(sure)
    return best


def _felt_c(outdoor_c: Floats) -> Floats:
    """The mean of the last hours; unknown where all of them are."""
    last = np.ones(_LAG_SLOTS)
    count = np.convolve(np.isfinite(outdoor_c), last)[: len(outdoor_c)]
    total = np.convolve(np.nan_to_num(outdoor_c), last)[: len(outdoor_c)]
    return np.where(count > 0, total / np.maximum(count, 1), np.nan)
