"""The reasons that only the run knows: what holds it back, and how it stands as a whole."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime
from itertools import pairwise

from ...plan import Reason
from ...slots import SLOT
from .commands import device_on
from .runs import quiet
from .runs.absence import AWAY, is_empty, lowered_time, warm_up
from .runs.needs import SLACK, is_urgent
from .runs.state import Period, Run
from .runs.working_state import WorkingState
from .skipping import WITH_OTHER

_WHOLE = "from {start} to {end}, for {cost} in all; the earliest start would cost {earliest_cost}."

RUN_TEMPLATES = {
    "run_waits_machine_start": "Waits for the machine to be loaded and started.",
    "run_waits_remote_start": "Waits for remote start to be armed on the machine.",
    "run_waits_car": "Waits for the car to be plugged in.",
    "run_scheduled_elsewhere": "Someone else has scheduled this charge.",
    "run_fuse_guard": "The fuse guard holds it back until there is room on the line.",
    "run_switched_off": "Was switched off by hand, and waits until it is switched on again.",
    "run_mode_off": "Does not charge, because its mode is off.",
    "run_follows_sun": "Charges on the solar surplus, at a current that follows it.",
    "run_below_minimum": "Charges at once, because it is below its minimum level.",
    "run_trial": "Charges for a few minutes, to see how many phases the car uses.",
    "run_waits_meter": "Waits for the grid meter or the battery's power, "
    "which show the solar surplus.",
    "run_waits_sun": "Waits for enough solar surplus.",
    "run_cheap_level": "Has reached its target, and takes more only from the sun or cheaply.",
    "run_resting": "Must stay off a little longer before it may start.",
    "run_quiet_hours": "Stays off in its quiet hours, until {until}.",
    "run_boost": "Was boosted, and stays on until {until}.",
    "run_boost_until_hot": "Was boosted, and stays on until it is hot, or until {until}.",
    "run_waits_other": "Waits for {other} to finish.",
    "run_waits_itself": "Waits for its other run to finish.",
    "run_other_skipped": "Skipped, because it runs after {other}, which was skipped.",
    "run_wait_skipped": "Was started at once, because its wait was skipped.",
    "run_not_seen": "Should be running, but the device does not show that it is.",
    "run_not_cut": "Should wait, but its plug has not switched off, "
    "and the machine is still running.",
    "run_just_started": "Has just been started. Whether it should wait is being worked out.",
    "run_beside_itself": "Starts at {start} for {cost}. "
    "A cheaper time does not fit with its other run.",
    "run_under_way": "Its run is " + _WHOLE,
    "run_advised": "The advice is to run it " + _WHOLE,
    "heating_paused": "A pause is planned until {until}, because heating costs less after it.",
    "heating_next_pause": "A pause is planned from {start} to {end}, "
    "because heating costs less after it.",
    "heating_next_quiet": "A pause is planned from {start} to {end}, for its quiet hours.",
    "heating_no_pause": "No pause is planned: none would save enough.",
    "heating_no_more_pauses": "No more pauses today, as was asked.",
    "heating_too_cold": "No pause for now: it is below its lowest temperature.",
    "heating_away": "Lowered, because nobody is at home.",
    "heating_away_until": "Lowered, because nobody is at home. It warms up again from {warm_up}.",
    "heating_away_unwatched": "Not lowered while nobody is at home: that needs a thermostat, "
    "or a temperature sensor and a lowest temperature.",
    "heating_warms_up": "Warms the house up for the return, without a pause.",
    "run_away": "Rests while nobody is at home.",
    "heating_unused": "Nothing is planned for it while it is off or draws no power.",
    "heating_no_plan": "No pause is planned, because there is no plan.",
}


def against_the_plan(work: WorkingState, run: Run) -> Reason | None:
    """Where the device is seen not to do what the run's state says."""
    power_w, on = work.reading.power_w, device_on(work)
    idle = power_w is not None and power_w <= work.appliance.threshold_w
    if run.unstarted and run.loaded_at:
        if not run.cut:
            return _say(work, "run_just_started")
        return _say(work, "run_not_cut") if on and not idle else None
    if run.state != "running" or run.assumed or work.behaviour.always_on:
        return None
    # A load's thermostat may cut out, and a programme that has begun has its quiet stretches.
    not_begun = idle and work.behaviour.has_programme and not run.progress.drawn_seconds
    return _say(work, "run_not_seen") if on is False or not_begun else None


def hindrance(work: WorkingState, run: Run) -> Reason | None:
    """What keeps the run from following the plan."""
    if not run.open:
        if run.detail == AWAY:
            return _say(work, "run_away")
        with_other = run.detail == WITH_OTHER
        return _say(work, "run_other_skipped", other=run.kept_by or "") if with_other else None
    if awaited := work.behaviour.waits_for(run):
        return _say(work, f"run_waits_{awaited}")
    if run.held:
        return _say(work, "run_switched_off")
    if run.shed:
        return _say(work, "run_fuse_guard")
    if run.origin == "boost":
        hot = work.behaviour.gets_satisfied and not run.fixed_amount
        return _say(work, "run_boost_until_hot" if hot else "run_boost", until=run.latest_end)
    if until := _quiet_until(work, run):
        return _say(work, "run_quiet_hours", until=until)
    if run.resting:
        return _say(work, "run_resting")
    if run.kept_by == work.appliance.name:
        return _say(work, "run_waits_itself")
    if run.kept_by:
        return _say(work, "run_waits_other", other=run.kept_by)
    if own := work.behaviour.own_reason(run):
        return _say(work, own)
    return _say(work, "run_wait_skipped") if run.detail == "wait_skipped" else None


def _quiet_until(work: WorkingState, run: Run) -> datetime | None:
    """Where quiet hours keep off a run that would be on, or that no plan has a time for."""
    now = work.now
    if run.state == "running" or now < run.earliest or not quiet.keep_off(work, run):
        return None
    if not work.behaviour.always_on and any(end > now for _, end in run.planned):
        return None
    return quiet.first_start(work, now, work.time_left(run))


def as_a_whole(
    work: WorkingState,
    run: Run,
    periods: Sequence[Period],
    cost: float | None,
    saving: float | None,
) -> Reason | None:
    """For a run of which no task is the whole: it is under way, or is planned in two parts."""
    if not periods or cost is None:
        return None
    return _say(
        work,
        "run_advised" if run.assumed else "run_under_way",
        start=periods[0][0],
        end=periods[-1][1],
        cost=cost,
        earliest_cost=cost + (saving or 0.0),
    )


def beside_itself(work: WorkingState, reason: Reason, start: datetime, cost: float) -> Reason:
    """The planner takes an appliance's other run for another appliance."""
    if reason.values.get("other") == work.appliance.name:
        return _say(work, "run_beside_itself", start=start, cost=cost)
    return reason


def of_resting(work: WorkingState) -> Reason | None:
    """For an appliance without a run."""
    return _say(work, "run_away") if work.appliance.windows and is_empty(work) else None


def of_pauses(work: WorkingState, run: Run, periods: Sequence[Period]) -> Reason:
    """For a load that is on but for its pauses."""
    now = work.now
    if work.state.unused.value:
        return _say(work, "heating_unused")
    if is_urgent(run, now):
        return _say(work, "heating_too_cold")
    if run.forced:
        return _say(work, "heating_no_more_pauses")
    if (lowered := lowered_time(work)) and lowered.covers(now):
        if not work.behaviour.can_be_lowered():
            return _say(work, "heating_away_unwatched")
        if lowered.until is None:
            return _say(work, "heating_away")
        return _say(work, "heating_away_until", warm_up=lowered.until)
    if (
        work.behaviour.can_be_lowered()
        and (rest := warm_up(work))
        and rest.covers(now)
        and run.state == "running"
    ):
        return _say(work, "heating_warms_up")
    resumes = next((start for start, _ in periods if start > now), None)
    if run.state != "running" and resumes:
        return _say(work, "heating_paused", until=resumes)
    for (_, start), (end, _) in pairwise(periods):
        if start > now and not (lowered and lowered.covers(end - SLOT)):
            key = (
                "heating_next_quiet"
                if quiet.between(work, start, end - SLACK)
                else "heating_next_pause"
            )
            return _say(work, key, start=start, end=end)
    return _say(work, "heating_no_pause" if work.context.standing.at(now) else "heating_no_plan")


def scheduled_elsewhere(work: WorkingState) -> Reason:
    return _say(work, "run_scheduled_elsewhere")


def _say(work: WorkingState, key: str, **given: float | str | datetime) -> Reason:
    shown: dict[str, str] = {}
    values: dict[str, float | str] = {}
    for name, value in given.items():
        if isinstance(value, datetime):
            local = value.astimezone(work.context.zone)
            clock = f"{local:%Y-%m-%d %H:%M}" if name == "warm_up" else f"{local:%H:%M}"
            shown[name], values[name] = clock, local.isoformat()
        elif isinstance(value, str):
            shown[name] = values[name] = value
        else:
            shown[name], values[name] = f"{value:z.2f}", round(value, 4)
    return Reason(key=key, text=RUN_TEMPLATES[key].format_map(shown), values=values)
