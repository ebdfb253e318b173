"""The faults. Each does its harm, yields how long that lasts, and then mends it."""

import contextlib
import os
import signal
from datetime import timedelta

from homeassistant.config_entries import ConfigEntryState

from custom_components.spotplan.runtime.solver import async_get_solver
from tests.house.wires import Gauge

HOME_STORE = "spotplan.home.home"
SMALL_SCENARIO = {
    "start": "2026-01-12T12:00:00+02:00",
    "import_price": [0.3, 0.1, 0.2],
    "tasks": [{"name": "Kettle", "power_w": 2000, "minutes": 15}],
}


def minutes(rng, least, most):
    return timedelta(minutes=rng.uniform(least, most))


async def price_outage(house, rng, storage):
    house.market.fault = rng.choice([503, 429, "garbage"])
    yield minutes(rng, 60, 48 * 60)
    house.market.fault = None


def _sensor_fault(name, make):
    async def fault(house, rng, storage):
        entities = (each for device in house.parts for each in device.entities)
        sensor = rng.choice([e for e in entities if isinstance(e, Gauge) and e.unit_of_measurement])
        sensor.fault = make(house, rng, sensor.entity_id)
        yield minutes(rng, 2, 180)
        sensor.mend()

    fault.__name__ = name
    return fault


def _vanish(house, rng, entity_id):
    if rng.random() < 0.5:
        return lambda value, unit: ("unavailable", unit)
    house.hass.states.async_remove(entity_id)
    return lambda value, unit: None


def _jump(house, rng, entity_id):
    wrong = rng.choice([0, -1, 65535, "nan"])
    return lambda value, unit: (wrong, unit)


def _change_unit(house, rng, entity_id):
    usable = rng.random() < 0.5
    return lambda value, unit: (value / 1000, "kW") if usable and unit == "W" else (value, None)


sensor_vanishes = _sensor_fault("sensor_vanishes", _vanish)
sensor_freezes = _sensor_fault("sensor_freezes", lambda *_: lambda value, unit: None)
sensor_jumps = _sensor_fault("sensor_jumps", _jump)
sensor_changes_unit = _sensor_fault("sensor_changes_unit", _change_unit)


async def device_ignores_commands(house, rng, storage):
    device = rng.choice([*house.devices.values(), house.panels])
    device.fault = rng.choice(["drop", "refuse", "offline"])
    yield minutes(rng, 2, 120)
    device.fault = None


async def _signal_worker(house, number):
    house.uses_worker = True
    # A small plan first, so that there is a worker and it is idle.
    await house.call("spotplan.solve", response=True, **SMALL_SCENARIO)
    if pid := async_get_solver(house.hass)._cp_sat.pid:
        os.kill(pid, number)
        with contextlib.suppress(Exception):
            await house.call("spotplan.replan")
        await house.call("spotplan.solve", response=True, **SMALL_SCENARIO)
    house.uses_worker = False


async def worker_is_killed(house, rng, storage):
    await _signal_worker(house, signal.SIGKILL)
    yield timedelta()


async def worker_hangs(house, rng, storage):
    await _signal_worker(house, signal.SIGSTOP)
    yield timedelta()


async def reload(house, rng, storage):
    await house.reload()
    yield timedelta()


async def _start(house):
    if house.entry.state is ConfigEntryState.NOT_LOADED:
        await house.set_up(control=False)


async def restart(house, rng, storage):
    await house.unload()
    yield minutes(rng, 1, 90)
    await _start(house)


async def lose_power(house, storage):
    """Nothing that the unload does reaches a device or the disk."""
    devices = (*house.devices.values(), house.panels)
    faults, on_disk = [device.fault for device in devices], dict(storage)
    for device in devices:
        device.fault = device.fault or "drop"
    await house.unload()
    for device, fault in zip(devices, faults, strict=True):
        device.fault = fault
    storage.clear()
    storage.update(on_disk)


async def crash(house, rng, storage):
    await lose_power(house, storage)
    yield minutes(rng, 1, 30)
    await _start(house)


async def corrupt_store(house, rng, storage):
    await lose_power(house, storage)
    key = rng.choice(sorted(k for k in storage if k.startswith("spotplan") and k.count(".") == 2))
    for each in {HOME_STORE, key}:
        storage[each] = {"version": 1, "data": rng.choice([[], "junk", {"appliances": 7}])}
    yield minutes(rng, 1, 10)
    await _start(house)


async def clock_jumps_ahead(house, rng, storage):
    """As when a virtual machine was suspended: the house goes on meanwhile."""
    for _ in range(rng.randint(5, 180)):
        house.pass_time(60)
    house.report()
    yield timedelta()


async def clock_jumps_back(house, rng, storage):
    house.set_clock_back(minutes(rng, 1, 60))
    yield timedelta()


DOWNTIME = {restart, crash, corrupt_store, reload}
FAULTS = (
    price_outage,
    sensor_vanishes,
    sensor_freezes,
    sensor_jumps,
    sensor_changes_unit,
    device_ignores_commands,
    worker_is_killed,
    worker_hangs,
    reload,
    restart,
    crash,
    corrupt_store,
    clock_jumps_ahead,
    clock_jumps_back,
)
