"""One step in the life of every appliance's runs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...slots import slot_start
from ..api import CommandFailed, Moment, Outcome, Retire, Started, Stopping
from . import commands as drive
from . import run_lifecycle
from .kinds.car import watch_car
from .kinds.comfort import keep_comfort
from .kinds.connected import watch_connected
from .kinds.plug import watch_machine
from .requests import answer
from .runs.messages import ApplianceCommand, ApplianceReading, ApplianceRequest
from .runs.needs import DAY
from .runs.plan_times import follow_plan
from .runs.power_watch import LONG_AGO, go_blind, watch_power
from .runs.progress import counted
from .runs.schedule import keep_schedule
from .runs.settings import LOADS, Appliance, Kind
from .runs.state import ApplianceState, Drive, Run
from .runs.working_state import Turn


def step(
    appliances: Sequence[Appliance],
    states: Mapping[str, ApplianceState],
    readings: Mapping[str, ApplianceReading],
    moment: Moment,
    requests: Mapping[str, ApplianceRequest],
) -> Outcome[Mapping[str, ApplianceState], ApplianceCommand]:
    """Raises RefusedError where a request cannot be met."""
    turns: dict[str, Turn] = {}
    up_to_date = {}
    for appliance in appliances:
        key, request = appliance.id, requests.get(appliance.id)
        state = states.get(key) or ApplianceState()
        turn = turns[key] = Turn(
            appliance,
            _after_gap(state) if isinstance(request, Started) else state,
            readings.get(key) or ApplianceReading(),
            moment,
            appliance.switched and key in moment.in_control and not isinstance(request, Retire),
            turns,
        )
        _count(turn, after_gap=isinstance(request, Started))
        up_to_date[key] = None if isinstance(request, Started) else turn.state

    # With a restart ahead nothing is begun, since nothing could be verified.
    acting = [turn for key, turn in turns.items() if not isinstance(requests.get(key), Stopping)]
    for turn in acting:
        _look(turn, requests.get(turn.appliance.id))
    commands = []
    for turn in acting:
        retiring = isinstance(requests.get(turn.appliance.id), Retire)
        if not retiring:
            run_lifecycle.start_due(turn)
        if command := drive.command(turn):
            commands.append((turn.appliance.id, command))
        if retiring:
            turn.set(drive=Drive())
        elif (run := turn.state.active) and run.state == "running":
            run_lifecycle.wake_at_end(turn, run)

    changed = {}
    for key, turn in turns.items():
        if isinstance(requests.get(key), Stopping | Retire):
            go_blind(turn, moment.now)
        _note_how_it_goes_on(turn)
        old = states.get(key)
        if old is None or turn.state is not up_to_date[key] or _is_time_to_store(old, moment):
            changed[key] = turn.state
    return Outcome(
        {**states, **changed} if changed else states,
        # Off before on, so that two loads never meet on the line.
        tuple(sorted(commands, key=lambda each: each[1].on)),
        tuple(event for turn in turns.values() for event in turn.events),
        any(turn.replan for turn in turns.values()),
        min((turn.wake_at for turn in turns.values() if turn.wake_at), default=None),
    )


def turn_now(
    appliance: Appliance, state: ApplianceState, reading: ApplianceReading, moment: Moment
) -> Turn:
    """An appliance with its progress counted up to now, to be read and thrown away."""
    steers = appliance.switched and appliance.id in moment.in_control
    turn = Turn(appliance, state, reading, moment, steers)
    _count(turn, after_gap=False)
    return turn


def _after_gap(state: ApplianceState) -> ApplianceState:
    """Nothing was watched since the state was stored, so its last readings do not hold."""
    runs = tuple(replace(r, progress=replace(r.progress, measured_w=None)) for r in state.runs)
    draw = replace(state.draw, blind_since=state.draw.blind_since or LONG_AGO)
    # A moved thermostat does not move back by itself, as a plug falls off in a power cut.
    seen = state.drive.seen if state.drive.shifted_setting is not None else None
    return replace(state, runs=runs, draw=draw, drive=replace(state.drive, seen=seen))


def _count(turn: Turn, *, after_gap: bool) -> None:
    run = turn.state.active
    if run is None or run.state != "running":
        return
    on, live = drive.device_on(turn), run.progress.live
    if after_gap and on is False and not run.assumed and turn.appliance.kind is not Kind.CONNECTED:
        live = False
    elif on and not turn.state.drive.confirmed:
        # It has obeyed the last command, and most likely did so at once.
        live = True
    current = (
        run
        if live == run.progress.live
        else replace(run, progress=replace(run.progress, live=live))
    )
    turn.change(run, progress=counted(turn.appliance, turn.state, current, turn.moment).progress)


def _look(turn: Turn, request: ApplianceRequest | None) -> None:
    """Takes in the device, the plan and the request, and ends or pauses what is due to."""
    appliance = turn.appliance
    if isinstance(request, CommandFailed):
        drive.command_failed(turn)
    else:
        drive.observe(turn)
    if appliance.metered:
        watch_power(turn)
    keep_schedule(turn)
    follow_plan(turn)
    if appliance.follows_power:
        watch_machine(turn)
    elif appliance.kind is Kind.CONNECTED:
        watch_connected(turn)
    if request:
        answer(turn, request)
    if appliance.car:
        watch_car(turn, appliance.car)
    run_lifecycle.wind_down(turn)
    if appliance.kind in LOADS and not appliance.car:
        keep_comfort(turn)
    if turn.state.fault and abs(turn.now - turn.state.fault.at) > 2 * DAY:
        turn.set(fault=None)


def _note_how_it_goes_on(turn: Turn) -> None:
    run = turn.state.active
    running = run is not None and run.state == "running"
    on, since = running or turn.state.left_on, turn.state.since
    if on != turn.state.on or since is None or since > turn.now:
        paused_seconds = max(0.0, (turn.now - since).total_seconds()) if since and on else 0.0
        longest_seconds = 60 * (turn.appliance.max_off_minutes or 0)
        turn.set(on=on, since=turn.now, paused_seconds=min(paused_seconds, longest_seconds))
    if run and running:
        measured_w = None if run.assumed else turn.reading.power_w
        measured_w = None if measured_w is None else max(0.0, measured_w)
        live = _is_live(turn, run)
        if (live, measured_w) != (run.progress.live, run.progress.measured_w):
            turn.change(run, progress=replace(run.progress, live=live, measured_w=measured_w))


def _is_live(turn: Turn, run: Run) -> bool:
    """Whether a running run is really getting on."""
    state = turn.state.drive
    if run.assumed or not turn.appliance.switched:
        return True
    if not turn.appliance.reports:
        return state.confirmed
    on = drive.device_on(turn)
    return run.progress.live if on is None else on


def _is_time_to_store(state: ApplianceState, moment: Moment) -> bool:
    """Steady progress can be worked out at any time, so it changes the state once a slot."""
    run = state.active
    if run is None or run.progress.at is None:
        return False
    return not slot_start(moment.now) <= run.progress.at <= moment.now
