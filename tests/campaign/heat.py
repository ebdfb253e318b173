"""The room's and the tank's own faults, and what must hold for them whatever goes wrong."""

from datetime import timedelta

from homeassistant.util import dt as dt_util

from custom_components.spotplan.core.simulation.tank import COLD_C

from .faults import minutes
from .quirks import cut_power

DAY = timedelta(days=1)
# The budget, and what retries and restarts may add to it.
MOST_WRITES = 24 + 8


async def room_cloud_echoes(house, rng, storage):
    house.room.target.echoes = True
    yield minutes(rng, 6 * 60, 36 * 60)
    house.room.target.echoes = False


async def tank_relay_comes_back_off(house, rng, storage):
    await cut_power(house, house.tank)
    yield timedelta()


async def tank_meter_sticks_at_zero(house, rng, storage):
    house.tank.meter.fault = lambda value, unit: (0, unit)
    yield minutes(rng, 6 * 60, 30 * 60)
    house.tank.meter.mend()


HEAT_FAULTS = (room_cloud_echoes, tank_relay_comes_back_off, tank_meter_sticks_at_zero)


class HeatWatch:
    def __init__(self, watch):
        self.watch, self.house = watch, watch.house
        self._moves = {self.house.room: [], self.house.tank: []}

    def _view(self, device):
        return self.house.entry.runtime_data.data.others["heat"][device.key]

    def check_room(self, now):
        room = self.house.room
        target, view = room.target.actual, self._view(room)
        shed = view.restriction == "fuse_guard"
        if view.target_c not in (None, room.target.own):
            yield f"the owner's target is taken to be {view.target_c}"
        if not shed and abs(target - room.target.own) > 1:
            yield f"the room's thermostat has drifted to {target}"
        if target != room.target.own:
            self.watch.counts["looks at a steered room"] += 1
            if view.commanded is None:
                yield "the room's target is left moved"
        if room.building.air_c < room.target.own - 2:
            yield "the room is cold"
        yield from self._check_moves(room, target, now)

    def check_tank(self, now):
        tank = self.house.tank
        if not tank.enabled:
            self.watch.counts["looks at a resting tank"] += 1
            if self._view(tank).commanded is None:
                yield "the tank is left switched off"
            if tank.water.layers_c[-1] < COLD_C and self._view(tank).restriction != "fuse_guard":
                yield "the tank is cold, and is not heated"
        yield from self._check_moves(tank, tank.enabled, now)

    def _check_moves(self, device, value, now):
        moves = self._moves[device]
        if not moves or moves[-1][1] != value:
            moves.append((now, value))
        if sum(now - at < DAY for at, _ in moves) > MOST_WRITES:
            yield f"the {device.key} is written to more than its budget allows"

    def shower(self):
        tank, now = self.house.tank, dt_util.utcnow()
        self.watch.counts["showers"] += 1
        if tank.shower() < COLD_C and not self.watch.deaf_time(tank, now - DAY / 2, now):
            self.watch.breach("a shower from the tank was cold")
