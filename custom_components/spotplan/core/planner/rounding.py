"""Rounds the relaxation's choices a few at a time, solving it again after each step."""

from __future__ import annotations

import time
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..engines.highs import Relaxation, Vertex
from ..engines.program import Program, sum_by
from .mip import ranks
from .model import ColumnKind, Model

_WHOLE = 1e-6
# Choices this many hours apart hardly affect each other, and are rounded in the same step.
_APART_HOURS = 20
# After this many steps, or at the deadline, a dive takes more at once and tries only one way.
_CAREFUL_STEPS = 40
# Zones fill whatever a fraction of a task leaves, so care only puts the task off step by step.
_CAREFUL_STEPS_BESIDE_ZONES = 10
_HURRIED_HOURS = 2
_MOST_DEAD_ENDS = 8
# How many ends of a task's runs are tried for one more slot.
_MOST_ENDS = 4
# A dive also hurries after this much work.
_CAREFUL_EFFORT = 0.3
# Even then, a step that costs this much more is tried in parts, and the other way.
_JUMP = 0.05
# A task that was put off n times is placed where it was cheapest, for up to n² times this more.
_IMPATIENCE = 0.002

# Some choices, and the values that they were fixed at.
Step = tuple[Ints, Floats]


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
    def __init__(self, model: Model, program: Program, clock: Clock) -> None:
        self.program, self.clock = program, clock
        self._model, self._relaxation = model, Relaxation(program)
        self._choices = np.flatnonzero(program.binary)
        # A fraction of a task seems to start less often, which is no reason to prefer it.
        self._trifle = ranks.FEW_STARTS / max(len(model.site.jobs), 1)
        self._impatience = _IMPATIENCE * model.site.money_scale
        self._jump = _JUMP * model.site.money_scale

    @property
    def effort(self) -> float:
        """The work of all its solves so far."""
        return self._relaxation.effort

    def solve(self, *steps: Step, below: float = np.inf) -> Vertex | None:
        """The relaxation with those choices made, if it costs less than `below`.

        Raises TimeoutError.
        """
        program, choices = self.program, self._choices
        lower, upper = program.lower.copy(), program.upper.copy()
        for columns, values in steps:
            lower[columns] = upper[columns] = values
        upper[_without_room(program, lower, upper)] = 0
        self._relaxation.bound(choices, lower[choices], upper[choices])
        return self._relaxation.solve(self.clock.left_at_most, below)

    def settle(self, values: Floats) -> Vertex | None:
        """The best flows for these choices, however late it is."""
        chosen = np.rint(values[self._choices])
        self._relaxation.bound(self._choices, chosen, chosen)
        return self._relaxation.solve(np.inf)

    def dive(self, *given: Step) -> Vertex | None:
        """A solution with those choices made, or None if none was found. Raises TimeoutError."""
        path = list(given)
        # The places in the path at which the other way is still to be tried.
        forks: list[int] = []
        vertex, dead_ends = self.solve(*path), 0
        # Since a task was last placed: the places in the path that put one off, each with the
        # vertex that placing it gave.
        offers: list[tuple[int, Vertex]] = []
        most = _CAREFUL_STEPS_BESIDE_ZONES if self._model.has_many_zones else _CAREFUL_STEPS
        hurry_at = self.effort + _CAREFUL_EFFORT
        while True:
            while vertex is None:
                dead_ends += 1
                if dead_ends > _MOST_DEAD_ENDS:
                    # A tariff's step that is too low shows only long after it was chosen.
                    forks = [
                        at for at in forks if self._model.kinds[path[at][0][0]] == ColumnKind.STEP
                    ]
                    dead_ends = 0
                if not forks:
                    return None
                columns, values = path[fork := forks.pop()]
                path[fork:] = [(columns[:1], 1 - values[:1])]
                vertex, offers = self.solve(*path), []
            if not len(fractional := _fractional(self.program, vertex.values)):
                return vertex
            careful = len(path) < most and self.effort < hurry_at and self.clock.left > 0
            vertex, step, offer = self._step(vertex, fractional, path, careful=careful)
            if vertex is None:
                continue
            if offer:
                offers.append((len(path), offer))
            elif step[1].any():
                offers = []
            forks.append(len(path))
            path.append(step)
            # The relaxation spreads a task thinly, so each slot that it is kept out of looks free.
            at, offer = min(offers, key=lambda each: each[1].cost, default=(0, None))
            if offer and offer.cost - vertex.cost < self._impatience * (len(offers) - 1) ** 2:
                path[at:] = [(path[at][0], np.ones(1))]
                vertex, offers, forks = offer, [], [fork for fork in forks if fork <= at]

    def _step(
        self, vertex: Vertex, fractional: Ints, path: list[Step], *, careful: bool
    ) -> tuple[Vertex | None, Step, Vertex | None]:
        """The next vertex and the step to it. If that puts a task off, also the vertex with it."""
        rounded = _rounded_freely(self.program, vertex.values, fractional)
        if len(contested := fractional[np.isnan(rounded)]):
            apart_hours = _APART_HOURS if careful else _HURRIED_HOURS
            columns, values = self._pick(vertex.values, contested, apart_hours)
        else:
            columns, values = fractional, rounded
        too_dear = vertex.cost + self._jump if self.clock.left > 0 else np.inf
        while len(columns) > 1:
            if first := self.solve(*path, (columns, values), below=too_dear):
                return first, (columns, values), None
            columns, values = columns[: len(columns) // 2], values[: len(columns) // 2]
        first = self.solve(*path, (columns, values))
        if first and first.cost <= (vertex.cost + self._trifle if careful else too_dear):
            return first, (columns, values), None
        places = self._model.kinds[columns[0]] == ColumnKind.TASK and values[0] == 1
        if places and not first and (longer := self._longer_run(vertex, columns[0], path)):
            return *longer, None
        below = first.cost - self._trifle if first else np.inf
        if other := self.solve(*path, (columns, 1 - values), below=below):
            return other, (columns, 1 - values), first if places else None
        return first, (columns, values), None

    def _longer_run(
        self, vertex: Vertex, column: int, path: list[Step]
    ) -> tuple[Vertex, Step] | None:
        """Where the rest of a task is too short for a run of its own, it joins one that it has.

        That may undo an earlier step, which has ended the run there.
        """
        own = next((each for each in self._model.slot_choices if column in each), None)
        if own is None:
            return None
        taken = np.pad(vertex.values[own] > 1 - _WHOLE, 1)
        beside = own[~taken[1:-1] & (taken[:-2] | taken[2:]) & (self.program.upper[own] > 0)]
        if column in beside:
            return None
        best = None
        for each in beside[np.argsort(-vertex.values[beside], kind="stable")[:_MOST_ENDS]]:
            step, below = (np.array([each]), np.ones(1)), best[0].cost if best else np.inf
            if longer := self.solve(*path, step, below=below):
                best = longer, step
        return best

    def _pick(self, values: Floats, contested: Ints, apart_hours: float) -> Step:
        """The clearest choices of the first kind, far enough apart, and the way that each leans."""
        model = self._model
        kind = model.kinds[contested].min()
        columns = contested[model.kinds[contested] == kind]
        if kind == ColumnKind.TASK:
            # Among equals, a slot that extends a run: a task's slots are neighbouring columns.
            taken = np.append((model.kinds == kind) & (values > 1 - _WHOLE), False)
            leaning = values[columns] + 1e-3 * (taken[columns - 1] | taken[columns + 1])
        else:
            leaning = np.abs(values[columns] - 0.5)
        columns = columns[np.argsort(-leaning.round(6), kind="stable")]
        picked = []
        while len(columns):
            picked.append(columns[0])
            distance = np.abs(model.slots[columns] - model.slots[columns[0]])
            columns = columns[distance * model.site.hours > apart_hours]
        columns = np.array(picked)
        return columns, np.ones(len(picked)) if kind == ColumnKind.TASK else np.rint(
            values[columns]
        )


def _fractional(program: Program, values: Floats) -> Ints:
    return np.flatnonzero(program.binary & (np.abs(values - np.rint(values)) > _WHOLE))


def _without_room(program: Program, lower: Floats, upper: Floats) -> Ints:
    """The open choices that would break a row at 1, whatever the other columns do."""
    rows, columns, factors = program.rows, program.columns, program.factors
    least = factors * np.where(factors > 0, lower[columns], upper[columns])
    room = program.row_upper - sum_by(rows, least, len(program.row_upper))
    columns = columns[factors > room[rows] + _WHOLE]
    return columns[program.binary[columns] & (lower[columns] < upper[columns])]


def _rounded_freely(program: Program, values: Floats, fractional: Ints) -> Floats:
    """For each of those choices, a whole value that needs nothing else to change, or NaN."""
    among = np.zeros(len(values), dtype=bool)
    among[fractional] = True
    terms = among[program.columns]
    rows, columns = program.rows[terms], program.columns[terms]
    activity = program.activity(values)[rows]

    def may_become(whole: float) -> Bools:
        change = whole - values
        moved = activity + program.factors[terms] * change[columns]
        broken = (moved < program.row_lower[rows] - 1e-7) | (moved > program.row_upper[rows] + 1e-7)
        free = program.cost * change <= 0
        free[columns[broken]] = False
        return free[fractional]

    down, up = may_become(0), may_become(1)
    return np.where(up & (~down | (values[fractional] > 0.5)), 1.0, np.where(down, 0.0, np.nan))
