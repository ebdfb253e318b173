"""The cheapest time for a load that is not in the plan."""

from __future__ import annotations

import math
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from ..slots import SLOT, next_boundary
from .moment import RefusedError
from .standing import Planned


@dataclass(frozen=True, kw_only=True)
class Window:
    start: datetime
    end: datetime
    cost: float
    mean_price: float
    # What the first start that fits would cost.
    earliest_cost: float
    # Part of it lies past the published prices.
    estimated: bool


def find_window(
    planned: Planned,
    now: datetime,
    *,
    power_w: float,
    minutes: float,
    earliest: datetime | None = None,
    latest_end: datetime | None = None,
) -> Window:
    """The unbroken run that adds least to the bill, with everything planned left as it is.

    Solar that the plan would curtail is free, and solar that it would sell costs the export price.
    """
    scenario, plan = planned.scenario, planned.plan
    hours = np.diff(np.minimum(np.arange(math.ceil(minutes / 15) + 1) * 15, minutes)) / 60
    begin = max(next_boundary(now), earliest or now)
    first = max(0, math.ceil((begin - scenario.start) / SLOT))
    end = min(latest_end or scenario.end, scenario.end)
    last = math.floor((end - scenario.start) / SLOT - minutes / 15)
    if last < first:
        raise RefusedError("window_too_short", minutes=f"{minutes:g}")

    before_w = np.array(plan.grid_w)
    after_w = before_w + np.maximum(0, power_w - np.array(plan.pv_curtailed_w))
    bought_w = np.maximum(after_w, 0) - np.maximum(before_w, 0)
    unsold_w = after_w - before_w - bought_w
    per_hour = (bought_w * scenario.import_price + unsold_w * scenario.export_price) / 1000
    per_hour[after_w > _room_w(planned)] = np.inf

    costs = np.array([per_hour[t : t + len(hours)] @ hours for t in range(first, last + 1)])
    fitting = costs[np.isfinite(costs)]
    if not len(fitting):
        raise RefusedError("window_no_room", power=f"{power_w:g}")
    best = int(np.argmin(costs.round(9)))
    start = scenario.time_of(first + best)
    known = scenario.slots if scenario.known_slots is None else scenario.known_slots
    return Window(
        start=start,
        end=start + SLOT * (minutes / 15),
        cost=float(costs[best]),
        mean_price=float(costs[best] / (power_w / 1000 * minutes / 60)),
        earliest_cost=float(fitting[0]),
        estimated=first + best + len(hours) > known,
    )


def _room_w(planned: Planned) -> np.ndarray:
    """Per slot, the import that passes neither the line limit nor the accepted capacity peak."""
    grid = planned.scenario.grid
    limit_w = math.inf if grid.import_limit_w is None else grid.import_limit_w
    room_w = np.full(planned.scenario.slots, limit_w, dtype=float)
    if planned.plan.peak_allowed_w is not None:
        # Import that counts in part, or not at all, may be that much higher.
        weight = np.array(grid.peak.weight if grid.peak and grid.peak.weight else 1.0)
        peak_w = np.full_like(room_w, np.inf)
        np.divide(planned.plan.peak_allowed_w, weight, out=peak_w, where=weight > 0)
        room_w = np.minimum(room_w, peak_w)
    return room_w
