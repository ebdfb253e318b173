"""Gives back the devices that have left a home, for as long as that takes.

Each is a home of its own with control off, so the controller restores, verifies and retries as it
does when a control switch is turned off. That outlasts the device, its home and a restart.
"""

import asyncio
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import product
from typing import Any

from homeassistant.core import CALLBACK_TYPE, CoreState, HomeAssistant
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.event import async_track_time_interval
from homeassistant.helpers.singleton import singleton
from homeassistant.util import dt as dt_util
from homeassistant.util.ulid import ulid_now

from ..common.store import PartStore
from ..const import DOMAIN
from ..core.codec import Codec
from ..core.devices.api import CommandFailed, Problem
from ..core.home import events
from ..core.home.controller import decide
from ..core.home.state import Home, Memory, MemoryCodec, Readings, initial_state
from ..devices.api import Device, StoredDevice, device_of
from .command_queue import SEND_SECONDS, CommandQueue
from .issues import async_show_issue
from .platforms import PLATFORMS

MEMORY = MemoryCodec()
LOOK = timedelta(seconds=30)
# A device may take this long to show that it has been given back, before the user is told.
PATIENCE = timedelta(minutes=2)
_OWNER = "leftovers"


@dataclass(frozen=True)
class _Record:
    platform: str
    device: StoredDevice
    memory: dict[str, Any]
    since: datetime


@dataclass(frozen=True)
class _Records:
    devices: tuple[_Record, ...] = ()


_CODEC = Codec(_Records)


class _Leftover:
    def __init__(self, hass: HomeAssistant, device: Device, state: object, since: datetime) -> None:
        self.device, self.since, self.failed = device, since, False
        self._row, self._id = device.row, device.link.settings.id
        self._home = self._row.with_settings(
            Home(zone=dt_util.get_default_time_zone()), [device.link.settings]
        )
        known = self._row.with_by_id(Memory(), {} if state is None else {self._id: state})
        self.state = initial_state(self._home, known)
        self._queue = CommandQueue(hass, self._undelivered)
        self._commands: list[object] = []
        self.turn = asyncio.Lock()

    @property
    def own_state(self) -> object:
        return self._row.by_id(self.state.memory)[self._id]

    @property
    def owes(self) -> bool:
        saved = self.device.link.saved
        return bool(
            self._commands or (saved and saved.owned) or self._row.kind.owes(self.own_state)
        )

    def step(self, event: events.Event) -> None:
        readings = self._row.with_by_id(Readings(), {self._id: self.device.link.read()})
        decision = decide(self._home, self.state, event, dt_util.utcnow(), readings)
        self.state = decision.state
        self._commands += [command for _, command in decision.commands]

    async def async_send(self, seconds: float) -> None:
        if not self._commands:
            self.step(events.Tick())
        while self._commands:
            self._queue.async_send(self._id, self.device.link, self._commands.pop(0))
        if not await self._queue.async_finish(seconds):
            self._undelivered(self._id, "no answer")
        self.step(events.Tick())

    def _undelivered(self, device_id: str, message: str) -> None:
        self.failed = True
        self.step(events.Undelivered(device_id, CommandFailed(message)))


class Leftovers:
    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._store = PartStore(hass, _OWNER, "devices", _CODEC)
        self._all: list[_Leftover] = []
        self._stop_looking: CALLBACK_TYPE | None = None

    @property
    def owner_ids(self) -> list[str]:
        """Of the stores that must outlive their homes."""
        return [_OWNER, *(each.device.stored.owner_id for each in self._all)] if self._all else []

    async def async_load(self) -> None:
        platforms = {each.key: each for each in PLATFORMS}
        for record in (await self._store.async_load() or _Records()).devices:
            device = device_of(self._hass, platforms[record.platform], record.device)
            await device.link.async_load()
            (state,) = device.row.by_id(MEMORY.load(record.memory)).values()
            self._all.append(_Leftover(self._hass, device, state, record.since))
            self._all[-1].step(events.Start())
        self._follow()

    async def async_give_back(
        self, devices: Iterable[Device], memory: Memory, seconds: float
    ) -> None:
        """Tries for that long now, and goes on later with those that it has not got through to."""
        new = []
        for device in devices:
            state = device.row.by_id(memory).get(device.link.settings.id)
            # The old id may go on to another link, which needs its stores for itself.
            stored = device.stored._replace(owner_id=ulid_now())
            if device.link.saved:
                await device.link.saved.async_move_to(stored.owner_id)
            new.append(
                _Leftover(self._hass, device._replace(stored=stored), state, dt_util.utcnow())
            )
            new[-1].step(events.Start())
        self._all += new
        await self._async_save()
        await asyncio.gather(*(self._async_try(each, seconds) for each in new))

    async def async_take_back(self, devices: Iterable[Device]) -> dict[str, object]:
        """A device that is wired as a leftover was takes it over. Returns their states by id."""
        states = {}
        for (platform, stored, link), each in product(devices, list(self._all)):
            old = each.device
            if (old.platform, old.link.config.wiring) == (platform, link.config.wiring):
                async with each.turn:
                    if each in self._all:
                        if old.link.saved:
                            await old.link.saved.async_move_to(stored.owner_id)
                        states[link.settings.id] = each.own_state
                        await self._async_drop(each)
        return states

    async def _async_look(self, _: datetime) -> None:
        # Until Home Assistant has started, the entities of other integrations may be missing.
        if self._hass.state is CoreState.running:
            idle = [each for each in self._all if not each.turn.locked()]
            await asyncio.gather(*(self._async_try(each, SEND_SECONDS) for each in idle))

    async def _async_try(self, leftover: _Leftover, seconds: float) -> None:
        async with leftover.turn:
            if leftover not in self._all:
                return
            issue = ir.async_get(self._hass).async_get_issue(DOMAIN, _issue_id(leftover))
            # To ignore the issue is to say that it has been put right by hand.
            if not (issue and issue.dismissed_version):
                await leftover.async_send(seconds)
                if leftover.owes:
                    self._follow()
                    return
            if leftover.device.link.saved:
                await leftover.device.link.saved.async_remove()
            await self._async_drop(leftover)

    async def _async_drop(self, leftover: _Leftover) -> None:
        self._all.remove(leftover)
        ir.async_delete_issue(self._hass, DOMAIN, _issue_id(leftover))
        self._follow()
        await self._async_save()

    async def _async_save(self) -> None:
        records = tuple(
            _Record(
                each.device.platform.key,
                each.device.stored,
                MEMORY.dump(each.state.memory),
                each.since,
            )
            for each in self._all
        )
        await (self._store.async_save(_Records(records)) if records else self._store.async_remove())

    def _follow(self) -> None:
        for each in self._all:
            if each.failed or dt_util.utcnow() - each.since >= PATIENCE:
                problem = Problem("not_given_back", "", {"name": each.device.stored.name})
                # It must be seen after a restart even if no home is left to load Spotplan.
                async_show_issue(self._hass, _issue_id(each), problem, persistent=True)
        if self._all and not self._stop_looking:
            self._stop_looking = async_track_time_interval(
                self._hass, self._async_look, LOOK, cancel_on_shutdown=True
            )
        elif self._stop_looking and not self._all:
            self._stop_looking()
            self._stop_looking = None


def _issue_id(leftover: _Leftover) -> str:
    return f"{_OWNER}_{leftover.device.stored.owner_id}"


@singleton(f"{DOMAIN}_leftovers")
def async_get_leftovers(hass: HomeAssistant) -> Leftovers:
    return Leftovers(hass)
