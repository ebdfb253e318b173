"""What the controller has decided."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime

from ..devices.api import RunEvent
from ..devices.appliance.runs.messages import ApplianceCommand
from ..devices.battery.model import BatteryCommand
from ..devices.export_limit.model import ExportCommand
from ..scenario import Scenario
from .state import HomeState


@dataclass(frozen=True, kw_only=True)
class Decision:
    state: HomeState
    # Each command with its device's id.
    appliance_commands: tuple[tuple[str, ApplianceCommand], ...]
    battery_commands: tuple[tuple[str, BatteryCommand], ...]
    export_commands: tuple[tuple[str, ExportCommand], ...]
    other_commands: tuple[tuple[str, object], ...] = ()
    events: tuple[RunEvent, ...]
    # True for as long as a plan is due and no solve is under way.
    wants_outlook: bool
    scenario: Scenario | None
    # A new plan stands, and differs from the last in a way that a person would notice.
    plan_changed: bool
    wake_at: datetime

    @property
    def commands(self) -> tuple[tuple[str, object], ...]:
        """In the order in which they go out."""
        named = (*self.battery_commands, *self.appliance_commands, *self.export_commands)
        return (*named, *self.other_commands)
