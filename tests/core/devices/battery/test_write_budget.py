"""Renewals and the daily write budget."""

from collections import Counter
from dataclasses import replace
from datetime import timedelta
from itertools import pairwise
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from custom_components.spotplan.core.devices.active_plan import ActivePlan, Planned
from custom_components.spotplan.core.devices.api import Stopping
from custom_components.spotplan.core.scenario import Grid, Peak
from tests.core.devices.battery.rig import (
    AUTO,
    CHARGE,
    DISCHARGE,
    HOLD,
    NO_CHARGE,
    START,
    Rig,
    battery,
    planned,
)

SLOTS = st.sampled_from(
    [AUTO, HOLD, NO_CHARGE, (CHARGE, 1000, 10), (CHARGE, 3000, 10), (DISCHARGE, 2000, 0)]
)


def test_an_expiring_command_is_renewed_in_time_and_auto_is_not():
    rig = Rig(battery(driver={"renew_seconds": 600})).plan([HOLD] * 4 + [AUTO] * 4)
    rig.run(119, every=3600)
    held = [when for when, command in rig.log if command.mode is HOLD]
    assert {b - a for a, b in pairwise(held)} == {timedelta(minutes=10)}
    assert rig.modes == [HOLD] * 6 + [AUTO]
    assert rig.log[1][1].repeat == "renew"


def test_the_last_write_goes_to_auto_and_release_is_never_blocked():
    slots = [(CHARGE, 1000, 10), (DISCHARGE, 1000, 0)] * 6
    rig = Rig(battery(driver={"writes_per_day": 4})).plan(slots).run(120)
    assert rig.modes == [CHARGE, DISCHARGE, CHARGE, AUTO]
    assert rig.scenario().override.until == START + timedelta(days=1)
    rig.step(Stopping())
    assert rig.modes[-1] is None


def test_small_gains_leave_the_writes_to_the_evening_s_trade():
    slots = [HOLD, AUTO] * 36 + [(DISCHARGE, 2000, 0)] * 4 + [AUTO] * 20
    rig = Rig(battery(driver={"writes_per_day": 12}), load_w=0).plan(slots).run(1200, every=300)
    assert HOLD in rig.modes
    assert rig.modes[-2:] == [DISCHARGE, AUTO]


@settings(max_examples=25, deadline=None)
@given(st.lists(SLOTS, min_size=110, max_size=110), st.integers(4, 30), st.integers(0, 6))
def test_no_local_day_exceeds_the_budget(slots, budget, drops):
    zone = ZoneInfo("Europe/Riga")
    driver = {"writes_per_day": budget, "renew_seconds": 1200}
    rig = Rig(battery(driver=driver), zone=zone, drops=drops).plan(slots).run(1600, every=900)
    days = Counter(when.astimezone(zone).date() for when, command in rig.log if command.mode)
    assert max(days.values()) <= budget


@pytest.mark.parametrize(("weight", "power_w"), [(1, 2700), (0.5, 3000), (0, 3000)])
def test_a_small_change_is_written_for_the_peak_only_as_far_as_import_counts(weight, power_w):
    rig = Rig(battery(driver={"writes_per_day": 48}))
    grid = Grid(peak=Peak(price_per_kw=5, weight=(weight, weight)))
    slots = [(CHARGE, 3000, 10), (CHARGE, 2700, 10)]
    made = planned(START, rig.cells, [slots], grid=grid, grid_w=3200)
    rig.standing = ActivePlan(
        Planned(made.scenario, replace(made.plan, peak_allowed_w=(3200, 3200)))
    )
    assert rig.run(20).cell.power_w == power_w
