"""Reads what a service forecast for past days: a table, or Home Assistant's download."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import tzinfo
from pathlib import Path

import numpy as np

from ...errors import InputError
from ...forecast.solar import with_ramps
from ...forecast.timeline import Timeline, period_means
from ..text.messages import choices, quoted
from . import power
from .meters import entity_table, has_states
from .opening import open_table
from .power import SLOT_SECONDS, Stretches
from .power_columns import check_size, held_states, slots_between, unstated_unit
from .registers import may_be_meter
from .tables.layout import Layout, plain
from .tables.names import matching
from .tables.periods import HOUR, TOO_FAR_APART
from .tables.table import Hints, Leniency, Series, Table
from .tables.times import instant

_FLAG = "--solar-forecast"
_FORECAST_NAME = re.compile(r"forecast|estimat|predict|prognos|vorhersage|verwacht|prevision")
# Solcast's mean, beside its percentiles. It is in kW.
_SOLCAST_NAME = "pv estimate"


@dataclass(frozen=True, eq=False)
class SolarForecastFile:
    timeline: Timeline
    # What was worked out rather than stated. Show them.
    notes: tuple[str, ...] = ()


def read_solar_forecast(
    path: str | Path,
    *,
    time_zone: tzinfo | None,
    file_zone: str | None = None,
    column: str | None = None,
    unit: str | None = None,
    date_order: str | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    times: str | None = None,
) -> SolarForecastFile:
    """`time_zone` is the home's, which holds where neither the file nor `file_zone` names one."""
    unit = power.unit_named(unit) if unit else None
    options = file_zone, time_zone, date_order, decimal, sheet, encoding, times
    with open_table(path, f"{_FLAG}-", *options) as (layout, hints, notes):
        table, name, series = _series(layout, hints, column)
        table.notes[:0] = notes
        timeline = _on_slots(_in_watts(name, series, unit, layout, table))
        return SolarForecastFile(timeline, tuple(table.notes))


def _series(layout: Layout, hints: Hints, wanted: str | None) -> tuple[Table, str, Series]:
    if has_states(layout):
        table, state, names = entity_table(layout, hints)
        key = _chosen(names, wanted)
        name, series = names[key], table.series(state, key)
    else:
        names = {index: layout.names[index] for index in layout.numbers}
        key = _chosen(names, wanted)
        table = Table(layout, [key], [], hints, Leniency.LOGGER)
        name, series = f"{names[key]} {table.cell_unit(key)}".strip(), table.series(key)
    if not wanted and len(names) > 1:
        table.note(f"{quoted(name)} was read as the forecast.")
    return table, name, series


def _chosen(names: Mapping[int, str], wanted: str | None) -> int:
    if not names:
        raise InputError("no column holds numbers")
    if wanted:
        found = matching(wanted, names)
        if len(found) != 1:
            choice = choices(names[key] for key in found or names)
            count = "several" if found else "none"
            raise InputError(f"{_FLAG}-column {quoted(wanted)} fits {count} of {choice}")
        return found[0]
    free = [key for key in names if may_be_meter(names[key])]
    for found in (
        free,
        [key for key in free if _FORECAST_NAME.search(plain(names[key]))],
        [key for key in free if plain(names[key]) == _SOLCAST_NAME],
    ):
        if len(found) == 1:
            return found[0]
    raise InputError(f"say which is the forecast with {_FLAG}-column: {choices(names.values())}")


def _in_watts(
    name: str, series: Series, option: str | None, layout: Layout, table: Table
) -> Stretches:
    if np.isnan(series.values).all():
        raise InputError(f"{quoted(name)} holds no values")
    stated = power.unit_in(name)
    if stated and option and stated != option:
        raise InputError(f"{quoted(name)} is in {stated}, but {_FLAG}-unit says {option}")
    unit = stated or option or ("kW" if plain(name).startswith(_SOLCAST_NAME) else None)
    unit = unit or unstated_unit(name, series, layout, table, f"{_FLAG}-unit")
    if unit.endswith("h") and (has_states(layout) or power.is_counter(name, series.values)):
        raise InputError(
            f"{quoted(name)} holds totals, such as a day's; "
            "the forecast must have each period's own power or energy"
        )
    if has_states(layout):
        return held_states(name, series, unit, int(series.times[-1]) + SLOT_SECONDS, table)
    stretches = power.from_rows(series, unit)
    table.note_marks()
    if np.median(stretches.ends - stretches.starts) > 1.5 * HOUR:
        raise InputError(TOO_FAR_APART)
    return stretches


def _on_slots(stretches: Stretches) -> Timeline:
    start, slots = slots_between(int(stretches.starts[0]), int(stretches.ends[-1]))
    power_w = power.per_slot(stretches, start, slots)
    check_size(power_w, start)
    if np.nansum(power_w) < 0:
        raise InputError("the forecast is mostly negative; it must be what the panels give")
    if np.median(stretches.ends - stretches.starts) > SLOT_SECONDS:
        # As in a live home, an hourly forecast is no staircase.
        periods = [
            (instant(begin), instant(end), mean_w)
            for begin, end, mean_w in zip(*(part.tolist() for part in stretches), strict=True)
            if np.isfinite(mean_w)
        ]
        power_w = period_means(with_ramps(periods), instant(start), slots).round(3)
    return Timeline(instant(start), power_w.clip(0) + 0.0)
