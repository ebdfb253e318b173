"""The fuse guard with a car, where the meter, the charger and its power sensor are all slow."""

from dataclasses import replace
from datetime import timedelta
from itertools import groupby

import pytest

from custom_components.spotplan.core.devices.api import MeterReading
from tests.core.devices.appliance.devices import Charger
from tests.core.devices.appliance.kit import Sim, appliance, at, cheap
from tests.core.devices.appliance.test_car import CAR

STEP, LIMIT_W = 10, 9000


class LateCharger(Charger):
    def __init__(self, delay, period):
        super().__init__()
        self.delay, self.period, self.age, self.queue, self.shown_w = delay, period, 0, [], 0.0
        self.plugged, self.on = True, False

    def obey(self, command):
        """It shows a command at once, and the car follows later."""
        super().obey(command)
        self.queue.append((self.age + self.delay, super().power_w))

    @property
    def power_w(self):
        return next((power_w for due, power_w in reversed(self.queue) if due <= self.age), 0.0)

    def read(self):
        return replace(super().read(), power_w=self.shown_w if self.metered else None)

    def run(self, start, seconds):
        super().run(start, seconds)
        self.age += seconds
        if self.age % self.period == 0:
            self.shown_w = self.power_w


class SlowlyMetered(Sim):
    shown_w = 300.0

    def _readings(self):
        return replace(super()._readings(), meters=MeterReading(grid_w=self.shown_w))


def overloads(meter, delay, period, house_w=2500, ready_by="07:00", minutes=22, **data):
    """How often the line is overloaded once the house takes that much more for good."""
    charger = LateCharger(delay, period or STEP)
    charger.metered = bool(period)
    data = CAR | {"departures": [{"time": ready_by}]} | data
    car = appliance("car", **(data if period else data | {"power_sensor": None}))
    home = {"import_limit_w": LIMIT_W, "has_grid_power": True, "slots": 32}
    sim = SlowlyMetered({car: charger}, at("01:00"), cheap((1, 3)), **home)
    over = []
    for second in range(STEP, minutes * 60, STEP):
        sim.spike_w = house_w * (second > 200)
        charger.run(sim.now, STEP)
        sim.now += timedelta(seconds=STEP)
        if second % meter == 0:
            # No two readings are quite the same.
            sim.shown_w = sim._grid_w() + second / 1000
        sim.tick()
        over.append(sim._grid_w() > LIMIT_W)
    return sum(is_over for is_over, _ in groupby(over)), charger.power_w


@pytest.mark.parametrize(
    ("meter", "delay", "period", "more"),
    [
        (60, 10, 10, {}),
        (60, 40, None, {"ready_by": "04:00"}),
        (10, 90, None, {}),
        (240, 20, 30, {}),
        (60, 0, 10, {"min_off_minutes": 5}),
    ],
)
def test_a_steady_house_overloads_the_line_once(meter, delay, period, more):
    count, car_w = overloads(meter, delay, period, **more)
    assert count == 1
    assert car_w >= 5520
