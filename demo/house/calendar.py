"""The supplier's calendar of price events."""

from datetime import datetime, timedelta

from homeassistant.components.calendar import (
    CalendarEntity,
    CalendarEntityDescription,
    CalendarEvent,
)
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from .entity import HouseEntity, platform

OFFERS = CalendarEntityDescription(key="supplier_offers")
# One day the first and the next day the other: a title, and the hour at which it starts.
SESSIONS = (("Free hour", 14), ("Saving session +0.60", 18))
HOUR, DAY = timedelta(hours=1), timedelta(days=1)


def _sessions(start: datetime, end: datetime) -> list[CalendarEvent]:
    """Those of today and tomorrow; later ones are not announced yet."""
    found = []
    for day in (dt_util.now().date() + ahead * DAY for ahead in range(2)):
        title, hour = SESSIONS[day.toordinal() % 2]
        begins = dt_util.start_of_local_day(day).replace(hour=hour)
        if begins < end and start < begins + HOUR:
            found.append(CalendarEvent(begins, begins + HOUR, title))
    return found


class Offers(HouseEntity[CalendarEntityDescription], CalendarEntity):
    @property
    def event(self) -> CalendarEvent | None:
        return next(iter(_sessions(dt_util.now(), dt_util.now() + 2 * DAY)), None)

    async def async_get_events(
        self, hass: HomeAssistant, start_date: datetime, end_date: datetime
    ) -> list[CalendarEvent]:
        return _sessions(start_date, end_date)


async_setup_entry = platform(Offers, OFFERS)
