"""How long each row of a series lasts, and what is missing between the rows."""

from __future__ import annotations

from datetime import datetime

import numpy as np
from numpy.typing import NDArray

from ....arrays import Ints
from ....errors import InputError
from ...text.messages import listed
from .table import Series
from .times import instant

HOUR = 3600
TOO_FAR_APART = "the rows are more than an hour apart; each needs a date and a time of day"
Gap = tuple[datetime, datetime]


def periods(series: Series) -> tuple[Ints, Ints]:
    """Each row's start and end: as stated, else by the spacing of the rows around it."""
    times = series.times
    if series.at_end:
        return times - _spacing(-times[::-1])[::-1], times
    stated = series.seconds > 0
    ends = times + (
        series.seconds if stated.all() else np.where(stated, series.seconds, _spacing(times))
    )
    if len(over := np.flatnonzero(ends[:-1] > times[1:])):
        lines = series.lines[over[0] : over[0] + 2]
        raise InputError(f"the periods of rows {lines[0]} and {lines[1]} overlap")
    return times, ends


def _spacing(times: Ints) -> Ints:
    """Steps may change within a file, but one long step among short ones is a gap."""
    steps = np.diff(times)
    if not len(steps):
        raise InputError("one row alone does not show how long it lasts; add its end, or more rows")
    if steps.min() > HOUR:
        raise InputError(TOO_FAR_APART)
    run_starts = np.flatnonzero(np.diff(steps, prepend=0))
    run_sizes = np.diff(run_starts, append=len(steps))
    run = np.repeat(run_sizes, run_sizes)
    whole_hours = (steps == HOUR) & (times[:-1] % HOUR == 0) & (run >= 2)
    regular = (steps <= HOUR) & ((run >= 4) | whole_hours | (steps == steps.min()))
    # Every other row lasts as long as the last regular one before it, at most until the next row.
    last = np.maximum.accumulate(np.where(regular, np.arange(len(steps)), np.argmax(regular)))
    usual = np.append(steps[last], steps[last[-1]])
    # A row that starts a quarter past cannot be an hour's, whatever came before it.
    usual[(usual == HOUR) & (times % HOUR != times[np.append(last, last[-1])] % HOUR)] = steps.min()
    seconds: Ints = np.minimum(usual, np.append(steps, HOUR))
    return seconds


def gaps_in(starts: Ints, ends: Ints, known: NDArray[np.bool_]) -> tuple[Gap, ...]:
    """The stretches between the first row and the last that no known row covers."""
    begins, stops = np.append(starts[0], ends[known]), np.append(starts[known], ends[-1])
    return tuple((instant(begins[at]), instant(stops[at])) for at in np.flatnonzero(stops > begins))


def name_gaps(what: str, gaps: tuple[Gap, ...]) -> str:
    spans = [f"from {start:%Y-%m-%d %H:%M} to {end:%Y-%m-%d %H:%M}" for start, end in gaps]
    count = "a gap" if len(gaps) == 1 else f"{len(gaps)} gaps"
    return f"The {what} {count} (UTC): {listed(spans, 5)}."
