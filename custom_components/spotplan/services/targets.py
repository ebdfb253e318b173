"""Which home or device an action means, and whether its caller may do that."""

import asyncio
from contextlib import suppress

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.config_entries import ConfigEntryState, ConfigSubentry
from homeassistant.const import ATTR_CONFIG_ENTRY_ID, ATTR_ENTITY_ID, ENTITY_MATCH_ALL, Platform
from homeassistant.core import Context, HomeAssistant, ServiceCall
from homeassistant.exceptions import ServiceValidationError, Unauthorized, UnknownUser
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.service import async_get_config_entry
from homeassistant.helpers.target import TargetSelection, async_extract_referenced_entity_ids

from ..const import DOMAIN, SUBENTRY_BATTERY
from ..devices.api import Device
from ..runtime.coordinator import SpotplanConfigEntry, SpotplanCoordinator
from ..runtime.reload import FOLLOWERS

# Longer than a reload that has to wait for slow devices.
RELOAD_SECONDS = 30
# In place of a subentry type: batteries and cars.
WITH_LEVEL = "level"


async def async_home(call: ServiceCall, policy: str) -> SpotplanCoordinator:
    await async_await_reloads(call.hass)
    entry: SpotplanConfigEntry = async_get_config_entry(
        call.hass, DOMAIN, call.data.get(ATTR_CONFIG_ENTRY_ID)
    )
    await async_authorise(call, policy, [entry.entry_id])
    return entry.runtime_data


async def async_devices(
    call: ServiceCall, kind: str, *, for_runs: bool = False
) -> list[tuple[SpotplanCoordinator, str]]:
    """The targeted devices of that subentry type; without a target, the only one that there is."""
    await async_await_reloads(call.hass)
    known = {
        device_id: entry.runtime_data
        for entry in call.hass.config_entries.async_entries(DOMAIN)
        if entry.state is ConfigEntryState.LOADED
        for device_id, device in entry.runtime_data.links.devices.items()
        if device_id in entry.subentries and _is_of(entry.subentries[device_id], device, kind)
    }
    if call.data.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL:
        found = list(known)
    # A target that is given but empty, as from a template, means no device and not the only one.
    elif any(str(field) in call.data for field in cv.TARGET_SERVICE_FIELDS):
        selected = async_extract_referenced_entity_ids(call.hass, TargetSelection(call.data))
        registry = er.async_get(call.hass)
        entities = map(registry.async_get, selected.referenced | selected.indirectly_referenced)
        targeted = {entity.config_subentry_id for entity in entities if entity}
        found = [device_id for device_id in known if device_id in targeted]
    else:
        found = list(known)
    if for_runs:
        # Rooms and tanks have none. They are asked, and refuse, only where nothing else is meant.
        found = [e for e in found if known[e].links.devices[e].platform.key == kind] or found
    if len(found) > 1 and not any(str(field) in call.data for field in cv.TARGET_SERVICE_FIELDS):
        found = []
    if not found:
        raise ServiceValidationError(translation_domain=DOMAIN, translation_key=f"no_{kind}_target")
    for device_id in found:
        await async_authorise(call, POLICY_CONTROL, [device_id])
    return [(known[device_id], device_id) for device_id in found]


def _is_of(subentry: ConfigSubentry, device: Device, kind: str) -> bool:
    if kind == WITH_LEVEL:
        return subentry.subentry_type == SUBENTRY_BATTERY or bool(
            getattr(device.link.settings, "car", None)
        )
    return subentry.subentry_type == kind


async def async_authorise(call: ServiceCall, policy: str, owner_ids: list[str]) -> None:
    """The caller needs that permission on the control switch of one of these homes or devices."""
    await async_check_rights(call.hass, call.context, policy, owner_ids)


async def async_check_rights(
    hass: HomeAssistant, context: Context | None, policy: str, owner_ids: list[str]
) -> None:
    """The same for whoever acts in that context."""
    if not context or not (user_id := context.user_id):
        return
    if not (user := await hass.auth.async_get_user(user_id)):
        raise UnknownUser(context=context, permission=policy, user_id=user_id)
    if user.permissions.access_all_entities(policy):
        return
    registry = er.async_get(hass)
    for owner_id in owner_ids:
        entity_id = registry.async_get_entity_id(Platform.SWITCH, DOMAIN, f"{owner_id}_control")
        if entity_id and user.permissions.check_entity(entity_id, policy):
            return
    raise Unauthorized(context=context, permission=policy, user_id=user_id)


async def async_await_reloads(hass: HomeAssistant) -> None:
    """A home that is being reloaded would refuse the action, or leave it to another home."""
    with suppress(TimeoutError):
        async with asyncio.timeout(RELOAD_SECONDS):
            # An automation that sets a number and then calls an action means the new value.
            for follower in list(hass.data.get(FOLLOWERS, {}).values()):
                await asyncio.shield(follower.async_catch_up())
            for entry in hass.config_entries.async_entries(DOMAIN):
                async with entry.setup_lock:
                    pass
