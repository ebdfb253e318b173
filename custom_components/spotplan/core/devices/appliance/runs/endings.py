"""When a run is over, and how it has ended."""

from __future__ import annotations

from ....slots import SLOT
from .absence import AWAY, is_cut_short
from .needs import SLACK, SLACK_SECONDS, SLOT_SECONDS
from .power_watch import NO_DRAW, quiet_for
from .state import Run, RunState
from .timing import ON_THE_DOT, starts_in_this_slot
from .working_state import WorkingState


def end_if_over(work: WorkingState, run: Run) -> bool:
    ends_itself = not run.assumed and work.behaviour.ends_itself
    if run.state == "running" and ends_itself:
        return False
    if _draws_nothing(work, run):
        work.end(run, "failed", "no_draw")
        return True
    left = work.time_left(run)
    if left <= ON_THE_DOT and not (ends_itself and run.under_way):
        work.finish(run, "full" if run.unstarted else None)
        return True
    if outcome := _out_of_time(work, run):
        if outcome[0] == "failed" and run.taken_over:
            # Its time went by as advice, which is nobody's fault.
            outcome = "skipped", "control_was_off"
        elif outcome[0] == "failed" and is_cut_short(work, run):
            outcome = "skipped", AWAY
        work.end(run, *outcome)
    return outcome is not None


def _draws_nothing(work: WorkingState, run: Run) -> bool:
    """Whether a programme has been on for a good while in which it should have drawn."""
    if not work.behaviour.has_programme or run.progress.drawn_seconds or not run.curve:
        return False
    threshold_w = work.appliance.threshold_w
    lead = next((i for i, w in enumerate(run.curve.profile_w) if w > threshold_w), 0)
    watched = run.progress.blind_seconds < NO_DRAW.total_seconds()
    return watched and quiet_for(work, run, NO_DRAW + lead * SLOT)


def _out_of_time(work: WorkingState, run: Run) -> tuple[RunState, str | None] | None:
    """How a run ends whose window has no more room for it."""
    appliance, now = work.appliance, work.now
    if run.held:
        if now < max(run.latest_end, run.periods[-1][1] + SLOT if run.periods else now):
            return None
        return (
            "done" if work.behaviour.any_amount_helps and run.starts else "skipped"
        ), "switched_off"
    if appliance.optional and not run.forced and now >= run.latest_end:
        return ("done", None) if run.starts else ("skipped", "not_worth_it")
    if run.forced or run.requested:
        # Kept any longer, it would start the next load or charge at once, whatever the price.
        if (
            run.cut
            or now < run.latest_end + work.behaviour.patience
            or work.behaviour.is_ready(run)
        ):
            return None
        return "skipped", "not_ready"
    if appliance.interruptible:
        return _window_closed(work, run) if now >= run.latest_end else None
    if run.under_way or now < run.earliest or appliance.optional:
        return None
    grace = SLOT if starts_in_this_slot(work, run) else SLACK
    if now + work.time_left(run) <= run.latest_end + grace:
        return None
    if run.earliest + work.time_left(run) > run.latest_end + SLACK:
        return "failed", "window_too_short"
    return "failed", "no_room" if run.left_out else "missed"


def _window_closed(work: WorkingState, run: Run) -> tuple[RunState, str | None] | None:
    left = work.seconds_left(run)
    if run.satisfied or left <= SLACK_SECONDS:
        return "done", "satisfied" if run.satisfied else None
    # A little over is better than a little short.
    if run.state == "running" and left < SLOT_SECONDS and work.now < run.latest_end + SLOT:
        return None
    return "failed", "incomplete" if run.starts else "missed"
