"""Real thermostats and helpers in the small house, and the appliance's forms."""

from homeassistant.setup import async_setup_component

from tests.whole_home.forms import filled

ROOM = {"name": "Room", "switch": "climate.room", "emitter": "resistive"}


def show(hass, entity_id, value, unit):
    hass.states.async_set(entity_id, value, {"unit_of_measurement": unit})


async def add_thermostat(hass, room=21.0, **options):
    """Home Assistant's own generic thermostat, on a helper's switch."""
    show(hass, "sensor.air", room, hass.config.units.temperature_unit)
    helpers = {"input_boolean": {name: {} for name in ("heater", "first", "second")}}
    climate = {
        "platform": "generic_thermostat",
        "name": "Room",
        "unique_id": "room",
        "heater": "input_boolean.heater",
        "target_sensor": "sensor.air",
        "target_temp": 21,
        "initial_hvac_mode": "heat",
    }
    assert await async_setup_component(hass, "homeassistant", {})
    assert await async_setup_component(hass, "input_boolean", helpers)
    assert await async_setup_component(hass, "climate", {"climate": climate | options})
    await hass.async_block_till_done()


def target(hass, entity_id="climate.room"):
    return hass.states.get(entity_id).attributes["temperature"]


async def open_form(hass, entry, kind=None, *, device_id=None):
    flows = hass.config_entries.subentries
    context = (
        {"source": "reconfigure", "subentry_id": device_id} if device_id else {"source": "user"}
    )
    page = await flows.async_init((entry.entry_id, "appliance"), context=context)
    return await flows.async_configure(page["flow_id"], {"next_step_id": kind}) if kind else page


async def submit(hass, page, **typed):
    flows = hass.config_entries.subentries
    result = await flows.async_configure(page["flow_id"], filled(page["data_schema"], typed))
    await hass.async_block_till_done(wait_background_tasks=True)
    return result


async def add(hass, entry, kind, **typed):
    """Returns the new device's id."""
    page = await submit(hass, await open_form(hass, entry, kind), **typed)
    if page.get("step_id") == "sg_options":
        page = await submit(hass, page)
    assert page["type"] == "create_entry", page["errors"]
    return next(key for key, each in entry.subentries.items() if each.title == typed["name"])
