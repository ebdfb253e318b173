"""A series of linear expressions, computed with as a whole."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from ...engines.program import sum_by

_NO_INTS: Ints = np.zeros(0, dtype=np.intp)
_NO_FLOATS: Floats = np.zeros(0)


@dataclass(eq=False, slots=True)
class Linear:
    """Entry `i` is `constant[i]` plus `factor * column` for each term whose row is `i`."""

    constant: Floats
    rows: Ints
    columns: Ints
    factors: Floats

    # Makes `array + linear` come here, and not go element by element.
    __array_ufunc__ = None

    @staticmethod
    def of(constant: Floats) -> Linear:
        return Linear(np.asarray(constant, dtype=float), _NO_INTS, _NO_INTS, _NO_FLOATS)

    @staticmethod
    def zeros(size: int) -> Linear:
        return Linear.of(np.zeros(size))

    @staticmethod
    def sum(parts: Iterable[Linear], size: int) -> Linear:
        every = [Linear.zeros(size), *parts]
        return Linear(
            np.add.reduce([part.constant for part in every]),
            np.concatenate([part.rows for part in every]),
            np.concatenate([part.columns for part in every]),
            np.concatenate([part.factors for part in every]),
        )

    def __len__(self) -> int:
        return len(self.constant)

    def __add__(self, other: Linear | Floats | float) -> Linear:
        if not isinstance(other, Linear):
            return Linear(self.constant + other, self.rows, self.columns, self.factors)
        return Linear(
            self.constant + other.constant,
            np.concatenate([self.rows, other.rows]),
            np.concatenate([self.columns, other.columns]),
            np.concatenate([self.factors, other.factors]),
        )

    def __neg__(self) -> Linear:
        return Linear(-self.constant, self.rows, self.columns, -self.factors)

    def __sub__(self, other: Linear | Floats | float) -> Linear:
        return self + -other

    def __rsub__(self, other: Floats | float) -> Linear:
        return -self + other

    def __mul__(self, scale: Floats | float) -> Linear:
        each = scale[self.rows] if isinstance(scale, np.ndarray) else scale
        return Linear(self.constant * scale, self.rows, self.columns, self.factors * each)

    def __getitem__(self, index: Ints) -> Linear:
        """The entries at those places, which may repeat."""
        order = self.rows.argsort(kind="stable")
        counts = np.bincount(self.rows, minlength=len(self))
        taken = counts[index]
        rows = np.arange(len(index)).repeat(taken)
        terms = order[np.arange(len(rows)) + (counts.cumsum()[index] - taken.cumsum())[rows]]
        return Linear(self.constant[index], rows, self.columns[terms], self.factors[terms])

    def gathered(self, places: Ints, size: int) -> Linear:
        """A series of that size, in which each of these entries is added at its place."""
        constant = sum_by(places, self.constant, size)
        return Linear(constant, places[self.rows], self.columns, self.factors)

    def total(self) -> Linear:
        return self.gathered(np.zeros(len(self), dtype=np.intp), 1)

    def delayed(self, by: int, before: float = 0.0) -> Linear:
        """Entry `i` is this one's `i - by`, and `before` where there is none."""
        constant = np.full(len(self), before, dtype=float)
        constant[by:] = self.constant[: max(len(self) - by, 0)]
        kept = self.rows + by < len(self)
        return Linear(constant, self.rows[kept] + by, self.columns[kept], self.factors[kept])

    def value(self, values: Floats) -> Floats:
        return self.constant + sum_by(self.rows, self.factors * values[self.columns], len(self))
