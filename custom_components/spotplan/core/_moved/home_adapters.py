"""The events and the fuse guard of release 0.1, which knew each kind of device."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..devices.api import Context, Lever, Outcome, Sheddable
from ..devices.appliance.runs.messages import ApplianceRequest
from ..devices.battery.lever import lever
from ..devices.battery.model import BatteryReading, BatteryRequest, HomeBattery
from ..devices.battery.state import BatteryState
from ..home.events import Ask
from ..home.guard import fuse_guard
from ..home.guard.fuse_guard import GuardSettings, GuardState


@dataclass(frozen=True)
class AskAppliance(Ask):
    request: ApplianceRequest


@dataclass(frozen=True)
class AskBattery(Ask):
    request: BatteryRequest


def battery_levers(
    batteries: Sequence[HomeBattery],
    states: Mapping[str, BatteryState],
    readings: Mapping[str, BatteryReading],
    moment: Context,
) -> list[Lever]:
    levers = (lever(each, states[each.id], readings[each.id], moment) for each in batteries)
    return [each for each in levers if each]


def step(
    settings: GuardSettings,
    state: GuardState,
    moment: Context,
    *,
    limit_w: float | None,
    peak_allowed_w: float | None,
    loads: Sequence[Sheddable],
    batteries: Sequence[HomeBattery],
    battery_states: Mapping[str, BatteryState],
    battery_readings: Mapping[str, BatteryReading],
) -> Outcome[GuardState, None]:
    levers = battery_levers(batteries, battery_states, battery_readings, moment)
    return fuse_guard.step(
        settings,
        state,
        moment,
        limit_w=limit_w,
        peak_allowed_w=peak_allowed_w,
        offers=[*loads, *levers],
    )
