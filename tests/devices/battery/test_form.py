"""The battery's forms."""

import json
from pathlib import Path

import pytest
from homeassistant.components.energy.data import async_get_manager
from homeassistant.data_entry_flow import section
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from tests.devices.battery.inverters.brands import (
    GoodWe,
    Huawei,
    Marstek,
    Sessy,
    SolarEdgeMulti,
    SolaX,
)
from tests.devices.battery.inverters.forms import (
    FIGURES,
    add_home,
    add_preset,
    begin,
    link_of,
    shown,
    submit,
)

pytestmark = pytest.mark.usefixtures("enable_custom_integrations")

TRANSLATIONS = Path(__file__).parents[3] / "custom_components/spotplan/translations/en.json"
TEXTS = json.loads(TRANSLATIONS.read_text())["config_subentries"]["battery"]
ACTION = [{"action": "house.inverter"}]
OWN = [{"action": "switch.turn_on", "target": {"entity_id": "switch.spotplan_own"}}]


@pytest.fixture
def entry(hass):
    for name, value, attributes in (
        ("sensor.level", 50, {"unit_of_measurement": "%"}),
        ("sensor.other_level", 12, {"unit_of_measurement": "kWh"}),
        ("sensor.power", 0, {"unit_of_measurement": "W"}),
        ("sensor.bare", 0, {}),
        ("number.bare", 0, {}),
        ("number.positive", 0, {"unit_of_measurement": "W", "min": 0, "max": 9000}),
        ("number.signed", 0, {"unit_of_measurement": "kW", "min": -3, "max": 9}),
        ("number.negative", 0, {"unit_of_measurement": "W", "min": -9000, "max": 0}),
        ("number.other", 0, {"unit_of_measurement": "W", "min": -9000, "max": 9000}),
        ("select.mode", "Auto", {"options": ["Auto", "Charge"]}),
        ("select.empty", "unavailable", {}),
    ):
        hass.states.async_set(name, value, attributes)
    for domain, unit in {"sensor": "%", "number": "W", "switch": None, "select": None}.items():
        er.async_get(hass).async_get_or_create(
            domain, "spotplan", "own", unit_of_measurement=unit, capabilities={"options": ["auto"]}
        )
    return add_home(hass)


def message(form, field):
    error = form["errors"][field]
    return TEXTS["error"].get(error, error).format(**form["description_placeholders"])


def assert_explained(schema, texts):
    for key, field in schema.schema.items():
        if isinstance(field, section):
            assert_explained(field.schema, texts["sections"][key])
        else:
            assert texts["data"][key]
            assert texts["data_description"][key]


async def test_a_level_sensor_is_enough_and_the_defaults_are_a_real_battery_s(hass, entry):
    await submit(hass, await begin(hass, entry, "advice"), level_sensor="sensor.level")
    battery = (await link_of(hass, entry)).settings
    assert (battery.name, battery.driver, battery.min_kwh) == ("Battery", None, 1)
    assert (battery.charge_efficiency, battery.wear_per_kwh) == (0.95, 0.02)
    assert (battery.grid_charge, battery.grid_export) == (True, False)


async def test_every_field_has_a_label_and_help(hass, entry):
    await GoodWe(hass).install()
    forms = [await begin(hass, entry, each) for each in TEXTS["step"]["user"]["menu_options"]]
    forms += [await submit(hass, forms[0]), await submit(hass, forms[2], select="select.mode")]
    assert len({form["step_id"] for form in forms}) == 7
    for form in forms:
        assert_explained(form["data_schema"], TEXTS["step"][form["step_id"]])


@pytest.mark.parametrize(
    ("driver", "typed", "field", "error"),
    [
        ("advice", {"name": " "}, "name", "name_empty"),
        ("advice", {"level_sensor": "sensor.power"}, "level_sensor", "level_unit"),
        ("advice", {"level_sensor": "sensor.other_level"}, "capacity_kwh", "capacity_below_level"),
        ("advice", {"capacity_kwh": 0}, "capacity_kwh", "capacity_too_small"),
        ("advice", {"charge_w": 5}, "charge_w", "power_too_small"),
        ("advice", {"charge_w": -1}, "charge_w", "power_too_small"),
        ("advice", {"charge_w": 5e6}, "charge_w", "power_too_large"),
        ("advice", {"capacity_kwh": 9600}, "capacity_kwh", "capacity_too_large"),
        ("advice", {"capacity_kwh": 215, "charge_w": 100}, "charge_w", "power_below_capacity"),
        ("advice", {"level_sensor": "sensor.spotplan_own"}, "level_sensor", "own_entity"),
        ("advice", {"power_sensor": "number.spotplan_own"}, "power_sensor", "own_entity"),
        ("signed_power", {"control": {"number": "number.spotplan_own"}}, "number", "own_entity"),
        (
            "signed_power",
            {"control": {"number": "number.other", "switch": "switch.spotplan_own"}},
            "switch",
            "own_entity",
        ),
        ("actions", {"control": {"auto": ACTION, "hold": OWN}}, "hold", "actions_own_entity"),
        ("advice", {"power_sensor": "sensor.bare"}, "power_sensor", "power_unit"),
        ("advice", {"tuning": {"max_percent": 10}}, "reserve_percent", "reserve_above_top"),
        (
            "advice",
            {"tuning": {"max_percent": 80, "final_percent": 90}},
            "final_percent",
            "final_above_top",
        ),
        ("actions", {"control": {"charge": ACTION}}, "auto", "auto_needed"),
        ("actions", {"control": {"auto": ACTION}}, "charge", "mode_needed"),
        ("actions", {"control": {"auto": ACTION, "hold": [{"x": 1}]}}, "hold", "actions_invalid"),
        (
            "actions",
            {"control": {"auto": ACTION, "hold": ACTION, "writes_per_day": 27, "renew_minutes": 1}},
            "writes_per_day",
            "budget_too_small",
        ),
        ("signed_power", {"control": {"number": "number.bare"}}, "number", "number_unit"),
        ("signed_power", {"control": {"number": "number.positive"}}, "number", "number_not_signed"),
        (
            "signed_power",
            {"control": {"number": "number.negative"}},
            "charge_w",
            "charge_above_range",
        ),
        (
            "signed_power",
            {"control": {"number": "number.signed"}},
            "discharge_w",
            "discharge_above_range",
        ),
    ],
)
async def test_a_wrong_value_gets_an_error_on_its_field(hass, entry, driver, typed, field, error):
    form = await submit(
        hass, await begin(hass, entry, driver), **{"level_sensor": "sensor.level"} | typed
    )
    assert form["errors"][field] == error
    assert message(form, field)
    assert shown(form["data_schema"])["level_sensor"] == typed.get("level_sensor", "sensor.level")


@pytest.mark.parametrize(
    ("section", "typed", "text"),
    [
        (
            "tuning",
            {"efficiency_percent": 0.95},
            "Efficiency each way: Enter a value from 50 to 100 %.",
        ),
        (
            "control",
            {"writes_per_day": 1},
            "Maximum commands a day: Enter a value from 4 to 10000.",
        ),
        ("control", {"number": "number.bare"}, "number.bare must have a unit of power"),
    ],
)
async def test_an_error_above_a_section_names_its_field(hass, entry, section, typed, text):
    values = {"level_sensor": "sensor.level", "control": {"number": "number.signed"}}
    values[section] = values.get(section, {}) | typed
    form = await submit(hass, await begin(hass, entry, "signed_power"), **values)
    assert text in message(form, section)


async def test_a_wrong_action_is_named_by_its_place_and_its_field_s_label(hass, entry):
    control = {"auto": ACTION, "no_charge": [*ACTION, {"action": ""}]}
    form = await begin(hass, entry, "actions")
    form = await submit(hass, form, level_sensor="sensor.level", control=control)
    assert "Action 2 for No charge is incomplete" in message(form, "control")


async def test_the_mode_select_and_its_numbers_may_not_be_spotplan_s_own(hass, entry):
    form = await submit(hass, await begin(hass, entry, "mode_select"), select="select.spotplan_own")
    assert form["errors"] == {"select": "own_entity"}
    form = await submit(hass, form, select="select.mode")
    control = {"charge_number": "number.spotplan_own"}
    form = await submit(hass, form, level_sensor="sensor.level", control=control)
    assert form["errors"]["charge_number"] == "own_entity"


async def test_a_select_needs_options_and_each_mode_one_of_its_own(hass, entry):
    form = await submit(hass, await begin(hass, entry, "mode_select"), select="select.empty")
    assert form["errors"] == {"select": "no_options"}
    form = await submit(hass, form, select="select.mode")
    form = await submit(hass, form, level_sensor="sensor.level", control={"hold": "Auto"})
    assert "option_twice" in form["errors"].values()


async def test_a_second_battery_needs_its_own_name_and_sensor(hass, entry):
    await submit(hass, await begin(hass, entry, "advice"), level_sensor="sensor.level")
    form = await begin(hass, entry, "advice")
    assert shown(form["data_schema"])["name"] == "Battery 2"
    form = await submit(hass, form, name="battery ", level_sensor="sensor.level")
    assert form["errors"] == {"name": "name_taken", "level_sensor": "entity_taken"}


async def test_the_energy_dashboard_fills_the_form_in(hass, entry):
    hass.config.components.add("energy")
    (await async_get_manager(hass)).data = {
        "energy_sources": [
            {
                "type": "battery",
                "stat_soc": "sensor.level",
                "stat_rate": "sensor.power",
                "capacity": 7.5,
            }
        ]
    }
    await submit(hass, await begin(hass, entry, "advice"))
    hass.states.async_set("sensor.power", 300, {"unit_of_measurement": "W"})
    reading = (await link_of(hass, entry)).read()
    assert (reading.level_kwh, reading.power_w) == (3.75, -300)
    assert "level_sensor" not in shown((await begin(hass, entry, "advice"))["data_schema"])


async def test_reconfiguring_keeps_the_rest_clears_a_field_and_can_change_the_driver(hass, entry):
    await Huawei(hass).install()
    await add_preset(hass, entry, tuning={"final_percent": 50})
    (key,) = entry.subentries
    wiring = (await link_of(hass, entry)).config.wiring
    result = await submit(
        hass, await begin(hass, entry, "settings", key), name="Cellar", power_sensor=None
    )
    link = await link_of(hass, entry)
    assert (result["reason"], link.config.wiring) == ("reconfigure_successful", wiring)
    assert (link.settings.name, link.settings.final_kwh, link.read().power_w) == (
        "Cellar",
        7.5,
        None,
    )
    await submit(hass, await begin(hass, entry, "advice", key))
    battery = (await link_of(hass, entry)).settings
    assert (battery.driver, battery.capacity_kwh) == (None, 15)


@pytest.mark.parametrize(
    ("brand", "filled"),
    [
        (Huawei, (15, 5000, 5000)),
        (SolarEdgeMulti, (9.7, 5000, 5000)),
        (Marstek, (5.12, 2500, 2500)),
    ],
)
async def test_a_preset_fills_in_the_limits(hass, entry, brand, filled):
    await brand(hass).install()
    await add_preset(hass, entry)
    battery = (await link_of(hass, entry)).settings
    assert (battery.capacity_kwh, battery.charge_w, battery.discharge_w) == filled


async def test_a_capacity_that_reads_zero_is_not_offered(hass, entry):
    inverter = await Marstek(hass).install()
    hass.states.async_set(
        inverter.entity_id("battery_total_energy"), 0, {"unit_of_measurement": "kWh"}
    )
    form = await submit(hass, await begin(hass, entry, "preset"))
    assert "capacity_kwh" not in shown(form["data_schema"])


@pytest.mark.parametrize(
    ("brand", "installed", "words"),
    [
        (Marstek, {"enable": False}, ["select.inverter_sn1_force_mode", "Enable them"]),
        (Huawei, {"elevated": False}, ["huawei_solar.forcible_charge", "elevated permissions"]),
        (GoodWe, {"without": ["ems_mode"]}, ["EMS mode (select)", "custom integration"]),
        (SolarEdgeMulti, {"without": ["B1_battery_soe"]}, ["State of Energy", "detection"]),
    ],
)
async def test_what_is_disabled_or_missing_is_named_with_what_to_do(
    hass, entry, brand, installed, words
):
    await brand(hass).install(**installed)
    text = message(await submit(hass, await begin(hass, entry, "preset")), "device")
    assert all(each in text for each in words), text


async def test_each_of_two_inverters_gets_its_own_entities_and_only_one_battery(hass, entry):
    first, second = await Sessy(hass, "A").install(), await Sessy(hass, "B").install()
    await add_preset(hass, entry)
    form = await submit(
        hass, await begin(hass, entry, "preset"), device=first.devices["Battery"].id
    )
    assert form["errors"] == {"device": "inverter_taken"}
    form = await submit(hass, form, device=second.devices["Battery"].id)
    form = await submit(hass, form, capacity_kwh=5, charge_w=2500)
    assert "at most 2200 W" in message(form, "charge_w")
    await submit(hass, form, charge_w=2200)
    assert second.entity_id("powersetpoint") in (await link_of(hass, entry)).entity_ids


async def test_without_a_known_inverter_the_brands_are_named(hass, entry):
    result = await begin(hass, entry, "preset")
    assert "Huawei" in result["description_placeholders"]["brands"]


@pytest.mark.parametrize(
    ("brand", "control"), [(SolarEdgeMulti, {"renew_minutes": 2}), (SolaX, {"writes_per_day": 6})]
)
async def test_the_budget_must_last_with_the_preset_s_own_figures_too(hass, entry, brand, control):
    await brand(hass).install()
    form = await submit(
        hass, await submit(hass, await begin(hass, entry, "preset")), **FIGURES, control=control
    )
    assert form["errors"]["writes_per_day"] == "budget_too_small"


async def test_the_form_s_budget_and_repeat_replace_the_preset_s(hass, entry):
    await Huawei(hass).install()
    await add_preset(hass, entry, control={"writes_per_day": 20, "renew_minutes": 10})
    driver = (await link_of(hass, entry)).settings.driver
    assert (driver.writes_per_day, driver.renew_seconds) == (20, 600)


async def test_two_batteries_share_no_select_number_or_switch(hass, entry):
    form = await submit(hass, await begin(hass, entry, "mode_select"), select="select.mode")
    await submit(hass, form, level_sensor="sensor.level")
    form = await submit(hass, await begin(hass, entry, "mode_select"), select="select.mode")
    assert form["errors"] == {"select": "entity_taken"}

    control = {"number": "number.other", "switch": "switch.remote"}
    typed = {"level_sensor": "sensor.other_level", "capacity_kwh": 20, "control": control}
    await submit(hass, await begin(hass, entry, "signed_power"), **typed)
    form = await submit(hass, await begin(hass, entry, "signed_power"), **typed)
    assert (form["errors"]["number"], form["errors"].get("switch")) == (
        "number_taken",
        "entity_taken",
    )


async def test_an_eleventh_battery_is_refused(hass, entry):
    for number in range(11):
        hass.states.async_set(f"sensor.level_{number}", 50, {"unit_of_measurement": "%"})
        form = await begin(hass, entry, "advice")
        result = await submit(hass, form, level_sensor=f"sensor.level_{number}")
    assert (len(entry.subentries), result["errors"]) == (10, {"base": "too_many"})


@pytest.mark.parametrize(
    ("key", "as_child"), [("battery_soc", True), ("ems_mode", True), ("ems_mode", False)]
)
async def test_a_preset_finds_entities_on_an_inverter_s_parts(hass, entry, key, as_child):
    inverter, devices = await GoodWe(hass).install(), dr.async_get(hass)
    whole = inverter.devices[None].id
    known = {"config_entry_id": inverter.entry.entry_id, "identifiers": {("goodwe", "part")}}
    if as_child:
        part = devices.async_get_or_create_child(**known, name="Part", parent_device_id=whole)
    else:
        part = devices.async_get_or_create(**known, name="Part", via_device_id=whole)
    er.async_get(hass).async_update_entity(inverter.entity_id(key), device_id=part.id)
    await add_preset(hass, entry)
    found = (await link_of(hass, entry)).entity_ids
    assert {inverter.entity_id("battery_soc"), inverter.entity_id("ems_mode")} <= set(found)
