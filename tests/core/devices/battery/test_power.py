"""Power sensors that blip and freeze."""

import pytest

from tests.core.devices.battery.rig import AUTO, CHARGE, HOLD, REAL, Rig
from tests.core.devices.battery.test_limits import shown


@pytest.mark.parametrize("shown_w", [None, -14000])
def test_a_blip_keeps_the_last_power_and_is_no_fault(shown_w):
    rig = Rig().plan([(CHARGE, 3000, 10)] * 2).run(3)
    rig.cell.shown_w = shown_w
    assert shown(rig.run(1.5)).measured_power_w == 3000
    rig.cell.shown_w = REAL
    assert (rig.run(5).modes, rig.problems) == ([CHARGE], [])


def test_a_long_gap_is_unknown():
    rig = Rig().plan([AUTO] * 2).run(3)
    rig.cell.shown_w = None
    assert shown(rig.run(3)).measured_power_w is None


def test_a_power_that_the_level_contradicts_is_not_used_until_it_changes():
    rig = Rig(load_w=1000, shown_w=0.0).plan([AUTO] * 4 + [(CHARGE, 3000, 10)] * 4).run(50)
    assert (shown(rig).measured_power_w, shown(rig).power_w) == (None, -1000)
    assert (rig.run(40).modes, rig.problems) == ([AUTO, CHARGE], [])
    rig.cell.shown_w = REAL
    assert shown(rig.run(1)).measured_power_w == 3000


@pytest.mark.parametrize("slot", [HOLD, (CHARGE, 1000, 10)])
def test_a_steady_power_beside_a_coarse_level_is_not_frozen(slot):
    rig = Rig(step_kwh=0.5).plan([slot] * 16).run(230, every=120)
    assert shown(rig).measured_power_w == rig.cell.power_w
