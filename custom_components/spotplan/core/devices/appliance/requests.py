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
    Schedule,
    SetProfile,
    SetReadyBy,
    Skip,
)
from .runs.needs import DAY, cannot_pause, curve_of, usual_curve
from .runs.schedule import NEAR, deadline
from .runs.settings import LOADS, MACHINES, TIMED, Kind
from .runs.state import NO_PROGRAMME, Run
from .runs.working_state import Turn

MOST_REQUESTS = 8
FURTHEST = 14 * DAY
LEAST_MINUTES = 1
MOST_MINUTES = 24 * 60
MOST_KWH = 500
MOST_W = 100_000
LONGEST_PROGRAMME_NAME = 100


def answer(turn: Turn, request: ApplianceRequest) -> None:
    match request:
        case Schedule():
            _schedule(turn, request)
        case Skip() | Cancel() if turn.appliance.kind is Kind.HEATING:
            # There is nothing to skip but its pauses.
            _run_now(turn)
        case RunNow():
            _run_now(turn)
        case Skip():
            runs = [run for run in turn.state.runs if not cannot_pause(turn.appliance, run)]
            _drop(turn, runs, "skipped")
        case Cancel():
            runs = sorted(turn.state.runs, key=lambda run: (not run.under_way, not run.requested))
            _drop(turn, runs, "cancelled")
        case SetReadyBy(clock):
            turn.set(ready_by=(clock, turn.appliance.ready_by))
            for run in turn.state.runs:
                if run.requested and not cannot_pause(turn.appliance, run):
                    _revise(turn, replace(run, latest_end=deadline(turn, run)))
        case ResetProfile(programme):
            kept = turn.state.learned.items() if programme else ()
            turn.set(learned={name: each for name, each in kept if name != programme})
        case SetProfile():
            _set_profile(turn, request)


def _refusal(turn: Turn, key: str, **placeholders: str) -> RefusedError:
    return RefusedError(key, name=turn.appliance.name, **placeholders)


def _schedule(turn: Turn, request: Schedule) -> None:
    appliance, now = turn.appliance, turn.now
    if appliance.kind is Kind.HEATING:
        raise _refusal(turn, "always_on")
    _check(turn, request)
    earliest = max(now, request.earliest or now).astimezone(UTC)
    old = _replaced(turn, request, earliest)
    run = old or Run(id="", label="", origin="request", earliest=earliest, latest_end=earliest)
    run = replace(run, earliest=earliest, programme=request.programme or run.programme)
    run = _with_amount(turn, run, request)
    if not _is_possible(turn, run):
        raise _refusal(turn, "run_amount")
    latest_end = request.latest_end.astimezone(UTC) if request.latest_end else deadline(turn, run)
    run = replace(run, latest_end=latest_end)
    if old:
        _revise(turn, run)
    elif sum(each.requested for each in turn.state.runs) >= MOST_REQUESTS:
        raise _refusal(turn, "too_many_runs", count=str(MOST_REQUESTS))
    else:
        label = turn.new_label("asked")
        run = turn.add(replace(run, id=label, label=label))
    turn.set(requested=run.id, level_percent=None)


def _with_amount(turn: Turn, run: Run, request: Schedule) -> Run:
    minutes, energy_kwh = request.minutes, request.energy_kwh
    if not minutes and not energy_kwh:
        return run
    if car := turn.appliance.car:
        more_kwh = energy_kwh or car.max_w * (minutes or 0) / 60_000
        return replace(run, energy_kwh=run.progress.energy_kwh + more_kwh, fixed_amount=True)
    if turn.appliance.kind in TIMED:
        # At one power, time and energy say the same, so a new amount replaces both.
        return replace(run, minutes=minutes, energy_kwh=energy_kwh)
    return replace(run, minutes=minutes or run.minutes, energy_kwh=energy_kwh or run.energy_kwh)


def _is_possible(turn: Turn, run: Run) -> bool:
    """The energy that is asked for sets a load's time, and a programme's power."""
    appliance = turn.appliance
    if appliance.car or not run.energy_kwh:
        return True
    if appliance.kind in TIMED:
        power_w = usual_curve(appliance, turn.state, run.programme).profile_w[0]
        return LEAST_MINUTES <= run.energy_kwh * 60_000 / power_w <= MOST_MINUTES
    return max(curve_of(appliance, turn.state, run).profile_w) <= MOST_W


def _check(turn: Turn, request: Schedule) -> None:
    if request.minutes is not None and not LEAST_MINUTES <= request.minutes <= MOST_MINUTES:
        raise _refusal(turn, "run_amount")
    if request.energy_kwh is not None and not 0 < request.energy_kwh <= MOST_KWH:
        raise _refusal(turn, "run_amount")
    if len(request.programme or "") > LONGEST_PROGRAMME_NAME:
        raise _refusal(turn, "programme_name")
    earliest = max(turn.now, request.earliest or turn.now)
    if request.latest_end and request.latest_end <= earliest:
        raise _refusal(turn, "run_window_empty")
    if max(earliest, request.latest_end or earliest) > turn.now + FURTHEST:
        raise _refusal(turn, "run_too_far", days=str(FURTHEST.days))


def _replaced(turn: Turn, request: Schedule, earliest: datetime) -> Run | None:
    """The open request that a new one changes, so that asking twice does not run twice."""
    appliance = turn.appliance
    holds_one = appliance.car is not None or appliance.kind in MACHINES
    for run in turn.state.runs:
        if not run.requested or not (run.unstarted or appliance.car):
            continue
        apart = earliest >= run.latest_end > turn.now or (
            request.latest_end is not None and request.latest_end <= run.earliest
        )
        if holds_one or not apart:
            return run
    return None


def _revise(turn: Turn, run: Run) -> None:
    """Stores a changed request, which is planned anew under a new name."""
    old = next(each for each in turn.state.runs if each.id == run.id)
    if run == old:
        return
    # What is running goes on until the new plan begins.
    planned = run.planned if run.state == "running" and run.earliest <= turn.now else ()
    run = replace(run, label=turn.new_label("asked"), planned=planned, left_out=False)
    if run.under_way:
        run = replace(run, forced=run.by_hand)
    else:
        run = replace(run, state="waiting", detail=None, announced=None)
        if run.earliest > turn.now:
            run = replace(run, unplanned_price=None)
    others = [each for each in turn.state.runs if each is not old]
    turn.set(runs=tuple(sorted([*others, run], key=lambda each: each.earliest)))
    if run.state != old.state:
        turn.tell(run)


def _run_now(turn: Turn) -> None:
    appliance, now = turn.appliance, turn.now
    reach = now if appliance.kind in LOADS else now + NEAR
    near = [run for run in turn.state.runs if run.requested or run.earliest <= reach]
    run = turn.state.active or min(near, key=lambda each: each.announced or now, default=None)
    if run and run.state == "running":
        if run.assumed and turn.steers and not appliance.interruptible:
            run = turn.make_real(run, "run_now")
        turn.change(run, forced=True)
        return
    if is_away(turn):
        raise _refusal(turn, "not_plugged_in")
    if appliance.kind is Kind.CONNECTED and not can_start(turn):
        raise _refusal(turn, "not_armed")
    if is_empty(turn, run):
        raise _refusal(turn, "not_loaded")
    if run is None:
        if appliance.kind is Kind.HEATING:
            return
        run = turn.add_new("request", now + DAY, programme=turn.reading.programme)
        turn.set(level_percent=None)
    if appliance.kind is Kind.PLUG and run.loaded_at:
        turn.start(run, "run_now", forced=True, assumed=False)
    else:
        turn.start(run, "run_now", forced=True)


def _drop(turn: Turn, runs: list[Run], detail: str) -> None:
    if not runs:
        raise _refusal(turn, "no_run")
    run, appliance = runs[0], turn.appliance
    if run.state == "running" and appliance.ends_itself and not run.assumed:
        raise _refusal(turn, "stop_at_machine")
    turn.end(run, "skipped", detail)


def _set_profile(turn: Turn, request: SetProfile) -> None:
    profile_w = tuple(float(power_w) for power_w in request.profile_w)
    if turn.appliance.kind in LOADS - TIMED:
        raise _refusal(turn, "no_profile")
    if not is_profile(profile_w):
        raise _refusal(turn, "bad_profile")
    if len(request.programme or "") > LONGEST_PROGRAMME_NAME:
        raise _refusal(turn, "programme_name")
    curve = Curve(profile_w=profile_w, minutes=len(profile_w) * SLOT_MINUTES)
    turn.remember(request.programme or NO_PROGRAMME, Learned(curve=curve))


def is_profile(profile_w: tuple[float, ...]) -> bool:
    """Whether these are the powers of a run of up to a day, which draws something."""
    return (
        len(profile_w) * SLOT_MINUTES <= MOST_MINUTES
        and all(math.isfinite(power_w) and 0 <= power_w <= MOST_W for power_w in profile_w)
        and any(profile_w)
    )
