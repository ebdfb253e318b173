"""The whole integration with a simulated inverter: every way out gives the battery back."""

import pytest
from homeassistant.components.persistent_notification import _async_get_or_create_notifications
from homeassistant.helpers import issue_registry as ir
from pytest_homeassistant_custom_component.common import async_fire_time_changed

from tests.devices.battery.inverters.brands import Deye, FoxEss, Huawei, Marstek, Solis
from tests.devices.battery.inverters.forms import add_home, add_preset

pytestmark = [
    pytest.mark.usefixtures("enable_custom_integrations"),
    pytest.mark.freeze_time("2026-01-12 12:01:00+00:00"),
]


class Home:
    def __init__(self, hass, freezer):
        self.hass, self.freezer = hass, freezer

    async def start(self, brand):
        self.inverter = await brand(self.hass).install()
        self.own = self.inverter.settings
        self.entry = add_home(self.hass)
        await add_preset(self.hass, self.entry)
        assert await self.hass.config_entries.async_setup(self.entry.entry_id)
        await self.hass.async_block_till_done(wait_background_tasks=True)
        return self

    async def force(self, mode="discharge"):
        await self.call("switch.turn_on", "switch.spotplan_control")
        await self.call(
            "spotplan.override_battery", "switch.battery_control", mode=mode, power_w=2000
        )
        assert abs(self.inverter.power_w) == 2000
        return self

    async def call(self, action, entity_id, **data):
        await self.hass.services.async_call(
            *action.split("."), {"entity_id": entity_id, **data}, blocking=True
        )
        await self.hass.async_block_till_done(wait_background_tasks=True)

    async def wait(self, minutes, step_seconds=60):
        for _ in range(minutes * 60 // step_seconds):
            self.freezer.tick(step_seconds)
            self.inverter.report()
            async_fire_time_changed(self.hass)
            await self.hass.async_block_till_done(wait_background_tasks=True)

    @property
    def released(self):
        return (self.inverter.settings, self.inverter.power_w) == (self.own, -700)

    @property
    def issues(self):
        keys = (each.translation_key or "" for each in ir.async_get(self.hass).issues.values())
        return [key for key in keys if key.startswith("battery_") and key != "battery_not_metered"]


@pytest.fixture
async def home(hass, freezer):
    home = Home(hass, freezer)
    yield home
    if hass.is_running and hass.config_entries.async_get_entry(home.entry.entry_id):
        await hass.config_entries.async_unload(home.entry.entry_id)


WAYS_OUT = {
    "unload": lambda home: home.hass.config_entries.async_unload(home.entry.entry_id),
    "removal": lambda home: home.hass.config_entries.async_remove(home.entry.entry_id),
    "stop": lambda home: home.hass.async_stop(),
    "control off": lambda home: home.call("switch.turn_off", "switch.spotplan_control"),
    "own control off": lambda home: home.call("switch.turn_off", "switch.battery_control"),
}


@pytest.mark.parametrize("way", WAYS_OUT)
async def test_every_way_out_restores_the_inverter(home, way):
    await (await home.start(Huawei)).force("charge")
    await WAYS_OUT[way](home)
    assert home.released


async def test_deleting_the_battery_restores_the_inverter(home, hass):
    await (await home.start(Huawei)).force("charge")
    hass.config_entries.async_remove_subentry(home.entry, next(iter(home.entry.subentries)))
    await hass.async_block_till_done(wait_background_tasks=True)
    assert home.released


async def test_what_a_stop_could_not_release_is_released_at_the_next_start(
    home, hass, hass_storage
):
    await (await home.start(Huawei)).force("charge")
    home.inverter.online = False
    home.inverter.report()
    await hass.config_entries.async_unload(home.entry.entry_id)
    assert not home.released
    for key in [key for key in hass_storage if key.startswith(f"spotplan.{home.entry.entry_id}")]:
        del hass_storage[key]
    assert await hass.config_entries.async_setup(home.entry.entry_id)
    home.inverter.online = True
    await home.wait(2)
    assert home.released


async def test_a_lost_level_releases_and_raises_an_issue_that_clears_itself(home):
    await (await home.start(Huawei)).force()
    home.inverter.percent = None
    await home.wait(12, 120)
    assert (home.released, home.issues) == (True, ["battery_level_missing"])
    home.inverter.percent = 48
    await home.wait(2)
    assert (home.inverter.power_w, home.issues) == (-2000, [])


async def test_a_command_that_the_inverter_drops_is_set_again(home):
    await (await home.start(Marstek)).force()
    home.inverter.write(home.inverter.by_key["rs485_control_mode"], False)
    await home.wait(4)
    assert (home.inverter.power_w, home.issues) == (-2000, [])


async def test_the_connection_test_reports_and_leaves_no_trace(home, hass):
    await home.start(Huawei)
    await home.call("button.press", "button.battery_test_connection")
    await home.wait(3, 20)
    (notification,) = _async_get_or_create_notifications(hass).values()
    assert "The battery follows" in notification["message"]
    assert {1000, -1000} <= set(home.inverter.trace)
    assert home.released


async def test_a_connection_test_shows_and_its_report_outlasts_a_reload(hass, freezer):
    home = await Home(hass, freezer).start(Huawei)
    await home.call("button.press", "button.battery_test_connection")
    assert hass.states.get("sensor.battery_planned_mode").attributes["testing"]
    assert await hass.config_entries.async_reload(home.entry.entry_id)
    await hass.async_block_till_done(wait_background_tasks=True)
    (note,) = _async_get_or_create_notifications(hass).values()
    assert "cut short" in note["message"]
    assert not hass.states.get("sensor.battery_planned_mode").attributes["testing"]
    assert home.released


@pytest.mark.parametrize(
    ("brand", "mode", "power_w"),
    [(Deye, "hold", 0), (Solis, "discharge", -2000), (FoxEss, "discharge", -2000)],
)
async def test_a_command_stands_under_a_changing_sun_until_the_home_unloads(
    hass, freezer, brand, mode, power_w
):
    home = await Home(hass, freezer).start(brand)
    for switch in ("switch.spotplan_control", "switch.battery_control"):
        await home.call("switch.turn_on", switch)
    power = {"power_w": -power_w} if power_w else {}
    await home.call("spotplan.override_battery", "switch.battery_control", mode=mode, **power)
    for solar_w in (2800, 0, 2500):
        home.inverter.live(solar_w, solar_w + 700)
        await home.wait(2)
        assert (home.inverter.power_w, home.issues) == (power_w, [])
    await hass.config_entries.async_unload(home.entry.entry_id)
    assert home.released
