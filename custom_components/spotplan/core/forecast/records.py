"""A sensor's recorded rows as power per slot, past gaps, resets and spikes."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import datetime

import numpy as np

from ..arrays import Floats
from .timeline import first_known, slot_means

FINE_S = 300.0
HOUR_S = 3600.0
# A counter's rise over a longer gap says nothing about the time of day.
_LONGEST_GAP_S = 2 * HOUR_S


@dataclass(frozen=True, eq=False)
class Rows:
    """Periods of one length, in order: each one's mean W, or a counter's kWh at its end."""

    length_s: float
    starts_s: Floats = field(default_factory=lambda: np.empty(0))
    values: Floats = field(default_factory=lambda: np.empty(0))

    def extended(self, newer: Rows, oldest_s: float) -> Rows:
        """With the newer rows in place of those that they overlap."""
        kept = self.starts_s >= oldest_s
        if len(newer.starts_s):
            kept &= self.starts_s < newer.starts_s[0]
        return Rows(
            self.length_s,
            np.concatenate([self.starts_s[kept], newer.starts_s]),
            np.concatenate([self.values[kept], newer.values]),
        )


@dataclass(frozen=True, eq=False)
class Record:
    is_counter: bool
    fine: Rows = Rows(FINE_S)
    hourly: Rows = Rows(HOUR_S)

    @property
    def is_empty(self) -> bool:
        return not len(self.fine.starts_s) and not len(self.hourly.starts_s)

    def power_w(self, start: datetime, slots: int, max_w: float) -> Floats:
        """From the fine rows where there are any. What lies beyond `max_w` is left out."""
        each_w = []
        for rows in (self.fine, self.hourly):
            starts_s, ends_s, power_w = _rises(rows) if self.is_counter else _means(rows)
            power_w = np.where(np.abs(power_w) <= max_w, power_w, np.nan)
            each_w.append(slot_means(starts_s, ends_s, power_w, start, slots))
        return first_known(*each_w)


def _means(rows: Rows) -> tuple[Floats, Floats, Floats]:
    return rows.starts_s, rows.starts_s + rows.length_s, rows.values


def _rises(rows: Rows) -> tuple[Floats, Floats, Floats]:
    """The mean power between a counter's values. A fall is a reset, and is left out."""
    known = np.isfinite(rows.values)
    times_s, values_kwh = rows.starts_s[known] + rows.length_s, rows.values[known]
    fresh = _fresh(times_s, values_kwh, rows.length_s)
    times_s, values_kwh = times_s[fresh], values_kwh[fresh]
    seconds, rise_kwh = np.diff(times_s), np.diff(values_kwh)
    usable = (rise_kwh >= 0) & (seconds <= _LONGEST_GAP_S)
    return times_s[:-1], times_s[1:], np.where(usable, rise_kwh * 3.6e6 / seconds, np.nan)


def _fresh(times_s: Floats, values_kwh: Floats, length_s: float) -> np.typing.NDArray[np.bool_]:
    """Which values are up to date.

    A counter that reports hourly, or in coarse steps, stands still and then leaps. Leaving out
    the values from within its usual pause before a change spreads the leap over that pause.
    """
    changed = np.diff(values_kwh, prepend=np.nan) != 0
    changes_s = times_s[changed]
    if len(changes_s) < 3:
        return np.ones(len(times_s), dtype=bool)
    pause_s = min(float(np.median(np.diff(changes_s))), HOUR_S)
    next_change_s = np.append(changes_s[1:], times_s[-1] + length_s)[np.cumsum(changed) - 1]
    return np.asarray(changed | (next_change_s - times_s >= pause_s))
