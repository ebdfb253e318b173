"""When control is turned on, only what the device has really done counts."""

from __future__ import annotations

from dataclasses import replace

from .runs.state import Progress, Run
from .runs.working_state import WorkingState


def take_over(work: WorkingState) -> None:
    """Turns the runs that are under way as advice into real ones."""
    for run in work.state.runs:
        if not (work.steers and run.assumed and run.under_way):
            continue
        if work.behaviour.always_on:
            work.change(run, assumed=False, real=None)
        elif work.appliance.interruptible:
            _keep_what_is_real(work, run)
        elif run.forced and work.behaviour.is_ready(_unstarted(run)):
            work.make_real(run, "control_on")
        else:
            work.revise(_unstarted(run))


def _keep_what_is_real(work: WorkingState, run: Run) -> None:
    real, running = run.real or Progress(), run.state == "running"
    work.replan |= abs(real.seconds - run.progress.seconds) >= 1
    work.set(level_percent=None)
    if real.seconds:
        progress = replace(real, at=run.progress.at)
        work.change(run, assumed=False, real=None, taken_over=True, progress=progress)
    elif running:
        work.make_real(work.change(run, taken_over=True, starts=1), "control_on")
    else:
        work.revise(_unstarted(run))


def _unstarted(run: Run) -> Run:
    return replace(
        run,
        state="waiting",
        assumed=False,
        real=None,
        taken_over=True,
        forced=False,
        curve=None,
        progress=Progress(),
        periods=(),
        on_since=None,
        starts=0,
        unplanned_price=None,
    )


def watch_switch(work: WorkingState) -> None:
    """Notes a programme's switch that stays on for want of control, to turn it off later."""
    behaviour, state = work.behaviour, work.state
    if not behaviour.has_programme or behaviour.ends_itself:
        return
    if state.drive.seen is False and state.left_powered:
        work.set(left_powered=False, unpowered_at=work.now)
    elif state.drive.seen and (run := state.active) and not run.assumed:
        work.set(left_powered=not work.steers)
