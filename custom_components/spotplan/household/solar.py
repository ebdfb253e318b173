"""Solar forecasts from the integrations that the Energy dashboard accepts."""

import asyncio
from collections.abc import Mapping, Sequence
from datetime import datetime, timedelta
from itertools import pairwise
from statistics import median_high

from homeassistant.components.energy.websocket_api import async_get_energy_platforms
from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.const import MAJOR_VERSION, MINOR_VERSION
from homeassistant.core import HomeAssistant

from ..common.readings import convert
from ..const import LOGGER
from ..core.forecast.timeline import Period
from ..core.slots import next_boundary, slot_start
from .forecast_entities import points_of

_HOUR = timedelta(hours=1)
_TIMEOUT_S = 5.0
# Solcast leaves the nights out, so the next key does not tell where a period ends.
_FIXED_LENGTHS = {"solcast_solar": timedelta(minutes=30)}
_KEYED_BY_END = {"forecast_solar"} if (MAJOR_VERSION, MINOR_VERSION) < (2026, 11) else set()


async def async_forecast_entries(hass: HomeAssistant) -> list[ConfigEntry]:
    platforms = await async_get_energy_platforms(hass)
    entries = hass.config_entries.async_entries(include_ignore=False, include_disabled=False)
    return [entry for entry in entries if entry.domain in platforms]


async def async_forecast(hass: HomeAssistant, entry_id: str) -> list[Period]:
    """Empty where the integration has none to give."""
    entry = hass.config_entries.async_get_entry(entry_id)
    if entry is None or entry.state is not ConfigEntryState.LOADED:
        return []
    try:
        async with asyncio.timeout(_TIMEOUT_S):
            platform = (await async_get_energy_platforms(hass)).get(entry.domain)
            forecast = await platform(hass, entry_id) if platform else None
        return periods_of(entry.domain, forecast["wh_hours"]) if forecast else []
    except Exception:
        # Another integration's code: its faults become a repair issue here, not a failed plan.
        LOGGER.debug("No solar forecast from %s", entry.title, exc_info=True)
        return []


def periods_of(domain: str, wh_hours: Mapping[str, float]) -> list[Period]:
    """Mean power from the first key to the last; what the keys leave out is night."""
    points = points_of((when, convert(wh, "Wh", "energy")) for when, wh in wh_hours.items())
    times = [when for when, _ in points]
    length = _FIXED_LENGTHS.get(domain) or _usual_length(times)
    if domain in _KEYED_BY_END:
        starts = [max(times[max(n - 1, 0)], end - length) for n, end in enumerate(times)]
        spans = [
            (start if start < end else end - length, end)
            for start, end in zip(starts, times, strict=True)
        ]
    else:
        ends = [*times[1:], *(last + length for last in times[-1:])]
        spans = [(start, min(end, start + length)) for start, end in zip(times, ends, strict=True)]
    if not spans:
        return []
    # The slots of the first sunrise and the last sunset are partly night too.
    first, last = slot_start(spans[0][0]), next_boundary(spans[-1][1] - timedelta.resolution)
    padded = [(first, first), *spans, (last, last)]
    nights = [(end, start, 0.0) for (_, end), (start, _) in pairwise(padded) if end < start]
    return nights + [
        (start, end, energy_kwh * 1000 / ((end - start) / _HOUR))
        for (start, end), (_, energy_kwh) in zip(spans, points, strict=True)
    ]


def _usual_length(times: Sequence[datetime]) -> timedelta:
    """Keys at sunrise and sunset are off the grid, and on a winter's day they are many."""
    on_grid = [when for when in times if not when.second and not when.minute % 5]
    gaps = [later - earlier for earlier, later in pairwise(on_grid)]
    return median_high([gap for gap in gaps if gap <= 3 * _HOUR] or [_HOUR])
