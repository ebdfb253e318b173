"""What a time away leaves of an appliance's schedule. What a person asks for is not touched."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from datetime import timedelta

from ...away import Away
from .needs import SLACK
from .state import Period, Run
from .working_state import WorkingState

# The detail of a run that has ended for it.
AWAY = "away"
# Comfort counts again before the return: by this share of the time away, within these bounds.
# In winter a house warms up no faster than it has cooled down.
WARM_UP_SHARE = 0.5
SHORTEST_WARM_UP = timedelta(hours=2)
LONGEST_WARM_UP = timedelta(hours=24)
# A water heater's lowest temperature counts again this long before it.
TOP_UP_LEAD = timedelta(hours=3)
# What a lowest temperature falls to while comfort does not count.
FROST_C = 5.0


def away_of(work: WorkingState) -> Away | None:
    return work.context.away_for(work.appliance)


def is_empty(work: WorkingState) -> bool:
    """Whether nobody is at home now, and the appliance minds that."""
    away = away_of(work)
    return away is not None and away.covers(work.now)


def lowered_time(work: WorkingState) -> Away | None:
    """The part of the time away in which comfort does not count."""
    away = away_of(work)
    if away is None or away.until is None:
        return away
    lead = TOP_UP_LEAD
    if work.behaviour.always_on:
        share = (away.until - away.start) * WARM_UP_SHARE
        lead = min(max(share, SHORTEST_WARM_UP), LONGEST_WARM_UP)
    until = away.until - lead
    return replace(away, until=until) if away.start < until else None


def is_lowered(work: WorkingState) -> bool:
    if not (lowered := lowered_time(work)) or not lowered.covers(work.now):
        return False
    return lowered.until is None or not work.reached(lowered.until)


def warm_up(work: WorkingState) -> Away | None:
    """The rest of the time away, after it was lowered."""
    away, lowered = away_of(work), lowered_time(work)
    return replace(away, start=lowered.until) if away and lowered and lowered.until else None


def usual_length(work: WorkingState) -> timedelta:
    return timedelta(minutes=work.behaviour.usual_curve(None).minutes)


def _with_those_before(work: WorkingState) -> timedelta:
    """Its length, and that of the scheduled runs that it comes after."""
    chain = [work]
    while (other := work.home.get(chain[-1].appliance.after or "")) and other.appliance.windows:
        if any(other is each for each in chain):
            break
        chain.append(other)
    return sum(map(usual_length, chain), timedelta())


def is_cut_short(work: WorkingState, run: Run) -> bool:
    """Whether the run's window ends early because people leave."""
    away = away_of(work)
    return away is not None and run.origin == "schedule" and run.latest_end == away.start


def at_home(work: WorkingState, windows: Iterable[Period], away: Away) -> list[Period]:
    """Of each window the part after the return, or else before leaving, if a run fits in it."""
    length, found = _with_those_before(work) - SLACK, []
    for start, end in windows:
        if end <= away.start or (away.until and start >= away.until):
            found.append((start, end))
        elif away.until and end - away.until > length:
            found.append((away.until, end))
        elif away.start - start > length:
            found.append((start, away.start))
    return found
