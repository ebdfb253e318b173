"""The load of a home with nobody in it."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..arrays import Bools, Floats
from ..slots import SLOT
from .load import LEARNING_DAYS
from .timeline import DAY_SLOTS, Timeline

# A start, and an end unless that is not known.
Absence = tuple[datetime, datetime | None]

# Long enough to hold a fridge's whole cycle, and short enough to find in any night.
_QUIET_SLOTS = 12


def away_slots(absences: Sequence[Absence], start: datetime, slots: int) -> Bools:
    """Those whose middle lies in an absence."""
    middles, away = np.arange(slots) + 0.5, np.zeros(slots, dtype=bool)
    for left, back in absences:
        last = np.inf if back is None else (back - start) / SLOT
        away |= ((left - start) / SLOT <= middles) & (middles < last)
    return away


def lived_in(load: Timeline, absences: Sequence[Absence]) -> Timeline:
    """The history, with what was measured in an empty home as unknown."""
    away = away_slots(absences, load.start, len(load.power_w))
    return Timeline(load.start, np.where(away, np.nan, load.power_w))


def standing_w(load: Timeline, start: datetime, forecast_w: Floats) -> float:
    """The median over past days of their quietest hours; without any, the forecast's."""
    past = LEARNING_DAYS * DAY_SLOTS
    days_w = load.window(start - past * SLOT, past).reshape(-1, DAY_SLOTS)
    means_w = sliding_window_view(days_w, _QUIET_SLOTS, axis=1).mean(axis=2)
    means_w = means_w[np.isfinite(means_w).mean(axis=1) > 0.5]
    if not len(means_w):
        return float(forecast_w.min())
    return max(float(np.median(np.nanmin(means_w, axis=1))), 0.0)
