"""A water heater, which is always given back switched on."""

from __future__ import annotations

from datetime import datetime, timedelta

from ...away import Away
from ..runs.absence import at_home, usual_length
from ..runs.needs import SLACK
from ..runs.schedule import windows_around
from ..runs.state import Period
from .bases.loads import TimedBehaviour

# By then a tank has gone cold, and needs more than a day's heating.
COOLED = timedelta(days=3)
# The window for the return, where the schedule has none in the days before it.
SPARE_WINDOW = timedelta(hours=12)


class BoilerBehaviour(TimedBehaviour):
    gets_satisfied = True
    keeps_warm = True

    def while_away(self, windows: tuple[Period, ...], away: Away) -> list[Period]:
        if away.until is None or not self.appliance.windows:
            return at_home(self.work, windows, away)
        kept = self._before_return(away.start, away.until)
        starts = {start for start, _ in kept}
        others = [each for each in windows if each[0] not in starts]
        return sorted([*kept, *at_home(self.work, others, away)])

    def _before_return(self, left: datetime, back: datetime) -> list[Period]:
        """The last window in which it can heat before the return; two for a cold tank."""
        zone, length = self.work.context.zone, usual_length(self.work)
        around = windows_around(self.appliance.windows, back.astimezone(zone).date(), zone)
        cut = ((start, min(end, back)) for start, end in around)
        fitting = [(start, end) for start, end in cut if end - start > length - SLACK]
        if not fitting and back - left >= SPARE_WINDOW:
            return [(back - max(SPARE_WINDOW, length), back)]
        return fitting[-2 if back - left >= COOLED else -1 :]

    def restore(self) -> bool | None:
        return self._back_on()
