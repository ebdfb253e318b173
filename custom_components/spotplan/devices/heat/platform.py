"""Rooms and tanks as a kind of device in Home Assistant. They are stored as appliances."""

from ...const import HEAT_KINDS, SUBENTRY_APPLIANCE
from ...core.devices.heat.kind import KIND
from ..api import DevicePlatform
from .checks import faults
from .config import heat_config
from .entities import entities
from .link import HeatLink

PLATFORM = DevicePlatform(
    kind=KIND,
    key="heat",
    stored_as=SUBENTRY_APPLIANCE,
    holds=lambda data: data.get("kind") in HEAT_KINDS,
    config=heat_config,
    link=HeatLink,
    faults=faults,
    entities=entities,
    load_sensor=lambda config: config.power_sensor,
)
