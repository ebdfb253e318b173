"""Appliances and the life of their runs, as a pure state machine.

`stepping` runs one step: the device is observed as far as `believing` trusts it, runs come into
being and take the plan's times, they end, pause and start, and `commands` sends the difference.
Before that, `sharing` gives each charger to the car that is on it. `to_plan` and `views` only read.
Wherever kinds differ, these ask the appliance's `Behaviour`, of which `kinds` has one for each.
"""

from .runs.messages import (
    ApplianceCommand,
    ApplianceReading,
    ApplianceRequest,
    Cancel,
    ResetProfile,
    RunNow,
    ScheduleRun,
    SetProfile,
    SetReadyBy,
    Skip,
)
from .runs.settings import Appliance, Car, CarMode, Kind, Window, from_task
from .runs.state import ApplianceState
from .stepping import step
from .to_plan import tasks
from .views import power_w, problems, requested_run, sheddable, view

__all__ = [
    "Appliance",
    "ApplianceCommand",
    "ApplianceReading",
    "ApplianceRequest",
    "ApplianceState",
    "Cancel",
    "Car",
    "CarMode",
    "Kind",
    "ResetProfile",
    "RunNow",
    "ScheduleRun",
    "SetProfile",
    "SetReadyBy",
    "Skip",
    "Window",
    "from_task",
    "power_w",
    "problems",
    "requested_run",
    "sheddable",
    "step",
    "tasks",
    "view",
]
