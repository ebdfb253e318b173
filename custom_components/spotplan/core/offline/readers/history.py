"""Reads a home's past load and solar: a table, or Home Assistant's history download."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime, tzinfo
from pathlib import Path

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ..text.files import MAX_DATA_BYTES, read_bytes
from ..text.messages import choices, naming, quoted
from . import power
from .power import SLOT_SECONDS, Stretches
from .tables.layout import Layout, find_layout, plain
from .tables.names import matching
from .tables.periods import HOUR, TOO_FAR_APART, Gap, gaps_in, name_gaps
from .tables.table import Hints, Leniency, Series, Table
from .tables.times import instant, spell, zone_named

_LOAD_NAME = re.compile(
    r"load|consum|usage|demand|house|home|haus|verbrauch|verbruik|forbru[kg]|kulutus|tarbi|\blast\b"
)
_SOLAR_NAME = re.compile(
    r"\bpv|solar|photovolt|produ[ck]|generat|yield|erzeug|ertrag|opwek|\bzon|solcel|aurinko|tuotanto"
)
_NEITHER_NAME = re.compile(r"\b(price|cost|soc|temperature|voltage|id|index|no|nr|column 1)\b")
_MOST_W = 1e6
_LONG_HOLD_SECONDS = 12 * HOUR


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
) -> HistoryFile:
    """`time_zone` is the home's, which holds where neither the file nor `file_zone` names one."""
    units = power.units_named(unit) if unit else (None, None)
    hints = Hints(
        time_zone=zone_named(file_zone) if isinstance(file_zone, str) else file_zone,
        default_zone=time_zone,
        date_order=date_order,
        decimal=decimal,
        zone_flag="--history-time-zone",
    )
    notes: list[str] = []
    with naming(path, notes):
        layout = find_layout(
            read_bytes(path, MAX_DATA_BYTES), sheet, "--history-sheet", encoding, notes
        )
        words = [plain(name) for name in layout.names]
        states = "entity id" in words and "state" in words
        read = _entities if states else _columns
        table, found = read(layout, hints, load_column, pv_column)
        table.notes[:0] = notes
        _check_units([name for name, _ in found], units)
        until = max(int(series.times[-1]) for _, series in found)
        until += SLOT_SECONDS - until % SLOT_SECONDS
        stretches = [
            _stretches(name, series, units[at], until if states else None, table, is_solar=at > 0)
            for at, (name, series) in enumerate(found)
        ]
        # Uneven times, which a clock change is enough to make, must not let daily totals in.
        seconds = stretches[0].ends - stretches[0].starts
        if not states and len(seconds) and np.median(seconds) > 1.5 * HOUR:
            raise InputError(TOO_FAR_APART)
        return _on_slots(stretches, table)


def _columns(
    layout: Layout, hints: Hints, load: str | None, solar: str | None
) -> tuple[Table, list[tuple[str, Series]]]:
    names = {index: layout.names[index] for index in layout.numbers}
    names |= {i: layout.names[i] for i in layout.blanks if not layout.names[i].startswith("column")}
    chosen, notes = _choose(dict(sorted(names.items())), load, solar)
    table = Table(layout, chosen, [], hints, Leniency.LOGGER)
    table.notes += notes
    return table, [(f"{names[i]} {table.cell_unit(i)}".strip(), table.series(i)) for i in chosen]


def _entities(
    layout: Layout, hints: Hints, load: str | None, solar: str | None
) -> tuple[Table, list[tuple[str, Series]]]:
    words = [plain(name) for name in layout.names]
    state = words.index("state")
    table = Table(layout, [state], [words.index("entity id")], hints, Leniency.STATES)
    names = {label: table.labels[label] for label in table.labels_with_values(state)}
    chosen, notes = _choose(names, load, solar)
    table.notes += notes
    return table, [(names[label], table.series(state, label)) for label in chosen]


def _choose(
    names: Mapping[int, str], load: str | None, solar: str | None
) -> tuple[list[int], list[str]]:
    """The load's key, then the solar's if there is one, and what to tell the user."""
    if not names:
        raise InputError("no column holds numbers")
    words = {key: plain(name) for key, name in names.items()}
    free = [key for key in names if not _NEITHER_NAME.search(words[key])]
    loads = [_named(load, names, "--load-column")] if load else []
    if solar is None:
        solars = [key for key in free if key not in loads and _SOLAR_NAME.search(words[key])]
    else:
        solars = [] if solar.lower() == "none" else [_named(solar, names, "--pv-column")]
    free = [key for key in free if key not in solars]
    known = loads or [key for key in free if _LOAD_NAME.search(words[key])]
    loads = known or free
    for found, what, flag in ((loads, "load", "--load-column"), (solars, "solar", "--pv-column")):
        if len(found) > 1 or (not found and found is loads):
            choice = choices(names[key] for key in found or names)
            raise InputError(f"say which is the {what} with {flag}: {choice}")
    if loads == solars:
        raise InputError("--load-column and --pv-column name the same column")
    notes = [] if known else [f"{quoted(names[loads[0]])} was read as the home's load."]
    if solar is None and not solars and (rest := [key for key in free if key not in loads]):
        choice = choices(names[key] for key in rest)
        notes.append(f"Nothing was read as solar; --pv-column takes one of {choice}.")
    return loads + solars, notes


def _named(wanted: str, names: Mapping[int, str], flag: str) -> int:
    found = matching(wanted, names)
    if len(found) != 1:
        choice = choices(names[key] for key in found or names)
        count = "several" if found else "none"
        raise InputError(f"{flag} {quoted(wanted)} fits {count} of {choice}")
    return found[0]


def _check_units(names: list[str], given: tuple[str | None, str | None]) -> None:
    """The option is for columns that name no unit, and must not pass unheeded where all do."""
    stated = [power.unit_in(name) for name in names]
    for name, own, unit in zip(names, stated, given, strict=False):
        if unit and all(stated) and own != unit:
            raise InputError(f"{quoted(name)} is in {own}, but --history-unit says {unit}")


def _stretches(
    name: str,
    series: Series,
    given: str | None,
    states_until: int | None,
    table: Table,
    is_solar: bool,
) -> Stretches:
    if np.isnan(series.values).all():
        raise InputError(f"{quoted(name)} holds no readings")
    unit = power.unit_in(name) or given or _unit_by_size(name, series, bool(states_until), table)
    if not unit.endswith("h") and "energ" in name.lower() and power.is_counter(name, series.values):
        raise InputError(
            f"{quoted(name)} only rises, as a meter's total does, so it is not in {unit}; "
            "--history-unit takes the load's and the solar's unit, such as W,kWh"
        )
    if unit.endswith("h") and (states_until or power.is_counter(name, series.values)):
        table.note(f"{quoted(name)} was read as a meter's running total.")
        # A solar meter has no new state all night, while a load meter's last one ends the file.
        return power.from_counter(series, unit, states_until if is_solar else None)
    if not states_until:
        return power.from_rows(series, unit)
    stretches, means = power.from_states(series, unit, states_until)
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


def _unit_by_size(name: str, series: Series, states: bool, table: Table) -> str:
    if not np.nan_to_num(series.values).any():
        return "W"
    if not (unit := power.unit_by_size(name, series, states)):
        raise InputError(
            f"{quoted(name)} names no unit; say which with --history-unit W, kW, Wh or kWh"
        )
    table.note(
        f"{quoted(name)} names no unit. By its values, it was read as {unit}; "
        "--history-unit says otherwise."
    )
    return unit


def _on_slots(stretches: list[Stretches], table: Table) -> HistoryFile:
    load = stretches[0]
    if not len(load.starts):
        raise InputError("one reading of a meter alone does not show what was used")
    start = int(load.starts[0]) // SLOT_SECONDS * SLOT_SECONDS
    slots = -((start - int(load.ends[-1])) // SLOT_SECONDS)
    load_w, *solar = (power.per_slot(each, start, slots) for each in stretches)
    pv_w = solar[0] if solar else np.zeros(slots)
    if np.isnan(load_w).all():
        raise InputError("the load's readings do not cover even one quarter of an hour")
    if np.nansum(load_w) < 0:
        raise InputError(
            "the load is mostly negative; it must be what the home uses, not its grid flow"
        )
    if len(huge := np.flatnonzero(np.fmax(np.abs(load_w), np.abs(pv_w)) > _MOST_W)):
        raise InputError(
            f"the power at {spell(start + huge[0] * SLOT_SECONDS)} UTC comes to more than "
            f"{_MOST_W / 1000:g} kW; check that row and the unit"
        )
    if np.nansum(pv_w) < 0:
        table.note("Solar is negative in the file, and was turned round.")
        pv_w = -pv_w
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
