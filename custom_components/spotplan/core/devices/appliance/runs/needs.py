"""The slots, slack and limits in which a run's needs are counted."""

from __future__ import annotations

import math
from datetime import datetime, timedelta

from ....slots import SLOT
from ...windows import boundary_from as boundary_from
from .settings import Appliance
from .state import Run

SLOT_SECONDS = SLOT.total_seconds()
# Commands and readings take a moment. What is out by less than this is on time.
SLACK_SECONDS = 60.0
SLACK = timedelta(seconds=SLACK_SECONDS)
DAY = timedelta(days=1)
# What a person may ask for.
LEAST_MINUTES = 1
MOST_MINUTES = 24 * 60
MOST_W = 100_000
# Ends the name of the task for the part of a run that cannot wait.
AT_ONCE = ", at once"
# Follows a car's name in that of the task for its cheap level.
EXTRA = ", cheap level"


def whole_slots(seconds: float) -> int:
    return max(0, math.ceil((seconds - SLACK_SECONDS) / SLOT_SECONDS))


def cannot_pause(appliance: Appliance, run: Run) -> bool:
    return run.under_way and not appliance.interruptible


def is_urgent(run: Run, now: datetime) -> bool:
    return run.urgent_until is not None and now < run.urgent_until


def own_group(name: str) -> str:
    """Keeps one appliance's runs apart."""
    return f"{name} itself"
