"""Makes arrangements, takes them back, and forgets old ones."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import Any, TypeVar

from ...devices.api import RefusedError
from ...devices.away import Away
from ...slots import SLOT, slot_start
from .model import (
    Arrangement,
    ArrangementKind,
    Arrangements,
    ImportLimit,
    PriceEvent,
    has_ended,
    is_in_force,
    kind_of,
)

FURTHEST = timedelta(days=366)
MOST_OPEN = 50
MOST_W = 1_000_000
# Per kWh, in any currency.
MOST_CHANGE = 100_000
# As far back as the load forecast looks, and as the calendar does.
AWAY_KEPT = timedelta(days=29)
KEPT = timedelta(days=1)
SECOND = timedelta(seconds=1)
# An automation may turn the switch many times a day.
MOST_AWAY_KEPT = 200

ArrangementT = TypeVar("ArrangementT", Away, ImportLimit, PriceEvent)


@dataclass(frozen=True)
class TakeBack:
    kind: ArrangementKind
    # Only the one that starts then; otherwise all of its kind.
    start: datetime | None = None
    # A clock time may mean its last occurrence, where nothing starts at its next.
    or_start: datetime | None = None
    # Tells apart those that start together.
    end: datetime | None = None

    def fits(self, each: Arrangement) -> bool:
        """In all but its start."""
        ends_then = not self.end or bool(each.end and abs(each.end - self.end) < SECOND)
        return kind_of(each) == self.kind and ends_then


@dataclass(frozen=True)
class SetAway:
    """The switch, which leaves alone what is booked for later."""

    on: bool


Change = Arrangement | TakeBack | SetAway


def changed(old: Arrangements, change: Change, now: datetime) -> Arrangements:
    """Raises RefusedError where it cannot be."""
    now = now.replace(microsecond=0)
    match change:
        case SetAway(on):
            present = next((each for each in old.away if each.covers(now)), None)
            if on:
                return old if present else changed(old, Away(now), now)
            return _taken_back(old, TakeBack("away", present.start), now) if present else old
        case TakeBack():
            return _taken_back(old, change, now)
    _check(change, now)
    # The present slot is not booked yet, so an event that has just begun counts from its start.
    first = slot_start(now) if isinstance(change, PriceEvent) else now
    change = replace(change, start=max(change.start.replace(microsecond=0), first))
    if isinstance(change, Away):
        new = replace(old, away=_in_order(_with_away(old.away, change, now)))
    elif isinstance(change, ImportLimit):
        new = replace(old, limits=_in_order(_with_limit(old.limits, change)))
    else:
        new = replace(old, events=_in_order(_with_event(old.events, change, now)))
    if len(new.open(now)) > MOST_OPEN:
        raise RefusedError("too_many_arrangements", count=str(MOST_OPEN))
    return new


def tidied(old: Arrangements, now: datetime) -> Arrangements:
    """The same object while there is nothing to tidy."""
    if not old:
        return old
    away = old.away
    present = [each for each in away if each.covers(now)]
    if len(present) > 1:
        # They left early by the switch, and the booked time has come: its return holds.
        joined = Away(present[0].start, present[-1].until)
        away = _in_order([*(each for each in away if each not in present), joined])
    new = Arrangements(
        away=_since(away, now - AWAY_KEPT)[-MOST_AWAY_KEPT:],
        limits=_since(old.limits, now - KEPT),
        events=_since(old.events, now - KEPT),
    )
    return old if new == old else new


def _check(new: Arrangement, now: datetime) -> None:
    if new.end is not None and new.end <= max(new.start, now):
        raise RefusedError("period_empty")
    if (new.end or new.start) > now + FURTHEST:
        raise RefusedError("period_too_far")
    if isinstance(new, ImportLimit) and not 0 <= new.power_w <= MOST_W:
        raise RefusedError("limit_power", most=str(MOST_W))
    if isinstance(new, PriceEvent):
        changes = (new.import_change, new.export_change)
        if not all(math.isfinite(each) and abs(each) <= MOST_CHANGE for each in changes):
            raise RefusedError("price_change", most=str(MOST_CHANGE))
        if not (new.free or any(changes)):
            raise RefusedError("no_price_change")


def _with_away(known: Iterable[Away], new: Away, now: datetime) -> Iterator[Away]:
    """A new time away takes the place of those that it meets: the dates have changed."""
    start = new.start
    for each in known:
        # One without a return meets only what has begun when it does.
        first, second = sorted((each, new), key=lambda away: away.start)
        if first.until is None:
            meets = second.start <= max(first.start, now)
        else:
            meets = second.start < first.until
        if not meets:
            yield each
        elif each.start < now:
            # They are away already, so only the return is new.
            start = each.start
    yield replace(new, start=start)


def _with_limit(known: Iterable[ImportLimit], new: ImportLimit) -> Iterator[ImportLimit]:
    """For its own time the newer limit holds, also where it is the higher one."""
    for each in known:
        if each.devices_only != new.devices_only or not (each.end and new.end):
            yield each
            continue
        if each.start < new.start:
            yield replace(each, end=min(each.end, new.start))
        if each.end > new.end:
            yield replace(each, start=max(each.start, new.end))
    yield new


def _with_event(
    known: Iterable[PriceEvent], new: PriceEvent, now: datetime
) -> Iterator[PriceEvent]:
    """Events add up, but one that is given again, as by an automation, counts once."""
    for each in known:
        if (max(each.start, now), each.end) != (max(new.start, now), new.end):
            yield each
            continue
        if not (new.free or new.import_change):
            new = replace(new, free=each.free, import_change=each.import_change)
        new = replace(new, export_change=new.export_change or each.export_change)
        if replace(new, start=each.start) == each:
            new = each
        elif each.start < new.start:
            yield replace(each, end=new.start)
    yield new


def _taken_back(old: Arrangements, which: TakeBack, now: datetime) -> Arrangements:
    start = which.start and _start_meant(old, which, now)

    def left(known: Iterable[ArrangementT]) -> Iterator[ArrangementT]:
        for each in known:
            meant = which.fits(each) and start in (None, each.start)
            if not meant or has_ended(each, now):
                yield each
            elif is_in_force(each, now) and each.start < now:
                ending: dict[str, Any] = {"until" if which.kind == "away" else "end": now}
                yield replace(each, **ending)

    return Arrangements(
        away=tuple(left(old.away)), limits=tuple(left(old.limits)), events=tuple(left(old.events))
    )


def _start_meant(old: Arrangements, which: TakeBack, now: datetime) -> datetime:
    """One that was set a little after the start that it was given has begun when it was set."""
    starts = [each.start for each in old.open(now) if which.fits(each)]
    for given in filter(None, (which.start, which.or_start)):
        exact = given.replace(microsecond=0)
        for start in starts:
            if start == exact or (exact < start <= now and start - exact < SLOT):
                return start
    raise RefusedError("nothing_to_take_back")


def _since(known: Iterable[ArrangementT], oldest: datetime) -> tuple[ArrangementT, ...]:
    return tuple(each for each in known if not has_ended(each, oldest))


def _in_order(known: Iterable[ArrangementT]) -> tuple[ArrangementT, ...]:
    return tuple(sorted(known, key=lambda each: each.start))
