"""A room's or a tank's stored settings, and what they mean to the core."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from ...common.controls import SWITCHES
from ...common.device_flow import Claim
from ...common.fields import without_blanks
from ...common.weekly import WeeklyWindow
from ...core.codec import Codec
from ...core.devices.heat.dial import WRITES_PER_DAY, Steering, Way
from ...core.devices.heat.settings import HeatDevice, HeatedRoom, Tank
from ...core.heat.room import Emitter, RoomSpec
from ...core.heat.tank import TankSpec
from .sg_ready import OPTION_KEYS


@dataclass(frozen=True, kw_only=True)
class HeatConfig:
    """The fields of both kinds, under their stored keys."""

    name: str
    kind: Literal["room", "tank"]

    # A thermostat, a number that is its target, or a tank's plain switch.
    switch: str | None = None
    temperature_sensor: str | None = None
    power_sensor: str | None = None
    power_w: float = 2000
    writes_per_day: float | None = None
    priority: float | None = None
    quiet_hours: tuple[WeeklyWindow, ...] = ()

    emitter: Emitter = Emitter.RADIATORS
    below_c: float = RoomSpec.below_c
    above_c: float = RoomSpec.above_c
    away_c: float = HeatedRoom.away_c
    target_c: float | None = None

    litres: float = 200
    floor_c: float = TankSpec.floor_c
    top_c: float = TankSpec.top_c
    heat_pump: bool = False
    legionella_days: float = 7

    offset_entity: str | None = None
    offset: float = Steering.offset
    # A select, or the first of two contacts.
    sg_ready: str | None = None
    sg_ready_second: str | None = None
    sg_order_on: bool = False
    sg_blocked: str | None = None
    sg_normal: str | None = None
    sg_raised: str | None = None
    sg_on: str | None = None

    @property
    def way(self) -> Way:
        if self.sg_ready:
            return "sg_ready"
        if self.offset_entity:
            return "offset"
        return "switch" if domain_of(self.switch) in SWITCHES else "target"

    @property
    def thermostat(self) -> str | None:
        """The entity that shows the owner's target."""
        return None if domain_of(self.switch) in SWITCHES else self.switch

    @property
    def commanded(self) -> tuple[str, ...]:
        first = self.sg_ready or self.offset_entity or self.switch
        return tuple(each for each in (first, self.sg_ready_second) if each)

    @property
    def sg_options(self) -> dict[float, str]:
        """A select's option for each SG Ready state that it has."""
        return {state: each for state, key in OPTION_KEYS.items() if (each := getattr(self, key))}

    @property
    def wiring(self) -> object:
        """What is commanded, and how."""
        return self.kind, self.commanded, self.sg_options

    @property
    def claims(self) -> dict[str, Claim]:
        """By field."""
        claims = {key: Claim(each) for key in _COMMANDED if (each := getattr(self, key))}
        if self.power_sensor:
            claims["power_sensor"] = Claim(self.power_sensor, "power_sensor")
        return claims


_COMMANDED = ("switch", "offset_entity", "sg_ready", "sg_ready_second")
_CODEC = Codec(HeatConfig)


def domain_of(entity_id: str | None) -> str:
    return (entity_id or "").partition(".")[0]


def heat_config(name: str, data: Mapping[str, object]) -> HeatConfig:
    """From a subentry's title and data."""
    return _CODEC.load(without_blanks(data) | {"name": name})


def steering_of(config: HeatConfig) -> Steering:
    return Steering(
        way=config.way,
        offset=config.offset,
        may_order_on=config.sg_order_on,
        writes_per_day=int(config.writes_per_day or WRITES_PER_DAY),
    )


def device_of(device_id: str, config: HeatConfig, steering: Steering) -> HeatDevice:
    name, meter, priority = config.name, config.power_sensor, int(config.priority or 0)
    quiet_hours = tuple(row.window for row in config.quiet_hours)
    if config.kind == "room":
        return HeatedRoom(
            id=device_id,
            name=name,
            steering=steering,
            meter=meter,
            priority=priority,
            quiet_hours=quiet_hours,
            spec=RoomSpec(
                emitter=config.emitter,
                power_w=config.power_w,
                below_c=config.below_c,
                above_c=config.above_c,
            ),
            away_c=config.away_c,
            target_c=config.target_c,
        )
    return Tank(
        id=device_id,
        name=name,
        steering=steering,
        meter=meter,
        priority=priority,
        quiet_hours=quiet_hours,
        spec=TankSpec(
            litres=config.litres,
            power_w=config.power_w,
            floor_c=config.floor_c,
            top_c=config.top_c,
            heat_pump=config.heat_pump,
            legionella_days=config.legionella_days or None,
        ),
        expects_temperature=bool(config.temperature_sensor) or not config.power_sensor,
    )
