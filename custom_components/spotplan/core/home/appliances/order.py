"""Order between appliances: which run must come first, and who keeps whom waiting."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import timedelta

from .needs import DAY
from .state import Run
from .turn import Turn


def predecessor(turns: Mapping[str, Turn], turn: Turn, run: Run) -> tuple[Turn, Run] | None:
    """The run, open or ended, of the appliance that this one comes after."""
    other = turns.get(turn.appliance.after or "")
    if other is None or other is turn or not run.unstarted:
        return None
    for first in other.state.runs:
        if (first.under_way or first.requested) and first.earliest < run.latest_end:
            return other, first
    length = turn.time_left(run)
    before = [
        first
        for first in other.state.ended + other.state.runs
        if run.earliest - DAY < first.earliest
        and first.earliest + length + (other.time_left(first) if first.open else timedelta(0))
        <= run.latest_end
    ]
    return (other, max(before, key=lambda each: each.earliest)) if before else None


def is_kept_waiting(turns: Mapping[str, Turn], turn: Turn, run: Run, *, late: bool) -> bool:
    """A run that is late waits only for what is running."""
    if (found := predecessor(turns, turn, run)) and found[1].open:
        first = found[1]
        if first.state == "running" or not (late or found[0].appliance.optional):
            return True
    group = turn.appliance.group
    return any(
        active.state == "running" and active is not run
        for other in turns.values()
        if other is turn or (group and other.appliance.group == group)
        if (active := other.state.active)
    )
