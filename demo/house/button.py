"""The start button on the dishwasher's door."""

from homeassistant.components.button import ButtonEntity, ButtonEntityDescription
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import HouseEntity
from .simulation import HouseEntry

START = ButtonEntityDescription(key="dishwasher_start", icon="mdi:dishwasher")


async def async_setup_entry(
    hass: HomeAssistant, entry: HouseEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    async_add_entities([DishwasherStart(entry.runtime_data, START)])


class DishwasherStart(HouseEntity[ButtonEntityDescription], ButtonEntity):
    async def async_press(self) -> None:
        await self.coordinator.async_operate(lambda house: house.dishwasher.press_start())
