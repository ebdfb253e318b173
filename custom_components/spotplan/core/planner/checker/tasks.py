"""Checks the tasks."""

from __future__ import annotations

import math
from collections.abc import Iterator
from datetime import timedelta
from itertools import pairwise

import numpy as np

from ...plan import Plan, TaskPlan
from ...scenario import Scenario, Task
from .common import SLACK_KWH, SLACK_W, anywhere, is_named


def is_under_way(scenario: Scenario, task: Task) -> bool:
    """An uninterruptible run that has begun."""
    is_open = task.earliest is None or task.earliest <= scenario.start
    return not task.interruptible and bool(
        task.done_slots or task.done_kwh or (task.on and is_open)
    )


class _Run:
    def __init__(self, scenario: Scenario, task: Task, planned: TaskPlan) -> None:
        self.scenario, self.task, self.planned = scenario, task, planned
        self.power_w = np.array(planned.power_w)
        self.steps_w = np.array(task.profile_w[task.done_slots :])
        self.under_way = is_under_way(scenario, task)
        self.begun = self.under_way or bool(task.done_slots or task.done_kwh)
        self.kwh_per_w = scenario.slot_hours / 1000
        self.needed_kwh = self.steps_w.sum() * self.kwh_per_w
        if task.energy_kwh is not None:
            self.needed_kwh = max(task.energy_kwh - task.done_kwh, 0)
        self.on = np.flatnonzero(self.power_w > 0)
        if planned.start and not task.interruptible and task.profile_w:
            first = scenario.slot_of(planned.start)
            self.on = np.arange(max(first, 0), min(first + len(self.steps_w), scenario.slots))
        # A step that draws nothing cannot be told from a pause.
        self.is_clear = not task.interruptible or bool(self.steps_w.all())
        slot = timedelta(minutes=scenario.slot_minutes)
        self.opens = max(math.ceil(((task.earliest or scenario.start) - scenario.start) / slot), 0)
        self.closes = math.floor(((task.latest_end or scenario.end) - scenario.start) / slot)
        # The first slot and the end of each blocked time.
        self.blocked = [
            ((each.start - scenario.start) // slot, -((scenario.start - each.end) // slot))
            for each in task.blocked
            if each.start < each.end
        ]

    def is_blocked(self, slot: int) -> bool:
        return any(first <= slot < end for first, end in self.blocked)


def task_faults(scenario: Scenario, plan: Plan) -> Iterator[str]:
    runs = {
        task.name: _Run(scenario, task, planned)
        for task, planned in zip(scenario.tasks, plan.tasks, strict=True)
    }
    for name, run in runs.items():
        faults = [*_window(run), *_shape(run), *_energy(run, plan), *_switching(run, plan)]
        if run.task.after is not None and not run.begun:
            faults += _order(runs[run.task.after], run)
        yield from (f"{name} {fault}" for fault in faults)
    yield from _groups(list(runs.values()))
    yield from _surplus(scenario, plan, list(runs.values()))


def _window(run: _Run) -> Iterator[str]:
    if run.under_way:
        if (len(run.on) and run.on[0]) or (len(run.steps_w) and not len(run.on)):
            yield "is under way, but does not go on"
        return
    if len(run.on) and (run.on[0] < run.opens or run.on[-1] >= run.closes):
        yield "runs outside its window"
    used = run.on
    if len(used) and not run.task.interruptible and len(run.steps_w):
        # Its end may lie beyond the horizon.
        used = used[0] + np.arange(len(run.steps_w))
    if any(((first <= used) & (used < end)).any() for first, end in run.blocked):
        yield "runs in a blocked time"
    room, reached = 0, max(run.opens, run.scenario.slots)
    for first, end in sorted([*run.blocked, (run.closes, run.closes)]):
        room += max(min(first, run.closes) - reached, 0)
        reached = max(reached, end)
    most_w = run.task.max_w or run.steps_w.max(initial=0)
    if run.planned.put_off_kwh > room * most_w * run.kwh_per_w + SLACK_KWH:
        yield "puts off more than its window holds"
    if len(run.on) and run.is_clear and run.planned.start != run.scenario.time_of(int(run.on[0])):
        yield "does not start when it says"


def _shape(run: _Run) -> Iterator[str]:
    task, drawn_w = run.task, run.power_w[run.on]
    if np.count_nonzero(run.power_w) > np.count_nonzero(drawn_w):
        yield "draws power outside its run"
    if task.max_w is not None:
        if ((drawn_w < task.min_w - SLACK_W) | (drawn_w > task.max_w + SLACK_W)).any():
            yield "draws a power outside its range"
        return
    steps_w = run.steps_w[run.steps_w.round(3) > 0] if task.interruptible else run.steps_w
    if len(drawn_w) > len(steps_w) or (abs(drawn_w - steps_w[: len(drawn_w)]) > SLACK_W).any():
        yield "does not follow its profile"


def _energy(run: _Run, plan: Plan) -> Iterator[str]:
    task = run.task
    given_kwh = run.power_w.sum() * run.kwh_per_w + run.planned.put_off_kwh
    if given_kwh > run.needed_kwh + task.min_w * run.kwh_per_w + SLACK_KWH:
        yield "takes more energy than it needs"
    if given_kwh < run.needed_kwh - SLACK_KWH and task.value_per_kwh is None:
        if not is_named(plan, "task", task.name):
            yield "misses energy without a shortfall"
        if len(run.on) and not task.interruptible and not run.under_way:
            yield "runs only in part"


def _switching(run: _Run, plan: Plan) -> Iterator[str]:
    task, minutes = run.task, run.scenario.slot_minutes
    if not run.is_clear:
        return
    breaks = np.flatnonzero(np.diff(run.on) > 1) + 1
    spans = [(int(part[0]), int(part[-1]) + 1) for part in np.split(run.on, breaks) if len(part)]
    if not task.interruptible:
        if len(spans) > 1:
            yield "is interrupted"
        return
    goes_on = bool(task.on and spans and spans[0][0] == 0)
    fresh = spans[goes_on:]
    if task.max_starts is not None and len(fresh) > max(task.max_starts - task.starts_done, 0):
        yield "starts too often"
    pauses: list[float] = [(start - end) * minutes for (_, end), (start, _) in pairwise(spans)]
    if task.max_off_minutes is not None and max(pauses, default=0) > task.max_off_minutes + 1e-6:
        yield "pauses too long"
    if spans and not goes_on and (task.on or task.minutes_in_state is not None):
        pauses.append(spans[0][0] * minutes + (0 if task.on else task.minutes_in_state or 0))
    if min(pauses, default=math.inf) < (task.min_off_minutes or 0) - 1e-6:
        yield "pauses too briefly"
    yield from _min_on(run, plan, spans, goes_on)


def _min_on(run: _Run, plan: Plan, spans: list[tuple[int, int]], goes_on: bool) -> Iterator[str]:
    task, minutes = run.task, run.scenario.slot_minutes
    least = task.min_on_minutes or 0
    # All that is left of a run may be shorter than the minimum, and the horizon may cut a span.
    if len(spans) > 1 and any(
        (end - start) * minutes < least - 1e-6 and end < run.scenario.slots
        for start, end in spans[goes_on:]
    ):
        yield "is on too briefly"
    if task.on and task.minutes_in_state is not None and not run.opens and len(spans) > goes_on:
        on_for = task.minutes_in_state + goes_on * spans[0][1] * minutes
        excused = task.value_per_kwh is not None or is_named(plan, "task", task.name)
        excused |= run.is_blocked(goes_on * spans[0][1])
        if on_for < least - 1e-6 and not excused:
            yield "is switched off too soon"


def _order(leader: _Run, follower: _Run) -> Iterator[str]:
    if not len(follower.on) or not leader.is_clear or not follower.is_clear:
        return
    if not len(leader.on) and not leader.begun and leader.needed_kwh > SLACK_KWH:
        yield f"runs without {leader.task.name}"
    elif len(leader.on):
        gap = (follower.on[0] - leader.on[-1] - 1) * follower.scenario.slot_minutes
        most = follower.task.max_gap_minutes
        if gap < 0 or leader.planned.put_off_kwh > SLACK_KWH:
            yield f"starts before {leader.task.name} has ended"
        elif most is not None and gap > most + 1e-6:
            yield f"starts too long after {leader.task.name}"


def _groups(runs: list[_Run]) -> Iterator[str]:
    for group in {run.task.group for run in runs} - {None}:
        count, forced = np.zeros((2, runs[0].scenario.slots))
        for run in runs:
            if run.task.group == group:
                count[run.on] += 1
                forced[run.on] += run.under_way
        yield from anywhere(count > np.maximum(forced, 1), f"tasks of group {group} overlap")


def _surplus(scenario: Scenario, plan: Plan, runs: list[_Run]) -> Iterator[str]:
    if picky := [run for run in runs if run.task.only_surplus and not run.under_way]:
        spare_w = np.subtract(scenario.pv_w, scenario.base_load_w) - np.array(plan.pv_curtailed_w)
        for zone in plan.zones:
            spare_w -= zone.power_w
        short = sum(run.power_w for run in runs) > spare_w + SLACK_W
        for run in picky:
            what = f"{run.task.name} takes more than the solar surplus"
            yield from anywhere(short & (run.power_w > SLACK_W), what)
