"""Choosing a car's charger, and sharing it."""

import pytest
from homeassistant.helpers import entity_registry as er

from tests.devices.appliance.chargers.customs import Easee, GoE
from tests.devices.appliance.chargers.test_presets import choose
from tests.devices.appliance.test_form import add, id_of, settings_of, submit
from tests.devices.battery.inverters.forms import add_home, shown

pytestmark = pytest.mark.usefixtures("words")

BY_HAND = {"switch": "switch.wall", "plugged_entity": "binary_sensor.wall"}


@pytest.fixture
def entry(hass):
    for entity_id in (*BY_HAND.values(), "switch.other", "binary_sensor.own"):
        hass.states.async_set(entity_id, "on")
    return add_home(hass)


def fields(form):
    schema = form["data_schema"].schema
    return {*map(str, schema), *map(str, schema["more"].schema.schema)}


async def change(hass, entry, name, choice):
    flows = hass.config_entries.subentries
    context = {"source": "reconfigure", "subentry_id": id_of(entry, name)}
    menu = await flows.async_init((entry.entry_id, "appliance"), context=context)
    return await flows.async_configure(menu["flow_id"], {"next_step_id": choice})


async def test_what_must_be_enabled_is_named(hass, entry):
    easee = await Easee(hass).install()
    page = await choose(hass, entry)
    needed = easee.ids["dynamic_charger_limit"]
    assert page["errors"] == {"charger": "charger_disabled"}
    assert page["description_placeholders"]["entities"] == needed
    await easee.enable([needed])
    form = await submit(hass, await choose(hass, entry), switches_phases=True)
    assert form["errors"]["switches_phases"] == "charger_disabled"


async def test_what_is_missing_is_named(hass, entry):
    goe = await GoE(hass).install()
    er.async_get(hass).async_remove(goe.ids["frc"])
    page = await choose(hass, entry)
    assert page["errors"] == {"charger": "charger_lacks"}
    assert page["description_placeholders"]["entities"] == "Force state (select)"


async def test_a_preset_asks_only_about_the_car_and_is_kept_by_a_change(hass, entry):
    await GoE(hass).install()
    form = await choose(hass, entry)
    assert "switches_phases" in fields(form)
    assert not fields(form) & {"switch", "plugged_entity", "current_action"}
    wrong = await submit(hass, form, max_current_a=20, switches_phases=True, phases=1)
    assert wrong["errors"].keys() == {"max_current_a", "switches_phases", "more"}
    before = (await submit(hass, wrong, name="Car"))["data"]
    await submit(hass, await change(hass, entry, "Car", "settings"), name="Car", min_current_a=8)
    assert entry.subentries[id_of(entry, "Car")].data == before | {"min_current_a": 8}


async def test_phases_are_not_switched_where_no_power_could_prove_it(hass, entry):
    goe = await GoE(hass).install()
    er.async_get(hass).async_remove(goe.ids["nrg_11"])
    assert "switches_phases" not in fields(await choose(hass, entry))


async def test_a_car_moves_to_a_preset_and_back(hass, entry):
    await add(hass, entry, "car", name="Car", energy_kwh=12, **BY_HAND)
    await GoE(hass).install()
    configure = hass.config_entries.subentries.async_configure
    for answer, values in (({}, {}), ({"charger": "by_hand"}, BY_HAND)):
        form = await configure((await change(hass, entry, "Car", "charger"))["flow_id"], answer)
        await configure(form["flow_id"], shown(form["data_schema"]) | values)
        data = entry.subentries[id_of(entry, "Car")].data
        assert (data.get("preset"), "switch" in data) == (
            (None, True) if values else ("goe", False)
        )
        assert data["energy_kwh"] == 12


async def test_a_second_car_shares_the_charger_and_all_that_is_changed_of_it(hass, entry):
    await add(hass, entry, "car", name="A", max_current_a=13, **BY_HAND)
    assert settings_of(entry, id_of(entry, "A")).car.charger_id is None
    assert (await add(hass, entry, "car", name="B", **BY_HAND))["errors"] == {"switch": "in_use"}
    form = await choose(hass, entry)
    assert shown(form["data_schema"])["max_current_a"] == 13
    await submit(hass, form, name="B", energy_kwh=7, car_plug_entity="binary_sensor.own")
    first, second = (settings_of(entry, id_of(entry, name)).car for name in "AB")
    assert first.charger_id == second.charger_id is not None
    assert (first.energy_kwh, second.energy_kwh) == (20, 7)

    form = await submit(
        hass, await change(hass, entry, "A", "settings"), name="A", switch="switch.other"
    )
    assert form["errors"] == {"plugged_entity": "shared_needs_plug"}
    await submit(hass, form, name="A", **BY_HAND | {"switch": "switch.other"})
    assert {each.data["switch"] for each in entry.subentries.values()} == {"switch.other"}


@pytest.mark.parametrize(
    ("values", "field", "error"),
    [
        ({"min_current_a": 8}, "min_current_a", "needs_current"),
        ({"car_plug_entity": "binary_sensor.own"}, "car_plug_entity", "needs_plug"),
        (BY_HAND | {"car_plug_entity": "binary_sensor.wall"}, "car_plug_entity", "chargers_plug"),
        ({"home_entity": "device_tracker.none"}, "home_entity", "no_entity"),
    ],
)
async def test_what_could_not_work_is_refused(hass, entry, values, field, error):
    assert (await add(hass, entry, "car", **values))["errors"][field] == error
