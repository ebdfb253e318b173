"""CP-SAT's whole numbers lose no set of choices, so that its proofs hold for the program."""

from dataclasses import replace

import numpy as np
import pytest

from custom_components.spotplan.core.engines import CpSat, default_cache, installed
from custom_components.spotplan.core.engines.highs import load
from custom_components.spotplan.core.engines.program import Budget
from custom_components.spotplan.core.planner.mip.builder import Builder, ColumnKind

pytestmark = pytest.mark.skipif(not installed(default_cache()), reason="run scripts/setup")
BUDGET = Budget(gap=0.001, seconds=600, effort=20)


def tank(kept):
    """A tank that keeps that share of its heat in each of 24 slots."""
    builder, slots = Builder(), np.arange(24)
    on = builder.add(slots, kind=ColumnKind.TASK)
    heat = builder.add(slots, 12.0, 2.0)
    builder.equal(heat, heat.delayed(1, 5.0) * kept + on * 2.0 - 0.7)
    builder.minimise(on * (0.6 + 0.5 * np.sin(slots * 0.9)))
    return builder.finish()[0]


def thirds():
    """A choice whose factor is no whole number of steps, as that of a run left out may be."""
    builder = Builder()
    missed, power = builder.add_one(0, kind=ColumnKind.IMPLIED), builder.add_one(0, 5.0)
    builder.equal(power + missed * (10 / 3), 10 / 3)
    builder.minimise(power)
    return builder.finish()[0]


def halves():
    """Only factors of 1, and yet a choice that needs half a step of each flow."""
    builder = Builder()
    on, one, other = builder.add_one(0, kind=ColumnKind.TASK), *map(builder.add_one, (0, 0))
    builder.equal(one + other, on * 1.000001)
    builder.equal(one, other)
    builder.minimise(-on)
    return builder.finish()[0]


def best(program, sign=1):
    highs = load(replace(program, cost=sign * program.cost), gap=0)
    highs.run()
    return np.array(highs.getSolution().col_value)


@pytest.mark.parametrize(
    "program",
    [tank(0.98731), tank(1.0), thirds(), halves()],
    ids=["tank", "lossless tank", "thirds", "halves"],
)
def test_from_the_worst_start_it_finds_the_optimum_and_proves_no_more(program):
    start, optimum = best(program, -1), program.cost @ best(program)
    assert program.cost @ start > optimum + 0.9
    with CpSat() as engine:
        found = engine.search(program, start, BUDGET)
    assert found.bound <= optimum + 1e-4
    assert program.cost @ found.values == pytest.approx(optimum, abs=BUDGET.gap)
