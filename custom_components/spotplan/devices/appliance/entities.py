"""An appliance's entities, and its runs in the calendar."""

from collections.abc import Iterator
from datetime import datetime, timedelta

from homeassistant.components.sensor import SensorDeviceClass
from homeassistant.const import EntityCategory, Platform
from homeassistant.core import HomeAssistant

from ...common.descriptions import (
    Appointment,
    Attributes,
    BinarySensorDescription,
    ButtonDescription,
    Entities,
    RunEventDescription,
    SensorDescription,
    TimeDescription,
    power_sensor,
)
from ...core.devices.appliance.runs.messages import (
    ResetProfile,
    RunNow,
    ScheduleRun,
    SetReadyBy,
    Skip,
)
from ...core.devices.appliance.runs.settings import Appliance
from ...core.devices.appliance.views import RUN_STATES, ApplianceView
from ...core.home.views import Snapshot


def _next_run(appliance: ApplianceView) -> Attributes:
    run = next(
        (run for run in appliance.runs if appliance.next_start in dict(run.periods)),
        None,
    )
    return {
        "end": run.periods[-1][1] if run else None,
        "cost": round(run.cost, 2) if run and run.cost is not None else None,
        "saving": round(run.saving, 2) if run and run.saving is not None else None,
        "reason": run.reason.text if run and run.reason else None,
    }


_SENSORS: tuple[SensorDescription[ApplianceView], ...] = (
    SensorDescription(
        key="next_start",
        device_class=SensorDeviceClass.TIMESTAMP,
        value_fn=lambda appliance: appliance.next_start,
        attributes_fn=_next_run,
    ),
    SensorDescription(
        key="run_state",
        device_class=SensorDeviceClass.ENUM,
        options=["idle", *RUN_STATES],
        value_fn=lambda appliance: appliance.run_state,
        attributes_fn=lambda appliance: {
            "learned_profiles_w": {
                programme: [round(power_w) for power_w in profile]
                for programme, profile in appliance.learned_w.items()
            }
        },
    ),
    power_sensor("planned_power", lambda appliance: appliance.planned_power_w),
)

_RESET = ButtonDescription[ApplianceView](
    key="reset_profile", entity_category=EntityCategory.CONFIG, request=ResetProfile()
)


def entities(appliance: Appliance) -> Entities:
    return {
        Platform.SENSOR: _SENSORS,
        Platform.BINARY_SENSOR: [
            BinarySensorDescription[ApplianceView](
                key="should_run", is_on_fn=lambda view: view.should_run
            )
        ],
        Platform.BUTTON: [
            ButtonDescription(key="request", request=ScheduleRun()),
            ButtonDescription(key="run_now", request=RunNow()),
            ButtonDescription(key="skip", request=Skip()),
            *([_RESET] if appliance.metered else []),
        ],
        Platform.EVENT: [
            RunEventDescription[ApplianceView](
                key="run", event_types=[*RUN_STATES, "upcoming"], runs_fn=lambda view: view.runs
            )
        ],
        Platform.TIME: [
            TimeDescription[ApplianceView](
                key="ready_by", value_fn=lambda view: view.ready_by, request_fn=SetReadyBy
            )
        ],
    }


def appointments(hass: HomeAssistant, home: Snapshot) -> Iterator[Appointment]:
    for appliance in home.appliances.values():
        for run in appliance.runs:
            owner = f"{appliance.id}/{run.id}"
            for start, end in run.periods:
                if end > start:
                    yield Appointment(*_in_minutes(start, end), appliance.name, owner, run.reason)


def _in_minutes(start: datetime, end: datetime) -> tuple[datetime, datetime]:
    """A device is switched a moment after its planned time. To a trigger that is another event."""
    start, end = (each.replace(second=0, microsecond=0) for each in (start, end))
    return start, max(end, start + timedelta(minutes=1))
