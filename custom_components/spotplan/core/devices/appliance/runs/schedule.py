"""From weekly windows and clock times to runs and deadlines."""

from __future__ import annotations

from dataclasses import replace
from datetime import date, datetime, time, timedelta, tzinfo
from functools import lru_cache

from ....forecast.profile import slots_for
from ....slots import HORIZON_SLOTS, SLOT, next_boundary, slot_start
from ...windows import instant as instant
from . import quiet
from .absence import AWAY, away_of, is_empty
from .needs import DAY, SLACK, boundary_from, cannot_pause
from .settings import Appliance, Window
from .state import ApplianceState, Period, Run
from .working_state import WorkingState

# A run exists before the first scenario that reaches its window is built.
AHEAD = (HORIZON_SLOTS + 2) * SLOT
# A run whose window opens within this time is the one that a person at the device means.
NEAR = timedelta(hours=12)


@lru_cache(maxsize=256)
def windows_around(windows: tuple[Window, ...], today: date, zone: tzinfo) -> tuple[Period, ...]:
    """The windows that open from two days before to three days after, in order."""
    days = [today + offset * DAY for offset in range(-2, 4)]
    periods = (
        (
            instant(day, window.start, zone),
            instant(day if window.end > window.start else day + DAY, window.end, zone),
        )
        for day in days
        for window in windows
        if day.weekday() in window.days
    )
    return tuple(sorted({start: end for start, end in periods if start < end}.items()))


def keep_schedule(work: WorkingState) -> None:
    """Gives each window in reach one run, and drops the runs of windows that are no more."""
    now, zone = work.now, work.context.zone
    windows, reach = work.behaviour.schedule()
    known = windows_around(windows, now.astimezone(zone).date(), zone) if windows else ()
    if away := away_of(work):
        known = tuple(work.behaviour.while_away(known, away))
    wanted = [_as_opened(work, each) for each in known if each[0] <= reach and now < each[1]]
    if is_empty(work):
        _leave(work, wanted)

    for run in work.state.runs:
        window = (run.earliest, run.latest_end)
        if run.origin != "schedule" or now >= run.latest_end or window in wanted:
            continue
        if run.unstarted:
            work.set(runs=tuple(each for each in work.state.runs if each.id != run.id))
            work.replan = True
        elif work.appliance.interruptible and not (run.forced or work.behaviour.always_on):
            _move_window(work, run, wanted)
    present = {run.earliest: run for run in work.state.runs if run.origin == "schedule"}
    for start, end in wanted:
        if start not in present and not _is_spent(work.state, (start, end), known):
            _open(work, start, end)


def _as_opened(work: WorkingState, window: Period) -> Period:
    """A run that opened late, as at a return, keeps its start and so its place in the plan."""
    start, end = window
    for run in work.state.runs:
        if run.origin == "schedule" and run.latest_end == end and start < run.earliest <= work.now:
            return run.earliest, end
    return window


def _leave(work: WorkingState, wanted: list[Period]) -> None:
    """Stops a scheduled run that can be stopped, unless it is for the return."""
    for run in work.state.runs:
        if run.origin != "schedule" or run.forced or work.behaviour.always_on:
            continue
        if run.unstarted and work.now < run.latest_end:
            continue
        if cannot_pause(work.appliance, run) or work.seconds_left(run) <= SLACK.seconds:
            continue
        if not any(start < run.latest_end and run.earliest < end for start, end in wanted):
            work.end(run, "skipped", AWAY)


def _move_window(work: WorkingState, run: Run, wanted: list[Period]) -> None:
    """A run under way goes on in the window that has taken the place of its own, or ends."""
    taken = {(each.earliest, each.latest_end) for each in work.state.runs}
    for start, end in wanted:
        if start < run.latest_end and run.earliest < end and (start, end) not in taken:
            old = (run.earliest, run.latest_end)
            work.set(spent=tuple((start, end) if w == old else w for w in work.state.spent))
            work.revise(replace(run, earliest=start, latest_end=end))
            return
    work.end(run, "done" if run.progress.seconds else "skipped", "window_changed")


def keep_deadlines(work: WorkingState) -> None:
    """Gives each request that named no deadline the one that the present settings give."""
    state, departures = work.state, work.behaviour.departures or None
    if ready_by(work.appliance, state) is None or state.departures not in (None, departures):
        # The form was changed after the time was set by hand.
        work.set(ready_by=None)
    work.set(departures=departures)
    for run in state.runs:
        if not run.requested or run.fixed_end or cannot_pause(work.appliance, run):
            continue
        # A run that is late stays with the departure that it is late for.
        end = deadline(work, run, min(work.now, run.latest_end - SLACK))
        if run.fixed_end is None:
            by_action = run.origin == "request" or run.id == state.requested
            run = work.change(run, fixed_end=by_action and end != run.latest_end)
        if not run.fixed_end and end != run.latest_end:
            work.revise(replace(run, latest_end=end))


def _is_spent(state: ApplianceState, window: Period, known: tuple[Period, ...]) -> bool:
    """Whether the window has had its run, perhaps before its times were edited."""
    return any(
        spent[0] == window[0] or (spent[0] < window[1] and spent not in known)
        for spent in reversed(state.spent)
        if window[0] < spent[1]
    )


def _open(work: WorkingState, start: datetime, end: datetime) -> None:
    appliance = work.appliance
    label = f"{start.astimezone(work.context.zone):%Y-%m-%d %H:%M}"
    run = Run(id=label, label=label, origin="schedule", earliest=start, latest_end=end)
    failed = [each for each in work.state.ended if each.id == label]
    if any(each.ended_at and each.ended_at <= work.now for each in failed):
        return
    # A window that is first seen when it is too late for it was never promised.
    finish = quiet.first_finish(work, work.now, work.time_left(run))
    too_late = start + SLACK < work.now and finish > end + SLACK
    if too_late and not appliance.optional:
        return
    # A run that was missed in the future was missed by a clock that has since been put right.
    work.set(ended=tuple(each for each in work.state.ended if each not in failed))
    work.add(run)


def ready_by(appliance: Appliance, state: ApplianceState) -> time | None:
    """The time that was set by hand, unless the form has been changed since."""
    if state.ready_by and state.ready_by[1] == appliance.ready_by:
        return state.ready_by[0]
    return None


def next_departure(work: WorkingState, after: datetime) -> datetime:
    """When a run that is asked for at that time is next wanted."""
    appliance, zone = work.appliance, work.context.zone
    chosen = ready_by(appliance, work.state)
    by_day = () if chosen else work.behaviour.departures
    if not any(clock is not None for clock in by_day):
        by_day = (appliance.ready_by if chosen is None else chosen,) * 7
    today = after.astimezone(zone).date()
    days = (today + offset * DAY for offset in range(9))
    times = (
        instant(day, clock, zone) for day in days if (clock := by_day[day.weekday()]) is not None
    )
    return next(when for when in times if when > after)


def deadline(work: WorkingState, run: Run, asked_at: datetime | None = None) -> datetime:
    """The end of the window of a run that names none, and is asked for at that time or now."""
    asked_at = max(run.earliest, asked_at or work.now)
    end = _usual_deadline(work, run, asked_at)
    if not work.appliance.quiet_hours or work.appliance.interruptible:
        return end
    opens = next_boundary(run.earliest + SLACK)
    length = slots_for(work.behaviour.curve_of(run).minutes) * SLOT
    finish = quiet.first_finish(work, opens, length)
    # Where quiet hours leave a programme no time, it is done as soon as they allow.
    pushed = finish > max(opens + length, _usual_deadline(work, run, run.earliest), asked_at)
    return finish if pushed else end


def _usual_deadline(work: WorkingState, run: Run, asked_at: datetime) -> datetime:
    appliance = work.appliance
    end = next_departure(work, asked_at) - work.behaviour.margin
    if appliance.longest_wait_hours is not None:
        last_start = slot_start(run.earliest + timedelta(hours=appliance.longest_wait_hours))
        length = timedelta(minutes=work.behaviour.curve_of(run).minutes)
        end = min(end, boundary_from(last_start + length))
    return max(end, run.earliest + SLACK)


def deadline_from_now(work: WorkingState, programme: str | None = None) -> datetime:
    """That of a run which is asked for at the device."""
    now = work.now
    blank = Run(id="", label="", origin="device", earliest=now, latest_end=now, programme=programme)
    return deadline(work, blank)


def present_run(work: WorkingState) -> Run | None:
    """The run that a start at the device belongs to. A request for another day is not it."""
    hours = work.appliance.longest_wait_hours
    reach = work.now + (NEAR if hours is None else timedelta(hours=hours))
    return next(
        (run for run in work.state.runs if run.earliest <= (reach if run.requested else work.now)),
        None,
    )
