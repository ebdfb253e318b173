"""What is stored about an appliance."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime, time
from typing import Literal

from ....forecast.profile import Curve, Learned
from ....scenario import Series
from ...api import SetTarget
from ...belief import Belief, Ceiling
from ...windows import Period as Period
from .charger_state import External, OwnModes, Visit, Whereabouts
from .following_state import Following, Phasing
from .settings import Car, CarMode

RunState = Literal["waiting", "planned", "running", "paused", "done", "skipped", "failed"]
# `device`: asked for at the machine or by plugging in. `comfort`: keeps a boiler warm.
Origin = Literal["schedule", "request", "device", "comfort", "boost"]
# A machine is to be loaded and started, remote start to be armed, or a car to be plugged in.
WaitsFor = Literal["machine_start", "remote_start", "car"]

# What is learned without a programme's name is filed under this one.
NO_PROGRAMME = "default"


@dataclass(frozen=True, kw_only=True)
class Progress:
    """What a run had done at `at`, and how it was going on from there."""

    at: datetime | None = None
    live: bool = False
    measured_w: float | None = None
    seconds: float = 0.0
    energy_kwh: float = 0.0
    # The time in which power was seen to flow.
    drawn_seconds: float = 0.0
    # The cost is that of the energy whose price was known.
    cost: float = 0.0
    priced_kwh: float = 0.0
    # Of a car's energy: what came from the sun, and how much of its power does now.
    solar_kwh: float = 0.0
    solar_share: float | None = None
    # The recording: energy in each 15 minutes of the run, and the time without a reading.
    trace_kwh: Series = ()
    peak_w: float = 0.0
    blind_seconds: float = 0.0
    # It was first seen in mid-programme.
    partial: bool = False


@dataclass(frozen=True, kw_only=True)
class Run:
    id: str
    # Follows the appliance's name in its task's name. It changes when the request does, so that
    # a plan for the old request is not taken for the new one's.
    label: str
    origin: Origin
    earliest: datetime
    latest_end: datetime
    state: RunState = "waiting"
    detail: str | None = None

    # What was asked for, where that differs from the appliance's usual run.
    programme: str | None = None
    minutes: float | None = None
    energy_kwh: float | None = None
    # A car was asked for that energy, or a boost for that time, however full or hot it gets.
    fixed_amount: bool = False
    # It fills a car from its target to its cheap level.
    extra: bool = False
    # A request named its own deadline. None where it was stored before this was kept.
    fixed_end: bool | None = None
    # The level that a car's run is to reach where that is not the usual one, and whether its
    # deadline is that of a target.
    target_percent: float | None = None
    for_target: bool = False
    # What a car had taken when its level was read, and what it then lacked of its minimum.
    level_kwh: float | None = None
    urgent_kwh: float | None = None
    # Its charger takes no current, and shows this one.
    current_stuck: bool = False
    stuck_a: float | None = None
    # A programme's curve is fixed at its start.
    curve: Curve | None = None

    # From the plans. It is stored, so that it can be followed while there is none.
    planned: tuple[Period, ...] = ()
    announced: datetime | None = None
    left_out: bool = False

    # It goes on to its end whatever the plan says; for a while; not until the person says so.
    forced: bool = False
    urgent_until: datetime | None = None
    held: bool = False
    # Switched on by hand, so that not even the fuse guard switches it back.
    by_hand: bool = False
    # Paused by the fuse guard.
    shed: bool = False
    # It is due, but its device must rest first, or it waits for the appliance of this name.
    resting: bool = False
    kept_by: str | None = None
    # The id of the run that it comes after; and whether it is wanted even without that one.
    follows: str | None = None
    alone: bool = False
    # The machine on a plug has begun its programme, and has been cut to wait.
    loaded_at: datetime | None = None
    cut: bool = False
    # Its thermostat has cut out.
    satisfied: bool = False
    # The time that boosts took from its window and that it had no room to make up.
    boosted_seconds: float = 0.0
    # It only runs as advice: the device may be doing anything.
    assumed: bool = False
    # What the device has really done of it meanwhile, and whether control began only later.
    real: Progress | None = None
    taken_over: bool = False
    # It was really carried out until then, when control was turned off.
    advice_from: datetime | None = None
    # It ran unplanned for want of control, and the plan would have saved this.
    forgone: float | None = None

    progress: Progress = field(default_factory=Progress)
    # When it has been on; an open period begins at `on_since`.
    periods: tuple[Period, ...] = ()
    on_since: datetime | None = None
    starts: int = 0
    # The mean price of its energy, had it started as early as it could.
    unplanned_price: float | None = None
    ended_at: datetime | None = None
    # The energy, cost and saving that were reported when it was skipped, before that was undone.
    reported: tuple[float, float, float] | None = None

    @property
    def open(self) -> bool:
        return self.ended_at is None

    @property
    def unstarted(self) -> bool:
        return self.state in ("waiting", "planned")

    @property
    def under_way(self) -> bool:
        return self.state in ("running", "paused")

    @property
    def requested(self) -> bool:
        return self.origin in ("request", "device")

    def has_deadline(self, car: Car) -> bool:
        by_mode = car.mode != "off" if self.for_target else car.mode in ("plan", "now")
        return by_mode and not self.extra

    @property
    def started_at(self) -> datetime | None:
        return self.periods[0][0] if self.periods else self.on_since


@dataclass(frozen=True, kw_only=True)
class CommandState:
    """The last command, and what must be given back."""

    # None while the device is not Spotplan's.
    on: bool | None = None
    power_w: float | None = None
    # A charger's phases, and those that it was found on.
    phases: int | None = None
    own_phases: int | None = None
    releasing: bool = False
    sent_at: datetime | None = None
    attempts: int = 0
    confirmed: bool = True
    unresponsive: bool = False
    # What it last reported.
    seen: bool | None = None
    setting_missing: bool = False
    # How Spotplan found it, and where its thermostat was moved to.
    found_on: bool | None = None
    own_setting: float | None = None
    shifted_setting: float | None = None
    own_modes: OwnModes = field(default_factory=OwnModes)


@dataclass(frozen=True, kw_only=True)
class Write:
    """The last command that went out, by which its echo is known."""

    at: datetime
    on: bool
    # Its run was to go on whatever the plan said.
    forced: bool = False
    # A target or a current: what it was, what it was set to, and where that would be moved to.
    before: float | None = None
    value: float | None = None
    shifted: float | None = None
    # The device has shown the new value; shows the old one again; and was told once more.
    shown: bool = False
    echoed: bool = False
    repeated: bool = False


@dataclass(frozen=True, kw_only=True)
class PowerState:
    """Whether power flows, and since when."""

    high: bool = False
    since: datetime | None = None
    # When it woke from a long quiet, if that was seen, and when it last drew for long.
    woke_at: datetime | None = None
    worked_at: datetime | None = None
    blind_since: datetime | None = None


@dataclass(frozen=True, kw_only=True)
class Climb:
    """A car's level while it is offered one power, and the power that its rise shows."""

    told_w: float
    last_percent: float
    since: datetime | None = None
    from_percent: float = 0.0
    power_w: float | None = None


@dataclass(frozen=True, kw_only=True)
class RunFault:
    """The last run that failed."""

    detail: str
    label: str
    at: datetime


@dataclass(frozen=True, kw_only=True)
class ApplianceState:
    # Open runs in the order of their windows, and the last that ended.
    runs: tuple[Run, ...] = ()
    ended: tuple[Run, ...] = ()
    # The last windows of the schedule whose runs have begun or were skipped.
    spent: tuple[Period, ...] = ()
    requested: str | None = None
    # The ready-by time that was set, and the form's own at that moment.
    ready_by: tuple[time, time] | None = None
    # A car's departures and target, as last seen in its settings.
    departures: tuple[time | None, ...] | None = None
    target_percent: float | None = None
    # The level by a time that was asked of a car.
    target: SetTarget | None = None
    cheap_percent: float | None = None
    mode: CarMode = "plan"
    # The weekdays on which the car was last seen to be away at noon.
    away_days: frozenset[int] = frozenset()
    # How and when a person last dropped a run.
    dropped: tuple[str, datetime] | None = None

    drive: CommandState = field(default_factory=CommandState)
    draw: PowerState = field(default_factory=PowerState)
    # Whether it is on, and since when, across runs.
    on: bool = False
    since: datetime | None = None
    # The length of the pause before it was last switched on.
    paused_seconds: float = 0.0
    # Switched on by hand while it had no run.
    left_on: bool = False
    # A programme's switch stayed on because control was off, and when it went off after all.
    left_powered: bool = False
    unpowered_at: datetime | None = None
    # Since when a car is plugged in, or a machine armed, and since when that machine is not.
    ready_since: datetime | None = None
    idle_since: datetime | None = None
    level_percent: float | None = None
    # The level at which a car has stopped charging by itself.
    own_limit_percent: float | None = None
    # It has done so twice, and the plan counts on it.
    own_limit_sure: bool = False
    power_ceiling: Ceiling = field(default_factory=Ceiling)
    climb: Climb | None = None
    visit: Visit = field(default_factory=Visit)
    whereabouts: Whereabouts = field(default_factory=Whereabouts)
    external: External | None = None
    following: Following | None = None
    phasing: Phasing = field(default_factory=Phasing)

    write: Write | None = None
    # What it last reported, however long ago.
    was_on: bool = False
    # When it was back from an outage that it went into switched on.
    back_at: datetime | None = None
    plug: Belief = field(default_factory=Belief)
    level: Belief = field(default_factory=Belief)
    # Whether a charger's sensor shows power, also across its pauses.
    drawing: Belief = field(default_factory=Belief)
    # Whether heating is off below its lowest temperature.
    left_cold: Belief = field(default_factory=Belief)
    # Whether heating is off, or has drawn nothing for long, by no doing of Spotplan's.
    unused: Belief = field(default_factory=Belief)
    # What its power sensor has shown while it was off, and whether that has frozen above zero.
    power_off: Belief = field(default_factory=Belief)
    power_frozen: bool = False
    # The lowest temperature since it was switched on, while no power is shown.
    quiet_from_c: float | None = None
    # Whether a connected machine is at work.
    at_work: Belief = field(default_factory=Belief)
    # Its power sensor shows nothing while a level or temperature rises; its charger takes no
    # current.
    power_stuck: bool = False
    current_stuck: bool = False

    learned: Mapping[str, Learned] = field(default_factory=dict)
    fault: RunFault | None = None

    @property
    def boost(self) -> Run | None:
        return next((run for run in self.runs if run.origin == "boost"), None)

    @property
    def active(self) -> Run | None:
        """The run that has the device: a running one before a paused one."""
        paused = None
        for run in self.runs:
            if run.state == "running":
                return run
            if run.state == "paused":
                paused = paused or run
        return paused


def cost_and_saving(run: Run) -> tuple[float | None, float | None]:
    """Of what the run has done so far."""
    progress = run.progress
    if not progress.priced_kwh:
        return (None, None) if progress.energy_kwh else (0.0, 0.0)
    cost = progress.cost * progress.energy_kwh / progress.priced_kwh
    if run.forgone is not None:
        return cost, run.forgone
    if run.unplanned_price is None:
        return cost, 0.0
    return cost, run.unplanned_price * progress.energy_kwh - cost


def split_at_advice(
    periods: tuple[Period, ...], advice_from: datetime | None
) -> tuple[tuple[Period, ...], tuple[Period, ...]]:
    """Of a run that is advice: the periods that were carried out before that, and the rest."""
    if advice_from is None:
        return (), periods
    return (
        tuple((start, min(end, advice_from)) for start, end in periods if start < advice_from),
        tuple((max(start, advice_from), end) for start, end in periods if end > advice_from),
    )
