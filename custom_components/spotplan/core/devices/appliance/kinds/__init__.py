"""One module for each kind of appliance, and the table of them."""

from __future__ import annotations

from ..runs.behaviour import Behaviour
from ..runs.settings import Kind
from ..runs.working_state import WorkingState
from .actions import ActionsBehaviour
from .advice import AdviceBehaviour
from .boiler import BoilerBehaviour
from .car import CarBehaviour
from .connected import ConnectedBehaviour
from .heating import HeatingBehaviour
from .hours import HoursBehaviour
from .plug import PlugBehaviour
from .programme import ProgrammeBehaviour

BEHAVIOURS: dict[Kind, type[Behaviour]] = {
    Kind.PROGRAMME: ProgrammeBehaviour,
    Kind.PLUG: PlugBehaviour,
    Kind.CONNECTED: ConnectedBehaviour,
    Kind.BOILER: BoilerBehaviour,
    Kind.HOURS: HoursBehaviour,
    Kind.HEATING: HeatingBehaviour,
    Kind.CAR: CarBehaviour,
    Kind.ADVICE: AdviceBehaviour,
    Kind.ACTIONS: ActionsBehaviour,
}


def with_behaviour(work: WorkingState) -> WorkingState:
    work.behaviour = BEHAVIOURS[work.appliance.kind](work)
    return work
