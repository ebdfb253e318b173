"""A page of the home's settings, whose values are stored under one key."""

from collections.abc import Mapping
from typing import Any, Protocol

import probatio as vol
from homeassistant.core import HomeAssistant


class Page(Protocol):
    """Its key is also its step's id, and its entry in the menu of settings."""

    @property
    def key(self) -> str: ...

    async def async_schema(self, hass: HomeAssistant) -> vol.Schema:
        """The page's fields."""

    async def async_suggest(self, hass: HomeAssistant) -> dict[str, Any]:
        """The values to offer while none are stored."""

    async def async_validate(
        self, hass: HomeAssistant, values: Mapping[str, Any], entry_id: str | None = None
    ) -> tuple[dict[str, str], dict[str, str]]:
        """The errors by field, and the placeholders of their texts."""
