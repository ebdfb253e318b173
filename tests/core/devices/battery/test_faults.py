"""Random faults on top of one another: nothing stays forced, and all recovers by itself."""

import random
from datetime import timedelta

import pytest

from custom_components.spotplan.core.devices.active_plan import ActivePlan
from tests.core.devices.battery.rig import (
    AUTO,
    CHARGE,
    DISCHARGE,
    HOLD,
    NO_CHARGE,
    REAL,
    Rig,
    battery,
)

SLOTS = [AUTO, HOLD, NO_CHARGE, (CHARGE, 2000, 100), (DISCHARGE, 2000, 0)]
HEALTHY = {"shown_kwh": REAL, "reachable": True, "refuses": False, "drops": 0, "metered": True}


def disturb(rig, chance):
    cell = rig.cell
    fault, value = chance.choice(
        [
            *HEALTHY.items(),
            *[("shown_kwh", kwh) for kwh in (None, 0.0, 95.0, cell.kwh)],
            ("reachable", False),
            ("refuses", True),
            ("drops", chance.randint(1, 2)),
            ("metered", False),
        ]
    )
    setattr(cell, fault, value)
    if chance.random() < 0.15:
        rig.now += timedelta(minutes=chance.randint(-300, 300))
    if chance.random() < 0.15:
        rig.crash()


@pytest.mark.parametrize("seed", range(25))
@pytest.mark.parametrize("plan_returns", [True, False])
def test_it_recovers(seed, plan_returns):
    chance = random.Random(seed)
    rig = Rig(battery(capacity_kwh=100, driver={"renew_seconds": 1800}), kwh=50)
    for _ in range(12):
        rig.plan(chance.choices(SLOTS, k=3))
        disturb(rig, chance)
        rig.run(chance.randint(1, 40), every=60)
    vars(rig.cell).update(HEALTHY)
    if plan_returns:
        rig.plan([(CHARGE, 1000, 100)] * 12).run(100, every=60)
        assert (rig.cell.power_w, rig.problems) == (1000, [])
    else:
        rig.standing = ActivePlan()
        assert rig.run(20, every=60).cell.power_w == -500
