"""The outdoor temperature ahead. A `Timeline` holds °C here."""

from __future__ import annotations

from datetime import datetime

import numpy as np

from ..arrays import Floats
from ..slots import SLOT
from .timeline import DAY_SLOTS, Timeline, first_known, weighted_mean

_DAYS = 3
# What the thermometer shows beyond the forecast is soon over. Without a forecast, a day that is
# colder than the last ones is the best sign of what comes.
_ERROR_FADE_SLOTS = 16.0
_SPELL_FADE_SLOTS = 144.0


def usual_offset_k(sensor_c: Floats, weather_c: Floats) -> float:
    """How much warmer the home's thermometer is than the weather service, given a day of both."""
    apart_k = sensor_c - weather_c
    apart_k = apart_k[np.isfinite(apart_k)]
    return float(np.median(apart_k)) if len(apart_k) >= DAY_SLOTS else 0.0


def forecast_outdoor(
    past: Timeline, given: Timeline, start: datetime, slots: int, now_c: float | None
) -> Floats | None:
    """The forecast that is `given`, led from the present reading, and then the last days' course.

    None where nothing is known, ahead or of the last day.
    """
    ahead_c = given.window(start, slots)
    if now_c is not None:
        # A forecast often begins with the next full hour.
        first_c = next(iter(ahead_c[:8][np.isfinite(ahead_c[:8])]), now_c)
        ahead_c[0] = first_c
        ahead_c += (now_c - first_c) * np.exp(-np.arange(slots) / _ERROR_FADE_SLOTS)
    before = _DAYS * DAY_SLOTS
    course_c = np.append(past.window(start - before * SLOT, before), ahead_c)
    known = np.flatnonzero(np.isfinite(course_c))
    if not len(known) or (last := int(known[-1])) < before - DAY_SLOTS:
        return None
    filled_c = np.interp(np.arange(len(course_c)), known, course_c[known])
    days_c = np.append(np.full(before, np.nan), course_c[:last])[-before:].reshape(_DAYS, -1)
    usual_c = weighted_mean(days_c, np.ones(_DAYS))
    if np.isfinite(usual_c).mean() > 0.75:
        usual_c = first_known(usual_c, np.full(DAY_SLOTS, np.nanmean(usual_c)))
        since = np.arange(len(course_c) - last)
        spell_k = (course_c[last] - usual_c[0]) * np.exp(-since / _SPELL_FADE_SLOTS)
        filled_c[last:] = usual_c[since % DAY_SLOTS] + spell_k
    return np.asarray(filled_c[before:])
