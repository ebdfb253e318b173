"""The flows that meet at the meter, and their sums."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Floats, Ints
from ..batteries.rules import Store
from ..tasks.loads import Load
from .linear import Linear
from .site import Site

# A series that is never negative, and the most that it can be.
Part = tuple[Linear, Floats]


@dataclass(eq=False)
class Flows:
    site: Site
    loads: list[Load]
    stores: list[Store]
    curtailed: Part
    # The slots in which export pays more than import costs, and whether each imports.
    trading: tuple[Ints, Linear] | None = None

    @cached_property
    def fixed_kw(self) -> Floats:
        return self.site.fixed_w / 1000

    @cached_property
    def tasks(self) -> list[Part]:
        return [(load.power, load.most_kw) for load in self.loads]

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
