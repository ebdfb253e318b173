"""The plans in force."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

from ..plan import BatteryPlan, Plan, TaskPlan
from ..scenario import Scenario


@dataclass(frozen=True, eq=False)
class Planned:
    """A plan with the scenario that it answers."""

    scenario: Scenario
    plan: Plan

    @cached_property
    def tasks(self) -> dict[str, TaskPlan]:
        return {task.name: task for task in self.plan.tasks}

    @cached_property
    def batteries(self) -> dict[str, BatteryPlan]:
        return {battery.name: battery for battery in self.plan.batteries}


@dataclass(frozen=True)
class Standing:
    """The newest plan, and the one before it, which governs until the newest begins."""

    latest: Planned | None = None
    previous: Planned | None = None

    def at(self, when: datetime) -> tuple[Planned, int] | None:
        """The plan that governs that time, and the slot's index in it."""
        for planned in (self.latest, self.previous):
            if planned and planned.scenario.start <= when < planned.scenario.end:
                return planned, planned.scenario.slot_of(when)
        return None

    def task_power_w(self, name: str, when: datetime) -> float:
        """What the named task is planned to draw at that time."""
        if (found := self.at(when)) and (task := found[0].tasks.get(name)):
            return task.power_w[found[1]]
        return 0.0

    def with_plan(self, planned: Planned, now: datetime) -> Standing:
        present = self.at(now)
        return Standing(planned, present[0] if present else None)
