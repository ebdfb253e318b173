"""The curtailment entity is limited, and put back."""

import pytest
from homeassistant.exceptions import HomeAssistantError

from custom_components.spotplan.core.devices.export_limit.model import ExportCommand
from custom_components.spotplan.devices.export_limit.config import grid_config
from custom_components.spotplan.devices.export_limit.link import ExportLimitLink
from custom_components.spotplan.runtime.links import HomeLinks
from tests.devices.battery.inverters.base import Inverter, Number, Switch
from tests.devices.battery.inverters.forms import add_home
from tests.problems import told


class Limited(Inverter):
    def parts(self):
        return [
            Number("kw", 7, 0, 10, 0.1, "kW"),
            Number("percent", 70, 0, 100, 1, "%"),
            Switch("off", False),
            Switch("on", True),
        ]

    def aim(self):
        return 0


async def linked(hass, entry):
    link = ExportLimitLink(hass, entry.entry_id, grid_config(entry))
    await link.async_load()
    return link


@pytest.mark.parametrize(
    ("key", "settings", "limit_w", "value"),
    [
        ("kw", {}, 1250, 1.2),
        ("kw", {}, 9000, 7),
        ("percent", {"rated_w": 8000}, 2000, 25),
        ("off", {}, 0, True),
        ("on", {"inverted": True}, 0, False),
        ("on", {"limits": "solar"}, 0, False),
    ],
)
async def test_it_is_limited_and_restored_even_after_a_crash(hass, key, settings, limit_w, value):
    inverter = await Limited(hass).install()
    own = inverter.settings
    entry = add_home(hass, grid={"curtailment": {"entity": inverter.entity_id(key), **settings}})
    link = await linked(hass, entry)
    await link.async_send(ExportCommand(0))
    await link.async_send(ExportCommand(limit_w))
    assert inverter[key] == value
    await (await linked(hass, entry)).async_send(ExportCommand(None))
    assert inverter.settings == own


async def test_lasting_failure_is_a_problem_that_clears(hass):
    inverter = await Limited(hass).install()
    link = await linked(
        hass, add_home(hass, grid={"curtailment": {"entity": inverter.entity_id("kw")}})
    )
    inverter.refused = {"kw"}
    for _ in range(3):
        assert not told(link)
        with pytest.raises(HomeAssistantError):
            await link.async_send(ExportCommand(0))
    assert [each.key for each in told(link)] == ["curtailment_failed"]
    inverter.refused = set()
    await link.async_send(ExportCommand(None))
    assert not told(link)


@pytest.mark.usefixtures("words")
async def test_a_limit_that_does_not_show_counts_as_dropped(hass, monkeypatch):
    monkeypatch.setattr("custom_components.spotplan.devices.export_limit.driver.SHOW_SECONDS", 0.01)
    inverter = await Limited(hass).install()
    inverter.write = lambda *_: None
    entry = add_home(hass, grid={"curtailment": {"entity": inverter.entity_id("kw")}})
    with pytest.raises(HomeAssistantError, match="does not show"):
        await (await linked(hass, entry)).async_send(ExportCommand(0))


async def test_without_an_entity_there_is_no_link(hass):
    links = HomeLinks(hass, add_home(hass, grid={"curtailment": {"limits": "export"}}))
    assert (links.by_id, links.home.curtailment) == ({}, None)


@pytest.mark.usefixtures("words")
async def test_a_setting_that_is_unknown_is_left_alone(hass):
    inverter = await Limited(hass).install()
    inverter.write(inverter.by_key["kw"], None)
    entry = add_home(hass, grid={"curtailment": {"entity": inverter.entity_id("kw")}})
    with pytest.raises(HomeAssistantError, match="could not be restored"):
        await (await linked(hass, entry)).async_send(ExportCommand(0))
    assert inverter["kw"] is None
