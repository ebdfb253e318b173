"""The cheapest time for a load that is not in the plan."""

from __future__ import annotations

import math
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from ..devices.active_plan import Planned
from ..devices.api import RefusedError
from ..slots import SLOT, next_boundary


@dataclass(frozen=True, kw_only=True)
class CheapestWindow:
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
) -> CheapestWindow:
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
    per_hour[after_w > [planned.import_room_w(t) for t in range(scenario.slots)]] = np.inf

    costs = np.array([per_hour[t : t + len(hours)] @ hours for t in range(first, last + 1)])
    fitting = costs[np.isfinite(costs)]
    if not len(fitting):
        raise RefusedError("window_no_room", power=f"{power_w:g}")
    best = int(np.argmin(costs.round(9)))
    start = scenario.time_of(first + best)
    known = scenario.slots if scenario.known_slots is None else scenario.known_slots
    return CheapestWindow(
        start=start,
        end=start + SLOT * (minutes / 15),
        cost=float(costs[best]),
        mean_price=float(costs[best] / (power_w / 1000 * minutes / 60)),
        earliest_cost=float(fitting[0]),
        estimated=first + best + len(hours) > known,
    )
