"""All that a kind of appliance may do in its own way."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime, time, timedelta
from typing import Literal

from ....forecast.profile import Curve, Learned, stretched
from ....plan import Shortfall
from ....scenario import Task
from ....slots import SLOT_MINUTES, slot_start
from ...api import Sheddable
from ...away import Away
from ...retry import Waits
from .absence import at_home
from .amounts import parts
from .charger_state import FixedLoad
from .endings import end_if_over
from .messages import ApplianceRequest
from .needs import MOST_W, SLOT_SECONDS
from .progress import mean_price, recorded_curve
from .quiet import first_start
from .schedule import AHEAD, ready_by
from .settings import Window
from .state import NO_PROGRAMME, CommandState, Period, Run, WaitsFor
from .timing import is_due_by_plan
from .working_state import WorkingState

# The waits after each attempt. Then the device counts as not responding, and is tried at the
# slow pace.
RETRIES = tuple(timedelta(seconds=seconds) for seconds in (30, 60, 120, 240))


class Behaviour:
    """One appliance in one step. The defaults are those of a fixed programme on a switch."""

    # A run is a programme with a curve of its own, and between runs the device is its owner's.
    has_programme = True
    # It is on but for its pauses, and its one run a day has no start, deadline or amount.
    always_on = False
    # It has warmth or hot water to keep, which must be back when people are.
    keeps_warm = False
    # Its power tells when a run starts and ends; and by whatever sign, the device ends a run.
    follows_power = False
    ends_itself = False
    # Begun by a person, it waits without power and then goes on where it was.
    can_be_cut = False
    # It is on when its switch is, which a person or a power cut may turn.
    has_switch = True
    # A thermostat leaves its owner's target for `on`, and not for `off`.
    shifts_for_on = True
    # A new request changes the open one, even for another day.
    holds_one_request = False
    # Part of a run is worth having, so one under way may be changed or ended.
    any_amount_helps = False
    # It takes a boost; and that goes on until its thermostat is satisfied, unless a time is given.
    can_boost = False
    gets_satisfied = False
    shed_as: Literal["car", "load"] = "load"
    retries: Waits = RETRIES
    # A request that cannot start outlives its deadline by this.
    patience = timedelta(0)
    # When it is wanted by weekday, if not at its ready-by time, and how long before it is done.
    departures: tuple[time | None, ...] = ()
    margin = timedelta(0)

    def __init__(self, work: WorkingState) -> None:
        self.work = work
        self.appliance = work.appliance

    # Watching: before a person's request is carried out, after it, and after runs have ended.

    def watch_device(self) -> None:
        return

    def watch_needs(self) -> None:
        return

    def watch_comfort(self) -> None:
        return

    # Requests

    def accept(self, request: ApplianceRequest) -> ApplianceRequest:
        """What a request means for this kind. Raises RefusedError where it means nothing."""
        return request

    def with_amount(self, run: Run, minutes: float | None, energy_kwh: float | None) -> Run:
        return replace(run, minutes=minutes or run.minutes, energy_kwh=energy_kwh or run.energy_kwh)

    def can_draw(self, run: Run, energy_kwh: float) -> bool:
        """Whether the energy that is asked for makes a run that can be."""
        return max(self.curve_of(run).profile_w) <= MOST_W

    def obstacle(self, run: Run | None) -> str | None:
        """Why it cannot start now, as the key of a refusal."""
        return None

    def waits_for(self, run: Run) -> WaitsFor | None:
        """What a person must do before the run can have a start."""
        return None

    def starts_when_dropped(self, run: Run) -> bool:
        """Whether the device would carry the run out at once if Spotplan let go of it."""
        return False

    def run_now(self, run: Run) -> None:
        self.work.start(run, "run_now", forced=True)

    def unplanned_start(self, run: Run) -> datetime:
        """When the run would have begun without a plan."""
        length = timedelta(minutes=self.curve_of(run).minutes)
        return first_start(self.work, run.earliest, length)

    def ready_by(self) -> time | None:
        return ready_by(self.appliance, self.work.state) or self.appliance.ready_by

    def schedule(self) -> tuple[tuple[Window, ...], datetime]:
        """Its weekly windows, and until when those that open get a run now."""
        return self.appliance.windows, slot_start(self.work.now) + AHEAD

    def while_away(self, windows: tuple[Period, ...], away: Away) -> list[Period]:
        """What is left of those windows."""
        return at_home(self.work, windows, away)

    # What a run needs

    def usual_curve(self, programme: str | None) -> Curve:
        """The form's curve, improved by what has been learned."""
        given = self.appliance.curve
        if (learned := self.work.state.learned.get(programme or NO_PROGRAMME)) is None:
            return given
        curve = self._improved(learned, programme)
        peak_w = given.peak_w or learned.curve.peak_w
        return curve if curve.peak_w == peak_w else replace(curve, peak_w=peak_w)

    def _improved(self, learned: Learned, programme: str | None) -> Curve:
        given, curve = self.appliance.curve, learned.curve
        if learned.recordings and self.appliance.curve_is_fixed and not programme:
            return given
        if learned.recordings and not self.ends_itself and curve.minutes != given.minutes:
            # Here it is Spotplan that ends the run, so its length is nothing to learn.
            return stretched(curve, given.minutes)
        return curve

    def curve_of(self, run: Run) -> Curve:
        if run.curve:
            return run.curve
        curve = self.usual_curve(run.programme)
        if run.minutes:
            curve = stretched(curve, run.minutes)
        if not run.energy_kwh or not curve.energy_kwh:
            return curve
        return self._scaled(curve, run.energy_kwh / curve.energy_kwh)

    def _scaled(self, curve: Curve, scale: float) -> Curve:
        return replace(curve, profile_w=tuple(round(w * scale, 1) for w in curve.profile_w))

    def seconds_left(self, run: Run, when: datetime) -> float:
        """The running time still needed; below zero where a machine takes longer than expected."""
        return self.curve_of(run).minutes * 60 - run.progress.seconds

    def pace(self, run: Run) -> float:
        """The seconds of that which one second of running does now."""
        return 1.0

    def unplanned_price(self, run: Run) -> float | None:
        """The mean price of the run's energy if it began now, or when its window opens."""
        work, curve = self.work, self.curve_of(run)
        start = first_start(work, max(work.now, run.earliest), timedelta(minutes=curve.minutes))
        return mean_price(work.context, curve, start)

    # Power

    def nominal_w(self, run: Run) -> float:
        """By its curve or its last command, at this point of the run."""
        profile_w = self.curve_of(run).profile_w
        slot = int(run.progress.seconds / 60 / SLOT_MINUTES + 1e-6)
        return profile_w[min(slot, len(profile_w) - 1)]

    def expected_w(self, run: Run, when: datetime) -> float:
        """What its progress is counted at without a power reading."""
        return self.nominal_w(run)

    def counted_w(self, run: Run) -> float:
        """The same now, also for a run that is only advice."""
        return self.expected_w(run, self.work.now)

    def wanted_w(self, run: Run) -> float:
        """What it would draw but for the fuse guard."""
        return self.nominal_w(run)

    def least_w(self, run: Run) -> float:
        return self.nominal_w(run)

    def as_guarded(self, load: Sheddable) -> Sheddable:
        """For the fuse guard, where it may draw more than it was told or than its sensor shows."""
        return load

    def solar_share(self, run: Run) -> float | None:
        """How much of its power is measured to be the sun's."""
        return None

    def is_optional(self) -> bool:
        """Whether what it is doing now need not be done by any time."""
        return self.appliance.optional

    def keeps_own_times(self) -> bool:
        """Whether it starts and pauses in mid-slot as a matter of course, which upsets no plan."""
        return False

    def why_forced(self, run: Run) -> str | None:
        """The detail of a start that a setting has forced."""
        return None

    def own_reason(self, run: Run) -> str | None:
        """The key of a reason that says more than the plan's."""
        return None

    def charges_off_plan(self) -> bool:
        """Whether it is a car that charges in a slot whose battery modes were chosen without it."""
        return False

    # Tasks

    def task_suffix(self, run: Run) -> str:
        """What follows the appliance's name in that of the run's task."""
        return f" {run.label}"

    def tasks(self, run: Run, base: Task, start: datetime, slots: int) -> Iterable[Task]:
        """`base` is all of the run's task but its amount."""
        return parts(self.work, run, base, start)

    def shortfall(self) -> Shortfall | None:
        """What is known to be out of reach without a plan."""
        return None

    def past_deadline(self, run: Run) -> tuple[tuple[Period, ...], float]:
        """When it will go on with what the plan has no room for, and what that costs."""
        return (), 0.0

    def loads(self) -> Iterable[FixedLoad]:
        """What it will take at times that someone else has chosen."""
        return ()

    def left_at(self, run: Run, start: datetime) -> tuple[Curve, float]:
        """The run's curve, and the seconds of it that will be left at `start`."""
        curve, seconds = self.curve_of(run), self.work.seconds_left(run)
        if run.state != "running":
            return curve, seconds
        if seconds < 1e-3 and self.ends_itself and not run.assumed:
            # Past its usual length, and still at it: it is expected to need one more slot. Without
            # a power reading the count stops at that length, give or take its rounding.
            return curve, SLOT_SECONDS
        return curve, seconds - (start - self.work.now).total_seconds()

    def as_energy(self, run: Run, base: Task, left_kwh: float) -> Task | None:
        """The task, if the planner may choose its power as well as its times."""
        return None

    # Starting and ending

    def is_due(self, run: Run) -> bool:
        """Whether a run that is neither held nor forced wants to be on now."""
        return is_due_by_plan(self.work, run)

    def can_be_lowered(self) -> bool:
        """Whether it is on but for its pauses, and may pause for a whole time away."""
        return False

    def is_ready(self, run: Run) -> bool:
        return not self.obstacle(run)

    def must_rest(self, run: Run) -> bool:
        return False

    def begin(self, run: Run, *, by_hand: bool) -> Curve | None:
        """At a run's first start. Returns the curve to fix for it."""
        return self.curve_of(run)

    def end_if_over(self, run: Run) -> bool:
        return end_if_over(self.work, run)

    def lesson(self, run: Run, seconds: float) -> Curve | None:
        """What there is to learn from a finished run that worked for that long."""
        usual = run.minutes is None and run.energy_kwh is None and run.starts == 1
        return recorded_curve(run.progress, seconds) if usual else None

    # The device

    def is_on(self) -> bool | None:
        return self.work.reading.on

    def is_away(self) -> bool:
        return False

    def was_switched(self, before: CommandState, on: bool) -> bool:
        """Whether what it reports now, with no command under way, is a person's doing."""
        return before.seen is not None and on != before.seen

    def starts_with_power(self, run: Run) -> bool:
        return True

    def switched_off(self, run: Run) -> None:
        """A person has switched a running run off."""
        self.work.pause(run, "switched_off", held=True, forced=False, by_hand=False)

    def wanted(self, run: Run | None) -> bool | None:
        """On, off or not Spotplan's. `run` is the one under way, unless that is only advice."""
        if run:
            return run.state == "running"
        # After a programme its switch is turned off, and then left alone.
        drive = self.work.state.drive
        turning_off = drive.on or (drive.on is False and not self.work.settled)
        return False if (turning_off and not drive.releasing) or self._owes_off() else None

    def _owes_off(self) -> bool:
        """Whether its switch is still on from a programme that ended while control was off."""
        state = self.work.state
        return state.left_powered and bool(state.drive.seen) and not state.draw.high

    def restore(self) -> bool | None:
        """The state to give it back in; None where nothing was taken away."""
        drive = self.work.state.drive
        if not drive.found_on:
            return self._back_off()
        return True if drive.on is False and self._is_paused() else None

    def _back_off(self) -> bool | None:
        """For a device that was found off. What cannot pause, or a person began, goes on."""
        drive, run = self.work.state.drive, self.work.state.active
        if not self.appliance.interruptible or (run and run.by_hand):
            return None
        return False if drive.on or not drive.confirmed else None

    def _back_on(self) -> bool | None:
        """For a device that must never be left off."""
        drive = self.work.state.drive
        return True if drive.on is False or not drive.confirmed else None

    def _is_paused(self) -> bool:
        run = self.work.state.active
        return run is not None and run.state == "paused" and not run.held

    def is_lent(self) -> bool:
        """Whether a person has it for now, and what was taken is given back only later."""
        return False

    # A device whose power can be set

    def sets_power(self) -> bool:
        return False

    def command_w(self) -> float | None:
        return None

    def command_phases(self) -> int | None:
        return None

    def settings_to_send(self) -> tuple[float | None, float | None]:
        """A command's `setting` and `current_a`."""
        return None, None

    def shows_setting(self) -> bool:
        """Whether it reports the power that it was last told, as far as it can tell."""
        return True
