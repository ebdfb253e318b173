"""The policy table: real backtests of a battery home on each area's prices."""

import argparse
import csv
import time
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from pathlib import Path
from zoneinfo import ZoneInfo

import numpy as np

from custom_components.spotplan.core.forecast.household import HISTORY_DAYS
from custom_components.spotplan.core.forecast.series import PriceRow, local_minutes
from custom_components.spotplan.core.offline.backtest import (
    REPLAN_CHOICES,
    BacktestHome,
    BacktestResult,
    parse_home,
    run_backtest,
)
from custom_components.spotplan.core.offline.readers.history import HistoryFile
from custom_components.spotplan.core.offline.readers.prices import read_prices
from custom_components.spotplan.core.slots import SLOT, SLOT_MINUTES

from .data import DATA, present

AREAS = {
    "DE-LU": ("DE-LU_15min.csv", "Europe/Berlin"),
    "AT": ("AT_15min.csv", "Europe/Vienna"),
    "NL": ("NL_60min.csv", "Europe/Amsterdam"),
    "FI": ("FI_15min.csv", "Europe/Helsinki"),
    "SE4": ("SE4_15min.csv", "Europe/Stockholm"),
}
BATTERY = {
    "name": "Battery",
    "capacity_kwh": 10,
    "initial_kwh": 5,
    "charge_w": 5000,
    "discharge_w": 5000,
    "charge_efficiency": 0.95,
    "discharge_efficiency": 0.95,
    "wear_per_kwh": 0.02,
}
WINDOW_DAYS = 21
LEARNING = timedelta(days=14)
YEAR = timedelta(weeks=52)


@dataclass(frozen=True)
class Household:
    """Readings of other years, moved by whole weeks so that weekdays and seasons fit the prices."""

    file: str
    row_minutes: int
    # From the file's unit to the W of a home that suits the battery.
    load_factor: float
    pv_factor: float
    moved_by: timedelta
    # A whole year of readings serves for every year.
    repeats: bool


HOUSEHOLDS = {
    "Sungrow": Household("sungrow_15min.csv", 15, 0.4, 0.55, 2 * YEAR, repeats=False),
    # From the southern hemisphere, so moved by half a year more.
    "Ausgrid": Household("ausgrid_customer12_30min.csv", 30, 700, 5000, 14.5 * YEAR, repeats=True),
}


def main(argv: list[str]) -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench policy", description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA, help="holds prices/ and household/")
    parser.add_argument("--area", nargs="+", choices=AREAS, default=list(AREAS))
    parser.add_argument("--household", nargs="+", choices=HOUSEHOLDS, default=["Sungrow"])
    parser.add_argument("--replan", choices=REPLAN_CHOICES, default="hourly")
    parser.add_argument("--days", type=int, default=21, help="at most; 0 is all that there are")
    parser.add_argument("--no-export", action="store_true", help="the battery may not sell")
    args = parser.parse_args(argv)
    cases = [
        (area, name)
        for name in args.household
        for area in args.area
        if present(*files_of(args.data, area, name))
    ]
    if not cases:
        return

    print(
        "| Area | Home | From | Days | Unplanned | Spotplan | Hindsight | Share "
        f"| Worst {WINDOW_DAYS} days | Commands a day | CPU s |\n" + "|---" * 11 + "|"
    )
    for area, name in cases:
        home, rows, history, first, days = case(
            args.data, area, name, grid_export=not args.no_export
        )
        began = time.process_time()
        result = run_backtest(home, rows, history, first, min(days, args.days or days), args.replan)
        print(f"| {area} | {name} {_cells(result)} {time.process_time() - began:.0f} |", flush=True)


def files_of(data: Path, area: str, name: str) -> tuple[Path, Path]:
    """The area's prices and the household's readings."""
    return data / "prices" / AREAS[area][0], data / "household" / HOUSEHOLDS[name].file


def case(
    data: Path, area: str, name: str, *, grid_export: bool = True
) -> tuple[BacktestHome, list[PriceRow], HistoryFile, date, int]:
    """The home, prices, history, first day and number of days of the longest run they allow."""
    price_file, household_file = files_of(data, area, name)
    _, zone_name = AREAS[area]
    zone, household = ZoneInfo(zone_name), HOUSEHOLDS[name]
    rows = list(read_prices(price_file, unit="MWh").rows)
    readings = _readings(household_file, household)
    first = rows[0][0].astimezone(zone).date() + timedelta(days=1)
    end = rows[-1][1].astimezone(zone).date()
    if not household.repeats:
        first = max(first, min(readings).date() + LEARNING)
        end = min(end, max(readings).date())

    start = rows[0][0] - timedelta(days=HISTORY_DAYS)
    clocks = local_minutes(start, (rows[-1][1] - start) // SLOT, zone).astype("datetime64[m]")
    oldest = min(readings)
    powers_w = np.array(
        [
            readings.get(oldest + (at - oldest) % YEAR if household.repeats else at, (np.nan,) * 2)
            for at in clocks.tolist()
        ]
    )
    home = parse_home(
        {
            "time_zone": zone_name,
            "tariff": {"fee_per_kwh": 0.12, "vat_percent": 19},
            "batteries": [{**BATTERY, "grid_export": grid_export}],
        }
    )
    history = HistoryFile(start=start, load_w=powers_w[:, 0], pv_w=powers_w[:, 1])
    return home, rows, history, first, (end - first).days


def _readings(path: Path, household: Household) -> dict[datetime, tuple[float, float]]:
    """Load and solar by the local clock of each slot."""
    with path.open(newline="") as file:
        rows = list(csv.reader(file))[1:]
    return {
        datetime.fromisoformat(clock) + household.moved_by + part * SLOT: (
            max(float(load), 0) * household.load_factor,
            float(pv) * household.pv_factor,
        )
        for clock, load, pv in rows
        for part in range(household.row_minutes // SLOT_MINUTES)
    }


def _cells(result: BacktestResult) -> str:
    cost, days = result.cost, result.days
    savings = [day.cost.unplanned - day.cost.spotplan for day in days]
    worst = np.convolve(savings, np.ones(min(WINDOW_DAYS, len(days))), "valid").min()
    share = "-" if result.share is None else f"{100 * result.share:.0f} %"
    return (
        f"| {days[0].date} | {len(days)} | {cost.unplanned:.2f} | {cost.spotplan:.2f} "
        f"| {cost.hindsight:.2f} | {share} | {worst:+.2f} "
        f"| {result.battery_commands / len(days):.1f} |"
    )
