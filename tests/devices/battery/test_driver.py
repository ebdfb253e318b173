"""The drivers that are not presets, and writes that go wrong."""

import asyncio

import pytest
from homeassistant.core import callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import async_mock_service

from custom_components.spotplan.core.devices.battery import BatteryCommand
from custom_components.spotplan.core.scenario import Mode
from custom_components.spotplan.devices.battery.config import BatteryConfig, Control, home_battery
from tests.devices.battery.inverters.base import Inverter, Number, Sensor, Switch
from tests.devices.battery.inverters.brands import FoxEss, GoodWe, Huawei, Marstek, SolarEdgeMulti
from tests.devices.battery.inverters.forms import add_home, add_preset, begin, link_of, submit

pytestmark = pytest.mark.usefixtures("enable_custom_integrations")

AUTO, HOLD, RELEASE = BatteryCommand(Mode.AUTO), BatteryCommand(Mode.HOLD), BatteryCommand(None)
CHARGE, DISCHARGE = BatteryCommand(Mode.CHARGE, 2080), BatteryCommand(Mode.DISCHARGE, 1530)


class Setpoint(Inverter):
    """In kW, and positive for discharge."""

    def parts(self):
        return [
            Sensor("level", "%", lambda: self.percent),
            Number("setpoint", 0.3, -5, 5, 0.1, "kW"),
            Switch("remote", False),
        ]

    def aim(self):
        return -1000 * self["setpoint"] if self["remote"] and self["setpoint"] else self.idle()

    def idle(self):
        return 0 if self["remote"] and self.zero_holds else self.follow()


async def preset(hass, brand):
    inverter, entry = await brand(hass).install(), add_home(hass)
    await add_preset(hass, entry)
    return inverter, entry, await link_of(hass, entry)


async def powers_w(inverter, link, *commands):
    found = []
    for command in commands:
        await link.async_send(command)
        found.append(inverter.power_w)
    return found


@pytest.mark.parametrize("has_switch", [True, False])
async def test_a_signed_number_gets_its_sign_unit_and_step(hass, has_switch):
    inverter, entry = await Setpoint(hass).install(), add_home(hass)
    inverter.zero_holds, inverter.by_key["remote"].setting = has_switch, not has_switch
    control = {"number": inverter.entity_id("setpoint"), "sign": "discharge_positive"}
    if has_switch:
        control["switch"] = inverter.entity_id("remote")
    form = await begin(hass, entry, "signed_power")
    await submit(hass, form, level_sensor=inverter.entity_id("level"), control=control)
    link, own = await link_of(hass, entry), inverter.settings
    assert await powers_w(inverter, link, CHARGE, DISCHARGE, AUTO) == [2000, -1500, -700]
    assert (Mode.HOLD in link.settings.modes) == has_switch
    if has_switch:
        assert await powers_w(inverter, link, HOLD) == [0]
    await link.async_send(RELEASE)
    assert inverter.settings == own


@pytest.mark.parametrize("switch", [{}, {"switch": "switch.manual"}])
def test_a_signed_number_rests_at_zero_only_with_a_switch(switch):
    control = Control(number="number.power", **switch)
    config = BatteryConfig(driver="signed_power", level_sensor="sensor.level", control=control)
    assert home_battery("id", config).driver.rests_at_zero == bool(switch)


async def test_a_mode_select_needs_only_its_numbers_typed(hass):
    inverter, entry = await FoxEss(hass).install(), add_home(hass)
    form = await begin(hass, entry, "mode_select")
    form = await submit(hass, form, select=inverter.entity_id("work_mode"))
    numbers = {
        f"{way}_number": inverter.entity_id(f"force_{way}_power") for way in ("charge", "discharge")
    }
    await submit(hass, form, level_sensor=inverter.entity_id("battery_soc"), control=numbers)
    link, own = await link_of(hass, entry), inverter.settings
    assert link.settings.modes == tuple(Mode)
    assert await powers_w(inverter, link, CHARGE, HOLD, DISCHARGE, AUTO) == [2080, 0, -1530, -700]
    await link.async_send(RELEASE)
    assert inverter.settings == own


async def own_actions(hass, *modes, data):
    hass.states.async_set("sensor.level", 50, {"unit_of_measurement": "%"})
    entry = add_home(hass)
    control = {mode: [{"action": "house.inverter", "data": data}] for mode in modes}
    await submit(
        hass, await begin(hass, entry, "actions"), level_sensor="sensor.level", control=control
    )
    return entry, await link_of(hass, entry)


async def test_own_actions_get_the_power_and_release_falls_back_on_auto(hass):
    calls = async_mock_service(hass, "house", "inverter")
    data = {"mode": "{{ mode }}", "w": "{{ power_w }}", "kw": "{{ power_kw }}"}
    entry, link = await own_actions(hass, "auto", "charge", data=data)
    assert (link.settings.modes, link.settings.driver.sets_power) == (
        (Mode.AUTO, Mode.CHARGE),
        True,
    )
    await link.async_send(RELEASE)
    await link.async_send(CHARGE)
    await (await link_of(hass, entry)).async_send(RELEASE)
    assert [call.data for call in calls] == [
        {"mode": "charge", "w": 2080, "kw": 2.08},
        {"mode": "release", "w": 0, "kw": 0},
    ]


@pytest.mark.usefixtures("words")
async def test_own_actions_that_fail_raise_and_stay_owned(hass):
    _, link = await own_actions(hass, "auto", "charge", data={})
    assert not link.settings.driver.sets_power
    for command in (CHARGE, RELEASE):
        with pytest.raises(HomeAssistantError, match="actions for"):
            await link.async_send(command)
    assert link.read().owned


async def test_ownership_and_the_user_s_setting_are_stored_before_the_first_write(
    hass, hass_storage
):
    inverter, entry, link = await preset(hass, GoodWe)
    key, seen = f"spotplan.{next(iter(entry.subentries))}.inverter", []
    inverter.written = lambda _: seen.append(hass_storage[key]["data"])
    await link.async_send(CHARGE)
    assert [(each["owned"], [*each["states"].values()]) for each in seen] == [
        (True, ["300"]),
        (True, ["300", "conserve"]),
    ]
    await link.saved.async_remove()
    assert key not in hass_storage


@pytest.mark.usefixtures("words")
async def test_a_release_restores_what_it_can_and_the_rest_later(hass):
    inverter, _, link = await preset(hass, Huawei)
    own = inverter.settings
    await link.async_send(CHARGE)
    inverter.refused = {"storage_maximum_discharging_power"}
    with pytest.raises(HomeAssistantError, match="Modbus timeout"):
        await link.async_send(RELEASE)
    assert (inverter.power_w, inverter["storage_charge_from_grid_function"]) == (0, False)
    assert link.read().owned
    inverter.refused = set()
    await link.async_send(BatteryCommand(None, repeat="retry"))
    assert (inverter.settings, link.read().owned) == (own, False)


@pytest.mark.parametrize("brand", [GoodWe, SolarEdgeMulti])
async def test_a_call_to_an_unavailable_entity_is_an_error_and_forgets_nothing(hass, brand):
    inverter, _, link = await preset(hass, brand)
    own = inverter.settings
    await link.async_send(CHARGE)
    inverter.online = False
    inverter.report()
    assert not link.read().reachable
    for command in (HOLD, RELEASE):
        with pytest.raises(HomeAssistantError, match="unavailable"):
            await link.async_send(command)
    inverter.online = True
    inverter.report()
    await link.async_send(RELEASE)
    assert inverter.settings == own


async def test_a_switch_that_drops_by_itself_is_seen_and_set_again(hass):
    inverter, _, link = await preset(hass, Marstek)
    await link.async_send(CHARGE)
    inverter.write(inverter.by_key["rs485_control_mode"], False)
    assert not link.read().in_force
    assert await powers_w(inverter, link, BatteryCommand(Mode.CHARGE, 2080, "retry")) == [2050]


async def test_an_entity_that_lags_behind_the_last_write_is_written_all_the_same(hass):
    inverter, _, link = await preset(hass, GoodWe)
    await link.async_send(AUTO)
    inverter.report = lambda: None
    assert await powers_w(inverter, link, CHARGE, AUTO) == [2000, -700]


async def test_it_waits_for_entities_that_appear_only_under_remote_control(hass):
    inverter, _, link = await preset(hass, SolarEdgeMulti)
    report = callback(lambda: Inverter.report(inverter))
    inverter.report = lambda: asyncio.get_running_loop().call_later(0.01, report)
    assert await powers_w(inverter, link, CHARGE) == [2080]
    await asyncio.sleep(0.02)


async def test_an_unknown_setting_is_restored_as_auto_and_a_rename_loses_nothing(hass):
    inverter, entry, link = await preset(hass, GoodWe)
    inverter.write(inverter.by_key["ems_mode"], None)
    await link.async_send(CHARGE)
    er.async_get(hass).async_update_entity(
        inverter.entity_id("ems_power_limit"), new_entity_id="number.new"
    )
    await hass.async_block_till_done()
    subentry = next(iter(entry.subentries.values()))
    await submit(hass, await submit(hass, await begin(hass, entry, "preset", subentry.subentry_id)))
    await (await link_of(hass, entry)).async_send(RELEASE)
    assert (inverter["ems_mode"], inverter["ems_power_limit"]) == ("auto", 300)


async def test_a_release_that_the_entities_show_and_the_inverter_dropped_is_written_again(hass):
    inverter, _, link = await preset(hass, GoodWe)
    own = inverter.settings
    await link.async_send(CHARGE)
    await link.async_send(RELEASE)
    inverter.by_key["ems_mode"].setting = "charge_battery"
    await link.async_send(BatteryCommand(None, repeat="retry"))
    assert (inverter.settings, link.read().owned) == (own, False)


@pytest.mark.parametrize("brand", [GoodWe, Huawei, SolarEdgeMulti])
async def test_with_its_store_lost_a_crashed_battery_goes_to_self_consumption(hass, brand):
    inverter, entry, link = await preset(hass, brand)
    await link.async_send(CHARGE)
    await link.saved.async_remove()
    link = await link_of(hass, entry)
    assert await powers_w(inverter, link, BatteryCommand(None, repeat="retry")) == [-700]
    assert not link.read().owned


def fail_without_a_word(*_):
    raise ConnectionResetError


@pytest.mark.usefixtures("words")
async def test_an_error_without_a_message_is_named_by_its_kind(hass):
    inverter, _, link = await preset(hass, GoodWe)
    inverter.write = fail_without_a_word
    with pytest.raises(HomeAssistantError, match="failed: ConnectionResetError"):
        await link.async_send(CHARGE)


@pytest.mark.usefixtures("words")
async def test_an_error_without_a_message_in_own_actions_is_named_by_its_kind(hass):
    hass.services.async_register("house", "inverter", fail_without_a_word)
    _, link = await own_actions(hass, "auto", "charge", data={})
    with pytest.raises(HomeAssistantError, match="failed: ConnectionResetError"):
        await link.async_send(CHARGE)


@pytest.mark.usefixtures("words")
async def test_own_actions_need_the_entities_that_auto_writes_to(hass):
    async_mock_service(hass, "house", "inverter")
    hass.states.async_set("select.mode", "Auto")
    _, link = await own_actions(hass, "auto", "charge", data={"entity_id": "select.mode"})
    await link.async_send(CHARGE)
    assert link.read().reachable
    hass.states.async_set("select.mode", "unavailable")
    with pytest.raises(HomeAssistantError, match=r"select\.mode is unavailable"):
        await link.async_send(RELEASE)
    assert (link.read().reachable, link.read().owned) == (False, True)


async def test_own_actions_that_are_no_longer_valid_load_and_fail_at_the_first_command(hass):
    entry, _ = await own_actions(hass, "auto", "charge", data={})
    (subentry,) = entry.subentries.values()
    data = {**subentry.data, "control": {**subentry.data["control"], "auto": [{"retired": 1}]}}
    hass.config_entries.async_update_subentry(entry, subentry, data=data)
    link = await link_of(hass, entry)
    assert link.entity_ids == ["sensor.level"]
    with pytest.raises(HomeAssistantError, match="Unable to determine action"):
        await link.async_send(AUTO)
