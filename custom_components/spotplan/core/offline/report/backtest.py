"""The report on a backtest."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...slots import SLOT_MINUTES
from ..backtest.result import BacktestResult, Course
from . import chart as c
from . import tabulation
from .chart import Chart
from .page import page


def backtest_report(result: BacktestResult, name: str, file_notes: Sequence[str] = ()) -> str:
    return page(
        title=f"Backtest of {name}",
        span=tabulation.backtest_span(result),
        figures=tabulation.backtest_figures(result),
        remarks=[*tabulation.backtest_remarks(result), *file_notes],
        svg=_draw(result),
        tables=[tabulation.day_table(result)],
    )


def _draw(result: BacktestResult) -> str:
    edges = c.slot_edges(result.start, SLOT_MINUTES, len(result.import_price))
    homes: Sequence[tuple[str, Course, dict[str, Any]]] = (
        ("Spotplan", result.spotplan, {"color": c.BLUE, "zorder": 3}),
        ("Unplanned", result.unplanned, {"color": c.RED, "linewidth": 1.1}),
        ("Hindsight", result.hindsight, {"color": c.GREY, "linewidth": 1.1, "linestyle": "--"}),
    )
    with c.drawing():
        chart = Chart(edges, result.zone, [c.PANEL_INCHES] * (4 if result.capacity_kwh else 3))
        price = chart.panel("Price per kWh")
        chart.steps(price, result.import_price, "Import", c.BLUE, linewidth=1, zorder=3)
        if not np.array_equal(result.import_price, result.export_price):
            chart.steps(price, result.export_price, "Export", c.ORANGE, linewidth=1)
        cost = chart.panel("Cumulative cost")
        # The three costs often lie too close together to tell apart.
        saving = chart.panel("Cumulative saving against the unplanned home")
        level = chart.panel("Battery level, kWh") if result.capacity_kwh else None
        for name, course, style in homes:
            saved = result.unplanned.cost - course.cost
            cost.plot(edges, np.append(0, np.cumsum(course.cost)), label=name, **style)
            saving.plot(edges, np.append(0, np.cumsum(saved)), label=name, **style)
            if level:
                level.plot(edges[1:], course.level_kwh, label=name, **style)
                level.set_ylim(0, result.capacity_kwh * 1.05)
        return chart.svg()
