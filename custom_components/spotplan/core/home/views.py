"""The home as entities, the card and diagnostics see it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime, time
from typing import Literal

from ..devices.active_plan import ActivePlan
from ..devices.api import Problem
from ..plan import Reason
from ..scenario import Mode, Override
from .plan_periods import ForcedPeriod

Status = Literal["ok", "shortfall", "stale", "no_plan"]
GuardStatus = Literal["no_sensor", "off", "watching", "shedding"]
RUN_STATES = ("waiting", "planned", "running", "paused", "done", "skipped", "failed")


@dataclass(frozen=True, kw_only=True)
class RunView:
    # Stays the same for the run's whole life.
    id: str
    # Its task's name in the scenario.
    task: str
    state: str
    earliest: datetime
    latest_end: datetime
    # When it is on: what has been, and what is planned.
    periods: tuple[tuple[datetime, datetime], ...] = ()
    cost: float | None = None
    saving: float | None = None
    reason: Reason | None = None


@dataclass(frozen=True, kw_only=True)
class ApplianceView:
    id: str
    name: str
    kind: str
    # One of RUN_STATES, or `idle`.
    run_state: str
    should_run: bool
    next_start: datetime | None
    planned_power_w: float
    ready_by: time | None
    # Open runs and those that ended in the last day, in order of time.
    runs: tuple[RunView, ...] = ()
    # Power per slot by programme, where it was learned.
    learned_w: Mapping[str, tuple[float, ...]] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class BatteryView:
    id: str
    name: str
    capacity_kwh: float
    modes: tuple[Mode, ...]
    level_kwh: float | None
    planned_mode: Mode | None
    planned_power_w: float | None
    # At the end of the present slot.
    planned_level_kwh: float | None
    reason: Reason | None
    override: Override | None
    # What it was last told; None while it is released.
    commanded: Mode | None
    # Measured or inferred; + is charge.
    power_w: float | None


@dataclass(frozen=True, kw_only=True)
class SlotRecord:
    """One past slot as it really went: mean powers, None where they were not measured."""

    start: datetime
    import_price: float | None = None
    export_price: float | None = None
    grid_w: float | None = None
    load_w: float | None = None
    pv_w: float | None = None
    # By device id. An appliance without a sensor has the power that it is counted at.
    appliance_w: Mapping[str, float] = field(default_factory=dict)
    battery_w: Mapping[str, float] = field(default_factory=dict)
    level_kwh: Mapping[str, float] = field(default_factory=dict)
    mode: Mapping[str, Mode] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class SavingsView:
    total: float
    today: float
    # `measured` at the house meter, summed over metered `runs`, an `estimate`, or what following
    # the `advice` would have saved.
    basis: Literal["measured", "runs", "estimate", "advice"]


@dataclass(frozen=True, kw_only=True)
class Snapshot:
    now: datetime
    status: Status
    control: bool
    # The ids of the devices whose own control switch is off.
    devices_off: frozenset[str]
    import_price: float | None
    export_price: float | None
    price_is_estimate: bool
    standing: ActivePlan
    appliances: Mapping[str, ApplianceView]
    batteries: Mapping[str, BatteryView]
    forced: tuple[ForcedPeriod, ...]
    savings: SavingsView
    # The last hours, oldest first.
    past: tuple[SlotRecord, ...]
    problems: tuple[Problem, ...]
    guard: GuardStatus
