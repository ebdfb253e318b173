"""Whether a table's times mark the start or the end of each period."""

from __future__ import annotations

import re
from datetime import tzinfo

import numpy as np

from ....arrays import Ints
from .layout import Layout, plain, says_start
from .stamps import DAY
from .times import ABSENT, localize

_HOUR = 3600
# Followed by a date, the same words give the end of the whole file.
_TITLE_SAYS_END = re.compile(
    r"\b(end of (the |each |every )?(\w+ ){0,2}(period|interval|hour)|(interval|hour|period) ending"
    r"|fin (de|du) (la |l |chaque )?(pas|periode|intervalle)|(intervall|perioden)ende"
    r"|ende de[rs] (intervalls|zeitraums|periode|viertelstunde)"
    r"|einde van (de |het |elke? )?(periode|interval|kwartier|uur))\b(?! \d)"
)


def stated_ends(layout: Layout) -> tuple[bool | None, str]:
    """What the file says of its one column of times, if anything, and where it says so."""
    if not layout.start:
        return True, "as its heading says"
    heading = plain(" ".join(layout.names[index] for index in layout.start.columns))
    if says_start(heading) or layout.start.first_hour is not None:
        return False, ""
    title, header = plain(layout.title), plain(" ".join(layout.names))
    if _TITLE_SAYS_END.search(title):
        return True, "as the text above the table says"
    if "horodate" in heading and re.search(
        r"\bprm\b|^horodate valeur$", f"{header} {title}".strip()
    ):
        return True, "as in Enedis's exports"
    if "releve par le distributeur" in heading:
        return True, "as in EDF's exports"
    return None, ""


def day_step(walls: Ints) -> int:
    """The rows' step if the first is one step after midnight, and otherwise 0."""
    times = np.unique(walls)
    step = int(np.diff(times).min()) if len(times) > 2 else 0
    return step if step <= _HOUR and times[0] % DAY == step else 0


def closing_midnights(walls: Ints) -> Ints | None:
    """The times put right, where each day's last row is 00:00 under that day's own date."""
    firsts = np.flatnonzero(np.diff(walls, prepend=ABSENT))
    times = walls[firsts]
    forward = 1 if (np.diff(times) > 0).sum() * 2 >= len(times) - 1 else -1
    times = times[::forward]
    midnights = np.flatnonzero(times % DAY == 0)
    if len(times) > 1 and times[1] - times[0] > DAY:
        # Of the first day there is only its last row.
        midnights = midnights[midnights > 0]
    if not len(midnights) or not midnights[0]:
        return None
    late = times[midnights - 1] - times[midnights]
    # Rows in no order may have one such midnight by chance.
    in_order = (np.diff(times) < 0).sum() <= len(times) / 8
    if in_order and ((late >= DAY - _HOUR) & (late < DAY)).mean() > 0.5:
        return np.where(walls % DAY, walls, walls + DAY)
    return None


def localize_ends(walls: Ints, offsets: Ints, zone: tzinfo | None) -> Ints:
    """As `localize`. The period before a clock change may end by the old clock or the new."""
    by_new, by_old = localize(walls, offsets, zone), localize(walls - 1, offsets, zone)
    by_old[by_old != ABSENT] += 1

    def faults(times: Ints) -> int:
        return len(times) - len(np.unique(times[times != ABSENT]))

    days = walls // DAY
    for day in np.unique(days[by_new != by_old]):
        rows = np.flatnonzero(days == day)
        if faults(by_old[rows]) <= faults(by_new[rows]):
            by_new[rows] = by_old[rows]
    return by_new
