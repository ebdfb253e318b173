"""What the checks share."""

from __future__ import annotations

from collections.abc import Iterator

from ...arrays import Bools
from ...plan import Plan

SLACK_W = 1.0
SLACK_KWH = 0.002


def anywhere(broken: Bools, what: str) -> Iterator[str]:
    if broken.any():
        yield f"{what} in slot {broken.argmax()}"


def is_named(plan: Plan, kind: str, name: str | None = None) -> bool:
    return any(each.kind == kind and name in (None, each.name) for each in plan.shortfalls)
