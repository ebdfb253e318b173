"""What someone else's schedule for a car means to a scenario."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime

from ...scenario import Task
from ...slots import SLOT
from ..api import Context
from .runs.charger_state import FixedLoad
from .runs.messages import ApplianceReading
from .runs.settings import Appliance
from .runs.state import ApplianceState
from .runs.working_state import WorkingState
from .stepping import working_now


def label_of(work: WorkingState, load: FixedLoad) -> str:
    return f"{load.start.astimezone(work.context.zone):%Y-%m-%d %H:%M}"


def fixed_tasks(work: WorkingState, start: datetime, slots: int) -> Iterator[Task]:
    """Tasks that have no other time. Unlike the base load, a battery is not emptied into them."""
    for load in work.behaviour.loads():
        begin, end = max(load.start, start), min(load.end, start + slots * SLOT)
        if begin < end:
            yield Task(
                name=f"{work.appliance.name} {label_of(work, load)}",
                profile_w=(load.power_w,) * ((end - begin) // SLOT),
                earliest=begin,
                latest_end=end,
            )


def unearned_slots(
    appliances: Sequence[Appliance],
    states: Mapping[str, ApplianceState],
    readings: Mapping[str, ApplianceReading],
    context: Context,
    start: datetime,
    slots: int,
) -> frozenset[int]:
    """The slots whose price was lowered for a charge that is not going to take place."""
    lowered: list[tuple[datetime, datetime]] = []
    loads: list[FixedLoad] = []
    for each in appliances:
        if (reading := readings.get(each.id)) and reading.dispatch_rates:
            lowered += reading.dispatch_rates
            loads += working_now(each, states[each.id], reading, context).behaviour.loads()
    # Any charging earns the price of its whole period.
    return frozenset(
        slot
        for begin, end in lowered
        if not any(load.start < end and begin < load.end for load in loads)
        for slot in range(slots)
        if begin <= start + slot * SLOT < end
    )
