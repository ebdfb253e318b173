"""The forms of a room and a tank, and the step up to them."""

import pytest
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.spotplan.devices.heat.fields import LAYOUT
from custom_components.spotplan.devices.heat.sg_ready import known_options
from tests.devices.appliance.test_form import TEXTS

from .kit import ROOM, add, open_form, show, submit

TANK = {"name": "Tank", "switch": "switch.relay", "temperature_sensor": "sensor.water"}
QUBE = ["off", "block", "plus", "max"]


@pytest.fixture
def entry(hass, enable_custom_integrations):
    shown = {"supported_features": 1, "temperature": 21, "current_temperature": 20}
    hass.states.async_set("climate.room", "heat", shown)
    hass.states.async_set("climate.other", "heat", shown)
    hass.states.async_set("climate.blind", "heat", shown | {"current_temperature": None})
    hass.states.async_set("climate.range", "heat_cool", shown | {"supported_features": 2})
    hass.states.async_set("water_heater.mild", "eco", shown | {"temperature": 50, "max_temp": 55})
    hass.states.async_set("select.sg", "off", {"options": QUBE})
    hass.states.async_set("select.two", "a", {"options": ["a", "b"]})
    hass.states.async_set("number.curve", "0", {"min": -10, "max": 10})
    for each in ("relay", "second"):
        hass.states.async_set(f"switch.{each}", "on")
    show(hass, "sensor.power", 0, "W")
    show(hass, "sensor.water", 55, "°C")
    entry = MockConfigEntry(domain="spotplan", title="Home", options={"line_limit_w": 11_000})
    entry.add_to_hass(hass)
    return entry


async def test_a_room_needs_only_its_thermostat_and_stores_the_fixed_keys(hass, entry):
    room = await add(hass, entry, "room", name="Room", switch="climate.room")
    stored = entry.subentries[room]
    assert stored.subentry_type == "appliance"
    wanted = {"kind": "room", "switch": "climate.room", "below_c": 1, "above_c": 1}
    assert wanted.items() <= stored.data.items()
    result = await submit(hass, await open_form(hass, entry, device_id=room), above_c=2)
    assert result["reason"] == "reconfigure_successful"
    assert entry.subentries[room].data.items() >= (wanted | {"above_c": 2}).items()


@pytest.mark.parametrize("kind", LAYOUT)
def test_each_field_has_its_texts(kind):
    step = TEXTS["step"][kind]
    for name, keys in LAYOUT[kind].items():
        texts, wanted = (step["sections"][name], {*keys}) if name else (step, {"name", *keys})
        assert set(texts["data"]) == set(texts["data_description"]) == wanted


WRONG = [
    ("room", {"switch": None}, "switch", "nothing_to_steer"),
    ("room", {"switch": "climate.gone"}, "switch", "no_entity"),
    ("room", {"switch": "climate.range"}, "switch", "no_target"),
    ("room", {"switch": "climate.blind"}, "temperature_sensor", "room_unseen"),
    ("room", {"switch": "number.curve"}, "switch", "not_a_target"),
    ("room", {"below_c": 0, "above_c": 0}, "below_c", "no_band"),
    ("room", {"below_c": 0.5, "above_c": 0.5}, "below_c", "band_below_step"),
    ("room", {"below_c": 21}, "below_c", "out_of_range"),
    ("room", {"power_w": 3}, "power_w", "in_watts"),
    ("room", {"power_w": 12_000}, "power_w", "power_above_line"),
    ("room", {"power_sensor": "sensor.water"}, "power_sensor", "not_power"),
    ("room", {"target_c": 20}, "target_c", "target_unused"),
    ("room", {"switch": None, "offset_entity": "number.curve"}, "target_c", "target_needed"),
    ("room", {"offset": 3}, "offset", "needs_offset"),
    ("room", {"offset_entity": "number.curve", "sg_ready": "select.sg"}, "sg_ready", "one_way"),
    ("room", {"sg_ready": "switch.relay"}, "sg_ready_second", "two_contacts"),
    ("room", {"sg_ready": "select.sg", "sg_ready_second": "switch.relay"},
     "sg_ready_second", "select_alone"),
    ("room", {"sg_ready": "select.two"}, "sg_ready", "few_options"),
    ("room", {"sg_order_on": True}, "sg_order_on", "needs_sg_ready"),
    ("tank", {"temperature_sensor": None}, "temperature_sensor", "tank_unseen"),
    ("tank", {"floor_c": 58}, "floor_c", "floor_near_top"),
    ("tank", {"top_c": 55}, "legionella_days", "cannot_disinfect"),
    ("tank", {"switch": "water_heater.mild"}, "top_c", "out_of_range"),
    ("tank", {"quiet_hours": [{"start": "00:00", "end": "00:00"}]}, "quiet_hours", "quiet_all_day"),
    ("tank", {"name": "home"}, "name", "name_taken"),
]  # fmt: skip


async def test_what_would_not_work_is_refused_on_its_field(hass, entry):
    for kind, typed, field, error in WRONG:
        usual = ROOM if kind == "room" else TANK
        page = await submit(hass, await open_form(hass, entry, kind), **usual | typed)
        assert page["errors"].get(field) == error, typed
        assert error in TEXTS["error"]


async def test_rooms_share_a_meter_but_no_thermostat_and_not_with_other_appliances(hass, entry):
    metered = ROOM | {"power_sensor": "sensor.power"}
    await add(hass, entry, "room", **metered)
    page = await submit(hass, await open_form(hass, entry, "room"), **metered | {"name": "Hall"})
    assert page["errors"] == {"switch": "in_use"}
    assert (await submit(hass, page, switch="climate.other"))["type"] == "create_entry"
    pump = {"name": "Pump", "switch": "switch.relay", "power_sensor": "sensor.power"}
    page = await submit(hass, await open_form(hass, entry, "hours"), **pump)
    assert page["errors"]["power_sensor"] == "in_use"


async def test_a_selects_options_are_suggested_and_must_differ(hass, entry):
    page = await submit(hass, await open_form(hass, entry, "room"), **ROOM, sg_ready="select.sg")
    page = await submit(hass, page, sg_raised="off")
    assert page["errors"] == {"sg_normal": "option_twice"}
    data = (await submit(hass, page, sg_raised="plus"))["data"]
    assert [data[f"sg_{each}"] for each in ("blocked", "normal", "raised")] == [
        "block",
        "off",
        "plus",
    ]


def test_options_are_known_by_their_numbers_only_if_those_are_one_to_four():
    assert known_options([f"Mode {n}" for n in (1, 2, 3, 4)])["sg_normal"] == "Mode 2"
    assert known_options([f"Mode {n}" for n in (0, 1, 2, 3)]) == {}


async def test_a_running_water_heater_steps_up_in_place(house, hass):
    show(hass, "sensor.water", 55, "°C")
    hass.config_entries.async_remove_subentry(house.entry, "computer")
    await house.set_up()
    typed = TANK | {"switch": house.computer.entity_id, "power_w": 2500}
    boiler = await add(hass, house.entry, "boiler", **typed)
    await house.live(minutes=1)
    page = await submit(hass, await open_form(hass, house.entry, device_id=boiler), step_up=True)
    assert page["step_id"] == "tank"
    assert (await submit(hass, page))["reason"] == "reconfigure_successful"
    await house.live(minutes=1)

    data = house.entry.subentries[boiler].data
    assert (data["kind"], data["power_w"], data["floor_c"]) == ("tank", 2500, 45)
    entities = er.async_get(hass).entities.values()
    own = {each.entity_id for each in entities if each.config_subentry_id == boiler}
    assert {"switch.tank_control", "sensor.tank_model", "button.tank_boost"} <= own
    assert "sensor.tank_run_state" not in own
    assert float(house.state("sensor.tank_planned_temperature")) > 40
    assert float(house.state("sensor.tank_planned_power")) >= 0
