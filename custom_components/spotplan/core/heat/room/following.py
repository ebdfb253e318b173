"""From a room's plan to what its thermostat is asked for. Planned watts are never the command."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum

import numpy as np

from ...plan import ZonePlan
from ...scenario import Zone
from ...slots import SLOT, next_boundary, slot_start
from ..hours import HOUR
from ..zone_values import stretch
from .model import RoomModel
from .spec import RoomSample, RoomSpec


class HeatLevel(StrEnum):
    """How much power is wanted, in cooling too."""

    LOW = "low"
    NORMAL = "normal"
    HIGH = "high"


@dataclass(frozen=True, kw_only=True)
class RoomWish:
    """A setpoint for a thermostat, and a level for a curve offset or SG Ready."""

    setpoint_c: float
    level: HeatLevel
    # The owner's target that it was made for, and when it is next thought over.
    target_c: float
    until: datetime


def follow_room(
    spec: RoomSpec,
    model: RoomModel,
    sample: RoomSample,
    planned: tuple[Zone, ZonePlan, int],
    now: datetime,
    *,
    last: RoomWish | None = None,
    step_c: float = 0.5,
    edge_c: float | None = None,
) -> RoomWish | None:
    """Call it on every step with its last answer; it changes its mind about once an hour at most.

    `planned` ends with the present slot's index, `step_c` is the thermostat's step, and `edge_c`
    is the present slot's value of `RoomOutlook.edge_c`. None while the target is unknown.
    """
    if (target_c := sample.target_c) is None:
        return None
    if last and last.target_c != target_c:
        # The plan was made for another target, and the person wins until the next one.
        until = next_boundary(now)
        return RoomWish(setpoint_c=target_c, level=HeatLevel.NORMAL, target_c=target_c, until=until)
    zone, plan, slot = planned
    lowest_c, highest_c = target_c - spec.below_c, target_c + spec.above_c
    if edge_c is not None and zone.cooling:
        lowest_c, highest_c = min(lowest_c, edge_c), edge_c
    elif edge_c is not None:
        lowest_c, highest_c = edge_c, max(highest_c, edge_c)
    if last and now < last.until <= now + HOUR and lowest_c <= last.setpoint_c <= highest_c:
        return last

    until = slot_start(now, HOUR) + HOUR
    hour = slice(slot, slot + (until - slot_start(now)) // SLOT)
    level = _level(zone, plan, hour)
    if spec.emitter.is_slow:
        less_c, more_c = (highest_c, lowest_c) if zone.cooling else (lowest_c, highest_c)
        normal_c = target_c if edge_c is None else edge_c
        wanted_c = {HeatLevel.LOW: less_c, HeatLevel.HIGH: more_c}.get(level, normal_c)
    else:
        wanted_c = plan.temperature_c[hour][-1] - (model.offset_k or 0.0)
    setpoint_c = _on_step(wanted_c, target_c, lowest_c, highest_c, step_c)
    return RoomWish(setpoint_c=setpoint_c, level=level, target_c=target_c, until=until)


def _level(zone: Zone, plan: ZonePlan, slots: slice) -> HeatLevel:
    power_w = float(np.mean(plan.power_w[slots]))
    steady_w, most_w = stretch(zone.efficient_w, slots).mean(), stretch(zone.max_w, slots).mean()
    if power_w < steady_w / 2:
        return HeatLevel.LOW
    return HeatLevel.HIGH if power_w > (steady_w + most_w) / 2 else HeatLevel.NORMAL


def _on_step(wanted_c: float, target_c: float, low_c: float, high_c: float, step_c: float) -> float:
    """The nearest value that the thermostat has within the band, counted from the target."""
    least, most = np.ceil((low_c - target_c) / step_c - 1e-6), (high_c - target_c + 1e-6) // step_c
    steps = min(max(round((wanted_c - target_c) / step_c), least), most)
    return round(float(target_c + steps * step_c), 2)
