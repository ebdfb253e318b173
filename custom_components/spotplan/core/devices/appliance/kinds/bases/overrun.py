"""A car that is short at its deadline charges on, with what the plan leaves of the line."""

from __future__ import annotations

from datetime import timedelta

from .....slots import next_boundary
from ...runs import quiet
from ...runs.dependencies import room_w
from ...runs.needs import AT_ONCE
from ...runs.progress import price_of
from ...runs.settings import Car
from ...runs.state import Period, Run
from ...runs.working_state import WorkingState
from .charging_power import needed_kwh, stepped_w

HOUR = timedelta(hours=1)


def past_deadline(work: WorkingState, car: Car, run: Run) -> tuple[tuple[Period, ...], float]:
    """When it does so outside the plan's slots, and what that costs."""
    context, latest = work.context, work.context.standing.latest
    if not latest or run.held or not (run.requested and run.has_deadline(car)):
        return (), 0.0
    name = work.task_name(run, latest)
    if all(each.name != name for each in latest.plan.shortfalls):
        return (), 0.0
    # What is planned after its task's window is for the usual charge that follows.
    ends = (each.latest_end for each in latest.scenario.tasks if each.name == name)
    closes = next(filter(None, ends), run.latest_end)
    suffix = work.behaviour.task_suffix(run)
    blocked = quiet.between(work, work.now, latest.scenario.end)
    left_kwh, when = needed_kwh(car, run) - run.progress.energy_kwh, work.now
    periods, cost = [], 0.0
    while left_kwh > 1e-3 and when < latest.scenario.end:
        start, when = when, next_boundary(when)
        planned_w = sum(context.planned_w(work.appliance, suffix + e, start) for e in ("", AT_ONCE))
        if start == work.now and run.state == "running":
            left_kwh -= work.behaviour.counted_w(run) / 1000 * ((when - start) / HOUR)
        elif planned_w and start < closes:
            left_kwh -= stepped_w(car, planned_w) / 1000 * ((when - start) / HOUR)
        elif when > run.latest_end and not any(a < when and start < b for a, b in blocked):
            start, line_w = max(start, run.latest_end), room_w(work, run, start)
            if (power_w := stepped_w(car, line_w)) <= line_w:
                kwh = min(left_kwh, power_w / 1000 * ((when - start) / HOUR))
                periods.append((start, when))
                cost += kwh * (price_of(context, start, power_w) or 0.0)
                left_kwh -= kwh
    return tuple(periods), cost
