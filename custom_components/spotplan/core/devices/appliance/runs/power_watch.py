"""Follows a power sensor: for how long power has flowed, or has not."""

from __future__ import annotations

from dataclasses import replace
from datetime import UTC, datetime, timedelta

from .state import PowerState, Run
from .working_state import WorkingState

# A programme that began unseen in a gap this short is still at its beginning.
BLINK = timedelta(minutes=5)
# Longer than any burst of anti-crease tumbling, or of a drain pump.
WORK = timedelta(minutes=2)
NO_DRAW = timedelta(minutes=10)
LONG_AGO = datetime(2000, 1, 1, tzinfo=UTC)


def watch_power(work: WorkingState) -> None:
    appliance, draw, now = work.appliance, work.state.draw, work.now
    if work.reading.on is False:
        # A dead plug says nothing about the machine behind it, which may resume in mid-programme.
        work.set(draw=PowerState(since=LONG_AGO, blind_since=LONG_AGO))
        return
    if (power_w := work.reading.power_w) is None:
        go_blind(work, now)
        return
    high = power_w > appliance.threshold_w
    since = draw.since
    if since is None:
        draw = PowerState(high=high, since=now if high else LONG_AGO)
    elif now < since or (draw.blind_since and abs(now - draw.blind_since) > BLINK):
        draw = PowerState(high=high, since=now, worked_at=now)
    elif high and not draw.high:
        rested = now - since >= timedelta(minutes=appliance.quiet_minutes)
        woke_at = now if rested else draw.woke_at
        draw = PowerState(high=True, since=now, woke_at=woke_at, worked_at=draw.worked_at)
    elif draw.high and not high:
        worked_at = now if now - since >= WORK else draw.worked_at
        draw = PowerState(high=False, since=now, woke_at=draw.woke_at, worked_at=worked_at)
    elif draw.blind_since:
        draw = replace(draw, blind_since=None)
    work.set(draw=draw)


def go_blind(work: WorkingState, since: datetime) -> None:
    if work.appliance.metered and not work.state.draw.blind_since:
        work.set(draw=replace(work.state.draw, blind_since=since))


def drawing_for(work: WorkingState, length: timedelta) -> bool:
    draw = work.state.draw
    if draw.blind_since or not draw.since or not draw.high:
        return False
    return work.reached(draw.since + length)


def quiet_since(work: WorkingState, run: Run) -> datetime | None:
    """Since when a run that is on has been seen to draw nothing."""
    draw = work.state.draw
    if draw.blind_since or not draw.since or draw.high or not run.on_since or run.assumed:
        return None
    return max(draw.since, run.on_since) if run.progress.live else None


def quiet_for(work: WorkingState, run: Run, length: timedelta) -> bool:
    since = quiet_since(work, run)
    return since is not None and work.reached(since + length)
