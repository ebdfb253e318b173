"""The forms that add and change an appliance."""

import json
from datetime import time
from pathlib import Path

import pytest
from homeassistant.config_entries import ConfigSubentry
from homeassistant.data_entry_flow import FlowResultType
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import entity_registry as er
from probatio import to_field_list
from pytest_homeassistant_custom_component.common import MockConfigEntry

import custom_components.spotplan
from custom_components.spotplan.core.devices.appliance import Kind, SetProfile, Window
from custom_components.spotplan.core.home.events import Ask
from custom_components.spotplan.devices.appliance.kinds import KINDS, appliance_config, appliance_of
from demo.house.physics.devices import Boiler
from tests.core.devices.appliance.devices import Switch
from tests.core.devices.appliance.kit import ZONE, Sim, at, cheap
from tests.devices.appliance.test_brands import add_machine

EN = Path(custom_components.spotplan.__file__).parent / "translations" / "en.json"
TEXTS = json.loads(EN.read_text())["config_subentries"]["appliance"]
NEEDED = {
    "plug": {"switch": "switch.plug", "power_sensor": "sensor.power"},
    "actions": {"start_action": [{"action": "light.turn_on"}]},
}


def window(start, end, *days):
    return {"start": start, "end": end, "days": list(days)}


@pytest.fixture
def entry(hass, enable_custom_integrations):
    hass.states.async_set("switch.plug", "on")
    hass.states.async_set("sensor.power", "0", {"unit_of_measurement": "W"})
    hass.states.async_set("sensor.warm", "55", {"unit_of_measurement": "°C"})
    hass.states.async_set("sensor.bare", "0")
    hass.states.async_set("climate.range", "heat_cool", {"supported_features": 2})
    hass.states.async_set("number.amps", "16", {"min": 6, "max": 16, "unit_of_measurement": "A"})
    hass.states.async_set("number.watts", "0", {"min": 0, "max": 11000, "unit_of_measurement": "W"})
    er.async_get(hass).async_get_or_create("switch", "spotplan", "own", suggested_object_id="own")
    entry = MockConfigEntry(domain="spotplan", title="Home")
    entry.add_to_hass(hass)
    return entry


def settings_of(entry, key):
    stored = entry.subentries[key]
    return appliance_of(key, appliance_config(stored.title, stored.data))


async def submit(hass, form, **values):
    more = {key: values.pop(key) for key in KINDS[form["step_id"]].more if key in values}
    given = {"name": "Washer", **values, "more": more}
    return await hass.config_entries.subentries.async_configure(form["flow_id"], given)


async def add(hass, entry, kind, **values):
    flows = hass.config_entries.subentries
    menu = await flows.async_init((entry.entry_id, "appliance"), context={"source": "user"})
    form = await flows.async_configure(menu["flow_id"], {"next_step_id": kind})
    return await submit(hass, form, **(NEEDED.get(kind, {}) | values))


def id_of(entry, name):
    return next(key for key, each in entry.subentries.items() if each.title == name)


def suggested(schema):
    return {
        str(key): key.description["suggested_value"] for key in schema.schema if key.description
    }


@pytest.mark.parametrize("kind", Kind)
async def test_every_kind_works_with_its_defaults_and_has_its_texts(hass, entry, kind):
    values = {"device": add_machine(hass, "home_connect")} if kind == "connected" else {}
    assert (await add(hass, entry, kind, **values))["type"] is FlowResultType.CREATE_ENTRY
    assert settings_of(entry, id_of(entry, "Washer")).kind == kind
    step, form = TEXTS["step"][kind], KINDS[kind]
    for texts, keys in ((step, {"name", *form.main}), (step["sections"]["more"], set(form.more))):
        assert set(texts["data"]) == set(texts["data_description"])
        assert set(texts["data"]) - {"step_up"} == keys


def test_the_form_warns_about_cookers():
    for kind in ("programme", "advice"):
        assert "never be switched on unattended" in TEXTS["step"][kind]["description"]


WRONG = [
    ("programme", {"name": " "}, "name", "bad_name"),
    ("programme", {"name": "home"}, "name", "name_taken"),
    ("programme", {"power_w": 0}, "power_w", "out_of_range"),
    ("programme", {"minutes": "nan"}, "minutes", "out_of_range"),
    ("programme", {"priority": 0.5}, "priority", "not_whole"),
    ("programme", {"profile_w": "2 kW"}, "profile_w", "bad_profile"),
    ("programme", {"profile_w": "0, 0"}, "profile_w", "bad_profile"),
    ("programme", {"group": "wet\nroom"}, "group", "bad_name"),
    ("programme", {"switch": "switch.own"}, "switch", "own_entity"),
    ("programme", {"minutes": 15, "windows": [window(f"{h}:00", f"{h}:30") for h in range(10, 19)]},
     "windows", "too_many_windows"),
    ("connected", {"device": "gone"}, "device", "no_remote_start"),
    ("boiler", {"longest_pause_hours": 1, "min_off_minutes": 90},
     "min_off_minutes", "off_above_pause"),
    ("car", {"start_action": [{"action": "light.turn_on"}]}, "stop_action", "both_actions"),
    ("car", {"expiry_minutes": 30}, "expiry_minutes", "expiry_without_action"),
    ("car", {"current_entity": "number.watts"}, "current_entity", "not_current"),
    ("programme", {"switch": "switch.gone"}, "switch", "no_entity"),
    ("programme", {"windows": [window("10:00", "11:15")]}, "windows", "window_too_short"),
    ("programme", {"windows": [window("10:10", "12:10")]}, "windows", "window_too_short"),
    ("advice", {"windows": [window("22:00", "06:00", "sun"), window("05:00", "09:00", "mon")]},
     "windows", "windows_overlap"),
    ("plug", {"power_sensor": "sensor.bare"}, "power_sensor", "not_power"),
    ("boiler", {"windows": [window("22:00", "06:00")]}, "longest_pause_hours", "pause_below_gap"),
    ("boiler", {"floor_c": 40}, "floor_c", "floor_without_sensor"),
    ("hours", {"min_on_minutes": 240}, "min_on_minutes", "on_above_hours"),
    ("heating", {"switch": "climate.range"}, "switch", "no_target"),
    ("heating", {"longest_pause_hours": 0}, "longest_pause_hours", "out_of_range"),
    ("car", {"minimum_percent": 90}, "minimum_percent", "minimum_above_target"),
    ("car", {"current_entity": "number.amps"}, "switch", "cannot_stop"),
    ("car", {"current_entity": "number.amps", "switch": "switch.plug", "max_current_a": 32},
     "max_current_a", "out_of_range"),
    ("car", {"departures": [{"time": "07:00"}, {"time": "09:00", "days": ["sat"]}]},
     "departures", "day_twice"),
    ("actions", {"start_action": [{"nonsense": 1}]}, "start_action", "bad_actions"),
    ("boiler", {"power_w": 2}, "power_w", "in_watts"),
    ("programme", {"peak_w": 2.2}, "peak_w", "in_watts"),
    ("programme", {"profile_w": "2, 0.2, 1.8"}, "profile_w", "in_watts"),
    ("programme", {"peak_w": 500}, "peak_w", "peak_below_power"),
    ("plug", {"idle_w": 200}, "idle_w", "idle_too_high"),
    ("boiler", {"switch": "switch.plug", "shift_c": 5}, "shift_c", "needs_thermostat"),
    ("heating", {"temperature_sensor": "sensor.warm"},
     "temperature_sensor", "sensor_without_floor"),
    ("hours", {"switch": "switch.plug", "max_price": 15}, "max_price", "amount_in_cents"),
    ("car", {"target_percent": 90}, "target_percent", "needs_level"),
    ("actions", {"interruptible": True}, "stop_action", "stop_needed"),
]  # fmt: skip


async def test_a_wrong_value_gets_a_worded_error_on_its_field(hass, entry):
    for kind, values, field, error in WRONG:
        result = await add(hass, entry, kind, **values)
        assert result["errors"].get(field) == error, (kind, values)
        assert TEXTS["error"][error].format(**result["description_placeholders"])
    assert not entry.subentries


async def test_a_name_or_a_plug_is_not_used_twice(hass, entry):
    await add(hass, entry, "plug")
    result = await add(hass, entry, "hours", name="WASHER ", switch="switch.plug")
    assert result["errors"] == {"name": "name_taken", "switch": "in_use"}


async def test_mieles_disabled_start_button_is_named(hass, entry):
    result = await add(hass, entry, "connected", device=add_machine(hass, "miele", ["start"]))
    assert result["errors"] == {"device": "entity_disabled"}
    assert result["description_placeholders"]["entities"] == "button.start"


async def test_a_cycle_of_after_is_refused(hass, entry):
    await add(hass, entry, "advice")
    await add(hass, entry, "advice", name="Dryer", after=id_of(entry, "Washer"))
    await add(hass, entry, "advice", name="Iron", after=id_of(entry, "Dryer"))
    form = await entry.start_subentry_reconfigure_flow(hass, id_of(entry, "Washer"))
    result = await submit(hass, form, after=id_of(entry, "Iron"))
    assert result["errors"]["after"] == "after_cycle"
    assert result["errors"]["more"].startswith("Runs after: That appliance already runs after")


async def test_reconfiguring_shows_what_is_stored_and_can_clear_it(hass, entry):
    await add(hass, entry, "programme", switch="switch.plug", profile_w="2000; 200 1800.5")
    key = id_of(entry, "Washer")
    form = await entry.start_subentry_reconfigure_flow(hass, key)
    assert suggested(form["data_schema"])["switch"] == "switch.plug"
    assert suggested(form["data_schema"].schema["more"].schema)["profile_w"] == "2000, 200, 1800.5"
    result = await submit(hass, form, name="Oven", minutes=45)
    assert result["reason"] == "reconfigure_successful"
    settings = settings_of(entry, key)
    assert (settings.name, settings.switched, settings.curve.minutes) == ("Oven", False, 45)


async def test_what_was_learned_is_shown_and_can_be_forgotten(hass, house):
    await house.set_up()
    await house.entry.runtime_data.async_request(Ask("dishwasher", SetProfile((900, 50))))
    menu = await house.entry.start_subentry_reconfigure_flow(hass, "dishwasher")
    assert "900, 50 W" in menu["description_placeholders"]["learned"]
    await hass.config_entries.subentries.async_configure(
        menu["flow_id"], {"next_step_id": "forget"}
    )
    assert house.entry.runtime_data.data.appliances["dishwasher"].learned_w == {}


async def test_a_home_that_has_stopped_meanwhile_says_that_it_cannot_forget(hass, house):
    await house.set_up()
    await house.entry.runtime_data.async_request(Ask("dishwasher", SetProfile((900, 50))))
    menu = await house.entry.start_subentry_reconfigure_flow(hass, "dishwasher")
    await hass.config_entries.async_unload(house.entry.entry_id)
    result = await hass.config_entries.subentries.async_configure(
        menu["flow_id"], {"next_step_id": "forget"}
    )
    assert result["reason"] == "not_running"


async def test_a_gap_needs_an_appliance_to_run_after(hass, entry):
    await add(hass, entry, "advice")
    result = await add(hass, entry, "advice", name="Dryer", max_gap_minutes=30)
    assert result["errors"]["max_gap_minutes"] == "gap_without_after"


async def test_a_lone_window_and_hours_of_one_digit_are_understood(hass, entry):
    await add(hass, entry, "advice", windows=window("8:00", "12:00"), ready_by="6:30")
    settings = settings_of(entry, id_of(entry, "Washer"))
    assert (settings.windows, settings.ready_by) == ((Window(time(8), time(12)),), time(6, 30))


async def test_clock_times_are_shown_without_seconds(hass, entry):
    form = await add(hass, entry, "plug", name="")
    fields = to_field_list(form["data_schema"], custom_serializer=cv.custom_serializer)
    ready_by = next(field for field in fields if field["name"] == "ready_by")
    assert ready_by["selector"] == {"time": {"no_second": True}}


async def test_a_charger_must_be_able_to_stay_under_the_line_limit(hass, entry):
    hass.config_entries.async_update_entry(entry, options={"line_limit_w": 9000})
    result = await add(hass, entry, "car", switch="switch.plug")
    assert result["errors"] == {"max_current_a": "above_line"}
    assert result["description_placeholders"].items() >= {"least": "11040", "limit": "9000"}.items()
    result = await add(hass, entry, "car", switch="switch.plug", current_entity="number.amps")
    assert result["type"] is FlowResultType.CREATE_ENTRY


@pytest.mark.parametrize("kind", ["programme", "boiler", "hours", "heating"])
async def test_a_load_must_fit_under_the_line_limit(hass, entry, kind):
    hass.config_entries.async_update_entry(entry, options={"line_limit_w": 3000})
    result = await add(hass, entry, kind, switch="switch.plug", power_w=3500)
    assert result["errors"] == {"power_w": "power_above_line"}
    assert result["description_placeholders"]["limit"] == "3000"
    result = await add(hass, entry, kind, switch="switch.plug", power_w=2500)
    assert result["type"] is FlowResultType.CREATE_ENTRY


class FamilyTank(Switch):
    """The demo's tank, with twice the showers."""

    seconds_to_change = 900

    def __init__(self):
        super().__init__(Boiler.POWER_W)
        self.tank, self.coldest_c = Boiler(), 100
        self.tank.DRAWN_W = {hour: 2 * drawn_w for hour, drawn_w in Boiler.DRAWN_W.items()}

    def run(self, start, seconds):
        self.tank.plug = self.on
        self.tank.advance(seconds / 3600, start.astimezone(ZONE).hour)
        self.coldest_c = min(self.coldest_c, self.tank.temperature_c)


async def test_a_water_heater_with_the_defaults_keeps_a_family_warm(hass, entry):
    await add(hass, entry, "boiler", switch="switch.plug")
    water = FamilyTank()
    devices = {settings_of(entry, id_of(entry, "Washer")): water}
    await hass.async_add_executor_job(
        lambda: Sim(devices, at("12:30"), cheap((0, 6)), every=48).wait(days=2)
    )
    assert water.coldest_c > 40


async def test_a_new_water_heater_uses_its_temperature_sensor(hass, entry):
    await add(hass, entry, "boiler", temperature_sensor="sensor.warm")
    assert settings_of(entry, id_of(entry, "Washer")).floor_c == 45


async def test_a_water_heater_keeps_the_defaults_that_it_was_added_with(hass, entry):
    data = {"kind": "boiler", "power_w": 20}
    old = ConfigSubentry(data=data, subentry_type="appliance", title="Washer", unique_id=None)
    hass.config_entries.async_add_subentry(entry, old)
    before = settings_of(entry, old.subentry_id)
    assert (before.windows, before.floor_c) == ((Window(time(0), time(0)),), None)
    form = await entry.start_subentry_reconfigure_flow(hass, old.subentry_id)
    shown = {key: each for key, each in suggested(form["data_schema"]).items() if key != "name"}
    assert (await submit(hass, form, **shown))["reason"] == "reconfigure_successful"
    assert settings_of(entry, old.subentry_id) == before
