"""Prices on the slot grid, and the local clock of that grid."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta, tzinfo

import numpy as np

from ..arrays import Floats, Ints
from ..slots import EPOCH, SLOT, SLOT_MINUTES, slot_start

PriceRow = tuple[datetime, datetime, float]

DAY_MINUTES = 24 * 60
DAY_SLOTS = DAY_MINUTES // SLOT_MINUTES

_MINUTE = timedelta(minutes=1)


@dataclass(frozen=True, eq=False)
class PriceSeries:
    """One price per kWh for each slot from `start`. NaN is a gap."""

    start: datetime = EPOCH
    values: Floats = field(default_factory=lambda: np.empty(0))

    @classmethod
    def from_rows(cls, rows: Iterable[PriceRow]) -> PriceSeries:
        """Longer rows fill several slots; shorter ones are averaged over what they cover."""
        # Whole minutes, because some sources start each interval one second late.
        spans = [
            (round(start.timestamp() / 60), round(end.timestamp() / 60), price)
            for start, end, price in rows
            if math.isfinite(price)
        ]
        spans = [span for span in spans if span[1] > span[0]]
        if not spans:
            return cls()
        first = min(span[0] for span in spans) // SLOT_MINUTES
        slots = -(-max(span[1] for span in spans) // SLOT_MINUTES) - first
        means, covered = [math.nan] * slots, [0] * slots
        for begin, end, price in spans:
            for slot in range(begin // SLOT_MINUTES, -(-end // SLOT_MINUTES)):
                minutes = min(end, (slot + 1) * SLOT_MINUTES) - max(begin, slot * SLOT_MINUTES)
                i = slot - first
                before = means[i] if covered[i] else price
                covered[i] += minutes
                means[i] = before + (price - before) * minutes / covered[i]
        return cls(EPOCH + first * SLOT, np.array(means, dtype=np.float64))

    @property
    def end(self) -> datetime:
        return self.start + len(self.values) * SLOT

    def __bool__(self) -> bool:
        return not np.isnan(self.values).all()

    def same_as(self, other: PriceSeries) -> bool:
        mine, theirs = self.trimmed(), other.trimmed()
        return mine.start == theirs.start and np.array_equal(
            mine.values, theirs.values, equal_nan=True
        )

    def at(self, when: datetime) -> float | None:
        price = float(self.window(slot_start(when), 1)[0])
        return None if math.isnan(price) else price

    def window(self, start: datetime, slots: int) -> Floats:
        """A copy of that many slots, with NaN outside the series."""
        return padded(self.values, self._index(start), slots)

    def covers(self, start: datetime, end: datetime) -> bool:
        return self.known_until(start) >= end

    def known_until(self, when: datetime) -> datetime:
        """Where the first gap from that time's slot on begins."""
        index = self._index(when)
        if not 0 <= index < len(self.values):
            return slot_start(when)
        gaps = np.flatnonzero(np.isnan(self.values[index:]))
        return self.start + (index + int(gaps[0])) * SLOT if len(gaps) else self.end

    def until(self, when: datetime) -> PriceSeries:
        """The slots that have ended by then. Nothing is copied."""
        return PriceSeries(self.start, self.values[: max(0, self._index(when))])

    def since(self, when: datetime) -> PriceSeries:
        skip = max(0, self._index(when))
        return PriceSeries(self.start + skip * SLOT, self.values[skip:])

    def trimmed(self) -> PriceSeries:
        """Without gaps at either end."""
        known = np.flatnonzero(~np.isnan(self.values))
        if not len(known):
            return PriceSeries()
        first, last = int(known[0]), int(known[-1])
        return PriceSeries(self.start + first * SLOT, self.values[first : last + 1])

    def scaled(self, factor: float) -> PriceSeries:
        return PriceSeries(self.start, self.values * factor)

    def updated(self, newer: PriceSeries) -> PriceSeries:
        """Both series as one; where both have a price, the newer one counts."""
        if not len(self.values) or not len(newer.values):
            return self if len(self.values) else newer
        start = min(self.start, newer.start)
        slots = (max(self.end, newer.end) - start) // SLOT
        fresh = newer.window(start, slots)
        return PriceSeries(start, np.where(np.isnan(fresh), self.window(start, slots), fresh))

    def _index(self, when: datetime) -> int:
        return (when - self.start) // SLOT


def padded(values: Floats, first: int, count: int) -> Floats:
    """A copy of that many values from that place on, with NaN where there are none."""
    result = np.full(count, np.nan)
    low, high = max(first, 0), min(first + count, len(values))
    if low < high:
        result[low - first : high - first] = values[low:high]
    return result


def local_minutes(start: datetime, slots: int, zone: tzinfo) -> Ints:
    """What the local clock shows at each slot's start, in minutes since 1970-01-01 00:00."""
    start = start.astimezone(UTC)
    minutes = (start - EPOCH) // _MINUTE + np.arange(slots, dtype=np.int64) * SLOT_MINUTES

    def offset(slot: int) -> int:
        return ((start + slot * SLOT).astimezone(zone).utcoffset() or timedelta()) // _MINUTE

    # Asking the zone is the slow part, and clocks change at most once in a day.
    for first in range(0, slots, DAY_SLOTS):
        end = min(first + DAY_SLOTS, slots)
        if (shift := offset(first)) == offset(end - 1):
            minutes[first:end] += shift
        else:
            minutes[first:end] += [offset(slot) for slot in range(first, end)]
    return minutes


def day_kinds(days: Ints) -> Ints:
    """0 for a workday and 1 for a weekend day, for days counted from 1970-01-01, a Thursday."""
    return ((days + 3) % 7 >= 5).astype(np.int64)
