"""Learns a programme's power curve from its recorded runs."""

from __future__ import annotations

import math
from dataclasses import dataclass
from statistics import fmean

from ..scenario import Series
from ..slots import SLOT_MINUTES

RECORDINGS_KEPT = 7
# Two runs are of one sort if length and energy agree this well. Energy varies more, with the
# load and the water's temperature.
LENGTH_TOLERANCE = 0.2
ENERGY_TOLERANCE = 0.35
LEAST_MINUTES = 10
LEAST_KWH = 0.02


@dataclass(frozen=True, kw_only=True)
class Curve:
    """Mean power in each 15 minutes from the start; the last value may stand for fewer."""

    profile_w: Series
    minutes: float
    peak_w: float | None = None

    @property
    def energy_kwh(self) -> float:
        return energy_kwh(self.profile_w, 0, self.minutes)


@dataclass(frozen=True, kw_only=True)
class Learned:
    curve: Curve
    # Oldest first. There are none behind a curve that the user gave, which is never replaced.
    recordings: tuple[Curve, ...] = ()


def flat(power_w: float, minutes: float) -> Curve:
    return Curve(profile_w=(power_w,) * slots_for(minutes), minutes=minutes)


def slots_for(minutes: float) -> int:
    return max(1, math.ceil(minutes / SLOT_MINUTES - 1e-9))


def energy_kwh(profile_w: Series, start_minute: float, end_minute: float) -> float:
    """The energy between two times of a run; past the profile's end its last power goes on."""
    watt_minutes = 0.0
    for slot in range(int(start_minute // SLOT_MINUTES), math.ceil(end_minute / SLOT_MINUTES)):
        begin = max(start_minute, slot * SLOT_MINUTES)
        end = min(end_minute, (slot + 1) * SLOT_MINUTES)
        watt_minutes += profile_w[min(slot, len(profile_w) - 1)] * (end - begin)
    return watt_minutes / 60_000


def stretched(curve: Curve, minutes: float) -> Curve:
    """The same shape and powers over another length."""
    scale = curve.minutes / minutes
    profile_w = []
    for slot in range(slots_for(minutes)):
        begin = slot * SLOT_MINUTES * scale
        end = min((slot + 1) * SLOT_MINUTES, minutes) * scale
        profile_w.append(round(energy_kwh(curve.profile_w, begin, end) * 60_000 / (end - begin), 1))
    return Curve(profile_w=tuple(profile_w), minutes=minutes, peak_w=curve.peak_w)


def learn(learned: Learned | None, recording: Curve) -> Learned | None:
    """Adds a run. The curve is the mean of the largest set of runs that are alike.

    An odd run is outvoted, and a changed habit wins once it is the more frequent. Between sets
    of one size the older stands.
    """
    if recording.minutes < LEAST_MINUTES or recording.energy_kwh < LEAST_KWH:
        return learned
    if learned and not learned.recordings:
        return learned
    recordings = (*(learned.recordings if learned else ()), recording)[-RECORDINGS_KEPT:]
    usual = max(([b for b in recordings if _alike(a, b)] for a in recordings), key=len)
    return Learned(curve=_mean(usual), recordings=recordings)


def _alike(a: Curve, b: Curve) -> bool:
    return math.isclose(a.minutes, b.minutes, rel_tol=LENGTH_TOLERANCE) and math.isclose(
        a.energy_kwh, b.energy_kwh, rel_tol=ENERGY_TOLERANCE
    )


def _mean(curves: list[Curve]) -> Curve:
    # The longest, since a deadline must hold for it too.
    minutes = max(curve.minutes for curve in curves)
    profile_w = []
    for slot in range(slots_for(minutes)):
        begin, end = slot * SLOT_MINUTES, min((slot + 1) * SLOT_MINUTES, minutes)
        mean_kwh = fmean(
            energy_kwh(each.profile_w, begin, min(end, each.minutes)) if each.minutes > begin else 0
            for each in curves
        )
        profile_w.append(round(mean_kwh * 60_000 / (end - begin), 1))
    peak_w = max(curve.peak_w or 0 for curve in curves) or None
    return Curve(profile_w=tuple(profile_w), minutes=minutes, peak_w=peak_w)
