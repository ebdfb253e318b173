"""When a requested run should be done."""

from datetime import time

from homeassistant.components.time import TimeEntity, TimeEntityDescription
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import SUBENTRY_APPLIANCE
from .core.devices.appliance import SetReadyBy
from .core.home.events import Ask
from .entity import SpotplanEntity, async_add_per_device
from .runtime.coordinator import SpotplanConfigEntry

PARALLEL_UPDATES = 0
READY_BY = TimeEntityDescription(key="ready_by")


async def async_setup_entry(
    hass: HomeAssistant, entry: SpotplanConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    async_add_per_device(
        entry, add, SUBENTRY_APPLIANCE, lambda sub: [ReadyBy(entry.runtime_data, READY_BY, sub)]
    )


class ReadyBy(SpotplanEntity, TimeEntity):
    @property
    def native_value(self) -> time | None:
        return self.coordinator.data.appliances[self.owner_id].ready_by

    async def async_set_value(self, value: time) -> None:
        await self.coordinator.async_request(Ask(self.owner_id, SetReadyBy(value)))
