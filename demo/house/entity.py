"""What the house's entities have in common."""

from homeassistant.helpers.entity import EntityDescription
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .simulation import Simulation


class HouseEntity[DescriptionT: EntityDescription](CoordinatorEntity[Simulation]):
    """Named after its key, so that `washer_plug` becomes `switch.washer_plug`."""

    def __init__(self, simulation: Simulation, description: DescriptionT) -> None:
        super().__init__(simulation)
        self.entity_description = self.description = description
        self._attr_unique_id = description.key
        self._attr_name = description.key.replace("_", " ").capitalize()
