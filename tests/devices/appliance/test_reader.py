"""A power sensor's glitch is no programme."""

import pytest


@pytest.mark.parametrize(("shown_w", "stays_on"), [(65535, True), (32767, True), (3400, False)])
async def test_an_impossible_draw_does_not_cut_an_idle_machine(house, shown_w, stays_on):
    await house.set_up()
    house.sensor_faults["sensor.dishwasher_power"] = lambda value, unit: (shown_w, unit)
    await house.live(minutes=20)
    assert house.dishwasher.is_on is stays_on


async def test_a_programme_that_began_behind_a_negative_reading_is_not_cut(house):
    await house.set_up()
    house.sensor_faults["sensor.dishwasher_power"] = lambda value, unit: (-1, unit)
    await house.live(minutes=10)
    house.dishwasher.start()
    await house.live(minutes=20)
    house.sensor_faults.clear()
    await house.live(minutes=75)
    assert (house.dishwasher.cut_after_seconds, house.dishwasher.washed) == ([], 1)
