"""Reads a file of prices: an exchange's download, or any table of times and prices."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import tzinfo
from pathlib import Path
from typing import overload
from zoneinfo import ZoneInfo

import numpy as np

from ...arrays import Floats, Ints
from ...errors import InputError
from ...forecast.series import PriceRow
from ..text.messages import choices, quoted
from .opening import open_table
from .price_unit import UNITS, currency_in, unit_by_size, unit_in, unit_named
from .tables.layout import Layout, plain
from .tables.names import matching
from .tables.periods import Gap, gaps_in, name_gaps, periods
from .tables.table import Hints, Table
from .tables.times import instant

_PRICE_NAME = re.compile(
    r"pri[cjsx]|preis|hind|hinta|cena|kaina|prezzo|spot|\bnps\b|/ ?[kM]Wh", re.I
)
_MOST_PER_KWH = 1e6
_COUNTER_NAME = re.compile(r"column \d+|id|index|no|nr|row|unnamed 0|")


class PriceRows(Sequence[PriceRow]):
    """`(start, end, price per kWh)` in order of time, kept as arrays until they are asked for."""

    def __init__(self, starts: Ints, ends: Ints, prices: Floats) -> None:
        self.starts, self.ends, self.prices = starts, ends, prices

    def __len__(self) -> int:
        return len(self.prices)

    @overload
    def __getitem__(self, at: int) -> PriceRow: ...
    @overload
    def __getitem__(self, at: slice) -> PriceRows: ...
    def __getitem__(self, at: int | slice) -> PriceRow | PriceRows:
        if isinstance(at, slice):
            return PriceRows(self.starts[at], self.ends[at], self.prices[at])
        return instant(self.starts[at]), instant(self.ends[at]), float(self.prices[at])


@dataclass(frozen=True, kw_only=True)
class PriceFile:
    rows: PriceRows
    column: str
    # The unit that the file's prices were in.
    unit: str
    currency: str | None
    gaps: tuple[Gap, ...]
    # What was worked out rather than stated, what was left out, and the gaps. Show them.
    notes: tuple[str, ...]


def read_prices(
    path: str | Path,
    *,
    column: str | Sequence[str] | None = None,
    unit: str | None = None,
    time_zone: tzinfo | str | None = None,
    default_zone: tzinfo | None = None,
    date_order: str | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    times: str | None = None,
) -> PriceFile:
    """Raises InputError where the file is wrong, or leaves open what no argument settles."""
    wanted = [column] if isinstance(column, str) else list(column or ())
    unit = unit_named(unit) if unit else None
    options = time_zone, default_zone, date_order, decimal, sheet, encoding, times
    with open_table(path, "--", *options) as (layout, hints, notes):
        found = _read(layout, wanted, unit, hints)
    return replace(found, notes=(*notes, *found.notes))


def _read(layout: Layout, wanted: list[str], unit: str | None, hints: Hints) -> PriceFile:
    hints, house_unit = _house_style(layout, hints)
    column, wanted = _choose_column(layout, wanted)
    table = Table(layout, [column], layout.labels, hints)
    label = _choose_label(layout, table, wanted)
    series = table.series(column, label)
    known = ~np.isnan(series.values)
    name = layout.names[column]
    if not known.any():
        raise InputError(f"{quoted(name)} holds no prices")
    starts, ends = periods(series)
    table.note_marks()
    values = series.values[known]

    labels = " ".join(table.labels[:100]) if label is None else table.labels[label]
    places = (table.cell_unit(column), name, labels, layout.title)
    stated = next(filter(None, map(unit_in, places)), house_unit)
    currency = next(filter(None, map(currency_in, places)), None)
    unit = _settle_unit(stated, unit, values, currency, table)
    if (huge := np.abs(series.values) > _MOST_PER_KWH * UNITS[unit]).any():
        raise InputError(f"row {series.lines[huge][0]}: {series.values[huge][0]:g} is not a price")
    # Rounding takes off what the division adds, so that 96.14 per MWh is 0.09614.
    rows = PriceRows(starts[known], ends[known], np.round(values / UNITS[unit], 10) + 0.0)
    if gaps := gaps_in(starts, ends, known):
        table.note(name_gaps("prices have", gaps))
    return PriceFile(
        rows=rows,
        column=name if label is None else f"{name}, {labels}",
        unit=unit,
        currency=currency,
        gaps=gaps,
        notes=tuple(table.notes),
    )


def _house_style(layout: Layout, hints: Hints) -> tuple[Hints, str | None]:
    """What the exchanges' downloads leave unsaid, known from their headers."""
    names = [plain(name) for name in layout.names]
    header = " | ".join(names)
    if re.search(r"\bmtu\b", header):  # ENTSO-E
        return replace(hints, date_order=hints.date_order or "dmy"), "MWh"
    if "delivery start" in header and re.search(r"price [a-z]{3}\b", header):  # Nord Pool
        return hints, "MWh"
    if any(name.startswith("nps ") for name in names):  # Elering
        return hints, "MWh"
    if re.search("datum von|auflosungen|(calculated|original) resolutions", header):  # SMARD
        return replace(hints, time_zone=hints.time_zone or ZoneInfo("Europe/Berlin")), None
    return hints, None


def _choose_column(layout: Layout, wanted: list[str]) -> tuple[int, list[str]]:
    """The column of prices, and the wanted names that must be labels since no column has them."""
    named = {index: layout.names[index] for index in sorted(layout.numbers + layout.blanks)}
    found = _likely_columns(layout)
    rest = []
    for name in wanted:
        by_number = [int(name) - 1] if name.isdecimal() and int(name) - 1 in named else []
        if matches := by_number or matching(name, named):
            found = matches
        else:
            rest.append(name)
    if not found:
        raise InputError("no column holds numbers")
    choice = choices(named[index].partition(" [")[0] for index in found)
    if rest and not layout.labels:
        raise InputError(f"no column is named {quoted(rest[0])}; --column takes one of {choice}")
    if len(found) > 1:
        raise InputError(f"several columns may hold the price; choose with --column: {choice}")
    return found[0], rest


def _likely_columns(layout: Layout) -> list[int]:
    """Those headed as prices, else all with numbers but a count of the rows."""
    words = [plain(name) for name in layout.names]
    for columns in (layout.numbers, layout.blanks):
        if priced := [i for i in columns if _PRICE_NAME.search(f"{words[i]} {layout.names[i]}")]:
            return priced
    uncounted = [i for i in layout.numbers if i or not _COUNTER_NAME.fullmatch(words[i])]
    return uncounted or layout.numbers or layout.blanks


def _choose_label(layout: Layout, table: Table, wanted: list[str]) -> int | None:
    """The series to take from a file that lists several areas below one another."""
    if not wanted and not table.labels_overlap():
        return None
    found = dict(enumerate(table.labels))
    for name in wanted:
        if not (matches := matching(name, found)):
            choice = choices([*(layout.names[index] for index in layout.numbers), *found.values()])
            raise InputError(f"no column or area is named {quoted(name)}; the file has {choice}")
        found = {key: found[key] for key in matches}
    if len(found) > 1:
        choice = choices(found.values())
        raise InputError(f"the file holds several series; choose with --column: {choice}")
    return next(iter(found))


def _settle_unit(
    stated: str | None, given: str | None, values: Floats, currency: str | None, table: Table
) -> str:
    if stated and given and stated != given:
        raise InputError(f"the file gives its unit as {stated}, but --unit says {given}")
    if unit := stated or given:
        return unit
    unit = unit_by_size(values, currency)
    table.note(
        f"The file names no unit. By their size, the prices were read as per {unit}; "
        "--unit says otherwise."
    )
    return unit
