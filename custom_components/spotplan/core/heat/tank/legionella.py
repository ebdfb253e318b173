"""An hour at 60 °C by a deadline, which counts only when the sensor has shown it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from datetime import datetime, time, timedelta, tzinfo

from ..hours import HOUR
from .model import TankModel
from .spec import TankSpec

# What a sensor in whole degrees shows as 60.
HOT_C = 59.5
# Legionella do not grow above this, so a dip that stays there undoes nothing.
_NO_GROWTH_C = 50.0
# What is asked for, so that it stays hot for the hour as it cools.
CYCLE_C = 63.0
# Hardly any water is drawn then, and the planner may heat for it in the hours before.
_CYCLE_AT = time(4)
LEAD = timedelta(hours=6)
# The second holds once it has a part of its hour.
_TRIED_FOR = (timedelta(hours=3), timedelta(hours=6))
_DAY = timedelta(days=1)


@dataclass(frozen=True, kw_only=True)
class LegionellaStatus:
    """`cycle_at` is when the next hour at 60 °C is to begin; in the past while it is under way."""

    last_at: datetime | None
    due_at: datetime
    cycle_at: datetime
    overdue: bool


def legionella_status(
    spec: TankSpec, model: TankModel, now: datetime, zone: tzinfo
) -> LegionellaStatus | None:
    """None where no cycle is wanted, or no sensor could show one."""
    since = model.disinfected_at or model.watched_since
    if spec.legionella_days is None or since is None:
        return None
    due_at = min(since, now) + timedelta(days=spec.legionella_days)
    tried_for = _TRIED_FOR[model.hot_seconds > 0]
    # A cycle is measured when its hour is over; that must not move each next one a day earlier.
    latest = max(due_at, now + _DAY - tried_for).astimezone(zone)
    cycle_at = datetime.combine(latest.date(), _CYCLE_AT, zone)
    if cycle_at > latest:
        cycle_at -= _DAY
    return LegionellaStatus(
        last_at=model.disinfected_at,
        due_at=due_at,
        cycle_at=cycle_at.astimezone(now.tzinfo),
        overdue=now > due_at + tried_for + HOUR,
    )


def watch_legionella(model: TankModel, sensor_c: float | None, now: datetime) -> TankModel:
    """Any hot hour counts, whoever heated for it. An hour with a gap in the readings does not.

    It may come in parts: a sensor near the cold water falls through the thermostat's dead band in
    less than an hour.
    """
    watched = model.open_slot.watched(now)
    is_hot = sensor_c is not None and sensor_c >= HOT_C
    unbroken = bool(watched) or model.open_slot.at == now
    hot_seconds = 0.0
    if unbroken and sensor_c is not None and sensor_c >= _NO_GROWTH_C:
        stayed_hot = is_hot and model.hot_since is not None
        hot_seconds = model.hot_seconds + stayed_hot * watched.total_seconds()
    done = hot_seconds >= HOUR.total_seconds()
    return replace(
        model,
        hot_since=(model.hot_since or now) if is_hot else None,
        hot_seconds=0.0 if done else hot_seconds,
        disinfected_at=now if done else model.disinfected_at,
        watched_since=model.watched_since or (None if sensor_c is None else now),
    )
