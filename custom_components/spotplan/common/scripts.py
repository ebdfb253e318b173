"""Turns a user's own actions into a script."""

from typing import Any

import probatio as vol
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.script import Script, async_validate_actions_config

from ..const import DOMAIN


async def async_make_script(hass: HomeAssistant, name: str, actions: Any) -> Script:
    """Raises HomeAssistantError where the actions are not valid. Unload the script after use."""
    try:
        sequence = await async_validate_actions_config(hass, cv.SCRIPT_SCHEMA(actions))
    except vol.Invalid as error:
        raise HomeAssistantError(str(error)) from error
    return Script(hass, sequence, name, DOMAIN, log_exceptions=False)
