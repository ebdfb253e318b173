"""Carries out what a person asks for."""

from __future__ import annotations

import math
from dataclasses import replace
from datetime import UTC, datetime

from ...forecast.profile import Curve, Learned
from ...slots import SLOT_MINUTES
from ..api import RefusedError
from .kinds.car import is_away
from .kinds.connected import can_start
from .kinds.plug import is_empty
from .runs.messages import (
    ApplianceRequest,
    Cancel,
    ResetProfile,
    RunNow,
    ScheduleRun,
    SetProfile,
    SetReadyBy,
    Skip,
)
from .runs.needs import DAY, cannot_pause, curve_of, usual_curve
from .runs.schedule import NEAR, deadline
from .runs.settings import LOADS, MACHINES, TIMED, Kind
from .runs.state import NO_PROGRAMME, Run
from .runs.working_state import WorkingState

MOST_REQUESTS = 8
FURTHEST = 14 * DAY
LEAST_MINUTES = 1
MOST_MINUTES = 24 * 60
MOST_KWH = 500
MOST_W = 100_000
LONGEST_PROGRAMME_NAME = 100


def carry_out(work: WorkingState, request: ApplianceRequest) -> None:
    match request:
        case ScheduleRun():
            _schedule(work, request)
        case Skip() | Cancel() if work.appliance.kind is Kind.HEATING:
            # There is nothing to skip but its pauses.
            _run_now(work)
        case RunNow():
            _run_now(work)
        case Skip():
            runs = [run for run in work.state.runs if not cannot_pause(work.appliance, run)]
            _drop(work, runs, "skipped")
        case Cancel():
            runs = sorted(work.state.runs, key=lambda run: (not run.under_way, not run.requested))
            _drop(work, runs, "cancelled")
        case SetReadyBy(clock):
            work.set(ready_by=(clock, work.appliance.ready_by))
            for run in work.state.runs:
                if run.requested and not cannot_pause(work.appliance, run):
                    _revise(work, replace(run, latest_end=deadline(work, run)))
        case ResetProfile(programme):
            kept = work.state.learned.items() if programme else ()
            work.set(learned={name: each for name, each in kept if name != programme})
        case SetProfile():
            _set_profile(work, request)


def _refusal(work: WorkingState, key: str, **placeholders: str) -> RefusedError:
    return RefusedError(key, name=work.appliance.name, **placeholders)


def _schedule(work: WorkingState, request: ScheduleRun) -> None:
    appliance, now = work.appliance, work.now
    if appliance.kind is Kind.HEATING:
        raise _refusal(work, "always_on")
    _check(work, request)
    earliest = max(now, request.earliest or now).astimezone(UTC)
    old = _replaced(work, request, earliest)
    run = old or Run(id="", label="", origin="request", earliest=earliest, latest_end=earliest)
    run = replace(run, earliest=earliest, programme=request.programme or run.programme)
    run = _with_amount(work, run, request)
    if not _is_possible(work, run):
        raise _refusal(work, "run_amount")
    latest_end = request.latest_end.astimezone(UTC) if request.latest_end else deadline(work, run)
    run = replace(run, latest_end=latest_end)
    if old:
        _revise(work, run)
    elif sum(each.requested for each in work.state.runs) >= MOST_REQUESTS:
        raise _refusal(work, "too_many_runs", count=str(MOST_REQUESTS))
    else:
        label = work.new_label("asked")
        run = work.add(replace(run, id=label, label=label))
    work.set(requested=run.id, level_percent=None)


def _with_amount(work: WorkingState, run: Run, request: ScheduleRun) -> Run:
    minutes, energy_kwh = request.minutes, request.energy_kwh
    if not minutes and not energy_kwh:
        return run
    if car := work.appliance.car:
        more_kwh = energy_kwh or car.max_w * (minutes or 0) / 60_000
        return replace(run, energy_kwh=run.progress.energy_kwh + more_kwh, fixed_amount=True)
    if work.appliance.kind in TIMED:
        # At one power, time and energy say the same, so a new amount replaces both.
        return replace(run, minutes=minutes, energy_kwh=energy_kwh)
    return replace(run, minutes=minutes or run.minutes, energy_kwh=energy_kwh or run.energy_kwh)


def _is_possible(work: WorkingState, run: Run) -> bool:
    """The energy that is asked for sets a load's time, and a programme's power."""
    appliance = work.appliance
    if appliance.car or not run.energy_kwh:
        return True
    if appliance.kind in TIMED:
        power_w = usual_curve(appliance, work.state, run.programme).profile_w[0]
        return LEAST_MINUTES <= run.energy_kwh * 60_000 / power_w <= MOST_MINUTES
    return max(curve_of(appliance, work.state, run).profile_w) <= MOST_W


def _check(work: WorkingState, request: ScheduleRun) -> None:
    if request.minutes is not None and not LEAST_MINUTES <= request.minutes <= MOST_MINUTES:
        raise _refusal(work, "run_amount")
    if request.energy_kwh is not None and not 0 < request.energy_kwh <= MOST_KWH:
        raise _refusal(work, "run_amount")
    if len(request.programme or "") > LONGEST_PROGRAMME_NAME:
        raise _refusal(work, "programme_name")
    earliest = max(work.now, request.earliest or work.now)
    if request.latest_end and request.latest_end <= earliest:
        raise _refusal(work, "run_window_empty")
    if max(earliest, request.latest_end or earliest) > work.now + FURTHEST:
        raise _refusal(work, "run_too_far", days=str(FURTHEST.days))


def _replaced(work: WorkingState, request: ScheduleRun, earliest: datetime) -> Run | None:
    """The open request that a new one changes, so that asking twice does not run twice."""
    appliance = work.appliance
    holds_one = appliance.car is not None or appliance.kind in MACHINES
    for run in work.state.runs:
        if not run.requested or not (run.unstarted or appliance.car):
            continue
        apart = earliest >= run.latest_end > work.now or (
            request.latest_end is not None and request.latest_end <= run.earliest
        )
        if holds_one or not apart:
            return run
    return None


def _revise(work: WorkingState, run: Run) -> None:
    """Stores a changed request, which is planned anew under a new name."""
    old = next(each for each in work.state.runs if each.id == run.id)
    if run == old:
        return
    # What is running goes on until the new plan begins.
    planned = run.planned if run.state == "running" and run.earliest <= work.now else ()
    run = replace(run, label=work.new_label("asked"), planned=planned, left_out=False)
    if run.under_way:
        run = replace(run, forced=run.by_hand)
    else:
        run = replace(run, state="waiting", detail=None, announced=None)
        if run.earliest > work.now:
            run = replace(run, unplanned_price=None)
    others = [each for each in work.state.runs if each is not old]
    work.set(runs=tuple(sorted([*others, run], key=lambda each: each.earliest)))
    if run.state != old.state:
        work.tell(run)


def _run_now(work: WorkingState) -> None:
    appliance, now = work.appliance, work.now
    reach = now if appliance.kind in LOADS else now + NEAR
    near = [run for run in work.state.runs if run.requested or run.earliest <= reach]
    run = work.state.active or min(near, key=lambda each: each.announced or now, default=None)
    if run and run.state == "running":
        if run.assumed and work.steers and not appliance.interruptible:
            run = work.make_real(run, "run_now")
        work.change(run, forced=True)
        return
    if is_away(work):
        raise _refusal(work, "not_plugged_in")
    if appliance.kind is Kind.CONNECTED and not can_start(work):
        raise _refusal(work, "not_armed")
    if is_empty(work, run):
        raise _refusal(work, "not_loaded")
    if run is None:
        if appliance.kind is Kind.HEATING:
            return
        run = work.add_new("request", now + DAY, programme=work.reading.programme)
        work.set(level_percent=None)
    if appliance.kind is Kind.PLUG and run.loaded_at:
        work.start(run, "run_now", forced=True, assumed=False)
    else:
        work.start(run, "run_now", forced=True)


def _drop(work: WorkingState, runs: list[Run], detail: str) -> None:
    if not runs:
        raise _refusal(work, "no_run")
    run, appliance = runs[0], work.appliance
    if run.state == "running" and appliance.ends_itself and not run.assumed:
        raise _refusal(work, "stop_at_machine")
    work.end(run, "skipped", detail)


def _set_profile(work: WorkingState, request: SetProfile) -> None:
    profile_w = tuple(float(power_w) for power_w in request.profile_w)
    if work.appliance.kind in LOADS - TIMED:
        raise _refusal(work, "no_profile")
    if not is_profile(profile_w):
        raise _refusal(work, "bad_profile")
    if len(request.programme or "") > LONGEST_PROGRAMME_NAME:
        raise _refusal(work, "programme_name")
    curve = Curve(profile_w=profile_w, minutes=len(profile_w) * SLOT_MINUTES)
    work.remember(request.programme or NO_PROGRAMME, Learned(curve=curve))


def is_profile(profile_w: tuple[float, ...]) -> bool:
    """Whether these are the powers of a run of up to a day, which draws something."""
    return (
        len(profile_w) * SLOT_MINUTES <= MOST_MINUTES
        and all(math.isfinite(power_w) and 0 <= power_w <= MOST_W for power_w in profile_w)
        and any(profile_w)
    )
