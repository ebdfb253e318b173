"""The baseline: a plain home as the textbook MILP, handed whole to HiGHS.

It is given every fair advantage: the matrix is passed in one call, and a slot gets a binary only
where the prices could make both directions pay at once.
"""

from __future__ import annotations

from collections import defaultdict
from typing import TYPE_CHECKING

import numpy as np

# The core under its own name, which leaves Home Assistant out of the measured memory.
if TYPE_CHECKING:
    from custom_components.spotplan.core.engines.highs import load
    from custom_components.spotplan.core.engines.program import Program
    from custom_components.spotplan.core.scenario import Battery, Scenario, Task
else:
    from spotplan.engines.highs import load
    from spotplan.engines.program import Program
    from spotplan.scenario import Battery, Scenario, Task

GAP = 0.01

Terms = dict[int, float]


class _Milp:
    def __init__(self) -> None:
        self.columns: list[tuple[float, float, float, bool]] = []
        self.entries: list[tuple[int, int, float]] = []
        self.rows: list[tuple[float, float]] = []

    def column(self, upper: float, cost: float = 0, lower: float = 0, binary: bool = False) -> int:
        self.columns.append((cost, lower, upper, binary))
        return len(self.columns) - 1

    def row(self, lower: float, terms: Terms, upper: float) -> None:
        self.entries += [(len(self.rows), column, factor) for column, factor in terms.items()]
        self.rows.append((lower, upper))

    def either(self, one: int, other: int) -> None:
        which, most = self.column(1, binary=True), self.columns[other][2]
        self.row(-np.inf, {one: 1, which: -self.columns[one][2]}, 0)
        self.row(-np.inf, {other: 1, which: most}, most)

    def program(self) -> Program:
        cost, lower, upper, binary = np.array(self.columns, dtype=float).T.copy()
        rows, columns, factors = np.array(self.entries, dtype=float).T.copy()
        row_lower, row_upper = np.array(self.rows, dtype=float).T.copy()
        places = rows.astype(np.intp), columns.astype(np.intp)
        return Program(cost, lower, upper, binary > 0, *places, factors, row_lower, row_upper)


def plain_milp_cost(scenario: Scenario, seconds: float, gap: float = GAP) -> float | None:
    """The cost that it reaches at that absolute gap, or None if it has no plan."""
    milp, grid, hours = _Milp(), scenario.grid, scenario.slot_hours
    drawn_kw: dict[int, Terms] = defaultdict(dict)
    for task in scenario.tasks:
        _task(milp, scenario, task, drawn_kw)
    for battery in scenario.batteries:
        _battery(milp, scenario, battery, drawn_kw)
    for slot in range(scenario.slots):
        buy, sell = scenario.import_price[slot], scenario.export_price[slot]
        bought = milp.column((grid.line_limit_w or 0) / 1000, buy * hours)
        sold = milp.column((grid.export_limit_w or 0) / 1000, -sell * hours)
        cut = milp.column(scenario.pv_w[slot] / 1000 * grid.curtail_pv)
        spare_kw = (scenario.pv_w[slot] - scenario.base_load_w[slot]) / 1000
        milp.row(spare_kw, drawn_kw[slot] | {bought: -1, sold: 1, cut: 1}, spare_kw)
        if sell > buy:
            milp.either(bought, sold)
    program = milp.program()
    highs = load(program, gap=gap, seconds=seconds)
    highs.run()
    solution = highs.getSolution()
    return float(program.cost @ np.array(solution.col_value)) if solution.value_valid else None


def _task(milp: _Milp, scenario: Scenario, task: Task, drawn_kw: dict[int, Terms]) -> None:
    first = scenario.slot_of(task.earliest or scenario.start)
    end = scenario.slot_of(task.latest_end or scenario.end)
    piece_w = task.profile_w[:1] if task.interruptible else task.profile_w
    starts: Terms = {}
    for start in range(max(first, 0), min(end, scenario.slots) - len(piece_w) + 1):
        column = milp.column(1, binary=True)
        starts[column] = 1
        for slot, power_w in enumerate(piece_w, start):
            drawn_kw[slot][column] = power_w / 1000
    count = len(task.profile_w) / len(piece_w)
    milp.row(count, starts, count)


def _battery(milp: _Milp, scenario: Scenario, battery: Battery, drawn_kw: dict[int, Terms]) -> None:
    hours, into, out_of = (
        scenario.slot_hours,
        battery.charge_efficiency,
        battery.discharge_efficiency,
    )
    before = milp.column(battery.initial_kwh, lower=battery.initial_kwh)
    for slot in range(scenario.slots):
        charge = milp.column(battery.charge_w / 1000)
        discharge = milp.column(battery.discharge_w / 1000, battery.wear_per_kwh * hours)
        final_kwh = (battery.final_kwh or 0) * (slot == scenario.slots - 1)
        level = milp.column(battery.top_kwh, lower=max(battery.min_kwh, final_kwh))
        milp.row(0, {level: 1, before: -1, charge: -into * hours, discharge: hours / out_of}, 0)
        drawn_kw[slot] |= {charge: 1, discharge: -1}
        if into * out_of < 1 and min(scenario.import_price[slot], scenario.export_price[slot]) < 0:
            milp.either(charge, discharge)
        before = level
