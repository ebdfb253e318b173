"""Collects columns, rows, costs and goals, and makes the program of them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ...arrays import Floats, Ints
from ...engines.program import Program, sum_by
from .linear import Linear

# Longer sums go through a running total, so that the rows stay short.
_LONGEST_SUM = 32

# From a relaxed solution, the values that some choices should be tried at.
Guess = Callable[[Floats], tuple[Ints, Floats]]


class ColumnKind(IntEnum):
    """What a column is. All but flows are 0 or 1, and are rounded in this order."""

    FLOW = 0
    # Which step of a tariff applies.
    STEP = 1
    # When a task runs. All of them at 0 is always possible, if goals may be missed.
    TASK = 2
    # Which way something flows.
    STATE = 3
    # Follows from the others.
    IMPLIED = 4


@dataclass(frozen=True, eq=False)
class Goal:
    """Slack columns that are 0 where the goal is met, and the row that holds their weighted sum."""

    columns: Ints
    weights: Floats
    row: int


class Builder:
    def __init__(self) -> None:
        self._columns: list[tuple[Floats, Floats, Ints, Ints]] = []
        self._rows: list[tuple[int, Linear, Floats, Floats]] = []
        self._costs: list[Linear] = []
        self._slacks: dict[tuple[int, int], list[Linear]] = {}
        self._width = self._height = 0
        self.guesses: list[Guess] = []
        # The choices of `within_positive_part`, each with the room whose sign it stands for.
        self.sides: list[tuple[Ints, Linear]] = []
        # The choices that keep an announced start.
        self.announced: list[int] = []

    def add(
        self,
        slots: Ints,
        upper: Floats | float = 1.0,
        lower: Floats | float = 0.0,
        kind: ColumnKind = ColumnKind.FLOW,
    ) -> Linear:
        """A new column for each of those slots, which say where in time it matters."""
        size = len(slots)
        zeros, rows = np.zeros(size), np.arange(size)
        self._columns.append((zeros + lower, zeros + upper, rows * 0 + int(kind), slots))
        self._width += size
        return Linear(zeros, rows, rows + (self._width - size), zeros + 1)

    def add_one(self, slot: int, upper: float = 1.0, kind: ColumnKind = ColumnKind.FLOW) -> Linear:
        return self.add(np.array([slot]), upper, kind=kind)

    def between(self, lower: Floats | float, series: Linear, upper: Floats | float) -> Ints:
        """Adds a row for each entry, and returns their numbers."""
        self._rows.append((self._height, series, lower - series.constant, upper - series.constant))
        self._height += len(series)
        return np.arange(self._height - len(series), self._height)

    def at_most(self, series: Linear, limit: Linear | Floats | float) -> None:
        if isinstance(limit, Linear):
            series, limit = series - limit, 0.0
        self.between(-np.inf, series, limit)

    def equal(self, series: Linear, other: Linear | Floats | float) -> Ints:
        return self.between(0.0, series - other, 0.0)

    def minimise(self, series: Linear) -> None:
        self._costs.append(series)

    def avoid(self, slack: Linear, rank: tuple[int, int]) -> None:
        """Adds to the goal of that rank. The highest rank is given up last."""
        if len(slack.columns):
            self._slacks.setdefault(rank, []).append(slack.total())

    def running_total(self, series: Linear, slots: Ints, most: float, kind: ColumnKind) -> Linear:
        total = self.add(slots, most, kind=kind)
        self.equal(total - total.delayed(1), series)
        return total

    def trailing_sum(self, series: Linear, slots: Ints, length: int) -> Linear:
        """Each entry plus the `length - 1` before it, for entries between 0 and 1."""
        if length <= _LONGEST_SUM:
            return Linear.sum((series.delayed(by) for by in range(length)), len(series))
        total = self.running_total(series, slots, len(series), ColumnKind.FLOW)
        return total - total.delayed(length)

    def within_positive_part(
        self,
        flow: Linear,
        most: Floats,
        room: Linear,
        room_range: tuple[Floats, Floats],
        slots: Ints | None = None,
    ) -> tuple[Ints, Linear]:
        """Holds a flow of at most `most` to `max(room, 0)`, wherever `most` is above 0.

        `slots` is for series that have not one entry per slot. Returns the entries that needed a
        choice, and for each whether it may flow.
        """
        lowest, highest = room_range
        plain = np.flatnonzero((most > 0) & (lowest >= 0) & (lowest < most))
        self.at_most(flow[plain], room[plain])
        shut = np.flatnonzero((most > 0) & (lowest < 0) & (highest <= 0))
        self.at_most(flow[shut], 0.0)
        mixed = np.flatnonzero((most > 0) & (lowest < 0) & (highest > 0))
        flows = self.add(mixed if slots is None else slots[mixed], kind=ColumnKind.STATE)
        self.at_most(flow[mixed], flows * np.minimum(most, highest)[mixed])
        self.at_most(flow[mixed], room[mixed] - (1 - flows) * lowest[mixed])
        if len(mixed):
            self.sides.append((flows.columns, room[mixed]))
        return mixed, flows

    def finish(self) -> tuple[Program, Ints, Ints, list[Goal]]:
        """The program, its columns' kinds and slots, and its goals from the highest down."""
        goals = []
        for rank in sorted(self._slacks, reverse=True):
            slack = Linear.sum(self._slacks[rank], 1)
            (row,) = self.between(-np.inf, slack, np.inf)
            goals.append(Goal(slack.columns, slack.factors, int(row)))
        lower, upper, kinds, slots = (
            np.concatenate(part) for part in zip(*self._columns, strict=True)
        )
        width = self._width
        places = np.concatenate([(s.rows + top) * width + s.columns for top, s, _, _ in self._rows])
        places, terms = np.unique(places, return_inverse=True)
        factors = sum_by(terms, np.concatenate([row[1].factors for row in self._rows]), len(places))
        kept = np.abs(factors) > 1e-9
        cost_columns = np.concatenate([series.columns for series in self._costs])
        costs = np.concatenate([series.factors for series in self._costs])
        program = Program(
            cost=sum_by(cost_columns, costs, width),
            lower=lower,
            upper=upper,
            binary=kinds != ColumnKind.FLOW,
            rows=places[kept] // width,
            columns=places[kept] % width,
            factors=factors[kept],
            row_lower=np.concatenate([row[2] for row in self._rows]),
            row_upper=np.concatenate([row[3] for row in self._rows]),
        )
        return program, kinds, slots, goals
