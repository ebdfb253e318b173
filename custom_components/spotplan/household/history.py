"""Keeps the home's past up to date, without ever holding a plan up for long."""

import asyncio
from collections.abc import Collection, Mapping
from datetime import date, datetime, timedelta
from functools import partial

from homeassistant.core import HomeAssistant
from homeassistant.helpers.recorder import get_instance
from homeassistant.util import dt as dt_util

from ..common.readings import has_unit
from ..const import LOGGER
from ..core.devices.api import Problem
from ..core.home.metering.capacity import CapacityTariff
from ..core.slots import slot_start
from .balance import Past, daily_peaks_w, past_of, spans
from .config import Meters
from .recorder import FINE, History, recorder_ready
from .sun import sun_is_low

# A read that takes longer goes on, and serves the next plan.
WAIT_S = 8.0
# The recorder compiles each five minutes' statistics ten seconds after their end.
_COMPILED_AFTER = timedelta(seconds=20)
_AFRESH_AFTER = timedelta(days=1)
# Time for a new sensor to get its first rows, and for a busy database to recover.
_PATIENCE = timedelta(hours=1)


class HistoryFeed:
    def __init__(
        self,
        hass: HomeAssistant,
        meters: Meters,
        subtract: Collection[str],
        tariff: CapacityTariff | None,
    ) -> None:
        self._hass = hass
        self._meters = meters
        self._subtract = subtract
        self.tariff = tariff
        peaks = tariff is not None
        self._spans = spans(meters, subtract, peaks=peaks)
        self._history = History(hass, spans(meters, subtract, peaks=peaks, throttling=True))
        self._task: asyncio.Task[None] | None = None
        self._began_at = dt_util.utcnow()
        self._afresh_at: datetime | None = None
        self._asked_for: datetime | None = None
        self._failure: tuple[str, datetime] | None = None
        self.read_at: datetime | None = None
        self.past = Past()
        self.daily_peaks_w: Mapping[date, float] = {}

    async def async_update(self) -> None:
        if not self._spans or not recorder_ready(self._hass):
            return
        now = dt_util.utcnow()
        rows_until = slot_start(now - _COMPILED_AFTER, FINE)
        if self._task is None or self._task.done():
            if rows_until == self._asked_for:
                return
            self._asked_for = rows_until
            self._task = self._hass.async_create_background_task(
                self._async_read(now), "spotplan history"
            )
        await asyncio.wait([self._task], timeout=WAIT_S)

    async def async_stop(self) -> None:
        if self._task:
            self._task.cancel()
            await asyncio.wait([self._task])

    def problems(self) -> list[Problem]:
        # Until it has been read, whatever was wrong before a reload may still be.
        unread = bool(self._spans) and not self.read_at
        early = not self.read_at or self.read_at - self._began_at < _PATIENCE
        problems = [
            Problem("no_history", each, {"entity": each}, pending=early) for each in self._missing()
        ]
        if self.past.negative or unread:
            problems.append(Problem("load_negative", pending=unread))
        if self._failure or unread:
            error, since = self._failure or ("", dt_util.utcnow())
            brief = dt_util.utcnow() - since < _PATIENCE
            problems.append(
                Problem("history_failed", "", {"error": error}, stale=True, pending=brief)
            )
        return problems

    def _missing(self) -> list[str]:
        """An appliance's own sensor is its own to report, currents are not learned from, and the
        weather's past can be done without."""
        records, meters = self._history.records, self._meters
        return [
            each
            for each in self._spans
            if (each not in records or records[each].is_empty)
            and (each in meters.subtract or each not in self._subtract)
            and not has_unit(self._hass, each, "current")
            and each not in (meters.outdoor_temperature, meters.weather)
        ]

    async def _async_read(self, now: datetime) -> None:
        try:
            recorder = get_instance(self._hass)
            self.past, self.daily_peaks_w = await recorder.async_add_executor_job(self._read, now)
        except Exception as error:
            # Each database has errors of its own, and none of them may stop the planning.
            if not self._failure:
                LOGGER.exception("History could not be read; forecasts go on from what is known")
            self._failure = (type(error).__name__, self._failure[1] if self._failure else now)
        else:
            self._failure, self.read_at = None, now

    def _read(self, now: datetime) -> tuple[Past, Mapping[date, float]]:
        afresh = not self._afresh_at or abs(now - self._afresh_at) >= _AFRESH_AFTER
        self._history.update(now, afresh=afresh)
        records, peaks_w = self._history.records, self.daily_peaks_w
        if afresh:
            self._afresh_at = now
            if self.tariff:
                zone = dt_util.get_default_time_zone()
                peaks_w = daily_peaks_w(self._meters, self.tariff, records, now, zone)
        is_low = partial(sun_is_low, self._hass)
        return past_of(self._meters, self._subtract, records, now, is_low), peaks_w
