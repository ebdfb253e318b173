"""A room on a thermostat and a tank on a switch, which a whole house may be given."""

import math
from datetime import timedelta
from types import MappingProxyType

from homeassistant.config_entries import ConfigSubentry
from homeassistant.util import dt as dt_util

from custom_components.spotplan.core.simulation.building import (
    UNDERFLOOR_HOUSE,
    SimulatedBuilding,
    Surroundings,
)
from custom_components.spotplan.core.simulation.tank import (
    SimulatedTank,
    TankBuild,
    tank_thermostat,
)
from custom_components.spotplan.core.simulation.thermostat import SimulatedThermostat

from .machines import Appliance
from .wires import Gauge, Relay, Thermostat

OUTDOOR_C = 6.0
MINUTE = timedelta(minutes=1)
SETTINGS = {
    "Room": {
        "kind": "room",
        "switch": "climate.room_thermostat",
        "temperature_sensor": "sensor.room_air",
        "power_sensor": "sensor.room_power",
        "emitter": "floor",
        "power_w": 3000,
    },
    "Tank": {
        "kind": "tank",
        "switch": "switch.tank_relay",
        "temperature_sensor": "sensor.tank_water",
        "power_sensor": "sensor.tank_power",
        "litres": 200,
        "top_c": 65,
        "power_w": 2000,
    },
}


def outdoor_c():
    """A thermometer that stood still for days would be taken for frozen."""
    return OUTDOOR_C + math.sin(dt_util.utcnow().timestamp() * math.tau / 86_400)


class HeatPumpRoom(Appliance):
    enabled = True

    def __init__(self, key):
        super().__init__(key)
        thermostat = SimulatedThermostat(setpoint_c=21)
        self.building = SimulatedBuilding(UNDERFLOOR_HOUSE, thermostat, OUTDOOR_C)
        self.target = Thermostat(self, f"climate.{key}_thermostat", 21.0, own=21.0)
        self.add_meter()
        Gauge(self, f"sensor.{key}_air", lambda: self.building.shown_c, "°C", every=MINUTE)
        Gauge(self, "sensor.outdoors", outdoor_c, "°C", every=MINUTE)

    @property
    def power_w(self):
        return float(self.building.power_w)

    def run(self, seconds):
        self.building.thermostat.set(self.target.actual)
        self.building.advance(Surroundings(outdoor_c=outdoor_c()), seconds / 3600)


class LayeredTank(Appliance):
    def __init__(self, key):
        super().__init__(key)
        self.water = SimulatedTank(TankBuild(power_w=2000), tank_thermostat(65))
        self.plug = Relay(self, f"switch.{key}_relay", True, own=True)
        self.meter = Gauge(self, f"sensor.{key}_power", lambda: self.power_w, "W")
        Gauge(self, f"sensor.{key}_water", lambda: self.water.shown_c, "°C", every=MINUTE)

    @property
    def enabled(self):
        return self.plug.actual

    @property
    def power_w(self):
        return float(self.water.power_w * self.enabled)

    def run(self, seconds):
        self.water.thermostat.on = self.plug.actual
        self.water.advance(seconds / 3600)

    def shower(self):
        """Returns the coldest that the tank gave."""
        return self.water.draw(60)


async def add_heat(house):
    """Before Spotplan is set up."""
    house.room, house.tank = HeatPumpRoom("room"), LayeredTank("tank")
    entries, entry = house.hass.config_entries, house.entry
    for device in (house.room, house.tank):
        await house.add_appliance(device)
    meters = entry.options["meters"] | {"outdoor_temperature": "sensor.outdoors"}
    entries.async_update_entry(entry, options=entry.options | {"meters": meters})
    for name, data in SETTINGS.items():
        subentry = ConfigSubentry(
            subentry_id=name.lower(),
            subentry_type="appliance",
            title=name,
            data=MappingProxyType(data),
            unique_id=None,
        )
        entries.async_add_subentry(entry, subentry)
