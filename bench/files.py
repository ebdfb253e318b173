"""How the file readers' time and memory grow with the file."""

import argparse
import csv
import tempfile
import time
import tracemalloc
from collections.abc import Callable, Iterator
from datetime import UTC, datetime, timedelta
from functools import partial
from pathlib import Path
from zoneinfo import ZoneInfo

import openpyxl

from custom_components.spotplan.core.offline.readers.history import read_history
from custom_components.spotplan.core.offline.readers.prices import read_prices

BERLIN = ZoneInfo("Europe/Berlin")
QUARTER = timedelta(minutes=15)
GROWTH = 10


def readings(count: int, step: timedelta = QUARTER) -> Iterator[tuple[datetime, float]]:
    first = datetime(2000, 1, 1, tzinfo=UTC)
    return ((first + row * step, 100 + row * 7919 % 30011 / 100) for row in range(count))


def write_plain(path: Path, count: int) -> None:
    rows = (f"{when.isoformat()},{value:.2f}\n" for when, value in readings(count))
    path.write_text("start,EUR/MWh\n" + "".join(rows))


def write_local(path: Path, count: int) -> None:
    """The most work a row can be: two local times, day first, and a decimal comma."""
    rows = (
        f"{when.astimezone(BERLIN):%d.%m.%Y %R};{(when + QUARTER).astimezone(BERLIN):%d.%m.%Y %R};"
        + f"{value:.2f}\n".replace(".", ",")
        for when, value in readings(count)
    )
    path.write_text("Datum von;Datum bis;Polen [EUR/MWh]\n" + "".join(rows))


def write_workbook(path: Path, count: int) -> None:
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    sheet.append(["Start (UTC)", "EUR/MWh"])
    for when, value in readings(count):
        sheet.append([when.replace(tzinfo=None), value])
    book.save(path)


def write_download(path: Path, count: int) -> None:
    rows = (
        f"sensor.house_power,{value:.1f},{when:%Y-%m-%dT%H:%M:%S}.000Z\n"
        for when, value in readings(count, timedelta(seconds=7))
    )
    path.write_text("entity_id,state,last_changed\n" + "".join(rows))


def read_clean(path: Path) -> object:
    """The baseline: the standard library on a clean file, with no checks."""
    with path.open() as file:
        rows = csv.reader(file)
        next(rows)
        return [(datetime.fromisoformat(start), float(price)) for start, price in rows]


Reader = Callable[[Path], object]
KINDS: dict[str, tuple[Callable[[Path, int], None], Reader]] = {
    "csv module, clean file": (write_plain, read_clean),
    "prices, clean file": (write_plain, read_prices),
    "prices, SMARD's form": (write_local, read_prices),
    "prices, xlsx": (write_workbook, read_prices),
    "history download": (write_download, partial(read_history, time_zone=BERLIN)),
}


def measure(read: Reader, path: Path) -> tuple[float, int]:
    """CPU seconds and peak bytes, in a run each, as tracing memory is slow."""
    began = time.process_time()
    read(path)
    seconds = time.process_time() - began
    tracemalloc.start()
    read(path)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return seconds, peak


def main(argv: list[str]) -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench files", description=__doc__)
    parser.add_argument("--rows", type=int, default=50_000, help="of the larger file")
    rows = parser.parse_args(argv).rows
    print(
        f"{rows:,} rows, and the growth from {rows // GROWTH:,} ({GROWTH} is in line with the file)"
    )
    print(f"{'':24}{'µs a row':>10}{'x baseline':>12}{'growth':>8}{'bytes a row':>13}{'growth':>8}")
    baseline = 0.0
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "file"
        for name, (write, read) in KINDS.items():
            write(path, rows // GROWTH)
            small_seconds, small_peak = measure(read, path)
            write(path, rows)
            seconds, peak = measure(read, path)
            baseline = baseline or seconds
            print(
                f"{name:24}{seconds / rows * 1e6:10.1f}{seconds / baseline:12.1f}"
                f"{seconds / small_seconds:8.1f}{peak / rows:13.0f}{peak / small_peak:8.1f}"
            )
