"""Follows a power sensor: for how long power has flowed, or has not."""

from __future__ import annotations

from dataclasses import replace
from datetime import UTC, datetime, timedelta

from .state import Draw, Run
from .working_state import Turn

# A programme that began unseen in a gap this short is still at its beginning.
BLINK = timedelta(minutes=5)
# Longer than any burst of anti-crease tumbling, or of a drain pump.
WORK = timedelta(minutes=2)
LONG_AGO = datetime(2000, 1, 1, tzinfo=UTC)


def watch_power(turn: Turn) -> None:
    appliance, draw, now = turn.appliance, turn.state.draw, turn.now
    if turn.reading.on is False:
        # A dead plug says nothing about the machine behind it, which may resume in mid-programme.
        turn.set(draw=Draw(since=LONG_AGO, blind_since=LONG_AGO))
        return
    if (power_w := turn.reading.power_w) is None:
        go_blind(turn, now)
        return
    high = power_w > appliance.threshold_w
    since = draw.since
    if since is None:
        draw = Draw(high=high, since=now if high else LONG_AGO)
    elif now < since or (draw.blind_since and abs(now - draw.blind_since) > BLINK):
        draw = Draw(high=high, since=now, worked_at=now)
    elif high and not draw.high:
        rested = now - since >= timedelta(minutes=appliance.quiet_minutes)
        woke_at = now if rested else draw.woke_at
        draw = Draw(high=True, since=now, woke_at=woke_at, worked_at=draw.worked_at)
    elif draw.high and not high:
        worked_at = now if now - since >= WORK else draw.worked_at
        draw = Draw(high=False, since=now, woke_at=draw.woke_at, worked_at=worked_at)
    elif draw.blind_since:
        draw = replace(draw, blind_since=None)
    turn.set(draw=draw)


def go_blind(turn: Turn, since: datetime) -> None:
    if turn.appliance.metered and not turn.state.draw.blind_since:
        turn.set(draw=replace(turn.state.draw, blind_since=since))


def drawing_for(turn: Turn, length: timedelta) -> bool:
    draw = turn.state.draw
    if draw.blind_since or not draw.since or not draw.high:
        return False
    return turn.reached(draw.since + length)


def quiet_since(turn: Turn, run: Run) -> datetime | None:
    """Since when a run that is on has been seen to draw nothing."""
    draw = turn.state.draw
    if draw.blind_since or not draw.since or draw.high or not run.on_since or run.assumed:
        return None
    return max(draw.since, run.on_since) if run.progress.live else None


def quiet_for(turn: Turn, run: Run, length: timedelta) -> bool:
    since = quiet_since(turn, run)
    return since is not None and turn.reached(since + length)
