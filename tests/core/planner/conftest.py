import logging

import pytest

from custom_components.spotplan.core.engines import CpSat, default_cache, installed
from custom_components.spotplan.core.planner import solve
from tests.core.planner.homes import home


@pytest.fixture(scope="module")
def cp_sat():
    if installed(default_cache()) is None:
        pytest.skip("CP-SAT is not installed; run scripts/setup")
    with CpSat() as engine:
        yield engine


@pytest.fixture(params=["cp-sat", "highs"])
def plan_for(request, caplog):
    """Plans a small home on each engine, and sees to it that this engine's plan was used."""
    engine = request.getfixturevalue("cp_sat") if request.param == "cp-sat" else None

    def plan_for(prices, **keys):
        plan = solve(home(prices, **keys), cp_sat=engine)
        assert plan.engine == request.param
        assert not [record for record in caplog.records if record.levelno >= logging.WARNING]
        return plan

    return plan_for
