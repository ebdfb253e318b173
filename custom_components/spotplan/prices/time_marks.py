"""Whether the one time that goes with a price is the start or the end of its period."""

import re
from collections.abc import Mapping, Sequence
from datetime import UTC, datetime, time, timedelta

from homeassistant.util import dt as dt_util

from ..core.slots import MARKET_ZONE
from .rows import Point, as_time
from .source import Mark, Timing, as_price

_END_NAME = re.compile(
    r"^(end|till|until)|(period|interval|hour)end"
    r"|(^|_)(ende?|ends|ending|to|till?|until|bis|tot|einde?|fine?|hasta|slutt?|koniec)"
    r"(_|$)"
)
_START_NAME = re.compile(r"(^|_)(start|begin|from)")
_PERIOD = re.compile(r"(\d\d?):(\d\d)(?::00)?\s*[-\u2013]\s*(\d\d?):(\d\d)(?::00)?")
_IN_UTC = re.compile(r"(Z|\+00:?00)$")


def stated_mark(key: str, item: Mapping[str, object]) -> Mark | None:
    """By a period beside the time, such as `18:00 - 18:15`, or else by the time's key."""
    when = as_time(item.get(key))
    for value in item.values():
        if when and isinstance(value, str) and (period := _PERIOD.fullmatch(value.strip())):
            local, (h0, m0, h1, m1) = dt_util.as_local(when), map(int, period.groups())
            marks: dict[tuple[int, int], Mark] = {(h1 % 24, m1): "end", (h0, m0): "start"}
            if mark := marks.get((local.hour, local.minute)):
                return mark
    name = re.sub(r"(?<=[a-z])(?=[A-Z])", "_", str(key)).lower()
    if _END_NAME.search(name):
        return "end"
    return "start" if _START_NAME.search(name) else None


def timing_of(
    points: Sequence[Point], state: str, stated: Mark | None, chosen: Mark | None
) -> Timing | None:
    """None where the items have both a start and an end. `state` is that of their entity."""
    if any(end is not None for _, end, _ in points):
        return None
    if stated:
        return Timing(stated, "stated")
    if chosen:
        return Timing(chosen, "chosen")
    return Timing("end", "shape") if _look_like_ends(points, state) else Timing("start", "usual")


def _look_like_ends(points: Sequence[Point], state: str) -> bool:
    """Whether they run from one step after midnight to midnight, and starts would not."""
    timed = {when: (raw, price) for raw, _, price in points if (when := as_time(raw))}
    if len(timed) < 3:
        return False
    (first, second, third, *_), last = sorted(timed), max(timed)
    # Where autumn's repeated hour follows the first time, one of its two readings is missing.
    step = min(second - first, third - second)
    if step > timedelta(hours=1) or not (_is_midnight(first - step) and _is_midnight(last)):
        return False
    if "24:00" in str(timed[last][0]):
        return True
    # An hour east of the market or of UTC, the hours of its day start at 01:00 to 00:00.
    zone = UTC if _IN_UTC.search(str(timed[first][0])) else MARKET_ZONE
    if first.astimezone(zone).time() == time():
        return False
    # A list that always begins with the present price has this shape once a night.
    present, following = (as_price(timed[each][1]) for each in (first, second))
    return not (first <= dt_util.utcnow() < second and as_price(state) == present != following)


def _is_midnight(when: datetime) -> bool:
    return dt_util.as_local(when).time() == time()
