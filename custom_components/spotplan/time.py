"""A device's times of day."""

from datetime import time
from typing import Any

from homeassistant.components.time import TimeEntity
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .common.descriptions import TimeDescription
from .entity import SpotplanEntity, async_add_entities
from .runtime.coordinator import SpotplanConfigEntry

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant, entry: SpotplanConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    async_add_entities(entry, add, DeviceTime)


class DeviceTime(SpotplanEntity, TimeEntity):
    platform_name = Platform.TIME
    entity_description: TimeDescription[Any]

    @property
    def native_value(self) -> time | None:
        return self.entity_description.value_fn(self.view)

    async def async_set_value(self, value: time) -> None:
        await self.async_ask(self.entity_description.request_fn(value))
