"""The kinds of value that actions take."""

import math
from datetime import datetime, time, timedelta
from typing import Any

import probatio as vol
from homeassistant.helpers import config_validation as cv
from homeassistant.util import dt as dt_util


def positive(value: Any) -> float:
    number: float = vol.Coerce(float)(value)
    if not (math.isfinite(number) and number > 0):
        raise vol.Invalid("must be a number above 0")
    return number


def time_or_date(value: Any) -> datetime | time:
    """A date and time, or a clock time alone."""
    for parse in (cv.datetime, cv.time):
        try:
            parsed: datetime | time = parse(value)
        except vol.Invalid:
            continue
        return parsed
    raise vol.Invalid("must be a time such as 07:00, or a date and time")


def window(
    earliest: datetime | time | None, latest_end: datetime | time | None
) -> tuple[datetime | None, datetime | None]:
    """The window in UTC. Clock times mean the window that is open now, or else the next one."""
    now = dt_util.utcnow()
    if isinstance(earliest, time) and isinstance(latest_end, time):
        end = _instant(latest_end, now)
        day = dt_util.as_local(end).date() - timedelta(days=earliest >= latest_end)
        return max(now, dt_util.as_utc(datetime.combine(day, earliest))), end
    start = None if earliest is None else _instant(earliest, now)
    return start, None if latest_end is None else _instant(latest_end, max(now, start or now))


def _instant(when: datetime | time, after: datetime) -> datetime:
    if isinstance(when, datetime):
        return dt_util.as_utc(when)
    today = dt_util.as_local(after).date()
    days = (today, today + timedelta(days=1))
    return next(at for day in days if (at := dt_util.as_utc(datetime.combine(day, when))) > after)
