"""A programme that the user's own actions start and stop."""

from __future__ import annotations

from ....forecast.profile import Curve
from ..runs.behaviour import Behaviour
from ..runs.state import Run


class ActionsBehaviour(Behaviour):
    def begin(self, run: Run, *, by_hand: bool) -> Curve | None:
        if (self.work.state.drive.on or self.work.state.left_powered) and not by_hand:
            # Straight after another run a switch stays on, but start actions must run again.
            self.work.set_drive(on=None, seen=None)
        return super().begin(run, by_hand=by_hand)

    def switched_off(self, run: Run) -> None:
        """Whatever the actions started has ended by itself."""
        self.work.finish(run, "finished")
