"""When control is turned on, only what the device has really done counts."""

from __future__ import annotations

from dataclasses import replace

from .commands import device_on
from .runs.needs import SLACK_SECONDS
from .runs.power_watch import BLINK
from .runs.progress import counted
from .runs.state import Progress, Run, split_at_advice
from .runs.working_state import WorkingState
from .skipping import can_return


def is_at_work(work: WorkingState) -> bool | None:
    """Whether the device is really doing what a run does. None is unknown."""
    on, power_w = device_on(work), work.reading.power_w
    if on is False or power_w is None or (on and work.appliance.interruptible):
        return on
    return power_w > work.appliance.threshold_w


def watch_past_advice(work: WorkingState) -> None:
    """Counts on what the device does after its advice is over, until control gives it its turn."""
    for run in work.state.ended:
        if run.real is None or work.now >= run.latest_end:
            continue
        at_work = is_at_work(work)
        live, decides = at_work is not False, work.steers and at_work is not None
        if live == run.real.live and not decides:
            continue
        real = counted(work, replace(run, progress=run.real)).progress
        if decides and _give_turn(work, run, real):
            continue
        real = replace(real, at=work.now, live=live, measured_w=None, trace_kwh=())
        kept = replace(run, real=None if decides else real)
        work.set(ended=tuple(kept if each is run else each for each in work.state.ended))


def _give_turn(work: WorkingState, run: Run, real: Progress) -> bool:
    """Opens a run again that was done only as advice. Returns whether it did."""
    if (
        run.state != "done"
        or run.detail
        or run.origin in ("comfort", "boost")
        or work.behaviour.always_on
    ):
        return False
    again = replace(_unstarted(run), ended_at=None, announced=None, left_out=False)
    if not work.appliance.interruptible:
        if is_at_work(work) or real.seconds > min(BLINK.total_seconds(), run.progress.seconds / 2):
            return False
    elif real.seconds:
        progress = replace(real, at=None, live=False)
        again = replace(again, state="paused", starts=1, progress=progress)
        again = replace(again, periods=split_at_advice(run.periods, run.advice_from)[0])
    if work.seconds_left(again) <= SLACK_SECONDS or not can_return(work, again):
        return False
    label, window = work.new_label("asked"), (run.earliest, run.latest_end)
    work.set(
        ended=tuple(each for each in work.state.ended if each is not run),
        spent=tuple(each for each in work.state.spent if again.starts or each != window),
        level_percent=None,
    )
    work.add(replace(again, label=label, detail="control_on"))
    work.replan = True
    return True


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
        advice_from=None,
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
