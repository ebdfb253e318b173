"""Appliances as a kind of device in Home Assistant."""

from ...const import HEAT_KINDS, SUBENTRY_APPLIANCE
from ...core.devices.appliance.kind import KIND
from ..api import DevicePlatform
from .entities import appointments, entities
from .form import faults
from .kinds import appliance_config
from .link import ApplianceLink

PLATFORM = DevicePlatform(
    kind=KIND,
    key=SUBENTRY_APPLIANCE,
    holds=lambda data: data.get("kind") not in HEAT_KINDS,
    config=appliance_config,
    link=ApplianceLink,
    faults=faults,
    entities=entities,
    appointments=appointments,
    load_sensor=lambda config: config.power_sensor,
)
