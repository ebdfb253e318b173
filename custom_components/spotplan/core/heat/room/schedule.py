"""The owner's target over the horizon, where the thermostat has a schedule of its own."""

from __future__ import annotations

from datetime import datetime

import numpy as np

from ...arrays import Floats
from ...slots import SLOT
from ..slot_log import SLOTS_PER_DAY, SlotLog
from .history import history_of

_SAME_K = 0.25
# A schedule is believed once it has repeated: by the week, or else by the day.
_REPEATS_DAYS = ((7, 14), (2, 3))


def targets_c(log: SlotLog, target_c: float, start: datetime, slots: int) -> Floats:
    """The present target stands until the schedule's next change."""
    usual = np.full(slots + 1, np.nan)
    for days in _REPEATS_DAYS:
        once, twice = (
            history_of(log, start + (slots - ago * SLOTS_PER_DAY) * SLOT, slots + 1).target_c
            for ago in days
        )
        usual = np.where(np.isnan(usual) & (np.abs(once - twice) < _SAME_K), once, usual)
    targets = np.full(slots, target_c)
    last_c = usual[0]
    for slot, usual_c in enumerate(usual[1:]):
        if abs(usual_c - last_c) >= _SAME_K:
            targets[slot:] = usual_c
        last_c = last_c if np.isnan(usual_c) else usual_c
    return targets
