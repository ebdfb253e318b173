"""What is so of a device, or not."""

from typing import Any

from homeassistant.components.binary_sensor import BinarySensorEntity
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .common.descriptions import BinarySensorDescription
from .entity import SpotplanEntity, async_add_entities
from .runtime.coordinator import SpotplanConfigEntry

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant, entry: SpotplanConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    async_add_entities(entry, add, DeviceBinarySensor)


class DeviceBinarySensor(SpotplanEntity, BinarySensorEntity):
    platform_name = Platform.BINARY_SENSOR
    entity_description: BinarySensorDescription[Any]

    @property
    def is_on(self) -> bool:
        return self.entity_description.is_on_fn(self.view)
