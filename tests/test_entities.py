"""The entities, as dashboards and automations see them."""

import json
from collections import Counter
from dataclasses import replace
from datetime import timedelta

import pytest
from homeassistant.components import persistent_notification
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.json import ExtendedJSONEncoder
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import async_capture_events, async_mock_service

from custom_components.spotplan.core.offline.cli import main
from custom_components.spotplan.diagnostics import async_get_config_entry_diagnostics
from tests.house import settings
from tests.house.devices import BATTERY
from tests.house.house import import_price
from tests.house.market import spot

# Automations depend on these.
PUBLIC = {
    "home": """switch.spotplan_control sensor.spotplan_status sensor.spotplan_price
        sensor.spotplan_export_price sensor.spotplan_planned_cost sensor.spotplan_planned_saving
        sensor.spotplan_planned_grid_power sensor.spotplan_savings
        switch.spotplan_away sensor.spotplan_marginal_price calendar.spotplan_plan
        button.spotplan_replan event.spotplan_plan""",
    "washer": """switch.washer_control binary_sensor.washer_should_run sensor.washer_next_start
        sensor.washer_run_state sensor.washer_planned_power button.washer_request
        button.washer_run_now button.washer_skip time.washer_ready_by event.washer_run
        button.washer_undo_skip switch.washer_carry_on""",
    "battery": """switch.battery_control sensor.battery_planned_mode sensor.battery_planned_power
        sensor.battery_planned_level select.battery_override button.battery_test_connection
        number.battery_reserve switch.battery_grid_charge switch.battery_grid_export""",
}


@pytest.fixture
async def home(house):
    await house.set_up()
    return house


def changes(captured, entity_id):
    return [each.data["new_state"] for each in captured if each.data["entity_id"] == entity_id]


@pytest.mark.parametrize("language", ["en", "de"])
async def test_ids_are_the_same_in_every_language(house, language):
    house.hass.config.language = language
    await house.set_up()
    entities = er.async_entries_for_config_entry(er.async_get(house.hass), "home")
    for owner, ids in PUBLIC.items():
        found = {
            e.entity_id: e.unique_id for e in entities if (e.config_subentry_id or "home") == owner
        }
        assert found == {
            each: f"{owner}_{each.split('.')[1].split('_', 1)[1]}" for each in ids.split()
        }
    assert all(each.original_name for each in entities)


async def test_sensors_show_the_plan(home):
    plan = (await home.call("spotplan.get_plan", response=True))["plan"]
    now = dt_util.utcnow()
    assert float(home.state("sensor.spotplan_price")) == pytest.approx(import_price(now), abs=1e-4)
    assert float(home.state("sensor.spotplan_export_price")) == pytest.approx(spot(now), abs=1e-4)
    assert float(home.state("sensor.spotplan_planned_cost")) == round(plan["cost"], 2)
    assert float(home.state("sensor.spotplan_planned_saving")) == round(
        plan["baseline_cost"] - plan["cost"], 2
    )
    task = next(each for each in plan["tasks"] if each["name"].startswith("Washer"))
    start = home.hass.states.get("sensor.washer_next_start")
    assert dt_util.parse_datetime(start.state) == dt_util.parse_datetime(task["start"])
    assert start.attributes["reason"] == task["reason"]
    assert home.hass.states.get("sensor.battery_planned_mode").attributes["reason"]
    assert (
        home.hass.states.get("sensor.spotplan_price").attributes["unit_of_measurement"] == "EUR/kWh"
    )


async def test_a_run_is_announced_and_reported(home):
    captured = async_capture_events(home.hass, EVENT_STATE_CHANGED)
    await home.live(hours=9)
    events = [each.attributes for each in changes(captured, "event.washer_run")]
    kinds = [
        each["event_type"] for each in events if each["event_type"] not in ("waiting", "planned")
    ]
    assert kinds == ["upcoming", "running", "done"]
    done = next(each for each in events if each["event_type"] == "done")
    assert done["energy_kwh"] == pytest.approx(sum(settings.WASHER_W) / 4000)
    assert done["saving"] > 0
    assert [each.state for each in changes(captured, "binary_sensor.washer_should_run")] == [
        "on",
        "off",
    ]


async def test_nothing_is_written_between_slots(home):
    await home.live(minutes=11)
    ours = {
        each.entity_id
        for each in er.async_entries_for_config_entry(er.async_get(home.hass), "home")
    }
    before = {each: home.hass.states.get(each).last_reported for each in ours}
    await home.live(minutes=12)
    assert {each: home.hass.states.get(each).last_reported for each in ours} == before


async def test_calendar_triggers_fire_once(home):
    calls = async_mock_service(home.hass, "test", "started")
    automation = {
        "triggers": {
            "trigger": "calendar",
            "entity_id": "calendar.spotplan_plan",
            "event": "start",
        },
        "actions": {
            "action": "test.started",
            "data": {"what": "{{ trigger.calendar_event.summary }}"},
        },
    }
    assert await async_setup_component(home.hass, "automation", {"automation": automation})
    charges, before = 0, None

    async def look():
        nonlocal charges, before
        mode = home.state("sensor.battery_planned_mode")
        charges += mode == "charge" != before
        before = mode

    await home.live(look, hours=9, minutes=1)
    await home.call("automation.turn_off", entity_id="all")
    fired = Counter(call.data["what"] for call in calls)
    assert fired["Washer"] == 1
    assert fired["Battery: Charge"] == charges > 0


async def test_buttons_time_and_select(home):
    await home.call("button.press", entity_id="button.washer_skip")
    assert dt_util.parse_datetime(home.state("sensor.washer_next_start")).day == 13
    await home.call("time.set_value", entity_id="time.washer_ready_by", time="11:00")
    await home.call("button.press", entity_id="button.washer_request")
    start = dt_util.parse_datetime(home.state("sensor.washer_next_start"))
    assert start + timedelta(minutes=90) <= dt_util.now().replace(hour=11, minute=0)

    await home.call("select.select_option", entity_id="select.battery_override", option="hold")
    assert home.inverter.mode == "hold"
    await home.call("switch.turn_off", entity_id="switch.battery_control")
    assert (home.inverter.mode, home.state("switch.spotplan_control")) == ("auto", "on")


async def test_a_profile_can_be_set_and_reset(home):
    def learned():
        return home.hass.states.get("sensor.dishwasher_run_state").attributes["learned_profiles_w"]

    await home.call("spotplan.set_profile", entity_id="event.dishwasher_run", profile_w="2000, 100")
    assert learned() == {"default": [2000, 100]}
    await home.call("button.press", entity_id="button.dishwasher_reset_profile")
    assert learned() == {}


async def test_the_connection_test_reports(home):
    await home.call("button.press", entity_id="button.battery_test_connection")
    home.stops = range(10, 901, 10)
    await home.live(minutes=10)
    (note,) = persistent_notification._async_get_or_create_notifications(home.hass).values()
    assert note["title"] == "Battery: Test connection"
    assert "charg" in note["message"].lower()


async def test_diagnostics_replay_and_hold_no_secret(home, tmp_path, capsys):
    secret = [{"action": "rest_command.send", "data": {"token": "hunter2"}}]
    data = settings.BATTERY | {"control": settings.BATTERY["control"] | {"hold": secret}}
    home.hass.config_entries.async_update_subentry(
        home.entry, home.entry.subentries["battery"], data=data
    )
    await home.settle()
    found = await async_get_config_entry_diagnostics(home.hass, home.entry)
    text = json.dumps({"home_assistant": {}, "data": found}, cls=ExtendedJSONEncoder)
    for private in ("hunter2", '"LV"', str(home.hass.config.latitude)):
        assert private not in text
    assert "rest_command.send" in text

    (file := tmp_path / "diagnostics.json").write_text(text)
    assert await home.hass.async_add_executor_job(main, ["plan", str(file), "--json"]) == 0
    replayed = json.loads(capsys.readouterr().out)
    assert replayed["cost"] == pytest.approx(found["plan"]["cost"], abs=0.01)


@pytest.mark.parametrize("minutes", [0, 20])
@pytest.mark.parametrize(
    ("action", "data"),
    [
        ("spotplan.override_battery", {"mode": "charge", "power_w": 1000}),
        ("button.press", {"entity_id": "button.battery_test_connection"}),
    ],
)
async def test_diagnostics_hold_nothing_that_an_error_quotes(home, action, data, minutes):
    def fail(call):
        raise HomeAssistantError("Option hunter2 is not valid")

    home.hass.services.async_register("house", "inverter", fail)
    await home.call(action, **data)
    await home.live(minutes=minutes)
    assert "hunter2" in repr(home.entry.runtime_data.state.memory)
    assert "hunter2" not in str(await async_get_config_entry_diagnostics(home.hass, home.entry))


async def test_updating_an_entity_by_hand_leaves_it_available(home):
    assert await async_setup_component(home.hass, "homeassistant", {})
    await home.call("homeassistant.update_entity", entity_id="sensor.spotplan_status")
    await home.call("switch.turn_off", entity_id="switch.spotplan_control")
    assert (home.state("sensor.spotplan_status"), home.state("switch.spotplan_control")) == (
        "ok",
        "off",
    )


async def test_where_a_battery_is_full_is_learned_and_shown(home):
    home.inverter._batteries = [replace(BATTERY, max_kwh=9.2)]
    home.inverter.level_kwh = 9.2
    await home.live(minutes=10)
    await home.call("select.select_option", entity_id="select.battery_override", option="charge")
    await home.live(minutes=20)
    attributes = home.hass.states.get("sensor.battery_planned_level").attributes
    assert attributes["learned_full_percent"] == pytest.approx(92, abs=1)
    assert home.hass.states.get("sensor.battery_planned_mode").attributes["restriction"] == "full"
    assert not ir.async_get(home.hass).issues
