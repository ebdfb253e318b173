"""What the checks share."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Bools, Floats
from ...plan import Plan
from ...scenario import Scenario

SLACK_W = 1.0
SLACK_KWH = 0.002


def import_limit_w(scenario: Scenario) -> Floats:
    """NaN where there is none, which no power is above."""
    return np.broadcast_to(np.array(scenario.grid.import_limit_w, dtype=float), scenario.slots)


def anywhere(broken: Bools, what: str) -> Iterator[str]:
    if broken.any():
        yield f"{what} in slot {broken.argmax()}"


def is_named(plan: Plan, kind: str, name: str | None = None) -> bool:
    return any(each.kind == kind and name in (None, each.name) for each in plan.shortfalls)
