"""The rules of a capacity tariff."""

from __future__ import annotations

import numpy as np

from ..mip.builder import Builder, ColumnKind
from ..mip.capacity import Capacity, Month
from ..mip.flows import PaidPeak
from ..mip.linear import Linear


def add_capacity(
    builder: Builder, capacity: Capacity, imported: Linear, most_kw: float
) -> list[PaidPeak]:
    paid_peaks = []
    parts = imported[capacity.part_slots] * capacity.part_shares
    means = parts.gathered(capacity.part_periods, capacity.periods) + capacity.so_far_w / 1000
    for month in capacity.months:
        known_w = np.concatenate([month.earlier_w, month.reached_w, [month.paid_w]])
        highest_kw = max(most_kw + capacity.so_far_w[0] / 1000, known_w.max() / 1000)
        billed = builder.add(np.array([0]), highest_kw, month.paid_w / 1000)
        periods = np.flatnonzero(np.isin(capacity.period_days, month.days))
        if month.top == 1:
            builder.at_most(means[periods], billed[np.zeros_like(periods)])
            whole = np.isin(capacity.part_periods, periods) & (capacity.part_shares == 1)
            paid_kw = month.paid_w / 1000
            paid_peaks.append(PaidPeak(capacity.part_slots[whole], paid_kw, billed - paid_kw))
        else:
            daily = builder.add(np.zeros_like(month.days), highest_kw, month.reached_w / 1000)
            days = np.searchsorted(month.days, capacity.period_days[periods])
            builder.at_most(means[periods], daily[days])
            builder.at_most(_sum_of_top(builder, month, daily, highest_kw), billed * month.top)
        builder.minimise(billed * capacity.peak.price_per_kw)
        _steps(builder, capacity, month, billed, highest_kw)
    return paid_peaks


def _sum_of_top(builder: Builder, month: Month, daily: Linear, highest_kw: float) -> Linear:
    """The sum of the n highest is, at the best level, n levels plus all that is above it."""
    count = len(daily) + len(month.earlier_w)
    peaks = daily.gathered(np.arange(len(daily)), count)
    peaks = peaks + np.append(np.zeros(len(daily)), month.earlier_w / 1000)
    each = np.zeros(count, dtype=np.intp)
    level, above = builder.add_one(0, highest_kw), builder.add(each, highest_kw)
    builder.at_most(peaks - level[each], above)
    return level * month.top + above.total()


def _steps(
    builder: Builder, capacity: Capacity, month: Month, billed: Linear, highest_kw: float
) -> None:
    steps = capacity.peak.steps[capacity.step_of(month.paid_w) :]
    if len(steps) < 2:
        return
    tops_w = np.array([step.up_to_w for step in steps[:-1]], dtype=float).clip(month.paid_w)
    tops_kw = np.append(tops_w / 1000, highest_kw).clip(0, highest_kw)
    climbed = builder.add(np.zeros(len(steps) - 1, dtype=np.intp), kind=ColumnKind.STEP)
    builder.at_most(climbed, climbed.delayed(1, 1.0))
    builder.at_most(billed, (climbed * np.diff(tops_kw)).total() + tops_kw[0])
    builder.minimise(climbed * np.diff([step.price for step in steps]))
