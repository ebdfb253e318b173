"""Where integrations differ from the plain case: ranges, units, scales and DC-side solar."""

import pytest
from homeassistant.exceptions import HomeAssistantError

from custom_components.spotplan.core.devices.battery import BatteryCommand
from custom_components.spotplan.core.scenario import Mode
from tests.devices.battery.inverters.brands import (
    Deye,
    FoxEss,
    GoodWe,
    Huawei,
    Marstek,
    Sigenergy,
    SofarSolaX,
    SolarEdgeMulti,
    SolaX,
    Solis,
    SolisForce,
    Sungrow,
    Zendure,
)
from tests.devices.battery.inverters.forms import (
    add_home,
    add_preset,
    begin,
    config_of,
    link_of,
    shown,
    submit,
)

pytestmark = pytest.mark.usefixtures("words")

AUTO, HOLD, RELEASE = BatteryCommand(Mode.AUTO), BatteryCommand(Mode.HOLD), BatteryCommand(None)
RETRY = BatteryCommand(None, repeat="retry")
SUNGROW_LIMIT, HUAWEI_LIMIT = "uid_battery_max_discharge_power", "storage_maximum_discharging_power"


async def preset(hass, brand, **typed):
    inverter, entry = await brand(hass).install(), add_home(hass)
    await add_preset(hass, entry, **typed)
    return inverter, entry, await link_of(hass, entry)


async def as_released(hass, entry, roles, **values):
    """The link to the battery as the first release stored it: with only these roles."""
    (subentry,) = entry.subentries.values()
    control = subentry.data["control"]
    control = control | {"entities": {role: control["entities"][role] for role in roles}}
    data = {**subentry.data, "control": control, **values}
    hass.config_entries.async_update_subentry(entry, subentry, data=data)
    return await link_of(hass, entry)


def problems(link):
    return [each.key for each in link.problems() if not each.pending]


@pytest.mark.parametrize("then", [AUTO, RELEASE])
@pytest.mark.parametrize(
    ("brand", "key", "own_w"), [(Sungrow, SUNGROW_LIMIT, 10_600), (Huawei, HUAWEI_LIMIT, 5200)]
)
async def test_a_limit_above_its_range_comes_back_at_the_top_and_the_user_is_told(
    hass, brand, key, own_w, then
):
    inverter, entry, link = await preset(hass, brand)
    inverter.change(key, own_w)
    for command in (HOLD, then):
        await link.async_send(command)
    assert (inverter[key], link.read().in_force) == (5000, True)
    await link.async_send(RELEASE)
    link = await link_of(hass, entry)
    assert not link.read().owned
    for command in (HOLD, RELEASE):
        await link.async_send(command)
        (problem,) = link.problems()
        assert (problem.key, problem.placeholders["was"]) == ("setting_lowered", str(own_w))
    inverter.change(key, 4000)
    assert not link.problems()


async def test_a_sungrow_that_the_first_release_left_at_10_w_is_freed(hass, hass_storage):
    inverter, entry, _ = await preset(hass, Sungrow)
    inverter.change(SUNGROW_LIMIT, 10)
    key = f"spotplan.{next(iter(entry.subentries))}.inverter"
    states = {inverter.by_key[SUNGROW_LIMIT].registry_entry.id: "10600.0"}
    data = {"owned": True, "states": states}
    hass_storage[key] = {"version": 1, "minor_version": 1, "key": key, "data": data}
    link = await as_released(hass, entry, config_of(entry).roles)
    await link.async_send(RETRY)
    assert (inverter[SUNGROW_LIMIT], link.read().owned) == (5000, False)


async def test_a_limit_far_above_its_range_is_left_alone(hass):
    inverter, _, link = await preset(hass, Huawei)
    inverter.change(HUAWEI_LIMIT, 5000, top=100)
    await link.async_send(AUTO)
    with pytest.raises(HomeAssistantError, match="takes at most 100, so your setting of 5000"):
        await link.async_send(HOLD)
    await link.async_send(RELEASE)
    assert (inverter[HUAWEI_LIMIT], link.read().owned) == (5000, False)


async def test_a_range_that_collapses_under_control_loses_nothing(hass):
    inverter, _, link = await preset(hass, Huawei)
    await link.async_send(HOLD)
    inverter.change(HUAWEI_LIMIT, 0, top=100)
    for _ in range(3):
        with pytest.raises(HomeAssistantError, match="takes at most 100"):
            await link.async_send(RETRY)
    assert (inverter[HUAWEI_LIMIT], inverter.writes.count(HUAWEI_LIMIT)) == (100, 2)
    inverter.change(HUAWEI_LIMIT, 100, top=5000)
    await link.async_send(RETRY)
    assert (inverter[HUAWEI_LIMIT], link.read().owned, problems(link)) == (4000, False, [])


async def test_a_limit_that_the_inverter_itself_refuses_is_opened_to_the_battery_s_power(hass):
    inverter, _, link = await preset(hass, Huawei, charge_w=2500, discharge_w=2500)
    await link.async_send(HOLD)
    inverter.takes_at_most = 3000
    for _ in range(2):
        with pytest.raises(HomeAssistantError, match="Illegal value"):
            await link.async_send(RETRY)
    assert (inverter[HUAWEI_LIMIT], inverter.writes.count(HUAWEI_LIMIT)) == (2500, 2)
    inverter.takes_at_most = 5000
    await link.async_send(RETRY)
    assert (inverter[HUAWEI_LIMIT], link.read().owned) == (4000, False)


async def test_an_option_that_is_gone_is_restored_as_self_consumption(hass):
    inverter, _, link = await preset(hass, GoodWe)
    await link.async_send(HOLD)
    inverter.by_key["ems_mode"]._attr_options = ["auto", "charge_battery"]
    inverter.change("ems_mode", "charge_battery")
    await link.async_send(RELEASE)
    assert (inverter["ems_mode"], link.read().owned) == ("auto", False)


async def test_a_figure_that_means_no_limit_comes_back_as_the_top_without_a_word(hass):
    inverter, _, link = await preset(hass, Sigenergy)
    inverter.change("plant_ess_max_charging_limit", 4_294_967.295)
    for command in (BatteryCommand(Mode.CHARGE, 2000), RELEASE):
        await link.async_send(command)
    assert (inverter["plant_ess_max_charging_limit"], problems(link)) == (100, [])


@pytest.mark.parametrize(("amps", "command"), [(0, AUTO), (None, HOLD)])
async def test_a_current_limit_is_never_guessed(hass, amps, command):
    inverter, _, link = await preset(hass, Deye)
    inverter.change("battery_max_discharging_current", amps)
    with pytest.raises(HomeAssistantError, match="current that your battery allows"):
        await link.async_send(command)
    assert not inverter.writes


async def test_sungrow_s_level_is_the_true_share_and_the_plan_stays_within_its_bounds(hass):
    inverter, entry = await Sungrow(hass).install(), add_home(hass)
    inverter.change("uid_battery_min_soc", 15)
    inverter.change("uid_battery_max_soc", 90)
    form = await submit(hass, await begin(hass, entry, "preset"))
    form = await submit(hass, form, tuning={"reserve_percent": 10, "max_percent": 95})
    assert form["errors"]["reserve_percent"] == "reserve_below_inverter"
    assert form["errors"]["max_percent"] == "top_above_inverter"
    await add_preset(hass, entry)
    link = await link_of(hass, entry)
    for inverter.percent, kwh in ((90, link.settings.max_kwh), (15, link.settings.min_kwh)):
        inverter.report()
        assert link.read().level_kwh == pytest.approx(kwh)
    assert (link.settings.min_kwh, link.settings.max_kwh) == pytest.approx((1.44, 8.64))


async def test_a_released_sungrow_gets_the_true_share_once_its_bounds_allow(hass):
    inverter, entry, _ = await preset(hass, Sungrow)
    scaled = inverter.entity_id("sg_battery_level")
    link = await as_released(hass, entry, config_of(entry).roles, level_sensor=scaled)
    inverter.percent = 15
    inverter.change("uid_battery_min_soc", 15)
    assert (link.read().level_kwh, problems(link)) == (0, ["battery_levels_beyond"])
    inverter.change("uid_battery_min_soc", 10)
    assert (link.read().level_kwh, problems(link)) == (pytest.approx(1.44), [])


async def test_marstek_s_numbers_have_no_unit_and_are_in_watts(hass):
    inverter, entry, link = await preset(hass, Marstek)
    assert (link.settings.charge_w, problems(link)) == (2500, [])
    link = await as_released(hass, entry, config_of(entry).roles, charge_w=5000)
    await link.async_send(BatteryCommand(Mode.CHARGE, 2000))
    assert (inverter.power_w, problems(link)) == (2000, ["battery_power_beyond"])


@pytest.mark.parametrize(
    ("brand", "solar_w", "house_w", "command", "power_w"),
    [
        (Zendure, 600, 400, HOLD, 200),
        (Zendure, 600, 400, BatteryCommand(Mode.DISCHARGE, 400), -400),
        (Zendure, 600, 400, BatteryCommand(Mode.CHARGE, 1000), 1000),
        (Zendure, 600, 400, BatteryCommand(Mode.CHARGE, 200), 200),
        (FoxEss, 3000, 400, BatteryCommand(Mode.DISCHARGE, 1500), -1500),
        (FoxEss, 4000, 400, BatteryCommand(Mode.DISCHARGE, 1500), -1000),
        (FoxEss, 500, 400, BatteryCommand(Mode.CHARGE, 2000), 2000),
        (GoodWe, 1000, 1500, HOLD, 0),
    ],
)
async def test_the_power_is_the_battery_s_beside_dc_solar_also_as_released(
    hass, brand, solar_w, house_w, command, power_w
):
    inverter, entry, _ = await preset(hass, brand)
    link = await as_released(hass, entry, ["level", *config_of(entry).roles])
    inverter.live(solar_w, house_w)
    await link.async_send(command)
    assert inverter.power_w == power_w
    assert link.read().power_w == pytest.approx(power_w)


@pytest.mark.parametrize("brand", [FoxEss, Zendure])
async def test_the_ac_side_follows_the_solar_for_as_long_as_the_command_stands(hass, brand):
    inverter, _, link = await preset(hass, brand)
    own = inverter.settings
    assert (link.settings.driver.follows_solar, link.settings.driver.sure_direction) == (True, True)
    await link.async_send(BatteryCommand(Mode.DISCHARGE, 1500))
    for solar_w in (3000, 800, 0):
        inverter.live(solar_w, 400)
        await hass.async_block_till_done()
        assert (inverter.power_w, link.read().in_force) == (-1500, True)
    inverter.live(2000, 400)
    await link.async_send(RELEASE)
    inverter.live(1000, 400)
    await hass.async_block_till_done()
    assert inverter.settings == own


@pytest.mark.parametrize(
    ("brand", "key"),
    [(Sigenergy, "plant_remote_ems_enable"), (SolarEdgeMulti, "storage_control_mode")],
)
async def test_an_inverter_that_will_not_leave_remote_control_goes_on_covering_the_house(
    hass, brand, key
):
    inverter, _, link = await preset(hass, brand)
    own = inverter.settings
    await link.async_send(BatteryCommand(Mode.CHARGE, 2000))
    inverter.refused = {key}
    with pytest.raises(HomeAssistantError):
        await link.async_send(RELEASE)
    assert inverter.power_w == -700
    inverter.refused = set()
    await link.async_send(RETRY)
    assert (inverter.settings, link.read().owned) == (own, False)


@pytest.mark.parametrize(("before", "level_kwh"), [(60, None), (3, 0)])
async def test_zendure_s_zero_is_believed_only_of_a_battery_that_ran_empty(
    hass, freezer, before, level_kwh
):
    inverter, _, link = await preset(hass, Zendure)
    for inverter.percent in (before, 0, 0):
        freezer.tick(3 * 3600)
        inverter.report()
        reading = link.read()
    assert reading.level_kwh == level_kwh


async def test_presets_that_share_an_integration_offer_only_their_own_inverters(hass):
    await SolaX(hass, "A").install()
    await SofarSolaX(hass, "B").install()
    form = await begin(hass, add_home(hass), "preset")
    assert [each["label"] for each in form["data_schema"].schema["device"].config["options"]] == [
        "Sofar HYD (SolaX Modbus): Inverter B",
        "SolaX: Inverter A",
    ]


@pytest.mark.parametrize(("brand", "key"), [(Solis, "solis"), (SolisForce, "solis_force")])
async def test_of_two_presets_for_one_device_the_one_that_fits_is_chosen(hass, brand, key):
    _, entry, _ = await preset(hass, brand)
    assert config_of(entry).control.preset == key
    form = await begin(hass, entry, "preset")
    assert len(form["data_schema"].schema["device"].config["options"]) == 2


async def test_a_disabled_capacity_is_named_and_asked_for(hass):
    inverter = await Huawei(hass).install(enable=False)
    form = await submit(hass, await begin(hass, add_home(hass), "preset"))
    assert "capacity_kwh" not in shown(form["data_schema"])
    assert "storage_rated_capacity`" in form["description_placeholders"]["hint"]
    assert inverter.by_key["storage_rated_capacity"].registry_entry.disabled
