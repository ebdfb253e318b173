"""An hour at 60 °C by a deadline, which counts only when the sensor has shown it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from datetime import datetime, time, timedelta, tzinfo

from ..hours import HOUR
from .model import TankModel
from .spec import TankSpec

# What a sensor in whole degrees shows as 60.
HOT_C = 59.5
# What is asked for, so that it stays hot for the hour as it cools.
CYCLE_C = 63.0
# Hardly any water is drawn then, and the planner may heat for it in the hours before.
_CYCLE_AT = time(4)
_TRIED_FOR = timedelta(hours=3)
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
    # A cycle is measured when its hour is over; that must not move each next one a day earlier.
    latest = max(due_at, now + _DAY - _TRIED_FOR).astimezone(zone)
    cycle_at = datetime.combine(latest.date(), _CYCLE_AT, zone)
    if cycle_at > latest:
        cycle_at -= _DAY
    return LegionellaStatus(
        last_at=model.disinfected_at,
        due_at=due_at,
        cycle_at=cycle_at.astimezone(now.tzinfo),
        overdue=now > due_at + _TRIED_FOR + HOUR,
    )


def watch_legionella(model: TankModel, sensor_c: float | None, now: datetime) -> TankModel:
    """Any hot hour counts, whoever heated for it. An hour with a gap in the readings does not."""
    if sensor_c is None or sensor_c < HOT_C:
        hot_since = None
    elif model.hot_since and (model.open_slot.watched(now) or model.open_slot.at == now):
        hot_since = model.hot_since
    else:
        hot_since = now
    done = hot_since is not None and now - hot_since >= HOUR
    return replace(
        model,
        hot_since=hot_since,
        disinfected_at=now if done else model.disinfected_at,
        watched_since=model.watched_since or (None if sensor_c is None else now),
    )
