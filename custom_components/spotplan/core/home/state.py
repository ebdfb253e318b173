"""A home's settings, its readings, and all that the controller remembers of it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime, tzinfo

from ..devices.active_plan import ActivePlan
from ..devices.api import Context, MeterReading
from ..devices.appliance import Appliance, ApplianceReading, ApplianceState
from ..devices.battery import BatteryReading, BatteryState, HomeBattery
from ..devices.export_limit.stepping import ExportLimit, ExportLimitState
from ..forecast.outlook import Outlook
from .guard.fuse_guard import GuardSettings, GuardState
from .metering.capacity import CapacityTariff
from .metering.peaks import PeakState
from .metering.records import MeterState
from .plan_periods import ForcedPeriod
from .replanning import Replanning
from .savings.ledger import LedgerState


@dataclass(frozen=True, kw_only=True)
class Home:
    zone: tzinfo
    import_limit_w: float | None = None
    export_limit_w: float | None = None
    inverter_limit_w: float | None = None
    appliances: tuple[Appliance, ...] = ()
    batteries: tuple[HomeBattery, ...] = ()
    capacity: CapacityTariff | None = None
    curtailment: ExportLimit | None = None
    guard: GuardSettings = field(default_factory=GuardSettings)
    has_grid_power: bool = False
    has_house_meter: bool = False
    # Appliances without a power sensor, whose use the load forecast cannot find in history.
    unmetered: frozenset[str] = frozenset()

    @property
    def device_ids(self) -> list[str]:
        return [each.id for each in self.appliances] + [each.id for each in self.batteries]


@dataclass(frozen=True, kw_only=True)
class Readings:
    """The home now, with a reading for each of its devices by id."""

    appliances: Mapping[str, ApplianceReading] = field(default_factory=dict)
    batteries: Mapping[str, BatteryReading] = field(default_factory=dict)
    meters: MeterReading = field(default_factory=MeterReading)


@dataclass(frozen=True, kw_only=True)
class Memory:
    """What outlives a restart."""

    control: bool = False
    devices_off: frozenset[str] = frozenset()
    appliances: Mapping[str, ApplianceState] = field(default_factory=dict)
    batteries: Mapping[str, BatteryState] = field(default_factory=dict)
    curtailment: ExportLimitState = field(default_factory=ExportLimitState)
    peaks: PeakState = field(default_factory=PeakState)
    meter: MeterState = field(default_factory=MeterState)
    ledger: LedgerState = field(default_factory=LedgerState)
    forced: tuple[ForcedPeriod, ...] = ()
    # By slot: what the unmetered appliances drew, where they drew anything.
    unmetered_w: Mapping[datetime, float] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class HomeState:
    memory: Memory = field(default_factory=Memory)
    standing: ActivePlan = field(default_factory=ActivePlan)
    outlook: Outlook | None = None
    guard: GuardState = field(default_factory=GuardState)
    planning: Replanning = field(default_factory=Replanning)


def initial_state(home: Home, stored: Memory | None = None) -> HomeState:
    """The state to start from: what was stored, for exactly the devices that the home has now."""
    memory = stored or Memory()
    return HomeState(
        memory=replace(
            memory,
            devices_off=memory.devices_off.intersection(home.device_ids),
            appliances={
                each.id: memory.appliances.get(each.id, ApplianceState())
                for each in home.appliances
            },
            batteries={
                each.id: memory.batteries.get(each.id, BatteryState()) for each in home.batteries
            },
        )
    )


def context_of(home: Home, state: HomeState, now: datetime, readings: Readings) -> Context:
    memory = state.memory
    return Context(
        now=now,
        zone=home.zone,
        standing=state.standing,
        outlook=state.outlook,
        meters=readings.meters,
        control=memory.control,
        in_control=frozenset(home.device_ids if memory.control else ()) - memory.devices_off,
        caps_w=state.guard.caps_w,
    )
