"""A toy kind of device in the core: a lamp that shines for half an hour when it is asked to."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from custom_components.spotplan.core.devices.api import (
    DeviceKind,
    Outcome,
    PlanPart,
    Problem,
    Retire,
    Sheddable,
)
from custom_components.spotplan.core.scenario import Task


@dataclass(frozen=True)
class Lamp:
    id: str
    name: str
    power_w: float


@dataclass(frozen=True)
class LampState:
    wanted_by: datetime | None = None
    on: bool = False


@dataclass(frozen=True)
class Shine:
    hours: float


def _step(lamps, states, readings, context, requests):
    new, commands = dict(states), []
    for lamp in lamps:
        state, request = states[lamp.id], requests.get(lamp.id)
        wanted_by = state.wanted_by
        if isinstance(request, Shine):
            wanted_by = context.now + timedelta(hours=request.hours)
        allowed = lamp.id in context.in_control and lamp.id not in context.caps_w
        on = allowed and not isinstance(request, Retire) and context.planned_w(lamp) > 0
        if on != state.on:
            commands.append((lamp.id, on))
        new[lamp.id] = LampState(wanted_by, on)
    return Outcome(new, tuple(commands))


def _to_plan(lamps, states, readings, context, start, slots):
    return PlanPart(
        tasks=tuple(
            Task(name=lamp.name, profile_w=(lamp.power_w,) * 2, earliest=start, latest_end=by)
            for lamp in lamps
            if (by := states[lamp.id].wanted_by) and by > start
        )
    )


def _lever(lamp, state, reading, context):
    power_w = lamp.power_w
    return Sheddable(
        appliance_id=lamp.id,
        kind="load",
        priority=0,
        power_w=power_w * state.on,
        wanted_w=power_w,
        min_w=power_w,
        has_slack=True,
    )


KIND = DeviceKind(
    state_type=LampState,
    step=_step,
    to_plan=_to_plan,
    power_w=lambda lamp, state, reading, context: lamp.power_w * reading,
    lever=_lever,
    view=lambda lamp, state, reading, context: "lit" if reading else "dark",
    problems=lambda lamp, state: [Problem("lamp_on", lamp.id)] if state.on else [],
    release=False,
)
