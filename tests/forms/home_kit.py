"""Drives the home's forms."""

from unittest.mock import patch

import pytest
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import mock_component

from tests.prices.server import serving


@pytest.fixture
async def server(hass, freezer, socket_enabled, monkeypatch, enable_custom_integrations):
    """A Latvian Home Assistant whose spot price is 0.1. Entries are made but not set up."""
    freezer.move_to("2026-01-12T09:00+01:00")
    hass.loop.set_debug(False)
    await hass.config.async_update(country="LV", currency="EUR", time_zone="Europe/Riga")
    assert await async_setup_component(hass, "http", {})
    mock_component(hass, "frontend")
    with (
        patch("custom_components.spotplan.async_setup", return_value=True),
        patch("custom_components.spotplan.async_setup_entry", return_value=True),
        patch("custom_components.spotplan.async_unload_entry", return_value=True),
    ):
        async with serving(monkeypatch) as prices:
            prices.price = lambda _: 100
            yield prices


class Flow:
    def __init__(self, manager, result):
        self.manager, self.result = manager, result

    async def send(self, **answers):
        self.result = await self.manager.async_configure(self.result["flow_id"], answers)
        return self

    async def choose(self, step):
        return await self.send(next_step_id=step)

    @property
    def step(self):
        return self.result.get("step_id") or self.result.get("reason") or self.result["type"]

    @property
    def errors(self):
        return self.result["errors"]

    @property
    def texts(self):
        return self.result["description_placeholders"]

    @property
    def prices(self):
        texts = (self.texts["import_price"], self.texts["export_price"])
        return tuple("?" if text == "not known yet" else text.split()[0] for text in texts)

    @property
    def fields(self):
        return {marker.schema: field for marker, field in self.result["data_schema"].schema.items()}

    @property
    def shown(self):
        """What the form's fields hold when it opens."""
        schema = self.result["data_schema"].schema
        defaults = {each.schema: each.default() for each in schema if callable(each.default)}
        suggested = {
            each.schema: each.description["suggested_value"] for each in schema if each.description
        }
        return defaults | {key: value for key, value in suggested.items() if value is not None}

    def options(self, key):
        return [option["value"] for option in self.fields[key].config["options"]]


async def set_up(hass):
    flows = hass.config_entries.flow
    return Flow(flows, await flows.async_init("spotplan", context={"source": "user"}))
