"""The kinds of value that actions take.

A schema's errors are not translated, so it checks only types, and values are checked afterwards.
"""

from contextlib import suppress
from datetime import date, datetime, time, timedelta

import probatio as vol
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import config_validation as cv
from homeassistant.util import dt as dt_util

from ..const import DOMAIN
from ..core.devices.appliance.runs.schedule import instant

NUMBER = vol.Coerce(float)
WINDOW_FIELDS = {vol.Optional("earliest"): cv.string, vol.Optional("latest_end"): cv.string}
# As in a scenario. Near the calendar's ends, adding a day or an offset would overflow.
_YEARS = range(1970, 2201)


def window(earliest: str | None, latest_end: str | None) -> tuple[datetime | None, datetime | None]:
    """What is left of that period."""
    start, end = period(earliest, latest_end)
    return start and max(start, dt_util.utcnow()), end


def last_occurrence(text: str) -> datetime | None:
    """Of a clock time; None for a date."""
    clock, now = _parsed(text), dt_util.utcnow()
    if not isinstance(clock, time):
        return None
    return _local(dt_util.as_local(_next(clock, now)).date() - timedelta(days=1), clock)


def period(earliest: str | None, latest_end: str | None) -> tuple[datetime | None, datetime | None]:
    """In UTC. Clock times mean the period that is open now, or else the next one."""
    now = dt_util.utcnow()
    opens, closes = (None if text is None else _parsed(text) for text in (earliest, latest_end))
    if isinstance(opens, time) and isinstance(closes, time):
        end = _next(closes, now)
        day = dt_util.as_local(end).date() - timedelta(days=opens >= closes)
        return _local(day, opens), end
    start = None if opens is None else _next(opens, now)
    return start, None if closes is None else _next(closes, max(now, start or now))


def _parsed(text: str) -> datetime | time:
    """A date and time, or a clock time alone."""
    # Raised for a day that its month lacks.
    with suppress(ValueError):
        if (when := dt_util.parse_datetime(text)) and when.year in _YEARS:
            return when
    if clock := dt_util.parse_time(text):
        return clock
    raise ServiceValidationError(
        translation_domain=DOMAIN,
        translation_key="bad_time",
        translation_placeholders={"value": text},
    )


def _next(when: datetime | time, after: datetime) -> datetime:
    if isinstance(when, datetime):
        return dt_util.as_utc(when)
    today = dt_util.as_local(after).date()
    return next(
        at for day in (today, today + timedelta(days=1)) if (at := _local(day, when)) > after
    )


def _local(day: date, clock: time) -> datetime:
    return instant(day, clock, dt_util.get_default_time_zone())
