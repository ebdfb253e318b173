from dataclasses import replace

import numpy as np
import pytest

from custom_components.spotplan.core.engines import EngineError
from custom_components.spotplan.core.engines.highs import Highs, Relaxation
from custom_components.spotplan.core.engines.program import Budget, Program

# Two choices that earn 2 and 3, with room for one and a half.
CROWDED = Program(
    cost=np.array([-2.0, -3.0]),
    lower=np.zeros(2),
    upper=np.ones(2),
    binary=np.array([True, True]),
    rows=np.array([0, 0]),
    columns=np.array([0, 1]),
    factors=np.ones(2),
    row_lower=np.array([-np.inf]),
    row_upper=np.array([1.5]),
)
BUDGET = Budget(gap=0.001, seconds=30, effort=1)


def test_the_relaxation_takes_a_fraction_and_the_search_does_not():
    assert Relaxation(CROWDED).solve(30).values == pytest.approx([0.5, 1])
    found = Highs().search(CROWDED, np.zeros(2), BUDGET)
    assert [*found.values, found.bound] == pytest.approx([0, 1, -3])


def test_a_search_that_finds_nothing_claims_nothing():
    found = Highs().search(replace(CROWDED, row_lower=np.array([1.2])), np.zeros(2), BUDGET)
    assert (found.values, found.bound) == (None, -np.inf)


def test_a_relaxation_without_time_says_so():
    with pytest.raises(TimeoutError):
        Relaxation(CROWDED).solve(0)


def test_a_refused_model_is_an_error():
    with pytest.raises(EngineError, match="refused"):
        Relaxation(replace(CROWDED, factors=np.array([1, 1e30])))
