"""Appliances as a kind of device. They have no release: what to give back is in their state."""

from __future__ import annotations

from ..api import DeviceKind, PlanPart
from .dispatches import unearned_slots
from .runs.state import ApplianceState
from .stepping import step
from .to_plan import tasks
from .views import power_w, problems, sheddable, view

KIND = DeviceKind(
    state_type=ApplianceState,
    step=step,
    to_plan=lambda *given: PlanPart(tasks=tasks(*given), full_price=unearned_slots(*given)),
    power_w=power_w,
    lever=sheddable,
    view=view,
    problems=problems,
    owes=lambda state: state.drive.releasing and not state.drive.confirmed,
)
