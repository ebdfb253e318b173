"""Turns a user's own actions into a script."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

import probatio as vol
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.script import Script, async_validate_actions_config

from ..const import DOMAIN


@asynccontextmanager
async def script_of(hass: HomeAssistant, name: str, actions: object) -> AsyncIterator[Script]:
    """Raises HomeAssistantError where the actions are not valid."""
    try:
        sequence = await async_validate_actions_config(hass, cv.SCRIPT_SCHEMA(actions))
    except vol.Invalid as error:
        raise HomeAssistantError(str(error)) from error
    script = Script(hass, sequence, name, DOMAIN, log_exceptions=False)
    try:
        yield script
    finally:
        await script.async_unload()


async def async_first_invalid(hass: HomeAssistant, actions: object) -> int | None:
    """The place, from 1, of the first action that is not valid."""
    for place, action in enumerate(cv.ensure_list(actions or None), 1):
        try:
            async with script_of(hass, DOMAIN, action):
                pass
        except HomeAssistantError:
            return place
    return None
