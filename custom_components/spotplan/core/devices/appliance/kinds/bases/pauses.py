"""Chooses heating's pauses.

The pauses are chosen here and reach the planner as a fixed load: a task's power cannot depend on
the pause before it, so the planner would take energy that is put off for energy saved.
"""

from __future__ import annotations

import math
from datetime import datetime

from .....scenario import Series
from .....slots import SLOT, SLOT_MINUTES
from ....pauses import Pauses
from ...runs.needs import whole_slots
from ...runs.plan_times import covers
from ...runs.progress import price_of
from ...runs.quiet import between
from ...runs.state import Run
from ...runs.working_state import WorkingState


def heating_w(work: WorkingState, run: Run, start: datetime, slots: int) -> Series:
    """Its power in each slot from `start`."""
    appliance, state = work.appliance, work.state
    mean_w = work.behaviour.curve_of(run).profile_w[0]
    found = [price_of(work.context, start + slot * SLOT, mean_w) for slot in range(slots)]
    prices = [price for price in found if price is not None]
    quiet_periods = between(work, start, start + slots * SLOT)
    quiet = [covers(quiet_periods, start + slot * SLOT) for slot in range(slots)]
    if len(prices) < slots:
        return tuple(mean_w * (not each) for each in quiet)
    pauses = Pauses(
        prices,
        longest=int((appliance.max_off_minutes or 0) // SLOT_MINUTES),
        recovery=max(1, math.ceil((appliance.min_on_minutes or 0) / SLOT_MINUTES)),
        quiet=quiet,
    )
    held = 0
    in_state = (start - (state.since or work.now)).total_seconds()
    if run.state != "running":
        shares = pauses.after_pause(whole_slots(in_state) if not state.on else 0)
    else:
        paused = whole_slots(state.paused_seconds)
        until = run.latest_end if run.forced else run.urgent_until or start
        held = whole_slots((until - start).total_seconds())
        recovering = max(0, pauses.recovery_after(paused) - int((in_state + 60) // SLOT.seconds))
        head = [1 + paused / pauses.recovery_after(paused)] * recovering
        shares = pauses.after(head + [1.0] * (held - recovering))
    return tuple(
        0.0 if quiet[slot] and slot >= held else round(share * mean_w, 1)
        for slot, share in enumerate(shares)
    )
