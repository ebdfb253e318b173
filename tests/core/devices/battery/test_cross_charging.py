"""Several batteries never charge one another."""

from dataclasses import replace
from itertools import product

import pytest

from tests.core.devices.battery.rig import AUTO, CHARGE, DISCHARGE, HOLD, NO_CHARGE, Rig, battery

SLOTS = [AUTO, HOLD, NO_CHARGE, (CHARGE, 3000, 10), (DISCHARGE, 3000, 0)]


def crossing(rig):
    one, other = (cell.power_w for cell in rig.cells)
    return one * other < 0


@pytest.mark.parametrize(
    "modes", [(AUTO, CHARGE, DISCHARGE, HOLD, NO_CHARGE), (AUTO, CHARGE, DISCHARGE)]
)
def test_no_pair_of_modes_moves_energy_between_them(modes):
    for first, second, pv_w in product(SLOTS, SLOTS, (0, 2000)):
        rig = Rig(battery("A"), battery("B", driver={"modes": modes}))
        rig.pv_w = pv_w
        assert not crossing(rig.plan([first], [second]).run(3)), (first, second, pv_w)
        assert not rig.problems


def test_the_other_battery_is_held_while_one_charges_and_freed_afterwards():
    rig = Rig(battery("A"), battery("B")).plan([(CHARGE, 4000, 6), HOLD], [AUTO, AUTO]).run(10)
    assert [cell.power_w for cell in rig.cells] == [4000, 0]
    assert [cell.power_w for cell in rig.run(10).cells] == [0, -500]


@pytest.mark.parametrize("metered", [True, False])
def test_a_charge_is_given_up_if_it_would_drain_a_battery_that_cannot_be_held(metered):
    rig = Rig(battery("A"), replace(battery("B"), driver=None), metered=metered)
    rig.plan([(CHARGE, 4000, 6)], [AUTO]).run(14)
    assert rig.cells[0].kwh < 5.05
    assert len(rig.log) <= 2


def test_an_empty_battery_that_cannot_be_held_is_no_obstacle():
    rig = Rig(battery("A"), replace(battery("B", min_kwh=5), driver=None), metered=False)
    assert rig.plan([(CHARGE, 4000, 6)], [AUTO]).run(5).cell.power_w == 4000


def test_two_loops_that_work_against_each_other_are_parted():
    rig = Rig(battery("A"), battery("B")).plan([AUTO], [AUTO])
    rig.cells[0].power_w, rig.cells[1].power_w = 2000, -2500
    assert crossing(rig.run(0.5))
    assert not crossing(rig.run(2))


def test_no_power_does_not_stand_in_for_hold_where_it_means_self_consumption():
    driver = {"modes": (AUTO, CHARGE, DISCHARGE), "rests_at_zero": False}
    rig = Rig(battery("A"), battery("B", driver=driver))
    rig.cells[1].zero_is_auto = True
    rig.plan([(CHARGE, 4000, 6)], [AUTO]).run(14)
    assert rig.cells[0].kwh < 5.05
    assert not rig.states["B"].fault
