"""Rooms and tanks as a kind of device in Home Assistant. They are stored as appliances."""

from dataclasses import replace

from ...const import HEAT_KINDS, SUBENTRY_APPLIANCE
from ...core.devices.heat.kind import KIND
from ...core.devices.heat.state import HeatState
from ...core.heat.slot_log import SlotLog
from ..api import DevicePlatform
from .checks import faults
from .config import heat_config
from .entities import entities
from .link import HeatLink


def _without_history(state: HeatState) -> HeatState:
    """Four weeks of temperatures and hot water would show when somebody is at home."""
    room, tank = state.room, state.tank
    return replace(
        state,
        room=room and replace(room, log=SlotLog()),
        tank=tank and replace(tank, log=SlotLog(), habits=None),
    )


PLATFORM = DevicePlatform(
    kind=KIND,
    key="heat",
    stored_as=SUBENTRY_APPLIANCE,
    holds=lambda data: data.get("kind") in HEAT_KINDS,
    config=heat_config,
    link=HeatLink,
    faults=faults,
    entities=entities,
    redacted=_without_history,
    load_sensor=lambda config: config.power_sensor,
)
