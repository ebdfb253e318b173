"""The best pauses for heating. What a pause puts off is drawn in the recovery that follows it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import accumulate, zip_longest

# A pause must gain this share of the mean price on each kWh that it moves, and at least this much.
GAIN_SHARE = 0.05
LEAST_GAIN = 0.005
QUIET_FACTOR = 100


class Pauses:
    """The best pauses from each slot on, by dynamic programming. Powers are shares of the mean."""

    def __init__(
        self, prices: Sequence[float], *, longest: int, recovery: int, quiet: Sequence[bool] = ()
    ) -> None:
        self._slots, self._longest, self._recovery = len(prices), longest, recovery
        # A quiet slot counts as so dear that a pause covers it, and no recovery does.
        dear = QUIET_FACTOR * max(LEAST_GAIN, *map(abs, prices))
        self._sums = [0.0, *accumulate(dear if q else p for p, q in zip_longest(prices, quiet))]
        self._margin = max(LEAST_GAIN, GAIN_SHARE * sum(map(abs, prices)) / len(prices))
        self._gain = [0.0] * (self._slots + 1)
        self._length = [0] * self._slots
        for slot in reversed(range(self._slots)):
            # Of equal gains the sooner wins, or each new plan would put the pause off again.
            self._gain[slot] = self._gain[slot + 1] * (1 - 1e-6)
            for length in range(1, longest + 1):
                if (gain := self._with_pause(slot, length)) > self._gain[slot] + 1e-9:
                    self._gain[slot], self._length[slot] = gain, length

    def recovery_after(self, paused: int) -> int:
        """It is taken to manage twice its mean power at the most."""
        return max(self._recovery, paused)

    def after(self, head: list[float]) -> list[float]:
        shares = list(head)
        while len(shares) < self._slots:
            length = self._length[len(shares)]
            shares += self._block(length, 0) if length else [1.0]
        return shares[: self._slots]

    def after_pause(self, paused: int) -> list[float]:
        """For heating that has already been off for that many slots."""
        lengths = range(max(0, self._longest - paused) + 1)
        best = max(lengths, key=lambda length: round(self._with_pause(0, length, paused), 9))
        return self.after(self._block(best, min(paused, self._longest)))

    def _block(self, length: int, before: int) -> list[float]:
        recovery = self.recovery_after(length + before)
        return [0.0] * length + [1 + (length + before) / recovery] * recovery

    def _with_pause(self, slot: int, length: int, before: int = 0) -> float:
        """The gain of a pause and its recovery, and of the best that can follow."""
        recovery = self.recovery_after(length + before)
        resumes, ends = slot + length, slot + length + recovery
        if ends > self._slots:
            return -math.inf
        saved = self._sums[resumes] - self._sums[slot] - self._margin * length
        repaid = (self._sums[ends] - self._sums[resumes]) / recovery * (length + before)
        return saved - repaid + self._gain[ends]
