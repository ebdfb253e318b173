"""The plans in force."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from itertools import groupby
from operator import add

from ..frozen import replace
from ..physics.amounts import or_unlimited
from ..plan import BatteryPlan, Plan, TaskPlan, ZonePlan
from ..scenario import FORCED, Battery, PreviousPlan, PreviousPower, Scenario

# Ends the name of a task that goes on where another stops, and is due later. To the device they
# are one charge, so either name gives the plan of both.
AFTERWARDS = ", afterwards"


@dataclass(frozen=True, eq=False)
class Planned:
    """A plan with the scenario that it answers."""

    scenario: Scenario
    plan: Plan
    # Each device's name in the scenario, by id. None where the scenario was not built from a home.
    names: Mapping[str, str] | None = None

    def name_of(self, device_id: str, own_name: str) -> str:
        """What the scenario calls the device, whatever its name is now; empty if it is newer."""
        return own_name if self.names is None else self.names.get(device_id, "")

    def rest_from(self, start: datetime) -> PreviousPlan | None:
        """What is left of it for a scenario with that start to begin its search from."""
        plan, skip = self.plan, self.scenario.slot_of(start)
        if not 0 <= skip < self.scenario.slots:
            return None

        def rest(parts: Iterable[BatteryPlan | TaskPlan]) -> tuple[PreviousPower, ...]:
            return tuple(PreviousPower(name=e.name, power_w=e.power_w[skip:]) for e in parts)

        return PreviousPlan(
            settled_gap=plan.settled_gap,
            grid_w=plan.grid_w[skip:],
            batteries=rest(plan.batteries),
            tasks=rest(plan.tasks),
        )

    @cached_property
    def tasks(self) -> dict[str, TaskPlan]:
        tasks = {task.name: task for task in self.plan.tasks}
        for task in self.plan.tasks:
            if rest := tasks.get(task.name + AFTERWARDS):
                tasks[task.name] = tasks[rest.name] = _as_one(task, rest)
        return tasks

    def afterwards(self, name: str) -> TaskPlan | None:
        """The part of the named task's plan that is due later."""
        return next((each for each in self.plan.tasks if each.name == name + AFTERWARDS), None)

    @cached_property
    def batteries(self) -> dict[str, BatteryPlan]:
        return {battery.name: battery for battery in self.plan.batteries}

    @cached_property
    def zones(self) -> dict[str, ZonePlan]:
        return {zone.name: zone for zone in self.plan.zones}

    @cached_property
    def given(self) -> dict[str, Battery]:
        """The batteries as the scenario has them."""
        return {battery.name: battery for battery in self.scenario.batteries}

    @cached_property
    def forced(self) -> dict[str, list[tuple[int, datetime, datetime]]]:
        """By battery: the first slot, the start and the end of each stretch in one forced mode."""
        time_of = self.scenario.time_of
        found: dict[str, list[tuple[int, datetime, datetime]]] = {}
        for battery in self.plan.batteries:
            # An override may outlast what there is to charge or discharge.
            modes = [m if w else None for m, w in zip(battery.mode, battery.command_w, strict=True)]
            for mode, group in groupby(range(len(modes)), modes.__getitem__):
                if mode in FORCED:
                    slots = list(group)
                    stretch = (slots[0], time_of(slots[0]), time_of(slots[-1] + 1))
                    found.setdefault(battery.name, []).append(stretch)
        return found

    @cached_property
    def typical_price(self) -> float:
        """Keeps margins free of any currency."""
        return sum(map(abs, self.scenario.import_price)) / self.scenario.slots

    def import_room_w(self, slot: int) -> float:
        """The import that passes neither the line limit nor the accepted capacity peak."""
        grid, accepted_w = self.scenario.grid, self.plan.peak_allowed_w
        limit_w = or_unlimited(self.scenario.import_limit_at(slot))
        # Import that counts in part, or not at all, may be that much higher.
        weight = grid.peak.weight[slot] if grid.peak and grid.peak.weight else 1.0
        return min(limit_w, accepted_w[slot] / weight) if accepted_w and weight else limit_w


def _as_one(task: TaskPlan, rest: TaskPlan) -> TaskPlan:
    return replace(
        task,
        power_w=tuple(map(add, task.power_w, rest.power_w)),
        start=min(filter(None, (task.start, rest.start)), default=None),
        end=max(filter(None, (task.end, rest.end)), default=None),
        cost=task.cost + rest.cost,
        earliest_cost=task.earliest_cost + rest.earliest_cost,
        put_off_kwh=task.put_off_kwh + rest.put_off_kwh,
    )


@dataclass(frozen=True)
class ActivePlan:
    """The newest plan, and the one before it, which governs until the newest begins."""

    latest: Planned | None = None
    previous: Planned | None = None

    def at(self, when: datetime) -> tuple[Planned, int] | None:
        """The plan that governs that time, and the slot's index in it."""
        for planned in (self.latest, self.previous):
            if planned and 0 <= (slot := planned.scenario.slot_of(when)) < planned.scenario.slots:
                return planned, slot
        return None

    def name_at(self, device_id: str, own_name: str, when: datetime) -> str:
        """What the plan that governs that time calls the device."""
        return found[0].name_of(device_id, own_name) if (found := self.at(when)) else ""

    def battery_at(self, name: str, when: datetime) -> tuple[Planned, BatteryPlan, int] | None:
        """The same, with the named battery's part of that plan; None where it has none."""
        if (found := self.at(when)) and (battery := found[0].batteries.get(name)):
            return found[0], battery, found[1]
        return None

    def zone_at(self, name: str, when: datetime) -> tuple[Planned, ZonePlan, int] | None:
        """The same for the named zone."""
        if (found := self.at(when)) and (zone := found[0].zones.get(name)):
            return found[0], zone, found[1]
        return None

    def task_power_w(self, name: str, when: datetime) -> float:
        """What the named task is planned to draw at that time."""
        if (found := self.at(when)) and (task := found[0].tasks.get(name)):
            return task.power_w[found[1]]
        return 0.0

    def with_plan(self, planned: Planned, now: datetime) -> ActivePlan:
        present = self.at(now)
        return ActivePlan(planned, present[0] if present else None)
