"""The outdoor temperature now and ahead, from the home's thermometer and its weather entity."""

import asyncio
from collections.abc import Mapping
from datetime import datetime, timedelta
from typing import Any, cast

import numpy as np
from homeassistant.const import ATTR_ENTITY_ID, ATTR_SUPPORTED_FEATURES, Platform
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..common.readings import convert, read_temperature_c, reported_at, weather_c
from ..const import LOGGER
from ..core.devices.api import Problem
from ..core.devices.belief import Belief, has_lasted, held, is_frozen, plausible, weigh
from ..core.forecast.timeline import Timeline
from ..core.slots import SLOT
from .config import MeterSettings
from .forecast_entities import Point, points_of

# The lower limit leaves out the -127 °C, and the upper one the 85 °C, of a broken 1-Wire sensor.
COLDEST_C, HOTTEST_C = -70.0, 60.0
# `WeatherEntityFeature.FORECAST_HOURLY`. Importing it would load that integration for every home.
_HOURLY = 2
_HOLD = timedelta(hours=1)
_FROZEN_AFTER = timedelta(hours=24)
# Some services count each call against a quota.
_ASK_EVERY = timedelta(minutes=55)
_ASK_AGAIN = timedelta(minutes=10)
_WAIT_S = 5.0


def has_hourly_forecast(hass: HomeAssistant, entity_id: str) -> bool:
    state = hass.states.get(entity_id)
    return bool(state and state.attributes.get(ATTR_SUPPORTED_FEATURES, 0) & _HOURLY)


class Weather:
    def __init__(self, hass: HomeAssistant, meters: MeterSettings) -> None:
        self._hass = hass
        self._sensor, self._entity = meters.outdoor_temperature, meters.weather
        self._belief = Belief()
        self._points: list[Point] = []
        self._ask_at: datetime | None = None
        self._faulty_since: dict[tuple[str, str], datetime] = {}
        # What the thermometer usually shows above the weather entity.
        self.offset_k = 0.0

    def read_c(self) -> float | None:
        """The thermometer's, else the weather entity's, else the last one for a while."""
        if not (self._sensor or self._entity):
            return None
        now = dt_util.utcnow()
        own_c = plausible(read_temperature_c(self._hass, self._sensor), COLDEST_C, HOTTEST_C)
        reported = reported_at(self._hass, self._sensor)
        if is_frozen(reported, now, _FROZEN_AFTER, should_have_moved=True):
            own_c = None
        self._note("no_outdoor_temperature", self._sensor, own_c is None, now)
        if own_c is None and self._entity and (state := self._hass.states.get(self._entity)):
            told_c = plausible(weather_c(state), COLDEST_C, HOTTEST_C)
            own_c = None if told_c is None else told_c + self.offset_k
        self._belief = weigh(self._belief, own_c, now)
        return held(self._belief, now, _HOLD)

    async def async_update(self) -> None:
        """The last forecast is kept for as long as it reaches."""
        if not self._entity:
            return
        now = dt_util.utcnow()
        due = not self._ask_at or not now < self._ask_at <= now + _ASK_EVERY
        if due and has_hourly_forecast(self._hass, self._entity):
            points = await self._async_fetch(self._entity)
            self._points = points or self._points
            self._ask_at = now + (_ASK_EVERY if points else _ASK_AGAIN)
        reaches = bool(self._points) and self._points[-1][0] > now
        self._note("no_forecast", self._entity, not reaches, now)

    def forecast(self, start: datetime, slots: int) -> Timeline:
        """In the middle of each slot, as the home's own thermometer would show it."""
        if not self._points:
            return Timeline()
        times_s, values_c = np.array([(when.timestamp(), c) for when, c in self._points]).T
        middles_s = start.timestamp() + SLOT.seconds * (np.arange(slots) + 0.5)
        course_c = np.interp(middles_s, times_s, values_c, left=np.nan, right=np.nan)
        return Timeline(start, course_c + self.offset_k)

    def problems(self) -> list[Problem]:
        now = dt_util.utcnow()
        return [
            Problem(key, each, {"source": each}, stale=True, pending=not has_lasted(at, now, _HOLD))
            for (key, each), at in self._faulty_since.items()
        ]

    def _note(self, key: str, entity_id: str | None, faulty: bool, now: datetime) -> None:
        if entity_id and faulty:
            self._faulty_since.setdefault((key, entity_id), now)
        elif entity_id:
            self._faulty_since.pop((key, entity_id), None)

    async def _async_fetch(self, entity_id: str) -> list[Point]:
        try:
            async with asyncio.timeout(_WAIT_S):
                answer = await self._hass.services.async_call(
                    Platform.WEATHER,
                    "get_forecasts",
                    {ATTR_ENTITY_ID: entity_id, "type": "hourly"},
                    blocking=True,
                    return_response=True,
                )
            hours = cast(Mapping[str, Any], answer)[entity_id]["forecast"]
        except Exception as error:
            # Each integration has errors of its own, and none of them may stop the planning.
            LOGGER.debug("No forecast from %s: %r", entity_id, error)
            return []
        state = self._hass.states.get(entity_id)
        unit = state and state.attributes.get("temperature_unit")
        points = points_of(
            (hour.get("datetime"), convert(hour.get("temperature"), unit, "temperature"))
            for hour in hours
        )
        return [point for point in points if COLDEST_C <= point[1] <= HOTTEST_C]
