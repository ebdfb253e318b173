"""A fixed programme, which starts when its switch is turned on."""

from __future__ import annotations

from datetime import timedelta

from ..runs.behaviour import Behaviour
from ..runs.state import Run

# A machine that starts when it gets power must have been without for this long.
FRESH_START = timedelta(seconds=15)


class ProgrammeBehaviour(Behaviour):
    def must_rest(self, run: Run) -> bool:
        """Straight after another run, its switch is first turned off for a moment."""
        work = self.work
        if self.appliance.interruptible or not (self.appliance.reports and work.steers):
            return False
        off_at = work.state.unpowered_at
        if self._owes_off() and not work.state.drive.unresponsive:
            return True
        if off_at and off_at <= work.now and not work.reached(off_at + FRESH_START):
            return True
        last = next((each for each in reversed(work.state.ended) if each.starts), None)
        if not (run.unstarted and last and last.ended_at) or last.ended_at > work.now:
            return False
        return not work.reached(last.ended_at + FRESH_START)
