"""Appliances and the life of their runs, as a pure state machine.

`stepping` runs one step: the device is observed (`drive`, `hand`, `draw`), runs come into being
(`schedule`, `asking`, `plug`, `connected`, `car`, `comfort`) and take the plan's times
(`planned`), they end, pause and start (`life`), and `drive` commands the difference.
`scenario_tasks` and `views` only read.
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
from .runs.settings import Appliance, Car, Kind, Window, from_task
from .runs.state import ApplianceState
from .stepping import step
from .to_plan import tasks
from .views import charges_off_plan, power_w, problems, requested_run, sheddable, view

__all__ = [
    "Appliance",
    "ApplianceCommand",
    "ApplianceReading",
    "ApplianceRequest",
    "ApplianceState",
    "Cancel",
    "Car",
    "Kind",
    "ResetProfile",
    "RunNow",
    "ScheduleRun",
    "SetProfile",
    "SetReadyBy",
    "Skip",
    "Window",
    "charges_off_plan",
    "from_task",
    "power_w",
    "problems",
    "requested_run",
    "sheddable",
    "step",
    "tasks",
    "view",
]
