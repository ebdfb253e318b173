"""The error of the estimated price tail on real prices, and what waiting on it is worth."""

import argparse
import time as clock
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from pathlib import Path
from zoneinfo import ZoneInfo

import numpy as np

from custom_components.spotplan.core.arrays import Floats
from custom_components.spotplan.core.errors import InputError
from custom_components.spotplan.core.forecast.outlook import OUTLOOK_SLOTS
from custom_components.spotplan.core.forecast.price_tail import with_estimates
from custom_components.spotplan.core.forecast.prices import price_outlook
from custom_components.spotplan.core.forecast.series import PriceSeries
from custom_components.spotplan.core.forecast.tariff import Tariff
from custom_components.spotplan.core.offline.options import add_price_options, price_options
from custom_components.spotplan.core.offline.readers.prices import PriceFile, read_prices
from custom_components.spotplan.core.slots import MARKET_ZONE, SLOT

from .data import DATA, add_home_zone, present, tell

# Each with its own time zone. The files are `<area>_15min.csv`, with `start,price` per MWh.
AREAS = {
    "DE-LU": "Europe/Berlin",
    "FI": "Europe/Helsinki",
    "AT": "Europe/Vienna",
    "SE4": "Europe/Stockholm",
}
DAY = timedelta(days=1)
RUN_SLOTS = 8


@dataclass(frozen=True)
class Score:
    days: int
    error: float
    yesterday_error: float

    @property
    def gain(self) -> float:
        return 1 - self.error / self.yesterday_error


def read_series(folder: Path, area: str) -> PriceSeries:
    return _per_mwh(read_prices(_file(folder, area), unit="MWh"))


def score(series: PriceSeries, zone: tzinfo, history_days: int = 365) -> Score:
    """Every market day but the first is estimated from the days before it."""
    errors = []
    for day in _days(series):
        start = _at(day)
        slots = (_at(day + DAY) - start) // SLOT
        known = series.until(start).since(start - history_days * DAY)
        real, yesterday = series.window(start, slots), series.window(start - DAY, slots)
        estimate = with_estimates(known, start, slots, zone)
        errors.append((np.abs(estimate - real).mean(), np.abs(yesterday - real).mean()))
    error, yesterday_error = np.mean(errors, axis=0)
    return Score(len(errors), error, yesterday_error)


def run_prices(series: PriceSeries, zone: tzinfo) -> Floats:
    """The mean price of a 2 h run that is asked for at 08:00 and due by 18:00 the next day.

    Three ways: on today's prices alone, with the estimate until the real prices come at 13:00,
    and in hindsight.
    """
    paid = []
    for day in _days(series):
        asked, midnight = _at(day - DAY, 8), _at(day)
        slots = (_at(day, 18) - asked) // SLOT
        real = _run_means(series.window(asked, slots))
        expected = _run_means(with_estimates(series.until(midnight), asked, slots, zone))
        published = (_at(day - DAY, 13) - asked) // SLOT
        today = real[: (midnight - asked) // SLOT - RUN_SLOTS + 1]
        starts = (int(today.argmin()), int(expected.argmin()))
        either = (real[start] if start < published else real[published:].min() for start in starts)
        paid.append((*either, real.min()))
    means: Floats = np.mean(paid, axis=0)
    return means


def main(argv: list[str]) -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench prices", description=__doc__)
    source = parser.add_mutually_exclusive_group().add_argument
    source("--data", type=Path, default=DATA / "prices", help="the price files' folder")
    source("--prices", type=Path, metavar="FILE", help="your own area's prices")
    add_home_zone(parser)
    add_price_options(parser)
    if not (areas := _areas(parser.parse_args(argv))):
        return
    print("Tomorrow's prices: mean absolute error per MWh")
    print(f"{'':8}{'Days':>6}{'Spotplan':>10}{'Yesterday':>11}{'Less by':>9}{'From 2 days':>13}")
    gains = []
    for area, (series, zone) in areas.items():
        found, short = score(series, zone), score(series, zone, history_days=2)
        gains.append(found.gain)
        print(
            f"{area:8}{found.days:6}{found.error:10.1f}{found.yesterday_error:11.1f}"
            f"{found.gain:9.1%}{short.gain:13.1%}"
        )
    print(f"{'Mean':35}{np.mean(gains):9.1%}")
    print("\nA 2 h run, asked for at 08:00 and due by 18:00 next day: mean price per MWh")
    print(f"{'':8}{'No estimate':>13}{'Spotplan':>10}{'Hindsight':>11}")
    for area, (series, zone) in areas.items():
        blind, estimated, best = run_prices(series, zone)
        print(f"{area:8}{blind:13.1f}{estimated:10.1f}{best:11.1f}")
    print(f"\nOne whole outlook takes {_outlook_ms(*next(iter(areas.values()))):.1f} ms of CPU")


def _areas(options: argparse.Namespace) -> dict[str, tuple[PriceSeries, tzinfo]]:
    if options.prices:
        file = read_prices(options.prices, default_zone=options.home_zone, **price_options(options))
        tell(file.notes)
        if not _days(series := _per_mwh(file)):
            raise InputError(f"{options.prices}: two whole market days in a row are needed")
        return {"Yours": (series, options.home_zone)}
    return {
        area: (read_series(options.data, area), ZoneInfo(zone))
        for area, zone in AREAS.items()
        if present(_file(options.data, area))
    }


def _file(folder: Path, area: str) -> Path:
    return folder / f"{area}_15min.csv"


def _per_mwh(file: PriceFile) -> PriceSeries:
    return PriceSeries.from_rows(file.rows).scaled(1000)


def _at(day: date, hour: int = 0) -> datetime:
    return datetime.combine(day, time(hour), MARKET_ZONE).astimezone(UTC)


def _days(series: PriceSeries) -> list[date]:
    """The market days that are whole, and follow a whole one."""
    first = series.start.astimezone(MARKET_ZONE).date()
    days = (first + number * DAY for number in range(1, (series.end - series.start).days + 2))
    # The day of spring's change of the clock is shorter than the 24 hours that are compared.
    return [d for d in days if series.covers(min(_at(d - DAY), _at(d) - DAY), _at(d + DAY))]


def _run_means(prices: Floats) -> Floats:
    return np.convolve(prices, np.full(RUN_SLOTS, 1 / RUN_SLOTS), mode="valid").astype(np.float64)


def _outlook_ms(series: PriceSeries, zone: tzinfo, times: int = 200) -> float:
    tariff, began = Tariff(fee_per_kwh=0.1, vat_percent=19), clock.process_time()
    for _ in range(times):
        price_outlook(series, tariff, series.end - DAY / 2, OUTLOOK_SLOTS, zone)
    return (clock.process_time() - began) / times * 1000
