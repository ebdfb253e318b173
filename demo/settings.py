"""What the household types into Spotplan's forms, and into the Energy dashboard."""

from .client import Json
from .house.physics.devices import Boiler, Car, Computer, Inverter
from .house.physics.heat import HeatPump, Tank

LINE_LIMIT_W = 9000
DAILY_KWH = 13
# For generated prices only: real ones are shown as they are.
TARIFF = {"fee_per_kwh": 0.15, "vat_percent": 21}
NO_TARIFF = {"fee_per_kwh": 0, "vat_percent": 0}

# So high a target that the fee seldom has a say in the plan.
CAPACITY = {"price_per_kw": 1, "target_kw": 8}


def outside(*, offers: bool) -> Json:
    calendars = ["calendar.supplier_offers"] if offers else []
    return {"limit_entity": "switch.grid_dimming", "price_calendars": calendars}


# Beside what a new home finds by itself.
METERS = {"outdoor_temperature": "sensor.outdoor_temperature", "weather": "weather.forecast"}


def _window(start: str, end: str) -> Json:
    return {"start": f"{start}:00", "end": f"{end}:00"}


# Each with its kind.
APPLIANCES: tuple[tuple[str, Json], ...] = (
    (
        "programme",
        {
            "name": "Washer",
            "switch": "switch.washer_plug",
            "windows": [_window("17:00", "07:00")],
            "more": {
                "profile_w": "300, 2000, 2000, 250, 250, 500",
                "power_sensor": "sensor.washer_power",
                "quiet_hours": [_window("23:00", "04:00")],
            },
        },
    ),
    (
        "plug",
        {
            "name": "Dishwasher",
            "switch": "switch.dishwasher_plug",
            "power_sensor": "sensor.dishwasher_power",
            "ready_by": "07:00:00",
            "more": {
                "profile_w": "1300, 1300, 110, 110, 700, 1280, 40",
                "peak_w": 1900,
                # So that starting it shows a delay at nearly any time of day.
                "least_saving": 0.01,
                "longest_wait_hours": 24,
            },
        },
    ),
    (
        "hours",
        {
            "name": "Computer",
            "switch": "switch.computer_plug",
            "power_w": Computer.POWER_W,
            "hours": 4,
            "windows": [_window("08:00", "23:00")],
            "more": {"power_sensor": "sensor.computer_power", "min_on_minutes": 60},
        },
    ),
    (
        "boiler",
        {
            "name": "Boiler",
            "switch": "switch.boiler_plug",
            "power_w": Boiler.POWER_W,
            "hours": 3,
            "windows": [{"start": "00:00:00", "end": "00:00:00"}],
            "temperature_sensor": "sensor.boiler_temperature",
            "floor_c": 42,
            "more": {"power_sensor": "sensor.boiler_power"},
        },
    ),
    (
        "car",
        {
            "name": "Car",
            "switch": "switch.car_charger",
            "current_entity": "number.car_current",
            "plugged_entity": "binary_sensor.car_connected",
            "phases": 1,
            "max_current_a": Car.MAX_A,
            "departures": [{"time": "07:30:00"}],
            "level_sensor": "sensor.car_level",
            "capacity_kwh": Car.CAPACITY_KWH,
            "target_percent": 80,
            "more": {"power_sensor": "sensor.car_power"},
        },
    ),
    (
        "room",
        {
            "name": "Heat pump",
            "switch": "climate.thermostat",
            "emitter": "floor",
            "power_w": HeatPump.BUILT.power_w,
            "power_sensor": "sensor.heat_pump_power",
            "more": {"temperature_sensor": "sensor.room_temperature"},
        },
    ),
    (
        "tank",
        {
            "name": "Tank",
            "switch": "water_heater.cylinder",
            "temperature_sensor": "sensor.tank_temperature",
            "litres": Tank.BUILT.litres,
            "top_c": 70,
            "power_w": Tank.BUILT.power_w,
            "power_sensor": "sensor.tank_power",
        },
    ),
    (
        "advice",
        {"name": "Cooker", "power_w": 1800, "minutes": 45, "windows": [_window("16:00", "20:00")]},
    ),
)


# By step.
BATTERY: dict[str, Json] = {
    "user": {"next_step_id": "mode_select"},
    "mode_select": {"select": "select.inverter_command"},
    "mode_options": {
        "name": "Battery",
        "level_sensor": "sensor.inverter_level",
        "power_sensor": "sensor.inverter_power",
        "power_sign": "charge_positive",
        "capacity_kwh": Inverter.CAPACITY_KWH,
        "charge_w": Inverter.MAX_W,
        "discharge_w": Inverter.MAX_W,
        "control": {
            **{mode: mode for mode in Inverter.MODES},
            "charge_number": "number.inverter_setpoint",
            "discharge_number": "number.inverter_setpoint",
        },
    },
}


def energy_dashboard(house_entry_id: str) -> Json:
    grid = {
        "type": "grid",
        "stat_energy_from": "sensor.grid_import_energy",
        "stat_energy_to": "sensor.grid_export_energy",
        "power_config": {"stat_rate": "sensor.grid_power"},
        "cost_adjustment_day": 0,
    }
    solar = {
        "type": "solar",
        "stat_energy_from": "sensor.solar_energy",
        "stat_rate": "sensor.solar_power",
        "config_entry_solar_forecast": [house_entry_id],
    }
    battery = {
        "type": "battery",
        "stat_energy_from": "sensor.inverter_discharge_energy",
        "stat_energy_to": "sensor.inverter_charge_energy",
        # The Energy dashboard counts discharge as positive.
        "power_config": {"stat_rate_inverted": "sensor.inverter_power"},
        "stat_soc": "sensor.inverter_level",
        "capacity": Inverter.CAPACITY_KWH,
    }
    return {"energy_sources": [grid, solar, battery], "device_consumption": []}
