"""What the house's entities have in common."""

from collections.abc import Awaitable, Callable

from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity import Entity, EntityDescription
from homeassistant.helpers.entity_platform import AddEntitiesCallback
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .simulation import HouseEntry, Simulation


class HouseEntity[DescriptionT: EntityDescription](CoordinatorEntity[Simulation]):
    """Named after its key, so that `washer_plug` becomes `switch.washer_plug`."""

    def __init__(self, simulation: Simulation, description: DescriptionT) -> None:
        super().__init__(simulation)
        self.entity_description = self.description = description
        self._attr_unique_id = description.key
        self._attr_name = description.key.replace("_", " ").capitalize()


def platform[DescriptionT: EntityDescription](
    entity: Callable[[Simulation, DescriptionT], Entity], *descriptions: DescriptionT
) -> Callable[[HomeAssistant, HouseEntry, AddEntitiesCallback], Awaitable[None]]:
    """The `async_setup_entry` of a platform with those entities."""

    async def set_up(hass: HomeAssistant, entry: HouseEntry, add: AddEntitiesCallback) -> None:
        add(entity(entry.runtime_data, each) for each in descriptions)

    return set_up
