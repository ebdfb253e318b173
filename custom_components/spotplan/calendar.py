"""The plan as a calendar of runs and of forced battery periods."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import Any

from homeassistant.components.calendar import (
    CalendarEntity,
    CalendarEntityDescription,
    CalendarEvent,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util import dt as dt_util

from .common.phrases import mode_name
from .core.plan import Reason
from .entity import SpotplanEntity
from .runtime.coordinator import SpotplanConfigEntry

PARALLEL_UPDATES = 0
PLAN = CalendarEntityDescription(key="plan")
MINUTE = timedelta(minutes=1)

# Start, end, summary, the id of the run or battery, and why.
type Appointment = tuple[datetime, datetime, str, str, Reason | None]


async def async_setup_entry(
    hass: HomeAssistant, entry: SpotplanConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    add([PlanCalendar(entry.runtime_data, PLAN)])


def _in_minutes(start: datetime, end: datetime) -> tuple[datetime, datetime]:
    """A device is switched a moment after its planned time. To a trigger that is another event."""
    start, end = (each.replace(second=0, microsecond=0) for each in (start, end))
    return start, max(end, start + MINUTE)


def _event(appointment: Appointment) -> CalendarEvent:
    start, end, summary, owner, reason = appointment
    return CalendarEvent(
        start=dt_util.as_local(start),
        end=dt_util.as_local(end),
        summary=summary,
        description=reason.text if reason else None,
        uid=f"{owner}@{start:%Y%m%dT%H%MZ}",
    )


class PlanCalendar(SpotplanEntity, CalendarEntity):
    @property
    def event(self) -> CalendarEvent | None:
        now = dt_util.utcnow()
        return next((_event(each) for each in self.shown() if each[1] > now), None)

    async def async_get_events(
        self, hass: HomeAssistant, start_date: datetime, end_date: datetime
    ) -> list[CalendarEvent]:
        return [
            _event(each) for each in self.shown() if each[1] > start_date and each[0] < end_date
        ]

    def shown(self) -> Any:
        return sorted(self._appointments(), key=lambda each: each[:4])

    def _appointments(self) -> Iterator[Appointment]:
        home = self.coordinator.data
        for appliance in home.appliances.values():
            for run in appliance.runs:
                owner = f"{appliance.id}/{run.id}"
                for start, end in run.periods:
                    if end > start:
                        yield *_in_minutes(start, end), appliance.name, owner, run.reason
        for period in home.forced:
            mode = mode_name(self.hass, period.mode.value)
            summary = f"{home.batteries[period.battery_id].name}: {mode}"
            yield period.start, period.end, summary, period.battery_id, period.reason
