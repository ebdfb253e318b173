"""A home's batteries: their levels, and the way from plan to command."""

from .flow import power_w
from .model import (
    BatteryCommand,
    BatteryReading,
    BatteryRequest,
    ClearOverride,
    Driver,
    HomeBattery,
    Order,
    SetOverride,
    StartTest,
    from_scenario,
)
from .state import BatteryState, ConnectionReport
from .stepping import step
from .to_plan import scenario_batteries
from .views import problems, test_report, view

__all__ = [
    "BatteryCommand",
    "BatteryReading",
    "BatteryRequest",
    "BatteryState",
    "ClearOverride",
    "ConnectionReport",
    "Driver",
    "HomeBattery",
    "Order",
    "SetOverride",
    "StartTest",
    "from_scenario",
    "power_w",
    "problems",
    "scenario_batteries",
    "step",
    "test_report",
    "view",
]
