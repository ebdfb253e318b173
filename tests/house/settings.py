"""The simulated house's config entry."""

from homeassistant.config_entries import ConfigSubentryDataWithId
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.spotplan.common.entry_settings import parts_of

LINE_LIMIT_W = 5200
DAILY_KWH = 10
FEE, VAT = 0.03, 1.21
WASHER_W = [800, 2200, 1000, 1800, 800, 1000]
COMPUTER_W, COMPUTER_HOURS = 500, 5
DISHWASHER_W = [1900, 1900, 120, 120, 1900, 60]

HOME = {
    "line_limit_w": LINE_LIMIT_W,
    "daily_kwh": DAILY_KWH,
    "currency": "EUR",
    "prices": {"source": "nord_pool", "area": "LV"},
    "tariff": {"fee_per_kwh": FEE, "vat_percent": 21, "export": "spot"},
    "meters": {"grid_power": ["sensor.grid_power"], "house_load": ["sensor.house_power"]},
}
APPLIANCES = {
    "Washer": {
        "kind": "programme",
        "switch": "switch.washer_plug",
        "profile_w": WASHER_W,
        "windows": [{"start": "08:00:00", "end": "22:00:00"}],
    },
    "Computer": {
        "kind": "hours",
        "switch": "switch.computer_plug",
        "power_w": COMPUTER_W,
        "hours": COMPUTER_HOURS,
        "windows": [{"start": "17:00:00", "end": "07:00:00"}],
    },
    "Dishwasher": {
        "kind": "plug",
        "switch": "switch.dishwasher_plug",
        "power_sensor": "sensor.dishwasher_power",
        "profile_w": DISHWASHER_W,
        "ready_by": "07:00:00",
    },
}
BATTERY = {
    "driver": "actions",
    "name": "Battery",
    "level_sensor": "sensor.inverter_level",
    "power_sensor": "sensor.inverter_power",
    "power_sign": "charge_positive",
    "capacity_kwh": 10,
    "charge_w": 3000,
    "discharge_w": 3000,
    "tuning": {},
    "control": {
        mode: [{"action": "house.inverter", "data": {"mode": mode, "power_w": "{{ power_w }}"}}]
        for mode in ("auto", "charge", "discharge", "hold", "no_charge")
    },
}


def config_entry():
    """Each subentry's id is its name in lower case."""
    devices = [("appliance", name, data) for name, data in APPLIANCES.items()]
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
            for kind, name, data in [*devices, ("battery", "Battery", BATTERY)]
        ],
    )
