"""An appliance that a person starts on Spotplan's advice. A power sensor shows when they do."""

from __future__ import annotations

from ..runs.behaviour import Behaviour
from ..runs.working_state import WorkingState
from .bases.power_runs import watch_machine


class AdviceBehaviour(Behaviour):
    def __init__(self, work: WorkingState) -> None:
        super().__init__(work)
        self.follows_power = self.ends_itself = self.appliance.metered

    def watch_device(self) -> None:
        if self.follows_power:
            watch_machine(self.work)
