"""Four weeks of a device's readings as means per slot, packed small enough to be stored often."""

from __future__ import annotations

import math
import zlib
from base64 import b64decode, b64encode
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from functools import lru_cache

import numpy as np

from ..arrays import Floats
from ..slots import SLOT, slot_start

SLOTS_PER_HOUR = timedelta(hours=1) // SLOT
SLOTS_PER_DAY = 24 * SLOTS_PER_HOUR
KEPT_SLOTS = 28 * SLOTS_PER_DAY
# A reading stands until the next one, unless that is further off than this: nobody was watching.
LONGEST_STEP = timedelta(minutes=20)
# A slot's mean needs readings for this much of it.
_LEAST_SECONDS = SLOT.total_seconds() / 2
_PACKED = np.dtype("<i2")
_UNKNOWN, _LARGEST = -32768, 32767

Values = tuple[float | None, ...]


# A log changes once a slot, and is stored again with each command to any device.
@lru_cache(maxsize=16)
def _stored(packed: bytes) -> str:
    return b64encode(zlib.compress(packed)).decode()


def _loaded(stored: str) -> bytes:
    try:
        return zlib.decompress(b64decode(stored))
    except zlib.error as error:
        raise ValueError(str(error)) from error


@dataclass(frozen=True, kw_only=True)
class SlotLog:
    """Rows of 16-bit counts, one row per slot. Its owner knows the columns and their units."""

    start: datetime | None = None
    columns: int = 1
    packed: bytes = field(default=b"", metadata={"serialize": _stored, "deserialize": _loaded})

    @property
    def slots(self) -> int:
        return len(self.packed) // (self.columns * _PACKED.itemsize)

    @property
    def end(self) -> datetime | None:
        return self.start and self.start + self.slots * SLOT

    def rows(self, units: Sequence[float], first: datetime, slots: int) -> Floats:
        """That stretch, with NaN for what is unknown or lies outside the log."""
        rows = np.full((slots, len(units)), np.nan)
        if self.start is not None:
            shift = (first - self.start) // SLOT
            low, high = max(0, shift), min(self.slots, shift + slots)
            width = min(self.columns, len(units))
            if low < high:
                counts = np.frombuffer(self.packed, _PACKED, self.slots * self.columns)
                counts = counts.reshape(-1, self.columns)[low:high, :width]
                known = np.where(counts == _UNKNOWN, np.nan, counts)
                rows[low - shift : high - shift, :width] = known * np.asarray(units[:width])
        return rows

    def written(self, units: Sequence[float], first: datetime, rows: Floats) -> SlotLog:
        """With those rows from `first` on. What then is over four weeks old is dropped."""
        last = first + len(rows) * SLOT
        end = max(last, self.end or last)
        if end - last >= KEPT_SLOTS * SLOT:
            # The log was written by a clock that ran far ahead.
            return SlotLog().written(units, first, rows)
        start = max(min(first, self.start or first), end - KEPT_SLOTS * SLOT)
        whole = self.rows(units, start, (end - start) // SLOT)
        shift = (first - start) // SLOT
        whole[max(0, shift) : shift + len(rows)] = rows[max(0, -shift) :]
        counts = np.clip(np.rint(whole / np.asarray(units)), -_LARGEST, _LARGEST)
        packed = np.where(np.isnan(counts), _UNKNOWN, counts).astype(_PACKED).tobytes()
        return SlotLog(start=start, columns=len(units), packed=packed)


@dataclass(frozen=True, kw_only=True)
class SlotSums:
    """The slot under way: the last readings, and their sums over the seconds they were known."""

    at: datetime | None = None
    values: Values = ()
    sums: tuple[float, ...] = ()
    seconds: tuple[float, ...] = ()

    @property
    def start(self) -> datetime | None:
        return self.at and slot_start(self.at)

    def watched(self, now: datetime) -> timedelta:
        """For how long the last readings have stood; nothing after a gap or a clock's jump."""
        step = now - self.at if self.at else timedelta(0)
        return step if timedelta(0) <= step <= LONGEST_STEP else timedelta(0)

    def moved(
        self, now: datetime, values: Values
    ) -> tuple[SlotSums, list[tuple[datetime, Floats]]]:
        """Takes in new readings. Also returns the slots that have ended, each with its means."""
        ended: list[tuple[datetime, Floats]] = []
        empty = (0.0,) * len(values)
        slot = self
        if self.at is None or len(self.values) != len(values) or now < slot_start(self.at):
            slot = SlotSums(at=now, values=values, sums=empty, seconds=empty)
        at = slot.at or now
        until = at + slot.watched(now)
        while (boundary := slot_start(at) + SLOT) <= now:
            slot = slot.held_for((min(boundary, until) - at).total_seconds())
            ended.append((boundary - SLOT, slot.means()))
            slot = replace(slot, sums=empty, seconds=empty)
            at = boundary if until >= boundary else now
        slot = slot.held_for((until - at).total_seconds())
        return replace(slot, at=now, values=values), ended

    def held_for(self, seconds: float) -> SlotSums:
        if seconds <= 0:
            return self
        each = list(zip(self.values, self.sums, self.seconds, strict=True))
        return replace(
            self,
            sums=tuple(total + (value or 0.0) * seconds for value, total, _ in each),
            seconds=tuple(known + (value is not None) * seconds for value, _, known in each),
        )

    def means(self) -> Floats:
        pairs = zip(self.sums, self.seconds, strict=True)
        return np.array([s / known if known >= _LEAST_SECONDS else np.nan for s, known in pairs])


def within(value: float | None, low: float, high: float) -> float | None:
    """A reading, or None for one that cannot be true."""
    return value if value is not None and math.isfinite(value) and low <= value <= high else None


def filled(values: Floats, otherwise: float) -> Floats:
    """With straight lines across the gaps."""
    known = np.flatnonzero(~np.isnan(values))
    if not len(known):
        return np.full(len(values), otherwise)
    return np.asarray(np.interp(np.arange(len(values)), known, values[known]))
