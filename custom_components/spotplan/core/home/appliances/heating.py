"""Heating as a task: on throughout the horizon, but for as many slots as are worth a pause."""

from __future__ import annotations

import math
from dataclasses import replace
from datetime import datetime
from statistics import median

from ...scenario import Task
from ...slots import SLOT, SLOT_MINUTES
from .turn import Turn

# A slot is dear if its price is this far above the median, as a share and at the least.
DEAR_SHARE = 0.1
DEAR_AT_LEAST = 0.01


def heating_task(turn: Turn, base: Task, start: datetime, slots: int, held_slots: int) -> Task:
    """The energy stays that of the whole time, so what a pause puts off is drawn in the rest.

    It stays on for the first `held_slots`.
    """
    on_slots = slots - _pauses(turn, base, start, slots, held_slots)
    power_w = round(turn.appliance.curve.profile_w[0] * slots / on_slots, 1)
    return replace(
        base,
        earliest=start,
        latest_end=start + slots * SLOT,
        profile_w=(power_w,) * on_slots,
        starts_done=0,
        previous_start=None,
    )


def _pauses(turn: Turn, task: Task, start: datetime, slots: int, held_slots: int) -> int:
    """Counts the pauses of one schedule that keeps every rule; the planner may find a better."""
    outlook = turn.moment.outlook
    found = [outlook.prices.at(start + slot * SLOT) if outlook else None for slot in range(slots)]
    known = [each[0] for each in found if each]
    if not known:
        return 0
    middle = median(known)
    dear = middle + max(DEAR_SHARE * abs(middle), DEAR_AT_LEAST)
    longest = (task.max_off_minutes or 0) // SLOT_MINUTES
    recovery = math.ceil((task.min_on_minutes or 0) / SLOT_MINUTES)
    in_state = (task.minutes_in_state or 0) / SLOT_MINUTES
    on, length = task.on, math.floor(in_state) if task.on else math.ceil(in_state)
    pauses = 0
    for slot, prices in enumerate(found):
        # Each pause is followed by a whole recovery within the horizon.
        free = held_slots <= slot < slots - max(recovery, 1)
        allowed = length >= recovery and longest > 0 if on else length < longest
        pause = free and allowed and prices is not None and prices[0] > dear
        length = length + 1 if pause != on else 1
        on = not pause
        pauses += pause
    return pauses
