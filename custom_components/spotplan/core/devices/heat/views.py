"""A room or a tank as entities, the card and the fuse guard see it."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Literal

from ...heat.room import ModelQuality
from ...heat.room.history import UNITS as ROOM_UNITS
from ...heat.slot_log import SlotLog
from ...heat.tank import LegionellaStatus, legionella_status
from ...heat.tank.model import UNITS as TANK_UNITS
from ...plan import Reason
from ..api import Context, Problem, Sheddable
from ..belief import has_lasted
from . import band
from .dial import Way
from .messages import HeatMode, HeatReading
from .reasons import CAUSES, reason_of
from .requests import can_boost
from .settings import HeatDevice, HeatedRoom
from .state import Basis, HeatState
from .wanting import basis_of, planned_zone

# Long enough for a sensor to find its network again.
PATIENCE = timedelta(minutes=30)


@dataclass(frozen=True, kw_only=True)
class HeatView:
    id: str
    name: str
    kind: Literal["room", "tank"]
    mode: HeatMode | None
    # Spotplan is not in control of it.
    advice: bool
    model: ModelQuality
    # Measured, or for the power an estimate where it has no meter.
    temperature_c: float | None
    power_w: float | None
    metered: bool
    # The owner's target, and the band that holds now. A room's own sensor moves the band by what
    # it reads above the thermostat.
    target_c: float | None
    offset_k: float
    min_c: float | None
    max_c: float | None
    # Planned for the present slot. With a basis of `pauses` or `steady` it is a task, and no zone.
    basis: Basis
    planned_temperature_c: float | None
    planned_power_w: float
    # Commanded: None while the owner's own value stands.
    way: Way
    commanded: float | None
    writes_in_a_day: int
    # Why it is set so now; `restriction` names that where it is not the plan.
    restriction: str | None
    reason: Reason | None
    summary: Reason | None
    can_boost: bool
    boost_until: datetime | None
    legionella: LegionellaStatus | None
    log: SlotLog = field(repr=False)

    @property
    def gets_satisfied(self) -> bool:
        """A boost without a length ends when it is hot."""
        return self.kind == "tank"

    def measured_c(self, start: datetime, slots: int) -> list[float | None]:
        """Its mean temperature in each of those past slots."""
        units = ROOM_UNITS if self.kind == "room" else TANK_UNITS
        found = self.log.rows(units[:1], start, slots)[:, 0].tolist()
        return [None if math.isnan(each) else round(each, 2) for each in found]


def view(device: HeatDevice, state: HeatState, reading: HeatReading, context: Context) -> HeatView:
    senses, model, now = state.senses, state.room or state.tank, context.now
    planned = planned_zone(device, context) if state.basis == "zone" else None
    cause = basis_of(device, state, now)[1] if state.cause == "advice" else state.cause
    if cause in ("boost", "by_hand") and not (state.boost_until or state.by_hand_until):
        cause = "no_plan"
    reason = reason_of(state, cause, context.zone) if cause in CAUSES else None
    planned_c = summary = legionella = None
    planned_w = context.planned_w(device)
    if planned:
        _, plan, slot = planned
        planned_c, planned_w, summary = plan.temperature_c[slot], plan.power_w[slot], plan.summary
        reason = reason or (plan.reason[slot] if plan.reason else None)
    if not isinstance(device, HeatedRoom) and state.tank:
        legionella = legionella_status(device.spec, state.tank, now, context.zone)
    min_c, max_c = _band_c(device, state, context)
    return HeatView(
        id=device.id,
        name=device.name,
        kind="room" if isinstance(device, HeatedRoom) else "tank",
        mode=senses.mode,
        advice=device.id not in context.in_control,
        model=state.quality or ModelQuality(state="learning", cause="few_days"),
        temperature_c=senses.temperature_c,
        power_w=senses.drawn_w,
        metered=senses.metered_w is not None,
        target_c=senses.target_c,
        offset_k=band.offset_k(state),
        min_c=min_c,
        max_c=max_c,
        basis=state.basis,
        planned_temperature_c=planned_c,
        planned_power_w=planned_w,
        way=device.steering.way,
        commanded=state.drive.held,
        writes_in_a_day=len(state.drive.writes),
        restriction=cause if cause in CAUSES else None,
        reason=reason,
        summary=summary,
        can_boost=can_boost(device, state, context),
        boost_until=state.boost_until,
        legionella=legionella,
        log=model.log if model else SlotLog(),
    )


def _band_c(
    device: HeatDevice, state: HeatState, context: Context
) -> tuple[float | None, float | None]:
    target_c = state.senses.target_c
    if not isinstance(device, HeatedRoom):
        return device.spec.floor_c, max(device.spec.top_c, target_c or 0.0)
    if target_c is None:
        return None, None
    edges_c = [target_c - device.spec.below_c, target_c + device.spec.above_c]
    if band.is_away(device, context):
        edges_c.append(band.away_c(device, state, target_c))
    return min(edges_c) + band.offset_k(state), max(edges_c) + band.offset_k(state)


def sheddable(
    device: HeatDevice, state: HeatState, reading: HeatReading, context: Context
) -> Sheddable | None:
    power_w, capped = state.senses.drawn_w or 0.0, device.id in context.caps_w
    can_write = len(state.drive.writes) <= device.steering.writes_per_day - 2
    lowers = state.cause not in (
        "off",
        "unavailable",
        "other_control",
        "cannot_cool",
        "not_obeying",
    )
    if not lowers or not (capped or (power_w > 0 and can_write)):
        return None
    wanted_w = max(power_w, device.spec.power_w)
    return Sheddable(
        appliance_id=device.id,
        kind="load",
        priority=device.priority,
        power_w=power_w,
        wanted_w=wanted_w,
        min_w=wanted_w,
        has_slack=_has_slack(device, state, context),
    )


def _has_slack(device: HeatDevice, state: HeatState, context: Context) -> bool:
    """Comfort comes before a capacity fee."""
    low_c, high_c = _band_c(device, state, context)
    temperature_c = state.senses.temperature_c
    pressed = state.boost_until or state.by_hand_until or state.cause in ("reserve", "legionella")
    if pressed or temperature_c is None or low_c is None or high_c is None:
        return False
    return temperature_c > low_c if band.sign(state) > 0 else temperature_c < high_c


def problems(device: HeatDevice, state: HeatState) -> Iterator[Problem]:
    name, cause = device.name, state.quality and state.quality.cause
    if state.drive.unresponsive:
        yield Problem("appliance_no_response", device.id, {"name": name})
    if since := state.senses.blind_since:
        brief = not has_lasted(since, state.at or since, PATIENCE)
        yield Problem("heat_no_temperature", device.id, {"name": name}, stale=True, pending=brief)
    elif cause == "stuck_sensor":
        yield Problem("heat_no_temperature", device.id, {"name": name}, stale=True)
    if cause == "no_outdoor" and state.basis != "off":
        yield Problem("room_no_outdoor", device.id, {"name": name})
    if state.legionella_overdue and state.basis != "off":
        yield Problem("legionella_overdue", device.id, {"name": name})
    if state.left_cold:
        yield Problem("heating_left_cold", device.id, {"name": name})
