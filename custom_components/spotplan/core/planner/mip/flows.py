"""The flows that meet at the meter, and their sums."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...scenario import Battery
from .jobs import Job
from .linear import Linear
from .site import Site
from .thermal import Thermal

# A series that is never negative, and the most that it can be.
Part = tuple[Linear, Floats]


@dataclass(kw_only=True, eq=False)
class Load:
    job: Job
    power: Linear
    most_kw: Floats
    # 1 in each slot of the run, and for each of its terms the power that it stands for: the
    # least, for a variable load. A variable load that no rule needs it for has none.
    on: Linear
    on_kw: Floats
    # Energy left for after the horizon.
    put_off: Linear
    # For a block: each possible start, one beyond the horizon too, and whether it is taken.
    starts: tuple[Ints, Linear] | None = None
    # False where some possible plans were left out to keep the model small.
    complete: bool = True

    def by_power(self, factors: Floats) -> Linear:
        """`on`, with each term multiplied by a function of its `on_kw`."""
        on = self.on
        return Linear(np.zeros(len(on)), on.rows, on.columns, on.factors * factors)


@dataclass(kw_only=True, eq=False)
class Store:
    battery: Battery
    # On the AC side, and the most that each can be.
    charge: Linear
    discharge: Linear
    charge_kw: Floats
    discharge_kw: Floats
    level: Linear
    level_rows: Ints
    # The slots that no override has settled.
    free: Bools


@dataclass(kw_only=True, eq=False)
class Heater:
    """A zone's power in each of its steps: up to its efficient power, and beyond."""

    thermal: Thermal
    efficient: Linear
    extra: Linear

    @property
    def useful(self) -> Linear:
        """The power that would give as much heat at the full COP."""
        return self.efficient + self.extra * self.thermal.zone.extra_cop_share

    @cached_property
    def part(self) -> Part:
        """Per slot."""
        steps = self.thermal.step_of
        return (self.efficient + self.extra)[steps], self.thermal.most_kw[steps]


@dataclass(eq=False)
class PaidPeak:
    """In each of those slots, import is at most what is paid for already, plus one rise."""

    slots: Ints
    paid_kw: float
    rise: Linear


@dataclass(eq=False)
class Flows:
    site: Site
    loads: list[Load]
    stores: list[Store]
    curtailed: Part
    # The slots in which export pays more than import costs, and whether each imports.
    trading: tuple[Ints, Linear] | None = None
    heaters: list[Heater] = field(default_factory=list)

    @cached_property
    def fixed_kw(self) -> Floats:
        return self.site.fixed_w / 1000

    @cached_property
    def tasks(self) -> list[Part]:
        """The tasks, and the zones as one."""
        return [*((load.power, load.most_kw) for load in self.loads), *self.heating]

    @cached_property
    def heating(self) -> list[Part]:
        return [self.sum([heater.part for heater in self.heaters])] if self.heaters else []

    @cached_property
    def on(self) -> tuple[Linear, Floats]:
        """All the loads' `on` and `on_kw`."""
        on = Linear.sum((load.on for load in self.loads), self.site.slots)
        return on, np.concatenate([load.on_kw for load in self.loads])

    @cached_property
    def taking(self) -> list[Part]:
        return [*self.tasks, self.curtailed, *self.charging]

    @cached_property
    def charging(self) -> list[Part]:
        return [(store.charge, store.charge_kw) for store in self.stores]

    @cached_property
    def giving(self) -> list[Part]:
        return [(store.discharge, store.discharge_kw) for store in self.stores]

    @cached_property
    def net(self) -> tuple[Linear, Floats, Floats]:
        """The import less the export, and the least and the most that it can be."""
        (taken, most_kw), (given, least_kw) = self.sum(self.taking), self.sum(self.giving)
        return taken - given + self.fixed_kw, self.fixed_kw - least_kw, self.fixed_kw + most_kw

    def sum(self, parts: list[Part]) -> Part:
        slots = self.site.slots
        most_kw = sum((part[1] for part in parts), np.zeros(slots))
        return Linear.sum((part[0] for part in parts), slots), most_kw
