"""Whether the charger sees a car."""

from homeassistant.components.binary_sensor import (
    BinarySensorEntity,
    BinarySensorEntityDescription,
)
from homeassistant.components.binary_sensor.const import BinarySensorDeviceClass

from .entity import HouseEntity, platform

CONNECTED = BinarySensorEntityDescription(
    key="car_connected", device_class=BinarySensorDeviceClass.PLUG
)


class CarConnected(HouseEntity[BinarySensorEntityDescription], BinarySensorEntity):
    @property
    def is_on(self) -> bool:
        return self.coordinator.house.car.connected


async_setup_entry = platform(CarConnected, CONNECTED)
