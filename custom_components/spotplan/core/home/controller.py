"""The deciding loop: state, an event and the time go in; new state and commands come out.

Home Assistant and the backtest both drive `decide`. A driver sends `Start`, then a `Tick` whenever
a reading changes and at `wake_at`. It answers `wants_outlook` with `Forecasted`, and a `scenario`
with `Solved` or `SolveFailed`. It stores `state.memory` before it sends a command.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from datetime import datetime
from typing import Any

from ..devices.active_plan import Planned
from ..devices.api import (
    Context,
    Outcome,
    Reconfigured,
    Retire,
    Started,
    Stopping,
)
from ..slots import next_boundary
from .decision import Decision
from .events import (
    Ask,
    Event,
    Forecasted,
    Reconfigure,
    Replan,
    SetControl,
    Solved,
    SolveFailed,
    Start,
    Stop,
    Undelivered,
    Withdraw,
)
from .guard import fuse_guard
from .guard.fuse_guard import GuardState
from .kinds import KINDS
from .metering import peaks
from .plan_periods import plan_changed
from .recording import record
from .state import Home, HomeState, Readings, context_of, each_device, initial_state
from .to_plan import build_scenario, scenario_names


def decide(
    home: Home, state: HomeState, event: Event, now: datetime, readings: Readings
) -> Decision:
    """Raises RefusedError where a request cannot be met; nothing has changed then."""
    before, requests = state.standing.latest, _requests(home, event)
    state = _take(home, replace(state, planning=state.planning.at(now)), event, now)
    latest, memory = state.standing.latest, state.memory

    context = context_of(home, state, now, readings)
    guarded = _guard(home, state, readings, context)
    context = replace(context, caps_w=guarded.state.caps_w)

    outcomes: list[Outcome[Any, Any]] = [guarded]
    commands: dict[str, Any] = {row.commands_field: () for row in KINDS}
    for row in KINDS:
        devices = [each for each in row.settings(home) if each.id not in state.withdrawn]
        outcome = row.kind.step(devices, row.by_id(memory), row.by_id(readings), context, requests)
        memory = row.with_by_id(memory, outcome.state)
        commands[row.commands_field] += outcome.commands
        outcomes.append(outcome)
        if outcome.car_off_plan:
            context = replace(context, car_off_plan=True)
    events = tuple(each for outcome in outcomes for each in outcome.events)
    shifts = [each for outcome in outcomes for each in outcome.shifts]
    memory = record(home, memory, readings, context, events, shifts)

    planning = state.planning
    if isinstance(event, SetControl | Ask | Reconfigure):
        planning = planning.upset(now).asked()
    elif any(outcome.replan for outcome in outcomes):
        planning = planning.upset(now)
    if any(outcome.plan_now for outcome in outcomes):
        planning = replace(planning, from_now=True)
    scenario = None
    if isinstance(event, Forecasted) and not planning.solving:
        if event.outlook:
            scenario = build_scenario(
                home, memory, readings, context, event.outlook, from_now=planning.from_now
            )
        planning = replace(planning.begun(scenario, now), names=scenario_names(home))
    if isinstance(event, Withdraw):
        state = replace(state, withdrawn=state.withdrawn | event.device_ids)

    wanted_wakes = (each.wake_at for each in outcomes if each.wake_at and each.wake_at > now)
    return Decision(
        state=replace(state, memory=memory, guard=guarded.state, planning=planning),
        **commands,
        events=events,
        wants_outlook=planning.due(now),
        scenario=scenario,
        plan_changed=latest is not None and latest is not before and plan_changed(before, latest),
        wake_at=min(next_boundary(now), planning.wake_at(now), *wanted_wakes),
    )


def _take(home: Home, state: HomeState, event: Event, now: datetime) -> HomeState:
    """Applies an event that concerns the home as a whole."""
    planning, memory = state.planning, state.memory
    match event:
        case Replan():
            return replace(state, planning=planning.asked())
        case Forecasted(outlook) if outlook:
            return replace(state, outlook=outlook)
        case Solved(plan) if planning.solving:
            standing = state.standing
            if planning.usable(now):
                standing = standing.with_plan(Planned(planning.solving, plan, planning.names), now)
            return replace(state, standing=standing, planning=planning.solved(now))
        case SolveFailed(message):
            has_plan = state.standing.at(now) is not None
            return replace(state, planning=planning.failed(message, now, has_plan=has_plan))
        case Reconfigure(plan_now=plan_now):
            planning = replace(planning, from_now=planning.from_now or plan_now)
            memory = initial_state(home, memory).memory
            return replace(state, memory=memory, planning=planning, withdrawn=frozenset())
        case SetControl(on, None):
            return replace(state, memory=replace(memory, control=on))
        case SetControl(on, str(device_id)):
            off = memory.devices_off - {device_id} if on else memory.devices_off | {device_id}
            return replace(state, memory=replace(memory, devices_off=off))
    return state


def _requests(home: Home, event: Event) -> Mapping[str, object]:
    """What an event asks of single devices, by id."""
    match event:
        case Ask(device_id, request):
            return {device_id: request}
        case Undelivered(device_id, failure):
            return {device_id: failure}
        case Start():
            return dict.fromkeys(home.devices, Started())
        case Stop(retire):
            return {each: Retire() if each in retire else Stopping() for each in home.devices}
        case Withdraw(device_ids):
            return dict.fromkeys(device_ids, Retire())
        case Reconfigure(started, changed):
            edited = {each: Reconfigured(each in event.only_wishes) for each in changed}
            return {**edited, **dict.fromkeys(started, Started())}
    return {}


def _guard(
    home: Home, state: HomeState, readings: Readings, context: Context
) -> Outcome[GuardState, None]:
    if not home.has_grid_power:
        return Outcome(state.guard)
    memory, capacity = state.memory, home.capacity
    offers = (
        kind.lever(settings, its_state, reading, context)
        for kind, settings, its_state, reading in each_device(home, memory, readings)
    )
    return fuse_guard.step(
        home.guard,
        state.guard,
        context,
        limit_w=home.import_limit_w,
        peak_allowed_w=peaks.allowed_w(capacity, memory.peaks, context) if capacity else None,
        offers=[each for each in offers if each],
    )
