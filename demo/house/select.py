"""The mode that the inverter is told to work in."""

from homeassistant.components.select import SelectEntity, SelectEntityDescription
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import HouseEntity
from .physics.devices import Inverter
from .simulation import HouseEntry

COMMAND = SelectEntityDescription(key="inverter_command", options=list(Inverter.MODES))


async def async_setup_entry(
    hass: HomeAssistant, entry: HouseEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    async_add_entities([InverterCommand(entry.runtime_data, COMMAND)])


class InverterCommand(HouseEntity[SelectEntityDescription], SelectEntity):
    @property
    def current_option(self) -> str:
        return self.coordinator.house.inverter.mode

    async def async_select_option(self, option: str) -> None:
        await self.coordinator.async_operate(lambda house: setattr(house.inverter, "mode", option))
