"""Each blueprint, loaded by Home Assistant and triggered by a simulated home."""

import shutil
from fnmatch import fnmatch
from pathlib import Path

import pytest
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from homeassistant.util.yaml import load_yaml_dict
from pytest_homeassistant_custom_component.common import MockConfigEntry, async_mock_service

BLUEPRINTS = Path(__file__).parents[2] / "blueprints"


@pytest.fixture
async def automate(house, hass, tmp_path):
    await house.set_up()
    shutil.copytree(BLUEPRINTS, tmp_path / "blueprints")

    async def automate(name, **inputs):
        use = {"alias": "it", "use_blueprint": {"path": f"spotplan/{name}.yaml", "input": inputs}}
        assert await async_setup_component(hass, "automation", {"automation": use})
        await house.settle()
        assert house.state("automation.it") == "on"

    return automate


@pytest.fixture
async def pushed(house, hass, automate):
    """What a phone is sent, once the washer is to start within a quarter of an hour."""
    registration = {
        "app_data": {"push_websocket_channel": True},
        **dict.fromkeys(("app_id", "app_name", "app_version", "manufacturer", "model"), "any"),
        **dict.fromkeys(("os_name", "os_version", "user_id"), "any"),
        **dict.fromkeys(("device_id", "device_name", "webhook_id"), "phone"),
        "supports_encryption": False,
    }
    phone = MockConfigEntry(domain="mobile_app", data=registration)
    phone.add_to_hass(hass)
    assert await async_setup_component(hass, "mobile_app", {})
    await house.settle()
    calls = async_mock_service(hass, "notify", "mobile_app_phone")
    (device,) = dr.async_entries_for_config_entry(dr.async_get(hass), phone.entry_id)
    await automate("notify_before_run", run_event="event.washer_run", phone=device.id)
    await house.call(
        "spotplan.schedule", entity_id="event.washer_run", earliest="07:30", latest_end="09:00"
    )
    await house.live(minutes=12)
    return calls


async def tap(house, button):
    house.hass.bus.async_fire("mobile_app_notification_action", {"action": button["action"]})
    await house.settle()


async def test_run_now_from_a_notification(house, pushed):
    (notice,) = pushed
    assert notice.data["message"] == "Washer starts at 07:30."
    await tap(house, {"action": "another automation's button"})
    assert not house.washer.is_on
    await tap(house, notice.data["data"]["actions"][0])
    assert house.washer.is_on
    assert pushed[-1].data["message"] == "clear_notification"


async def test_skip_from_a_notification_skips_that_run_only(house, pushed):
    run_now, skip = pushed[0].data["data"]["actions"]
    for button in (skip, skip, run_now):
        await tap(house, button)
    runs = house.entry.runtime_data.data.appliances["washer"].runs
    assert [run.state for run in runs].count("skipped") == 1
    assert not house.washer.is_on


async def test_the_buttons_outlast_news_of_another_run_and_a_reload(house, hass, pushed):
    await house.call(
        "spotplan.schedule", entity_id="event.washer_run", earliest="22:00", latest_end="23:59"
    )
    assert hass.states.get("event.washer_run").attributes["event_type"] == "planned"
    await house.reload()
    (notice,) = pushed
    await tap(house, notice.data["data"]["actions"][0])
    assert house.washer.is_on


async def test_a_shortfall_is_told_once(house, hass, automate):
    told = async_mock_service(hass, "persistent_notification", "create")
    await automate("notify_on_shortfall")
    await house.call(
        "spotplan.schedule", entity_id="event.computer_run", minutes=300, latest_end="09:00"
    )
    await house.live(minutes=30)
    assert house.state("sensor.spotplan_status") == "shortfall"
    (notice,) = told
    assert "Computer" in notice.data["message"]


async def test_any_device_follows_should_run(house, hass, automate):
    assert await async_setup_component(hass, "homeassistant", {})
    assert await async_setup_component(hass, "input_boolean", {"input_boolean": {"pump": {}}})
    started, stopped = (async_mock_service(hass, "pump", each) for each in ("start", "stop"))
    await automate(
        "follow_should_run",
        should_run="binary_sensor.washer_should_run",
        target={"entity_id": "input_boolean.pump"},
        start_actions=[{"action": "pump.start"}],
        stop_actions=[{"action": "pump.stop"}],
    )
    await house.call("spotplan.run_now", entity_id="event.washer_run")
    await house.reload()
    assert (house.state("input_boolean.pump"), len(started), len(stopped)) == ("on", 1, 0)
    await house.call("spotplan.cancel", entity_id="event.washer_run")
    assert (house.state("input_boolean.pump"), len(started), len(stopped)) == ("off", 1, 1)


@pytest.mark.parametrize(
    ("name", "field", "pattern"),
    [
        ("notify_before_run", "run_event", "event.*_run"),
        ("notify_on_shortfall", "status", "sensor.*_status"),
        ("follow_should_run", "should_run", "*_should_run"),
    ],
)
async def test_only_entities_that_can_work_are_offered(house, hass, name, field, pattern):
    await house.set_up()
    inputs = load_yaml_dict(BLUEPRINTS / f"automation/spotplan/{name}.yaml")["blueprint"]["input"]
    wanted = inputs[field]["selector"]["entity"]["filter"]
    own = er.async_entries_for_config_entry(er.async_get(hass), house.entry.entry_id)

    def is_offered(entity):
        model = dr.async_get(hass).async_get(entity.device_id).model
        found = {
            "integration": entity.platform,
            "domain": entity.domain,
            "device_class": entity.original_device_class,
            "device": {"model": model},
        }
        return all(found[key] == value for key, value in wanted.items())

    working = [each.entity_id for each in own if fnmatch(each.entity_id, pattern)]
    assert working
    assert [each.entity_id for each in own if is_offered(each)] == working


async def test_advice_is_worded_as_advice_and_a_name_stays_text(house, hass, pushed):
    device_id = er.async_get(hass).async_get("event.washer_run").device_id
    dr.async_get(hass).async_update_device(device_id, name_by_user="<b>Washer</b>")
    await house.settle()
    start = dt_util.now().replace(hour=8, minute=0).isoformat()
    said = {"event_type": "upcoming", "start": start, "upcoming": "1", "advice": True}
    hass.states.async_set("event.washer_run", "2026-01-12T07:45", said)
    await hass.async_block_till_done()
    assert "The best time to start \u2039b\u203aWasher\u2039/b\u203a is 08:00." in [
        each.data["message"] for each in pushed
    ]


async def test_a_name_in_a_shortfall_stays_text(hass, automate):
    told = async_mock_service(hass, "persistent_notification", "create")
    await automate("notify_on_shortfall")
    shortfalls = ["![a](http://b) <i>*c*</i> needs 5 min", "Car"]
    hass.states.async_set("sensor.spotplan_status", "shortfall", {"shortfalls": shortfalls})
    await hass.async_block_till_done()
    assert told[0].data["message"].splitlines() == [
        r"- !\[a\](http\://b) \<i\>\*c\*\</i\> needs 5 min",
        "- Car",
    ]
