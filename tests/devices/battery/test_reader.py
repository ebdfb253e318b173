"""A battery's sensors."""

import pytest

from custom_components.spotplan.devices.battery.config import BatteryConfig
from custom_components.spotplan.devices.battery.reader import BatterySensors


def sensors(hass):
    read = {"level_sensor": "sensor.level", "power_sensor": "sensor.power"}
    config = BatteryConfig(driver="advice", power_sign="discharge_positive", **read)
    return BatterySensors(hass, config)


def show(hass, entity, value, unit):
    hass.states.async_set(f"sensor.{entity}", value, {"unit_of_measurement": unit})


@pytest.mark.parametrize(
    ("value", "unit", "kwh"),
    [(45, "%", 4.5), (4500, "Wh", 4.5), (45, None, None), (45, "W", None), ("unknown", "%", None)],
)
async def test_the_level_follows_its_unit(hass, value, unit, kwh):
    show(hass, "level", value, unit)
    assert sensors(hass).level_kwh() == kwh


@pytest.mark.parametrize(
    ("value", "unit", "power_w"),
    [(450, "W", -450), (0.45, "kW", -450), (450, None, None), (65_535, "W", None)],
)
async def test_the_power_follows_its_unit_and_sign(hass, value, unit, power_w):
    show(hass, "power", value, unit)
    assert sensors(hass).power_w() == power_w


@pytest.mark.parametrize("reports_unchanged", [True, False])
async def test_silence_counts_only_against_a_sensor_with_a_rhythm(hass, freezer, reports_unchanged):
    reader = sensors(hass)
    for minute in range(30):
        show(hass, "level", 50 if reports_unchanged else 21 + minute, "%")
        reader.level_kwh()
        freezer.tick(60)
    freezer.tick(3600)
    assert reader.level_kwh() == (None if reports_unchanged else 5)
    show(hass, "level", 50, "%")
    assert reader.level_kwh() == 5
