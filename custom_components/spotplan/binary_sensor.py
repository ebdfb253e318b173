"""Whether an appliance should be on now."""

from homeassistant.components.binary_sensor import BinarySensorEntity, BinarySensorEntityDescription
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import SUBENTRY_APPLIANCE
from .entity import SpotplanEntity, async_add_per_device
from .runtime.coordinator import SpotplanConfigEntry

PARALLEL_UPDATES = 0
SHOULD_RUN = BinarySensorEntityDescription(key="should_run")


async def async_setup_entry(
    hass: HomeAssistant, entry: SpotplanConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    async_add_per_device(
        entry, add, SUBENTRY_APPLIANCE, lambda sub: [ShouldRun(entry.runtime_data, SHOULD_RUN, sub)]
    )


class ShouldRun(SpotplanEntity, BinarySensorEntity):
    @property
    def is_on(self) -> bool:
        return self.coordinator.data.appliances[self.owner_id].should_run
