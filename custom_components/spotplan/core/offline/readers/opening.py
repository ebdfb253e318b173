"""Opens a user's table, with the options that settle what it leaves open."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import tzinfo
from pathlib import Path

from ..text.files import MAX_DATA_BYTES, read_bytes
from ..text.messages import naming
from .tables.layout import Layout, find_layout
from .tables.table import Hints
from .tables.times import zone_named


@contextmanager
def open_table(
    path: str | Path,
    prefix: str,
    time_zone: tzinfo | str | None,
    default_zone: tzinfo | None,
    date_order: str | None,
    decimal: str | None,
    sheet: str | None,
    encoding: str | None,
    times: str | None,
) -> Iterator[tuple[Layout, Hints, list[str]]]:
    """Also gives the notes so far. Errors name the file, and its flags begin with `prefix`."""
    hints = Hints(
        time_zone=zone_named(time_zone) if isinstance(time_zone, str) else time_zone,
        default_zone=default_zone,
        date_order=date_order,
        decimal=decimal,
        zone_flag=f"{prefix}time-zone",
        times=times,
        times_flag=f"{prefix}times",
    )
    notes: list[str] = []
    with naming(path, notes):
        data = read_bytes(path, MAX_DATA_BYTES)
        yield find_layout(data, sheet, f"{prefix}sheet", encoding, notes), hints, notes
