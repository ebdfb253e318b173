"""Users' own forecasts of load or solar, from an entity's attributes."""

import math
from collections.abc import Iterable, Iterator, Mapping
from datetime import UTC, datetime, timedelta
from itertools import pairwise
from statistics import median_low
from typing import Any

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..common.readings import convert, kind_of_unit
from ..core.forecast.timeline import Period

type Point = tuple[datetime, float]

_HOUR = timedelta(hours=1)
# Tried before the other attributes, finest first.
_PREFERRED = ("detailedForecast", "wh_period_15m", "watts", "forecast", "forecasts")
# Attributes and keys whose name tells the unit. All others are in the entity's own.
_UNITS = {
    "pv_estimate": "kW",
    "watts": "W",
    "power_w": "W",
    "power_kw": "kW",
    "wh_period": "Wh",
    "wh_period_15m": "Wh",
    "wh_hours": "Wh",
    "energy_wh": "Wh",
    "energy_kwh": "kWh",
}
_START_KEYS = ("start", "period_start", "start_time", "time", "datetime", "date", "timestamp")


def entity_forecast(hass: HomeAssistant, entity_id: str) -> list[Period]:
    """From the first attribute that holds times with powers or energies; empty if none does."""
    if (state := hass.states.get(entity_id)) is None:
        return []
    attributes = state.attributes
    for name in dict.fromkeys([*_PREFERRED, *attributes]):
        unit = _UNITS.get(name) or attributes.get(ATTR_UNIT_OF_MEASUREMENT)
        for pairs, pairs_unit in _series_in(attributes.get(name), unit):
            if periods := _periods(pairs, pairs_unit):
                return periods
    return []


def points_of(pairs: Iterable[tuple[Any, float | None]]) -> list[Point]:
    """In order of time, NaN where there is no value. Pairs without a time are left out."""
    points = {
        when: math.nan if value is None else value
        for time, value in pairs
        if (when := _instant(time))
    }
    return sorted(points.items())


def _instant(value: Any) -> datetime | None:
    """A time without an offset is local."""
    try:
        when = dt_util.parse_datetime(value) if isinstance(value, str) else value
        return dt_util.as_utc(when).astimezone(UTC) if isinstance(when, datetime) else None
    except ValueError, OverflowError:
        return None


def _series_in(value: Any, unit: object) -> Iterator[tuple[list[tuple[Any, Any]], object]]:
    """The pairs of time and value that an attribute may be read as, with their unit."""
    if isinstance(value, Mapping):
        yield list(value.items()), unit
    if not isinstance(value, list | tuple):
        return
    items = [item for item in value if isinstance(item, Mapping)]
    keys = list(dict.fromkeys(key for item in items for key in item))
    if not (start_key := next((key for key in _START_KEYS if key in keys), None)):
        return
    numeric = [key for key in keys if any(_is_number(item.get(key)) for item in items)]
    named = [key for key in (*_UNITS, "value", "power", "energy") if key in numeric]
    for key in named or (numeric if len(numeric) == 1 else ()):
        yield [(item.get(start_key), item.get(key)) for item in items], _UNITS.get(key, unit)


def _is_number(value: Any) -> bool:
    return not isinstance(value, bool) and convert(value, "W", "power") is not None


def _periods(pairs: list[tuple[Any, Any]], unit: object) -> list[Period]:
    """Each value holds from its time to the next, but no longer than the usual step."""
    if (kind := kind_of_unit(unit)) not in ("power", "energy"):
        return []
    points = points_of((time, convert(value, unit, kind)) for time, value in pairs)
    if len(points) < 2:
        return []
    gaps = [later - earlier for (earlier, _), (later, _) in pairwise(points)]
    # A forecast may begin in short steps and go on in hours.
    longest = max(median_low(gaps), _HOUR)
    lengths = [gap if gap <= longest else median_low(gaps) for gap in [*gaps, gaps[-1]]]
    return [
        (start, start + length, value if kind == "power" else value * 1000 / (length / _HOUR))
        for (start, value), length in zip(points, lengths, strict=True)
        if not math.isnan(value)
    ]
