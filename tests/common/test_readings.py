from functools import partial

import pytest
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util

from custom_components.spotplan.common import readings
from tests.household.kit import put


@pytest.mark.parametrize(
    ("read", "value", "unit", "expected"),
    [
        (readings.read_power_w, 450, "W", 450),
        (readings.read_power_w, 0.45, "kW", 450),
        (readings.read_energy_kwh, 1500, "Wh", 1.5),
        (readings.read_energy_kwh, 0.002, "MWh", 2),
        (readings.read_percent, 58, "%", 58),
        (readings.read_temperature_c, 122, "°F", 50),
        (partial(readings.read, kind="current"), 16_000, "mA", 16),
    ],
)
async def test_units_are_converted(hass, read, value, unit, expected):
    put(hass, "x", value, unit)
    assert read(hass, "sensor.x") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("value", "unit"),
    [
        *((450, unit) for unit in (None, "kWh", "VA", "watt", ["W"])),
        *((value, "W") for value in ("unavailable", "unknown", "", "nan", "inf", "4,5")),
        (1e308, "GW"),
    ],
)
async def test_unusable_reading_is_unknown(hass, value, unit):
    put(hass, "x", value, unit)
    assert readings.read_power_w(hass, "sensor.x") is None


@pytest.mark.parametrize("entity_id", [None, "sensor.gone"])
async def test_missing_entity_is_unknown(hass, entity_id):
    assert readings.read_power_w(hass, entity_id) is None
    assert readings.reported_at(hass, entity_id) is None


async def test_unchanged_value_counts_as_a_report(hass, freezer):
    put(hass, "x", 5)
    freezer.tick(60)
    put(hass, "x", 5)
    assert readings.reported_at(hass, "sensor.x") == dt_util.utcnow()


async def test_unit_of_an_entity_that_has_not_loaded_comes_from_the_registry(hass):
    entry = er.async_get(hass).async_get_or_create("sensor", "test", "1", unit_of_measurement="kW")
    assert readings.has_unit(hass, entry.entity_id, "power")
    assert not readings.has_unit(hass, entry.entity_id, "energy")
    assert not readings.has_unit(hass, "sensor.gone", "power")
