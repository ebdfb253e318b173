"""A power sensor's glitch is no programme."""

import pytest


@pytest.mark.parametrize(("shown_w", "stays_on"), [(65535, True), (32767, True), (3400, False)])
async def test_an_impossible_draw_does_not_cut_an_idle_machine(house, shown_w, stays_on):
    await house.set_up()
    house.sensor_faults["sensor.dishwasher_power"] = lambda value, unit: (shown_w, unit)
    await house.live(minutes=20)
    assert house.dishwasher.is_on is stays_on
