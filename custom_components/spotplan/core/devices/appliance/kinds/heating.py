"""Heating, which is on but for its pauses."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime, time, timedelta

from ....forecast.profile import Curve, flat
from ....scenario import Task
from ....slots import SLOT, SLOT_MINUTES
from ...away import Away
from ..runs import quiet
from ..runs.absence import is_empty, is_lowered, lowered_time, warm_up
from ..runs.messages import ApplianceRequest, Cancel, RunNow, ScheduleRun, Skip
from ..runs.needs import SLACK
from ..runs.plan_times import covers
from ..runs.progress import mean_price, was_watched
from ..runs.settings import Window
from ..runs.state import Period, Run
from ..runs.working_state import WorkingState
from .bases.comfort import keep_warm, watch_left_cold
from .bases.loads import LoadBehaviour
from .bases.pauses import heating_w
from .bases.unused import watch_unused

WHOLE_DAY = (Window(time(0), time(0)),)
# Less than most of a day says little of its mean.
LEARNED_FROM_SECONDS = 16 * 3600
# What it is expected to draw of its mean while it holds a house some 3 K cooler.
LOWERED_SHARE = 0.8
# And while it warms the house up again, in which it makes no pause for a price.
WARM_UP_POWER_SHARE = 1.3


class HeatingBehaviour(LoadBehaviour):
    always_on = True
    keeps_warm = True
    shifts_for_on = False

    def watch_comfort(self) -> None:
        _mind_the_owner(self.work)
        watch_unused(self.work)
        keep_warm(self.work)
        watch_left_cold(self.work)

    def accept(self, request: ApplianceRequest) -> ApplianceRequest:
        if isinstance(request, ScheduleRun):
            raise self.work.refusal("always_on")
        # There is nothing to skip but its pauses.
        return RunNow() if isinstance(request, Skip | Cancel) else super().accept(request)

    def ready_by(self) -> time | None:
        return None

    def schedule(self) -> tuple[tuple[Window, ...], datetime]:
        return WHOLE_DAY, self.work.now

    def while_away(self, windows: tuple[Period, ...], away: Away) -> list[Period]:
        return list(windows)

    def seconds_left(self, run: Run, when: datetime) -> float:
        return (run.latest_end - when).total_seconds()

    def unplanned_price(self, run: Run) -> float | None:
        start = max(self.work.now, run.earliest)
        curve = replace(self.curve_of(run), minutes=self.seconds_left(run, start) / 60)
        return mean_price(self.work.context, curve, start)

    def expected_w(self, run: Run, when: datetime) -> float:
        """After a pause it draws more than its mean."""
        if self.work.state.unused.value:
            return 0.0
        return self.work.context.planned_w(self.appliance, when=when) or self.nominal_w(run)

    def task_suffix(self, run: Run) -> str:
        """It is planned as one task over the whole horizon, which each day's run follows."""
        return ""

    def tasks(self, run: Run, base: Task, start: datetime, slots: int) -> Iterable[Task]:
        if self.work.state.unused.value:
            return []
        # Its one slot that is done makes it a run under way, which the planner leaves as it is.
        mean_w = self.curve_of(run).profile_w[0]
        power_w = list(heating_w(self.work, run, start, slots))
        work, first = self.work, run.latest_end if run.forced else start
        parts = ((lowered_time(work), LOWERED_SHARE), (warm_up(work), WARM_UP_POWER_SHARE))
        for part, share in parts if self.can_be_lowered() else ():
            for slot in range(slots):
                when = start + slot * SLOT
                if part and when >= first and part.covers(max(when, work.now)):
                    # Quiet hours hold in a warm-up too.
                    is_quiet = share > 1 and quiet.between(work, when, when + SLOT - SLACK)
                    power_w[slot] = 0.0 if is_quiet else round(share * mean_w, 1)
        profile_w = (mean_w, *power_w)
        return [Task(name=base.name, profile_w=profile_w, done_slots=1, priority=base.priority)]

    def is_due(self, run: Run) -> bool:
        if self.can_be_lowered() and is_lowered(self.work):
            return False
        return not heating_may_pause(self.work, run)

    def can_be_lowered(self) -> bool:
        """What is switched off for days needs a thermometer to keep the house from freezing."""
        watched = self.appliance.floor_c is not None and self.work.reading.temperature_c is not None
        return self.appliance.thermostat or watched

    def end_if_over(self, run: Run) -> bool:
        if over := not run.earliest - SLOT <= self.work.now < run.latest_end:
            self.work.finish(run)
        return over

    def lesson(self, run: Run, seconds: float) -> Curve | None:
        """The mean power of a day, with its pauses."""
        if not (was_watched(run.progress) and run.started_at) or seconds < LEARNED_FROM_SECONDS:
            return None
        if is_empty(self.work):
            return None
        hours = (run.latest_end - run.started_at) / timedelta(hours=1)
        return flat(max(1, round(run.progress.energy_kwh * 1000 / hours)), SLOT_MINUTES)

    def wanted(self, run: Run | None) -> bool | None:
        running = run is not None and run.state == "running"
        return (
            False if not running and any(not each.held for each in self.work.state.runs) else None
        )

    def restore(self) -> bool | None:
        return self._back_on()


def _mind_the_owner(work: WorkingState) -> None:
    """Heating that is off, and not by Spotplan's doing, is off for the summer or for a reason."""
    drive = work.state.drive
    if drive.seen is None:
        return
    held = work.steers and drive.on is None and not drive.seen
    for run in work.state.runs:
        work.replan |= held != run.held
        if held and run.state == "running":
            work.pause(run, "switched_off", held=True)
        else:
            work.change(run, held=held)


def heating_may_pause(work: WorkingState, run: Run) -> bool:
    """Heating is on unless a plan says otherwise in so many words."""
    appliance, state, now = work.appliance, work.state, work.now
    if not state.on and state.since and appliance.max_off_minutes:
        if work.reached(state.since + timedelta(minutes=appliance.max_off_minutes)):
            return False
    elif state.on and _recovering_until(work) > now + SLACK:
        return False
    if found := work.context.standing.at(now):
        task = found[0].tasks.get(work.task_name(run, found[0]))
        return task is not None and not task.power_w[found[1]]
    coming = [period for period in run.planned if period[1] > now]
    return not state.on and bool(coming) and not covers(coming, now)


def _recovering_until(work: WorkingState) -> datetime:
    return (work.state.since or work.now) + timedelta(minutes=work.appliance.min_on_minutes or 0)
