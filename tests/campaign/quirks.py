"""Faults that are no outage: what real devices and sources do while they seem to work."""

import math
from dataclasses import replace
from datetime import timedelta

from .faults import minutes


def _gauge(device, ending):
    return next(each for each in device.entities if each.entity_id.endswith(ending))


async def cable_blips(house, rng, storage):
    cable = _gauge(house.car, "cable")
    cable.fault = lambda value, unit: ("off", unit)
    for _ in range(rng.randint(2, 9)):
        await house.step(10)
    cable.mend()
    await house.step(10)
    yield timedelta()


async def cable_shows_an_unknown_word(house, rng, storage):
    cable = _gauge(house.car, "cable")
    cable.fault = lambda value, unit: ("Updating firmware", unit)
    yield minutes(rng, 2, 20)
    cable.mend()


async def cloud_echoes(house, rng, storage):
    house.heating.target.echoes = True
    yield minutes(rng, 6 * 60, 36 * 60)
    house.heating.target.echoes = False


async def power_sensor_sticks_at_zero(house, rng, storage):
    sensor = _gauge(rng.choice([house.car, house.boiler]), "power")
    sensor.fault = lambda value, unit: (0, unit)
    yield minutes(rng, 6 * 60, 30 * 60)
    sensor.mend()


async def cut_power(house, device):
    fault, device.fault = device.fault, "offline"
    device.plug.set(False)
    for _ in range(4):
        await house.step(30)
    device.fault = fault
    # Its entities show that it is back.
    await house.step(10)


async def relay_comes_back_off(house, rng, storage):
    await cut_power(house, rng.choice([house.boiler, house.car]))
    yield timedelta()


async def car_takes_less(house, rng, storage):
    house.car.most_w = rng.choice([7400, 5500])
    yield minutes(rng, 24 * 60, 72 * 60)
    house.car.most_w = math.inf


async def car_stalls(house, rng, storage):
    house.car.stalled = True
    yield minutes(rng, 5, 15)
    house.car.stalled = False


async def current_cannot_be_set(house, rng, storage):
    house.car.current.refuses = True
    yield minutes(rng, 60, 18 * 60)
    house.car.current.refuses = False


async def battery_is_full_early(house, rng, storage):
    index = rng.randrange(len(house.batteries))
    battery = house.battery_models[index]
    house.battery_models[index] = replace(battery, max_kwh=0.92 * battery.capacity_kwh)
    yield minutes(rng, 24 * 60, 72 * 60)
    house.battery_models[index] = battery


async def tomorrow_is_zeros(house, rng, storage):
    house.market.filler = True
    yield minutes(rng, 12 * 60, 48 * 60)
    house.market.filler = False


QUIRKS = (
    cable_blips,
    cable_shows_an_unknown_word,
    cloud_echoes,
    power_sensor_sticks_at_zero,
    relay_comes_back_off,
    car_takes_less,
    car_stalls,
    current_cannot_be_set,
    battery_is_full_early,
    tomorrow_is_zeros,
)
