"""Appliances as a kind of device in Home Assistant."""

from ...const import SUBENTRY_APPLIANCE
from ...core.devices.appliance.kind import KIND
from ..api import DevicePlatform
from .entities import appointments, entities
from .form import faults, form
from .kinds import appliance_config
from .link import ApplianceLink

PLATFORM = DevicePlatform(
    kind=KIND,
    key=SUBENTRY_APPLIANCE,
    config=appliance_config,
    link=ApplianceLink,
    form=form,
    faults=faults,
    entities=entities,
    appointments=appointments,
    load_sensor=lambda config: config.power_sensor,
)
