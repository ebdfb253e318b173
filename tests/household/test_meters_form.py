import pytest
from homeassistant.components.recorder.models import StatisticMeanType
from homeassistant.components.recorder.statistics import async_add_external_statistics
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.components.recorder.common import (
    async_wait_recording_done,
)

from custom_components.spotplan.household.config import METERS
from custom_components.spotplan.household.forms.meters import PAGE, describe
from tests.household.kit import NOON, forecast_entry, put


@pytest.fixture
def sensors(hass):
    er.async_get(hass).async_get_or_create("sensor", "spotplan", "own", suggested_object_id="own")
    put(hass, "own", 450, "W")
    for name, unit in {"w": "W", "kw": "kW", "kwh": "kWh", "amps": "A", "bare": None}.items():
        put(hass, name, 450, unit)


@pytest.mark.usefixtures("sensors")
@pytest.mark.parametrize(
    "values",
    [
        {},
        {"house_load": ["sensor.w"], "subtract": ["sensor.kw", "sensor.kwh"]},
        {"grid_power": ["sensor.w"], "phases": ["sensor.w"], "grid_import": ["sensor.kwh"]},
        {"phases": ["sensor.amps"], "inverter_limit_w": 8000},
        {"inverter_limit_w": 8000, "inverter_charge_limit_w": 2000},
    ],
)
async def test_valid_values(hass, values):
    schema = await PAGE.async_schema(hass)
    assert await PAGE.async_validate(hass, schema(values)) == ({}, {})


@pytest.mark.usefixtures("sensors")
@pytest.mark.parametrize(
    ("values", "field", "error", "named"),
    [
        ({"house_load": "bare"}, "house_load", "meter_needs_power_or_energy", "sensor.bare"),
        ({"grid_power": "w kwh"}, "grid_power", "meter_needs_power", "sensor.kwh"),
        ({"solar_energy": "gone"}, "solar_energy", "meter_needs_energy", "sensor.gone"),
        ({"phases": "kwh"}, "phases", "meter_needs_power_or_current", "sensor.kwh"),
        ({"phases": "w amps"}, "phases", "meter_phases", ""),
        ({"house_load": "w", "subtract": "w"}, "subtract", "meter_used_twice", "sensor.w"),
        ({"battery_charged": "kwh"}, "battery_discharged", "meter_other_direction", "sensor.kwh"),
        ({"grid_export_power": "w"}, "grid_power", "meter_other_direction", "sensor.w"),
        ({"house_load": "own"}, "house_load", "meter_own", "sensor.own"),
        ({"load_forecast": "own"}, "load_forecast", "meter_own", "sensor.own"),
        ({"load_forecast": "w"}, "load_forecast", "meter_no_forecast", "sensor.w"),
    ],
)
async def test_error_is_on_its_field_and_names_the_sensor(hass, values, field, error, named):
    values = {key: [f"sensor.{name}" for name in names.split()] for key, names in values.items()}
    assert await PAGE.async_validate(hass, values) == ({field: error}, {"entity": named})


async def test_imported_statistics_are_accepted(recorder_mock, hass):
    meta = {
        "statistic_id": "utility:import",
        "source": "utility",
        "name": None,
        "unit_of_measurement": "kWh",
        "unit_class": "energy",
        "has_sum": True,
        "mean_type": StatisticMeanType.NONE,
    }
    async_add_external_statistics(hass, meta, [{"start": NOON, "sum": 1}])
    await async_wait_recording_done(hass)
    schema = await PAGE.async_schema(hass)
    assert await PAGE.async_validate(hass, schema({"grid_import": ["utility:import"]})) == ({}, {})
    errors, _ = await PAGE.async_validate(hass, schema({"grid_import": ["utility:other"]}))
    assert errors == {"grid_import": "meter_needs_energy"}


async def test_solar_forecast_integrations_are_offered(hass):
    entry = await forecast_entry(hass, "sunny", dict)
    field = (await PAGE.async_schema(hass)).schema["solar_forecasts"]
    assert field.config["options"] == [{"value": entry.entry_id, "label": "Roof"}]
    values = {"grid_power": ["sensor.grid"], "solar_forecasts": [entry.entry_id]}
    assert describe(hass, METERS.load(values)) == "- `sensor.grid`\n- `sunny`"


async def test_a_sensor_for_each_direction_has_no_sign_to_turn(hass):
    for name in ("in", "out"):
        hass.states.async_set(f"sensor.{name}", "5", {"unit_of_measurement": "W"})
    values = {"grid_power": ["sensor.in"], "grid_export_power": ["sensor.out"]}
    assert await PAGE.async_validate(hass, values) == ({}, {})
    errors, _ = await PAGE.async_validate(hass, values | {"grid_inverted": True})
    assert errors == {"grid_inverted": "meter_sign_with_export"}


@pytest.mark.parametrize(
    ("key", "value", "error"),
    [("grid_inverted", True, "meter_sign_unused"), ("phase_voltage", 400, "meter_voltage_unused")],
)
async def test_a_setting_without_its_sensor_is_refused(hass, key, value, error):
    assert (await PAGE.async_validate(hass, {key: value}))[0] == {key: error}
