"""Which slots of a room's history may be learned from."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools
from ..slot_log import SLOTS_PER_DAY, SLOTS_PER_HOUR
from .history import RoomHistory

# No room holds one value to the hundredth for this long, even on a sensor with coarse steps.
_STUCK_SLOTS = 2 * SLOTS_PER_DAY
# Only an open window cools a room this much in one slot. It takes a while to recover.
_AIRING_K = 1.0
_AIRING_SLOTS = 2 * SLOTS_PER_HOUR


def usable(history: RoomHistory) -> Bools:
    return history.complete & ~stuck(history) & ~_aired(history)


def stuck(history: RoomHistory) -> Bools:
    """The slots of each long stretch in which the sensor did not move."""
    stretch = np.cumsum(np.diff(history.temperature_c, prepend=np.nan) != 0)
    return np.asarray(np.bincount(stretch)[stretch] >= _STUCK_SLOTS)


def _aired(history: RoomHistory) -> Bools:
    falls = np.diff(history.temperature_c, append=np.nan) < -_AIRING_K
    return np.convolve(falls, np.ones(_AIRING_SLOTS))[: len(falls)] > 0
