"""A scenario as arrays, and what follows from it before anything is decided."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, field
from datetime import date, datetime
from functools import cached_property

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...physics.amounts import or_unlimited
from ...physics.apart import kept_apart, takes_orders
from ...physics.battery import Setpoint, battery_powers_w, stored_kwh, storing_w
from ...physics.bill import energy_cost
from ...scenario import Battery, Mode, Scenario
from .jobs import Job, jobs_of, slot_from
from .thermal import Thermal

# A smaller flow counts as none when modes are chosen and explained.
ACTIVE_W = 10.0
_SIGNS = {Mode.CHARGE: 1, Mode.DISCHARGE: -1}


@dataclass(frozen=True, eq=False)
class Schedule:
    """All that is decided. An array has a row per task, battery or zone, and a column per slot."""

    task_w: Floats
    task_on: Floats
    put_off_kwh: Floats
    battery_w: Floats
    curtailed_w: Floats
    worth_per_kwh: Floats
    zone_w: Floats = field(default_factory=lambda: np.zeros((0, 0)))

    @property
    def loads_w(self) -> Floats:
        """A row for each task and each zone."""
        return np.vstack([self.task_w, self.zone_w]) if len(self.zone_w) else self.task_w


class Site:
    overrides_lead = False

    def __init__(self, scenario: Scenario) -> None:
        self.scenario = scenario
        self.slots = scenario.slots
        self.hours = scenario.slot_hours
        self.buy = np.array(scenario.import_price, dtype=float)
        self.sell = np.array(scenario.export_price, dtype=float)
        self.pv_w = np.array(scenario.pv_w, dtype=float)
        self.base_w = np.array(scenario.base_load_w, dtype=float)
        self.jobs = jobs_of(scenario)
        self.zones = [Thermal(scenario, zone) for zone in scenario.zones]
        # What a cent is in this currency: 1 at prices like the euro's, more at larger figures.
        self.money_scale = max(float(np.abs(self.buy).mean()) / 0.5, 1)
        grid = scenario.grid
        self.import_limit_w = import_limits_w(scenario)
        self.export_limit_w = or_unlimited(grid.export_limit_w)
        self.inverter_limit_w = or_unlimited(grid.inverter_limit_w)
        # Solar that the inverter cannot pass on: it is stored or lost.
        self.clipped_w = np.maximum(self.pv_w - self.inverter_limit_w, 0)
        # What the inverter has for its batteries, if no solar is cut.
        self.charge_room_w = self.pv_w + or_unlimited(grid.inverter_charge_limit_w)

    @cached_property
    def limited(self) -> Bools:
        """Where the import limit is lower than at other times."""
        return np.asarray(self.import_limit_w < self.import_limit_w.max())

    def laid(self, power_w: Floats, start: int) -> Floats:
        """That profile from that slot on, as far as the horizon reaches."""
        series = np.zeros(self.slots)
        part = power_w[: max(self.slots - start, 0)]
        series[start : start + len(part)] = part
        return series

    @cached_property
    def fixed_w(self) -> Floats:
        """Base load and runs under way, less solar."""
        running = (self.laid(job.rest_w, 0) for job in self.jobs if job.fixed)
        return sum(running, self.base_w - self.pv_w)

    def headroom_w(self, job: Job) -> Floats:
        """The room that a run under way needs under the line limit, on top of its mean power."""
        return self.laid(np.maximum((job.task.peak_w or 0) - job.rest_w, 0), 0)

    def house_w(self, task_w: Floats) -> Floats:
        """Base load and those tasks and zones, less solar."""
        return np.asarray(self.base_w - self.pv_w + task_w.sum(axis=0))

    def grid_w(self, schedule: Schedule) -> Floats:
        drawn_w = self.base_w - self.pv_w + schedule.curtailed_w + schedule.loads_w.sum(axis=0)
        return np.asarray(drawn_w + schedule.battery_w.sum(axis=0))

    def bill(self, grid_w: Floats) -> Floats:
        return energy_cost(grid_w, self.buy, self.sell, self.hours)

    def levels_kwh(self, battery: Battery, power_w: Floats) -> Floats:
        return battery.initial_kwh + np.cumsum(self.stored_kwh(battery, power_w))

    def power_w(self, battery: Battery, levels_kwh: Floats) -> Floats:
        """The power that takes it through those levels, of which the first is the initial one."""
        return storing_w(battery, np.diff(levels_kwh), self.hours)

    def stored_kwh(self, battery: Battery, power_w: Floats) -> Floats:
        return stored_kwh(battery, power_w, self.hours)

    def unstored_w(self, battery_w: Floats) -> Floats:
        """The solar above the inverter's limit that batteries at this power leave."""
        return np.asarray((self.clipped_w - battery_w).clip(0, self.clipped_w))

    def least_curtailed_w(self, net_w: Floats, battery_w: Floats) -> Floats:
        """The solar that is lost to the inverter's and the export limit, given the other flows."""
        lost_w = np.maximum(self.pv_w - battery_w - self.inverter_limit_w, 0)
        if self.scenario.grid.curtail_pv:
            lost_w = np.maximum(lost_w, -(net_w + battery_w) - self.export_limit_w)
        return np.asarray(np.minimum(lost_w, self.pv_w))

    def overflows(self, grid_w: Floats, curtailed_w: Floats, battery_w: Floats) -> Bools:
        """Where there is more solar than the inverter or the export limit lets out."""
        surplus_w = battery_w + curtailed_w - grid_w
        return np.asarray(
            (self.clipped_w > ACTIVE_W) | (surplus_w > self.export_limit_w + ACTIVE_W)
        )

    def load_price(self, load_w: Floats) -> Floats:
        """The mean price of that much load: solar surplus costs what it would have earned."""
        surplus_w = np.maximum(self.pv_w - self.clipped_w - self.base_w, 0)
        share = np.minimum(surplus_w / np.maximum(load_w, 1.0), 1)
        forgone = np.maximum(self.sell, 0) if self.scenario.grid.curtail_pv else self.sell
        return np.asarray(share * forgone + (1 - share) * self.buy)

    def later_slots(self, job: Job) -> Ints:
        """The open slots of the job's window beyond the horizon, as far as they need weighing.

        The horizon's last day is taken to repeat, so one day more than the run needs is enough.
        """
        first, length = max(job.first, self.slots), len(job.rest_w)
        count = length + 24 * 60 // self.scenario.slot_minutes
        if not job.task.interruptible:
            # It may be days before a stretch is long enough.
            whole = job.open_slots(first, length, in_a_row=True)
            count += sum(b - a for a, b in job.stretches(first, min(whole[:1], default=first)))
        return job.open_slots(first, min(job.later_room, count))

    def later_prices(self, job: Job) -> Floats:
        """What the job can expect to pay in each of its `later_slots`."""
        day = 24 * 60 // self.scenario.slot_minutes
        ahead = self.later_slots(job) - self.slots
        if not (count := len(ahead)):
            return np.zeros(0)
        prices = self.load_price(np.full(self.slots, job.rest_w.max(initial=0)))
        if self.slots < day:
            return np.full(count, prices.mean())
        return np.asarray(prices[-day:][ahead % day])

    @cached_property
    def local_times(self) -> list[datetime]:
        scenario = self.scenario
        return [scenario.time_of(slot).astimezone(scenario.time_zone) for slot in range(self.slots)]

    @cached_property
    def days(self) -> Ints:
        """Each slot's local day, counted from the first."""
        return day_numbers(self.local_times)

    def overridden_slots(self, battery: Battery) -> int:
        if battery.override is None:
            return 0
        return min(max(slot_from(self.scenario, battery.override.until), 0), self.slots)

    @property
    def override_w(self) -> Floats:
        """Each battery's power while an override lasts."""
        return self.overrides[0]

    @property
    def override_modes(self) -> list[list[Mode]]:
        """Each battery's modes while an override lasts: it may have to yield to another one."""
        return self.overrides[1]

    @cached_property
    def overrides(self) -> tuple[Floats, list[list[Mode]]]:
        """Before any task has been placed."""
        return self._settled(self.fixed_w, sum(self.headroom_w(j) for j in self.jobs if j.fixed))

    def with_tasks(self, schedule: Schedule, *, others_first: bool = False) -> Site:
        """The same site, with the overridden batteries meeting that schedule's tasks too.

        With `others_first`, the other batteries have had their share of surplus or deficit.
        """
        site, house_w = copy(self), self.house_w(schedule.loads_w)
        if others_first:
            ends = np.array([self.overridden_slots(each) for each in self.scenario.batteries])
            free = np.arange(self.slots) >= ends.reshape(-1, 1)
            left_w = house_w + (schedule.battery_w * free).sum(axis=0)
            house_w = left_w.clip(np.minimum(house_w, 0), np.maximum(house_w, 0))
        site.overrides = self._settled(house_w, self.peaks_w(schedule))
        return site

    def with_overrides_leading(self) -> Site:
        """The same, where no battery goes against an override, even one that could yield."""
        site = copy(self)
        site.overrides, site.overrides_lead = self.overrides, True
        return site

    def overrides_like(self, other: Site) -> bool:
        return bool(np.abs(self.override_w - other.override_w).max(initial=0) < 1)

    def under_import_limit(self, limit_w: Floats) -> Site:
        lowered = copy(self)
        lowered.overrides = self.overrides
        lowered.import_limit_w = np.minimum(self.import_limit_w, limit_w)
        return lowered

    def peaks_w(self, schedule: Schedule) -> Floats:
        """The room that its tasks need under the line limit, on top of their mean power."""
        peaks_w = np.array([job.task.peak_w or 0 for job in self.jobs]).reshape(-1, 1)
        return np.asarray((schedule.task_on * peaks_w - schedule.task_w).clip(0).sum(axis=0))

    def barred(self, index: int) -> tuple[Bools, Bools]:
        """Where another's override keeps that battery from charging, and from discharging."""
        leading_w = np.zeros_like(self.override_w)
        for i, battery in enumerate(self.scenario.batteries):
            if i != index and battery.override:
                forced = _SIGNS.get(battery.override.mode, 0) * self.override_w[i] > 0
                leads = self.overrides_lead or not takes_orders(battery)
                leading_w[i] = self.override_w[i] * (forced | leads)
        return np.any(leading_w < -1, axis=0), np.any(leading_w > 1, axis=0)

    def _settled(
        self, house_w: Floats, headroom_w: Floats | float
    ) -> tuple[Floats, list[list[Mode]]]:
        batteries = self.scenario.batteries
        power_w = np.zeros((len(batteries), self.slots))
        modes: list[list[Mode]] = [[] for _ in batteries]
        levels_kwh = [each.initial_kwh for each in batteries]
        ends = [self.overridden_slots(each) for each in batteries]
        net_w = house_w + self.clipped_w
        most_w = np.minimum(self.import_limit_w - net_w - headroom_w, self.charge_room_w)
        least_w = -np.minimum(self.export_limit_w + net_w, self.inverter_limit_w - self.pv_w)
        for slot in range(max(ends, default=0)):
            wished = {
                i: Setpoint(each.override.mode, or_unlimited(each.override.power_w))
                for i, each in enumerate(batteries)
                if each.override and slot < ends[i]
            }
            room_w = {Mode.CHARGE: most_w[slot], Mode.DISCHARGE: -least_w[slot]}
            bound, orders = kept_apart(
                [batteries[i] for i in wished],
                [levels_kwh[i] for i in wished],
                net_w[slot],
                [Setpoint(m, max(min(w, room_w.get(m, 0)), 0)) for m, w, _ in wished.values()],
                self.hours,
                overridden=[True] * len(wished),
            )
            # A battery that follows the meter sees the forced ones in it.
            each_one = zip(wished, bound, orders, strict=True)
            for i, battery, given in sorted(each_one, key=lambda each: not each[2].power_w):
                others_w = power_w[:, slot].sum()
                order = wished[i] if given.mode is wished[i].mode else given
                (wanted_w,) = battery_powers_w(
                    [battery], [levels_kwh[i]], net_w[slot] + others_w, [order], self.hours
                )
                low_w, high_w = min(least_w[slot] - others_w, 0), max(most_w[slot] - others_w, 0)
                power_w[i, slot] = min(max(wanted_w, low_w), high_w)
                levels_kwh[i] += stored_kwh(battery, power_w[i, slot], self.hours)
                modes[i].append(order.mode)
        return power_w, modes


def import_limits_w(scenario: Scenario) -> Floats:
    """Infinite where there is none."""
    slots = range(scenario.slots)
    return np.array([or_unlimited(scenario.import_limit_at(slot)) for slot in slots], dtype=float)


def day_numbers(dates: Sequence[date]) -> Ints:
    """The days since the first of them, which never go back, even where the clock does."""
    ordinals = np.array([each.toordinal() for each in dates])
    return np.maximum.accumulate(ordinals - ordinals[0])


def may_charge_from_grid(battery: Battery) -> bool:
    return battery.grid_charge and Mode.CHARGE in battery.modes


def may_export(battery: Battery) -> bool:
    return battery.grid_export and Mode.DISCHARGE in battery.modes


def charge_limit_w(battery: Battery) -> float:
    """Nothing, where only `hold` could charge it and that stores no solar."""
    able = battery.hold_stores_solar or Mode.AUTO in battery.modes or Mode.CHARGE in battery.modes
    return battery.charge_w if able else 0.0


def can_stand_still(battery: Battery) -> bool:
    """Its driver can both leave a deficit and a surplus to the grid."""
    modes = set(battery.modes)
    return Mode.AUTO not in modes or {Mode.HOLD, Mode.NO_CHARGE} <= modes
