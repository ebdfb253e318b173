"""Errors of the load and solar forecasts on real households, against the day before."""

import argparse
import csv
import time
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path

import numpy as np

from custom_components.spotplan.core.arrays import Floats
from custom_components.spotplan.core.errors import InputError
from custom_components.spotplan.core.forecast.household import household_outlook
from custom_components.spotplan.core.forecast.load import forecast_load
from custom_components.spotplan.core.forecast.outlook import OUTLOOK_SLOTS
from custom_components.spotplan.core.forecast.series import local_minutes
from custom_components.spotplan.core.forecast.solar import forecast_solar
from custom_components.spotplan.core.forecast.timeline import DAY_SLOTS, Timeline
from custom_components.spotplan.core.offline.options import add_history_options, history_options
from custom_components.spotplan.core.offline.readers.history import read_history
from custom_components.spotplan.core.slots import EPOCH, SLOT, SLOT_MINUTES

from .data import DATA, add_home_zone, present, tell

# The file, the W in one of its units, and the slots in one of its rows.
HOUSEHOLDS = {
    "Sungrow": ("sungrow_15min.csv", 1, 1),
    "Ausgrid": ("ausgrid_customer12_30min.csv", 1000, 2),
}
WARM_UP_DAYS = 14
LEAST_DAYS = WARM_UP_DAYS + 3

type Forecaster = Callable[[Timeline, datetime, int], Floats]


@dataclass(frozen=True)
class Trial:
    """Forecasts begin at slot `first` of the day and every `every` slots; `scored` ones count."""

    name: str
    first: int
    every: int
    scored: range


NEXT_DAY = Trial("next 24 h, from 00:00", 0, DAY_SLOTS, range(DAY_SLOTS))
TOMORROW = Trial("tomorrow, from 12:00", 48, DAY_SLOTS, range(48, 48 + DAY_SLOTS))
NEXT_HOURS = Trial("next 2 h, every 5 h", 0, 20, range(8))


@dataclass(frozen=True)
class Score:
    error_w: float
    yesterday_error_w: float
    # Forecast energy over measured energy, less one.
    bias: float

    @property
    def gain(self) -> float:
        return 1 - self.error_w / self.yesterday_error_w


def read_household(folder: Path, name: str) -> tuple[Timeline, Timeline]:
    """Load and solar. The files have clock times without a zone, which are taken as UTC."""
    file, unit_w, row_slots = HOUSEHOLDS[name]
    with (folder / file).open(newline="") as lines:
        rows = list(csv.reader(lines))[1:]
    times = [datetime.fromisoformat(row[0]).replace(tzinfo=UTC) for row in rows]
    power_w = np.full((2, (times[-1] - times[0]) // SLOT + row_slots), np.nan)
    for when, (_, load, pv) in zip(times, rows, strict=True):
        slot = (when - times[0]) // SLOT
        power_w[:, slot : slot + row_slots] = [[float(load) * unit_w], [float(pv) * unit_w]]
    return Timeline(times[0], power_w[0]), Timeline(times[0], power_w[1])


def own_household(options: argparse.Namespace) -> tuple[Timeline, Timeline]:
    """Load and solar from any history file, laid out likewise: by the clock, from a midnight."""
    file = read_history(options.history, time_zone=options.home_zone, **history_options(options))
    tell(file.notes)
    if np.isfinite(file.load_w).sum() < LEAST_DAYS * DAY_SLOTS:
        raise InputError(f"{options.history}: at least {LEAST_DAYS} days of readings are needed")
    clock = local_minutes(file.start, len(file.load_w), options.home_zone) // SLOT_MINUTES
    first_day = int(clock[0]) // DAY_SLOTS
    slots = clock - first_day * DAY_SLOTS
    power_w = np.full((2, slots.max() + 1), np.nan)
    power_w[:, slots] = file.load_w, file.pv_w
    start = EPOCH + timedelta(days=first_day)
    return Timeline(start, power_w[0]), Timeline(start, power_w[1])


def load_w(history: Timeline, start: datetime, slots: int) -> Floats:
    return forecast_load(history, start, slots, UTC, daily_kwh=0).power_w


def solar_w(history: Timeline, start: datetime, slots: int) -> Floats:
    return forecast_solar(history, start, slots).power_w


def score(series: Timeline, forecaster: Forecaster, trial: Trial) -> Score:
    """Over the slots that were measured, and were measured the day before too."""
    measured_w, scored = series.power_w, np.array(trial.scored)
    first = WARM_UP_DAYS * DAY_SLOTS + trial.first
    rows = []
    for slot in range(first, len(measured_w) - trial.scored.stop, trial.every):
        past = Timeline(series.start, measured_w[:slot])
        ahead_w = forecaster(past, series.start + slot * SLOT, OUTLOOK_SLOTS)
        at = slot + scored
        rows.append([ahead_w[scored], measured_w[at], measured_w[at - DAY_SLOTS]])
    table = np.concatenate(rows, axis=1)
    forecast, real, yesterday = table[:, np.isfinite(table[1:]).all(axis=0)]
    return Score(
        error_w=np.abs(forecast - real).mean(),
        yesterday_error_w=np.abs(yesterday - real).mean(),
        bias=forecast.sum() / real.sum() - 1,
    )


def _outlook_ms(load: Timeline, pv: Timeline, runs: int = 200) -> float:
    first = min(30 * DAY_SLOTS, len(load.power_w) - runs)
    began = time.process_time()
    for run in range(runs):
        start = load.start + (first + run) * SLOT
        household_outlook(start, OUTLOOK_SLOTS, UTC, load=load, pv=pv)
    return (time.process_time() - began) / runs * 1000


def main(argv: list[str]) -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench load", description=__doc__)
    source = parser.add_mutually_exclusive_group().add_argument
    source("--data", type=Path, default=DATA / "household", help="the households' folder")
    source("--history", type=Path, metavar="FILE", help="your own home's load and solar")
    add_home_zone(parser)
    add_history_options(parser)
    parser.set_defaults(date_order=None, decimal=None)
    options = parser.parse_args(argv)
    if options.history:
        households = {options.history.stem: own_household(options)}
    else:
        households = {
            name: read_household(options.data, name)
            for name, (file, _, _) in HOUSEHOLDS.items()
            if present(options.data / file)
        }
    if not households:
        return
    print(f"{'Mean absolute error':40}{'Spotplan':>9}{'Yesterday':>11}{'Less by':>9}{'Total':>9}")
    for name, (load, pv) in households.items():
        for kind, series, forecaster in (("load", load, load_w), ("solar", pv, solar_w)):
            if not np.nansum(series.power_w):
                continue
            for trial in (NEXT_DAY, TOMORROW, NEXT_HOURS):
                found = score(series, forecaster, trial)
                print(
                    f"{f'{name} {kind}, {trial.name}':40}{found.error_w:7.0f} W"
                    f"{found.yesterday_error_w:9.0f} W{found.gain:9.1%}{found.bias:+9.1%}"
                )
        print(f"{name}: one whole outlook takes {_outlook_ms(load, pv):.1f} ms of CPU")
