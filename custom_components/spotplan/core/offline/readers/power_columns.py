"""What is assumed, noted and refused in a column of power: a history's or a forecast's."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ..text.messages import quoted
from . import power
from .meters import has_states
from .power import SLOT_SECONDS, Stretches
from .tables.layout import Layout
from .tables.periods import HOUR
from .tables.table import Series, Table
from .tables.times import spell

_MOST_W = 1e6
_MOST_YEARS = 25
_LONG_HOLD_SECONDS = 12 * HOUR


def held_states(name: str, series: Series, unit: str, until: int, table: Table) -> Stretches:
    stretches, means = power.from_states(series, unit, until)
    if means:
        table.note(
            f"Up to {spell(series.times[means - 1])} UTC, {quoted(name)} was read as Home "
            "Assistant's hourly means, each stamped with its hour's end."
        )
    stuck = (stretches.ends - stretches.starts > _LONG_HOLD_SECONDS) & (stretches.power_w > 50)
    if stuck.any():
        table.note(
            f"{quoted(name)} does not change for over 12 h from "
            f"{spell(stretches.starts[stuck][0])} UTC, and was taken at its word."
        )
    return stretches


def unstated_unit(name: str, series: Series, layout: Layout, table: Table, flag: str) -> str:
    if unit := power.unit_in(name):
        return unit
    if unit := power.unit_above(layout.above):
        table.note(f"The unit, {unit}, was taken from the text above the table.")
        return unit
    if not np.nan_to_num(series.values).any():
        return "W"
    if not (unit := power.unit_by_size(name, series, has_states(layout))):
        raise InputError(f"{quoted(name)} names no unit; say which with {flag} W, kW, Wh or kWh")
    table.note(
        f"{quoted(name)} names no unit. By its values, it was read as {unit}; "
        f"{flag} says otherwise."
    )
    return unit


def slots_between(first: int, end: int) -> tuple[int, int]:
    """The start of the first slot, and how many there are."""
    start = first // SLOT_SECONDS * SLOT_SECONDS
    if end - start > _MOST_YEARS * 366 * 24 * HOUR:
        raise InputError(
            f"the rows run from {spell(start)} to {spell(end)}, which is more than "
            f"{_MOST_YEARS} years; check the first and the last"
        )
    return start, -((start - end) // SLOT_SECONDS)


def check_size(power_w: Floats, start: int) -> None:
    if len(huge := np.flatnonzero(np.abs(power_w) > _MOST_W)):
        raise InputError(
            f"the power at {spell(start + huge[0] * SLOT_SECONDS)} UTC comes to more than "
            f"{_MOST_W / 1000:g} kW; check that row and the unit"
        )
