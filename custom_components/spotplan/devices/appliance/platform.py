"""Appliances as a kind of device in Home Assistant."""

from ...const import SUBENTRY_APPLIANCE
from ...core.devices.appliance.kind import KIND
from ..api import DevicePlatform, subentry_configs
from .entities import appointments, entities
from .form import form
from .kinds import appliance_config
from .link import ApplianceLink

PLATFORM = DevicePlatform(
    kind=KIND,
    configs=subentry_configs(SUBENTRY_APPLIANCE, appliance_config),
    link=lambda hass, entry, device_id, config: ApplianceLink(hass, device_id, config),
    forms={SUBENTRY_APPLIANCE: form},
    entities=entities,
    appointments=appointments,
    load_sensor=lambda config: config.power_sensor,
)
