"""The whole house's config entry: each kind of appliance, two batteries and an export limit."""

from homeassistant.config_entries import ConfigSubentryDataWithId
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.spotplan.common.entry_settings import parts_of
from custom_components.spotplan.core.scenario import Mode

from . import settings

LINE_LIMIT_W = 17_250
HOME = settings.HOME | {
    "line_limit_w": LINE_LIMIT_W,
    # With this fee, export costs money outside the price peaks.
    "tariff": settings.HOME["tariff"] | {"export_fee_per_kwh": 0.11},
    "meters": settings.HOME["meters"]
    | {"solar_power": ["sensor.solar_power"], "solar_forecast_entities": ["sensor.sunshine"]},
    "grid": {"export_limit_w": 5000, "curtailment": {"entity": "number.export_limit"}},
}


def appliances(steamer_id):
    """`steamer_id` is the connected machine's in the device registry."""
    return settings.APPLIANCES | {
        "Dryer": {
            "kind": "actions",
            "start_action": [{"action": "house.dryer", "data": {"run": True}}],
            "stop_action": [{"action": "house.dryer", "data": {"run": False}}],
            "running_entity": "binary_sensor.dryer_running",
            "power_w": 900,
            "minutes": 45,
            "windows": [{"start": "08:00:00", "end": "23:00:00"}],
            "after": "washer",
        },
        "Steamer": {"kind": "connected", "device": steamer_id, "power_w": 1200, "minutes": 30},
        "Cooker": {
            "kind": "advice",
            "power_w": 1500,
            "minutes": 30,
            "windows": [{"start": "16:00:00", "end": "20:00:00"}],
        },
        "Boiler": {
            "kind": "boiler",
            "switch": "switch.boiler_plug",
            "power_sensor": "sensor.boiler_power",
            "temperature_sensor": "sensor.boiler_water",
            "floor_c": 40,
            "power_w": 2000,
            "hours": 2,
            "windows": [{"start": "00:00:00", "end": "00:00:00"}],
        },
        "Heating": {
            "kind": "heating",
            "switch": "climate.heating_thermostat",
            "temperature_sensor": "sensor.heating_room",
            "floor_c": 18,
            "power_w": 1200,
        },
        "Car": {
            "kind": "car",
            "switch": "switch.charger",
            "current_entity": "number.charger_current",
            "plugged_entity": "binary_sensor.charger_cable",
            "power_sensor": "sensor.car_power",
            "level_sensor": "sensor.car_level",
            "departures": [{"time": "07:00:00"}],
            "target_percent": 80,
            "margin_minutes": 30,
        },
    }


BATTERIES = {
    "Battery": settings.BATTERY,
    "Garage": {
        "driver": "mode_select",
        "name": "Garage",
        "level_sensor": "sensor.garage_level",
        "power_sensor": "sensor.garage_power",
        "power_sign": "charge_positive",
        "capacity_kwh": 5,
        "charge_w": 2000,
        "discharge_w": 2000,
        "tuning": {},
        "control": {mode.value: mode.value for mode in Mode}
        | dict.fromkeys(("charge_number", "discharge_number"), "number.garage_setpoint")
        | {"select": "select.garage_mode"},
    },
}


def config_entry(steamer_id):
    """Each subentry's id is its name in lower case."""
    return MockConfigEntry(
        domain="spotplan",
        entry_id="home",
        title="Spotplan",
        minor_version=2,
        **parts_of(HOME),
        subentries_data=[
            ConfigSubentryDataWithId(
                subentry_id=name.lower(), subentry_type=kind, title=name, data=data, unique_id=None
            )
            for kind, devices in (("appliance", appliances(steamer_id)), ("battery", BATTERIES))
            for name, data in devices.items()
        ],
    )
