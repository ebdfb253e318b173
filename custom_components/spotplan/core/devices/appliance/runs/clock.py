"""From a time on the wall clock to an instant."""

from __future__ import annotations

from datetime import UTC, date, datetime, time, timedelta, tzinfo


def instant(day: date, clock: time, zone: tzinfo) -> datetime:
    """Of a time that the clock shows twice, the first; of one that it skips, the jump."""
    local = datetime.combine(day, clock)
    when = local.replace(tzinfo=zone).astimezone(UTC)
    while when.astimezone(zone).replace(tzinfo=None) > local:
        before = when - timedelta(minutes=1)
        if before.astimezone(zone).replace(tzinfo=None) < local:
            break
        when = before
    return when
