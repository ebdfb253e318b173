"""A program in whole numbers, as CP-SAT needs it.

Flows are counted in small steps from their value in the start solution. That solution thus lies
on the lattice, and is a complete hint that keeps every row. Bounds and rows are widened by the
rounding, so that no set of choices is lost and a proof holds for the program too.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from ..arrays import Bools, Floats, Ints
from .program import Program, sum_by

# A flow's step, in kW.
STEP = 1e-6
# Rows with fractional factors, such as efficiencies, are multiplied by up to this.
_ROW_SCALE = 1e6
_COST_SCALE = 1e12
# CP-SAT refuses a model in which a sum could overflow 63 bits.
_LARGEST_SUM = 1e17
_NOISE = 1e-3


class Lattice:
    def __init__(self, program: Program, start: Floats) -> None:
        self._program = program
        self._start = start
        self._step = np.where(program.binary, 1.0, STEP)
        self._free = program.lower < program.upper
        self._lower = np.floor((program.lower - start) / self._step + _NOISE).clip(None, 0)
        self._upper = np.ceil((program.upper - start) / self._step - _NOISE).clip(0, None)
        # Choices keep their own values, so that CP-SAT sees them as Booleans.
        self._hint = np.where(program.binary, np.rint(start), 0.0)
        span = np.abs(program.cost * self._step) @ (self._upper - self._lower)
        self.cost_scale = float(min(_COST_SCALE, _LARGEST_SUM / max(span, 1.0)))
        self._costs = np.rint(program.cost * self._step * self.cost_scale) * self._free

    def request(self, gain: float) -> dict[str, Any]:
        """Asks for a solution that costs at least `gain` less than the start."""
        free, hint = self._free, self._hint
        costs = self._costs[free]
        return {
            "domains": _whole(np.column_stack([self._lower + hint, self._upper + hint])[free]),
            "hint": _whole(hint[free]),
            "cost_columns": np.flatnonzero(costs).tolist(),
            "costs": _whole(costs[costs != 0]),
            "cost_range": [-(2**62), int(self._costs @ hint - gain * self.cost_scale)],
            **self._rows(),
        }

    def values(self, solution: list[int]) -> Floats:
        values = self._start.copy()
        values[self._free] += (solution - self._hint[self._free]) * self._step[self._free]
        return values

    def cost(self, objective: float) -> float:
        change = (objective - self._costs @ self._hint) / self.cost_scale
        return float(self._program.cost @ self._start + change)

    def _rows(self) -> dict[str, Any]:
        program, count = self._program, len(self._program.row_lower)
        used = self._free[program.columns]
        rows, columns = program.rows[used], program.columns[used]
        factors = program.factors[used] * self._step[columns] / STEP
        only_choices = sum_by(rows, (~program.binary[columns]).astype(float), count) == 0
        whole_choices = only_choices & _all_whole(rows, factors * STEP, count)
        reach = (self._upper - self._lower)[columns]
        largest = _LARGEST_SUM / sum_by(rows, np.abs(factors) * reach, count).clip(1)
        scale = np.where(_all_whole(rows, factors, count), 1.0, largest.clip(1, _ROW_SCALE))
        scale[whole_choices] = STEP
        exact = factors * scale[rows]
        factors = np.rint(exact)

        down, up = factors * self._lower[columns], factors * self._upper[columns]
        least = sum_by(rows, np.minimum(down, up), count)
        most = sum_by(rows, np.maximum(down, up), count)
        activity = program.activity(self._start)
        # Equations get play too: their flows can seldom make up for each other's rounding exactly.
        errors = np.abs(factors) * ~program.binary[columns] + np.abs(factors - exact) * reach
        play = sum_by(rows, errors, count) + _NOISE
        lower = np.ceil((program.row_lower - activity) * scale / STEP - play).clip(least, 0)
        upper = np.floor((program.row_upper - activity) * scale / STEP + play).clip(0, most)
        binds = (lower > least) | (upper < most)
        shift = sum_by(rows, factors * self._hint[columns], count)
        kept = binds[rows] & (factors != 0)
        sizes = np.bincount(rows[kept], minlength=count)[binds]
        return {
            "starts": [0, *np.cumsum(sizes).tolist()],
            "columns": (np.cumsum(self._free) - 1)[columns[kept]].tolist(),
            "factors": _whole(factors[kept]),
            "ranges": _whole(np.column_stack([lower + shift, upper + shift])[binds]),
        }


def _all_whole(rows: Ints, factors: Floats, count: int) -> Bools:
    return sum_by(rows, np.abs(factors - np.rint(factors)), count) < 1e-6


def _whole(values: Floats) -> Any:
    return values.astype(np.int64).tolist()
