"""The warm start: rounds the relaxation's choices a few at a time, solving it again after each."""

from __future__ import annotations

import time
from dataclasses import dataclass

import numpy as np

from ..engines.highs import Relaxation, Vertex
from ..engines.program import Bools, Floats, Ints
from .model import Kind, Model, ranks

_WHOLE = 1e-6
# Choices this many hours apart hardly affect each other, and are rounded in the same step.
_APART_HOURS = 20
_MOST_DEAD_ENDS = 20


@dataclass(frozen=True)
class Clock:
    """Searching ends at `deadline`. A first plan is worth waiting for until `cutoff`."""

    deadline: float
    cutoff: float

    @property
    def left(self) -> float:
        return self.deadline - time.monotonic()

    @property
    def left_at_most(self) -> float:
        return self.cutoff - time.monotonic()


class Rounder:
    def __init__(self, model: Model, relaxation: Relaxation, clock: Clock) -> None:
        self._model, self._relaxation, self.clock = model, relaxation, clock
        self.program = relaxation.program
        self._choices = np.flatnonzero(self.program.binary)
        self._apart = _APART_HOURS / model.site.hours
        # A fraction of a task seems to start less often, which is no reason to prefer it.
        self._trifle = ranks.FEW_STARTS / max(len(model.site.jobs), 1)

    def solve(self) -> Vertex | None:
        return self._relaxation.solve(self.clock.left_at_most)

    def settle(self, values: Floats) -> Vertex | None:
        """The best flows for these choices, however late it is."""
        self._relaxation.fix(self._choices, np.rint(values[self._choices]))
        return self._relaxation.solve(np.inf)

    def dive(self, columns: Ints | None = None, values: Floats | None = None) -> Vertex | None:
        """A solution with those columns at those values, or None if none was found."""
        self._relaxation.release(self._choices)
        if columns is not None and values is not None:
            self._relaxation.fix(columns, values)
        vertex = self.solve()
        path: list[tuple[Ints, Floats]] = []
        dead_ends = 0
        while True:
            while vertex is None:
                dead_ends += 1
                if not path or dead_ends > _MOST_DEAD_ENDS:
                    return None
                vertex = self._turn_back(path)
            rounded, open_choices = self._round_freely(vertex.values)
            if not len(open_choices):
                if np.array_equal(rounded, vertex.values):
                    return vertex
                # Each can be rounded alone, but two of them may share a row.
                open_choices = np.flatnonzero(np.abs(rounded - vertex.values) > _WHOLE)
                if not len(open_choices):
                    return vertex
                if together := self._try(open_choices, rounded[open_choices]):
                    path.append((open_choices, rounded[open_choices]))
                    vertex = together
                    continue
            vertex = self._step(vertex, open_choices, path)

    def _step(
        self, vertex: Vertex, open_choices: Ints, path: list[tuple[Ints, Floats]]
    ) -> Vertex | None:
        columns, values = self._pick(vertex.values, open_choices)
        while len(columns) > 1:
            if together := self._try(columns, values):
                path.append((columns, values))
                return together
            columns, values = columns[: len(columns) // 2], values[: len(columns) // 2]
        first = self._try(columns, values)
        if first is None or (first.cost > vertex.cost + self._trifle and self.clock.left > 0):
            other = self._try(columns, 1 - values)
            if other and (first is None or other.cost < first.cost - self._trifle):
                first, values = other, 1 - values
        if first:
            self._relaxation.fix(columns, values)
            path.append((columns, values))
        return first

    def _try(self, columns: Ints, values: Floats) -> Vertex | None:
        self._relaxation.fix(columns, values)
        vertex = self.solve()
        if vertex is None:
            self._relaxation.release(columns)
        return vertex

    def _turn_back(self, path: list[tuple[Ints, Floats]]) -> Vertex | None:
        """Undoes the last step, and takes its first choice the other way until that fails too."""
        columns, values = path.pop()
        self._relaxation.release(columns)
        if not len(values):
            return None
        path.append((columns[:1], values[:0]))
        self._relaxation.fix(columns[:1], 1 - values[:1])
        return self.solve()

    def _pick(self, values: Floats, open_choices: Ints) -> tuple[Ints, Floats]:
        """The clearest choices of the first kind, far enough apart, and the way that each leans."""
        kinds = self._model.kinds[open_choices]
        columns = open_choices[kinds == kinds.min()]
        leaning = values[columns] if kinds.min() == Kind.TASK else np.abs(values[columns] - 0.5)
        apart = self._apart if self.clock.left > 0 else self._apart / 8
        picked: list[int] = []
        columns = columns[np.argsort(-leaning.round(6), kind="stable")]
        while len(columns):
            picked.append(columns[0])
            columns = columns[
                np.abs(self._model.slots[columns] - self._model.slots[picked[-1]]) > apart
            ]
        columns = np.array(picked)
        return columns, np.ones(len(picked)) if kinds.min() == Kind.TASK else np.rint(
            values[columns]
        )

    def _round_freely(self, values: Floats) -> tuple[Floats, Ints]:
        """Rounds the choices that need no flow to change, and returns the others too."""
        program = self.program
        fractional = program.binary & (np.abs(values - np.rint(values)) > _WHOLE)
        if not fractional.any():
            return values, np.flatnonzero(fractional)
        down, up = (self._may_move(values, fractional, to - values) for to in (0, 1))
        rounded = np.where(down & ~(up & (values > 0.5)), 0.0, np.where(up, 1.0, values))
        return rounded, np.flatnonzero(fractional & ~down & ~up)

    def _may_move(self, values: Floats, among: Bools, change: Floats) -> Bools:
        program = self.program
        terms = among[program.columns]
        rows, columns = program.rows[terms], program.columns[terms]
        moved = program.activity(values)[rows] + program.factors[terms] * change[columns]
        broken = (moved < program.row_lower[rows] - 1e-7) | (moved > program.row_upper[rows] + 1e-7)
        free = among & (program.cost * change <= 0)
        free[columns[broken]] = False
        return free
