"""Drops runs, with those that come after them, and brings them back."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import timedelta

from .runs.absence import AWAY, is_empty
from .runs.dependencies import predecessor
from .runs.needs import cannot_pause
from .runs.state import Run, cost_and_saving
from .runs.working_state import WorkingState

# The same request again within this time is one press that arrived twice.
DOUBLE_PRESS = timedelta(seconds=3)
WITH_OTHER = "other_skipped"


def next_to_skip(work: WorkingState) -> Run | None:
    runs = (run for run in work.state.runs if run.origin != "boost")
    return next((run for run in runs if not cannot_pause(work.appliance, run)), None)


def skip_effect(work: WorkingState) -> str | None:
    """What Skip would do now."""
    if (run := next_to_skip(work)) is None:
        return None
    if work.behaviour.always_on:
        return "ends_pauses"
    if work.behaviour.starts_when_dropped(run):
        return "starts_machine"
    return "ends_run" if run.under_way else "skips_run"


def drop(work: WorkingState, run: Run | None, detail: str) -> None:
    last = work.state.dropped
    if last and last[0] == detail and abs(work.now - last[1]) < DOUBLE_PRESS:
        return
    if run is None:
        raise work.refusal("no_run")
    if run.state == "running" and work.behaviour.ends_itself and not run.assumed:
        raise work.refusal("stop_at_machine")
    work.set(dropped=(detail, work.now))
    if run.for_target:
        work.set(target=None)
    if work.behaviour.starts_when_dropped(run):
        work.start(run, "wait_skipped", forced=True, assumed=False)
    else:
        work.end(run, "skipped", detail)


def last_skipped(work: WorkingState) -> Run | None:
    """The run that undoing a skip would bring back."""
    skipped = (run for run in reversed(work.state.ended) if run.detail in ("skipped", WITH_OTHER))
    return next((run for run in skipped if can_return(work, run)), None)


def undo_skip(work: WorkingState) -> None:
    if (run := last_skipped(work)) is None:
        raise work.refusal("no_skip")
    work.set(dropped=None)
    _bring_back(work, replace(run, alone=run.alone or run.detail == WITH_OTHER))


def can_return(work: WorkingState, run: Run) -> bool:
    if run.requested:
        # The request may have been made again since, or taken back at the device.
        rivals = (each for each in work.state.runs if each.requested)
        if any(
            work.behaviour.holds_one_request
            or (each.earliest < run.latest_end and run.earliest < each.latest_end)
            for each in rivals
        ) or (run.origin == "device" and work.behaviour.waits_for(run)):
            return False
    whole = run.origin == "schedule" and not work.appliance.interruptible
    return work.now + (work.time_left(run) if whole else timedelta(0)) < run.latest_end


def _bring_back(work: WorkingState, run: Run) -> None:
    work.set(ended=tuple(each for each in work.state.ended if each.id != run.id))
    if run.starts:
        cost, saving = cost_and_saving(run)
        run = replace(run, reported=(run.progress.energy_kwh, cost or 0.0, saving or 0.0))
    else:
        window = (run.earliest, run.latest_end)
        work.set(spent=tuple(each for each in work.state.spent if each != window))
    work.replan = True
    work.add(
        replace(
            run,
            state="paused" if run.starts else "waiting",
            detail="skip_undone",
            ended_at=None,
            announced=None,
            kept_by=None,
            forced=run.origin == "comfort",
            by_hand=False,
        )
    )


def resume_after_away(work: WorkingState) -> None:
    """Whoever is back early, or has turned the switch by mistake, gets the rest of the run."""
    for run in work.state.ended:
        if run.detail == AWAY and not is_empty(work) and can_return(work, run):
            _bring_back(work, run)


def follow_skips(home: Sequence[WorkingState]) -> None:
    """A run is skipped for as long as the one before it is, all the way down a chain."""
    for _ in home:
        changed = [_follow(work) for work in home]
        if not any(changed):
            return


def _follow(work: WorkingState) -> bool:
    """Returns whether a run was skipped or brought back."""
    other, told = work.home.get(work.appliance.after or ""), len(work.events)
    theirs = other.state.ended if other else ()
    dropped = {run.id for run in theirs if _was_dropped(run)}
    for run in work.state.ended:
        if run.detail != WITH_OTHER:
            continue
        if other and run.follows in dropped:
            if run.kept_by != other.appliance.name:
                named = replace(run, kept_by=other.appliance.name)
                work.set(ended=tuple(named if each is run else each for each in work.state.ended))
        elif can_return(work, run):
            _bring_back(work, run)
    if other is None:
        return len(work.events) > told
    for run in work.state.runs:
        # A machine that a person has started has its load, whatever became of the other.
        if not run.unstarted or run.loaded_at or run.forced or run.alone:
            continue
        if run.follows not in dropped:
            found = predecessor(work, run)
            # A request that is made after the skip is meant as it is.
            first = found[1] if found and (found[1].open or not run.requested) else None
            run = work.change(run, follows=first.id if first else None)
        if run.follows in dropped:
            work.end(work.change(run, kept_by=other.appliance.name), "skipped", WITH_OTHER)
    return len(work.events) > told


def _was_dropped(run: Run) -> bool:
    return run.detail in ("skipped", "cancelled", WITH_OTHER) and not run.starts
