"""A load that needs some hours a day, such as a pool pump."""

from __future__ import annotations

from .bases.loads import TimedBehaviour


class HoursBehaviour(TimedBehaviour):
    def restore(self) -> bool | None:
        drive = self.work.state.drive
        return True if drive.on is False and (drive.found_on or self._is_paused()) else None
