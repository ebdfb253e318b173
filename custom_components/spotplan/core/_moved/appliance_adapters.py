"""The appliance functions and classes of release 0.1 whose arguments have changed since."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import datetime

from ..devices.api import Context, RunEvent
from ..devices.appliance import Appliance, ApplianceReading, ApplianceState
from ..devices.appliance.runs import working_state


class Turn(working_state.WorkingState):
    def __init__(
        self,
        appliance: Appliance,
        state: ApplianceState,
        reading: ApplianceReading,
        moment: Context,
        steers: bool,
        home: Mapping[str, working_state.WorkingState] | None = None,
        events: list[RunEvent] | None = None,
        replan: bool = False,
        wake_at: datetime | None = None,
    ) -> None:
        home, events = {} if home is None else home, [] if events is None else events
        super().__init__(appliance, state, reading, moment, steers, home, events, replan, wake_at)
