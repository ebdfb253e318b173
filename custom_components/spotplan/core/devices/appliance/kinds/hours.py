"""A load that needs some hours a day, such as a pool pump."""

from __future__ import annotations

from .bases.loads import TimedBehaviour


class HoursBehaviour(TimedBehaviour):
    def restore(self) -> bool | None:
        return self._back_on() if self.work.state.drive.found_on else self._back_off()
