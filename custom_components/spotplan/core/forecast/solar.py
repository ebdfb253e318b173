"""Solar power: a service's forecast or recent days' course, corrected by the last hour."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime
from itertools import pairwise

import numpy as np

from ..arrays import Bools, Floats
from ..slots import SLOT
from .throttling import unthrottled
from .timeline import DAY_SLOTS, Period, Timeline, first_known, smoothed, sum_known, weighted_mean

LEARNING_DAYS = 14
_HALF_LIFE_DAYS = 4.0
_SMOOTHING_SLOTS = 1.0

RECENT_SLOTS = 4
# The slots before the start, oldest first, and then the power at this moment.
_RECENT_WEIGHTS = np.array([0.125, 0.25, 0.5, 1.0, 1.0])
_RATIO_FADE_SLOTS = 16.0
# Output far below the day's peak, as at dawn, says little about the hours to come.
_DOUBT_SHARE_OF_PEAK = 0.05
_MAX_RATIO = 3.0


@dataclass(frozen=True, eq=False)
class SolarForecast:
    power_w: Floats
    # What the last hour's output changes; it is already in `power_w`.
    correction_w: Floats
    # What the services forecast, NaN where history stood in.
    given_w: Floats
    # The days that were learned from, with what throttling hid put back.
    past: Timeline = field(default_factory=Timeline)


def forecast_solar(
    history: Timeline,
    start: datetime,
    slots: int,
    *,
    arrays: tuple[Timeline, ...] = (),
    now_w: float | None = None,
    curtailed: bool = False,
    throttled: Timeline | None = None,
) -> SolarForecast:
    """`arrays` are forecasts to add up. Where one is unknown, history stands in for them all.

    While `curtailed`, the panels could give more than they do, so low output corrects nothing.
    `throttled` is 1 in the slots of `history` where that was so.
    """
    past = LEARNING_DAYS * DAY_SLOTS
    past_w = history.window(start - past * SLOT, past)
    held = (throttled or Timeline()).window(start - past * SLOT, past) > 0
    days_w = unthrottled(past_w.reshape(-1, DAY_SLOTS), held.reshape(-1, DAY_SLOTS))
    # Whole days back from `start`: the sun ignores daylight saving time.
    weights = 0.5 ** (np.arange(LEARNING_DAYS)[::-1] / _HALF_LIFE_DAYS)
    day_w = weighted_mean(days_w, weights)
    day_w = np.where(day_w > 0, smoothed(day_w, _SMOOTHING_SLOTS), day_w)
    learned_w = day_w[np.arange(-RECENT_SLOTS, slots) % DAY_SLOTS]

    first, count = start - RECENT_SLOTS * SLOT, RECENT_SLOTS + slots
    each_w = [array.window(first, count) for array in arrays or (Timeline(),)]
    given_w = np.sum(each_w, axis=0)
    expected_w = np.maximum(np.nan_to_num(first_known(given_w, learned_w, sum_known(each_w))), 0)

    measured_w = np.append(past_w[-RECENT_SLOTS:], np.nan if now_w is None else now_w)
    ratio = _recent_ratio(measured_w, expected_w, np.append(held[-RECENT_SLOTS:], curtailed))
    if curtailed:
        ratio = max(ratio, 1.0)
    ahead_w = expected_w[RECENT_SLOTS:]
    power_w = ahead_w * (1 + (ratio - 1) * np.exp(-np.arange(slots) / _RATIO_FADE_SLOTS))
    # A bright morning does not make the panels larger than they have shown themselves to be.
    power_w = np.minimum(power_w, np.nanmax(np.concatenate([expected_w, past_w, measured_w])))
    learned_from = Timeline(start - past * SLOT, days_w.ravel())
    return SolarForecast(power_w, power_w - ahead_w, given_w[RECENT_SLOTS:], learned_from)


def with_ramps(periods: Sequence[Period]) -> list[Period]:
    """Splits periods into slots that follow the day's slope. Each period keeps its energy."""
    if not periods:
        return []
    ordered = sorted(periods)
    # Power is taken to be the mean in the middle of a period, and nothing all through a night.
    knots = [
        (when.timestamp(), max(power_w, 0))
        for start, end, power_w in ordered
        for when in ([start + (end - start) / 2] if power_w > 0 else [start, end])
    ]
    knots_s, knots_w = np.array(knots).T
    result = []
    for start, end, power_w in ordered:
        count = -((start - end) // SLOT) if power_w > 0 else 1
        edges = [start + (end - start) * index / count for index in range(count + 1)]
        middles_s = [
            (begin.timestamp() + until.timestamp()) / 2 for begin, until in pairwise(edges)
        ]
        shape_w = np.interp(middles_s, knots_s, knots_w)
        parts_w = (shape_w * power_w / shape_w.mean()).tolist() if power_w > 0 else [power_w]
        result += [(*span, part_w) for span, part_w in zip(pairwise(edges), parts_w, strict=True)]
    return result


def _recent_ratio(measured_w: Floats, expected_w: Floats, held: Bools) -> float:
    telling = np.isfinite(measured_w) & ~(held & (measured_w < expected_w[: len(held)]))
    weights = _RECENT_WEIGHTS * telling
    doubt_w = _DOUBT_SHARE_OF_PEAK * expected_w.max() + 1
    got_w = weights @ np.maximum(np.nan_to_num(measured_w), 0) + doubt_w
    return min(float(got_w / (weights @ expected_w[: len(weights)] + doubt_w)), _MAX_RATIO)
