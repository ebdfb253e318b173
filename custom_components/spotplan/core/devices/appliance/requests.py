"""Carries out what a person asks for."""

from __future__ import annotations

import math
from dataclasses import replace
from datetime import UTC, datetime

from ...forecast.profile import Curve, Learned
from ...slots import SLOT_MINUTES
from ..api import Boost, ClearTarget, EndBoost, SetTarget
from ..belief import Ceiling
from .runs.boost import end_boost, start_boost
from .runs.messages import (
    ApplianceRequest,
    Cancel,
    ResetProfile,
    RunNow,
    ScheduleRun,
    SetProfile,
    SetReadyBy,
    Skip,
    UndoSkip,
)
from .runs.needs import DAY, LEAST_MINUTES, MOST_MINUTES, MOST_W, cannot_pause
from .runs.schedule import NEAR, deadline
from .runs.state import NO_PROGRAMME, Run
from .runs.working_state import WorkingState
from .skipping import drop, next_to_skip, undo_skip

MOST_REQUESTS = 8
FURTHEST = 14 * DAY
MOST_KWH = 500
LONGEST_PROGRAMME_NAME = 100


def carry_out(work: WorkingState, request: ApplianceRequest) -> None:
    match request := work.behaviour.accept(request):
        case ScheduleRun():
            _schedule(work, request)
        case RunNow():
            _run_now(work)
        case Skip():
            drop(work, next_to_skip(work), "skipped")
        case UndoSkip():
            undo_skip(work)
        case Boost():
            start_boost(work, request)
        case EndBoost():
            end_boost(work)
        case SetTarget() | ClearTarget():
            _set_target(work, request)
        case Cancel():
            _cancel(work)
        case SetReadyBy(clock):
            work.set(ready_by=(clock, work.appliance.ready_by))
            for run in work.state.runs:
                if run.requested and not cannot_pause(work.appliance, run):
                    _revise(work, replace(run, latest_end=deadline(work, run), fixed_end=False))
        case ResetProfile(programme):
            kept = work.state.learned.items() if programme else ()
            work.set(learned={name: each for name, each in kept if name != programme})
            work.set(power_ceiling=Ceiling(), own_limit_percent=None, own_limit_sure=False)
        case SetProfile():
            _set_profile(work, request)


def _set_target(work: WorkingState, request: SetTarget | ClearTarget) -> None:
    if isinstance(request, ClearTarget):
        work.set(target=None)
        return
    if not work.appliance.takes_target:
        raise work.refusal("no_target")
    request.check(work.appliance.name, work.now)
    # How the runs for an earlier target have ended says nothing about this one.
    work.set(
        target=request, ended=tuple(replace(run, for_target=False) for run in work.state.ended)
    )


def _cancel(work: WorkingState) -> None:
    if work.state.boost:
        work.set(dropped=("cancelled", work.now))
        end_boost(work)
        return
    runs = sorted(work.state.runs, key=lambda run: (not run.under_way, not run.requested))
    drop(work, next(iter(runs), None), "cancelled")


def _schedule(work: WorkingState, request: ScheduleRun) -> None:
    _check(work, request)
    earliest = max(work.now, request.earliest or work.now).astimezone(UTC)
    old = _replaced(work, request, earliest)
    run = old or Run(id="", label="", origin="request", earliest=earliest, latest_end=earliest)
    run = replace(
        run, earliest=earliest, for_target=False, programme=request.programme or run.programme
    )
    if request.minutes or request.energy_kwh:
        run = work.behaviour.with_amount(run, request.minutes, request.energy_kwh)
    if run.energy_kwh and not work.behaviour.can_draw(run, run.energy_kwh):
        raise work.refusal("run_amount")
    latest_end = request.latest_end.astimezone(UTC) if request.latest_end else deadline(work, run)
    run = replace(run, latest_end=latest_end, fixed_end=request.latest_end is not None)
    if old:
        _revise(work, run)
    elif sum(each.requested for each in work.state.runs) >= MOST_REQUESTS:
        raise work.refusal("too_many_runs", count=str(MOST_REQUESTS))
    else:
        label = work.new_label("asked")
        run = work.add(replace(run, id=label, label=label))
    work.set(requested=run.id, level_percent=None)


def _check(work: WorkingState, request: ScheduleRun) -> None:
    if request.minutes is not None and not LEAST_MINUTES <= request.minutes <= MOST_MINUTES:
        raise work.refusal("run_amount")
    if request.energy_kwh is not None and not 0 < request.energy_kwh <= MOST_KWH:
        raise work.refusal("run_amount")
    if len(request.programme or "") > LONGEST_PROGRAMME_NAME:
        raise work.refusal("programme_name")
    earliest = max(work.now, request.earliest or work.now)
    if request.latest_end and request.latest_end <= earliest:
        raise work.refusal("run_window_empty")
    if max(earliest, request.latest_end or earliest) > work.now + FURTHEST:
        raise work.refusal("run_too_far", days=str(FURTHEST.days))


def _replaced(work: WorkingState, request: ScheduleRun, earliest: datetime) -> Run | None:
    """The open request that a new one changes, so that asking twice does not run twice."""
    for run in work.state.runs:
        if not run.requested or not (run.unstarted or work.behaviour.any_amount_helps):
            continue
        apart = earliest >= run.latest_end > work.now or (
            request.latest_end is not None and request.latest_end <= run.earliest
        )
        if work.behaviour.holds_one_request or not apart:
            return run
    return None


def _revise(work: WorkingState, run: Run) -> None:
    """A changed request also takes back an earlier Run now."""
    old = next(each for each in work.state.runs if each.id == run.id)
    if replace(old, fixed_end=run.fixed_end) == run:
        work.change(old, fixed_end=run.fixed_end)
    else:
        work.revise(replace(run, forced=run.by_hand) if run.under_way else run)


def _run_now(work: WorkingState) -> None:
    now = work.now
    reach = now + NEAR if work.behaviour.has_programme else now
    near = [run for run in work.state.runs if run.requested or run.earliest <= reach]
    run = work.state.active or min(near, key=lambda each: each.announced or now, default=None)
    if run and run.state == "running":
        work.change(run, forced=True)
        return
    if obstacle := work.behaviour.obstacle(run):
        raise work.refusal(obstacle)
    if run is None:
        if work.behaviour.always_on:
            return
        run = work.add_new("request", now + DAY, programme=work.reading.programme)
        work.set(level_percent=None)
    work.behaviour.run_now(run)


def _set_profile(work: WorkingState, request: SetProfile) -> None:
    profile_w = tuple(float(power_w) for power_w in request.profile_w)
    if not is_profile(profile_w):
        raise work.refusal("bad_profile")
    if len(request.programme or "") > LONGEST_PROGRAMME_NAME:
        raise work.refusal("programme_name")
    curve = Curve(profile_w=profile_w, minutes=len(profile_w) * SLOT_MINUTES)
    work.remember(request.programme or NO_PROGRAMME, Learned(curve=curve))


def is_profile(profile_w: tuple[float, ...]) -> bool:
    """Whether these are the powers of a run of up to a day, which draws something."""
    return (
        len(profile_w) * SLOT_MINUTES <= MOST_MINUTES
        and all(math.isfinite(power_w) and 0 <= power_w <= MOST_W for power_w in profile_w)
        and any(profile_w)
    )
