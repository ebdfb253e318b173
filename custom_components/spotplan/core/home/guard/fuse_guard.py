"""The fuse guard: caps devices while the home draws too much, and lifts the caps afterwards."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import datetime, timedelta

from ...devices.api import Context, Lever, Outcome, Sheddable
from ...frozen import replace
from .caps import NOISE_W, Room, given_w, loosened, room_of, tightened, without_export

# After a cut, the devices get this long to show it before more is cut; longer while the meter has
# said nothing new, since some report only every ten seconds.
SETTLE = timedelta(seconds=4)
SETTLE_UNSEEN = timedelta(seconds=12)
# Once one device has its power back, the next waits only this long.
NEXT_RESTORE = timedelta(seconds=30)
# Power that was given back is taken until the meter shows it, or a new reading this much later
# does not. A meter that says nothing new is waited for longer.
TAKEN_UP = timedelta(minutes=3)
TAKEN_UP_UNSEEN = timedelta(minutes=10)
# Caps outlast a gap in the meter's readings by this long.
BLIND = timedelta(minutes=2)
# Each cut that comes soon after a restore doubles the wait for the next one, this many times.
MOST_DOUBLINGS = 3


@dataclass(frozen=True, kw_only=True)
class GuardSettings:
    enabled: bool = True
    # It cuts to this far below the limit, and restores only what fits twice as far below.
    margin_w: float = 200.0
    # A motor's inrush is over before it reacts.
    react_seconds: float = 2.0
    restore_seconds: float = 60.0


@dataclass(frozen=True, kw_only=True)
class Given:
    """Power that was given back, and that the meter has yet to show."""

    at: datetime
    # What the meter is to show, and what it showed last.
    grid_w: float
    read_w: float


@dataclass(frozen=True, kw_only=True)
class GuardState:
    caps_w: Mapping[str, float] = field(default_factory=dict)
    # The caps that only save a capacity fee.
    for_peak: frozenset[str] = frozenset()
    over_since: datetime | None = None
    calm_since: datetime | None = None
    blind_since: datetime | None = None
    cut_at: datetime | None = None
    cut_grid_w: float | None = None
    restored_at: datetime | None = None
    doublings: int = 0
    given: Given | None = None


def step(
    settings: GuardSettings,
    state: GuardState,
    context: Context,
    *,
    limit_w: float | None,
    peak_allowed_w: float | None,
    offers: Iterable[Sheddable | Lever],
    outside_w: float | None = None,
) -> Outcome[GuardState, None]:
    now = context.now
    if not (settings.enabled and context.control) or _clock_went_back(state, now):
        return _outcome(state, GuardState())
    room = room_of(context.meters, limit_w, peak_allowed_w, outside_w)
    if room is None:
        since = state.blind_since or now
        if not state.caps_w or now - since >= BLIND:
            return _outcome(state, GuardState())
        return _outcome(state, replace(state, blind_since=since), since + BLIND)
    if room.least_w >= 0 and not state.caps_w and not state.over_since:
        return Outcome(state)

    # Only now, as it takes long to work out what each device could give up.
    offers = list(offers)
    loads = [
        each
        for each in offers
        if isinstance(each, Sheddable) and each.appliance_id in context.in_control
    ]
    levers = [each for each in offers if isinstance(each, Lever)]
    wanted_w = {each.id: each.wanted_w for each in levers}
    wanted_w |= {load.appliance_id: load.wanted_w for load in loads}
    # A deadline comes before a capacity fee.
    pressed = {load.appliance_id for load in loads if not load.has_slack} & state.for_peak
    caps_w = {
        key: cap_w
        for key, cap_w in state.caps_w.items()
        if cap_w < wanted_w.get(key, cap_w) and key not in pressed
    }
    new = replace(state, caps_w=caps_w, for_peak=state.for_peak & set(caps_w), blind_since=None)
    if room.grid_w != state.cut_grid_w:
        new = replace(new, cut_grid_w=None)
    new = replace(new, given=_unshown(state.given, room.grid_w, now))
    spare = room.at(new.given.grid_w) if new.given else room

    def raised(raised_w: Mapping[str, float]) -> GuardState:
        grid_w = spare.grid_w + given_w(caps_w, raised_w, levers, loads)
        return replace(new, caps_w=raised_w, given=Given(at=now, grid_w=grid_w, read_w=room.grid_w))

    # What was cut for the fuse and is short of time comes back, whatever the peak says.
    hurried = [load for load in loads if not load.has_slack and room.line_w >= 0]
    hurried_w = loosened(caps_w, spare, 0.0, (), hurried)
    calm_since = (state.calm_since or now) if hurried_w != caps_w else None
    if calm_since and now - calm_since >= _wait(settings, state, doublings=0):
        restored = replace(raised(hurried_w), calm_since=None, restored_at=now)
        return _outcome(state, restored, now + SETTLE)

    if room.least_w < 0:
        new = replace(new, over_since=state.over_since or now, calm_since=calm_since)
        if now < (due := _cut_due(settings, new, room, now)):
            return _outcome(state, new, due)
        cut_w, for_peak = tightened(caps_w, room, settings.margin_w, levers, loads)
        return _outcome(state, _cut(settings, new, cut_w, for_peak, room, now), now + SETTLE)

    eased_w = without_export(caps_w, spare, 2 * settings.margin_w, levers)
    if eased_w != caps_w:
        new = replace(new, over_since=None)
        if now < (due := _settled_at(new, room, now)):
            return _outcome(state, new, due)
        eased = replace(raised(eased_w), cut_at=now, cut_grid_w=room.grid_w)
        return _outcome(state, eased, now + SETTLE)

    lifted_w = loosened(caps_w, spare, 2 * settings.margin_w, levers, loads)
    if lifted_w == caps_w:
        wake_at = new.given.at + TAKEN_UP_UNSEEN if new.given else None
        return _outcome(state, replace(new, over_since=None, calm_since=None), wake_at)
    since = state.calm_since or now
    due = since + _wait(settings, state, 0 if calm_since else state.doublings)
    if now < due:
        return _outcome(state, replace(new, over_since=None, calm_since=since), due)
    restored = replace(raised(lifted_w), over_since=None, calm_since=None, restored_at=now)
    return _outcome(state, restored, now + SETTLE)


def _unshown(given: Given | None, grid_w: float, now: datetime) -> Given | None:
    if not given or grid_w >= given.grid_w - NOISE_W:
        return None
    wait = TAKEN_UP_UNSEEN if grid_w == given.read_w else TAKEN_UP
    return replace(given, read_w=grid_w) if given.at <= now < given.at + wait else None


def _wait(settings: GuardSettings, state: GuardState, doublings: int) -> timedelta:
    wait = timedelta(seconds=settings.restore_seconds * 2**doublings)
    return min(wait, NEXT_RESTORE) if state.restored_at else wait


def _cut_due(settings: GuardSettings, state: GuardState, room: Room, now: datetime) -> datetime:
    due = (state.over_since or now) + timedelta(seconds=settings.react_seconds)
    return max(due, _settled_at(state, room, due))


def _settled_at(state: GuardState, room: Room, otherwise: datetime) -> datetime:
    if state.cut_at is None:
        return otherwise
    return state.cut_at + (SETTLE_UNSEEN if room.grid_w == state.cut_grid_w else SETTLE)


def _cut(
    settings: GuardSettings,
    state: GuardState,
    caps_w: Mapping[str, float],
    for_peak: frozenset[str],
    room: Room,
    now: datetime,
) -> GuardState:
    if caps_w == state.caps_w:
        return state
    doublings = state.doublings
    if state.restored_at:
        soon = timedelta(seconds=2 * settings.restore_seconds)
        doublings = min(doublings + 1, MOST_DOUBLINGS) if now - state.restored_at < soon else 0
    untouched = {key for key in state.for_peak if caps_w[key] == state.caps_w[key]}
    return replace(
        state,
        caps_w=caps_w,
        for_peak=for_peak | untouched,
        cut_at=now,
        cut_grid_w=room.grid_w,
        restored_at=None,
        doublings=doublings,
        given=None,
    )


def _clock_went_back(state: GuardState, now: datetime) -> bool:
    times = (state.over_since, state.calm_since, state.blind_since, state.cut_at)
    return any(each and each > now for each in times)


def _outcome(
    old: GuardState, new: GuardState, wake_at: datetime | None = None
) -> Outcome[GuardState, None]:
    replan = old.caps_w.keys() != new.caps_w.keys()
    return Outcome(old if new == old else new, replan=replan, wake_at=wake_at)
