"""Every entity and action of release 0.1 is still there, unchanged. New ones may be added.

samples/entities-0.1.json is what `offered` gave on that release, and is never recorded again.
"""

import json
from pathlib import Path

import pytest
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.service import async_get_all_descriptions
from pytest_homeassistant_custom_component.common import (
    MockConfigEntry,
    RegistryEntryWithDefaults,
    mock_registry,
)

SAMPLES = Path(__file__).parent / "samples"


def sample(name):
    return json.loads((SAMPLES / f"{name}.json").read_text())


@pytest.fixture
async def offered(hass, hass_storage, freezer, enable_custom_integrations):
    """The sample home's entities by platform and unique id, and the actions by name."""
    freezer.move_to("2026-12-25T04:22:00Z")
    await hass.config.async_set_time_zone("Europe/Riga")
    stores = [sample(f"v1/{name}") for name in ("home", "prices", "inverter")]
    hass_storage.update({store["key"]: store for store in stores})
    price_sensor = RegistryEntryWithDefaults(
        entity_id="sensor.spot_price",
        id=sample("v1/prices")["data"]["identity"].split()[0],
        unique_id="price",
        platform="house",
    )
    mock_registry(hass, {price_sensor.entity_id: price_sensor})
    stored = sample("v1/entry")
    keys = ("domain", "entry_id", "title", "data", "options", "version", "minor_version")
    entry = MockConfigEntry(
        **{key: stored[key] for key in keys}, subentries_data=stored["subentries"]
    )
    entry.add_to_hass(hass)
    for entity_id in ("switch.washer_plug", "switch.dishwasher_plug"):
        hass.states.async_set(entity_id, "on")
    hass.states.async_set("sensor.inverter_level", 50, {"unit_of_measurement": "%"})
    assert await hass.config_entries.async_setup(entry.entry_id)
    await hass.async_block_till_done(wait_background_tasks=True)

    entities = er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
    described = (await async_get_all_descriptions(hass))["spotplan"]
    yield {
        "entities": {f"{each.domain} {each.unique_id}": entity(hass, each) for each in entities},
        "actions": {name: action(hass, name, each) for name, each in described.items()},
    }
    assert await hass.config_entries.async_unload(entry.entry_id)


def entity(hass, entry):
    state, capabilities = hass.states.get(entry.entity_id), entry.capabilities or {}
    return {
        "entity_id": entry.entity_id,
        "translation_key": entry.translation_key,
        "device_class": entry.original_device_class,
        "state_class": capabilities.get("state_class"),
        "unit": entry.unit_of_measurement,
        "category": entry.entity_category,
        "enabled": not entry.disabled,
        "options": sorted(capabilities.get("options", ())),
        "attributes": sorted(state.attributes) if state else [],
    }


def action(hass, name, description):
    fields = {}
    for key, field in description["fields"].items():
        # A section of the form holds fields of its own.
        fields |= field.get("fields", {key: field})
    return {
        "response": hass.services.supports_response("spotplan", name).value,
        "has_target": "target" in description,
        "fields": sorted(fields),
        "required": " ".join(sorted(key for key, each in fields.items() if each.get("required"))),
    }


def broken_promises(old, new, path=""):
    """Mappings and lists may grow; everything else stays."""
    if isinstance(old, dict | list):
        for key in old:
            if key not in new:
                yield f"{path}/{key} is gone"
            elif isinstance(old, dict):
                yield from broken_promises(old[key], new[key], f"{path}/{key}")
    elif old != new:
        yield f"{path} was {old!r}, and is {new!r}"


async def test_released_entities_and_actions_are_unchanged(offered):
    assert list(broken_promises(sample("entities-0.1"), offered)) == []
