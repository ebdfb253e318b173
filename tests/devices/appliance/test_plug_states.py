"""Which of a charger's states mean a car."""

from datetime import timedelta

import pytest
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import MockConfigEntry

from tests.devices.appliance.test_form import submit
from tests.devices.appliance.test_link import link_of
from tests.problems import told


@pytest.mark.parametrize(
    ("brand", "state", "plugged"),
    [
        ("other", "Ready", None),
        ("other", "Klar", None),
        ("other", "EV Disconnected", False),
        ("other", "SuspendedEVSE", True),
        ("wallbox", "Ready", False),
        ("tesla_wall_connector", "ready", True),
    ],
)
async def test_only_a_known_word_has_a_meaning(hass, brand, state, plugged):
    entity_id = er.async_get(hass).async_get_or_create("sensor", brand, "status").entity_id
    hass.states.async_set(entity_id, state)
    reading = link_of(hass, "car", plugged_entity=entity_id).read()
    assert (reading.plugged, reading.unknown_status) == (plugged, plugged is None)


async def test_a_word_that_stays_unknown_is_reported(hass, freezer):
    hass.states.async_set("sensor.it", "Klar")
    link = link_of(hass, "car", plugged_entity="sensor.it")
    assert not told(link)
    freezer.tick(timedelta(minutes=31))
    assert [problem.placeholders["status"] for problem in told(link)] == ["Klar"]
    hass.states.async_set("sensor.it", "unavailable")
    assert not told(link)


@pytest.mark.usefixtures("enable_custom_integrations")
async def test_the_form_shows_how_each_state_is_read_and_takes_corrections(hass):
    hass.states.async_set("sensor.it", "Ready", {"options": ["Ready", "Idle", "Charging", "Error"]})
    entry = MockConfigEntry(domain="spotplan", title="Home")
    entry.add_to_hass(hass)
    flows = hass.config_entries.subentries
    menu = await flows.async_init((entry.entry_id, "appliance"), context={"source": "user"})
    form = await flows.async_configure(menu["flow_id"], {"next_step_id": "car"})
    form = await submit(hass, form, plugged_entity="sensor.it")
    assert shown(form) == {"car_states": ["Charging"], "no_car_states": ["Idle"]}
    assert form["description_placeholders"]["unknown"] == "`Ready`"

    chosen = {"car_states": ["Idle", "Charging"], "no_car_states": ["Ready"]}
    form = await flows.async_configure(form["flow_id"], chosen | {"no_car_states": ["idle"]})
    assert form["errors"] == {"no_car_states": "state_twice"}
    await flows.async_configure(form["flow_id"], chosen)
    (stored,) = entry.subentries.values()
    for state, plugged in (("Ready", False), ("Idle", True)):
        hass.states.async_set("sensor.it", state)
        assert link_of(hass, **stored.data).read().plugged is plugged

    form = await entry.start_subentry_reconfigure_flow(hass, stored.subentry_id)
    assert shown(await submit(hass, form, plugged_entity="sensor.it")) == chosen


def shown(form):
    return {str(key): key.description["suggested_value"] for key in form["data_schema"].schema}
