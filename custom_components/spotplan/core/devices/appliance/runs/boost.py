"""A boost: an extra run that begins at once and ends by the clock, whatever is planned.

It uses up none of the hours of the schedule, but for those that it leaves no room for.
"""

from __future__ import annotations

from dataclasses import replace
from datetime import datetime, timedelta

from ....slots import SLOT_MINUTES
from ...api import Boost
from . import quiet
from .needs import SLACK, boundary_from
from .state import Run
from .working_state import WorkingState

# For a load that nothing satisfies.
USUAL_MINUTES = 4 * SLOT_MINUTES
# A device that reports nothing counts as on until its error has come.
BLIP_SECONDS = 10


def start_boost(work: WorkingState, request: Boost) -> None:
    """During a boost, its end moves."""
    if not work.behaviour.can_boost:
        raise work.refusal("no_boost")
    request.check(work.appliance.name)
    minutes = request.minutes
    usual = work.appliance.curve.minutes if work.behaviour.gets_satisfied else USUAL_MINUTES
    until, timed = work.now + timedelta(minutes=minutes or usual), minutes is not None
    if run := work.state.boost:
        length = (until - run.earliest) / timedelta(minutes=1)
        work.change(run, latest_end=until, minutes=length, fixed_amount=timed)
        return
    if (other := work.state.active) and other.state == "running":
        work.pause(other, "boost")
    for each in work.state.runs:
        # The person has switched it on again, so what they switched off follows the plan again.
        work.change(each, held=False)
    run = work.add_new("boost", until, minutes=minutes or usual, fixed_amount=timed)
    work.start(run, "boost", forced=True)


def end_boost(work: WorkingState, detail: str = "boost_ended") -> None:
    if not (run := work.state.boost):
        return
    run = replace(run, latest_end=min(run.latest_end, work.now))
    if cause := _never_on(work, run):
        work.end(run, "failed", cause)
    else:
        work.end(run, "done", detail)


def _never_on(work: WorkingState, boost: Run) -> str | None:
    """Why the device has not been on for it, once it has had time to obey."""
    if boost.assumed or boost.progress.seconds > BLIP_SECONDS or work.now - boost.earliest < SLACK:
        return None
    if boost.shed:
        return "no_room"
    return None if work.state.drive.confirmed else "no_response"


def end_if_over(work: WorkingState, boost: Run) -> bool:
    reading = work.reading
    if work.reached(boost.latest_end):
        if cause := _never_on(work, boost):
            work.end(boost, "failed", cause)
        else:
            work.finish(boost)
    elif _is_hot(work) and not boost.fixed_amount and reading.power_w is None:
        work.finish(boost, "satisfied")
    return work.state.boost is None


def _is_hot(work: WorkingState) -> bool:
    """Whether a thermostat says that it has reached its raised target."""
    return work.reading.at_target and work.state.drive.confirmed and bool(work.state.drive.on)


def displaced_seconds(
    work: WorkingState, run: Run, left_seconds: float, boost: Run, until: datetime
) -> float:
    """The time that a boost until then takes from a scheduled run, which has that much left."""
    if run.origin != "schedule":
        return 0.0
    taken = min(until, run.latest_end) - max(boost.earliest, run.earliest)
    if taken <= timedelta(0):
        return 0.0
    resumes = min(boundary_from(until), run.latest_end)
    room = run.latest_end - resumes
    for start, end in quiet.between(work, resumes, run.latest_end):
        room -= min(end, run.latest_end) - max(start, resumes)
    # The rest of the slot in which it ends is lost to the plan as well.
    taken += max(resumes - until, timedelta(0))
    return max(0.0, min(taken.total_seconds(), left_seconds - room.total_seconds()))


def settle_boost(work: WorkingState) -> None:
    """Once a boost has ended, it is known how much it has taken."""
    for boost in (run for run in work.state.ended if run.origin == "boost" and run.forced):
        for run in work.state.runs if boost.state != "failed" else ():
            until = boost.ended_at or work.now
            taken = displaced_seconds(work, run, work.seconds_left(run), boost, until)
            work.change(run, boosted_seconds=run.boosted_seconds + taken)
        settled = replace(boost, forced=False)
        work.set(ended=tuple(settled if each is boost else each for each in work.state.ended))
