from unittest.mock import Mock

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.spotplan.prices import PriceFeed
from tests.prices.server import serving


@pytest.fixture
async def server(socket_enabled, monkeypatch):
    async with serving(monkeypatch) as prices:
        yield prices


@pytest.fixture
async def start_feed(hass, words):
    """Starts a feed on those settings. Feeds of one test share a store, as across a restart."""
    await hass.config.async_set_time_zone("Europe/Berlin")
    # Debug mode would take most of the time of a simulated day.
    hass.loop.set_debug(False)
    feeds = []

    async def start(prices, *, currency="EUR", tariff=None, subentries=(), **more):
        data = {"currency": currency, "prices": prices, "tariff": tariff or {}, **more}
        entry = MockConfigEntry(
            domain="spotplan", entry_id="home", title="Home", data=data, subentries_data=subentries
        )
        changed = Mock()
        feeds.append(feed := PriceFeed(hass, entry, changed))
        feed.changed = changed
        await feed.async_load()
        await feed.async_start()
        await hass.async_block_till_done(wait_background_tasks=True)
        return feed

    yield start
    for feed in feeds:
        await feed.async_stop()
