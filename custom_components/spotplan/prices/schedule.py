"""When to ask a service that publishes once a day."""

import random
from datetime import date, datetime, time, timedelta

from .source import DAY, market_day, market_time

# In Central European time. The auction's results usually come at about 13:00.
FIRST_TRY = time(12, 45)
# From here on the fallbacks are asked too, and from `MISSED` on the user is told.
OVERDUE = time(14)
MISSED = time(18)

_JITTER = timedelta(minutes=5)
_FIRST_WAIT = timedelta(minutes=2)
_LONGEST_WAIT = timedelta(minutes=30)
_GROWTH = 1.5
# A timer that is never set far ahead notices a jump of the clock.
LONGEST_SLEEP = timedelta(hours=1)


class PollSchedule:
    """Each has a delay of its own, so that homes do not all ask in the same second."""

    def __init__(self) -> None:
        self._delay = _JITTER * random.random()

    def days(self, now: datetime) -> list[date]:
        """The market days whose prices may be out, from today on."""
        today = market_day(now)
        return [today, today + DAY] if now >= self._first_try(today) else [today]

    def after_success(self, now: datetime) -> datetime:
        first_try = self._first_try(market_day(now))
        return min(first_try, now + LONGEST_SLEEP) if now < first_try else now + LONGEST_SLEEP

    def after_miss(self, now: datetime, misses: int) -> datetime:
        wait = min(_FIRST_WAIT * _GROWTH ** min(misses - 1, 20), _LONGEST_WAIT)
        return now + wait * random.uniform(0.8, 1.2)

    def _first_try(self, day: date) -> datetime:
        return market_time(day, FIRST_TRY) + self._delay


def is_past(now: datetime, day: date, clock: time) -> bool:
    """Whether that time has passed on the eve of the day."""
    return now >= market_time(day - DAY, clock)
