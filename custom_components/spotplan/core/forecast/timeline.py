"""Power per slot, measured or forecast, with NaN where it is unknown."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta, tzinfo

import numpy as np

from ..arrays import Floats, Ints
from ..slots import EPOCH, SLOT, SLOT_MINUTES
from .series import local_minutes, padded

# A start, an end, and the mean power between them.
Period = tuple[datetime, datetime, float]

DAY_SLOTS = timedelta(days=1) // SLOT


@dataclass(frozen=True, eq=False)
class Timeline:
    start: datetime = EPOCH
    power_w: Floats = field(default_factory=lambda: np.empty(0))

    def window(self, start: datetime, slots: int) -> Floats:
        """A copy of those slots, NaN where they lie outside."""
        return padded(self.power_w, (start - self.start) // SLOT, slots)


def slot_means(
    starts_s: Floats,
    ends_s: Floats,
    power_w: Floats,
    start: datetime,
    slots: int,
    length: timedelta = SLOT,
) -> Floats:
    """The mean over the known part of each slot, of ordered periods that do not overlap.

    A slot of which less than half is known is NaN.
    """
    known = np.isfinite(power_w) & (ends_s > starts_s)
    if not known.any():
        return np.full(slots, np.nan)
    begin, end = starts_s[known], ends_s[known]
    knots = np.column_stack([begin, end]).ravel()
    edges = start.timestamp() + length.total_seconds() * np.arange(slots + 1)

    def per_slot(amounts: Floats) -> Floats:
        total = np.cumsum(amounts)
        return np.diff(np.interp(edges, knots, np.column_stack([total - amounts, total]).ravel()))

    seconds = per_slot(end - begin)
    joules = per_slot(power_w[known] * (end - begin))
    return np.where(seconds >= length.total_seconds() / 2, joules / np.maximum(seconds, 1), np.nan)


def period_means(periods: Iterable[Period], start: datetime, slots: int) -> Floats:
    """As `slot_means`, in any order; a period that overlaps the next is cut short."""
    rows = sorted((begin.timestamp(), end.timestamp(), power_w) for begin, end, power_w in periods)
    starts_s, ends_s, power_w = np.array(rows, dtype=float).reshape(-1, 3).T
    ends_s[:-1] = np.minimum(ends_s[:-1], starts_s[1:])
    return slot_means(starts_s, ends_s, power_w, start, slots)


def first_known(*series: Floats) -> Floats:
    """Each slot from the first series that has it."""
    result = series[0]
    for other in series[1:]:
        result = np.where(np.isnan(result), other, result)
    return result


def sum_known(series: Sequence[Floats]) -> Floats:
    """Each slot's sum over the series that have it; NaN where none has."""
    return np.where(np.isnan(series).all(axis=0), np.nan, np.nansum(series, axis=0))


def clock_slots(start: datetime, slots: int, zone: tzinfo) -> Ints:
    """Each slot's number on the local clock since 1970: an hour repeats or is skipped at DST."""
    return local_minutes(start, slots, zone) // SLOT_MINUTES


def weighted_mean(days: Floats, weights: Floats) -> Floats:
    """Over the rows, leaving out NaN; NaN where a column has nothing else."""
    total = weights @ np.isfinite(days)
    return np.where(total > 0, weights @ np.nan_to_num(days) / np.maximum(total, 1e-12), np.nan)


def smoothed(day_w: Floats, width_slots: float) -> Floats:
    """A day's profile under a bell curve that wraps at midnight. Unknown slots stay unknown."""
    reach = int(3 * width_slots) + 1
    bell = np.exp(-0.5 * (np.arange(-reach, reach + 1) / width_slots) ** 2)
    wrapped = np.concatenate([day_w[-reach:], day_w, day_w[:reach]])
    total = np.convolve(np.isfinite(wrapped), bell, "valid")
    mean = np.convolve(np.nan_to_num(wrapped), bell, "valid") / np.maximum(total, 1e-12)
    return np.where(np.isnan(day_w), np.nan, mean)
