"""Runs the planner for all homes: off the event loop, one solve at a time, CP-SAT if it can."""

import asyncio
import os
from collections import deque
from collections.abc import Callable, Coroutine
from datetime import datetime, timedelta
from functools import partial
from pathlib import Path
from typing import Any

from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import CALLBACK_TYPE, Event, HassJob, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.event import async_call_later
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, LOGGER
from ..core import engines
from ..core.devices.api import Problem
from ..core.plan import Plan
from ..core.planner import solve
from ..core.scenario import Scenario

_KEY: HassKey[Solver] = HassKey(f"{DOMAIN}_solver")
MAX_WAITING = 3
IDLE = timedelta(minutes=2)
FIRST_RETRY = timedelta(minutes=10)
LAST_RETRY = timedelta(hours=12)
# A worker that fails once is replaced without a word; this many times in a row is a problem.
MAX_FAILURES = 3


@callback
@singleton(_KEY)
def async_get_solver(hass: HomeAssistant) -> Solver:
    return Solver(hass)


class Solver:
    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        named = os.environ.get("SPOTPLAN_CACHE")
        self._owns_cache = not named
        # Backups leave .cache out.
        self._cache = Path(named or hass.config.path(".cache", DOMAIN))
        self._cp_sat = engines.CpSat(self._cache)
        self._available = False
        self._problem: Problem | None = None
        self._failures = 0
        self._retry_after = FIRST_RETRY
        self._users = 0
        self._busy = False
        self._own: deque[asyncio.Future[None]] = deque()
        self._others: deque[asyncio.Future[None]] = deque()
        self._listeners: list[Callable[[], None]] = []
        self._installing: asyncio.Task[None] | None = None
        self._cancel_retry: CALLBACK_TYPE | None = None
        self._cancel_idle: CALLBACK_TYPE | None = None
        hass.bus.async_listen_once(EVENT_HOMEASSISTANT_STOP, self._async_shut_down)

    async def async_start(self) -> None:
        """A home was loaded. If CP-SAT is not there, it is installed in the background."""
        self._users += 1
        if self._users == 1:
            self._available = await self._async_is_installed()
            if not self._available:
                self._async_begin_install()

    async def async_stop(self) -> None:
        """A home was unloaded. The worker goes with the last one."""
        self._users = max(self._users - 1, 0)
        if not self._users:
            await self._async_shut_down()

    async def async_remove(self) -> None:
        """Deletes CP-SAT, unless it is in a folder that the user named."""
        await self._async_shut_down()
        if self._installing:
            await asyncio.wait([self._installing])
        self._available, self._problem = False, None
        if self._owns_cache:
            await self._hass.async_add_executor_job(engines.uninstall, self._cache)

    def problems(self) -> tuple[Problem, ...]:
        return (self._problem,) if self._problem else ()

    @callback
    def async_add_listener(self, listener: Callable[[], None]) -> CALLBACK_TYPE:
        """Calls the listener when CP-SAT has become available, or has turned out not to be."""
        self._listeners.append(listener)
        return partial(self._listeners.remove, listener)

    async def async_solve(self, scenario: Scenario, *, own: bool = True) -> Plan:
        """A home's own solves go first. Of the others a few may wait, and more are refused."""
        await self._async_take_turn(own)
        self._async_cancel_idle()
        job = self._hass.async_add_executor_job(self._solve, scenario, self._users > 0)
        # A thread cannot be cancelled, so the turn ends with it and not with the caller.
        job.add_done_callback(self._async_solved)
        return await asyncio.shield(job)

    def _solve(self, scenario: Scenario, loaded: bool) -> Plan:
        usable = self._available if loaded else engines.installed(self._cache) is not None
        try:
            return solve(scenario, cp_sat=self._cp_sat if usable else None)
        finally:
            if not self._users:
                self._cp_sat.close()

    async def _async_take_turn(self, own: bool) -> None:
        if not self._busy:
            self._busy = True
            return
        if not own and len(self._others) >= MAX_WAITING:
            raise HomeAssistantError(translation_domain=DOMAIN, translation_key="solver_busy")
        queue = self._own if own else self._others
        turn = self._hass.loop.create_future()
        queue.append(turn)
        try:
            await turn
        except asyncio.CancelledError:
            if not turn.cancelled():
                self._async_pass_turn()
            elif turn in queue:
                queue.remove(turn)
            raise

    @callback
    def _async_pass_turn(self) -> None:
        while queue := self._own or self._others:
            if not (turn := queue.popleft()).done():
                turn.set_result(None)
                return
        self._busy = False

    @callback
    def _async_solved(self, _: asyncio.Future[Plan]) -> None:
        self._async_pass_turn()
        # Even without a home: the last one may have gone after the thread looked.
        if self._cp_sat.pid:
            self._cancel_idle = self._async_later(IDLE, self._async_release_worker)
        if not self._users or not self._available:
            return
        failure = self._cp_sat.failure
        self._failures = self._failures + 1 if failure else 0
        if failure and self._failures >= MAX_FAILURES:
            self._async_unavailable("solver_failing", failure)
        elif failure:
            LOGGER.debug("Planned with HiGHS this time: %s", failure)
        else:
            self._retry_after = FIRST_RETRY

    async def _async_release_worker(self, _: datetime) -> None:
        self._cancel_idle = None
        if not self._busy:
            self._busy = True
            try:
                await self._hass.async_add_executor_job(self._cp_sat.close)
            finally:
                self._async_pass_turn()

    @callback
    def _async_begin_install(self, _: datetime | None = None) -> None:
        self._cancel_retry = None
        if self._installing is None or self._installing.done():
            self._installing = self._hass.async_create_background_task(
                self._async_install(), "Install CP-SAT"
            )

    async def _async_install(self) -> None:
        try:
            if not self._hass.config.skip_pip:
                await self._hass.async_add_executor_job(engines.install, self._cache)
            elif not await self._async_is_installed():
                raise engines.InstallError("Home Assistant was started with --skip-pip")
        except engines.UnsupportedPlatformError as error:
            self._async_unavailable("solver_unsupported", str(error))
        except engines.InstallError as error:
            self._async_unavailable("solver_not_installed", str(error))
        else:
            if self._problem:
                LOGGER.info("CP-SAT is available again")
            self._available, self._problem, self._failures = True, None, 0
            self._async_notify()

    async def _async_is_installed(self) -> bool:
        if await self._hass.async_add_executor_job(engines.installed, self._cache) is None:
            return False
        self._problem = None
        return True

    @callback
    def _async_unavailable(self, key: str, why: str) -> None:
        is_news = self._problem is None
        self._available, self._problem = False, Problem(key, placeholders={"error": why})
        if self._users:
            self._cancel_retry = self._async_later(self._retry_after, self._async_begin_install)
            self._retry_after = min(self._retry_after * 2, LAST_RETRY)
        if is_news:
            LOGGER.warning("Planning with HiGHS until CP-SAT is available: %s", why)
            self._async_notify()

    @callback
    def _async_notify(self) -> None:
        for listener in tuple(self._listeners):
            listener()

    @callback
    def _async_later(
        self, delay: timedelta, action: Callable[[datetime], Coroutine[Any, Any, None] | None]
    ) -> CALLBACK_TYPE:
        return async_call_later(self._hass, delay, HassJob(action, cancel_on_shutdown=True))

    @callback
    def _async_cancel_idle(self) -> None:
        if self._cancel_idle:
            self._cancel_idle()
            self._cancel_idle = None

    async def _async_shut_down(self, _: Event | None = None) -> None:
        self._users = 0
        self._async_cancel_idle()
        if self._cancel_retry:
            self._cancel_retry()
            self._cancel_retry = None
        # A solve under way closes the worker itself when it ends.
        if not self._busy:
            await self._hass.async_add_executor_job(self._cp_sat.close)
