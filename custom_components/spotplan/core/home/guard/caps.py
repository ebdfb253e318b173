"""What the fuse guard cuts, in which order, and what it gives back."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...devices.api import Lever, MeterReading, Sheddable

# A load up to 16 A may sit on one phase, and nobody has said which.
ONE_PHASE_W = 3700.0
# A smaller raise is not worth a command.
LEAST_RAISE_W = 500.0
# Plans run right at the accepted peak, so a meter's noise must not count as passing it.
PEAK_TOLERANCE_W = 50.0
# A flow that is off by less than this may be an inverter's overshoot.
NOISE_W = 300.0


@dataclass(frozen=True)
class Room:
    """How much more the home may draw; negative where it draws too much."""

    grid_w: float
    # For a load that is spread over the phases, and for one that may be on the fullest.
    line_w: float
    phase_w: float
    peak_w: float

    @property
    def least_w(self) -> float:
        return min(self.line_w, self.peak_w)

    def at(self, grid_w: float) -> Room:
        """What is left once the home draws that, all of the rise perhaps on the fullest phase."""
        more_w = grid_w - self.grid_w
        return Room(grid_w, self.line_w - more_w, self.phase_w - more_w, self.peak_w - more_w)


def grid_of(meters: MeterReading) -> float | None:
    phases_w = [each for each in meters.phase_w if each is not None]
    return sum(phases_w) if meters.grid_w is None and phases_w else meters.grid_w


def room_of(
    meters: MeterReading,
    limit_w: float | None,
    peak_w: float | None,
    outside_w: float | None = None,
) -> Room | None:
    """None where no meter says. Each phase gets an equal share of the line limit.

    `outside_w` is a limit that is as hard, but on the sum of the phases.
    """
    if (grid_w := grid_of(meters)) is None:
        return None
    phases_w = [each for each in meters.phase_w if each is not None]
    line_w = phase_w = math.inf if limit_w is None else limit_w - grid_w
    if limit_w is not None and phases_w:
        phase_w = min(line_w, limit_w / len(meters.phase_w) - max(phases_w))
        line_w = min(line_w, limit_w - max(phases_w) * len(meters.phase_w))
    if outside_w is not None:
        line_w, phase_w = min(line_w, outside_w - grid_w), min(phase_w, outside_w - grid_w)
    peak_room_w = math.inf if peak_w is None else max(0.0, peak_w) + PEAK_TOLERANCE_W - grid_w
    return Room(grid_w, line_w, phase_w, peak_room_w)


def tightened(
    caps_w: Mapping[str, float],
    room: Room,
    margin_w: float,
    levers: Sequence[Lever],
    loads: Sequence[Sheddable],
) -> tuple[dict[str, float], frozenset[str]]:
    """The caps that bring the home within its limits, and the loads cut only for the peak."""
    caps = dict(caps_w)
    line_w = margin_w - room.line_w if room.line_w < 0 else 0.0
    peak_w = min(room.grid_w, margin_w - room.peak_w) if room.peak_w < 0 else 0.0
    all_w = max(line_w, peak_w)
    # A fuse cannot wait for a battery that has yet to follow its last cut, so that one goes last.
    lagging = [e for e in levers if line_w and e.power_w > caps.get(e.id, math.inf) + NOISE_W]
    freed_w = _pull_levers(caps, [e for e in levers if e not in lagging], all_w, room.grid_w)

    for_peak = set()
    for load in _in_cutting_order(loads):
        need_w = max(line_w, peak_w if load.has_slack else 0.0) - freed_w
        now_w = min(max(load.power_w, load.offered_w), caps.get(load.appliance_id, math.inf))
        # The margin alone is no reason to interrupt anything.
        if need_w <= margin_w or now_w <= 0:
            continue
        if line_w - freed_w <= margin_w:
            for_peak.add(load.appliance_id)
        left_w = now_w - need_w
        caps[load.appliance_id] = left_w = left_w if left_w >= max(load.min_w, 1.0) else 0.0
        freed_w += max(0.0, min(load.power_w, now_w) - left_w)
    _pull_levers(caps, lagging, all_w - freed_w, room.grid_w - freed_w)
    return caps, frozenset(for_peak)


def _pull_levers(
    caps_w: dict[str, float], levers: Sequence[Lever], need_w: float, grid_w: float
) -> float:
    """Lowers the caps, first of all charging and then into discharge. Returns what that frees."""
    freed_w = 0.0
    for discharging in (False, True):
        for lever in levers:
            now_w = min(lever.power_w, caps_w.get(lever.id, math.inf))
            floor_w = lever.lowest_w if discharging else 0.0
            if discharging and not lever.may_export:
                floor_w = max(floor_w, now_w - (grid_w - freed_w))
            cut_w = min(need_w - freed_w, now_w - floor_w)
            if cut_w > 0:
                caps_w[lever.id] = math.floor(now_w - cut_w)
                freed_w += cut_w
    return freed_w


def without_export(
    caps_w: Mapping[str, float], room: Room, margin_w: float, levers: Sequence[Lever]
) -> Mapping[str, float]:
    """The caps with no discharge left that goes to the grid, as it does once a spike is over."""
    if room.grid_w > -NOISE_W:
        return caps_w
    caps = dict(caps_w)
    spare_w = min(room.least_w, max(room.least_w - margin_w, -room.grid_w))
    for lever in reversed(levers):
        may_w = math.floor(min(lever.power_w + spare_w, 0))
        if may_w > caps.get(lever.id, 0) + NOISE_W:
            caps[lever.id] = may_w
            spare_w -= may_w - lever.power_w
    return caps


def loosened(
    caps_w: Mapping[str, float],
    room: Room,
    margin_w: float,
    levers: Sequence[Lever],
    loads: Sequence[Sheddable],
) -> Mapping[str, float]:
    """The caps with one raised or lifted, the last to be cut first; the same if none fits."""
    waiting = [load for load in reversed(_in_cutting_order(loads)) if load.appliance_id in caps_w]
    for load in waiting:
        line_w = room.phase_w if load.wanted_w <= ONE_PHASE_W else room.line_w
        now_w = _drawn_w(load, caps_w)
        may_w = now_w + min(line_w, room.peak_w if load.has_slack else math.inf)
        # A plan may fill the line to the last watt, so a deadline does without the margin.
        may_w -= margin_w if load.has_slack else 0.0
        if may_w >= load.wanted_w:
            return _without(caps_w, load.appliance_id)
        if may_w >= max(load.min_w, caps_w[load.appliance_id] + LEAST_RAISE_W):
            return {**caps_w, load.appliance_id: may_w}
    for lever in reversed(levers):
        if lever.id not in caps_w:
            continue
        may_w = math.floor(min(lever.power_w + room.least_w - margin_w, 1e9))
        if waiting:
            may_w = min(may_w, 0)
        if may_w >= lever.wanted_w:
            return _without(caps_w, lever.id)
        if may_w >= caps_w[lever.id] + LEAST_RAISE_W or caps_w[lever.id] < 0 <= may_w:
            return {**caps_w, lever.id: may_w}
    return caps_w


def given_w(
    old_w: Mapping[str, float],
    new_w: Mapping[str, float],
    levers: Sequence[Lever],
    loads: Sequence[Sheddable],
) -> float:
    """How much more the home will draw once the devices have followed the raised caps."""
    powers_w = {each.id: (each.power_w, each.wanted_w) for each in levers}
    powers_w |= {each.appliance_id: (_drawn_w(each, old_w), each.wanted_w) for each in loads}
    return sum(
        max(0.0, new_w.get(key, wanted_w) - now_w)
        for key, (now_w, wanted_w) in powers_w.items()
        if new_w.get(key) != old_w.get(key)
    )


def _drawn_w(load: Sheddable, caps_w: Mapping[str, float]) -> float:
    """A reading above what it may draw can be from before the cut."""
    return min(load.power_w, load.offered_w or math.inf, caps_w.get(load.appliance_id, math.inf))


def _in_cutting_order(loads: Sequence[Sheddable]) -> list[Sheddable]:
    return sorted(loads, key=lambda load: (load.kind != "car", load.priority, not load.has_slack))


def _without(caps_w: Mapping[str, float], key: str) -> dict[str, float]:
    return {each: cap_w for each, cap_w in caps_w.items() if each != key}
