"""Reads the home that a backtest is about: a scenario without a start and series."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import time, tzinfo
from typing import Any

import voluptuous as vol

from ...forecast.tariff import Tariff
from ...formats import MAX_TASKS, parse_scenario
from ...formats import fields as f
from ...scenario import Battery, Grid, Task
from ...slots import SLOT_MINUTES

# What a scenario says of one moment, and a home that is replayed over many days cannot.
_MOMENTARY = {
    "": ("start", "import_price", "export_price", "known_slots", "base_load_w", "pv_w"),
    "tasks": (
        "on",
        "minutes_in_state",
        "starts_done",
        "done_kwh",
        "done_slots",
        "previous_start",
        "blocked",
    ),
    "batteries": (
        "override",
        "discharged_today_kwh",
        "switches_today",
        "last_direction",
        "targets",
    ),
    "peak": ("weight", "period_so_far_kwh", "earlier_days_w", "later_days_w", "today_so_far_w"),
}
_PRICE = f.number(-1e6, 1e6)


@dataclass(frozen=True)
class DailyTask:
    task: Task
    # An end at or before the start is on the next day.
    earliest: time
    latest_end: time


@dataclass(frozen=True, kw_only=True)
class BacktestHome:
    zone: tzinfo
    tariff: Tariff
    # The base load without a history, and at times of day that the history has not yet shown.
    daily_kwh: float
    grid: Grid
    batteries: tuple[Battery, ...]
    tasks: tuple[DailyTask, ...]


def parse_home(data: Any) -> BacktestHome:
    """The home that this decoded JSON describes. Raises InputError."""
    given = f.validate(_home_fields, data, "home")
    windows = [(task.pop("earliest"), task.pop("latest_end")) for task in given["tasks"]]
    tariff, daily_kwh = given.pop("tariff", Tariff()), given.pop("daily_kwh", 0.0)
    scenario = parse_scenario({**given, "start": "2026-01-01T00:00Z", "import_price": [0]})
    return BacktestHome(
        zone=scenario.time_zone,
        tariff=tariff,
        daily_kwh=daily_kwh,
        grid=scenario.grid,
        batteries=scenario.batteries,
        tasks=tuple(
            DailyTask(task, *window) for task, window in zip(scenario.tasks, windows, strict=True)
        ),
    )


def _timeless(value: Any, kind: str, *path: str) -> Any:
    for key in _MOMENTARY[kind]:
        if isinstance(value, Mapping) and value.get(key) is not None:
            source = "--from, the price file and the history" if not kind else "the days themselves"
            message = f"has no place in a backtest's home, where it comes from {source}"
            raise vol.Invalid(message, path=[*path, key])
    return value


def _clock(value: Any) -> time:
    try:
        hour, minute, *seconds = (int(part) for part in value.split(":"))
        if not any(seconds):
            return time() if (hour, minute) == (24, 0) else time(hour, minute)
    except (AttributeError, ValueError, OverflowError):
        pass
    raise vol.Invalid(f'must be a clock time such as "17:00", not {f.shown(value)}')


_WINDOW = f.record(dict, {"earliest": _clock, "latest_end": _clock})


def _task(value: Any) -> dict[str, Any]:
    if not isinstance(_timeless(value, "tasks"), Mapping):
        raise vol.Invalid(f"must be an object, not {f.shown(value)}")
    window = _WINDOW({key: value.get(key) for key in ("earliest", "latest_end")})
    return {**value, "earliest": time(), "latest_end": time(), **window}


def _grid(value: Any) -> Any:
    if isinstance(value, Mapping) and isinstance(value.get("import_limit_w"), list):
        raise vol.Invalid("must be one number in a backtest", path=["import_limit_w"])
    peak = value.get("peak") if isinstance(value, Mapping) else None
    _timeless(peak, "peak", "peak")
    if isinstance(peak, Mapping) and peak.get("period_minutes") in (5, 10, 20):
        raise vol.Invalid("must be 15, 30 or 60 in a backtest", path=["peak", "period_minutes"])
    return value


def _tariff(**given: float) -> Tariff:
    if "export_price" in given and "export_fee_per_kwh" in given:
        raise vol.Invalid("takes export_price or export_fee_per_kwh, not both")
    return Tariff(
        fee_per_kwh=given.get("fee_per_kwh", 0.0),
        vat_percent=given.get("vat_percent", 0.0),
        export_fee_per_kwh=given.get("export_fee_per_kwh", 0.0),
        export_price=given.get("export_price"),
    )


def _as_given(value: Any) -> Any:
    """For what the scenario's reader checks."""
    return value


_HOME = f.record(
    dict,
    {
        "version": _as_given,
        "time_zone": _as_given,
        "slot_minutes": f.one_of(SLOT_MINUTES),
        "tariff": f.record(
            _tariff,
            {
                "fee_per_kwh": _PRICE,
                "vat_percent": f.number(0, 100),
                "export_fee_per_kwh": _PRICE,
                "export_price": _PRICE,
            },
        ),
        "daily_kwh": f.number(0, 1e5),
        "grid": _grid,
        "batteries": f.list_of(lambda value: _timeless(value, "batteries"), MAX_TASKS),
        "tasks": f.list_of(_task, MAX_TASKS),
    },
    ["time_zone"],
)


def _home_fields(value: Any) -> dict[str, Any]:
    return {"tasks": (), **_HOME(_timeless(value, ""))}
