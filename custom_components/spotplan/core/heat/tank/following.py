"""From a tank's plan to its target or its switch."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime, tzinfo
from typing import Literal

import numpy as np

from ...plan import ZonePlan
from ...scenario import Zone
from ..hours import HOUR
from ..slot_log import within
from .legionella import CYCLE_C, LEAD, legionella_status
from .model import TankModel
from .observing import CUT_OUT, HYSTERESIS_K, is_heating
from .spec import TankSample, TankSpec, full_c
from .to_zone import least_c, mean_temperature_c

Why = Literal[
    "planned", "surplus", "finishing", "floor", "reserve", "legionella", "own_cycle", "rest"
]

# A slot that is planned above this share of its power is heated throughout.
_PLANNED_SHARE = 1 / 3
# A run that lacks less than this share of the tank goes on: only a cut-out tells what it holds.
_NEARLY_FULL = 0.15
# Surplus starts it at this share of its power, and keeps it going down to the second.
_SURPLUS_SHARES = (0.9, 0.6)
# Its floor while nobody is at home, where the house around it may freeze.
_FROST_C = 10.0


@dataclass(frozen=True, kw_only=True)
class TankWish:
    """A target for a water heater, and a state for a plain switch."""

    setpoint_c: float
    on: bool
    why: Why
    since: datetime


def follow_tank(
    spec: TankSpec,
    model: TankModel,
    sample: TankSample,
    planned: tuple[Zone, ZonePlan, int],
    now: datetime,
    zone: tzinfo,
    *,
    last: TankWish | None = None,
    surplus_w: float = 0.0,
    away: bool = False,
) -> TankWish:
    """Call it on every step with its last answer.

    `planned` ends with the present slot's index. `surplus_w` is what the home would export now
    without the tank, smoothed over some minutes.
    """
    target_c = full_c(spec, sample)
    why = _why(spec, model, sample, planned, now, zone, last, surplus_w, away)
    setpoint_c = {
        "rest": min(spec.floor_c, target_c),
        "floor": min(spec.floor_c, target_c),
        "own_cycle": min(spec.floor_c, target_c),
        "surplus": max(spec.top_c, target_c),
        "legionella": max(CYCLE_C, target_c),
        "finishing": last.setpoint_c if last else target_c,
    }.get(why, target_c)
    since = last.since if last and last.why == why else now
    return TankWish(setpoint_c=setpoint_c, on=why != "rest", why=why, since=since)


def _why(
    spec: TankSpec,
    model: TankModel,
    sample: TankSample,
    planned: tuple[Zone, ZonePlan, int],
    now: datetime,
    zone: tzinfo,
    last: TankWish | None,
    surplus_w: float,
    away: bool,
) -> Why:
    _, plan, slot = planned
    was: Why = last.why if last else "rest"
    target_c, sensor_c = full_c(spec, sample), within(sample.temperature_c, 0, 110)
    mean_c = mean_temperature_c(spec, model) or 0.0
    due = plan.power_w[slot] > _PLANNED_SHARE * spec.power_w
    cycle = legionella_status(spec, model, now, zone)
    if cycle and (now >= cycle.cycle_at or (now >= cycle.cycle_at - LEAD and due)):
        return "legionella"
    if surplus_w >= _SURPLUS_SHARES[was == "surplus"] * spec.power_w:
        return "surplus"
    if last and was == "surplus" and last.since <= now < last.since + HOUR / 2:
        return "surplus"
    if due:
        return "planned"
    content = model.idle_since is not None and now - model.idle_since >= CUT_OUT
    nearly_c = target_c - _NEARLY_FULL * spec.size_kwh(target_c) / spec.kwh_per_k
    if last and was in ("planned", "finishing", "legionella") and not content:
        finishing_since = last.since if was == "finishing" else now
        if mean_c >= nearly_c and finishing_since <= now < finishing_since + HOUR:
            return "finishing"
    if not away:
        empty_c = least_c(spec, target_c, np.zeros(1)).item()
        if mean_c < empty_c + (HYSTERESIS_K if was == "reserve" else 0.0) and not content:
            return "reserve"
    floor_c = _FROST_C if away else spec.floor_c
    if sensor_c is not None and sensor_c < floor_c - HYSTERESIS_K * (was != "floor"):
        return "floor"
    if last and last.on and is_heating(spec, sample) and (sensor_c or 0.0) > target_c + 2:
        return "own_cycle" if was != "surplus" else "rest"
    return "rest"
