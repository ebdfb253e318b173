"""A short first charge, which shows a car that is slower than its settings say."""

from __future__ import annotations

from datetime import timedelta

from .....slots import SLOT, next_boundary
from ....belief import CEILING_KEPT, has_lasted
from ...runs import quiet
from ...runs.dependencies import room_w
from ...runs.plan_times import covers, task_plan
from ...runs.settings import Car
from ...runs.state import Run
from ...runs.working_state import WorkingState
from .charger import STEADY, has_three_phases, most_offered_w
from .charging_power import needed_kwh, off_plan_w

# Time for a slow car to start, for a slow sensor to show it, and for its power to be steady.
LONGEST = timedelta(minutes=8)
LOOK_AGAIN = timedelta(seconds=30)
# A car on two phases of three stays well below this share of what it is offered.
ALL_PHASES = 0.8


def is_on_trial(work: WorkingState, charger: Car, run: Run) -> bool:
    """Only once one phase would soon be too slow, as most charges have begun by then."""
    progress, now = run.progress, work.now
    left = LONGEST - timedelta(seconds=progress.seconds - progress.blind_seconds)
    if left <= timedelta() or _is_known(work, charger, run) or not _may_try(work, charger, run):
        return False
    coming, line_w = next_boundary(now), room_w(work, run, now)
    begins_anyway = run.unstarted and covers(run.planned, coming) and not work.state.following
    if begins_anyway or line_w < charger.min_w:
        return False
    on_one = timedelta(hours=3000 * needed_kwh(charger, run) / _offered_w(work, charger, run))
    if quiet.first_finish(work, coming + SLOT, on_one) <= run.latest_end:
        return False
    work.wake(now + min(left, LOOK_AGAIN))
    return True


def trial_w(work: WorkingState, charger: Car, run: Run) -> float:
    """The highest current also shows a slow car, and is the best to be stuck at afterwards."""
    found = work.context.standing.at(work.now)
    pays_for_peaks = found and found[0].scenario.grid.peak
    return charger.min_w if pays_for_peaks else _offered_w(work, charger, run)


def _offered_w(work: WorkingState, charger: Car, run: Run) -> float:
    return min(off_plan_w(work, charger, run), most_offered_w(work, charger))


def _is_known(work: WorkingState, charger: Car, run: Run) -> bool:
    ended = [e for e in work.state.ended if not has_lasted(e.ended_at, work.now, CEILING_KEPT)]
    steady = any(each.progress.drawn_seconds >= STEADY.total_seconds() for each in ended)
    if steady or work.state.power_ceiling.value:
        return True
    peak_w = max(run.progress.measured_w or 0.0, *(each.progress.peak_w for each in (run, *ended)))
    return peak_w > ALL_PHASES * trial_w(work, charger, run)


def _may_try(work: WorkingState, charger: Car, run: Run) -> bool:
    seen = work.steers and work.reading.power_w is not None and has_three_phases(charger)
    needed = run.has_deadline(charger) and run.earliest <= work.now < run.latest_end
    free = not (work.appliance.optional or work.appliance.max_starts or work.state.visit.guest)
    planned = task_plan(work, run) and work.context.standing.at(work.now)
    return bool(seen and needed and free and planned)
