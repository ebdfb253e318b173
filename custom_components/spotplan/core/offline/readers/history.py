"""Reads a home's past load and solar: a table, a meter's export or Home Assistant's downloads."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime, tzinfo
from pathlib import Path

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ..text.messages import quoted
from . import power
from .meters import Register, has_states, read_registers
from .opening import open_table
from .power import SLOT_SECONDS, Stretches
from .power_columns import check_size, held_states, slots_between, unstated_unit
from .registers import Flow
from .tables.layout import Layout
from .tables.periods import HOUR, TOO_FAR_APART, Gap, gaps_in, name_gaps
from .tables.table import Table
from .tables.times import instant

_GRID = {Flow.IMPORT, Flow.EXPORT}


@dataclass(frozen=True, kw_only=True, eq=False)
class HistoryFile:
    """Mean power per 15-minute slot from `start`, NaN in gaps. Without solar, `pv_w` is zeros."""

    start: datetime
    load_w: Floats
    pv_w: Floats
    gaps: tuple[Gap, ...] = ()
    # What was worked out rather than stated, what was left out, and the gaps. Show them.
    notes: tuple[str, ...] = ()


def read_history(
    path: str | Path,
    *,
    time_zone: tzinfo | None,
    file_zone: tzinfo | str | None = None,
    load_column: str | None = None,
    pv_column: str | None = None,
    unit: str | None = None,
    date_order: str | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    times: str | None = None,
) -> HistoryFile:
    """`time_zone` is the home's, which holds where neither the file nor `file_zone` names one."""
    units = power.units_named(unit) if unit else (None, None)
    options = file_zone, time_zone, date_order, decimal, sheet, encoding, times
    with open_table(path, "--history-", *options) as (layout, hints, notes):
        table, registers = read_registers(layout, hints, load_column, pv_column)
        table.notes[:0] = notes
        registers = _with_readings(registers)
        return _on_slots(registers, _in_watts(registers, units, layout, table), table)


def _with_readings(registers: list[Register]) -> list[Register]:
    """A meter may have registers that it never uses."""
    found = [each for each in registers if not np.isnan(each.series.values).all()]
    lacking = {Flow.LOAD, Flow.IMPORT, Flow.SOLAR} - {each.flow for each in found}
    for each in registers:
        if each.flow in lacking:
            raise InputError(f"{quoted(each.name)} holds no readings")
    return found


def _in_watts(
    registers: list[Register], units: tuple[str | None, str | None], layout: Layout, table: Table
) -> list[Stretches]:
    states = has_states(layout)
    given = [units[each.flow is Flow.SOLAR] for each in registers]
    _check_units([each.name for each in registers], given)
    until = max(int(each.series.times[-1]) for each in registers)
    until += SLOT_SECONDS - until % SLOT_SECONDS
    totals = [each for each in registers if power.is_counter(each.name, each.series.values)]
    found = []
    for register, option in zip(registers, given, strict=True):
        flow, name, series = register.flow, register.name, register.series
        peers = [each for each in registers if {each.flow, flow} in ({flow}, _GRID)]
        # One that hardly moves shows neither its unit nor that it is a total, but the others do.
        alike = [each for each in totals if each in peers] or ([] if states else totals)
        never_falls = (np.diff(series.values[~np.isnan(series.values)]) >= 0).all()
        is_total = register in totals or bool(alike and never_falls)
        if not is_total:
            alike = [register] if states else [each for each in peers if each not in totals]
        busiest = max(alike, key=lambda each: float(np.nanstd(each.series.values)))
        unit = power.unit_in(name) or option
        unit = unit or unstated_unit(busiest.name, busiest.series, layout, table, "--history-unit")
        if not unit.endswith("h") and "energ" in name.lower() and register in totals:
            raise InputError(
                f"{quoted(name)} only rises, as a meter's total does, so it is not in {unit}; "
                "--history-unit takes the load's and the solar's unit, such as W,kWh"
            )
        if unit.endswith("h") and (states or is_total):
            what = f"{quoted(name)} was" if len(peers) == 1 else "Each register was"
            table.note(f"{what} read as a meter's running total.")
            # Solar has no new state all night, while a lone load meter's last one ends the file.
            rests = states and (register is not registers[0] or len(peers) > 1)
            found.append(power.from_counter(series, unit, until if rests else None))
        elif states:
            found.append(held_states(name, series, unit, until, table))
        else:
            found.append(power.from_rows(series, unit))
            table.note_marks()
    # Uneven times, which a clock change is enough to make, must not let daily totals in.
    seconds = found[0].ends - found[0].starts
    if not states and len(seconds) and np.median(seconds) > 1.5 * HOUR:
        raise InputError(TOO_FAR_APART)
    return found


def _check_units(names: list[str], given: list[str | None]) -> None:
    """The option is for columns that name no unit, and must not pass unheeded where all do."""
    stated = [power.unit_in(name) for name in names]
    for name, own, unit in zip(names, stated, given, strict=True):
        if unit and all(stated) and own != unit:
            raise InputError(f"{quoted(name)} is in {own}, but --history-unit says {unit}")


def _on_slots(registers: list[Register], stretches: list[Stretches], table: Table) -> HistoryFile:
    loads = [
        each
        for register, each in zip(registers, stretches, strict=True)
        if register.flow is registers[0].flow and len(each.starts)
    ]
    if not loads:
        raise InputError("one reading of a meter alone does not show what was used")
    start, slots = slots_between(
        min(int(each.starts[0]) for each in loads), max(int(each.ends[-1]) for each in loads)
    )
    parts: dict[Flow, list[Floats]] = {}
    for register, each in zip(registers, stretches, strict=True):
        parts.setdefault(register.flow, []).append(power.per_slot(each, start, slots))
    flows = {flow: power.added_up(each) for flow, each in parts.items()}
    for flow, power_w in flows.items():
        if flow not in (Flow.LOAD, Flow.IMPORT) and np.nansum(power_w) < 0:
            table.note(f"{flow.name.capitalize()} is negative in the file, and was turned round.")
            flows[flow] = -power_w
    if Flow.LOAD in flows:
        load_w, pv_w = flows[Flow.LOAD], flows.get(Flow.SOLAR, np.zeros(slots))
    else:
        load_w, pv_w = _behind_the_meter(flows, table)
    if np.isnan(load_w).all():
        raise InputError("the load's readings do not cover even one quarter of an hour")
    if np.nansum(load_w) < 0:
        raise InputError(
            "the load is mostly negative; it must be what the home uses, not its grid flow"
        )
    check_size(np.fmax(np.abs(load_w), np.abs(pv_w)), start)
    starts = start + SLOT_SECONDS * np.arange(slots)
    if gaps := gaps_in(starts, starts + SLOT_SECONDS, ~np.isnan(load_w + pv_w)):
        table.note(name_gaps("history has", gaps))
    return HistoryFile(
        start=instant(start),
        load_w=load_w,
        pv_w=pv_w.clip(0) + 0.0,
        gaps=gaps,
        notes=tuple(table.notes),
    )


def _behind_the_meter(flows: dict[Flow, Floats], table: Table) -> tuple[Floats, Floats]:
    """A load and a solar that, without a battery, come to the same flow from the grid."""
    import_w = flows[Flow.IMPORT]
    if np.nansum(import_w) < 0:
        return import_w, np.zeros(len(import_w))

    def known(flow: Flow) -> Floats:
        power_w = flows.get(flow, np.zeros(len(import_w)))
        if lacking := int((np.isnan(power_w) & ~np.isnan(import_w)).sum()):
            hours = lacking * SLOT_SECONDS / HOUR
            table.note(f"{flow.name.capitalize()} has no readings for {hours:g} h, taken as 0.")
        return np.nan_to_num(power_w)

    export_w = known(Flow.EXPORT)
    pv_w = known(Flow.SOLAR) if Flow.SOLAR in flows else export_w
    load_w = import_w - export_w + pv_w + known(Flow.DISCHARGE) - known(Flow.CHARGE)
    # More went out than is known to have come in: solar that no meter saw, or one that lags.
    return np.round(load_w.clip(0), 3), np.round(pv_w - load_w.clip(max=0), 3)
