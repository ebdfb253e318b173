"""Puts the rules together, and reads a schedule from a solution."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...arrays import Floats, Ints, distinct
from ...engines.program import Program
from ...scenario import PreviousPlan
from ..batteries.level_search import best_course_w, best_curtailed_w
from ..batteries.rules import LEAST_KW, add_battery
from ..grid.capacity import add_capacity
from ..grid.rules import add_curtailment, add_grid, add_paid_peak
from ..mip.builder import Builder
from ..mip.capacity import Capacity
from ..mip.flows import Flows, Load
from ..mip.linear import Linear
from ..mip.site import ACTIVE_W, Schedule, Site
from ..tasks.rules import add_tasks
from ..zones.rules import add_zone

_FEW_ZONE_COLUMNS = 250


class Model:
    """Some rules matter only where a price tempts. `strict` applies them in every slot."""

    def __init__(self, site: Site, capacity: Capacity | None, *, strict: bool = False) -> None:
        builder = Builder()
        # Neither engine takes a program without columns.
        builder.add_one(0, 0.0)
        loads = add_tasks(builder, site)
        task_kw = sum((load.most_kw for load in loads), np.zeros(site.slots))
        heaters = [add_zone(builder, site, thermal, strict=strict) for thermal in site.zones]
        task_kw = sum((heater.part[1] for heater in heaters), task_kw)
        stores = [
            add_battery(builder, site, index, task_kw, strict=strict)
            for index in range(len(site.scenario.batteries))
        ]
        self._flows = Flows(site, loads, stores, add_curtailment(builder, site), heaters=heaters)
        imported = add_grid(builder, self._flows, strict=strict)
        if capacity:
            most_kw = max(self._flows.net[2].max(), 0)
            for paid_peak in add_capacity(builder, capacity, imported, most_kw):
                add_paid_peak(builder, self._flows, paid_peak)
        self.site, self._capacity = site, capacity
        self.program, self.kinds, self.slots, self.goals = builder.finish()
        self.guesses, self.announced = builder.guesses, builder.announced
        # A zone's power is spread thinly over most slots, which rounding one at a time gets wrong.
        self.sides = builder.sides if heaters else []
        self._zone_columns = [part.columns for h in heaters for part in (h.efficient, h.extra)]
        self.has_many_zones = sum(map(len, self._zone_columns)) > _FEW_ZONE_COLUMNS
        # For each task that can pause: its choices of being on, which are in the slots' order.
        self.slot_choices = [distinct(load.on.columns) for load in loads if _chooses_slots(load)]
        self.complete = all(load.complete for load in loads)

    @property
    def task_choices(self) -> list[Ints]:
        """The choices of each task, with those of the tasks that follow it. The strongest first."""
        chains: dict[str, list[Ints]] = {}
        after = {load.job.task.name: load.job.task.after for load in self._flows.loads}
        for load in sorted(self._flows.loads, key=lambda load: -load.most_kw.max()):
            first = load.job.task.name
            while leader := after[first]:
                first = leader
            starts = [load.starts[1].columns] if load.starts else []
            chains.setdefault(first, []).extend([load.on.columns, *starts])
        columns = (distinct(*chain) for chain in chains.values())
        return [each for each in columns if len(each)]

    def with_zones_as(self, program: Program, values: Floats) -> Program:
        """The program with the zones' power fixed, where there is much of it to choose.

        Their long rows would take up most of a search by HiGHS, for cuts that gain nothing.
        """
        if not self.has_many_zones:
            return program
        return program.with_fixed(np.concatenate(self._zone_columns), values)

    @property
    def every_trade(self) -> Ints:
        """The choices that `best_trade` makes."""
        flows = self._flows
        return flows.trading[1].columns if flows.trading and flows.stores else np.zeros(0, np.intp)

    @property
    def trade_choices(self) -> Ints | None:
        """The same, unless it knows a rule in play only roughly."""
        scenario = self.site.scenario
        if scenario.grid.peak or any(
            battery.max_switches_per_day is not None or battery.max_cycles_per_day is not None
            for battery in scenario.batteries
        ):
            return None
        return self.every_trade if len(self.every_trade) else None

    steered = trade_choices  # Its name in release 0.1.

    def best_trade(self, values: Floats) -> tuple[Ints, Floats] | None:
        """Where export pays more than import costs: which slots should import, for these tasks."""
        site, flows = self.site, self._flows
        if flows.trading is None or not flows.stores:
            return None
        house_w = site.fixed_w + flows.sum(flows.tasks)[0].value(values) * 1000
        battery_w = np.array([(s.charge - s.discharge).value(values) for s in flows.stores]) * 1000
        grid_w = flows.net[0].value(values) * 1000
        peak_w = self._capacity.highest_w(grid_w) if self._capacity else None
        for index, own_w in enumerate(battery_w):
            others_w = battery_w.sum(axis=0) - own_w
            own_w[:] = best_course_w(site, index, house_w, others_w, own_w, peak_w=peak_w)
        total_w = battery_w.sum(axis=0)
        grid_w = house_w + total_w + best_curtailed_w(site, house_w, total_w[None])[0]
        return self._importing(flows.trading, grid_w)

    @staticmethod
    def _importing(trading: tuple[Ints, Linear], grid_w: Floats) -> tuple[Ints, Floats]:
        slots, importing = trading
        clear = np.abs(grid_w[slots]) > 1
        return importing.columns[clear], (grid_w[slots][clear] > 0).astype(float)

    def tasks_as(self, previous: PreviousPlan) -> Iterator[tuple[Ints, Floats]]:
        """For each task that the previous plan has too: its choices, as that has made them."""
        powers_w = {each.name: each.power_w for each in previous.tasks}
        for load in self._flows.loads:
            if (power_w := powers_w.get(load.job.task.name)) is None:
                continue
            on = self.site.laid(np.array(power_w), 0) > 0
            if load.starts is not None:
                slots, taken = load.starts
                # A programme may begin with a pause.
                start = on.argmax() - (load.job.rest_w > 0).argmax() if on.any() else len(on)
                yield taken.columns, (slots == start).astype(float)
            elif _chooses_slots(load):
                known = load.on.rows < len(power_w)
                yield load.on.columns[known], on[load.on.rows[known]].astype(float)

    def trade_as(self, previous: PreviousPlan) -> Iterator[tuple[Ints, Floats]]:
        """Where export pays more than import costs: which slots have imported."""
        if self._flows.trading and self._flows.stores:
            yield self._importing(self._flows.trading, self.site.laid(np.array(previous.grid_w), 0))

    def with_batteries_as(self, previous: PreviousPlan, values: Floats) -> Floats:
        powers_w, values = {each.name: each.power_w for each in previous.batteries}, values.copy()
        for store in self._flows.stores:
            power_kw = np.array(powers_w.get(store.battery.name, ()))[: self.site.slots] / 1000
            for flow, kw in ((store.charge, power_kw), (store.discharge, -power_kw)):
                values[flow.columns[: len(kw)]] = kw.clip(0) / flow.factors[: len(kw)]
        return values

    def kept_apart(self, program: Program, values: Floats) -> Program | None:
        """If one battery fills another: the program in which all go one way in each slot.

        No modes give such a course. It pays so seldom that it has no choices in the model.
        """
        stores = self._flows.stores
        if len(stores) < 2:
            return None
        power_w = np.array([(s.charge - s.discharge).value(values) for s in stores]) * 1000
        opposed = (power_w.max(axis=0) > ACTIVE_W) & (power_w.min(axis=0) < -ACTIVE_W)
        if not opposed.any():
            return None
        total_w, grid_w = power_w.sum(axis=0), self._flows.net[0].value(values) * 1000
        charging = np.where(np.abs(total_w) > ACTIVE_W, total_w > 0, grid_w < 0)
        # As in the controller, the one that trades with the grid leads.
        charging = np.where(opposed & (np.abs(grid_w) > ACTIVE_W), grid_w > 0, charging)
        upper = program.upper.copy()
        for store in stores:
            # A change of direction needs a trickle to count.
            most_kw = 0 if store.battery.max_switches_per_day is None else 2 * LEAST_KW
            for flow, shut in ((store.charge, ~charging), (store.discharge, charging)):
                columns = flow.columns[shut & store.free]
                upper[columns] = np.minimum(upper[columns], most_kw)
        return replace(program, upper=upper)

    def is_physical(self, values: Floats) -> bool:
        """False where the solution breaks a rule that only a strict model has."""
        site, stores = self.site, self._flows.stores
        for heater in self._flows.heaters:
            unused_kw = heater.thermal.efficient_kw - heater.efficient.value(values)
            if np.minimum(unused_kw, heater.extra.value(values)).max() > 1e-5:
                return False
        battery_kw = np.zeros(site.slots)
        for store in stores:
            charge, discharge = store.charge.value(values), store.discharge.value(values)
            loss = 1 - store.battery.charge_efficiency * store.battery.discharge_efficiency
            if np.minimum(charge, discharge).sum() * loss > 1e-5:
                return False
            battery_kw += charge - discharge
        if site.scenario.grid.curtail_pv:
            return True
        lost_kw = site.least_curtailed_w(site.fixed_w, battery_kw * 1000) / 1000
        return bool((self._flows.curtailed[0].value(values) <= lost_kw + 1e-5).all())

    def schedule(self, values: Floats, row_duals: Floats) -> Schedule:
        site, loads, stores = self.site, self._flows.loads, self._flows.stores

        def table(rows: list[Floats]) -> Floats:
            return np.array(rows).reshape(len(rows), site.slots).round(3) + 0.0

        task_w = table([_power_w(site, load, values) for load in loads])
        return Schedule(
            task_w=task_w,
            task_on=np.maximum(table([load.on.value(values) for load in loads]), task_w > 0),
            put_off_kwh=np.array([load.put_off.value(values)[0] for load in loads]) * site.hours,
            battery_w=table([(s.charge - s.discharge).value(values) * 1000 for s in stores]),
            curtailed_w=table([self._flows.curtailed[0].value(values) * 1000])[0],
            worth_per_kwh=table([row_duals[s.level_rows] * (-1000 / site.hours) for s in stores])
            / 1000,
            zone_w=table([h.part[0].value(values).clip(0) * 1000 for h in self._flows.heaters]),
        )


def _power_w(site: Site, load: Load, values: Floats) -> Floats:
    if load.job.fixed:
        return site.laid(load.job.rest_w, 0)
    power_w = load.power.value(values) * 1000
    # An engine's tolerance lets a trace of power through a load that is off.
    return power_w * (load.on.value(values) > 0.5) if len(load.on.columns) else power_w


def _chooses_slots(load: Load) -> bool:
    return load.starts is None and (load.job.variable or len(set(load.job.rest_w)) == 1)
