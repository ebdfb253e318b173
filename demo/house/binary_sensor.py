"""Whether the charger sees a car."""

from homeassistant.components.binary_sensor import (
    BinarySensorEntity,
    BinarySensorEntityDescription,
)
from homeassistant.components.binary_sensor.const import BinarySensorDeviceClass
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import HouseEntity
from .simulation import HouseEntry

CONNECTED = BinarySensorEntityDescription(
    key="car_connected", device_class=BinarySensorDeviceClass.PLUG
)


async def async_setup_entry(
    hass: HomeAssistant, entry: HouseEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    async_add_entities([CarConnected(entry.runtime_data, CONNECTED)])


class CarConnected(HouseEntity[BinarySensorEntityDescription], BinarySensorEntity):
    @property
    def is_on(self) -> bool:
        return self.coordinator.house.car.connected
