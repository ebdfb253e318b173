"""Forecasts and solves, one at a time, for as long as the controller wants a plan."""

import asyncio
from collections.abc import Awaitable, Callable

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from ..const import LOGGER
from ..core.forecast.outlook import Outlook
from ..core.home import events
from ..core.home.decision import Decision
from .solver import Solver

# None when a plan stands, or else the translation key of why none came.
type Result = asyncio.Future[str | None]


class PlanLoop:
    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        solver: Solver,
        forecast: Callable[[], Awaitable[Outlook | None]],
        tell: Callable[[events.Event], Decision],
    ) -> None:
        self._hass = hass
        self._entry = entry
        self._solver = solver
        self._forecast = forecast
        self._tell = tell
        self._wanted = False
        self._task: asyncio.Task[None] | None = None
        self._failing = False
        # All who wait for the same solve share one future, so a flood of requests takes no room.
        self._next: Result | None = None
        self._answering: list[Result] = []

    @callback
    def async_want(self, wanted: bool) -> None:
        self._wanted = wanted
        if wanted and (self._task is None or self._task.done()):
            self._task = self._entry.async_create_task(
                self._hass, self._run(), "spotplan plan", eager_start=False
            )

    def next_plan(self) -> Result:
        """Resolves after the next solve that has not begun yet."""
        if self._next is None:
            self._next = self._hass.loop.create_future()
        return self._next

    async def async_stop(self) -> None:
        if self._task and not self._task.done():
            self._task.cancel()
            await asyncio.wait([self._task])
        self._take_waiters()
        self._answer("not_running")

    async def _run(self) -> None:
        while self._wanted:
            try:
                await self._plan_once()
            # Whatever goes wrong, the standing plan goes on and the next slot tries again.
            except Exception as error:
                if not self._failing:
                    LOGGER.exception("%s could not be planned", self._entry.title)
                self._failing = True
                self._take_waiters()
                self._answer("solve_failed")
                self._wanted = False
                self._tell(events.SolveFailed(str(error) or type(error).__name__))

    async def _plan_once(self) -> None:
        outlook = await self._forecast()
        self._take_waiters()
        scenario = self._tell(events.Forecasted(outlook)).scenario
        if scenario is None:
            self._answer("no_prices")
            return
        plan = await self._solver.async_solve(scenario)
        if self._failing:
            LOGGER.info("%s is planned again", self._entry.title)
        self._failing = False
        latest = self._tell(events.Solved(plan)).state.standing.latest
        if latest and latest.plan is plan:
            self._answer(None)

    def _take_waiters(self) -> None:
        if self._next:
            self._answering.append(self._next)
            self._next = None

    def _answer(self, failure: str | None) -> None:
        while self._answering:
            self._answering.pop().set_result(failure)
