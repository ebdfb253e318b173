"""A capacity tariff: which import counts, and what a month's peaks are billed as."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta, tzinfo
from itertools import pairwise

from ...scenario import PeakStep
from ...slots import slot_start

# Kept under a step's limit, since loads surprise and the grid company's meter is another one.
_STEP_MARGIN_W = 200.0


@dataclass(frozen=True, kw_only=True)
class CapacityTariff:
    price_per_kw: float = 0.0
    steps: tuple[PeakStep, ...] = ()
    # 15, 30 or 60.
    period_minutes: int = 60
    top_days: int = 1
    # Import counts in full in these months, on these weekdays (0 is Monday), between these times,
    # which may span midnight and mean the whole day where they are equal.
    months: frozenset[int] = frozenset(range(1, 13))
    weekdays: frozenset[int] = frozenset(range(7))
    from_time: time = time()
    to_time: time = time()
    # Days that are like the weekdays left out.
    holidays: frozenset[date] = frozenset()
    # How much it counts at the other times of those months.
    other_weight: float = 0.0
    # The least that is billed.
    floor_w: float = 0.0
    # The peak that the month is expected to reach anyway; None takes last month's.
    target_w: float | None = None

    @property
    def period(self) -> timedelta:
        return timedelta(minutes=self.period_minutes)

    def period_start(self, when: datetime, zone: tzinfo) -> datetime:
        start = slot_start(when)
        return start - timedelta(minutes=start.astimezone(zone).minute % self.period_minutes)

    def weight(self, when: datetime, zone: tzinfo) -> float:
        local = when.astimezone(zone)
        if local.month not in self.months:
            return 0.0
        after, before = local.time() >= self.from_time, local.time() < self.to_time
        in_hours = after and before if self.from_time < self.to_time else after or before
        on_day = local.weekday() in self.weekdays and local.date() not in self.holidays
        return 1.0 if in_hours and on_day else self.other_weight

    def with_peaks(
        self,
        days_w: Mapping[date, float],
        slots_kwh: Mapping[datetime, float],
        zone: tzinfo,
    ) -> dict[date, float]:
        """The daily peaks, raised by the periods that those slots' import makes up."""
        periods_kwh: dict[datetime, float] = {}
        for slot, energy_kwh in slots_kwh.items():
            period = self.period_start(slot, zone)
            periods_kwh[period] = periods_kwh.get(period, 0) + energy_kwh * self.weight(slot, zone)
        raised = dict(days_w)
        for period, energy_kwh in periods_kwh.items():
            day = period.astimezone(zone).date()
            raised[day] = max(raised.get(day, 0.0), energy_kwh * 60_000 / self.period_minutes)
        return raised

    def billed_w(self, daily_peaks_w: Iterable[float]) -> float:
        """The mean of the highest days; of all days, while there are fewer."""
        top_w = sorted(daily_peaks_w, reverse=True)[: self.top_days]
        return sum(top_w) / len(top_w) if top_w else 0.0

    def even_peak_w(
        self, earlier_w: Sequence[float], today_w: float, days_left: int, billed_w: float
    ) -> float:
        """The highest whole peak that today and each day left may have, within `billed_w`."""

        def is_over(peak_w: int) -> bool:
            peaks_w = *earlier_w, max(today_w, peak_w), *[peak_w] * days_left
            return self.billed_w(peaks_w) > billed_w

        return float(max(bisect_left(range(int(billed_w) + 1), True, key=is_over) - 1, 0))

    def with_margins(self, reached_w: float, free_w: float) -> tuple[tuple[PeakStep, ...], float]:
        """The steps to plan by, and the peak that is free, in a month that stands at `reached_w`.

        A peak in a step's margin is as likely to pass the limit as not, so it costs half the rise.
        A lower limit would not do: a peak that is forced into the margin would give up the step.
        """
        steps: list[PeakStep] = []
        below_w = 0.0
        for step, higher in pairwise(self.steps):
            limit_w = step.up_to_w or 0.0
            safe_w = max(limit_w - _STEP_MARGIN_W, (below_w + limit_w) / 2, reached_w)
            if safe_w < limit_w:
                steps.append(PeakStep(up_to_w=safe_w, price=step.price))
                steps.append(PeakStep(up_to_w=limit_w, price=(step.price + higher.price) / 2))
                free_w = safe_w if safe_w < free_w <= limit_w else free_w
            else:
                steps.append(step)
            below_w = limit_w
        return (*steps, *self.steps[-1:]), free_w
