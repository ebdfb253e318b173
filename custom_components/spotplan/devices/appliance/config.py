"""An appliance's settings, and what they mean to the core. `kinds` reads them from a subentry."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import time
from typing import Any

from ...common.device_flow import Claim
from ...common.weekly import CLOCK, Weekly, WeeklyWindow
from ...core.devices.appliance import Appliance, Car, CarMode, Kind
from ...core.forecast.profile import Curve, flat
from ...core.slots import SLOT_MINUTES
from .chargers import CHARGERS, CURRENT, LEAST_CURRENT_A, MODE, STATUS, ChargerPreset

THERMOSTATS = ("water_heater", "climate")
# A current that is picked by hand may well go through a cloud.
WRITE_GAP_SECONDS = 60


@dataclass(frozen=True, kw_only=True)
class WeeklyDeparture(Weekly):
    at: time = field(metadata=CLOCK | {"alias": "time"})


@dataclass(frozen=True, kw_only=True)
class ApplianceConfig:
    """The fields of all kinds, under their stored keys. A kind's row may have other defaults."""

    name: str
    kind: Kind

    switch: str | None = None
    device: str | None = None
    current_entity: str | None = None
    start_action: Any = None
    stop_action: Any = None
    current_action: Any = None
    expiry_minutes: float | None = None
    shift_c: float = 0
    # A charger's preset, its entities by role, and the id that the cars on it have in common.
    preset: str | None = None
    charger_entities: Mapping[str, str] = field(default_factory=dict)
    shared_charger: str | None = None

    running_entity: str | None = None
    plugged_entity: str | None = None
    car_states: tuple[str, ...] = ()
    no_car_states: tuple[str, ...] = ()
    power_sensor: str | None = None
    temperature_sensor: str | None = None
    level_sensor: str | None = None
    home_entity: str | None = None
    car_plug_entity: str | None = None
    limit_entity: str | None = None
    external_entity: str | None = None

    power_w: float = 1000
    minutes: float = 120
    hours: float = 3
    profile_w: tuple[float, ...] | None = None
    peak_w: float | None = None
    idle_w: float = Appliance.idle_w
    quiet_minutes: float = Appliance.quiet_minutes

    windows: tuple[WeeklyWindow, ...] = ()
    quiet_hours: tuple[WeeklyWindow, ...] = ()
    ready_by: time = field(default=Appliance.ready_by, metadata=CLOCK)
    longest_wait_hours: float | None = None
    least_saving: float = 0
    interruptible: bool = False
    min_on_minutes: float | None = None
    min_off_minutes: float | None = None
    longest_pause_hours: float = 0
    recovery_hours: float = 0
    max_starts: float | None = None
    floor_c: float | None = None
    max_price: float | None = None
    only_surplus: bool = False
    after: str | None = None
    max_gap_minutes: float | None = None
    group: str | None = None
    priority: float | None = None

    phases: float = 3
    max_current_a: float = 16
    min_current_a: float = LEAST_CURRENT_A
    switches_phases: bool = False
    charges_at_plug_in: bool = False
    voltage: float = 230
    energy_kwh: float = 20
    capacity_kwh: float = 60
    target_percent: float = 80
    minimum_percent: float = 20
    mode: CarMode = "plan"
    # At or below the target, there is no cheap level.
    cheap_percent: float = 0
    cheap_price: float | None = None
    departures: tuple[WeeklyDeparture, ...] = ()
    margin_minutes: float = 30

    @property
    def wiring(self) -> object:
        """What is commanded, and how."""
        if self.preset:
            return self.preset, self.charger_entities
        actions = (self.start_action, self.stop_action, self.current_action)
        return self.switch, self.current_entity, self.device, [each or None for each in actions]

    @property
    def claims(self) -> dict[str, Claim]:
        """By field."""
        owned = {"device": self.device, "power_sensor": self.power_sensor}
        commanded = {"switch": self.switch, "current_entity": self.current_entity}
        if self.preset:
            roles = self.charger_entities.items()
            commanded = {role: each for role, each in roles if role in (STATUS, MODE, CURRENT)}
        claims = {key: Claim(target, key) for key, target in owned.items() if target}
        return claims | {key: Claim(target) for key, target in commanded.items() if target}

    @property
    def thermostat(self) -> bool:
        return (self.switch or "").partition(".")[0] in THERMOSTATS

    @property
    def sets_current(self) -> bool:
        if preset := self.charger_preset:
            return bool(preset.current)
        return bool(self.current_entity or self.current_action)

    @property
    def charger_preset(self) -> ChargerPreset | None:
        return CHARGERS.get(self.preset or "")

    @property
    def least_charging_w(self) -> float:
        current_a = LEAST_CURRENT_A if self.sets_current else self.max_current_a
        return current_a * self.voltage * int(self.phases)


def as_programme(appliance_id: str, config: ApplianceConfig) -> Appliance:
    """What the other kinds start from."""
    curve = flat(config.power_w, config.minutes)
    if config.profile_w:
        curve = Curve(profile_w=config.profile_w, minutes=len(config.profile_w) * SLOT_MINUTES)
    return Appliance(
        id=appliance_id,
        name=config.name,
        kind=config.kind,
        switched=any((config.switch, config.device, config.start_action, config.sets_current)),
        reports=any((config.switch, config.device, config.running_entity)),
        metered=bool(config.power_sensor),
        thermostat=config.thermostat,
        renew_minutes=(config.expiry_minutes or 0) / 2 or None,
        curve=replace(curve, peak_w=config.peak_w),
        curve_is_fixed=bool(config.profile_w),
        idle_w=config.idle_w,
        quiet_minutes=config.quiet_minutes,
        windows=tuple(row.window for row in config.windows),
        quiet_hours=tuple(row.window for row in config.quiet_hours),
        ready_by=config.ready_by,
        longest_wait_hours=config.longest_wait_hours,
        least_saving=config.least_saving,
        interruptible=config.interruptible,
        min_on_minutes=config.min_on_minutes or 60 * config.recovery_hours or None,
        min_off_minutes=config.min_off_minutes or None,
        max_off_minutes=60 * config.longest_pause_hours or None,
        max_starts=int(config.max_starts or 0) or None,
        floor_c=config.floor_c,
        value_per_kwh=config.max_price,
        only_surplus=config.only_surplus,
        after=config.after,
        max_gap_minutes=config.max_gap_minutes,
        group=config.group,
        priority=int(config.priority or 0),
    )


def as_timed_load(appliance_id: str, config: ApplianceConfig) -> Appliance:
    load = as_programme(appliance_id, replace(config, minutes=config.hours * 60))
    return replace(load, interruptible=True, pause_spans_runs=config.longest_pause_hours > 0)


def as_steady_load(appliance_id: str, config: ApplianceConfig) -> Appliance:
    return as_programme(appliance_id, replace(config, minutes=SLOT_MINUTES, interruptible=True))


def as_car(appliance_id: str, config: ApplianceConfig) -> Appliance:
    watts_per_amp, preset = config.voltage * int(config.phases), config.charger_preset
    car = Car(
        energy_kwh=config.energy_kwh,
        min_w=config.least_charging_w,
        max_w=config.max_current_a * watts_per_amp,
        watts_per_amp=watts_per_amp if config.sets_current else None,
        capacity_kwh=config.capacity_kwh if config.level_sensor else None,
        target_percent=config.target_percent,
        minimum_percent=config.minimum_percent,
        mode=config.mode,
        cheap_percent=config.cheap_percent,
        cheap_price=config.cheap_price,
        departures=tuple(
            min((row.at for row in config.departures if day in row.weekdays), default=None)
            for day in range(7)
        ),
        margin_minutes=config.margin_minutes,
        senses_plug=bool(config.plugged_entity),
        min_current_a=config.min_current_a if config.sets_current else 0.0,
        switches_phases=config.switches_phases and bool(preset and preset.phases),
        may_follow=preset.may_follow if preset else config.sets_current,
        write_gap_seconds=preset.write_gap_seconds if preset else WRITE_GAP_SECONDS,
        charges_at_plug_in=config.charges_at_plug_in,
        charger_id=config.shared_charger,
        # What two cars have in common is not one of the cars.
        stays_home=bool(preset or config.shared_charger),
        senses_home=bool(config.home_entity),
        senses_own_plug=bool(config.car_plug_entity),
        senses_limit=bool(config.limit_entity),
        senses_external=bool(config.external_entity),
    )
    load = as_steady_load(appliance_id, replace(config, power_w=car.max_w))
    if preset:
        load = replace(
            load, switched=True, reports=preset.reports, renew_minutes=preset.renew_minutes
        )
    return replace(load, car=car, idle_w=car.min_w / 4)
