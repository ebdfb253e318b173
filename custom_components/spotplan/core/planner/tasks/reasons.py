"""Each task's plan: what it costs, and why it runs when it does."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Floats, Ints
from ...plan import Reason, TaskPlan
from ..mip.capacity import Capacity
from ..mip.site import Schedule, Site
from ..mip.wording import reason
from .rules import START_MARGIN

_NOTICEABLE = 0.005


def task_plans(
    site: Site, capacity: Capacity | None, schedule: Schedule, earliest_w: Floats
) -> tuple[TaskPlan, ...]:
    all_tasks_w, grid_w = schedule.loads_w.sum(axis=0), site.grid_w(schedule)
    return tuple(
        _Explainer(site, capacity, schedule, row, all_tasks_w, grid_w).plan(earliest_w[row])
        for row in range(len(site.jobs))
    )


class _Explainer:
    """A task's own cost is at the grid's prices and the solar surplus, without the batteries."""

    def __init__(
        self,
        site: Site,
        capacity: Capacity | None,
        schedule: Schedule,
        row: int,
        all_tasks_w: Floats,
        grid_w: Floats,
    ) -> None:
        self.site, self.capacity, self.schedule, self.row = site, capacity, schedule, row
        self.job, self.power_w = site.jobs[row], schedule.task_w[row]
        self.on = np.flatnonzero(schedule.task_on[row])
        self.others_w, self.grid_w = all_tasks_w - self.power_w, grid_w

    def plan(self, earliest_w: Floats) -> TaskPlan:
        time_of = self.site.scenario.time_of
        cost, earliest_cost = self._cost(self.power_w), self._cost(earliest_w)
        return TaskPlan(
            name=self.job.task.name,
            power_w=tuple(self.power_w.tolist()),
            start=time_of(int(self.on[0])) if len(self.on) else None,
            end=time_of(self._end) if len(self.on) else None,
            cost=round(cost, 6),
            earliest_cost=round(earliest_cost, 6),
            reason=self._why(cost, earliest_w) if len(self.on) else self._why_not(),
            put_off_kwh=round(float(self.schedule.put_off_kwh[self.row]), 6) + 0.0,
        )

    @property
    def _end(self) -> int:
        """A block may reach beyond the horizon."""
        if self.job.task.interruptible or self.job.variable:
            return int(self.on[-1]) + 1
        return int(self.on[0]) + len(self.job.rest_w)

    def _cost(self, power_w: Floats) -> float:
        prices = self.site.load_price(self.others_w + power_w)
        return float(prices @ power_w) * self.site.hours / 1000

    def _why_not(self) -> Reason:
        job, zone = self.job, self.site.scenario.time_zone
        if not len(job.rest_w):
            return reason("task_done", zone)
        if (put_off_kwh := self.schedule.put_off_kwh[self.row]) > 1e-6:
            return reason("task_put_off", zone, later_cost=self._later_cost(put_off_kwh))
        if (worth := job.task.value_per_kwh) is not None and not self._is_kept_out(worth):
            return reason("task_not_worth", zone, worth_price=worth)
        return reason("task_no_room", zone)

    def _later_cost(self, put_off_kwh: float) -> float:
        job = self.job
        if not job.task.later:
            prices = np.sort(self.site.later_prices(job))[: len(job.rest_w)]
            return float(prices.mean() * put_off_kwh)
        prices, offered_kwh = job.later_offers
        return float(prices @ np.diff(offered_kwh.cumsum().clip(max=put_off_kwh), prepend=0))

    def _is_kept_out(self, worth_per_kwh: float) -> bool:
        """Whether a limit, and not the price, keeps an optional load from running."""
        job = self.job
        run_w = job.rest_w[:1] if job.task.interruptible else job.rest_w
        if len(run_w) > min(len(job.slots), job.room):
            return True
        if job.variable and job.task.interruptible:
            run_w = np.array([max(job.task.min_w, 1.0)])
        power_w = self._cheapest_in(job.slots, run_w)
        if self._cost(power_w) > worth_per_kwh * job.kwh(run_w.sum()):
            return False
        for other, on in zip(self.site.jobs, self.schedule.task_on, strict=True):
            if other.task.name == job.task.after and len(other.rest_w) and not on.any():
                return True
        return self._limit(power_w, 0.0)[0] not in ("task_whole_home", "task_capacity")

    def _why(self, cost: float, earliest_w: Floats) -> Reason:
        scenario, job = self.site.scenario, self.job
        zone, time_of = scenario.time_zone, scenario.time_of
        if job.begun and not job.task.interruptible:
            return reason("task_running", zone, end=time_of(self._end), cost=cost)
        start, earliest_cost = time_of(int(self.on[0])), self._cost(earliest_w)
        day = 24 * 60 // scenario.slot_minutes
        nearby = range(max(self.on[0] - day, 0), min(self.on[-1] + day, self.site.slots))
        for window in (job.slots, nearby):
            power_w = min(self._alternatives(window, earliest_w), key=self._cost)
            if (cheaper_cost := self._cost(power_w)) < cost - _NOTICEABLE:
                inside = window is not nearby
                key, values = self._limit(power_w, cost) if inside else ("task_window", {})
                slot, partly = self._moved_to(power_w)
                return reason(
                    key,
                    zone,
                    partly,
                    start=start,
                    cost=cost,
                    earliest_cost=earliest_cost,
                    cheaper_start=time_of(slot),
                    cheaper_cost=cheaper_cost,
                    **values,
                )
        return reason("task_cheapest", zone, start=start, cost=cost, earliest_cost=earliest_cost)

    def _alternatives(self, window: range, earliest_w: Floats) -> Iterator[Floats]:
        """Where the same energy could go if nothing else mattered."""
        run_w = self.power_w[self.on]
        yield self._cheapest_in(window, run_w)
        if self.job.variable:
            # Unplanned, it runs at full power, and the odd rest comes last.
            full_w = earliest_w[earliest_w > 0]
            if abs(full_w.sum() - run_w.sum()) < 1 and 0 < len(full_w) <= len(window):
                yield self._cheapest_in(window, full_w)
        if abs(earliest_w.sum() - run_w.sum()) < 1:
            yield earliest_w

    def _cheapest_in(self, window: range, run_w: Floats) -> Floats:
        prices = self.site.load_price(self.others_w + run_w.mean())[window.start : window.stop]
        if self.job.task.interruptible:
            slots = np.argsort(prices, kind="stable")[: len(run_w)]
            if self.job.variable:
                run_w = np.sort(run_w)[::-1]
            else:
                slots.sort()
        else:
            slots = np.correlate(prices, run_w).argmin() + np.arange(len(run_w))
        power_w = np.zeros(self.site.slots)
        power_w[window.start + slots] = run_w
        return power_w

    def _moved_to(self, power_w: Floats) -> tuple[int, bool]:
        """The time to name for that other course, and whether it is not just another start."""
        start, own_start = (int((each > 0).argmax()) for each in (power_w, self.power_w))
        if start != own_start:
            return max(start - (own_start - int(self.on[0])), 0), False
        gains = np.flatnonzero(power_w > self.power_w + 0.5)
        return int(next(iter(gains[gains != start]), start)), True

    def _limit(self, power_w: Floats, cost: float) -> tuple[str, dict[str, float | str]]:
        """What stands in the way of running like that."""
        site, task = self.site, self.job.task
        if not len(slots := np.flatnonzero(power_w)):
            return "task_whole_home", {}
        if not self.job.is_open(slots).all():
            return "task_blocked", {}
        if other := self._in_the_way(slots):
            return other[0], {"other": other[1]}
        grid_w = self.grid_w - self.power_w + power_w
        needed_w = grid_w[slots] + np.maximum((task.peak_w or 0) - power_w[slots], 0)
        if len(over := slots[needed_w > site.import_limit_w[slots] + 0.5]):
            key = "task_import_limit" if site.limited[over[0]] else "task_line_limit"
            return key, {"limit_w": site.import_limit_w[over[0]]}
        capacity = self.capacity
        if capacity and capacity.charge(grid_w) > capacity.charge(self.grid_w) + _NOTICEABLE:
            return "task_capacity", {}
        if task.only_surplus:
            return "task_surplus", {}
        kept = task.previous_start and site.scenario.slot_of(task.previous_start) in self.on[:1]
        if kept and cost - self._cost(power_w) <= START_MARGIN + _NOTICEABLE:
            return "task_kept", {}
        if task.interruptible and self.job.has_switching_rules:
            return "task_switching", {}
        return "task_whole_home", {}

    def _in_the_way(self, slots: Ints) -> tuple[str, str] | None:
        task = self.job.task
        for job, on in zip(self.site.jobs, self.schedule.task_on, strict=True):
            other = job.task
            if task.group and other.group == task.group and other is not task and on[slots].any():
                return "task_group", other.name
            if (task.after != other.name and other.after != task.name) or not on.any():
                continue
            theirs = np.flatnonzero(on)
            follower, gap = (task, slots[0] - theirs[-1] - 1)
            if other.after == task.name:
                follower, gap = other, theirs[0] - slots[-1] - 1
            most = follower.max_gap_minutes
            if gap < 0 or (most is not None and gap > job.slots_at_most(most)):
                return "task_order", other.name
        return None
