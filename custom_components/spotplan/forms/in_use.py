"""What Spotplan already has or commands, in any home, each with the name of its user."""

from collections.abc import Callable, Mapping
from contextlib import suppress

from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from ..common.device_flow import Claim, Claims
from ..const import DOMAIN, SUBENTRY_APPLIANCE, SUBENTRY_BATTERY
from ..devices.appliance.config import ApplianceConfig
from ..devices.appliance.kinds import appliance_config
from ..devices.battery.config import BatteryConfig, battery_config
from ..devices.export_limit.config import grid_config

_READERS: dict[str, Callable[[str, Mapping[str, object]], ApplianceConfig | BatteryConfig]] = {
    SUBENTRY_APPLIANCE: appliance_config,
    SUBENTRY_BATTERY: battery_config,
}


def in_use(hass: HomeAssistant, but: str | None) -> Claims:
    """What a newer release has stored may not be readable, and is then left out."""
    found: dict[Claim, str] = {}
    for entry in hass.config_entries.async_entries(DOMAIN):
        for own in er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id):
            found[Claim(own.entity_id)] = entry.title
        if entry.entry_id != but:
            with suppress(ValueError):
                found |= dict.fromkeys(grid_config(entry).claims.values(), entry.title)
        for device in entry.subentries.values():
            if device.subentry_id != but:
                with suppress(KeyError, ValueError):
                    config = _READERS[device.subentry_type](device.title, device.data)
                    found |= dict.fromkeys(config.claims.values(), device.title)
    return found
