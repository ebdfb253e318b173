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
from .model import HORIZON_HOURS, RoomModel
from .spec import Emitter, RoomSample, RoomSpec

# An hour's heat in a floor shows in the room only this many slots after that hour.
_SLOW_AHEAD = 4
# A setpoint this near the planned temperature stays.
_KEPT_STEPS = 0.7
# The power is high from this many times the steady need, however much more there is.
_HIGH_FROM = 1.2
# A heat pump's setpoint leads the room by no more than this, unless the plan asks for this many
# times its efficient power.
_LEAD_K, _FLAT_OUT = 0.5, 2.0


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
    # The owner's target and the edge that it was made for, and when it is next thought over.
    target_c: float
    edge_c: float | None = None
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
        return RoomWish(
            setpoint_c=target_c,
            level=HeatLevel.NORMAL,
            target_c=target_c,
            edge_c=edge_c,
            until=until,
        )
    zone, plan, slot = planned
    lowest_c, highest_c = target_c - spec.below_c, target_c + spec.above_c
    if edge_c is not None and zone.cooling:
        lowest_c, highest_c = min(lowest_c, edge_c), edge_c
    elif edge_c is not None:
        lowest_c, highest_c = edge_c, max(highest_c, edge_c)
    stands = last and last.edge_c == edge_c and lowest_c <= last.setpoint_c <= highest_c
    if last and stands and now < last.until <= now + HOUR:
        return last

    until = slot_start(now, HOUR) + HOUR
    hour = slice(slot, slot + (until - slot_start(now)) // SLOT)
    level = _level(zone, plan, hour)
    less_c, more_c = (highest_c, lowest_c) if zone.cooling else (lowest_c, highest_c)
    if level is HeatLevel.LOW:
        # One write, where the planned temperature would take one for each step down.
        wanted_c = less_c
    elif spec.emitter is Emitter.RESISTIVE_FLOOR and level is HeatLevel.HIGH:
        wanted_c = more_c
    else:
        ahead = hour.stop + (_SLOW_AHEAD if spec.emitter.is_slow else 0)
        wanted_c = plan.temperature_c[:ahead][-1] - (model.offset_k or 0.0)
        if sample.temperature_c is not None and edge_c is None and _is_paced(zone, plan, hour):
            # A heat pump whose setpoint is far from the room runs flat out, at its worst COP.
            room_c, lead_k = sample.temperature_c - (model.offset_k or 0.0), max(_LEAD_K, step_c)
            sign = -1 if zone.cooling else 1
            wanted_c = sign * min(sign * wanted_c, sign * room_c + lead_k)
            # In a frost that lead may give less than was planned, which shows as warmth owed.
            wanted_c += sign * max(0.0, sign * model.owed_kelvin_hours) / HORIZON_HOURS
        if last and abs(wanted_c - last.setpoint_c) < _KEPT_STEPS * step_c:
            wanted_c = last.setpoint_c
    setpoint_c = _on_step(wanted_c, target_c, lowest_c, highest_c, step_c)
    return RoomWish(
        setpoint_c=setpoint_c, level=level, target_c=target_c, edge_c=edge_c, until=until
    )


def _is_paced(zone: Zone, plan: ZonePlan, hour: slice) -> bool:
    if zone.efficient_w is None:
        return False
    return bool(np.mean(plan.power_w[hour]) <= _FLAT_OUT * stretch(zone.efficient_w, hour).mean())


def _level(zone: Zone, plan: ZonePlan, slots: slice) -> HeatLevel:
    power_w = float(np.mean(plan.power_w[slots]))
    lost_w = zone.loss_w_per_k * (stretch(zone.target_c, slots) - stretch(zone.outside_c, slots))
    needed_w = (lost_w - stretch(zone.gain_w, slots)) * (-1 if zone.cooling else 1)
    most_w = stretch(zone.max_w, slots).mean()
    steady_w = min(most_w, max(0.0, (needed_w / stretch(zone.cop, slots)).mean()))
    if power_w <= steady_w / 2:
        return HeatLevel.LOW
    high_w = min((steady_w + most_w) / 2, max(_HIGH_FROM * steady_w, most_w / 10))
    return HeatLevel.HIGH if power_w > high_w else HeatLevel.NORMAL


def _on_step(wanted_c: float, target_c: float, low_c: float, high_c: float, step_c: float) -> float:
    """The nearest value that the thermostat has within the band, counted from the target."""
    least, most = np.ceil((low_c - target_c) / step_c - 1e-6), (high_c - target_c + 1e-6) // step_c
    steps = min(max(round((wanted_c - target_c) / step_c), least), most)
    return round(float(target_c + steps * step_c), 2)
