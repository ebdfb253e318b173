"""The unplanned twin's last days, kept open because a run is known only when it has ended.

The twin would have started that run at its earliest, which changes what its batteries did since.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta

from ...devices.api import RunEvent
from ...scenario import Battery
from ...slots import SLOT, slot_start
from .twin import Entry, Twin, after_slot

OPEN_FOR = timedelta(hours=48)
_INSTANT = timedelta(microseconds=1)


@dataclass(frozen=True, kw_only=True)
class EndedRun:
    appliance_id: str
    # The first and the last slot that it really ran in.
    first: datetime
    last: datetime
    # Where the twin starts it, and its shape there.
    earliest: datetime
    profile_w: tuple[float, ...]


@dataclass(frozen=True, kw_only=True)
class Journal:
    # The twin before the open entries, and after them.
    settled: Twin = field(default_factory=Twin)
    present: Twin = field(default_factory=Twin)
    entries: tuple[Entry, ...] = ()
    # Runs whose last slot has not closed yet.
    waiting: tuple[EndedRun, ...] = ()


def with_run(journal: Journal, event: RunEvent, now: datetime) -> Journal:
    if event.start is None or event.earliest is None or sum(event.profile_w) <= 0:
        return journal
    first = slot_start(event.start)
    run = EndedRun(
        appliance_id=event.appliance_id,
        first=first,
        last=slot_start(now - _INSTANT),
        # A window holds whole slots only.
        earliest=min(first, slot_start(event.earliest - _INSTANT) + SLOT),
        profile_w=event.profile_w,
    )
    return replace(journal, waiting=(*journal.waiting, run))


def with_slot(
    journal: Journal, start: datetime, entry: Entry | None, batteries: Mapping[str, Battery]
) -> Journal:
    """`entry` is None for a slot that was not measured."""
    settled, present, entries = journal.settled, journal.present, journal.entries
    if entry:
        entries, present = (*entries, entry), after_slot(present, entry, batteries)
    if complete := [run for run in journal.waiting if run.last <= start]:
        for run in complete:
            entries = _moved(entries, run)
        present = settled
        for each in entries:
            present = after_slot(present, each, batteries)

    if entry and not entry.appliance_w:
        # Without appliances there is nothing to wait for.
        settled, entries = present, ()
    while entries and entries[0].start <= start - OPEN_FOR:
        settled, entries = after_slot(settled, entries[0], batteries), entries[1:]
    waiting = tuple(run for run in journal.waiting if run.last > start)
    return Journal(settled=settled, present=present, entries=entries, waiting=waiting)


def _moved(entries: tuple[Entry, ...], run: EndedRun) -> tuple[Entry, ...]:
    """Moves the energy that the run took to its earliest start, if both times were measured."""
    taken_w = {
        each.start: each.appliance_w.get(run.appliance_id, 0.0)
        for each in entries
        if run.first <= each.start <= run.last
    }
    scale = sum(taken_w.values()) / sum(run.profile_w)
    moves_w = {start: -power_w for start, power_w in taken_w.items()}
    for slot, power_w in enumerate(run.profile_w):
        start = min(run.earliest + slot * SLOT, run.last)
        moves_w[start] = moves_w.get(start, 0.0) + power_w * scale
    if not moves_w.keys() <= {each.start for each in entries}:
        return entries
    # The slot where one run ends may be the next one's first, and its energy moves only once.
    return tuple(
        replace(
            each,
            moved_w=each.moved_w + moves_w[each.start],
            appliance_w={**each.appliance_w, run.appliance_id: 0.0}
            if each.start in taken_w
            else each.appliance_w,
        )
        if each.start in moves_w
        else each
        for each in entries
    )
