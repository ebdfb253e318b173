"""The appliance functions and classes of release 0.1 that have changed since."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import UTC, datetime, tzinfo

from ..devices import retry
from ..devices.api import Context, RunEvent
from ..devices.appliance.kinds import BEHAVIOURS, with_behaviour
from ..devices.appliance.kinds.bases.loads import LoadBehaviour, TimedBehaviour
from ..devices.appliance.kinds.bases.machines import MachineBehaviour
from ..devices.appliance.runs import plan_times, progress, schedule
from ..devices.appliance.runs.behaviour import Behaviour
from ..devices.appliance.runs.messages import ApplianceReading
from ..devices.appliance.runs.settings import Appliance
from ..devices.appliance.runs.state import ApplianceState, Run
from ..devices.appliance.runs.working_state import WorkingState
from ..forecast.profile import Curve
from ..plan import TaskPlan

SLOW_RETRY = retry.SLOW_RETRY
MACHINES = frozenset(
    kind for kind, each in BEHAVIOURS.items() if issubclass(each, MachineBehaviour)
)
TIMED = frozenset(kind for kind, each in BEHAVIOURS.items() if issubclass(each, TimedBehaviour))
LOADS = frozenset(kind for kind, each in BEHAVIOURS.items() if issubclass(each, LoadBehaviour))


class Turn(WorkingState):
    def __init__(
        self,
        appliance: Appliance,
        state: ApplianceState,
        reading: ApplianceReading,
        moment: Context,
        steers: bool,
        home: Mapping[str, WorkingState] | None = None,
        events: list[RunEvent] | None = None,
        replan: bool = False,
        wake_at: datetime | None = None,
    ) -> None:
        home, events = {} if home is None else home, [] if events is None else events
        super().__init__(appliance, state, reading, moment, steers, home, events, replan, wake_at)
        with_behaviour(self)


def _behaviour(
    appliance: Appliance, state: ApplianceState | None = None, context: Context | None = None
) -> Behaviour:
    context = context or Context(now=datetime.min.replace(tzinfo=UTC), zone=UTC)
    return Turn(appliance, state or ApplianceState(), ApplianceReading(), context, False).behaviour


for _owner, _name, _read in (
    (Appliance, "follows_power", lambda appliance: _behaviour(appliance).follows_power),
    (Appliance, "ends_itself", lambda appliance: _behaviour(appliance).ends_itself),
    (WorkingState, "moment", lambda work: work.context),
):
    setattr(_owner, _name, property(_read))


def task_name(appliance: Appliance, run: Run) -> str:
    return _behaviour(appliance).work.task_name(run)


def usual_curve(appliance: Appliance, state: ApplianceState, programme: str | None) -> Curve:
    return _behaviour(appliance, state).usual_curve(programme)


def curve_of(appliance: Appliance, state: ApplianceState, run: Run) -> Curve:
    return _behaviour(appliance, state).curve_of(run)


def seconds_left(appliance: Appliance, state: ApplianceState, run: Run, now: datetime) -> float:
    return _behaviour(appliance, state).seconds_left(run, now)


def nominal_w(appliance: Appliance, state: ApplianceState, run: Run) -> float:
    return _behaviour(appliance, state).nominal_w(run)


def counted(appliance: Appliance, state: ApplianceState, run: Run, moment: Context) -> Run:
    return progress.counted(_behaviour(appliance, state, moment).work, run)


def expected_w(
    appliance: Appliance, state: ApplianceState, run: Run, moment: Context, when: datetime
) -> float:
    return _behaviour(appliance, state, moment).expected_w(run, when)


def unplanned_price(
    appliance: Appliance, state: ApplianceState, run: Run, moment: Context
) -> float | None:
    return _behaviour(appliance, state, moment).unplanned_price(run)


def recording(appliance: Appliance, run: Run, seconds: float) -> Curve | None:
    if appliance.kind in LOADS:
        return TimedBehaviour(_behaviour(appliance).work).lesson(run, seconds)
    return progress.recorded_curve(run.progress, seconds)


def task_plan(appliance: Appliance, run: Run, moment: Context) -> TaskPlan | None:
    return plan_times.task_plan(_behaviour(appliance, None, moment).work, run)


def next_departure(
    appliance: Appliance, state: ApplianceState, after: datetime, zone: tzinfo
) -> datetime:
    work = _behaviour(appliance, state, Context(now=after, zone=zone)).work
    return schedule.next_departure(work, after)


def charges_off_plan(appliance: Appliance, state: ApplianceState, moment: Context) -> bool:
    return _behaviour(appliance, state, moment).charges_off_plan()


def is_away(turn: WorkingState) -> bool:
    return turn.behaviour.is_away()


def is_empty(turn: WorkingState, run: Run | None) -> bool:
    return turn.behaviour.obstacle(run) == "not_loaded"


def keep_comfort(turn: WorkingState) -> None:
    turn.behaviour.watch_comfort()
