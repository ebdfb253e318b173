"""Fits a battery's directions to a limit on switches, as a first try for the search."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints
from ...scenario import Mode


def fewest_switches(power_kw: Floats, days: Ints, allowed: Ints, last: Mode | None) -> Floats:
    """Per slot 1 for charging or 0, keeping as much of that power as each day's switches allow."""
    # By direction and the day's switches so far: the power kept, and the slots of the turns.
    best: dict[tuple[bool, int], tuple[float, tuple[int, ...], bool]] = {
        (charging, 0): (0.0, (), charging)
        for charging in ((True, False) if last is None else (last is Mode.CHARGE,))
    }
    day = days[0]
    for slot in np.flatnonzero(np.abs(power_kw) > 0.002).tolist():
        wanted, amount = bool(power_kw[slot] > 0), abs(power_kw[slot])
        following: dict[tuple[bool, int], tuple[float, tuple[int, ...], bool]] = {}
        for (charging, so_far), (kept, turns, first) in best.items():
            used = so_far if days[slot] == day else 0
            options = [((charging, used), (kept + amount * (charging == wanted), turns, first))]
            if charging != wanted and used < allowed[days[slot]]:
                options.append(((wanted, used + 1), (kept + amount, (*turns, slot), first)))
            for state, option in options:
                if state not in following or option[0] > following[state][0]:
                    following[state] = option
        best, day = following, days[slot]
    _, turns, first = max(best.values(), key=lambda option: option[0])
    turned = np.searchsorted(turns, np.arange(len(power_kw)), side="right")
    return ((turned + first) % 2).astype(float)
