"""A car on a charger."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime, time, timedelta

from ....forecast.profile import Curve
from ....plan import Shortfall
from ....scenario import Task
from ....slots import SLOT, SLOT_HOURS
from ...api import SetTarget, Sheddable
from ...belief import has_lasted
from ..runs.car_reading import is_leaving, is_out_of_reach, is_scheduled_elsewhere
from ..runs.charger_state import FixedLoad
from ..runs.dependencies import room_w
from ..runs.messages import ApplianceRequest, RunNow, ScheduleRun, UndoSkip
from ..runs.needs import AT_ONCE, EXTRA, is_urgent, own_group, whole_slots
from ..runs.own_modes import owes_own_mode
from ..runs.plan_times import covers
from ..runs.schedule import next_departure
from ..runs.settings import Car
from ..runs.state import CommandState, Period, Run, WaitsFor
from ..runs.working_state import WorkingState
from .bases.car_targets import out_of_reach, usual_rest, with_overrun
from .bases.charger import as_shown, watch_current, watch_most_power
from .bases.charging_power import needed_kwh, stepped_w, wanted_w
from .bases.charging_runs import may_take_more, watch_car
from .bases.external import loads
from .bases.loads import LoadBehaviour
from .bases.overrun import past_deadline
from .bases.trial import is_on_trial, trial_w
from .following import meters, modes, phases, surplus
from .following.days_ahead import later_offers, watch_presence

# Chargers switch themselves when a car arrives.
HANDSHAKE = timedelta(minutes=2)
SAME_CURRENT_A = 0.6
# A car is slow to start, and a charger's cloud slow to show its power.
POWER_LAG = timedelta(minutes=3)
# The short charge for a car that must be offered something when it is plugged in.
GREETING = timedelta(minutes=1)


class CarBehaviour(LoadBehaviour):
    holds_one_request = True
    any_amount_helps = True
    shed_as = "car"

    def __init__(self, work: WorkingState) -> None:
        super().__init__(work)
        assert work.appliance.car
        # As its settings say. Commands are in these terms.
        self.charger = phases.with_least_current(work.appliance.car)
        if self.charger.mode == "off":
            self.charger = replace(self.charger, minimum_percent=0)
        self.departures = self.charger.departures
        self.margin = timedelta(minutes=self.charger.margin_minutes)

    @property
    def car(self) -> Car:
        return as_shown(phases.to_plan_with(self.work, self.charger), self.work.state)

    def watch_device(self) -> None:
        watch_current(self.work)
        watch_most_power(self.work, self.charger)
        phases.watch_phases(self.work)
        watch_presence(self.work)

    def watch_needs(self) -> None:
        modes.watch_extra(self.work, self.car)
        watch_car(self.work, self.car)
        changed = modes.watch_mode(self.work, self.charger)
        surplus.follow(self.work, self.charger, afresh=changed)

    def watch_comfort(self) -> None:
        if modes.open_extra(self.work, self.car):
            surplus.follow(self.work, self.charger)

    def accept(self, request: ApplianceRequest) -> ApplianceRequest:
        asks = isinstance(request, ScheduleRun | RunNow | UndoSkip | SetTarget)
        if asks and is_scheduled_elsewhere(self.appliance, self.work.state):
            raise self.work.refusal("scheduled_elsewhere")
        if isinstance(request, ScheduleRun):
            modes.end_extra(self.work)
        return super().accept(request)

    def shortfall(self) -> Shortfall | None:
        return out_of_reach(self.work, self.car)

    def past_deadline(self, run: Run) -> tuple[tuple[Period, ...], float]:
        return past_deadline(self.work, self.car, run)

    def loads(self) -> Iterable[FixedLoad]:
        return loads(self.work, self.car)

    def with_amount(self, run: Run, minutes: float | None, energy_kwh: float | None) -> Run:
        more_kwh = energy_kwh or self.car.max_w * (minutes or 0) / 60_000
        return replace(run, energy_kwh=run.progress.energy_kwh + more_kwh, fixed_amount=True)

    def can_draw(self, run: Run, energy_kwh: float) -> bool:
        return True

    def obstacle(self, run: Run | None) -> str | None:
        # While an unplugging is still doubted, a charge is neither ended nor begun.
        gone = self.is_away() or self.work.state.plug.disputed_since
        return "not_plugged_in" if gone else None

    def waits_for(self, run: Run) -> WaitsFor | None:
        return "car" if self.is_away() else None

    def ready_by(self) -> time | None:
        return next_departure(self.work, self.work.now).astimezone(self.work.context.zone).time()

    def curve_of(self, run: Run) -> Curve:
        """Its time at full power."""
        max_w, peak_w = self.car.max_w, self.appliance.curve.peak_w
        minutes = needed_kwh(self.car, run) * 60_000 / max_w
        return run.curve or Curve(profile_w=(max_w,), minutes=minutes, peak_w=peak_w)

    def seconds_left(self, run: Run, when: datetime) -> float:
        return (needed_kwh(self.car, run) - run.progress.energy_kwh) * 3_600_000 / self.car.max_w

    def pace(self, run: Run) -> float:
        return self.nominal_w(run) / self.car.max_w

    def nominal_w(self, run: Run) -> float:
        return min(self.work.state.drive.power_w or math.inf, self.car.max_w)

    def counted_w(self, run: Run) -> float:
        return self.wanted_w(run) if run.assumed else self.nominal_w(run)

    def wanted_w(self, run: Run) -> float:
        if (following := self.work.state.following) and following.power_w:
            return following.power_w
        car = self._shown_on(self._phases(run))
        if self._is_only_tried(run):
            return trial_w(self.work, car, run)
        return wanted_w(self.work, car, run)

    def least_w(self, run: Run) -> float:
        return self._shown_on(self._phases(run)).min_w

    def as_guarded(self, load: Sheddable) -> Sheddable:
        drive, times = self.work.state.drive, phases.overdraw(self.work)
        late = drive.on and not has_lasted(drive.sent_at, self.work.now, POWER_LAG)
        return replace(
            load,
            wanted_w=load.wanted_w * times,
            min_w=load.min_w * times,
            offered_w=min(drive.power_w or math.inf, self.car.max_w) * times if late else 0.0,
        )

    def _shown_on(self, count: int | None) -> Car:
        return as_shown(phases.on_phases(self.charger, count), self.work.state)

    def _phases(self, run: Run) -> int | None:
        work, following = self.work, self.work.state.following
        if not phases.allowed(work, self.charger):
            # Where switching has been turned off, it goes back to all of them.
            return work.state.drive.phases and 3
        if following and following.power_w:
            return phases.for_power(work, self.charger, following.power_w, 0.0)
        power_w = wanted_w(work, self.car, run)
        return phases.for_power(work, self.charger, power_w, room_w(work, run, work.now))

    def solar_share(self, run: Run) -> float | None:
        return None if run.assumed else meters.solar_share(self.work, run)

    def is_optional(self) -> bool:
        runs = self.work.state.runs
        return super().is_optional() or not all(run.has_deadline(self.charger) for run in runs)

    def keeps_own_times(self) -> bool:
        state = self.work.state
        tried = any(map(self._is_only_tried, state.runs))
        return state.following is not None or self.is_optional() or tried

    def why_forced(self, run: Run) -> str | None:
        return "run_now" if run.forced else None

    def own_reason(self, run: Run) -> str | None:
        following, running = self.work.state.following, run.state == "running"
        if run.forced:
            return None
        if is_urgent(run, self.work.now):
            # The plan's reason is that of the rest, which may not be worth charging at all.
            return "run_below_minimum" if running and self.is_optional() else None
        if self.charger.mode == "off":
            return "run_mode_off"
        if following and following.lost and not running:
            return "run_waits_meter"
        if running and self._is_only_tried(run):
            return "run_trial"
        if following and running and not following.buying:
            return "run_follows_sun"
        if run.extra:
            return "run_cheap_level"
        waits = self.is_optional() or (following and covers(run.planned, self.work.now))
        return "run_waits_sun" if waits and not running else None

    def charges_off_plan(self) -> bool:
        if external := self.work.state.external:
            return external.flowing
        run = self.work.state.active
        if not run or run.state != "running" or not run.progress.live or run.assumed:
            return False
        if (following := self.work.state.following) and not following.buying:
            return following.holds_battery
        suffixes = (self.task_suffix(run), self.task_suffix(run) + AT_ONCE, EXTRA)
        return not any(self.work.context.planned_w(self.appliance, each) for each in suffixes)

    def task_suffix(self, run: Run) -> str:
        return EXTRA if run.extra else super().task_suffix(run)

    def tasks(self, run: Run, base: Task, start: datetime, slots: int) -> Iterable[Task]:
        work, car, end = self.work, self.car, start + slots * SLOT
        parts = super().tasks(run, base, start, slots)
        whole = [with_overrun(work, car, run, task) for task in parts]
        if whole and (rest := usual_rest(work, car, run, base)):
            group = base.group or own_group(self.appliance.name)
            whole = [replace(task, group=group) for task in (*whole, rest)]
        tasks = [replace(task, later=later_offers(work, car, task, end)) for task in whole]
        return modes.in_mode(work, car, run, tasks, start)

    def left_at(self, run: Run, start: datetime) -> tuple[Curve, float]:
        curve, seconds = self.curve_of(run), self.work.seconds_left(run)
        if run.state != "running":
            return curve, seconds
        power_w = self.wanted_w(run)
        slower = self.car.max_w / power_w
        curve = replace(curve, profile_w=(power_w,), minutes=curve.minutes * slower)
        return curve, seconds * slower - (start - self.work.now).total_seconds()

    def as_energy(self, run: Run, base: Task, left_kwh: float) -> Task | None:
        min_w, max_w = self.car.min_w, self.car.max_w
        # Whole slots between the lowest and highest power must be able to add up to it.
        slot_kwh = max(1, whole_slots(left_kwh * 3_600_000 / max_w)) * SLOT_HOURS / 1000
        left_kwh = min(max(left_kwh, min_w * slot_kwh), max_w * slot_kwh)
        done_kwh = round(run.progress.energy_kwh, 3)
        return replace(
            base, energy_kwh=done_kwh + left_kwh, done_kwh=done_kwh, min_w=min_w, max_w=max_w
        )

    def is_due(self, run: Run) -> bool:
        too_much = run.current_stuck and self.car.min_w > room_w(self.work, run, self.work.now)
        due = self._is_its_time(run) or is_on_trial(self.work, self.charger, run)
        return due and not (too_much or self.is_away())

    def _is_only_tried(self, run: Run) -> bool:
        if run.forced or is_urgent(run, self.work.now):
            return False
        return is_on_trial(self.work, self.charger, run) and not self._is_its_time(run)

    def _is_its_time(self, run: Run) -> bool:
        work, charger = self.work, self.charger
        if charger.mode == "off":
            return False
        if (following := work.state.following) and run.earliest <= work.now:
            return following.power_w > 0
        if modes.extra_is_due(work, charger, run):
            return True
        if run.has_deadline(charger):
            return super().is_due(run)
        return not run.extra and covers(run.planned, work.now)

    def wanted(self, run: Run | None) -> bool | None:
        rests = self.charger.mode in ("plan", "now") and may_take_more(self.work, self.car)
        return super().wanted(run) or rests or self._greets()

    def _greets(self) -> bool:
        work, since = self.work, self.work.state.ready_since
        if not (self.charger.charges_at_plug_in and since and since <= work.now):
            return False
        run = work.state.active
        return not (work.reached(since + GREETING) or (run and run.state == "running"))

    def is_away(self) -> bool:
        unplugged = self.charger.senses_plug and not self.work.state.ready_since
        return unplugged or is_out_of_reach(self.appliance, self.work.state)

    def was_switched(self, before: CommandState, on: bool) -> bool:
        work, since = self.work, self.work.state.ready_since
        by_itself = not since or work.reading.plugged is False or abs(work.now - since) < HANDSHAKE
        return super().was_switched(before, on) and not (self.car.senses_plug and by_itself)

    def restore(self) -> bool | None:
        state = self.work.state
        if state.drive.on is None:
            return bool(state.drive.seen)
        gone = self.is_away() or is_leaving(self.appliance, self.work.reading)
        return state.drive.found_on is not False or (bool(state.runs) and not gone)

    def is_lent(self) -> bool:
        run = self.work.state.active
        return self.work.steers and (self.work.state.left_on or (run is not None and run.held))

    def sets_power(self) -> bool:
        has_current = self.car.watts_per_amp is not None
        return has_current and (self.work.state.active is not None or self._greets())

    def command_phases(self) -> int | None:
        run, told = self.work.state.active, self.work.state.drive.phases
        return self._phases(run) if run and not (run.by_hand or self._greets()) else told

    def command_w(self) -> float | None:
        wired = phases.on_phases(self.charger, self.command_phases())
        if self._greets():
            return wired.min_w
        if not (run := self.work.state.active):
            return None
        if run.by_hand:
            return self.work.state.drive.power_w
        if run.current_stuck:
            return None
        cap_w = self.work.context.caps_w.get(self.appliance.id, math.inf)
        cap_w /= phases.overdraw(self.work)
        power_w = self.wanted_w(run)
        if not self.work.state.following and (most_w := self.car.max_w) < wired.max_w:
            # A car on fewer phases needs all the current for its lower power.
            scaled_w = power_w / most_w * wired.max_w
            power_w = max(power_w, min(scaled_w, room_w(self.work, run, self.work.now)))
        return phases.nudged_w(self.work, wired, stepped_w(wired, min(power_w, cap_w)), cap_w)

    @property
    def _watts_per_amp(self) -> float | None:
        """On the phases that it was last told."""
        return phases.on_phases(self.charger, self.work.state.drive.phases).watts_per_amp

    def settings_to_send(self) -> tuple[float | None, float | None]:
        drive, watts_per_amp = self.work.state.drive, self._watts_per_amp
        if drive.releasing:
            return drive.own_setting, None
        if watts_per_amp and drive.own_setting is None:
            self.work.set_drive(own_setting=self.work.reading.setting)
        return None, round(
            drive.power_w / watts_per_amp
        ) if watts_per_amp and drive.power_w else None

    def shows_setting(self) -> bool:
        drive, setting = self.work.state.drive, self.work.reading.setting
        if owes_own_mode(self.work):
            return False
        if not (watts_per_amp := self._watts_per_amp):
            return True
        current_a = drive.power_w / watts_per_amp if drive.power_w else None
        told = drive.own_setting if drive.releasing else current_a
        if told is None or setting is None:
            # Unknown is not obeyed, unless the current has never been readable.
            return told is None or drive.own_setting is None
        return abs(setting - told) < SAME_CURRENT_A
