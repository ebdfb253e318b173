"""Solar that an inverter held back. Such a reading says only that the sun gave at least that."""

from __future__ import annotations

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..arrays import Bools, Floats

# An inverter that regulates to a limit stays this near it.
_NEAR_W = 100.0
_NEAR_SHARE = 0.02
# A battery above this share of the most that it has taken may be taking all that it can.
_FLAT_OUT = 0.9
# Solar does not match the load for this many slots by chance.
_PINNED_SLOTS = 3


def throttled(
    pv_w: Floats,
    grid_w: Floats,
    charge_w: Floats,
    export_limit_w: float | None,
    inverter_limit_w: float | None,
) -> Bools:
    """The slots in which more sun would have had nowhere to go. Unknown powers are NaN."""
    stored_w = np.nan_to_num(charge_w)
    idle = np.abs(stored_w) < _NEAR_W
    no_room = idle | (stored_w >= _FLAT_OUT * max(stored_w.max(), _NEAR_W))
    at_limit = _reaches(-grid_w, export_limit_w) | _reaches(pv_w - stored_w, inverter_limit_w)
    if export_limit_w == 0:
        at_limit |= np.isnan(grid_w)
    # A limit that comes and goes, such as Spotplan's own, shows as a meter that stays at zero.
    level = idle & np.isfinite(charge_w) & (np.abs(grid_w) < _NEAR_W / 2) & (pv_w > _NEAR_W)
    pinned = _windows(np.asarray(_windows(level).all(axis=1))).any(axis=1)
    return np.asarray((pv_w > 0) & (at_limit & no_room | pinned))


def unthrottled(days_w: Floats, held: Bools) -> Floats:
    """A row per day. A held reading becomes the mean of that time's free ones that are higher.

    Without any, it becomes that time's highest.
    """
    higher = (days_w[None] > days_w[:, None]) & ~held[None]
    count = higher.sum(axis=1)
    mean_w = (higher * np.nan_to_num(days_w)[None]).sum(axis=1) / np.maximum(count, 1)
    return np.where(held, np.where(count > 0, mean_w, np.nan_to_num(days_w).max(axis=0)), days_w)


def _reaches(power_w: Floats, limit_w: float | None) -> Bools:
    return power_w >= (np.inf if limit_w is None else limit_w) * (1 - _NEAR_SHARE) - _NEAR_W


def _windows(flags: Bools) -> Bools:
    return sliding_window_view(np.pad(flags, _PINNED_SLOTS // 2), _PINNED_SLOTS)
