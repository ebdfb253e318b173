"""What an appliance's entities and actions say."""

from homeassistant.config_entries import ConfigSubentry
from homeassistant.helpers import entity_registry as er

WASHER = {"entity_id": "switch.washer_control"}


async def test_an_empty_dishwasher_says_what_it_waits_for(house):
    await house.set_up()
    run = await house.call(
        "spotplan.schedule", response=True, entity_id="switch.dishwasher_control"
    )
    assert (run["state"], run["start"], run["waits_for"]) == ("waiting", None, "machine_start")
    sensor = house.hass.states.get("sensor.dishwasher_next_start")
    assert sensor.state == "unknown"
    assert sensor.attributes["reason"] == "Waits for the machine to be loaded and started."


async def test_advice_is_marked(house):
    await house.set_up(control=False)
    await house.call("spotplan.run_now", **WASHER)
    for entity_id in ("sensor.washer_run_state", "sensor.washer_next_start", "event.washer_run"):
        assert house.hass.states.get(entity_id).attributes["advice"] is True
    assert house.hass.states.get("sensor.washer_run_state").attributes["device_running"] is False


async def test_two_skips_at_once_are_undone_by_one_press(house):
    await house.set_up()
    start = house.state("sensor.washer_next_start")
    await house.call("button.press", entity_id="button.washer_skip")
    await house.call("spotplan.skip", **WASHER)
    assert house.state("sensor.washer_next_start") != start
    await house.call("button.press", entity_id="button.washer_undo_skip")
    assert house.state("sensor.washer_next_start") == start
    assert not house.hass.states.get("sensor.washer_run_state").attributes["can_undo_skip"]


async def test_a_shortfall_names_the_appliance(house):
    await house.set_up()
    data = {"minutes": 600, "earliest": "08:00", "latest_end": "09:00"}
    await house.call("spotplan.schedule", entity_id="switch.computer_control", **data)
    (told,) = house.hass.states.get("sensor.spotplan_status").attributes["shortfalls"]
    assert told.startswith("Computer needs 600 min")
    plan = (await house.call("spotplan.get_plan", response=True))["plan"]
    assert plan["shortfalls"][0]["message"] == told


async def test_only_heating_that_had_them_keeps_request_and_ready_by(house):
    registry = er.async_get(house.hass)
    for name in ("old", "new"):
        heating = ConfigSubentry(
            data={"kind": "heating"},
            subentry_id=name,
            subentry_type="appliance",
            title=name,
            unique_id=None,
        )
        house.hass.config_entries.async_add_subentry(house.entry, heating)
    for platform, key in (("button", "request"), ("time", "ready_by")):
        registry.async_get_or_create(
            platform, "spotplan", f"old_{key}", suggested_object_id=f"old_{key}"
        )
    await house.set_up()
    for entity_id in ("button.{}_request", "time.{}_ready_by"):
        assert house.state(entity_id.format("old")) == "unknown"
        assert house.hass.states.get(entity_id.format("new")) is None
    assert house.hass.states.get("sensor.new_next_start").attributes["reason"]
