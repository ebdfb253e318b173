"""A zone's power as columns, and the lift that they give."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from ...engines.program import sum_by
from ..mip.builder import Builder
from ..mip.flows import Heater
from ..mip.linear import Linear
from ..mip.thermal import Thermal

# A lift is a sum over the earlier steps, which grows with the square of the horizon. So after this
# many steps, columns take the state over. With several nodes, short chains are ill-conditioned.
_STEPS_OF_ONE_NODE = 8
_STEPS_OF_SEVERAL = 48


def add_heater(builder: Builder, thermal: Thermal) -> Heater:
    extra_kw = thermal.most_kw - thermal.efficient_kw
    steps = np.flatnonzero(extra_kw)
    return Heater(
        thermal=thermal,
        efficient=builder.add(thermal.starts, thermal.efficient_kw),
        extra=builder.add(thermal.starts[steps], extra_kw[steps]).gathered(steps, len(extra_kw)),
    )


def add_lift(builder: Builder, heater: Heater) -> Linear:
    """After each slot."""
    thermal, useful = heater.thermal, heater.useful
    nodes = thermal.response.shape[1]
    length = _STEPS_OF_ONE_NODE if nodes == 1 else _STEPS_OF_SEVERAL
    most_state, state, parts = np.zeros(nodes), Linear.zeros(nodes), []
    for first in range(0, len(useful), length):
        steps = np.arange(first, min(first + length, len(useful)))
        slots = np.arange(thermal.starts[first], thermal.ends[steps[-1]])
        since = slots[:, None] - slots
        by_slot = thermal.response[since.clip(0)] * ((since >= 0) * thermal.cop[slots])[..., None]
        by_step = np.add.reduceat(by_slot, thermal.starts[steps] - slots[0], axis=1)
        decay, taken = thermal.decay[: len(slots)], useful[steps]
        lift = _product(by_step[:, :, 0], taken) + _product(decay[:, 0], state)
        parts.append(lift.gathered(slots, thermal.slots))
        if steps[-1] + 1 < len(useful):
            most_state = by_step[-1].T @ thermal.most_kw[steps] + decay[-1] @ most_state
            reached = _product(by_step[-1].T, taken) + _product(decay[-1], state)
            state = builder.add(slots[-1].repeat(nodes), most_state + 1, -1.0)
            builder.equal(state, reached)
    return Linear.sum(parts, thermal.slots)


def summed(series: Linear, weights: Floats) -> Linear:
    """The weighted sum, with one term per column."""
    columns, terms = np.unique(series.columns, return_inverse=True)
    factors = sum_by(terms, series.factors * weights[series.rows], len(columns))
    return Linear(np.array([series.constant @ weights]), columns * 0, columns, factors)


def _product(matrix: Floats, series: Linear) -> Linear:
    factors = matrix[:, series.rows] * series.factors
    rows, terms = np.nonzero(factors)
    return Linear(matrix @ series.constant, rows, series.columns[terms], factors[rows, terms])
