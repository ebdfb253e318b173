"""A car's modes, and its cheap level: the charges that have no deadline."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from statistics import fmean

from .....scenario import Task
from .....slots import SLOT, SLOT_HOURS
from ....active_plan import AFTERWARDS
from ...runs.needs import AT_ONCE, EXTRA, own_group
from ...runs.plan_times import follow_plan
from ...runs.schedule import deadline_from_now
from ...runs.settings import Car
from ...runs.state import Run
from ...runs.working_state import WorkingState
from ..bases.car_targets import counted_level
from ..bases.charger import LEVEL_STEP_PERCENT, SAG_PERCENT, level_of
from ..bases.charging_runs import kwh_between


def wants_only_sun(work: WorkingState, car: Car, run: Run) -> bool:
    return not run.has_deadline(car) or work.appliance.only_surplus


def is_cheap(work: WorkingState, car: Car, run: Run) -> bool:
    """Whether the cheap level may be filled from the grid now, and the run is to do that."""
    found, limit = work.context.standing.at(work.now), _cheap_price(car)
    if not found or limit is None or found[0].scenario.import_price[found[1]] >= limit:
        return False
    return run.extra or work.context.planned_w(work.appliance, EXTRA) > 0


def extra_is_due(work: WorkingState, car: Car, run: Run) -> bool:
    """By the plan, which would also mix sun with dear power to a low mean price."""
    found = work.context.standing.at(work.now)
    if not found or not (planned_w := work.context.planned_w(work.appliance, EXTRA)):
        return False
    scenario, slot = found[0].scenario, found[1]
    return (
        is_cheap(work, car, run)
        or planned_w <= scenario.pv_w[slot] - scenario.base_load_w[slot] + 1
    )


def _cheap_price(car: Car) -> float | None:
    return None if car.mode == "solar" else car.cheap_price


def watch_mode(work: WorkingState, car: Car) -> bool:
    """A change of mode takes back Run now, and a run without a deadline outlives a departure.

    Returns whether the mode has changed.
    """
    changed = work.state.mode != car.mode
    work.set(mode=car.mode)
    if changed:
        work.set(following=None)
        for run in work.state.runs:
            work.revise(replace(run, forced=False, by_hand=False, planned=()))
    for run in work.state.runs:
        if car.mode == "now" and not (run.held or run.extra) and run.earliest <= work.now:
            work.change(run, forced=True)
        elif not run.has_deadline(car) and work.reached(run.latest_end + work.behaviour.margin):
            work.revise(
                replace(run, latest_end=deadline_from_now(work), fixed_end=False, for_target=False)
            )
    return changed


def watch_extra(work: WorkingState, car: Car) -> None:
    """Ends the run for the cheap level where the target comes first again, or it is not wanted."""
    if not any(run.extra for run in work.state.runs):
        return
    level, before = level_of(work, car), work.state.target_percent
    raised = before is not None and before < car.target_percent
    sagged = level != work.state.level_percent
    slack = 0 if raised else SAG_PERCENT if sagged else 100
    short = level is not None and level < car.target_percent - slack
    target, counted = work.state.target, counted_level(work, car)
    short |= bool(target and counted and counted < target.percent - LEVEL_STEP_PERCENT)
    if short or not _has_cheap_level(car) or len(work.state.runs) > 1:
        end_extra(work)


def end_extra(work: WorkingState) -> None:
    for run in work.state.runs:
        if run.extra:
            work.replan = True
            if run.starts:
                work.end(run, "done")
            else:
                work.set(runs=tuple(each for each in work.state.runs if each is not run))


def _has_cheap_level(car: Car) -> bool:
    return bool(car.capacity_kwh) and (car.cheap_percent or 0) > car.target_percent


def open_extra(work: WorkingState, car: Car) -> bool:
    """Once the target is reached, a run of its own fills the cheap level. Returns if it is new."""
    state, level = work.state, work.state.level_percent
    was, cheap = state.cheap_percent, car.cheap_percent
    last = state.ended[-1] if state.ended and not state.runs else None
    if state.runs or work.behaviour.is_away() or state.external:
        return False
    work.set(cheap_percent=cheap)
    if not (last and cheap and _has_cheap_level(car)) or level is None:
        return False
    by_count = last.detail is None or (last.detail == "full" and not last.starts)
    if last.state != "done" or last.fixed_amount or not by_count:
        return False
    if (
        last.for_target
        and (counted_level(work, car) or 0) < car.target_percent - LEVEL_STEP_PERCENT
    ):
        # After a lower target the usual charge comes next.
        return False
    # The level may be from before the last of the charge.
    counted_kwh = last.progress.energy_kwh - (last.level_kwh or 0.0)
    if (read := level_of(work, car)) is not None and read != level:
        level, counted_kwh = read, 0.0
    energy_kwh = kwh_between(car, level, cheap) - counted_kwh
    least = SAG_PERCENT if last.extra and was == cheap else LEVEL_STEP_PERCENT
    if energy_kwh < kwh_between(car, 0, least):
        return False
    amounts = {"energy_kwh": energy_kwh, "level_kwh": -counted_kwh, "urgent_kwh": 0.0}
    work.add_new("device", deadline_from_now(work), extra=True, **amounts)
    work.set(level_percent=level)
    follow_plan(work)
    return True


def in_mode(
    work: WorkingState, car: Car, run: Run, tasks: list[Task], start: datetime
) -> Iterator[Task]:
    """The run's tasks as its mode has them, and beside them what the cheap level may take."""
    for task in tasks:
        if task.energy_kwh is None or task.name.endswith(AT_ONCE) or run.forced:
            yield task
        elif car.mode == "off":
            continue
        elif run.extra:
            yield _optional(work, task, _cheap_price(car))
        elif task is not tasks[-1]:
            # The cheap level goes on from the usual one, which comes last.
            yield task
        else:
            own = task if run.has_deadline(car) else _optional(work, task, None)
            yield from _with_extra(work, car, run, own, start)


def _with_extra(
    work: WorkingState, car: Car, run: Run, task: Task, start: datetime
) -> Iterator[Task]:
    percent = None if task.name.endswith(AFTERWARDS) else run.target_percent
    extra_kwh = kwh_between(car, percent or car.target_percent, car.cheap_percent or 0)
    known = work.state.level_percent is not None and not run.fixed_amount
    if not known or extra_kwh < car.min_w * SLOT_HOURS / 1000 or task.after:
        yield task
        return
    group = task.group or own_group(work.appliance.name)
    yield replace(task, group=group)
    extra = Task(
        name=work.appliance.name + EXTRA,
        earliest=task.earliest,
        latest_end=max(task.latest_end or start, start + SLOT),
        energy_kwh=extra_kwh,
        min_w=task.min_w,
        max_w=task.max_w,
        interruptible=True,
        group=group,
        priority=task.priority,
    )
    yield _optional(work, extra, _cheap_price(car))


def _optional(work: WorkingState, task: Task, price: float | None) -> Task:
    """Worth that price; without one, it takes only the sun that nothing has a better use for."""
    if price is not None:
        return replace(task, value_per_kwh=price, later=())
    prices = work.context.outlook.prices if work.context.outlook else None
    # Above what the sun would earn, and below what it spares a battery's owner.
    value = (fmean(prices.export_price) + fmean(prices.import_price)) / 2 if prices else 0.0
    return replace(task, value_per_kwh=value, only_surplus=True, later=())
