"""Home Connect and Miele, held against the source of the installed Home Assistant.

Their libraries are not installed, so the source is read and not imported.
"""

import ast
import json
from pathlib import Path

import pytest
import yaml
from homeassistant import components
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import MockConfigEntry, async_mock_service

from custom_components.spotplan.core.devices.appliance import ApplianceCommand
from custom_components.spotplan.devices.appliance import brands
from custom_components.spotplan.devices.appliance.brands import BRANDS
from custom_components.spotplan.devices.appliance.kinds import appliance_config
from custom_components.spotplan.devices.appliance.link import ApplianceLink
from tests.problems import told

SOURCE = Path(components.__file__).parent


def descriptions(brand, platform):
    """The keyword arguments of each entity description, by translation key."""
    tree = ast.parse((SOURCE / brand / f"{platform}.py").read_text())
    calls = (
        {word.arg: word.value for word in node.keywords}
        for node in ast.walk(tree)
        if isinstance(node, ast.Call)
    )
    return {
        call["translation_key"].value: call
        for call in calls
        if "key" in call and isinstance(call.get("translation_key"), ast.Constant)
    }


@pytest.mark.parametrize("brand", BRANDS)
def test_every_entity_that_is_looked_for_exists(brand):
    for platform, key in BRANDS[brand].entities.values():
        assert key in descriptions(brand, platform), (platform, key)


def test_home_connects_states_and_action_are_those_of_its_source():
    sensors = descriptions("home_connect", "sensor")
    states = set(ast.literal_eval(sensors["operation_state"]["options"]))
    assert states == {*brands._HOME_CONNECT, "ready", "inactive"}
    assert "open" in ast.literal_eval(sensors["door"]["options"])
    actions = yaml.safe_load((SOURCE / "home_connect" / "services.yaml").read_text())
    fields = actions[BRANDS["home_connect"].start_action]["fields"]
    assert [name for name, field in fields.items() if field.get("required")] == ["device_id"]


def test_mieles_states_are_those_of_its_source():
    tree = ast.parse((SOURCE / "miele" / "const.py").read_text())
    status = next(node for node in tree.body if getattr(node, "name", "") == "StateStatus")
    states = {node.targets[0].id for node in status.body if isinstance(node, ast.Assign)}
    assert {
        *brands._MIELE,
        "programmed",
        "waiting_to_start",
        "not_connected",
    } <= states
    texts = json.loads((SOURCE / "miele" / "translations" / "en.json").read_text())
    assert "no_program" in texts["entity"]["sensor"]["program_id"]["state"]


def add_machine(hass, brand, disabled=()):
    """Returns its device's id. Each entity's id ends in its role."""
    entry = MockConfigEntry(domain=brand)
    entry.add_to_hass(hass)
    device = dr.async_get(hass).async_get_or_create(
        config_entry_id=entry.entry_id, identifiers={(brand, "machine")}
    )
    for role, (domain, key) in BRANDS[brand].entities.items():
        er.async_get(hass).async_get_or_create(
            domain,
            brand,
            role,
            suggested_object_id=role,
            config_entry=entry,
            device_id=device.id,
            translation_key=key,
            disabled_by=er.RegistryEntryDisabler.INTEGRATION if role in disabled else None,
        )
    return device.id


def link_to(hass, brand, states):
    data = {"kind": "connected", "device": add_machine(hass, brand)}
    for role, state in states.items():
        hass.states.async_set(f"{BRANDS[brand].entities[role][0]}.{role}", state)
    return ApplianceLink(hass, "it", appliance_config("It", data)), data["device"]


@pytest.mark.parametrize(
    ("status", "remote_start", "door", "machine"),
    [
        ("ready", "on", "closed", "armed"),
        ("ready", "on", "open", "idle"),
        ("ready", "off", "closed", "idle"),
        ("inactive", "on", "closed", "standby"),
        ("delayedstart", "on", "locked", "idle"),
        ("pause", "off", "open", "running"),
        ("finished", "on", "closed", "ended"),
        ("unavailable", "unavailable", "unavailable", None),
    ],
)
async def test_reads_a_home_connect_machine(hass, status, remote_start, door, machine):
    states = {"status": status, "remote_start": remote_start, "door": door}
    link, _ = link_to(hass, "home_connect", states | {"programme": "eco_50"})
    assert (link.read().machine, link.read().programme) == (machine, "eco_50")
    assert "binary_sensor.remote_start" in link.entity_ids


@pytest.mark.parametrize(
    ("status", "start", "machine"),
    [
        ("waiting_to_start", "unknown", "armed"),
        ("programmed", "2026-01-01T00:00:00+00:00", "armed"),
        ("programmed", "unavailable", "idle"),
        ("in_use", "unavailable", "running"),
        ("program_ended", "unavailable", "ended"),
        ("not_connected", "unavailable", None),
    ],
)
async def test_reads_a_miele_machine(hass, status, start, machine):
    link, _ = link_to(hass, "miele", {"status": status, "start": start, "programme": "no_program"})
    assert (link.read().machine, link.read().programme) == (machine, None)


async def test_starts_a_home_connect_machine_by_its_action(hass):
    calls = async_mock_service(hass, "home_connect", "start_selected_program")
    link, device_id = link_to(hass, "home_connect", {})
    await link.async_send(ApplianceCommand(on=True))
    assert [call.data for call in calls] == [{"device_id": device_id}]


async def test_starts_a_miele_machine_by_its_button(hass):
    calls = async_mock_service(hass, "button", "press")
    link, _ = link_to(hass, "miele", {"start": "unknown"})
    await link.async_send(ApplianceCommand(on=True))
    assert [call.data for call in calls] == [{"entity_id": "button.start"}]


async def test_a_machine_that_was_removed_is_a_problem_and_its_command_raises(hass, freezer):
    link, device_id = link_to(hass, "miele", {})
    assert not told(link)
    dr.async_get(hass).async_remove_device(device_id)
    await hass.async_block_till_done()
    assert not told(link)
    freezer.tick(31 * 60)
    assert [problem.key for problem in told(link)] == ["appliance_entity"]
    with pytest.raises(HomeAssistantError, match="gone"):
        await link.async_send(ApplianceCommand(on=True))
