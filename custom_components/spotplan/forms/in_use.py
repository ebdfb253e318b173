"""What Spotplan already has or commands, in any home, each with the name of its user."""

from contextlib import suppress

from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from ..common.device_flow import Claim, Claims
from ..const import DOMAIN
from ..runtime.platforms import PLATFORMS


def in_use(hass: HomeAssistant, but: str | None) -> Claims:
    """What a newer release has stored may not be readable, and is then left out."""
    found: dict[Claim, str] = {}
    for entry in hass.config_entries.async_entries(DOMAIN):
        for own in er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id):
            found[Claim(own.entity_id)] = entry.title
        for platform in PLATFORMS:
            with suppress(KeyError, ValueError):
                for owner_id, name, data in platform.devices(entry).values():
                    if owner_id != but:
                        found |= dict.fromkeys(platform.config(name, data).claims.values(), name)
    return found
