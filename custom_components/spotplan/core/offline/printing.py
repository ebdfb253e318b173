"""Results as text for the terminal."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from ..plan import Plan
from ..scenario import Scenario
from .readers.prices import PriceFile
from .readers.tables.times import spell
from .report import tabulation
from .report.tabulation import TextTable
from .text.messages import printable

if TYPE_CHECKING:
    from .backtest.result import BacktestResult

_ROWS_AT_EACH_END = 4


def plan_text(scenario: Scenario, plan: Plan) -> str:
    missed = [f"  {shortfall.message}" for shortfall in plan.shortfalls]
    return _paragraphs(
        [tabulation.plan_span(scenario), *tabulation.plan_remarks(scenario, plan)],
        _figures(tabulation.plan_figures(plan)),
        ["Shortfalls", *missed] if missed else [],
        *map(_aligned, tabulation.plan_tables(scenario, plan)),
    )


def backtest_text(result: BacktestResult) -> str:
    return _paragraphs(
        [tabulation.backtest_span(result)],
        _aligned(tabulation.day_table(result)),
        _figures(tabulation.backtest_figures(result)),
        tabulation.backtest_remarks(result),
    )


def price_text(found: PriceFile) -> str:
    rows = found.rows
    minutes, counts = np.unique((rows.ends - rows.starts) / 60, return_counts=True)
    lengths = [
        f"{count:,} of {length:g} min" for length, count in zip(minutes, counts, strict=True)
    ]
    mean = np.average(rows.prices, weights=rows.ends - rows.starts)
    lowest, highest = rows.prices.min(), rows.prices.max()
    facts = {
        "Column": found.column,
        "Unit": found.unit if "/" in found.unit else f"{found.currency or 'money'}/{found.unit}",
        "Span": f"{spell(rows.starts[0])} to {spell(rows.ends[-1])} UTC",
        "Rows": ", ".join(lengths),
        "Per kWh": f"lowest {lowest:.5f}, mean {mean:.5f}, highest {highest:.5f}",
        "Gaps": str(len(found.gaps) or "none"),
    }

    def cells(at: int) -> list[str]:
        return [spell(rows.starts[at]), spell(rows.ends[at]), f"{rows.prices[at]:.5f}"]

    if len(rows) > 3 * _ROWS_AT_EACH_END:
        ends = range(_ROWS_AT_EACH_END), range(-_ROWS_AT_EACH_END, 0)
        shown = [*map(cells, ends[0]), ["...", "", ""], *map(cells, ends[1])]
    else:
        shown = [cells(at) for at in range(len(rows))]
    gaps = [[f"{when:%Y-%m-%d %H:%M}" for when in gap] for gap in found.gaps]
    return _paragraphs(
        [f"{name:<9}{value}" for name, value in facts.items()],
        _aligned(TextTable("Prices (UTC)", ["Start", "End", "Per kWh"], shown, range(2, 3))),
        _aligned(TextTable("Gaps (UTC)", ["From", "To"], gaps, range(0))) if gaps else [],
    )


def price_json(found: PriceFile) -> Iterator[str]:
    """Piece by piece, as a file may have millions of rows."""
    for at, (start, end, price) in enumerate(found.rows):
        row = f'{{"start": "{start.isoformat()}", "end": "{end.isoformat()}", "price": {price!r}}}'
        yield f"{',' if at else '['}\n  {row}"
    yield "\n]\n"


def _figures(figures: dict[str, str]) -> list[str]:
    width = max(map(len, figures.values()))
    return [f"{name:<11}{value:>{width}}" for name, value in figures.items()]


def _aligned(table: TextTable) -> list[str]:
    rows = [table.header, *table.rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = (
        "  ".join(
            cell.rjust(widths[at]) if at in table.figures else cell.ljust(widths[at])
            for at, cell in enumerate(row)
        )
        for row in rows
    )
    return [table.title, *(f"  {line}".rstrip() for line in lines)]


def _paragraphs(*paragraphs: list[str]) -> str:
    return "\n\n".join("\n".join(map(printable, lines)) for lines in paragraphs if lines)
