"""The deciding loop: state, an event and the time go in; new state and commands come out.

Home Assistant and the backtest both drive `decide`. A driver sends `Start`, then a `Tick` whenever
a reading changes and at `wake_at`. It answers `wants_outlook` with `Forecasted`, and a `scenario`
with `Solved` or `SolveFailed`. It stores `state.memory` before it sends a command.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any

from ..devices import appliance, battery
from ..devices.active_plan import Planned
from ..devices.api import Context, Lifecycle, Outcome, Retire, RunEvent, Started, Stopping
from ..devices.appliance import ApplianceCommand
from ..devices.battery import BatteryCommand
from ..devices.export_limit import stepping
from ..devices.export_limit.stepping import EXPORT_LIMIT_ID, ExportCommand
from ..scenario import Scenario
from ..slots import next_boundary
from .events import (
    AskAppliance,
    AskBattery,
    Event,
    Forecasted,
    Replan,
    SetControl,
    Solved,
    SolveFailed,
    Start,
    Stop,
    Undelivered,
)
from .guard import fuse_guard
from .metering import peaks
from .plan_periods import plan_changed
from .recording import record
from .state import Home, HomeState, Readings, context_of
from .to_plan import build_scenario


@dataclass(frozen=True, kw_only=True)
class Decision:
    state: HomeState
    # Each command with its device's id.
    appliance_commands: tuple[tuple[str, ApplianceCommand], ...]
    battery_commands: tuple[tuple[str, BatteryCommand], ...]
    export_commands: tuple[tuple[str, ExportCommand], ...]
    events: tuple[RunEvent, ...]
    # True for as long as a plan is due and no solve is under way.
    wants_outlook: bool
    scenario: Scenario | None
    # A new plan stands, and differs from the last in a way that a person would notice.
    plan_changed: bool
    wake_at: datetime

    @property
    def commands(self) -> tuple[tuple[str, object], ...]:
        return (*self.battery_commands, *self.appliance_commands, *self.export_commands)


def decide(
    home: Home, state: HomeState, event: Event, now: datetime, readings: Readings
) -> Decision:
    """Raises RefusedError where a request cannot be met; nothing has changed then."""
    before = state.standing.latest
    state = _take(replace(state, planning=state.planning.at(now)), event, now)
    latest, memory = state.standing.latest, state.memory

    context = context_of(home, state, now, readings)
    guarded = _guard(home, state, readings, context)
    context = replace(context, caps_w=guarded.state.caps_w)

    lifecycle = _lifecycle(home, event)
    runs = appliance.step(
        home.appliances,
        memory.appliances,
        readings.appliances,
        context,
        {event.device_id: event.request} if isinstance(event, AskAppliance) else lifecycle,
    )
    car_off_plan = runs.car_off_plan
    stores = battery.step(
        home.batteries,
        memory.batteries,
        readings.batteries,
        replace(context, car_off_plan=True) if car_off_plan else context,
        {event.device_id: event.request} if isinstance(event, AskBattery) else lifecycle,
    )
    export = (
        stepping.step(home.curtailment, memory.curtailment, context, lifecycle.get(EXPORT_LIMIT_ID))
        if home.curtailment
        else Outcome(memory.curtailment)
    )
    memory = replace(
        memory, appliances=runs.state, batteries=stores.state, curtailment=export.state
    )
    memory = record(home, memory, readings, context, runs.events)

    outcomes: tuple[Outcome[Any, Any], ...] = (guarded, runs, stores, export)
    planning = state.planning
    if isinstance(event, SetControl | AskAppliance | AskBattery):
        planning = planning.upset(now).asked()
    elif any(outcome.replan for outcome in outcomes):
        planning = planning.upset(now)
    scenario = None
    if isinstance(event, Forecasted) and not planning.solving:
        if event.outlook:
            scenario = build_scenario(home, memory, readings, context, event.outlook)
        planning = planning.begun(scenario, now)

    wanted_wakes = (each.wake_at for each in outcomes if each.wake_at and each.wake_at > now)
    return Decision(
        state=replace(state, memory=memory, guard=guarded.state, planning=planning),
        appliance_commands=runs.commands,
        battery_commands=stores.commands,
        export_commands=export.commands,
        events=runs.events,
        wants_outlook=planning.due(now),
        scenario=scenario,
        plan_changed=latest is not None and latest is not before and plan_changed(before, latest),
        wake_at=min(next_boundary(now), planning.wake_at(now), *wanted_wakes),
    )


def _take(state: HomeState, event: Event, now: datetime) -> HomeState:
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
                standing = standing.with_plan(Planned(planning.solving, plan), now)
            return replace(state, standing=standing, planning=planning.solved(now))
        case SolveFailed(message):
            has_plan = state.standing.at(now) is not None
            return replace(state, planning=planning.failed(message, now, has_plan=has_plan))
        case SetControl(on, None):
            return replace(state, memory=replace(memory, control=on))
        case SetControl(on, str(device_id)):
            off = memory.devices_off - {device_id} if on else memory.devices_off | {device_id}
            return replace(state, memory=replace(memory, devices_off=off))
    return state


def _lifecycle(home: Home, event: Event) -> dict[str, Lifecycle]:
    """The requests, by device id, that an event means for every kind of device alike."""
    match event:
        case Start():
            return dict.fromkeys([*home.device_ids, EXPORT_LIMIT_ID], Started())
        case Stop(retire):
            return {
                each: Retire() if each in retire else Stopping()
                for each in [*home.device_ids, EXPORT_LIMIT_ID]
            }
        case Undelivered(device_id, failure):
            return {device_id: failure}
    return {}


def _guard(
    home: Home, state: HomeState, readings: Readings, context: Context
) -> Outcome[fuse_guard.GuardState, None]:
    if not home.has_grid_power:
        return Outcome(state.guard)
    memory, capacity = state.memory, home.capacity
    loads = (
        appliance.sheddable(each, memory.appliances[each.id], readings.appliances[each.id], context)
        for each in home.appliances
    )
    return fuse_guard.step(
        home.guard,
        state.guard,
        context,
        limit_w=home.import_limit_w,
        peak_allowed_w=peaks.allowed_w(capacity, memory.peaks, context) if capacity else None,
        loads=[load for load in loads if load],
        batteries=home.batteries,
        battery_states=memory.batteries,
        battery_readings=readings.batteries,
    )
