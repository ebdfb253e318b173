"""An appliance as the entities, the meters and the fuse guard see it."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime, time, timedelta

from ...plan import Reason, Shortfall
from ...slots import next_boundary
from ..api import Context, Problem, SetTarget, Sheddable
from .believing import without_stuck_power
from .commands import device_on
from .dispatches import label_of
from .names import named_reason
from .reasons import (
    against_the_plan,
    as_a_whole,
    beside_itself,
    hindrance,
    of_pauses,
    of_resting,
    scheduled_elsewhere,
)
from .run_lifecycle import may_be_shed
from .runs.car_reading import of_this_car
from .runs.charger_state import FixedLoad
from .runs.messages import ApplianceReading
from .runs.needs import AT_ONCE, DAY, is_urgent
from .runs.plan_times import joined, task_plan
from .runs.settings import Appliance
from .runs.state import ApplianceState, Period, Run, WaitsFor, cost_and_saving
from .runs.working_state import WorkingState
from .skipping import last_skipped, next_to_skip, skip_effect
from .stepping import working_now

# The run state shows how the last run ended for this long, before it turns to the next.
ENDING_SHOWN = timedelta(hours=1)
# The longest period of a capacity tariff.
CAPACITY_PERIOD = timedelta(hours=1)
FAULT_ISSUES = {
    "no_response": "run_no_response",
    "no_draw": "run_no_draw",
    "no_heat": "run_no_heat",
    "machine_error": "run_machine_error",
    "below_target": "run_below_target",
}
RUN_STATES = ("waiting", "planned", "running", "paused", "done", "skipped", "failed")


@dataclass(frozen=True, kw_only=True)
class RunView:
    # Stays the same for the run's whole life.
    id: str
    # Its task's name in the scenario.
    task: str
    state: str
    earliest: datetime
    latest_end: datetime
    # When it is on: what has been, and what is planned.
    periods: tuple[tuple[datetime, datetime], ...] = ()
    cost: float | None = None
    saving: float | None = None
    reason: Reason | None = None
    # Why its last change came off the plan, as in its event.
    detail: str | None = None
    # Its state and times are only advice: Spotplan does not command it.
    advice: bool = False
    # Until then it was really carried out, though it is advice now.
    advice_from: datetime | None = None
    # What a person must do first. Until then it has no periods.
    waits_for: WaitsFor | None = None
    # What it has taken so far, and for a car how much of that was measured to be the sun's.
    energy_kwh: float = 0.0
    solar_kwh: float = 0.0


@dataclass(frozen=True, kw_only=True)
class ApplianceView:
    id: str
    name: str
    kind: str
    # One of RUN_STATES, or `idle`.
    run_state: str
    should_run: bool
    next_start: datetime | None
    planned_power_w: float
    ready_by: time | None
    # Open runs and those that ended in the last day, in order of time.
    runs: tuple[RunView, ...] = ()
    # Power per slot by programme, where it was learned.
    learned_w: Mapping[str, tuple[float, ...]] = field(default_factory=dict)
    # There is nothing to command, or control is off.
    advice: bool = False
    # `should_run` is what is planned. These are the last command while the device is Spotplan's,
    # what the device says of itself, and whether its power sensor shows it at work.
    commanded_on: bool | None = None
    reported_on: bool | None = None
    drawing: bool | None = None
    # Whether it is measured, or failing that reported, to be running. None is unknown.
    running: bool | None = None
    # The open run that is under way, or else comes first.
    present: RunView | None = None
    # The run whose state `run_state` is, which may have ended, and its reason.
    shown: RunView | None = None
    reason: Reason | None = None
    # What Skip would do (`skips_run`, `ends_run`, `starts_machine` or `ends_pauses`), and to
    # which run; and the run that undoing a skip would bring back.
    skip_effect: str | None = None
    skip_run: str | None = None
    undo_run: str | None = None
    # The most that a car has taken when it was offered more, and the level at which it stops.
    learned_max_w: float | None = None
    learned_full_percent: float | None = None
    # A car is not plugged in; is only taken for one that is not known; may be the one that is
    # plugged in; is scheduled by someone else.
    absent: bool = False
    guest: bool = False
    may_claim: bool = False
    scheduled_elsewhere: bool = False
    # Whether it takes a boost, and when the one under way ends at the latest.
    can_boost: bool = False
    boost_until: datetime | None = None
    gets_satisfied: bool = False
    takes_target: bool = False
    target: SetTarget | None = None
    shortfall: Shortfall | None = None


def view(
    appliance: Appliance, state: ApplianceState, reading: ApplianceReading, context: Context
) -> ApplianceView:
    occupied = bool(reading.plugged)
    work = working_now(appliance, state, reading, context)
    state, reading, now = work.state, work.reading, context.now
    ended = [run for run in state.ended if run.ended_at and now - run.ended_at < DAY]
    runs = [_run_view(work, run) for run in (*ended, *state.runs)]
    loads = [_load_view(work, load) for load in work.behaviour.loads()]
    runs += loads
    starts = (start for run in runs for start, _ in run.periods if start > now)
    active = state.active
    running = active is not None and active.state == "running"
    present = _present(state) or next(iter(state.runs), None)
    shown, by_id = _shown(state, now), {run.id: run for run in runs}
    to_skip, to_undo = next_to_skip(work), last_skipped(work)
    reported_on = device_on(work)
    drawing = None if reading.power_w is None else reading.power_w > appliance.threshold_w
    return ApplianceView(
        id=appliance.id,
        name=appliance.name,
        kind=appliance.kind,
        run_state=loads[0].state if loads else shown.state if shown else "idle",
        should_run=running,
        next_start=min(starts, default=None),
        planned_power_w=work.behaviour.counted_w(active) if active and running else 0.0,
        ready_by=work.behaviour.ready_by(),
        runs=tuple(
            sorted(runs, key=lambda run: run.periods[0][0] if run.periods else run.earliest)
        ),
        learned_w={name: each.curve.profile_w for name, each in state.learned.items()},
        advice=not work.steers,
        commanded_on=None if state.drive.releasing else state.drive.on,
        reported_on=reported_on,
        drawing=drawing,
        running=_is_running(work, reported_on, drawing),
        present=by_id[present.id] if present else next(iter(loads), None),
        shown=loads[0] if loads else by_id[shown.id] if shown else None,
        reason=loads[0].reason if loads else by_id[shown.id].reason if shown else of_resting(work),
        skip_effect=skip_effect(work),
        skip_run=to_skip.id if to_skip else None,
        undo_run=to_undo.id if to_undo else None,
        takes_target=appliance.takes_target,
        target=state.target,
        shortfall=work.behaviour.shortfall(),
        gets_satisfied=work.behaviour.gets_satisfied,
        can_boost=work.behaviour.can_boost,
        boost_until=state.boost.latest_end if state.boost else None,
        learned_max_w=state.power_ceiling.value,
        learned_full_percent=state.own_limit_percent,
        absent=work.behaviour.is_away(),
        guest=state.visit.guest,
        may_claim=occupied and (state.visit.guest or state.visit.elsewhere),
        scheduled_elsewhere=state.external is not None,
    )


def _load_view(work: WorkingState, load: FixedLoad) -> RunView:
    flowing = work.state.external is not None and work.state.external.flowing
    label = label_of(work, load)
    return RunView(
        id=label,
        task=f"{work.appliance.name} {label}",
        state="running" if flowing and load.start <= work.now else "planned",
        earliest=load.start,
        latest_end=load.end,
        periods=((load.start, load.end),),
        reason=scheduled_elsewhere(work),
    )


def _is_running(work: WorkingState, reported_on: bool | None, drawing: bool | None) -> bool | None:
    behaviour, run = work.behaviour, work.state.active
    if not behaviour.has_switch and reported_on is not None:
        return reported_on
    if drawing is None:
        # A machine's plug is on while it is empty too, as a charger is without a car.
        if reported_on and behaviour.follows_power:
            return None
        return reported_on and not behaviour.is_away()
    # A programme that was seen to work has its quiet stretches.
    begun = run is not None and run.state == "running" and run.progress.drawn_seconds > 0
    return drawing or (begun and behaviour.has_programme and reported_on is not False)


def _present(state: ApplianceState) -> Run | None:
    return state.active or next((run for run in state.runs if run.requested), None)


def _shown(state: ApplianceState, now: datetime) -> Run | None:
    if run := _present(state):
        return run
    last = state.ended[-1] if state.ended else None
    if last and last.ended_at and abs(now - last.ended_at) < ENDING_SHOWN:
        return last
    return next(iter(state.runs), None)


def _run_view(work: WorkingState, run: Run) -> RunView:
    task = task_plan(work, run) if run.open else None
    cost, saving = cost_and_saving(run) if run.starts else (None, None)
    latest = work.context.standing.latest
    rest = latest.afterwards(task.name) if latest and task else None
    late, late_cost = work.behaviour.past_deadline(run) if task else ((), 0.0)
    if latest and task and task.start and not work.behaviour.always_on:
        parts = [task, *filter(None, [latest.tasks.get(task.name + AT_ONCE)])]
        cost = (cost or 0.0) + sum(each.cost for each in parts) + _cost_until_plan(work, run)
        if run.unstarted:
            saving = task.earliest_cost - task.cost
        elif run.unplanned_price is not None:
            planned_kwh = sum(sum(each.power_w) for each in parts) / 4000 + _kwh_until_plan(
                work, run
            )
            saving = run.unplanned_price * (run.progress.energy_kwh + planned_kwh) - cost
            if rest:
                # Unplanned, it would follow the first part, at other prices.
                saving += rest.earliest_cost - run.unplanned_price * sum(rest.power_w) / 4000
    elif run.open and not latest:
        # Without a plan, only the part that is done has a cost.
        cost = saving = None
    periods, reason = (
        _periods(work, run),
        named_reason(latest, task.reason) if latest and task else None,
    )
    if late:
        periods, cost = joined(sorted((*periods, *late))), (cost or 0.0) + late_cost
    if overrun := _overrun(work, run):
        price = work.behaviour.unplanned_price(run)
        energy_kwh = work.behaviour.curve_of(run).energy_kwh
        periods, reason, cost = (overrun,), None, None if price is None else price * energy_kwh
    waits_for = work.behaviour.waits_for(run) if run.open else None
    if waits_for and run.unstarted:
        periods, cost, saving = (), None, None
    elif run.open and work.behaviour.always_on:
        # Its run is the day, whose cost no plan knows.
        reason, cost, saving = of_pauses(work, run, periods), None, None
    elif (run.under_way and run.assumed) or ((run.under_way or rest) and task and task.start):
        reason = as_a_whole(work, run, periods, cost, saving)
    elif reason and task and task.start:
        reason = beside_itself(work, reason, task.start, task.cost)
    return RunView(
        id=run.id,
        task=work.task_name(run, latest if task else None),
        state=run.state,
        earliest=run.earliest,
        latest_end=run.latest_end,
        periods=periods,
        cost=cost,
        saving=saving,
        reason=against_the_plan(work, run) or hindrance(work, run) or reason,
        detail=run.detail,
        advice=work.is_advice(run),
        advice_from=run.advice_from if run.assumed else None,
        waits_for=waits_for,
        energy_kwh=run.progress.energy_kwh,
        solar_kwh=run.progress.solar_kwh,
    )


def _overrun(work: WorkingState, run: Run) -> Period | None:
    """A request whose window is too short is in no plan, but starts when that window opens."""
    if not (run.open and run.unstarted and run.requested and run.left_out):
        return None
    start = work.behaviour.unplanned_start(run)
    end = start + work.time_left(run)
    if work.appliance.interruptible or run.earliest <= work.now or end <= run.latest_end:
        return None
    return start, end


def _kwh_until_plan(work: WorkingState, run: Run) -> float:
    """What a running run draws until the newest plan begins; less than none once that has."""
    latest = work.context.standing.latest
    if not latest or run.state != "running":
        return 0.0
    hours = (latest.scenario.start - work.now).total_seconds() / 3600
    return work.behaviour.counted_w(run) * max(hours, -0.25) / 1000


def _cost_until_plan(work: WorkingState, run: Run) -> float:
    prices = work.context.outlook.prices.at(work.now) if work.context.outlook else None
    return _kwh_until_plan(work, run) * (prices[0] if prices else 0.0)


def _periods(work: WorkingState, run: Run) -> tuple[Period, ...]:
    if not run.open or run.held:
        return run.periods
    appliance, now = work.appliance, work.now
    if run.on_since is None:
        after = now if run.unstarted else next_boundary(now)
        return joined((*run.periods, *(each for each in run.planned if each[1] > after)))
    if run.origin == "boost":
        return joined((*run.periods, (run.on_since, run.latest_end)))
    end = (now + work.time_left(run) + timedelta(seconds=30)).replace(second=0, microsecond=0)
    if appliance.interruptible and not run.forced:
        coming = [(max(start, now), stop) for start, stop in run.planned if stop > now]
        end = max(next_boundary(now), run.urgent_until or now)
        return joined((*run.periods, (run.on_since, end), *coming))
    return joined((*run.periods, (run.on_since, end if end > now else next_boundary(now))))


def power_w(
    appliance: Appliance, state: ApplianceState, reading: ApplianceReading, context: Context
) -> float:
    """What it draws now: measured where it can be, and counted otherwise."""
    own = of_this_car(appliance, state, reading)
    if (measured_w := without_stuck_power(state, own).power_w) is not None:
        return max(0.0, measured_w)
    run = state.active
    if run is None or run.state != "running":
        return 0.0
    work = working_now(appliance, state, reading, context)
    run = work.state.active or run
    # Advice is only taken to be followed where there is no switch to say otherwise.
    if not run.progress.live or (run.assumed and appliance.reports and not device_on(work)):
        return 0.0
    return work.behaviour.counted_w(run)


def sheddable(
    appliance: Appliance, state: ApplianceState, reading: ApplianceReading, context: Context
) -> Sheddable | None:
    if not appliance.interruptible or not any(map(_wants_power, state.runs)):
        return None
    work = working_now(appliance, state, reading, context)
    run = next(filter(_wants_power, work.state.runs))
    if not may_be_shed(work, run):
        return None
    spare = run.latest_end - work.now - work.time_left(run)
    load = Sheddable(
        appliance_id=appliance.id,
        kind=work.behaviour.shed_as,
        priority=appliance.priority,
        power_w=power_w(appliance, state, reading, context),
        wanted_w=work.behaviour.wanted_w(run),
        min_w=work.behaviour.least_w(run),
        has_slack=not (run.forced or is_urgent(run, work.now))
        and (work.behaviour.is_optional() or work.behaviour.always_on or spare >= CAPACITY_PERIOD),
    )
    return work.behaviour.as_guarded(load)


def _wants_power(run: Run) -> bool:
    """One that rests after a cut keeps its cap, or it would come back at full power."""
    return run.shed or run.resting or run.state == "running"


def problems(appliance: Appliance, state: ApplianceState) -> tuple[Problem, ...]:
    found = []
    if state.drive.unresponsive:
        found.append(Problem("appliance_no_response", appliance.id, {"name": appliance.name}))
    elif state.current_stuck:
        found.append(Problem("charger_current_stuck", appliance.id, {"name": appliance.name}))
    if state.power_stuck or state.power_frozen:
        found.append(Problem("power_stuck", appliance.id, {"name": appliance.name}))
    limit = state.whereabouts.limit_percent
    if state.target and limit and limit < state.target.percent:
        levels = {"target": f"{state.target.percent:g}", "limit": f"{limit:g}"}
        found.append(Problem("target_above_limit", appliance.id, {"name": appliance.name} | levels))
    if state.left_cold.value:
        found.append(Problem("heating_left_cold", appliance.id, {"name": appliance.name}))
    if fault := state.fault:
        key = FAULT_ISSUES.get(fault.detail, "run_missed")
        if not (state.drive.unresponsive and key == "run_no_response"):
            # Only its time: the word before that is English.
            run = re.sub(r"^\D+", "", fault.label)
            found.append(Problem(key, appliance.id, {"name": appliance.name, "run": run}))
    return tuple(found)


def requested_run(state: ApplianceState) -> str | None:
    """The id of the run that the last `Schedule` made or changed."""
    return state.requested
