"""Serves the dashboard card, which is built from card/ at the project's root, and feeds it."""

from pathlib import Path
from zlib import crc32

from homeassistant.components import frontend, websocket_api
from homeassistant.components.http.server import StaticPathConfig
from homeassistant.core import HomeAssistant
from homeassistant.setup import async_when_setup

from ..const import DOMAIN
from .subscription import subscribe

CARD = Path(__file__).with_name("spotplan-card.js")
CARD_URL = f"/{DOMAIN}/{CARD.name}"


async def async_register(hass: HomeAssistant) -> None:
    websocket_api.async_register_command(hass, subscribe)
    # No hard dependency: a Home Assistant without a front end plans just as well.
    async_when_setup(hass, frontend.DOMAIN, _async_serve_card)


async def _async_serve_card(hass: HomeAssistant, _: str) -> None:
    checksum = crc32(await hass.async_add_executor_job(CARD.read_bytes))
    await hass.http.async_register_static_paths([StaticPathConfig(CARD_URL, str(CARD), True)])
    # Browsers keep the file for a month, so each build needs an address of its own.
    frontend.add_extra_js_url(hass, f"{CARD_URL}?v={checksum:08x}")
